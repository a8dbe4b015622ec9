-- A script's parameters: their declarations, their values from --set, and their help.
local errors = require "runtime.errors"
local files = require "runtime.files"
local limits = require "runtime.limits"
local scale = require "runtime.world.scale"
local stable = require "runtime.stable"
local tilesets = require "runtime.sandbox.tilesets"

local params = {}

local SHAPE = {
  default = "number|string|boolean",
  min = "number",
  max = "number",
  choices = "table",
  file = "boolean|string",
  required = "boolean",
  switch = "boolean", -- a number that also takes true for its default, and false for 0
  optional = "boolean", -- a script sees false unless it is set
  sets = "table", -- by pass, the option that is the user's own once this is set
  help = "string",
}

-- A `blank` one counts as set even when it is empty.
params.COMMON = {
  title = { default = "", help = "the words in the cartouche" },
  names = { default = "", file = true, help = "a list or a table of names to use first" },
  subtitle = { default = "", blank = true, help = "the words under the title; empty for none" },
  across = { default = "", distance = true, help = "the ground that the longer side covers" },
}

---A range of 0 to 1 is a share, however its default is written.
---@param param table
---@return boolean
function params.is_whole(param)
  return math.type(param.default) == "integer" and (param.max or math.huge) - (param.min or -math.huge) > 1
end

local function describe(param)
  if param.choices then
    return "one of " .. table.concat(param.choices, ", ")
  elseif param.distance then
    return scale.EXPECTED
  elseif type(param.default) == "boolean" then
    return "true or false"
  elseif type(param.default) == "string" then
    return param.file == "tileset" and "a tileset's name or path"
      or param.file and "a file"
      or ("text of up to %d bytes"):format(limits.NAME_BYTES)
  end
  local kind = params.is_whole(param) and "a whole number" or "a number"
  if param.min and param.max then
    return ("%s from %s to %s"):format(kind, param.min, param.max)
  end
  return kind .. (param.min and " from " .. param.min or param.max and " up to " .. param.max or "")
end

local function allows(param, value)
  for _, choice in ipairs(param.choices or {}) do
    if choice == value then
      return true
    end
  end
  if type(value) == "number" and value - value ~= 0 then -- infinite, or not a number
    return false
  elseif param.distance and value ~= "" and not scale.parse(value) then
    return false
  end
  return not param.choices
    and (type(value) ~= "number" or (value >= (param.min or value) and value <= (param.max or value)))
end

local function parse(param, text)
  if type(param.default) == "boolean" then
    return ({ ["true"] = true, ["false"] = false })[text:lower()]
  elseif type(param.default) == "string" then
    return (param.file or utf8.len(text) and #text <= limits.NAME_BYTES) and text or nil
  end
  local switched = param.switch and ({ ["true"] = param.default, ["false"] = 0 })[text:lower()]
  local number = switched or tonumber(params.is_whole(param) and text or (text:gsub(",", ".")))
  return number and (math.tointeger(number) or not params.is_whole(param) and number) or nil
end

-- A file that a script gives as the default lies beside it.
local function with_default(inherited, given)
  local changed, origin = stable.merged(inherited, { required = false, optional = false }, given), errors.origin()
  changed.is_chosen = errors.is_users_turn() or nil
  local beside = inherited.file and origin and files.folder_of(origin.file) .. "/" .. given.default
  if beside and files.is_file(beside) then
    changed.default = beside
  end
  return changed
end

-- A script from before `across` was common may mean something else by it.
local function declared_over(inherited, name, given)
  if inherited and given.default == nil then
    return stable.merged(inherited, given)
  elseif inherited and type(given.default) == type(inherited.default) then
    return with_default(inherited, given)
  elseif name == "across" and scale.parse(given.default) then
    return stable.merged(params.COMMON.across, given)
  end
  return given
end

---Checks a script's declarations, and adds those that it inherits and those that every map takes.
---@param given table? a declaration changes the inherited one, and `false` fixes that at its default
---@param inherited table
---@param inherited_fixed table
---@return table declared
---@return table fixed
function params.declare(given, inherited, inherited_fixed)
  local declared, fixed = stable.merged(params.COMMON, inherited), stable.merged(inherited_fixed)
  for name, param in stable.pairs(given or {}) do
    local owner = ('parameter "%s"'):format(tostring(name))
    if param == false and params.COMMON[name] then
      errors.fail(("%s cannot be false: every map takes it"):format(owner))
    elseif param == false and inherited[name] then
      declared[name], fixed[name] = nil, inherited[name].default
    else
      if type(param) ~= "table" and inherited[name] then
        errors.fail(("%s needs a table: write %s = { default = ... }"):format(owner, name))
      end
      errors.check_shape(param, SHAPE, owner)
      param = declared_over(inherited[name], name, param)
      if param.default == nil or not allows(param, param.default) then
        errors.fail(("%s needs a default that is %s"):format(owner, describe(param)))
      end
      declared[name], fixed[name] = param, nil
    end
  end
  return declared, fixed
end

---Each parameter's value. A file that is named here becomes readable.
---@param declared table
---@param settings table<string, string> from --set
---@return table values
---@return table recorded what a recipe holds: only those that differ from their defaults, and no folders
function params.resolve(declared, settings)
  local values, recorded = {}, {}
  for name, param in stable.pairs(declared) do
    values[name] = not param.optional and param.default
  end
  for name, text in stable.pairs(settings) do
    local param = declared[name] or errors.usage(errors.unknown("parameter", name, declared))
    local value = parse(param, text)
    if value == nil or not allows(param, value) then
      errors.usage(("--set %s=%s: %s must be %s"):format(name, #text > 80 and "..." or text, name, describe(param)))
    end
    if value ~= param.default or param.blank or param.optional or param.sets then
      values[name] = value
      recorded[name] = param.file and files.name_of((value:gsub("/+$", ""))) or value
    end
    if param.file == "tileset" or param.file and value:lower():find "%.tm[xj]$" then
      tilesets.allow(value)
    elseif param.file then
      files.allow(value)
    end
  end
  return values, recorded
end

---The passes, with the options marked that the user chose through a parameter.
---@param passes Step[]
---@param declared table
---@param settings table<string, string> from --set
---@return Step[]
function params.marked(passes, declared, settings)
  local marked = stable.merged(passes)
  for name, param in stable.pairs(declared) do
    for index, pass in ipairs((settings[name] or param.is_chosen) and param.sets and marked or {}) do
      if param.sets[pass.name] then
        marked[index] = stable.merged(pass, { chosen = stable.merged(pass.chosen, { [param.sets[pass.name]] = true }) })
      end
    end
  end
  return marked
end

---Stops if a required parameter was not set.
---@param declared table
---@param values table
function params.check_required(declared, values)
  for name, param in stable.pairs(declared) do
    if param.required and values[name] == param.default then
      errors.usage(("this script needs --set %s=...: %s"):format(name, param.help or describe(param)))
    end
  end
end

---The values as a script sees them: a misspelt name is an error, not nil.
---@param values table
---@param noun string
---@return table
function params.guarded(values, noun)
  return setmetatable(stable.merged(values), {
    __index = function(_, name)
      errors.fail(errors.unknown(noun, name, values))
    end,
  })
end

---The values that one script of a family declares. It can read `subtitle` and `across`, but `pairs` skips them, since
---some scripts hand all that they are given to a pass.
---@param declared table
---@param fixed table
---@param values table
---@return table
function params.as_seen(declared, fixed, values)
  local listed, all = {}, {}
  for name in pairs(stable.merged(declared, fixed)) do
    all[name] = values[name]
    if not (declared[name] and (declared[name].blank or declared[name].distance)) then
      listed[name] = values[name]
    end
  end
  return setmetatable(listed, { __index = params.guarded(all, "parameter") })
end

---@param declared table
---@return string
function params.help(declared)
  local lines = { "Parameters (--set NAME=VALUE):" }
  for name, param in stable.pairs(declared) do
    local default = param.default ~= "" and not param.optional and "; default " .. tostring(param.default) or ""
    lines[#lines + 1] = ("   %-12s %s (%s%s)"):format(name, param.help or "", describe(param), default)
  end
  return table.concat(lines, "\n")
end

return params
