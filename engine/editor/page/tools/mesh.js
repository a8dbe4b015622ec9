// Draws the glTF file that fmap exports in WebGL, wearing a picture of the page or else its own colours.

const VERTEX = `#version 300 es
layout(location = 0) in vec3 position; layout(location = 1) in vec3 normal; layout(location = 2) in vec3 color;
uniform vec4 view; uniform vec2 fit, extent; out vec3 own; out vec2 spot; out float light;
vec3 turned(vec3 v) { return vec3(v.x * cos(view.x) - v.z * sin(view.x), v.y, v.x * sin(view.x) + v.z * cos(view.x)); }
void main() {
  vec3 p = turned(position) / view.w;
  vec2 tilted = vec2(p.y * cos(view.y) - p.z * sin(view.y), p.y * sin(view.y) + p.z * cos(view.y));
  gl_Position = vec4(vec2(p.x, tilted.x) * view.z * fit, -tilted.y * 0.4, 1.0 - tilted.y * 0.22);
  own = color;
  spot = position.xz / extent * 0.5 + 0.5;
  light = 0.42 + 0.72 * max(dot(turned(normal), vec3(-0.5, 0.79, 0.35)), 0.0);
}`;
const FRAGMENT = `#version 300 es
precision highp float; uniform sampler2D page; uniform bool dressed;
in vec3 own; in vec2 spot; in float light; out vec4 pixel;
void main() {
  vec3 color = dressed ? pow(texture(page, spot, -0.7).rgb, vec3(2.2)) : own;
  pixel = vec4(pow(color * light, vec3(1.0 / 2.2)), 1.0);
}`;

/** @param {WebGL2RenderingContext} gl */
function link(gl) {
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
  return program;
}

/** @param {HTMLCanvasElement} canvas @returns nothing, without WebGL 2 */
export function meshOn(canvas) {
  const gl = canvas.getContext("webgl2");
  if (!gl) return undefined;
  const [program, buffers] = [link(gl), [0, 1, 2, 3].map(() => gl.createBuffer())];
  const uniform = (/** @type {string} */ name) => gl.getUniformLocation(program, name);
  let [radius, count] = [1, 0];
  gl.enable(gl.DEPTH_TEST);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  for (const way of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, way, gl.CLAMP_TO_EDGE);
  return {
    /** @param {ArrayBuffer} bytes @param {ImageBitmap} [picture] */
    load(bytes, picture) {
      const length = new DataView(bytes).getUint32(12, true);
      const { bufferViews, accessors } = JSON.parse(new TextDecoder().decode(bytes.slice(20, 20 + length)));
      for (const [index, { target, byteOffset, byteLength }] of bufferViews.entries()) {
        gl.bindBuffer(target, buffers[index]);
        gl.bufferData(target, new Uint8Array(bytes, 28 + length + byteOffset, byteLength), gl.STATIC_DRAW);
        if (index < 3) gl.enableVertexAttribArray(index);
        if (index < 3) gl.vertexAttribPointer(index, 3, gl.FLOAT, false, 0, 0);
      }
      const [east, , south] = accessors[0].max;
      [radius, count] = [Math.hypot(east, south) * 1.08, accessors[3].count];
      gl.uniform2f(uniform("extent"), east, south);
      gl.uniform1i(uniform("dressed"), Number(Boolean(picture)));
      if (!picture) return;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, picture);
      gl.generateMipmap(gl.TEXTURE_2D);
    },
    /** @param {{turn: number, tilt: number, zoom: number}} view */
    render({ turn, tilt, zoom }) {
      const [width, height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
      Object.assign(canvas, { width, height }).dataset.view = `${turn.toFixed(2)} ${count}`;
      gl.viewport(0, 0, width, height);
      gl.uniform4f(uniform("view"), turn, tilt, zoom, radius);
      gl.uniform2f(uniform("fit"), Math.min(1, (1.3 * height) / width), Math.min(width / height, 1.3));
      gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0);
    },
  };
}
