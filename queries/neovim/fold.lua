-- Gives a 'foldexpr' for PowerShell: what folds.scm captures, and two things that no query can
-- find. They are a `#region` with its own `#endregion`, and comments with no blank line between.

local get_query = vim.treesitter.query.get or vim.treesitter.query.get_query

-- Each fold is { first line, last line }.
local function add_comment_folds(folds, comments)
  local open_regions, run = {}, nil
  for _, comment in ipairs(comments) do
    local row, column = comment:start()
    local line = vim.fn.getline(row + 1)
    local starts_line = line:find('%S') == column + 1
    local marker = starts_line and line:lower():match('^%s*#%s*(%a+)%f[^%w_]')
    if marker == 'region' then
      table.insert(open_regions, row + 1)
    elseif marker == 'endregion' then
      if #open_regions > 0 then table.insert(folds, { table.remove(open_regions), row + 1 }) end
    elseif not starts_line or line:sub(column + 1, column + 1) == '<' then
      table.insert(folds, { row + 1, comment:end_() + 1 })
    elseif run and run[2] == row then
      run[2] = row + 1
    else
      run = { row + 1, row + 1 }
      table.insert(folds, run)
    end
  end
end

local function find_folds()
  local root = vim.treesitter.get_parser(0, 'powershell'):parse()[1]:root()
  local folds, comments, is_seen = {}, {}, {}
  for _, node in get_query('powershell', 'folds'):iter_captures(root, 0, 0, vim.fn.line('$')) do
    local first_row, _, last_row = node:range()
    if node:type() ~= 'comment' then
      table.insert(folds, { first_row + 1, last_row + 1 })
    elseif not is_seen[node:id()] then
      is_seen[node:id()] = true
      table.insert(comments, node)
    end
  end
  add_comment_folds(folds, comments)
  return vim.tbl_filter(function(fold) return fold[1] < fold[2] end, folds)
end

-- One fold starts on a line, the longest. A line such as `} else {` belongs to the later fold.
local function levels_of(folds)
  local last_line_from, ending_at = {}, {}
  for _, fold in ipairs(folds) do
    last_line_from[fold[1]] = math.max(last_line_from[fold[1]] or 0, fold[2])
  end
  for _, last in pairs(last_line_from) do
    local line = last_line_from[last] and last - 1 or last
    ending_at[line] = (ending_at[line] or 0) + 1
  end
  local levels, depth = {}, 0
  for line = 1, vim.fn.line('$') do
    if last_line_from[line] then depth = depth + 1 end
    levels[line] = (last_line_from[line] and '>' or '') .. depth
    depth = depth - (ending_at[line] or 0)
  end
  return levels
end

local known = {}

-- After an edit Neovim asks only about the lines around it, and in Insert mode not at all.
vim.api.nvim_create_autocmd({ 'TextChanged', 'InsertLeave' }, {
  group = vim.api.nvim_create_augroup('powershell_folds', {}),
  callback = function()
    if vim.bo.filetype == 'ps1' and vim.wo.foldmethod == 'expr' then
      vim.cmd('setlocal foldmethod=expr')
    end
  end,
})

return function()
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  if known.buffer ~= buffer or known.tick ~= tick then
    known = { buffer = buffer, tick = tick, levels = levels_of(find_folds()) }
  end
  return known.levels[vim.v.lnum] or '0'
end
