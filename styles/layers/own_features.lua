-- The features that a script declared, each by its look. A layer that is named after a list draws that list instead.
local Pen = require "lib.pen"
local entries = require "lib.legend_entries"
local fmap, line = require "fmap", require "fmap.line"
local looks = require "lib.looks"
local steady = require "lib.steady"

local FORMS = { "area", "line", "point" } -- from the bottom up

local function changes_for(map, about)
  local changes = fmap.merged(map.options.kinds[about.type], map.options.kinds[about.kind])
  looks.check(changes)
  return changes
end

local function is_for_here(map, about, list)
  if about.own then
    return about.declared and not map.authored[list]
  end
  return about.look and not map.hidden[about.layer or list]
end

local function is_seen(map, found)
  local world = map.world
  local inset = math.min(found.x, found.y, world.width - found.x, world.height - found.y)
  if found.form ~= "point" or inset > map.layout.margin then
    return true
  elseif not world.zoom then
    local where = inset > 0 and "under the frame"
      or ("off the page, which is %g by %g"):format(world.width, world.height)
    fmap.warn(('"%s" at %.0f, %.0f is %s'):format(found.feature.name or found.about.kind, found.x, found.y, where))
  end
  return false
end

local function chosen(map)
  local list = {}
  for _, found in ipairs(fmap.features(map.world)) do
    if is_for_here(map, found.about, found.list) then
      found.look = looks.of(found, changes_for(map, found.about))
      if is_seen(map, found) then
        list[#list + 1] = found
      end
    end
  end
  return list
end

local function claim(layout, found)
  local size = found.look.size
  if found.form == "line" then
    layout:cross(found.points:resample(2), found.look.width / 2 + 1.5, 55)
  elseif found.form == "point" then
    layout:claim({ found.x, found.y }, size * 1.3 + 1.5)
    local symbol = { kind = found.about.kind, x = found.x, y = found.y, feature = found.feature }
    symbol.width, symbol.height, symbol.centred = size * 2.4, size * 2.4, true
    layout:add_symbol(symbol)
  end
end

-- A style that shows the page turned or shrunk leaves a function that says where a spot has gone.
local function projected(path, project)
  if not project then
    return path
  end
  local points = {}
  for index, x, y in path:resample(4):each() do
    points[index] = { project(x, y) }
  end
  return line.new(points)
end

local function draw(map, pen, found, unlettered)
  local project, x, y = map.layout.kept.projection, found.x, found.y
  steady.reseed(map, pen, x, y)
  if found.form == "line" then
    looks.line(pen, found.look, projected(found.points, project), unlettered)
  elseif found.form == "area" then
    local rings = {}
    for index, ring in ipairs(found.rings) do
      rings[index] = projected(ring, project)
    end
    looks.area(pen, found.look, rings, unlettered)
  else
    if project then
      x, y = project(x, y)
    end
    pen:at({ x = x, y = y }, looks.point, found.look, found.feature)
  end
end

local function sample(pen, found)
  local look = found.look
  if found.form == "line" then
    looks.line(pen, look, line.new { -7, 0, 7, 0 })
  elseif found.form == "area" then
    looks.area(pen, look, { line.box(-5.5, -3.2, 11, 6.4) })
  else
    pen:at({ scale = math.min(1, 6 / look.size) }, looks.point, look, found.feature)
  end
end

return fmap.layer {
  name = "own_features",
  priority = 85,
  options = { kinds = {} }, -- by kind, changes to its look; a point's may have `draw(pen, feature)`
  place = function(map)
    looks.warn_of_slips(map)
    local list = chosen(map)
    for _, found in ipairs(list) do
      claim(map.layout, found)
    end
    return list
  end,
  paint = function(map, list)
    if not list[1] then
      return
    end
    local pen, unlettered = Pen.new(map), 1 - map.layout.lettering
    for _, form in ipairs(FORMS) do
      for _, found in ipairs(list) do
        if found.form == form then
          draw(map, pen, found, unlettered)
        end
      end
    end
  end,
  legend = function(map)
    local list, seen = {}, {}
    for _, found in ipairs(chosen(map)) do
      local name = entries.name_of(found.about)
      if name and not seen[name] then
        local function draw_sample(pen)
          sample(pen, found)
        end
        local height = found.form == "point" and math.min(found.look.size, 6) * 2.2 or nil
        seen[name], list[#list + 1] = true, { name = name, draw = draw_sample, height = height }
      end
    end
    return list
  end,
}
