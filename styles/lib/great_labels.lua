-- The names of realms, ranges and forests, which must lie on what they name. Each weighs several settings: sizes,
-- trackings, and one row or two.
local fmap, grid = require "fmap", require "fmap.grid"
local TextBlock = require "lib.text_block"
local in_steps = require "lib.in_steps"
local room = require "lib.room"
local survey = require "lib.survey"

local great = {}

local CELL = 6
local COARSE = { cell = CELL }
local HIDING = { cost = 130000, most = 400 } -- the first is divided by the area
local UPRIGHT = math.pi / 2

local REALM = {
  good_enough = 24,
  usual_side = 300, -- the root of the area for which the style's size is meant
  sizes = { least = 0.78, most = 1.2 },
  span = 0.8, -- of that root, which a name would like to cover
  widest = { capitals = 0.95, lower_case = 0.24 }, -- tracking
  trespass = { { 0, 0 }, { CELL, 60 }, { 30, 400 } }, -- by the distance outside
  crossing = { { 0, 0 }, { 24, 24 }, { 120, 90 }, { 420, 220 }, { 999, 400 }, { 1000, 1000 } }, -- it may span a river
}
local RANGE = {
  good_enough = 52, -- high ground is dear at best
  peaks_above = { range = 0.4, hills = 0.225 }, -- the elevation at which their symbols stand thickly
  adrift = { { 0, 0 }, { 3, 0 }, { 12, 26 }, { 30, 100 }, { 60, 300 } }, -- by the distance from that ground
  footing = 6, -- no peak stands nearer to water
  rise = 5, -- peaks stand above their feet, so a name gets closer to them from below
}
local FOREST = {
  good_enough = 9,
  least_area = 1100, -- less is a few trees
  highest = 0.27, -- above this, peaks take the room
  most_covered = 0.26, -- under a larger name too little of a wood would be left
}

local function mask_of(map, rings)
  return grid.new({ like = map.world.page, cell = CELL }):fill(rings)
end

local function area_of(map, mask)
  return mask:mean() * map.world.width * map.world.height
end

-- What it costs to lie on some peaks or trees. A name could hide all of a few.
local function hiding(map, mask)
  return mask * math.min(HIDING.cost / math.max(in_steps(area_of(map, mask), 1.5), 1), HIDING.most)
end

-- Coarse grids that every name of a map shares.
local function shared(lettering)
  if not lettering.coarse then
    local map = lettering.map
    local page = grid.new { like = map.world.page, cell = CELL }
    lettering.coarse = {
      dry = survey.shore(map.world):resample(COARSE):above(0),
      roomy = room.dryness(map.world):resample(COARSE):above(RANGE.footing),
      from_frame = survey.inset(map.world):resample(COARSE) - map.layout.margin,
      forest = map.world.forest and map.world.forest:resample(COARSE) or page,
      elevation = map.world.elevation and map.world.elevation:resample(COARSE) or page,
    }
  end
  return lettering.coarse
end

local function words_of(found, look)
  return look.capitals and fmap.upper(found.feature.name) or found.feature.name
end

local function scaled(look, share)
  return fmap.merged(look, { size = look.size * share, tracking = (look.tracking or 0) * share })
end

-- Each wish in each setting, the best-looking first.
local function combined(words, wishes, settings)
  local tries, two_rows = {}, TextBlock.break_up(words, 2)
  for _, wish in ipairs(wishes) do
    for _, setting in ipairs(settings) do
      if not setting.is_broken or two_rows and not wish.search.beside then
        local try = fmap.merged(wish, { look = setting.look, penalty = wish.penalty + setting.penalty })
        try.rows = setting.is_broken and two_rows or nil
        tries[#tries + 1] = try
      end
    end
  end
  table.sort(tries, function(a, b)
    return a.penalty < b.penalty
  end)
  return tries
end

-- A place that costs less than `good_enough` over the next try's penalty ends the search.
local function place(lettering, found, words, wishes, settings, good_enough)
  local best
  for _, try in ipairs(combined(words, wishes, settings)) do
    if best and best.cost < try.penalty + good_enough then
      break
    end
    try.kind = found.report
    local label = lettering:try(try, words, 1)
    if label then -- the eye takes a name to be where its middle is, so that counts again
      label.cost = label.cost + try.penalty + try.prefer:at(label.path:at(label.path:length() / 2))
      best = best and best.cost <= label.cost and best or label
    end
  end
  if best then
    return lettering:keep(best)
  end
  lettering.map.layout:drop_label(words)
end

local function usual_settings(look)
  return {
    { look = look, penalty = 0 },
    { look = scaled(look, 0.86), penalty = 6 },
    { look = scaled(look, 0.94), penalty = 9, is_broken = true },
    { look = scaled(look, 0.74), penalty = 15 },
    { look = scaled(look, 0.78), penalty = 19, is_broken = true },
  }
end

-- The look in which some words are as near to a width as tracking can bring them.
local function spread(map, words, look, width)
  local own = look.tracking or 0
  if own == 0 then
    return look
  end
  local natural = TextBlock.set(map, { words }, look, 1).width
  local widest = math.max(own, look.capitals and REALM.widest.capitals or REALM.widest.lower_case)
  local wanted = own + (width - natural) / look.size / math.max(utf8.len(words) - 1, 1)
  return fmap.merged(look, { tracking = math.max(own * 0.6, math.min(wanted, widest)) })
end

local function realm_settings(map, words, look, side)
  local share = math.max(REALM.sizes.least, math.min(math.sqrt(side / REALM.usual_side), REALM.sizes.most))
  if (look.tracking or 0) == 0 then -- a look that is set close is neither spread nor enlarged
    share = math.min(share, 1)
  end
  local rows, settings = TextBlock.break_up(words, 2), {}
  for _, step in ipairs { { 1, 1, 0 }, { 0.94, 0.78, 5 }, { 0.84, 0.58, 12 }, { 0.68, 0.4, 24 }, { 0.52, 0, 44 } } do
    local sized = fmap.merged(look, { size = look.size * share * step[1] })
    local width, penalty = side * REALM.span * step[2], step[3]
    settings[#settings + 1] = { look = spread(map, words, sized, width), penalty = penalty }
    if rows then
      local longer = utf8.len(rows[1]) > utf8.len(rows[2]) and rows[1] or rows[2]
      settings[#settings + 1] =
        { look = spread(map, longer, sized, width * 0.6), penalty = penalty + 3, is_broken = true }
    end
  end
  return settings
end

---Spreads a realm's name across its heart.
---@param lettering Lettering
---@param found Found
---@param look table
function great.realm(lettering, found, look)
  local map, coarse, neighbors = lettering.map, shared(lettering), lettering.realm_paths
  local inside = mask_of(map, found.rings) * coarse.dry * coarse.from_frame:above(0)
  local depth, side = (1 - inside):distance(), in_steps(math.sqrt(area_of(map, inside)), 1.2)
  local deepest = math.max(in_steps(depth:peak(), 1.3), CELL)
  local prefer = (1 - depth / deepest) ^ 2 * 22
    + inside:distance():curve(REALM.trespass)
    + coarse.from_frame:step(40, 8) * 22
    + depth:distance_to { found.x, found.y } * (7 / math.max(side, CELL))
    + depth:distance_to(neighbors):curve { { 22, 500 }, { 40, 30 }, { 85, 0 } } -- two side by side would read as one
  -- It must not come between a range and its name.
  prefer = prefer + depth:distance_to(map.layout.kept.range_names or {}):step(38, 12) * 40
  if map.shown.forests then
    prefer = prefer + coarse.forest * 26
  end
  lettering.costs.open_land = lettering.costs.open_land or lettering.costs.on_land:curve(REALM.crossing)
  local spots = lettering:spots(depth:above(deepest * 0.2), math.max(CELL, side / 22), depth)
  local function wish(penalty, search)
    search.around, search.bend = spots, 0.14
    return { ground = "open_land", search = search, prefer = prefer, penalty = penalty }
  end
  local wishes = { wish(0, { tries = 320, tilt = 0.5 }), wish(16, { tries = 200, angle = UPRIGHT, tilt = 1.05 }) }
  local words = words_of(found, look)
  local label = place(lettering, found, words, wishes, realm_settings(map, words, look, side), REALM.good_enough)
  neighbors[#neighbors + 1] = label and label.path
end

---Lays a range's name along the foot of its peaks.
---@param lettering Lettering
---@param found Found with `rings` or `points`
---@param look table
function great.range(lettering, found, look)
  local map, coarse, spine = lettering.map, shared(lettering), found.points or found.rings[1]
  local own = mask_of(map, found.rings or {}):stamp(spine, 14) * coarse.from_frame:above(0) * coarse.roomy
  local highest = coarse.elevation:peak(own) or 0
  if map.world.elevation and highest < RANGE.peaks_above.hills then -- nothing would be drawn there
    return
  end
  local level = math.min(RANGE.peaks_above[found.about.kind] or RANGE.peaks_above.range, highest * 0.92)
  local peaks = own * (1 - coarse.elevation:below(level))
  local away = peaks:distance():resample { y = -RANGE.rise }
  local prefer = away:curve(RANGE.adrift) + hiding(map, peaks)
  local x, y = spine:at(spine:length() * 0.15)
  local far_x, far_y = spine:at(spine:length() * 0.85)
  local spots = lettering:spots(away:below(10) * away:above(0), CELL)
  local function wish(penalty, search)
    return { ground = "on_land", search = search, prefer = prefer, penalty = penalty }
  end
  local wishes = {
    wish(0, { beside = spine:smooth(32), near = 10, far = 50, tries = 220 }),
    wish(3, { around = spots, angle = math.atan(far_y - y, far_x - x), tilt = 0.4, bend = 0.16, tries = 200 }),
    wish(6, { around = spots, tilt = 0.4, bend = 0.12, tries = 140 }),
  }
  look = fmap.merged(look, { size = look.size * math.min(1, 0.72 + spine:length() / 1500) })
  local label = place(lettering, found, words_of(found, look), wishes, usual_settings(look), RANGE.good_enough)
  if label and found.about.kind == "range" then
    local kept = map.layout.kept
    kept.range_names = kept.range_names or {}
    table.insert(kept.range_names, label.path)
  end
end

---Sets a forest's name among its trees, or against them if they are few.
---@param lettering Lettering
---@param found Found with `rings`
---@param look table
function great.forest(lettering, found, look)
  local map, coarse, words = lettering.map, shared(lettering), words_of(found, look)
  local wood = mask_of(map, found.rings) * coarse.from_frame:above(0)
  if map.world.forest then -- its outline is older than its clearings, and takes no account of peaks
    local free = map.layout.taken:resample(COARSE):below(1) * coarse.elevation:below(FOREST.highest)
    wood = wood * coarse.forest:above(0.5) * free
  end
  local area = area_of(map, wood)
  if area < FOREST.least_area then
    return
  end
  local depth, away = (1 - wood:blur(CELL):above(0.5)):distance(), wood:distance()
  local text = TextBlock.set(map, { words }, look, 1)
  local is_small = text.width * text.height * 2 > area * FOREST.most_covered
  local within = { around = lettering:spots(depth:above(CELL), CELL, depth), tries = 300, tilt = 0.6, bend = 0.16 }
  local beside = { around = lettering:spots(away:below(20) * (1 - wood), CELL), tries = 400, tilt = 0.5, bend = 0.12 }
  local inward = depth:curve { { 0, 26 }, { 8, 9 }, { 20, 0 } } + away
  local close = away:curve { { 8, 0 }, { 40, 60 } } + hiding(map, wood)
  place(lettering, found, words, {
    { ground = "in_woods", search = within, prefer = inward, penalty = is_small and 70 or 0 },
    { ground = "on_land", search = beside, prefer = close, penalty = 12 },
  }, usual_settings(look), FOREST.good_enough)
end

return great
