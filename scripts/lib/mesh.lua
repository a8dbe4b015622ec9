-- A world as triangles, with y up and the middle of the page at the origin. Faces wind anticlockwise from outside.
local raster = require "fmap.raster"
local stepped = require "lib.stepped"
local tints = require "lib.biome_tints"

---@class TriangleMesh flat lists, three numbers to a vertex or a face
---@field positions number[]
---@field normals number[]
---@field colors number[] sRGB
---@field faces integer[] counting from 0

local RELIEF_CELL, RELIEF_SCALE, PEAK_HEIGHT = 4, 0.1, 70

local function push(list, a, b, c)
  local count = #list
  list[count + 1], list[count + 2], list[count + 3] = a, b, c
end

-- A flat convex face, as a fan from its first point.
local function add_fan(mesh, points, normal, color)
  local first = #mesh.positions // 3
  for index, point in ipairs(points) do
    push(mesh.positions, table.unpack(point))
    push(mesh.normals, table.unpack(normal))
    push(mesh.colors, raster.color(color))
    if index > 2 then
      push(mesh.faces, first, first + index - 2, first + index - 1)
    end
  end
end

-- Without the corners that a float could not tell from the one before.
local function distinct(polygon)
  local kept = {}
  for index, corner in ipairs(polygon) do
    local after = polygon[index % #polygon + 1]
    kept[#kept + 1] = math.abs(corner[1] - after[1]) + math.abs(corner[2] - after[2]) > 0.02 and corner or nil
  end
  return kept
end

local function add_tiles(mesh, world)
  local columns, box = stepped.columns(world)
  local scale = world.stepped.tile_size * world.stepped.kinds.cols / box[3]
  local function vertex(corner, height)
    return { (corner[1] - world.width / 2) * scale, height * scale, (corner[2] - world.height / 2) * scale }
  end
  for _, column in ipairs(columns) do
    local polygon, top, height = distinct(column.polygon), {}, column.height
    for index, from in ipairs(polygon) do
      local to = polygon[index % #polygon + 1]
      local dx, dy = to[1] - from[1], to[2] - from[2]
      local length = math.sqrt(dx * dx + dy * dy)
      top[#polygon + 1 - index] = vertex(from, height)
      add_fan(
        mesh,
        { vertex(from, 0), vertex(from, height), vertex(to, height), vertex(to, 0) },
        { dy / length, 0, -dx / length },
        column.wall
      )
    end
    add_fan(mesh, top, { 0, 1, 0 }, column.color)
  end
end

local function add_relief(mesh, world)
  local layout = {
    cols = math.max(world.width // RELIEF_CELL, 2),
    rows = math.max(world.height // RELIEF_CELL, 2),
    cell = RELIEF_CELL,
  }
  local heights = (world.elevation or world.page):max(0):resample(layout) * PEAK_HEIGHT
  local numbers, biomes = tints.biomes(world)
  local picture = tints.picture(numbers:pick(heights:coordinates()), tints.colors(biomes))
  local along_x, along_y = heights:sobel()
  local length, cols = (along_x * along_x + along_y * along_y + 1):sqrt(), heights.cols
  for index = 0, cols * heights.rows - 1 do
    local col, row = index % cols, index // cols
    local x, y = heights:center(col, row)
    local unit = 1 / length:get(col, row)
    push(
      mesh.positions,
      (x - world.width / 2) * RELIEF_SCALE,
      heights:get(col, row) * RELIEF_SCALE,
      (y - world.height / 2) * RELIEF_SCALE
    )
    push(mesh.normals, -along_x:get(col, row) * unit, unit, -along_y:get(col, row) * unit)
    push(mesh.colors, picture.red:get(col, row), picture.green:get(col, row), picture.blue:get(col, row))
    if col > 0 and row > 0 then
      push(mesh.faces, index, index - cols, index - cols - 1)
      push(mesh.faces, index, index - cols - 1, index - 1)
    end
  end
end

---Stepped tiles with walls if the world has them, else its relief.
---@param world World
---@return TriangleMesh
return function(world)
  local mesh = { positions = {}, normals = {}, colors = {}, faces = {} }
  (world.stepped and add_tiles or add_relief)(mesh, world)
  return mesh
end
