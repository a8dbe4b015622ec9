-- Every name on the map. They are placed before the peaks and trees, which then grow round them.
local fmap, grid = require "fmap", require "fmap.grid"
local Lettering = require "lib.lettering"
local survey = require "lib.survey"

local CELL = 6 -- of the grids that hold a label's own preferences

local function name_town(lettering, symbol, looks)
  local look = looks[symbol.kind] or looks.place
  lettering:place {
    words = symbol.place.name,
    kind = "place",
    look = fmap.merged(look, { size = look.size * math.max(symbol.crowding or 1, 0.65) }),
    ground = "anywhere",
    search = function(width, height)
      local spots = Lettering.around(symbol, width, height)
      return { around = spots, tries = #spots, patience = 22 }
    end,
  }
end

local function mask_of(lettering, rings)
  return grid.new({ like = lettering.map.world.page, cell = CELL }):fill(rings)
end

local function name_realm(lettering, realm, look)
  local inside = mask_of(lettering, realm.rings) * survey.shore(lettering.map.world):resample({ cell = CELL }):above(0)
  local depth = (1 - inside):distance():min(survey.inset(lettering.map.world):resample { cell = CELL } - 25)
  local search = { around = lettering:spots(depth:above(10), 9), tries = 900, tilt = 0.42, bend = 0.16 }
  local prefer = depth:curve { { 0, 14 }, { 8, 4 }, { 55, 0 } }
  local wooded = lettering.map.shown.forests and lettering.map.world.forest
  prefer = wooded and prefer + wooded:resample { like = prefer } * 14 or prefer
  local neighbors = lettering.realm_paths -- two realms' names side by side would read as one
  prefer = prefer + prefer:distance_to(neighbors):curve { { 22, 500 }, { 40, 30 }, { 85, 0 } }
  local label = lettering:place {
    words = realm.name,
    kind = "region",
    look = look,
    ground = "on_land",
    prefer = prefer,
    search = search,
  }
  neighbors[#neighbors + 1] = label and label.path
end

-- A name beside a small feature: as near to it as it can get.
local function caption(lettering, feature, kind, look, ground)
  local away = mask_of(lettering, feature.rings):stamp(feature.rings, 4):distance()
  local search = { around = lettering:spots(away:below(42), 5, -away), tries = 500, tilt = 0.35, bend = 0.1 }
  return { words = feature.name, kind = kind, look = look, ground = ground, prefer = away / 3, search = search }
end

-- A name within a feature, deep enough to leave some of it on every side.
local function inscription(lettering, feature, kind, look, ground)
  local depth = (1 - mask_of(lettering, feature.rings)):distance()
  local search = { around = lettering:spots(depth:above(9), 5, depth), tries = 400, tilt = 0.6, bend = 0.18 }
  local prefer = depth:curve { { 0, 26 }, { 8, 9 }, { 17, 0 } }
  return { words = feature.name, kind = kind, look = look, ground = ground, prefer = prefer, search = search }
end

local function name_range(lettering, range, look)
  local spine = range.points or range.rings[1]
  local length = spine:length()
  look = fmap.merged(look, { size = look.size * math.min(1, 0.72 + length / 1500) })
  local search = { beside = spine:smooth(32), near = 14, far = 62, tries = 500 }
  local wish = { words = range.name, kind = "range", look = look, ground = "on_land", search = search }
  lettering:place(wish, caption(lettering, range, "range", look, "on_land"))
end

local function name_peak(lettering, peak, look)
  lettering:place(caption(lettering, peak, "range", look, "on_land"))
end

local function name_water(lettering, water, look)
  local world, is_sea = lettering.map.world, water.kind == "sea"
  local coast = survey.coast(world):resample { cell = CELL }
  local away = coast:distance_to { water.x, water.y }
  local within = coast:below(is_sea and -22 or -8) * away:below(is_sea and 330 or 55)
  local apart = is_sea and lettering.last_sea and coast:distance_to(lettering.last_sea.path):above(170) or 1
  local spots = lettering:spots(within * apart, is_sea and 14 or 5)
  local prefer = away / (is_sea and 110 or 16) + coast:step(is_sea and -55 or -16, 0) * 9
  local function wish(angle, tilt)
    local search = { around = spots, tries = 600, angle = angle, tilt = tilt, bend = 0.2 }
    return {
      words = water.name,
      kind = "sea",
      look = look,
      ground = "on_water",
      prefer = prefer + angle,
      search = search,
    }
  end
  if #spots > 0 or not (is_sea and lettering.last_sea) then -- two names side by side would not read as two seas
    local label = lettering:place(wish(0, 0.9), wish(math.pi / 2, 0.7))
    lettering.last_sea = is_sea and label or lettering.last_sea
  end
end

local function name_river(lettering, river, look)
  local search = { beside = river.points:resample(3):smooth(9), near = 7, far = 14, tries = 220 }
  lettering:place { words = river.name, kind = "river", look = look, ground = "on_land", search = search }
end

local function name_patch(kind, inner_ground, outer_ground)
  return function(lettering, patch, look)
    local within = inscription(lettering, patch, kind, look, inner_ground)
    lettering:place(within, caption(lettering, patch, kind, look, outer_ground))
  end
end

-- For each kind of region, in the order that they choose their places: how it is named, and the layer that shows it.
local REGIONS = {
  { kind = "peak", name = name_peak, layer = "mountains" },
  { kind = "range", name = name_range, layer = "mountains" },
  { kind = "sea", name = name_water },
  { kind = "bay", name = name_water },
  { kind = "hills", name = name_range, layer = "mountains" },
  { kind = "forest", name = name_patch("forest", "in_woods", "on_land"), layer = "forests" },
  { kind = "marsh", name = name_patch("region", "on_land", "on_land") },
  { kind = "desert", name = name_patch("region", "on_land", "on_land") },
  { kind = "island", name = name_patch("region", "on_land", "on_water") },
}

local function each_named(lettering, features, action, pinned)
  for _, feature in ipairs(features) do
    lettering.feature = feature
    if
      feature.name
      and feature.name:find "%S"
      and (feature.label ~= nil) == (pinned or false)
      and feature.label ~= false
    then
      action(feature)
    end
  end
end

local REPORTED = { range = "range", hills = "range", peak = "range", forest = "forest", sea = "sea", bay = "sea" }
local KINDS_BY_LIST = { places = "place", realms = "realm", lakes = "lake", rivers = "river", regions = "region" }

-- Labels that the user has put somewhere go first, and stay there.
local function pin_labels(lettering, looks)
  for list, kind in pairs(KINDS_BY_LIST) do
    each_named(lettering, lettering.map.world[list], function(feature)
      lettering:pin(
        REPORTED[feature.kind] or kind == "realm" and "region" or kind,
        looks[feature.kind] or looks[kind] or looks.desert
      )
    end, true)
  end
end

local function long_rivers(rivers, options)
  local long = {}
  for _, river in ipairs(rivers) do
    long[#long + 1] = #long < options.most_rivers and river.points:length() > options.shortest_river and river or nil
  end
  return long
end

return fmap.layer {
  name = "labels",
  priority = 40,
  options = {
    realm = { size = 21, tracking = 0.42, color = "accent", capitals = true },
    city = { size = 11.4, tracking = 0.03, color = "ink" },
    place = { size = 9.2, tracking = 0.02, color = "ink" },
    ruin = { size = 8.8, tracking = 0.02, color = "ink", italic = true },
    range = { size = 11.4, tracking = 0.26, color = "ink", capitals = true },
    peak = { size = 9.6, tracking = 0.06, color = "ink", italic = true },
    hills = { size = 9.6, tracking = 0.16, color = "ink", capitals = true },
    forest = { size = 8.2, tracking = 0.17, color = "ink", capitals = true },
    marsh = { size = 9.8, tracking = 0.1, color = "ink", italic = true },
    desert = { size = 10.5, tracking = 0.2, color = "ink", italic = true },
    island = { size = 9, tracking = 0.04, color = "ink", italic = true },
    sea = { size = 16, tracking = 0.42, color = "sea_ink", capitals = true },
    bay = { size = 10.4, tracking = 0.08, color = "sea_ink", italic = true },
    lake = { size = 9.4, tracking = 0.04, color = "sea_ink", italic = true },
    river = { size = 9.2, tracking = 0.07, color = "sea_ink", italic = true },
    most_rivers = 6,
    shortest_river = 120,
    halo = 0, -- a rim of paper round each letter, for busy grounds
    halo_at_sea = false,
    weight = 0.1, -- thickens the letters, as ink spreads
  },
  place = function(map)
    local world, looks, lettering = map.world, map.options, Lettering.new(map)
    pin_labels(lettering, looks)
    for _, symbol in ipairs(map.layout.symbols) do
      each_named(lettering, { symbol.place }, function()
        name_town(lettering, symbol, looks)
      end)
    end
    lettering.realm_paths = {}
    each_named(lettering, world.realms, function(realm)
      name_realm(lettering, realm, looks.realm)
    end)
    each_named(lettering, world.lakes, function(lake)
      name_patch("lake", "on_water", "on_land")(lettering, lake, looks.lake)
    end)
    for _, rule in ipairs(REGIONS) do
      each_named(lettering, not map.hidden[rule.layer] and world.regions or {}, function(region)
        return region.kind == rule.kind and rule.name(lettering, region, looks[rule.kind])
      end)
    end
    each_named(lettering, map.shown.rivers and long_rivers(world.rivers, looks) or {}, function(river)
      name_river(lettering, river, looks.river)
    end)
    return lettering.labels
  end,
  paint = function(map, labels)
    for _, label in ipairs(map.options.halo > 0 and labels or {}) do
      if survey.shore(map.world):at(label.path:get(1)) > 0 or map.options.halo_at_sea then
        map.canvas:halo(label.text, label.path, { color = map.palette.paper, width = map.options.halo, alpha = 0.5 })
      end
    end
    for _, label in ipairs(labels) do
      map.canvas:text(label.text, label.path, { color = map.palette[label.color], weight = map.options.weight })
    end
  end,
}
