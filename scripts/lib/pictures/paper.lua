-- Makes the paper of a drawing white, whatever its tint and however it was lit.
local masks = require "lib.pictures.masks"

local paper = {}

local CHANNELS = { "red", "green", "blue" }
local BAND, LEAST_SHARE = 110, 0.35 -- paper covers this share of a band along the page's edge
local DIMMEST, DIMMEST_FLAT, DEEPEST_SHADOW = 0.33, 0.62, 0.45
local MOST_WARMTH, MOST_TINT = 0.4, 0.18 -- of saturation: lamps make paper yellow, and shade a little blue
local SAME_HUE, NEAR_HUE = 0.05, 0.07
local GRAIN = 0.92 -- paper this much darker than its brightest specks is still white

local function each(picture, change)
  local changed = {}
  for _, name in ipairs(CHANNELS) do
    changed[name] = change(picture[name], name)
  end
  return changed
end

local function could_be_paper(picture)
  local red, green, blue = picture.red, picture.green, picture.blue
  local most = red:max(green):max(blue)
  local saturation = 1 - red:min(green):min(blue) / most:max(0.01)
  local warm = red:above(green) * green:above(blue) * saturation:below(MOST_WARMTH)
  return warm:max(saturation:below(MOST_TINT)) * most:above(DIMMEST)
end

local function like_in_hue(picture, color, within)
  local sum, total = (picture.red + picture.green + picture.blue):max(0.01), color.red + color.green + color.blue
  local apart = (picture.red / sum - color.red / total):abs() + (picture.blue / sum - color.blue / total):abs()
  return apart:below(within) * sum:above(total * DEEPEST_SHADOW)
end

-- What the sheet lies on shows as a strip along the edge, in no colour of land or sea.
local function desk_of(picture, sheet, band)
  local numbers, parts = (1 - sheet):components()
  local painted, kept = picture.green:max(picture.blue):above(picture.red + 0.08), {}
  for number, part in ipairs(parts) do
    local own = masks.at_edge(part, sheet) and numbers:equals(number)
    kept[number] = own and band:mean(own) > 0.85 and painted:mean(own) < 0.3 and 1 or 0
  end
  return masks.grown(numbers:lookup(kept), 7)
end

-- The light on the sheet is what is left when its lines are taken away. Under paint, it is taken from round about.
local function evenly_lit(picture, small, color, band)
  local blank = each(small, function(channel)
    return masks.without_grooves(channel:blur(2))
  end)
  local blended = each(small, function(channel) -- crayon leaves paper between its strokes
    return channel:blur(6)
  end)
  local sheet = masks.parts_touching(like_in_hue(blank, color, SAME_HUE) * like_in_hue(blended, color, NEAR_HUE), band)
  local desk, clean = desk_of(blank, sheet, band):resample { like = picture.red }, 1 - masks.grown(1 - sheet, 6)
  return each(picture, function(channel, name)
    local light = masks.filled_in(blank[name] * clean, clean):resample { like = channel }
    return (channel / (light * GRAIN):max(0.1)):max(desk):min(1)
  end)
end

---The picture on white paper, and whether it was a photograph or a scan. One that shows no paper is unchanged.
---@param picture { red: Grid, green: Grid, blue: Grid }
---@param page Grid
---@param is_paint fun(red: number, green: number, blue: number): boolean for a flat colour that might be either
---@return { red: Grid, green: Grid, blue: Grid }
---@return boolean
function paper.whitened(picture, page, is_paint)
  local small = each(picture, function(channel)
    return channel:resample { like = page }
  end)
  local band = masks.inset(page):below(BAND)
  local sample = could_be_paper(small) * band
  if sample:mean(band) < LEAST_SHARE then
    return picture, false
  end
  local color = each(small, function(channel)
    return channel:quantile(0.5, sample)
  end)
  local apart = (small.red - color.red):abs() + (small.green - color.green):abs() + (small.blue - color.blue):abs()
  if apart:below(0.012):mean(sample) < 0.7 then
    return evenly_lit(picture, small, color, band), true
  end
  local has_own_sea = masks.blue(small):mean(band) > 0.1
  if has_own_sea or color.red < DIMMEST_FLAT or is_paint(color.red, color.green, color.blue) then
    return picture, false
  end
  return each(picture, function(channel, name)
    return (channel / color[name]):min(1)
  end), false
end

return paper
