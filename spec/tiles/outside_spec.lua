-- Other people's tilesets and samples. SEEDS=20 solves each at 256x256 on that many seeds.
local Folder = require "spec.support.folder"
local raster = require "fmap.raster"
local tiles = require "spec.support.tiles"

local WIDE = tonumber(os.getenv "SEEDS" or "")
local XML, SIDE = tiles.DATA .. "/xml-tilesets/", WIDE and 256 or 64
local ISLANDS = tiles.DATA .. "/png-tilesets/islands"

local function decoded(path)
  local file <close> = assert(io.open(path, "rb"))
  return raster.decode(file:read "a")
end

local function islands_judge()
  local read = setmetatable({}, {
    __index = function(known, name)
      local picture, edges = decoded(ISLANDS .. "/" .. name .. ".png"), { "", "", "", "" }
      for at = 50, 150, 50 do
        for side, spot in ipairs { { 199, at }, { at, 199 }, { 0, at }, { at, 0 } } do
          edges[side] = edges[side] .. tiles.color_at(picture, spot[1], spot[2])
        end
      end
      known[name] = edges
      return edges
    end,
  })
  return function(first, second, direction)
    return read[first.tile][direction] == read[second.tile][direction + 2]
  end
end

describe("an outside tileset", function()
  local it = tiles.with_data(it, pending) -- luacheck: ignore 431

  it("has the published number of legal pairs", function()
    local folder <close> = Folder.new()
    for arguments, counts in pairs {
      [XML .. "Knots.xml --set subset=Standard"] = { 9, 82 },
      [XML .. "KnotsOldLayout --set subset=Standard"] = { 9, 82 },
      [XML .. "Circuit --set subset=Turnless"] = { 36, 680 },
      [XML .. "Castle.xml"] = { 29, 340 },
      [XML .. "Summer.xml"] = { 40, 306 },
      [ISLANDS .. " --set samples=2"] = { 16, 128 },
      [ISLANDS] = { 16, 102 },
    } do
      local count, across, down =
        folder:fmap("check " .. arguments).out:match "(%d+) oriented.-east: (%d+).-south: (%d+)"
      assert.same(counts, { tonumber(count), across + down }, arguments)
    end
  end)

  for name, count in pairs {
    ["Knots.xml"] = 13,
    ["KnotsOldLayout/data.xml"] = 13,
    ["Circuit.xml"] = 40,
    ["Castle.xml"] = 29,
    ["Summer.xml"] = 40,
    islands = 16,
  } do
    it(name .. " solves legally and with variety", function()
      local folder <close> = Folder.new()
      local path = name == "islands" and ISLANDS or XML .. name
      local legal = name == "islands" and islands_judge() or tiles.xml_judge(path)
      for seed = 1, WIDE or 1 do
        folder:fmap(
          ("tiles --seed %d --set tileset=%s --set cols=%d --set rows=%d -o a.csv"):format(seed, path, SIDE, SIDE)
        )
        local cells, uses, kinds, most = tiles.read_csv(folder:read "a.csv"), {}, 0, 0
        assert.equal(SIDE * SIDE, #cells)
        assert.equal(0, tiles.illegal(cells, legal))
        for _, cell in ipairs(cells) do
          local key = cell.tile .. cell.variant
          kinds, uses[key] = kinds + (uses[key] and 0 or 1), (uses[key] or 0) + 1
          most = math.max(most, uses[key])
        end
        assert.is_true(
          kinds >= count / 2 and most < 0.9 * #cells,
          ("seed %d: %d kinds, %d of one"):format(seed, kinds, most)
        )
      end
    end)
  end

  for _, name in ipairs { "Flowers", "Skyline", "Rooms" } do
    it(name .. " gives a picture made only of its own patches", function()
      local folder <close> = Folder.new()
      local path = ("%s/samples/%s.png"):format(tiles.DATA, name)
      folder:fmap("overlap --seed 1 --set cols=40 --set rows=40 -o a.png --set sample=" .. path)
      local function patch(picture, col, row, way)
        local colors = {}
        for index = 0, 8 do
          colors[index + 1] =
            tiles.color_at(picture, (col + index % 3 * way) % picture.red.cols, (row + index // 3) % picture.red.rows)
        end
        return table.concat(colors, ",")
      end
      local sample, result, known = decoded(path), raster.decode(folder:read "a.png"), {}
      for index = 0, sample.red.cols * sample.red.rows - 1 do
        local col, row = index % sample.red.cols, index // sample.red.cols
        known[patch(sample, col, row, 1)], known[patch(sample, col, row, -1)] = true, true
      end
      for index = 0, 38 * 38 - 1 do
        assert(known[patch(result, index % 38, index // 38, 1)], index)
      end
      assert.is_true(name ~= "Flowers" or tiles.color_at(sample, 0, 23) == tiles.color_at(result, 9, 39))
    end)
  end
end)
