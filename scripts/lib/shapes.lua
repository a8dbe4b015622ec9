-- Small tools for masks and lines that several passes use.
local line = require "fmap.line"

local shapes = {}

---A mask without its parts that are smaller than `least_area`.
---@param mask Grid
---@param least_area number
---@return Grid
function shapes.without_specks(mask, least_area)
  local numbers, parts = mask:components()
  local keep = {}
  for index, part in ipairs(parts) do
    keep[index] = part.area >= least_area and 1 or 0
  end
  return numbers:lookup(keep)
end

---The areas where a field is above a level, the largest first: an outer ring each, then its holes.
---@param field Grid
---@param level number
---@return { rings: Line[] }[]
function shapes.areas(field, level)
  local areas, holes, sizes = {}, {}, {}
  for _, ring in ipairs(field:contours(level)) do
    sizes[ring] = ring:area()
    table.insert(sizes[ring] > 0 and areas or holes, sizes[ring] > 0 and { rings = { ring } } or ring)
  end
  table.sort(areas, function(a, b)
    return sizes[a.rings[1]] > sizes[b.rings[1]]
  end)
  for _, hole in ipairs(holes) do
    for index = #areas, 1, -1 do
      if areas[index].rings[1]:contains(hole:get(1)) then
        table.insert(areas[index].rings, hole)
        break
      end
    end
  end
  return areas
end

---Rounds some areas' rings as they will be saved, so that rivers can end exactly on them.
---@param areas { rings: Line[] }[]
---@return { rings: Line[] }[] areas the same list
function shapes.rounded(areas)
  for _, area in ipairs(areas) do
    for index, ring in ipairs(area.rings) do
      area.rings[index] = ring:round()
    end
  end
  return areas
end

---A line that sets out from a point and curves, by `turn` radians in all.
---@param x number
---@param y number
---@param heading number
---@param length number
---@param turn number
---@return Line
function shapes.arc(x, y, heading, length, turn)
  local steps, points = 12, { x, y }
  local first, cos, sin = heading + turn / 2 / steps, math.cos(turn / steps), math.sin(turn / steps)
  local dx, dy = math.cos(first) * length / steps, math.sin(first) * length / steps
  for step = 1, steps do
    x, y, dx, dy = x + dx, y + dy, dx * cos - dy * sin, dx * sin + dy * cos
    points[2 * step + 1], points[2 * step + 2] = x, y
  end
  return line.new(points)
end

---A point at some distance along a line, and the line's heading there.
---@param path Line
---@param along number
---@return number x
---@return number y
---@return number heading
function shapes.heading_at(path, along)
  local x, y, dx, dy = path:at(along)
  return x, y, math.atan(dy, dx)
end

---The highest-scoring of several tries.
---@generic T
---@param tries integer
---@param attempt fun(): T?, number? a candidate and its score
---@return T?
---@return number score
function shapes.best_of(tries, attempt)
  local best, best_score = nil, -math.huge
  for _ = 1, tries do
    local candidate, score = attempt()
    if candidate and score > best_score then
      best, best_score = candidate, score
    end
  end
  return best, best_score
end

---How far apart two things are.
---@param a { x: number, y: number }
---@param b { x: number, y: number }
---@return number
function shapes.distance(a, b)
  return math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y))
end

return shapes
