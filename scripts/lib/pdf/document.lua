-- A PDF whose pages are canvases. Each is written as it is added, so only one need be in memory.
local Content = require "lib.pdf.content"
local File = require "lib.pdf.file"
local Font = require "lib.pdf.font"
local Painter = require "lib.pdf.painter"
local add_unseen_text = require "lib.pdf.unseen_text"
local pictures = require "lib.pdf.pictures"
local runs_of = require "lib.pdf.runs"
local sheets = require "lib.sheet"

local numbers = File.numbers

---@class PdfPage lengths are in points
---@field width number with `height`, the sheet's
---@field height number
---@field box number[] the canvas's x, y, width and height on the sheet, from the top left
---@field bleed number how far beyond that box its marks show
---@field trim number how much is cut off each side of the sheet
---@field view View the pixels of what lies under a filter
---@field names string[] what must be found whole
---@field bookmark string?

---@class PdfDocument
---@field file PdfFile
---@field font PdfFont
---@field tree string
---@field glyphs table<string, string>
---@field pages string[]
---@field bookmarks { words: string, page: string, reference: string }[]
local Document = {}
Document.__index = Document

local LONGEST_SIDE = 14400 -- that Acrobat opens. A larger sheet is measured in a larger unit.

---The page that a recipe asks for.
---@param drawn { recipe: table, world: table?, layout: Layout? }
---@param bookmark string?
---@return PdfPage
function Document.page_for(drawn, bookmark)
  local recipe, names = drawn.recipe, {}
  local width, height, box, bleed = sheets.points(recipe)
  local page = { width = width, height = height, box = box, bleed = bleed or 0, names = names, bookmark = bookmark }
  page.trim = recipe.crop and 0 or page.bleed
  page.view = { width = recipe.size[1], height = recipe.size[2], crop = recipe.crop }
  if drawn.world then
    names[#names + 1] = drawn.world.title
    names[#names + 1] = drawn.world.subtitle
  end
  for _, label in ipairs(drawn.layout and drawn.layout.labels or {}) do
    names[#names + 1] = label.text
  end
  return page
end

---@param write fun(bytes: string)
---@return PdfDocument
function Document.new(write)
  local file = File.new(write)
  local self = { file = file, tree = file:reserve(), font = Font.new(file), glyphs = {}, pages = {}, bookmarks = {} }
  return setmetatable(self, Document)
end

local function boxes_of(page, unit)
  local width, height, trim = page.width / unit, page.height / unit, page.trim / unit
  local whole = numbers(0, 0, width, height)
  local entries = ("/MediaBox[%s]"):format(whole)
  if trim > 0 then
    entries = entries .. ("/BleedBox[%s]/TrimBox[%s]"):format(whole, numbers(trim, trim, width - trim, height - trim))
  end
  if unit > 1 then
    entries = entries .. "/UserUnit " .. unit
  end
  return entries
end

---@param canvas Canvas
---@param page PdfPage
function Document:add_page(canvas, page)
  local content, unit = Content.new(self.file), math.ceil(math.max(page.width, page.height) / LONGEST_SIDE)
  local left, top = page.box[1] / unit, (page.height - page.box[2]) / unit
  local width, height, bleed = page.box[3] / unit, page.box[4] / unit, page.bleed / unit
  collectgarbage() -- what drawing left behind, before the marks need the room
  local marks, filtered, captions, canvas_size = canvas:marks "pdf"
  content:add(
    ("q %s re W n"):format(numbers(left - bleed, top - height - bleed, width + 2 * bleed, height + 2 * bleed))
  )
  if filtered then
    local image, part = pictures.backdrop(self.file, canvas, page.view)
    local matrix =
      numbers(part[3] * width, 0, 0, part[4] * height, left + part[1] * width, top - (part[2] + part[4]) * height)
    content:add(("q %s cm %s Do Q"):format(matrix, content:name("XObject", image)))
  end
  local across, down = width / canvas_size.width, height / canvas_size.height
  local painter = Painter.new(content, self.glyphs, { across / Painter.UNITS, -down / Painter.UNITS, left, top })
  painter:draw(marks)
  content:add "Q"
  local sheet = { width = page.width / unit, height = page.height / unit, scale = across, left = left, top = top }
  add_unseen_text(content, self.font, runs_of(captions, page.names), sheet)

  local group = painter.is_transparent and "/Group<</S/Transparency/CS/DeviceRGB/I true>>" or ""
  local reference =
    self.file:object("/Type/Page/Parent " .. self.tree .. boxes_of(page, unit) .. group .. content:finish())
  table.insert(self.pages, reference)
  if page.bookmark then
    table.insert(self.bookmarks, { words = page.bookmark, page = reference, reference = self.file:reserve() })
  end
end

local function outline_of(file, bookmarks)
  local root = file:reserve()
  for index, bookmark in ipairs(bookmarks) do
    local before, after = bookmarks[index - 1], bookmarks[index + 1]
    local links = (before and "/Prev " .. before.reference or "") .. (after and "/Next " .. after.reference or "")
    local entries = "/Title%s/Parent %s/Dest[%s/Fit]%s"
    file:object(entries:format(File.text(bookmark.words), root, bookmark.page, links), bookmark.reference)
  end
  local entries = "/Type/Outlines/First %s/Last %s/Count %d"
  return file:object(entries:format(bookmarks[1].reference, bookmarks[#bookmarks].reference, #bookmarks), root)
end

---The file has no date, so it has the same bytes on any day.
---@param title string?
---@param comment string? a line for the end of the file
function Document:finish(title, comment)
  local file = self.file
  self.font:finish()
  file:object(("/Type/Pages/Kids[%s]/Count %d"):format(table.concat(self.pages, " "), #self.pages), self.tree)
  local outline = self.bookmarks[1] and "/Outlines " .. outline_of(file, self.bookmarks) or ""
  local catalog = file:object("/Type/Catalog/Pages " .. self.tree .. outline)
  local about = file:object("/Producer(fmap)/Title" .. File.text(title or ""))
  file:finish(("/Root %s/Info %s"):format(catalog, about), comment)
end

return Document
