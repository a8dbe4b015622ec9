-- What the presets' parameters ask of each pass. data/scales.lua explains the values.
local fmap = require "fmap"

local USUAL_MOUNTAINS = 0.13 -- the share of the land that the usual ranges cover
local RANGES = { 470, 340, 300, 260, 220, 190, 170, 150, 130, 120, 110, 100 }

-- Ranges of about the right number and width, so that `highlands` has little to make up.
local function relief_for(share)
  local width, ranges = math.max(0.7, math.min(math.sqrt(share / USUAL_MOUNTAINS), 1.9)), {}
  local left = 900 * share / USUAL_MOUNTAINS / width
  for _, length in ipairs(RANGES) do
    if left > 60 then
      ranges[#ranges + 1], left = { length = math.min(length, left), height = 1 - #ranges * 0.03 }, left - length
    end
  end
  ranges[#ranges + 1] = { length = 130, height = 0.27 }
  return ranges, function(own)
    return own * width
  end
end

---@param wishes { shape: string?, climate: string?, mountains: number?, forests: number?, realms: integer? }
---@return table<string, table> changes to the options, by pass
return function(wishes)
  local changes = fmap.merged(wishes.climate and require("data.climates")[wishes.climate])
  local function change(pass, options)
    changes[pass] = fmap.merged(changes[pass], options)
  end
  if wishes.shape then
    local land = require("lib.land_shapes").ALL[wishes.shape].land
    change("ground_points", { shape = wishes.shape, land = land })
    change("hex_regions", { land = land })
  end
  if wishes.mountains then
    local ranges, range_width = relief_for(wishes.mountains)
    change("mountain_points", { ranges = ranges })
    change("hex_regions", { range_width = range_width })
    change("highlands", { share = wishes.mountains })
  end
  if wishes.forests then
    change("woodland", { share = wishes.forests })
  end
  if wishes.realms then
    change("settlements", { seats = wishes.realms })
    change("realms", { count = wishes.realms })
  end
  return changes
end
