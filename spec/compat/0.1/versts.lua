return require("fmap").style { extends = "tolkien", layers = { scale = { unit = "Versts", per_map_unit = 10 } } }
