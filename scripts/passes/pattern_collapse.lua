-- Makes a picture in which every small patch is one from a sample.
local fmap, grid = require "fmap", require "fmap.grid"
local patterns = require "lib.tiles.patterns"
local pictures = require "lib.tiles.pictures"
local private = require "fmap.private"
local solve = require "lib.tiles.solve"

local MOST_PIXELS, FEW_COLORS = 512 * 512, 64

-- Patterns join only where their colours are exactly equal.
local function warn_if_blurred(path, picture, tileset)
  local is_jpeg, pixels = fmap.read_bytes(path):find "^\xff\xd8", picture.red.cols * picture.red.rows
  if is_jpeg or #tileset.colors > math.max(FEW_COLORS, pixels / 8) then
    local cause = is_jpeg and "JPEG blurs flat colours, so it has" or "it has"
    local problem = "%s: %s %d colours. Few of its patterns fit together, and the result will repeat the sample: %s"
    fmap.warn(problem:format(path, cause, #tileset.colors, "save the original as a PNG file with a few flat colours"))
  end
end

local function read_patterns(options)
  local path = options.sample ~= "" and options.sample or private.find_tileset "platformer" .. "/sample/vines.png"
  local picture = pictures.read(path, MOST_PIXELS)
  local ground = options.ground == "true" or options.ground == "auto" and options.wrap and patterns.has_ground(picture)
  local settings = fmap.merged(options, { ground = ground, wrap = options.wrap or ground })
  local tileset = patterns.from_picture(path, picture, settings)
  if #tileset.tiles == 0 then
    fmap.reject(path, nil, ("it has no patterns of %dx%d pixels"):format(options.n, options.n))
  end
  warn_if_blurred(path, picture, tileset)
  return tileset, ground
end

return fmap.pass {
  name = "pattern_collapse",
  gives = { "tiling" },
  options = {
    sample = "", -- a PNG file; the shipped vines by default
    n = 3,
    cols = 96,
    rows = 64,
    periodic = false,
    mirror = true,
    turns = false,
    wrap = true, -- the sample repeats beyond its edges
    ground = "auto", -- or "true" or "false": its bottom row stays at the bottom
    attempts = 10,
  },
  run = function(_, options, random)
    local tileset, ground = read_patterns(options)
    local overhang = (options.periodic or ground) and 0 or options.n - 1
    local problem =
      { cols = math.max(options.cols - overhang, 1), rows = math.max(options.rows - overhang, 1), pins = {} }
    problem.periodic, problem.attempts, problem.seed = options.periodic, options.attempts, random:integer(0, 1e9)
    for col = 0, ground and problem.cols - 1 or -1 do
      problem.pins[col + 1] = { col = col, row = problem.rows - 1, tile = "ground", tiles = tileset.ground }
    end
    local solved = solve.run(tileset, problem)
    local layout = grid.new { cols = options.cols, rows = options.rows }
    local cells = patterns.colors_of(tileset, solved.cells, options.n, layout)
    return { tiling = { cells = cells, times = solved.times:pick(layout:coordinates()), tiles = tileset.colors } }
  end,
}
