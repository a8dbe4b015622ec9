-- The one reader for tables, as spreadsheets save them: any common separator, a title above the header, empty rows.
local files = require "runtime.files"
local host = require "fmap.host"
local limits = require "runtime.limits"
local stable = require "runtime.stable"
local text_file = require "runtime.files.text"

local csv = {}

local SEPARATORS = { ",", ";", "\t", "|" }
local LATEST_HEADER = 50 -- rows from the top

local function trimmed(text)
  return text:gsub("\u{a0}", " "):gsub("\u{200b}", ""):gsub("\u{feff}", ""):match "^%s*(.*%S)" or ""
end

-- A field and the position after it. A quote that never closes gives nil.
local function read_field(text, position, separator)
  local opening = text:match('^ *"()', position)
  local ending = "[\n" .. separator .. "]"
  if not opening then
    local stop = text:find(ending, position) or #text + 1
    return text:sub(position, stop - 1), stop
  end
  local closing = text:find('"', opening, true)
  while closing and text:sub(closing + 1, closing + 1) == '"' do
    closing = text:find('"', closing + 2, true)
  end
  if closing then
    local stop = text:find(ending, closing) or #text + 1
    return text:sub(opening, closing - 1):gsub('""', '"') .. text:sub(closing + 1, stop - 1), stop
  end
end

-- Yields each row that holds something, with its `line`. After an unclosed quote, the last row is `unclosed`.
local function each_row(text, separator)
  local position, line = 1, 1
  return function()
    while position <= #text do
      local row, blank = { line = line }, true
      repeat
        local field, stop = read_field(text, position, separator)
        if not field then
          position, row.unclosed = #text + 1, true
          return row
        end
        line = line + select(2, field:gsub("\n", ""))
        row[#row + 1] = trimmed(field)
        blank, position = blank and row[#row] == "", stop + 1
      until text:sub(stop, stop) ~= separator
      line = line + 1
      if not blank then
        return row
      end
    end
  end
end

local function find_header(text, columns)
  for _, separator in ipairs(SEPARATORS) do
    local rows = each_row(text, separator)
    for _ = 1, LATEST_HEADER do
      local row, positions = rows() or {}, {}
      for position, field in ipairs(row) do
        local name = field:lower():gsub("^# *", "")
        row.repeated = row.repeated or columns[name] and positions[name] and name
        positions[name] = position
      end
      local complete = true
      for name, kind in pairs(columns) do
        complete = complete and (positions[name] or kind:find "%?$")
      end
      if complete then
        return row, positions, rows, separator
      end
    end
  end
end

local function to_number(text, whole, separator)
  local plain = text:gsub("\u{2212}", "-"):gsub("^'", "")
  if plain:find "^[+-]?[1-9]%d?%d?[.,]%d%d%d$" and (whole or (separator ~= ";" and plain:find ",")) then
    return nil, "could be a fraction or have a thousands separator: write it without one"
  end
  local number = plain:find "^[%d.,eE+-]+$" and tonumber((plain:gsub(",", ".")))
  if not number or number - number ~= 0 or (whole and not math.tointeger(number)) then
    return nil, whole and "is not a whole number" or "is not a number"
  end
  return math.tointeger(number) or number
end

local function required_names(columns)
  local names = {}
  for name, kind in stable.pairs(columns) do
    if not kind:find "%?$" then
      names[#names + 1] = name
    end
  end
  return table.concat(names, ", ")
end

---The rows below the header, each with its `line`. No check of the gate.
---@param path string
---@param columns table<string, string> "text", "number" or "integer", with a ? if it may be missing
---@param most_rows integer?
---@return table[]
function csv.read(path, columns, most_rows)
  local header, positions, rows, separator = find_header(text_file.read(path), columns)
  if not header then
    files.reject(path, 1, "there is no header row with the columns " .. required_names(columns))
  elseif header.repeated then
    files.reject(path, header.line, ('two columns are named "%s"'):format(header.repeated))
  end
  local records = {}
  for row in rows do
    local record = { line = row.line }
    if #records == most_rows then
      files.reject(path, row.line, ("there are too many rows: the limit is %d"):format(most_rows))
    elseif row.unclosed then
      files.reject(path, row.line, "a quotation mark is never closed")
    elseif table.concat(row, "", #header + 1) ~= "" then
      files.reject(path, row.line, "this row has more fields than the header: put quotes round any that holds a comma")
    end
    for name, kind in stable.pairs(columns) do
      local text, problem = row[positions[name]] or "", nil
      if text == "" then
        problem = not kind:find "%?$" and "is empty" or nil
      elseif #text > limits.NAME_BYTES then
        text, problem = "", ("is too long: the limit is %d bytes"):format(limits.NAME_BYTES)
      elseif kind:find "^text" then
        record[name] = host.composed(text):gsub("^'([=+@-])", "%1") -- how a would-be formula is kept as text
      else
        record[name], problem = to_number(text, kind:find "^integer", separator)
      end
      if problem then
        files.reject(path, row.line, ("%s%s %s"):format(name, text ~= "" and (' "%s"'):format(text) or "", problem))
      end
    end
    records[#records + 1] = record
  end
  return records
end

return csv
