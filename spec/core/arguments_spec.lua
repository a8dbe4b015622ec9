-- Calls every C function with arguments that are wrong in some way. Each must return or raise; none may crash.
local calls = require "spec.support.calls"
local noise = require "fmap.noise"

local WRONG = calls.WRONG

-- Every argument, option and item of a list, as the table that holds it and its key.
local function slots_in(holder, slots)
  local keys = {}
  for key in pairs(holder) do
    keys[#keys + 1] = key
  end
  table.sort(keys)
  for _, key in ipairs(keys) do
    slots[#slots + 1] = { holder = holder, key = key, right = holder[key] }
    local _ = type(holder[key]) == "table" and slots_in(holder[key], slots)
  end
  return slots
end

local function is_refused(call, spoilt)
  for slot, index in pairs(spoilt) do
    slot.holder[slot.key] = WRONG[index]
  end
  local ok, problem = call.make()
  for slot in pairs(spoilt) do
    slot.holder[slot.key] = slot.right
  end
  assert(ok or type(problem) == "string" and problem:find "%a%a+ %S", problem)
  return not ok
end

describe("a wrong argument", function()
  for _, call in ipairs(calls.list) do
    it(("to %s is refused in words"):format(call.title), function()
      local slots, random, refused = slots_in(call.arguments, {}), noise.random(call.title), false
      assert(call.make())
      for _, slot in ipairs(slots) do
        for index = 1, WRONG.n do
          refused = is_refused(call, { [slot] = index }) or refused
          is_refused(call, { [slot] = index, [random:pick(slots)] = random:integer(1, WRONG.n) })
        end
      end
      assert.is_true(refused)
    end)
  end
end)

describe("an object that a finaliser has brought back", function()
  it("still holds all that it points into", function()
    local revived
    local function lose()
      local canvas = require("fmap.raster").canvas(4, 4)
      canvas:fill(
        { 0, 0, 4, 0, 4, 4, 0, 4 },
        require("fmap.raster").wash { field = noise.field { cols = 4, rows = 4 }, ramp = { { 0, "#f00" } } }
      )
      local diagram = require("fmap.voronoi").new { points = { { 1, 1 }, { 3, 1 } }, bounds = { 0, 0, 4, 4 } }
      local solver = require("fmap.wfc")
        .rules({ weights = { 1 }, east = { { 1, 1 } }, south = { { 1, 1 } } })
        :solver { cols = 3, rows = 3 }
      setmetatable({ canvas, (diagram:graphs()), solver }, {
        __gc = function(kept)
          revived = kept
        end,
      })
    end
    lose()
    for _ = 1, 3 do
      collectgarbage()
    end
    assert.equal(0, revived[1]:pixels({ width = 4, height = 4 }).green:peak())
    assert.same({ 2 }, revived[2]:neighbors(1))
    assert.equal("solved", revived[3]:solve())
  end)
end)
