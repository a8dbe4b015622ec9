-- The text that a reader finds, selects and copies. It is not seen: the letters on the page are shapes.
local Font = require "lib.pdf.font"
local numbers = require("lib.pdf.file").numbers
local visual_order = require "lib.pdf.visual_order"

-- In ems. Readers take a wider space for a gap between columns, and narrower letters for one printed twice.
local SPACE, NARROWEST = 0.25, 0.16

-- Whether a reader might take another run's words to lie on this one's line.
local function is_crossed(run, runs)
  for _, other in ipairs(runs) do
    if other ~= run and other.rising == run.rising then
      local along, across, size = other.x - run.x, other.y - run.y, math.max(run.size, other.size)
      if run.rising ~= 0 then
        along, across = across, along
      end
      if math.abs(across) < size and math.abs(along) < (run.length + other.length) / 2 then
        return true
      end
    end
  end
  return false
end

-- What each glyph stands for. Readers sort words by their places, which parts those that stand upright, run from
-- right to left or lie among another run's. So there a space shares the glyph before it, and the whole is one word.
local function glyphs_of(run, runs)
  local letters, turned = visual_order(run.words)
  if not (run.words:find " " and (turned or run.rising ~= 0 or is_crossed(run, runs))) then
    return letters
  end
  local glyphs = {}
  for _, letter in ipairs(letters) do
    if letter == " " and #glyphs[#glyphs] < 4 then -- MuPDF reads a letter past U+FFFF only by itself
      glyphs[#glyphs] = glyphs[#glyphs] .. " "
    else
      glyphs[#glyphs + 1] = letter
    end
  end
  return glyphs
end

-- The operators that show some glyphs at about a length, and the length that they have. Both are in ems.
local function shown(font, glyphs, length)
  local codes, spaces = {}, 0
  for _, glyph in ipairs(glyphs) do
    spaces = spaces + (glyph == " " and 1 or 0)
  end
  local advance = math.max((length - spaces * SPACE) / (#glyphs - spaces), NARROWEST)
  local start = ("%.2f Tz<"):format(100 * advance / Font.ADVANCE)
  for index, glyph in ipairs(glyphs) do
    codes[index] = font:code(glyph)
    if glyph == " " then
      codes[index] = (">Tj %d Tz<%s>Tj %s"):format(100 * SPACE / Font.ADVANCE, codes[index], start)
    end
  end
  return start .. table.concat(codes) .. ">Tj", advance * (#glyphs - spaces) + spaces * SPACE
end

-- Readers drop the letters that are off the sheet.
local function within(start, length, side)
  return math.max(0, math.min(start, side - length))
end

---@param content PdfContent
---@param font PdfFont
---@param runs PdfRun[]
---@param sheet { width: number, height: number, scale: number, left: number, top: number } where map units lie on it
return function(content, font, runs, sheet)
  for _, run in ipairs(runs) do
    local x, y = sheet.left + run.x * sheet.scale, sheet.top - run.y * sheet.scale
    if x >= 0 and x <= sheet.width and y >= 0 and y <= sheet.height then
      local size, drop, rising = run.size * sheet.scale, run.drop * sheet.scale, run.rising
      local operators, ems = shown(font, glyphs_of(run, runs), run.length / run.size)
      local length = ems * size
      local matrix
      if rising == 0 then
        matrix = numbers(1, 0, 0, 1, within(x - length / 2, length, sheet.width), within(y - drop, 0, sheet.height))
      else
        local middle = within(y - length / 2, length, sheet.height) + length / 2
        matrix = numbers(0, rising, -rising, 0, within(x + rising * drop, 0, sheet.width), middle - rising * length / 2)
      end
      local name = content:name("Font", font.reference)
      content:add(("BT 3 Tr %s %s Tf %s Tm %s ET"):format(name, numbers(size), matrix, operators))
    end
  end
end
