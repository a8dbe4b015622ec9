-- Canals: even cuts between two banks, with a lock gate now and then.
local fmap, line = require "fmap", require "fmap.line"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local function draw_cuts(canvas, map, cuts)
  canvas:stroke(cuts, { color = map.palette.ink, width = map.options.width })
  canvas:stroke(cuts, { color = map.palette.shallows, width = map.options.width * 0.48 })
end

return fmap.layer {
  name = "canals",
  priority = 80,
  options = { width = 3, locks = 34 },
  place = function(map)
    map.layout:cross(survey.lines_of(map.world.canals), 3, 420) -- as dear to cross as a river
  end,
  paint = function(map)
    local canvas, palette, width, gates = map.canvas, map.palette, map.options.width, {}
    local cuts = survey.stretches(survey.lines_of(map.world.canals), 1 - map.layout.lettering)
    for _, cut in ipairs(cuts) do
      for along = map.options.locks, cut:length() - 10, map.options.locks do
        local x, y, dx, dy = cut:at(along)
        gates[#gates + 1] =
          line.new({ -1.2, -width, 0.6, 0, -1.2, width }):move { x = x, y = y, angle = math.atan(dy, dx) }
      end
    end
    draw_cuts(canvas, map, cuts)
    canvas:stroke(gates, { color = palette.ink, width = 0.75 })
  end,
  legend = function(map)
    return entries.for_kind(map, "canal", function(pen)
      draw_cuts(pen.canvas, map, { -6, 0, 6, 0 })
    end)
  end,
}
