// Runs the Khronos validator on a mesh, and compares each face's winding with its normals.
import { readFileSync } from "node:fs";
import validator from "gltf-validator";

const bytes = new Uint8Array(readFileSync(process.argv[2]));
const { issues } = await validator.validateBytes(bytes);
const length = new DataView(bytes.buffer).getUint32(12, true);
const { bufferViews } = JSON.parse(new TextDecoder().decode(bytes.subarray(20, 20 + length)));
const [positions, normals, , faces] = bufferViews.map(
  (view, index) =>
    new (index < 3 ? Float32Array : Uint32Array)(bytes.buffer, 28 + length + view.byteOffset, view.byteLength / 4),
);
let against = 0;
for (let face = 0; face < faces.length; face += 3) {
  const edge = (corner, axis) =>
    positions[3 * faces[face + corner] + (axis % 3)] - positions[3 * faces[face] + (axis % 3)];
  const facing = (axis) =>
    (edge(1, axis + 1) * edge(2, axis + 2) - edge(1, axis + 2) * edge(2, axis + 1)) * normals[3 * faces[face] + axis];
  if (facing(0) + facing(1) + facing(2) < 0) against++;
}
console.log(`${issues.numErrors} errors, ${issues.numWarnings} warnings, ${against} faces against their normals`);
