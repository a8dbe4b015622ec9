-- The compass rose, on open water away from the other ornaments.
local fmap = require "fmap"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"
local placing = require "lib.placing"
local survey = require "lib.survey"
local wording = require "lib.wording"

return fmap.layer {
  name = "compass",
  priority = placing.priority(50),
  options = {
    size = 104,
    draw = ornaments.compass, -- drawn in a box 300 across
    at = false, -- { x, y } for its middle, or a part of the page such as "southwest"
  },
  place = function(map)
    local world, size = map.world, map.options.size
    local elbow_room = (-survey.shore(world)):min(survey.inset(world) - map.layout.margin):min(75)
    local apart = world.page:distance_to(map.layout.kept.ornaments or {}):min((-survey.shore(world)):max(0) + 40)
    return placing.claim(map, "compass", size * 0.92, size, elbow_room + apart:min(220) * 0.25)
  end,
  paint = function(map, frame)
    if frame then
      local function text(letter, font)
        return map.text(wording.say(letter), font)
      end
      local pen = Pen.new(fmap.merged(map, { text = text }))
      pen:at(fmap.merged(frame, { scale = frame.scale * map.options.size / 300 }), map.options.draw)
    end
  end,
}
