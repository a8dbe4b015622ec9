-- Divides a page into the areas that its lines enclose, though the lines have gaps.
-- Every roomy spot grows until it meets a line or another. Those that meet mostly in the open are one area.
local flow, fmap = require "fmap.flow", require "fmap"
local masks = require "lib.pictures.masks"

local enclosures = {}

local ROOMS = { 45, 22, 10, 4 } -- the radii of roomy spots; a gap of up to twice the first is closed
local MOST_SPOTS, LINE_COST, MOSTLY_OPEN, STEP = 300, 3000, 0.3, 3

---@class Enclosure
---@field mask Grid
---@field borders table<integer, { length: number, open: number }> by the other's number
---@field edge number how much of the page's edge it has

local function roomy_spots(clearance)
  local spots, count = clearance * 0, 0
  for _, radius in ipairs(ROOMS) do
    local roomy = clearance:above(radius)
    local numbers, parts = (roomy - masks.parts_touching(roomy, spots:above(0))):components()
    spots, count = spots + numbers + numbers:above(0) * count, count + #parts
  end
  return spots, count
end

-- Narrows are slow to pass, so two spots meet in the gap between them and neither spills through it.
local function flooded(spots, clearance)
  local sources, numbers = {}, {}
  for _, ring in ipairs(spots:above(0):contours(0.9)) do
    for _, x, y in ring:each() do
      sources[#sources + 1], numbers[#numbers + 1] = { x, y }, spots:get(spots:cell_at(x, y))
    end
  end
  local _, owners = flow.cheapest(1 + (20 / (clearance + 0.7)) ^ 2 + clearance:equals(0) * LINE_COST, sources)
  return owners:lookup(numbers)
end

local function measured(numbers, number, clearance)
  local area = { mask = numbers:equals(number), borders = {}, edge = 0 }
  local width, height = numbers.cols * numbers.cell, numbers.rows * numbers.cell
  for _, ring in ipairs(area.mask:contours(0.1)) do -- which runs through the cells just outside
    for _, x, y in ring:each() do
      local other = math.floor(numbers:get(numbers:cell_at(x, y)))
      if other == number and math.min(x, y, width - x, height - y) < STEP then
        area.edge = area.edge + 1
      elseif other ~= number and other > 0 then
        local border = area.borders[other] or { length = 0, open = 0 }
        area.borders[other], border.length = border, border.length + 1
        border.open = border.open + (clearance:at(x, y) > STEP and 1 or 0)
      end
    end
  end
  return area
end

local function most_open(areas)
  local best, first, second = MOSTLY_OPEN, nil, nil
  for number, area in pairs(areas) do
    for other, border in pairs(area.borders) do
      local openness = border.open / (border.length + 2) -- the 2 keeps a mere touch from counting
      if openness > best then
        best, first, second = openness, number, other
      end
    end
  end
  return first, second
end

local function added(border, more)
  return { length = (border and border.length or 0) + more.length, open = (border and border.open or 0) + more.open }
end

local function merge(areas, kept, lost)
  local area, gone = areas[kept], areas[lost]
  area.mask, area.edge, areas[lost] = area.mask + gone.mask, area.edge + gone.edge, nil
  for other, border in pairs(gone.borders) do
    area.borders[other] = added(area.borders[other], border)
  end
  for _, other in pairs(areas) do
    if other.borders[lost] then
      other.borders[kept], other.borders[lost] = added(other.borders[kept], other.borders[lost]), nil
    end
  end
  area.borders[kept] = nil
end

---@param lines Grid a mask
---@return table<integer, Enclosure> areas none if the lines are too many to be coasts
function enclosures.find(lines)
  local clearance = lines:distance()
  local spots, count = roomy_spots(clearance)
  if count > MOST_SPOTS then
    fmap.warn(("the picture's lines part more than %d areas, so none is taken for a coast"):format(MOST_SPOTS))
    return {}
  elseif count < 2 then
    return {}
  end
  local numbers, areas = flooded(spots, clearance), {}
  for number = 1, count do
    areas[number] = measured(numbers, number, clearance)
  end
  for kept, lost in most_open, areas do
    merge(areas, kept, lost)
  end
  return areas
end

return enclosures
