---@meta passes
-- Made by `make reference`.

---@class passes
---Gives every place on land the first biome in a table that it fits.
---@field biomes fun(options?: passes.biomes): StepHandle
---Digs canals from the capital toward each city, in short reaches and easy bends that keep to low ground.
---@field canals fun(options?: passes.canals): StepHandle
---Gives each place a population and a rank, unless it has them. Secret places rank last, and so leave no gap.
---@field census fun(options?: passes.census): StepHandle
---People clear the forest round where they live. Only the trees change, so towns never move water.
---@field clearings fun(options?: passes.clearings): StepHandle
---Traces the land's outline from the elevation, in which the sea is at or below 0.
---@field coastline fun(options?: passes.coastline): StepHandle
---A window on an unbounded hex world. All that it gives depends on position alone, so windows agree where they overlap.
---@field endless_window fun(options?: passes.endless_window): StepHandle
---Turns the open ground round settlements into fields.
---@field farmland fun(options?: passes.farmland): StepHandle
---Scatters the master points that say where land and sea lie: a plan, bent by chance, with gulfs and capes added.
---@field ground_points fun(options?: passes.ground_points): StepHandle
---Elevation from a heightmap. Its land is rescaled so that the highest tenth or so is drawn as mountains.
---@field heights_from_picture fun(options?: passes.heights_from_picture): StepHandle
---Solves hex masks from a few seed tiles, and stitches them into the terrain.
---@field hex_collapse fun(options?: passes.hex_collapse): StepHandle
---Gives each hex the elevation and rainfall of its nearest master points, then melts the hexes into fields.
---@field hex_regions fun(options?: passes.hex_regions): StepHandle
---Raises or lowers the high ground until mountains cover a share of the land. No slope changes its direction.
---@field highlands fun(options?: passes.highlands): StepHandle
---Finds the way of each stated journey: by road, through the passes, and over the sea from a harbour.
---@field journeys fun(options?: passes.journeys): StepHandle
---Places what a description left open, and shapes the ground to it: coasts, ranges, hollows, knolls and valleys.
---@field landmark_ground fun(options?: passes.landmark_ground): StepHandle
---Reads the user's description. What has only numbers is a fact at once, and `landmark_ground` places the rest.
---@field landmarks fun(options?: passes.landmarks): StepHandle
---Lays master points for mountains in chains: long arcs with branches, inland and apart from each other.
---@field mountain_points fun(options?: passes.mountain_points): StepHandle
---Names each feature that is declared to have a name, in the language of the people that live there.
---@field names fun(options?: passes.names): StepHandle
---The strip round the page that a frame may cover. Terrain runs on under it, but what gets a name keeps clear.
---@field page_margin fun(options?: passes.page_margin): StepHandle
---Makes a picture in which every small patch is one from a sample.
---@field pattern_collapse fun(options?: passes.pattern_collapse): StepHandle
---Peoples spread from homelands that only the seed decides, so no town or realm can change a language.
---@field peoples fun(options?: passes.peoples): StepHandle
---Rivers along the polygons' edges, moisture that spreads from fresh water, and a biome for each cell.
---@field polygon_climate fun(options?: passes.polygon_climate): StepHandle
---Turns the polygons into the common world: fields with noisy borders, a coast, lakes and rivers.
---@field polygon_fields fun(options?: passes.polygon_fields): StepHandle
---Relaxed random polygons, an island's shape on them, and elevation that rises from its coast.
---@field polygon_terrain fun(options?: passes.polygon_terrain): StepHandle
---Divides each realm among its chief places. Each has what it reaches first, so borders settle on rivers and ridges.
---@field provinces fun(options?: passes.provinces): StepHandle
---Scatters master points for rainfall. Each mountain point adds a wet one upwind and a dry one in its lee.
---@field rain_points fun(options?: passes.rain_points): StepHandle
---Each city rules the land that it can reach sooner than any other, so borders settle on ranges and rivers.
---@field realms fun(options?: passes.realms): StepHandle
---Finds the natural features that deserve a name: ranges, hills, forests, marshes, deserts, islands, bays and seas.
---@field regions fun(options?: passes.regions): StepHandle
---Rain runs downhill and gathers into rivers, which pool into lakes, soak the flats and fan out into a delta.
---@field rivers fun(options?: passes.rivers): StepHandle
---Joins settlements by the cheapest ways, and bridges the rivers.
---@field roads fun(options?: passes.roads): StepHandle
---Makes ports of the places with a harbour, and links the chief ones, so that ships reach every settled island.
---@field sea_routes fun(options?: passes.sea_routes): StepHandle
---Puts cities, towns and villages by rivers and harbours, and castles, towers and ruins in the wild places.
---@field settlements fun(options?: passes.settlements): StepHandle
---A grid of five terrains, moved into Voronoi tiles.
---@field stepped_tiles fun(options?: passes.stepped_tiles): StepHandle
---Warmth from 0 to 1: it grows southward and falls with height.
---@field temperature fun(options?: passes.temperature): StepHandle
---Melts painted terrain into elevation and rainfall. Its shapes stay, but no hexagon or brush stroke shows.
---@field terrain_fields fun(options?: passes.terrain_fields): StepHandle
---Terrain from a rough painting, by a table of colours, or from the lines of a drawing.
---@field terrain_from_picture fun(options?: passes.terrain_from_picture): StepHandle
---Fills a grid with a tileset's tiles, so that every one fits its neighbours.
---@field tile_collapse fun(options?: passes.tile_collapse): StepHandle
---Plants or fells trees until they cover a share of the land: on the wettest ground, or in scattered copses.
---@field woodland fun(options?: passes.woodland): StepHandle
---@field [string] StepHandle

---@class passes.biomes
---@field rain? table
---@field table? string|table

---@class passes.canals
---@field longest_reach? number
---@field most? any

---@class passes.census
---@field favours? table

---@class passes.clearings
---@field least_area? number
---@field radius? table

---@class passes.coastline

---@class passes.endless_window
---@field col? number
---@field cols? number
---@field row? number
---@field rows? number
---@field tileset? string|table

---@class passes.farmland
---@field fallow? number
---@field radius? table

---@class passes.ground_points
---@field gap? number
---@field land? number
---@field limb_gap? number
---@field open_sea? boolean
---@field plans? string|table
---@field shape? any
---@field turns? boolean

---@class passes.heights_from_picture
---@field image? string|table
---@field sea_level? number
---@field steepest? number

---@class passes.hex_collapse
---@field cols? number
---@field pins? string|table
---@field rows? number
---@field starts? number
---@field tileset? string|table

---@class passes.hex_regions
---@field fjords? number
---@field hex? number
---@field islands? number
---@field land? number
---@field least_island? number
---@field least_sea? number
---@field range_width? number

---@class passes.highlands
---@field share? any

---@class passes.journeys
---@field prices? table

---@class passes.landmark_ground

---@class passes.landmarks
---@field file? string|table
---@field list? table
---@field tolerance? any

---@class passes.mountain_points
---@field hills? any
---@field plates? any
---@field ranges? table

---@class passes.names
---@field forms? table
---@field languages? table

---@class passes.page_margin
---@field width? number

---@class passes.pattern_collapse
---@field attempts? number
---@field cols? number
---@field ground? string|table
---@field mirror? boolean
---@field n? number
---@field periodic? any
---@field rows? number
---@field sample? string|table
---@field turns? any
---@field wrap? boolean

---@class passes.peoples
---@field count? number
---@field heartland? any

---@class passes.polygon_climate
---@field highest_source? number
---@field lowest_source? number
---@field per_river? number
---@field rivers? number
---@field spread? number
---@field table? string|table
---@field wettest? number

---@class passes.polygon_fields
---@field glades? number

---@class passes.polygon_terrain
---@field cells? number
---@field flatness? number
---@field land_step? number
---@field relax? number
---@field shape? any
---@field water_step? number
---@field wet_share? number

---@class passes.provinces
---@field apart? number
---@field prices? table
---@field seats? table

---@class passes.rain_points
---@field belts? table
---@field gap? number
---@field reach? number
---@field shadow? number
---@field wind? string|table

---@class passes.realms
---@field count? any
---@field most? any
---@field prices? table
---@field seat? string|table

---@class passes.regions
---@field bay? table
---@field bays? number
---@field forests? table
---@field islands? table
---@field ranges? table
---@field sea? table
---@field seas? number
---@field summits? any
---@field wastes? table

---@class passes.rivers
---@field apart? number
---@field catchment? number
---@field delta? boolean
---@field girth? number
---@field highest_source? number
---@field lake_area? number
---@field lakes? number
---@field shortest? number

---@class passes.roads
---@field by_lane? table
---@field dearest_detour? number
---@field forsaken? table
---@field longest_detour? number
---@field prices? table

---@class passes.sea_routes
---@field apart? number
---@field reach? table

---@class passes.settlements
---@field capital? any
---@field chief? string|table
---@field cities? number
---@field city_area? number
---@field city_every? number
---@field city_room? table
---@field count? number
---@field ford_share? any
---@field highest? number
---@field homely? table
---@field likes? table
---@field mill_share? any
---@field room? table
---@field seats? any
---@field secret? table
---@field spread_for? number
---@field upland? number
---@field wild? table
---@field wild_share? number

---@class passes.stepped_tiles
---@field angle? number
---@field cols? number
---@field falloff? table
---@field jitter? number
---@field offset? number
---@field relax? number
---@field rows? number
---@field terrains? table
---@field tile_size? number

---@class passes.temperature
---@field lapse? number
---@field north? number
---@field south? number
---@field spread? number

---@class passes.terrain_fields
---@field drift? number
---@field least_island? number
---@field least_sea? number
---@field melt? number
---@field ragged? number

---@class passes.terrain_from_picture
---@field colors? string|table
---@field image? string|table

---@class passes.tile_collapse
---@field attempts? number
---@field cols? number
---@field force? any
---@field margin? any
---@field n? any
---@field order? string|table
---@field periodic? any
---@field pins? string|table
---@field rows? number
---@field samples? any
---@field spacing? any
---@field subset? string|table
---@field tile_size? any
---@field tileset? string|table
---@field tolerance? any

---@class passes.woodland
---@field copses? any
---@field share? any

local passes ---@type passes
return passes
