-- Finds the recipe in a file that fmap wrote.
local errors = require "runtime.errors"
local files = require "runtime.files"
local json = require "runtime.files.json"
local recipe = require "runtime.output.recipe"
local signatures = require "runtime.files.signatures"

local function note_in_png(bytes)
  local position = 9
  while position + 8 <= #bytes do
    local length, kind = string.unpack(">I4c4", bytes, position)
    local note = kind == "iTXt" and bytes:sub(position + 8, position + 7 + length):match "^fmap%z%z%z%z%z(.*)"
    if note then
      return note
    end
    position = position + 12 + length
  end
end

local function note_in_jpeg(bytes)
  local position = 3
  while position + 4 <= #bytes and bytes:byte(position) == 0xff do
    local marker, length = string.unpack(">I2I2", bytes, position)
    local note = marker == 0xfffe and bytes:sub(position + 4, position + 1 + length):match "^fmap (.*)"
    if note then
      return note
    end
    position = position + 2 + length
  end
end

---@param path string
---@return Recipe
return function(path)
  local bytes = not path:lower():find "%.json$" and files.read(path)
  if not bytes or signatures.is_json(bytes) and bytes:find('"fmap-world"', 1, true) then
    return (require("runtime.world.file").read(path))
  end
  local note = bytes:find "^\137PNG" and note_in_png(bytes) or bytes:find "^\255\216" and note_in_jpeg(bytes)
  note = note
    or bytes:match "fmap%-recipe:(%x+)"
      and bytes:match("fmap%-recipe:(%x+)"):gsub("%x%x", function(digits)
        return string.char(tonumber(digits, 16))
      end)
  if not note then
    errors.stop(path .. ": there is no recipe in it: fmap did not make it, or another program has saved it since")
  end
  local made_by = json.decode(note, path)
  if type(made_by) == "table" and not made_by.seed and recipe.hides_secrets(made_by.hide) then
    errors.stop(path .. ": there is no recipe in it, since it was made with --hide secrets")
  end
  return recipe.check(made_by, path)
end
