-- A PDF holds letters from left to right as they are seen, and a reader turns Arabic and Hebrew round again.
-- This is as much of Unicode's bidirectional algorithm as readers undo: one level of each direction.

-- The first range that holds a letter gives its class: a digit, right to left, or neutral. Any other is left to right.
local RANGES = {
  { 0x30, 0x39, "digit" },
  { 0x660, 0x669, "digit" },
  { 0x6F0, 0x6F9, "digit" },
  { 0x590, 0x8FF, "right" },
  { 0xFB1D, 0xFDFF, "right" },
  { 0xFE70, 0xFEFC, "right" },
  { 0x10800, 0x10FFF, "right" },
  { 0x1E800, 0x1EFFF, "right" },
  { 0, 0x40, "neutral" },
  { 0x5B, 0x60, "neutral" },
  { 0x7B, 0xBF, "neutral" },
  { 0x2000, 0x2BFF, "neutral" },
}

local function class_of(code)
  for _, range in ipairs(RANGES) do
    if code >= range[1] and code <= range[2] then
      return range[3]
    end
  end
  return "left"
end

local function reverse(list, first, last)
  for offset = 0, (last - first - 1) // 2 do
    list[first + offset], list[last - offset] = list[last - offset], list[first + offset]
  end
end

---@param words string
---@return string[] letters
---@return boolean turned whether any run from right to left
return function(words)
  local letters, classes, base, turned = {}, {}, nil, false
  for _, code in utf8.codes(words) do
    local class = class_of(code)
    letters[#letters + 1], classes[#classes + 1] = utf8.char(code), class
    if class == "left" or class == "right" then
      base, turned = base or class, turned or class == "right"
    end
  end
  if not turned then
    return letters, false
  end
  -- Each stretch that runs against the whole is turned, with the neutral letters inside it.
  local first, last
  for index = 1, #letters + 1 do
    local class = classes[index] or base
    if class == "digit" then
      class = "left"
    end
    if class == base and first then
      reverse(letters, first, last)
      first = nil
    elseif class ~= base and class ~= "neutral" then
      first, last = first or index, index
    end
  end
  if base == "right" then
    reverse(letters, 1, #letters)
  end
  return letters, true
end
