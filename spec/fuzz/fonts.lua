-- The smallest fonts that reach each part of the font code: TrueType, one whose weight varies, CFF, and a collection.
local merged, sorted_keys = require("runtime.stable").merged, require("runtime.stable").keys

local LETTERS = { 0x20, 0x41, 0x56, 0xc1, 0x301, 0x5d0 } -- glyphs from 1: a space, A, V, Á, an accent and an alef
local GLYPHS = #LETTERS + 1

local function shorts(...)
  local bytes = ""
  for _, number in ipairs { ... } do
    bytes = bytes .. (">I2"):pack(number & 0xffff)
  end
  return bytes
end

local function letter_table()
  local groups = ""
  for glyph, letter in ipairs(LETTERS) do
    groups = groups .. shorts(0, letter, 0, letter, 0, glyph)
  end
  return shorts(0, 1, 3, 10, 0, 12, 12, 0, 0, 16 + #groups, 0, 0, 0, #LETTERS) .. groups
end

local SHARED = {
  cmap = letter_table(),
  head = shorts(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000) .. ("\0"):rep(34),
  hhea = shorts(1, 0, 800, -200) .. ("\0"):rep(26) .. shorts(1),
  hmtx = shorts(700) .. ("\0\0"):rep(GLYPHS),
  kern = shorts(0, 1, 0, 20, 1, 1, 6, 0, 0, 2, 3, -90),
  maxp = shorts(0, 0x5000, GLYPHS),
  name = shorts(0, 2, 30, 3, 1, 0x409, 1, 4, 0, 3, 1, 0x409, 16, 2, 0) .. "\0Q\0z",
  ["OS/2"] = shorts(0, 500, 400, 5) .. ("\0"):rep(70),
}

local function true_type()
  local arch = shorts(1, 0, 0, 600, 700, 3, 0) .. "\1\0\1\1" .. shorts(0, 300, 300, -300, 0, 700, -700, 200)
  local accented = shorts(-1, 0, 0, 600, 900, 0x23, 2, 0, 0, 0x0b, 5, 200, 700, 0x1000)
  local outlines, starts = "", shorts(0)
  for _, glyph in ipairs { arch, "", arch, arch, accented, arch, arch } do
    outlines = outlines .. glyph
    starts = starts .. shorts(#outlines // 2)
  end
  return merged(SHARED, { glyf = outlines, loca = starts })
end

local function index_of(...)
  local starts, place = "\1", 1
  for _, item in ipairs { ... } do
    place = place + #item
    starts = starts .. string.char(place)
  end
  return shorts(select("#", ...)) .. "\1" .. starts .. table.concat { ... }
end

local function compact()
  local arch = "\139\139\21\139\239\239\139\239\39\8\89\89\5\14" -- a move, a curve, a line and the end
  local start = "\1\0\4\1" .. index_of "Q"
  local top = index_of(string.char(139 + #start + 11, 17)) .. "\0\0\0\0" -- says where the outlines are
  return merged(SHARED, { ["CFF "] = start .. top .. index_of(arch, "\14", arch, arch, arch, arch, arch) })
end

local function file_of(kind, tables, start)
  local tags, list, body = sorted_keys(tables), "", ""
  for _, tag in ipairs(tags) do
    list = list .. (">c4I4I4I4"):pack(tag, 0, start + 12 + 16 * #tags + #body, #tables[tag])
    body = body .. tables[tag]
  end
  return kind .. shorts(#tags, 0, 0, 0) .. list .. body
end

local WEIGHTS = shorts(1, 0, 16, 2, 1, 20, 0, 8) .. "wght" .. shorts(100, 0, 400, 0, 900, 0, 0, 256)
local first = file_of("true", true_type(), 20)

return {
  file_of("\0\1\0\0", true_type(), 0),
  file_of("\0\1\0\0", merged(true_type(), { fvar = WEIGHTS }), 0),
  file_of("OTTO", compact(), 0),
  "ttcf" .. shorts(1, 0, 0, 2, 0, 20, 0, 20 + #first) .. first .. file_of("OTTO", compact(), 20 + #first),
}
