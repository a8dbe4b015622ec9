// Scenes of the panels, dialogs and views.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { IS_SITE, chooseIn, errors, newPage, openEditor } from "./browser.mjs";
import { assertShows, downloaded, json, knownMap, ofKind, saved, shell, shownPixels, spotOf } from "./checks.mjs";

export async function settings() {
  const editor = await knownMap();
  const { page, drawn, enter, pick, press, unfold, map, doc, idle } = editor;
  await drawn(() => page.fill("#slider-towns", "9"));
  await pick("#style", "narnia");
  await unfold("Layers");
  await drawn(() => page.getByLabel("Show forests").uncheck());
  const command = await page.inputValue("#command");
  assert.match(command, /--seed 15 --set towns=9 --style narnia .*--hide forests/);
  await assertShows(editor, command.replace(/ --size \S+/, ""));
  await drawn(() => enter("#param-names", "Alice, Bob"));
  assert.equal((await map()).features.filter(({ name }) => name === "Alice" || name === "Bob").length, 2);
  assert.equal(await page.inputValue("#param-names"), "Alice, Bob");

  let asked = 0;
  page.on("request", (request) => request.url().endsWith("/thumbnail") && asked++);
  await press("Regenerate");
  assert.deepEqual([(await doc()).seed === "15", asked], [false, 0]);
  await press("Seeds");
  await page.waitForSelector(".seed:nth-child(2) img");
  await editor.shot("seeds");
  const seed = await page.textContent(".seed:nth-child(2)");
  await page.click(".seed:nth-child(2)");
  await idle();
  assert.equal((await doc()).seed, seed);

  await press("Gallery");
  await page.waitForSelector("#gallery img");
  await press("Game tiles");
  assert.deepEqual([(await map()).tiling.cols, await page.isVisible("#seeds")], [20, false]);
}

export async function opening() {
  mkdirSync("elsewhere/tiles", { recursive: true });
  shell("fmap narnia --seed 4 -q -o elsewhere/far.json -o elsewhere/land.height.png --size 400x300");
  shell("fmap tolkien --seed 5 -q -o near.json");
  writeFileSync("elsewhere/towns.csv", "name,kind,x,y\nEelby,town,470,440\n");
  writeFileSync("elsewhere/big.txt", `Eelmouth\n${`${" ".repeat(24)}\n`.repeat(90000)}Eelwick\n`);
  writeFileSync("elsewhere/song.mp3", "la");
  for (const name of ["a", "b"]) shell(`convert -size 16x16 xc:green elsewhere/tiles/${name}.png`);
  const editor = await knownMap();
  const { page, drawn, press, pick, map, doc, says, shot } = editor;
  const device = await page.context().newCDPSession(page);
  async function drop(path) {
    const data = { items: [], files: [`${process.cwd()}/${path}`], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await device.send("Input.dispatchDragEvent", { type, x: 500, y: 400, data });
  }
  const names = async () => (await map()).features.map(({ name }) => name);

  await drawn(() => drop("elsewhere/towns.csv"));
  assert.ok((await names()).includes("Eelby"));
  await drawn(() => chooseIn(page, "Choose a file for names", "elsewhere/big.txt"));
  assert.ok((await names()).includes("Eelwick"), "a file of several pieces arrives whole");
  await drop("elsewhere/song.mp3");
  await says("#status", "song.mp3");
  await drawn(() => chooseIn(page, "Open", "elsewhere/far.json"));
  assert.deepEqual([(await doc()).seed, (await doc()).name], ["4", "far"]);
  await press("Undo");
  assert.ok((await names()).includes("Eelby"));
  if (IS_SITE) await drawn(() => drop("near.json"));
  else await pick("#files", "near.json");
  assert.equal((await doc()).seed, "5");
  await chooseIn(page, "Open", "elsewhere/land.height.png");
  await page.waitForSelector("dialog");
  await shot("choices");
  await drawn(() => press("A heightmap"));
  assert.equal((await doc()).source, "heightmap");
  await drop("elsewhere/tiles");
  await drawn(() => press("A tile for each picture"));
  assert.equal((await doc()).source, "tiles");
  assert.equal(await editor.button("Forest").count(), 0, "a brush is not offered for tiles");
  await drawn(() => chooseIn(page, "Choose a file for tileset", ["elsewhere/tiles/a.png", "elsewhere/tiles/b.png"]));
  assert.equal(await page.inputValue("#param-tileset"), "my-tiles");
  await saved(editor);
  await assertShows(editor, `fmap ${(await doc()).name}.json`);
  await page.selectOption("#source", "sketch");
  await says("#problem", "Choose a file for “image”");
}

export async function exporting() {
  const editor = await knownMap();
  const { page, press, drag, map, says, shot } = editor;
  async function exported(choices) {
    await press("Export");
    for (const [name, value] of Object.entries(choices)) {
      const field = page.locator(`dialog [name=${name}]`);
      if (typeof value === "boolean") await field.setChecked(value);
      else await (typeof value === "number" ? field.fill(String(value)) : field.selectOption(value));
    }
    await shot("export");
    const bytes = await downloaded(page, () => press("Download"));
    await page.waitForSelector("dialog", { state: "detached" });
    return bytes;
  }
  const pixels = (bytes) => PNG.sync.read(bytes).data;
  shell("fmap tolkien --seed 15 --size 600x450 --grid hex:40 -q -o own.png");
  assert.ok(pixels(await exported({ size: 600, grid: "hex", cell: 40 })).equals(pixels(readFileSync("own.png"))));
  const paper = (await editor.read(({ session }) => session.catalogue.papers)).find((name) => /^a5$/i.test(name));
  assert.equal(PNG.sync.read(await exported({ paper, dpi: 50, grid: "" })).width, 413);

  const [town] = ofKind(await map(), "town");
  await drag(spotOf(town));
  await page.check("#secret");
  if (IS_SITE) {
    await press("Copy link");
    for (const id of ["#status", "#link-secrets"]) await says(id, "holds this map’s secrets");
  }
  assert.ok(String(await exported({ extension: ".geojson" })).includes(town.name));
  assert.ok(!String(await exported({ players: true })).includes(town.id));
  await press("Export");
  await page.getByLabel("Format").selectOption(".json");
  assert.equal(await page.isVisible("dialog [name=players]"), false, "a saved world has no players' version");
  await page.getByLabel("Format").selectOption(".pdf");
  await page.getByLabel("Bleed").fill("wide");
  await press("Download");
  await says("dialog .fault", "such as 3mm");
}

export async function code() {
  const editor = await knownMap();
  const { page, press, says, idle, reload, doc, shot } = editor;
  const before = await shownPixels(editor);
  async function typeAfter(words, text) {
    await page.waitForSelector(".cm-keyword");
    await page.evaluate((words) => {
      const mirror = document.querySelector(".CodeMirror").CodeMirror;
      mirror.setCursor(mirror.posFromIndex(mirror.getValue().lastIndexOf(words) + words.length));
      mirror.focus();
    }, words);
    await page.keyboard.type(text);
    await idle();
    return page.evaluate(() => document.querySelector(".CodeMirror").CodeMirror.getCursor().line + 1);
  }
  assert.equal(await page.evaluate(() => window.CodeMirror), undefined);
  await press("Code");
  await typeAfter('kraken = "#b5472b38",', ' paper = "#a0c0ff",');
  const blue = await shownPixels(editor);
  assert.ok(!blue.data.equals(before.data));
  const line = await typeAfter("layers.paper,", " = =");
  await says(".faulty .CodeMirror-linenumber", String(line));
  await shot("code");
  await reload();
  assert.ok((await shownPixels(editor)).data.equals(blue.data), "the last good map stays");
  await press("Code");
  await says(".faulty", "= =");
  await saved(editor);
  await says("#status .refusal", "What you typed in my-tolkien-style.lua was not saved");
  await press("Undo");
  await page.waitForSelector(".faulty", { state: "detached" });
  await saved(editor);
  await assertShows(editor, "fmap map.json");

  await page.getByRole("tab", { name: "The description" }).click();
  await says("#code-path", "my-world.lua");
  await typeAfter("return {", ' { kind = "city", name = "Eelby", x = 470, y = 440 },');
  assert.ok(ofKind(await editor.map(), "city").some(({ name }) => name === "Eelby"));
  await page.getByRole("tab", { name: "The script" }).click();
  await says("#code-path", "my-tolkien.lua");
  await typeAfter('"fmap"', " io.open()");
  await says("#code-fault", "io");
  assert.match((await doc()).source, /my-tolkien.lua$/);
}

export async function fonts() {
  const editor = await openEditor(["hex_wfc", "--set", "cols=6"]);
  const { page, press, says, idle, drawn, reload } = editor;
  const style = (font) => `return require("fmap").style { extends = "tolkien", fonts = { title = "${font}" } }`;
  async function type(text) {
    await page.evaluate((text) => {
      const mirror = document.querySelector(".CodeMirror").CodeMirror;
      mirror.replaceRange(text, { line: 0, ch: 0 }, { line: mirror.lineCount() });
    }, text);
    await idle();
  }
  const faults = () => editor.read(({ session }) => session.faults.length);
  const font = shell("fc-match -f '%{file}' 'DejaVu Sans Mono'").toString();
  mkdirSync("elsewhere");
  for (const path of ["Near.ttf", "elsewhere/My Font.ttf"]) writeFileSync(path, readFileSync(font));
  await editor.pick("#style", "tolkien");
  await press("Code");
  await says("#code-path", "my-tolkien-style.lua");
  await page.waitForSelector(".cm-keyword");
  await type(style("Near.ttf"));
  assert.equal(await faults(), IS_SITE ? 1 : 0, "only the server has a working folder");
  await type(style("My Font.ttf"));
  await says("#code-fault", "cannot read the font");
  await drawn(() => chooseIn(page, "Open", "elsewhere/My Font.ttf"));
  await says("#status", "Put My Font.ttf beside my-tolkien-style.lua");
  await reload();
  assert.equal(await faults(), 0);
  await saved(editor);
  assert.equal(readFileSync("my-tolkien-style.lua", "utf8"), style("My Font.ttf"));
  assert.ok(readFileSync("My Font.ttf").equals(readFileSync(font)));
  await assertShows(editor, "fmap map.json");
}

export async function live() {
  const [script, good] = ["tiny.lua", "flat.lua"].map((name) => readFileSync(name, "utf8"));
  writeFileSync("tiny.lua", script.replace("style =", "style"));
  const editor = await openEditor(["tiny.lua", "--max-seconds", "3"]);
  const { page, drawn, press, drag, says, idle, button } = editor;
  await says("#problem", "tiny.lua:4:");
  await drawn(() => writeFileSync("tiny.lua", script));

  const choosy = good.replace("map.canvas", 'assert(not (map.world.journeys or {})[1], "no journeys") map.canvas');
  await drawn(() => writeFileSync("flat.lua", choosy));
  await press("Journey");
  await drag([100, 100], [200, 200]);
  await says("#status", /not done.*no journeys/);
  assert.ok(await button("Undo").isDisabled(), "an edit whose map is an error leaves no step");

  writeFileSync("flat.lua", good.replace("palette =", "palette"));
  await says("#problem", "flat.lua:4:");
  writeFileSync("flat.lua", `while true do end\n${good}`);
  await says("#problem", "time limit");
  await drawn(() => writeFileSync("flat.lua", good));
  await page.waitForSelector("#problem", { state: "hidden" });

  assert.deepEqual(errors, []);
  await page.route("**/codemirror/**", (route) => route.fulfill({ status: 404 }));
  await press("Code");
  await says("#text", "not installed");
  await says("#code-path", "flat.lua");
  errors.length = 0;
  await page.fill("#text textarea", good.replace("#123456", "#ff0000"));
  await idle();
  const { data, width } = await shownPixels(editor);
  assert.deepEqual([...data.subarray(4 * (100 * width + 100)).subarray(0, 3)], [255, 0, 0]);
  page.on("dialog", (dialog) => dialog.accept());
  await saved(editor);
  assert.match(readFileSync("flat.lua", "utf8"), /#ff0000/);
  await idle();
  writeFileSync("flat.lua", good);
  await page.waitForFunction(() => document.querySelector("#text textarea").value.includes("#123456"));
}

export async function scene() {
  const { page, drawn, press, pick, drag, map, shot } = await knownMap();
  const view = async () => (await page.locator("#scene[data-view]").getAttribute("data-view")).split(" ");
  await press("3D");
  const [turn] = await view();
  const { data } = PNG.sync.read(await page.locator("#scene").screenshot());
  const isRedInk = (_, at) => at % 4 === 0 && data[at] > 120 && data[at + 1] < 70 && data[at + 2] < 60;
  assert.ok(data.filter(isRedInk).length > 50, "the land wears the map's red lettering");
  await shot("scene");
  await page.press("#scene", "a");
  assert.ok((await view())[0] > turn);
  await page.press("#scene", "Tab");
  assert.ok(await page.isHidden("#settings"));
  await page.press("#scene", "Tab");
  await pick("#source", "voronoi_tiles");
  await page.waitForSelector("#inset");
  const [, count] = await view();
  await drawn(() => page.fill("#slider-cols", "12"));
  await page.waitForFunction((old) => document.getElementById("scene").dataset.view.split(" ")[1] < old / 2, count);
  await shot("stepped");
  await press("Select");
  await pick("#source", "endless");
  await drag([600, 400], [350, 400]);
  assert.equal((await map()).window.col, 10);
}

export async function exported() {
  shell(`fmap tolkien --seed 15 --size 400x300 --set 'title=</title><script>x(' -o a.html -o a.json`);
  const page = await newPage();
  await page.goto(`file://${process.cwd()}/a.html`);
  assert.equal(await page.title(), "</title><script>x(");
  const place = json("a.json").places[2];
  await page.fill("#search", place.name);
  await page.press("#search", "Enter");
  const box = await page.locator("#map").boundingBox();
  assert.ok(Math.abs(box.x + (place.x / 1000) * box.width - 683) < 2);
  await page.press("#stage", "ArrowLeft");
  await page.click("#in");
  assert.ok((await page.locator("#map").boundingBox()).width > box.width * 1.3);
}
