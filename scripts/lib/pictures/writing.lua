-- Tells writing from coasts: letters stand in rows, and joined-up words are more tangled than any island.
local writing = {}

local TALLEST, MOST_SHAPES = 90, 3000
local TANGLED, CURLY = 3.4, 1.3 -- a shape's line against its diagonal: a straight stroke has 1, and a circle 2.2

local function shapes_of(ink)
  local numbers, parts = ink:components()
  for _, part in ipairs(parts) do
    part.width, part.height, part.length = part.right - part.left + ink.cell, part.bottom - part.top + ink.cell, 0
    part.diagonal = math.sqrt(part.width * part.width + part.height * part.height)
  end
  for _, ring in ipairs(ink:contours(0.9)) do
    local part = parts[math.floor(numbers:get(numbers:cell_at(ring:get(1))))]
    if part then
      part.length = part.length + ring:smooth(2):length() / 2
      part.is_loop = part.is_loop or -ring:area() > part.width * part.height * 0.25
    end
  end
  return numbers, parts
end

local function stand_together(first, second)
  local lower, taller = math.min(first.height, second.height), math.max(first.height, second.height)
  local level = math.min(first.bottom, second.bottom) - math.max(first.top, second.top)
  local space = taller * ((first.is_loop or second.is_loop) and 0.45 or 0.9) -- an island's name stands further off
  return taller < lower * 2.8 and level > lower * 0.55 and second.left - first.right < space
end

local function rows_of(small)
  table.sort(small, function(a, b)
    return a.left < b.left
  end)
  local rows = {}
  for index, part in ipairs(small) do
    if not part.row then
      part.row = { part }
      rows[#rows + 1] = part.row
    end
    for later = index + 1, #small do
      local other = small[later]
      if other.left - part.right > TALLEST then
        break
      elseif not other.row and stand_together(part, other) then
        other.row = part.row
        table.insert(part.row, other)
      end
    end
  end
  return rows
end

-- A chain of islands is all loops, and a dashed coast all plain strokes.
local function is_word(row)
  local letters = 0
  for _, part in ipairs(row) do
    if part.is_writing then
      return true
    elseif not part.is_loop and part.length > part.diagonal * CURLY then
      letters = letters + 1
    end
  end
  return #row >= 3 and letters >= #row / 4
end

---@param ink Grid a mask
---@return Grid rest the ink that is not writing
function writing.erased(ink)
  local numbers, parts = shapes_of(ink)
  local small, kept = {}, {}
  for _, part in ipairs(parts) do
    if part.height < TALLEST and part.height > 6 and #small < MOST_SHAPES then
      small[#small + 1] = part
      part.is_writing = part.length > part.diagonal * TANGLED and not part.is_loop
    end
  end
  for _, row in ipairs(rows_of(small)) do
    for _, part in ipairs(is_word(row) and row or {}) do
      part.is_writing = true
    end
  end
  for number, part in ipairs(parts) do
    kept[number] = (part.is_writing or part.diagonal < 5) and 0 or 1
  end
  return numbers:lookup(kept)
end

return writing
