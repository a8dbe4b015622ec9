-- What a description says of land and sea before there is any ground, so that ground can be invented to suit it.
local compass = require "lib.description.compass"
local grid = require "fmap.grid"
local kinds = require "lib.description.kinds"
local outlines = require "lib.description.outlines"

local NEAR = 150

local function mask_of(world, entry, layout)
  local xs, ys = layout:coordinates()
  if entry.rings then
    return layout:copy():fill(entry.rings)
  elseif entry.x then
    return layout:copy():stamp({ entry.x, entry.y }, 60)
  elseif entry.at then
    return compass.outside(world, entry.at, xs, ys, entry.kind == "sea" and 0.2 or 0.33):below(0.01)
  end
end

---@param world World
---@param cell number
---@return { heights: Grid?, agreement: (fun(sea: Grid): number)? } the first for land that has outlines
return function(world, cell)
  local layout, drawn, wishes = grid.new { like = world.page, cell = cell }, {}, {}
  for _, entry in ipairs(kinds.only(world.description.entries, "land", "sea")) do
    local mask = mask_of(world, entry, layout)
    drawn[#drawn + 1] = entry.kind == "land" and entry.rings and entry or nil
    wishes[#wishes + 1] = mask and mask:peak() > 0 and { mask = mask, is_sea = entry.kind == "sea" } or nil
  end
  local near = layout:copy()
  for _, wish in ipairs(wishes) do
    near = wish.is_sea and near:max(wish.mask:distance():below(NEAR)) or near
  end
  local function agreement(sea) -- a sea that was not asked for counts against it
    local least = near:peak() > 0 and 0.15 + 0.85 * (near:mean(sea) or 0) or 1
    for _, wish in ipairs(wishes) do
      least = math.min(least, (wish.is_sea and sea or 1 - sea):mean(wish.mask))
    end
    return least
  end
  if drawn[1] then
    return { heights = (outlines.depth(world, drawn, layout) / 40):clamp(-1, 1) }
  end
  return { agreement = wishes[1] and agreement or nil }
end
