import assert from "node:assert/strict";
import fs from "node:fs";
import { forEngine, forReader, toPosix, toWindows } from "../../engine/wasm/node/windows.js";

for (const [windows, posix] of [
  ["C:\\Users\\Zoë\\my maps\\a.lua", "/C:/Users/Zoë/my maps/a.lua"],
  ["D:\\", "/D:/"],
  ["\\\\nas\\maps\\a.json", "/UNC:/nas/maps/a.json"],
  ["..\\out\\a.png", "../out/a.png"],
]) {
  assert.equal(toPosix(windows), posix);
  assert.equal(toWindows(posix), windows);
}
assert.equal(toPosix("\\\\?\\c:\\a"), "/C:/a");
assert.equal(toPosix("\\\\?\\UNC\\nas\\maps\\a"), "/UNC:/nas/maps/a");
assert.equal(toWindows("/C:"), "C:\\");
assert.equal(toWindows("/C:/maps/D:/tiles/a.png"), "D:\\tiles\\a.png");

fs.writeFileSync("lists\\towns.csv", "");
const words = String.raw`C:\a.lua -o out\a.png --out=c:\b.png -oout\c.png --seed a\b --set title=A\B --set=landmarks=lists\towns.csv`;
assert.equal(
  forEngine(words.split(" ")).join(" "),
  String.raw`/C:/a.lua -o out/a.png --out=/C:/b.png -oout/c.png --seed a\b --set title=A\B --set=landmarks=lists/towns.csv`,
);
assert.equal(`${forReader(Buffer.from("fmap: /C:/é.lua:3: see /UNC:/nas/a"))}`, "fmap: C:/é.lua:3: see //nas/a");
