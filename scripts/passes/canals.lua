-- Digs canals from the capital toward each city, in long straight reaches over low ground.
local flow, fmap, line = require "fmap.flow", require "fmap", require "fmap.line"
local survey = require "lib.survey"

local COARSE = { cell = 4 }

-- Each reach runs to the farthest point of the route that a straight line can get to without leaving good ground.
local function straightened(route, costs, longest)
  local points, from = { { route:get(1) } }, 1
  while from < #route do
    local to = math.min(#route, from + longest // COARSE.cell)
    while to > from + 1 do
      local least, mean = costs:along(line.new({ { route:get(from) }, { route:get(to) } }):resample(2))
      if least > 0.9 and mean < 3 then
        break
      end
      to = to - 1
    end
    points[#points + 1], from = { route:get(to) }, to
  end
  return line.new(points):resample(2)
end

return fmap.pass {
  name = "canals",
  needs = { "places", "elevation", "land", "lakes", "rivers" },
  gives = { "canals" },
  options = { longest_reach = 130 },
  run = function(world, options)
    local shore, canals, capital = survey.shore(world):resample(COARSE), {}, world.places[1]
    local costs = 1
      + world.elevation:resample(COARSE):curve { 0.17, 0, 0.3, 30 }
      + survey.rivers(world):resample(COARSE):step(9, 3) * 5
    costs = (costs + survey.inset(world):resample(COARSE):step(50, 34) * 20) * shore:above(4)
    for _, place in ipairs(world.places) do
      costs:stamp({ place.x, place.y - 14 }, 11, place.kind == "city" and 12 or 40)
    end
    costs = costs * shore:above(4)
    for _, city in ipairs(world.places) do
      local route = city ~= capital and city.kind == "city" and flow.route(costs, capital.x, capital.y, city.x, city.y)
      if route and #route > 2 then
        canals[#canals + 1] = { points = straightened(route, costs, options.longest_reach) }
        -- The next one keeps apart.
        costs = costs + (costs:distance_to(canals[#canals].points):step(16, 6) * 2.5) * costs:above(0)
      end
    end
    return { canals = canals }
  end,
}
