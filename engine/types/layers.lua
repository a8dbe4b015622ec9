---@meta layers
-- Made by `make reference`.

---@class layers
---Time's work on the sheet: mottling, foxing, grain and fibres, and a scorched, torn edge.
---@field ageing fun(options?: layers.ageing): StepHandle
---Cones on the highest ground, each with a plume that drifts downwind.
---@field ashmounts fun(options?: layers.ashmounts): StepHandle
---Symbols scattered by a table of rules (lib/scattering.lua), drawn whole from the top of the page down.
---@field assets fun(options?: layers.assets): StepHandle
---The land in the colours of its biomes. A palette key with a biome's name sets its colour.
---@field biome_tints fun(options?: layers.biome_tints): StepHandle
---Rivers that widen, lakes and the coast, in one clean blue.
---@field blue_lines fun(options?: layers.blue_lines): StepHandle
---The frame: a bare margin, and an ornamented band with a block at each corner.
---@field border fun(options?: layers.border): StepHandle
---The borders between realms, as a chain of marks that no river or road has. In a style its name is `frontiers`.
---@field borders fun(options?: layers.borders): StepHandle
---Canals: even cuts between two banks, with a lock gate now and then.
---@field canals fun(options?: layers.canals): StepHandle
---The title on its scroll, toward a corner and on open water if there is any.
---@field cartouche fun(options?: layers.cartouche): StepHandle
---The shore in a heavy line, with cliffs hachured where it faces south.
---@field coast fun(options?: layers.coast): StepHandle
---The compass rose, on open water away from the other ornaments, or else on a medallion.
---@field compass fun(options?: layers.compass): StepHandle
---The sea in steps of blue, by depth, as an atlas shows it.
---@field depths fun(options?: layers.depths): StepHandle
---Flecks of paper that the brush skipped, over all the paint below.
---@field dry_brush fun(options?: layers.dry_brush): StepHandle
---The land in engraved lines. They bend round high ground and swell in its shade, and leave the light bare.
---@field engraving fun(options?: layers.engraving): StepHandle
---A patchwork of furrowed fields.
---@field farmland fun(options?: layers.farmland): StepHandle
---Woods, tree by tree. Inside a wood only crowns show; trunks show where nothing stands in front.
---@field forests fun(options?: layers.forests): StepHandle
---The same as `borders`.
---@field frontiers fun(options?: layers.frontiers): StepHandle
---Meridians and parallels, lettered in a ruled margin.
---@field graticule fun(options?: layers.graticule): StepHandle
---The numbered overlay that --grid adds to any style. Listed in a style, it draws hexes of the usual size.
---@field grid fun(options?: layers.grid): StepHandle
---The lines and numbers of a hexcrawl, in place of those of --grid. Names keep off the numbers, or else those move.
---@field hex_numbers fun(options?: layers.hex_numbers): StepHandle
---A card that says how far it is across a cell of a hexcrawl: under the title, or else wherever it fits.
---@field hex_scale fun(options?: layers.hex_scale): StepHandle
---One terrain sign in each cell of a hexcrawl. It steps aside for a place or a name, or else is left out.
---@field hex_signs fun(options?: layers.hex_signs): StepHandle
---A flat tint for each cell of a hexcrawl, cut by the real coast. A palette key with a terrain's name sets its colour.
---@field hex_tints fun(options?: layers.hex_tints): StepHandle
---On a zoomed map, a small one of the whole world that shows where it lies.
---@field inset fun(options?: layers.inset): StepHandle
---Every name on the map. They are placed before the peaks and trees, which then grow round them.
---@field labels fun(options?: layers.labels): StepHandle
---Signs for the lie of the land, wherever names, peaks and trees have left room.
---@field landforms fun(options?: layers.landforms): StepHandle
---A key to what the other layers drew. Each gives its own entries, and draws them as it drew the map.
---@field legend fun(options?: layers.legend): StepHandle
---Marsh: level strokes of standing water, with reeds among them.
---@field marshes fun(options?: layers.marshes): StepHandle
---Banks of mist on low ground and out at sea: white, stippled beneath, and combed into curling strands.
---@field mist fun(options?: layers.mist): StepHandle
---Hills, mountains and whitecaps, scattered over high ground. The largest go first, so they take the crests.
---@field mountains fun(options?: layers.mountains): StepHandle
---The features that a script declared, each by its look. A layer that is named after a list draws that list instead.
---@field own_features fun(options?: layers.own_features): StepHandle
---The clean sheet. Its stains go on last, in the ageing layer, so that they lie over symbols too.
---@field paper fun(options?: layers.paper): StepHandle
---What keeps open country from looking blank: tufts of grass, stony heath, dunes, tundra, ice and ash.
---@field plains fun(options?: layers.plains): StepHandle
---The borders between provinces, in fine dots, where the page has room for them.
---@field provinces fun(options?: layers.provinces): StepHandle
---Lines that echo the coast, wider apart and more broken as they go out, and a few waves on the open sea.
---@field ripples fun(options?: layers.ripples): StepHandle
---Rivers: a single line while they are young, then two banks with water between, open at the mouth.
---@field rivers fun(options?: layers.rivers): StepHandle
---Roads as dashed lines, and a bridge wherever one crosses a river.
---@field roads fun(options?: layers.roads): StepHandle
---The sea in level lines that are heaviest near the shore, with a white gap at the water's edge. Lakes are paler.
---@field ruled_sea fun(options?: layers.ruled_sea): StepHandle
---The scale bar: under the cartouche, which keeps room for it, or else wherever it fits.
---@field scale fun(options?: layers.scale): StepHandle
---The wash on the sea and the lakes: deepest a little way out, and pale at the shore.
---@field sea fun(options?: layers.sea): StepHandle
---Ships and creatures, each once, wherever the sea has room.
---@field sea_life fun(options?: layers.sea_life): StepHandle
---The ways that ships take, in faint dashes that keep off the shore.
---@field sea_routes fun(options?: layers.sea_routes): StepHandle
---Slopes lit from the upper left, with warm light and cool shade.
---@field shaded_relief fun(options?: layers.shaded_relief): StepHandle
---Thin washes on the land: warm along the shore and in deserts, green in woods and marshes.
---@field tints fun(options?: layers.tints): StepHandle
---Settlements, each drawn by the symbol for its kind. They shrink when the map is crowded, and ranked ones thin out.
---@field towns fun(options?: layers.towns): StepHandle
---The sea in coats of watercolour, each stopping nearer the shore than the last.
---@field washed_sea fun(options?: layers.washed_sea): StepHandle
---The land in coats of watercolour: meadow over all, gold along the shore, and a colour for each kind of country.
---@field washes fun(options?: layers.washes): StepHandle
---@field [string] StepHandle

---@class layers.ageing
---@field burn? number
---@field edge_mask? any
---@field grain? number
---@field mottle? number
---@field texture? any
---@field texture_width? number
---@field torn? number

---@class layers.ashmounts
---@field above? number
---@field count? number
---@field gap? number
---@field plume? number
---@field size? number

---@class layers.assets
---@field rules? table

---@class layers.biome_tints
---@field crispness? number

---@class layers.blue_lines
---@field width? number

---@class layers.border
---@field corner? function
---@field margin? number
---@field side? function

---@class layers.borders
---@field alpha? number
---@field band? number
---@field color? string|table
---@field invented? boolean
---@field pattern? string|table
---@field size? number
---@field tint? string|table
---@field width? number

---@class layers.canals
---@field locks? number
---@field width? number

---@class layers.cartouche
---@field at? any
---@field draw? function
---@field subtitle? table
---@field title? table

---@class layers.coast
---@field cliffs? boolean
---@field width? number

---@class layers.compass
---@field at? any
---@field draw? function
---@field size? number

---@class layers.depths
---@field steps? table

---@class layers.dry_brush
---@field strength? number

---@class layers.engraving
---@field bend? number
---@field darkness? number
---@field gap? number

---@class layers.farmland
---@field crops? table
---@field furrows? number
---@field hedged? any
---@field size? number
---@field tint? number

---@class layers.forests
---@field broadleaf? function
---@field conifer? function
---@field copses? number
---@field gap? number
---@field jungle? function
---@field size? number
---@field strays? number

---@class layers.frontiers
---@field alpha? number
---@field band? number
---@field color? string|table
---@field invented? boolean
---@field pattern? string|table
---@field size? number
---@field tint? string|table
---@field width? number

---@class layers.graticule
---@field gap? number
---@field margin? number

---@class layers.grid
---@field alpha? number
---@field recipe? any

---@class layers.hex_numbers
---@field alpha? number
---@field size? number

---@class layers.hex_scale
---@field at? any

---@class layers.hex_signs
---@field signs? table

---@class layers.hex_tints

---@class layers.inset
---@field at? any
---@field size? number

---@class layers.labels
---@field bay? table
---@field city? table
---@field desert? table
---@field forest? table
---@field halo? number
---@field halo_at_sea? any
---@field hills? table
---@field island? table
---@field kinds? table
---@field lake? table
---@field marsh? table
---@field most_rivers? number
---@field peak? table
---@field place? table
---@field range? table
---@field realm? table
---@field river? table
---@field ruin? table
---@field sea? table
---@field shortest_river? number
---@field weight? number

---@class layers.landforms
---@field cliffs? boolean
---@field downs? boolean
---@field dunes? boolean
---@field falls? boolean
---@field fords? boolean
---@field passes? boolean
---@field shoals? boolean
---@field symbols? table

---@class layers.legend
---@field at? any

---@class layers.marshes
---@field gap? number

---@class layers.mist
---@field cover? number
---@field veil? number

---@class layers.mountains
---@field classes? table
---@field sizes? table
---@field spacing? table

---@class layers.own_features
---@field kinds? table

---@class layers.paper

---@class layers.plains
---@field covers? table
---@field flowers? any
---@field sparse? any

---@class layers.provinces
---@field alpha? number
---@field invented? any
---@field narrowest? number
---@field width? number

---@class layers.ripples
---@field offsets? table
---@field wave_gap? number

---@class layers.rivers
---@field bank? number
---@field ink? number
---@field opens_at? number
---@field water? any

---@class layers.roads
---@field bridge? function
---@field dash? number
---@field gap? number
---@field width? number

---@class layers.ruled_sea
---@field gap? number
---@field open? number
---@field reach? number
---@field weight? number

---@class layers.scale
---@field at? any
---@field draw? function
---@field per_map_unit? any
---@field unit? any

---@class layers.sea

---@class layers.sea_life
---@field cast? table

---@class layers.sea_routes
---@field alpha? number
---@field dash? number
---@field gap? number
---@field width? number

---@class layers.shaded_relief
---@field strength? number

---@class layers.tints
---@field strength? number

---@class layers.towns
---@field scale? number
---@field symbols? table

---@class layers.washed_sea
---@field coats? table

---@class layers.washes

local layers ---@type layers
return layers
