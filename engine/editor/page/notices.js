// One message at a time, over the foot of the map.
import { button, byId, make } from "./dom.js";
import { icon } from "./icons.js";

const SHOWN_FOR = 8000;
let fading = 0;

export const dismiss = () => byId("status").replaceChildren();

/**
 * A notice with an action stays until the next change.
 * @param {string} text
 * @param {{action?: string, act?: () => unknown, isRefusal?: boolean}} more
 */
export function notify(text, { action, act, isRefusal } = {}) {
  const close = make("button", { onclick: dismiss, ariaLabel: "Dismiss", className: "plain" }, icon("close"));
  const offer = action && act ? button(action, act) : undefined;
  const notice = make("div", { className: isRefusal ? "refusal" : "" }, make("span", {}, text), offer, close);
  byId("status").replaceChildren(notice);
  clearTimeout(fading);
  if (!offer && !isRefusal) fading = setTimeout(dismiss, SHOWN_FOR);
}

/** @param {string} text */
export const complain = (text) => notify(text, { isRefusal: true });
