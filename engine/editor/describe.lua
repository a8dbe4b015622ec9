-- What the editor's page is told of a script, a map and a solve.
local features = require "runtime.world.features"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local kinds = require "runtime.world.kinds"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local raster = require "fmap.raster"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"

local describe = {}

---@param declared table
---@return table[]
function describe.params(declared)
  local list = {}
  for name, param in stable.pairs(declared) do
    list[#list + 1] = stable.merged(param, { name = name, whole = params.is_whole(param) })
  end
  return list
end

local function tiles_of(tiles)
  local list, urls = {}, {}
  for number, tile in ipairs(tiles) do
    urls[tile.picture] = urls[tile.picture] or "data:image/png;base64," .. host.base64(raster.encode(tile.picture))
    list[number] = { name = tile.name, variant = tile.variant, url = urls[tile.picture] }
  end
  return list
end

local function tiling_of(job)
  local world, tiling = job.shown, job.shown.tiling
  local box = job.recipe.style ~= "plain" and tiling.box or hooks.ask("fit tiling", tiling, world.width, world.height)
  return {
    cols = tiling.cells.cols,
    rows = tiling.cells.rows,
    hex = tiling.cells.hex,
    box = box,
    tiles = tiles_of(tiling.tiles),
  }
end

local function label_of(label)
  local box = { math.huge, math.huge, -math.huge, -math.huge }
  for _, letter in ipairs(label.boxes) do
    for side, edge in ipairs { letter:bounds() } do
      box[side] = (side <= 2 and math.min or math.max)(box[side], edge)
    end
  end
  return label.id and label.boxes[1] and { id = tostring(label.id), name = label.name, box = box } or nil
end

local function inset_of(stepped)
  local cols, colors = stepped.kinds.cols, {}
  for index = 0, cols * stepped.kinds.rows - 1 do
    colors[index + 1] = stepped.terrains[stepped.kinds:get(index % cols, index // cols)].color
  end
  return { cols = cols, colors = colors }
end

local function plain_text(value)
  return type(value) == "string" and value or nil
end

-- The points that can be dragged, and every other feature that has a name or is the user's own.
local function features_of(world)
  local places, others = {}, {}
  for _, found in ipairs(features.all(world)) do
    local about, feature = found.about, found.feature
    local told = { id = tostring(feature.id), name = plain_text(feature.name), kind = about.kind }
    told.x, told.y = found.x, found.y
    if not (found.points or found.rings) and (about.own or about.layer or about.look) then
      places[#places + 1] = told
    elseif about.own or told.name then
      others[#others + 1] = told
    end
  end
  return places, others
end

-- The kinds of point that can be added.
local function addable_kinds(world)
  local names = {}
  for kind, list in stable.pairs(kinds.by_kind(world)) do
    local first, traits = features.geometry(world[list.name][1]) or {}, list.kinds[kind]
    local is_free_label = traits and type(traits.label) == "table" and traits.label.way == "level"
    local has_symbol = (list.own or list.layer and traits) and not (first.points or first.rings)
    if is_free_label or has_symbol then
      names[#names + 1] = kind
    end
  end
  return names
end

---@param job Job
---@return table
function describe.map(job)
  local world, _, layout = job.shown, job.draw()
  local map = {
    width = world.width,
    height = world.height,
    kinds = addable_kinds(world),
    window = world.tiling and world.window,
    layers = {},
    labels = {},
  }
  map.places, map.features = features_of(world)
  map.command, map.style, map.warnings = recipe.command(job.recipe), job.recipe.style, progress.warnings
  map.tiling = world.tiling and not world.window and tiling_of(job) or nil
  for index, layer in ipairs(job.style.layers) do
    map.layers[index] = layer.name
  end
  for _, label in ipairs(layout.labels) do
    map.labels[#map.labels + 1] = label_of(label)
  end
  map.inset = world.stepped and inset_of(world.stepped)
  return map
end

---Each cell's remaining options, as a position in a list of the sets that occur.
---@param tileset Tileset
---@param solver Solver
---@param status string
---@return table
function describe.solver(tileset, solver, status)
  local layout, known = solver:grids(), {}
  local state = { cols = layout.cols, rows = layout.rows, hex = layout.hex, status = status, cells = {}, sets = {} }
  state.tiles = tiles_of(tileset.tiles)
  for index = 0, layout.cols * layout.rows - 1 do
    local options = solver:options(index % layout.cols, index // layout.cols)
    local key = table.concat(options, " ")
    if not known[key] then
      known[key], state.sets[#state.sets + 1] = #state.sets, options
    end
    state.cells[index + 1] = known[key]
  end
  return state
end

return describe
