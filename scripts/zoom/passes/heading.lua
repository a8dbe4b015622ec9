-- The title, a true scale, and the outline of the topmost world for the inset.
local fmap = require "fmap"
local forms = require("lib.wording").forms
local shapes = require "lib.shapes"
local survey = require "lib.survey"
local worded = require "lib.worded"

local GREATNESS = { city = 900, town = 600, castle = 450 } -- how much farther from the middle each may be
local SMALLER_UNITS = { -- for the scale bar, below so many kilometres to a map unit
  leagues = { unit = "miles", below = 0.04 },
  miles = { unit = "feet", below = 0.006 },
  km = { unit = "metres", below = 0.006 },
}
local INSET_GAP, LEAST_IN_INSET = 6, 120

local function chief_place(world)
  local middle, best, most = { x = world.width / 2, y = world.height / 2 }, nil, -math.huge
  for _, place in ipairs(survey.known_places(world)) do
    local score = (GREATNESS[place.kind] or 0) - shapes.distance(place, middle) * 1.4
    if place.name and score > most then
      best, most = place, score
    end
  end
  return best
end

-- The forms go from the widest to the closest, and a zoom of a zoom takes the next.
local function title_of(world)
  local subject, above = world.zooming.subject or {}, world.zooming.parent.title or ""
  local name = not subject.secret and subject.name or (chief_place(world) or {}).name
  if not name then
    return worded(
      forms.wilds[world.land[1] and 1 or #forms.wilds],
      (world.zooming.parent.inset or world.zooming.parent).title or ""
    )
  elseif name == subject.name and name ~= above then
    return name
  end
  for index, form in ipairs(forms.window) do
    if worded(form, name) == above then
      return worded(forms.window[index % #forms.window + 1], name)
    end
  end
  return worded(forms.window[1], name)
end

local function scale_of(world)
  local scale = fmap.merged(world.scale)
  while SMALLER_UNITS[scale.unit] and scale.km_per_unit < SMALLER_UNITS[scale.unit].below do
    scale.unit = SMALLER_UNITS[scale.unit].unit
  end
  scale.assumed = nil
  return scale
end

-- Plain numbers, which no close-up moves.
local function outlines_of(lines, least)
  local outlines = {}
  for _, whole in ipairs(lines) do
    if whole:length() > least then
      local numbers = {}
      for index, x, y in whole:resample(INSET_GAP):each() do
        numbers[2 * index - 1], numbers[2 * index] = math.floor(x + 0.5), math.floor(y + 0.5)
      end
      outlines[#outlines + 1] = numbers
    end
  end
  return outlines
end

local function inset_of(parent)
  if type(parent.inset) == "table" and parent.inset.shores then
    return parent.inset
  end
  local inset, rivers = { title = parent.title, width = parent.width, height = parent.height }, {}
  for _, river in ipairs(parent.rivers) do
    rivers[#rivers + 1] = not river.secret and river.widths[#river.widths] > 2 and river.points or nil
  end
  inset.shores, inset.rivers =
    outlines_of(survey.rings_of(parent.land), INSET_GAP * 5), outlines_of(rivers, LEAST_IN_INSET)
  return inset
end

return fmap.pass {
  name = "heading",
  needs = { "zooming", "places", "land" },
  gives = { "title", "subtitle", "inset", "scale" },
  run = function(world)
    local inset = inset_of(world.zooming.parent)
    local subtitle = inset.title and worded(forms.part[1], inset.title) or ""
    return { title = title_of(world), subtitle = subtitle, inset = inset, scale = scale_of(world) }
  end,
}
