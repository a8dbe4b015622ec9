-- Compares saved worlds in the units of the topmost one.
local found = require "spec.support.found"

local zooms = {}

local function window_of(world)
  return world.window or { 0, 0, world.width, world.height }
end

-- A function from one world's positions to another's.
function zooms.mapping(from, to)
  local a, b = window_of(from), window_of(to)
  return function(x, y)
    local top_x, top_y = a[1] + x * a[3] / from.width, a[2] + y * a[3] / from.width
    return (top_x - b[1]) * to.width / b[3], (top_y - b[2]) * to.width / b[3]
  end
end

local function is_inside(world, margin, x, y)
  return math.min(x, y, world.width - x, world.height - y) > margin
end

local function outlines_of(feature)
  return feature.rings or { feature.points }
end

local function lines_of(list, wanted)
  local lines = {}
  for _, feature in ipairs(list) do
    for _, points in ipairs((not wanted or wanted(feature)) and outlines_of(feature) or {}) do
      lines[#lines + 1] = found.line(points)
    end
  end
  return lines
end

-- How far, in `to`'s units, the points of a feature that lie on both pages are from some lines; nil if none does.
function zooms.farthest(feature, from, to, lines, margin)
  local move, most = zooms.mapping(from, to), nil
  for _, points in ipairs(outlines_of(feature)) do
    for index = 1, #points, 3 do
      local x, y = move(points[index][1], points[index][2])
      if is_inside(from, margin.from, points[index][1], points[index][2]) and is_inside(to, margin.to, x, y) then
        local least = math.huge
        for _, path in ipairs(lines) do
          least = math.min(least, (path:nearest(x, y)))
        end
        most = math.max(most or 0, least)
      end
    end
  end
  return most
end

local function namesakes(list, feature)
  return lines_of(list, function(other)
    return other.name == feature.name
  end)
end

-- All of the parent's that the child has lost or moved.
function zooms.lost(parent, child)
  local problems, move, scale = {}, zooms.mapping(parent, child), window_of(parent)[3] / parent.width
  scale = scale * child.width / child.window[3]
  for _, place in ipairs(parent.places) do
    local x, y = move(place.x, place.y)
    local is_kept = not is_inside(child, 0.1, x, y)
    for _, other in ipairs(child.places) do
      local is_same = other.id == place.id and other.name == place.name and other.secret == place.secret
      is_kept = is_kept or is_same and math.abs(other.x - x) + math.abs(other.y - y) < scale
    end
    problems[#problems + 1] = not is_kept and place.id or nil
  end
  for _, list in ipairs { "land", "lakes", "rivers", "roads", "realms" } do
    for _, feature in ipairs(parent[list]) do
      local away = zooms.farthest(feature, parent, child, namesakes(child[list], feature), { from = 3, to = 3 * scale })
      problems[#problems + 1] = away and away > 2.5 * scale and ("%s by %.1f"):format(feature.id, away / scale) or nil
    end
  end
  for _, land in ipairs(child.land) do
    local away = zooms.farthest(land, child, parent, lines_of(parent.land), { from = 3, to = 3 })
    problems[#problems + 1] = away and away > 2.5 and ("new coast by %.1f"):format(away) or nil
  end
  return problems
end

-- What one window has, where they overlap, that another lacks; and how many things were compared.
function zooms.disagreements(first, second)
  local problems, count, move = {}, 0, zooms.mapping(first, second)
  for _, list in ipairs { "places", "regions" } do
    for _, feature in ipairs(first[list]) do
      local x, y = move(feature.x, feature.y)
      if is_inside(first, 1, feature.x, feature.y) and is_inside(second, 1, x, y) then
        local is_there = false
        for _, other in ipairs(second[list]) do
          local is_same = other.id == feature.id and other.name == feature.name and other.kind == feature.kind
          is_there = is_there or is_same and math.abs(other.x - x) + math.abs(other.y - y) < 0.5
        end
        count, problems[#problems + 1] = count + 1, not is_there and feature.name or nil
      end
    end
  end
  for _, river in ipairs(first.rivers) do
    local away = zooms.farthest(river, first, second, namesakes(second.rivers, river), { from = 12, to = 12 })
    count, problems[#problems + 1] =
      count + (away and 1 or 0), away and away > 4 and ("%s by %.0f"):format(river.name, away) or nil
  end
  return problems, count
end

return zooms
