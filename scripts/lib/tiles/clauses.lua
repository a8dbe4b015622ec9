-- The parts of rules.lua that name tiles: allow, forbid, border and constraints.
local fmap = require "fmap"
local joins = require "lib.tiles.joins"

local clauses = {}

local function answers_to(tile, pattern)
  for word in next, tile.aliases or {} do
    if word:find(pattern) then
      return true
    end
  end
  return tile.name:find(pattern) ~= nil
end

---The numbers of the tiles that a name means, or a name and a variant ("road 1"), a name with * for any letters, or a
---list of these.
---@param rules Rules whose `files` has every name, also of tiles that a subset left out
---@param tiles Tile[]
---@param selector any
---@param section string of rules.lua
---@return integer[]
function clauses.selected(rules, tiles, selector, section)
  local numbers = {}
  for _, word in ipairs(type(selector) == "table" and selector or { selector }) do
    local pattern, known = "^" .. tostring(word):gsub("%p", "%%%0"):gsub("%%%*", ".*") .. "$", false
    for number, tile in ipairs(tiles) do
      if answers_to(tile, pattern) or word == tile.name .. " " .. tile.variant then
        numbers[#numbers + 1] = number
      end
    end
    for name in pairs(rules.files) do
      known = known or name:find(pattern) or name == tostring(word):match "^(.*) %d$"
    end
    if not known then
      rules:reject({ section, word }, fmap.unknown(rules.files, word, "tile"))
    end
  end
  return numbers
end
local selected = clauses.selected

-- { a, b } speaks of every side of a, and { a, "east", b } of one.
local function amend(rules, tileset, fits, section, allowed)
  local sides = joins.sides(tileset.hex)
  for _, rule in ipairs(rules[section] or {}) do
    if type(rule) ~= "table" or #rule < 2 or #rule > 3 then
      rules:reject({ section }, ("each item of %s is { tile, tile } or { tile, side, tile }"):format(section))
    end
    local near, far =
      selected(rules, tileset.tiles, rule[1], section), selected(rules, tileset.tiles, rule[#rule], section)
    local found = false
    for side, name in ipairs(sides) do
      found = found or #rule == 2 or rule[2] == name
      for _, a in ipairs((#rule == 2 or rule[2] == name) and near or {}) do
        for _, b in ipairs(far) do
          fits[side][a][b], fits[(side - 1 + #sides // 2) % #sides + 1][b][a] = allowed, allowed
        end
      end
    end
    if not found then
      rules:reject({ section, rule[2] }, fmap.unknown(sides, rule[2], "side"))
    end
  end
end

local function connection(rules, tileset, socket)
  local members, exits = {}, {}
  if not tileset.tiles[1].sockets then
    rules:reject({ "constraints", socket }, "`connect` needs sockets or terrains, and these tiles have neither")
  end
  for _, color in ipairs(tileset.colors or {}) do
    socket = color.name == socket and color.word or socket
  end
  for side, name in ipairs(joins.sides(tileset.hex)) do
    exits[name] = {}
    for number, tile in ipairs(tileset.tiles) do
      if ("-" .. tile.sockets[side] .. "-"):find("-" .. socket .. "-", 1, true) then
        table.insert(exits[name], number)
        table.insert(members, number)
      end
    end
  end
  if not members[1] then
    rules:reject({ "constraints", socket }, ('no tile has the socket "%s"'):format(socket))
  end
  return { kind = "connected", tiles = members, exits = exits }
end

local CONSTRAINT_KEYS = {
  count = "string|number|table",
  min = "number",
  max = "number",
  separate = "string|number|table",
  distance = "number",
  connect = "string",
}

local function constraint_from(rules, tileset, given)
  rules:check(given, CONSTRAINT_KEYS, { "constraints" })
  if given.connect then
    return connection(rules, tileset, given.connect)
  elseif given.count and (given.min or 0) >= 0 and (given.min or 0) <= (given.max or math.huge) then
    local tiles = selected(rules, tileset.tiles, given.count, "constraints")
    return { kind = "count", tiles = tiles, min = given.min, max = given.max }
  elseif given.separate and (given.distance or -1) >= 0 then
    local tiles = selected(rules, tileset.tiles, given.separate, "constraints")
    return { kind = "separation", tiles = tiles, distance = given.distance }
  end
  rules:reject(
    { "constraints", given.count and "count" or "separate" },
    "a constraint is { count, min, max } with min <= max, { separate, distance } or { connect }"
  )
end

local EDGES = {}
for edge in ("top right bottom left all"):gmatch "%a+" do
  EDGES[edge] = "string|number|table"
end

---@param rules Rules
---@param tileset Tileset with its tiles, and the joins of their sockets
---@return Tileset
function clauses.apply(rules, tileset)
  if rules.allow or rules.forbid then
    local fits = joins.expand(tileset.joins, #tileset.tiles, tileset.hex)
    amend(rules, tileset, fits, "allow", true)
    amend(rules, tileset, fits, "forbid", nil)
    tileset.joins = joins.collect(fits, tileset.hex)
  end
  tileset.borders, tileset.constraints = {}, {}
  rules:check(rules.border or {}, EDGES, { "border" })
  for edge, selector in pairs(rules.border or {}) do
    tileset.borders[edge] = selected(rules, tileset.tiles, selector, "border")
  end
  for index, given in ipairs(rules.constraints or {}) do
    tileset.constraints[index] = constraint_from(rules, tileset, given)
  end
  return tileset
end

return clauses
