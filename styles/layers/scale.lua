-- The scale bar: under the cartouche, which keeps room for it, or else wherever it fits.
local fmap, private = require "fmap", require "fmap.private"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"
local placing = require "lib.placing"
local signs = require "symbols.signs"
local wording = require "lib.wording"

local LENGTH, DIVISIONS = 150, 5
local PANEL_ENDS, PANEL_HEIGHT = 38, 36 -- on land
local BAR = { ornament = "scale", title = "Scale bar", width = LENGTH + PANEL_ENDS, height = PANEL_HEIGHT }
local NEARLY = 1e-3 -- a saved scale is rounded
local UNITS = { miles = "Miles", km = "Kilometres", leagues = "Leagues", metres = "Metres", feet = "Feet" }

local function unit_and_rate(world, options)
  local zoom = world.zoom or 1
  if not private.has_scale(world) then
    return options.unit or UNITS.leagues, (options.per_map_unit or 2 / 3) / zoom
  end
  local unit, rate = UNITS[world.scale.unit], private.per_map_unit(world.scale)
  if not world.scale.assumed then
    return unit, rate
  end
  for key, word in pairs(UNITS) do
    if key == tostring(options.unit):lower() or word:lower() == tostring(options.unit):lower() then
      rate = private.per_map_unit(fmap.merged(world.scale, { unit = key }))
    end
  end
  return options.unit or unit, options.per_map_unit and options.per_map_unit / zoom or rate
end

-- A press keeps letters from shrinking with the bar, so there may be room only for those at its ends.
local function numbers_for(map, step, room)
  local numbers, is_crowded = {}, false
  for division = 0, DIVISIONS do
    local number = ("%.10g"):format(division * step)
    numbers[division + 1] = number
    is_crowded = is_crowded or map.smallest_text and map.text(number, { size = map.smallest_text }).width > room * 0.7
  end
  for index = 2, is_crowded and DIVISIONS or 0 do
    numbers[index] = ""
  end
  return numbers
end

return fmap.layer {
  name = "scale",
  priority = placing.priority(55),
  options = {
    draw = ornaments.scale_bar,
    at = false, -- { x, y } for its middle, or a part of the page such as "southwest"
    unit = false, -- a word, and how many of them lie in a map unit, for a world that was given no `across`
    per_map_unit = false,
  },
  place = function(map)
    return placing.claim_scale(map, BAR)
  end,
  paint = function(map, frame)
    if not frame then
      return
    end
    -- The bar is cut to a round number, so that it stays true at any size.
    local unit, rate = unit_and_rate(map.world, map.options)
    local exact = LENGTH * frame.scale * rate / DIVISIONS
    local magnitude = 10 ^ math.floor(math.log(exact * (1 + NEARLY), 10))
    local parts = exact < 5 * magnitude and 2 or 1
    local step = math.floor(exact * (1 + NEARLY) / magnitude * parts) / parts * magnitude
    local pen, length = Pen.new(map), LENGTH * step / exact
    local numbers = numbers_for(map, step, length * frame.scale / DIVISIONS)
    if placing.is_on_land(map, frame, length, PANEL_HEIGHT / 2) then
      pen:at(frame, signs.panel, length + PANEL_ENDS, PANEL_HEIGHT)
    end
    pen:at(frame, map.options.draw, length, numbers, wording.say(unit))
  end,
}
