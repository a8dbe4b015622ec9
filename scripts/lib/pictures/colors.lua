-- Gives each spot of a painting the terrain with the nearest colour.
local raster = require "fmap.raster"

local colors = {}

-- Lightness and two differences of colour. Hue counts for more, since a soft brush mostly changes lightness.
local function separated(red, green, blue)
  local light = red * 0.3 + green * 0.55 + blue * 0.15
  return { light, (red - light) * 1.5, (blue - light) * 1.5 }
end

local function distance_between(color, parts)
  local sum = 0
  for index, part in ipairs(separated(raster.color(color))) do
    sum = sum + (parts[index] - part) * (parts[index] - part)
  end
  return sum
end

---The terrain of one colour, and the square of its distance from that terrain's nearest.
---@param kinds table[] as in data/sketch_colors.lua
---@param red number
---@param green number
---@param blue number
---@return table
---@return number
function colors.nearest(kinds, red, green, blue)
  local parts, nearest, least = separated(red, green, blue), {}, math.huge
  for _, kind in ipairs(kinds) do
    for color in (kind.colors or ""):gmatch "%S+" do
      local distance = distance_between(color, parts)
      if distance < least then
        nearest, least = kind, distance
      end
    end
  end
  return nearest, least
end

---@param kinds table[] as in data/sketch_colors.lua
---@param picture { red: Grid, green: Grid, blue: Grid }
---@param shared_to integer? the terrain that takes the `shared` colours, if not their own
---@return Grid numbers
function colors.classify(kinds, picture, shared_to)
  local parts = separated(picture.red, picture.green, picture.blue)
  local numbers, least = picture.red * 0, picture.red * 0 + 100
  local function offer(list, number)
    for color in (list or ""):gmatch "%S+" do
      local distance = distance_between(color, parts)
      numbers, least = numbers:mix(number, distance:below(least)), least:min(distance)
    end
  end
  for number, kind in ipairs(kinds) do
    offer(kind.shared, shared_to or number)
    offer(kind.colors, number)
  end
  return numbers
end

---Ink, cells numbered 0, and the thin fringes where two colours blend go to the nearest solid terrain.
---@param kinds table[]
---@param numbers Grid
---@return Grid
function colors.without_fringes(kinds, numbers)
  local result, nearest = numbers, numbers * 0 + math.huge
  for number, kind in ipairs(kinds) do
    if not kind.ink then
      local reach = kind.role and kind.role ~= "mountain" and 1.2 or 2.6
      local distance = numbers:equals(number):blur(reach):above(0.72):distance()
      result, nearest = result:mix(number, distance:below(nearest)), nearest:min(distance)
    end
  end
  return result
end

---A mask of the terrains that pass a test.
---@param kinds table[]
---@param numbers Grid
---@param test fun(kind: table): any
---@return Grid
function colors.mask(kinds, numbers, test)
  local list = {}
  for number, kind in ipairs(kinds) do
    list[number] = test(kind) and 1 or 0
  end
  return numbers:lookup(list)
end

return colors
