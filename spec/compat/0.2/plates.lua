return require("fmap").map { extends = "tolkien", passes = { ground_points = { plans = "continents" } } }
