// Line drawings on a square of 24 units.

/** @type {Record<string, string>} */
const PATHS = {
  open: "M3 19V5h6l2 2.5h8V11M3 19l3-8h16l-3 8z",
  save: "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6",
  export: "M12 15V3M8 7l4-4 4 4M4 13v7h16v-7",
  undo: "M8 5 4 9l4 4M4 9h10.5a5 5 0 0 1 0 10H9",
  redo: "m16 5 4 4-4 4M20 9H9.5a5 5 0 0 0 0 10H15",
  gallery: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  seeds: "M4 4h16v16H4zM8 8h.5v.5H8zM15.5 8h.5v.5h-.5zM11.8 11.8h.5v.5h-.5zM8 15.5h.5v.5H8zM15.5 15.5h.5v.5h-.5z",
  code: "m8 7-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14",
  settings: "M4 7h16M4 12h16M4 17h16M9 5v4M16 10v4M11 15v4",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  close: "m7 7 10 10M17 7 7 17",
  select: "M6 3v16l4.5-4 2.7 6 2.6-1.2-2.7-5.8H19z",
  sea: "M3 7q3 3 6-1 3 4 6 0 3 4 6 1M3 12.5q3 3 6-1 3 4 6 0 3 4 6 1M3 18q3 3 6-1 3 4 6 0 3 4 6 1",
  land: "M4 12C2 8 7 7 9 7s2-4 6-3 2 4 4 6 3 5-1 6-2 5-6 4-2-4-5-4-2-2-3-4z",
  mountains: "M2 20 9.5 5l5 10M12 20l5-10 5 10M9.5 5l-1 6 2 2.5-1 4",
  hills: "M2 19q6-13 13 0M9 11q6-11 13 4",
  forest: "m8 3-4 7h2l-3 6h10l-3-6h2zM8 16v5M17 17v4M17 17c6 0 4-9 0-9-1.5 0-2.5 1-3 2.5M17 17h-1.5",
  marsh: "M12 16V5M9 16 6 8M15 16l3-8M3 16h18M6 20h5M14 20h4",
  desert: "M2 16q7-9 13-1M8 20q8-8 14-3M18 4a2.5 2.5 0 1 0 .01 0",
  plains: "M3 10h9M6 10 5 6M9 10l1-4M11 19h10M14.5 19l-1-4M17.5 19l1-4M16 10h4M3 19h4",
  eraser: "m4 15 10-10 6 6-8 8H8zM9 10l6 6M12 19h9",
  river: "M15 3c-9 3-7 6-3 8s3 5-6 10M15 3c-5 4-1 5 1 7s3 6-2 11",
  road: "M9 4 4 20M15 4l5 16M12 5v2M12 11v2.5M12 17v3",
  border: "m3 20 3-3M9 15h.1M12 13.5l2-3.5M16 7.5h.1M19 5.5 21 4M4 10V4l5 2-5 2",
  journey: "M5 17a2 2 0 1 0 .01 0M10 19h2M15 18l1-2M14 13l-2-1M9 10.5 9 8M12 6h1.5M17 3l4 4M21 3l-4 4",
  place: "M4 20V11l4-4 4 4v9M12 13V4h2.5v2h3V4H20v16M2 20h20M16 20v-4M8 14v1",
  label: "M5 8V5h14v3M12 5v14M9 19h6",
  tiles: "m12 3 8 4.5v9L12 21l-8-4.5v-9zM12 10v4M10 12h4",
  solver: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM14 13l6 3.5-6 3.5z",
  mesh: "m12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
};

/** @param {string} name */
export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}
