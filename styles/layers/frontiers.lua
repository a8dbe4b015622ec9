-- The same as `borders`.
return require "layers.borders"
