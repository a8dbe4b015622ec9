-- Traces the rings round groups of cells. Neighbours share every point of their border.
local line = require "fmap.line"

local outlines = {}

local ROUNDS = 2

---@class CellBorders
---@field edges integer[][] each one's corners, the cell on its right, and the one on its left if there is one
---@field x number[] by corner
---@field y number[]

local function links_along(edges, owners)
  local links = {}
  for _, edge in ipairs(edges) do
    if edge[4] and owners[edge[3]] ~= owners[edge[4]] then
      for side = 1, 2 do
        links[edge[side]] = links[edge[side]] or {}
        table.insert(links[edge[side]], edge[3 - side])
      end
    end
  end
  return links
end

-- A corner is drawn toward the two beside it on the greatest border that it lies on. Where three meet, it stays.
local function eased(positions, levels)
  local moved = {}
  for corner, position in ipairs(positions) do
    local beside = levels[1][corner] or levels[2][corner]
    if beside and #beside == 2 then
      position = position / 2 + (positions[beside[1]] + positions[beside[2]]) / 4
    end
    moved[corner] = position
  end
  return moved
end

---The edges between groups, with their zigzags eased.
---@param diagram Diagram
---@param greater integer[] each cell's group
---@param lesser integer[] and its group within that
---@return CellBorders
function outlines.borders(diagram, greater, lesser)
  local _, corners, all = diagram:graphs()
  local borders = { edges = {}, x = {}, y = {} }
  for number = 1, #all do
    local from, to, right, left = all:get(number)
    if greater[right] ~= greater[left] or lesser[right] ~= lesser[left] then
      borders.edges[#borders.edges + 1] = { from, to, right, left }
    end
  end
  for corner, x, y in corners:points():each() do
    borders.x[corner], borders.y[corner] = x, y
  end
  local levels = { links_along(borders.edges, greater), links_along(borders.edges, lesser) }
  for _ = 1, ROUNDS do
    borders.x, borders.y = eased(borders.x, levels), eased(borders.y, levels)
  end
  return borders
end

local function traced(borders, steps)
  local onward, rings = {}, {}
  for _, step in ipairs(steps) do
    onward[step[1]] = onward[step[1]] or {}
    table.insert(onward[step[1]], step[2])
  end
  for _, step in ipairs(steps) do
    local corner, points = step[1], {}
    while corner do
      points[#points + 1] = { borders.x[corner], borders.y[corner] }
      corner = onward[corner] and table.remove(onward[corner])
    end
    if #points > 3 then
      rings[#rings + 1] = line.new(points):round()
    end
  end
  return rings
end

-- Each outline, from the largest, and then its holes.
local function nested(rings)
  table.sort(rings, function(a, b)
    return a:area() > b:area()
  end)
  local ordered, holder = {}, {}
  for _, hole in ipairs(rings) do
    for _, outer in ipairs(hole:area() < 0 and rings or {}) do
      if outer:area() > -hole:area() and outer:contains(hole:get(1)) then
        holder[hole] = outer
      end
    end
  end
  for _, outer in ipairs(rings) do
    ordered[#ordered + 1] = outer:area() > 0 and outer or nil
    for _, hole in ipairs(rings) do
      ordered[#ordered + 1] = holder[hole] == outer and hole or nil
    end
  end
  return ordered
end

---@param borders CellBorders
---@param owners integer[] one of the two lists that made them
---@return table<integer, Line[]> by group, for each but 0
function outlines.rings(borders, owners)
  local steps, rings = {}, {}
  local function add(owner, from, to)
    if owner and owner > 0 then
      steps[owner] = steps[owner] or {}
      table.insert(steps[owner], { from, to })
    end
  end
  for _, edge in ipairs(borders.edges) do
    local right, left = owners[edge[3]], owners[edge[4]]
    if right ~= left then
      add(right, edge[1], edge[2])
      add(left, edge[2], edge[1])
    end
  end
  for owner, own in pairs(steps) do
    local found = nested(traced(borders, own))
    rings[owner] = found[1] and found
  end
  return rings
end

return outlines
