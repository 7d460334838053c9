-- Presses keys in scripts, and writes as JSON the text and the folds that each then has.

local input = vim.fn.json_decode(vim.env.INPUT)
vim.cmd('set report=1000')

-- Closes every fold, then opens them from the outside in. Gives `first-last` for each.
local function list_folds()
  vim.cmd('setlocal foldlevel=0')
  local folds = {}
  for line = 1, vim.fn.line('$') do
    while vim.fn.foldclosed(line) == line do
      table.insert(folds, line .. '-' .. vim.fn.foldclosedend(line))
      vim.cmd(line .. 'foldopen')
    end
  end
  return table.concat(folds, ' ')
end

local function run(script, keys)
  vim.cmd('enew!')
  vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(script, '\n'))
  vim.cmd('setlocal filetype=ps1 expandtab shiftwidth=4 formatoptions=')
  if input.plugin then
    vim.opt.runtimepath:append(input.plugin)
    vim.bo.indentexpr = "v:lua.require'nvim-treesitter.indent'.get_indent(v:lnum)"
  end
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
  return { text = table.concat(vim.fn.getline(1, '$'), '\n'), folds = list_folds() }
end

local is_done, report = pcall(function()
  local results = vim.tbl_map(function(case) return run(case[1], case[2]) end, input.cases)
  return vim.fn.json_encode(results)
end)
if is_done and vim.v.errmsg == '' then
  io.stdout:write(report)
  vim.cmd('quitall!')
else
  io.stderr:write(is_done and vim.v.errmsg or report)
  vim.cmd('cquit')
end
