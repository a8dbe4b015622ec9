-- Where each terrain wants to be. Weights that follow these fields make continents and ranges instead of mush.
local noise = require "fmap.noise"

local affinity = {}

local PRECEDENCE = { sea = 1, mountain = 2, hills = 3 } -- then the rest; plain ground takes what is left
local SHARPNESS, STRONGEST = 11, 2
local BORDER_COST = 1.6 -- keeps specks rare

local function raw_field(terrain, layout, random, x, y)
  local function field(size, octaves, dx, dy)
    local options = { like = layout, size = size, octaves = octaves, gain = 0.42, seed = random:fork(size) }
    options.x, options.y = (x or 0) + (dx or 0), (y or 0) + (dy or 0)
    return noise.field(options)
  end
  local size = terrain.size or 10
  if terrain.role == "mountain" then -- ranges follow the lines where a broad field changes sign
    local broad = field(size, 1)
    local slope = ((field(size, 1, 1, 0) - broad) ^ 2 + (field(size, 1, 0, 1) - broad) ^ 2):sqrt()
    return field(size * 0.7, 1):min(0) * 7 - broad:abs() / (slope + 0.15 / size)
  end
  return field(size, terrain.role == "sea" and 3 or 2) * size * 0.5
end

---The terrains that are not plain ground, in the order in which they choose their places.
---@param terrains table[]
---@return table[]
function affinity.contenders(terrains)
  local list = {}
  for _, terrain in ipairs(terrains) do
    list[#list + 1] = terrain.role ~= "plain" and terrain or nil
  end
  table.sort(list, function(a, b)
    return (PRECEDENCE[a.role] or 4) < (PRECEDENCE[b.role] or 4)
  end)
  return list
end

---@class Leaning
---@field random Random a stream that is only forked
---@field levels table<string, number> where each terrain begins; a missing one is set here to give it its share
---@field nudges table<string, Grid>? added to a terrain's field
---@field x number? where the grid lies in the world
---@field y number?

---A grid for each terrain: positive where it should be, by about the number of hexes from its edge.
---@param terrains table[]
---@param layout Grid
---@param leaning Leaning
---@return table<string, Grid>
function affinity.scores(terrains, layout, leaning)
  local scores, free = {}, layout * 0 + 100
  for _, terrain in ipairs(affinity.contenders(terrains)) do
    local name, open = terrain.name, free:above(0)
    local field = raw_field(terrain, layout, leaning.random:fork(name), leaning.x, leaning.y)
    field = field + ((leaning.nudges or {})[name] or 0)
    if not leaning.levels[name] then
      local share = (terrain.share or 0.08) / math.max(open:mean(), 1e-6)
      local level = field:quantile(1 - math.min(share, 1), open) or 0
      leaning.levels[name] = level + (share <= 0 and 10 or share >= 1 and -10 or 0)
    end
    scores[name] = (field - leaning.levels[name]):min(free)
    free = free:min(-scores[name] - 0.6)
  end
  return scores
end

---For each tile, what its weight is multiplied by in each cell: it gains by each edge that suits the place.
---@param tiles Tile[]
---@param scores table<string, Grid>
---@return table<integer, Grid>
function affinity.fields(tiles, scores)
  local fields, made = {}, {}
  for number, tile in ipairs(next(scores) and tiles or {}) do
    local edges = table.move(tile.edges, 1, 6, 1, {})
    table.sort(edges)
    local key, sum = table.concat(edges, " "), edges[1] == edges[6] and 0 or -BORDER_COST
    if not made[key] then
      for _, edge in ipairs(edges) do
        sum = sum + (scores[edge] and scores[edge]:clamp(-STRONGEST, STRONGEST) * (SHARPNESS / 6) or 0)
      end
      made[key] = (scores[next(scores)] * 0 + sum):exp()
    end
    fields[number] = made[key]
  end
  return fields
end

return affinity
