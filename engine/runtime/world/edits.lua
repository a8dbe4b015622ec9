-- Edits are facts about a finished world, so they work alike on one that was generated, imported, zoomed or saved.
local errors = require "runtime.errors"
local hooks = require "runtime.sandbox.hooks"
local json = require "runtime.files.json"
local limits = require "runtime.limits"
local noise = require "fmap.noise"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"
local world = require "runtime.world"

local edits = {}

---@class Edit docs/worlds.md gives its keys
---@field id string of the feature or ornament that it changes or adds, or of the stroke

---@class Edited what a saved world keeps, so that its edits can be taken back
---@field edits Edit[]
---@field before table each key of the world that they changed, as it was; false if they added it
---@field misfits { id: string, why: string }[] those that are not honoured

local RETOUCH = { kind = "pass", name = "edits", title = "the edits" }
local FARTHEST = 2000 -- map units from the page's corner

local function number_from(low, high)
  return function(value)
    return math.type(value) and value >= low and value <= high
  end
end

local function is_text(value)
  return type(value) == "string" and utf8.len(value) and #value <= limits.NAME_BYTES and not value:find "%z"
end

local function is_boolean(value)
  return type(value) == "boolean"
end

local is_coordinate = number_from(-FARTHEST, FARTHEST)

local function is_position(value)
  return type(value) == "table" and #value == 2 and is_coordinate(value[1]) and is_coordinate(value[2])
end

local function is_path(value)
  for _, point in ipairs(type(value) == "table" and value or {}) do
    if not is_position(point) then
      return false
    end
  end
  return type(value) == "table" and #value > 0
end

local KEYS = {
  id = is_text,
  kind = is_text,
  name = is_text,
  brush = is_text,
  ornament = is_text,
  x = is_coordinate,
  y = is_coordinate,
  points = is_path,
  shift = is_position,
  radius = number_from(1, 300),
  secret = is_boolean,
  deleted = is_boolean,
  lettering = world.is_lettering,
  label = function(value)
    return value == false or is_position(value)
  end,
}

local function fault_in(edit, taken)
  if type(edit) ~= "table" or not is_text(edit.id) or taken[edit.id] then
    return "it needs an `id` of its own"
  end
  for key, value in stable.pairs(edit) do
    if not KEYS[key] then
      return errors.unknown("key", key, KEYS)
    elseif key == "points" and type(value) == "table" and #value > limits.STROKE_POINTS then
      return ("it has %d points, and the limit is %d"):format(#value, limits.STROKE_POINTS)
    elseif not KEYS[key](value) then
      return ("its `%s` is not one that an edit can have"):format(key)
    end
  end
  if (edit.x == nil) ~= (edit.y == nil) then
    return "it needs both x and y, or neither"
  elseif edit.brush and not (edit.points and edit.radius) then
    return "a stroke needs `points` and a `radius`"
  end
end

---Stops unless a value is a list of edits.
---@param list any
---@param path string for errors
---@return Edit[]
function edits.checked(list, path)
  if type(list) ~= "table" or next(list) ~= nil and not list[1] then
    errors.stop(path .. ": its edits must be a list")
  end
  local taken = {}
  for number, edit in ipairs(list) do
    local fault = fault_in(edit, taken)
    if fault then
      errors.stop(("%s: edit %d is damaged: %s"):format(path, number, fault))
    end
    taken[edit.id] = true
  end
  return list
end

---Some edits after others. One with the id of an earlier one takes its place.
---@param earlier Edit[]
---@param later Edit[]
---@return Edit[]
function edits.joined(earlier, later)
  local list, positions = stable.merged(earlier), {}
  for index, edit in ipairs(earlier) do
    positions[edit.id] = index
  end
  for _, edit in ipairs(later) do
    list[positions[edit.id] or #list + 1] = edit
  end
  return list
end

---A world as it was before its edits.
---@param made table
---@param edited Edited?
---@return table
function edits.undone(made, edited)
  local plain = stable.merged(made)
  for name, value in pairs(edited and edited.before or {}) do
    plain[name] = value or nil
  end
  return plain
end

-- What stays the same from one edit to the next keeps its identity, by which styles remember their measurements.
local settled_before = setmetatable({}, { __mode = "k" })

local function retouched(plain, list, seed, seconds)
  local random, misfits = noise.random(seed):fork "edits", {}
  local changes = steps.perform(RETOUCH, seconds, hooks.ask "retouch", plain, stable.copied(list), random, misfits)
  local raw, unsettled, before = stable.merged(plain), {}, {}
  for name, value in pairs(changes) do
    raw[name], before[name] = settled_before[value] or value, plain[name] or false
    unsettled[name] = not settled_before[value] or nil
  end
  local made = world.settle(raw, "the edits", seed, unsettled)
  for name, value in pairs(changes) do
    settled_before[value] = type(value) ~= "string" and made[name] or nil
  end
  if changes.journeys then
    world.measure(made)
  end
  return made, { edits = list, before = before, misfits = misfits }
end

---A world with these edits in place of those that it has. Neither argument is changed.
---@param made table settled
---@param edited Edited? its own
---@param list Edit[]
---@param seed string
---@param seconds table
---@return table world
---@return Edited?
function edits.applied(made, edited, list, seed, seconds)
  if not list[1] then
    return edits.undone(made, edited)
  elseif not (edited and json.encode(list) == json.encode(edited.edits)) then
    made, edited = retouched(edits.undone(made, edited), list, seed, seconds)
  end
  return made, edited
end

---Names each edit that is not honoured.
---@param edited Edited?
function edits.warn_of_misfits(edited)
  for _, misfit in ipairs(edited and edited.misfits or {}) do
    progress.warn("an edit is left out: " .. misfit.why)
  end
end

return edits
