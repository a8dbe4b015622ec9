-- Hex masks: pictures whose colours say which terrain covers each part. Each edge's terrain is read from the picture.
local COVERS = require "data.covers"
local clauses = require "lib.tiles.clauses"
local fmap, raster = require "fmap", require "fmap.raster"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local TERRAIN_KEYS = {
  color = "string",
  like = "string",
  role = "string",
  cover = "string",
  share = "number",
  size = "number",
}
local ROLES = { "plain", "sea", "hills", "mountain" }
local PITCH = math.sqrt(0.75) -- a hex's width against its height
local FARTHEST_COLOR = 0.2

local function read_terrains(rules)
  local terrains = {}
  for name, given in pairs(rules.terrains) do
    local where = { "terrains", name }
    rules:check(given or {}, TERRAIN_KEYS, where)
    local ok, red, green, blue = pcall(raster.color, given and given.color)
    if given and not ok then
      rules:reject(where, ('the terrain %s needs a color, such as "#d8b060"'):format(name))
    elseif given and given.like and not rules.terrains[given.like] then
      rules:reject(where, fmap.unknown(rules.terrains, given.like, "terrain"))
    elseif
      given
      and given.role
      and not (" " .. table.concat(ROLES, " ") .. " "):find(" " .. given.role .. " ", 1, true)
    then
      rules:reject(where, fmap.unknown(ROLES, given.role, "role"))
    elseif given and ((given.share or 0) < 0 or (given.share or 0) > 1 or (given.size or 1) <= 0) then
      rules:reject(where, "a share is from 0 to 1, and a size is above 0")
    elseif given then
      terrains[#terrains + 1] = fmap.merged(given, { name = name, rgb = { red, green, blue } })
    end
  end
  return terrains
end

-- The number of the terrain whose colour is nearest to each pixel's, and how far off that is.
local function classify(picture, terrains)
  local numbers, least = picture.red * 0, picture.red * 0 + 10
  for number, terrain in ipairs(terrains) do
    local rgb = terrain.rgb
    local off = (picture.red - rgb[1]):abs():max((picture.green - rgb[2]):abs()):max((picture.blue - rgb[3]):abs())
    numbers, least = numbers:mix(number, off:below(least)), least:min(off)
  end
  return numbers, least:max(1 - picture.alpha)
end

-- The commonest terrain at a few spots just inside each edge.
local function read_edges(path, picture, terrains)
  local numbers, off = classify(picture, terrains)
  local edges = {}
  for side, name in ipairs(joins.sides(true)) do
    local votes, out_x, out_y = {}, math.cos((side - 1) * math.pi / 3), math.sin((side - 1) * math.pi / 3)
    local col, row
    for along = -0.12, 0.121, 0.06 do
      local x, y = 0.5 + out_x * 0.44 - out_y * along, 0.5 + (out_y * 0.44 + out_x * along) * PITCH
      col, row = numbers:cell_at(x * numbers.cols, y * numbers.rows)
      local number = math.floor(numbers:get(col, row))
      if off:get(col, row) < FARTHEST_COLOR then
        votes[number] = (votes[number] or 0) + 1
        edges[side] = votes[number] > (votes[edges[side]] or 0) and number or edges[side]
      end
    end
    if not edges[side] then
      local problem = "its %s edge has the colour %s, which no terrain has: add one to `terrains` in rules.lua"
      fmap.reject(path, nil, problem:format(name, pictures.color_at(picture, col, row)))
    end
  end
  return numbers, edges
end

local function turned(numbers, sixths)
  local xs, ys = numbers:coordinates()
  local cos, sin = math.cos(sixths * math.pi / 3), math.sin(sixths * math.pi / 3)
  xs, ys = (xs / numbers.cols - 0.5) * 0.97, (ys / numbers.rows - 0.5) * (0.97 / PITCH)
  return numbers:pick((xs * cos + ys * sin + 0.5) * numbers.cols, ((ys * cos - xs * sin) * PITCH + 0.5) * numbers.rows)
end

local function colored(numbers, terrains)
  local picture = { alpha = numbers * 0 + 1 }
  for channel, name in ipairs { "red", "green", "blue" } do
    local values = {}
    for number, terrain in ipairs(terrains) do
      values[number] = terrain.rgb[channel]
    end
    picture[name] = numbers:lookup(values)
  end
  return picture
end

-- Variant k is the mask turned k sixths clockwise. A turn that changes no edge is left out.
local function add_turns(tiles, mask, terrains)
  local seen = {}
  for variant = 0, 5 do
    local edges = {}
    for side = 1, 6 do
      edges[side] = terrains[mask.edges[(side - 1 - variant) % 6 + 1]].name
    end
    if not seen[table.concat(edges, " ")] then
      seen[table.concat(edges, " ")] = true
      local tile = { name = mask.name, variant = variant, weight = mask.weight, where = mask.where }
      tile.edges, tile.sockets, tile.terrain = edges, edges, turned(mask.numbers, variant)
      tile.picture = colored(tile.terrain, terrains)
      tiles[#tiles + 1] = tile
    end
  end
end

-- A terrain that is `like` another gets a copy of each mask that has the other on an edge.
local function add_borrowed(rules, masks, terrains)
  local own, numbers = #masks, {}
  for number, terrain in ipairs(terrains) do
    numbers[terrain.name] = number
  end
  for to, terrain in ipairs(terrains) do
    local from = numbers[terrain.like]
    for index = 1, from and own or 0 do
      local mask, edges, has = masks[index], {}, false
      for side, edge in ipairs(mask.edges) do
        edges[side], has = edge == from and to or edge, has or edge == from
      end
      local start, stop = mask.name:find(terrain.like, 1, true)
      local name = start and mask.name:sub(1, start - 1) .. terrain.name .. mask.name:sub(stop + 1)
      name = name or terrain.name .. "_" .. mask.name
      if has and not rules.files[name] then
        rules.files[name] = rules.files[mask.name]
        local changes = { name = name, edges = edges, numbers = mask.numbers:mix(to, mask.numbers:equals(from)) }
        masks[#masks + 1] = fmap.merged(mask, changes)
      end
    end
  end
end

local function problems_of(rules, terrains, tiles)
  local problems, drawn = {}, {}
  for _, tile in ipairs(tiles) do
    for _, name in ipairs(tile.edges) do
      drawn[name] = true
    end
  end
  for _, terrain in ipairs(terrains) do
    local where, cover = { "terrains", terrain.name }, terrain.cover
    if not drawn[terrain.name] then
      local problem = 'no mask has the terrain %s on an edge: borrow some with like = "%s", or paint some in %s'
      table.insert(
        problems,
        rules:located(
          where,
          problem:format(terrain.name, drawn.forest and "forest" or tiles[1].edges[1], terrain.color)
        )
      )
    elseif cover and not COVERS[cover] and fmap.unknown(COVERS, cover, "cover"):find "did you mean" then
      table.insert(problems, rules:located(where, fmap.unknown(COVERS, cover, "cover")))
    end
  end
  return problems
end

---@param rules Rules
---@param settings Reading
---@return Tileset
return function(rules, settings)
  local terrains, masks, paths, tiles = read_terrains(rules), rules:entries(settings.subset), {}, {}
  for index, mask in ipairs(masks) do
    paths[index] = rules.files[mask.name]
  end
  for index, picture in ipairs(pictures.read_alike(paths)) do
    masks[index].numbers, masks[index].edges = read_edges(paths[index], picture, terrains)
  end
  add_borrowed(rules, masks, terrains)
  for _, mask in ipairs(masks) do
    add_turns(tiles, mask, terrains)
  end
  for _, terrain in ipairs(terrains) do
    terrain.rgb, terrain.like = nil, nil
  end
  local tileset = { path = rules.path, hex = true, tiles = tiles, terrains = terrains }
  tileset.joins, tileset.problems = joins.from_sockets(tiles, true), problems_of(rules, terrains, tiles)
  return clauses.apply(rules, tileset)
end
