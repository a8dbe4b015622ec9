-- `layers.forests` is layers/forests.lua: your own if you have one, else the shipped one.
return require("fmap.private").collection("layers", "layer")
