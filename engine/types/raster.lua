---@meta fmap.raster
-- Drawing, lettering and picture files. A colour is `#rgb`, `#rrggbb` or `#rrggbbaa`, and a `Paint` can stand for one.

---@alias Paint userdata
---@alias Ramp { [1]: number, [2]: string, [3]?: number }[]

---@class fmap.raster
---An empty canvas of this many map units.
---@field canvas fun(width: number, height: number): Canvas
---Red, green, blue and alpha, from 0 to 1.
---@field color fun(color: string): number, number, number, number
---A ramp of `{ value, colour, alpha }` from 0 at a line's start to 1 at its end.
---@field gradient fun(options: { along: Points, ramp: Ramp }): Paint
---A field, coloured by such a ramp.
---@field wash fun(options: Frame|{ field: Grid, ramp: Ramp, tiled?: boolean }): Paint
---A picture as a paint.
---@field texture fun(options: Frame|{ picture: Picture, tiled?: boolean }): Paint
---A picture for each cell of a grid, stretched over `{ x, y, width, height }`. An exact one never mixes colours.
---@field mosaic fun(options: { tiles: Grid, pictures: Picture[], box: number[], exact?: boolean }): Paint
---Shaped words, and the letters that no font has, if any.
---@field text fun(words: string, font?: Font): Text, string?
---Whether a family is installed.
---@field has_font fun(family: string): boolean
---The cheapest line for a strip, such as a label, and its cost; or nil.
---@field fit fun(options: FitOptions): Line?, number
---A PNG, JPEG, WebP or TIFF file's pixels; or nil, and what is wrong with it.
---@field decode fun(bytes: string, most_pixels?: integer): Picture?, string?
---A PNG file: colour with alpha from a picture, or 16-bit grey from a grid.
---@field encode fun(picture: Picture|Grid, options?: { note?: string }): string
---@field private samples fun(bytes: string, most_pixels?: integer): table?, string?
---@field private deflate fun(bytes: string): string
---@field private numbers fun(text: string, start: integer, cols: integer, rows: integer): Grid, integer, integer

---Four grids of values from 0 to 1.
---@class Picture
---@field red Grid
---@field green Grid
---@field blue Grid
---@field alpha Grid

---@class Font
---@field font? string
---@field size? number
---@field tracking? number # Between letters, in ems
---@field italic? boolean
---@field bold? boolean
---@field private plain? boolean

---@class Text
---@field width number
---@field height number # Of the strip, centred on its line, that holds all the ink
---The corners of each letter, as `canvas:text` would draw it.
---@field boxes fun(self: Text, line: Points): Line[]

---Give `around` or `beside`.
---@class FitOptions
---@field costs Grid[] # Summed; a strip touches no spot that costs 1000
---@field length number
---@field height number
---@field tries? integer
---@field seed? Seed
---@field around? Points # The middles of arcs to try, in turn
---@field patience? number # The cost of being the last of those
---@field angle? number # The arcs' direction, give or take `tilt`
---@field tilt? number
---@field bend? number
---@field beside? Points # A line to run along, between `near` and `far` from it
---@field near? number
---@field far? number

---Where only the colour matters, it can stand for the table.
---@class Ink
---@field color? string|Paint
---@field alpha? number
---@field blend? "normal"|"multiply"|"screen"|"burn"|"darken"|"lighten"

---@class Stroke: Ink
---@field width? number # In map units, whatever the frame
---@field pressure? number|number[] # Times the width, from start to end
---@field wobble? number

---@class Hatching: Stroke
---@field gap? number
---@field tone? number|number[]|number[][] # Times the width: a list from left to right, or rows of them
---@field ragged? number # Up to this share of each line is left off

---@class View
---@field width integer # With `height`, the whole picture's pixels
---@field height integer
---@field crop? integer[] # `{ x, y, width, height }`

---A list of what is drawn, which can become a picture of any size.
---@class Canvas
---@operator len: integer
---Fills rings. One that runs the other way is a hole.
---@field fill fun(self: Canvas, shape: Shape, ink?: Ink|string|Paint)
---Draws lines. `shadow` makes a ring heavier away from the light.
---@field stroke fun(self: Canvas, lines: Shape, pen?: Stroke|string|{ shadow?: number })
---Straight shading within a shape.
---@field hatch fun(self: Canvas, shape: Shape, pen?: Hatching|{ angle?: number })
---Shading that follows the form between two lines, or runs `across` it.
---@field shade fun(self: Canvas, first: Points, second: Points, pen?: Hatching|{ across?: boolean })
---Evenly sampled lines that swell and vanish with a grid over the page.
---@field engrave fun(self: Canvas, lines: Shape, widths: Grid, pen?: Stroke)
---Lettering, centred on a line. `weight` thickens it.
---@field text fun(self: Canvas, text: Text, line: Points, ink?: Ink|string|{ weight?: number })
---A line round each letter.
---@field halo fun(self: Canvas, text: Text, line: Points, ink?: Ink|{ width?: number })
---Moves what follows, until `pop`.
---@field push fun(self: Canvas, frame: Frame)
---Confines what follows, until `pop`.
---@field clip fun(self: Canvas, shape: Shape)
---Ends the last `push` or `clip`.
---@field pop fun(self: Canvas)
---Makes the pen's wobble from here on depend on this seed alone.
---@field reseed fun(self: Canvas, seed: Seed)
---A `png` or `jpeg` file.
---@field encode fun(self: Canvas, file: View|{ format?: string, quality?: integer, note?: string }): string
---The pixels, on a white ground.
---@field pixels fun(self: Canvas, view: View): Picture
---@field private layer fun(self: Canvas, name: string, seed?: Seed)
---@field private offcut fun(self: Canvas): Canvas
---@field private paste fun(self: Canvas, offcut: Canvas, x: number, y: number)
---@field private one_ink fun(self: Canvas, finest: number)
---@field private filter fun(self: Canvas, run: function, reach?: number)
---@field private marks fun(self: Canvas, format?: "svg"|"pdf"): table[], boolean, table[], table
---@field private animate fun(self: Canvas, options: table): string

local raster ---@type fmap.raster
return raster
