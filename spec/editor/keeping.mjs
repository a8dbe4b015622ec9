// Scenes in which work could be lost.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { errors, openEditor, startServer, visit } from "./browser.mjs";
import { PLAIN, SEA, assertShows, downloaded, holdBack, json, knownMap } from "./checks.mjs";
import { ofKind, saved, shownPixels, spotOf, withId } from "./checks.mjs";

export async function refusals() {
  const editor = await knownMap();
  const { page, press, drag, stroke, enter, map, doc, idle, says, reload, read, shot } = editor;
  const [town] = ofKind(await map(), "town");
  const steps = () => read(({ timeline }) => timeline.steps.length);
  const before = await steps();
  await drag(spotOf(town), SEA);
  await says("#status", /not done.*not dry land/);
  assert.deepEqual([(await doc()).edits, await steps()], [[], before]);

  const release = await holdBack(page, "map");
  await stroke(spotOf(town), SEA);
  await editor.button("Land").click();
  await stroke([130, 640]);
  release();
  await idle();
  assert.deepEqual([(await doc()).edits.map(({ brush }) => brush), await steps()], [["land"], before + 1]);

  await press("Place");
  await drag([130, 640]);
  await press("Eraser");
  await drag([120, 640], [140, 640]);
  await says("#misfits", "1 edit no longer fits");
  await shot("misfit");
  await reload();
  await press("Forest");
  await drag(PLAIN);
  assert.equal((await doc()).edits.length, 4, "an edit that no longer fits blocks nothing");
  await press("Remove");
  assert.deepEqual([(await doc()).edits.length, (await map()).misfits], [3, []]);

  await enter("#param-across", "a long way");
  await says("#fault-across", "across");
  await drag([620, 440]);
  await reload();
  assert.equal(await page.inputValue("#param-across"), "a long way");
  await saved(editor);
  await assertShows(editor, "fmap map.json");
  await press("Export");
  assert.equal(String((await downloaded(page, () => press("Download"))).subarray(1, 4)), "PNG");
  assert.equal((await doc()).edits.length, 4);
}

export async function history() {
  const editor = await knownMap();
  const { page, press, drag, enter, pick, map, doc, drawn, idle, says, pixelsOf, key, shot } = editor;
  const docs = [await doc()];
  const note = async () => docs.push(await doc());
  await press("Forest");
  await drag(PLAIN).then(note);
  await enter("#seed", "16").then(note);
  await says("#status", "Set aside 1 edit");
  assert.deepEqual((await doc()).edits, []);
  await enter("#seed", "15").then(note);
  await says("#status", "Brought back 1 edit");
  await pick("#source", "narnia").then(note);
  await press("Carry them over").then(note);
  assert.deepEqual((await doc()).edits, docs[1].edits);
  for (let count = 0; count < 2; count++) await press("Undo").then(() => docs.pop());
  await pick("#style", "atlas").then(note);

  await press("Select");
  const realm = ofKind(await map(), "realm").find(({ name }) => name);
  const zoomIn = async (spot) => drawn(async () => page.mouse.dblclick(...(await pixelsOf([spot]))[0]));
  await zoomIn(spotOf(realm)).then(note);
  assert.equal((await doc()).zooms[0].into, realm.id);
  await says("#crumbs", realm.name);
  await press("Mountains");
  await drag([480, 370], [520, 370]).then(note);
  await shot("zoom");
  await press("Back to Whole world").then(note);
  await press("Select");
  await zoomIn(spotOf(realm)).then(note);
  assert.equal((await doc()).zooms[0].edits.length, 1, "a zoom's edits wait for the next visit");
  await saved(editor);
  await assertShows(editor, `fmap map-${realm.name.replaceAll(" ", "-")}.json`);
  await press("Back to Whole world").then(note);
  await zoomIn([130, 700]).then(note);
  assert.equal((await doc()).zooms[0].into.length, 4, "the open sea gives a rectangle");
  await drawn(() => page.evaluate(() => window.history.back())).then(note);
  assert.deepEqual((await doc()).zooms, [], "the browser's Back leads to the whole world");
  await drag(spotOf(ofKind(await map(), "city")[0]));
  await press("Make a closer map").then(note);
  assert.match((await doc()).zooms[0].into, /^places/);

  for (const earlier of docs.slice(0, -1).reverse()) {
    await page.press("#stage", "Control+z");
    assert.deepEqual(await doc(), earlier);
  }
  await idle();
  await key("Control+Shift+z");
  assert.deepEqual(await doc(), docs[1]);
}

export async function drafts() {
  const first = await knownMap();
  await first.press("Forest");
  await first.drag(PLAIN);
  await holdBack(first.page, "map");
  await first.stroke([620, 440]);
  await first.page.waitForSelector("[data-kept=true]", { state: "attached" });
  const work = await first.doc();
  await first.page.context().close();

  const second = await visit(first.url);
  await second.says("#status", "restored");
  assert.deepEqual(await second.doc(), work, "a stroke is kept before its map has come");
  const picture = await shownPixels(second);
  await second.press("Forest");
  assert.deepEqual(errors, []);
  first.server.kill("SIGKILL");
  await second.says("#problem", "server has stopped");
  await second.drag([200, 480]);
  assert.deepEqual([await second.doc(), await second.button("Forest").isDisabled()], [work, true]);
  await second.page.context().close();
  errors.length = 0;

  const { url } = await startServer();
  const third = await visit(url);
  assert.ok((await shownPixels(third)).data.equals(picture.data));
  await third.press("Start afresh");
  await third.page.waitForSelector("#progress:empty", { state: "attached" });
  assert.deepEqual((await third.doc()).edits, []);
  for (const count of [2, 1]) {
    await third.press("Undo");
    assert.equal((await third.doc()).edits.length, count, "undo outlives the server");
  }
  await saved(third);
  await third.idle();
  assert.deepEqual((await (await visit(url)).doc()).edits, [], "saved work needs no draft");
}

export async function tabs() {
  const first = await openEditor(["tiny.lua"]);
  const context = first.page.context();
  const second = await visit(first.url, { context });
  await first.enter("#param-side", "200");
  await second.enter("#seed", "16");
  const work = [await first.doc(), await second.doc()];
  for (const { page } of [first, second]) await page.close();

  const { page, says, doc, idle, button, shot } = await visit(first.url, { context });
  await says("#status", "1 draft from other tabs");
  assert.deepEqual(await doc(), work[1]);
  await says("#drafts", "side: 200");
  await shot("tabs");
  await Promise.all([page.waitForEvent("load"), button("Return").click()]);
  await idle();
  assert.deepEqual(await doc(), work[0]);
  await says("#drafts", "seed 16");
  page.on("dialog", (dialog) => dialog.accept());
  await button("Discard").click();
  await page.waitForSelector("#drafts:empty", { state: "attached" });
}

export async function saving() {
  writeFileSync("taken.json", "{}");
  const editor = await knownMap();
  const { page, press, drag, enter, map } = editor;
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  const [town] = ofKind(await map(), "town");
  await drag(spotOf(town));
  await enter("#rename", "Eelby");
  await enter("#param-towns", "25");
  await saved(editor);
  await press("Forest");
  await drag(PLAIN);
  await saved(editor);
  const work = await editor.doc();
  await enter("#name", "taken");
  await Promise.all([page.waitForEvent("dialog"), press("Save")]);
  assert.deepEqual([questions, json("taken.json")], [["Replace taken.json?"], {}]);

  const again = await openEditor(["map.json"]);
  assert.deepEqual([await again.page.inputValue("#seed"), await again.page.inputValue("#slider-towns")], ["15", "25"]);
  assert.deepEqual((await again.doc()).edits, work.edits);
  await again.press("Land");
  await again.drag([130, 640]);
  await again.enter("#param-towns", "22");
  assert.equal(withId((await saved(again)).places, town.id).name, "Eelby");
  await assertShows(again, "fmap map.json");
}

export async function random() {
  let state = 18;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const oneOf = (list) => list[below(list.length)];
  const near = ([x, y]) => [x + below(81) - 40, y + below(81) - 40];
  const editor = await knownMap();
  const { page, button, stroke, idle, doc, read } = editor;
  const tools =
    "Sea Land Mountains Forest Hills Marsh Desert Plains Eraser River Road Border Journey Place Label".split(" ");

  async function gesture() {
    const start = [80 + below(840), 80 + below(590)];
    await button(oneOf(tools)).click();
    await stroke(start, near(start), near(start));
  }
  async function move() {
    const spots = await read(({ things }) =>
      things()
        .filter(({ label }) => label)
        .flatMap((thing) => [thing, thing.label].map(({ x, y }) => [x, y])),
    );
    const start = oneOf(spots);
    await button("Select").click();
    await stroke(start, near(start));
    await page.press("#stage", "0");
  }
  async function reload() {
    await idle();
    const before = await doc();
    await editor.reload();
    assert.deepEqual(await doc(), before);
  }
  const undo = () => page.press("#stage", "Control+z");
  const redo = () => page.press("#stage", "Control+Shift+z");
  const deeds = [...Array(24).fill(gesture), ...Array(7).fill(move), ...Array(5).fill(undo), redo, redo, reload];

  for (let count = 0; count < 40; count++) {
    await (count < 10 ? gesture : oneOf(deeds))();
    if (below(6) === 0) await idle(); // the rest come while the engine is still at work
  }
  await idle();
  assert.ok((await doc()).edits.length > 12);
  await editor.shot("random");
  await saved(editor);
  await assertShows(editor, "fmap map.json");
}
