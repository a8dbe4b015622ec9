// A program that gives makeMap every key, and uses all that it returns.
import assert from "node:assert/strict";
import { makeMap } from "fmap";

const { world, files, warnings } = await makeMap({
  script: "tiles",
  seed: "nine herons",
  style: "plain",
  set: { tileset: "tiles/moat.lua", cols: 8, rows: 6, periodic: false, title: "Moat" },
  size: [64, 48],
  formats: ["png", "tmx"],
  args: ["--crop", "0,0,20,10"],
  signal: new AbortController().signal,
});

const { seed, style, size } = world.recipe;
assert.deepEqual([world.title, seed, style, size, warnings], ["Moat", "nine herons", "plain", [64, 48], []]);
assert.equal(JSON.parse(new TextDecoder().decode(files["map.json"])).title, "Moat");
assert.equal(Buffer.from(files["map.png"]).readUInt32BE(16), 20);
assert.match(new TextDecoder().decode(files["map.tmx"]), /pond\.tsx/);
await assert.rejects(makeMap({ script: "tiles", set: { cols: -1 } }), /cols/);
