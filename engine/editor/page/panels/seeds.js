// A strip of the same map with other seeds. Their pictures come one at a time, while nothing else is being drawn.
import { button, byId, fill, make } from "../dom.js";
import { freshSeed, textOf } from "../state/docs.js";
import { ask, session, update } from "../state/session.js";
import { useSeed } from "../state/shelves.js";
import { doc } from "../state/timeline.js";

const [COUNT, PIXELS] = [8, 240];

const someSeeds = () => Array.from({ length: COUNT }, freshSeed);
let seeds = someSeeds();
let [isAsking, picturesFor] = [false, ""];
/** @type {Map<string, string>} a URL by seed; "" if it has no map */
const pictures = new Map();

/** @param {import("../engine.js").Doc} plain @param {string} seed */
async function fetchPicture(plain, seed) {
  const askedFor = picturesFor;
  isAsking = true;
  const { bytes, error, cancelled } = await ask("thumbnail", { doc: { ...plain, seed }, longest: PIXELS });
  isAsking = false;
  if (askedFor === picturesFor && !cancelled) pictures.set(seed, error ? "" : URL.createObjectURL(new Blob([bytes])));
  update();
}

function showMore() {
  seeds = someSeeds();
  update();
}

/** @param {string} seed */
const seedButton = (seed) =>
  button("", () => useSeed(seed), { id: `seed-${seed}`, ariaLabel: `Use seed ${seed}`, className: "seed" });

export function showSeeds() {
  if (byId("seeds").hidden || !session.good) return;
  const plain = { ...session.good, seed: "", name: "map", edits: [], zooms: [] };
  if (picturesFor !== textOf([plain, seeds])) {
    for (const url of pictures.values()) URL.revokeObjectURL(url);
    pictures.clear();
    picturesFor = textOf([plain, seeds]);
  }
  fill("seeds", seeds, () => [...seeds.map(seedButton), button("More", showMore)]);
  for (const seed of seeds) {
    const src = pictures.get(seed);
    fill(`seed-${seed}`, src, () => [
      src ? make("img", { src, alt: "" }) : undefined,
      make("span", {}, src === "" ? "No map" : seed),
    ]);
    byId(`seed-${seed}`).ariaPressed = String(seed === doc().seed);
  }
  const next = seeds.find((seed) => !pictures.has(seed));
  if (next && !isAsking && !session.isBusy && !session.stopped) fetchPicture(plain, next);
}
