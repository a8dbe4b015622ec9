-- Which pictures fmap reads, and what it says of the others.
local errors = require "runtime.errors"
local files = require "runtime.files"
local signatures = require "runtime.files.signatures"

local formats = {}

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
  local format = signatures.of(bytes)
  if format and format.is_decoded then
    return format.name
  elseif format then
    formats.fail(
      path,
      format.name,
      ("%s (fmap reads %s)"):format(format.advice or "save it in another format", readable)
    )
  end
  local problem = bytes == "" and "it is empty" or "its content is in no format that fmap reads: " .. readable
  return formats.fail(path, (path:match "%.(%a%w?%w?%w?)$" or "picture"):upper(), problem)
end

return formats
