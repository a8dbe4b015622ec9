-- Lays the strokes on the fields, each over the last. `_raised` and `_sunk` are above 0 on painted land and sea.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local biomes = require "retouch.biomes"
local brushes = require "retouch.brushes"
local fmap, noise = require "fmap", require "fmap.noise"

local NOISES = {
  coast = { size = 46, octaves = 4, gain = 0.6 },
  crags = { size = 13, octaves = 2, gain = 0.6 },
  ridges = { size = 34, octaves = 2, ridged = true },
}
local REACH = 16 -- of any brush, past its ragged edge
local FAR = 6
local LEAST_RADIUS = { desert = 16, marsh = 12, hills = 13, mountains = 12, forest = 11 } -- or not one symbol would fit
local ON_LAND = { desert = true, marsh = true, forest = true, plains = true }
local STATES_KEPT = 4 -- for undoing
local FIELDS = { "elevation", "biome", "wild_biome", "forest", "wild_forest" }

local function unpainted(job)
  return job.keep("unpainted", function()
    local base, untouched = job.base, job.base.page - FAR
    local lacking = { forest = base.page, biomes = { { name = "sea" }, { name = "grassland", cover = "grass" } } }
    local dry = Shores.of(base):dry()
    lacking.biome = not base.biome and dry + 1 or nil
    return fmap.merged(lacking, base, { _dry = dry, _raised = untouched, _sunk = untouched })
  end)
end

local function stroke_of(order, state, changes, job)
  local radius, path = math.max(order.edit.radius, LEAST_RADIUS[order.edit.brush] or 0), order.points
  radius = order.edit.brush == "eraser" and math.max(radius, math.min(radius + 8, 16)) or radius
  if #path > 2 and path:length() > 4 then
    path = path:resample(2):smooth(math.min(radius * 0.3, 4))
  end
  local sway, fray = math.min(radius * 0.5, 5 + radius * 0.26), math.min(radius * 0.5, 5.5)
  local window = Window.new(state.page, { path:bounds() }, radius + sway + fray + REACH)
  local stroke = { path = path, radius = radius, window = window }
  function stroke.noise(name)
    return window:read(job.keep(NOISES[name], function()
      return noise.field(fmap.merged(NOISES[name], { like = state.page, seed = job.random:fork(name) }))
    end))
  end
  function stroke.read(key)
    return state[key] and window:read(changes[key] or state[key])
  end
  function stroke.unpainted(key)
    return window:read(unpainted(job)[key])
  end
  function stroke.change(key, change)
    window:change(changes, state, key, change)
  end
  function stroke.lay(biome, mask)
    biomes.lay(window, changes, state, biome, mask)
  end
  local ragged = stroke.noise "coast" * sway + stroke.noise "crags" * fray
  -- Noise bites in less than it bulges out, so that no dab shrinks to nothing.
  stroke.depth = radius - window:distance_to(path) + ragged:max(ragged * 0.3 - radius * 0.12)
  return stroke
end

local function is_start_of(done, orders)
  for index, order in ipairs(done) do
    if order ~= orders[index] then
      return false
    end
  end
  return true
end

local function painted(orders, job)
  local history = job.keep("painted", function()
    return {}
  end)
  local start, changes = { orders = {}, state = unpainted(job) }, {}
  for _, earlier in ipairs(history) do
    if #earlier.orders > #start.orders and is_start_of(earlier.orders, orders) then
      start = earlier
    end
  end
  for index = #start.orders + 1, #orders do
    local order = orders[index]
    local stroke = stroke_of(order, start.state, changes, job)
    if ON_LAND[order.edit.brush] and (stroke.depth:above(0) * stroke.read "_dry"):peak() == 0 then
      changes.at_sea = fmap.merged(changes.at_sea or start.state.at_sea, { [order.id] = true })
    else
      brushes[order.edit.brush](stroke)
    end
  end
  table.insert(history, 1, { orders = orders, state = fmap.merged(start.state, changes) })
  history[STATES_KEPT + 1] = nil
  return history[1].state
end

return {
  needs = {},
  takes = function(order)
    return order.edit.brush
  end,
  run = function(_, orders, job)
    local state, before, changes = painted(orders, job), unpainted(job), {}
    for _, order in ipairs(orders) do
      if (state.at_sea or {})[order.id] then
        job.refuse(order, "%s lies wholly on water: paint land there first")
      end
    end
    for _, key in ipairs(FIELDS) do
      if state[key] ~= before[key] and (state[key] - before[key]):abs():peak() > 1e-6 then
        changes[key] = state[key]
      end
    end
    changes.biomes = (changes.biome or changes.wild_biome) and state.biomes
    for _, key in ipairs { "_raised", "_sunk" } do
      changes[key] = state[key] ~= before[key] and state[key]:peak() > 0 and state[key] or nil
    end
    changes._dry = (changes._raised or changes._sunk) and state._dry
    return changes
  end,
}
