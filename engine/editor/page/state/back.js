// The browser's Back leads from a closer map to the whole world, since a zoom adds one entry to its history.
import { levelsOf } from "./docs.js";
import { goTo } from "./shelves.js";
import { doc, moved } from "./timeline.js";

export function connectBack() {
  moved.addEventListener("step", () => {
    if (doc().zooms.length && !history.state?.isCloser) history.pushState({ ...history.state, isCloser: true }, "");
  });
  addEventListener("popstate", ({ state }) => {
    if (doc().zooms.length && state && !state.isCloser) goTo(levelsOf(doc())[0]);
  });
  history.replaceState({ ...history.state }, ""); // an address that the user enters has no state
}
