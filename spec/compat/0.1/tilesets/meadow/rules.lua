-- Every socket is the green of a picture's corner, so a path may end on grass. Paths fill the upper half.
return {
  socket = function(image)
    return tostring(image:pixel(image.width - 1, image.height - 1))
  end,
  where = function(_, y, tile)
    return tile.name == "path" and y:below(0.5) or y:above(0.5)
  end,
}
