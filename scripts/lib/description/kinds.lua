-- The kinds that a description can hold, in the order of their placing: each round shapes the ground for the next.
local kinds = {}

---@class Kind
---@field form "point"|"area"|"line"|"route" a route runs through other entries
---@field round integer
---@field order integer
---@field size number its usual radius, or half of its width
---@field ground "sea"|"land"|"any" what it lies on
---@field cover string? the biomes' cover that it has

local ROWS = {
  { "sea", form = "area", round = 1, size = 110, ground = "sea" },
  { "land", form = "area", round = 1, size = 190, ground = "any" },
  { "island", form = "area", round = 2, size = 36, ground = "any" },
  { "bay", form = "area", round = 3, size = 36, ground = "sea" },
  { "range", form = "line", round = 4, size = 26 },
  { "realm", form = "area", size = 130 },
  { "lake", form = "area", size = 22 },
  { "eyot", form = "area", size = 12 }, -- an island in a lake, while it is being placed
  { "desert", form = "area", size = 85, cover = "desert" },
  { "forest", form = "area", size = 72, cover = "broadleaf" },
  { "marsh", form = "area", size = 42, cover = "marsh" },
  { "hills", form = "area", size = 48 },
  { "peak", size = 24 },
  { "city" },
  { "town" },
  { "castle" },
  { "village" },
  { "hamlet" },
  { "mill" },
  { "ford" },
  { "tower" },
  { "ruin" },
  { "river", form = "route" },
  { "road", form = "route" },
  { "journey", form = "route", ground = "any" },
  { "label", ground = "any" },
}

kinds.ROUNDS = 5

---@type table<string, Kind>
kinds.ALL = {}
for order, row in ipairs(ROWS) do
  kinds.ALL[row[1]] = {
    form = row.form or "point",
    round = row.round or kinds.ROUNDS,
    order = order,
    size = row.size or 0,
    ground = row.ground or "land",
    cover = row.cover,
  }
end

-- What people also call them.
kinds.OTHER_NAMES = {}
for kind, names in pairs {
  sea = "ocean",
  land = "continent mainland",
  island = "isle",
  bay = "gulf",
  range = "mountains",
  realm = "kingdom empire country nation",
  forest = "wood woods",
  marsh = "swamp bog fen",
  hills = "hill downs",
  peak = "mountain volcano",
  city = "capital",
  town = "port",
  castle = "fort fortress keep",
  mill = "watermill",
  ruin = "ruins",
  river = "stream",
  journey = "voyage",
} do
  for name in names:gmatch "%S+" do
    kinds.OTHER_NAMES[name] = kind
  end
end

local DECLARED = { form = "point", round = kinds.ROUNDS, order = #ROWS + 1, size = 0, ground = "any" }

---@param entry { kind: string }
---@return Kind
function kinds.of(entry)
  return kinds.ALL[entry.kind] or DECLARED
end

---Whether an entry is a settlement.
---@param entry { kind: string }
---@return boolean
function kinds.is_place(entry)
  local kind = kinds.of(entry)
  return kind.form == "point" and kind.ground == "land" and kind.size == 0
end

---Those of some entries that have one of some kinds.
---@param entries Entry[]?
---@param ... string
---@return Entry[]
function kinds.only(entries, ...)
  local wanted, chosen = {}, {}
  for _, kind in ipairs { ... } do
    wanted[kind] = true
  end
  for _, entry in ipairs(entries or {}) do
    if wanted[entry.kind] or wanted.place and kinds.is_place(entry) then
      chosen[#chosen + 1] = entry
    end
  end
  return chosen
end

return kinds
