// What the site transfers before its first map, and how long that takes. `first_map.mjs QUERY` opens a link.
import { gzipSync } from "node:zlib";
import { closeBrowser, newPage } from "../editor/browser.mjs";
import { startHost } from "../editor/host.mjs";

const [host, page] = [await startHost(), await newPage()];
await page.goto(host.url + (process.argv[2] ?? ""));
const shown = await page.waitForFunction(() => document.getElementById("stage").dataset.maps > 0 && performance.now());
const files = host.served.map(({ bytes }) => bytes);
const total = (sizeOf) => files.reduce((sum, bytes) => sum + sizeOf(bytes), 0);
console.log(`seconds: ${(await shown.jsonValue()) / 1000}`);
console.log(`requests: ${files.length}`);
console.log(`plain: ${total((bytes) => bytes.length)}`);
console.log(`gzipped: ${total((bytes) => Math.min(gzipSync(bytes).length, bytes.length))}`);
await closeBrowser();
process.exit(0);
