-- Ordering that is the same on every run. Lua's own `pairs` follows addresses, and its sort picks pivots by the clock.
local stable = {}

local function less_than(a, b)
  return a < b
end

local function merge(from, to, first, middle, last, before)
  local left, right = first, middle + 1
  for slot = first, last do
    if right > last or (left <= middle and not before(from[right], from[left])) then
      to[slot], left = from[left], left + 1
    else
      to[slot], right = from[right], right + 1
    end
  end
end

-- Equal strings, or equal integers, cannot be told apart, so Lua's own quicker sort gives the same list.
local function is_plain(list)
  local kind = math.type(list[1]) or type(list[1])
  for index = 2, #list do
    if (math.type(list[index]) or type(list[index])) ~= kind then
      return false
    end
  end
  return kind == "string" or kind == "integer"
end

---Like table.sort, but equal items keep their order.
---@param list any[]
---@param before? fun(a: any, b: any): boolean
function stable.sort(list, before)
  if not before and is_plain(list) then
    return table.sort(list)
  end
  local count, width = #list, 1
  local from, to = table.move(list, 1, count, 1, {}), {}
  while width < count do
    for first = 1, count, 2 * width do
      merge(
        from,
        to,
        first,
        math.min(first + width - 1, count),
        math.min(first + 2 * width - 1, count),
        before or less_than
      )
    end
    from, to, width = to, from, 2 * width
  end
  table.move(from, 1, count, 1, list)
end

local function key_order(a, b)
  local kind = type(a)
  if kind ~= type(b) then
    return kind < type(b)
  end
  if kind == "boolean" then
    return b and not a
  end
  return (kind == "number" or kind == "string") and a < b
end

---A table's keys: numbers, then strings, each ascending.
---@param map table
---@return any[]
function stable.keys(map)
  local keys = {}
  for key in next, map do
    keys[#keys + 1] = key
  end
  if is_plain(keys) then
    table.sort(keys)
  else
    stable.sort(keys, key_order)
  end
  return keys
end

---Like pairs, in the order of stable.keys.
---@param map table
---@return fun(): any, any
function stable.pairs(map)
  local step, state, start = pairs(map)
  if step ~= next or not rawequal(state, map) then
    return step, state, start -- it has a __pairs of its own
  end
  local keys, index = stable.keys(map), 0
  return function()
    repeat
      index = index + 1
    until keys[index] == nil or rawget(map, keys[index]) ~= nil
    return keys[index], rawget(map, keys[index])
  end
end

---A new table with the entries of each given one, the later winning.
---@param ... table?
---@return table
function stable.merged(...)
  local result = {}
  for index = 1, select("#", ...) do
    for key, value in next, select(index, ...) or {} do
      result[key] = value
    end
  end
  return result
end

---A deep copy of plain data and grids. Lines never change, and tables with a metatable are objects: both are shared.
---@generic T
---@param value T
---@param copies table? those made so far
---@return T
function stable.copied(value, copies)
  local kind = getmetatable(value) or type(value)
  if kind ~= "grid" and kind ~= "table" then
    return value
  end
  copies = copies or {}
  if not copies[value] and kind == "grid" then
    copies[value] = value:copy()
  elseif not copies[value] then
    local copy = {}
    copies[value] = copy
    for key, item in next, value do
      copy[key] = type(item) == "number" and item or stable.copied(item, copies)
    end
  end
  return copies[value]
end

return stable
