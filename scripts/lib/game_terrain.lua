-- A world's fields as game engines take them.
local grid = require "fmap.grid"
local height_field = require "lib.height_field"

local game_terrain = {}

---Where on the page each sample of a picture lies. Users' copies of release 0.1's exporters call this.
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
  local xs, ys = grid.new({ cols = cols, rows = rows }):coordinates()
  return height_field(world):warp(xs * (world.width / cols - 1), ys * (world.height / rows - 1))
end

return game_terrain
