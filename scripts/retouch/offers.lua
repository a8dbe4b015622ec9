-- The edits that a world can take, and that would show on it.
local fmap, private = require "fmap", require "fmap.private"

local offers = {}

offers.FIXED = { land = true, realms = true, provinces = true, peoples = true, bridges = true }
offers.GROUND = { land = true, regions = true, peoples = true }

local ON_GROUND = "sea land mountains hills forest marsh desert plains eraser river road border"
local PLACES = { "city", "town", "village", "hamlet", "castle", "tower", "ruin", "mill", "ford" }

---Whether a world has heights, and so can be painted on.
---@param world World
---@return boolean
function offers.has_ground(world)
  return world.elevation ~= nil
end

-- A kind has the form of its first feature. Of one that has none yet, only its look can tell.
local function own_kinds(world)
  local forms, kinds, declared = {}, {}, world.feature_kinds or {}
  for _, found in ipairs(next(declared) and fmap.features(world) or {}) do
    forms[found.about.kind] = forms[found.about.kind] or found.form
  end
  for kind, list in pairs(private.kinds(world)) do
    if list.own or ((declared[list.name] or {}).kinds or {})[kind] then
      local look = fmap.merged(list.look, (list.kinds[kind] or {}).look)
      local guess = look.dash and not (look.shape or look.size) and "line" or "point"
      kinds[#kinds + 1] = { kind = kind, form = forms[kind] or guess }
    end
  end
  return kinds
end

---@param world World
---@return { tools: string[], kinds: { kind: string, form: string }[], fixed: table, ground: table }
function offers.of(world)
  local tools, kinds, is_listed = {}, {}, {}
  local is_tiled = world.stepped or world.tiling and not offers.has_ground(world) -- its style draws only the tiles
  local is_country = offers.has_ground(world) and not is_tiled
  for tool in (is_country and ON_GROUND or ""):gmatch "%S+" do
    tools[#tools + 1] = tool
  end
  for _, kind in ipairs(is_tiled and {} or PLACES) do
    kinds[#kinds + 1], is_listed[kind] = { kind = kind, form = "point" }, true
  end
  kinds[#kinds + 1] = is_country and { kind = "lake", form = "area" } or nil
  for _, own in ipairs(own_kinds(world)) do
    kinds[#kinds + 1] = not is_listed[own.kind] and own or nil
  end
  tools[#tools + 1] = "journey"
  tools[#tools + 1] = kinds[1] and "place" or nil
  tools[#tools + 1] = not (is_tiled or world.surroundings) and "label" or nil -- nor does the endless style
  return { tools = tools, kinds = kinds, fixed = fmap.merged(offers.FIXED), ground = fmap.merged(offers.GROUND) }
end

return offers
