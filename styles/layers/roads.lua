-- Roads as dashed lines, and a bridge wherever one crosses a river.
local fmap = require "fmap"
local Pen = require "lib.pen"
local settlements = require "symbols.settlements"
local survey = require "lib.survey"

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
    local options, dashes, unlettered = map.options, {}, 1 - map.layout.lettering
    for _, road in ipairs(map.world.roads) do
      for _, stretch in ipairs(road.points:where(unlettered)) do
        local parts = options.dash > 0 and stretch:dashes(options.dash, options.gap) or { stretch }
        table.move(parts, 1, #parts, #dashes + 1, dashes)
      end
    end
    map.canvas:stroke(
      dashes,
      { color = map.palette.road, width = options.width, pressure = options.dash > 0 and { 0.6, 1, 0.55 } or 1 }
    )
    local pen = Pen.new(map)
    for _, bridge in ipairs(map.world.bridges) do
      pen:at({ x = bridge.x, y = bridge.y, angle = bridge.angle }, options.bridge, bridge.span or 1, bridge.angle or 0)
    end
  end,
}
