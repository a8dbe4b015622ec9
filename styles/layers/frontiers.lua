-- The same as `borders`.
return (require "layers.borders") -- a tail call would ask as the user's file
