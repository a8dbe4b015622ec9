-- A name set on several rows, which measures and places itself as one Text does.
local fmap = require "fmap"

---@class TextBlock
---@field rows { words: string, text: Text, drop: number }[] `drop` is how far below the block's line it lies
---@field width number
---@field height number
local TextBlock = {}
TextBlock.__index = TextBlock

local SHORTEST_ROW = 4 -- letters: "The" and "R." are not left alone
local MOST_WORDS = 40 -- more would take long to break, and not be read
local LEADING = 0.5 -- between two rows' ink

local fonts = setmetatable({}, { __mode = "k" }) -- of each text that was set here

local function longest(rows)
  local most = 0
  for _, row in ipairs(rows) do
    most = math.max(most, utf8.len(row))
  end
  return most
end

local function broken(words, first, count)
  if count == 1 then
    local rest = table.concat(words, " ", first)
    return utf8.len(rest) >= SHORTEST_ROW and { rest } or nil
  end
  local best
  for last = first, #words - count + 1 do
    local row = table.concat(words, " ", first, last)
    local rest = utf8.len(row) >= SHORTEST_ROW and broken(words, last + 1, count - 1)
    local rows = rest and { row, table.unpack(rest) }
    if rows and (not best or longest(rows) < longest(best)) then
      best = rows
    end
  end
  return best
end

---A name broken at its spaces into rows of even length.
---@param name string
---@param count integer
---@return string[]? rows nil if it has too few words
---@return integer? letters in the longest
function TextBlock.break_up(name, count)
  if count == 1 then
    return { name }, utf8.len(name)
  end
  local words = {}
  for word in name:gmatch "[^ ]+" do
    words[#words + 1] = word
  end
  local rows = #words <= MOST_WORDS and broken(words, 1, count) or nil
  return rows, rows and longest(rows)
end

---@param map Map
---@param rows string[]
---@param look table
---@param shrink number
---@return Text|TextBlock
function TextBlock.set(map, rows, look, shrink)
  local font = { font = look.font, italic = look.italic, bold = look.bold }
  font.size, font.tracking = look.size * shrink, (look.tracking or 0) * shrink
  if not rows[2] then
    local text = map.text(rows[1], font)
    fonts[text] = font
    return text
  end
  local self, tallest = setmetatable({ rows = {}, width = 0 }, TextBlock), 0
  for index, words in ipairs(rows) do
    local text = map.text(words, font)
    self.rows[index] = { words = words, text = text }
    self.width, tallest = math.max(self.width, text.width), math.max(tallest, text.height)
  end
  -- A strip is as tall below its line as above, so rows of small letters can lie closer than that.
  local pitch = math.max(tallest * 0.92 + LEADING, font.size * (0.95 + font.tracking * 0.7))
  for index, row in ipairs(self.rows) do
    row.drop = (index - (#rows + 1) / 2) * pitch
  end
  self.height = tallest + (#rows - 1) * pitch
  fonts[self] = font
  return self
end

---Adds to the record of the last label how it was set, so that the editor can pin it as it is.
---@param map Map
---@param text Text|TextBlock
---@param look table the style's for it
function TextBlock.record(map, text, look)
  local label, font = map.layout.labels[#map.layout.labels], fonts[text] or look
  label.size, label.tracking = (font.size or 1) / (look.size or 1), font.tracking
end

---Each row of a Text or a block, with the line that it is centred on.
---@param text Text|TextBlock
---@param path Line
---@return { text: Text, path: Line }[]
function TextBlock.placed_rows(text, path)
  if getmetatable(text) ~= TextBlock then
    return { { text = text, path = path } }
  end
  local rows = {}
  for index, row in ipairs(text.rows) do
    rows[index] = fmap.merged(row, { path = path:offset(row.drop) })
  end
  return rows
end

---@param path Line
---@return Line[]
function TextBlock:boxes(path)
  local boxes = {}
  for _, row in ipairs(TextBlock.placed_rows(self, path)) do
    local own = row.text:boxes(row.path)
    table.move(own, 1, #own, #boxes + 1, boxes)
  end
  return boxes
end

return TextBlock
