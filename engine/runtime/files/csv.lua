-- The one reader for tables, as spreadsheets save them: any common separator, a title above the header, empty rows.
local csv_header = require "runtime.files.csv_header"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local limits = require "runtime.limits"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local text_file = require "runtime.files.text"

local csv = {}

local SEPARATORS = { ",", ";", "\t", "|" }
local LATEST_HEADER = 50 -- rows from the top
local MOST_LISTED = 12 -- unused columns in a warning
local FORMULA_ERRORS = { ["#N/A"] = true, ["#REF!"] = true, ["#NAME?"] = true, ["#VALUE!"] = true, ["#DIV/0!"] = true }

local function trimmed(text)
  local plain = text:gsub("\u{a0}", " "):gsub("\u{200b}", ""):gsub("\u{feff}", "")
  local first = plain:find "%S" -- one pattern for both ends would take quadratic time on blanks
  return first and plain:match("^.*%S", first) or ""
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

---Yields each row that holds something, with its `line`. After an unclosed quote, the last row is `unclosed`.
---@param text string
---@param separator string
---@return fun(): table?
function csv.rows(text, separator)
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
      if not (blank or row[1]:find "^```") then -- a fence, from a table pasted out of a chat or a page
        return row
      end
    end
  end
end

local function filled_count(row)
  local count = 0
  for _, field in ipairs(row) do
    if field ~= "" then
      count = count + 1
    end
  end
  return count
end

---The row that has the most of the columns. One with a single field may be a title, so the search goes on below it.
---@param text string
---@param columns table<string, string>
---@param aliases table<string, string[]>?
---@return Header?
---@return string? separator
function csv.find_header(text, columns, aliases)
  local words, best, best_separator = csv_header.words(columns, aliases), nil, nil
  for _, separator in ipairs(SEPARATORS) do
    local rows = csv.rows(text, separator)
    for _ = 1, LATEST_HEADER do
      local header = csv_header.match(rows() or {}, words, columns)
      if header and header.count > (best and best.count or 0) then
        best, best_separator = header, separator
      end
      if header and filled_count(header.row) > 1 then
        break
      end
    end
  end
  return best, best_separator
end

-- A Markdown table's rule, a comment, or the header again where two tables were joined.
local function is_dressing(row, header)
  local whole, is_wide = table.concat(row, "\n"), filled_count(header.row) > 1
  local is_rule = whole:find "%-%-" and not whole:find "[^\n:-]"
  local is_comment = filled_count(row) == 1 and row[1]:find "^#+ "
  return is_wide and not row.unclosed and (is_rule or is_comment or whole == table.concat(header.row, "\n"))
end

local function rows_below(text, header, separator)
  local rows = csv.rows(text, separator)
  repeat
  until rows().line == header.row.line
  return function()
    local row = rows()
    while row and is_dressing(row, header) do
      row = rows()
    end
    return row
  end
end

local function to_text(text, path, line)
  if FORMULA_ERRORS[text] then
    progress.warn(('%s:%d: "%s" looks like a formula that failed'):format(files.display_name(path), line, text))
  end
  return (host.composed(text):gsub("^'([=+@-])", "%1")) -- how a would-be formula is kept as text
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

local function wanted_columns(columns)
  local required = {}
  for name, kind in stable.pairs(columns) do
    if not kind:find "%?$" then
      required[#required + 1] = name
    end
  end
  if required[1] then
    return "the columns " .. table.concat(required, ", ")
  end
  return "any of the columns " .. table.concat(stable.keys(columns), ", ")
end

local function check_options(options, columns)
  errors.check_shape(options, { aliases = "table", warn_unused = "boolean" }, "the options of read_csv")
  errors.check_keys(options.aliases or {}, stable.keys(columns), "the aliases of read_csv")
  for name, words in stable.pairs(options.aliases or {}) do
    if type(words) ~= "table" then
      errors.fail(('the aliases of "%s" must be a list of words, not a %s'):format(name, type(words)))
    end
  end
end

local function warn_unused(path, header, filled, columns)
  local unused, spare = stable.merged(filled), {}
  for name in stable.pairs(columns) do
    if header.positions[name] then
      unused[header.positions[name]] = nil
    else
      spare[#spare + 1] = name
    end
  end
  local names = {}
  for position in stable.pairs(unused) do
    local word = header.row[position]
    names[#names + 1] = word == "" and ("number %d"):format(position) or ('"%s"'):format(word)
  end
  if names[1] then
    local listed = table.concat(names, ", ", 1, math.min(#names, MOST_LISTED))
    if #names > MOST_LISTED then
      listed = ("%s and %d more"):format(listed, #names - MOST_LISTED)
    end
    local what = (names[2] and "the columns %s are" or "the column %s is"):format(listed)
    local hint = spare[1] and " (others that are read: " .. table.concat(spare, ", ") .. ")" or ""
    progress.warn(("%s:%d: %s not used%s"):format(files.display_name(path), header.row.line, what, hint))
  end
end

---The rows below the header, each with its `line`.
---@param whole string
---@param path string for messages
---@param columns table<string, string> "text", "number" or "integer", with a ? if it may be missing
---@param most_rows integer?
---@param options CsvOptions?
---@return table[]
---@return table<string, string> headers the header that gave each column
function csv.parse(whole, path, columns, most_rows, options)
  options = options or {}
  check_options(options, columns)
  local header, separator = csv.find_header(whole, columns, options.aliases)
  if not header then
    files.reject(path, 1, "there is no header row with " .. wanted_columns(columns))
  elseif header.repeated then
    files.reject(path, header.row.line, ('two columns are named "%s"'):format(header.repeated))
  end
  local records, positions, filled = {}, header.positions, {}
  for row in rows_below(whole, header, separator) do
    local record = { line = row.line }
    if #records == most_rows then
      files.reject(path, row.line, ("there are too many rows: the limit is %d"):format(most_rows))
    elseif row.unclosed then
      files.reject(path, row.line, "a quotation mark is never closed")
    elseif table.concat(row, "", #header.row + 1) ~= "" then
      files.reject(path, row.line, "this row has more fields than the header: put quotes round any that holds a comma")
    end
    for position, field in ipairs(options.warn_unused and row or {}) do
      filled[position] = filled[position] or field ~= "" or nil
    end
    for name, kind in stable.pairs(columns) do
      local text, problem = row[positions[name]] or "", nil
      if text == "" then
        problem = not kind:find "%?$" and "is empty" or nil
      elseif #text > limits.NAME_BYTES then
        text, problem = "", ("is too long: the limit is %d bytes"):format(limits.NAME_BYTES)
      elseif kind:find "^text" then
        record[name] = to_text(text, path, row.line)
      else
        record[name], problem = to_number(text, kind:find "^integer", separator)
      end
      if problem then
        files.reject(path, row.line, ("%s%s %s"):format(name, text ~= "" and (' "%s"'):format(text) or "", problem))
      end
    end
    records[#records + 1] = record
  end
  warn_unused(path, header, filled, columns)
  local headers = {}
  for name, position in pairs(positions) do
    headers[name] = header.row[position]
  end
  return records, headers
end

---The same from a file. No check of the gate.
---@param path string
---@param columns table<string, string>
---@param most_rows integer?
---@param options CsvOptions?
---@return table[]
---@return table<string, string> headers
function csv.read(path, columns, most_rows, options)
  return csv.parse(text_file.unwrapped(path, text_file.read(path)), path, columns, most_rows, options)
end

return csv
