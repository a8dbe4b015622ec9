-- Names, labels and secrecy, for features of any list. An edit whose feature is not there by now is a misfit.
local fmap = require "fmap"
local invented = require "retouch.names"
local lists = require "retouch.lists"

local LISTS = { "land", "lakes", "rivers", "roads", "places", "realms", "provinces", "regions", "bridges", "canals" }

local function renamed(feature, name)
  local result = fmap.merged(feature)
  result.name, result.given, result.full_name = name ~= "" and name or nil, name ~= "" or nil, nil
  return result
end

local function reworded(feature, order, job)
  local edit = order.edit
  if edit.name then
    feature = renamed(feature, edit.name)
  elseif order.is_new then -- a crowded map shows only what is given or great
    feature = fmap.merged(feature, { name = invented(order, job), given = job.base.crowded })
  end
  if edit.label ~= nil or edit.lettering or edit.secret ~= nil and edit.secret ~= (feature.secret or false) then
    feature = fmap.merged(feature, { label = edit.label, lettering = edit.lettering, secret = edit.secret })
    feature.secret = feature.secret or nil
  end
  return feature
end

-- Where each id lies, in the orders' own lists and in those to which the other stages add.
local function positions_in(world, orders)
  local names, positions = fmap.merged(LISTS), {}
  for _, order in ipairs(orders) do
    names[#names + 1] = order.list
  end
  local is_read = {}
  for _, name in ipairs(names) do
    for index, feature in ipairs(not is_read[name] and type(world[name]) == "table" and world[name] or {}) do
      if type(feature) == "table" and feature.id then
        positions[feature.id] = positions[feature.id] or { list = name, index = index }
      end
    end
    is_read[name] = true
  end
  return positions
end

local function refuse(order, job)
  if order.old and not order.edit.deleted then
    job.refuse(order, "%s is gone: another edit took it away, or painted over it")
  elseif not (order.is_new or order.list and order.edit.deleted) then
    job.refuse(order, "%s is not on this map")
  end
end

return {
  takes = function(order)
    return not (order.edit.brush or order.edit.ornament)
  end,
  run = function(world, orders, job)
    local changes, positions, is_named, is_dropped = {}, positions_in(world, orders), {}, {}
    local function list_of(name)
      changes[name] = changes[name] or fmap.merged(world[name])
      return changes[name]
    end
    for _, order in ipairs(orders) do
      is_named[order.id] = order.edit.name
    end
    for _, order in ipairs(orders) do
      local at = positions[order.id]
      if not at then
        refuse(order, job)
      elseif order.edit.deleted and not order.list then -- another edit brought it
        if at.list == "lakes" then
          job.refuse(order, "%s is where a river ends, and goes only with that")
        end
        is_dropped[order.id] = at.list == "bridges" or at.list == "provinces"
        list_of(at.list)
      elseif not order.edit.deleted then
        local list, old_name = list_of(at.list), world[at.list][at.index].name
        list[at.index] = reworded(list[at.index], order, job)
        for index, reach in ipairs(at.list == "rivers" and old_name and order.edit.name and world.rivers or {}) do
          if reach.name == old_name and not is_named[reach.id] then
            list[index] = renamed(list[index], order.edit.name)
          end
        end
      end
    end
    for name, list in pairs(changes) do
      changes[name] = lists.where(list, function(feature)
        return not (type(feature) == "table" and is_dropped[feature.id or ""])
      end)
    end
    return changes
  end,
}
