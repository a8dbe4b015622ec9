-- Features are known by their shape: the items of a list that have `x` and `y`, or `points`, or `rings`.
local kinds = require "runtime.world.kinds"
local line = require "fmap.line"
local stable = require "runtime.stable"

local features = {}

local function as_line(value)
  if type(value) == "table" then
    local ok, made = pcall(line.new, value)
    value = ok and made
  end
  return getmetatable(value) == "line" and #value > 0 and value or nil
end

local function as_rings(value)
  if type(value) ~= "table" or rawlen(value) == 0 then
    return nil
  end
  local rings = {}
  for index, ring in ipairs(value) do
    rings[index] = as_line(ring)
    if not rings[index] then
      return nil
    end
  end
  return rings
end

---Where an item lies, or nil if it is no feature. `x` and `y` are its own, or else its middle.
---@param item any
---@return { x: number, y: number, points: Line?, rings: Line[]? }?
function features.geometry(item)
  if type(item) ~= "table" then
    return nil
  end
  local found = { points = as_line(rawget(item, "points")), rings = as_rings(rawget(item, "rings")) }
  if math.type(rawget(item, "x")) and math.type(rawget(item, "y")) then
    found.x, found.y = item.x, item.y
  elseif found.rings then
    local left, top, right, bottom = found.rings[1]:bounds()
    found.x, found.y = (left + right) / 2, (top + bottom) / 2
  elseif found.points then
    found.x, found.y = found.points:get((#found.points + 1) // 2)
  end
  return found.x and found
end

---Whether a value is `{ x, y, width, height }`.
---@param value any
---@return boolean
function features.is_box(value)
  for index = 1, 4 do
    if type(value) ~= "table" or not math.type(value[index]) or index > 2 and value[index] <= 0 then
      return false
    end
  end
  return true
end

---Whether a value is a list that holds features.
---@param value any
---@return boolean
function features.is_list(value)
  for index = 1, type(value) == "table" and rawlen(value) or 0 do
    if features.geometry(value[index]) then
      return true
    end
  end
  return false
end

---The declaration of each list of features that a world has, from the ground up.
---@param world table
---@return table[]
function features.lists(world)
  local declared, lists = kinds.of(world), {}
  for _, name in ipairs(stable.keys(world)) do
    if type(world[name]) == "table" and (declared[name] or features.is_list(world[name])) then
      lists[#lists + 1] = declared[name] or kinds.plain(name)
    end
  end
  stable.sort(lists, function(a, b)
    return a.order < b.order
  end)
  return lists
end

-- A ring that lies within an odd number of the others is a hole, and must run against them.
local function wound(rings)
  local result = {}
  for index, ring in ipairs(rings) do
    local is_hole = false
    for other = 1, index - 1 do
      is_hole = is_hole ~= rings[other]:contains(ring:get(1))
    end
    result[index] = (ring:area() < 0) == is_hole and ring or ring:reverse()
  end
  return result
end

local function about(list, kind)
  local result = kinds.overlaid(list, list.kinds[kind] or {})
  result.kind, result.type = kind, list.kind
  return stable.copied(result)
end

local function form_of(found)
  if found.rings then
    return "area"
  end
  return found.points and #found.points > 1 and "line" or "point"
end

---Every feature of a world, with its geometry and all that is declared of it.
---@param world table
---@return Found[]
function features.all(world)
  local all = {}
  for _, list in ipairs(features.lists(world)) do
    local known = {}
    for index, feature in ipairs(list.internal and {} or world[list.name]) do
      local found = features.geometry(feature)
      if found then
        local kind = type(feature.kind) == "string" and feature.kind or list.kind
        known[kind] = known[kind] or about(list, kind)
        found.feature, found.list, found.index, found.about = feature, list.name, index, known[kind]
        found.form = form_of(found)
        if list.own and found.rings then
          found.rings = wound(found.rings)
        end
        all[#all + 1] = found
      end
    end
  end
  return all
end

return features
