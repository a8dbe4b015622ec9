-- The ways that ships take, in faint dashes that keep off the shore.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local SHORTEST = 14
local CROSSING = 90 -- what a label pays
local SHARED = 2.5 -- a route this near to another runs in its dashes

local function has_routes(world)
  return type(world.sea_routes) == "table" and world.sea_routes[1] ~= nil and private.kinds(world).sea_route ~= nil
end

local function draw(canvas, map, routes)
  local dashes, options, size = {}, map.options, math.sqrt(map.world.fineness or 1)
  for _, route in ipairs(routes) do
    local parts = route:dashes(options.dash * size, options.gap * size)
    table.move(parts, 1, #parts, #dashes + 1, dashes)
  end
  canvas:stroke(dashes, { color = map.palette.sea_ink, width = options.width * size, alpha = options.alpha })
end

return fmap.layer {
  name = "sea_routes",
  priority = 80,
  options = { dash = 0.6, gap = 2.3, width = 0.85, alpha = 0.6 },
  place = function(map)
    if has_routes(map.world) and not map.world.fineness then -- a crowded sea has no room to spare
      map.layout.kept.sea_routes = survey.lines_of(map.world.sea_routes)
      map.layout:cross(map.layout.kept.sea_routes, 2, CROSSING)
    end
  end,
  paint = function(map)
    if not has_routes(map.world) then
      return
    end
    local open, routes = survey.shore(map.world):below(-1.5) * map.layout.taken:below(1), {}
    for _, route in ipairs(map.world.sea_routes) do
      for _, stretch in ipairs(route.points:resample(1.5):where(open)) do
        routes[#routes + 1] = stretch:length() > SHORTEST and stretch or nil
      end
      open:stamp(route.points, SHARED, 0)
    end
    draw(map.canvas, map, routes)
  end,
  legend = function(map)
    return has_routes(map.world)
        and entries.for_kind(map, "sea_route", function(pen)
          draw(pen.canvas, map, { line.new { -7, 0, 7, 0 } })
        end)
      or {}
  end,
}
