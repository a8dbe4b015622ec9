-- Finds room on the page for ornaments and symbols.
local line = require "fmap.line"
local berths = require "lib.berths"
local survey = require "lib.survey"

local room = {}

---How far each spot is from the sea, a lake or a river's bank; negative in the water.
---@param world World
---@return Grid
function room.dryness(world)
  return survey.shore(world):min(survey.riverbanks(world))
end

---A cost grid that bars the frame, and some way inside it.
---@param map Map
---@param padding number
---@return Grid
function room.off_page(map, padding)
  return survey.inset(map.world):below(map.layout.margin + padding) * map.layout.BARRED
end

---1 where a symbol's foot would show inside the frame.
---@param map Map
---@return Grid
function room.in_frame(map)
  return survey.inset(map.world):above(map.layout.margin + 1)
end

---Higher toward the corners of the page.
---@param world World
---@return Grid
function room.outward(world)
  local xs, ys = world.page:coordinates()
  return (xs - world.width / 2):abs() + (ys - world.height / 2):abs()
end

local function claimed(map, frame, width, height)
  if frame then
    width, height = width * frame.scale, height * frame.scale
    map.layout:claim_area(line.box(frame.x - width / 2, frame.y - height / 2, width, height), 1)
  end
  return frame
end

---Claims the best place for a box: at sea if it fits there at any scale, else on land by the frame, else anywhere.
---@param map Map
---@param width number
---@param height number
---@param charm Grid a grid: higher where the box's centre would look better
---@param spared Grid? a cost grid with cells of 4, which bars more
---@return { x: number, y: number, scale: number }? frame for its centre
function room.claim_box(map, width, height, charm, spared)
  return claimed(map, berths.anywhere(map, width, height, charm, spared), width, height)
end

---The same for a box that must be at sea, and is better far from what is there already.
---@param map Map
---@param width number
---@param height number
---@param charm Grid
---@return { x: number, y: number, scale: number }?
function room.claim_open_water(map, width, height, charm)
  return claimed(map, berths.at_sea(map, width, height, charm), width, height)
end

---1 on the open page, falling toward each label, so that engraved lines leave it clear.
---@param map Map
---@param strength number? how far it falls; all the way by default
---@return Grid
function room.away_from_words(map, strength)
  return 1 - map.layout.lettering:blur(2.2):step(0.05, 0.5) * (strength or 1)
end

---Sorts symbols from the top of the page down, so that each hides those behind it.
---@generic T: { y: number }
---@param symbols T[]
---@return T[]
function room.back_to_front(symbols)
  local count, keys, unsorted = #symbols, {}, table.move(symbols, 1, #symbols, 1, {})
  for index, symbol in ipairs(symbols) do -- whole numbers sort several times as fast
    keys[index] = math.floor(symbol.y * 1e4) * count + index - 1
  end
  table.sort(keys)
  for index, key in ipairs(keys) do
    symbols[index] = unsorted[key % count + 1]
  end
  return symbols
end

return room
