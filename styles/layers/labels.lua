-- Every name on the map. They are placed before the peaks and trees, which then grow round them.
local fmap = require "fmap"
local Lettering = require "lib.lettering"
local TextBlock = require "lib.text_block"
local label_looks = require "lib.label_looks"
local looks = require "lib.looks"
local pinned = require "lib.pinned"
local survey = require "lib.survey"
local ways = require "lib.label_ways"

local look = label_looks.option

local TURNS = { point = 2, area = 14, line = 15 } -- among those of scripts/features
local SMALL_TURN, SMALL_AREA = 2.5, 6000 -- a small area has few places for its name, and a realm has many
local RANGE_TURN = 2.8 -- likewise, a range has only its foot
local SHORE_HALO = 2.6 -- for a name that had to lie across a shore
local LEAST_IN_VIEW = 1800
local INVENTED = 100 -- later than any name that the user gave

-- In a close-up, the frame may leave too little of an area to be worth its name.
local function is_out_of_view(map, found)
  local world = map.world
  if not (world.zoom and found.rings) or survey.inset(world):at(found.x, found.y) > map.layout.margin + 8 then
    return false
  end
  local shown = survey.inset(world):resample({ cell = 6 }):above(map.layout.margin)
  return (shown * (shown * 0):fill(found.rings)):mean() * world.width * world.height < LEAST_IN_VIEW
end

local function is_labelled(map, found)
  local about, feature = found.about, found.feature
  if type(feature.name) ~= "string" or not feature.name:find "%S" or feature.label == false then
    return false
  elseif about.own then
    local is_lettered = about.label ~= false or pinned.has_spot(feature)
    return about.declared and is_lettered and (map.shown.own_features or map.authored[found.list])
  elseif feature.label then
    return true
  end
  local label = about.label == true and {} or about.label
  if feature.given and label ~= false then
    return not map.hidden[(label or {}).shown_by] and not (found.list == "rivers" and not map.shown.rivers)
  end
  return label and not map.hidden[label.shown_by] and not (label.if_declared and not about.kinds[about.kind])
end

local function turn_of(found, label)
  local turn = label.turn or TURNS[found.form]
  if found.feature.label or found.way == "level" then -- the user chose its spot
    return 0
  elseif not found.feature.given then
    return INVENTED + (found.way == "range" and RANGE_TURN or turn)
  elseif found.way == "bay" or found.form == "area" and math.abs(found.rings[1]:area()) < SMALL_AREA then
    return math.min(turn, SMALL_TURN)
  end
  return turn
end

-- They are chosen without regard to pins and given names, so that a change to one river's label affects no other.
local function great_rivers(map)
  local is_great, count = {}, 0
  for _, river in ipairs(map.world.rivers) do
    if count < map.options.most_rivers and river.name and river.points:length() > map.options.shortest_river then
      is_great[river], count = true, count + 1
    end
  end
  return is_great
end

local function queue_of(map)
  local symbols, queue, is_great = {}, {}, great_rivers(map)
  for _, symbol in ipairs(map.layout.symbols) do
    symbols[symbol.place or symbol.feature or symbol] = symbol
  end
  for _, found in ipairs(fmap.features(map.world)) do
    if is_labelled(map, found) and not is_out_of_view(map, found) then
      local label = type(found.about.label) == "table" and found.about.label or {}
      found.symbol = symbols[found.feature]
      found.is_great = is_great[found.feature]
      found.way, found.report = label.way or found.form, label.report or found.about.kind
      if found.symbol or found.way ~= "town" or found.feature.label or map.world.fineness then
        found.turn, queue[#queue + 1] = turn_of(found, label), found
      end
    end
  end
  if map.world.fineness then
    require "lib.crowded_labels"(map, queue)
  end
  table.sort(queue, function(a, b)
    return a.turn < b.turn
  end)
  return queue
end

local function pin(lettering, given, found, chosen)
  lettering.feature = fmap.merged(found.feature, { label = found.feature.label or { found.x, found.y } })
  local label = lettering:pin(found.report, chosen, found.way == "level")
  if label and found.feature.given then
    given:clear_glade(label, found)
  end
  if label and found.about.kind == "range" and pinned.has_lettering(found.feature) then
    local kept = lettering.map.layout.kept
    kept.range_names = kept.range_names or {}
    table.insert(kept.range_names, label.path)
  end
  return label
end

-- Later names keep their distance from those of their own kind.
local function count_in(lettering, found, label)
  if label and found.way == "realm" then
    table.insert(lettering.realm_paths, label.path)
  elseif label and found.way == "sea" then
    table.insert(lettering.sea_paths, label.path)
  elseif label and found.way == "river" then
    lettering.rivers_named = lettering.rivers_named + 1
  end
end

-- It is nil, and costs nothing, on a map with no given name.
local function given_labels_for(lettering, queue)
  local given
  for _, found in ipairs(queue) do
    if found.feature.given then
      given = given or require("lib.given_labels").new(lettering)
      given:spare(found)
    end
  end
  return given
end

local function paint_halo(map, label, row)
  local width, paper = map.options.halo, map.palette.paper
  if label.needs_halo then
    map.canvas:halo(row.text, row.path, { color = paper, width = math.max(width, SHORE_HALO), alpha = 0.9 })
  elseif width > 0 and (survey.shore(map.world):at(label.path:get(1)) > 0 or map.options.halo_at_sea) then
    map.canvas:halo(row.text, row.path, { color = paper, width = width, alpha = 0.5 })
  end
end

return fmap.layer {
  name = "labels",
  priority = 40,
  options = {
    realm = look { size = 21, tracking = 0.42, color = "accent", capitals = true },
    city = look { size = 11.4, tracking = 0.03, color = "ink" },
    place = look { size = 9.2, tracking = 0.02, color = "ink" },
    ruin = look { size = 8.8, tracking = 0.02, color = "ink", italic = true },
    range = look { size = 11.4, tracking = 0.26, color = "ink", capitals = true },
    peak = look { size = 9.6, tracking = 0.06, color = "ink", italic = true },
    hills = look { size = 9.6, tracking = 0.16, color = "ink", capitals = true },
    forest = look { size = 8.2, tracking = 0.17, color = "ink", capitals = true },
    marsh = look { size = 9.8, tracking = 0.1, color = "ink", italic = true },
    desert = look { size = 10.5, tracking = 0.2, color = "ink", italic = true },
    island = look { size = 9, tracking = 0.04, color = "ink", italic = true },
    sea = look { size = 16, tracking = 0.42, color = "sea_ink", capitals = true },
    bay = look { size = 10.4, tracking = 0.08, color = "sea_ink", italic = true },
    lake = look { size = 9.4, tracking = 0.04, color = "sea_ink", italic = true },
    river = look { size = 9.2, tracking = 0.07, color = "sea_ink", italic = true },
    kinds = {}, -- by kind, changes to the label that a script declared
    most_rivers = 6,
    shortest_river = 120,
    halo = 0, -- a rim of paper round each letter, for busy grounds
    halo_at_sea = false,
    weight = 0.1, -- thickens the letters, as ink spreads
  },
  place = function(map)
    looks.warn_of_slips(map)
    local lettering, queue = Lettering.new(map), queue_of(map)
    lettering.realm_paths, lettering.sea_paths, lettering.rivers_named = {}, {}, 0
    local given = given_labels_for(lettering, queue)
    for _, found in ipairs(queue) do
      local chosen = label_looks.of(found.about, found.form, map.options)
      lettering.feature, lettering.look = found.feature, chosen
      lettering.map = fmap.merged(map, { random = map.random:fork(tostring(found.feature.id)) })
      if found.feature.label or found.way == "level" then
        count_in(lettering, found, pin(lettering, given, found, chosen))
      elseif found.feature.given then
        count_in(lettering, found, given:place(found, chosen))
      else
        local way = found.own_way or ways[found.way]
        way(lettering, found, chosen)
      end
    end
    if given then
      given:warn()
    end
    return lettering.labels
  end,
  paint = function(map, labels)
    for _, label in ipairs(labels) do
      label.rows = TextBlock.placed_rows(label.text, label.path)
      for _, row in ipairs(label.rows) do
        paint_halo(map, label, row)
      end
    end
    for _, label in ipairs(labels) do
      for _, row in ipairs(label.rows) do
        map.canvas:text(row.text, row.path, { color = map.palette[label.color], weight = map.options.weight })
      end
    end
  end,
}
