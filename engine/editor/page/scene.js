// The world's mesh in WebGL, from the same glTF file that fmap exports.
import { ask } from "./api.js";
import { canvasById, penOf, showProblem } from "./dom.js";
import { stage } from "./stage.js";

const VERTEX = `#version 300 es
layout(location = 0) in vec3 position; layout(location = 1) in vec3 normal; layout(location = 2) in vec3 color;
uniform vec4 view; uniform vec2 fit; out vec3 lit;
vec3 turned(vec3 v) { return vec3(v.x * cos(view.x) - v.z * sin(view.x), v.y, v.x * sin(view.x) + v.z * cos(view.x)); }
void main() {
  vec3 p = turned(position) / view.w;
  vec2 tilted = vec2(p.y * cos(view.y) - p.z * sin(view.y), p.y * sin(view.y) + p.z * cos(view.y));
  gl_Position = vec4(vec2(p.x, tilted.x) * view.z * fit, -tilted.y * 0.4, 1.0 - tilted.y * 0.22);
  lit = pow(color * (0.42 + 0.72 * max(dot(turned(normal), vec3(-0.5, 0.79, 0.35)), 0.0)), vec3(1.0 / 2.2));
}`;
const FRAGMENT = `#version 300 es
precision mediump float; in vec3 lit; out vec4 pixel; void main() { pixel = vec4(lit, 1.0); }`;

const [canvas, inset] = [canvasById("scene"), canvasById("inset")];
const view = { turn: 0.35, tilt: 0.7, zoom: 1, radius: 1, count: 0 };
/** @type {{gl: WebGL2RenderingContext, program: WebGLProgram, buffers: WebGLBuffer[]} | undefined} */
let device;

function connect() {
  const gl = canvas.getContext("webgl2");
  if (!gl) return undefined;
  const program = gl.createProgram();
  for (const source of [VERTEX, FRAGMENT]) {
    const shader = /** @type {WebGLShader} */ (
      gl.createShader(source === VERTEX ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)
    );
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  return { gl, program, buffers: [0, 1, 2, 3].map(() => gl.createBuffer()) };
}

function render() {
  if (!device || canvas.hidden) return;
  const [{ gl, program }, width, height] = [
    device,
    canvas.clientWidth * devicePixelRatio,
    canvas.clientHeight * devicePixelRatio,
  ];
  Object.assign(canvas, { width, height }).dataset.view = `${view.turn.toFixed(2)} ${view.count}`;
  gl.viewport(0, 0, width, height);
  gl.uniform4f(gl.getUniformLocation(program, "view"), view.turn, view.tilt, view.zoom, view.radius);
  gl.uniform2f(
    gl.getUniformLocation(program, "fit"),
    Math.min(1, (1.3 * height) / width),
    Math.min(width / height, 1.3),
  );
  gl.drawElements(gl.TRIANGLES, view.count, gl.UNSIGNED_INT, 0);
}

function drawInset() {
  inset.hidden = !stage.map.inset;
  if (!stage.map.inset) return;
  const { cols, colors } = stage.map.inset;
  const pen = penOf(Object.assign(inset, { width: cols, height: colors.length / cols }));
  for (const [index, fillStyle] of colors.entries())
    Object.assign(pen, { fillStyle }).fillRect(index % cols, Math.floor(index / cols), 1, 1);
}

async function load() {
  const { bytes, files, error } = await ask("mesh", { extension: ".glb" });
  device ??= connect();
  if (!files || !device || canvas.hidden) return showProblem(error ?? (device ? "" : "This browser has no WebGL 2."));
  const [{ gl, buffers }, length] = [device, new DataView(bytes).getUint32(12, true)];
  const { bufferViews, accessors } = JSON.parse(new TextDecoder().decode(bytes.slice(20, 20 + length)));
  for (const [index, { target, byteOffset, byteLength }] of bufferViews.entries()) {
    gl.bindBuffer(target, buffers[index]);
    gl.bufferData(target, new Uint8Array(bytes, 28 + length + byteOffset, byteLength), gl.STATIC_DRAW);
    if (index < 3) gl.enableVertexAttribArray(index);
    if (index < 3) gl.vertexAttribPointer(index, 3, gl.FLOAT, false, 0, 0);
  }
  Object.assign(view, {
    radius: Math.hypot(accessors[0].max[0], accessors[0].max[2]) * 1.08,
    count: accessors[3].count,
  });
  drawInset();
  render();
}

/** @param {number} turn @param {number} tilt */
function rotate(turn, tilt) {
  Object.assign(view, { turn: view.turn + turn, tilt: Math.min(Math.max(view.tilt + tilt, 0.1), 1.55) });
  render();
}

canvas.addEventListener(
  "pointermove",
  (event) => event.buttons && rotate(-event.movementX / 200, event.movementY / 200),
);
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  view.zoom = Math.min(Math.max(view.zoom * Math.exp(-event.deltaY / 600), 0.4), 8);
  render();
});
canvas.addEventListener("keydown", (event) => {
  /** @type {Record<string, number[]>} */
  const turns = { arrowleft: [1, 0], a: [1, 0], arrowright: [-1, 0], d: [-1, 0], arrowup: [0, 1], arrowdown: [0, -1] };
  const turn = turns[event.key.toLowerCase()];
  if (turn) rotate(turn[0] * 0.1, turn[1] * 0.1);
  else if (event.key === "Tab" && !event.shiftKey) document.body.classList.toggle("bare");
  else return;
  event.preventDefault();
});
new ResizeObserver(render).observe(canvas);

/** @type {import("./stage.js").Tool} */
export const sceneTool = {
  panel() {
    const entering = canvas.hidden;
    [canvas.hidden, canvasById("stage").hidden] = [false, true];
    if (entering) canvas.focus();
    if (stage.map) load();
    return [];
  },
  leave() {
    [canvas.hidden, inset.hidden, canvasById("stage").hidden] = [true, true, false];
  },
};
