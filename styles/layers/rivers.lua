-- Rivers: a single line while they are young, then two banks with water between, open at the mouth.
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"
local water = require "lib.water"

-- The line carried on past each end that opens into a lake or the sea, to wash away the shore's ink there.
local function opened(river, shore, widths)
  local points, length = river.points, river.points:length()
  local before, after = {}, {}
  if river.ends == "sea" or river.ends == "lake" then
    local x, y = points:at(length)
    local back_x, back_y = points:at(length - 2.5)
    after = { x + (x - back_x) * 0.55, y + (y - back_y) * 0.55 }
    widths[#widths + 1] = widths[#widths] * 1.35
  end
  if shore:at(points:get(1)) < 1 then
    local x, y = points:get(1)
    local on_x, on_y = points:at(2.5)
    before = { x + (x - on_x) * 0.55, y + (y - on_y) * 0.55 }
    table.insert(widths, 1, widths[1] * 1.35)
  end
  return line.join(before, points, after)
end

return fmap.layer {
  name = "rivers",
  options = {
    bank = 0.5, -- the width of each bank's line
    opens_at = 1.05, -- rivers wider than this show their water
    water = false, -- a palette key for it; the sea's own wash by default
    ink = 0.55, -- from the usual ink at 0 to the sea's at 1
  },
  paint = function(map)
    local options, canvas, world = map.options, map.canvas, map.world
    local ink = water.between(map.palette.ink, map.palette.sea_ink, options.ink)
    if not options.water then -- a stream too thin to show the wash must still be of its colour
      ink = water.between(map.palette.ink, map.palette.river, math.min(1, options.ink * 1.8))
    end
    local channels = {}
    if world.fineness then -- on a crowded map, names must cross rivers
      canvas:clip((1 - map.layout.lettering):contours(0.3))
    end
    for index, river in ipairs(world.rivers) do
      local outer, inner = {}, {}
      for point, width in ipairs(river.widths) do
        inner[point] = math.max(0, math.min((width - options.opens_at) * 2.2, width * 0.8))
        outer[point] = inner[point] + math.min(width, 2 * options.bank)
      end
      canvas:stroke(river.points, { color = ink, pressure = outer })
      channels[index] = { points = opened(river, survey.shore(world), inner), widths = inner }
    end
    for _, channel in ipairs(channels) do
      canvas:stroke(
        channel.points,
        { color = options.water and map.palette[options.water] or water.paint(map), pressure = channel.widths }
      )
    end
    if world.fineness then
      canvas:pop()
    end
  end,
}
