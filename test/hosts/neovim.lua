-- Writes, as JSON, what Neovim has made of the current buffer: the capture painted in each cell,
-- and the injections.

local get_query = vim.treesitter.query.get or vim.treesitter.query.get_query

-- Gives each capture its index as a colour, and reads the colours back from the screen.
local function painted_captures()
  local captures = get_query('powershell', 'highlights').captures
  for index, name in ipairs(captures) do
    if name ~= 'spell' then
      local group = vim.treesitter.start and '@' .. name or 'Capture' .. index
      vim.api.nvim_set_hl(0, group, { fg = string.format('#%06x', index) })
      if not vim.treesitter.start then vim.treesitter.highlighter.hl_map[name] = group end
    end
  end
  vim.cmd('set termguicolors nowrap lines=200 columns=200')
  -- The first inspection resets the screen's attributes.
  vim.api.nvim__inspect_cell(1, 0, 0)
  vim.cmd('redraw!')

  local rows = {}
  for row, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, true)) do
    rows[row] = {}
    for column = 1, #line do
      local colours = vim.api.nvim__inspect_cell(1, row - 1, column - 1)[2]
      rows[row][column] = captures[colours.foreground] or ''
    end
  end
  return rows
end

local function injections()
  local found = {}
  for language, child in pairs(vim.treesitter.get_parser(0, 'powershell'):children()) do
    for _, tree in pairs(child:trees()) do
      local start_row, start_column, end_row, end_column = tree:root():range()
      local lines = vim.api.nvim_buf_get_text(0, start_row, start_column, end_row, end_column, {})
      table.insert(found, language .. ' ' .. table.concat(lines, '\n'))
    end
  end
  return found
end

-- Running a query also compiles its regular expressions, which are Vim's.
local function captures_by_query()
  local root = vim.treesitter.get_parser(0, 'powershell'):trees()[1]:root()
  local found = {}
  for _, name in ipairs({ 'folds', 'indents', 'locals', 'textobjects' }) do
    local query = get_query('powershell', name)
    found[name] = {}
    for id, node in query:iter_captures(root, 0, 0, vim.api.nvim_buf_line_count(0)) do
      table.insert(found[name], query.captures[id] .. ' ' .. node:type())
    end
  end
  return found
end

local is_done, report = pcall(function()
  local parser = vim.treesitter.get_parser(0, 'powershell')
  parser:parse(true)
  return vim.fn.json_encode({
    painted = painted_captures(),
    injections = injections(),
    captures = captures_by_query(),
  })
end)
if is_done and vim.v.errmsg == '' then
  io.stdout:write(report)
  vim.cmd('quitall!')
else
  io.stderr:write(is_done and vim.v.errmsg or report)
  vim.cmd('cquit')
end
