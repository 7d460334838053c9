-- Reindents scripts with `gg=G` and prints the share of lines that keep their indent.
-- In a Neovim set up as docs/editors.md says:
--   nvim --headless -c 'luafile bench/reindent.lua' FILE...
-- With VERBOSE=1 it lists the lines that move. Blank lines do not count.

local function indents()
  local found = {}
  for line = 1, vim.fn.line('$') do
    if vim.fn.getline(line):find('%S') then found[line] = vim.fn.indent(line) end
  end
  return found
end

local kept, total = 0, 0
for _, path in ipairs(vim.fn.argv()) do
  vim.cmd('silent edit! ' .. vim.fn.fnameescape(path))
  vim.cmd('setlocal expandtab shiftwidth=4 tabstop=4')
  local before = indents()
  vim.cmd('silent normal! gg=G')
  for line, indent in vim.spairs(indents()) do
    total = total + 1
    if indent == before[line] then
      kept = kept + 1
    elseif vim.env.VERBOSE then
      io.write(('%s:%d: %d became %d\n'):format(path, line, before[line], indent))
    end
  end
end
io.write(('%d of %d lines keep their indent: %.2f%%\n'):format(kept, total, 100 * kept / total))
vim.cmd('quitall!')
