-- Each file is written by GDAL or ImageMagick, and must read as what they were given.
local Folder = require "spec.support.folder"
local dkjson = require "dkjson"
local grid, raster = require "fmap.grid", require "fmap.raster"

local COLS, ROWS = 40, 24
local PROBE = [[local fmap = require "fmap"
local map, values = fmap.read_heights "%s", {}
for index = 0, map.values.cols * map.values.rows - 1 do
  local col, row = index %% map.values.cols, index // map.values.cols
  local is_missing = map.missing and map.missing:get(col, row) == 1
  values[index + 1] = is_missing and "none" or map.values:get(col, row)
end
print(fmap.json { cols = map.values.cols, values = values, white = map.white, km = map.km })]]

local function heights_by(formula, cols, rows)
  local values = {}
  for index = 0, (cols or COLS) * (rows or ROWS) - 1 do
    values[index + 1] = formula(index % (cols or COLS), index // (cols or COLS))
  end
  return values
end

local function packed(form, values)
  return form:rep(#values):pack(table.unpack(values))
end

describe("a picture file", function()
  local folder = Folder.for_each_spec()

  local function run(command)
    local result = folder:shell(command)
    assert(result.status == 0, command .. "\n" .. result.err)
  end
  local function heights_in(name)
    folder:write("probe.lua", PROBE:format(name))
    return dkjson.decode(folder:fmap("probe.lua").out)
  end
  local function picture_in(name)
    folder:write(
      "probe.lua",
      ([[local picture = require("fmap").read_picture "%s"
      io.open("seen.png", "wb"):write(require("fmap.raster").encode(picture)):close()]]):format(name)
    )
    folder:fmap "probe.lua --trust"
    return raster.decode(folder:read "seen.png")
  end
  local function assert_alike(wanted, found, slack)
    assert.same({ wanted.red.cols, wanted.red.rows }, { found.red.cols, found.red.rows })
    for name, channel in pairs(wanted) do
      local shown = name == "alpha" and 1 or wanted.alpha
      assert.near(0, ((channel - found[name]) * shown):abs():mean(), slack, name)
    end
  end
  local function write_asc(values, more_header)
    local header = ("ncols %d\nnrows %d\nxllcorner 0\nyllcorner 0\ncellsize 1\n"):format(COLS, ROWS)
    folder:write("a.asc", header .. (more_header or "") .. table.concat(values, " "))
  end
  local function paint(options, name)
    run "convert -size 40x24 gradient:red-blue -fill '#4c6' -draw 'rectangle 0,0 15,7' -depth 8 -blur 0x1 PNG24:a.png"
    run(("convert a.png %s %s"):format(options, name))
    return raster.decode(folder:read "a.png")
  end

  local TILED = "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16"
  for _, case in ipairs {
    { "Byte", 0, 1, "-co COMPRESS=PACKBITS" },
    { "Byte", -100, 1, "", signed = true },
    { "UInt16", 300, 200, "-co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=5" },
    { "Int16", -400, 9, "-co ENDIANNESS=BIG " .. TILED },
    { "Int32", -400, 9000, "-co COMPRESS=ZSTD -co BIGTIFF=YES" },
    { "UInt32", 70000, 9, "-co COMPRESS=LZMA" },
    { "Float32", -40.5, 2.25, "-co COMPRESS=DEFLATE -co PREDICTOR=3 " .. TILED },
    { "Float32", -40.5, 0.5, "-co NBITS=16" },
    { "Float32", -40.5, 2.25, "-of COG -co COMPRESS=LERC" },
    { "Float64", -40.5, 2.25, "-b 1 -b 1 -co INTERLEAVE=BAND " .. TILED },
  } do
    it(("in TIFF keeps its numbers: %s from %g %s"):format(case[1], case[2], case[4]), function()
      local values = heights_by(function(col, row)
        return case[2] + (col + row * 7) * case[3]
      end)
      write_asc(values)
      if case.signed then
        folder:write("a.raw", packed("i1", values))
        run "convert -size 40x24 -depth 8 gray:a.raw a.tif"
        local unsigned, signed = ("<I2I2I4I2"):pack(297, 3, 2, 0), ("<I2I2I4I2"):pack(339, 3, 1, 2)
        local bytes = folder:read "a.tif" -- its page number's tag becomes its sample format's
        local at = bytes:find(unsigned, 1, true)
        folder:write("a.tif", bytes:sub(1, at - 1) .. signed .. bytes:sub(at + #signed))
      else
        run(("gdal_translate -ot %s %s a.asc a.tif"):format(case[1], case[4]))
      end
      assert.same(values, heights_in("a.tif").values)
    end)
  end

  it("of heights marks what has no data, and applies its scale and offset", function()
    local values = heights_by(function(col, row)
      return col == 3 and 77 or 100 + row * 2
    end)
    write_asc(values, "NODATA_value 77\n")
    local wanted = heights_by(function(col, row)
      return col == 3 and "none" or 100 + row * 2
    end)
    run "gdal_translate -ot UInt16 a.asc a.tif; gdal_translate -a_scale 0.5 -a_offset -60 a.tif scaled.tif"
    run "gdal_translate -a_srs EPSG:32632 a.asc b.tif; gdalwarp -ot Float32 -dstnodata nan b.tif nan.tif"
    for _, name in ipairs { "a.asc", "a.tif", "nan.tif" } do
      assert.same(wanted, heights_in(name).values, name)
    end
    assert.same({ -10, -10, -10, "none" }, { table.unpack(heights_in("scaled.tif").values, 1, 4) })
  end)

  for _, case in ipairs {
    { "EPSG:32632 -a_ullr 500000 5012000 520000 5000000", 20, 12 },
    { "EPSG:4326 -a_ullr 10 61 12 59", 111.2, 222.4 },
    { "EPSG:4326 -a_ullr 10 59 12 61", 111.2, 222.4, flipped = true },
    { "EPSG:2227 -a_ullr 6000000 2100000 6100000 2000000", 30.48, 30.48 },
    { "EPSG:3857 -a_ullr 0 8409738 40000 8389738", 20, 10 },
  } do
    it("in GeoTIFF gives its ground: " .. case[1], function()
      write_asc(heights_by(function(_, row)
        return row
      end))
      run(("gdal_translate -a_srs %s a.asc a.tif"):format(case[1]))
      local map = heights_in "a.tif"
      assert.near(case[2], map.km[1], 0.05)
      assert.near(case[3], map.km[2], 0.05)
      assert.equal(case.flipped and ROWS - 1 or 0, map.values[1])
    end)
  end

  it("in .asc may have any case, line ending and decimal mark, and a fault is named", function()
    local head = "NCOLS 2\r\nNROWS 2\r\nXLLCENTER 10\r\nYLLCENTER 59\r\nCELLSIZE 1\r\n"
    folder:write("a.txt", head .. " 1,5 -2\r\n3e2 nan\r\n")
    local map = heights_in "a.txt"
    assert.same({ 1.5, -2, 300, "none" }, map.values)
    assert.near(111.2, map.km[1], 0.05)
    for text, words in pairs {
      [head .. "1 2\n3"] = "3 of its 2x2 heights",
      [head .. "1 2\n3 4x"] = '"4x" on line 7',
      [head .. "1 2 3 4 5"] = "more than the 2x2",
      [head .. ("nan "):rep(4)] = "no heights",
      ["ncols 2\n1 2"] = "ncols and nrows",
      ["ncols 30000\nnrows 30000\n1"] = "the limit",
    } do
      folder:write("a.asc", text)
      folder:refuses("heightmap --set image=a.asc", 1, "a.asc", words)
    end
  end)

  it("in .hgt is signed, with voids, and its name gives its ground", function()
    folder:write("S61W070.hgt", packed(">i2", { 1200, -30, -32768, 0 }))
    local map = heights_in "S61W070.hgt"
    assert.same({ 1200, -30, "none", 0 }, map.values)
    assert.near(54.75, map.km[1], 0.05)
  end)

  it("in .r16 has either byte order, and noise gets a warning", function()
    local function slope(col, row)
      return 9000 + col * 313 + row * 517
    end
    for _, form in ipairs { "<I2", ">I2" } do
      folder:write("a.r16", packed(form, heights_by(slope, 20, 20)))
      local upright = heights_by(function(col, row)
        return slope(col, 19 - row)
      end, 20, 20)
      assert.same(upright, heights_in("a.r16").values)
    end
    local random = require("fmap.noise").random(1)
    folder:write(
      "a.r16",
      packed(
        "I2",
        heights_by(function()
          return random:integer(0, 65535)
        end, 20, 20)
      )
    )
    assert.matches("a.r16 looks like noise", folder:fmap("probe.lua").err)
  end)

  for _, case in ipairs {
    { "-colorspace CMYK -quality 98", "b.jpg", 0.01 },
    { "-quality 95", "b.webp", 0.04 },
    { "-define webp:lossless=true", "b.webp", 1e-6 },
    { "-compress LZW", "b.tif", 1e-6 },
    { "-depth 16 -interlace plane", "b.tif", 1e-6 },
    { "-depth 32 -define quantum:format=floating-point -compress zip", "b.tif", 1e-6 },
    { "-colors 200 -type Palette", "b.tif", 0.01 },
    { "-colorspace CMYK", "b.tif", 0.01 },
    { "-compress JPEG -quality 98", "b.tif", 0.01 },
  } do
    it(("keeps its colours: %s %s"):format(case[2], case[1]), function()
      assert_alike(paint(case[1], case[2]), picture_in(case[2]), case[3])
    end)
  end

  it("keeps its transparency in TIFF and WebP", function()
    paint("-alpha set -channel A -fx 'i/w' +channel", "PNG32:clear.png")
    run "convert clear.png b.tif; convert clear.png -define webp:lossless=true b.webp"
    assert_alike(raster.decode(folder:read "clear.png"), picture_in "b.tif", 0.003)
    assert_alike(raster.decode(folder:read "clear.png"), picture_in "b.webp", 0.003)
  end)

  local WAYS =
    { "TopLeft", "TopRight", "BottomRight", "BottomLeft", "LeftTop", "RightTop", "RightBottom", "LeftBottom" }
  for number, way in ipairs(WAYS) do
    it("is turned upright from " .. way, function()
      paint("-orient " .. way, "b.tif")
      run "convert b.tif -auto-orient PNG24:upright.png; convert b.tif -depth 16 deep.tif"
      run "convert a.png -define webp:lossless=true b.webp"
      local exif = "MM\0*" .. (">I4I2I2I2I4I2I2I4"):pack(8, 1, 0x112, 3, 1, number, 0, 0)
      local png, webp = folder:read "a.png", folder:read("b.webp"):sub(9) .. "EXIF" .. ("<s4"):pack(exif)
      folder:write("b.png", png:sub(1, -13) .. (">I4"):pack(#exif) .. "eXIf" .. exif .. "crc!" .. png:sub(-12))
      folder:write("b.webp", "RIFF" .. ("<s4"):pack(webp))
      for _, name in ipairs { "b.tif", "deep.tif", "b.png", "b.webp" } do
        assert_alike(raster.decode(folder:read "upright.png"), picture_in(name), 1e-6)
      end
      assert.equal(number > 4 and ROWS or COLS, heights_in("b.png").cols)
    end)
  end

  it("that is cut off, or too large, is refused", function()
    folder:write("big.png", raster.encode(grid.new { cols = 90, rows = 90 }))
    for name, format in pairs { ["b.tif"] = "TIFF", ["b.webp"] = "WebP" } do
      paint("", name)
      assert.matches("40x24 pixels, and the limit", select(2, raster.decode(folder:read(name), 100)))
      folder:write(name, folder:read(name):sub(1, 100))
      folder:refuses("sketch --set image=" .. name, 1, name .. ": cannot read the " .. format .. " file: ")
    end
    run "gdal_translate big.png b.tif" -- which puts its tags first
    folder:write("b.tif", folder:read("b.tif"):sub(1, -3000))
    folder:refuses("heightmap --set image=b.tif", 1, "b.tif: cannot read the TIFF file: ")
  end)

  it("in another format is named, whatever its name, with what fmap reads", function()
    paint("", "b.gif")
    run "convert a.png b.bmp; convert a.png b.psd"
    for format, bytes in pairs {
      GIF = folder:read "b.gif",
      BMP = folder:read "b.bmp",
      PSD = folder:read "b.psd",
      HEIC = "\0\0\0\24ftypheic\0\0\0\0",
      EXR = "v/1\1\2\0\0\0",
      PDF = "%PDF-1.7\n",
      SVG = '<?xml version="1.0"?>\n<svg/>',
      ZIP = "PK\3\4\20\0",
    } do
      folder:write("b.png", bytes)
      folder:refuses("sketch --set image=b.png", 1, "b.png: cannot read the " .. format, "PNG, JPEG, WebP and TIFF")
    end
    folder:write("b.r32", "12345678")
    folder:refuses("heightmap --set image=b.r32", 1, "b.r32", ".asc, .hgt and .r16")
  end)
end)
