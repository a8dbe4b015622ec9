// What a user does in the editor. `node scenes.mjs NAME` plays one scene in the working folder.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { openBrowser, openEditor } from "./browser.mjs";

const shell = (command) => execSync(command.replace(/^fmap/, '"$FMAP"'), { stdio: "pipe" });
const says = (page, id, text) => page.locator(id).filter({ hasText: text }).waitFor();
const shot = (page, name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

async function saved({ page, press }) {
  await press("Save");
  await says(page, "#status", "Saved");
}

const SCENES = {
  async map() {
    const editor = await openEditor();
    const { page, drawn, enter, press, inStage } = editor;
    await enter("#seed", "15");
    await enter("#param-towns", "9");
    await drawn(() => page.selectOption("#style", "narnia"));
    await drawn(() => page.uncheck("#layer-forests"));
    assert.equal(await inStage((stage) => stage.map.places.length), 9);
    const command = await page.inputValue("#command");
    assert.match(command, /--seed 15 --set towns=9 --style narnia .*--hide forests/);
    shell(`${command} -o own.png`);
    assert.ok((await downloaded(page, () => press("Export"))).equals(readFileSync("own.png")));
    await page.selectOption("#format", ".geojson");
    assert.equal(JSON.parse(await downloaded(page, () => press("Export"))).type, "FeatureCollection");
    const fresh = execSync(`"$FMAP" ${command.slice(5)} --size 800x600 -o small.png -q && convert small.png rgb:-`, {
      maxBuffer: 1e7,
    });
    const shown = await inStage((stage) => {
      const pen = new OffscreenCanvas(800, 600).getContext("2d");
      pen.drawImage(stage.pictures[0].image, 0, 0);
      return pen.getImageData(0, 0, 800, 600).data.reduce((sum, value, at) => sum + (at % 4 < 3 ? value : 0), 0);
    });
    assert.equal(
      shown,
      fresh.reduce((sum, value) => sum + value, 0),
      "a preview from remembered passes is the command's picture",
    );
    await shot(page, "map");
    await page.hover("#stage");
    await page.mouse.wheel(0, -800);
    await page.waitForFunction(() => document.getElementById("stage").dataset.sharp > 5000);
    const before = await inStage((stage) => stage.view.x);
    await page.press("#stage", "ArrowLeft");
    assert.equal(await inStage((stage) => stage.view.x), before + 40);
    await drawn(() => press("Regenerate"));
    assert.notEqual(await page.inputValue("#seed"), "15");
    const unnamed = (list) =>
      list.filter((item) => !(item.labels?.length || item.ariaLabel || item.textContent || item.title)).length;
    assert.equal(await page.$$eval("input, select, button, textarea, canvas", unnamed), 0);
    await page.setViewportSize({ width: 420, height: 800 });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 420));
    await page.press("#stage", "0");
    await shot(page, "narrow");
    return editor;
  },

  async names() {
    const editor = await openEditor();
    const { page, drawn, enter, press, drag, inStage } = editor;
    await enter("#seed", "15");
    await press("Names");
    const [first, second] = await inStage((stage) => stage.map.places);
    await drawn(() => drag([first.x, first.y - 5], [first.x + 6, first.y - 5]));
    await enter("#rename", "<img src=x>");
    await drag([second.x, second.y - 5]);
    await drawn(() => press("Delete"));
    await press("Add at next click");
    await drawn(() => drag([second.x, second.y]));
    const label = await inStage((stage) => stage.map.labels.find(({ id }) => id.startsWith("realms")));
    const middle = [(label.box[0] + label.box[2]) / 2, (label.box[1] + label.box[3]) / 2];
    await page.selectOption("#thing", label.id);
    await drawn(() => page.press("#stage", "ArrowDown"));
    await shot(page, "names");
    await page.reload();
    await page.waitForSelector("#stage[data-maps]");
    await drawn(() => page.selectOption("#style", "atlas"));
    await saved(editor);
    shell("fmap map.json --style mistborn --report r.json -o again.json");
    const [world, report] = ["again.json", "r.json"].map((name) => JSON.parse(readFileSync(name)));
    assert.ok(Math.abs(world.places[0].x - first.x - 6) < 1.5);
    assert.ok(Math.abs(world.realms.find(({ id }) => id === label.id).label[1] - middle[1] - 4) < 0.1);
    const texts = report.labels.map(({ text }) => text.toLowerCase());
    assert.deepEqual(
      ["<img src=x>", "new town", second.name.toLowerCase()].map((text) => texts.includes(text)),
      [true, true, false],
    );
    return editor;
  },

  async facts() {
    writeFileSync(
      "wells.lua",
      `local fmap = require "fmap"
      local wells = fmap.pass { name = "wells", gives = { fmap.feature { name = "wells", names = true } },
        run = function() return { wells = { { x = 420, y = 560 } } } end }
      return fmap.map { extends = "tolkien", passes = { wells } }`,
    );
    const editor = await openEditor("wells.lua");
    const { drawn, enter, press, drag, inStage } = editor;
    const world = async () => {
      await saved(editor);
      renameSync("map.json", "last.json");
      return JSON.parse(readFileSync("last.json"));
    };
    await enter("#seed", "15");
    const before = await world();
    const [city, town] = [before.places[0], before.places[5]];
    await press("Names");
    await drawn(() => drag([city.x, city.y - 5], [city.x + 14, city.y - 5]));
    await drawn(() => drag([420, 556], [440, 556]));
    await enter("#rename", "My Well");
    await drawn(() => drag([town.x, town.y - 5], [900, 700]));
    assert.match(String(await inStage((stage) => stage.map.warnings)), /cannot stand/);
    await enter("#param-towns", "23");
    const after = await world();
    const moved = after.places.find(({ id }) => id === city.id);
    const names = ({ places, realms, rivers }) => [places.slice(0, 22), realms, rivers].flat().map(({ name }) => name);
    assert.deepEqual([after.places.length, after.wells[0].name, after.places[5].x], [23, "My Well", town.x]);
    assert.deepEqual(names(after), names(before));
    assert.ok(Math.abs(moved.x - city.x - 14) < 1.5 && Math.abs(after.wells[0].x - 440) < 1.5);
    const tips = after.roads.flatMap(({ points }) => [points[0], points.at(-1)]);
    const hasRoad = ({ x, y }) => tips.some((tip) => Math.hypot(tip[0] - x, tip[1] - y) < 0.1);
    assert.deepEqual([hasRoad(moved), hasRoad(city)], [true, false]);
    return editor;
  },

  async tiles() {
    const editor = await openEditor("hex_wfc", "--set", "cols=20");
    const { page, drawn, press, drag } = editor;
    await press("Paint tiles");
    await page.getByTitle("mountain", { exact: true }).click();
    await drag([300, 300], [500, 300]);
    await page.getByTitle("water", { exact: true }).click();
    await drag([400, 345]);
    await says(page, "#problem", /"mountain.*"water.*cannot both hold/);
    assert.equal((await page.getAttribute("#stage", "data-clashing")).split(" ").length, 2);
    await shot(page, "tiles");
    for (const way of ["Undo", "Redo"]) await press(way);
    await says(page, "#problem", "cannot both hold");
    await drawn(() => press("Undo"));
    await page.press("#stage", "Tab");
    await says(page, "#brush", "water_1");
    await page.click("#brush");
    await says(page, "#brush", "water_1 1");
    await drawn(() => page.press("#stage", "Enter"));
    await saved(editor);
    shell(`${(await page.inputValue("#command")).replace(/#.*/, "")} -o a.csv`);
    const pins = readFileSync("map.pins.csv", "utf8").replaceAll('"', "").trim().split("\n");
    assert.ok(pins.length > 4 && pins.every((row) => readFileSync("a.csv", "utf8").includes(row)));
    await drawn(() => press("Clear"));
    assert.doesNotMatch(await page.inputValue("#command"), /pins/);
    await press("Solver");
    await says(page, "#progress", "Step 0");
    await press("Step");
    await says(page, "#progress", "Step 1:");
    await page.hover("#stage");
    await says(page, "#cell", /Cell \d+,\d+: \d+ of 94/);
    await page.waitForSelector("#options img[alt]");
    await press("Play");
    await says(page, "#progress", /Step [3-9]\d/);
    await press("Pause");
    await shot(page, "solver");
    await press("Play");
    await says(page, "#progress", "(solved)");
    return editor;
  },

  async terrain() {
    const editor = await openEditor();
    const { page, drawn, press, drag } = editor;
    await press("Paint terrain");
    await drawn(() => press("Start painting"));
    await page.getByLabel("Brush size").fill("240");
    await drawn(() => drag([300, 300], [700, 300], [600, 480]));
    await page.getByLabel("Brush size").fill("70");
    for (const [brush, x] of [
      ["Mountains", 600],
      ["Forest", 300],
    ])
      await press(brush).then(() => drawn(() => drag([x, 280], [x + 80, 320])));
    await saved(editor);
    await shot(page, "terrain");
    shell(`${(await page.inputValue("#command")).replace(/#.*/, "")} -o a.csv`);
    const biomeAt = (col, row) => readFileSync("a.csv", "utf8").match(new RegExp(`\n${col},${row},.*?,.*?,(.*?),`))[1];
    assert.match([biomeAt(25, 13), biomeAt(3, 3)].join(), /(mountain|snow),sea/);
    assert.match(readFileSync("a.csv", "utf8"), /forest/);
    return editor;
  },

  async scene() {
    const editor = await openEditor("voronoi_tiles");
    const { page, drawn, press, drag, inStage } = editor;
    await press("3D");
    const view = async () => (await page.locator("#scene[data-view]").getAttribute("data-view")).split(" ");
    const [turn, count] = await view();
    await page.press("#scene", "a");
    assert.ok((await view())[0] > turn && (await page.isVisible("#inset")));
    await shot(page, "scene");
    await page.press("#scene", "Tab");
    assert.ok(await page.isHidden("#settings"));
    await page.press("#scene", "Tab");
    await drawn(() => page.fill("#slider-cols", "12"));
    await page.waitForFunction((old) => document.getElementById("scene").dataset.view.split(" ")[1] < old / 2, count);
    await press("Map");
    await drawn(() => page.selectOption("#source", "endless"));
    await drawn(() => drag([600, 400], [350, 400]));
    assert.equal(await inStage((stage) => stage.map.window.col), 10);
    return editor;
  },

  async live() {
    const editor = await openEditor("tiny.lua", "--max-seconds", "3");
    const { page, drawn, errors, server } = editor;
    const good = readFileSync("flat.lua", "utf8");
    writeFileSync("flat.lua", good.replace("palette =", "palette"));
    await says(page, "#problem", "flat.lua:4:");
    assert.equal(await editor.inStage((stage) => stage.pictures.length > 0), true);
    writeFileSync("flat.lua", `while true do end\n${good}`);
    await says(page, "#problem", "time limit");
    await drawn(() => writeFileSync("flat.lua", good));
    await page.waitForSelector("#problem", { state: "hidden" });
    assert.deepEqual(errors, []);
    server.kill();
    await says(page, "#problem", "server has stopped");
    return { ...editor, errors: [] };
  },

  async exported() {
    shell(`fmap tolkien --seed 15 --size 400x300 --set 'title=</title><script>x(' -o a.html -o a.json`);
    const { browser, page, errors } = await openBrowser();
    await page.goto(`file://${process.cwd()}/a.html`);
    assert.equal(await page.title(), "</title><script>x(");
    const place = JSON.parse(readFileSync("a.json")).places[2];
    await page.fill("#search", place.name);
    await page.press("#search", "Enter");
    const box = await page.locator("#map").boundingBox();
    assert.ok(Math.abs(box.x + (place.x / 1000) * box.width - 683) < 2);
    await page.press("#stage", "ArrowLeft");
    await page.click("#in");
    assert.ok((await page.locator("#map").boundingBox()).width > box.width * 1.3);
    return { browser, errors };
  },
};

const { browser, errors } = await SCENES[process.argv[2]]();
assert.deepEqual(errors, []);
await browser.close();
process.exit(0);
