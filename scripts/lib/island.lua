-- The stages of the polygon island (after Amit Patel). A value for each cell or corner is a grid of one row.
local voronoi = require "fmap.voronoi"

local island = { TERRAINS = { "ocean", "lake", "coast", "land" } }

---@class Mesh
---@field diagram Diagram
---@field centres Graph
---@field corners Graph
---@field edges Edges
---@field border Grid 1 for the corners on the edge of the page

local meshes = setmetatable({}, { __mode = "k" })

---The graphs of some sites, made once.
---@param world { width: number, height: number }
---@param sites Line
---@return Mesh
function island.mesh(world, sites)
  if not meshes[sites] then
    local mesh = { diagram = voronoi.new { points = sites, bounds = { 0, 0, world.width, world.height } } }
    mesh.centres, mesh.corners, mesh.edges = mesh.diagram:graphs()
    local xs, ys = mesh.corners:positions()
    mesh.border = xs:min(world.width - xs):min(ys):min(world.height - ys):below(1e-3)
    meshes[sites] = mesh
  end
  return meshes[sites]
end

---Each cell's position in island.TERRAINS.
---@param mesh Mesh
---@param wet Grid 1 for the corners outside the island's shape
---@param wet_share number a cell with this share of wet corners is water
---@return Grid
function island.terrain(mesh, wet, wet_share)
  local centres = mesh.centres
  local border = centres:mean_touching(mesh.border):above(0)
  local water = (1 - centres:mean_touching(wet):below(wet_share)):max(border)
  local ocean = centres:cheapest({ from = border, within = water }):below(math.huge)
  return (4 - centres:mean_around(ocean):above(0)):mix(2, water):mix(1, ocean)
end

---1 for the corners that touch a cell of this terrain.
---@param mesh Mesh
---@param terrain Grid
---@param number integer
---@return Grid
function island.beside(mesh, terrain, number)
  return mesh.corners:mean_touching(terrain:equals(number)):above(0)
end

---Each corner's elevation: its cheapest path from the border, redistributed so that high ground is rare.
---@param mesh Mesh
---@param terrain Grid
---@param numbers { land_step: number, water_step: number, flatness: number }
---@return Grid
function island.elevation(mesh, terrain, numbers)
  local seaside, ashore = island.beside(mesh, terrain, 1), mesh.corners:mean_touching(terrain:above(2)):above(0)
  local water = (seaside * (1 - ashore)):max(island.beside(mesh, terrain, 2))
  local costs = (water * 0 + numbers.land_step):mix(numbers.water_step, water)
  local inland = 1 - seaside
  local rank = mesh.corners:cheapest({ from = mesh.border, costs = costs }):ranks(inland)
  local height = math.sqrt(numbers.flatness) - (numbers.flatness * (1 - rank)):sqrt()
  return height:clamp(1e-7, 1) * inland -- the lowest rank must still drain to the coast
end

---Follows each source downslope to a lake or the ocean.
---@param mesh Mesh
---@param elevation Grid by corner
---@param ends Grid 1 for the corners beside water
---@param sources integer[] corners
---@return Grid flow how many rivers pass each corner
---@return { corners: integer[], joins: table? }[] streams each as far as the earlier one that it joins
function island.rivers(mesh, elevation, ends, sources)
  local down, flow, streams, owners = mesh.corners:downslope(elevation), elevation * 0, {}, {}
  for _, corner in ipairs(sources) do
    local stream = { corners = {} }
    repeat
      flow:set(corner - 1, 0, flow:get(corner - 1, 0) + 1)
      if not stream.joins then
        table.insert(stream.corners, corner)
        stream.joins, owners[corner] = owners[corner], owners[corner] or stream
      end
      local last = corner
      corner = math.tointeger(down:get(corner - 1, 0))
    until corner == last or ends:get(last - 1, 0) > 0
    streams[#streams + 1] = #stream.corners > 1 and stream or nil
  end
  return flow, streams
end

---How wide an edge that carries this many rivers is, in pixels of a page 2400 wide.
---@param count number
---@return number
function island.river_width(count)
  return 2 + 2 * math.sqrt(count)
end

---Each cell's moisture, as its rank among the land's.
---@param mesh Mesh
---@param terrain Grid
---@param flow Grid
---@param numbers { per_river: number, wettest: number, spread: number }
---@return Grid
function island.moisture(mesh, terrain, flow, numbers)
  local fresh = (flow * numbers.per_river):clamp(1, numbers.wettest) * flow:above(0)
  local corners = mesh.corners:spread(fresh:max(island.beside(mesh, terrain, 2)), numbers.spread)
  local cells, land =
    mesh.centres:mean_touching(corners:mix(1, island.beside(mesh, terrain, 1)):min(1)), terrain:above(2)
  return cells:mix(cells:ranks(land), land)
end

return island
