-- A binary glTF mesh, with vertex colours.
local fmap = require "fmap"
local mesh_of = require "lib.mesh"

local FLOAT, UNSIGNED, VERTICES, INDICES = 5126, 5125, 34962, 34963

local function packed(numbers, code)
  local parts = {}
  for first = 1, #numbers, 3000 do
    local last = math.min(first + 2999, #numbers)
    parts[#parts + 1] = ("<" .. code:rep(last - first + 1)):pack(table.unpack(numbers, first, last))
  end
  return table.concat(parts)
end

local function linear(colors)
  for index, value in ipairs(colors) do
    colors[index] = math.floor((value < 0.04045 and value / 12.92 or ((value + 0.055) / 1.055) ^ 2.4) * 1e5 + 0.5) / 1e5
  end
  return colors
end

local function extreme(positions, pick)
  local found = table.move(positions, 1, 3, 1, {})
  for index, value in ipairs(positions) do
    found[(index - 1) % 3 + 1] = pick(found[(index - 1) % 3 + 1], value)
  end
  return table.move({ ("<fff"):unpack(("<fff"):pack(table.unpack(found))) }, 1, 3, 1, {})
end

return fmap.exporter {
  name = "glb",
  run = function(export)
    local mesh, views, accessors, offset = mesh_of(export.world), {}, {}, 0
    local chunks = {
      packed(mesh.positions, "f"),
      packed(mesh.normals, "f"),
      packed(linear(mesh.colors), "f"),
      packed(mesh.faces, "I4"),
    }
    for index, chunk in ipairs(chunks) do
      local vertices = index < 4
      views[index] = { buffer = 0, byteOffset = offset, byteLength = #chunk, target = vertices and VERTICES or INDICES }
      accessors[index] = { bufferView = index - 1, componentType = vertices and FLOAT or UNSIGNED }
      accessors[index].count, accessors[index].type = #chunk // (vertices and 12 or 4), vertices and "VEC3" or "SCALAR"
      offset = offset + #chunk
    end
    accessors[1].min, accessors[1].max = extreme(mesh.positions, math.min), extreme(mesh.positions, math.max)
    local text = fmap.json {
      asset = { version = "2.0", generator = "fmap" },
      scene = 0,
      scenes = { { nodes = { 0 } } },
      nodes = { { mesh = 0, name = export.world.title } },
      meshes = {
        { primitives = { { attributes = { POSITION = 0, NORMAL = 1, COLOR_0 = 2 }, indices = 3, material = 0 } } },
      },
      materials = { { pbrMetallicRoughness = { metallicFactor = 0 } } },
      buffers = { { byteLength = offset } },
      bufferViews = views,
      accessors = accessors,
    }
    text = text .. (" "):rep(-#text % 4)
    export.write(("<c4I4I4I4c4"):pack("glTF", 2, 28 + #text + offset, #text, "JSON"), text)
    export.write(("<I4c4"):pack(offset, "BIN\0"), table.unpack(chunks))
  end,
}
