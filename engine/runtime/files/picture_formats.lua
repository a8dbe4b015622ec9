-- Tells a picture's format by its first bytes, whatever its name says.
local errors = require "runtime.errors"
local files = require "runtime.files"

local formats = {}

local READ = {
  { "PNG", "^\137PNG" },
  { "JPEG", "^\255\216" },
  { "WebP", "^RIFF....WEBP" },
  { "TIFF", "^II[*+]%z" },
  { "TIFF", "^MM%z[*+]" },
}
local FOREIGN = {
  { "AVIF", "^....ftypavi" },
  { "HEIC", "^....ftyp[hm][ei][ivf]" },
  { "PSD", "^8BPS" },
  { "GIF", "^GIF8" },
  { "BMP", "^BM....%z%z%z%z" },
  { "EXR", "^v/1\1" },
  { "HDR", "^#%?R[AG]" },
  { "PDF", "^%%PDF" },
  { "EPS", "^%%!PS" },
  { "SVG", "^[^<]*<svg" },
  { "SVG", "^[^<]*<[?!].*<svg" },
  { "XCF", "^gimp xcf" },
  { "JPEG XL", "^\255\n" },
  { "JPEG XL", "^....JXL " },
  { "JPEG 2000", "^....jP  " },
  { "DDS", "^DDS " },
  { "Netpbm", "^P[1-7fF]%s" },
  { "NetCDF", "^CDF[\1\2\5]" },
  { "HDF", "^\137HDF" },
  { "Krita", "^PK\3\4.*x%-krita" },
  { "OpenRaster", "^PK\3\4.*openraster" },
  { "ZIP", "^PK\3\4", "unpack it first" },
  { "gzip", "^\31\139\8", "unpack it first" },
  { "HTML", "^%s*<!?[dDhH][oOtT][cCmM]", "it is a web page, so download the picture again" },
}

local function matching(list, bytes)
  local head = bytes:sub(1, 1000)
  for _, format in ipairs(list) do
    if head:find(format[2]) then
      return format[1], format[3]
    end
  end
end

---Stops for a file that cannot be read.
---@param path string
---@param format string
---@param problem string
function formats.fail(path, format, problem)
  errors.fail(('cannot read the %s file "%s": %s'):format(format, files.display_name(path), problem))
end

---The name of a format that fmap reads. Any other stops, with a message that names it if it is known.
---@param path string
---@param bytes string
---@param readable string the formats that would do, in words
---@return "PNG"|"JPEG"|"WebP"|"TIFF"
function formats.recognise(path, bytes, readable)
  local format = matching(READ, bytes)
  if format then
    return format
  end
  local foreign, advice = matching(FOREIGN, bytes)
  if foreign then
    formats.fail(path, foreign, ("%s (fmap reads %s)"):format(advice or "save it in another format", readable))
  end
  local problem = bytes == "" and "it is empty" or "its content is in no format that fmap reads: " .. readable
  return formats.fail(path, (path:match "%.(%a%w?%w?%w?)$" or "picture"):upper(), problem)
end

return formats
