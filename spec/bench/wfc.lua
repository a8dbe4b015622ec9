-- Solving tiles, against the npm package wavefunctioncollapse. TEST_DATA is the folder that holds its sample files.
local DATA = require("spec.support.tiles").DATA
local measure = require "spec.bench.measure"

local KNOTS, FLOWERS = DATA .. "/xml-tilesets/Knots.xml", DATA .. "/samples/Flowers.png"

if not io.open(KNOTS) then
  return print "Tiles: skipped, since TEST_DATA lacks xml-tilesets/Knots.xml"
end

local function solving(kind, path, side)
  return ("env KIND=%s FILE=%s SIDE=%d ./fmap spec/bench/solve.lua --trust"):format(kind, path, side)
end

local function peer(kind, path, side)
  return ("node spec/bench/wfc_peer.mjs %s %s %d"):format(kind, path, side)
end

local knots, peer_knots, flowers, peer_flowers = measure.together({
  solving("tiles", KNOTS, 128),
  peer("tiles", KNOTS, 128),
  solving("overlap", FLOWERS, 96),
  peer("overlap", FLOWERS, 96),
}, 3)
measure.faster("Knots 128x128 / wavefunctioncollapse", knots, peer_knots, 500)
measure.faster("Flowers 96x96 / wavefunctioncollapse", flowers, peer_flowers, 25)

local FONT = "./fmap overlap --seed $SEED -q --set sample=%s/samples/Font.png --set n=5 --set periodic=true"
  .. " --set cols=90 --set rows=90 -o %s/map.png"
local font, beside = measure.together({ FONT:format(DATA, measure.FOLDER), measure.drawing "tolkien" }, 5)
measure.at_most("Font.png, n=5, 90x90 / Tolkien map", font, beside, 8)

local DESERT = "./fmap tiles --seed 1 -q --set tileset=%s/tiled/desert.tsx --set cols=256 --set rows=256 -o %s/a.tmx"
local desert, tolkien = measure.together { DESERT:format(DATA, measure.FOLDER), measure.drawing "tolkien" }
measure.at_most("Tiled's desert.tsx, 256x256, to TMX / Tolkien map", desert, tolkien, 1)

local function whole(side)
  local command =
    "./fmap tiles --seed 1 -q --set tileset=%s --set subset=Standard --set cols=%d --set rows=%d -o %s/a.csv"
  return command:format(KNOTS, side, side, measure.FOLDER)
end

local small, large, command =
  measure.together { solving("tiles", KNOTS, 256), solving("tiles", KNOTS, 1024), whole(1024) }
measure.at_most("Knots 1024x1024 / 256x256", large, small, 25)
measure.memory(("Knots 1024x1024 to CSV in %.2f s"):format(command.seconds), command, 150)
