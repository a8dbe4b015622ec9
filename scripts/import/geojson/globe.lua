-- Flattens longitudes and latitudes into kilometres east and north, keeping areas true.
local RADIUS = 6371.0088
local RADIANS = math.pi / 180
local LONGEST_STEP = 1 -- degrees; a longer one curves on the page
local WIDEST_CAP = 80 -- degrees from the middle; what spreads farther is drawn as a world
local BOX_POINTS = 5
local BERING_STRAIT = -169
local MOST_SAMPLES, CENTRING_ROUNDS = 4000, 200
local EQUAL_EARTH = { 1.340264, -0.081106, 0.000893, 0.003796 } -- Šavrič, Patterson and Jenny, 2018

local sin, cos = math.sin, math.cos

-- A step takes the short way, across the 180th meridian if need be. Only a box's goes right round.
local function unwrapped(path, is_ring)
  local xs, ys, count = { path.xs[1] }, { path.ys[1] }, #path.xs
  local is_box = count <= BOX_POINTS
  for index = 2, is_ring and count + 1 or count do
    local at = (index - 1) % count + 1
    local x, y, east, north = xs[#xs], ys[#ys], path.xs[at] - path.xs[index - 1], path.ys[at] - ys[#ys]
    if math.abs(east) > 180 and not (is_box and math.abs(east) == 360) then
      east = (east + 180) % 360 - 180
    end
    local steps = math.ceil(math.max(math.abs(east), math.abs(north)) / LONGEST_STEP)
    for step = 1, steps do
      xs[#xs + 1], ys[#ys + 1] = x + east * step / steps, y + north * step / steps
    end
  end
  return { xs = xs, ys = ys }
end

local function girdles(path)
  return math.abs(path.xs[#path.xs] - path.xs[1]) > 359
end

local function vector_of(longitude, latitude)
  local across = cos(latitude * RADIANS)
  return across * cos(longitude * RADIANS), across * sin(longitude * RADIANS), sin(latitude * RADIANS)
end

local function samples_of(paths)
  local total, samples = 0, {}
  for _, path in ipairs(paths) do
    total = total + #path.xs
  end
  for _, path in ipairs(paths) do
    for index = 1, #path.xs, total // MOST_SAMPLES + 1 do
      samples[#samples + 1] = { vector_of(path.xs[index], path.ys[index]) }
    end
  end
  return samples
end

-- The smallest cap that holds everything, found by ever shorter steps toward the farthest point.
local function cap_round(paths)
  local samples = samples_of(paths)
  local x, y, z = table.unpack(samples[1])
  local least
  for round = 2, CENTRING_ROUNDS do
    local farthest
    least = math.huge
    for _, sample in ipairs(samples) do
      local nearness = sample[1] * x + sample[2] * y + sample[3] * z
      if nearness < least then
        farthest, least = sample, nearness
      end
    end
    x, y, z = x + (farthest[1] - x) / round, y + (farthest[2] - y) / round, z + (farthest[3] - z) / round
  end
  local is_hemisphere = least > cos(WIDEST_CAP * RADIANS) * math.sqrt(x * x + y * y + z * z)
  return math.atan(y, x) / RADIANS, math.atan(z, math.sqrt(x * x + y * y)) / RADIANS, is_hemisphere
end

-- Lambert's azimuthal projection knows no seam and no pole.
local function azimuthal(longitude, latitude)
  local up, out = sin(latitude * RADIANS), cos(latitude * RADIANS)
  return function(path)
    for index, east in ipairs(path.xs) do
      local x, y, z = vector_of(east - longitude, path.ys[index])
      local stretch = RADIUS * math.sqrt(2 / math.max(1 + up * z + out * x, 0.01))
      path.xs[index], path.ys[index] = stretch * y, stretch * (out * z - up * x)
    end
  end
end

-- The middle of the widest stretch of longitudes that nothing lies in.
local function seam_of(paths)
  local is_used, seam, widest, run = {}, BERING_STRAIT, 2, 0
  for _, path in ipairs(paths) do
    for _, x in ipairs(girdles(path) and {} or path.xs) do
      is_used[math.floor(x) % 360] = true
    end
  end
  for degree = 0, 719 do
    run = is_used[degree % 360] and 0 or run + 1
    if run > widest and run < 360 then
      seam, widest = degree + 1 - run / 2, run
    end
  end
  return seam
end

-- A ring round a pole is opened at the seam, and closed along the pole.
local function opened(ring, middle)
  local xs, ys, count, first = {}, {}, #ring.xs - 1, 1
  local turn, pole = ring.xs[#ring.xs] - ring.xs[1], ring.ys[1] > 0 and 90 or -90
  local function past_seam(index)
    return (ring.xs[index] - middle + 180) * (turn > 0 and 1 or -1) % 360
  end
  for index = 1, count do
    first = past_seam(index) < past_seam(first) and index or first
  end
  for index = first, first + count do
    local at = (index - 1) % count + 1
    if math.abs(ring.ys[at]) < 90 - LONGEST_STEP or #xs == 0 then
      xs[#xs + 1], ys[#ys + 1] = ring.xs[at] + (index > count and turn or 0), ring.ys[at]
    end
  end
  table.move({ xs[#xs], (xs[#xs] + xs[1]) / 2, xs[1] }, 1, 3, #xs + 1, xs)
  table.move({ pole, pole, pole }, 1, 3, #ys + 1, ys)
  return { xs = xs, ys = ys }
end

-- Each path stays whole, on the side of the seam that has most of it.
local function equal_earth(middle)
  local a, b, c, d = table.unpack(EQUAL_EARTH)
  return function(path)
    if path.is_ring and girdles(path) then
      local whole = opened(path, middle)
      path.xs, path.ys = whole.xs, whole.ys
    end
    local west, east = math.huge, -math.huge
    for _, x in ipairs(path.xs) do
      west, east = math.min(west, x), math.max(east, x)
    end
    local shift = ((west + east) / 2 - middle + 180) // 360 * 360 + middle
    for index, x in ipairs(path.xs) do
      local angle = math.asin(math.sqrt(0.75) * sin(path.ys[index] * RADIANS))
      local second, sixth = angle ^ 2, angle ^ 6
      local slope = a + 3 * b * second + sixth * (7 * c + 9 * d * second)
      path.xs[index] = RADIUS * (x - shift) * RADIANS * cos(angle) / (math.sqrt(0.75) * slope)
      path.ys[index] = RADIUS * angle * (a + b * second + sixth * (c + d * second))
    end
  end
end

---@param paths (GeoPath|{ is_ring: boolean })[] which are changed
return function(paths)
  for _, path in ipairs(paths) do
    local whole = unwrapped(path, path.is_ring)
    path.xs, path.ys = whole.xs, whole.ys
  end
  local longitude, latitude, is_hemisphere = cap_round(paths)
  if latitude < -WIDEST_CAP or latitude > WIDEST_CAP + 5 then -- by a pole, north is no one way
    longitude, latitude = 0, latitude > 0 and 90 or -90
  end
  local project = is_hemisphere and azimuthal(longitude, latitude) or equal_earth(seam_of(paths) + 180)
  for _, path in ipairs(paths) do
    project(path)
  end
end
