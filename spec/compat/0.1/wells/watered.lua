return require("fmap").style { extends = "tolkien", layers = { { require("layers").wells, before = "towns" } } }
