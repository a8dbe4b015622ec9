-- The shapes that land can be asked to have. Each is a lie of the ground, with water and land that no chance may undo.
local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"
local shapes = require "lib.shapes"
local voronoi = require "fmap.voronoi"

local land_shapes = {}

---@class Outline
---@field heights Grid higher where land is likelier
---@field most Grid? how far inland each spot may be: negative where there must be water
---@field least Grid? and how far it must be: positive where there must be land

local CELL, MOAT, RIM = 8, 44, 62 -- the least water round an island, and land round a sea, with the frame's share
local ISLES, STRAIT = 11, 11

-- The page, turned so that `out` runs from 0 at one side to `length` at the other, and `across` from 0 to `breadth`.
local function frame_of(world, side, random)
  local layout = grid.new { like = world.page, cell = CELL }
  local xs, ys = layout:coordinates()
  local frame = { layout = layout, world = world, random = random }
  local small = math.min(1, math.min(world.width, world.height) / 500)
  function frame.field(size)
    return noise.field { like = layout, size = size, octaves = 3, seed = random }
  end
  if side == "west" or side == "east" then
    frame.out, frame.across, frame.length, frame.breadth = xs, ys, world.width, world.height
  else
    frame.out, frame.across, frame.length, frame.breadth = ys, xs, world.height, world.width
  end
  if side == "east" or side == "south" then
    frame.out = frame.length - frame.out
  end
  frame.small, frame.ragged = small, (frame.field(130):abs() * 70 + frame.field(40):abs() * 16) * small
  frame.u = frame.out / frame.length * 2 - 1 + frame.field(420) * 0.3
  frame.v = frame.across / frame.breadth * 2 - 1 + frame.field(420) * 0.3
  frame.radius = (frame.u * frame.u + frame.v * frame.v):sqrt()
  frame.flanks = frame.across:min(frame.breadth - frame.across)
  frame.inset = frame.flanks:min(frame.out):min(frame.length - frame.out)
  frame.moat = frame.inset - MOAT * small - frame.ragged
  return frame
end

local function heart(frame, size)
  return (size - frame.radius) * math.min(frame.length, frame.breadth) / 2
end

local function coast(frame)
  return {
    heights = frame.u * 2 + frame.v * frame.random(-0.6, 0.6),
    most = frame.out - MOAT * frame.small - frame.ragged,
    least = RIM * frame.small + frame.ragged - (frame.length - frame.out),
  }
end

local function island(frame)
  return { heights = frame.field(300) * 0.9 - frame.radius * 2.4, most = frame.moat, least = heart(frame, 0.3) }
end

local function continent(frame)
  return { heights = frame.field(330) * 1.7 - frame.radius * 2.2, most = frame.moat, least = heart(frame, 0.36) }
end

-- An island for each cell of a Voronoi diagram, with a strait along every side.
local function archipelago(frame)
  local width, height, sides = frame.world.width, frame.world.height, {}
  local points = noise.uniform { width = width, height = height, count = ISLES, seed = frame.random }
  local diagram = voronoi.new { points = points, bounds = { 0, 0, width, height }, relax = 1 }
  for cell = 1, #diagram do
    local corners = diagram:polygon(cell)
    sides[cell] = line.join(corners, { corners[1] })
  end
  local depth =
    frame.layout:distance_to(sides):warp(frame.field(170) * 60 * frame.small, frame.field(170) * 60 * frame.small)
  local most = (depth - STRAIT * frame.small):min(frame.moat)
  return { heights = most / 45 + frame.field(150) * 0.9, most = most }
end

-- Its root is on the side opposite the open sea.
local function peninsula(frame)
  local width = frame.v:abs()
  return {
    heights = frame.u:curve { -1, -1.8, -0.55, -0.3, 0.6, 0, 1, 0.35 } - width * 2.2,
    most = (frame.flanks - frame.breadth * 0.09):min(frame.out) - MOAT * frame.small - frame.ragged,
    least = ((0.13 - width) * frame.breadth / 2):min((frame.u + 0.3) * frame.length / 2),
  }
end

-- The land falls toward a sea beyond the page, so that its rivers have somewhere to go.
local function inland(frame)
  return { heights = frame.layout + 1, least = 40 + frame.out * 0.55 + frame.field(300):abs() * 60 }
end

local function inland_sea(frame)
  return {
    heights = frame.radius * 2.4 + frame.field(300) * 0.8,
    most = -heart(frame, 0.22),
    least = RIM * frame.small + frame.ragged - frame.inset,
  }
end

-- `land` is its usual share of the page. `edges` are the least and the most sides that its greatest land may touch.
land_shapes.ALL = {
  coast = { outline = coast, land = 0.62, edges = { 1, 3 } },
  island = { outline = island, land = 0.34, edges = { 0, 0 } },
  continent = { outline = continent, land = 0.48, edges = { 0, 0 } },
  archipelago = { outline = archipelago, land = 0.27, edges = { 0, 0 } },
  peninsula = { outline = peninsula, land = 0.36, edges = { 1, 1 } },
  inland = { outline = inland, land = 1, edges = { 4, 4 } },
  inland_sea = { outline = inland_sea, land = 0.74, edges = { 4, 4 } },
}

---@param world World
---@param name string
---@param side "west"|"east"|"north"|"south" where the open sea lies
---@param random Random
---@return Outline
function land_shapes.outline(world, name, side, random)
  return land_shapes.ALL[name].outline(frame_of(world, side, random))
end

---A distance from the coast, kept to an outline's water and land.
---@param inland_by Grid
---@param outline Outline
---@param slack number|Grid? how much further to go
---@return Grid
function land_shapes.kept_to(inland_by, outline, slack)
  if outline.least then
    inland_by = inland_by:max(outline.least:resample { like = inland_by } + (slack or 0))
  end
  if outline.most then
    inland_by = inland_by:min(outline.most:resample { like = inland_by } - (slack or 0))
  end
  return inland_by
end

-- How many sides of the page a mask touches.
local function sides_touched(mask)
  local right, bottom, count = mask.cols * mask.cell, mask.rows * mask.cell, 0
  for _, side in ipairs {
    { 0, 0, right, 0 },
    { 0, 0, 0, bottom },
    { right, 0, right, bottom },
    { 0, bottom, right, bottom },
  } do
    local inner = line.new(side):resample(mask.cell):move { x = right * 0.003, y = bottom * 0.003, scale = 0.994 }
    count = count + (select(3, mask:along(inner)) > 0.9 and 1 or 0)
  end
  return count
end

---Whether some land has a shape.
---@param name string
---@param land Grid a mask
---@return boolean
function land_shapes.is_true(name, land)
  local edges, sea = land_shapes.ALL[name].edges, shapes.without_specks(land:below(0.5), 3000)
  local sides = sides_touched(land)
  if name == "inland" then
    return sea:peak() == 0
  elseif name == "inland_sea" then
    return sea:peak() > 0 and sides_touched(sea) == 0
  end
  return land:peak() > 0 and sides >= edges[1] and sides <= edges[2]
end

return land_shapes
