-- The modules that the first release shipped, by folder. Never add to this list.
return {
  [""] = [[atlas diagram diorama endless filters heightmap hex_wfc layers mistborn narnia overlap passes plain
    polygon_island sketch sketchbook tiles tolkien voronoi_tiles]],
  data = "biome_colors blocked_words island_shapes name_forms sketch_colors stepped_terrains",
  ["data.biomes"] = "ashen island painted temperate",
  ["data.languages"] = "elder fell foundry hearth meadow sunward",
  ["data.plans"] = "eastern empire western",
  export = "biomes_png csv geojson gif glb height_png html obj pdf r16 svg tmx",
  filters = "burn coast_hatch crosshatch fractal_color outline smudge splotches torn_edges",
  layers = [[ageing ashmounts assets biome_tints blue_lines border canals cartouche coast compass depths dry_brush
    engraving farmland forests frontiers graticule grid labels legend marshes mist mountains paper plains
    ripples rivers roads ruled_sea scale sea sea_life shaded_relief tints towns washed_sea washes]],
  lib = [[biome_tints game_terrain hillshade island lakes landform landmarks lettering manner markup mesh namer
    overlay pen pixels prisms room scattering shapes sheet shoreline sprites stepped survey tiles
    user_picture water watercolor waterways]],
  ["lib.tiles"] = [[affinity blocks clauses contact_sheet corners joins mask_set masks mosaic patterns pictures pins
    review rules_file solve square_set xml_set]],
  passes = [[biomes canals clearings coastline endless_window farmland ground_points heights_from_picture
    hex_collapse hex_regions landmark_ground landmarks mountain_points names pattern_collapse
    polygon_climate polygon_fields polygon_terrain rain_points realms regions rivers roads settlements
    stepped_tiles temperature terrain_fields terrain_from_picture tile_collapse]],
  symbols = "buildings creatures forms ornaments plants relief serpent settlements ships signs surf trees",
  ["symbols.gothic"] = "crags ironwork works",
  ["symbols.storybook"] = "country heraldry homes",
}
