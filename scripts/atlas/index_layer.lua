-- One page of an atlas's index, in columns.
local fmap, line = require "fmap", require "fmap.line"
local wording = require "lib.wording"

local SIZE, LEADING = 10, 12.4
local LEAST_COLUMN, GUTTER, PADDING, LEAST_MARGIN = 195, 20, 20, 14
local SPACE, HEADING, INITIAL_ROWS = 4.5, 46, 2

local function piece(map, words, color, font)
  return { text = map.text(words, fmap.merged({ size = SIZE }, font)), color = map.palette[color] }
end

local function put(map, part, left, y)
  map.canvas:text(part.text, { left, y, left + math.max(part.text.width, 1), y }, { color = part.color, weight = 0.06 })
end

-- A name is never broken, so one that is wider than its column is set smaller.
local function fitted(map, words, width, color, font)
  local part = piece(map, words, color, font)
  if part.text.width <= width then
    return part
  end
  return piece(map, words, color, fmap.merged(font, { size = (font.size or SIZE) * width / part.text.width }))
end

-- The name and kind are on the left and the references on the right, on as many rows as they need.
local function rows_of(map, entry, width)
  local name = fitted(map, entry.name, width, "ink", {})
  local rows = { { left = { name }, right = {}, used = name.text.width } }
  local function add(side, part)
    if rows[#rows].used + 2 * SPACE + part.text.width > width then
      rows[#rows + 1] = { left = {}, right = {}, used = 0 }
    end
    local row = rows[#rows]
    table.insert(row[side], part)
    row.used = row.used + SPACE + part.text.width
  end
  add("left", fitted(map, entry.kind, width - 2 * SPACE, "sea_ink", { italic = true, size = SIZE * 0.9 }))
  for index, reference in ipairs(entry.references) do
    local words = reference.words .. (entry.references[index + 1] and "," or "")
    add("right", piece(map, words, reference.is_own and "accent" or "ink", { bold = reference.is_own }))
  end
  return rows
end

local function draw_row(map, row, left, width, y)
  local from, to = left, left + width + SPACE
  for _, part in ipairs(row.left) do
    put(map, part, from, y)
    from = from + part.text.width + SPACE
  end
  for _, part in ipairs(row.right) do
    to = to - part.text.width - SPACE
  end
  if row.left[1] and row.right[1] and to - from > 2 * SPACE then
    local leader = { from, y + SIZE * 0.28, to - SPACE, y + SIZE * 0.28 }
    map.canvas:stroke(leader, { color = map.palette.ink, alpha = 0.3, width = 0.25 })
  end
  for _, part in ipairs(row.right) do
    put(map, part, to, y)
    to = to + part.text.width + SPACE
  end
end

local function initial_of(entry)
  return entry and (entry.key:match "^[%a\194-\244][\128-\191]*" or "#")
end

-- Takes entries until the column is full, and always one.
local function draw_column(map, text, left, width, top, bottom)
  local y = top
  while text.entries[text.next] do
    local entry = text.entries[text.next]
    local rows, initial = rows_of(map, entry, width), initial_of(entry)
    local above = initial ~= initial_of(text.entries[text.next - 1]) and (y > top and INITIAL_ROWS or 1) or 0
    if y > top and y + (above + #rows - 1) * LEADING > bottom then
      return
    end
    y = y + above * LEADING
    if above > 0 then
      put(map, piece(map, initial, "accent", { font = "title", size = SIZE * 1.3 }), left, y - LEADING * 1.2)
    end
    for _, row in ipairs(rows) do
      draw_row(map, row, left, width, y)
      y = y + LEADING
    end
    text.next = text.next + 1
  end
end

local function draw_heading(map, left, right, y)
  local title = piece(map, wording.say "Index", "accent", { font = "title", size = 22 })
  local explanation = wording.say "Each name has its kind, then its page and square."
  local key = fitted(map, explanation, (right - left) / 2, "ink", { italic = true })
  put(map, title, left, y + 8)
  put(map, key, right - key.text.width, y + 11)
  map.canvas:stroke({ left, y + 24, right, y + 24 }, { color = map.palette.ink, width = 0.5 })
end

---@param text { entries: table[], next: integer } `next` moves on past the entries that the page has room for
---@param number integer the page's
---@return StepHandle
return function(text, number)
  return fmap.layer {
    name = "index",
    paint = function(map)
      local world, edge = map.world, math.max(map.layout.margin, LEAST_MARGIN) + PADDING
      local across = world.width - 2 * edge + GUTTER
      local columns = math.max(1, math.floor(across / (LEAST_COLUMN + GUTTER)))
      if not map.shown.paper then
        map.canvas:fill(line.box(0, 0, world.width, world.height), map.palette.paper)
      end
      draw_heading(map, edge, world.width - edge, edge)
      for column = 0, columns - 1 do
        local left = edge + column * across / columns
        draw_column(map, text, left, across / columns - GUTTER, edge + HEADING, world.height - edge)
      end
      local folio = piece(map, wording.say("Page {word}", number), "accent", {})
      put(map, folio, world.width - edge - folio.text.width, world.height - edge + LEADING)
    end,
  }
end
