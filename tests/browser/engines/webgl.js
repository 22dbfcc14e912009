// A bare WebGL2 program around the `glsl` export.
import { contextOf, readPixels } from './canvas.js';
import { EYE, rowPositions } from './row.js';

const canvas = document.createElement('canvas');
const gl = contextOf(canvas);

/** @param {string} vertex @param {string} fragment */
function link(vertex, fragment) {
  const program = gl.createProgram();
  for (const [type, source] of /** @type {const} */ ([
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) {
      throw new Error(`${gl.getShaderInfoLog(shader)}\n${source}`);
    }
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

/**
 * Draws triangles given in world space, each pixel in the colour of a GLSL expression.
 * @param {import('./row.js').View} view @param {number[]} positions
 * @param {string} code @param {string} colour
 */
function drawTriangles(view, positions, code, colour) {
  const focal = 1 / Math.tan((view.fov * Math.PI) / 360);
  const { clipNear: near, clipFar: far } = view;
  const scale = [(focal * view.height) / view.width, focal, (near + far) / (near - far)];
  const shared = `const vec3 eye = vec3(${EYE});`;
  gl.useProgram(
    link(
      `${shared} layout(location = 0) in vec3 position; out vec3 view;
      void main() {
        view = position - eye;
        vec3 offset = vec3(0, 0, ${(2 * near * far) / (near - far)});
        gl_Position = vec4(view * vec3(${scale}) + offset, -view.z);
      }`,
      `${code}\n${shared} in vec3 view; out vec4 pixel;
      void main() { pixel = vec4(${colour}, 1.0); }`,
    ),
  );
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(positions), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  gl.drawArrays(gl.TRIANGLES, 0, positions.length / 3);
}

/** @param {string} hex */
const channels = (hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);

/** @param {import('./row.js').View} view @param {string} code */
export function draw(view, code) {
  canvas.width = view.width;
  canvas.height = view.height;
  gl.viewport(0, 0, view.width, view.height);

  // The snippet's header says how to fill the background.
  const [red, green, blue] = channels(/background to #(\w{6})/.exec(code)?.[1] ?? 'ff00ff');
  gl.clearColor(red, green, blue, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  if (code.includes('fogBackground()')) {
    const depth = view.clipNear * 2;
    const [z, size] = [EYE[2] - depth, depth * 20];
    gl.disable(gl.DEPTH_TEST);
    const wall = [-size, -size, z, size, -size, z, 0, size, z];
    drawTriangles(view, wall, code, 'fogBackground(view, eye)');
  }

  const world = code.includes('worldPosition') ? ', view + eye, eye' : '';
  const colour = `applyFog(vec3(${channels(view.surface)}), view${world})`;
  gl.enable(gl.DEPTH_TEST);
  drawTriangles(view, rowPositions(view.time), code, colour);
  return readPixels(canvas);
}
