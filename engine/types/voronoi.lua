---@meta fmap.voronoi
-- Voronoi cells and their graphs. Cells count from 1, and a value for each cell or corner is a grid of one row.

---@class fmap.voronoi
---`bounds` is `{ x0, y0, x1, y1 }`. Each of `relax` rounds moves the points to their cells' centroids.
---@field new fun(options: { points: Line|number[][], bounds: number[], relax?: integer }): Diagram

---`#diagram` counts its cells: one for each point, in the order given.
---@class Diagram
---@operator len: integer
---A cell's corners, clockwise and clipped; none for a repeated point.
---@field polygon fun(self: Diagram, cell: integer): number[][]
---The cells that share a side with it.
---@field neighbors fun(self: Diagram, cell: integer): integer[]
---The Delaunay triangles, as three cells each.
---@field triangles fun(self: Diagram): integer[][]
---The points, after any relaxation.
---@field points fun(self: Diagram): Line
---Each cell's area.
---@field areas fun(self: Diagram): Grid
---The cell of the nearest point.
---@field cell_at fun(self: Diagram, x: number, y: number): integer?
---A grid of cells' numbers, whose `lookup` turns values by cell into a field.
---@field field fun(self: Diagram, layout: GridLayout): Grid
---The graph of centres, the graph of corners, and the edges.
---@field graphs fun(self: Diagram): Graph, Graph, Edges

---@class Graph
---@operator len: integer
---Every node's position.
---@field points fun(self: Graph): Line
---Each node's x, and each node's y.
---@field positions fun(self: Graph): Grid, Grid
---The nodes that an edge joins it to.
---@field neighbors fun(self: Graph, node: integer): integer[]
---A centre's corners, clockwise; or a corner's centres.
---@field touching fun(self: Graph, node: integer): integer[]
---For each node, the mean over its neighbours.
---@field mean_around fun(self: Graph, values: Grid): Grid
---For each node, the mean over the other graph's nodes that it touches.
---@field mean_touching fun(self: Graph, values: Grid): Grid
---The cost from the nearest set node, or infinity. A step costs the lesser of its ends' costs, or 1.
---@field cheapest fun(self: Graph, options: { from: Grid, costs?: Grid, within?: Grid }): Grid
---The values, each raised to at least `factor` times each neighbour's.
---@field spread fun(self: Graph, values: Grid, factor: number): Grid
---Each node's lowest neighbour, or its own number if none is lower.
---@field downslope fun(self: Graph, heights: Grid): Grid

---@class Edges
---@operator len: integer
---Its two corners, the centre on its right, and the one on its left unless it lies on the bounds.
---@field get fun(self: Edges, edge: integer): integer, integer, integer, integer?
---A wandering line along it, which crosses no other edge's.
---@field noisy fun(self: Edges, edge: integer, shortest: number, seed?: Seed): Line

local voronoi ---@type fmap.voronoi
return voronoi
