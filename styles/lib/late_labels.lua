-- A layer may write the name of a feature that nobody declared. By then all is placed, so the name only steps aside.
local fmap, line = require "fmap", require "fmap.line"
local TextBlock = require "lib.text_block"
local pinned = require "lib.pinned"
local survey = require "lib.survey"

local REACH, STEP, RINGS, PADDING = 45, 3.5, 9, 1.6
local USUAL_SIZE = 10 -- of raster.text
local WAYS = { { 0, 1 }, { 0, -1 }, { 2, 0 }, { -2, 0 }, { 1.5, 0.7 }, { -1.5, 0.7 }, { 1.5, -0.7 }, { -1.5, -0.7 } }

local by_name = setmetatable({}, { __mode = "k" }) -- for each world

local function undeclared(world)
  local named = {}
  for _, found in ipairs(fmap.features(world)) do
    local name = not found.about.declared and found.feature.name
    if name then
      named[name] = named[name] or {}
      table.insert(named[name], found)
    end
  end
  return named
end

local function named_near(world, words, x, y)
  by_name[world] = by_name[world] or undeclared(world)
  for _, found in ipairs(by_name[world][words] or {}) do
    local outline = found.points or line.new { found.x, found.y }
    if outline:resample(4):nearest(x, y) < REACH then
      return found
    end
  end
end

local function cost_at(map, found, text, x, y)
  local width, height = text.width + 2 * PADDING, text.height + 2 * PADDING
  local box = line.box(x - width / 2, y - height / 2, width, height)
  local probes = line.join(box, { x - width / 2, y, x + width / 2, y }):resample(1)
  local wettest, _, driest = survey.shore(map.world):along(probes)
  if select(3, map.layout.lettering:along(probes)) > 0 or survey.inset(map.world):along(probes) < map.layout.margin then
    return math.huge
  end
  local cost = select(2, map.layout.taken:along(probes)) / map.layout.BARRED * 12
  for _, symbol in ipairs(map.layout.symbols) do
    local is_near = symbol.width and math.abs(symbol.x - x) < (width + symbol.width) / 2
    if is_near and math.abs(symbol.y - symbol.height / 2 - y) < (height + symbol.height) / 2 then
      cost = cost + 50
    end
  end
  local is_on_feature = not (found.points or found.rings) and probes:nearest(found.x, found.y) < 5
  return cost + (driest * wettest < 0 and 30 or 0) + (is_on_feature and 50 or 0)
end

local function clear_spot(map, found, text, x, y)
  local best, least = { x, y }, cost_at(map, found, text, x, y)
  for ring = 1, RINGS do
    for _, way in ipairs(least > ring and WAYS or {}) do
      local spot = { x + way[1] * ring * STEP, y + way[2] * ring * STEP }
      local cost = ring + cost_at(map, found, text, spot[1], spot[2])
      if cost < least then
        best, least = spot, cost
      end
    end
  end
  return least < math.huge and best or nil
end

local function write(map, found, words, label, color)
  for _, row in ipairs(TextBlock.placed_rows(label.text, label.path)) do
    map.canvas:halo(row.text, row.path, { color = map.palette.paper, width = 2.6, alpha = 0.9 })
    map.canvas:text(row.text, row.path, color)
  end
  map.layout:add_label(words, found.about.kind, label.text, label.path, found.feature)
  TextBlock.record(map, label.text, label.look)
end

---Writes some words as a label, if they are the name of such a feature near the spot.
---@param map Map
---@param words string
---@param text Text
---@param spot number[] where the layer wants them
---@param color string
---@param font table? that of the text
---@return boolean is_label
return function(map, words, text, spot, color, font)
  local found = named_near(map.world, words, spot[1], spot[2])
  if not found then
    return false
  elseif found.feature.label == false or map.hidden.labels then
    return true
  end
  local look = fmap.merged({ size = USUAL_SIZE }, font)
  spot = pinned.has_spot(found.feature) and found.feature.label or clear_spot(map, found, text, spot[1], spot[2])
  if pinned.has_lettering(found.feature) then
    write(map, found, words, fmap.merged(pinned.label(map, found.feature, words, look), { look = look }), color)
  elseif spot then
    local path = line.new { spot[1] - 1, spot[2], spot[1] + 1, spot[2] }
    write(map, found, words, { text = text, path = path, look = look }, color)
  else
    map.layout:drop_label(words)
    if found.feature.given then
      fmap.warn(('there is no room on the map for the name "%s"'):format(words))
    end
  end
  return true
end
