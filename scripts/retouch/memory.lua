-- What earlier calls on a world worked out. The editor calls again after each gesture, and most of it still holds.
local fmap = require "fmap"
local lists = require "retouch.lists"

---@class Memory
---@field base World
---@field random Random
---@field mark number tells one seed from another
---@field read table<string, Order> by id
---@field outcomes table<Stage, table>
---@field kept table<any, any>
local Memory = {}
Memory.__index = Memory

---@class Job what a stage gets besides the world so far
---@field base World without edits
---@field random Random only to fork
---@field keep fun(key: any, make: fun(): any): any for what depends on the base alone
---@field refuse fun(order: Order, why: string) `%s` stands for the thing
---@field warn fun(message: string)

local memories = setmetatable({}, { __mode = "k" }) -- by page

local function is_identical(a, b)
  return a == b
end

local function tables_match(a, b, values_match)
  if type(a) ~= "table" or type(b) ~= "table" then
    return false
  end
  for key, value in next, a do
    if value ~= b[key] and not values_match(value, b[key]) then
      return false
    end
  end
  for key in next, b do
    if a[key] == nil then
      return false
    end
  end
  return true
end

-- Whether two tables hold the very same things.
local function is_equal(a, b)
  return a == b or tables_match(a, b, is_identical)
end

-- Whether two values would be saved the same.
local function is_alike(a, b)
  local kind = getmetatable(a)
  if a == b or kind ~= getmetatable(b) then
    return a == b
  elseif kind == "grid" then
    return a.cols == b.cols and a.rows == b.rows and (a - b):abs():peak() == 0
  elseif kind ~= "line" then
    return tables_match(a, b, is_alike)
  end
  for index = 1, #a == #b and #a or 0 do
    local x, y = a:get(index)
    local other_x, other_y = b:get(index)
    if x ~= other_x or y ~= other_y then
      return false
    end
  end
  return #a == #b
end

---@param base World
---@param random Random
---@return Memory
function Memory.of(base, random)
  local known, mark = memories[base.page], random:fork "mark"()
  if not (known and known.mark == mark and is_equal(known.base, base)) then
    known = { base = fmap.merged(base), random = random, mark = mark, read = {}, outcomes = {}, kept = {} }
    memories[base.page] = setmetatable(known, Memory)
  end
  return known
end

function Memory:job(outcome)
  local job = { base = self.base, random = self.random }
  function job.keep(key, make)
    self.kept[key] = self.kept[key] or make()
    return self.kept[key]
  end
  function job.refuse(order, why)
    outcome.whys[order.id] = outcome.whys[order.id] or why:format(order.title)
  end
  function job.warn(message)
    table.insert(outcome.warnings, message)
  end
  return job
end

---An order for each edit: the same table as last time, if the edit is as it was.
---@param edits Edit[]
---@param read fun(edit: Edit, job: Job): Order
---@return Order[]
function Memory:orders(edits, read)
  local all, earlier, job = {}, self.read, self:job {}
  self.read = {}
  for index, edit in ipairs(edits) do
    local known = earlier[edit.id]
    all[index] = known and is_alike(known.edit, edit) and known or read(edit, job)
    self.read[edit.id] = all[index]
  end
  return all
end

---Runs a stage, unless its inputs are those of its last run.
---@param stage Stage
---@param world World
---@param orders Order[]
---@return { changes: table, whys: table<string, string>, warnings: string[] }
function Memory:perform(stage, world, orders)
  local taken, inputs, last = stage.takes and lists.where(orders, stage.takes) or {}, {}, self.outcomes[stage]
  local is_idle = not taken[1]
  inputs = stage.needs and inputs or fmap.merged(world)
  for _, key in ipairs(stage.needs or {}) do
    inputs[key], is_idle = world[key], is_idle and world[key] == self.base[key]
  end
  if last and is_equal(last.taken, taken) and is_equal(last.inputs, inputs) then
    return last
  end
  local outcome = { taken = taken, inputs = inputs, whys = {}, warnings = {} }
  outcome.changes = is_idle and {} or stage.run(world, taken, self:job(outcome))
  for key, value in next, outcome.changes do -- a list that came out the same must not wake the later stages
    if is_equal(value, world[key]) then
      outcome.changes[key] = nil
    elseif last and is_equal(value, last.changes[key]) then
      outcome.changes[key] = last.changes[key]
    end
  end
  self.outcomes[stage] = outcome
  return outcome
end

---Some changes without those that come to nothing, and with the last call's tables for those that are as they were.
---Styles remember their measurements by table.
---@param changes table
---@return table
function Memory:steadied(changes)
  local last, result = self.kept.changes or {}, {}
  for key, value in next, changes do
    if is_alike(value, last[key]) then
      result[key] = last[key]
    elseif not is_alike(value, self.base[key]) then
      result[key] = value
    end
  end
  self.kept.changes = result
  return fmap.merged(result)
end

return Memory
