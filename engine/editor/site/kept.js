// The work that this browser keeps, at the head of the gallery: each draft has a cover.
import { byId, counted, group, make, penOf } from "../page/dom.js";
import { icon } from "../page/icons.js";
import { cardFace } from "../page/panels/gallery.js";
import { pictures } from "../page/stage/pictures.js";
import { fileName } from "../page/state/docs.js";
import { tabId } from "../page/state/draft.js";
import { session, watch } from "../page/state/session.js";
import { START_PIXELS } from "../page/state/starts.js";
import { doc, timeline } from "../page/state/timeline.js";
import { removeUnused } from "./brought.js";
import * as storage from "./storage.js";

/** @typedef {{title: string, picture: string, when: number}} Cover */

const row = make("div", { id: "kept" });
let [coveredAt, wasOpen] = [0, false];

function makeCover() {
  const image = pictures.whole?.image;
  if (!image || session.isBusy || session.maps === coveredAt || timeline.steps.length < 2) return;
  coveredAt = session.maps;
  const small = make("canvas", { width: START_PIXELS, height: Math.ceil((START_PIXELS * image.height) / image.width) });
  Object.assign(penOf(small), { imageSmoothingQuality: "high" }).drawImage(image, 0, 0, small.width, small.height);
  const { name, source, seed, edits } = doc();
  const words = session.map?.title || (name === "map" ? `${fileName(source)} ${seed}` : name);
  const title = edits.length ? `${words}, ${counted(edits.length, "edit")}` : words;
  storage.put({ [`cover ${tabId()}`]: { title, picture: small.toDataURL("image/jpeg", 0.7), when: Date.now() } });
}

/** @param {string} tab @param {Cover} cover */
function card(tab, { title, picture, when }) {
  function resume() {
    history.pushState({ tab }, "", location.href.replace(/[?#].*/, ""));
    location.reload();
  }
  async function discard() {
    if (!confirm(`Discard “${title}”? It cannot be brought back.`)) return;
    await storage.remove(`draft ${tab}`, `cover ${tab}`);
    showKept();
  }
  const about = `Kept in this browser, from ${new Date(when).toLocaleString()}`;
  return group(
    "kept",
    make("button", { className: "card", title: about, onclick: resume }, ...cardFace(picture, title)),
    make("small", {}, "Yours"),
    make("button", { ariaLabel: `Discard ${title}`, onclick: discard }, icon("close")),
  );
}

async function showKept() {
  const covers = (await storage.entries("cover ")).filter(([tab]) => tab !== tabId());
  row.replaceChildren(...covers.sort(([, a], [, b]) => b.when - a.when).map(([tab, cover]) => card(tab, cover)));
}

export async function connectKept() {
  byId("gallery").prepend(row);
  watch(makeCover);
  watch(() => {
    if (!wasOpen && !byId("gallery").hidden) showKept();
    wasOpen = !byId("gallery").hidden;
  });
  await removeUnused((await storage.entries("draft ")).map(([, draft]) => draft));
}
