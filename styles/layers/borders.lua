-- The borders between realms, as a chain of marks that no river or road has. In a style its name is `frontiers`.
local fmap, line = require "fmap", require "fmap.line"
local entries = require "lib.legend_entries"
local survey = require "lib.survey"

local SHORTEST = 12
local APART = 7 -- the outlines of two invented realms lie within this of each other
local OFF_EDGE = 2 -- an outline that follows the edge of the page is no border
local UPLAND = 0.3 -- woods and names part for a border, but a range stands its ground
local OFF_RIVER = 2 -- the band stops there, or it would wipe the river out
local SPACE = 1.5 -- between marks, like their lengths at a `size` of 1
local MARKS = { -- a dash has no strokes of its own, as it bends with the border
  ["-"] = { length = 4.6 },
  ["."] = { length = 0.6, weight = 1.55, line.new { -0.05, 0, 0.05, 0 } },
  ["+"] = { length = 3.4, line.new { -1.7, 0, 1.7, 0 }, line.new { 0, -1.7, 0, 1.7 } },
  ["x"] = { length = 2.6, line.new { -1.2, -1.2, 1.2, 1.2 }, line.new { -1.2, 1.2, 1.2, -1.2 } },
  ["|"] = { length = 0.4, line.new { 0, -1.6, 0, 1.6 } },
}

local function add_invented(lines, world, realms)
  local off_edge = survey.inset(world):above(OFF_EDGE)
  local open = (survey.shore(world):above(0.5) * off_edge):stamp(lines, APART, 0)
  for _, realm in ipairs(realms) do
    local own = {}
    for _, ring in ipairs(realm.rings) do
      for _, stretch in ipairs(ring:resample(1.5):where(open)) do
        own[#own + 1] = stretch:length() > SHORTEST and stretch or nil
      end
    end
    open:stamp(own, APART * (world.zoom or 1), 0) -- so that the realm across the border does not draw it again
    table.move(own, 1, #own, #lines + 1, lines)
  end
end

local function borders_of(map)
  local stated, invented, lines = {}, {}, {}
  for _, realm in ipairs(map.world.realms) do
    table.insert(realm.bordered and stated or invented, realm)
  end
  if stated[1] then
    lines = require "lib.shared_borders"(map.world, stated)
  end
  if invented[1] and map.options.invented then
    add_invented(lines, map.world, invented)
  end
  return lines
end

local function marks_of(pattern)
  local marks = {}
  for sign in tostring(pattern):gmatch(utf8.charpattern) do
    marks[#marks + 1] = fmap.choose(MARKS, sign, "mark in a border's `pattern`")
  end
  return marks
end

-- Adds the strokes of one border to `strokes`, which has a list for each mark.
local function lay(border, marks, size, strokes)
  local along, length, count = 0, border:length(), 0
  while marks[1] and along < length do
    local mark = marks[count % #marks + 1]
    local list, span = strokes[mark], mark.length * size
    if mark[1] then
      local x, y, dx, dy = border:at(along + span / 2)
      for _, stroke in ipairs(mark) do
        list[#list + 1] = stroke:move { x = x, y = y, angle = math.atan(dy, dx), scale = size }
      end
    else
      list[#list + 1] = border:slice(along, math.min(along + span, length))
    end
    along, count = along + span + SPACE * size, count + 1
  end
end

local function draw(canvas, map, borders, banded)
  local options, palette, fineness = map.options, map.palette, map.world.fineness or 1
  local marks, strokes = marks_of(options.pattern), {}
  for _, mark in ipairs(marks) do
    strokes[mark] = {}
  end
  for _, border in ipairs(borders) do
    lay(border, marks, math.max(options.size * fineness, 0.1), strokes)
  end
  if options.band > 0 then
    canvas:stroke(
      banded or borders,
      { color = palette[options.tint], width = options.band * fineness, alpha = options.alpha }
    )
  end
  for _, mark in ipairs(marks) do
    local width = options.width * (mark.weight or 1) * math.sqrt(fineness)
    canvas:stroke(strokes[mark], { color = palette[options.color], width = width })
    strokes[mark] = {} -- a pattern may have it twice
  end
end

-- A border breaks at a name, and passes behind an ash cone.
local function in_sight(map)
  local open = 1 - map.layout.lettering
  for _, cone in ipairs(map.layout.kept.mountains or {}) do
    open:fill({ cone.x - cone.size, cone.y, cone.x, cone.y - cone.size * 1.3, cone.x + cone.size, cone.y }, 0)
  end
  return open
end

return fmap.layer {
  name = "frontiers",
  priority = 80,
  options = {
    pattern = "-..", -- repeated along it: any of - . + x |
    size = 1,
    width = 0.7,
    color = "frontier",
    band = 5, -- the width of a wash under the marks, or 0
    tint = "frontier",
    alpha = 0.12,
    invented = true, -- also of the realms that fmap made, and not only those that are `bordered`
  },
  place = function(map)
    local borders = borders_of(map)
    if borders[1] then
      local lowland = (map.world.elevation or map.world.page):below(UPLAND)
      map.layout:cross(survey.stretches(borders, lowland), 1.2, 50)
    end
    return borders
  end,
  paint = function(map, borders)
    if borders[1] then
      borders = survey.stretches(borders, in_sight(map))
      draw(map.canvas, map, borders, survey.stretches(borders, survey.rivers(map.world), OFF_RIVER))
    end
  end,
  legend = function(map)
    if not borders_of(map)[1] then
      return {}
    end
    return entries.for_kind(map, "realm", function(pen)
      draw(pen.canvas, map, { line.new { -7.5, 0, 7.5, 0 } })
    end)
  end,
}
