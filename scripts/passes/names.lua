-- Names everything, each feature in the language of the realm that it lies in.
local fmap = require "fmap"
local Namer = require "lib.namer"
local shapes = require "lib.shapes"

local function load_languages(wanted, random)
  local languages = {}
  for index, language in ipairs(wanted) do
    languages[index] = type(language) == "table" and language or require("data.languages." .. language)
  end
  assert(languages[1], '"languages" must list at least one')
  return random:shuffled(languages), languages[1]
end

local function position_of(feature)
  if feature.x then
    return feature
  end
  local outline = feature.points or feature.rings[1]
  local x, y = outline:get((#outline + 1) // 2)
  return { x = x, y = y }
end

local function realm_number(realms, spot)
  local nearest = 1
  for number, realm in ipairs(realms) do
    if realm.rings[1]:contains(spot.x, spot.y) then
      return number
    elseif shapes.distance(realm, spot) < shapes.distance(realms[nearest], spot) then
      nearest = number
    end
  end
  return nearest
end

return fmap.pass {
  name = "names",
  needs = { "places?", "realms?", "regions?", "rivers?", "lakes?", "given_names?" },
  gives = { "places", "realms", "regions", "rivers", "lakes", "title", "subtitle" },
  options = {
    languages = { "elder" }, -- files in data/languages, or tables like them; the first names the map and its seas
  },
  run = function(world, options, random)
    local languages, oldest = load_languages(options.languages, random)
    local namer = Namer.new(random, world.given_names)
    for _, kind in ipairs { "places", "regions", "lakes" } do
      for _, feature in ipairs(world[kind] or {}) do
        namer:reserve(feature.name)
      end
    end
    local function named(features, kind)
      local result = {}
      for index, feature in ipairs(features or {}) do
        local number = realm_number(world.realms or {}, position_of(feature))
        local language = feature.kind == "sea" and oldest or languages[(number - 1) % #languages + 1]
        result[index] = fmap.merged(feature, { name = feature.name or namer:take(kind or feature.kind, language) })
      end
      return result
    end
    local result = { title = namer:make("title", oldest), subtitle = namer:make("subtitle", oldest) }
    result.places = named(world.places, "place")
    result.realms = named(world.realms, "realm")
    result.regions = named(world.regions)
    result.lakes = named(world.lakes, "lake")
    result.rivers = named(world.rivers, "river")
    return result
  end,
}
