return { extends = "pond.png", tile_size = 4, spacing = 2, margin = 1, tiles = { [16] = false, [17] = false } }
