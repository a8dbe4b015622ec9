// Starts `fmap edit` in the working folder, and opens it in Chromium. Any console error fails the run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";

// Only the 3D view needs WebGL, and drawing the whole page through its stand-in would take a core from the engine.
export async function openBrowser() {
  const browser = await chromium.launch({
    executablePath: "/usr/bin/chromium",
    args: ["--disable-gpu", "--enable-unsafe-swiftshader"],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  return { browser, page, errors };
}

export async function openEditor(...options) {
  const server = spawn(process.env.FMAP, ["edit", "--no-browser", ...options], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  const url = String((await once(server.stdout, "data"))[0]).trim();
  const { browser, page, errors } = await openBrowser();
  const maps = async () => Number((await page.getAttribute("#stage", "data-maps")) ?? 0);

  // Does something, and waits for the map that follows.
  async function drawn(action) {
    const before = await maps();
    await action();
    await page.waitForFunction((count) => document.getElementById("stage").dataset.maps > count, before);
  }
  const inStage = (read, argument) =>
    page.evaluate(`import("./stage.js").then(({ stage }) => (${read})(stage, ${JSON.stringify(argument)}))`);
  async function pixel(x, y) {
    const [view, box] = [await inStage((stage) => stage.view), await page.locator("#stage").boundingBox()];
    return [box.x + view.x + x * view.scale, box.y + view.y + y * view.scale];
  }
  async function drag(...spots) {
    await page.mouse.move(...(await pixel(...spots[0])));
    await page.mouse.down();
    for (const spot of spots.slice(1)) await page.mouse.move(...(await pixel(...spot)), { steps: 6 });
    await page.mouse.up();
  }
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const enter = (id, text) => drawn(() => page.fill(id, text).then(() => page.press(id, "Enter")));
  await page.goto(url);
  await page.waitForSelector("#stage[data-maps]");
  return { server, url, browser, page, errors, drawn, inStage, pixel, drag, press, enter };
}
