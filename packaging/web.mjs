// `node web.mjs WASM SITE` makes the static site from the WebAssembly build.
// All but the page and the service worker lies in a folder named for its contents, so no cache can mix two builds.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { STARTS, START_PIXELS } from "../engine/editor/page/state/starts.js";
import { openDesk } from "../engine/editor/site/desk.js";

/** @typedef {Map<string, Buffer>} Files by path */

const [wasm, site] = process.argv.slice(2);
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:; form-action 'none'";
const ABOUT =
  "Make fantasy maps in your browser: paint land, sea and forest, choose a style, and export for print or play.";

/** @param {string} folder @returns {Files} */
function filesIn(folder, prefix = "") {
  const found = readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = `${folder}/${name}`;
      if (statSync(path).isDirectory()) return [...filesIn(path, `${prefix}${name}/`)];
      return [/** @type {[string, Buffer]} */ ([prefix + name, readFileSync(path)])];
    });
  return new Map(found);
}

/** @param {string} folder @param {Files} files */
function replaceFolder(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, bytes] of files) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, bytes);
  }
}

/** @param {Iterable<[string, Buffer | string]>} files */
function hashOf(files) {
  const hash = createHash("sha256");
  for (const [path, bytes] of files) hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest("hex").slice(0, 10);
}

/** @param {string} text @param {string | RegExp} old @param {string} fresh */
function replaced(text, old, fresh) {
  const changed = text.replace(old, () => fresh);
  if (changed === text) throw new Error(`cannot find ${old}`);
  return changed;
}

/**
 * The site's own engine draws the gallery, which also shows what the first map reads. It is kept for the next build.
 * @param {Buffer} engine @param {Files} shipped
 */
async function galleryBy(engine, shipped) {
  const folder = `${wasm}/gallery`;
  const drawers = [...shipped].filter(([path]) => !path.startsWith("engine/editor/"));
  const stamp = hashOf([...drawers, ["engine", engine], ["starts", JSON.stringify([STARTS, START_PIXELS])]]);
  if (!existsSync(`${folder}/${stamp}`)) {
    const [made, read] = [new Map(), new Set()];
    /** @type {Parameters<typeof openDesk>[1]} */
    const watched = [...shipped].map(([path, bytes]) => [path, () => read.add(path) && bytes]);
    const grant = await openDesk(await WebAssembly.compile(new Uint8Array(engine)), watched, {
      seconds: 600,
      megabytes: 2000,
    });
    for (const [index, { title, doc }] of STARTS.entries()) {
      const question = { doc, extension: ".jpg", longest: START_PIXELS };
      const { result, bytes } = grant({ name: "export", question, files: [] });
      if (result.error) throw new Error(`${title}: ${result.error}`);
      made.set(`pictures/${index}.jpg`, bytes);
      if (index === 0) made.set(stamp, JSON.stringify([...read]));
    }
    replaceFolder(folder, made);
  }
  const readFirst = JSON.parse(readFileSync(`${folder}/${stamp}`, "utf8"));
  return { pictures: filesIn(`${folder}/pictures`, "gallery/"), readFirst };
}

/**
 * The first pack has the index, the code and all that the first map reads. Each other font, tileset or large library
 * is a pack.
 * @param {Files} shipped @param {string[]} readFirst @returns {Files}
 */
function packsOf(shipped, readFirst) {
  /** @type {Map<string | undefined, {parts: Buffer[], size: number}>} */
  const packs = new Map();
  const index = [...shipped].map(([path, bytes]) => {
    const own = path.match(/^(?:fonts|tilesets)\/([^/]+)|^scripts\/(import|zoom|lib\/\w+)\//)?.findLast(Boolean);
    const name = own && !readFirst.includes(path) ? `${own.replace(/[^\w.-]/g, "-")}.bin` : undefined;
    const { parts, size } = packs.get(name) ?? { parts: [], size: 0 };
    packs.set(name, { parts: [...parts, bytes], size: size + bytes.length });
    return [path, size, bytes.length, name];
  });
  const [text, length] = [Buffer.from(JSON.stringify(index)), Buffer.alloc(4)];
  length.writeUInt32LE(text.length);
  return new Map(
    [...packs].map(([name, { parts }]) => {
      if (name) return [`packs/${name}`, Buffer.concat(parts)];
      return ["packs/first.bin", gzipSync(Buffer.concat([length, text, ...parts]), { level: 9 })];
    }),
  );
}

/** @param {Files} licences */
function licencePage(licences) {
  const escaped = (/** @type {unknown} */ text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const sections = [...licences].map(
    ([name, text]) =>
      `<details><summary>${escaped(name.replace(/\.txt$/, ""))}</summary><pre>${escaped(text)}</pre></details>`,
  );
  return replaced(readFileSync("engine/editor/site/licences.html", "utf8"), "<!-- licences -->", sections.join("\n"));
}

/** The editor's own page, which here starts with start.js. @param {string} page @param {string} folder */
function frontPage(page, folder) {
  const head = [
    '<meta charset="utf-8" />',
    `<base href="${folder}/editor/page/" />`,
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    '<meta name="referrer" content="no-referrer" />',
    `<meta name="description" content="${ABOUT}" />`,
  ];
  const start = ['<link rel="stylesheet" href="../site/site.css" />', '<script defer src="../site/start.js"></script>'];
  const waiting = '<p id="waiting">Fetching the map maker… <noscript>It needs JavaScript, which is off.</noscript></p>';
  page = replaced(page, head[0], head.join("\n    "));
  page = replaced(page, /<script type="module".*/, start.join("\n    "));
  page = replaced(page, "<title>fmap editor", "<title>fmap: fantasy maps");
  return replaced(replaced(page, "<body>", '<body class="starting">'), "<main>", `<main>\n      ${waiting}`);
}

const engine = readFileSync(`${wasm}/fmap.wasm`);
const isForEngine = (/** @type {string} */ path) => !/^(licences|engine\/(types|editor\/page))\//.test(path);
const shipped = new Map([...filesIn(`${wasm}/home`)].filter(([path]) => isForEngine(path)));
const { pictures, readFirst } = await galleryBy(engine, shipped);
const files = new Map([
  ...filesIn(`${wasm}/home/engine/editor/page`, "editor/page/"),
  ...filesIn("engine/editor/site", "editor/site/"),
  ...[...filesIn("engine/wasm", "wasm/")].filter(([path]) => !path.startsWith("wasm/node/")),
  ...packsOf(shipped, readFirst),
  ...pictures,
  ["packs/engine.bin", gzipSync(engine, { level: 9 })],
  ["editor/page/transport.js", Buffer.from('export { send } from "../site/transport.js";\n')],
  ["licences.html", Buffer.from(licencePage(filesIn(`${wasm}/home/licences`)))],
]);
const folder = `fmap-${hashOf(files)}`;

/** @param {string} path */
function take(path) {
  const text = String(files.get(path));
  files.delete(path);
  return text;
}

take("editor/site/licences.html");
const [page, worker] = [take("editor/page/index.html"), take("editor/site/service_worker.js")];
const build = `const BUILD = ${JSON.stringify({ folder, files: [...files.keys()] })};`;
const whole = new Map([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]));
whole.set("index.html", Buffer.from(frontPage(page, folder)));
whole.set("service_worker.js", Buffer.from(replaced(worker, /^const BUILD = .*/m, build)));
replaceFolder(site, whole);
console.log(`The site is in ${site}. To try it: python3 -m http.server -b 127.0.0.1 -d ${site}`);
