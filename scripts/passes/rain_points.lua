-- Scatters master points for rainfall. Each mountain point adds a wet one upwind and a dry one in its lee.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"

local DIAGONAL = math.sqrt(0.5)
local UPWIND = {
  north = { 0, -1 },
  northeast = { DIAGONAL, -DIAGONAL },
  east = { 1, 0 },
  southeast = { DIAGONAL, DIAGONAL },
  south = { 0, 1 },
  southwest = { -DIAGONAL, DIAGONAL },
  west = { -1, 0 },
  northwest = { -DIAGONAL, -DIAGONAL },
}

return fmap.pass {
  name = "rain_points",
  needs = { "mountain_points" },
  gives = { "rain_points", "wind" },
  options = {
    wind = "southwest", -- where it blows from
    gap = 62, -- between master points
    reach = 72, -- from a mountain to its wet and dry points
    shadow = 0.2, -- how much wetter and drier they are
    belts = {}, -- pairs of a share of the way down the page, and how much wetter it is there
  },
  run = function(world, options, random)
    local upwind = fmap.choose(UPWIND, options.wind, "wind")
    local weather = noise.field { like = world.page, cell = 20, size = 190, seed = random }
    if options.belts[1] then
      weather = weather * 0.6 + (select(2, weather:coordinates()) / world.height):curve(options.belts) / 0.6
    end
    local coordinates, values = {}, {}
    local function add(x, y, change)
      table.move({ x, y }, 1, 2, #coordinates + 1, coordinates)
      values[#values + 1] = 0.5 + 0.6 * weather:at(x, y) + change
    end
    for _, x, y in
      noise.jittered({ width = world.width, height = world.height, gap = options.gap, seed = random }):each()
    do
      add(x, y, random(-0.11, 0.11))
    end
    for index, x, y in world.mountain_points.points:each() do
      local effect = world.mountain_points.values[index] * options.shadow
      add(x + upwind[1] * options.reach, y + upwind[2] * options.reach, effect)
      add(x - upwind[1] * options.reach, y - upwind[2] * options.reach, -effect)
    end
    return {
      rain_points = { points = line.new(coordinates), values = values },
      wind = { x = -upwind[1], y = -upwind[2] },
    }
  end,
}
