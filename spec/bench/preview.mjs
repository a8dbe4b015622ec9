// The median time, inside the page, from the end of a stroke or the move of a slider to the new map.
// `preview.mjs Forest X,Y...` paints with a tool, and `preview.mjs towns VALUE...` moves a slider.
import { closeBrowser } from "../editor/browser.mjs";
import { knownMap } from "../editor/checks.mjs";

const [name, ...values] = process.argv.slice(2);
const { page, press, drag, drawn } = await knownMap();
const isTool = /^[A-Z]/.test(name);

await page.evaluate(() => {
  let started;
  const stage = document.getElementById("stage");
  window.times = [];
  for (const type of ["pointerup", "change"]) addEventListener(type, () => (started = performance.now()), true);
  new MutationObserver(([{ oldValue }]) => {
    if (oldValue !== stage.dataset.maps) window.times.push(performance.now() - started);
  }).observe(stage, { attributeFilter: ["data-maps"], attributeOldValue: true });
});
if (isTool) await press(name);
for (const value of values) {
  const [x, y] = value.split(",").map(Number);
  await page.waitForSelector("#stage[data-sharp]");
  await drawn(() => (isTool ? drag([x, y], [x + 40, y + 15]) : page.fill(`#slider-${name}`, value)));
}
const times = await page.evaluate(() => window.times);
console.log(`seconds: ${times.sort((a, b) => a - b)[times.length >> 1] / 1000}`);
await closeBrowser();
process.exit(0);
