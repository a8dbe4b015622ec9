-- The room on the page, shared by all layers, and the record of what they put there.
local grid = require "fmap.grid"
local line = require "fmap.line"
local pose_of = require "runtime.output.pose"

---@class Layout
---@field taken Grid a grid: BARRED where something stands that nothing may cover
---@field busy Grid a grid: what a label pays to cross a road or the like; symbols keep off
---@field lettering Grid a grid: 1 under each letter, where lines should break
---@field margin number how much of each edge a frame covers; terrain runs on beneath it, but labels stay clear
---@field kept table<string, table> room that one layer has claimed for another, by that layer's name
---@field labels { text: string, kind: string, boxes: Line[], given: boolean?, rows: table[]? }[]
---@field symbols { kind: string, x: number, y: number }[]
---@field dropped string[]
---@field private ornaments { ornament: string, title: string, box: number[] }[] for the editor
local Layout = { BARRED = 1000 }
Layout.__index = Layout

---@private
---@param page Grid
---@return Layout
function Layout.new(page)
  local self =
    { taken = grid.new { like = page }, busy = grid.new { like = page }, lettering = grid.new { like = page } }
  self.margin, self.kept, self.labels, self.symbols, self.dropped = 0, {}, {}, {}, {}
  self.ornaments = {}
  return setmetatable(self, Layout)
end

---Takes all within `radius` of some lines or points.
---@param lines Shape
---@param radius number
function Layout:claim(lines, radius)
  self.taken:stamp(lines, radius, Layout.BARRED)
  self.distances = nil
end

---Takes the inside of a ring, and a margin round it.
---@param ring Shape
---@param margin number
function Layout:claim_area(ring, margin)
  self.taken:fill(ring, Layout.BARRED)
  self:claim(ring, margin)
end

---Takes the set cells of a grid like the page.
---@param mask Grid
function Layout:claim_mask(mask)
  self.taken, self.distances = self.taken:max(mask:above(0.5) * Layout.BARRED), nil
end

---Marks lines that a label may cross, at a cost.
---@param lines Shape
---@param radius number
---@param cost number
function Layout:cross(lines, radius, cost)
  self.busy:stamp(lines, radius, cost)
  self.distances = nil
end

---How far each spot is from anything taken or busy.
---@return Grid
function Layout:clearance()
  self.distances = self.distances or (self.taken + self.busy):above(0):distance()
  return self.distances
end

---Records a label that will be drawn.
---@param words string
---@param kind string
---@param text Text|TextBlock from raster.text
---@param path Shape
---@param feature { id: string, name: string }? what it names, for the editor
function Layout:add_label(words, kind, text, path, feature)
  local boxes = text:boxes(path)
  self.lettering:fill(boxes):stamp(boxes, 2)
  local label = { text = words, kind = kind, boxes = boxes, rows = type(text) == "table" and text.rows or nil }
  if feature then
    label.id, label.name, label.given = feature.id, feature.name, feature.given
    function label.pose() -- only the editor asks
      return pose_of(label, text, line.new(path))
    end
  end
  self.labels[#self.labels + 1] = label
end

---Records a label that found no room.
---@param words string
function Layout:drop_label(words)
  self.dropped[#self.dropped + 1] = words
end

---Records a symbol that will be drawn: a table with at least `kind`, and the `x` and `y` of its foot.
---@generic T: table
---@param symbol T
---@return T
function Layout:add_symbol(symbol)
  self.symbols[#self.symbols + 1] = symbol
  return symbol
end

return Layout
