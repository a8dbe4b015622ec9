-- What an atlas adds to a map: squares, the page's number, and on the whole map the outlines of the other pages.
-- It claims no room, so the map beneath is the one that would be drawn without it.
local fmap, line = require "fmap", require "fmap.line"
local squares = require "atlas.squares"
local tabs = require "atlas.tabs"

local TAB_ROOM, CORNER = 8, 14
local FEW_PAGES = 6 -- the outlines of more grow fainter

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
local function outline_of(map, window)
  local edge = math.max(map.layout.margin, tabs.inset(map) * 2 - map.layout.margin) + TAB_ROOM + 1
  local left, top = math.max(window[1], edge), math.max(window[2], edge)
  local right = math.min(window[1] + window[3], map.world.width - edge)
  local bottom = math.min(window[2] + window[4], map.world.height - edge)
  return line.box(left, top, right - left, bottom - top)
end

-- The first spot along an outline, from its top left corner, that covers nothing; else the one with most room.
local function spot_on(outline, clearance, others)
  local best, most = nil, -math.huge
  for _, x, y in outline:resample(3):each() do
    local room = clearance:at(x, y)
    for _, other in ipairs(others) do
      room = math.min(room, math.sqrt((x - other[1]) ^ 2 + (y - other[2]) ^ 2) - 2 * TAB_ROOM)
    end
    if room >= TAB_ROOM then
      return { x, y }
    elseif room > most then
      best, most = { x, y }, room
    end
  end
  return best
end

local function draw_parts(map, parts)
  local taken, color, spots = map.layout.taken, map.palette.accent, {}
  local free, clearance = taken:below(1), taken:above(0):distance()
  local alpha = 0.6 * math.min(1, math.sqrt(FEW_PAGES / #parts))
  for index, part in ipairs(parts) do
    local outline = outline_of(map, part.window)
    map.canvas:stroke(outline:resample(1):where(free), { color = color, alpha = alpha, width = 0.6 })
    local left, top, right, bottom = outline:bounds()
    for _, corner in ipairs { { left, top, 1, 1 }, { right, bottom, -1, -1 } } do
      local x, y, across, down = table.unpack(corner)
      local mark = line.new { x + across * CORNER, y, x, y, x, y + down * CORNER }
      map.canvas:stroke(mark:resample(0.5):where(free), { color = color, width = 1 })
    end
    spots[index] = spot_on(outline, clearance, spots)
  end
  for index, part in ipairs(parts) do
    tabs.draw(map, "p. " .. part.number, spots[index][1], spots[index][2], color)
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
