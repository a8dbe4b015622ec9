-- Tells a user's replacement for a shipped module from a file that only has its name.
-- A user may have taken any name that the first release left free, before a later one shipped a module there.
local FIRST_MODULES = require "runtime.sandbox.first_modules"
local steps = require "runtime.sandbox.steps"

local namesakes = {}

local function step_behind(value)
  return steps.unwrap(value, "pass") or steps.unwrap(value, "layer") or steps.unwrap(value, "exporter")
end

-- A copy from an earlier release lacks the options that were added since.
local function is_like_step(own, shipped)
  local balance = 0
  for key in pairs(shipped.options) do
    balance = balance + (own.options[key] == nil and -1 or 1)
  end
  local gives_same = shipped.gives[1] == nil
  for _, name in ipairs(own.gives) do
    gives_same = gives_same or name == shipped.gives[1]
  end
  return own.kind == shipped.kind and gives_same and (balance > 0 or next(shipped.options) == nil)
end

local function shares_an_entry(own, shipped)
  for key, value in next, shipped do
    local entry = type(key) == "string" and rawget(own, key)
    if entry and (type(entry) == "table") == (type(value) == "table") then
      return true
    end
  end
  return false
end

---Whether a user's file of this name replaces the shipped one, whatever it holds.
---@param name string
---@return boolean
function namesakes.always_replace(name)
  local folder, last = name:match "^(.-)%.?([^.]*)$"
  for first in (FIRST_MODULES[folder] or ""):gmatch "%S+" do
    if first == last then
      return true
    end
  end
  return false
end

---Whether what a user's module returned can stand in for what the shipped one did.
---@param own any
---@param shipped any
---@return boolean
function namesakes.are_alike(own, shipped)
  local own_step, shipped_step = step_behind(own), step_behind(shipped)
  if own_step or shipped_step then
    return own_step ~= nil and shipped_step ~= nil and is_like_step(own_step, shipped_step)
  elseif type(own) ~= "table" or type(shipped) ~= "table" then
    return type(own) == type(shipped)
  elseif next(own) == nil or shares_an_entry(own, shipped) then
    return true
  end
  return shipped[1] ~= nil and namesakes.are_alike(rawget(own, 1), shipped[1])
end

return namesakes
