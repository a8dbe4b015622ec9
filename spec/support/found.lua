-- Looks things up in saved worlds and reports.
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

-- The words of an SVG file, each followed by a bar.
function found.words(svg)
  local words = {}
  for text in svg:gmatch "<text.-</text>" do
    words[#words + 1] = text:gsub("<.->", "") .. "|"
  end
  return table.concat(words)
end

return found
