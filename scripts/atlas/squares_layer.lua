-- What an atlas adds to a map: squares, the page's number, and on the whole map where the other pages lie.
-- It claims no room, so the map beneath is the one that would be drawn without it.
local fmap, line = require "fmap", require "fmap.line"
local shapes = require "lib.shapes"
local squares = require "atlas.squares"
local tabs = require "atlas.tabs"

local TAB_ROOM, TAB_REACH, CLEAR_OF_FRAME = 12, 36, 4
local MOST_OUTLINES = 9 -- more would be a tangle

local function draw_squares(map, axes)
  local margin, sides, inset = map.layout.margin, { map.world.width, map.world.height }, tabs.inset(map)
  local free = map.layout.taken:below(1)
  for axis, along in ipairs(axes) do
    local function at(distance, across)
      return axis == 1 and { distance, across } or { across, distance }
    end
    local far = sides[3 - axis]
    for index = 1, along.count do
      local start = margin + (index - 1) * along.step
      if index > 1 then
        local rule = line.new { at(start, margin), at(start, far - margin) }
        map.canvas:stroke(rule:resample(1):where(free), { color = map.palette.ink, alpha = 0.3, width = 0.3 })
      end
      for _, edge in ipairs { inset, far - inset } do
        local x, y = table.unpack(at(start + along.step / 2, edge))
        tabs.draw(map, squares.name(axis, index), x, y, map.palette.ink)
      end
    end
  end
end

-- A window that runs under the frame is drawn just inside it.
local function draw_outline(map, window, free)
  local edge = map.layout.margin + CLEAR_OF_FRAME
  local left, top = math.max(window[1], edge), math.max(window[2], edge)
  local right = math.min(window[1] + window[3], map.world.width - edge)
  local bottom = math.min(window[2] + window[4], map.world.height - edge)
  local outline = line.box(left, top, right - left, bottom - top)
  map.canvas:stroke(outline:resample(1):where(free), { color = map.palette.accent, alpha = 0.55, width = 0.6 })
end

-- By the realm's name if that is drawn. A zoom may have a realm whose own spot is off the page.
local function middle_of(map, part)
  local realm, window = part.realm, part.window
  for _, label in ipairs(realm and map.layout.labels or {}) do
    if label.id == realm.id and label.boxes[1] then
      local x, y = label.boxes[(#label.boxes + 1) // 2]:get(1)
      return { x = x, y = y }
    end
  end
  if realm and math.min(realm.x, realm.y, map.world.width - realm.x, map.world.height - realm.y) > 0 then
    return realm
  end
  return { x = window[1] + window[3] / 2, y = window[2] + window[4] / 2 }
end

-- Above all off the lettering; then inside its realm, off the symbols, and near the middle.
local function spot_for(map, part, from_letters, from_symbols)
  local world, middle = map.world, middle_of(map, part)
  local inside = (world.page * 0):fill(part.realm and part.realm.rings or {})
  local best, most = { middle.x, middle.y }, -math.huge
  for x = middle.x - TAB_REACH, middle.x + TAB_REACH, 3 do
    for y = middle.y - TAB_REACH, middle.y + TAB_REACH, 3 do
      local score = math.min(from_letters:at(x, y), TAB_ROOM) + math.min(from_symbols:at(x, y), TAB_ROOM) / 3
      score = score + inside:at(x, y) * 5 - shapes.distance(middle, { x = x, y = y }) / 12
      if score > most and math.min(x, y, world.width - x, world.height - y) > map.layout.margin + TAB_ROOM then
        best, most = { x, y }, score
      end
    end
  end
  return best
end

local function draw_parts(map, parts)
  local taken, letters = map.layout.taken, map.layout.lettering:above(0)
  for _, part in ipairs(#parts <= MOST_OUTLINES and parts or {}) do
    draw_outline(map, part.window, taken:below(1))
  end
  local from_symbols = taken:above(0):distance()
  for _, part in ipairs(parts) do
    local x, y = table.unpack(spot_for(map, part, letters:distance(), from_symbols))
    tabs.draw(map, "p. " .. part.number, x, y, map.palette.accent)
    letters:stamp({ x - TAB_ROOM / 2, y, x + TAB_ROOM / 2, y }, TAB_ROOM / 2, 1)
  end
end

---@param page table
---@return StepHandle
return function(page)
  return fmap.layer {
    name = "squares",
    paint = function(map)
      local axes = squares.axes(map.world, map.layout)
      if not map.layout.square_gap then -- or the frame has squares of its own
        draw_squares(map, axes)
      end
      if page.parts then
        draw_parts(map, page.parts)
      end
      tabs.page_number(map, page.number, map.layout.margin + axes[1].step * math.max(axes[1].count - 1, 0.8))
    end,
  }
end
