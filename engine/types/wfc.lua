---@meta fmap.wfc
-- Wave function collapse on square and hex grids. Tiles count from 1, and `Tiles` is one of them or a list.

---@alias Tiles integer|integer[]

---@class fmap.wfc
---Who may touch whom.
---@field rules fun(options: RulesOptions): WfcRules

---In a join `{ a, b }`, any tile of `a` may have any tile of `b` on that side.
---@class RulesOptions
---@field weights number[] # One for each tile; a tile of weight 0 appears only where it is pinned
---@field hex? boolean
---@field east Tiles[][]
---@field south? Tiles[][] # For squares
---@field southeast? Tiles[][] # With `southwest`, for hexes
---@field southwest? Tiles[][]

---@class WfcRules
---A solver that has yet to start.
---@field solver fun(self: WfcRules, options: SolverOptions): Solver

---@class SolverOptions
---@field cols integer
---@field rows integer
---@field periodic? boolean # Hexes then need an even number of rows
---@field seed? Seed
---@field order? "fewest"|"entropy"|"rows"
---@field attempts? integer # 10 by default
---@field force? boolean # Fill the grid even where nothing fits
---@field fields? table<integer, Grid> # By tile, what its weight is multiplied by in each cell
---@field private wishes? Grid[] # Tiles to place first wherever they fit, one grid after another; 0 for none
---@field constraints? Constraint[]

---@class Constraint
---@field kind "count"|"separation"|"connected"
---@field tiles Tiles
---@field min? integer # With `max`, for a count
---@field max? integer
---@field distance? number # In cells, for a separation
---@field exits? table<string, Tiles> # By side, the tiles that connect through it; all by default

---@class Solver
---Allows only these tiles in a cell. This, `pin` and `border` come before all else.
---@field restrict fun(self: Solver, col: integer, row: integer, tiles: Tiles)
---The same, but tiles of weight 0 may be chosen.
---@field pin fun(self: Solver, col: integer, row: integer, tiles: Tiles)
---Restricts the cells along the `top`, `right`, `bottom`, `left` or `all`.
---@field border fun(self: Solver, tiles: Tiles, side?: string)
---`solved`; or `no solution` or `gave up`, and perhaps the column and row at fault.
---@field solve fun(self: Solver): string, integer?, integer?
---The same after so many decisions (1), or `running`.
---@field step fun(self: Solver, decisions?: integer): string, integer?, integer?
---The tiles that a cell may still hold.
---@field options fun(self: Solver, col: integer, row: integer): integer[]
---Each cell's tile or 0, its number of options, and when it last changed, from 0 to 1.
---@field grids fun(self: Solver): Grid, Grid, Grid
---The column and row of each cell that breaks a rule.
---@field forced fun(self: Solver): integer[][]

local wfc ---@type fmap.wfc
return wfc
