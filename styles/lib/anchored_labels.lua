-- Names of places and rivers that are set by position alone: none gives way to another, or to the edge of the page.
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"

local PADDING, GAP = 1.8, 2.5
local SLIDES = { 0, 0.25, -0.25 } -- of a name's width, from the middle of its symbol
local WET, ROAD, ABOVE, SLID = 6, 1, 2, 1 -- what a spot costs

local function add(map, labels, feature, kind, text, path)
  map.layout:claim(text:boxes(path), PADDING)
  map.layout:add_label(feature.name, kind, text, path, feature)
  labels[#labels + 1] = { text = text, path = path, color = kind == "river" and "sea_ink" or "ink" }
end

local function level_line(x, y, text)
  return line.new { x - text.width / 2 - PADDING, y, x + text.width / 2 + PADDING, y }
end

-- Below its symbol or above it, wherever there is least water and road.
local function path_by(symbol, text, costs)
  local best, least
  for side, y in ipairs { symbol.y + GAP + text.height / 2 + 1, symbol.y - symbol.height - GAP - text.height / 2 } do
    for _, slide in ipairs(SLIDES) do
      local path = level_line(symbol.x + slide * math.min(text.width, 40), y, text)
      local _, mean = costs:along(path:resample(2))
      local cost = math.floor(mean * text.width / 4) + (side - 1) * ABOVE + (slide == 0 and 0 or SLID)
      if not best or cost < least then
        best, least = path, cost
      end
    end
  end
  return best
end

local function costs_of(world)
  local wet = (1 - survey.land(world)):stamp(survey.lines_of(world.rivers), 5)
  return wet * WET + (world.page * 0):stamp(survey.lines_of(world.roads), 4, ROAD)
end

local function is_named(feature)
  return type(feature.name) == "string" and feature.name:find "%S" and feature.label ~= false
end

return fmap.layer {
  name = "labels",
  priority = 40,
  options = { city = 11.4, place = 9.2, river = 8.8 }, -- sizes
  place = function(map)
    local labels, costs, sizes = {}, costs_of(map.world), map.options
    for _, symbol in ipairs(map.layout.symbols) do
      local place = symbol.place
      if place and is_named(place) then
        local size = place.kind == "city" and sizes.city or sizes.place
        local text = map.text(place.name, { size = size, tracking = 0.02, italic = place.kind == "ruin" })
        local pinned = place.label and level_line(place.label[1], place.label[2], text)
        add(map, labels, place, "place", text, pinned or path_by(symbol, text, costs))
      end
    end
    for _, river in ipairs(map.shown.rivers and map.world.rivers or {}) do
      if river.beside and is_named(river) then
        local text = map.text(river.name, { size = sizes.river, tracking = 0.05, italic = true })
        add(map, labels, river, "river", text, river.beside)
      end
    end
    return labels
  end,
  paint = function(map, labels)
    for _, label in ipairs(labels) do
      map.canvas:text(label.text, label.path, { color = map.palette[label.color], weight = 0.1 })
    end
  end,
}
