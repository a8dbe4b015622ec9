-- Roads as dashed lines, and a bridge wherever one crosses a river.
local fmap = require "fmap"
local Pen = require "lib.pen"
local settlements = require "symbols.settlements"
local survey = require "lib.survey"

return fmap.layer {
  name = "roads",
  priority = 80,
  options = { dash = 3, gap = 2.1, width = 0.9 },
  place = function(map)
    map.layout:cross(survey.lines_of(map.world.roads), 2, 55)
    for _, bridge in ipairs(map.world.bridges) do
      map.layout:claim({ bridge.x, bridge.y }, 4)
    end
  end,
  paint = function(map)
    local options, dashes = map.options, {}
    for _, road in ipairs(map.world.roads) do
      for _, dash in ipairs(road.points:dashes(options.dash, options.gap)) do
        dashes[#dashes + 1] = map.layout.lettering:along(dash) < 0.5 and dash or nil
      end
    end
    map.canvas:stroke(dashes, { color = map.palette.road, width = options.width, pressure = { 0.6, 1, 0.55 } })
    local pen = Pen.new(map)
    for _, bridge in ipairs(map.world.bridges) do
      pen:at({ x = bridge.x, y = bridge.y, angle = bridge.angle }, settlements.bridge, bridge.span or 1)
    end
  end,
}
