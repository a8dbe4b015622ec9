// The unsaved work that other tabs left, at the head of the side panel.
import { button, byId, counted, group, hint, make } from "../dom.js";
import { fileName } from "../state/docs.js";
import { discardDraft, leftDrafts, takeUp } from "../state/draft.js";

/** @param {import("../state/draft.js").LeftDraft} left */
function row({ tab, doc, when }) {
  const work = [
    `${fileName(doc.source)}, seed ${doc.seed}`,
    ...Object.entries(doc.set).map(([name, value]) => `${name}: ${fileName(String(value)).slice(0, 30)}`),
    doc.edits.length > 0 && counted(doc.edits.length, "edit"),
    Object.keys(doc.typed).length > 0 && "typed code",
  ];
  const words = work.filter(Boolean).join(", ");
  async function discard() {
    if (!confirm(`Discard “${words}”? It cannot be brought back.`)) return;
    await discardDraft(tab);
    showDrafts();
  }
  return make(
    "div",
    {},
    hint(`${words} (${new Date(when * 1000).toLocaleString()})`),
    group(
      "buttons",
      button("Return", () => takeUp(tab)),
      button("Discard", discard),
    ),
  );
}

/** @returns {Promise<number>} how many there are */
export async function showDrafts() {
  const rows = (await leftDrafts()).map(row);
  byId("drafts").replaceChildren(...(rows.length ? [make("h2", {}, "Drafts from other tabs"), ...rows] : []));
  return rows.length;
}
