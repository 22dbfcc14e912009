// Where a level is first seen from.
import { item } from './checks.js';
import { centreOf, sidesOf } from './matrix.js';
import { CELLS, LAYERS } from './survey.js';

/**
 * @typedef {import('./survey.js').Survey} Survey
 * @typedef {number[]} View Eye x y z; yaw, pitch, roll and fov in degrees; distance; znear.
 */

const DEGREES = 180 / Math.PI;
const FOV = 50;
const HEADINGS = 16;

/** @param {any} json @param {import('./scene-tree.js').PlacedNode[]} nodes */
export function cameraView(json, nodes) {
  for (const { node, matrix: m } of nodes) {
    if (node.camera === undefined) continue;
    const { yfov, znear } = item(json, 'cameras', node.camera).perspective ?? {};
    if (!(yfov > 0 && yfov < Math.PI)) continue;
    const [up, back] = [4, 8].map((at) => {
      const axis = m.slice(at, at + 3);
      return axis.map((value) => value / Math.hypot(...axis));
    });
    const level = Math.hypot(back[0], back[2]);
    const pitch = Math.atan2(-back[1], level);
    // Looking straight up or down, yaw and roll are one.
    const yaw =
      level > 1e-6 ? Math.atan2(back[0], back[2]) : Math.atan2(-back[1] * up[0], -back[1] * up[2]);
    const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
    const upright = Math.sin(pitch) * (up[0] * sin + up[2] * cos) + Math.cos(pitch) * up[1];
    const roll = Math.atan2(up[2] * sin - up[0] * cos, upright);
    const angles = [yaw, pitch, roll, yfov].map((angle) => angle * DEGREES);
    const view = [...m.slice(12, 15), ...angles, 0, znear > 0 ? Number(znear) : 0];
    if (view.every((value) => Math.abs(value) < 1e18)) return view;
  }
  return undefined;
}

/** @param {Survey} survey @param {number} x @param {number} z @returns {number} -1 outside */
function cellAt({ body, perX, perZ }, x, z) {
  const column = Math.floor((x - body[0]) * perX);
  const row = Math.floor((z - body[2]) * perZ);
  return column >= 0 && column < CELLS && row >= 0 && row < CELLS ? row * CELLS + column : -1;
}

/** The tallest gap from a floor up to a ceiling, in layers. @param {Survey} survey @param {number} cell */
function roomIn({ floors, ceilings, walls }, cell) {
  let room;
  const solid = floors[cell] | ceilings[cell] | walls[cell];
  for (let layer = 0, below = -1, tallest = 3; layer < LAYERS; layer++) {
    if (!((solid >> layer) & 1)) continue;
    const isRoom = below >= 0 && (floors[cell] >> below) & (ceilings[cell] >> layer) & 1;
    if (isRoom && layer - below > tallest) {
      tallest = layer - below;
      room = { cell, floor: below + 0.5, height: tallest };
    }
    below = layer;
  }
  return room;
}

/** How far one sees over floors, on the level. @param {Survey} survey @param {number[]} eye @param {number} yaw */
function sight(survey, eye, yaw) {
  const { floors, ceilings, walls, body, perX, perY, perZ } = survey;
  const [dx, dz] = [-Math.sin(yaw), -Math.cos(yaw)];
  const step = 1 / Math.max(Math.abs(dx) * perX, Math.abs(dz) * perZ);
  const layer = 1 << ((eye[1] - body[1]) * perY);
  for (let far = step; ; far += step) {
    const cell = cellAt(survey, eye[0] + far * dx, eye[2] + far * dz);
    if (cell < 0 || !floors[cell] || (floors[cell] | ceilings[cell] | walls[cell]) & layer)
      return far;
  }
}

/** Stands in a room and looks down its longest sight, if most floors have a ceiling. @param {Survey} survey */
function viewFromInside(survey) {
  const { body, floors, perX, perY, perZ } = survey;
  const rooms = [];
  let floored = 0;
  for (let row = 4; row < CELLS; row += 8) {
    for (let cell = row * CELLS + 4; cell < (row + 1) * CELLS; cell += 8) {
      const room = roomIn(survey, cell);
      if (room) rooms.push(room);
      if (floors[cell]) floored++;
    }
  }
  const [width, tall, depth] = sidesOf(body);
  // What is taller than it is wide is a building or a prop, and merely hollow.
  if (rooms.length <= 0.6 * floored || tall > Math.max(width, depth)) return undefined;
  let best = { score: 0, view: /** @type {View | undefined} */ (undefined) };
  for (let i = 0; i < rooms.length; i += rooms.length / 61) {
    const { cell, floor, height } = rooms[Math.floor(i)];
    const lift = Math.min(height / 2, Math.max(0.08 * Math.max(width, depth) * perY, 2));
    const eye = [
      body[0] + ((cell % CELLS) + 0.5) / perX,
      body[1] + (floor + lift) / perY,
      body[2] + (Math.floor(cell / CELLS) + 0.5) / perZ,
    ];
    const sights = Array.from({ length: HEADINGS }, (_, turn) =>
      sight(survey, eye, (2 * Math.PI * turn) / HEADINGS),
    );
    sights.forEach((far, turn) => {
      const beside = sights[(turn + 1) % HEADINGS] * sights[(turn + HEADINGS - 1) % HEADINGS];
      const score = far * far * Math.sqrt(beside);
      const view = [...eye, (360 * turn) / HEADINGS, -4, 0, FOV + 10, far / 2, 0];
      if (score > best.score) best = { score, view };
    });
  }
  return best.view;
}

/**
 * Looks in over the corner that hides least, from as low as the view is clear.
 * @param {Survey} survey @param {number} room
 */
function viewFromOutside(survey, room) {
  const { body, heights } = survey;
  const [width, height, depth] = sidesOf(body);
  const [x, middle, z] = centreOf(body);
  const tops = new Float32Array(1024)
    .map((_, i) => heights[63 * i])
    .filter((top) => top >= body[1]);
  const isSquat = height < 0.45 * Math.max(width, depth);
  const y = isSquat ? (tops.sort()[tops.length >> 1] ?? middle) : middle;
  // Beyond the body's corners the eye cannot be in a wall, but it must stay under the sky.
  const fitting = Math.max(
    0.62 * Math.hypot(width, depth),
    1.3 * height + Math.min(width, depth) / 2,
  );
  const away = Math.min(fitting || 1, 0.85 * room);
  const [across, along] = [0.7 * Math.max(width, 2 * height), Math.max(depth, 2 * height)];
  const corners = [1, -1].flatMap((front) =>
    [1, -1].map((side) => Math.atan2(side * across, front * along)),
  );
  const slopes = corners.map((yaw) => {
    let slope = 0.3;
    for (let far = away; far > 0.2 * away; far -= away / CELLS) {
      const top = heights[cellAt(survey, x + far * Math.sin(yaw), z + far * Math.cos(yaw))];
      if (isSquat && top > y) slope = Math.max(slope, Math.min((1.2 * (top - y)) / far, 0.6));
    }
    return slope;
  });
  const slope = Math.min(...slopes);
  const yaw = corners[slopes.indexOf(slope)];
  const eye = [x + away * Math.sin(yaw), y + away * slope, z + away * Math.cos(yaw)];
  return [
    ...eye,
    yaw * DEGREES,
    -Math.atan(slope) * DEGREES,
    0,
    FOV,
    away * Math.hypot(1, slope),
    0,
  ];
}

/** @param {Survey} survey @param {number} room from the body's centre to a sky dome @returns {View} */
export const chooseView = (survey, room) => viewFromInside(survey) ?? viewFromOutside(survey, room);
