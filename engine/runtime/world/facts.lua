-- Facts are what the user fixed. Each joins its list as soon as a pass gives that, so all later passes build on it.
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local kinds = require "runtime.world.kinds"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

---@class Fact
---@field id string of the feature; if there is none, the fact adds it
---@field kind string? tells the list that it is added to
---@field name string?
---@field x number?
---@field y number?
---@field label number[]|false? where the middle of its label goes, or false for none
---@field secret boolean?
---@field given boolean? false if its name, like an invented one, may be left off a crowded map

---@class Facts
---@field given Fact[] those that passes gave, which later ones may read
---@field done table<Fact, boolean>
---@field offered table<Fact, any> those that a later pass gave a list for
local Facts = {}
Facts.__index = Facts

---@return Facts
function Facts.new()
  return setmetatable({ given = {}, done = {}, offered = {} }, Facts)
end

---Takes what a pass gave as `facts`, and gives each the id of its feature.
---@param given any
---@param world table
---@param identity Identity
---@return boolean taken false if it is other data under that name
function Facts:add(given, world, identity)
  local lists, taken = kinds.by_kind(world), {}
  if type(given) ~= "table" or (next(given) and not features.is_list(given)) then
    return false
  end
  for _, fact in ipairs(self.given) do
    taken[fact.id] = true
  end
  for _, fact in ipairs(given) do
    local spot = features.geometry(fact) or errors.fail "a fact needs `x` and `y`, or `points`, or `rings`"
    local list = lists[fact.kind] or errors.fail("a fact has an " .. errors.unknown("kind", fact.kind, lists))
    fact.id = fact.id or identity:make(list.name, spot, taken)
    taken[fact.id], self.given[#self.given + 1] = true, fact
  end
  return true
end

local function title_of(fact)
  return fact.name or fact.kind or fact.id
end

local function is_point(feature)
  local found = features.geometry(feature)
  return found and not (found.rings or found.points)
end

-- A pass that honours a fact by itself should pass its id on. Failing that, the name or the spot tells.
local function position_in(list, fact)
  local likely
  for index, feature in ipairs(list) do
    if type(feature) == "table" and tostring(feature.id) == fact.id then
      return index
    elseif type(feature) == "table" then
      local is_there = feature.kind == fact.kind and feature.x == fact.x and feature.y == fact.y
      likely = likely or (is_there or fact.name and feature.name == fact.name) and index
    end
  end
  return likely or nil
end

local function may_stand(world, declaration, fact, x, y)
  local problem = declaration.misfit and declaration.misfit(world, x, y)
  if x < 0 or y < 0 or x > world.width or y > world.height then
    problem = "that is off the page"
  end
  if problem then
    progress.warn(('"%s" cannot stand at %.0f, %.0f: %s'):format(title_of(fact), x, y, problem))
  end
  return not problem
end

local function is_given(fact)
  return fact.name and fact.given ~= false or nil
end

local function changed(world, declaration, feature, fact)
  local result = stable.merged(feature, { name = fact.name, secret = fact.secret, label = fact.label })
  result.given = is_given(fact) or result.given
  if is_point(feature) then
    result.kind = fact.kind or feature.kind
    local is_moved = fact.x and (fact.x ~= feature.x or fact.y ~= feature.y)
    if is_moved and may_stand(world, declaration, fact, fact.x, fact.y) then
      result.x, result.y = fact.x, fact.y
    end
  end
  return result
end

local function as_feature(fact, declaration)
  local feature = stable.merged(fact)
  feature.file, feature.line, feature.given = nil, nil, is_given(fact)
  if fact.label and not fact.x then
    feature.x, feature.y = fact.label[1], fact.label[2]
  end
  if feature.points and #feature.points < 2 then
    feature.points = nil
  end
  for key in pairs(declaration.has or {}) do
    if feature[key] == nil then
      return nil
    end
  end
  return features.geometry(feature) and feature
end

-- Returns whether the list could take it.
local function apply(world, declaration, fact)
  local list = world[declaration.name]
  local index = position_in(list, fact)
  if index then
    list[index] = changed(world, declaration, list[index], fact)
    return true
  end
  local feature = as_feature(fact, declaration)
  if feature and (not is_point(feature) or may_stand(world, declaration, fact, feature.x, feature.y)) then
    table.insert(list, feature)
  end
  return feature ~= nil
end

---Puts the facts into some lists of a world.
---@param world table
---@param only table? whose keys are their names; all of them by default
function Facts:honour(world, only)
  if not self.given[1] then
    return
  end
  local homes = kinds.by_kind(world)
  for _, declaration in ipairs(features.lists(world)) do
    for _, fact in ipairs(not declaration.internal and (only or world)[declaration.name] and self.given or {}) do
      if not self.done[fact] and homes[fact.kind] and homes[fact.kind].name == declaration.name then
        self.done[fact] = apply(world, declaration, fact)
        self.offered[fact] = self.offered[fact] or only
      end
    end
  end
end

---Honours what no pass gave a list for, names what is left, and records them all in the world.
---@param world table
function Facts:finish(world)
  for _, declaration in pairs(kinds.by_kind(world)) do
    world[declaration.name] = world[declaration.name] or {}
  end
  self:honour(world)
  for _, fact in ipairs(self.given) do
    if not self.done[fact] then
      local cause = self.offered[fact] and "the pass that makes its kind found no way to fit it in"
        or "no pass that comes after it makes its kind"
      progress.warn(('"%s" is left out: %s'):format(title_of(fact), cause))
    end
    if world.facts == nil or type(world.facts) == "table" then
      world.facts = world.facts or {}
      table.insert(world.facts, stable.merged(fact, { file = fact.file and fact.file:match "[^/]*$" }))
    end
  end
end

return Facts
