-- Paths on a lawn. Each PNG file in this folder is a tile.
--   fmap check lawn -o sheet.png         explains the rules
--   fmap tiles --set tileset=lawn        solves them
return {
  turns = true, -- each tile also comes in its other orientations; `mirror = true` adds mirror images
  tiles = {
    -- Sockets are north, east, south, west. Two tiles may touch where their sockets are the same.
    -- Leave them out, and the colours along each edge decide.
    grass = { sockets = "lawn lawn lawn lawn", weight = 8 },
    path = { sockets = "path lawn path lawn", weight = 3 },
    bend = { sockets = "path path lawn lawn", weight = 2 },
    well = { sockets = "path lawn lawn lawn", weight = 0.3 },
  },
  forbid = { { "well", "well" } }, -- or { "well", "east", "bend" } for one side; `allow` is written alike
  border = { all = "grass" }, -- or top, right, bottom and left
  constraints = {
    { separate = "well", distance = 3 },
    -- { count = "well", min = 2, max = 6 },
    -- { connect = "path" },
  },
}
