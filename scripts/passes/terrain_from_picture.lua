-- Terrain from a rough painting, by a table of colours.
local fmap, raster = require "fmap", require "fmap.raster"
local user_picture = require "lib.user_picture"

-- Lightness and two differences of colour. Hue counts for more, since a soft brush mostly changes lightness.
local function separated(red, green, blue)
  local light = red * 0.3 + green * 0.55 + blue * 0.15
  return { light, (red - light) * 1.5, (blue - light) * 1.5 }
end

local function distance_from(colors, picture)
  local least = picture[1] * 0 + 100
  for color in (colors or ""):gmatch "%S+" do
    local parts, sum = separated(raster.color(color)), 0
    for index, part in ipairs(parts) do
      sum = sum + (picture[index] - part) * (picture[index] - part)
    end
    least = least:min(sum)
  end
  return least
end

local function classify(world, kinds, picture, shared_to)
  local numbers, least = world.page, world.page + 100
  for number, kind in ipairs(kinds) do
    for owner, colors in pairs { [number] = kind.colors, [-(shared_to or number)] = kind.shared } do
      local distance = distance_from(colors, picture)
      numbers, least = numbers:mix(math.abs(owner), distance:below(least)), least:min(distance)
    end
  end
  return numbers
end

-- Ink, and the thin fringes where two colours blend, go to the nearest solid terrain.
local function without_fringes(numbers, kinds)
  local result, nearest = numbers, numbers * 0 + math.huge
  for number, kind in ipairs(kinds) do
    local distance =
      numbers:equals(number):blur(kind.role and kind.role ~= "mountain" and 1.2 or 2.6):above(0.72):distance()
    if not kind.ink then
      result, nearest = result:mix(number, distance:below(nearest)), nearest:min(distance)
    end
  end
  return result
end

return fmap.pass {
  name = "terrain_from_picture",
  gives = { "terrain", "terrains" },
  options = {
    image = "",
    colors = "sketch_colors", -- a file in data, or a list like the one there
  },
  run = function(world, options)
    local kinds = type(options.colors) == "table" and options.colors or require("data." .. options.colors)
    local given, terrains, land = user_picture.read(options.image), {}, nil
    local function channel(name) -- on white, where the picture is clear
      return user_picture.on_page(1 + (given[name] - 1) * given.alpha, world)
    end
    local picture = separated(channel "red", channel "green", channel "blue")
    for number, kind in ipairs(kinds) do
      terrains[number] = { name = kind.name, role = kind.ink and "plain" or kind.role, cover = kind.cover }
      land = land or kind.role == "plain" and number
    end
    local numbers = without_fringes(classify(world, kinds, picture), kinds)
    if land and numbers:equals(land):mean() < 0.02 then
      numbers = without_fringes(classify(world, kinds, picture, land), kinds)
    end
    return { terrain = numbers, terrains = terrains }
  end,
}
