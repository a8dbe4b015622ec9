-- JSON with sorted keys, and errors that name a line.
local errors = require "runtime.errors"
local limits = require "runtime.limits"
local stable = require "runtime.stable"
local text_file = require "runtime.files.text"

local json = {}

local LONG_TEXT = 1 << 19 -- bytes; a shorter one keeps 1.0 apart from 1, which lua-cjson cannot

local function collect_keys(value, keys)
  for key, item in next, value do
    if type(key) == "string" then
      keys[key] = true
    end
    if type(item) == "table" then
      collect_keys(item, keys)
    end
  end
  return keys
end

---Marks a table as an object, so that it is written as {} when empty.
---@param map table
---@return table
function json.object(map)
  return setmetatable(map, { __jsontype = "object" })
end

local Rows = {}

local function row_text(row)
  for index = 1, #row do
    if type(row[index]) ~= "number" then
      return json.encode(row)
    end
  end
  return "[" .. table.concat(row, ",") .. "]"
end

function Rows.__tojson(rows)
  local texts = {}
  for index, row in ipairs(rows) do
    texts[index] = row_text(row)
  end
  return "[" .. table.concat(texts, ",") .. "]"
end

---Marks a list of lists whose numbers are all finite, and are then written several times as fast.
---@param rows number[][]
---@return number[][]
function json.rows(rows)
  local has_decimal_point = tostring(0.5) == "0.5" -- a trusted script may have set another locale
  return setmetatable(rows, has_decimal_point and Rows or nil)
end

---@param value table plain data
---@param first string[]? keys to write ahead of the others
---@return string
function json.encode(value, first)
  local keys, order = collect_keys(value, {}), stable.merged(first)
  for _, key in ipairs(order) do
    keys[key] = nil
  end
  local rest = stable.keys(keys)
  return require("dkjson").encode(value, { keyorder = table.move(rest, 1, #rest, #order + 1, order) })
end

local OBJECT = {}

local function refuse_depth(name)
  errors.stop(("%s: it is nested too deeply: the limit is %d levels"):format(name, limits.NESTING))
end

-- dkjson takes a value with no key, as in { "population": 12,500 }, for an item of a list. This finds the first.
local function check_tree(value, levels, name, strays)
  if levels == 0 then
    refuse_depth(name)
  elseif getmetatable(value) == OBJECT then
    strays[#strays + 1] = setmetatable(value, nil)[1]
  end
  for _, item in next, value do
    if type(item) == "table" then
      check_tree(item, levels - 1, name, strays)
    end
  end
  return strays[1]
end

local function fault_of_stray(text, stray)
  local position, number = text:match '"%s*:%s*()(%-?[%d.]+,%s*%d+)'
  if position then
    return ("%s has a comma in it: write a number as 12500 or 12.5"):format(number:gsub("%s", "")), position
  elseif type(stray) == "string" then
    local pattern = '[{,]%s*()"' .. stray:sub(1, 100):gsub("%p", "%%%0") .. '"%s*[^:%s]'
    return ('"%s" needs a colon after it, or a key before it'):format(stray:match "^%C*"), text:match(pattern)
  end
  return "a value in braces has no key"
end

local function fault_at(text, position, problem)
  if not text:find "%S" then
    return "it is empty"
  elseif problem:find "unterminated" or problem:find "reached the end" then
    return "it is cut off"
  end
  local word = text:match("^[^%s%c,:{}%[%]]+", position)
  if word and utf8.len(word) and problem:find "no valid JSON value" then
    return ("%s is neither a number nor text in straight double quotes"):format(
      word:sub(1, (utf8.offset(word, 31) or 0) - 1)
    )
  end
  return (problem:gsub(" at line.*", ""))
end

-- lua-cjson gives every number as a float, and null as a userdata.
local function as_dkjson_gives(container)
  for key, item in next, container do
    local kind = type(item)
    if kind == "number" then
      container[key] = math.tointeger(item) or item
    elseif kind == "table" then
      as_dkjson_gives(item)
    elseif kind == "userdata" then
      container[key] = nil
    end
  end
  return container
end

-- JavaScript may save half of a surrogate pair, which stands for no letter.
local function without_half_pairs(text)
  local parts, from, at = {}, 1, text:find("\\", 1, true)
  while at do
    local length = 2
    if text:find("^\\u[dD][89abAB]%x%x\\u[dD][c-fC-F]%x%x", at) then
      length = 12
    elseif text:find("^\\u[dD][89a-fA-F]%x%x", at) then
      parts[#parts + 1], from = text:sub(from, at - 1) .. "\\ufffd", at + 6
    end
    at = text:find("\\", at + length, true)
  end
  return parts[1] and table.concat(parts) .. text:sub(from) or text
end

-- lua-cjson is ten times as fast. dkjson reads whatever that refuses, since it forgives more and explains better.
local function decoded_quickly(text)
  local is_installed, cjson = pcall(require, "cjson")
  if not is_installed then
    return nil
  end
  cjson.decode_max_depth(limits.NESTING)
  cjson.decode_invalid_numbers(false)
  local ok, value = pcall(cjson.decode, without_half_pairs(text))
  if ok and type(value) == "table" then
    return as_dkjson_gives(value)
  end
end

-- Python writes NaN for a property that a GeoJSON feature lacks. In any other file it is damage.
local function without_nan(text)
  if text:find("NaN", 1, true) and text:find '"type"%s*:%s*"Feature"' then
    return (text:gsub('([^\\]"%s*:%s*)NaN(%s*[,}])', "%1null%2"))
  end
  return text
end

---@param whole string
---@param name string the file, for errors
---@return any
function json.decode(whole, name)
  local text = without_nan(text_file.unwrapped(name, whole))
  local document = #text >= LONG_TEXT and decoded_quickly(text)
  if document then
    return document
  end
  local ok, value, position, problem = pcall(require("dkjson").decode, text, 1, nil, OBJECT, nil)
  local stray = ok and type(value) == "table" and check_tree(value, limits.NESTING, name, {})
  local cause
  if not ok and tostring(value):find "stack overflow" then
    refuse_depth(name)
  elseif not ok then
    cause, position = "it is malformed", 1
  elseif problem then
    cause = fault_at(text, position, problem)
  elseif text:find("%S", position) then
    cause = "there is more after its end"
  elseif stray then
    cause, position = fault_of_stray(text, stray)
  else
    return value
  end
  local place = position and ":" .. text_file.line_at(text, position) or ""
  errors.stop(("%s%s: this is not whole JSON: %s"):format(name, place, cause))
end

return json
