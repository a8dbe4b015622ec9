-- Water that land surrounds is a lake, unless it is as large as a sea.
local fmap = require "fmap"
local masks = require "lib.pictures.masks"
local shapes = require "lib.shapes"

local ponds = {}

local LEAST_AREA, MOST_AREA, MOST = 110, 30000, 60
local LEAST_BANK = 7 -- nearer to the sea than this, it is a lagoon

local function largest(mask)
  local _, parts = mask:components()
  if #parts <= MOST then
    return mask
  end
  fmap.warn(("the picture has more than %d lakes: the smallest are drawn as arms of the sea"):format(MOST))
  table.sort(parts, function(a, b)
    return a.area > b.area
  end)
  return shapes.without_specks(mask, parts[MOST + 1].area + 1)
end

---The parts of the water that are lakes.
---@param water Grid
---@return Grid
function ponds.among(water)
  local enclosed = masks.parts_where(water, function(part)
    return part.area < MOST_AREA and not masks.at_edge(part, water)
  end)
  local found = shapes.without_specks(enclosed, LEAST_AREA)
  if not masks.any(found) then
    return found
  end
  return largest(found - masks.parts_touching(found, masks.grown(water - enclosed, LEAST_BANK)))
end

---Each lake, as an entry of `painted_marks`.
---@param lakes Grid
---@return { kind: string, rings: Line[] }[]
function ponds.marks(lakes)
  local marks = {}
  for _, area in ipairs(shapes.areas(lakes:blur(lakes.cell), 0.4)) do
    if area.rings[1]:area() > LEAST_AREA / 2 then
      marks[#marks + 1] = { kind = "lake", rings = area.rings }
    end
  end
  return marks
end

return ponds
