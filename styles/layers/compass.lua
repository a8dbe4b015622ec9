-- The compass rose, on open water away from the other ornaments.
local fmap = require "fmap"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"
local room = require "lib.room"
local survey = require "lib.survey"

return fmap.layer {
  name = "compass",
  priority = 50,
  options = { size = 104, draw = ornaments.compass }, -- the symbol is drawn in a box 300 across
  place = function(map)
    local world, size = map.world, map.options.size
    local elbow_room = (-survey.shore(world)):min(survey.inset(world) - map.layout.margin):min(75)
    return room.claim_box(map, size * 0.92, size, elbow_room + map.layout:clearance():min(220) * 0.25)
  end,
  paint = function(map, frame)
    if frame then
      Pen.new(map):at(fmap.merged(frame, { scale = frame.scale * map.options.size / 300 }), map.options.draw)
    end
  end,
}
