-- The editor's changes to places and labels. They are made in the features themselves, so a saved world keeps them.
local errors = require "runtime.errors"
local grid = require "fmap.grid"
local line = require "fmap.line"
local world = require "runtime.world"

local edits = {}

---@class Edit
---@field id string of a feature; a new one adds a place, or a free label if its kind is "label"
---@field name string?
---@field kind string?
---@field x number?
---@field y number?
---@field label number[]|false? where the middle of its label goes, or false for none
---@field deleted boolean?

local LISTS = { "places", "regions", "realms", "lakes", "rivers" }

local function find(edited, id)
  for _, name in ipairs(LISTS) do
    for index, feature in ipairs(edited[name]) do
      if feature.id == id then
        return feature, name, index
      end
    end
  end
end

local function dry_ground(edited)
  local dry = grid.new { like = edited.page }
  for value, areas in ipairs { edited.land, edited.lakes } do
    for _, area in ipairs(areas) do
      dry = value == 1 and dry:max(grid.new({ like = dry }):fill(area.rings)) or dry:fill(area.rings, 0)
    end
  end
  return dry
end

-- A road that ended at the place runs on to it, if the way is dry.
local function move_place(edited, place, x, y)
  local dry = dry_ground(edited)
  if dry:at(x, y) < 0.5 or x < 0 or y < 0 or x > edited.width or y > edited.height then
    errors.stop(('"%s" cannot stand at %.0f, %.0f: that is not dry land'):format(place.name or place.kind, x, y))
  end
  local onward = place.x and line.new({ place.x, place.y, x, y }):resample(2)
  for _, road in ipairs(onward and dry:along(onward) > 0.5 and edited.roads or {}) do
    if line.new({ { road.points:get(1) }, { road.points:get(#road.points) } }):nearest(place.x, place.y) < 0.1 then
      table.insert(edited.roads, { points = onward })
      break
    end
  end
  place.x, place.y = x, y
end

local function apply(edited, edit)
  local feature, list, index = find(edited, edit.id)
  if not feature and edit.kind and not edit.deleted then
    feature, list = { id = edit.id }, edit.kind == "label" and "regions" or "places"
    table.insert(edited[list], feature)
  end
  if feature and edit.deleted and (list == "places" or feature.kind == "label") then
    table.remove(edited[list], index)
  elseif feature then
    feature.name, feature.kind = edit.name or feature.name, edit.kind or feature.kind
    if edit.label ~= nil or edit.deleted then
      feature.label = not edit.deleted and edit.label
    end
    if list == "places" and edit.x then
      move_place(edited, feature, edit.x, edit.y)
    elseif feature.kind == "label" and feature.label then
      feature.x, feature.y = feature.label[1], feature.label[2]
    end
  end
end

---@param edited table a settled world, which is changed
---@param list Edit[]
---@return table world settled again
function edits.apply(edited, list)
  for _, edit in ipairs(list) do
    apply(edited, edit)
  end
  return list[1] and world.settle(edited, "the edits") or edited
end

return edits
