-- Small tabs of paper with a few letters on them, which suit any frame and any ground.
local line = require "fmap.line"
local wording = require "lib.wording"

local tabs = {}

local BAND_MIDDLE, BARE_EDGE = 6.25, 9

---@param map Map
---@param words string
---@param x number
---@param y number
---@param color string
function tabs.draw(map, words, x, y, color)
  local text, radius = map.text(words, { size = 9.5, tracking = 0.02 }), 6.4
  local reach = math.max(0, text.width / 2 - radius * (#words > 2 and 0.3 or 0.7))
  local outline = line.join(
    line.ellipse(x + reach, y, radius, radius, -math.pi / 2, math.pi / 2),
    line.ellipse(x - reach, y, radius, radius, math.pi / 2, math.pi * 1.5),
    { x + reach, y - radius }
  )
  map.canvas:fill(outline, map.palette.paper)
  map.canvas:stroke(outline, { color = color, width = 0.55 })
  map.canvas:text(text, { x - 1, y, x + 1, y }, { color = color, weight = 0.1 })
end

---How far from the page's edge they stand: on the frame, if there is one.
---@param map Map
---@return number
function tabs.inset(map)
  return math.max(map.layout.margin - BAND_MIDDLE, BARE_EDGE)
end

---@param map Map
---@param number integer
---@param x number
function tabs.page_number(map, number, x)
  tabs.draw(map, wording.say("Page {word}", number), x, map.world.height - tabs.inset(map), map.palette.accent)
end

return tabs
