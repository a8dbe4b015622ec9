-- A part of a grid, so that the work for an edit does not grow with the page.
local grid, noise = require "fmap.grid", require "fmap.noise"

---@class Window
---@field col integer
---@field row integer
---@field x number with `y`, where its corner lies on the page
---@field y number
---@field blank Grid all 0; never change it
local Window = {}
Window.__index = Window

---@param like Grid
---@param box number[] left, top, right and bottom; or x and y
---@param reach number how far past the box it goes
---@param cell number? if not that of `like`
---@return Window
function Window.new(like, box, reach, cell)
  cell = cell or like.cell
  local function span(from, to, count)
    local most = math.ceil(count * like.cell / cell) - 1
    local first = math.max(0, math.min(math.floor((from - reach) / cell), most))
    return first, math.max(first, math.min(math.floor((to + reach) / cell), most)) - first + 1
  end
  local col, cols = span(box[1], box[3] or box[1], like.cols)
  local row, rows = span(box[2], box[4] or box[2], like.rows)
  local blank = grid.new { cols = cols, rows = rows, cell = cell }
  return setmetatable({ col = col, row = row, x = col * cell, y = row * cell, blank = blank }, Window)
end

---@return number[] left, top, right and bottom
function Window:box()
  local blank = self.blank
  return { self.x, self.y, self.x + blank.cols * blank.cell, self.y + blank.rows * blank.cell }
end

---@param field Grid of the page
---@return Grid
function Window:read(field)
  return field:resample { like = self.blank, x = self.x, y = self.y }
end

---Writes into a field of `changes`, which first becomes a copy of the world's. What would change nothing is skipped.
---@param changes table
---@param world table
---@param key string
---@param change fun(part: Grid): Grid
function Window:change(changes, world, key, change)
  local field = changes[key] or world[key]
  local before = field and self:read(field)
  local after = before and change(before)
  if after and after:equals(before):mean() < 1 then
    changes[key] = changes[key] or field:copy()
    changes[key]:paste(after, self.col, self.row)
  end
end

---Some lines of the page, as the window has them.
---@param lines Line[]
---@return Line[]
function Window:within(lines)
  local moved = {}
  for index, path in ipairs(lines) do
    moved[index] = path:move { x = -self.x, y = -self.y }
  end
  return moved
end

---The reverse of `within`.
---@param lines Line[]
---@return Line[]
function Window:on_page(lines)
  local moved = {}
  for index, path in ipairs(lines) do
    moved[index] = path:move { x = self.x, y = self.y }
  end
  return moved
end

---@param rings Line[]
---@return Grid mask
function Window:filled(rings)
  return self.blank:copy():fill(self:within(rings))
end

---@param path Line
---@return Grid
function Window:distance_to(path)
  return self.blank:distance_to(self:within { path })
end

---Noise that is fixed to the page.
---@param seed Random
---@param size number
---@param octaves integer
---@return Grid
function Window:noise(seed, size, octaves)
  return noise.field { like = self.blank, x = self.x, y = self.y, size = size, octaves = octaves, seed = seed }
end

return Window
