-- Sets a name where the user put it: level, or on the arc that the feature's `lettering` describes.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local TextBlock = require "lib.text_block"
local on_page = require "lib.on_page"
local survey = require "lib.survey"

local pinned = {}

local PADDING, FRAME_AIR = 1.6, 4
local LONGEST_ROW, MOST_ROWS = 30, 3 -- letters; and rows, unless the user asks for more
local SHRINKING, LEAST_SIZE = { 1, 0.87, 0.74, 0.62, 0.5, 0.4, 0.3 }, 4.4
local ARC_STEPS = 32

local function held_within(middle, length, side, margin)
  local least = math.min(margin + FRAME_AIR + length / 2, side / 2)
  return math.max(least, math.min(middle, side - least))
end

-- A long name is broken, and then shrunk, until it fits the page.
local function fitting_text(map, words, look, wanted)
  local text
  for count = 1, MOST_ROWS do
    local rows = TextBlock.break_up(words, count)
    local is_short = count >= math.min(wanted, MOST_ROWS) or not TextBlock.break_up(words, count + 1)
    for _, shrink in ipairs(rows and is_short and SHRINKING or {}) do
      if shrink == 1 or look.size * shrink >= LEAST_SIZE then
        text = TextBlock.set(map, rows, look, shrink)
        if text.width < map.world.width - 2 * map.layout.margin then
          return text
        end
      end
    end
  end
  return text
end

local function level(map, spot, words, look, is_one_row)
  local text = fitting_text(map, words, look, is_one_row and 1 or math.ceil(utf8.len(words) / LONGEST_ROW))
  local x = held_within(spot[1], text.width, map.world.width, map.layout.margin)
  local y = held_within(spot[2], text.height, map.world.height, map.layout.margin)
  local half = text.width / 2 + PADDING
  return { text = text, path = line.new { x - half, y, x + half, y } }
end

-- Its middle is at 0, 0, and it turns by `bend` over the width of the letters.
local function arc(width, bend)
  local points, curvature = {}, bend / math.max(width, 1)
  for step = 0, ARC_STEPS do
    local along = (step / ARC_STEPS - 0.5) * (width + 2 * PADDING)
    if math.abs(bend) < 1e-4 then
      points[step + 1] = { along, 0 }
    else
      points[step + 1] = { math.sin(along * curvature) / curvature, (1 - math.cos(along * curvature)) / curvature }
    end
  end
  return line.new(points)
end

local function on_arc(map, spot, words, look, lettering)
  local rows
  for count = math.floor(lettering.rows or 1), 1, -1 do
    rows = rows or TextBlock.break_up(words, count)
  end
  local changes = { size = look.size * (lettering.size or 1), tracking = lettering.tracking }
  local text = TextBlock.set(map, rows, fmap.merged(look, changes), 1)
  local frame = { x = spot[1], y = spot[2], angle = math.rad(lettering.angle or 0) }
  local path = arc(text.width, math.rad(lettering.bend or 0)):move(frame)
  path = path:move(on_page(map, line.join(path, table.unpack(text:boxes(path))):bounds()))
  local wettest, _, driest = survey.shore(map.world):along(path)
  return { text = text, path = path, needs_halo = wettest * driest < 0 }
end

---Whether the user gave a feature's label a spot.
---@param feature table
---@return boolean
function pinned.has_spot(feature)
  return private.is_position(feature.label)
end

---Whether that label is also turned, bent or sized. An older script may use the key for data of its own.
---@param feature table
---@return boolean
function pinned.has_lettering(feature)
  return pinned.has_spot(feature) and private.is_lettering(feature.lettering)
end

---@param map Map
---@param feature { label: number[], lettering: table? }
---@param words string
---@param look table
---@param is_one_row boolean? unless the page is too narrow, or its `lettering` says otherwise
---@return { text: Text|TextBlock, path: Line, needs_halo: boolean? }
function pinned.label(map, feature, words, look, is_one_row)
  if pinned.has_lettering(feature) then
    return on_arc(map, feature.label, words, look, feature.lettering)
  end
  return level(map, feature.label, words, look, is_one_row)
end

return pinned
