// What is drawn over the picture: edits that it does not show yet, those that do not fit, secrets, and the chosen thing.
/** @import {Edit, Label, Point} from "../engine.js" */
import { editOf, isInView, pendingEdits } from "../state/edits.js";
import { session } from "../state/session.js";
import { DEGREE, arcOf, onArc } from "./geometry.js";
import { chosenThing, things } from "./things.js";
import { pixels } from "./view.js";

export const CHOSEN = "#1769d6";
const MISFIT = "#d9261c";
const SECRET = "#6b2fa3";

/** @type {Record<string, string>} by brush or kind */
const INKS = {
  sea: "#3f86c9",
  land: "#b9c26a",
  mountains: "#7d5a3c",
  hills: "#b58d4e",
  forest: "#2f7a3d",
  marsh: "#4d9488",
  desert: "#e8b84f",
  plains: "#a5cf6e",
  eraser: "#ffffff",
  river: "#2c72bd",
  road: "#7a4a22",
  border: "#b3322a",
  journey: "#8a3fb0",
};

/** @param {Point[][]} lines */
function pathOf(lines, isClosed = false) {
  const path = new Path2D();
  for (const line of lines.filter((points) => points.length)) {
    path.moveTo(line[0][0] + 0.01, line[0][1]);
    for (const [x, y] of line) path.lineTo(x, y);
    if (isClosed) path.closePath();
  }
  return path;
}

/** @param {Point} spot @param {number} radius */
export function ring([x, y], radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** A line with a white edge, which shows on any map. @param {CanvasRenderingContext2D} pen @param {Path2D} path @param {string} color */
export function trace(pen, path, color, width = 1.5) {
  Object.assign(pen, { strokeStyle: "#ffffffd0", lineWidth: pixels(width + 2) }).stroke(path);
  Object.assign(pen, { strokeStyle: color, lineWidth: pixels(width) }).stroke(path);
}

/** @param {CanvasRenderingContext2D} pen @param {Label} label */
function drawWords(pen, label) {
  const letters = [...label.name];
  Object.assign(pen, { font: `${label.height / label.rows}px serif`, textAlign: "center", textBaseline: "middle" });
  Object.assign(pen, { strokeStyle: "#ffffffb0", lineWidth: label.height }).stroke(pathOf([arcOf(label)]));
  for (const [at, letter] of letters.entries()) {
    const share = (at + 0.5) / letters.length - 0.5;
    pen.save();
    pen.translate(...onArc(label, share * label.length));
    pen.rotate((label.angle + label.bend * share) * DEGREE);
    Object.assign(pen, { fillStyle: CHOSEN }).fillText(letter, 0, 0);
    pen.restore();
  }
}

/** @param {import("./things.js").Thing} thing */
const shapeOf = ({ form, lines, x, y }) =>
  lines.length ? pathOf(lines, form === "area") : ring([x, y - 2], Math.max(9, pixels(9)));

/** @param {CanvasRenderingContext2D} pen @param {Edit} edit */
function drawPending(pen, { id, brush, kind = "", radius = 0, points = [], label, lettering, shift, x }) {
  const thing = brush ? undefined : things().find((other) => other.id === id);
  if (brush)
    Object.assign(pen, { strokeStyle: `${INKS[brush] ?? CHOSEN}90`, lineWidth: 2 * radius }).stroke(pathOf([points]));
  else if (thing?.label && (label || lettering)) drawWords(pen, thing.label);
  else if (thing && (points.length || shift || x !== undefined)) trace(pen, shapeOf(thing), INKS[kind] ?? CHOSEN, 2.5);
}

/** Where an edit lies, if it says. @param {Edit} [edit] @returns {Point[]} */
function spotsOf({ points, x, y, label } = { id: "" }) {
  if (x !== undefined && y !== undefined) return [[x, y]];
  return points ?? (label ? [label] : []);
}

/** @param {CanvasRenderingContext2D} pen @param {Point[]} spots */
function drawMisfit(pen, spots) {
  const [[x, y], arm] = [spots[spots.length >> 1], pixels(3.5)];
  pen.setLineDash([pixels(6), pixels(6)]);
  trace(pen, pathOf([spots]), MISFIT);
  pen.setLineDash([]);
  Object.assign(pen, { fillStyle: "#fff" }).fill(ring([x, y], pixels(9)));
  trace(pen, ring([x, y], pixels(9)), MISFIT, 2);
  trace(
    pen,
    pathOf(
      [-arm, arm].map((dy) => [
        [x - arm, y - dy],
        [x + arm, y + dy],
      ]),
    ),
    MISFIT,
    2,
  );
}

/** @param {CanvasRenderingContext2D} pen */
export function drawMarks(pen) {
  Object.assign(pen, { lineCap: "round", lineJoin: "round" });
  for (const edit of pendingEdits()) drawPending(pen, edit);
  for (const { id } of isInView() ? (session.map?.misfits ?? []) : []) {
    const spots = spotsOf(editOf(id));
    if (spots.length) drawMisfit(pen, spots);
  }
  pen.setLineDash([pixels(2), pixels(4)]);
  for (const secret of things().filter(({ secret }) => secret)) trace(pen, shapeOf(secret), SECRET);
  pen.setLineDash([]);
  const thing = chosenThing();
  if (thing?.label && session.chosen?.isLabel) {
    const half = thing.label.height / 2 + pixels(2);
    trace(pen, pathOf([[...arcOf(thing.label, half), ...arcOf(thing.label, -half).reverse()]], true), CHOSEN);
  } else if (thing?.form === "point") trace(pen, shapeOf(thing), CHOSEN, 2);
  else if (thing && session.tool === "Select") trace(pen, shapeOf(thing), CHOSEN); // it would hide a line just drawn
}
