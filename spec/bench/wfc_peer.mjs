// Times the npm package wavefunctioncollapse on the same problem as solve.lua, each solve until its first success.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import wfc from "wavefunctioncollapse";

const [kind, path, sideText] = process.argv.slice(2);
const side = Number(sideText);

function tiledModel() {
  const text = readFileSync(path, "utf8");
  const all = (pattern, source = text) => [...source.matchAll(pattern)];
  const standard = text.match(/<subset name="Standard">(.*?)<\/subset>/s)[1];
  const data = {
    tilesize: 1,
    tiles: all(/<tile name="(\w+)" symmetry="(.)"/g).map(([, name, symmetry]) => ({
      name,
      symmetry,
      bitmap: [0, 0, 0, 0],
    })),
    neighbors: all(/left="([^"]+)" right="([^"]+)"/g).map(([, left, right]) => ({ left, right })),
    subsets: { Standard: all(/name="(\w+)"/g, standard).map(([, name]) => name) },
  };
  return new wfc.SimpleTiledModel(data, "Standard", side, side, false);
}

function overlappingModel() {
  const { data, width, height } = PNG.sync.read(readFileSync(path));
  return new wfc.OverlappingModel(data, width, height, 3, side, side, true, false, 2);
}

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
const model = kind === "tiles" ? tiledModel() : overlappingModel();
const times = Array.from({ length: 5 }, () => {
  const started = performance.now();
  while (!model.generate(random));
  return performance.now() - started;
});
console.log(`seconds: ${times.sort((a, b) => a - b)[2] / 1000}`);
