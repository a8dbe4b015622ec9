-- What the editor's page is told of a script, a map and a solve.
local Workshop = require "editor.workshop"
local features = require "runtime.world.features"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local json = require "runtime.files.json"
local origin = require "editor.origin"
local params = require "runtime.sandbox.params"
local raster = require "fmap.raster"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"

local describe = {}

local OUTLINE_GAP, MOST_OUTLINE_POINTS = 6, 300
local UNLISTED = { land = true, peoples = true } -- they lie under everything, and no style draws them as such

local Written = {
  __tojson = function(written)
    return written[1]
  end,
}

local function as_written(text)
  return setmetatable({ text }, Written)
end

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
  local pose = label.id and label.boxes[1] and label.pose()
  return pose and stable.merged(pose, { id = tostring(label.id), name = label.name }) or nil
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

local function outline_of(found)
  local lines = {}
  for index, whole in ipairs(found.rings or { found.points }) do
    local numbers = {}
    for point, x, y in whole:resample(math.max(OUTLINE_GAP, whole:length() / MOST_OUTLINE_POINTS)):each() do
      numbers[point] = ("%d,%d"):format(math.floor(x + 0.5), math.floor(y + 0.5))
    end
    lines[index] = "[" .. table.concat(numbers, ",") .. "]"
  end
  return lines[1] and as_written("[" .. table.concat(lines, ",") .. "]")
end

local told_of = setmetatable({}, { __mode = "k" }) -- most features outlast an edit

local function features_of(world, offers)
  local list = {}
  for _, found in ipairs(features.all(world)) do
    local about, feature = found.about, found.feature
    if not told_of[feature] and (about.own or not UNLISTED[found.list]) then
      local told = { id = tostring(feature.id), name = plain_text(feature.name), kind = about.kind, form = found.form }
      told.x, told.y, told.secret, told.outline = found.x, found.y, feature.secret == true or nil, outline_of(found)
      told.isFixed, told.isGround = offers.fixed[found.list], offers.ground[found.list]
      told_of[feature] = as_written(json.encode(told))
    end
    list[#list + 1] = told_of[feature]
  end
  return list
end

---Asked at each redraw, so it works out no geometry but a secret's.
---@param world table
---@return boolean
function describe.has_secrets(world)
  for _, list in ipairs(features.lists(world)) do
    for _, item in ipairs(list.internal and {} or world[list.name]) do
      if type(item) == "table" and item.secret and features.geometry(item) then
        return true
      end
    end
  end
  return false
end

local coast_of = setmetatable({}, { __mode = "k" })

local function land_of(world)
  local outlines = {}
  for _, mass in ipairs(world.land) do
    coast_of[mass] = coast_of[mass] or outline_of(mass)
    outlines[#outlines + 1] = coast_of[mass]
  end
  return outlines
end

local function tools_for(world, offers, declared, is_zoom)
  local tools, is_endless = stable.merged(offers.tools), (world.window or {}).col ~= nil
  local solves = (world.tiling or declared.sample) and not is_zoom and not is_endless
  for tool, applies in
    stable.pairs {
      zoom = (world.elevation or world.land[1]) and not is_endless and not world.stepped,
      tiles = solves and world.tiling and declared.pins,
      solver = solves,
      mesh = world.elevation or world.stepped,
    }
  do
    tools[#tools + 1] = applies and tool or nil
  end
  return tools
end

-- What was edited, pinned, typed or brought is in files only once it is saved.
local function command_for(job, doc)
  local made_by = job.recipe
  if not (made_by.edits or doc.zooms[1] or origin.is_saved(doc.source)) then
    local needs_files = next(doc.pins)
      or next(doc.typed)
      or json.encode({ doc.source, doc.style, doc.set }):find '"@%x+/'
    return recipe.command(made_by) .. (needs_files and " # after Save" or "")
  end
  return ("fmap %s # after Save"):format(recipe.quoted(Workshop.name_of(doc) .. ".json"))
end

---@param job Job
---@param doc Doc
---@param declared table the parameters
---@return table
function describe.map(job, doc, declared)
  local world, _, layout = job.shown, job.draw()
  local offers = hooks.ask("editing offers", job.world)
  local map = { width = world.width, height = world.height, kinds = offers.kinds, layers = {}, labels = {} }
  map.features, map.tools = features_of(job.told, offers), tools_for(world, offers, declared, doc.zooms[1])
  map.ornaments, map.misfits = layout.ornaments or {}, job.edited and job.edited.misfits or {}
  map.command, map.style, map.land = command_for(job, doc), job.recipe.style, land_of(world)
  map.title = plain_text(world.title)
  map.window = world.tiling and world.window
  map.tiling = world.tiling and not world.window and tiling_of(job) or nil
  map.inset = world.stepped and inset_of(world.stepped)
  for index, layer in ipairs(job.style.layers) do
    map.layers[index] = layer.name
  end
  for _, label in ipairs(layout.labels) do
    map.labels[#map.labels + 1] = label_of(label)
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
