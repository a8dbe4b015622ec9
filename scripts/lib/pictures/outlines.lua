-- The land that a drawing's lines enclose. Across a line from the sea is land, and a loop within that is a lake.
local enclosures = require "lib.pictures.enclosures"
local masks = require "lib.pictures.masks"
local shapes = require "lib.shapes"
local writing = require "lib.pictures.writing"

local outlines = {}

local FAINTEST, LEAST_INK = 0.055, 150 -- a line's depth below the paper's white; the area of all the lines
local LEAST_LAND, LEAST_ISLAND, LEAST_LAKE = 1500, 220, 250
local ENOUGH = 0.08 -- of the page: less land may be only what was inked over, such as a compass
local BOX, FRAME = 0.95, 0.88 -- of their bounds that they fill; a photograph skews a frame

local function size_of(mask)
  return mask:mean() * mask.cols * mask.rows * mask.cell * mask.cell
end

local function fill_of(ring)
  local left, top, right, bottom = ring:bounds()
  return math.abs(ring:area()) / ((right - left) * (bottom - top))
end

local function greatest(areas, measure)
  local best, most = nil, 0
  for number, area in pairs(areas) do
    local amount = measure(area)
    if amount > most then
      best, most = number, amount
    end
  end
  return best, most
end

local function edge_of(area)
  return area.edge
end

-- The map's real edge is a frame, if one is drawn round it. What lies outside is dropped.
local function drop_margin(areas)
  local outer = greatest(areas, edge_of)
  local inside = outer and shapes.areas(1 - areas[outer].mask, 0.5)[1]
  local ring = inside and inside.rings[1]
  local count, at_edge = 0, 0
  for _, area in pairs(areas) do
    count, at_edge = count + 1, at_edge + math.min(area.edge, 1)
  end
  local is_frame = ring and at_edge == 1 and fill_of(ring) > FRAME and ring:area() > size_of(areas[outer].mask) * 1.2
  if is_frame and count > 2 then -- or else the frame is all that there is
    for _, area in pairs(areas) do
      area.edge, area.borders[outer] = area.borders[outer] and area.borders[outer].length or 0, nil
    end
    areas[outer] = nil
  end
end

-- Blue says where the sea is. Without it, the sea has most of the edge.
local function mark_seas(areas, paint)
  local found, whole_edge = false, 0
  for _, area in pairs(areas) do
    whole_edge = whole_edge + area.edge
    if paint.water:mean(area.mask) > (area.edge > 0 and 0.1 or 0.5) then
      area.kind, found = "water", found or area.edge > 0
    end
  end
  local outer, edge = greatest(areas, edge_of)
  if not found and edge > whole_edge / 4 and paint.land:mean(areas[outer].mask) < 0.7 then
    areas[outer].kind, found = "water", true
  end
  return found
end

-- A lake lies within one land. A realm or a valley has several neighbours, or is too large.
local function is_lake(area, areas)
  local length = 0
  for _, border in pairs(area.borders) do
    length = length + border.length
  end
  local shore, longest = greatest(area.borders, function(border)
    return border.length
  end)
  return longest > length * 0.5 and area.size > LEAST_LAKE and area.size < areas[shore].size / 3
end

local function beside(areas, kind, within)
  local found = {}
  for _, area in pairs(areas) do
    for other, border in pairs(area.kind and {} or area.borders) do
      if areas[other].kind == kind and border.length > within then
        found[#found + 1] = area
        break
      end
    end
  end
  return found
end

local function mark_lands(areas, paint)
  repeat
    local shores = beside(areas, "water", 3)
    for _, area in ipairs(shores) do
      area.kind = "land"
    end
    local inner = beside(areas, "land", 0)
    for _, area in ipairs(inner) do
      area.kind = is_lake(area, areas) and paint.land:mean(area.mask) < 0.2 and "water" or "land"
    end
  until not (shores[1] or inner[1])
end

local function land_within(lines, paint)
  local areas, land = enclosures.find(lines), lines * 0
  drop_margin(areas)
  for _, area in pairs(areas) do
    area.size = size_of(area.mask)
  end
  if not mark_seas(areas, paint) then
    return nil
  end
  mark_lands(areas, paint)
  local _, mainland = greatest(areas, function(area)
    return area.kind == "land" and area.size or 0
  end)
  for _, area in pairs(areas) do
    local may_be_title = area.kind == "land" and area.size < mainland / 4 and area.edge == 0
    if area.kind == "land" and not (may_be_title and fill_of(shapes.areas(area.mask, 0.5)[1].rings[1]) > BOX) then
      land = land + area.mask
    end
  end
  local holds_the_paint = size_of(paint.land) < LEAST_LAND or land:mean(paint.land) > 0.5
  return size_of(land) > LEAST_LAND and holds_the_paint and shapes.without_specks(land, LEAST_ISLAND) or nil
end

---How much darker each spot of a thin line is than what lies beside it.
---@param picture { red: Grid, green: Grid, blue: Grid }
---@return Grid
function outlines.depth(picture)
  local light = (picture.red * 0.3 + picture.green * 0.55 + picture.blue * 0.15):blur(0.6)
  return masks.without_grooves(light) - light
end

---Bold lines are tried before faint ones, which may be the paper's ruling, and blue ones, which may be rivers, last.
---@param depth Grid from `outlines.depth`
---@param blue Grid a mask like it
---@param paint { land: Grid, water: Grid, black: Grid, bare: Grid } masks on the page
---@return Grid? land
---@return Grid? ink a mask of the pen's lines, which are no paint
function outlines.land(depth, blue, paint)
  local on_paper = masks.grown(paint.bare, 12)
  local bold = math.max((depth:quantile(0.9, depth:above(FAINTEST)) or 0) * 0.45, FAINTEST)
  local not_blue = depth * (1 - masks.grown(blue, 2))
  local found, ink
  for _, try in ipairs { { not_blue, bold }, { not_blue, FAINTEST }, { depth, bold }, { depth, FAINTEST } } do
    local lines = try[1]:above(try[2]):resample({ like = on_paper }):above(0.1):max(paint.black) * on_paper
    local land = size_of(lines) > LEAST_INK and land_within(writing.erased(lines), paint)
    if land and not (found and land:mean() < found:mean() * 3) then
      local is_blue_pen, on_shores = try[1] == depth, masks.grown(land, 7) * masks.grown(1 - land, 7)
      found, ink = land, masks.grown(is_blue_pen and lines or lines * on_shores, land.cell)
    end
    if found and found:mean() > ENOUGH then
      break
    end
  end
  return found, ink
end

return outlines
