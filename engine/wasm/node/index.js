// The package's one call. index.d.ts describes it.
import { Command } from "./command.js";
import { forEngine } from "./windows.js";

const KEYS = ["script", "seed", "style", "set", "size", "formats", "args", "signal"];

/** @param {import("./index.d.ts").Recipe} recipe */
function commandLine(recipe) {
  const unknown = Object.keys(recipe).find((key) => !KEYS.includes(key));
  if (unknown) throw new TypeError(`makeMap: unknown key "${unknown}"; it takes ${KEYS.join(", ")}`);
  const { script = "tolkien", seed, style, set = {}, size, formats = [], args = [] } = recipe;
  const options = Object.entries({ seed, style, size: size?.join("x") }).filter(([, value]) => value !== undefined);
  const words = [
    script,
    "--quiet",
    ...options.map(([name, value]) => `--${name}=${value}`),
    ...Object.entries(set).map(([name, value]) => `--set=${name}=${value}`),
    ...["json", ...formats].map((format) => `--out=map.${format}`),
    ...args,
  ];
  return process.platform === "win32" ? forEngine(words) : words;
}

/** @type {import("./index.d.ts").makeMap} */
export async function makeMap(recipe = {}) {
  /** @type {Uint8Array[]} */
  const said = [];
  /** @type {Record<string, Uint8Array>} */
  const files = {};
  const { signal } = recipe;
  signal?.throwIfAborted();
  const command = new Command(commandLine(recipe), {
    print: (descriptor, bytes) => (descriptor === 2 ? said.push(bytes) : process.stdout.write(bytes)),
    takeFiles: (written) => written.forEach((bytes, path) => (files[path.slice(1)] = bytes)),
  });
  const abort = () => command.stop(1);
  signal?.addEventListener("abort", abort);
  const status = await command.ended;
  signal?.removeEventListener("abort", abort);
  signal?.throwIfAborted();

  const messages = Buffer.concat(said).toString().split(/^fmap: /m).slice(1).map((message) => message.trimEnd());
  if (status !== 0 || !files["map.json"]) throw new Error(messages.at(-1) ?? "fmap made no map");
  const warnings = messages.map((message) => message.replace(/^warning: /, ""));
  return { world: JSON.parse(new TextDecoder().decode(files["map.json"])), files, warnings };
}
