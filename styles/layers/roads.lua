-- Roads as dashed lines, and a bridge wherever one crosses a river.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local entries = require "lib.legend_entries"
local settlements = require "symbols.settlements"
local steady = require "lib.steady"
local survey = require "lib.survey"

local function draw_roads(canvas, map, stretches)
  local options, ink = map.options, { color = map.palette.road, width = map.options.width }
  if options.dash <= 0 then
    return canvas:stroke(stretches, ink)
  end
  local dashes = {}
  for _, stretch in ipairs(stretches) do
    local parts = stretch:dashes(options.dash, options.gap)
    table.move(parts, 1, #parts, #dashes + 1, dashes)
  end
  canvas:stroke(dashes, fmap.merged(ink, { pressure = { 0.6, 1, 0.55 } }))
end

return fmap.layer {
  name = "roads",
  priority = 80,
  options = {
    dash = 3, -- 0 for an unbroken line
    gap = 2.1,
    width = 0.9,
    bridge = settlements.bridge,
  },
  place = function(map)
    map.layout:cross(survey.lines_of(map.world.roads), 2, 55)
    for _, bridge in ipairs(map.world.bridges) do
      map.layout:claim({ bridge.x, bridge.y }, 4)
    end
  end,
  paint = function(map)
    draw_roads(map.canvas, map, survey.stretches(survey.lines_of(map.world.roads), 1 - map.layout.lettering))
    local pen = Pen.new(map)
    for _, bridge in ipairs(map.world.bridges) do
      local frame = { x = bridge.x, y = bridge.y, angle = bridge.angle }
      steady.draw(map, pen, frame, map.options.bridge, bridge.span or 1, bridge.angle or 0)
    end
  end,
  legend = function(map)
    return entries.for_kind(map, "road", function(pen)
      draw_roads(pen.canvas, map, { line.new { -7, 0, 7, 0 } })
    end)
  end,
}
