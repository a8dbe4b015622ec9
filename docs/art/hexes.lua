-- The hex masks: a full tile for each terrain, and five for each border with land.
local line = require "fmap.line"

local WIDTH, HEIGHT = 52, 60

local function corner(number, reach)
  local angle = (number - 0.5) * math.pi / 3
  return { WIDTH / 2 + math.cos(angle) * reach * HEIGHT / 2, HEIGHT / 2 + math.sin(angle) * reach * HEIGHT / 2 }
end

-- The border runs from corner to corner, and leaves each toward the middle so that neighbours join smoothly.
local function patch(edges)
  local outside = {}
  for number = 0, edges do
    outside[#outside + 1] = corner(number, 1.4)
  end
  local bulge = corner(edges / 2, ({ 0.42, 0.26, 0, -0.26, -0.42 })[edges])
  local border = line.curve { corner(edges, 1), corner(edges, 0.7), bulge, corner(0, 0.7), corner(0, 1) }
  return line.join(outside, border)
end

---@param sheet table
return function(sheet)
  local terrains, outline = dofile("tilesets/hexes/rules.lua").terrains, {}
  for number = 1, 6 do
    outline[number] = corner(number, 1.03)
  end
  for name, terrain in pairs(terrains) do
    for edges = name == "land" and 6 or 1, 6 do
      sheet.save("hexes/" .. name .. (edges < 6 and "_" .. edges or ""), WIDTH, HEIGHT, function(canvas)
        canvas:clip(outline)
        canvas:fill(outline, edges == 6 and terrain.color or terrains.land.color)
        canvas:fill(edges < 6 and patch(edges) or {}, terrain.color)
      end)
    end
  end
end
