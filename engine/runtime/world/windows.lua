-- The part of a world that --view or --zoom asks for, by its numbers or by a feature's name.
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local grid = require "fmap.grid"
local host = require "fmap.host"
local progress = require "runtime.progress"
local view = require "runtime.world.view"
local world = require "runtime.world"

local windows = {}

local ROUND_A_POINT, LEAST = 0.2, 0.125 -- of the page
local ROOM = 1.2 -- so that a frame covers none of the feature
local LEAST_PART = 0.12 -- of an area's largest, for another to be shown too
local CELL = 4
local WORTH_A_ZOOM = 1.3 -- times as close

local function key_of(name)
  return (host.upper(name):gsub("’", "'"):gsub("%s+", " "):gsub("^ ", ""):gsub(" $", ""):gsub("^THE ", ""))
end

local function take_in(box, left, top, right, bottom)
  box.left, box.top = math.min(box.left or left, left), math.min(box.top or top, top)
  box.right, box.bottom = math.max(box.right or right, right), math.max(box.bottom or bottom, bottom)
end

-- A realm's rings may run far out to sea.
local function parts_on_land(whole, found)
  local layout = grid.new { like = whole.page, cell = CELL }
  local inside, land = layout:copy():fill(found.rings), layout
  for _, area in ipairs(found.list ~= "regions" and whole.land or {}) do
    land:fill(area.rings)
  end
  return select(2, ((land:mean(inside) or 0) > 0.1 and inside * land or inside):components())
end

local function take_feature(box, whole, found)
  local parts = found.rings and parts_on_land(whole, found) or {}
  local largest = 0
  for _, part in ipairs(parts) do
    largest = math.max(largest, part.area)
  end
  for _, part in ipairs(parts) do
    if part.area > largest * LEAST_PART then
      take_in(box, part.left, part.top, part.right, part.bottom)
    end
  end
  if found.points and not parts[1] then
    take_in(box, found.points:bounds())
  elseif not parts[1] then
    local half_width, half_height = whole.width * ROUND_A_POINT / ROOM / 2, whole.height * ROUND_A_POINT / ROOM / 2
    take_in(box, found.x - half_width, found.y - half_height, found.x + half_width, found.y + half_height)
  end
end

-- An id picks one feature. A name picks all the reaches of a river, and of a realm and its city the realm.
local function named(whole, flag, name)
  local matches, names = {}, {}
  for _, found in ipairs(features.all(whole)) do
    local own = found.feature.name
    if found.feature.id == name then
      return { found }
    elseif own and key_of(own) == key_of(name) then
      local first = matches[1]
      if not first or found.points and found.list == first.list then
        matches[#matches + 1] = found
      elseif found.list == "realms" then
        matches = { found }
      end
    end
    names[own or ""] = own and not found.feature.secret or nil
  end
  return matches[1] and matches or errors.usage(("%s: %s"):format(flag, errors.unknown("name", name, names)))
end

local function round_features(whole, matches)
  local box = {}
  for _, found in ipairs(matches) do
    take_feature(box, whole, found)
  end
  local function span(from, to, side)
    local length = math.min(math.max((to - from) * ROOM, side * LEAST, 10), side)
    return math.max(0, math.min((from + to - length) / 2, side - length)), length
  end
  local x, width = span(box.left, box.right, whole.width)
  local y, height = span(box.top, box.bottom, whole.height)
  return { x, y, width, height }
end

---@param whole table
---@param flag string the option, for errors
---@param wanted number[]|string
---@return number[] box x, y, width and height, on the page
---@return table? feature the named one
function windows.find(whole, flag, wanted)
  if type(wanted) == "string" then
    local matches = named(whole, flag, wanted)
    local box = round_features(whole, matches)
    for index, number in ipairs(box) do
      local rounded = math.floor(number * 100 + 1e-6) / 100
      box[index] = math.tointeger(rounded) or rounded
    end
    return box, matches[1].feature
  elseif wanted[1] + wanted[3] > whole.width + 0.01 or wanted[2] + wanted[4] > whole.height + 0.01 then
    local problem = "%s %s: that leaves the page, which is %g by %g"
    errors.usage(problem:format(flag, table.concat(wanted, ","), whole.width, whole.height))
  end
  return wanted
end

---Warns if the window that was found for a name is nearly all of its parent.
---@param name string
---@param made_by Recipe of the zoom, once it has its window
function windows.warn_if_wide(name, made_by)
  local box, size, width, height = made_by.zoom, made_by.size, world.page_size(made_by.parent.size)
  if view.frame({ width = width, height = height }, box, size).scale >= WORTH_A_ZOOM then
    return
  end
  local advice = "give a smaller rectangle, as --zoom X,Y,W,H"
  if box[4] > box[3] and size[2] <= size[1] then
    advice = advice .. ", or upright paper, such as --paper A4-portrait"
  elseif box[3] > box[4] and size[1] <= size[2] then
    advice = advice .. ", or paper on its side, such as --paper A4-landscape"
  end
  local problem = "--zoom %s shows nearly the whole map, since it needs the window %s: %s"
  progress.warn(problem:format(name, ("%.0f,%.0f,%.0f,%.0f"):format(table.unpack(box)), advice))
end

return windows
