-- The arc that best matches how a label lies, in the terms of a feature's `label` and `lettering`.

local SAMPLES = 16

local function rounded(value, least, most)
  return math.max(least, math.min(math.floor(value * 1e4 + 0.5) / 1e4, most))
end

-- Letters run straight on beyond the ends of a short line.
local function spot_on(path, from_middle)
  local wanted = path:length() / 2 + from_middle
  local along = math.max(0, math.min(wanted, path:length()))
  local x, y, dx, dy = path:at(along)
  return { x = x + dx * (wanted - along), y = y + dy * (wanted - along) }
end

-- A straight fit to the heading along the line. The middle weighs most, as a slip there moves most letters.
local function angle_and_bend(spots)
  local weights, sum, moment, spread, last = 0, 0, 0, 0, nil
  for step = 1, SAMPLES do
    local heading = math.atan(spots[step].y - spots[step - 1].y, spots[step].x - spots[step - 1].x)
    last = last and last + (heading - last + math.pi) % (2 * math.pi) - math.pi or heading
    local share = (step - 0.5) / SAMPLES - 0.5
    local weight = 0.25 - share * share
    weights, sum = weights + weight, sum + weight * last
    moment, spread = moment + weight * share * last, spread + weight * share * share
  end
  return sum / weights, moment / spread
end

---@class Pose
---@field x number with `y`, the middle of the arc
---@field y number
---@field angle number
---@field bend number
---@field size number
---@field tracking number
---@field rows integer
---@field length number with `height`, of the letters
---@field height number

---@param label { rows: table[]?, size: number?, tracking: number? }
---@param text Text|TextBlock
---@param path Line
---@return Pose
return function(label, text, path)
  local spots, width = {}, math.max(text.width, 1)
  for step = 0, SAMPLES do
    spots[step] = spot_on(path, (step / SAMPLES - 0.5) * width)
  end
  local angle, bend = angle_and_bend(spots)
  local x, y = 0, 0
  for step = 0, SAMPLES do
    local share = step / SAMPLES - 0.5
    local half_turn = bend * share / 2
    local chord = width * share * (math.abs(half_turn) < 1e-6 and 1 or math.sin(half_turn) / half_turn)
    x = x + (spots[step].x - chord * math.cos(angle + half_turn)) / (SAMPLES + 1)
    y = y + (spots[step].y - chord * math.sin(angle + half_turn)) / (SAMPLES + 1)
  end
  return {
    x = x,
    y = y,
    angle = rounded((math.deg(angle) + 180) % 360 - 180, -180, 180),
    bend = rounded(math.deg(bend), -270, 270),
    size = rounded(label.size or 1, 0.2, 8),
    tracking = rounded(label.tracking or 0, 0, 8),
    rows = label.rows and #label.rows or 1,
    length = text.width,
    height = text.height,
  }
end
