-- The title on its scroll, toward a corner and on open water if there is any.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local merging = require("fmap.private").merging
local movable = require "lib.movable"
local ornaments = require "symbols.ornaments"
local placing = require "lib.placing"
local room = require "lib.room"

local WIDTH, HEIGHT, ROOM_FOR_SCALE, WORDS_WIDTH = 232, 82, 30, 172
local SCALE_DROP = 16 -- from the scroll to the middle of the scale bar
local TITLE = { ornament = "cartouche", title = "Title", width = WIDTH + 12, height = HEIGHT + 12 }
local FONT_KEYS = { "font", "bold", "italic", "tracking", "capitals", "color", "drop" }

local function fitted(map, words, font, scale, tallest)
  local text = map.text(words, fmap.merged(font, { size = font.size * scale }))
  local shrink = math.min(WORDS_WIDTH / math.max(text.width, 1), tallest / math.max(text.height, 1)) * scale
  return shrink < 1 and map.text(words, fmap.merged(font, { size = font.size * scale * shrink })) or text
end

-- Two lines, broken at the space nearest the middle; or one, if there is no space.
local function halves(words)
  local best
  for position in words:gmatch "() " do
    if not best or math.abs(position - #words / 2) < math.abs(best - #words / 2) then
      best = position
    end
  end
  return best and { words:sub(1, best - 1), words:sub(best + 1) } or { words }
end

-- Letters that a press keeps from shrinking may need a second line.
local function subtitle_lines(map, frame)
  local words, look = map.world.subtitle, map.options.subtitle
  if not (words and map.smallest_text) then
    return { words }
  end
  local smallest = map.text(words, { size = map.smallest_text, font = look.font, italic = look.italic })
  return smallest.width > (WIDTH - 24) * frame.scale and halves(words) or { words }
end

local function set_words(map, frame)
  local rows, title, options = {}, map.world.title, map.options
  local lines, below = utf8.len(title) > 20 and halves(title) or { title }, subtitle_lines(map, frame)
  local rise = below[2] and 6 or 0
  local function add(words, look, color, y, tallest)
    local font = fmap.merged(look)
    font.capitals, font.color, font.drop = nil, nil, nil
    words, color = look.capitals and fmap.upper(words) or words, look.color or color
    local text = fitted(map, words, font, frame.scale, tallest)
    local path = line.new({ -1, y - rise, 1, y - rise }):move(frame)
    rows[#rows + 1] = { text = text, path = path, color = color }
    map.layout:add_label(words, "title", text, path)
  end
  local subtitle = map.world.subtitle
  if #lines == 1 then
    add(lines[1], options.title, "accent", subtitle and -7 or 0, 31)
  else
    local font = fmap.merged(options.title, { size = options.title.size * 0.52 })
    add(lines[1], font, "accent", subtitle and -15 or -10, 15)
    add(lines[2], font, "accent", subtitle and 1 or 10, 15)
  end
  for row, words in ipairs(below) do
    add(words, options.subtitle, "ink", (options.subtitle.drop or 18.5) + (row - 1) * 12.5, 11)
  end
  return rows
end

-- Once the title and the scale bar have been parted, trees may grow where the bar was.
local function keep_room(map, box)
  if movable.edit_of(map, "cartouche") or movable.edit_of(map, "scale") then
    movable.vacate(map, box, placing.OFF_NAMES)
  else
    map.layout:claim_area(box, placing.OFF_NAMES)
  end
end

return fmap.layer {
  name = "cartouche",
  priority = placing.priority(60),
  options = {
    draw = ornaments.scroll, -- drawn in a box 464 by 164
    title = merging(
      { font = "title", size = 30, bold = true, tracking = 0.02 },
      { also = FONT_KEYS, whole = { "font", "size" } }
    ),
    subtitle = merging(
      { size = 9.6, italic = true, tracking = 0.02 },
      { also = FONT_KEYS, whole = { "size", "italic" } }
    ),
    at = false, -- { x, y } for its middle, or a part of the page such as "southwest"
  },
  place = function(map)
    local world = map.world
    if not (world.title and world.title:find "%S") then
      return nil
    end
    local below = map.shown.scale and not map.layout.kept.scale and ROOM_FOR_SCALE or 0
    local home = placing.find(map, fmap.merged(TITLE, { height = TITLE.height + below }), room.outward(world))
    if not home then
      return map.layout:drop_label(world.title)
    elseif below > 0 then
      home.y = home.y - below / 2 * home.scale
      local under = { x = home.x, y = home.y + (HEIGHT / 2 + SCALE_DROP) * home.scale, scale = home.scale }
      map.layout.kept.scale = under
      keep_room(map, movable.box(under, TITLE.width, 2 * (below + 6 - SCALE_DROP)))
    end
    local frame = placing.stand(map, TITLE, home)
    return frame and { frame = frame, rows = set_words(map, frame) }
  end,
  paint = function(map, plan)
    if plan then
      Pen.new(map):at(fmap.merged(plan.frame, { scale = plan.frame.scale / 2 }), map.options.draw)
      for _, row in ipairs(plan.rows) do
        map.canvas:text(row.text, row.path, map.palette[row.color])
      end
    end
  end,
}
