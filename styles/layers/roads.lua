-- Roads as dashed lines, and a bridge wherever one crosses a river.
local fmap, line = require "fmap", require "fmap.line"
local crossings = require "symbols.crossings"
local entries = require "lib.legend_entries"
local fine = require "lib.fine"
local shapes = require "lib.shapes"
local steady = require "lib.steady"
local survey = require "lib.survey"

local LESSER = { trail = 0.72, lane = 0.66 } -- by kind, of a road's weight
local BRIDGE_ROOM = 5.5

local function draw_roads(canvas, map, stretches, weight)
  local options, size = map.options, weight * math.sqrt(map.world.fineness or 1)
  local ink = { color = map.palette.road, width = options.width * size }
  if options.dash <= 0 then
    return canvas:stroke(stretches, ink)
  end
  local dashes = {}
  for _, stretch in ipairs(stretches) do
    local parts = stretch:dashes(options.dash * size, options.gap * size)
    table.move(parts, 1, #parts, #dashes + 1, dashes)
  end
  canvas:stroke(dashes, fmap.merged(ink, { pressure = { 0.6, 1, 0.55 } }))
end

local function lines_of(world, weight)
  local lines = {}
  for _, road in ipairs(world.roads) do
    if (LESSER[road.kind] or 1) == weight then
      lines[#lines + 1] = road.points
    end
  end
  return lines
end

-- All but the fords. Where streams meet, one bridge serves for both.
local function bridges_of(map)
  local kept, fords, apart = {}, map.layout.kept.fords or {}, BRIDGE_ROOM * (map.world.fineness or 1)
  for _, bridge in ipairs(map.world.bridges) do
    local last = kept[#kept]
    if not (fords[bridge] or last and shapes.distance(last, bridge) < apart) then
      kept[#kept + 1] = bridge
    end
  end
  return kept
end

return fmap.layer {
  name = "roads",
  priority = 80,
  options = {
    dash = 3, -- 0 for an unbroken line
    gap = 2.1,
    width = 0.9,
    bridge = crossings.bridge,
  },
  place = function(map)
    map.layout:cross(lines_of(map.world, 1), 2 * (map.world.fineness or 1), 55)
    map.layout:cross(lines_of(map.world, LESSER.lane), 1.5, 30)
    for _, bridge in ipairs(map.world.bridges) do
      map.layout:claim({ bridge.x, bridge.y }, BRIDGE_ROOM * (map.world.fineness or 1))
    end
  end,
  paint = function(map)
    local unlettered = 1 - map.layout.lettering
    for _, weight in ipairs { LESSER.lane, LESSER.trail, 1 } do
      local lines = lines_of(map.world, weight)
      if lines[1] then
        draw_roads(map.canvas, map, survey.stretches(lines, unlettered), weight)
      end
    end
    local pen = fine.pen(map)
    for _, bridge in ipairs(bridges_of(map)) do
      local frame = { x = bridge.x, y = bridge.y, angle = bridge.angle, scale = map.world.fineness }
      steady.draw(map, pen, frame, map.options.bridge, bridge.span or 1, bridge.angle or 0)
    end
  end,
  legend = function(map)
    return entries.for_kind(map, "road", function(pen)
      draw_roads(pen.canvas, map, { line.new { -7, 0, 7, 0 } }, 1)
    end)
  end,
}
