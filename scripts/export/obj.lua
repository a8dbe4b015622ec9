-- A Wavefront mesh, with each vertex's colour after its position.
local fmap = require "fmap"
local mesh_of = require "lib.mesh"

return fmap.exporter {
  name = "obj",
  run = function(export)
    local mesh = mesh_of(export.world)
    local at, colors, faces = mesh.positions, mesh.colors, mesh.faces
    for i = 1, #at, 3 do
      export.write(
        ("v %.5f %.5f %.5f %.3f %.3f %.3f\n"):format(at[i], at[i + 1], at[i + 2], table.unpack(colors, i, i + 2))
      )
    end
    for i = 1, #faces, 3 do
      export.write(("f %d %d %d\n"):format(faces[i] + 1, faces[i + 1] + 1, faces[i + 2] + 1))
    end
  end,
}
