-- The tags of a TIFF file's first picture. A camera's Exif notes have the same form.
local tiff_tags = {}

local TEXT, MOST_TAGS, MOST_NUMBERS = 2, 1000, 1000
local NUMBER_FORMS = { [3] = "I2", [4] = "I4", [12] = "d" }

local function value_of(bytes, form, count, position)
  local numbers = {}
  for index = 1, math.min(count, MOST_NUMBERS) do
    numbers[index], position = form:unpack(bytes, position)
  end
  return numbers
end

local function gather(bytes, tags)
  local order = bytes:find "^II" and "<" or ">"
  local is_big = (order .. "I2"):unpack(bytes, 3) == 43
  local word = is_big and 8 or 4
  local offset = order .. "I" .. word
  local entries, position = (is_big and offset or order .. "I2"):unpack(bytes, offset:unpack(bytes, word + 1) + 1)
  for _ = 1, math.min(entries, MOST_TAGS) do
    local tag, kind, count, start = (order .. "I2I2I" .. word):unpack(bytes, position)
    local form = NUMBER_FORMS[kind]
    position = start + word
    if count * (form and form:packsize() or 1) > word then
      start = offset:unpack(bytes, start) + 1
    end
    if form then
      tags.numbers[tag] = value_of(bytes, order .. form, count, start)
    elseif kind == TEXT then
      tags.texts[tag] = bytes:sub(start, start + math.min(count, 1 << 16) - 1):match "^%Z*"
    end
  end
end

---As many as can be read, by their numbers: damaged notes do not spoil a picture.
---@param bytes string
---@return { numbers: table<integer, number[]>, texts: table<integer, string> }
function tiff_tags.read(bytes)
  local tags = { numbers = {}, texts = {} }
  pcall(gather, bytes, tags)
  return tags
end

return tiff_tags
