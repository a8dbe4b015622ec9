// Scenes of what only the static site does.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { chooseIn, visit } from "./browser.mjs";
import { PLAIN, assertShows, downloaded, saved, shell, shownPixels } from "./checks.mjs";
import { startHost } from "./host.mjs";

const COPY = "@0000000001234567/mine.lua";
const QUICK = "?script=tiles&seed=1&set.tileset=islands&set.cols=6&set.rows=5";

function linkWith(rest) {
  const fragment = deflateSync(JSON.stringify(rest)).toString("base64url");
  return `?more=${fragment.length}&seed=1#${fragment}`;
}
const scriptLink = (text) => linkWith({ source: COPY, typed: { [COPY]: text } });
const tiny = () => readFileSync("tiny.lua", "utf8").replace('"flat"', '"plain"');

// The address, once it has caught up with the map.
async function addressOf({ page, doc }) {
  const wanted = await page.evaluate(
    async (doc) => (await (await import("../site/link.js")).linkTo(doc)).address,
    await doc(),
  );
  await page.waitForFunction((wanted) => location.href.endsWith(wanted), wanted);
  return page.url();
}

async function go({ page, idle }, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await idle();
}

async function type({ page, idle }, change) {
  await page.waitForSelector("#text:not([inert]) .CodeMirror");
  const text = await page.evaluate(() => document.querySelector(".CodeMirror").CodeMirror.getValue());
  await page.evaluate((text) => {
    const mirror = document.querySelector(".CodeMirror").CodeMirror;
    mirror.replaceRange(text, { line: 0, ch: 0 }, { line: mirror.lineCount() });
  }, change(text));
  await idle();
}

export async function arriving() {
  const host = await startHost();
  const editor = await visit(host.url);
  const { page, press, says, shot } = editor;
  assert.match(await addressOf(editor), /site\/\?script=tolkien&seed=502$/);
  await page.waitForFunction(() => document.querySelector("#gallery img").naturalWidth > 100);
  await shot("site");
  assert.equal(page.workers().length, 1);
  const [licences] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "Licences" }).click(),
  ]);
  for (const name of ["fmap", "lua5.4", "codemirror", "garamond"])
    await licences.locator("summary", { hasText: name }).first().waitFor();
  await licences.close();

  await go(editor, `${host.url}index.html?script=tolkien&seed=7&fbclid=1&trust&set.colour=red`);
  await says("#status", /link’s “trust” and “set.colour”/);
  shell("fmap tolkien --seed 7 -q -o own.json");
  assert.ok((await downloaded(page, () => press("Save"))).equals(readFileSync("own.json")));

  host.rename = (path) => path.replace(/[ot]tf.bin$/, "missing");
  await page.selectOption("#style", "mistborn");
  await says("#style-fault", "could not be fetched");

  await page.goto(`file://${process.env.FMAP_SITE}/index.html`);
  await says("[role=alert]:visible", "needs a web server");
  await page.addInitScript(() => delete window.CompressionStream);
  await page.goto(host.url);
  await says("[role=alert]:visible", "too old");
}

export async function links() {
  const host = await startHost();
  const sender = await visit(`${host.url}?script=tolkien&seed=15&set.towns=9&hide=forests`);
  const { press, drag, drawn, enter, says, page } = sender;
  await press("Mountains");
  await drag(PLAIN);
  await drawn(() => enter("#param-names", "Alice, Bøb"));
  await press("Code");
  await type(sender, (text) => text.replace('kraken = "#b5472b38",', '$& paper = "#a0c0ff",'));
  const link = await addressOf(sender);
  assert.match(link, /seed=15&hide=forests&set.towns=9#/);
  await saved(sender);
  await says("#status", "map.json, map.names.txt, my-tolkien-style.lua");
  await assertShows(sender, "fmap map.json");

  const receiver = await visit(link);
  assert.deepEqual(await receiver.doc(), await sender.doc());
  assert.ok((await shownPixels(receiver)).data.equals((await shownPixels(sender)).data));

  await go(sender, host.url + QUICK);
  await press("Code");
  await page.getByRole("tab", { name: "The tile rules" }).click();
  await says("#code-path", "rules.lua");
  await type(sender, (text) => `-- mine\n${text}`);
  await go(receiver, await addressOf(sender));
  assert.deepEqual([await receiver.doc(), await receiver.page.isVisible("#problem")], [await sender.doc(), false]);
  await saved(sender);
  await says("#status", "map.zip");
  assert.match(readFileSync("my-islands/rules.lua", "utf8"), /^-- mine/);

  await press("Settings");
  await drawn(() => chooseIn(page, "Choose a file for tileset", ["a", "b"].map(greenTile)));
  await says("#link-lacks", "cannot hold my-tiles");
  await receiver.pick("#style", "plain"); // so that there is quick work to fall back on
  for (const [address, words] of [
    [await addressOf(sender), "needs my-tiles"],
    [link.slice(0, -20), "cut off"],
    [link.replace(/#.*/, ""), "cut off"],
    [link.replace(/#..../, "#AAAA"), "damaged"],
    [host.url + linkWith({ edits: [null] }), "damaged"],
    [host.url + linkWith({ typed: { "run.bat": "" } }), "damaged"],
    [`${host.url}?script=--trust`, "no script “--trust”"],
  ]) {
    await receiver.page.goto("about:blank");
    await receiver.page.goto(address);
    await receiver.says("dialog", words);
  }
  await receiver.shot("bad-link");
}

function greenTile(name) {
  shell(`convert -size 16x16 xc:green ${name}.png`);
  return `${name}.png`;
}

export async function returning() {
  const host = await startHost();
  const first = await visit(host.url + QUICK);
  const context = first.page.context();
  assert.equal(await first.page.textContent("#link-secrets"), "", "a map of tiles has no secrets");
  writeFileSync("mine.lua", tiny());
  await first.drawn(() => chooseIn(first.page, "Open", "mine.lua"));
  await first.enter("#param-side", "200");
  const work = await first.doc();
  await first.reload();
  assert.deepEqual(await first.doc(), work);
  await first.page.close();

  const second = await visit(host.url + QUICK, { context });
  await second.enter("#param-cols", "7");
  await second.press("Gallery");
  await second.page.waitForSelector("#kept img");
  await second.shot("kept");
  await Promise.all([second.page.waitForEvent("load"), second.page.click("#kept .card")]);
  await second.idle();
  assert.deepEqual([await second.doc(), (await second.map()).width], [work, 1000], "a link leaves other work alone");
  await second.press("Undo");
  assert.deepEqual((await second.doc()).set, {});
  await go(second, `${host.url}?script=tiles&seed=2`);
  await go(second, host.url);
  assert.equal((await second.doc()).source, work.source, "a link that was only looked at is no work");

  await context.addInitScript(() => delete Navigator.prototype.locks); // as on plain http
  await second.reload();
  const third = await visit(host.url, { context });
  const tabOf = ({ page }) => page.evaluate(async () => (await import("./state/draft.js")).tabId());
  assert.deepEqual(await third.doc(), await second.doc());
  assert.notEqual(await tabOf(third), await tabOf(second), "two open tabs never write one draft");
  await third.page.close();

  await second.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await second.enter("#param-side", "100");
  await second.says("#status", "storage is full");

  await context.addInitScript(() => {
    for (const name of ["indexedDB", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("", "SecurityError");
        },
      });
    delete Navigator.prototype.serviceWorker;
  });
  await go(second, host.url + QUICK);
  await second.enter("#param-cols", "8");
  await second.says("#status", "refuses to store");
  await addressOf(second);
  await second.reload();
  assert.equal((await second.doc()).set.cols, "8", "the address still holds it");
}

export async function offline() {
  const host = await startHost();
  const editor = await visit(host.url + QUICK, { serviceWorkers: "allow" });
  const { page, says, press, map } = editor;
  const caches = () => page.evaluate(() => window.caches.keys());
  await says("#offline", "Works offline");
  await editor.enter("#param-cols", "7");
  const [old] = await caches();
  const other = `${host.origin}/other/site/`;
  await go(editor, `${other}${QUICK}`);
  await says("#offline", "Works offline");
  await press("Gallery");
  assert.equal(await page.locator("#kept .card").count(), 0, "another site has other work");

  const folder = old.split(" ").at(-1);
  host.rename = (path) => path.replace("fmap-rebuilt", folder);
  host.change = (path, bytes) => (path.includes("/") ? bytes : String(bytes).replaceAll(folder, "fmap-rebuilt"));
  await go(editor, host.url);
  assert.match(await page.evaluate(() => document.baseURI), /fmap-rebuilt/);
  while ((await caches()).includes(old)) await page.waitForTimeout(100);
  assert.deepEqual(await caches(), [`fmap ${other} ${folder}`, `fmap ${host.url} fmap-rebuilt`]);

  host.close();
  await go(editor, `${host.url}index.html?script=hex_wfc&seed=2&set.cols=10&style=mistborn`);
  assert.equal((await map()).style, "mistborn");
  await press("Code");
  await page.waitForSelector(".cm-keyword");
}

export async function runaway() {
  const host = await startHost();
  host.change = (path, bytes) => (path.endsWith("limits.js") ? "export const [SECONDS, MEGABYTES] = [3, 200];" : bytes);
  const editor = await visit(host.url + scriptLink(`\nwhile true do end\n${tiny()}`));
  const { page, says, press, map } = editor;
  await says("#problem", /^mine.lua:2: stopped at the time limit/);
  await press("Code");
  await says(".faulty", "while true");
  await type(editor, tiny);
  assert.equal((await map()).width, 1000);

  for (const [text, words] of [
    ['os.execute "true"', "sandbox forbids"],
    ['require("fmap").read_text "/fmap/engine/editor/task.lua"', "sandbox forbids"],
    ["local all = {} while true do all[#all + 1] = ('x'):rep(1e7) .. #all end", "200 MB of memory"],
    ['string.find(("a"):rep(60), ("a*"):rep(30) .. "b")', "time limit"],
  ]) {
    await go(editor, host.url + scriptLink(`${text}\n${tiny()}`));
    await says("#problem", words);
  }

  await page.reload();
  await editor.button("Gallery").click();
  await press("Game tiles");
  assert.ok((await map()).tiling, "there is a way out while it runs");
}
