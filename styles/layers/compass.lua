-- The compass rose, on open water away from the other ornaments, or else on a medallion.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"
local placing = require "lib.placing"
local survey = require "lib.survey"
local wording = require "lib.wording"

local CELL = 4 -- of the search for its place
local MEDALLION = 1.08 -- of the rose's size

local function draw_medallion(pen, radius)
  pen:solid(line.ellipse(0, 0, radius), { weight = 1.3 })
  pen:outline(line.ellipse(0, 0, radius - 2), 0.6)
end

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
    local offshore = (-survey.coast(world):resample { cell = CELL }):max(0)
    local elbow_room = offshore:min(survey.inset(world):resample { like = offshore } - map.layout.margin):min(75)
    local apart = offshore:distance_to(map.layout.kept.ornaments or {}):min(offshore * 3 + 40)
    local rose = { ornament = "compass", title = "Compass", is_round = true }
    rose.width, rose.height = size * MEDALLION, size * MEDALLION
    return placing.claim(map, rose, elbow_room + apart:min(220) * 0.25)
  end,
  paint = function(map, frame)
    if not frame then
      return
    end
    local function text(letter, font)
      return map.text(wording.say(letter), font)
    end
    local pen, size = Pen.new(fmap.merged(map, { text = text })), map.options.size
    if placing.is_on_land(map, frame, size * 0.8, size * 0.8) then
      pen:at(frame, draw_medallion, size * MEDALLION / 2)
    end
    pen:at(fmap.merged(frame, { scale = frame.scale * size / 300 }), map.options.draw)
  end,
}
