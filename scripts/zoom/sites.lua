-- What is new on the ground. The topmost world is ruled in squares, and each may hold a place, a knoll or a copse.
local survey = require "lib.survey"

local CELL, PAD = 5, 190
local TRIES, BORDER = 7, 0.17 -- spots in a square, and the share of it at each side that is left free
local BARREN = { "desert", "ice", "tundra", "ash", "marsh" }

local function known_lines(features)
  local lines = {}
  for _, feature in ipairs(features) do
    lines[#lines + 1] = not feature.secret and feature.points or nil
  end
  return lines
end

local function ground_of(sheet, spots, streams)
  local lens, parent = sheet.lens, sheet.lens.parent
  local rivers = sheet:distance_to(lens:enlarged(survey.lines_of(parent.rivers))) - math.min(lens.scale, 8)
  local ground =
    { spots = sheet:distance_to(spots), roads = sheet:distance_to(lens:enlarged(known_lines(parent.roads))) }
  local shore = sheet:sampled(survey.shore(parent)) * lens.scale - math.min(lens.scale * 0.7, 6)
  ground.water = shore:min(rivers):min(sheet:distance_to(survey.lines_of(streams)))
  ground.streams, ground.shore = sheet:distance_to(survey.lines_of(streams)), shore
  ground.elevation, ground.forest =
    sheet:sampled(parent.elevation or parent.page), sheet:sampled(parent.forest or parent.page)
  local barren = parent.page
  for _, cover in ipairs(BARREN) do
    barren = barren + survey.cover(parent, cover)
  end
  ground.barren = sheet:sampled(barren)
  return ground
end

-- How well a spot suits each kind of site: nil if it cannot be one. `read` gives a field of the ground there.
local SUITS = {}

function SUITS.place(read)
  local water, height = math.min(read "water", read("water", -8)), read "elevation" -- a symbol rises from its foot
  if water > 9 and read "spots" > 46 and math.min(read "roads", read("roads", -8)) > 9 then
    local is_low = height < 0.3 or height < 0.6 and water < 22
    return is_low and math.max(0, 1 - water / 45) + math.max(0, 0.6 - read "roads" / 70) - read "forest" - height or nil
  end
end

local function is_open(read, room)
  return math.min(read "water", read "roads" + 8, read "spots" - 24) > room and read "forest" < 0.1
end

function SUITS.knoll(read)
  return is_open(read, 22) and read "elevation" < 0.2 and read "water" or nil
end

function SUITS.copse(read)
  return is_open(read, 15) and read "elevation" < 0.26 and read "barren" < 0.1 and read "roads" or nil
end

-- People crowd round towns, roads and shores, and thin out in the wilds.
local function chance_of_place(read, options)
  local chance = options.chances.remote
  if read "shore" < 90 then
    chance = options.chances.coastal
  elseif read "spots" < PAD - 10 or read "roads" < 60 then
    chance = options.chances.frequented
  end
  return chance * (1 - math.max(read "forest" * 0.45, read "barren" * 0.5))
end

local function site_in(square, sheet, ground, options, luck)
  local x, y
  local function read(name, north)
    return sheet:at(ground[name], x, y + (north or 0))
  end
  local draw, wooded = luck(), sheet:at(ground.wooded, square.x, square.y)
  local other = luck:chance(0.25 + wooded) and "copse" or luck:chance(0.4) and "knoll" or nil
  for _, kind in ipairs { "place", other } do
    local best, most
    for _ = 1, TRIES * (kind == "place" and 2 or 1) do
      x, y = square.x + square.side * luck(BORDER, 1 - BORDER), square.y + square.side * luck(BORDER, 1 - BORDER)
      local score, whim = SUITS[kind](read), luck(0, 0.05) -- on level ground, rounding must not decide
      score = score and score + whim
      if score and (not best or score > most) and (kind ~= "place" or draw < chance_of_place(read, options)) then
        best, most = { kind = kind, x = x, y = y, by_stream = read "streams" < 17 }, score
      end
    end
    if best then
      return best
    end
  end
end

---@class Site
---@field kind "place"|"knoll"|"copse"
---@field x number with `y`, not yet bent
---@field y number
---@field key string the same in every window that has it
---@field by_stream boolean
---@field luck Random

---@param lens Lens
---@param spots Line[] what is there already
---@param streams Stream[]
---@param options { side: number, chances: table<string, number> }
---@param random Random
---@return Site[]
return function(lens, spots, streams, options, random)
  local sheet, sites = lens:sheet(CELL, PAD), {}
  local ground, side, octave = ground_of(sheet, spots, streams), lens:octave(options.side, 3)
  ground.wooded = sheet:noise(random, side * 3.5, 1) -- copses keep together
  local reach = math.min(lens.scale * 1.5, 70) + 25 -- a site outside the page may still be bent onto it, or reach it
  local share = math.min(1, 0.15 + (lens.scale - 1) * 0.45) -- a window that is barely closer has room for little
  for row = (lens.y - reach) // side, (lens.y + lens.height + reach) // side do
    for col = (lens.x - reach) // side, (lens.x + lens.width + reach) // side do
      local key = ("%d %d %d"):format(octave, col, row)
      local square = { x = col * side - lens.x, y = row * side - lens.y, side = side }
      local luck = random:fork(key)
      local site = luck:chance(share) and site_in(square, sheet, ground, options, luck)
      if site then
        site.key, site.luck, sites[#sites + 1] = key, random:fork(key):fork "own", site
      end
    end
  end
  return sites
end
