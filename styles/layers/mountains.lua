-- Hills, mountains and whitecaps, scattered over high ground. The largest go first, so they take the crests.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local fine = require "lib.fine"
local relief = require "symbols.relief"
local room = require "lib.room"
local steady = require "lib.steady"

-- Points on and in a peak's outline, for a half-width of 1.
local PROBES = line.new({ 0, -0.4, -1.05, 0, 1.05, 0, 0, -1.2, -1.05, 0 }):resample(0.2)
local FOOTING = line.new { -0.75, 0, -0.4, 0, 0, 0, 0.4, 0, 0.75, 0, 0, -0.35 }
local SILHOUETTE = line.new { -0.95, 0, 0, -1.1, 0.95, 0, -0.95, 0 }
local HEADROOM, LEAST_PEAK = 6, 9.5 -- the height of a small peak's middle, and its half-width
-- Beside a range's name its foothills are drawn as peaks, and go first, so that the range closes up to the letters.
local FOOTHILLS = { reach = 26, above = 0.235, raised_to = 0.4, stature = 0.09, precedence = 40 }
local NAMES = { whitecap = "snowy peaks", mountain = "mountains", hill = "hills" }

local function class_at(classes, elevation)
  for _, class in ipairs(classes) do
    if elevation >= class.above then
      return class
    end
  end
  return classes[#classes]
end

-- 1 by the middle of each name, less along it, and 0 beyond its reach.
local function nearness_to(paths, like)
  local nearness = grid.new { like = like }
  nearness:stamp(paths, FOOTHILLS.reach, 0.25)
  for _, path in ipairs(paths) do
    local x, y = path:at(path:length() / 2)
    nearness:stamp({ x, y }, FOOTHILLS.reach * 0.85, 1)
  end
  return nearness
end

return fmap.layer {
  name = "mountains",
  priority = 30,
  options = {
    classes = { -- by elevation, from the highest
      { kind = "whitecap", above = 0.78, draw = relief.whitecap },
      { kind = "mountain", above = 0.34, draw = relief.mountain },
      { kind = "hill", above = 0.215, draw = relief.hill },
    },
    sizes = { { 0.2, 6.2 }, { 0.34, 8.6 }, { 0.42, 13 }, { 0.7, 23 }, { 1, 31 } }, -- elevation, half-width
    spacing = { { 6, 11 }, { 9, 13.5 }, { 14, 16 }, { 30, 33 } }, -- half-width, distance to the next
  },
  place = function(map)
    local options, elevation, peaks = map.options, map.world.elevation, {}
    if not elevation then
      return peaks
    end
    local by_names = nearness_to(map.layout.kept.range_names or {}, elevation) * elevation:above(FOOTHILLS.above)
    local foothills = by_names:above(0)
    elevation = elevation:max(foothills * FOOTHILLS.raised_to)
    local dry, clear = room.dryness(map.world), map.layout:clearance()
    local luck = noise.field { like = elevation, size = 7, seed = map.random }
    local fineness = map.world.fineness or 1
    local grown = math.min(map.world.zoom or 1, 4) ^ 0.55 * fineness -- larger in a close-up
    local sizes = (elevation:curve(options.sizes) * (1 + 0.28 * luck) * grown):min(dry * 1.5)
    -- Toward a name the peaks dwindle and close up, where a large one would not fit and would leave a hole.
    local headroom = clear:resample { y = -HEADROOM * grown }
    sizes = sizes:min((headroom * 1.5):max(LEAST_PEAK * grown))
    sizes = sizes:mix(sizes:min(LEAST_PEAK * grown), by_names:above(0.5))
    local within = elevation:above(options.classes[#options.classes].above)
      * dry:above(3)
      * clear:above(2)
      * headroom:above(foothills * (HEADROOM * grown))
      * room.in_frame(map)
    local spots = noise.scatter {
      within = within,
      gap = (sizes / grown):curve(options.spacing) * grown,
      first = sizes + by_names * FOOTHILLS.precedence,
      squash = 1.3,
      seed = map.random,
    }
    for _, x, y in spots:each() do
      for _, shrink in ipairs { 1, 0.75, 0.55 } do
        local frame = { x = x, y = y, scale = math.max(sizes:at(x, y) * shrink, 1) }
        local fits = clear:along(PROBES:move(frame)) > 1.5 and not fine.is_in_stream(map.world, x, y)
        if frame.scale > 4.5 * fineness and fits and dry:along(FOOTING:move(frame)) > 0.5 then
          local stature = frame.scale / grown / 30 + 0.04 + foothills:at(x, y) * FOOTHILLS.stature
          local class = class_at(options.classes, math.min(elevation:at(x, y), stature))
          peaks[#peaks + 1] =
            map.layout:add_symbol { kind = class.kind, x = x, y = y, size = frame.scale, draw = class.draw }
          break
        end
      end
    end
    for _, peak in ipairs(peaks) do
      map.layout:claim_area(SILHOUETTE:move { x = peak.x, y = peak.y, scale = peak.size }, 0)
    end
    local guests = map.layout.kept.mountains or {}
    for _, guest in ipairs(guests) do
      guest.draw = guest.is_lone and options.classes[#options.classes].draw or guest.draw
    end
    return room.back_to_front(table.move(guests, 1, #guests, #peaks + 1, peaks))
  end,
  paint = function(map, peaks)
    local pen = fine.pen(map)
    for _, peak in ipairs(peaks) do
      steady.draw(map, pen, { x = peak.x, y = peak.y }, peak.draw, peak.size)
    end
  end,
  legend = function(map)
    local list, highest = {}, (map.world.elevation or map.world.page):peak()
    for _, class in ipairs(map.options.classes) do
      local function draw(pen)
        pen:at({ y = 4.5, scale = 8 / (8 + class.above * 10) }, class.draw, 8 + class.above * 10)
      end
      if highest >= class.above then
        list[#list + 1] = { name = NAMES[class.kind] or class.kind, draw = draw, height = 10, symbol = class.kind }
      end
    end
    return list
  end,
}
