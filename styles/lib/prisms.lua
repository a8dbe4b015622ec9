-- Draws columns in a lit, turned view. Voronoi cells hide each other in the order of their sites.
local line = require "fmap.line"
local water = require "lib.water"

local prisms = {}

local TILT = 0.66 -- how much the ground is foreshortened
local SHADOW_X, SHADOW_Y = 0.75, 0.2 -- for each unit of height; the light is at the upper left

-- Turned about the origin, so that y runs toward the viewer.
local function turned(columns, angle)
  local cos, sin, result = math.cos(angle), math.sin(angle), {}
  for index, column in ipairs(columns) do
    local ring = line.new(column.polygon):move { angle = angle }
    result[index] =
      { ring = ring, x = column.x * cos - column.y * sin, y = column.x * sin + column.y * cos, source = column }
  end
  table.sort(result, function(a, b)
    return a.y < b.y
  end)
  return result
end

local function projected(ring, height, dx, dy)
  local points = {}
  for index, x, y in ring:each() do
    points[2 * index - 1], points[2 * index] = x + (dx or 0), (y + (dy or 0)) * TILT - height * 0.85
  end
  return line.new(points)
end

local function draw_walls(canvas, column)
  local ring, top, foot = column.ring, projected(column.ring, column.source.height), projected(column.ring, 0)
  for index, x, y in ring:each() do
    local after = index % #ring + 1
    local to_x, to_y = ring:get(after)
    if to_x < x then
      local lit = (y - to_y) / math.sqrt((to_x - x) ^ 2 + (to_y - y) ^ 2)
      local color =
        water.between(column.source.wall, lit > 0 and "#fff2d0" or "#1d2440", lit > 0 and lit * 0.14 or -lit * 0.36)
      local face = line.new {
        { top:get(index) },
        { top:get(after) },
        { foot:get(after) },
        { foot:get(index) },
        { top:get(index) },
      }
      color = water.between(color, "#1d2440", 0.14)
      canvas:fill(face, color)
      canvas:stroke(face, { color = color, width = 0.3 })
    end
  end
end

-- Each taller column nearby sweeps its outline across this one's top.
local function shadows_on(column, bins, bin_size)
  local shapes, height = {}, column.source.height
  for index = 0, 8 do
    for _, other in
      ipairs(bins[(column.x // bin_size + index % 3 - 1) .. " " .. (column.y // bin_size + index // 3 - 1)] or {})
    do
      local rise = other.source.height - height
      local gap_x, gap_y = column.x - other.x, column.y - other.y
      local near = rise > 0
        and gap_x > -column.reach
        and gap_x < rise * SHADOW_X + column.reach
        and math.abs(gap_y) < rise * SHADOW_Y + column.reach
      local from, to =
        near and projected(other.ring, height), near and projected(other.ring, height, rise * SHADOW_X, rise * SHADOW_Y)
      for corner = 1, near and #from or 0 do
        local after = corner % #from + 1
        local band = line.new { { from:get(corner) }, { to:get(corner) }, { to:get(after) }, { from:get(after) } }
        if band:area() > 0 then
          shapes[#shapes + 1] = band
        end
      end
    end
  end
  return shapes
end

local function bin_columns(placed, box)
  local bins, reach, tallest = {}, 1.7 * math.sqrt(box[3] * box[4] / #placed), 0
  for _, column in ipairs(placed) do
    column.reach, tallest = reach, math.max(tallest, column.source.height)
  end
  local size = tallest * SHADOW_X + reach
  for _, column in ipairs(#placed < 6000 and placed or {}) do -- finer tiles than this cast no shadows
    local key = column.x // size .. " " .. column.y // size
    bins[key] = bins[key] or {}
    table.insert(bins[key], column)
  end
  return bins, size, tallest
end

local function height_at(placed, x, y)
  local height, least = 0, math.huge
  for _, column in ipairs(placed) do
    local distance = (column.x - x) * (column.x - x) + (column.y - y) * (column.y - y)
    if distance < least then
      height, least = column.source.height, distance
    end
  end
  return height
end

---Draws the columns as large as fits a frame.
---@param map Map
---@param columns Column[]
---@param box number[] that they stand in
---@param degrees number
---@param frame number[] x, y, width, height
---@return fun(x: number, y: number): number, number project where a spot of the page was drawn
function prisms.draw(map, columns, box, degrees, frame)
  local canvas, placed = map.canvas, turned(columns, math.rad(degrees))
  local bins, bin_size, tallest = bin_columns(placed, box)
  local base = projected(line.box(table.unpack(box)):move { angle = math.rad(degrees) }, 0)
  local left, top, right, bottom = base:bounds()
  top = top - tallest * 0.5
  local scale = math.min(frame[3] / (right - left), frame[4] / (bottom - top))
  local x, y =
    frame[1] + frame[3] / 2 - (left + right) / 2 * scale, frame[2] + frame[4] / 2 - (top + bottom) / 2 * scale
  canvas:push { x = x, y = y, scale = scale }
  for step = 1, 12 do
    canvas:stroke(base:move { x = 5, y = 3 }, { color = "#1d2440", alpha = 0.028, width = step * 2 * scale })
  end
  for _, column in ipairs(placed) do
    local lid = projected(column.ring, column.source.height)
    local color = water.between(column.source.color, map.random:pick { "#ffffff", "#1d2440" }, map.random(0, 0.05))
    draw_walls(canvas, column)
    canvas:fill(lid, color)
    canvas:stroke(
      line.join(lid, { lid:get(1) }),
      { color = water.between(color, "#ffffff", 0.22), width = 0.45 * math.min(1, column.reach / 25) }
    )
    local shadows = shadows_on(column, bins, bin_size)
    if shadows[1] then
      canvas:clip(lid)
      canvas:fill(shadows, { color = "#1d2440", alpha = 0.27 })
      canvas:pop()
    end
  end
  canvas:pop()
  return function(page_x, page_y)
    local spot = { box[1] + page_x / map.world.width * box[3], box[2] + page_y / map.world.height * box[4] }
    local ground = line.new(spot):move { angle = math.rad(degrees) }
    return projected(ground, height_at(placed, ground:get(1))):move({ x = x, y = y, scale = scale }):get(1)
  end
end

return prisms
