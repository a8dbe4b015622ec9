-- Looks things up in saved worlds and reports.
local line = require "fmap.line"

local found = {}

-- A list's items by one of their keys.
function found.by(list, key)
  local items = {}
  for _, item in ipairs(list) do
    items[item[key] or item] = item
  end
  return items
end

-- The items that have a value for a key.
function found.all(list, key, value)
  local items = {}
  for _, item in ipairs(list) do
    if item[key] == value then
      items[#items + 1] = item
    end
  end
  return items
end

-- A feature's own position, or its first point.
function found.spot(feature)
  local point = feature.x and { feature.x, feature.y } or (feature.points or feature.rings[1])[1]
  return { point[1], point[2] }
end

function found.distance(a, b)
  return math.sqrt((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2)
end

-- A river's saved points have more than two numbers.
function found.line(points)
  local plain = {}
  for index, point in ipairs(points) do
    plain[index] = { point[1], point[2] }
  end
  return line.new(plain)
end

local ring_lines = setmetatable({}, { __mode = "k" })

-- The same for a ring that is asked about many times, and never changed.
function found.ring(ring)
  ring_lines[ring] = ring_lines[ring] or found.line(ring)
  return ring_lines[ring]
end

function found.is_within(areas, x, y)
  local inside = false
  for _, area in ipairs(areas) do
    for _, ring in ipairs(area.rings) do
      inside = inside ~= found.ring(ring):contains(x, y)
    end
  end
  return inside
end

-- The words of an SVG file, each followed by a bar.
function found.words(svg)
  local words = {}
  for text in svg:gmatch "<text.-</text>" do
    words[#words + 1] = text:gsub("<.->", "") .. "|"
  end
  return table.concat(words)
end

return found
