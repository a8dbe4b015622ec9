-- Draws the marks of canvas:marks on a PDF's page.
local gradient = require "lib.pdf.gradient"
local numbers = require("lib.pdf.file").numbers
local pictures = require "lib.pdf.pictures"

---@class PdfPainter
---@field file PdfFile
---@field content PdfContent
---@field glyphs table<string, string> the file's letters so far
---@field to_sheet number[] from path units: the scales across and down, and the origin
---@field state { clip: table?, color: string?, alpha: number, blend: string }
---@field is_transparent boolean?
local Painter = { UNITS = 50 } -- of canvas:marks, to a map unit
Painter.__index = Painter

local UNITS = Painter.UNITS
local BLENDS = { multiply = "Multiply", screen = "Screen", burn = "ColorBurn", darken = "Darken", lighten = "Lighten" }
local INKS = { ["#000000"] = "0 g", ["#ffffff"] = "1 g" } -- a press prints these with black alone

local function plain_state(clip)
  return { clip = clip, alpha = 1, blend = "Normal" }
end

local function set_clip(self, clip)
  self.state = plain_state(clip)
  self.content:add "Q q"
  while clip do
    self.content:add((clip.path == "" and "0 0 0 0 re " or clip.path) .. "W n")
    clip = clip.clip
  end
end

local function set_blending(self, mark)
  local state, blend = self.state, BLENDS[mark.blend] or "Normal"
  if mark.alpha ~= state.alpha or blend ~= state.blend then
    state.alpha, state.blend, self.is_transparent = mark.alpha, blend, true
    local reference = self.file:shared(("/ca %.3f/BM/%s"):format(mark.alpha, blend))
    self.content:add(self.content:name("ExtGState", reference) .. " gs")
  end
end

local function set_color(self, color)
  if color ~= self.state.color then
    self.state.color = color
    self.content:add(INKS[color] or gradient.rgb(color) .. " rg")
  end
end

-- A mark's matrix in path units, or nil if it flattens all to a line.
local function placing_of(mark)
  local m = mark.matrix
  local area = math.abs(m[1] * m[4] - m[2] * m[3])
  if area > 0 and area + math.abs(m[5]) + math.abs(m[6]) < math.huge then
    return { m[1] * UNITS, m[2] * UNITS, m[3] * UNITS, m[4] * UNITS, m[5] * UNITS, m[6] * UNITS }
  end
end

local function glyph_form(file, glyph)
  local left, top, right, bottom = 0, 0, 0, 0
  for x, y in glyph:gmatch "(%-?%d+) (%-?%d+)" do
    x, y = tonumber(x), tonumber(y)
    left, top, right, bottom = math.min(left, x), math.min(top, y), math.max(right, x), math.max(bottom, y)
  end
  local box = numbers(left - 500, top - 500, right + 500, bottom + 500) -- it clips, so it keeps clear of soft edges
  return file:stream(("/Type/XObject/Subtype/Form/BBox[%s]/Resources<<>>"):format(box), glyph)
end

-- A letter is a shape and not text, so that readers find only the runs of lib.pdf.runs.
local function draw_letter(self, mark, m)
  self.glyphs[mark.glyph] = self.glyphs[mark.glyph] or glyph_form(self.file, mark.glyph)
  local name = self.content:name("XObject", self.glyphs[mark.glyph])
  set_color(self, mark.color)
  self.content:add(("q %.4f %.4f %.4f %.4f %.1f %.1f cm %s Do Q"):format(m[1], m[2], m[3], m[4], m[5], m[6], name))
end

local function draw_gradient(self, mark, m)
  local content, matrix = self.content, numbers(table.unpack(m))
  local mask = gradient.mask(self.file, mark, matrix)
  local colors = content:name("Shading", gradient.colors(self.file, mark.paint))
  content:add("q " .. mark.path .. "W n")
  if mask then
    self.is_transparent = true
    content:add(content:name("ExtGState", mask) .. " gs")
  end
  content:add(("%s cm %s sh Q"):format(matrix, colors))
end

-- A pattern is placed on the sheet, whatever the page's matrix is.
local function draw_tiled(self, mark, m, image)
  local paint, across, down, x, y = mark.paint, table.unpack(self.to_sheet)
  local matrix = numbers(m[1] * across, m[2] * down, m[3] * across, m[4] * down, m[5] * across + x, m[6] * down + y)
  if not paint[matrix] then
    local entries = "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 %d %d]/XStep %d/YStep %d/Matrix[%s]"
      .. "/Resources<</XObject<</A %s>>>>"
    paint[matrix] = self.file:stream(
      entries:format(paint.width, paint.height, paint.width, paint.height, matrix, image),
      ("%d 0 0 %d 0 %d cm /A Do"):format(paint.width, -paint.height, paint.height)
    )
  end
  self.content:add(("q /Pattern cs %s scn %sf Q"):format(self.content:name("Pattern", paint[matrix]), mark.path))
end

local function draw_picture(self, mark, m)
  local paint, image = mark.paint, pictures.of_paint(self.file, mark.paint)
  self.is_transparent = self.is_transparent or paint.alphas ~= nil
  if paint.tiled then
    return draw_tiled(self, mark, m, image)
  end
  local width, height = paint.width, paint.height
  local matrix =
    numbers(m[1] * width, m[2] * width, -m[3] * height, -m[4] * height, m[5] + m[3] * height, m[6] + m[4] * height)
  self.content:add(("q %sW n %s cm %s Do Q"):format(mark.path, matrix, self.content:name("XObject", image)))
end

local function draw(self, mark)
  local placing = mark.matrix and placing_of(mark)
  if mark.path == "" or mark.alpha == 0 or mark.matrix and not placing then
    return
  end
  if mark.clip ~= self.state.clip then
    set_clip(self, mark.clip)
  end
  set_blending(self, mark)
  if mark.glyph then
    draw_letter(self, mark, placing)
  elseif not mark.paint then
    set_color(self, mark.color)
    self.content:add(mark.path .. "f")
  elseif mark.paint.colors then
    draw_picture(self, mark, placing)
  else
    draw_gradient(self, mark, placing)
  end
end

---@param content PdfContent
---@param glyphs table<string, string>
---@param to_sheet number[]
---@return PdfPainter
function Painter.new(content, glyphs, to_sheet)
  local self = { file = content.file, content = content, glyphs = glyphs, to_sheet = to_sheet, state = plain_state() }
  return setmetatable(self, Painter)
end

---@param marks table[]
function Painter:draw(marks)
  local across, down, x, y = table.unpack(self.to_sheet)
  self.content:add(numbers(across, 0, 0, down, x, y) .. " cm q")
  for _, mark in ipairs(marks) do
    draw(self, mark)
  end
  self.content:add "Q"
end

return Painter
