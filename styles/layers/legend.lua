-- A key to the biomes that the map shows, and to its signs.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local room = require "lib.room"
local signs = require "symbols.signs"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

local ROW, COLUMN, PADDING = 9.6, 98, 9

local function entries_of(map)
  local world, entries, seen = map.world, {}, {}
  local numbers, biomes = tints.biomes(world)
  local dry = survey.shore(world):above(2)
  for number, biome in ipairs(biomes) do
    if (numbers:equals(number):mean(dry) or 0) > 0.0005 then
      entries[#entries + 1] = { name = biome.name, color = tints.color(biome, map.palette) }
    end
  end
  for _, place in ipairs(map.shown.towns and world.places or {}) do
    seen[place.kind] = true
  end
  for _, kind in ipairs { "city", "town", "village", "castle", "tower", "ruin" } do
    entries[#entries + 1] = seen[kind] and { name = kind, draw = signs.KINDS[kind].draw } or nil
  end
  entries[#entries + 1] = map.shown.roads and world.roads[1] and { name = "road", stroke = "road" } or nil
  entries[#entries + 1] = map.shown.frontiers and world.realms[2] and { name = "frontier", stroke = "frontier" } or nil
  return entries
end

local function draw_entry(pen, entry)
  if entry.color then
    pen.canvas:fill(line.box(0, -3.2, 11, 6.4), entry.color)
    pen.canvas:stroke(line.box(0, -3.2, 11, 6.4), { color = pen.palette.ink, width = 0.25 })
  elseif entry.draw then
    pen:at({ x = 5.5, scale = 0.85 }, entry.draw)
  else
    pen.canvas:stroke(
      { 0, 0, 11, 0 },
      { color = pen.palette[entry.stroke], width = entry.stroke == "road" and 0.7 or 3, alpha = 0.6 }
    )
  end
  local text = pen.text((entry.name:gsub("^%l", string.upper)), { size = math.min(7.2, 175 / utf8.len(entry.name)) })
  pen.canvas:text(text, { 15, 0, 15 + text.width, 0 }, pen.palette.ink)
end

return fmap.layer {
  name = "legend",
  priority = 58,
  place = function(map)
    local entries, world = entries_of(map), map.world
    local columns = #entries > 9 and 2 or 1
    local rows = math.ceil(#entries / columns)
    local width, height = columns * COLUMN + PADDING, rows * ROW + 2 * PADDING
    local frame = entries[1] and room.claim_box(map, width + 6, height + 6, room.outward(world))
    return frame and { frame = frame, entries = entries, rows = rows, width = width, height = height }
  end,
  paint = function(map, plan)
    if not plan then
      return
    end
    Pen.new(map):at(plan.frame, function(pen)
      signs.panel(pen, plan.width, plan.height)
      for index, entry in ipairs(plan.entries) do
        local x, y = (index - 1) // plan.rows * COLUMN, ((index - 1) % plan.rows + 0.5) * ROW
        pen:at({ x = x + PADDING - plan.width / 2, y = y + PADDING - plan.height / 2 }, draw_entry, entry)
      end
    end)
  end,
}
