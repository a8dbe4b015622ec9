-- Names of places and rivers that are set by position alone: none gives way to another, or to the edge of the page.
local fmap, line = require "fmap", require "fmap.line"
local TextBlock = require "lib.text_block"
local pinned = require "lib.pinned"
local survey = require "lib.survey"

local PADDING, GAP = 1.8, 2.5
local SLIDES = { 0, 0.25, -0.25 } -- of a name's width, from the middle of its symbol
local WET, ROAD, ABOVE, SLID = 6, 1, 2, 1 -- what a spot costs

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

-- A line that has no track for its name is lettered only if the user named it.
local function path_along(feature, text)
  if feature.given and not feature.beside then
    local x, y = feature.points:at(feature.points:length() / 2)
    return level_line(x, y - GAP - text.height / 2, text)
  end
  return feature.beside
end

-- `path_for(text)` finds the line for a name that is not pinned.
local function label_for(map, feature, kind, look, path_for)
  local label
  if pinned.has_lettering(feature) then
    label = pinned.label(map, feature, feature.name, look)
  else
    local text, spot = map.text(feature.name, look), feature.label
    label = { text = text, path = spot and level_line(spot[1], spot[2], text) or path_for(text) }
  end
  if label.path then
    map.layout:claim(label.text:boxes(label.path), PADDING)
    map.layout:add_label(feature.name, kind, label.text, label.path, feature)
    TextBlock.record(map, label.text, look)
    return fmap.merged(label, { color = kind == "river" and "sea_ink" or "ink" })
  end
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
        local look = { size = size, tracking = 0.02, italic = place.kind == "ruin" }
        labels[#labels + 1] = label_for(map, place, "place", look, function(text)
          return path_by(symbol, text, costs)
        end)
      end
    end
    for _, kind in ipairs { "river", "road" } do
      for _, feature in ipairs(map.shown[kind .. "s"] and map.world[kind .. "s"] or {}) do
        if is_named(feature) and (feature.beside or feature.label or feature.given) then
          local look = { size = sizes.river, tracking = 0.05, italic = true }
          labels[#labels + 1] = label_for(map, feature, kind, look, function(text)
            return path_along(feature, text)
          end)
        end
      end
    end
    return labels
  end,
  paint = function(map, labels)
    for _, label in ipairs(labels) do
      for _, row in ipairs(TextBlock.placed_rows(label.text, label.path)) do
        map.canvas:text(row.text, row.path, { color = map.palette[label.color], weight = 0.1 })
      end
    end
  end,
}
