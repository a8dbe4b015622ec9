-- A target that a terrain set can draw, as near as may be to what a world has.
local fmap = require "fmap"
local targets = require "lib.tiled.targets"

local function grown(mask)
  return mask:distance():below(1.5)
end

-- Two terrains that no tile has together get a strip of one that touches both. It is taken from the lesser.
local function separated(corners, around, ground, ranks)
  local order, parents = targets.tree(around.touches, ground)
  local masks, children, result = {}, {}, corners * 0 + ground
  for index = #order, 2, -1 do
    local color, parent = order[index], parents[order[index]]
    masks[color] = corners:equals(color)
    for _, child in ipairs(children[color] or {}) do
      masks[color], ranks[color] = masks[color]:max(grown(masks[child])), math.max(ranks[color] or 0, ranks[child] or 0)
    end
    children[parent] = children[parent] or {}
    table.insert(children[parent], color)
  end
  for _, parent in ipairs(order) do
    local room, list = 1 - grown(1 - result:equals(parent)), children[parent] or {}
    table.sort(list, function(a, b)
      return (ranks[a] or 0) * 256 + a > (ranks[b] or 0) * 256 + b
    end)
    for _, color in ipairs(list) do
      local mask = masks[color] * room
      result, room = result:mix(color, mask), room * (1 - grown(mask))
    end
  end
  return result
end

local function is_thin(tileset, around, thing, color)
  return thing.north and tileset.used[1] and (not tileset.used[2] or next(around.runs_on[color]) ~= nil)
end

---@param tileset Tileset
---@param ground integer the colour of all else
---@param painted { thing: Thing, color: integer }[] from the ground up
---@param open Grid the corners that may be other than ground
---@return Target
return function(tileset, ground, painted, open)
  local around, corners, ranks = targets.neighbourhood(tileset), open * 0 + ground, {}
  local _, parents = targets.tree(around.touches, ground)
  for rank, item in ipairs(painted) do
    if not parents[item.color] then
      local notice = '%s: no tiles lead from "%s" to "%s", so that is left out'
      fmap.warn(notice:format(tileset.path, tileset.colors[ground].name, tileset.colors[item.color].name))
    elseif not is_thin(tileset, around, item.thing, item.color) then
      corners, ranks[item.color] = corners:mix(item.color, item.thing.corners * open), rank
    end
  end
  local target = targets.from_corners(separated(corners, around, ground, ranks))
  for _, item in ipairs(painted) do
    if is_thin(tileset, around, item.thing, item.color) then
      target.north, target.west =
        target.north:mix(item.color, item.thing.north), target.west:mix(item.color, item.thing.west)
    end
  end
  return target
end
