-- What the editor's page is told of a script, a map and a solve.
local host = require "fmap.host"
local modules = require "runtime.sandbox.modules"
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
  local box = job.recipe.style ~= "plain" and tiling.box
    or modules.require("lib.tiles.mosaic").fitted(tiling, world.width, world.height)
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
  return label.id and label.boxes[1] and { id = label.id, name = label.name, box = box } or nil
end

---@param job Job
---@return table
function describe.map(job)
  local world, _, layout = job.shown, job.draw()
  local map = {
    width = world.width,
    height = world.height,
    places = world.places,
    window = world.window,
    layers = {},
    labels = {},
  }
  map.command, map.style, map.warnings = recipe.command(job.recipe), job.recipe.style, progress.warnings
  map.tiling = world.tiling and not world.window and tiling_of(job) or nil
  for index, layer in ipairs(job.style.layers) do
    map.layers[index] = layer.name
  end
  for _, label in ipairs(layout.labels) do
    map.labels[#map.labels + 1] = label_of(label)
  end
  local kinds = world.stepped and world.stepped.kinds
  map.inset = kinds and { cols = kinds.cols, colors = {} }
  for index = 0, kinds and kinds.cols * kinds.rows - 1 or -1 do
    map.inset.colors[index + 1] = world.stepped.terrains[kinds:get(index % kinds.cols, index // kinds.cols)].color
  end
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
