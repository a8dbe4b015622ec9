-- Tells a file's format by its first bytes, whatever its name says.
local signatures = {}

---@class Signature
---@field name string
---@field pattern string
---@field advice string? for someone who gave such a file
---@field is_decoded boolean? fmap reads pictures in it
---@field is_lettered boolean? it would pass for plain text

local UNPACK, AS_TABLE, AS_TEXT = "unpack it first", "save it as CSV", "save it as plain text"

local function decoded(name, pattern)
  return { name = name, pattern = pattern, is_decoded = true }
end

local function foreign(name, pattern, advice)
  return { name = name, pattern = pattern, advice = advice }
end

local function lettered(name, pattern, advice)
  return { name = name, pattern = pattern, advice = advice, is_lettered = true }
end

local ALL = {
  decoded("PNG", "^\137PNG"),
  decoded("JPEG", "^\255\216"),
  decoded("WebP", "^RIFF....WEBP"),
  decoded("TIFF", "^II[*+]%z"),
  decoded("TIFF", "^MM%z[*+]"),
  foreign("AVIF", "^....ftypavi"),
  foreign("HEIC", "^....ftyp[hm][ei][ivf]"),
  foreign("PSD", "^8BPS"),
  foreign("GIF", "^GIF8"),
  foreign("BMP", "^BM....%z%z%z%z"),
  foreign("EXR", "^v/1\1"),
  foreign("HDR", "^#%?R[AG]"),
  lettered("PDF", "^%%PDF"),
  lettered("EPS", "^%%!PS"),
  lettered("RTF", "^{\\rtf", AS_TEXT),
  lettered("HTML", "^%s*<![dD][oO][cC]%a+ [hH][tT][mM]", "it is a web page, so download the file itself"),
  lettered("HTML", "^%s*<[hH][tT][mM][lL]", "it is a web page, so download the file itself"),
  lettered("Git LFS", "^version %S+git%-lfs", "it only stands for the file, so run `git lfs pull`"),
  foreign("SVG", "^[^<]*<svg"),
  foreign("SVG", "^[^<]*<[?!].*<svg"),
  foreign("XCF", "^gimp xcf"),
  foreign("JPEG XL", "^\255\n"),
  foreign("JPEG XL", "^....JXL "),
  foreign("JPEG 2000", "^....jP  "),
  foreign("DDS", "^DDS "),
  foreign("Netpbm", "^P[1-7fF]%s"),
  foreign("NetCDF", "^CDF[\1\2\5]"),
  foreign("HDF", "^\137HDF"),
  foreign("Krita", "^PK\3\4.*x%-krita"),
  foreign("OpenRaster", "^PK\3\4.*openraster"),
  foreign("spreadsheet", "^PK\3\4.*opendocument%.spreadsheet", AS_TABLE),
  foreign("spreadsheet", "^PK\3\4.*xl/[%w_]+[/.]", AS_TABLE),
  foreign("Office", "^PK\3\4.*opendocument%.text", AS_TEXT),
  foreign("Office", "^PK\3\4.*%[Content_Types%]", AS_TABLE .. " or plain text"),
  foreign("Office", "^PK\3\4.*_rels/", AS_TABLE .. " or plain text"),
  foreign("Office", "^\208\207\17\224", AS_TABLE .. " or plain text"),
  foreign("ZIP", "^PK\3\4", UNPACK),
  foreign("gzip", "^\31\139\8", UNPACK),
}

---@param bytes string
---@return Signature?
function signatures.of(bytes)
  local head = bytes:sub(1, 1000)
  for _, signature in ipairs(ALL) do
    if head:find(signature.pattern) then
      return signature
    end
  end
end

---Whether a text starts as JSON does and no Lua or table can, in any encoding.
---@param bytes string
---@return boolean
function signatures.is_json(bytes)
  local head = bytes:sub(1, 4000):gsub("%z", ""):gsub("^[\128-\255]*%s*", ""):gsub("^```%a*%s*", "")
  return (head:find '^{%s*["}]' or head:find '^%[%s*[%[{"%]]') ~= nil
end

return signatures
