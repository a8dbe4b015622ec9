-- What each brush does to the ground under a stroke.
local line = require "fmap.line"

---@class Stroke
---@field path Line
---@field radius number
---@field window Window
---@field depth Grid how far inside its ragged edge each cell lies. It changes nothing below -6
---@field noise fun(name: "coast"|"crags"|"ridges"): Grid
---@field read fun(key: string): Grid?
---@field unpainted fun(key: string): Grid
---@field change fun(key: string, change: fun(part: Grid): Grid)
---@field lay fun(biome: string, mask: Grid)

---@type table<string, fun(stroke: Stroke)>
local brushes = {}

local FRINGE, BEACH = 6, 3
local OVERLAP = 0.4 -- keeps the outlines of what is raised and what is sunk from coinciding
local PLAIN, HILL, MOUNTAIN, SNOW = 0.2, 0.235, 0.36, 0.72 -- elevations
local TUNDRA, CONIFER, JUNGLE = 0.15, 0.34, 0.82 -- temperatures

local function warmth_under(stroke)
  return stroke.read "temperature" or stroke.window.blank + 0.5
end

local function raise(stroke, depth)
  local dry, inside = stroke.read "_dry", depth:above(0)
  local risen = inside * (1 - dry)
  if risen:peak() == 0 then
    return
  end
  stroke.change("_raised", function(raised)
    return raised:max(depth)
  end)
  stroke.change("_sunk", function(sunk)
    return sunk:min((OVERLAP - depth):max(-FRINGE))
  end)
  stroke.change("_dry", function()
    return dry:max(inside)
  end)
  stroke.change("elevation", function(elevation)
    local height = depth:min(dry:distance()):curve { 0, 0.003, 8, 0.014, 40, 0.028 } * (1 + stroke.noise "coast" * 0.5)
    local shoal = elevation:mix(elevation:max(-0.003), depth:step(-FRINGE, 0) * (1 - dry))
    return shoal:mix(elevation:max(height), risen)
  end)
  local cold = warmth_under(stroke):below(TUNDRA)
  stroke.lay("grass", risen * (1 - cold))
  stroke.lay("tundra", risen * cold)
end

-- Peaks are drawn before all else, so what is painted over them must level them.
local function level(stroke)
  stroke.change("elevation", function(elevation)
    local low = elevation:min(elevation:curve { 0, PLAIN - 0.02, PLAIN - 0.02, PLAIN - 0.02, 1, PLAIN + 0.01 })
    return elevation:mix(low, stroke.depth:step(-FRINGE, 1) * stroke.read "_dry")
  end)
  return stroke.depth:above(0) * stroke.read "_dry"
end

-- From 0 at the edge to 1 on the crest, which sinks toward each end.
local function crest_of(stroke)
  local path, radius = stroke.path, stroke.radius
  local crest, length = stroke.depth / radius, path:length()
  if length > radius * 2 then
    local ends = stroke.window:within { line.new { path:get(1) }, line.new { path:get(#path) } }
    crest = crest * (0.66 + 0.34 * crest:distance_to(ends):step(0, math.min(radius * 3, length / 2)))
  end
  return crest
end

-- Ground that was water rises from its beach, and is not a cliff.
local function build(stroke, heights, is_over_all)
  local was_dry = stroke.read "_dry"
  raise(stroke, stroke.depth + BEACH)
  local dry = stroke.read "_dry"
  local share = stroke.depth:step(-FRINGE, stroke.radius * 0.2) * dry
  if was_dry:mean() < 1 then
    share = share * (1 - dry):distance():step(0, math.min(4 + stroke.radius * 0.3, 14))
  end
  stroke.change("elevation", function(elevation)
    return elevation:mix(is_over_all and heights:max(elevation:min(HILL)) or heights:max(elevation), share)
  end)
  local elevation, inside = stroke.read "elevation", stroke.depth:above(0) * dry
  local high, white = elevation:above(MOUNTAIN) * inside, elevation:above(SNOW) * inside
  stroke.lay("hills", elevation:above(HILL) * inside - high)
  stroke.lay("mountain", high - white)
  stroke.lay("snow", white)
end

function brushes.sea(stroke)
  local depth, dry = stroke.depth, stroke.read "_dry"
  local inside = depth:above(0)
  stroke.change("_sunk", function(sunk)
    return sunk:max(depth)
  end)
  stroke.change("_dry", function()
    return dry * (1 - inside)
  end)
  stroke.change("elevation", function(elevation)
    local bank = elevation:mix(elevation:min(0.004), depth:step(-FRINGE, 0))
    return bank:mix(elevation:min(depth:curve { 0, -0.003, 12, -0.05, 60, -0.25 }), inside)
  end)
  stroke.lay("sea", inside * dry)
end

function brushes.land(stroke)
  raise(stroke, stroke.depth)
end

function brushes.mountains(stroke)
  local top = 0.5 + math.min(stroke.radius, 50) * 0.008
  local crest = crest_of(stroke)
  local heights = crest:curve { -0.3, 0.1, 0.1, 0.225, 0.36, 0.31, 0.55, 0.42, 1, top, 1.4, top + 0.04 }
  local spurs = stroke.noise "ridges" * crest:curve { 0, 0.1, 0.5, 0.26, 1, 0.16 }
  build(stroke, (heights * (1 + spurs)):min(0.98))
end

function brushes.hills(stroke)
  local heights = (stroke.depth / stroke.radius):curve { -0.3, 0.16, 0.1, 0.24, 0.6, 0.285, 1, 0.295 }
  build(stroke, (heights + stroke.noise "ridges" * 0.035):min(0.33), true)
end

function brushes.forest(stroke)
  local inside, warmth = level(stroke), warmth_under(stroke)
  local cold, hot = warmth:below(CONIFER) * inside, warmth:above(JUNGLE) * inside
  stroke.lay("broadleaf", inside - cold - hot)
  stroke.lay("conifer", cold)
  stroke.lay("jungle", hot)
end

function brushes.marsh(stroke)
  stroke.lay("marsh", level(stroke))
end

function brushes.desert(stroke)
  stroke.lay("desert", level(stroke))
end

function brushes.plains(stroke)
  local inside = level(stroke)
  stroke.change("elevation", function(elevation)
    local floor = math.max(elevation:quantile(0.1, inside) or PLAIN, 0.02)
    return elevation:mix(elevation:min(floor), stroke.depth:step(-FRINGE, stroke.radius / 2) * stroke.read "_dry")
  end)
  stroke.lay("grass", inside)
end

-- It reaches as far as the other brushes do, so that the same stroke takes one back whole.
function brushes.eraser(stroke)
  local depth = stroke.depth + BEACH + OVERLAP * 2
  stroke.change("_raised", function(raised)
    return raised:min((-depth - OVERLAP):max(-FRINGE))
  end)
  stroke.change("_sunk", function(sunk)
    return sunk:min((-depth):max(-FRINGE))
  end)
  stroke.change("_dry", function(dry)
    return dry:mix(stroke.unpainted "_dry", depth:above(0))
  end)
  local as_it_was = stroke.read("_dry"):equals(stroke.unpainted "_dry")
  stroke.change("elevation", function(elevation)
    return elevation:mix(stroke.unpainted "elevation", depth:step(-FRINGE - 3, -FRINGE + 0.5) * as_it_was)
  end)
  for _, key in ipairs { "biome", "wild_biome", "forest", "wild_forest" } do
    stroke.change(key, function(part)
      return part:mix(stroke.unpainted(key), depth:above(0))
    end)
  end
end

return brushes
