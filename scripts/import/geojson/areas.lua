-- Decides what the polygons are that do not say: land, islands, realms or provinces; and which holes are lakes.
local grid = require "fmap.grid"
local kinds = require "lib.description.kinds"
local properties = require "import.geojson.properties"

local areas = {}

local LEAST_BORDER = 5 -- cells that neighbours must share
local LARGEST_ISLAND, LEAST_LAKE, LARGEST_LAKE = 25000, 6, 40000
local WITHIN = 0.9 -- of an area lies in the one that holds it
local WINDOW_CELLS = 60
local NAMED_KINDS = { lake = true, forest = true, marsh = true, desert = true, range = true, hills = true }

---@param rings Line[]
---@return number
function areas.size(rings)
  local size = 0
  for _, ring in ipairs(rings) do
    size = size + ring:area()
  end
  return size
end

---A small grid round the largest of some rings: quick for many areas, and fine enough for a tiny one.
---@param rings Line[]
---@param field Grid
---@return Grid inside a mask
---@return Grid values the field's there
---@return number left
---@return number top
function areas.window(rings, field)
  local largest, moved = rings[1], {}
  for _, ring in ipairs(rings) do
    largest = ring:area() > largest:area() and ring or largest
  end
  local left, top, right, bottom = largest:bounds()
  local cell = math.max(right - left, bottom - top, 1) / WINDOW_CELLS
  for index, ring in ipairs(rings) do
    moved[index] = ring:move { x = -left, y = -top }
  end
  local inside = grid.new({ cols = WINDOW_CELLS, rows = WINDOW_CELLS, cell = cell }):fill(moved)
  local xs, ys = inside:coordinates()
  return inside, field:pick(xs + left, ys + top), left, top
end

local function share_on(rings, mask)
  local inside, values = areas.window(rings, mask)
  return values:min(1):mean(inside) or 0
end

local function blank(page)
  return grid.new { cols = math.ceil(page.width), rows = math.ceil(page.height) }
end

local function any_touch(shapes, page)
  local owners, shared = blank(page), 0
  for number, shape in ipairs(shapes) do
    owners:fill(shape.rings, number)
  end
  for _, beside in ipairs(shapes[2] and { owners:resample { x = 1 }, owners:resample { y = 1 } } or {}) do
    shared = shared + (owners:min(beside):above(0.5) * (owners - beside):abs():above(0.5)):mean()
  end
  return shared * owners.cols * owners.rows >= LEAST_BORDER
end

-- Those that lie in no larger one, and those that do.
local function by_level(shapes, page)
  local outer, inner, covered, sizes = {}, {}, blank(page), {}
  for _, shape in ipairs(shapes) do
    sizes[shape] = areas.size(shape.rings)
  end
  table.sort(shapes, function(a, b)
    return sizes[a] > sizes[b]
  end)
  for _, shape in ipairs(shapes) do
    local is_within = sizes[shape] > LEAST_LAKE and share_on(shape.rings, covered) > WITHIN
    table.insert(is_within and inner or outer, shape)
    covered:fill(shape.rings)
  end
  return outer, inner
end

local function give_kinds(shapes, page)
  local unsure, named, has_realms = {}, {}, kinds.only(shapes, "realm")[1] ~= nil
  for _, shape in ipairs(shapes) do
    local is_ground = not shape.kind or shape.kind == "division" or shape.kind == "land" or shape.kind == "realm"
    unsure[#unsure + 1] = shape.rings and is_ground and not page.is_own and shape or nil
    shape.kind = shape.kind or shape.rings and "division"
  end
  local outer, inner = by_level(unsure, page)
  for _, shape in ipairs(kinds.only(outer, "division")) do
    named[#named + 1] = shape.name and shape
  end
  local are_realms = any_touch(named, page) or kinds.only(outer, "realm")[1] ~= nil
  for _, shape in ipairs(kinds.only(outer, "division")) do
    shape.kind = shape.name and are_realms and "realm" or "land"
    has_realms = has_realms or shape.kind == "realm"
  end
  for _, shape in ipairs(kinds.only(inner, "division")) do
    local by_name = properties.kind_in(shape.name, "area")
    shape.kind = NAMED_KINDS[by_name] and by_name or shape.name and (has_realms and "province" or "realm") or "land"
  end
  for _, shape in ipairs(kinds.only(shapes, "land", "division")) do
    shape.kind = shape.name and areas.size(shape.rings) < LARGEST_ISLAND and "island" or "land"
  end
  return outer
end

-- A hole that holds other land is an enclave, or an inland sea with its islands.
local function add_lakes(shapes, land, page)
  local covered = blank(page)
  for _, area in ipairs(table.move(land, 1, #land, #kinds.only(shapes, "lake") + 1, kinds.only(shapes, "lake"))) do
    covered:fill(area.rings)
  end
  for _, area in ipairs(land) do
    for _, ring in ipairs(area.rings) do
      local size = -ring:area()
      if size > LEAST_LAKE and size < LARGEST_LAKE and share_on({ ring }, covered) < 1 - WITHIN then
        table.insert(
          shapes,
          { kind = "lake", title = "a lake in " .. area.title, values = {}, rings = { ring:reverse() } }
        )
      end
    end
  end
end

---Gives every area a kind, and adds the lakes.
---@param shapes GeoShape[] which are changed
---@param page GeoPlane
---@return GeoShape[] land those that the land is made of
function areas.sort_out(shapes, page)
  local outer, land = give_kinds(shapes, page), {}
  local has_coast = page.is_own or kinds.only(outer, "land")[1] and not kinds.only(outer, "realm")[1]
  for _, shape in ipairs(shapes) do
    local is_political = shape.kind == "realm" or shape.kind == "province"
    local is_land = shape.kind == "land" or shape.kind == "island" and not page.is_own or is_political and not has_coast
    land[#land + 1] = shape.rings and is_land and shape or nil
  end
  if not page.is_own then
    add_lakes(shapes, land, page)
  end
  return land
end

return areas
