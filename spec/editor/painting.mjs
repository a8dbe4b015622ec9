// Scenes of the tools.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { openEditor } from "./browser.mjs";
import { PLAIN, SEA, assertNear, assertShows, colorAt, holdBack, knownMap } from "./checks.mjs";
import { ofKind, saved, shell, shownPixels, spotOf, withId } from "./checks.mjs";

const BUTTONS = ["Open", "Save", "Export", "Undo", "Zoom in", "Zoom out"];
const TOOLS = ["Sea", "Land", "Mountains", "Forest", "River", "Road", "Border", "Place", "Label"];

export async function contract() {
  const { page, button, shot, unfold, read, press, key } = await knownMap();
  for (const [width, height] of [
    [1440, 900],
    [1280, 720],
    [1024, 768],
    [390, 780],
  ]) {
    await page.setViewportSize({ width, height });
    for (const name of [...BUTTONS, ...TOOLS]) {
      const box = await button(name).boundingBox();
      const mayScroll = width < 500 && TOOLS.includes(name);
      assert.ok(box.y + box.height <= height && (mayScroll || box.x + box.width <= width), `${name} at ${width}`);
    }
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.ok((await page.getByLabel(/^Map/).boundingBox()).width > width * 0.55);
    await shot(`contract-${width}`);
  }
  for (const title of ["Features", "Layers", "Command line"]) await unfold(title);
  await page.waitForSelector("#features button");
  const tree = await page.locator("body").ariaSnapshot();
  for (const name of [...BUTTONS, ...TOOLS]) assert.equal(tree.split(` "${name}"`).length, 2, name);
  assert.equal(await page.getByLabel(/^Map/).count(), 1);
  assert.doesNotMatch(
    tree,
    /- (button|textbox|combobox|slider|checkbox|spinbutton)(:| \[|$)/m,
    "a control has no name",
  );

  const view = () => read(({ view }) => view);
  const fitted = await view();
  await press("Zoom in");
  assertNear((await view()).scale / fitted.scale, 1.4, 0.01);
  await press("Zoom out");
  await key("ArrowLeft");
  assertNear((await view()).x, fitted.x + 40, 0.01);
  await page.hover("#stage");
  await page.mouse.wheel(0, -1200);
  await page.waitForFunction(() => document.getElementById("stage").dataset.sharp > 5000);
}

export async function brushes() {
  const editor = await knownMap();
  const { page, press, drag, stroke, key, map, doc, idle, read, shot } = editor;
  const [before, picture] = [await map(), await shownPixels(editor)];
  await press("Forest");
  assert.ok((await shownPixels(editor)).data.equals(picture.data), "taking up a brush leaves the map as it is");
  await page.waitForSelector("#stage[data-sharp]");

  const [release, releaseDetail] = [await holdBack(page, "map"), await holdBack(page, "detail")];
  const bare = await colorAt(editor, PLAIN);
  await stroke(PLAIN, [PLAIN[0] + 15, PLAIN[1]], [PLAIN[0] + 30, PLAIN[1]]);
  assert.ok((await colorAt(editor, PLAIN))[0] < bare[0] - 20, "the stroke shows before the map does");
  await shot("stroke");
  release();
  await idle();
  const isSharpAt = (spot) =>
    read(({ pictures: { sharp } }, [x, y]) => {
      const scale = sharp.image.width / sharp.part[2];
      return sharp.image.getContext("2d").getImageData(x * scale, y * scale, 1, 1).data[3] > 0;
    }, spot);
  assert.deepEqual([await isSharpAt(PLAIN), await isSharpAt([60, 700])], [false, true]);
  releaseDetail();
  const named = ({ features }) =>
    features.filter(({ kind }) => /town|city|realm/.test(kind)).map(({ name, x, y }) => [name, x, y]);
  assert.deepEqual(named(await map()), named(before), "a dab moves and renames nothing");
  const [dab] = (await doc()).edits;
  assert.ok(dab.points.length === 2 && dab.points.flat().every((number) => /^\d+(\.\d)?$/.test(number)));

  await key("]");
  await press("Land");
  const releaseAll = await holdBack(page, "map");
  for (const x of [100, 130, 160]) await stroke([x, 620], [x, 640]);
  releaseAll();
  await idle();
  const radii = (await doc()).edits.map(({ radius }) => radius);
  assert.ok(radii.length === 4 && radii[1] > radii[0], "quick strokes all count");
  for (const [tool, ...spots] of [
    ["Mountains", [100, 620], [160, 630]],
    ["Sea", [560, 520], [570, 520]],
    ["Hills", [620, 440]],
    ["Marsh", [200, 480]],
    ["Desert", [90, 420]],
    ["Plains", [620, 590]],
    ["Eraser", [185, 650]],
    ["River", [540, 400], [500, 450], [420, 480]],
    ["Road", [380, 430], [450, 410], [560, 440]],
    ["Border", [450, 150], [470, 300], [400, 330]],
    ["Journey", [200, 200], [400, 250], [600, 420]],
  ]) {
    const count = (await doc()).edits.length;
    await press(tool);
    await drag(...spots);
    assert.equal((await doc()).edits.length, count + 1, `${tool}: ${await page.textContent("#status")}`);
  }
  await shot("brushes");
  assert.equal((await saved(editor)).journeys.length, 1);
  await assertShows(editor, "fmap map.json");
  shell("fmap map.json --grid square:48 -o cells.csv");
  assert.match(readFileSync("cells.csv", "utf8"), /\n[45],31,.*(mountain|snow|hills)/);

  await press("Journey");
  for (const name of [" ", "ArrowLeft", "ArrowLeft", "ArrowUp", " "]) await key(name);
  assert.equal((await doc()).edits.at(-1).points.length, 3, "the keyboard draws a line too");
}

export async function features() {
  writeFileSync(
    "wells.lua",
    `local fmap = require "fmap"
    local wells = fmap.pass { name = "wells", gives = { fmap.feature { name = "wells", names = true } },
      run = function() return { wells = { { x = 440, y = 560 } } } end }
    return fmap.map { extends = "tolkien", passes = { wells } }`,
  );
  const editor = await knownMap(["wells.lua"]);
  const { page, press, drag, enter, key, map, doc, idle, unfold, shot } = editor;
  const before = await map();
  const [city, [town, other]] = [ofKind(before, "city")[0], ofKind(before, "town")];
  await drag(spotOf(city), [city.x + 10, city.y]);
  const far = ({ labels, ornaments }) => [
    labels.filter(({ x, y }) => Math.hypot(x - city.x, y - city.y) > 250),
    ornaments,
  ];
  assert.deepEqual(far(await map()), far(before), "labels and creatures far from a moved town stay");
  await enter("#rename", "<img src=x>");
  await shot("inspector");
  await drag([440, 560], [460, 550]);
  await enter("#rename", "My Well");
  await page.check("#secret");
  await drag(spotOf(town));
  await page.selectOption("#thing-kind", "castle");
  await page.check("#unlabelled");
  await drag(spotOf(other));
  await key("Delete");

  await unfold("Features");
  const forest = ofKind(before, "forest").find(({ name }) => name);
  await page.fill("#search", forest.name);
  await press(`Find ${forest.name}, forest`);
  await key("ArrowDown");
  await key("ArrowDown");
  assert.deepEqual(withId((await doc()).edits, forest.id).shift, [0, 8]);

  await press("Place");
  await drag(PLAIN);
  const added = ofKind(await map(), "town").find(({ x }) => Math.abs(x - PLAIN[0]) < 2);
  assert.match(added.name, /\p{L}{3}/u, "the engine names a new town");
  await page.getByLabel("Kind to add").selectOption("lake");
  await drag([560, 420], [600, 420], [600, 450], [560, 450]);
  assert.equal(ofKind(await map(), "lake").length, ofKind(before, "lake").length + 1);

  for (const count of ["23", "22"]) await enter("#param-towns", count);
  await page.selectOption("#style", "atlas");
  await idle();
  const world = await saved(editor);
  const moved = withId(world.places, city.id);
  assertNear(spotOf(moved), [city.x + 10, city.y]);
  assertNear(spotOf(world.wells[0]), [460, 550]);
  assert.deepEqual([moved.name, world.wells[0].name, world.wells[0].secret], ["<img src=x>", "My Well", true]);
  assert.deepEqual([withId(world.places, town.id).kind, withId(world.places, town.id).label], ["castle", false]);
  assert.equal(withId(world.places, other.id), undefined);
  await press(`Bring back ${other.name}`);
  assert.equal(withId((await map()).features, other.id).name, other.name);
}

export async function labels() {
  const editor = await knownMap();
  const { page, press, drag, enter, key, map, read, idle, unfold, shot } = editor;
  const curved = (await map()).labels.filter(({ bend }) => Math.abs(bend) > 10).sort((a, b) => b.height - a.height)[0];
  const now = async (id = curved.id) => withId((await map()).labels, id);
  await drag(spotOf(curved), [curved.x - 20, curved.y + 15]);
  const moved = await now();
  assertNear([moved.x, moved.y, moved.bend, moved.angle], [curved.x - 20, curved.y + 15, curved.bend, curved.angle]);
  await shot("label");

  async function pull(handle, [dx, dy]) {
    const [x, y] = await read(({ HANDLES, chosenThing }, name) => HANDLES[name].spot(chosenThing().label), handle);
    await drag([x, y], [x + dx, y + dy]);
    return now();
  }
  assert.ok((await pull("turn", [0, 30])).angle > moved.angle + 5);
  assert.ok((await pull("bend", [0, 20])).bend > moved.bend + 10);
  assert.ok((await pull("resize", [0, -8])).height > moved.height * 1.1);
  await enter("#angle", "0");
  assertNear((await now()).angle, 0, 0.1);

  await press("Label");
  await drag([60, 340], [110, 320], [160, 340]);
  await page.keyboard.type("Here be eels");
  await page.keyboard.press("Enter");
  await idle();
  const words = (await map()).labels.find(({ name }) => name === "Here be eels");
  assertNear(spotOf(words), [110, 320], 3);
  assert.ok(words.bend > 40);
  await drag(spotOf(words), [110, 250]);
  assertNear(spotOf(await now(words.id)), [110, 250], 3);

  await press("Select");
  const middleOf = async (name) => {
    const box = (await map()).ornaments.find(({ ornament }) => ornament === name)?.box;
    return box && [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  };
  await drag(await middleOf("compass"), [120, 630]);
  assertNear(await middleOf("compass"), [120, 630], 3);
  await key("Delete");
  assert.equal(await middleOf("compass"), undefined);
  await unfold("Features");
  await page.getByRole("button", { name: /^Bring back/ }).click();
  await idle();
  assertNear(await middleOf("compass"), [120, 630], 3);
  await drag(await middleOf("cartouche"));
  await enter("#title-words", "Eelmark");
  assert.equal((await saved(editor)).title, "Eelmark");
  await assertShows(editor, "fmap map.json");
}

export async function touch() {
  const { page, button, doc, read, pixelsOf, idle, shot } = await knownMap([], {
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  });
  const device = await page.context().newCDPSession(page);
  const fingers = (type, ...pixels) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints: pixels.map(([x, y], id) => ({ x, y, id })) });
  const [[x, y], sea] = await pixelsOf([PLAIN, SEA]);
  await button("Forest").tap();
  await fingers("touchStart", [x, y]);
  await fingers("touchMove", [x + 20, y]);
  await fingers("touchEnd");
  await idle();
  assert.equal((await doc()).edits[0].brush, "forest");

  await button("Label").tap();
  await page.touchscreen.tap(sea[0] - 150, sea[1]);
  await idle();
  assert.equal(await page.evaluate(() => document.activeElement.id), "rename");
  await shot("touch");

  await button("Sea").tap();
  const scale = await read(({ view }) => view.scale);
  await fingers("touchStart", [x, y]);
  await fingers("touchMove", [x - 20, y]);
  await fingers("touchStart", [x - 20, y], [x + 20, y]);
  for (const reach of [40, 60]) await fingers("touchMove", [x - reach, y + 30], [x + reach, y + 30]);
  await fingers("touchEnd");
  await idle();
  assertNear((await read(({ view }) => view.scale)) / scale, 3, 0.05);
  assertNear((await pixelsOf([PLAIN]))[0], [x, y + 30], 3);
  assert.equal((await doc()).edits.length, 2, "a second finger cancels the stroke");
}

export async function tiles() {
  const editor = await openEditor(["hex_wfc", "--set", "cols=14"]);
  const { page, press, drag, key, says, read, shot } = editor;
  await press("Paint tiles");
  await page.getByTitle("mountain", { exact: true }).click();
  await drag([300, 300], [500, 300]);
  await page.getByTitle("water", { exact: true }).click();
  await drag([400, 345]);
  await says("#problem", /"mountain.*"water.*cannot both hold/);
  assert.equal(await read(({ clashing }) => clashing().length), 2);
  await shot("tiles");
  for (const way of ["Undo", "Redo"]) await press(way);
  await says("#problem", "cannot both hold");
  await press("Undo");
  await key("Tab");
  await says("#brush", "water_1");
  await page.click("#brush");
  await says("#brush", "water_1 1");
  await key("Enter");
  await saved(editor);
  shell(`${(await page.inputValue("#command")).replace(/#.*/, "")} -o a.csv`);
  const pins = readFileSync("map.pins.csv", "utf8").replaceAll('"', "").trim().split("\n");
  assert.ok(pins.length > 4 && pins.every((row) => readFileSync("a.csv", "utf8").includes(row)));
  await press("Clear");
  assert.doesNotMatch(await page.inputValue("#command"), /pins/);
  await press("Solver");
  await says("#decided", "Step 0");
  await press("Step");
  await says("#decided", "Step 1:");
  await page.hover("#stage");
  await says("#cell", /Cell \d+,\d+: \d+ of 94/);
  await page.waitForSelector("#candidates img[alt]");
  await press("Play");
  await says("#decided", /Step [3-9]\d/);
  await press("Pause");
  await shot("solver");
  await press("Play");
  await says("#decided", "(solved)");
}
