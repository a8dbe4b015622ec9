-- Puts cities, towns and villages by rivers and harbours, and castles, towers and ruins in the wild places.
local fmap, noise = require "fmap", require "fmap.noise"
local landmarks = require "lib.landmarks"
local survey = require "lib.survey"

local CELL = 4
local COARSE = { cell = CELL }

local function survey_sites(world, random)
  local shore, rivers, elevation =
    survey.shore(world):resample(COARSE), survey.rivers(world):resample(COARSE), world.elevation:resample(COARSE)
  local water, inset, marsh =
    shore:min(rivers), survey.inset(world):resample(COARSE), survey.cover(world, "marsh"):resample(COARSE)
  local whim = noise.field { like = shore, size = 40, seed = random }
  local wooded, upland = world.forest:resample(COARSE):blur(8), elevation:above(0.235):distance()

  local sites = {}
  sites.dry = water:above(3) * inset:above(8) * elevation:below(0.6)
  -- A settlement is drawn rising from its foot, so it is the ground a little to the north that must be clear.
  local clear = water:min(water:resample { y = -8 })
  sites.roomy = clear:above(10.5) * inset:above(62) * upland:above(9) * marsh:below(0.5)
  sites.grand = sites.roomy * clear:above(15) * upland:above(22) * inset:above(80)
  sites.homely = 1.2 * rivers:step(30, 13) + 1.1 * shore:step(30, 13) + whim - wooded * 0.9 - elevation * 3
  sites.wild = upland:step(34, 12) + shore:blur(28):step(6, -8) * 1.3 + whim - wooded * 0.4
  return sites
end

-- Adds up to `count` places on the best sites, crowding them closer only if they will not fit otherwise.
local function found(places, count, choices, charm, gap, random)
  local goal, added = #places + count, {}
  for _, within in ipairs(choices) do
    for _, squeeze in ipairs { 1, 0.75, 0.5 } do
      if #places >= goal then
        return added
      end
      local free = within:copy()
      for _, place in ipairs(places) do
        free:stamp({ place.x, place.y }, gap * squeeze, 0)
      end
      local spots = noise.scatter {
        within = free,
        first = charm,
        gap = gap * squeeze,
        step = CELL,
        limit = goal - #places,
        seed = random,
      }
      for _, x, y in spots:each() do
        added[#added + 1] = { x = x, y = y }
        places[#places + 1] = added[#added]
      end
    end
  end
  return added
end

local function assign(places, kinds, secret)
  for index, place in ipairs(places) do
    place.kind = kinds[(index - 1) % #kinds + 1]
    place.secret = secret and secret[place.kind]
  end
end

return fmap.pass {
  name = "settlements",
  needs = { "elevation", "land", "lakes", "rivers", "biome", "biomes", "forest", "landmarks?" },
  gives = { "places" },
  options = {
    count = 22,
    cities = 4, -- at most; each is the seat of a realm
    capital = false, -- the first city is a great one, near the middle of the land
    homely = { "town", "village", "town", "village", "village" }, -- the kinds, dealt out in turn
    wild = { "castle", "tower", "ruin", "castle" },
    secret = { ruin = true }, -- the kinds that `--hide secrets` leaves out
    wild_share = 0.24,
  },
  run = function(world, options, random)
    local places, area = landmarks.places(world.landmarks), survey.land(world):mean() * world.width * world.height
    if options.count <= #places or area == 0 then
      return { places = places }
    end
    local sites, gap = survey_sites(world, random), 0.58 * math.sqrt(area / options.count)
    local cities = math.min(options.cities, math.ceil(options.count / 4), math.ceil(area / 90000))
    local fixed_cities = 0
    for _, place in ipairs(places) do
      fixed_cities = fixed_cities + (place.kind == "city" and 1 or 0)
    end
    local city_gap = 0.85 * math.sqrt(area / cities)
    local goal = math.min(#places + cities - fixed_cities, options.count)
    if options.capital and fixed_cities == 0 then
      local central = survey.coast(world):min(survey.inset(world)):resample(COARSE) + sites.homely * 12
      local site = sites.grand
        * (1 - sites.roomy):distance():above(6)
        * survey.shore(world):resample({ cell = CELL, y = -20 }):above(42)
      for _, capital in ipairs(found(places, 1, { site, sites.grand, sites.roomy }, central, gap, random)) do
        capital.kind, capital.capital = "city", true
      end
    end
    assign(found(places, goal - #places, { sites.grand, sites.roomy }, sites.homely, city_gap, random), { "city" })
    local wild = found(
      places,
      math.floor(math.min(options.count * options.wild_share, options.count - #places)),
      { sites.roomy },
      sites.wild,
      gap * 1.3,
      random
    )
    assign(wild, options.wild, options.secret)
    assign(
      found(places, options.count - #places, { sites.roomy, sites.dry }, sites.homely, gap, random),
      options.homely
    )
    if #places < options.count then
      fmap.warn(("there is room for only %d of the %d settlements"):format(#places, options.count))
    end
    return { places = places }
  end,
}
