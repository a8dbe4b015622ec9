// Times d3-delaunay on the same work as cells.lua.
import { Delaunay } from "d3-delaunay";

const count = Number(process.argv[2]);
const points = Float64Array.from({ length: 2 * count }, () => Math.random() * 1000);
const started = performance.now();
let area = 0;
for (const ring of new Delaunay(points).voronoi([0, 0, 1000, 1000]).cellPolygons()) {
  for (let i = 1; i < ring.length; i++) area += (ring[i - 1][0] * ring[i][1] - ring[i - 1][1] * ring[i][0]) / 2;
}
console.log(`seconds: ${(performance.now() - started) / 1000}`);
if (Math.abs(Math.abs(area) - 1e6) > 1) throw new Error(`the cells' areas sum to ${area}`);
