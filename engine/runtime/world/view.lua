-- The world as a style gets it: without what is hidden from players, and perhaps as a close-up.
local features = require "runtime.world.features"
local grid = require "fmap.grid"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local world = require "runtime.world"

local view = {}

---The words that `--hide` takes for parts of this world.
---@param whole table
---@return table<string, boolean>
function view.hideable(whole)
  local names = { secrets = true }
  for _, list in ipairs(features.lists(whole)) do
    names[list.hidden_by or "secrets"] = true
  end
  return names
end

-- A zoom is titled after its subject, which may have become secret since.
local function untitle_if_secret(told, whole)
  local is_secret
  for _, found in ipairs(whole.window and whole.title and features.all(whole) or {}) do
    if found.feature.name == whole.title then
      is_secret = is_secret ~= false and found.feature.secret == true
    end
  end
  if is_secret then
    told.title = nil
    progress.warn(('the title is left out, since "%s" is secret: give the map another'):format(whole.title))
  end
end

---The world without its secret features, and without the hidden lists and the traces that would betray them.
---@param whole table
---@param hidden string[]
---@return table
function view.told(whole, hidden)
  local hide, told = {}, stable.merged(whole)
  for _, name in ipairs(hidden) do
    hide[name] = true
  end
  for _, list in ipairs(hidden[1] and features.lists(whole) or {}) do
    local kept = {}
    for _, feature in ipairs(hide[list.hidden_by] and {} or whole[list.name]) do
      if not (hide.secrets and type(feature) == "table" and feature.secret) then
        kept[#kept + 1] = feature
      end
    end
    told[list.name] = kept
    for name, untouched in pairs(hide[list.hidden_by] and list.traces or {}) do
      told[name] = whole[untouched] or whole[name]
    end
  end
  if hide.secrets then
    told.facts = nil
    untitle_if_secret(told, whole)
  end
  for _, list in ipairs(hidden[1] and features.lists(whole) or {}) do
    if list.concealed then
      told[list.name] = list.concealed(told, whole)
    end
  end
  return told
end

---Where a close-up lies: the wanted part, widened to the picture's shape and kept on the page.
---@param whole table
---@param wanted number[] x, y, width, height
---@param size integer[]
---@return { x: number, y: number, scale: number }
function view.frame(whole, wanted, size)
  local x, y, width, height = table.unpack(wanted)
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

local function is_on_page(x, y, near)
  return math.min(x, y, near.width - x, near.height - y) > 0
end

local function is_in_view(feature, near)
  local found = features.geometry(feature)
  if not found then
    return true
  end
  for _, outline in ipairs(found.rings or { found.points }) do
    if overlaps(outline, near) then
      return true
    end
  end
  return not (found.rings or found.points) and is_on_page(found.x, found.y, near)
end

local function moved_field(field, frame, near)
  local xs, ys = grid.new({ like = near.page, cell = field.cell }):coordinates()
  local from_x, from_y = xs / frame.scale + frame.x, ys / frame.scale + frame.y
  local is_whole = (field - field:floor()):peak() == 0
  if is_whole and (field:peak() > 1 or (-field):peak() > 0) then -- numbers that stand for kinds must not be mixed
    return field:pick(from_x, from_y)
  end
  local smooth = field:warp(from_x - xs, from_y - ys)
  return is_whole and smooth:above(0.5) or smooth
end

local function covers_page(field, whole)
  local like_page = grid.new { like = whole.page, cell = math.max(field.cell, 0.25) }
  return not field.hex and field.cols == like_page.cols and field.rows == like_page.rows
end

-- Widths grow more slowly than lengths, or a river would become a lake.
local function move_feature(copy, feature, move, near)
  local found, bolder = features.geometry(feature), math.sqrt(move.scale)
  copy.points = found.points and found.points:move(move) or copy.points
  for index, ring in ipairs(found.rings or {}) do
    copy.rings[index] = ring:move(move)
  end
  if math.type(feature.x) and math.type(feature.y) then
    copy.x, copy.y = feature.x * move.scale + move.x, feature.y * move.scale + move.y
  end
  if world.is_position(feature.label) then
    local x, y = feature.label[1] * move.scale + move.x, feature.label[2] * move.scale + move.y
    copy.label = is_on_page(x, y, near) and { x, y } or nil -- the style finds a spot that is in view
  end
  for index, width in ipairs(type(feature.widths) == "table" and feature.widths or {}) do
    copy.widths[index] = math.type(width) and width * bolder or width
  end
  copy.span = math.type(feature.span) and feature.span * bolder or feature.span
end

-- An ornament stands on the page, not on the ground, so a close-up finds it a new place.
local function removed_ornaments(whole)
  local removed = {}
  for _, edit in ipairs(type(whole.placed_ornaments) == "table" and whole.placed_ornaments or {}) do
    removed[#removed + 1] = type(edit) == "table" and edit.deleted and edit or nil
  end
  return removed[1] and removed
end

---Part of a world as a whole one, so that a style lays it out afresh. Cells that are not fields are left out.
---@param whole table
---@param frame { x: number, y: number, scale: number }
---@param size integer[]
---@return table
function view.close_up(whole, frame, size)
  local near = stable.merged(world.new(world.page_size(size)), { zoom = frame.scale })
  local move = { x = -frame.x * frame.scale, y = -frame.y * frame.scale, scale = frame.scale }
  local has_cells

  local function moved(value)
    local kind = world.type_of(value)
    if kind == "line" then
      return value:move(move)
    elseif kind == "grid" and covers_page(value, whole) then
      return moved_field(value, frame, near)
    elseif kind ~= "table" then
      has_cells = has_cells or kind == "grid"
      return value
    end
    local copy = {}
    for key, item in next, value do
      copy[key] = moved(item)
      if math.type(key) and features.geometry(item) then
        move_feature(copy[key], item, move, near)
      end
    end
    return copy
  end

  for name, value in stable.pairs(whole) do
    if near[name] == nil then
      has_cells = false
      local copy = moved(value)
      if features.is_list(value) then
        near[name] = {}
        for _, feature in ipairs(copy) do
          if is_in_view(feature, near) then
            table.insert(near[name], feature)
          end
        end
      elseif not has_cells then
        near[name] = copy
      end
    end
  end
  near.feature_kinds, near.placed_ornaments = whole.feature_kinds, removed_ornaments(whole)
  if world.has_scale(whole) then
    near.scale.km_per_unit = whole.scale.km_per_unit / frame.scale
  end
  return near
end

return view
