// Opening files and scripts.
/** @import {Choice, Doc} from "../engine.js" */
import { button, byId, group, showDialog } from "../dom.js";
import { draw } from "../drawing.js";
import { complain, notify } from "../notices.js";
import { fileName, isSame, randomHex } from "../state/docs.js";
import { markSaved } from "../state/draft.js";
import { ask, session, update } from "../state/session.js";
import { goTo } from "../state/shelves.js";
import { commit, doc, travel } from "../state/timeline.js";
import { bring, chooseFiles, droppedFiles } from "./bring.js";

/** @param {Choice} choice @param {string[]} paths */
function take({ doc: opened, caution, lack, note }, paths) {
  const { source, seed, edits } = doc();
  const isAddition =
    isSame([opened.source, opened.seed, opened.edits], [source, seed, edits]) && !paths.includes(source);
  goTo(opened, { isWhole: !isAddition });
  if (!isAddition && opened.source.endsWith(".json") && paths.includes(opened.source))
    markSaved(opened, [opened.source]);
  if (isAddition && caution) notify(caution, { action: "Take it back", act: () => travel(-1) });
  if (lack) complain(lack);
  if (!note) return;
  notify(note);
  draw(true); // the doc may be as it was
}

/** @param {string[]} paths */
export async function open(paths) {
  if (!paths.length) return;
  const { choices, error, cancelled } = await ask("open", { paths, doc: doc() });
  if (error) return complain(error);
  if (cancelled) return;
  if (choices.length === 1) return take(choices[0], paths);
  const offers = choices.map((choice) =>
    button(choice.title, () => {
      dialog.close();
      take(choice, paths);
    }),
  );
  const subject = paths.length === 1 ? `is ${fileName(paths[0])}` : "are these files";
  const dialog = showDialog(
    `What ${subject}?`,
    group("choices", ...offers),
    group(
      "buttons",
      button("Cancel", () => dialog.close()),
    ),
  );
}

/** @param {string} source @param {Record<string, string>} [set] @returns {Promise<Doc | undefined>} */
export async function docFor(source, set) {
  const { choices, error } = await ask("open", { paths: [source], set });
  if (error) complain(error);
  if (choices?.[0].lack) complain(choices[0].lack);
  return choices?.[0].doc;
}

/** @param {string} script */
export async function useScript(script) {
  const opened = await docFor(script);
  if (opened) goTo({ ...opened, seed: doc().seed });
  update();
}

/** The map that the command line or the address asked for. */
export async function firstDoc() {
  const { first } = session.catalogue;
  if ("seed" in first) return first;
  return docFor(first.source, first.set);
}

export async function startAfresh() {
  const first = await firstDoc();
  if (first && commit({ doc: first, shelves: [], id: randomHex(8) })) markSaved(first, [first.source]);
}

export function connectOpening() {
  byId("open").onclick = () => chooseFiles(true, async (files) => open(await bring(files)));
  for (const type of /** @type {const} */ (["dragenter", "dragover"]))
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.add("dropping");
    });
  addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
  addEventListener("drop", async (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    try {
      await open(await bring(await droppedFiles(event.dataTransfer)));
    } catch (problem) {
      complain(`That could not be opened: ${/** @type {Error} */ (problem).message}`);
    }
  });
}
