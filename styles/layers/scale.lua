-- The scale bar: under the cartouche, which keeps room for it, or else wherever it fits.
local fmap = require "fmap"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"
local room = require "lib.room"
local survey = require "lib.survey"

local LENGTH, DIVISIONS = 150, 5

return fmap.layer {
  name = "scale",
  priority = 55,
  options = { unit = "Leagues", per_map_unit = 2 / 3, draw = ornaments.scale_bar },
  place = function(map)
    return map.layout.kept.scale or room.claim_box(map, LENGTH + 30, 32, -survey.inset(map.world))
  end,
  paint = function(map, frame)
    if not frame then
      return
    end
    -- The bar is cut to a round number, so that it stays true at any size.
    local options = map.options
    local exact = LENGTH * frame.scale * options.per_map_unit / (map.world.zoom or 1) / DIVISIONS
    local magnitude = 10 ^ math.floor(math.log(exact, 10) + 1e-6)
    local step = math.floor(exact / magnitude * 2 + 1e-6) / 2 * magnitude
    local numbers = {}
    for division = 0, DIVISIONS do
      numbers[division + 1] = ("%g"):format(division * step)
    end
    Pen.new(map):at(frame, options.draw, LENGTH * step / exact, numbers, options.unit)
  end,
}
