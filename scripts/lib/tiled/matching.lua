-- Finds the terrain or the tile that a user's tileset has for each thing in a world.
local WORDS = require "data.terrain_words"
local clauses = require "lib.tiles.clauses"
local document = require "lib.tiled.document"
local fmap = require "fmap"

local matching = {}

---@class Offer a terrain, or the tiles of one class, or both if those tiles are all of one terrain
---@field name string
---@field set integer? with `color`, the terrain
---@field color integer?
---@field gids integer[]?
---@field is_used boolean?

local function plain(name)
  return (name:gsub("(%l)(%u)", "%1 %2"):lower():gsub("[%p%s%d]+", " ") .. " "):gsub("s ", " "):match "^%s*(.-)%s*$"
end

local function terrain_under(sets, gid)
  for number, set in ipairs(sets) do
    for _, tile in ipairs(set.tiles) do
      if tile.gids == tostring(gid) and tile.color then
        return number, tile.color
      end
    end
  end
end

local function tile_offer(sets, name, gid)
  local set, color = terrain_under(sets, gid)
  return { name = name, set = set, color = color, gids = { gid } }
end

local function can_cover(set, color)
  for _, tile in ipairs(set.tiles) do
    if tile.color == color or not set.used[2] or set.used[1] then
      return true
    end
  end
end

local function is_banned(set, gid)
  for key, given in pairs(set.rules.tiles or {}) do
    if given == false and clauses.selected(set.rules, { set.kit:tile { gid } }, key, "tiles")[1] then
      return true
    end
  end
  return false
end

---How often a single tile is chosen among those of its class.
---@param set Tileset
---@param gid integer
---@return number
function matching.weight(set, gid)
  local sheet, id = set.kit:find(gid)
  local weight = sheet.tiles[id] and document.number(sheet.tiles[id], "probability", 1, 0, 1e9) or 1
  for key, given in pairs(set.rules.tiles or {}) do
    if type(given) == "table" and clauses.selected(set.rules, { set.kit:tile { gid } }, key, "tiles")[1] then
      weight = tonumber(given.weight) or weight
    end
  end
  return weight
end

---@param sets Tileset[]
---@return Offer[]
function matching.offers(sets)
  local offers, by_class = {}, {}
  for number, set in ipairs(sets) do
    for color, terrain in ipairs(set.colors) do
      offers[#offers + 1] = can_cover(set, color) and { name = terrain.name, set = number, color = color } or nil
    end
  end
  for _, sheet in ipairs(sets[1].kit.sheets) do
    for id in pairs(sheet.tiles) do
      local class = sheet:class(id) and not is_banned(sets[1], sheet.firstgid + id) and sheet:class(id)
      if by_class[class] then
        table.insert(by_class[class].gids, sheet.firstgid + id)
      elseif class then
        by_class[class] = tile_offer(sets, class, sheet.firstgid + id)
        offers[#offers + 1] = by_class[class]
      end
    end
  end
  return offers
end

-- A whole name goes before a word in one, so "Water" beats "Deep Water".
local function offer_called(offers, words)
  for _, is_whole in ipairs { true, false } do
    for _, word in ipairs(words) do
      for _, offer in ipairs(offers) do
        local name = plain(offer.name)
        if
          name == plain(word)
          or not (is_whole or offer.gids) and (" " .. name .. " "):find(" " .. plain(word) .. " ", 1, true)
        then
          return offer
        end
      end
    end
  end
end

local function stated(sets, offers, key)
  local rules, known = sets[1].rules, {}
  local given, sheet = rules.match[key], sets[1].kit.sheets[1]
  if math.type(given) == "integer" and given >= 0 and sheet:picture(given) then
    return tile_offer(sets, tostring(given), sheet.firstgid + given)
  end
  for index = #offers, 1, -1 do
    known[offers[index].name] = offers[index]
  end
  return given and (known[given] or rules:reject({ "match", key }, fmap.unknown(known, given, "terrain or tile")))
end

---Stops if `match` has a key that is nothing in any world, nor in this one.
---@param rules Rules
---@param own table<string, boolean> the keys of this world's things
function matching.check(rules, own)
  local known = fmap.merged(WORDS, own)
  for key in pairs(rules.match or {}) do
    if not known[key] then
      local problem = fmap.unknown(known, key, "biome, cover or kind of place")
      if problem:find "did you mean" then
        rules:reject({ "match", key }, problem)
      end
      fmap.warn(rules:located({ "match", key }, ('this world has no "%s"'):format(key)))
    end
  end
end

---@param sets Tileset[]
---@param offers Offer[]
---@param keys string[] what a thing is, the most exact first
---@return Offer|false|nil offer false if it is to be left out
function matching.find(sets, offers, keys)
  local match, chain = sets[1].rules.match or {}, {}
  for _, key in ipairs(keys) do
    while key do
      chain[#chain + 1], key = key, (WORDS[key] or {}).like
    end
  end
  for rank, key in ipairs(keys) do
    if match[key] or match[key] == false and (rank == 1 or not WORDS[keys[1]]) then -- snow outlasts `ice = false`
      return stated(sets, offers, key)
    end
  end
  for _, key in ipairs(chain) do
    if match[key] ~= nil then
      return stated(sets, offers, key)
    end
    local offer = offer_called(offers, WORDS[key] or { key })
    if offer then
      return offer
    end
  end
end

return matching
