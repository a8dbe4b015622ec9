-- The user's list of names: one a line, several on a line, a name base of Azgaar's generator, or a table.
local csv = require "runtime.files.csv"
local files = require "runtime.files"
local host = require "fmap.host"
local limits = require "runtime.limits"
local list_lines = require "runtime.files.list_lines"
local progress = require "runtime.progress"
local signatures = require "runtime.files.signatures"
local text_file = require "runtime.files.text"

local names_file = {}

---@class NamesFile
---@field path string
---@field names string[]
---@field kinds table<string, { kind: string, file: string, line: integer }[]> what the file says that a name is for
---@field is_stock boolean? it is a language's store of names, and nobody expects them all on a map

local NAME_BASE = "^[^|]*|%d+|%d+|[^|]*|[%d.]*|(.*)" -- title, shortest, longest, doubled letters, a rate, the names
local NO_HEADER = 'this looks like a table: give it a first row that heads a column "name", and perhaps one "kind"'
local MOST_LISTED = 20 -- names in a warning

-- Without a `name` column, each of the others holds names of its own kind.
local KIND_COLUMNS =
  { "place", "city", "town", "village", "realm", "sea", "bay", "island", "range", "forest", "lake", "river" }
local COLUMNS = { name = "text?", kind = "text?" }
local ALIASES = {
  name = { "names", "place name", "place names", "label" },
  kind = { "type", "category", "feature", "feature type", "class", "for" },
  place = { "settlement", "settlements", "burg", "burgs", "location", "locations" },
  city = { "cities" },
  realm = { "kingdom", "kingdoms", "country", "countries" },
  range = { "mountains" },
}
local HEADINGS, KIND_WORDS = {}, {} -- a heading in a plain list may name more kinds than a column
local HEADED = table.concat(KIND_COLUMNS, " ") .. " hamlet mill ford castle tower ruin hills marsh desert"
for kind in HEADED:gmatch "%S+" do
  local words = { kind .. "s", kind .. "es", kind .. " name", kind .. " names", table.unpack(ALIASES[kind] or {}) }
  HEADINGS[kind], KIND_WORDS[kind] = "text?", words
end
for _, kind in ipairs(KIND_COLUMNS) do
  COLUMNS[kind], ALIASES[kind] = "text?", KIND_WORDS[kind]
end

local function add(list, text, line, kind)
  if #text > limits.NAME_BYTES then
    files.reject(list.path, line, ("this is too long for a name: the limit is %d bytes"):format(limits.NAME_BYTES))
  end
  local name = host.composed(text):gsub("\u{a0}", " "):gsub("\u{feff}", ""):gsub("[%s%c]+", " "):match "^ ?(%S.-) ?$"
  list.names[#list.names + 1] = name
  if name and kind then
    list.kinds[name] = list.kinds[name] or {}
    table.insert(list.kinds[name], { kind = kind, file = list.path, line = line })
  end
end

-- In "Grey Water,sea" the second word only looks like a header: more kinds lie below it.
local function holds_kinds(rows, column)
  local count = 0
  for _, row in ipairs(rows) do
    local word = row[column] or ""
    count = count + ((COLUMNS[word:lower()] or word:find "^%l+$") and 1 or 0)
  end
  return count > 0 and count >= #rows / 2
end

local function add_table(list, text)
  local rows, headers = csv.parse(text, list.path, COLUMNS, nil, { aliases = ALIASES })
  local columns = {}
  for _, kind in ipairs(KIND_COLUMNS) do
    columns[#columns + 1] = headers[kind] and kind
  end
  if not (headers.name or columns[1]) then
    files.reject(list.path, 1, 'this table needs a column headed "name"')
  elseif not headers.name and not headers.kind and #columns == 1 and holds_kinds(rows, columns[1]) then
    files.reject(list.path, 1, NO_HEADER)
  end
  local last = rows[#rows] or {}
  if not last.kind and (last.name or last[columns[1]] or ""):lower():find "^totals?$" then -- a spreadsheet's sums
    rows[#rows] = nil
  end
  for _, row in ipairs(rows) do
    if headers.name then
      add(list, row.name or "", row.line, row.kind or headers.kind and "")
    else
      for index, column in ipairs(columns) do
        add(list, row[column] or "", row.line, index == 1 and row.kind or column)
      end
    end
  end
end

local function filled(row)
  local fields = {}
  for _, field in ipairs(row) do
    if field ~= "" then
      fields[#fields + 1] = field
    end
  end
  return fields
end

-- The one that most lines have. A comma comes last, since a name may hold one.
local function separator_of(lines)
  for _, separator in ipairs { "\t", ";", "|", "," } do
    local count = 0
    for _, line in ipairs(lines) do
      count = count + (line.text:find(separator, 1, true) and 1 or 0)
    end
    if count > #lines / 2 then
      return separator
    end
  end
end

local function fields_on(line, separator)
  local row = csv.rows(line.text, separator)() or {}
  return not row.unclosed and filled(row) or { line.text }
end

-- "Corfe, Upper" and "Milk, Honey, and Wine" are one name each, unless other lines show that commas part names here.
local function names_on(line, separator, is_running)
  if not (separator or line.text:find '[,"]') then
    return { line.text }
  end
  local fields = fields_on(line, separator or ",")
  local has_own_comma = #fields == 2 and line.text:find '^[^"]*, ' and not is_running
  if separator == "," and has_own_comma then
    return { (line.text:gsub(",+%s*$", "")) }
  elseif separator or #fields > 2 and not line.text:find ", %l" then
    return fields
  elseif line.text:find '^%s*".*"%s*$' then
    return fields_on(line, "\n")
  end
  return { line.text }
end

local function kind_under(heading)
  local header = csv.find_header(heading, HEADINGS, KIND_WORDS)
  return header and header.count == 1 and next(header.positions) or nil
end

local function add_lines(list, lines, separator)
  local is_running, heading, kind = false, nil, nil
  for _, line in ipairs(separator == "," and lines or {}) do
    is_running = is_running or #fields_on(line, ",") > 2
  end
  for _, line in ipairs(lines) do
    if line.heading ~= heading then
      heading, kind = line.heading, kind_under(line.heading)
    end
    for _, name in ipairs(names_on(line, separator, is_running)) do
      add(list, name, line.number, kind)
    end
  end
end

-- Names do not repeat down a column, and are neither numbers nor a small word after a capitalised one.
local function check_not_table(path, lines, separator)
  local seen, signs = {}, 0
  for _, line in ipairs(lines) do
    local row, is_data = csv.rows(line.text, separator)() or {}, false
    for position, field in ipairs(row) do
      local key = position .. " " .. field
      local is_remark = position > 1 and field:find "^%l+$" and not row[1]:find "^%l"
      is_data = is_data or field:find "^[%d.,-]+$" or is_remark or (field ~= "" and seen[key] and #row > 2)
      seen[key] = true
    end
    signs = signs + (is_data and #row > 1 and 1 or 0)
  end
  if signs >= #lines / 2 then
    files.reject(path, lines[1].number, NO_HEADER)
  end
end

-- A line deep in a plain list may well be "Lake" or "Town".
local function is_table(text, lines, separator)
  local header = csv.find_header(text, COLUMNS, ALIASES)
  if not (header and lines[1]) then
    return false
  elseif header.row.line == lines[1].number then
    return lines[2] ~= nil or header.positions.name ~= nil
  end
  local is_under_title = lines[2] and header.row.line == lines[2].number and header.row[1]:lower():find "^names?$"
  return is_under_title or separator ~= nil and #header.row > 1
end

---No check of the gate.
---@param path string
---@return NamesFile
function names_file.read(path)
  local text, list = text_file.unwrapped(path, text_file.read(path)), { path = path, names = {}, kinds = {} }
  if signatures.is_json(text) or ("\n" .. text):find "\nreturn%s*{" then
    files.reject(path, nil, "this looks like JSON or Lua: give one name a line, or a table in CSV")
  end
  local lines = list_lines(text)
  local separator = separator_of(lines)
  if lines[1] and lines[1].text:find(NAME_BASE) then
    list.is_stock = true
    for _, line in ipairs(lines) do
      for name in (line.text:match(NAME_BASE) or line.text):gmatch "[^,]+" do
        add(list, name, line.number)
      end
    end
  elseif is_table(text, lines, separator) then
    add_table(list, text)
  else
    if separator then
      check_not_table(path, lines, separator)
    end
    add_lines(list, lines, separator)
  end
  if not list.names[1] then
    progress.warn(files.display_name(path) .. ": there are no names in this file")
  end
  return list
end

---Warns of the names that no feature has.
---@param list NamesFile
---@param features Found[]
function names_file.warn_of_unused(list, features)
  local seen, unused = {}, {}
  for _, found in ipairs(features) do
    seen[found.feature.name or ""] = true
  end
  for _, name in ipairs(list.is_stock and {} or list.names) do
    if not seen[name] then
      local kind = list.kinds[name] and list.kinds[name][1].kind or ""
      seen[name], unused[#unused + 1] = true, (kind == "" and '"%s"' or '"%s" (%s)'):format(name, kind)
    end
  end
  if unused[1] then
    local listed = table.concat(unused, ", ", 1, math.min(#unused, MOST_LISTED))
    if #unused > MOST_LISTED then
      listed = ("%s and %d more"):format(listed, #unused - MOST_LISTED)
    end
    progress.warn(("%s: this map has nothing left to call %s"):format(files.display_name(list.path), listed))
  end
end

return names_file
