// Starts the page, and adds what only the site has: the address, kept work, the licences and working offline.
import "../page/main.js";
import { button, byId, group, hint, make, showDialog } from "../page/dom.js";
import { settled } from "../page/drawing.js";
import { complain } from "../page/notices.js";
import { session, update, watch } from "../page/state/session.js";
import { doc, timeline } from "../page/state/timeline.js";
import { connectAddress } from "./address.js";
import { arrival } from "./arrival.js";
import { connectKept } from "./kept.js";
import { aside, main } from "./transport.js";

const SLOW = 3000;
const HIDDEN_REST = 60000;
const PHONE = matchMedia("(max-width: 820px)");

function tellOfRefusal() {
  const instead = arrival.isFirstVisit ? "a map of the gallery" : "your last work";
  const dialog = showDialog(
    "This link cannot be opened",
    make("p", { role: "alert" }, arrival.refusal),
    hint(`What is shown instead is ${instead}.`),
    group(
      "buttons",
      button("Close", () => dialog.close(), { className: "main" }),
    ),
  );
}

function tellOfUnknownWords() {
  const isDeclared = (/** @type {string} */ name) => session.params.some((param) => param.name === name);
  const unset = session.map ? Object.keys(doc().set).filter((name) => !isDeclared(name)) : [];
  const words = [...arrival.unknown, ...unset.map((name) => `set.${name}`)].map((word) => `“${word}”`);
  if (words.length) complain(`This map has no use for the link’s ${words.join(" and ")}.`);
}

/** It is no notice, since that would push aside one that is still to be read. */
function offerToStop() {
  const stop = button("Stop it", () => main.stop("You stopped this map."));
  const offer = make("div", { id: "slow", hidden: true }, "This map is slow to come.", stop);
  byId("status").before(offer);
  let timer = 0;
  watch(() => {
    if (session.isBusy) return (timer ||= setTimeout(() => (offer.hidden = false), SLOW));
    clearTimeout(timer);
    [timer, offer.hidden] = [0, true];
  });
}

function restWhenHidden() {
  let timer = 0;
  document.addEventListener("visibilitychange", () => {
    clearTimeout(timer);
    if (document.hidden) timer = setTimeout(() => [main, aside].forEach((lane) => lane.rest()), HIDDEN_REST);
  });
}

/** Plain http has no service worker, and a private window may refuse one. */
async function goOffline() {
  try {
    await navigator.serviceWorker.register(new URL("service_worker.js", location.href), { updateViaCache: "none" });
    await navigator.serviceWorker.ready;
    byId("offline").textContent = "Works offline";
  } catch {
    byId("offline").textContent = "Needs a connection here";
  }
}

watch(() => (byId("waiting").hidden = Boolean(session.map || session.failure || !session.isBusy)));
if (timeline.steps.length) {
  document.body.classList.remove("starting");
  const licences = make("a", { href: "../../licences.html", target: "_blank" }, "Licences");
  byId("settings").append(make("footer", {}, make("span", { id: "offline" }), licences));
  byId("waiting").textContent = "Drawing the map…";
  byId("gallery").hidden = !arrival.isFirstVisit;
  if (arrival.isFirstVisit && PHONE.matches) byId("settings").hidden = true;
  for (const connect of [connectAddress, connectKept, offerToStop, restWhenHidden]) connect();
  if (arrival.refusal) tellOfRefusal();
  update();
  await settled();
  if (arrival.isByLink) tellOfUnknownWords();
  goOffline();
} else update();
