// The median time, inside the page, from moving a slider to the new map on the canvas.
import { openEditor } from "../editor/browser.mjs";

const [name, ...values] = process.argv.slice(2);
const { browser, page, enter } = await openEditor();
await enter("#seed", "15");
const times = [];
for (const value of values) {
  await page.waitForTimeout(1500);
  const timed = ({ name, value }) =>
    new Promise((resolve) => {
      const started = performance.now();
      new MutationObserver(() => resolve(performance.now() - started)).observe(document.getElementById("stage"), {
        attributeFilter: ["data-maps"],
      });
      Object.assign(document.getElementById(`slider-${name}`), { value }).dispatchEvent(new Event("change"));
    });
  times.push(await page.evaluate(timed, { name, value }));
}
console.log(`seconds: ${times.sort((a, b) => a - b)[times.length >> 1] / 1000}`);
await browser.close();
process.exit(0);
