-- Small tools for lists of features, none of which changes the list that it is given.
local lists = {}

local boxes = setmetatable({}, { __mode = "k" }) -- by line

---@generic T
---@param list T[]
---@param test fun(item: T): any
---@return T[]
function lists.where(list, test)
  local kept = {}
  for _, item in ipairs(list) do
    if test(item) then
      kept[#kept + 1] = item
    end
  end
  return kept
end

---@param list table[]
---@return table<string, table>
function lists.by_id(list)
  local found = {}
  for _, item in ipairs(list) do
    found[item.id or item] = item
  end
  return found
end

---The items of one list that are not in another.
---@param list table[]
---@param others table[]
---@return table[]
function lists.without(list, others)
  local is_other = {}
  for _, other in ipairs(others) do
    is_other[other] = true
  end
  return lists.where(list, function(item)
    return not is_other[item]
  end)
end

---The item that measures least, if that is under a limit.
---@generic T
---@param list T[]
---@param measure fun(item: T): number?
---@param limit number?
---@return T?
---@return number
function lists.least(list, measure, limit)
  local best, least = nil, limit or math.huge
  for _, item in ipairs(list) do
    local value = measure(item)
    if value and value < least then
      best, least = item, value
    end
  end
  return best, least
end

---The bounds of a line, which are measured once.
---@param path Line
---@return number[] left, top, right and bottom
function lists.box(path)
  boxes[path] = boxes[path] or { path:bounds() }
  return boxes[path]
end

---The features whose line or rings have bounds within some reach of a box.
---@param list table[]
---@param box number[] left, top, right and bottom; or x and y
---@param reach number
---@return table[]
function lists.near(list, box, reach)
  local left, top, right, bottom =
    box[1] - reach, box[2] - reach, (box[3] or box[1]) + reach, (box[4] or box[2]) + reach
  local near = {}
  for index = 1, #list do
    local item = list[index]
    local rings = item.rings
    for number = 1, rings and #rings or 1 do
      local path = rings and rings[number] or item.points
      local own = boxes[path] or lists.box(path)
      if own[1] <= right and own[3] >= left and own[2] <= bottom and own[4] >= top then
        near[#near + 1] = item
        break
      end
    end
  end
  return near
end

---The line feature that passes nearest to a spot, within some reach, and its nearest point.
---@param list { points: Line }[]
---@param x number
---@param y number
---@param reach number
---@param except table?
---@return table? feature
---@return number? x
---@return number? y
function lists.passing(list, x, y, reach, except)
  local best = lists.least(lists.near(list, { x, y }, reach), function(item)
    return item ~= except and item.points:nearest(x, y) or nil
  end, reach)
  if best then
    local at_x, at_y = best.points:at((select(2, best.points:nearest(x, y))))
    return best, at_x, at_y
  end
end

return lists
