-- Meridians and parallels, lettered in a ruled margin.
local fmap, line = require "fmap", require "fmap.line"

return fmap.layer {
  name = "border",
  priority = 100,
  options = { margin = 26, gap = 125 },
  place = function(map)
    map.layout.margin = math.min(map.options.margin, math.min(map.world.width, map.world.height) / 9)
    map.layout.square_gap = map.options.gap -- an atlas then uses these squares
  end,
  paint = function(map)
    local canvas, palette, margin = map.canvas, map.palette, map.layout.margin
    local sides = { map.world.width, map.world.height }
    local function frame(inset)
      return line.box(inset, inset, sides[1] - 2 * inset, sides[2] - 2 * inset)
    end
    canvas:fill({ frame(-10), frame(margin):reverse() }, palette.paper)
    local free = map.layout.taken:below(1)
    for axis, length in ipairs(map.shown.index and {} or sides) do
      local function at(along, across)
        return axis == 1 and { along, across } or { across, along }
      end
      local count, far = math.max(1, (length - 2 * margin) // map.options.gap), sides[3 - axis]
      local step = (length - 2 * margin) / count
      for index = 0, count * 5 - 1 do
        local along = margin + index * step / 5
        local rule = index % 5 == 0 and index > 0 and line.new { at(along, margin), at(along, far - margin) }
        canvas:stroke(
          rule and rule:resample(1):where(free) or {},
          { color = palette.sea_ink, alpha = 0.3, width = 0.3 }
        )
        for _, edge in ipairs(index % 2 == 0 and { margin - 1.2, far - margin + 1.2 } or {}) do
          canvas:stroke({ at(along, edge), at(along + step / 5, edge) }, { color = palette.ink, width = 1 })
        end
        for _, edge in ipairs(index % 5 == 2 and { margin * 0.68, far - margin * 0.68 } or {}) do
          local x, y = table.unpack(at(along + step / 10, edge))
          local name = axis == 1 and string.char(65 + index // 5 % 26) or ("%d"):format(index // 5 + 1)
          canvas:text(map.text(name, { size = margin * 0.3 }), { x - 1, y, x + 1, y }, palette.ink)
        end
      end
    end
    canvas:stroke({ frame(margin), frame(margin - 2.4) }, { color = palette.ink, width = 0.4 })
    canvas:stroke(frame(margin * 0.42), { color = palette.ink, width = 1.2 })
  end,
}
