-- The font of a PDF's unseen text. Every code has the same blank glyph, half an em wide, and stands for some letters.
local File = require "lib.pdf.file"

---@class PdfFont
---@field file PdfFile
---@field reference string
---@field codes table<string, string>
---@field meanings string[]
local Font = { ADVANCE = 0.5 }
Font.__index = Font

local NAME, EM, WIDTH, ASCENT, DESCENT = "FmapUnseen", 1000, 500, 800, -200
local MOST_IN_SECTION = 100 -- of a CMap

local function shorts(...)
  return string.pack(">" .. ("i2"):rep(select("#", ...)), ...)
end

local function checksum(bytes)
  local sum = 0
  for position = 1, #bytes, 4 do
    sum = sum + string.unpack(">I4", bytes, position)
  end
  return sum & 0xFFFFFFFF
end

-- Some readers take a letter's box from its outline, so the glyph is a diagonal with no area.
local function true_type()
  local glyph = shorts(1, 0, DESCENT, WIDTH, ASCENT, 1, 0, 0x0101, 0, WIDTH, DESCENT, ASCENT - DESCENT)
  local head = shorts(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, EM, 0, 0, 0, 0, 0, 0, 0, 0)
  local tables = {
    { "glyf", glyph },
    { "head", head .. shorts(0, DESCENT, WIDTH, ASCENT, 0, 8, 2, 0, 0) },
    { "hhea", shorts(1, 0, ASCENT, DESCENT, 0, WIDTH, 0, 0, WIDTH, 1, 0, 0, 0, 0, 0, 0, 0, 2) },
    { "hmtx", shorts(WIDTH, 0, WIDTH, 0) },
    { "loca", shorts(0, 0, #glyph // 2) },
    { "maxp", shorts(1, 0, 2, 2, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0) },
  }
  local directory, body = shorts(1, 0, #tables, 64, 2, #tables * 16 - 64), ""
  for _, entry in ipairs(tables) do
    local tag, bytes = table.unpack(entry)
    local padded = bytes .. ("\0"):rep(-#bytes % 4)
    directory = directory .. string.pack(">c4I4I4I4", tag, checksum(padded), 12 + 16 * #tables + #body, #bytes)
    body = body .. padded
  end
  local whole, sum_at = directory .. body, #directory + #glyph + 8
  return whole:sub(1, sum_at) .. string.pack(">I4", 0xB1B0AFBA - checksum(whole) & 0xFFFFFFFF) .. whole:sub(sum_at + 5)
end

local function to_unicode(meanings)
  local lines = {
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <FFFF> endcodespacerange",
  }
  for first = 1, #meanings, MOST_IN_SECTION do
    local last = math.min(first + MOST_IN_SECTION - 1, #meanings)
    lines[#lines + 1] = ("%d beginbfchar\n%s\nendbfchar"):format(
      last - first + 1,
      table.concat(meanings, "\n", first, last)
    )
  end
  return table.concat(lines, "\n") .. "\nendcmap CMapName currentdict /CMap defineresource pop end end\n"
end

---@param file PdfFile
---@return PdfFont
function Font.new(file)
  return setmetatable({ file = file, reference = file:reserve(), codes = {}, meanings = {} }, Font)
end

---The code that readers take for a letter or two, in hexadecimal.
---@param letters string
---@return string
function Font:code(letters)
  if not self.codes[letters] then
    if #self.meanings == 0xFFFF then
      error("a PDF holds at most 65,535 different letters", 0)
    end
    self.codes[letters] = ("%04X"):format(#self.meanings + 1)
    table.insert(self.meanings, ("<%s> <%s>"):format(self.codes[letters], File.utf16(letters)))
  end
  return self.codes[letters]
end

function Font:finish()
  local file, program = self.file, true_type()
  local descriptor = "/Type/FontDescriptor/FontName/%s/Flags 5/FontBBox[0 %d %d %d]/ItalicAngle 0/Ascent %d/Descent %d"
    .. "/CapHeight %d/StemV 80/FontFile2 %s"
  local embedded = file:stream("/Length1 " .. #program, program)
  descriptor = file:object(descriptor:format(NAME, DESCENT, WIDTH, ASCENT, ASCENT, DESCENT, ASCENT, embedded))
  local glyphs = "/Type/Font/Subtype/CIDFontType2/BaseFont/%s/FontDescriptor %s/DW %d/CIDToGIDMap %s"
    .. "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
  glyphs = file:object(glyphs:format(NAME, descriptor, WIDTH, file:stream("", "\0\0" .. ("\0\1"):rep(#self.meanings))))
  local font = "/Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s"
  file:object(font:format(NAME, glyphs, file:stream("", to_unicode(self.meanings))), self.reference)
end

return Font
