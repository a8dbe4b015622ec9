-- Honours edits on a finished world, in stages from the ground up.
local Memory = require "retouch.memory"
local fmap = require "fmap"
local orders = require "retouch.orders"

---@class Stage
---@field needs? string[] the keys that it reads and an earlier stage may change; all by default. `_` marks scratch
---@field takes? fun(order: Order): boolean
---@field run fun(world: World, orders: Order[], job: Job): table the keys that it changes

local STAGES = {}
for name in
  ([[paint coast rivers beds places traces roads sea_routes bridges realms seats regions others wording
    surroundings]]):gmatch "%S+"
do
  STAGES[#STAGES + 1] = require("retouch.stages." .. name)
end

---@param base World is not changed
---@param edits Edit[]
---@param random Random
---@param misfits { id: string, why: string }[] gets those that cannot be honoured
---@return table changes each key of the world that is now otherwise
return function(base, edits, random, misfits)
  local memory, world, changes, whys = Memory.of(base, random), fmap.merged(base), {}, {}
  local all, wanted = memory:orders(edits, orders.read), {}
  for _, order in ipairs(all) do
    whys[order.id], wanted[#wanted + 1] = order.why, not order.is_void and order or nil
  end
  for _, stage in ipairs(STAGES) do
    local outcome = memory:perform(stage, world, wanted)
    for key, value in next, outcome.changes do
      world[key] = value
      changes[key] = value ~= base[key] and not key:find "^_" and value or nil
    end
    for id, why in next, outcome.whys do
      whys[id] = whys[id] or why
    end
    for _, warning in ipairs(outcome.warnings) do
      fmap.warn(warning)
    end
  end
  for _, order in ipairs(all) do
    misfits[#misfits + 1] = whys[order.id] and { id = order.id, why = whys[order.id] } or nil
  end
  return memory:steadied(changes)
end
