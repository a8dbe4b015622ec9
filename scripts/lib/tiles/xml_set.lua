-- The XML tilesets of WaveFunctionCollapse: Name.xml beside a folder Name, or data.xml among the pictures.
local Rules = require "lib.tiles.rules_file"
local fmap = require "fmap"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

-- For each symmetry, what a quarter turn anticlockwise and a left-right mirror make of orientations 0, 1, 2...
local SYMMETRIES = {
  X = { turn = { 0 }, mirror = { 0 } },
  I = { turn = { 1, 0 }, mirror = { 0, 1 } },
  ["\\"] = { turn = { 1, 0 }, mirror = { 1, 0 } },
  L = { turn = { 1, 2, 3, 0 }, mirror = { 1, 0, 3, 2 } },
  T = { turn = { 1, 2, 3, 0 }, mirror = { 0, 3, 2, 1 } },
  F = { turn = { 1, 2, 3, 0, 7, 4, 5, 6 }, mirror = { 4, 5, 6, 7, 0, 1, 2, 3 } },
}

local function children(element, group, tag)
  local found = {}
  for _, section in ipairs(group and element or { element }) do
    for _, child in ipairs((not group or section.tag == group) and section or {}) do
      found[#found + 1] = child.tag == tag and child or nil
    end
  end
  return found
end

local CONTENTS = { tiles = { tile = true }, neighbors = { neighbor = true }, subsets = { subset = true } }
local ATTRIBUTES = { name = true, symmetry = true, weight = true }

-- A misspelt word would otherwise change the rules in silence.
local function warn_of_strangers(set)
  local function is_known(known, word, noun, element)
    if not known[word] then
      fmap.warn(("%s:%d: left out: %s"):format(set.path, element.line, fmap.unknown(known, word, noun)))
    end
    return known[word]
  end
  for _, section in ipairs(set.root) do
    for _, element in ipairs(is_known(CONTENTS, section.tag, "element", section) and section or {}) do
      if is_known(CONTENTS[section.tag], element.tag, "element", element) and element.tag == "tile" then
        for name in pairs(element.attributes) do
          is_known(ATTRIBUTES, name, "attribute", element)
        end
      end
    end
  end
end

local function attribute(set, element, name)
  local value = (element.attributes[name] or ""):match "^%s*(.*%S)"
  return value or fmap.reject(set.path, element.line, ("<%s> needs a %s"):format(element.tag, name))
end

local function subset_names(set, wanted)
  local subsets, kept = {}, {}
  for _, subset in ipairs(children(set.root, "subsets", "subset")) do
    subsets[attribute(set, subset, "name")] = subset
  end
  local subset = subsets[wanted] or fmap.reject(set.path, nil, fmap.unknown(subsets, wanted, "subset"))
  for _, tile in ipairs(children(subset, nil, "tile")) do
    kept[attribute(set, tile, "name")] = true
  end
  return kept
end

local function read_kind(set, element)
  local name, symmetry = attribute(set, element, "name"), (element.attributes.symmetry or "X"):upper()
  local weight, problem = Rules.weight_from(element.attributes.weight or 1)
  problem = problem
    or not SYMMETRIES[symmetry] and fmap.unknown(SYMMETRIES, symmetry, "symmetry")
    or set.kinds[name] and ('there are two tiles named "%s"'):format(name)
  if problem then
    fmap.reject(set.path, element.line, problem)
  end
  set.kinds[name] = fmap.merged(SYMMETRIES[symmetry], { name = name, weight = weight, line = element.line })
  return set.kinds[name]
end

local function add_pictures(set)
  local unique = (set.root.attributes.unique or ""):lower() == "true"
  local folder = set.path:match "^(.*)/data%.xml$" or set.path == "data.xml" and "." or set.path:sub(1, -5)
  local files, paths, position = pictures.in_folder(folder), {}, {}
  for number, tile in ipairs(set.tiles) do
    local name = unique and tile.name .. " " .. tile.variant or tile.name
    if unique or tile.variant == 0 then
      paths[#paths + 1] = files[name]
        or fmap.reject(set.path, set.kinds[tile.name].line, ("there is no picture %s/%s.png"):format(folder, name))
    end
    position[number] = #paths
  end
  local read = pictures.read_alike(paths)
  for number, tile in ipairs(set.tiles) do
    local picture = read[position[number]]
    if not unique and tile.variant > 0 and picture.red.cols ~= picture.red.rows then
      fmap.reject(paths[position[number]], nil, "only a square picture can be turned")
    end
    tile.picture = unique and picture or pictures.oriented(picture, tile.variant % 4, tile.variant >= 4)
  end
end

local function changed(set, number, how)
  local tile = set.tiles[number]
  return number - tile.variant + set.kinds[tile.name][how][tile.variant + 1]
end

-- The number of the tile that "name 1" means, or nil if the subset lacks it.
local function tile_in(set, element, side)
  local text = attribute(set, element, side)
  local name, digit = text:match "^(.-)%s+(%d+)$"
  name, digit = set.kinds[text] and text or name or text, set.kinds[text] and 0 or tonumber(digit or 0)
  local kind = set.kinds[name] or fmap.reject(set.path, element.line, fmap.unknown(set.kinds, name, "tile"))
  if digit > 7 then
    fmap.reject(set.path, element.line, ('"%s": an orientation is from 0 to 7'):format(text))
  end
  local number = kind.first
  for _ = 1, number and digit % 4 or 0 do
    number = changed(set, number, "turn")
  end
  return number and digit >= 4 and changed(set, number, "mirror") or number
end

-- A pair stays legal through every turn and mirror.
local function allow(set, fits, left, right)
  for _ = 1, 2 do
    for _ = 1, 2 do
      fits[1][left][right] = true
      local lower, upper = changed(set, left, "turn"), changed(set, right, "turn")
      fits[2][upper][lower] = true
      left, right = changed(set, upper, "turn"), changed(set, lower, "turn")
    end
    left, right = changed(set, right, "mirror"), changed(set, left, "mirror")
  end
end

---@param path string
---@param settings { subset: string? }
---@return Tileset
return function(path, settings)
  local set = { path = path, root = fmap.read_xml(path), kinds = {}, tiles = {} }
  local ending = ({ map = ".tmx", tileset = ".tsx" })[set.root.tag]
  if ending and set.root.attributes.tilewidth then
    fmap.reject(path, set.root.line, "this is a file of Tiled's: end its name with " .. ending)
  end
  warn_of_strangers(set)
  local kept = settings.subset and settings.subset ~= "" and subset_names(set, settings.subset)
  for _, element in ipairs(children(set.root, "tiles", "tile")) do
    local kind = read_kind(set, element)
    kind.first = (not kept or kept[kind.name]) and #set.tiles + 1 or nil
    for variant = 0, kind.first and #kind.turn - 1 or -1 do
      table.insert(set.tiles, { name = kind.name, variant = variant, weight = kind.weight })
    end
    if #set.tiles > pictures.MOST_TILES then
      fmap.reject(
        path,
        element.line,
        ("there are too many tiles: the limit is %d, with their turns"):format(pictures.MOST_TILES)
      )
    end
  end
  if not set.tiles[1] then
    fmap.reject(path, set.root.line, "there is no <tile> in <tiles>")
  end
  local fits = joins.expand({}, #set.tiles)
  for _, element in ipairs(children(set.root, "neighbors", "neighbor")) do
    local left, right = tile_in(set, element, "left"), tile_in(set, element, "right")
    if left and right then
      allow(set, fits, left, right)
    end
  end
  add_pictures(set)
  return { path = path, tiles = set.tiles, joins = joins.collect(fits) }
end
