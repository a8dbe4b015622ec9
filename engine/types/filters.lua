---@meta filters
-- Made by `make reference`.

---@class filters
---Colour burn toward the edges of the sheet.
---@field burn fun(options?: filters.burn): StepHandle
---Short level strokes on the water along every shore.
---@field coast_hatch fun(options?: filters.coast_hatch): StepHandle
---Hatches what is dark, and crosses the lines where it is darker still.
---@field crosshatch fun(options?: filters.crosshatch): StepHandle
---Roughens flat colour with fractal noise, as crayon does.
---@field fractal_color fun(options?: filters.fractal_color): StepHandle
---Inks every edge between colours, as the Sobel operator finds them.
---@field outline fun(options?: filters.outline): StepHandle
---Drags the picture aside in patches, as a sleeve would.
---@field smudge fun(options?: filters.smudge): StepHandle
---Drops of paint that dried with a dark rim.
---@field splotches fun(options?: filters.splotches): StepHandle
---Tears the sheet's edges, and shows the table beyond them.
---@field torn_edges fun(options?: filters.torn_edges): StepHandle
---@field [string] StepHandle

---@class filters.burn
---@field color? string|table
---@field depth? number
---@field strength? number

---@class filters.coast_hatch
---@field alpha? number
---@field color? string|table
---@field gap? number
---@field length? number

---@class filters.crosshatch
---@field alpha? number
---@field below? number
---@field color? string|table
---@field gap? number

---@class filters.fractal_color
---@field hue? number
---@field size? number
---@field strength? number

---@class filters.outline
---@field color? string|table
---@field threshold? number
---@field width? number

---@class filters.smudge
---@field length? number
---@field size? number
---@field strength? number

---@class filters.splotches
---@field alpha? number
---@field color? string|table
---@field rarity? number
---@field size? number

---@class filters.torn_edges
---@field color? string|table
---@field depth? number

local filters ---@type filters
return filters
