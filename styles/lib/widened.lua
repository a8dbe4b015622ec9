-- Lets a layer draw on a page that reaches past an endless window, and whose cells are fixed to the world. What
-- straddles an edge is then the same in the window beyond it.
local fmap, grid, private = require "fmap", require "fmap.grid", require "fmap.private"
local clip = require "lib.clip"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

-- Undoes the rounding of a saved world, which differs from window to window.
local function snapped(position)
  return math.floor(position * 4 + 0.5) / 4
end

local function moved(feature, around)
  local copy, shift = fmap.merged(feature), { x = -around.x, y = -around.y }
  copy.points, copy.beside = copy.points and copy.points:move(shift), copy.beside and copy.beside:move(shift)
  if copy.x then
    copy.x, copy.y, copy.rank = snapped(copy.x + shift.x), snapped(copy.y + shift.y), nil
  end
  if copy.label then
    copy.label = { copy.label[1] + shift.x, copy.label[2] + shift.y }
  end
  return copy
end

local function spots_of(world, list)
  local spots = {}
  for _, source in ipairs { world[list], world.surroundings[list] } do
    for _, spot in ipairs(source) do
      spots[#spots + 1] = moved(spot, world.surroundings)
    end
  end
  return spots
end

local function shows(path, world)
  return clip.line(path, clip.box(world, 0))[1] ~= nil
end

-- Each whole line stands in for its pieces on the page, which say what it is called and whether it is still there.
local function lines_of(world, list)
  local around, lines, wholes, pieces = world.surroundings, {}, {}, {}
  for _, whole in ipairs(around[list]) do
    wholes[whole.id] = whole
  end
  for _, piece in ipairs(world[list]) do
    pieces[piece.id] = piece
    if not (wholes[piece.id] or wholes[tostring(piece.id):match "^(.*)%-%d+$"]) then
      lines[#lines + 1] = moved(piece, around)
    end
  end
  for _, whole in ipairs(around[list]) do
    if pieces[whole.id] or not shows(whole.points, world) then
      local piece = pieces[whole.id] or whole
      local naming = { label = piece.label or nil, lettering = piece.lettering, given = piece.given }
      lines[#lines + 1] = moved(fmap.merged(whole, naming), around)
      lines[#lines].name = piece.name
    end
  end
  return lines
end

local function wide_world(world)
  local around = world.surroundings
  local page = grid.new { like = around.elevation }
  local wide = fmap.merged(world, { page = page, width = page.cols * page.cell, height = page.rows * page.cell })
  local x, y = survey.origin(world)
  local col, row = (x + around.x) / page.cell, (y + around.y) / page.cell
  wide.window = { col = math.floor(col + 0.5), row = math.floor(row + 0.5), cols = page.cols, rows = page.rows }
  wide.elevation, wide.biome = around.elevation, around.biome:mix(1, around.elevation:below(0))
  wide.land, wide.lakes, wide.forest = shapes.areas(wide.elevation, 0), {}, survey.wooded(wide)
  for index, lake in ipairs(world.lakes) do
    wide.lakes[index] = { rings = {} }
    for number, ring in ipairs(lake.rings) do
      wide.lakes[index].rings[number] = ring:move { x = -around.x, y = -around.y }
    end
  end
  wide.rivers, wide.roads = lines_of(world, "rivers"), lines_of(world, "roads")
  wide.places, wide.bridges = spots_of(world, "places"), spots_of(world, "bridges")
  wide.fineness = 1 -- so that symbols keep their size, however many this window has
  return wide
end

local made = setmetatable({}, { __mode = "k" })

-- A script that reshapes the window afterwards is drawn as it left it.
local function has_surroundings(world)
  local around = world.surroundings
  if not (around and world.window and world.window.col and world.elevation) then
    return false
  end
  local original = around.elevation:resample { like = world.page, x = -around.x, y = -around.y }
  return (original - world.elevation):abs():peak() < 0.02
end

local function wide_map(map)
  if not made[map.layout] then
    local world = has_surroundings(map.world) and wide_world(map.world)
    made[map.layout] = world and { world = world, layout = getmetatable(map.layout).new(world.page) } or {}
  end
  return fmap.merged(map, made[map.layout])
end

-- The page's own record gets what shows on it.
local function report(map, wide, symbols, labels)
  local world, around = map.world, map.world.surroundings
  for index = symbols + 1, #wide.layout.symbols do
    local symbol = wide.layout.symbols[index]
    local x, y = symbol.x + around.x, symbol.y + around.y
    if x >= 0 and y >= 0 and x < world.width and y < world.height then
      map.layout:add_symbol(fmap.merged(symbol, { x = x, y = y }))
    end
  end
  for index = labels + 1, #wide.layout.labels do
    local label, is_seen = fmap.merged(wide.layout.labels[index], { boxes = {} }), false
    for letter, box in ipairs(wide.layout.labels[index].boxes) do
      label.boxes[letter] = box:move { x = around.x, y = around.y }
      is_seen = is_seen or shows(label.boxes[letter], world)
    end
    local wide_pose = label.pose
    label.pose = wide_pose
      and function()
        local pose = wide_pose()
        return fmap.merged(pose, { x = pose.x + around.x, y = pose.y + around.y })
      end
    map.layout.labels[#map.layout.labels + 1] = is_seen and label or nil
  end
end

---@param handle StepHandle a layer
---@return StepHandle
return function(handle)
  local layer = private.layer_behind(handle)
  local function place(map)
    local wide = wide_map(map)
    if wide.world == map.world then
      return layer.place(map)
    end
    local symbols, labels, around = #wide.layout.symbols, #wide.layout.labels, map.world.surroundings
    wide.layout:claim_mask(map.layout.taken:resample { like = wide.world.page, x = around.x, y = around.y })
    local plan = layer.place(wide)
    report(map, wide, symbols, labels)
    return plan
  end
  local function paint(map, plan)
    local wide = wide_map(map)
    local corner = wide.world ~= map.world and map.world.surroundings or {}
    map.canvas:push { x = corner.x, y = corner.y }
    layer.paint(wide, plan)
    map.canvas:pop()
  end
  local definition = { name = layer.name, priority = layer.priority, options = layer.options, legend = layer.legend }
  return fmap.layer(fmap.merged(definition, { place = layer.place and place, paint = paint }))
end
