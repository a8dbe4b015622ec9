-- How a map varies with the miles that its longer side covers: the options of passes and layers, by their names.
-- Between two rows a number blends, and any other value is the nearer row's. A row that does not name an option has
-- the script's own value, and a function is given that. What the user set, and a 0, stay as they are.
local fmap = require "fmap"
local poles = require("data.climates").poles

local function times(factor)
  return function(own)
    return own and own * factor -- an importer's pass of the same name may lack the option
  end
end

local function none()
  return {}
end

local function changed(row, changes)
  local result = fmap.merged(row)
  for key, value in pairs(changes) do
    if type(value) == "table" and not value[1] and row[key] then
      value = changed(row[key], value)
    end
    result[key] = value
  end
  return result
end

local SHIRE = {
  passes = {
    ground_points = { land = 0.8, limb_gap = 420 },
    mountain_points = { ranges = { { length = 170, height = 0.27 } }, hills = 9 },
    hex_regions = { land = 0.8, fjords = times(0), islands = 1, range_width = 24 },
    highlands = { share = 0 },
    rivers = { catchment = 300, lakes = 2, lake_area = 1100, delta = false },
    temperature = { north = 0.48, south = 0.56, spread = 0.06, lapse = 0.3 },
    biomes = { rain = { 0, 0.13, 0.1, 0.25, 0.85, 0.73, 1, 1 } },
    settlements = {
      count = times(2.1),
      chief = "town",
      cities = 3,
      capital = false,
      homely = { "village", "hamlet", "hamlet", "village", "hamlet" },
      wild_share = 0.09,
      mill_share = 0.11,
      ford_share = 0.09,
      spread_for = 36,
      likes = { river = 0.6, shore = 0.4 },
    },
    woodland = { share = 0.13, copses = 0.8 },
    farmland = { radius = { town = 120, village = 95, hamlet = 75, mill = 45, castle = 45 }, fallow = -0.5 },
    roads = { by_lane = { village = true, tower = true } },
    realms = { seat = "town" },
    regions = {
      summits = 12,
      ranges = { least_area = 2600, foot = 0.225 },
      forests = { most = 8, least_area = 1100 },
      bays = 1,
      seas = 1,
    },
    names = {
      forms = {
        realm = { "{word} Hundred" },
        river = { "{word} Brook", "{word} Beck", "R. {word}" },
        lake = { "{word} Pond", "{word} Mere", "{word} Pool" },
        range = { "{word} Ridge", "{word} Edge", "{word} Fell" },
        hills = { "{word} Down", "{word} Ridge" },
        peak = { "{word} Hill", "{word} Hill", "{word} Knoll", "{word} Tor", "{word} Beacon" },
        forest = { "{word} Copse", "{word} Wood", "{word} Spinney", "{word} Coppice" },
        marsh = { "{word} Moss", "{word} Carr" },
        desert = { "{word} Sands", "{word} Warren" },
        island = { "{word} Holm", "{word} Rock" },
        bay = { "{word} Cove", "{word} Haven" },
        sea = { "{word} Bay", "{word} Sound" },
        title = { "{word}", "The Vale of {word}" },
        subtitle = { "with its lanes, mills & fords", "and the parishes about it", "field by field, newly surveyed" },
      },
    },
  },
  layers = {
    farmland = { hedged = 17 },
    forests = { gap = times(1.15), size = times(1.15) },
    mountains = {
      sizes = { { 0.2, 13 }, { 0.3, 21 }, { 1, 34 } },
      spacing = { { 13, 34 }, { 21, 40 }, { 34, 42 } },
    },
    ashmounts = { count = 1 },
    sea_life = { cast = none },
    towns = { scale = times(1.1) },
    labels = { realm = { size = times(0.68) }, sea = { size = times(0.8) }, most_rivers = 8 },
  },
}

local PARISH = changed(SHIRE, {
  passes = {
    ground_points = { land = 0.85 },
    mountain_points = { ranges = {}, hills = 7 },
    hex_regions = { land = 0.85, range_width = 27 },
    rivers = { catchment = 520, lake_area = 700 },
    settlements = {
      count = times(1.6),
      cities = 2,
      homely = { "hamlet", "village", "hamlet", "hamlet" },
      spread_for = 27,
    },
    farmland = { radius = { village = 120, hamlet = 95 } },
    names = { forms = { realm = { "{word} Manor" } } },
  },
  layers = {
    farmland = { hedged = 26 },
    forests = { gap = times(1.35), size = times(1.35) },
    towns = { scale = times(1.25) },
  },
})

local COUNTY = changed(SHIRE, {
  passes = {
    ground_points = { land = 0.74 },
    mountain_points = { ranges = { { length = 260, height = 0.3 }, { length = 150, height = 0.27 } } },
    hex_regions = { land = 0.74 },
    settlements = { cities = 4 },
  },
  layers = { farmland = { hedged = 13 } },
})

local KINGDOM = {}

local CONTINENT = {
  passes = {
    ground_points = { land = 0.55, plans = "continents", turns = false, limb_gap = 260 },
    mountain_points = {
      plates = 7,
      ranges = {
        { length = 640, height = 1 },
        { length = 480, height = 0.95 },
        { length = 340, height = 0.85 },
        { length = 240, height = 0.75 },
        { length = 170, height = 0.6 },
      },
    },
    rain_points = { belts = poles.rain_points.belts },
    hex_regions = { land = 0.55, range_width = 19, islands = 8 },
    rivers = { catchment = 800, shortest = 80, apart = 30, lake_area = 1500, girth = 1.3 },
    temperature = { north = -0.08, south = 1.06, spread = 0.03, lapse = 0.4 },
    biomes = poles.biomes,
    settlements = {
      count = times(1.4),
      cities = 12,
      city_every = 1,
      city_area = 20000,
      homely = { "city" },
      wild_share = 0,
      spread_for = 28,
      city_room = { water = 11, upland = 12, margin = 45 },
    },
    clearings = { radius = { city = 16 } },
    farmland = { radius = { city = 0 } },
    canals = { most = 3 },
    realms = { most = 12 },
    regions = { forests = { most = 5 }, wastes = { most = 2 }, islands = { most = 4 }, bays = 4, seas = 3 },
    names = {
      forms = {
        sea = { "The {word} Ocean", "The {word} Sea", "Sea of {word}" },
        bay = { "Gulf of {word}", "{word} Bight", "Gulf of {word}" },
        forest = { "Forest of {word}", "{word} Forest", "The {word} Wilds" },
        hills = { "{word} Uplands", "{word} Highlands" },
        desert = { "{word} Desert", "Sands of {word}" },
        title = { "{word}", "Greater {word}", "The Lands of {word}" },
        subtitle = { "and all its realms", "from ocean to ocean", "as far as it is known" },
      },
    },
  },
  layers = {
    forests = { gap = times(0.78), size = times(0.75) },
    mountains = {
      sizes = { { 0.2, 5.2 }, { 0.34, 7 }, { 0.42, 9 }, { 0.7, 14 }, { 1, 18 } },
      spacing = { { 5, 10 }, { 9, 11 }, { 18, 19 } },
    },
    ashmounts = { size = times(0.65), plume = times(0.65) },
    towns = { scale = times(0.68) },
    labels = {
      realm = { size = times(0.62), tracking = times(0.6) },
      city = { size = times(0.8) },
      range = { size = times(0.85) },
    },
  },
}

return {
  { miles = 10, PARISH },
  { miles = 35, SHIRE },
  { miles = 80, COUNTY },
  { miles = 150, KINGDOM },
  { miles = 1200, KINGDOM },
  { miles = 2500, CONTINENT },
}
