// What the scenes share: the command line, saved worlds, and a map that they all know.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { IS_SITE, openEditor } from "./browser.mjs";

// Spots on tolkien's seed 15.
export const SEA = [800, 690];
export const PLAIN = [470, 440];

export const shell = (command) => execSync(command.replace(/^fmap/, '"$FMAP"'), { stdio: "pipe" });
export const json = (path) => JSON.parse(readFileSync(path));
export const ofKind = (map, wanted) => map.features.filter(({ kind }) => kind === wanted);
export const withId = (list, wanted) => list.find(({ id }) => id === wanted);
export const spotOf = ({ x, y }) => [x, y];

export function assertNear(found, wanted, within = 2) {
  const isNear = [wanted].flat().every((number, at) => Math.abs([found].flat()[at] - number) <= within);
  assert.ok(isNear, `${found} is not within ${within} of ${wanted}`);
}

export async function knownMap(options = [], settings = {}) {
  const editor = await openEditor(options, settings);
  await editor.enter("#seed", "15");
  return editor;
}

export async function saved({ press, says, doc, page }) {
  if (await page.isVisible("#status button")) await press("Dismiss");
  const downloads = [];
  const take = (download) => downloads.push(download);
  page.on("download", take);
  await press("Save");
  await says("#status", "Saved");
  for (const name of (await page.textContent("#status")).match(/Saved (.*) in your downloads/)?.[1].split(", ") ?? []) {
    const named = () => downloads.find((download) => download.suggestedFilename() === name);
    while (!named()) await page.waitForEvent("download");
    await named().saveAs(name);
    if (name.endsWith(".zip")) shell(`unzip -o '${name}'`);
  }
  page.off("download", take);
  const shown = await doc();
  return json(`${(shown.zooms.at(-1) ?? shown).name}.json`);
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

// The pixels of the page's picture of the whole map.
export async function shownPixels({ read }) {
  const url = await read(({ pictures }) => pictures.whole.image.toDataURL());
  return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
}

export async function assertShows(editor, command) {
  const { width, height, data } = await shownPixels(editor);
  shell(`${command} --size ${width}x${height} -q -o check.png`);
  assert.ok(PNG.sync.read(readFileSync("check.png")).data.equals(data), `the page does not show \`${command}\``);
}

// Holds back each request of a kind until the function that it returns is called.
export async function holdBack(page, name) {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  if (!IS_SITE) await page.route(`**/${name}`, (route) => gate.then(() => route.continue()));
  else {
    const hold = await page.evaluateHandle((name) => {
      const [post, hold] = [Worker.prototype.postMessage, Promise.withResolvers()];
      Worker.prototype.postMessage = function (message) {
        if (message.name === name) hold.promise.then(() => post.call(this, message));
        else post.call(this, message);
      };
      return hold;
    }, name);
    gate.then(() => hold.evaluate(({ resolve }) => resolve()));
  }
  return release;
}

// The colour on the screen at a spot of the map, once the next frame is drawn.
export const colorAt = ({ read }, spot) =>
  read(async ({ canvas, view }, [x, y]) => {
    await new Promise(requestAnimationFrame);
    return [...canvas.getContext("2d").getImageData(view.x + x * view.scale, view.y + y * view.scale, 1, 1).data];
  }, spot);
