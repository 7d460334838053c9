-- Asks the server through Neovim's own client, and prints what came of it as JSON.

local seen = {}
local function await(what, condition)
  assert(vim.wait(30000, condition, 20), 'Timed out waiting for ' .. what)
end

vim.cmd.edit('Deploy.ps1')
await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
seen.diagnostic = vim.diagnostic.get(0)[1].code

local function token() return (vim.lsp.semantic_tokens.get_at_pos(0, 11, 13) or {})[1] end
await('tokens', function() return token() and token().type == 'class' end)
seen.token = token().type

vim.api.nvim_buf_set_lines(0, -1, -1, true, { '"é😀"; Publish-Release -Region ' })
local position = { line = 15, character = 31 }
local params = { textDocument = vim.lsp.util.make_text_document_params(), position = position }
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 30000))
seen.completions = vim.tbl_map(function(item) return item.label end, answer.result.items)

vim.api.nvim_win_set_cursor(0, { 14, 3 })
vim.lsp.buf.rename('Send-Release')
await('the rename', function() return vim.startswith(vim.fn.getline(14), 'Send-') end)
seen.renamed = vim.fn.getline(16)

vim.lsp.buf.definition()
await('the definition', function() return vim.fn.expand('%:t') == 'Release.psm1' end)
seen.definition = vim.fn.getline('.')

io.stdout:write(vim.json.encode(seen))
