-- Symbols scattered by a table of rules (lib/scattering.lua), drawn whole from the top of the page down.
local fmap, grid = require "fmap", require "fmap.grid"
local Pen = require "lib.pen"
local plants = require "symbols.plants"
local relief = require "symbols.relief"
local room = require "lib.room"
local scattering = require "lib.scattering"
local sprites = require "lib.sprites"
local trees = require "symbols.trees"

-- Relief and plants are drawn in map units, so that their detail grows with their size.
local function unscaled(draw)
  return function(pen, symbol)
    pen:at({ scale = 1 / symbol.size }, draw, symbol.size)
  end
end

local function lone(draw)
  return function(pen)
    draw(pen, { in_front = true, on_rim = true })
  end
end

local function peaks(kind, from, to, gap, size)
  local sizes = { by = "elevation", { from, size }, { to, size * 1.35 } }
  return { kind = kind, where = { elevation = { from, to } }, gap = gap, size = sizes, draw = unscaled(relief[kind]) }
end

local function legend_entry(map, rule, x, y)
  local size = scattering.sizer(map.world, rule.size or rule.sprites and rule.gap)(x, y)
  local symbol = { kind = rule.kind, x = x, y = y, size = size, rule = rule, sprite = rule.sprites and rule.sprites[1] }
  local function draw(pen)
    local frame = { y = size > 2 and 4.5 or 1.5, scale = math.min(size, rule.sprites and 10 or 7) }
    pen:at(frame, rule.sprites and sprites.draw or rule.draw, fmap.merged(symbol, { random = pen.random }))
  end
  return { name = rule.kind, draw = draw, height = 10, symbol = rule.kind }
end

return fmap.layer {
  name = "assets",
  priority = 25,
  options = {
    rules = {
      peaks("whitecap", 0.72, 1, 34, 20),
      peaks("mountain", 0.36, 0.72, 20, 11),
      peaks("hill", 0.22, 0.36, 14, 6),
      { kind = "tree", where = { cover = "broadleaf" }, gap = 6.4, size = 3.9, draw = lone(trees.broadleaf) },
      { kind = "tree", where = { cover = "jungle" }, gap = 6.4, size = 4.2, draw = lone(trees.broadleaf) },
      { kind = "tree", where = { cover = "conifer" }, gap = 6, size = 3.9, draw = lone(trees.conifer) },
      { kind = "tuft", where = { cover = "grass" }, gap = 20, chance = 0.3, draw = plants.tuft },
      { kind = "reeds", where = { cover = "marsh" }, gap = 10, draw = plants.reeds },
      { kind = "dune", where = { cover = "desert" }, gap = 18, draw = plants.dune },
    },
  },
  place = function(map)
    local symbols, clear = {}, map.layout:clearance()
    local zones = grid.new { like = clear, cell = 1 }
    for number, rule in ipairs(map.options.rules) do
      local reach = math.max(math.min((tonumber(rule.gap) or 0) * 0.6, 20), 4)
      local free = clear:min(clear:resample { y = -reach }):above(reach) * room.in_frame(map)
      for _, symbol in ipairs(scattering.lattice(map, rule, free, map.random:fork(number))) do
        if not symbol.sprite or sprites.claim(zones, symbol) then
          symbols[#symbols + 1] = map.layout:add_symbol(symbol)
        end
      end
    end
    return room.back_to_front(symbols)
  end,
  paint = function(map, symbols)
    local pen = Pen.new(map)
    for _, symbol in ipairs(symbols) do
      pen.random = symbol.random
      map.canvas:reseed(symbol.random)
      pen:at(
        { x = symbol.x, y = symbol.y, scale = symbol.size },
        symbol.sprite and sprites.draw or symbol.rule.draw,
        symbol
      )
    end
  end,
  legend = function(map)
    local list, seen = {}, {}
    for _, rule in ipairs(map.options.rules) do
      local mask = rule.kind and not seen[rule.kind] and scattering.mask(map.world, rule.where)
      if mask and mask:peak() > 0 then
        seen[rule.kind], list[#list + 1] = true, legend_entry(map, rule, select(2, mask:peak()))
      end
    end
    return list
  end,
}
