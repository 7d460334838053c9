-- Gives an 'indentexpr' for PowerShell that needs no plugin. It goes by the tokens before the line
-- and not by the nodes around it, since a script that is being typed has few whole nodes.

local function set_of(words)
  local set = {}
  for word in words:gmatch('%S+') do set[word] = true end
  return set
end

local CLOSER_OF = {
  ['{'] = '}', ['@{'] = '}', ['-{'] = '}',
  ['('] = ')', ['@('] = ')', ['$('] = ')',
  ['['] = ']', ['?['] = ']',
}
local CLOSERS = set_of('} ) ]')
-- The blanks in these are their text.
local TEXTS = set_of([[
  comment verbatim_string expandable_string verbatim_here_string expandable_here_string
]])
-- Any other sign at a line's end leaves its statement open.
local FINAL_SIGNS = set_of('; ++ -- & --% >&1')

local function starts_before(node, row)
  return node:start() < row
end

local function reaches(node, row)
  local end_row, end_column = node:end_()
  return end_row > row or (end_row == row and end_column > 0)
end

-- Appends what stands before `row`: tokens, and whole nodes where no later line depends on their
-- tokens. False if the row starts inside a string or a comment.
local function collect(parent, row, items)
  local children = {}
  for child in parent:iter_children() do
    if not starts_before(child, row) then break end
    if not child:missing() then children[#children + 1] = child end
  end
  for index, child in ipairs(children) do
    local following = children[index + 1]
    local shares_line = following and following:start() == child:end_()
    local needs_tokens = shares_line or child:has_error() or reaches(child, row)
    if TEXTS[child:type()] then
      if reaches(child, row) then return false end
      if child:type() ~= 'comment' then items[#items + 1] = child end
    elseif child:child_count() > 0 and needs_tokens then
      if not collect(child, row, items) then return false end
    else
      items[#items + 1] = child
    end
  end
  return true
end

-- A token's sign or keyword; nil for anything else.
local function spelling_of(node)
  if node:type() == 'skipped' then
    local row, start_column, _, end_column = node:range()
    return vim.fn.getline(row + 1):sub(start_column + 1, end_column):match('^%p+$')
  end
  return not node:named() and node:type() or nil
end

-- What is known of the text inside one bracket, or of the whole script.
--   base_row       the line that the bracket's content is indented against
--   statement_row  the same for the wrapped lines of its last statement
--   line_row       the same for a bracket that opens now
--   end_row        where its last item ends
--   sign           that item, if it leaves the statement open
--   is_list        whether the statement is so far only operands and operators
local function new_level(closer, base_row, end_row)
  return {
    closer = closer, base_row = base_row, statement_row = base_row, line_row = base_row,
    end_row = end_row, is_list = true,
  }
end

local function open_sign_of(node, spelling)
  if node:type() == 'line_continuation' then return '`' end
  local is_sign = spelling and not spelling:match('^%a') and not FINAL_SIGNS[spelling]
  return is_sign and not CLOSER_OF[spelling] and spelling or nil
end

local function add_item(level, node, spelling)
  local row = node:start()
  if row > level.end_row then
    level.line_row = row
    local is_list_entry = level.sign == ',' and level.is_list
    if is_list_entry or not (level.sign or spelling == '|') then
      level.statement_row, level.is_list = row, true
    end
  end
  local is_keyword_or_assignment = spelling and (spelling:match('^%a') or spelling:match('[=|&]$'))
  if is_keyword_or_assignment or node:type():match('^command') then level.is_list = false end
  -- In a list of parameters a comma ends the parameter, with any default.
  local parts_entries = spelling == ',' and node:parent():type() ~= 'array_literal'
  if parts_entries and level.closer == ')' then level.is_list = true end
  level.sign = open_sign_of(node, spelling)
  level.end_row = level.sign == '`' and row or node:end_()
end

-- Drops the innermost bracket that `closer` fits, and any left open inside it.
local function close(levels, closer, row)
  for depth = #levels, 2, -1 do
    if levels[depth].closer == closer then
      while #levels >= depth do table.remove(levels) end
      levels[#levels].end_row = row
      return
    end
  end
end

local function innermost_level(items)
  local levels = { new_level(nil, nil, -1) }
  for _, node in ipairs(items) do
    local level, spelling = levels[#levels], spelling_of(node)
    if CLOSERS[spelling] then
      close(levels, spelling, (node:start()))
    else
      add_item(level, node, spelling)
      if CLOSER_OF[spelling] then
        table.insert(levels, new_level(CLOSER_OF[spelling], level.line_row, level.end_row))
      end
    end
  end
  return levels[#levels]
end

-- The entries of a list line up, and so do the operands between parentheses.
local function is_wrapped(level, row, first_character)
  if level.sign == '`' then return level.end_row == row - 1 end
  if first_character == '|' then return level.statement_row ~= nil end
  local lines_up = level.is_list and (level.sign == ',' or level.closer == ')')
  return level.sign ~= nil and not lines_up
end

return function()
  local row = vim.v.lnum - 1
  local items = {}
  local root = vim.treesitter.get_parser(0, 'powershell'):parse()[1]:root()
  if not collect(root, row, items) then return -1 end

  local level = innermost_level(items)
  local first_character = vim.fn.getline(row + 1):match('%S')
  local function indent_against(base_row, steps)
    return base_row and vim.fn.indent(base_row + 1) + steps * vim.fn.shiftwidth() or 0
  end
  if CLOSERS[first_character] then return indent_against(level.base_row, 0) end
  local is_continued = is_wrapped(level, row, first_character)
  return indent_against(is_continued and level.statement_row or level.base_row, 1)
end
