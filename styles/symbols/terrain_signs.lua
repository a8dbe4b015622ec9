-- A sign for each terrain of a hexcrawl, centred on (0, 0), for a hex 30 wide.
---@private
local Pen = require "lib.pen"
local line = require "fmap.line"

local function ruled(pen, shape, width, color)
  pen.canvas:stroke(Pen.shape(shape), { color = pen.palette[color or "ink"], width = (width or 0.6) * pen.scale })
end

local function solid(pen, shape, color)
  pen:fill(Pen.closed(shape), color)
  ruled(pen, Pen.closed(shape), 0.55)
end

-- A sign made of one figure, drawn at each { x, y, scale }.
local function group(figure, ...)
  local spots = { ... }
  return function(pen)
    for _, spot in ipairs(spots) do
      pen:at({ x = spot[1], y = spot[2], scale = spot[3] }, figure)
    end
  end
end

local function peak(lit, shaded)
  return function(pen)
    local outline = { -6.5, 5, 0, -6.5, 6.5, 5 }
    pen:fill(outline, lit)
    pen:fill({ 0, -6.5, 6.5, 5, 1.8, 5, -0.2, 1.2, 1, -1.4 }, shaded)
    ruled(pen, outline, 0.75)
  end
end

local function hill(pen)
  pen:fill("0.8,-2.3! 3,-1 5,2! 2.4,2! 2,-0.4 0.8,-2.3!", "ink", 0.4)
  ruled(pen, "-5,2 -2.8,-1.2 0,-2.4 2.8,-1.2 5,2", 0.75)
end

local function broadleaf(pen)
  ruled(pen, { 0, 1, 0, 4.6 }, 0.9)
  solid(pen, "-1.9,-2.2! -1.3,-3.7 0,-4.2 1.3,-3.7 1.9,-2.2! 3.3,-1 3.1,1 0,2 -3.1,1 -3.3,-1 -1.9,-2.2!", "leaf")
end

local function conifer(pen)
  ruled(pen, { 0, 2, 0, 4.8 }, 0.9)
  solid(pen, { 0, -5, 2.1, -1, 1.1, -1, 3.1, 2.8, -3.1, 2.8, -1.1, -1, -2.1, -1 }, "pine")
end

local function palm(pen)
  ruled(pen, "-0.6,5.5 0.2,2 0,-2", 0.9)
  for _, is_mirrored in ipairs { false, true } do
    pen:at({ mirror = is_mirrored }, function()
      pen:fill("0,-2! 3,-2.6 5,0.8! 2.6,-0.9 0,-2!", "pine")
      pen:fill("0,-2! 1.4,-5 4.4,-4.6! 2,-3.5 0,-2!", "pine")
    end)
  end
end

local function tuft(pen)
  for _, blade in ipairs { { -0.9, 1.3, -1.9, -0.7 }, { 0, 1.3, 0, -1.5 }, { 0.9, 1.3, 1.9, -0.7 } } do
    ruled(pen, blade, 0.5, "leaf")
  end
end

local function bush(pen)
  ruled(pen, "-2.6,1.2! -2.3,-0.1 -1.1,-0.3! 0,-1.6 1.1,-0.3! 2.3,-0.1 2.6,1.2!", 0.55, "wood")
end

local function reeds(pen)
  for lean = -2, 2 do
    ruled(pen, { lean * 0.7, 1, lean * 1.5, -2.8 + math.abs(lean) * 0.8 }, 0.5)
  end
  ruled(pen, { -4, 1.4, 4, 1.4 }, 0.55, "sea_ink")
  ruled(pen, { -2.2, 2.8, 2.2, 2.8 }, 0.55, "sea_ink")
end

local function dune(pen)
  pen:fill("0,-1.8! 2.4,0.4 5,1.4! 0.4,1.8! 0.8,0 0,-1.8!", "wood", 0.55)
  ruled(pen, "-5.4,1.4 -2.6,0 0,-1.8! 2.4,0.4 5,1.4", 0.6, "wood")
end

local function frost(pen)
  for turn = 0, 2 do
    ruled(pen, line.new({ 0, -2.6, 0, 2.6 }):move { angle = turn * math.pi / 3 }, 0.5, "sea_ink")
  end
end

local function moss(pen)
  ruled(pen, { -2.8, 0.8, 2.8, 0.8 }, 0.5)
  for x = -1.6, 1.7, 1.6 do
    pen:fill(line.ellipse(x, -0.6, 0.42))
  end
end

local function furrows(pen)
  for step = -1.5, 1.5 do
    ruled(pen, { -6.5, step * 1.8 - 1, -0.8, step * 1.8 - 1 }, 0.55, "wood")
    ruled(pen, { 3.8 + step * 1.8, -1.5, 3.8 + step * 1.8, 4.5 }, 0.55, "wood")
  end
end

local function snag(pen)
  ruled(pen, { 0, 4, 0, 0, -0.6, -4 }, 0.75)
  ruled(pen, { -2.6, -2, -2, 0, 0, 1.4 })
  ruled(pen, { 2.4, -3.2, 1.8, -1.2, 0, 0 })
end

local function stone(pen)
  solid(pen, { -2.2, 1.2, -1.4, -0.9, 0.6, -1.5, 2.2, 1.2 }, "rock")
end

local function dot(pen)
  pen:fill(line.ellipse(0, 0, 0.65), "wood")
end

local function wave(pen)
  ruled(pen, "-5,0 -3.6,1.1 -1.7,-0.5! 0,1.1 1.7,-0.5! 3.6,1.1 5,0", 0.28, "river")
end

local function three(figure)
  return group(figure, { 0, -2.8 }, { -4.2, 2.6 }, { 4.2, 2.6 })
end

local function wood(tree)
  return group(tree, { 0, -1.8, 0.95 }, { -4.6, 1.8, 0.95 }, { 4.6, 1.8, 0.95 })
end

local hills = group(hill, { -2.8, -2.2 }, { 2.8, 3 })

-- By a terrain's name, or else by its cover.
return {
  mountain = group(peak("rock", "ink"), { 4.4, 1.4, 0.7 }, { -1.8, 0 }),
  snow = group(peak("snow", "sea_ink"), { 4.4, 1.4, 0.7 }, { -1.8, 0 }),
  hills = hills,
  hill = hills,
  bare = three(stone),
  scorched = three(stone),
  sea = wave,
  lake = wave,
  broadleaf = wood(broadleaf),
  conifer = wood(conifer),
  jungle = group(palm, { -3.4, -0.6 }, { 4, 1.6, 0.8 }),
  grass = three(tuft),
  heath = three(bush),
  marsh = group(reeds, { -3.6, -2 }, { 3.6, 2.6 }),
  desert = group(dune, { -2.4, -2 }, { 2.4, 3 }),
  ice = group(frost, { -3.2, -1.4 }, { 3.2, 2.2 }),
  tundra = three(moss),
  fields = furrows,
  ash = group(snag, { -3.2, -0.6 }, { 3.6, 1.6, 0.8 }),
  other = three(dot),
}
