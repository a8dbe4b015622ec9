-- Which field of a table's header row stands for which wanted column.
local host = require "fmap.host"
local stable = require "runtime.stable"

local csv_header = {}

---@class Header
---@field row string[] with its `line`
---@field positions table<string, integer> by column
---@field count integer of the columns found
---@field repeated string? a header word that two fields have

-- Separators stay, or a row that was split at the wrong one could pass for a header.
local function folded(word)
  return (host.upper(word):gsub("[^%w\128-\255,;|\t]", ""))
end

local function as_typed(word)
  return (host.upper(word):gsub("^# *", ""))
end

---The words to look for, the surest first: each column's name as it is, then loosely, then its aliases.
---@param columns table<string, string>
---@param aliases table<string, string[]>?
---@return table[]
function csv_header.words(columns, aliases)
  local words, names = {}, stable.keys(columns)
  for _, form in ipairs { as_typed, folded } do
    for _, name in ipairs(names) do
      words[#words + 1] = { column = name, form = form, text = form(name) }
    end
  end
  for _, name in ipairs(names) do
    for _, alias in ipairs((aliases or {})[name] or {}) do
      words[#words + 1] = { column = name, form = folded, text = folded(alias), is_alias = true }
    end
  end
  return words
end

local function holds_number(row)
  for _, field in ipairs(row) do
    if tonumber(field) then
      return true
    end
  end
  return false
end

local function positions_by_text(row, form)
  local found = {}
  for position, field in ipairs(row) do
    local text = form(field)
    found[text] = found[text] or {}
    table.insert(found[text], position)
  end
  found[""] = nil
  return found
end

---A row read as a header, or nil if it is none.
---@param row string[]
---@param words table[] from `csv_header.words`
---@param columns table<string, string>
---@return Header?
function csv_header.match(row, words, columns)
  local header, taken, has_own_name = { row = row, positions = {}, count = 0 }, {}, false
  local fields = { [as_typed] = positions_by_text(row, as_typed), [folded] = positions_by_text(row, folded) }
  for _, word in ipairs(words) do
    local found = fields[word.form][word.text]
    if found and not header.positions[word.column] and not taken[found[1]] then
      header.positions[word.column], taken[found[1]], header.count = found[1], true, header.count + 1
      has_own_name = has_own_name or not word.is_alias
      if found[2] then
        header.repeated = header.repeated or row[found[1]]:lower()
      end
    end
  end
  for name, kind in pairs(columns) do
    if not (header.positions[name] or kind:find "%?$") then
      return nil
    end
  end
  if header.count == 0 or not has_own_name and holds_number(row) then -- "Highkeep,town,300,400" is data
    return nil
  end
  return header
end

return csv_header
