-- `passes.rivers` is passes/rivers.lua: your own if you have one, else the shipped one.
return require("fmap.private").collection("passes", "pass")
