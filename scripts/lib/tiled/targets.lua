-- The terrain that each corner and edge of a grid should have. Weights that follow it make regions, not confetti.
local grid = require "fmap.grid"

local targets = { ANY = -1 }

---@class Target grids with a column and a row more than the map, each cell for the top left of one of the map's
---@field corners Grid
---@field north Grid the edge that runs right from it
---@field west Grid the edge that runs down from it

local SLOTS = { -- the grid, and the step to its cell
  { "north", 0, 0 },
  { "corners", 1, 0 },
  { "west", 1, 0 },
  { "corners", 1, 1 },
  { "north", 0, 1 },
  { "corners", 0, 1 },
  { "west", 0, 0 },
  { "corners", 0, 0 },
}
local CORNER_COST, EDGE_COST = 14, 8 -- of a wrong one, as a power of e: a rare tile that fits must beat a common one

---@class Neighbourhood what a terrain set can draw
---@field touches table<integer, table<integer, boolean>> the colours that some tile has with no third
---@field runs_on table<integer, table<integer, boolean>> for each colour, those that it can cross as a path
---@field present table<integer, boolean>

---@param tileset Tileset
---@param with_weightless boolean? counting the tiles that are never chosen
---@return Neighbourhood
function targets.neighbourhood(tileset, with_weightless)
  local touches, runs_on, present = {}, {}, {}
  for color = 0, #tileset.colors do
    touches[color], runs_on[color] = {}, {}
  end
  for _, tile in ipairs(tileset.tiles) do
    local seen, colors, slots = {}, {}, tile.slots
    for slot in pairs((with_weightless or tile.weight > 0) and tileset.used or {}) do
      if not seen[slots[slot]] and (slots[slot] > 0 or tileset.has_empty) then
        seen[slots[slot]], present[slots[slot]], colors[#colors + 1] = true, true, slots[slot]
      end
    end
    if #colors == 2 then
      touches[colors[1]][colors[2]], touches[colors[2]][colors[1]] = true, true
      for edge = 1, tileset.used[1] and 3 or 0, 2 do
        local path, ground = slots[edge], slots[(edge + 1) % 8 + 1]
        local is_thin = not tileset.used[2] or slots[edge + 1] == ground and slots[edge + 3] == ground
        if path ~= ground and slots[edge + 4] == path and is_thin then
          runs_on[path][ground] = true
        end
      end
    end
  end
  return { touches = touches, runs_on = runs_on, present = present }
end

---The colours that can be reached from one, the nearest first, and the one before each on the way.
---@param touches table
---@param from integer
---@return integer[] order
---@return table<integer, integer> parents
function targets.tree(touches, from)
  local order, parents = { from }, {}
  for _, color in ipairs(order) do
    for other in pairs(touches[color]) do
      if other ~= from and not parents[other] then
        parents[other], order[#order + 1] = color, other
      end
    end
  end
  return order, parents
end

---A grid in which each cell has the value of the one that is so many columns and rows on.
---@param field Grid
---@param dx integer
---@param dy integer
---@return Grid
function targets.shifted(field, dx, dy)
  local xs, ys = field:coordinates()
  return field:pick(xs + dx, ys + dy)
end

---A target whose edges have the colour of their two corners, where those agree.
---@param corners Grid
---@return Target
function targets.from_corners(corners)
  local function between(other)
    return corners:mix(targets.ANY, 1 - corners:equals(other))
  end
  return {
    corners = corners,
    north = between(targets.shifted(corners, 1, 0)),
    west = between(targets.shifted(corners, 0, 1)),
  }
end

---For each tile, what its weight is multiplied by in each cell.
---@param tileset Tileset
---@param target Target
---@return table<integer, Grid>
function targets.fields(tileset, target)
  local xs, ys = grid.new({ cols = target.corners.cols - 1, rows = target.corners.rows - 1 }):coordinates()
  local wanted, factors, made, fields = {}, {}, {}, {}
  for slot in pairs(tileset.used) do
    wanted[slot], factors[slot] = target[SLOTS[slot][1]]:pick(xs + SLOTS[slot][2], ys + SLOTS[slot][3]), {}
  end
  local function factor(slot, color)
    if not factors[slot][color] then
      local cost = slot % 2 == 1 and tileset.used[2] and EDGE_COST or CORNER_COST
      local wrong = 1 - wanted[slot]:equals(color) - wanted[slot]:equals(targets.ANY)
      factors[slot][color] = (wrong * -cost):exp()
    end
    return factors[slot][color]
  end
  for number, tile in ipairs(tileset.tiles) do
    local key = tile.slots and table.concat(tile.slots, " ")
    if key and not made[key] then
      for slot in pairs(tileset.used) do
        made[key] = made[key] and made[key] * factor(slot, tile.slots[slot]) or factor(slot, tile.slots[slot])
      end
    end
    fields[number] = made[key]
  end
  return fields
end

return targets
