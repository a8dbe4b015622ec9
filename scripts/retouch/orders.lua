-- Works out what an edit asks of a world.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local brushes = require "retouch.brushes"
local offers = require "retouch.offers"

local orders = {}

---@class Order
---@field edit Edit
---@field id string
---@field title string what messages call the thing
---@field list string? where its feature is, or goes
---@field old table? that feature without edits
---@field is_new boolean?
---@field kind string? a new feature's, or another for an old one
---@field points Line? of a stroke or a new feature
---@field x number? with `y`, where a new or a moved feature's middle goes
---@field y number?
---@field shift { x: number, y: number }? how far an old feature moves
---@field why string? it cannot be honoured in full
---@field is_void boolean? nothing of it is left to do

local NEED_GROUND = { rivers = true, lakes = true, realms = true }
local NEED_LINE = { rivers = true, roads = true, realms = true, journeys = true, canals = true, sea_routes = true }
local CUT_IN_PIECES = { rivers = true, roads = true, lakes = true, canals = true, sea_routes = true }

local function index_of(job)
  return job.keep("features", function()
    local by_id = {}
    for _, found in ipairs(fmap.features(job.base)) do
      by_id[found.feature.id or found] = found
    end
    return by_id
  end)
end

---The name of the list that holds a kind, if the world declares it.
---@param kind string
---@param job Job
---@return string?
function orders.list_for(kind, job)
  local kinds = job.keep("kinds", function()
    return private.kinds(job.base)
  end)
  return (kinds[kind == "border" and "realm" or kind] or {}).name
end

local function void(order, why)
  order.is_void, order.why = true, why and why:format(order.title)
  return order
end

local function quoted(text)
  return '"' .. text:gsub("%%", "%%%%") .. '"'
end

local function is_on_page(world, x, y)
  return x >= 0 and y >= 0 and x <= world.width and y <= world.height
end

local function off_page(x, y)
  return ("%%s cannot stand at %.0f, %.0f: that is off the page"):format(x, y)
end

local function reaches_page(world, points, reach)
  local left, top, right, bottom = points:bounds()
  return right > -reach and bottom > -reach and left < world.width + reach and top < world.height + reach
end

local function stroke(order, job)
  local edit = order.edit
  order.title, order.points = ("a stroke of %s"):format(edit.brush), line.new(edit.points)
  if not brushes[edit.brush] then
    return void(order, "there is no brush called " .. quoted(edit.brush))
  elseif not offers.has_ground(job.base) then
    return void(order, "%s needs ground, and this map has none")
  elseif not reaches_page(job.base, order.points, edit.radius) then
    return void(order, "%s is off the page")
  end
  return edit.deleted and void(order) or order
end

local function addition(order, job)
  local edit, shift = order.edit, order.edit.shift or { 0, 0 }
  order.is_new, order.kind, order.list = true, edit.kind, orders.list_for(edit.kind, job)
  order.points = line.new(edit.points or { edit.x, edit.y }):move { x = shift[1], y = shift[2] }
  local length = order.points:length()
  order.x, order.y = order.points:get((#order.points + 1) // 2)
  if edit.deleted then
    return void(order)
  elseif not order.list then
    return void(order, "%s cannot be added: this map has no kind called " .. quoted(edit.kind))
  elseif offers.FIXED[order.list] and order.list ~= "realms" then
    return void(order, "%s cannot be added by itself")
  elseif NEED_GROUND[order.list] and not offers.has_ground(job.base) then
    return void(order, "%s needs ground, and this map has none")
  elseif NEED_LINE[order.list] and length < 2 then
    return void(order, "%s is too short: draw it as a line")
  elseif length == 0 and not is_on_page(job.base, order.x, order.y) or not reaches_page(job.base, order.points, 1) then
    return void(order, off_page(order.x, order.y))
  end
  return order
end

local function change(order, found, job)
  local edit, shift = order.edit, order.edit.shift or { 0, 0 }
  order.old, order.list = found.feature, found.list
  if edit.deleted then
    return order
  elseif edit.kind and edit.kind ~= found.about.kind and edit.kind ~= found.about.type then
    if orders.list_for(edit.kind, job) == found.list then
      order.kind = edit.kind
    else
      order.why = ("%s cannot become a %s"):format(order.title, edit.kind)
    end
  end
  local x, y = (edit.x or found.x) + shift[1], (edit.y or found.y) + shift[2]
  if x == found.x and y == found.y then
    return order
  elseif offers.FIXED[found.list] then
    order.why = order.title .. " cannot be moved"
  elseif not is_on_page(job.base, x, y) and (edit.x or is_on_page(job.base, found.x, found.y)) then
    order.why = off_page(x, y):format(order.title)
  else
    order.x, order.y, order.shift = x, y, { x = x - found.x, y = y - found.y }
  end
  return order
end

---What a message calls a feature.
---@param name string?
---@param kind string
---@return string
function orders.title(name, kind)
  return name and name ~= "" and ('"%s"'):format(name) or "the " .. kind:gsub("_", " ")
end

---@param edit Edit
---@param job Job
---@return Order
function orders.read(edit, job)
  local order = { edit = edit, id = edit.id }
  if edit.ornament then
    order.list = "placed_ornaments"
    return order
  elseif edit.brush then
    return stroke(order, job)
  end
  local found = index_of(job)[edit.id]
  if found then
    order.title = orders.title(edit.name ~= "" and edit.name or found.feature.name, found.about.kind)
    return change(order, found, job)
  end
  order.title = orders.title(edit.name, edit.kind or "feature " .. edit.id)
  if edit.kind and (edit.x or edit.points) then
    return addition(order, job)
  end
  local whole = index_of(job)[edit.id:match "^(.*)%-%d+$" or ""] -- another edit may have cut it from that
  order.list = whole and CUT_IN_PIECES[whole.list] and whole.list or edit.id:match "^(roads)%-to%-"
  if edit.x or edit.shift then
    order.why = ("%s is not on this map as it was made, so it cannot be moved"):format(order.title)
  end
  return order
end

---A test for the orders that add to a list, or that move or delete one of its features.
---@param list string
---@return fun(order: Order): boolean
function orders.reshaping(list)
  return function(order)
    return order.list == list and (order.is_new or order.shift or order.edit.deleted)
  end
end

---A copy of a feature, with all its geometry and its pinned label moved.
---@param feature table
---@param shift { x: number, y: number }
---@return table
function orders.shifted(feature, shift)
  local moved = fmap.merged(feature)
  moved.points = feature.points and line.new(feature.points):move(shift)
  moved.rings = feature.rings and {}
  for index, ring in ipairs(feature.rings or {}) do
    moved.rings[index] = line.new(ring):move(shift)
  end
  if feature.x then
    moved.x, moved.y = feature.x + shift.x, feature.y + shift.y
  end
  if feature.label then
    moved.label = { feature.label[1] + shift.x, feature.label[2] + shift.y }
  end
  return moved
end

return orders
