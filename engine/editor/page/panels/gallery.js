// A strip of maps to start from. The site ships their pictures; the server draws them, one at a time.
import { byId, fill, make } from "../dom.js";
import { markSaved } from "../state/draft.js";
import { isSame } from "../state/docs.js";
import { ask, session, update } from "../state/session.js";
import { goTo } from "../state/shelves.js";
import { STARTS, START_PIXELS } from "../state/starts.js";
import { doc } from "../state/timeline.js";

/** @type {string[]} a URL for each start so far; "" if it has no map */
const drawn = [];
let isAsking = false;

async function drawNext() {
  isAsking = true;
  const { bytes, error, cancelled } = await ask("thumbnail", { doc: STARTS[drawn.length].doc, longest: START_PIXELS });
  isAsking = false;
  if (!cancelled) drawn.push(error ? "" : URL.createObjectURL(new Blob([bytes])));
  update();
}

/** @param {import("../engine.js").Doc} start */
function begin(start) {
  goTo(start, { isWhole: true });
  markSaved(start, [start.source]);
}

/** @param {string | undefined} src @param {string} title */
export const cardFace = (src, title) => [
  src ? make("img", { loading: "lazy", src, alt: "" }) : make("i"),
  make("span", {}, title),
];

/** A mouse's wheel moves the strip sideways. @param {WheelEvent} event */
const roll = ({ deltaX, deltaY }) => deltaX || byId("gallery").scrollBy(deltaY, 0);
byId("gallery").addEventListener("wheel", roll, { passive: true });

export function showGallery() {
  if (byId("gallery").hidden) return;
  const pictures = session.catalogue.pictures ?? drawn;
  fill("starts", [], () =>
    STARTS.map((start, index) =>
      make("button", { id: `start-${index}`, className: "card", onclick: () => begin(start.doc) }),
    ),
  );
  STARTS.forEach((start, index) => {
    fill(`start-${index}`, pictures[index], () => cardFace(pictures[index], start.title));
    byId(`start-${index}`).ariaCurrent = String(isSame(start.doc, doc()));
  });
  if (pictures.length < STARTS.length && !isAsking && !session.isBusy && !session.stopped) drawNext();
}
