// The package's one call. index.d.ts describes it.
import { Command } from "./command.js";
import { IS_WINDOWS, forEngine } from "./windows.js";

/** @param {unknown} value */
const isText = (value) => typeof value === "string";
/** @param {unknown} value */
const isWord = (value) => isText(value) || Number.isFinite(value);
/** @param {any} value */
const isRecord = (value) => value instanceof Object && !Array.isArray(value);
/** @type {(value: unknown, isItem: (item: any) => boolean) => value is any[]} */
const isList = (value, isItem) => Array.isArray(value) && value.every(isItem);
/** @param {unknown} value */
const isSetting = (value) => value === undefined || isWord(value) || typeof value === "boolean";

/** @type {Record<string, [wanted: string, fits: (value: any) => boolean]>} */
const KEYS = {
  script: ["a name or a path", isText],
  seed: ["a number or text", isWord],
  style: ["a name or a path", isText],
  set: ["an object of numbers, text and booleans", (set) => isRecord(set) && Object.values(set).every(isSetting)],
  size: ["[width, height]", (size) => isList(size, Number.isInteger) && size.length === 2],
  formats: ['a list such as ["png", "tmx"]', (formats) => isList(formats, (format) => /^\w[\w.]*$/.test(format))],
  args: [
    "a list of options, without --watch or --seeds",
    (args) => isList(args, (word) => isText(word) && !/^--(watch|seeds)\b/.test(word)),
  ],
  signal: ["an AbortSignal", (signal) => signal instanceof AbortSignal],
};

/** @param {import("./index.d.ts").Recipe} recipe */
function check(recipe) {
  if (!isRecord(recipe)) throw new TypeError("makeMap takes an object, such as { seed: 7 }");
  for (const [key, value] of Object.entries(recipe)) {
    if (!Object.hasOwn(KEYS, key))
      throw new TypeError(`makeMap: unknown key "${key}"; it takes ${Object.keys(KEYS).join(", ")}`);
    const [wanted, fits] = KEYS[key];
    if (value !== undefined && !fits(value)) throw new TypeError(`makeMap: "${key}" must be ${wanted}`);
  }
}

/** @param {object} values */
const given = (values) => Object.entries(values).filter(([, value]) => value !== undefined);

/** @param {import("./index.d.ts").Recipe} recipe */
function commandLine(recipe) {
  const { script = "tolkien", seed, style, set = {}, size, formats = [], args = [] } = recipe;
  const words = [
    script,
    "--quiet",
    ...given({ seed, style, size: size?.join("x") }).map(([name, value]) => `--${name}=${value}`),
    ...given(set).map(([name, value]) => `--set=${name}=${value}`),
    ...["json", ...formats].map((format) => `--out=map.${format}`),
    ...args,
  ];
  return IS_WINDOWS ? forEngine(words) : words;
}

/** @type {import("./index.d.ts").makeMap} */
export async function makeMap(recipe = {}) {
  /** @type {Uint8Array[]} */
  const said = [];
  /** @type {Record<string, Uint8Array>} */
  const files = {};
  check(recipe);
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

  const messages = Buffer.concat(said)
    .toString()
    .split(/^fmap: /m)
    .slice(1)
    .map((message) => message.trimEnd());
  if (status !== 0 || !files["map.json"]) throw new Error(messages.at(-1) ?? "fmap made no map");
  const warnings = messages.map((message) => message.replace(/^warning: /, ""));
  return { world: JSON.parse(new TextDecoder().decode(files["map.json"])), files, warnings };
}
