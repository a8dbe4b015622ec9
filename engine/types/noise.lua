---@meta fmap.noise
-- Noise, scattered points and random streams. A `Seed` is a number, text, or a stream to draw one from.

---@alias Seed number|string|Random

---@class fmap.noise
---Noise from -1 to 1, with a standard deviation near 1/3.
---@field field fun(options: NoiseOptions): Grid
---Points that keep apart.
---@field scatter fun(options: ScatterOptions): Line
---Points at random.
---@field uniform fun(options: { width: number, height: number, count: integer, seed?: Seed }): Line
---One point in each square of a lattice; `jitter` is from 0 to 1.
---@field jittered fun(options: { width: number, height: number, gap: number, jitter?: number, seed?: Seed }): Line
---A random stream.
---@field random fun(seed?: Seed): Random

---@class NoiseOptions: GridLayout
---@field seed? Seed
---@field kind? "perlin"|"simplex"|"cellular"
---@field size? number # Of the largest features; a quarter of the grid by default
---@field octaves? integer # 1 to 16
---@field gain? number # Each octave's strength against the last; 0.5
---@field lacunarity? number # And its frequency; 2
---@field ridged? boolean
---@field warp? number # How far positions are pushed about first
---@field tileable? boolean # Not for simplex
---@field x? number # With `y`, where the grid's corner lies
---@field y? number

---@class ScatterOptions
---@field within Grid # The chance that a spot is tried
---@field gap number|Grid
---@field first? Grid # Higher spots are tried first
---@field step? number # Between the spots that are tried
---@field squash? number # Vertical distances count this many times
---@field limit? integer
---@field seed? Seed

---`random(low, high)` gives a number, and `random()` one from 0 to 1.
---@class Random
---@overload fun(low?: number, high?: number): number
---A whole number, with both ends included.
---@field integer fun(self: Random, low: integer, high: integer): integer
---True this often.
---@field chance fun(self: Random, probability: number): boolean
---1 or -1.
---@field sign fun(self: Random): integer
---One item of a list.
---@field pick fun(self: Random, list: any[]): any
---A new list in a random order.
---@field shuffled fun(self: Random, list: any[]): any[]
---A stream that depends only on this one's seed and the name.
---@field fork fun(self: Random, name: string|number): Random
---A stream that depends only on this one's seed and a position, so what is made elsewhere cannot change it.
---@field at fun(self: Random, x: number, y: number): Random

local noise ---@type fmap.noise
return noise
