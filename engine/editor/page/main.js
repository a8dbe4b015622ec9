// Joins the parts: each step of the timeline is kept and drawn, and the panels follow.
import { counted } from "./dom.js";
import { draw } from "./drawing.js";
import { connectOpening, docFor, firstDoc, startAfresh } from "./files/open.js";
import { connectHeader, drawIcons, showHeader } from "./header.js";
import { notify } from "./notices.js";
import { forgetCode, showCode } from "./panels/code.js";
import { showDrafts } from "./panels/drafts.js";
import { showFinder } from "./panels/finder.js";
import { showGallery } from "./panels/gallery.js";
import { showInspector } from "./panels/inspector.js";
import { showParams } from "./panels/params.js";
import { showProblem, showReports } from "./panels/reports.js";
import { showSeeds } from "./panels/seeds.js";
import { connectSettings, showSettings } from "./panels/settings.js";
import "./stage/pointers.js";
import { connectBack } from "./state/back.js";
import { randomHex } from "./state/docs.js";
import { keep, markSaved, resume } from "./state/draft.js";
import { ask, session, watch } from "./state/session.js";
import { moved, timeline } from "./state/timeline.js";
import { showTools } from "./tools/bar.js";

const PANELS = [
  showHeader,
  showTools,
  showInspector,
  showSettings,
  showParams,
  showFinder,
  showReports,
  showGallery,
  showSeeds,
  showCode,
];

/** Draws again whenever a file that the map was made from is saved. */
async function watchFiles() {
  for (let reply; !(reply = await ask("changes", {})).error;) {
    if (!reply.changed) continue;
    forgetCode();
    draw(true);
  }
}

/** @returns {Promise<boolean>} whether there is a doc to work on */
async function begin() {
  const draft = await resume();
  if (session.failure) return false;
  const left = await showDrafts();
  const more = left ? `The side panel has ${counted(left, "draft")} from other tabs.` : "";
  if (draft && !draft.isSaved)
    notify(`Your unsaved work is restored. ${more}`, { action: "Start afresh", act: startAfresh });
  else if (more) notify(more);
  if (draft) return true;
  const doc = (await firstDoc()) ?? (await docFor("tolkien"));
  if (!doc) return false;
  timeline.steps = [{ doc, shelves: [], id: randomHex(8) }];
  markSaved(doc, [doc.source]);
  return true;
}

drawIcons();
watch(showProblem);
if (await begin()) {
  for (const connect of [connectBack, connectHeader, connectOpening, connectSettings]) connect();
  for (const panel of PANELS) watch(panel);
  moved.addEventListener("step", keep);
  moved.addEventListener("step", () => draw());
  draw();
  watchFiles();
}
