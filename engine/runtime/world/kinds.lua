-- Declarations of lists of features: the shipped ones in `features`, and those that a world's passes brought.
local errors = require "runtime.errors"
local hooks = require "runtime.sandbox.hooks"
local modules = require "runtime.sandbox.modules"
local stable = require "runtime.stable"

local kinds = {}

local TRAITS = { names = "table|boolean", label = "table|boolean", legend = "string|boolean", look = "table" }
local SHAPE = stable.merged(TRAITS, { name = "string", kind = "string", kinds = "table" })
-- docs/architecture.md explains these.
local SHIPPED_SHAPE = stable.merged(SHAPE, {
  order = "number",
  has = "table",
  words = "table",
  layer = "string",
  hidden_by = "string|boolean",
  traces = "table",
  internal = "boolean",
  measured = "boolean",
  yields = "boolean",
  fault = "function",
  misfit = "function",
  concealed = "function",
})
local LAST = 100

local declarations = setmetatable({}, { __mode = "k" }) -- behind each handle that scripts hold
local shipped ---@type table<string, table>?

local function check(declaration, shape)
  errors.check_shape(declaration, shape, "a feature")
  if not (declaration.name or ""):find "^[%a_][%w_]*$" then
    errors.fail 'a feature needs a `name` of letters, digits and _, such as "wells"'
  end
  if shape == SHIPPED_SHAPE then
    return
  end
  hooks.ask("check feature", declaration)
  for kind, traits in stable.pairs(declaration.kinds or {}) do
    errors.check_shape(traits, TRAITS, ('the kind "%s"'):format(tostring(kind)))
    hooks.ask("check feature", traits)
  end
end

---@param declaration table
---@return table handle
function kinds.define(declaration)
  local origin = errors.origin()
  check(declaration, origin and errors.is_shipped_file(origin.file) and SHIPPED_SHAPE or SHAPE)
  local handle = setmetatable({}, { __metatable = "feature" })
  declarations[handle] = stable.copied(declaration)
  return handle
end

---The declaration behind a handle, or nil for any other value.
---@param handle any
---@return table?
function kinds.unwrap(handle)
  return declarations[handle]
end

---Forgets the shipped ones, for a new sandbox.
function kinds.reset()
  shipped = nil
end

local function load_shipped()
  local loaded = {}
  for _, handle in ipairs(modules.run_shipped "features") do
    loaded[declarations[handle].name] = declarations[handle]
  end
  return loaded
end

---Some traits over others. Labels and looks merge.
---@param earlier table?
---@param later table
---@return table
function kinds.overlaid(earlier, later)
  local result = stable.merged(earlier, later)
  for _, key in ipairs { "label", "look" } do
    if earlier and type(earlier[key]) == "table" and later[key] then
      result[key] = stable.merged(earlier[key], later[key] ~= true and later[key] or nil)
    end
  end
  return result
end

---One declaration over another of the same list.
---@param earlier table?
---@param later table
---@return table
function kinds.joined(earlier, later)
  local joined = kinds.overlaid(earlier, later)
  if earlier and earlier.kinds then
    joined.kinds = stable.merged(earlier.kinds)
    for kind, traits in pairs(later.kinds or {}) do
      joined.kinds[kind] = kinds.overlaid(earlier.kinds[kind], traits)
    end
  end
  return joined
end

---What is wrong with the declarations in a saved world, if anything.
---@param saved any
---@return string?
function kinds.fault_in(saved)
  if type(saved) ~= "table" then
    return "must be a table"
  end
  for name, declaration in stable.pairs(saved) do
    local ok, problem = pcall(check, declaration, SHAPE)
    if not ok or declaration.name ~= name then
      return ("has a damaged %s: %s"):format(name, ok and "its name differs" or tostring(problem))
    end
  end
end

---What holds for a list that nobody declared.
---@param name string
---@return table
function kinds.plain(name)
  local kind = name:gsub("ies$", "y"):gsub("([cs]h)es$", "%1"):gsub("(ss)es$", "%1"):gsub("([^su])s$", "%1")
  return { name = name, kind = kind, kinds = {}, order = LAST, hidden_by = name, own = true }
end

-- A script from before a list was shipped may use its name for data of another shape.
local function is_taken(declaration, value)
  if not declaration.yields or value == nil then
    return false
  elseif type(value) ~= "table" or next(value) ~= nil and type(value[1]) ~= "table" then
    return true
  end
  return value[1] ~= nil and value[1][next(declaration.has)] == nil
end

---Each declared list of a world, by its name.
---@param world table
---@return table<string, table>
function kinds.of(world)
  shipped = shipped or load_shipped()
  local own, all = rawget(world, "feature_kinds") or {}, {}
  for name in pairs(stable.merged(shipped, own)) do
    local usual = shipped[name]
    if usual and is_taken(usual, rawget(world, name)) then
      usual = nil
    end
    if usual or own[name] then
      all[name] = stable.merged(kinds.plain(name), kinds.joined(usual, own[name] or {}))
      all[name].declared, all[name].own = true, not usual
    end
  end
  return all
end

---For each kind of feature that a world declares, the list that holds it.
---@param world table
---@return table<string, table>
function kinds.by_kind(world)
  local lists = {}
  for _, declaration in stable.pairs(kinds.of(world)) do
    for kind in pairs(stable.merged(declaration.kinds, { [declaration.kind] = true })) do
      if not (lists[kind] and declaration.own or declaration.internal) then
        lists[kind] = declaration
      end
    end
  end
  return lists
end

return kinds
