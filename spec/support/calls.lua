-- A right call of every C function, and values that are wrong for nearly any.
local flow, grid, line = require "fmap.flow", require "fmap.grid", require "fmap.line"
local noise, raster, wfc = require "fmap.noise", require "fmap.raster", require "fmap.wfc"

local field, hexes = noise.field { cols = 9, rows = 7 }, grid.new { cols = 3, rows = 3, hex = true }
local path, ramp = line.new { 1, 1, 5, 2, 6, 6 }, { { 0, "#000" }, { 1, "#fff" } }
local text, canvas = raster.text "ab", raster.canvas(10, 10)
local picture = { red = field, green = field, blue = field, alpha = field }

local pen = { color = "#000", alpha = 1, blend = "burn", width = 1, pressure = { 1, 0 }, wobble = 1 }
local hatch = { gap = 1, tone = { { 0, 1 } }, ragged = 0.5, width = 1 }
local frame = { x = 1, y = 1, scale = 2, angle = 1, mirror = true }
local joins = { { 1, { 1, 2 } }, { 2, 1 } }
local rules = wfc.rules { weights = { 1, 2 }, east = joins, south = joins }
local constraints = {
  { kind = "count", tiles = 2, min = 1, max = 5 },
  { kind = "separation", tiles = 2, distance = 2 },
  { kind = "connected", tiles = 1, exits = { east = 1 } },
}
local voronoi = require "fmap.voronoi"
local diagram = voronoi.new { points = path, bounds = { 0, 0, 9, 9 } }
local centres, corners, edges = diagram:graphs()
local values = centres:positions()
local framed = raster.canvas(10, 10)
local CALLS = {
  [voronoi] = { new = { { points = { { 1, 2 }, { 3, 4 } }, bounds = { 0, 0, 9, 9 }, relax = 1 } } },
  [diagram] = {
    polygon = { 1 },
    neighbors = { 1 },
    triangles = {},
    points = {},
    areas = {},
    cell_at = { 1, 1 },
    field = { { like = field } },
    graphs = {},
  },
  [centres] = {
    neighbors = { 1 },
    touching = { 1 },
    mean_around = { values },
    mean_touching = { (corners:positions()) },
    cheapest = { { from = values, costs = values, within = values } },
    spread = { values, 0.5 },
    downslope = { values },
    positions = {},
    points = {},
  },
  [edges] = { get = { 1 }, noisy = { 1, 1, 1 } },
  [wfc] = { rules = { { weights = { 1, 2 }, east = joins, south = joins } } },
  [rules] = {
    solver = { { cols = 9, rows = 7, order = "rows", attempts = 1, fields = { field }, constraints = constraints } },
  },
  [rules:solver { cols = 3, rows = 3 }] = { pin = { 1, 1, 1 }, restrict = { 0, 0, { 1, 2 } }, border = { 1, "top" } },
  [rules:solver { cols = 4, rows = 3 }] = { step = { 1 }, options = { 1, 1 }, grids = {}, forced = {}, solve = {} },
  [grid] = {
    new = { { cols = 3, rows = 3, cell = 1, hex = true, value = 1, like = field } },
    from_points = { { like = field, points = path, values = { 1, 2, 3 }, nearest = 2 } },
    from_bytes = { { cols = 1, rows = 2, data = "abcd" } },
    unpack = { field:pack() },
  },
  [line] = {
    new = { { 1, 2 } },
    curve = { "0,0 1,1! 2,0", 3 },
    ellipse = { 0, 0, 1, 1, 0, 1 },
    box = { 0, 0, 1, 1 },
    join = { path, { 1, 2 } },
  },
  [noise] = {
    field = { { cols = 4, rows = 4, seed = 1, kind = "cellular", size = 2, octaves = 2, gain = 1, warp = 1, x = 1 } },
    scatter = { { within = field, gap = 2, first = field, step = 1, squash = 1, limit = 5, seed = 1 } },
    jittered = { { width = 5, height = 5, gap = 1, jitter = 1 } },
    uniform = { { width = 5, height = 5, count = 3 } },
    random = { 1 },
  },
  [flow] = {
    drain = { field, field },
    route = { field + 2, 0, 0, 5, 5 },
    cheapest = { field + 2, path },
    streamline = { field, field, 1, 1, 5, 1 },
    streamlines = { field, field, field, 1 },
    carry = { { gain = field, loss = field, angle = 1, start = 1 } },
  },
  [raster] = {
    canvas = { 1, 1 },
    color = { "#123" },
    gradient = { { along = path, ramp = ramp } },
    wash = { { field = field, ramp = ramp, tiled = true, scale = 1 } },
    texture = { { picture = picture, angle = 1 } },
    mosaic = { { tiles = hexes, pictures = { picture }, box = { 0, 0, 5, 5 }, exact = true } },
    encode = { picture },
    text = { "a", { font = "serif", size = 3, tracking = 1, italic = true } },
    has_font = { "serif" },
    fit = { { costs = { field }, length = 3, height = 1, tries = 5, around = path, tilt = 1, bend = 0.5 } },
    decode = { canvas:encode { width = 2, height = 2 }, 9 },
    samples = { canvas:encode { width = 2, height = 2 }, 9 },
    deflate = { "abc" },
    numbers = { "1 2", 1, 2, 1 },
  },
  [field] = {
    get = { 1, 1 },
    at = { 1, 1 },
    cell_at = { 1, 1 },
    center = { 1, 1 },
    neighbors = { 1, 1 },
    resample = { { cell = 2, x = 1 } },
    warp = { field, field },
    pick = { field, field },
    pack = {},
    round = {},
    copy = {},
    coordinates = {},
    max = { field },
    above = { 0 },
    below = { 0 },
    equals = { 0 },
    abs = {},
    sqrt = {},
    exp = {},
    floor = {},
    min = { 1 },
    clamp = { 0, 1 },
    step = { 0, 1 },
    mix = { 0.5, field },
    curve = { { 0, 1, 1, 0 } },
    lookup = { { 1, 2 }, 0 },
    mean = { field },
    peak = { field },
    quantile = { 0.5, field },
    ranks = { field },
    blur = { 2 },
    sobel = {},
    distance = {},
    distance_to = { path },
    components = {},
    contours = { 0 },
    along = { path },
  },
  [field:copy()] = {
    set = { 1, 1, 1 },
    paste = { hexes, 1, 1 },
    bytes = {},
    stamp = { path, 1, 1 },
    fill = { path, 1 },
  },
  [path] = {
    get = { 1 },
    at = { 1 },
    area = {},
    contains = { 1, 1 },
    nearest = { 1, 1 },
    crossings = { path },
    move = { frame },
    resample = { 1 },
    slice = { 1, 2 },
    smooth = { 1 },
    offset = { 1 },
    wobble = { 1, 1, 1 },
    jag = { 0.1, 1 },
    where = { field, 0 },
    dashes = { 1, 1 },
    untangle = {},
    reverse = {},
    round = {},
    each = {},
    length = {},
    bounds = {},
  },
  [noise.random(1)] = {
    fork = { "a" },
    at = { 1, 2 },
    integer = { 1, 2 },
    chance = { 0.5 },
    pick = { { 1 } },
    sign = {},
    shuffled = { { 1 } },
  },
  [flow.drain(field)] = { filled = {}, accumulate = { field }, downslope = { 1, 1 }, courses = { field, 0 } },
  [text] = { boxes = { path } },
  [raster.canvas(10, 10)] = { filter = {
    function(pixels)
      return pixels
    end,
    1,
  } },
  [framed] = {
    layer = { "a", 1 },
    one_ink = { 0.5 },
    offcut = {},
    paste = { raster.canvas(8, 8), 1, 2 },
    push = { frame },
    clip = { path },
    fill = { path, "#000" },
    stroke = { path, pen },
    hatch = { path, hatch },
    shade = { path, path:reverse(), hatch },
    text = { text, path, { weight = 1 } },
    encode = { { width = 8, height = 8, crop = { 1, 1, 2, 2 }, format = "jpeg", quality = 9, note = "a" } },
    halo = { text, path, { width = 1 } },
    engrave = { path, field, pen },
    marks = { "pdf" },
    reseed = { 1 },
    pop = {},
    animate = { { width = 9, height = 7, times = field, frames = 2, ground = "#123" } },
    pixels = { { width = 8, height = 8 } },
  },
}

local closed, dead = io.tmpfile(), coroutine.create(type)
closed:close()
coroutine.close(dead)

local WRONG = table.pack(
  nil,
  true,
  "",
  "x",
  0,
  -1,
  0.5,
  3,
  0 / 0,
  1 / 0,
  -1e300,
  math.mininteger,
  math.maxinteger,
  1 << 31,
  print,
  {},
  { {} }
)
for _, value in ipairs {
  { 0 / 0, 1 },
  { "a" },
  { 1 },
  field,
  field / 0,
  hexes,
  path,
  line.new {},
  text,
  canvas,
  closed,
  dead,
} do
  WRONG.n = WRONG.n + 1
  WRONG[WRONG.n] = value
end

-- Each has its `title`, `name`, `owner` and `arguments`, and `make` calls it with those as they then are.
local list = {}
for owner, calls in pairs(CALLS) do
  for name, given in pairs(calls) do
    local arguments = type(owner) == "table" and given or { owner, table.unpack(given) }
    local call, count = { name = name, owner = owner, arguments = arguments }, #arguments
    call.title = ("%s of a %s with %d arguments"):format(name, tostring(owner):match "^%a+", count)
    function call.make()
      if name == "pop" then
        pcall(framed.push, framed, frame)
      end
      return pcall(owner[name], table.unpack(arguments, 1, count))
    end
    list[#list + 1] = call
  end
end
table.sort(list, function(a, b)
  return a.title < b.title
end)

return { list = list, WRONG = WRONG }
