-- The world as a style gets it: without what is hidden from players, and perhaps as a close-up.
local errors = require "runtime.errors"
local stable = require "runtime.stable"
local world = require "runtime.world"

local view = {}

local FEATURES = { "land", "lakes", "rivers", "places", "roads", "canals", "bridges", "regions", "realms" }
local NUMBERED = { biome = true, terrain = true } -- fields that must not be interpolated
local KEPT = { "title", "subtitle", "biomes", "terrains", "wind" }

---The world without its secret places; and with no towns, also without the clearings and fields that would betray them.
---@param whole table
---@param hidden string[]
---@return table
function view.told(whole, hidden)
  local hide, places = {}, {}
  for _, name in ipairs(hidden) do
    hide[name] = true
  end
  for _, place in ipairs(hide.towns and {} or whole.places) do
    places[#places + 1] = not (hide.secrets and place.secret) and place or nil
  end
  return stable.merged(
    whole,
    { places = places },
    hide.towns and { forest = whole.wild_forest, biome = whole.wild_biome } or nil
  )
end

---Where a close-up lies: the wanted part, widened to the picture's shape and kept on the page.
---@param whole table
---@param wanted number[] x, y, width, height
---@param size integer[]
---@return { x: number, y: number, scale: number }
function view.frame(whole, wanted, size)
  local x, y, width, height = table.unpack(wanted)
  if x + width > whole.width + 0.01 or y + height > whole.height + 0.01 then
    errors.usage(
      ("--view %s: that leaves the page, which is %g by %g"):format(
        table.concat(wanted, ","),
        whole.width,
        whole.height
      )
    )
  end
  local page_width, page_height = world.page_size(size)
  local scale = math.min(page_width / width, page_height / height)
  scale = math.max(scale, page_width / whole.width, page_height / whole.height)
  local function start(from, length, shown, limit)
    return math.max(0, math.min(from + (length - shown) / 2, limit - shown))
  end
  return {
    x = start(x, width, page_width / scale, whole.width),
    y = start(y, height, page_height / scale, whole.height),
    scale = scale,
  }
end

local function overlaps(outline, near)
  local left, top, right, bottom = outline:bounds()
  return right > 0 and bottom > 0 and left < near.width and top < near.height
end

local function moved_feature(feature, frame, near)
  local move = { x = -frame.x * frame.scale, y = -frame.y * frame.scale, scale = frame.scale }
  local copy, bolder = stable.merged(feature), math.sqrt(frame.scale)
  copy.points = feature.points and feature.points:move(move)
  for _, key in ipairs { "rings", "widths" } do
    copy[key] = feature[key] and {}
    for index, item in ipairs(feature[key] or {}) do
      copy[key][index] = key == "rings" and item:move(move) or item * bolder
    end
  end
  copy.label = feature.label and { feature.label[1] * frame.scale + move.x, feature.label[2] * frame.scale + move.y }
  copy.span = feature.span and feature.span * bolder
  if feature.x then
    copy.x, copy.y = feature.x * frame.scale + move.x, feature.y * frame.scale + move.y
  end
  local outline = copy.rings and copy.rings[1] or copy.points
  local inset = copy.x and math.min(copy.x, copy.y, near.width - copy.x, near.height - copy.y)
  return (outline and overlaps(outline, near) or not outline and inset > (feature.name and 34 or 0)) and copy or nil
end

local function moved_field(field, name, frame, near)
  local xs, ys = near.page:coordinates()
  local from_x, from_y = xs / frame.scale + frame.x, ys / frame.scale + frame.y
  if NUMBERED[name] then
    return field:pick(from_x, from_y)
  end
  local smooth = field:warp(from_x - xs, from_y - ys)
  return name == "forest" and smooth:above(0.5) or smooth
end

---Part of a world as a whole one, so that a style lays it out afresh.
---@param whole table
---@param frame { x: number, y: number, scale: number }
---@param size integer[]
---@return table
function view.close_up(whole, frame, size)
  local near = stable.merged(world.new(world.page_size(size)), { zoom = frame.scale })
  for name, value in stable.pairs(whole) do
    if name ~= "page" and world.type_of(value) == "grid" and value.cols == whole.page.cols then
      near[name] = moved_field(value, name, frame, near)
    end
  end
  for _, name in ipairs(KEPT) do
    near[name] = whole[name]
  end
  for _, name in ipairs(FEATURES) do
    near[name] = {}
    for _, feature in ipairs(whole[name]) do
      near[name][#near[name] + 1] = moved_feature(feature, frame, near)
    end
  end
  return near
end

return view
