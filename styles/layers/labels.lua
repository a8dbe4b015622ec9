-- Every name on the map. They are placed before the peaks and trees, which then grow round them.
local fmap = require "fmap"
local Lettering = require "lib.lettering"
local label_looks = require "lib.label_looks"
local looks = require "lib.looks"
local survey = require "lib.survey"
local ways = require "lib.label_ways"

local look = label_looks.option

local TURNS = { point = 2, area = 14, line = 15 } -- among those of scripts/features

local function is_labelled(map, found)
  local about, feature = found.about, found.feature
  if type(feature.name) ~= "string" or not feature.name:find "%S" or feature.label == false then
    return false
  elseif about.own then
    return about.declared and about.label ~= false and (map.shown.own_features or map.authored[found.list])
  elseif feature.label then
    return true
  end
  local label = about.label == true and {} or about.label
  return label and not map.hidden[label.shown_by] and not (label.if_declared and not about.kinds[about.kind])
end

local function queue_of(map)
  local symbols, queue = {}, {}
  for _, symbol in ipairs(map.layout.symbols) do
    symbols[symbol.place or symbol.feature or symbol] = symbol
  end
  for _, found in ipairs(fmap.features(map.world)) do
    if is_labelled(map, found) then
      local label = type(found.about.label) == "table" and found.about.label or {}
      found.form, found.symbol = looks.form_of(found), symbols[found.feature]
      found.way, found.report = label.way or found.form, label.report or found.about.kind
      local is_fixed = found.feature.label or found.way == "level" -- by the user, so it goes first
      found.turn, queue[#queue + 1] = is_fixed and 0 or label.turn or TURNS[found.form], found
    end
  end
  table.sort(queue, function(a, b)
    return a.turn < b.turn
  end)
  return queue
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
    local lettering = Lettering.new(map)
    for _, found in ipairs(queue_of(map)) do
      local chosen = label_looks.of(found.about, found.form, map.options)
      lettering.feature = found.feature
      lettering.map = fmap.merged(map, { random = map.random:fork(tostring(found.feature.id)) })
      if found.feature.label then
        lettering:pin(found.report, chosen)
      else
        ways[found.way](lettering, found, chosen)
      end
    end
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
