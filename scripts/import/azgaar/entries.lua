-- Takes checked values out of an export's lists. A fault stops the run, and names the entry.
local fmap, private = require "fmap", require "fmap.private"

local NAME_BYTES = 1000

---@class AzgaarEntry
---@field path string the file
---@field place string such as "burg 12"
---@field values table
local Entry = {}
Entry.__index = Entry

local entries = {}

---@param path string
---@param place string
---@param values table
---@return AzgaarEntry
function entries.one(path, place, values)
  return setmetatable({ path = path, place = place, values = values }, Entry)
end

---@param key string
---@param expected string
function Entry:reject(key, expected)
  fmap.reject(self.path, nil, ('"%s" of %s must be %s'):format(key, self.place, expected))
end

---Settings that came from a form are saved as text.
---@param key string
---@param low number
---@param high number
---@param default number? without one, the key is required
---@return number
function Entry:number(key, low, high, default)
  local value = self.values[key]
  if value == nil and default then
    return default
  end
  local number = tonumber(value)
  if not (number and number >= low and number <= high) then
    self:reject(key, ("a number from %g to %g"):format(low, high))
  end
  return number
end

---The number of another entry, or 0 for none.
---@param key string
---@return integer
function Entry:id(key)
  return math.tointeger(self:number(key, 0, 1e8, 0)) or self:reject(key, "a whole number")
end

---@param key string
---@return string? nil if it is blank
function Entry:text(key)
  local value = self.values[key]
  if type(value) == "number" then
    return tostring(value)
  elseif value ~= nil and not (type(value) == "string" and #value <= NAME_BYTES and utf8.len(value)) then
    self:reject(key, ("text of up to %d bytes"):format(NAME_BYTES))
  end
  return value and private.composed(value):gsub("\u{a0}", " "):gsub("[\0- ]+", " "):match "^ ?([^ ].-) ?$"
end

---@param key string
---@return table empty if it is missing
function Entry:list(key)
  local value = self.values[key] or {}
  if type(value) ~= "table" then
    self:reject(key, "a list")
  end
  return value
end

---The live entries of a list: not its placeholders, and not those that were removed.
---@param owner AzgaarEntry
---@param key string
---@param noun string for messages
---@param most integer
---@return AzgaarEntry[] each with its number as `i`
function entries.live(owner, key, noun, most)
  local live, seen = {}, {}
  for position, values in pairs(owner:list(key)) do
    if math.type(position) ~= "integer" then
      owner:reject(key, "a list")
    elseif type(values) == "table" and next(values) and not values.removed then
      local entry = entries.one(owner.path, ("%s %d"):format(noun, position - 1), values)
      entry.i = values.i == nil and position - 1 or entry:id "i"
      entry.place = ("%s %d"):format(noun, entry.i)
      if seen[entry.i] then
        fmap.reject(owner.path, nil, ("two of its %s have the number %d"):format(key, entry.i))
      end
      seen[entry.i], live[#live + 1] = true, entry
    end
  end
  if #live > most then
    fmap.reject(owner.path, nil, ("it has %d %s: the limit is %d"):format(#live, key, most))
  end
  return live
end

return entries
