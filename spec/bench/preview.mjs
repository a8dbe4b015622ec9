// The median time, inside the page, from moving the towns slider to the new map on the canvas.
import { openEditor } from "../editor/browser.mjs";

const { browser, page, enter } = await openEditor();
await enter("#seed", "15");
const times = [];
for (const towns of [20, 21, 22, 23, 24]) {
  await page.waitForTimeout(1500);
  const timed = (value) =>
    new Promise((resolve) => {
      const started = performance.now();
      new MutationObserver(() => resolve(performance.now() - started)).observe(document.getElementById("stage"), {
        attributeFilter: ["data-maps"],
      });
      Object.assign(document.getElementById("slider-towns"), { value }).dispatchEvent(new Event("change"));
    });
  times.push(await page.evaluate(timed, towns));
}
console.log(`seconds: ${times.sort((a, b) => a - b)[2] / 1000}`);
await browser.close();
process.exit(0);
