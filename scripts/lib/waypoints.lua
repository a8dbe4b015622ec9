-- The cheapest way through some stops, for a stated road or journey.
local flow, line = require "fmap.flow", require "fmap.line"
local landmarks = require "lib.landmarks"

local function nearest_open(costs, stop)
  if costs:get(costs:cell_at(stop.x, stop.y)) > 0 then
    return stop.x, stop.y
  end
  local _, x, y = (-costs:distance_to { stop.x, stop.y }):peak(costs:above(0))
  return x or stop.x, y or stop.y
end

---A line from each stop to the next. One that starts or ends at a place does so exactly.
---@param usual Grid costs
---@param mark Landmark
---@param by_sea Grid? those for the way to and from a stop that is a sea
---@return Line[]
return function(usual, mark, by_sea)
  local legs = {}
  for index = 2, #mark.stops do
    local from, to = mark.stops[index - 1], mark.stops[index]
    local costs = (from.is_sea or to.is_sea) and by_sea or usual
    local from_x, from_y = nearest_open(costs, from)
    local route = flow.route(costs, from_x, from_y, nearest_open(costs, to))
    if not route then
      local problem = "cannot run from %.0f, %.0f to %.0f, %.0f, since water lies between: a journey can cross it"
      landmarks.reject(mark, problem:format(from.x, from.y, to.x, to.y))
    end
    local body = route:length() > costs.cell * 2 and route:slice(costs.cell / 2, route:length() - costs.cell / 2) or {}
    legs[#legs + 1] = line.join(
      from.id and { from.x, from.y } or { route:get(1) },
      body,
      to.id and { to.x, to.y } or { route:get(#route) }
    )
  end
  return legs
end
