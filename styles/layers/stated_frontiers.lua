-- The borders of realms that are `bordered`, in a style that draws no others: dots on a thin wash.
local fmap, line = require "fmap", require "fmap.line"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local function bordered(world)
  local realms = {}
  for _, realm in ipairs(world.realms) do
    realms[#realms + 1] = realm.bordered and realm or nil
  end
  return realms
end

local function draw(canvas, map, borders)
  local options, fineness, dots = map.options, map.world.fineness or 1, {}
  canvas:stroke(borders, { color = map.palette.frontier, width = options.band * fineness, alpha = options.alpha })
  for _, border in ipairs(borders) do
    local parts = border:dashes(0.35 * fineness, 2.3 * fineness)
    table.move(parts, 1, #parts, #dots + 1, dots)
  end
  canvas:stroke(dots, { color = map.palette.ink, width = options.width * fineness })
end

return fmap.layer {
  name = "frontiers",
  options = { band = 4.6, alpha = 0.22, width = 1.1 },
  priority = 80,
  place = function(map)
    local realms = bordered(map.world)
    if realms[1] then
      local borders = require "lib.shared_borders"(map.world, realms)
      map.layout:cross(borders, 1.2, 30)
      return borders
    end
  end,
  paint = function(map, borders)
    if borders then
      draw(map.canvas, map, survey.stretches(borders, 1 - map.layout.lettering))
    end
  end,
  legend = function(map)
    local sample = { line.new { -5.5, 0, 5.5, 0 } }
    return bordered(map.world)[1]
        and entries.for_kind(map, "realm", function(pen)
          draw(pen.canvas, map, sample)
        end)
      or {}
  end,
}
