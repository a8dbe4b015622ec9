-- The title, a true scale, and the outline of the topmost world for the inset.
local fmap = require "fmap"
local forms = require "data.name_forms"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local GREATNESS = { city = 900, town = 600, castle = 450 } -- how much farther from the middle each may be
local INSET_GAP, LEAST_IN_INSET = 6, 120

local function in_form(form, word)
  return (form:gsub("{word}", { ["{word}"] = word }))
end

local function chief_place(world, unless)
  local middle, best, most = { x = world.width / 2, y = world.height / 2 }, nil, -math.huge
  for _, place in ipairs(survey.known_places(world)) do
    local score = (GREATNESS[place.kind] or 0) - shapes.distance(place, middle) * 1.4
    if place.name and score > most and not unless:find(place.name, 1, true) then
      best, most = place, score
    end
  end
  return best
end

local function title_of(world, random)
  local subject, above = world.zooming.subject, world.zooming.parent.title or ""
  if subject and subject.name and not subject.secret and subject.name ~= above then
    return subject.name
  end
  local place = chief_place(world, above)
  if place then
    return in_form(random:fork(place.id):pick(forms.window), place.name)
  end
  return in_form(forms.wilds[1], above:match "%S+$" or "")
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
  inset.shores, inset.rivers = outlines_of(survey.rings_of(parent.land), INSET_GAP * 5), outlines_of(rivers, LEAST_IN_INSET)
  return inset
end

return fmap.pass {
  name = "heading",
  needs = { "zooming", "places" },
  gives = { "title", "subtitle", "inset", "scale" },
  run = function(world, _, random)
    local inset, scale = inset_of(world.zooming.parent), fmap.merged(world.scale)
    scale.assumed = nil
    local subtitle = inset.title and in_form(forms.part[1], inset.title) or ""
    return { title = title_of(world, random), subtitle = subtitle, inset = inset, scale = scale }
  end,
}
