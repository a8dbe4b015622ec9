-- The borders between provinces, in fine dots, where the page has room for them.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local OFF_FRONTIER = 1.5

local function shown(map)
  local world = map.world
  if type(world.provinces) ~= "table" or not world.provinces[1] or not private.kinds(world).province then
    return false
  end
  for _, province in ipairs(world.provinces) do
    if province.seat and not map.options.invented then
      return false
    end
  end
  local least = map.options.narrowest * (world.fineness or 1)
  return survey.land(world):mean() * world.width * world.height / #world.provinces >= least * least
end

local function draw(canvas, map, borders)
  local dots, fineness = {}, map.world.fineness or 1
  for _, border in ipairs(borders) do
    local parts = border:dashes(0.5 * fineness, 1.3 * fineness)
    table.move(parts, 1, #parts, #dots + 1, dots)
  end
  canvas:stroke(dots, { color = map.palette.frontier, width = map.options.width * fineness, alpha = map.options.alpha })
end

return fmap.layer {
  name = "provinces",
  options = {
    narrowest = 55, -- provinces that are narrower on average are not drawn
    invented = false, -- also those that fmap made, which are only clutter among drawn peaks and trees
    width = 0.65,
    alpha = 0.6,
  },
  paint = function(map)
    if shown(map) then
      local borders = require "lib.shared_borders"(map.world, map.world.provinces, map.world.realms)
      local from_frontiers = map.world.page:distance_to(survey.rings_of(map.world.realms))
      borders = survey.stretches(borders, from_frontiers, OFF_FRONTIER)
      draw(map.canvas, map, survey.stretches(borders, 1 - map.layout.lettering))
    end
  end,
  legend = function(map)
    return shown(map)
        and entries.for_kind(map, "province", function(pen)
          draw(pen.canvas, map, { line.new { -7, 0, 7, 0 } })
        end)
      or {}
  end,
}
