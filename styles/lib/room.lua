-- Finds room on the page for ornaments and symbols.
local line, noise, raster = require "fmap.line", require "fmap.noise", require "fmap.raster"
local survey = require "lib.survey"

local room = {}

local CELL = 4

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

-- What an ornament would spoil: little on open water, more on land, and most across a coast.
local function spoiling(map)
  local world = map.world
  local shore = survey.shore(world):resample { cell = CELL }
  local peaks = world.elevation and world.elevation:resample({ like = shore }):step(0.2, 0.5) * 30 or 0
  local taken = (map.layout.taken + room.off_page(map, 6)):resample({ like = shore }):above(0) * map.layout.BARRED
  local bars = { open = shore:above(-5) * map.layout.BARRED, inland = shore:abs():below(5) * map.layout.BARRED }
  bars.open:stamp(map.layout.kept.sea_routes or {}, CELL, map.layout.BARRED)
  return bars, taken + peaks + shore:curve { { -40, 0 }, { -5, 5 }, { 0, 60 }, { 6, 20 } }
end

local function claim_first(map, width, height, charm, tries, spared)
  local bars, cost = spoiling(map)
  cost = spared and cost + spared or cost
  local largest = math.min(1, math.sqrt(map.world.width * map.world.height / 650000))
  local free, clearances, seed = cost:below(map.layout.BARRED), {}, map.random:integer(0, 1e9)
  for _, try in ipairs(tries) do
    local scale, bar = largest * try[1], bars[try[2]]
    clearances[bar or free] = clearances[bar or free] or (1 - (bar and free * bar:below(1) or free)):distance()
    local within = clearances[bar or free]:above(height * scale / 2)
    local spots = noise.scatter { within = within, first = charm, gap = 5, step = 6, limit = 1500, seed = seed }
    local search =
      { costs = { cost, bar }, length = width * scale, height = height * scale, around = spots, patience = 5 }
    search.tries = math.max(#spots, 1)
    local strip = raster.fit(search)
    if strip then
      local x, y = strip:at(strip:length() / 2)
      map.layout:claim_area(line.box(x - width * scale / 2, y - height * scale / 2, width * scale, height * scale), 1)
      return { x = x, y = y, scale = scale }
    end
  end
end

local ANYWHERE = {
  { 1, "open" },
  { 0.85, "open" },
  { 0.7, "open" },
  { 0.8, "inland" },
  { 0.6, "inland" },
  { 0.55, "open" },
  { 0.45, "inland" },
  { 0.45 },
}

---Claims the best place for a box: on open water if it fits there at any of the scales, else on land, else anywhere.
---@param map Map
---@param width number
---@param height number
---@param charm Grid a grid: higher where the box's centre would look better
---@param spared Grid? a cost grid with cells of 4, which bars more
---@return { x: number, y: number, scale: number }? frame for its centre
function room.claim_box(map, width, height, charm, spared)
  return claim_first(map, width, height, charm, ANYWHERE, spared)
end

---The same for a box that must be on open water, and is better far from what is there already.
---@param map Map
---@param width number
---@param height number
---@param charm Grid
---@return { x: number, y: number, scale: number }?
function room.claim_open_water(map, width, height, charm)
  local taken = (map.layout.taken + room.off_page(map, 0)):resample({ cell = CELL }):above(0)
  return claim_first(
    map,
    width,
    height,
    charm:resample { like = taken } + taken:distance():min(90),
    { { 1, "open" }, { 0.8, "open" } }
  )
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
