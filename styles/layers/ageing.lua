-- Time's work on the sheet: mottling, foxing, grain and fibres, and a scorched, torn edge.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local broad_noise = require "lib.broad_noise"
local remembered = require "lib.remembered"
local shapes = require "lib.shapes"
local shoreline = require "lib.shoreline"
local survey = require "lib.survey"

local GRAIN_TILE, GRAIN_CELL = 400, 0.55
local FIBRE_KINDS = 48

local function field(map, size, octaves, gain)
  return broad_noise(map.world.page, { size = size, octaves = octaves, gain = gain, seed = map.random })
end

-- How far inside the torn edge each spot lies.
local function tear(map)
  local mask, world = map.options.edge_mask, map.world
  if mask then
    local xs, ys = world.page:coordinates()
    local paper = (mask.green * mask.alpha):warp(
      xs * (mask.red.cols / world.width - 1),
      ys * (mask.red.rows / world.height - 1)
    )
    return shoreline.signed_distance(paper:above(0.5)):blur(1)
  end
  local depth = map.options.torn * math.min(1, math.min(map.world.width, map.world.height) / 300)
  local bites = field(map, 24, 3, 0.5):step(0.42, 0.95) * 0.8
  return survey.inset(map.world) - (1 + field(map, 60, 4, 0.62) * 0.6 + bites) * depth
end

local function stains(map, inside)
  local burn = (inside:max(0) / -4.5):exp() * 0.62 + (inside / -42):exp() * (0.27 + 0.2 * field(map, 70, 3, 0.5))
  local foxing = noise.field { like = map.world.page, size = 11, octaves = 2, seed = map.random }
  local mottle = 0.05 + 0.095 * field(map, 220, 6, 0.68) + 0.1 * foxing:step(0.78, 1)
  local age = map.palette.age
  return raster.wash {
    field = burn * map.options.burn + mottle * map.options.mottle,
    ramp = { { 0, age, 0 }, { 0.75, age, 0.72 }, { 1.15, map.palette.table, 0.85 } },
  }
end

local function grain(map)
  local tooth = noise.field {
    cols = GRAIN_TILE,
    rows = GRAIN_TILE,
    cell = GRAIN_CELL,
    size = 2.4,
    octaves = 2,
    gain = 1.1,
    tileable = true,
    seed = map.random,
  }
  return raster.wash {
    field = tooth,
    tiled = true,
    ramp = { { -0.4, map.palette.age, 0 }, { 1, map.palette.age, 0.075 * map.options.grain } },
  }
end

-- A few shapes serve for all, each with a strength of its own.
local function fibres(map)
  local random, world, kinds = map.random, map.world, {}
  for index = 1, FIBRE_KINDS do
    kinds[index] = { shape = shapes.arc(0, 0, 0, random(3, 9), random(-2, 2)), fibres = {} }
  end
  for _, x, y in noise.jittered({ width = world.width, height = world.height, gap = 22, seed = random }):each() do
    local kind = random:pick(kinds)
    kind.fibres[#kind.fibres + 1] = kind.shape:move { x = x, y = y, angle = random(0, 7) }
  end
  for _, kind in ipairs(kinds) do
    kind.alpha = random(0.05, 0.16) * math.min(1, map.options.grain)
  end
  return kinds
end

local function sheet_of(world)
  return line.box(-10, -10, world.width + 20, world.height + 20)
end

-- No edit changes the sheet, so the editor works it out once. `stamp` stands for the seed and the colours.
local marks_of = remembered({ "page", "options", "stamp" }, function(map)
  local inside = tear(map)
  local marks = { fibres = fibres(map) }
  marks.stains = stains(map, inside)
  marks.grain = grain(map)
  if map.options.torn > 0 or map.options.edge_mask then
    marks.beyond = { sheet_of(map.world):reverse() }
    for _, ring in ipairs(inside:contours(0)) do
      marks.beyond[#marks.beyond + 1] = ring:area() > 1000 and ring:jag(0.2, map.random) or nil
    end
  end
  return marks
end)

return fmap.layer {
  name = "ageing",
  options = {
    mottle = 1, -- 0 turns off any of these four
    burn = 1,
    grain = 1,
    torn = 5,
    texture = false, -- a picture from fmap.read_picture, multiplied over the sheet
    texture_width = 0, -- it repeats at this width; 0 covers the page once
    edge_mask = false, -- a picture stretched over the page: white or opaque where there is paper
  },
  paint = function(map)
    local canvas, sheet = map.canvas, sheet_of(map.world)
    local stamp = map.random:fork("stamp"):integer(0, 1e9) .. map.palette.age .. map.palette.table
    local marks = marks_of(fmap.merged(map, { page = map.world.page, stamp = stamp }))
    for _, kind in ipairs(marks.fibres) do
      canvas:stroke(kind.fibres, { color = map.palette.age, alpha = kind.alpha, width = 0.3 })
    end
    canvas:fill(sheet, { color = marks.stains, blend = "multiply" })
    canvas:fill(sheet, { color = marks.grain, blend = "multiply" })
    local texture, width = map.options.texture, map.options.texture_width
    if texture then
      local cover = math.max(map.world.width / texture.red.cols, map.world.height / texture.red.rows)
      local paint =
        raster.texture { picture = texture, tiled = width > 0, scale = width > 0 and width / texture.red.cols or cover }
      canvas:fill(sheet, { color = paint, blend = "multiply" })
    end
    if marks.beyond then
      canvas:fill(marks.beyond, map.palette.table)
    end
  end,
}
