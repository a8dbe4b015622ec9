-- A world's fields as game engines take them.
local grid = require "fmap.grid"
local survey = require "lib.survey"

local game_terrain = {}

local SEA_LEVEL = 0.2 -- what heightmap.lua expects

---Where on the page each sample of a picture lies.
---@param world World
---@param cols integer
---@param rows integer
---@return Grid xs
---@return Grid ys
function game_terrain.positions(world, cols, rows)
  local xs, ys = grid.new({ cols = cols, rows = rows }):coordinates()
  return xs * (world.width / cols), ys * (world.height / rows)
end

---Heights from 0 to 1, stretched over a picture.
---@param world World
---@param cols integer
---@param rows integer
---@return Grid
function game_terrain.heights(world, cols, rows)
  local elevation = world.elevation or survey.land(world) * 0.1 - 0.05
  local heights = elevation:curve { { -0.6, 0 }, { 0, SEA_LEVEL }, { 1, 1 } }
  local xs, ys = grid.new({ cols = cols, rows = rows }):coordinates()
  return heights:warp(xs * (world.width / cols - 1), ys * (world.height / rows - 1))
end

return game_terrain
