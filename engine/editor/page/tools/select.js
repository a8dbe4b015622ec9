// Choosing and moving things, zooming into them, and travelling in an endless world.
/** @import {Drawn, Point} from "../engine.js" */
/** @import {Thing} from "../stage/things.js" */
import { clamp, travelOf } from "../stage/geometry.js";
import { pictures } from "../stage/pictures.js";
import { areaAt, isOnLand, thingAt } from "../stage/things.js";
import { ask, offers, session, update } from "../state/session.js";
import { zoomInto } from "../state/shelves.js";
import { change, doc } from "../state/timeline.js";
import { drawHandles, grabHandle } from "./handles.js";
import { dragging, pressOnChosen } from "./moving.js";

const CLOSER = 3;
const LEAST_REALM_ZOOM = 1.1; // times as close; for less, a double click zooms round its spot instead

/** @param {Point} spot */
function zoomRound([x, y]) {
  const { width, height } = /** @type {Drawn} */ (session.map);
  const [across, down] = [width / CLOSER, height / CLOSER];
  const corner = [clamp(x - across / 2, 0, width - across), clamp(y - down / 2, 0, height - down)];
  zoomInto([...corner, across, down].map(Math.floor), `${Math.round(x)} ${Math.round(y)}`);
}

/** @param {Thing} thing */
export const zoomTo = ({ id, x, y, kind, name }) =>
  kind === "label" ? zoomRound([x, y]) : zoomInto(id, name || `${kind} ${Math.round(x)} ${Math.round(y)}`);

/** A realm's map may leave out its islands, or be hardly closer. @param {Thing} realm @param {Point} spot */
async function showsWell({ id }, [x, y]) {
  const { part: [left, top, width, height] = [0, 0, 0, 0] } = await ask("frame", { doc: doc(), id });
  const isCloser = width * LEAST_REALM_ZOOM < (session.map?.width ?? 0);
  return isCloser && x >= left && y >= top && x <= left + width && y <= top + height;
}

/** Moves the window by whole cells. @param {Drawn} map @returns {import("../stage/stage.js").Gesture} */
function travelling({ window: shown, width, height }) {
  return {
    preview: (trail) => void (pictures.slide = travelOf(trail)),
    end(trail) {
      const [dx, dy] = travelOf(trail);
      const [cols, rows] = [Math.round((dx * shown.cols) / width), Math.round((dy * shown.rows) / height)];
      const set = { ...doc().set, x: String(shown.col - cols), y: String(shown.row - rows) };
      if ((cols || rows) && change({ set })) pictures.slide = [dx, dy];
    },
  };
}

/** Lines and areas lie everywhere, so a drag on one pans unless it is chosen already. @param {Point} spot */
function movableAt(spot) {
  const found = thingAt(spot);
  if (!found || found.isLabel) return found;
  const { id, form, ornament, isFixed } = found.thing;
  return !isFixed && (form === "point" || ornament || id === session.chosen?.id) ? found : undefined;
}

const HINTS = {
  mouse: "Click to change, drag to move, double-click for a closer map.",
  finger: "Tap to change or for a closer map, drag to move.",
};

/** @type {import("../stage/stage.js").Tool} */
export const selectTool = {
  name: "Select",
  key: "select",
  hint: HINTS[matchMedia("(pointer: coarse)").matches ? "finger" : "mouse"],
  hover: (spot) => (grabHandle(spot) || movableAt(spot) ? "move" : "grab"),
  draw: drawHandles,
  press: pressOnChosen,
  down(spot) {
    const [handle, found] = [grabHandle(spot), movableAt(spot)];
    if (handle) return handle;
    if (found) return dragging(found.thing, found.isLabel);
    return session.map?.window && travelling(session.map);
  },
  click(spot) {
    const found = thingAt(spot);
    update({ chosen: found && { id: found.thing.id } });
  },
  async doubleClick(spot) {
    if (!offers("zoom")) return;
    const realm = isOnLand(spot) && areaAt(spot, ({ kind }) => kind === "realm");
    const isNew = realm && !doc().zooms.some(({ into }) => into === realm.id);
    if (isNew && (await showsWell(realm, spot))) zoomTo(realm);
    else zoomRound(spot);
  },
};
