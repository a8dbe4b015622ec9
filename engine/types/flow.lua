---@meta fmap.flow
-- What moves across square grids. A cost is per map unit, and one that is not positive and finite bars its cell.

---@class fmap.flow
---Where each cell drains. The outlets are the set cells of `sinks`, and the grid's edge.
---@field drain fun(heights: Grid, sinks?: Grid): Drainage
---The cheapest way and its cost, or nil.
---@field route fun(costs: Grid, x1: number, y1: number, x2: number, y2: number): Line?, number
---The cost from the nearest source, and that source's number, or 0.
---@field cheapest fun(costs: Grid, sources: Points): Grid, Grid
---The line that follows a vector field from a position.
---@field streamline fun(along_x: Grid, along_y: Grid, x: number, y: number, length: number, step?: number): Line
---Such lines, about `gap` apart, that fill a mask.
---@field streamlines fun(along_x: Grid, along_y: Grid, within: Grid, gap: number): Line[]
---The load, from 0 to 1, on a wind that blows toward `angle`, and gains and loses so much in each map unit.
---@field carry fun(options: { gain: Grid, loss: Grid, angle?: number, start?: number }): Grid

---@class Drainage
---The heights, with every hollow filled to its brim.
---@field filled fun(self: Drainage): Grid
---Each cell's rain, and all that drains through it.
---@field accumulate fun(self: Drainage, rain: Grid): Grid
---The line from a position to its outlet.
---@field downslope fun(self: Drainage, x: number, y: number): Line
---The streams that carry at least so much, the largest first, each with the one that it joins.
---@field courses fun(self: Drainage, amounts: Grid, least: number): { points: Line, joins?: table }[]

local flow ---@type fmap.flow
return flow
