// Prints how long makeMap takes once earlier calls have had the engine compiled, as in a game or the editor.
import { makeMap } from "../../build/npm/engine/wasm/node/index.js";

for (const seed of [101, 102]) await makeMap({ seed, formats: ["png"] });
const start = performance.now();
await makeMap({ seed: process.argv[2], formats: ["png"] });
console.log(`seconds: ${(performance.now() - start) / 1000}`);
