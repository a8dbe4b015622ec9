-- The compass words, as directions and as parts of the page.
local compass = {}

---Each word's steps to the east and to the south.
compass.STEPS = {
  north = { 0, -1 },
  northeast = { 1, -1 },
  east = { 1, 0 },
  southeast = { 1, 1 },
  south = { 0, 1 },
  southwest = { -1, 1 },
  west = { -1, 0 },
  northwest = { -1, -1 },
  middle = { 0, 0 },
}

local SHORT = { n = "north", ne = "northeast", e = "east", se = "southeast", s = "south", sw = "southwest" }
SHORT.w, SHORT.nw, SHORT.centre, SHORT.center = "west", "northwest", "middle", "middle"

---A word as `STEPS` has it, from such as "in the North-East" or "NE".
---@param text string
---@return string
function compass.plain(text)
  local word = text:lower():gsub("^%s*[it][no]%s+", ""):gsub("^%s*the%s+", ""):gsub("[%s%p]", "")
  return SHORT[word] or word
end

---@param word string
---@return number radians clockwise from the east
function compass.heading(word)
  return math.atan(compass.STEPS[word][2], compass.STEPS[word][1])
end

local function outside_band(positions, extent, step, share)
  if step == 0 then
    return ((positions - extent / 2):abs() - extent * share / 2):max(0)
  end
  return ((extent / 2 - positions) * step + extent * (0.5 - share)):max(0)
end

---How far some positions lie outside a part of the page. "North" holds all of the north, from west to east.
---@param world World
---@param word string
---@param xs Grid
---@param ys Grid
---@param share number of the page's width or height, that a part takes
---@return Grid outside
---@return Grid aside how far they also lie from the middle of its side
function compass.outside(world, word, xs, ys, share)
  local east, south = table.unpack(compass.STEPS[word])
  local across, down = outside_band(xs, world.width, east, share), outside_band(ys, world.height, south, share)
  if (east == 0) == (south == 0) then
    return across + down, xs * 0
  elseif east == 0 then
    return down, across
  end
  return across, down
end

return compass
