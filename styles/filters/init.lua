-- `filters.smudge` is filters/smudge.lua: your own if you have one, else the shipped one.
return require("fmap.private").collection("filters", "filter")
