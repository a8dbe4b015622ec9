-- The tiles that `fmap new tileset` starts from.
local line = require "fmap.line"

local PATHS =
  { grass = {}, path = { 16, -4, 16, 36 }, bend = { 16, -4, 16, 2, 20, 12, 30, 16, 36, 16 }, well = { 16, -4, 16, 16 } }

---@param sheet table
return function(sheet)
  for name, points in pairs(PATHS) do
    sheet.save("/scripts/starters/tileset/" .. name, 32, 32, function(canvas)
      canvas:fill(line.box(0, 0, 32, 32), "#8fbf5f")
      canvas:stroke(points[1] and line.curve(points) or {}, { color = "#ead9a8", width = 10 })
      for _, ring in ipairs(name == "well" and { { 9, "#8c887e" }, { 5.5, "#4f9fd0" } } or {}) do
        canvas:fill(line.ellipse(16, 16, ring[1], ring[1]), ring[2])
      end
    end)
  end
end
