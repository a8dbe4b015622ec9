-- Invents a name for a new feature, in the speech of the people who live there.
local Namer = require "lib.namer"
local Tongues = require "zoom.tongues"
local fmap, private = require "fmap", require "fmap.private"
local realm_at = require "lib.realm_at"
local wording = require "lib.wording"

local function taken_in(world)
  local taken = {}
  for _, found in ipairs(fmap.features(world)) do
    local name = type(found.feature.name) == "string" and found.feature.name or ""
    taken[name] = true
    for word in name:gmatch "%S+" do
      taken[word] = true
    end
  end
  return taken
end

local function invented(order, job)
  local base = job.base
  local list = job.keep("kinds", function()
    return private.kinds(base)
  end)[order.kind == "border" and "realm" or order.kind]
  local forms = fmap.merged(list, list.kinds[order.kind]).names
  if not forms then
    return false
  end
  local groups = Tongues.groups_of(base)
  local group = realm_at(groups, order) or groups
  local speech = job.keep(group, function()
    local language, examples = Tongues.speech_of(base, group)
    return { language = language, namer = Namer.new(job.random, examples) }
  end)
  local namer, language = speech.namer, speech.language
  local taken = job.keep("taken", function()
    return taken_in(base)
  end)
  namer.random, namer.uses, namer.used =
    job.random:fork(order.id):fork "name", {}, setmetatable({}, { __index = taken })
  if forms == true then
    local has_forms = (language.forms or {})[order.kind] or wording.forms[order.kind]
    return namer:make(has_forms and order.kind or list.kind, language)
  end
  return (
    namer.random:pick(forms):gsub("{word}", function()
      return namer:make("place", fmap.merged(language, { forms = {} }))
    end)
  )
end

local known = setmetatable({}, { __mode = "k" }) -- by order

---It depends only on the feature's id and kind, and on whose land it lies in.
---@param order Order
---@param job Job
---@return string? name nil for a kind that has none
return function(order, job)
  if known[order] == nil then
    known[order] = invented(order, job)
  end
  return known[order] or nil
end
