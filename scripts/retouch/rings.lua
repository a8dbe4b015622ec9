-- Unites, subtracts and intersects areas by splicing their rings, so that what is not cut keeps its very points.
local line = require "fmap.line"
local lists = require "retouch.lists"

local rings = {}

local SLIVER = 5 -- the area of a new ring that is only an accident of two outlines running close

local function boxes_meet(a, b)
  return a[1] <= b[3] and a[3] >= b[1] and a[2] <= b[4] and a[4] >= b[2]
end

---Whether a spot lies within an odd number of some rings.
---@param list Line[]
---@param x number
---@param y number
---@param except Line?
---@return boolean
function rings.hold(list, x, y, except)
  local inside = false
  for _, ring in ipairs(list) do
    local box = lists.box(ring)
    if ring ~= except and x >= box[1] and x <= box[3] and y >= box[2] and y <= box[4] and ring:contains(x, y) then
      inside = not inside
    end
  end
  return inside
end

local function closed(ring)
  local x, y = ring:get(1)
  local last_x, last_y = ring:get(#ring)
  return x == last_x and y == last_y and ring or line.join(ring, { x, y })
end

-- For each ring, where the other area's cross it. The two rings at a crossing share its `joint`.
local function cuts_between(own, other)
  local cuts = {}
  for _, a in ipairs(own) do
    for _, b in ipairs(other) do
      for _, crossing in ipairs(boxes_meet(lists.box(a), lists.box(b)) and closed(a):crossings(closed(b)) or {}) do
        local joint = {}
        cuts[a], cuts[b] = cuts[a] or {}, cuts[b] or {}
        table.insert(cuts[a], { along = crossing.along, joint = joint })
        table.insert(cuts[b], { along = crossing.other_along, joint = joint })
      end
    end
  end
  return cuts
end

-- A ring goes in and out by turns, so its longest arc tells for them all.
local function add_arcs(arcs, ring, cuts, other, keeps_inside)
  local length, longest, most = ring:length(), 1, -1
  table.sort(cuts, function(a, b)
    return a.along < b.along
  end)
  for index, cut in ipairs(cuts) do
    cut.to = cuts[index + 1] and cuts[index + 1].along or cuts[1].along + length
    if cut.to - cut.along > most then
      longest, most = index, cut.to - cut.along
    end
  end
  local x, y = ring:at((cuts[longest].along + most / 2) % length)
  local is_longest_kept = rings.hold(other, x, y) == keeps_inside
  for index, cut in ipairs(cuts) do
    if ((index - longest) % 2 == 0) == is_longest_kept then
      local points = ring:slice(cut.along, math.min(cut.to, length))
      points = cut.to > length and line.join(points, ring:slice(0, cut.to - length)) or points
      local arc = { points = points, from = cut.joint, to = cuts[index % #cuts + 1].joint }
      arcs[#arcs + 1] = arc
      table.insert(arc.from, arc)
      table.insert(arc.to, arc)
    end
  end
end

local function chained(arc)
  local numbers, count, joint, last_x, last_y = {}, 0, arc.from, math.huge, math.huge
  while arc do
    local is_forward = arc.from == joint
    for _, x, y in (is_forward and arc.points or arc.points:reverse()):each() do
      if (x - last_x) * (x - last_x) + (y - last_y) * (y - last_y) > 1e-8 then
        numbers[count + 1], numbers[count + 2], count, last_x, last_y = x, y, count + 2, x, y
      end
    end
    arc.is_used, joint = true, is_forward and arc.to or arc.from
    arc = lists.where(joint, function(other)
      return not other.is_used
    end)[1]
  end
  numbers[count - 1], numbers[count] = numbers[1], numbers[2]
  return line.new(numbers)
end

local function combined(own, other, keeps_own_inside, keeps_other_inside)
  local cuts, arcs, result, is_old = cuts_between(own, other), {}, {}, {}
  for _, side in ipairs { { own, other, keeps_own_inside }, { other, own, keeps_other_inside } } do
    for _, ring in ipairs(side[1]) do
      if cuts[ring] then
        add_arcs(arcs, closed(ring), cuts[ring], side[2], side[3])
      elseif rings.hold(side[2], ring:get(1)) == side[3] then
        result[#result + 1], is_old[ring] = ring, side[1] == own
      end
    end
  end
  for _, arc in ipairs(arcs) do
    result[#result + 1] = not arc.is_used and chained(arc) or nil
  end
  result = lists.where(result, function(ring)
    return is_old[ring] or math.abs(ring:area()) > SLIVER
  end)
  if #result == #own and not lists.without(result, own)[1] then
    return own
  end
  for index, ring in ipairs(result) do
    if not is_old[ring] and rings.is_hole(ring, result) ~= (ring:area() < 0) then
      result[index] = ring:reverse()
    end
  end
  table.sort(result, function(a, b)
    return a:area() > b:area()
  end)
  return result
end

---@param ring Line
---@param all Line[] with it
---@return boolean
function rings.is_hole(ring, all)
  local x, y = ring:at(ring:length() * 0.37)
  return rings.hold(all, x, y, ring)
end

---Each of these three gives `own` itself if it is not changed.
---@param own Line[]
---@param other Line[]
---@return Line[]
function rings.union(own, other)
  return combined(own, other, false, false)
end

---@param own Line[]
---@param other Line[]
---@return Line[]
function rings.difference(own, other)
  return combined(own, other, false, true)
end

---@param own Line[]
---@param other Line[]
---@return Line[]
function rings.intersection(own, other)
  return combined(own, other, true, true)
end

---Some rings as separate areas, the largest first: an outline each, and then its holes.
---@param all Line[]
---@return Line[][]
function rings.apart(all)
  local areas, holes, sizes = {}, {}, {}
  for _, ring in ipairs(all) do
    sizes[ring] = math.abs(ring:area())
    if rings.is_hole(ring, all) then
      holes[#holes + 1] = ring
    else
      areas[#areas + 1] = { ring }
    end
  end
  table.sort(areas, function(a, b)
    return sizes[a[1]] > sizes[b[1]]
  end)
  for _, hole in ipairs(holes) do
    local around = lists.least(areas, function(area)
      return sizes[area[1]] > sizes[hole] and area[1]:contains(hole:get(1)) and sizes[area[1]] or nil
    end)
    table.insert(around or {}, hole)
  end
  return areas
end

---The rings round what is above 0 in a field. They close past its edge, where no other outline runs.
---@param field Grid
---@param x number? with `y`, where its corner lies
---@param y number?
---@return Line[]
function rings.round(field, x, y)
  local past, found = field.cell * 2, {}
  local wider = field:resample { cols = field.cols + 4, rows = field.rows + 4, cell = field.cell, x = -past, y = -past }
  for index, ring in ipairs(wider:contours(0)) do
    found[index] = ring:move { x = (x or 0) - past + 0.0013, y = (y or 0) - past + 0.0017 }
  end
  return found
end

return rings
