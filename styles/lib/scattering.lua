-- Scatters symbols by rule: one jittered sample in each square of a lattice, kept where its foot meets the conditions.
-- A square's luck comes from its place in the world, so the windows of an endless world agree.
local fmap = require "fmap"
local room = require "lib.room"
local survey = require "lib.survey"

local scattering = {}

---@class ScatterRule
---@field kind string for the report
---@field where table `cover = NAME`, and FIELD = { from, to } for elevation, rainfall, temperature, forest or shore
---@field gap number between samples
---@field chance number? that a sample is kept
---@field size number|table? a number, or { by = FIELD, { value, size }, ... }
---@field draw fun(pen: Pen, symbol: table)? on (0, 0), in a frame scaled by the size
---@field sprites Sprite[]? instead of `draw`; the size is then their width

local RULE_KEYS = { kind = true, where = true, gap = true, chance = true, size = true, draw = true, sprites = true }

local function field_named(world, name)
  local fields = { shore = survey.shore(world) }
  for _, known in ipairs { "elevation", "rainfall", "temperature", "forest" } do
    fields[known] = world[known] or world.page
  end
  return fmap.choose(fields, name, "field")
end

---1 where all of a rule's conditions hold.
---@param world World
---@param where table?
---@return Grid
function scattering.mask(world, where)
  local mask = (where or {}).shore and world.page + 1 or room.dryness(world):above(2)
  for name, wanted in pairs(where or {}) do
    local field = name ~= "cover" and field_named(world, name)
    mask = mask * (field and field:clamp(wanted[1], wanted[2]):equals(field) or survey.cover(world, wanted))
  end
  return mask
end

---A function that gives a rule's size at a spot.
---@param world World
---@param size number|table?
---@return fun(x: number, y: number): number
function scattering.sizer(world, size)
  local sizes = type(size) == "table" and field_named(world, size.by):curve(table.move(size, 1, #size, 1, {}))
  return function(x, y)
    return sizes and sizes:at(x, y) or size or 1
  end
end

---The symbols of one rule, each with a random stream of its own.
---@param map Map
---@param rule ScatterRule
---@param free Grid a mask
---@param random Random only forked
---@return table[]
function scattering.lattice(map, rule, free, random)
  for key in pairs(rule) do
    fmap.choose(RULE_KEYS, key, "scatter key")
  end
  assert(type(rule.gap) == "number" and rule.gap >= 1, "a scatter rule needs a `gap` of at least 1")
  assert(rule.draw or rule.sprites, "a scatter rule needs `draw` or `sprites`")
  local world, gap, symbols = map.world, rule.gap, {}
  local mask, size_at =
    scattering.mask(world, rule.where) * free, scattering.sizer(world, rule.size or rule.sprites and gap)
  local near, left, top = mask:distance(), survey.origin(world)
  local pitch = gap * 0.8 -- the view is from the south, so rows are closer than columns
  for row = math.floor(top / pitch), (top + world.height) // pitch do
    local by_row = random:fork(row)
    for col = math.floor(left / gap) - 1, (left + world.width) // gap do
      local x, y = (col + 0.5 + row % 2 / 2) * gap - left, (row + 0.5) * pitch - top
      local luck = near:at(x, y) < gap and by_row:fork(col)
      if luck then
        x, y = x + luck(-0.36, 0.36) * gap, y + luck(-0.36, 0.36) * pitch
        local on_page = x > 0 and y > 0 and x < world.width and y < world.height
        if on_page and luck:chance(rule.chance or 1) and mask:at(x, y) > 0.5 then
          local size = size_at(x, y) * luck(0.85, 1.15)
          symbols[#symbols + 1] =
            { kind = rule.kind or "symbol", x = x, y = y, size = size, rule = rule, random = luck }
          symbols[#symbols].sprite = rule.sprites and luck:pick(rule.sprites)
        end
      end
    end
  end
  return symbols
end

return scattering
