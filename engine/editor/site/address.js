// Keeps the address up with the map, and offers it as a link.
import { button, byId, group, make } from "../page/dom.js";
import { complain, notify } from "../page/notices.js";
import { tabId } from "../page/state/draft.js";
import { session, watch } from "../page/state/session.js";
import { doc, moved } from "../page/state/timeline.js";
import { linkTo } from "./link.js";

const PAUSE = 350; // Safari refuses more than 100 changes in 30 seconds
const LONG_LINK = 8000;

const SECRETS = "A link holds this map’s secrets. For players, use Export with “Players’ version”.";

const warning = make("p", { id: "link-secrets", className: "hint" });
const caveat = make("p", { id: "link-lacks", className: "hint" });
let [isFollowing, isBehind] = [false, false];

/** Those that are hidden, or lie outside a zoom, are in the link too. */
function hasSecrets() {
  const edits = [doc(), ...doc().zooms].flatMap((level) => level.edits);
  return Boolean(session.map?.hasSecrets) || edits.some(({ secret }) => secret);
}

async function link() {
  const { address, lacks } = await linkTo(doc());
  const lack = lacks.length ? `A link cannot hold ${lacks.join(" or ")}: to share this map, send what Save gives.` : "";
  return { href: String(new URL(address, location.href)), lack };
}

async function follow() {
  isBehind = isFollowing;
  if (isFollowing) return;
  isFollowing = true;
  try {
    const { href, lack } = await link();
    caveat.textContent = lack;
    history.replaceState({ ...history.state, tab: tabId() }, "", href);
  } finally {
    setTimeout(() => {
      isFollowing = false;
      if (isBehind) follow();
    }, PAUSE);
  }
}

async function copy() {
  const { href, lack } = await link();
  if (lack) return complain(lack);
  const caution = href.length > LONG_LINK ? " It is long, and some chat programs will cut it off." : "";
  let outcome = "Copied a link to this map.";
  try {
    await navigator.clipboard.writeText(href);
  } catch {
    outcome = "The page’s address is a link to this map: copy it from there.";
  }
  if (hasSecrets()) complain(`${outcome} ${SECRETS}${caution}`);
  else notify(outcome + caution);
}

export function connectAddress() {
  const copier = button("Copy link", copy, { id: "copy-link", title: "It holds the map with your edits and code" });
  byId("seed").closest("details")?.append(group("buttons", copier), warning, caveat);
  watch(() => (warning.textContent = hasSecrets() ? SECRETS : ""));
  moved.addEventListener("step", follow);
  // Another link may differ only after "#". An entry of this tab's own has an address that is out of date.
  addEventListener("popstate", () => (history.state?.tab === tabId() ? follow() : location.reload()));
  follow();
}
