-- The things of a world that an overworld shows, from the ground up, each on a grid of cells.
local grid, line = require "fmap.grid", require "fmap.line"
local spots_of = require "lib.spots"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

local FARTHEST_MOUTH = 5 -- cells
local LAYERS =
  { broadleaf = "forests", conifer = "forests", jungle = "forests", marsh = "marshes", fields = "farmland" }
LAYERS.mountain, LAYERS.hills, LAYERS.snow = "mountains", "mountains", "mountains"

---@class Thing
---@field keys string[] what it is, the most exact first
---@field corners Grid? a mask with a column and a row more than the map
---@field cells Grid? a mask
---@field north Grid? with `west`, the edges of cells that a line crosses
---@field west Grid?
---@field is_water boolean?
---@field is_spot boolean?

local function area(keys, mask, layout)
  local xs, ys = grid.new({ cols = layout.cols + 1, rows = layout.rows + 1 }):coordinates()
  local soft, cols, rows =
    mask:blur(layout.cell * 0.3), grid.new({ cols = layout.cols, rows = layout.rows }):coordinates()
  local corners = soft:pick((xs - 0.5) * layout.cell, (ys - 0.5) * layout.cell):above(0.45)
  return { keys = keys, corners = corners, cells = soft:pick(cols * layout.cell, rows * layout.cell):above(0.45) }
end

-- Calls `visit` for each step of a walk along a line that never cuts a corner.
local function walk(path, layout, shift, visit)
  local col, row
  for _, x, y in path:resample(layout.cell / 3):each() do
    local to_col, to_row = math.floor(x / layout.cell + shift), math.floor(y / layout.cell + shift)
    col, row = col or to_col, row or to_row
    while col ~= to_col or row ~= to_row do
      local across = math.max(math.min(to_col - col, 1), -1)
      local down = across == 0 and math.max(math.min(to_row - row, 1), -1) or 0
      visit(col, row, col + across, row + down)
      col, row = col + across, row + down
    end
  end
end

local function mark(mask, col, row)
  if col >= 0 and row >= 0 and col < mask.cols and row < mask.rows then
    mask:set(col, row, 1)
  end
end

local function lines(key, features, layout)
  local thing = { keys = { key }, cells = grid.new { cols = layout.cols, rows = layout.rows } }
  thing.corners = grid.new { cols = layout.cols + 1, rows = layout.rows + 1 }
  thing.north, thing.west = thing.corners:copy(), thing.corners:copy()
  for _, feature in ipairs(features) do
    walk(feature.points, layout, 0.5, function(col, row, next_col, next_row)
      mark(thing.corners, col, row)
      mark(thing.corners, next_col, next_row)
    end)
    walk(feature.points, layout, 0, function(col, row, next_col, next_row)
      mark(thing.cells, col, row)
      mark(thing.cells, next_col, next_row)
      mark(row == next_row and thing.west or thing.north, math.max(col, next_col), math.max(row, next_row))
    end)
  end
  return thing
end

-- A narrow inlet is lost in the cells, so a river runs on to the nearest corner that is still water.
local function reaching_water(rivers, wet, layout)
  local reaching, xs, ys = {}, wet:coordinates()
  for index, river in ipairs(rivers) do
    local x, y = river.points:get(#river.points)
    local dx, dy = xs - 0.5 - x / layout.cell, ys - 0.5 - y / layout.cell
    local nearness, col, row = (-(dx * dx + dy * dy)):peak(wet)
    reaching[index] = river
    if nearness and nearness > -FARTHEST_MOUTH ^ 2 and (river.ends == "sea" or river.ends == "lake") then
      local onward = line.new { x, y, (col - 0.5) * layout.cell, (row - 0.5) * layout.cell }
      reaching[index] = { points = line.join(river.points, onward:slice(0, onward:length() * 0.95)) }
    end
  end
  return reaching
end

local function add_spots(things, world, layout)
  local by_kind = {}
  for _, spot in ipairs(spots_of(world)) do
    local kind = spot.about.kind
    if not by_kind[kind] then
      by_kind[kind] = { keys = { kind }, is_spot = true, cells = grid.new { cols = layout.cols, rows = layout.rows } }
      table.insert(things, by_kind[kind])
    end
    mark(by_kind[kind].cells, math.floor(spot.x / layout.cell), math.floor(spot.y / layout.cell))
  end
end

local function without(things, hidden)
  local is_hidden, kept = {}, {}
  for _, layer in ipairs(hidden) do
    is_hidden[layer] = true
  end
  for _, thing in ipairs(things) do
    if not is_hidden[LAYERS[thing.keys[1]] or LAYERS[thing.keys[2]] or thing.keys[1]] then
      kept[#kept + 1] = thing
    end
  end
  return kept
end

---@param world World
---@param layout Grid
---@param hidden string[] layers
---@return Thing[]
return function(world, layout, hidden)
  local things, dry, numbers, biomes = {}, survey.shore(world):above(0), tints.biomes(world)
  for number, biome in ipairs(biomes) do
    local mask = numbers:equals(number) * dry
    if mask:peak() > 0 and biome.name ~= "sea" and biome.name ~= "lake" then
      table.insert(things, area({ biome.name, biome.cover }, mask, layout))
    end
  end
  local lakes = area({ "lake" }, survey.land(world) * (1 - dry), layout)
  local sea = area({ "sea" }, 1 - survey.land(world), layout)
  local rivers = reaching_water(world.rivers, lakes.corners:max(sea.corners), layout)
  things[#things + 1] = rivers[1] and lines("rivers", rivers, layout)
  for _, water in ipairs { lakes, sea } do
    water.is_water = true
    things[#things + 1] = water.corners:peak() > 0 and water or nil
  end
  things[#things + 1] = world.roads[1] and lines("roads", world.roads, layout) -- over water, so all can be walked
  add_spots(things, world, layout)
  return without(things, hidden)
end
