-- A key to what the other layers drew. Each gives its own entries, and draws them as it drew the map.
local fmap = require "fmap"
local Pen = require "lib.pen"
local placing = require "lib.placing"
local room = require "lib.room"
local signs = require "symbols.signs"
local wording = require "lib.wording"

local ROW, PADDING, SAMPLE, WORDS = 9.6, 9, 20, 84
local TALLEST = 125 -- for a single column

local function set_name(text, name)
  local words = wording.say(name):gsub("^" .. utf8.charpattern, fmap.upper)
  return text(words, { size = math.min(7.2, 175 / math.max(utf8.len(words), 1)) })
end

local function height_of(entry)
  return math.max(ROW, (entry.height or 0) + 2.5)
end

local function arranged(map, entries)
  local total, widest = 0, 0
  for _, entry in ipairs(entries) do
    total, widest = total + height_of(entry), math.max(widest, set_name(map.text, entry.name).width)
  end
  local columns = math.min(math.ceil(total / TALLEST), 3)
  local step, plan, x, y = SAMPLE + math.min(widest, WORDS) + 8, { rows = {}, height = 0 }, 0, 0
  for index, entry in ipairs(entries) do
    if y >= total / columns - 0.01 then
      x, y = x + step, 0
    end
    plan.rows[index] = { entry = entry, x = x, y = y + height_of(entry) / 2 }
    y = y + height_of(entry)
    plan.height = math.max(plan.height, y + 2 * PADDING)
  end
  plan.width = x + step + PADDING
  return plan
end

-- Room is claimed before the peaks and trees are placed, and some kinds may have found none.
local function really_drawn(map, entries)
  local placed, kept = fmap.merged(map.layout.kept.signs), {}
  for _, symbol in ipairs(map.layout.symbols) do
    placed[symbol.species or symbol.kind] = true
  end
  for _, entry in ipairs(entries) do
    if not entry.symbol or placed[entry.symbol] then
      kept[#kept + 1] = entry
    end
  end
  return kept
end

local function draw_panel(pen, plan)
  signs.panel(pen, plan.width, plan.height)
  for _, row in ipairs(plan.rows) do
    local x, y = row.x + PADDING - 3 - plan.width / 2, row.y + PADDING - plan.height / 2
    local text = set_name(pen.text, row.entry.name)
    pen:at({ x = x + SAMPLE / 2, y = y }, row.entry.draw)
    pen.canvas:text(text, { x + SAMPLE + 3, y, x + SAMPLE + 3 + text.width, y }, pen.palette.ink)
  end
end

return fmap.layer {
  name = "legend",
  priority = placing.priority(58),
  options = { at = false }, -- { x, y } for its middle, or a part of the page such as "southwest"
  place = function(map)
    local entries = map.legend()
    if not entries[1] then
      return nil
    end
    local plan = arranged(map, entries)
    local panel = { ornament = "legend", title = "Legend", width = plan.width + 6, height = plan.height + 6 }
    local frame = placing.claim(map, panel, room.outward(map.world))
    return frame and { frame = frame, entries = entries, width = plan.width, height = plan.height }
  end,
  paint = function(map, claimed)
    local entries = claimed and really_drawn(map, claimed.entries) or {}
    if entries[1] then
      local plan, frame = arranged(map, entries), claimed.frame
      local fitting = math.min(1, claimed.width / plan.width, claimed.height / plan.height)
      Pen.new(map):at(fmap.merged(frame, { scale = frame.scale * fitting }), draw_panel, plan)
    end
  end,
}
