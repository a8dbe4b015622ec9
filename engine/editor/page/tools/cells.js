// The geometry of a grid of tiles that is stretched over a box on the map.
import { make } from "../dom.js";
import { redraw } from "../stage/stage.js";

/** @typedef {{cols: number, rows: number, hex: boolean, box: number[]}} Cells */

/** @param {Cells} cells @param {number} col @param {number} row @returns {number[]} the cell's left, top, width and height */
export function cellBox({ cols, rows, hex, box }, col, row) {
  const [width, pitch] = [box[2] / (cols + (hex ? 0.5 : 0)), box[3] / (rows + (hex ? 1 / 3 : 0))];
  return [
    box[0] + (col + (hex ? (row % 2) / 2 : 0)) * width,
    box[1] + row * pitch,
    width,
    hex ? (pitch * 4) / 3 : pitch,
  ];
}

/** @param {Cells} cells @param {number[]} spot @returns {number[] | undefined} its column and row */
export function cellAt(cells, [x, y]) {
  const [, top, width] = cellBox(cells, 0, 0);
  const row = Math.floor((y - top) / (cellBox(cells, 0, 1)[1] - top) - (cells.hex ? 1 / 6 : 0));
  const col = Math.floor((x - cellBox(cells, 0, row)[0]) / width);
  return col >= 0 && row >= 0 && col < cells.cols && row < cells.rows ? [col, row] : undefined;
}

/** @param {Cells} cells @param {number} col @param {number} row */
export function outline(cells, col, row) {
  const [[left, top, width, height], path] = [cellBox(cells, col, row), new Path2D()];
  const corners = cells.hex ? [2, 0, 4, 1, 4, 3, 2, 4, 0, 3, 0, 1] : [0, 0, 4, 0, 4, 4, 0, 4];
  for (let at = 0; at < corners.length; at += 2)
    path.lineTo(left + (corners[at] * width) / 4, top + (corners[at + 1] * height) / 4);
  path.closePath();
  return path;
}

/** @type {Map<string, HTMLImageElement>} */
const images = new Map();

/** @param {CanvasRenderingContext2D} pen @param {Cells} cells @param {number} col @param {number} row @param {string} url */
export function drawTile(pen, cells, col, row, url) {
  const image = images.get(url) ?? make("img", { src: url, onload: redraw });
  const [left, top, width, height] = cellBox(cells, col, row);
  images.set(url, image);
  pen.save();
  pen.clip(outline(cells, col, row));
  if (image.complete) pen.drawImage(image, left, top, width, height);
  pen.restore();
}

/** @param {{name: string, variant: number}} tile */
export const tileLabel = ({ name, variant }) => (variant ? `${name} ${variant}` : name);
