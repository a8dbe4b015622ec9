// The whole map at a small size, and over it a sharp picture of what is in view.
/** @import {Doc, Drawn, Point} from "../engine.js" */
import { make, penOf } from "../dom.js";
import { groundOf } from "../state/docs.js";
import { ask, session, update } from "../state/session.js";
import { canvas, spotAt, view } from "./view.js";

/** @typedef {{image: HTMLCanvasElement, part: number[]}} Picture */

const BLOCK = 16;
const PAUSE = 200;

/** `slide` moves them while an endless world is dragged. */
export const pictures = {
  /** @type {Picture | undefined} */ whole: undefined,
  /** @type {Picture | undefined} */ sharp: undefined,
  /** @type {Point} */ slide: [0, 0],
};
let [sharpening, sharpenedFor] = [0, ""];

/** @param {{bytes: ArrayBuffer, part: number[]}} reply @returns {Promise<Picture>} */
export async function decode({ bytes, part }) {
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const image = make("canvas", { width: bitmap.width, height: bitmap.height });
  penOf(image, { willReadFrequently: true }).drawImage(bitmap, 0, 0);
  bitmap.close();
  return { image, part };
}

/** Its pixels to a map unit. @param {Picture} picture */
const fineness = ({ image, part }) => image.width / part[2];

/** @param {Picture} picture */
const pixelsOf = ({ image }) => new Uint32Array(penOf(image).getImageData(0, 0, image.width, image.height).data.buffer);

/** Cuts what has changed out of the sharp picture, so that the rest never blurs. @param {Picture} sharp @param {Picture} old @param {Picture} next */
function cutChanges(sharp, old, next) {
  const [before, after, { width }, pen] = [pixelsOf(old), pixelsOf(next), next.image, penOf(sharp.image)];
  const [across, changed] = [Math.ceil(width / BLOCK), new Set()];
  for (let at = 0; at < after.length; at++)
    if (before[at] !== after[at])
      changed.add(Math.floor(at / width / BLOCK) * across + Math.floor((at % width) / BLOCK));
  const [side, scale] = [(BLOCK * next.part[2]) / width, fineness(sharp)];
  for (const block of changed) {
    const [x, y] = [(block % across) * side - sharp.part[0], Math.floor(block / across) * side - sharp.part[1]];
    pen.clearRect(
      Math.floor(x * scale),
      Math.floor(y * scale),
      Math.ceil(side * scale) + 1,
      Math.ceil(side * scale) + 1,
    );
  }
}

/** @param {Picture} picture @param {Drawn} map @param {Doc} doc */
export function showPicture(picture, map, doc) {
  const [{ whole, sharp }, { map: old, good }] = [pictures, session];
  const isSameShape = old?.width === map.width && old.height === map.height;
  const isSameGround = isSameShape && good && groundOf(good) === groundOf(doc);
  if (isSameGround && whole && sharp) cutChanges(sharp, whole, picture);
  else pictures.sharp = undefined;
  view.isFitted ||= !isSameShape || good?.zooms.length !== doc.zooms.length;
  Object.assign(pictures, { whole: picture, slide: [0, 0] });
  delete canvas.dataset.sharp;
}

/** Asks for what is in view once the user has paused. @param {boolean} isInUse a gesture is under way */
export function sharpenSoon(isInUse) {
  const { map, good, maps } = session;
  const [from, to] = [spotAt(0, 0), spotAt(canvas.clientWidth, canvas.clientHeight)];
  const isResting = map && good && !isInUse && !session.isBusy && !session.stopped && !session.failure;
  const wanted = isResting ? String([maps, from, to]) : "";
  if (wanted === sharpenedFor) return;
  sharpenedFor = wanted;
  clearTimeout(sharpening);
  if (!isResting) return;
  const [left, top] = [Math.max(from[0], 0), Math.max(from[1], 0)];
  const part = [left, top, Math.min(to[0], map.width) - left, Math.min(to[1], map.height) - top];
  const longest = Math.round(Math.max(map.width, map.height) * view.scale * devicePixelRatio);
  if (part[2] <= 0 || part[3] <= 0) return;
  sharpening = setTimeout(async () => {
    const reply = await ask("detail", { doc: good, longest, part });
    const picture = reply.part && (await decode(reply));
    if (!picture || maps !== session.maps) return;
    pictures.sharp = picture;
    canvas.dataset.sharp = String(longest);
    update();
  }, PAUSE);
}

const backdrop = make("canvas");
/** @type {unknown[]} */
let backdropFor = [];

/** @param {Picture} picture */
function lay({ image, part }) {
  const scale = view.scale * devicePixelRatio;
  const [x, y] = [view.x, view.y].map(
    (at, axis) => at * devicePixelRatio + (part[axis] + pictures.slide[axis]) * scale,
  );
  const pen = Object.assign(penOf(backdrop), { imageSmoothingQuality: "medium" });
  const isToScale = Math.abs(part[2] * scale - image.width) < 1;
  if (isToScale) pen.drawImage(image, Math.round(x), Math.round(y));
  else pen.drawImage(image, x, y, part[2] * scale, part[3] * scale);
}

/** The pictures as they lie in the window. They are scaled once, and not for each move of the pointer. */
export function laidOut() {
  const [{ whole, sharp, slide }, { width, height }] = [pictures, canvas];
  const inputs = [whole, sharp, ...slide, width, height, view.x, view.y, view.scale];
  if (!whole || inputs.every((input, at) => input === backdropFor[at])) return backdrop;
  backdropFor = inputs;
  Object.assign(backdrop, { width, height });
  lay(whole);
  if (sharp && fineness(sharp) >= Math.min(fineness(whole), view.scale * devicePixelRatio * 0.99)) lay(sharp);
  return backdrop;
}
