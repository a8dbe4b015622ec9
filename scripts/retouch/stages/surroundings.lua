-- The endless style draws from a window's surroundings, which hold its ground and its whole lines a second time.
local fmap, grid = require "fmap", require "fmap.grid"
local lists = require "retouch.lists"

local function patched(around, world, base, key)
  local xs, ys = grid.new({ like = around[key] }):coordinates()
  xs, ys = xs + around.x, ys + around.y
  local on_page = xs:min(ys):min(world.width - xs):min(world.height - ys):above(0)
  local differs = (1 - world[key]:equals(base[key])):pick(xs, ys) * on_page
  local values = key == "biome" and world.biome:pick(xs, ys)
    or world[key]:resample { like = xs, x = around.x, y = around.y }
  return around[key]:mix(values, differs)
end

-- Without its whole, a line that was changed is drawn from its pieces on the page.
local function without_changed(wholes, pieces, olds)
  local is_changed, by_id = {}, lists.by_id(pieces)
  for _, old in ipairs(olds) do
    if (by_id[old.id] or {}).points ~= old.points then
      is_changed[old.id], is_changed[old.id:match "^(.*)%-%d+$" or old.id] = true, true
    end
  end
  return lists.where(wholes, function(whole)
    return not is_changed[whole.id]
  end)
end

return {
  needs = { "elevation", "biome", "rivers", "roads" },
  run = function(world, _, job)
    local base, around = job.base, job.base.surroundings
    if type(around) ~= "table" or not around.elevation then
      return {}
    end
    local result = fmap.merged(around)
    for _, key in ipairs { "elevation", "biome" } do
      result[key] = world[key] ~= base[key] and patched(around, world, base, key) or around[key]
    end
    for _, key in ipairs { "rivers", "roads" } do
      local kept = without_changed(around[key], world[key], base[key])
      result[key] = #kept < #around[key] and kept or around[key]
    end
    return { surroundings = result }
  end,
}
