// The gallery's maps.
/** @import {Doc} from "../engine.js" */

/** @type {Omit<Doc, "source" | "seed">} */
export const BLANK = { set: {}, style: "", hide: [], name: "map", edits: [], zooms: [], pins: {}, typed: {} };

/** @param {string} title @param {string} source @param {number} seed @param {Partial<Doc>} more */
const start = (title, source, seed, more = {}) => ({ title, doc: { ...BLANK, source, seed: String(seed), ...more } });

/** @type {{title: string, doc: Doc}[]} the first is the one that the site opens on */
export const STARTS = [
  start("Ink and parchment", "tolkien", 502),
  start("Watercolour", "narnia", 11),
  start("Steel engraving", "mistborn", 5),
  start("Atlas plate", "polygon_island", 3),
  start("Hex crawl", "tolkien", 7, { style: "hexcrawl" }),
  start("Diorama", "voronoi_tiles", 2),
  start("A whole continent", "tolkien", 3, { set: { across: "3000 miles", shape: "continent" } }),
  start("A day’s walk", "narnia", 40, { set: { across: "20 miles" } }),
  start("For a paperback", "tolkien", 8801, { style: "book" }),
  start("Sketchbook", "polygon_island", 8, { style: "sketchbook" }),
  start("Grown from hex tiles", "hex_wfc", 4, { style: "narnia" }),
  start("Game tiles", "tiles", 1, { set: { tileset: "town", cols: "20", rows: "15" } }),
];

export const START_PIXELS = 300;
