-- Terrain from a rough painting, by a table of colours, or from the lines of a drawing.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local colors = require "lib.pictures.colors"
local masks = require "lib.pictures.masks"
local outlines = require "lib.pictures.outlines"
local paper = require "lib.pictures.paper"
local ponds = require "lib.pictures.ponds"
local streams = require "lib.pictures.streams"
local user_picture = require "lib.user_picture"
local wilds = require "lib.pictures.wilds"

local EXACT = 1e-4 -- the square of the distance between two colours that are the same
local LITTLE = 0.02 -- of the page

local function number_where(kinds, key, value)
  for number, kind in ipairs(kinds) do
    if kind[key] == value then
      return number
    end
  end
end

local function is_sea(kind)
  return kind.role == "sea"
end

local function is_land(kind)
  return not (is_sea(kind) or kind.ink)
end

local function is_ink(kind)
  return kind.ink
end

-- `fine` has cells half as wide as the page's, since a pen's line is thinner than one of those.
local function read_sketch(world, options)
  local kinds = type(options.colors) == "table" and options.colors or require("data." .. options.colors)
  local given, fine, picture = user_picture.read(options.image), {}, {}
  local sheet =
    { width = world.width, height = world.height, page = grid.new { like = world.page, cell = world.page.cell / 2 } }
  local is_opaque = given.alpha:mean() == 1
  for _, name in ipairs { "red", "green", "blue" } do -- on white, where the picture is clear
    fine[name] = user_picture.on_page(is_opaque and given[name] or 1 + (given[name] - 1) * given.alpha, sheet)
  end
  local is_photograph = false
  local paper_is_sea = is_sea((colors.nearest(kinds, 1, 1, 1)))
  if paper_is_sea then
    fine, is_photograph = paper.whitened(fine, world.page, function(...)
      local kind, distance = colors.nearest(kinds, ...)
      return distance < EXACT and is_land(kind)
    end)
  end
  for name, channel in pairs(fine) do
    picture[name] = channel:resample { like = world.page }
  end
  local plain = number_where(kinds, "role", "plain")
  local numbers = colors.classify(kinds, picture)
  if plain and colors.without_fringes(kinds, numbers):equals(plain):mean() < LITTLE then
    numbers = colors.classify(kinds, picture, plain)
  end
  local bare = world.page
  if paper_is_sea then
    bare = colors.mask(kinds, numbers, is_sea) * (1 - masks.blue(picture))
  end
  local blue_is_sea = is_sea((colors.nearest(kinds, 0.2, 0.4, 0.85)))
  return {
    kinds = kinds,
    plain = plain,
    fine = fine,
    numbers = numbers,
    bare = bare,
    is_photograph = is_photograph,
    blue = masks.blue(fine) * (blue_is_sea and 1 or 0),
  }
end

-- Bare paper within a coast becomes land, and the lines themselves take the terrain beside them.
local function follow_outlines(sketch)
  local kinds, bare = sketch.kinds, sketch.bare
  local depth = outlines.depth(sketch.fine)
  local on_lines = masks.grown(depth:above(0.1):resample({ like = bare }):above(0.1), bare.cell)
  local paint = {
    bare = bare,
    black = colors.mask(kinds, sketch.numbers, is_ink),
    land = colors.mask(kinds, sketch.numbers, is_land) * (1 - on_lines),
    water = colors.mask(kinds, sketch.numbers, is_sea) * (1 - bare) * (1 - on_lines),
  }
  local land, ink = outlines.land(depth, sketch.blue, paint)
  local grey = masks.grey(sketch.fine):resample({ like = bare }):above(0.5)
  if land then
    sketch.numbers = sketch.numbers:mix(sketch.plain, bare * land) * (1 - ink:max(on_lines * grey))
    sketch.blue = sketch.blue * (1 - ink):resample({ like = sketch.blue }):above(0.9)
    sketch.is_outline = bare:mean(land) > 0.5
  elseif sketch.is_photograph or paint.land:mean() == 0 then
    sketch.numbers = sketch.numbers * (1 - on_lines * grey)
  else -- a narrow grey range within painted land stays
    sketch.numbers = sketch.numbers * (1 - on_lines * grey * masks.grown(bare, 5))
  end
end

-- As the sea's coast will be.
local function ragged(lakes, random)
  local function shift()
    return noise.field { like = lakes, size = 38, octaves = 4, gain = 0.6, seed = random } * 9
  end
  return masks.any(lakes) and lakes:warp(shift(), shift()) or lakes
end

-- Rivers and lakes lie on land: the passes that follow cut their beds.
local function without_inland_water(sketch, random)
  local kinds, numbers = sketch.kinds, colors.without_fringes(sketch.kinds, sketch.numbers)
  local painted = colors.mask(kinds, numbers, is_sea)
  local water = painted:max(masks.thin_blue(sketch.fine, sketch.blue, numbers))
  local blue = masks.grown(sketch.blue:resample({ like = numbers }):above(0.1), numbers.cell)
  local rivers, strokes = streams.find(water, blue, random:fork "rivers")
  if rivers[1] then
    numbers = numbers:mix(colors.without_fringes(kinds, numbers * (1 - strokes) * (1 - painted)), strokes)
  end
  local lakes = ponds.among(colors.mask(kinds, numbers, is_sea))
  local marks = ponds.marks(ragged(lakes, random:fork "lakes"))
  streams.reach(rivers, marks)
  return numbers:mix(sketch.plain, lakes), table.move(rivers, 1, #rivers, #marks + 1, marks), lakes:max(strokes)
end

-- Each is invented only if none was painted.
local function with_wilds(sketch, numbers, inland_water, random)
  local function is_absent(number)
    return number and not masks.any(numbers:equals(number))
  end
  local forest, mountain = number_where(sketch.kinds, "name", "forest"), number_where(sketch.kinds, "role", "mountain")
  local ranges, woods = wilds.invent(numbers:equals(sketch.plain), inland_water, random)
  if is_absent(forest) then
    numbers = numbers:mix(forest, woods)
  end
  return is_absent(mountain) and numbers:mix(mountain, ranges) or numbers
end

return fmap.pass {
  name = "terrain_from_picture",
  gives = { "terrain", "terrains", "painted_marks", "coast_is_given" },
  options = {
    image = "",
    colors = "sketch_colors", -- a file in data, or a list like the one there
  },
  run = function(world, options, random)
    local sketch, terrains = read_sketch(world, options), {}
    for number, kind in ipairs(sketch.kinds) do
      terrains[number] = { name = kind.name, role = kind.ink and "plain" or kind.role, cover = kind.cover }
    end
    if not sketch.plain then -- nothing to put within a coast or under a lake
      local numbers = colors.without_fringes(sketch.kinds, sketch.numbers)
      return { terrain = numbers, terrains = terrains, painted_marks = {}, coast_is_given = true }
    end
    if sketch.bare:mean() > LITTLE then
      follow_outlines(sketch)
    end
    local numbers, marks, inland_water = without_inland_water(sketch, random)
    if sketch.is_outline then
      numbers = with_wilds(sketch, numbers, inland_water, random)
    elseif sketch.bare:mean() > 0.5 and colors.mask(sketch.kinds, numbers, is_land):mean() < 0.002 then
      fmap.warn(options.image:match "[^/]*$" .. " shows no land: paint it green, or draw a closed line round it")
    end
    return { terrain = numbers, terrains = terrains, painted_marks = marks, coast_is_given = true }
  end,
}
