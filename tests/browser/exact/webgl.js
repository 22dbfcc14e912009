// A bare WebGL2 program around the `glsl` export.
import { Matrix4 } from 'three';
import { contextOf, readPixels } from '../engines/canvas.js';
import { rowPositions } from '../engines/row.js';
import { cameraOf } from './view.js';

const canvas = document.createElement('canvas');
const gl = contextOf(canvas);
gl.enable(gl.CULL_FACE);

function link(vertex, fragment) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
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
 * Returns a function that draws the triangles, given in the space that `toWorld` leaves, each
 * pixel in the colour of a GLSL expression of surface, view, world and eye.
 */
function triangles(camera, toWorld, positions, code, colour) {
  const mat4 = (matrix) => `mat4(${matrix.elements})`;
  const program = link(
    `layout(location = 0) in vec3 position; out vec3 view, world;
    void main() {
      world = (${mat4(toWorld)} * vec4(position, 1)).xyz;
      view = (${mat4(camera.matrixWorldInverse)} * vec4(world, 1)).xyz;
      gl_Position = ${mat4(camera.projectionMatrix)} * vec4(view, 1);
    }`,
    `${code}\nconst vec3 eye = vec3(${camera.position.toArray()});
    uniform vec3 surface; in vec3 view, world; out vec4 pixel;
    void main() { pixel = vec4(${colour}, 1.0); }`,
  );
  return (surface) => {
    gl.useProgram(program);
    gl.uniform3fv(gl.getUniformLocation(program, 'surface'), surface);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(positions), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    gl.drawArrays(gl.TRIANGLES, 0, positions.length / 3);
  };
}

const channels = (hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);

/** The row in each of the surface colours, through applyFog() or the expression `project.call`. */
export function row(project, view, surfaces, code) {
  canvas.width = view.width;
  canvas.height = view.height;
  gl.viewport(0, 0, view.width, view.height);
  const camera = cameraOf(view);

  const [z, size] = [-2 * view.clipNear, 40 * view.clipNear];
  const wall = [-size, -size, z, size, -size, z, 0, size, z];
  // The snippet's header says how to fill the background.
  const drawBackground =
    code.includes('fogBackground()') &&
    triangles(camera, camera.matrixWorld, wall, code, 'fogBackground(world - eye, eye)');
  gl.clearColor(...channels(/background to #(\w{6})/.exec(code)?.[1] ?? 'ff00ff'), 1);

  const world = code.includes('worldPosition') ? ', world, eye' : '';
  const call = project.call ?? `applyFog(surface, view${world})`;
  const scaling = new Matrix4().makeScale(view.scale, view.scale, view.scale);
  const drawRow = triangles(camera, scaling, rowPositions(view.time), code, call);
  const fogged = surfaces.map((hex) => {
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.disable(gl.DEPTH_TEST);
    if (drawBackground) drawBackground(channels(hex));
    gl.enable(gl.DEPTH_TEST);
    drawRow(channels(hex));
    return readPixels(canvas);
  });
  return { fogged };
}
