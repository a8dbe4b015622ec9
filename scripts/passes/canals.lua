-- Digs canals from the capital toward each city, in short reaches and easy bends that keep to low ground.
local flow, fmap, line = require "fmap.flow", require "fmap", require "fmap.line"
local noise = require "fmap.noise"
local margins = require "lib.margins"
local survey = require "lib.survey"

local COARSE = { cell = 4 }
local BEND = 5

-- Each reach runs to the farthest point of the route that a straight line can get to without leaving good ground.
local function straightened(route, costs, longest)
  local points, from = { { route:get(1) } }, 1
  while from < #route do
    local to = math.min(#route, from + longest // COARSE.cell)
    while to > from + 1 do
      local least, mean = costs:along(line.new({ { route:get(from) }, { route:get(to) } }):resample(2))
      if least > 0.9 and mean < 8 then
        break
      end
      to = to - 1
    end
    points[#points + 1], from = { route:get(to) }, to
  end
  return line.new(points):resample(2):smooth(BEND)
end

-- A route that would run beside an earlier canal branches from it instead.
local function parting(route, canals, capital)
  for index = route and #route or 0, 14, -1 do
    for _, canal in ipairs(canals) do
      local distance, along = canal.points:nearest(route:get(index))
      if distance < 30 then
        local x, y = canal.points:at(along + 6)
        return x, y
      end
    end
  end
  return capital.x, capital.y
end

return fmap.pass {
  name = "canals",
  needs = { "places", "elevation", "land", "lakes", "rivers", "page_margin?" },
  gives = { "canals" },
  options = { longest_reach = 40, most = false },
  run = function(world, options, random)
    local shore, canals, capital = survey.shore(world):resample(COARSE), {}, nil
    for _, place in ipairs(survey.known_places(world)) do
      if place.kind == "city" and (not capital or place.capital) then
        capital = place
      end
    end
    local costs = 1
      + world.elevation:resample(COARSE):curve { 0.17, 0, 0.3, 50 }
      + survey.rivers(world):resample(COARSE):step(9, 3) * 9
    local rises = noise.field { like = costs, size = 75, octaves = 2, seed = random } -- too slight for the heights
    costs = costs + rises:step(-0.3, 0.4) * 4
    costs = costs + margins.depth(world):resample(COARSE):step(19, 3) * 20
    for _, place in ipairs(survey.known_places(world)) do
      costs:stamp({ place.x, place.y - 14 }, 11, place.kind == "city" and 12 or 40)
    end
    costs = costs * shore:above(4)
    for _, city in ipairs(survey.known_places(world)) do
      if city ~= capital and city.kind == "city" and #canals < (options.most or math.huge) then
        local route = flow.route(costs, capital.x, capital.y, city.x, city.y)
        local x, y = parting(route, canals, capital)
        route = route and flow.route(costs, x, y, city.x, city.y)
        if route and #route > 2 then
          local points = straightened(line.join({ x, y }, route:slice(3)), costs, options.longest_reach)
          canals[#canals + 1] = { points = points, to = city.id }
        end
      end
    end
    return { canals = canals }
  end,
}
