-- The borders between realms: a dotted line on a band of colour.
local fmap, line = require "fmap", require "fmap.line"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local function draw_borders(canvas, map, bands, dotted)
  canvas:stroke(bands, { color = map.palette.frontier, width = map.options.band, alpha = map.options.alpha })
  for _, border in ipairs(dotted) do
    canvas:stroke(border:dashes(1.4, 1.6), { color = map.palette.frontier, width = 0.55 })
  end
end

local function borders_of(world)
  if (world.realms[1] or {}).bordered then
    return require "lib.shared_borders"(world, world.realms)
  end
  local lines, open = {}, survey.shore(world):above(0.5) * survey.inset(world):above(8)
  for _, realm in ipairs(world.realms) do
    for _, ring in ipairs(realm.rings) do
      for _, stretch in ipairs(ring:resample(1.5):where(open)) do
        if stretch:length() > 12 then
          lines[#lines + 1] = stretch
        end
      end
    end
    open:stamp(realm.rings, 7, 0) -- so that the realm across the border does not draw it again
  end
  return lines
end

return fmap.layer {
  name = "frontiers",
  options = { band = 3.6, alpha = 0.2 },
  paint = function(map)
    local lines = borders_of(map.world)
    draw_borders(map.canvas, map, lines, survey.stretches(lines, 1 - map.layout.lettering))
  end,
  legend = function(map)
    local sample = { line.new { -5.5, 0, 5.5, 0 } }
    return entries.for_kind(map, "realm", function(pen)
      draw_borders(pen.canvas, map, sample, sample)
    end, 2)
  end,
}
