// Saving the world in the working folder, or else as a download.
/** @import {Doc} from "../engine.js" */
import { settled } from "../drawing.js";
import { complain, notify } from "../notices.js";
import { noteSavedCode } from "../panels/code.js";
import { fileName, innermost, withInnermost } from "../state/docs.js";
import { markSaved, owns } from "../state/draft.js";
import { ask, session, update } from "../state/session.js";
import { change, doc } from "../state/timeline.js";
import { download } from "./download.js";

/** The map on the screen, once it has caught up. @returns {Promise<Doc | undefined>} */
export async function shownDoc() {
  await settled();
  if (session.good) return withInnermost({ ...session.good, name: doc().name }, { name: innermost(doc()).name });
  complain("There is no map yet.");
}

/** Code that is now in its own file no longer stands in for it, so that later changes to the file show. @param {Doc} saved */
function releaseTyped(saved) {
  const stillTyped = (/** @type {Doc} */ { typed }) =>
    Object.fromEntries(
      Object.entries(typed).filter(([path, text]) => path.startsWith("@") || text !== saved.typed[path]),
    );
  change({ typed: stillTyped(doc()) });
  return { ...saved, typed: stillTyped(saved) };
}

/** @param {string[]} saved the world's file first @returns {string} where they are */
function noteWritten([world, ...more]) {
  const files = [...new Set([...(session.catalogue.files ?? []), world])].sort();
  update({ catalogue: { ...session.catalogue, files } });
  const beside = more.length > 3 ? [`${more.length} files that it needs`] : more;
  return `${[world, ...beside].join(", ")} in the working folder.`;
}

/** @param {import("../engine.js").Parcel} files @param {ArrayBuffer} bytes @returns {string} where they are */
function handOver(files, bytes) {
  const names = download(files, bytes);
  const where = `${names.join(", ")} in your downloads.`;
  if (files.length === 1) return where;
  if (names.length === 1) return `${where} To open it again, unpack it and drop its folder here.`;
  return `${where} Open them together to have this map again.`;
}

export async function save() {
  const shown = await shownDoc();
  if (!shown) return;
  const { typed } = doc();
  let reply = await ask("save", { doc: shown });
  const others = reply.existing?.filter((file) => !owns(file));
  if (others && (!others.length || confirm(`Replace ${others.join(" and ")}?`)))
    reply = await ask("save", { doc: shown, overwrite: true });
  if (reply.error) return complain(`Nothing was saved: ${reply.error}`);
  const saved = reply.files?.map(({ name }) => name) ?? reply.saved;
  if (!saved) return;
  const unsaved = Object.keys(typed).filter((path) => typed[path] !== shown.typed[path]);
  noteSavedCode(shown);
  markSaved(releaseTyped(shown), saved);
  const where = reply.files ? handOver(reply.files, reply.bytes) : noteWritten(saved);
  if (unsaved.length) {
    const names = unsaved.map(fileName).join(" and ");
    return complain(
      `What you typed in ${names} was not saved, because it has an error. Saved ${where} That is the last map that worked.`,
    );
  }
  const caveat = session.faults.length || session.failure ? " It is the last map that could be drawn." : "";
  notify(`Saved ${where}${caveat}`);
}
