// Opens the editor in Chromium: `fmap edit` in the working folder, or the static site that FMAP_SITE names.
// Any console error fails the run, and so does a request to another host.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { chromium } from "playwright-core";
import { startHost } from "./host.mjs";

export const IS_SITE = Boolean(process.env.FMAP_SITE);
export const errors = [];
const drafts = mkdtempSync(`${tmpdir()}/fmap-drafts-`);
const OWN = /^(file:|data:|(blob:)?http:\/\/127\.0\.0\.1:)/;
const servers = [];
let launched;

process.on("exit", () => {
  for (const server of servers) server.kill();
  rmSync(drafts, { recursive: true, force: true, maxRetries: 3 });
});
process.on("SIGTERM", () => process.exit(1));

export const closeBrowser = async () => (await launched)?.close();

// A page with nothing in its storage, unless it is given a `context`. Only the 3D view needs WebGL, and drawing the whole page through its stand-in
// would take a core from the engine.
export async function newPage({ context, ...settings } = {}) {
  launched ??= chromium.launch({
    executablePath: "/usr/bin/chromium",
    args: ["--disable-gpu", "--enable-unsafe-swiftshader"],
  });
  const usual = { viewport: { width: 1366, height: 768 }, serviceWorkers: "block", reducedMotion: "reduce" };
  const page = await (context ?? (await (await launched).newContext({ ...usual, ...settings }))).newPage();
  page.on("request", (request) => OWN.test(request.url()) || errors.push(`a request for ${request.url()}`));
  page.setDefaultTimeout(60000);
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.stack));
  return page;
}

export async function startServer(...options) {
  const server = spawn(process.env.FMAP, ["edit", "--no-browser", ...options], {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, XDG_STATE_HOME: drafts },
  });
  servers.push(server);
  return { server, url: String((await once(server.stdout, "data"))[0]).trim() };
}

// What a user can do with a page, in map units. Each action waits until the map has caught up.
export async function visit(url, settings) {
  const page = await newPage(settings);
  const idle = () => page.waitForSelector("body:has(#stage[aria-busy=false]):has([data-kept=true])");

  // Calls a function in the page, with the exports of the page's own modules.
  const read = (reader, argument) =>
    page.evaluate(`Promise.all(
      ["state/session", "state/timeline", "stage/view", "stage/things", "stage/pictures", "tools/handles", "tools/tiles"]
        .map((name) => import("./" + name + ".js"))
    ).then((parts) => (${reader})(Object.assign({}, ...parts), ${JSON.stringify(argument)}))`);

  // For what reaches the timeline only after a round trip.
  async function drawn(action) {
    const before = await page.getAttribute("#stage", "data-maps");
    await action();
    await page.waitForSelector(`#stage:not([data-maps="${before}"])`, { state: "attached" });
    await idle();
  }

  const pixelsOf = (spots) =>
    read(({ view, canvas }, spots) => {
      const { left, top } = canvas.getBoundingClientRect();
      return spots.map(([x, y]) => [left + view.x + x * view.scale, top + view.y + y * view.scale]);
    }, spots);

  async function hold(...spots) {
    const [first, ...rest] = await pixelsOf(spots);
    await page.mouse.move(...first);
    await page.mouse.down();
    for (const pixel of rest) await page.mouse.move(...pixel, { steps: 3 });
  }

  const stroke = (...spots) => hold(...spots).then(() => page.mouse.up());
  const button = (name) => page.getByRole("button", { name, exact: true });
  const editor = {
    ...{ page, idle, read, drawn, pixelsOf, hold, stroke, button },
    drag: (...spots) => stroke(...spots).then(idle),
    press: (name) => button(name).click().then(idle),
    key: (key) => page.press("#stage", key).then(idle),
    pick: (id, value) => drawn(() => page.selectOption(id, value)),
    async enter(id, text) {
      await page.fill(id, text);
      await page.press(id, "Enter");
      await idle();
    },
    reload: () => page.reload().then(idle),
    unfold: (title) => page.locator("summary", { hasText: title }).click(),
    says: (id, text) => page.locator(id).filter({ hasText: text }).waitFor(),
    map: () => read(({ session }) => session.map),
    doc: () => read(({ doc }) => doc()),
    shot: (name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` }),
  };
  await page.goto(url);
  await idle();
  return editor;
}

export async function chooseIn(page, name, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  await chooser.setFiles(files);
}

// The site takes a script and its parameters from the address, and a file from Open.
async function openSite([source = "tolkien", ...options], settings) {
  const { url } = await startHost();
  const query = options.filter((word) => word !== "--set").map((setting) => `&set.${setting}`);
  if (!source.includes(".")) return visit(`${url}?script=${source}&seed=15${query.join("")}`, settings);
  const editor = await visit(`${url}?script=tiles&set.cols=4&set.rows=4`, settings);
  await editor.drawn(() => chooseIn(editor.page, "Open", source));
  return editor;
}

export async function openEditor(options = [], settings = {}) {
  if (IS_SITE) return openSite(options, settings);
  const { server, url } = await startServer(...options);
  return { server, url, ...(await visit(url, settings)) };
}
