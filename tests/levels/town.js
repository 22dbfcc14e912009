// A town by a river among wooded hills, 800 metres wide, of about any number of triangles.
// node tests/levels/town.js TRIANGLES FILE.glb writes it out.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createLevel, glbOf, pngOf, turned } from './level.js';
import { box, ground, joined, moved } from './shapes.js';

const SIDE = 800;
// As in a game's level, each tile has a mesh for each material, which an engine can cull.
const TILES = 6;

const fraction = (value) => value - Math.floor(value);
const random = (a, b) => fraction(Math.sin(a * 127.1 + b * 311.7) * 43758.5453);
const mix = (a, b, share) => a + (b - a) * share;
const mixed = (a, b, share) => a.map((value, i) => mix(value, b[i], share));
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function smooth(from, to, value) {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

function noise(x, z) {
  const [column, row] = [Math.floor(x), Math.floor(z)];
  const along = (line) =>
    mix(random(column, line), random(column + 1, line), smooth(0, 1, x - column));
  return mix(along(row), along(row + 1), smooth(0, 1, z - row));
}

const riverAt = (z) => 45 * Math.sin(z / 95) + 12 * Math.sin(z / 41);
const inTown = (x, z) => Math.hypot(x, (z - 130) * 0.8) < 125;

function heightAt(x, z) {
  const fromRiver = Math.abs(x - riverAt(z));
  const hills = noise(x / 130, z / 130) + noise(x / 55, z / 55) / 3 + noise(x / 19, z / 19) / 14;
  const rise = smooth(25, 270, fromRiver) + smooth(-130, -380, z);
  return mix(-3, 2, smooth(6, 22, fromRiver)) + rise * (15 + 65 * hills);
}

function terrain(left, back, cells) {
  const shape = { positions: [], normals: [], colours: [], indices: [] };
  const step = SIDE / TILES / cells;
  for (let i = 0; i < (cells + 1) ** 2; i++) {
    const [column, row] = [i % (cells + 1), Math.floor(i / (cells + 1))];
    const [x, z] = [left + column * step, back + row * step];
    const y = heightAt(x, z);
    const normal = unit([y - heightAt(x + 1, z), 1, y - heightAt(x, z + 1)]);
    const grass = mixed([0.1, 0.2, 0.04], [0.3, 0.32, 0.08], noise(x / 30, z / 30));
    const land = mixed(grass, [0.3, 0.27, 0.23], smooth(0.8, 0.68, normal[1]));
    shape.positions.push(x, y, z);
    shape.normals.push(...normal);
    shape.colours.push(...mixed([0.45, 0.38, 0.25], land, smooth(0, 1.8, y)));
    const below = i + cells + 1;
    if (column < cells && row < cells) shape.indices.push(i, below, i + 1, i + 1, below, below + 1);
  }
  return shape;
}

const painted = (shape, colour) => ({
  ...shape,
  colours: shape.positions.map((_, i) => colour[i % 3]),
});

function roof(width, height, depth) {
  const [x, z] = [width / 2, depth / 2];
  const ridge = Math.max(0, x - z);
  const halves = [1, -1].flatMap((side) => {
    const face = (positions, normal, indices) =>
      moved(
        { positions, normals: positions.map((_, i) => unit(normal)[i % 3]), indices },
        ([a, b, c]) => [a * side, b, c * side],
        ([a, b, c]) => [a * side, b, c * side],
      );
    const slope = [-x, 0, z, x, 0, z, ridge, height, 0, -ridge, height, 0];
    return [
      face(slope, [0, z, height], [0, 1, 2, 0, 2, 3]),
      face([x, 0, z, x, 0, -z, ridge, height, 0], [height, x - ridge, 0], [0, 1, 2]),
    ];
  });
  return joined(halves);
}

const HOUSE_TRIANGLES = 18;
const PLASTER = [
  [0.85, 0.78, 0.62],
  [0.8, 0.55, 0.3],
  [0.8, 0.8, 0.76],
  [0.72, 0.42, 0.32],
];

function house([x, z], seed, isTower) {
  const floors = isTower ? 9 : 2 + Math.floor(random(seed, 1) * 3);
  const [width, height, depth] = [isTower ? 7 : 8 + random(seed, 2) * 3, floors * 3, 7];
  const angle = noise(x / 60, z / 60) * 3 + (Math.PI / 2) * (seed % 2);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = ([a, b, c]) => [a * cos + c * sin, b, c * cos - a * sin];
  const put = (shape, y) => {
    const centre = [x, heightAt(x, z) - 2 + y, z];
    return moved(shape, (point) => turn(point).map((value, i) => value + centre[i]), turn);
  };
  const walls = box(width, height, depth);
  walls.uvs = walls.uvs.map((value, i) => value * (i % 2 ? floors : 3));
  const tiles = mixed([0.42, 0.1, 0.04], [0.25, 0.11, 0.08], random(seed, 3));
  return {
    walls: painted(put(walls, height / 2), PLASTER[Math.floor(random(seed, 4) * 4)]),
    roofs: painted(put(roof(width + 1, isTower ? 13 : 3.4, depth + 1), height), tiles),
  };
}

/** A fir of three cones. */
function tree([x, z], seed, sides) {
  const [foot, size] = [heightAt(x, z), 2.4 + 2 * random(seed, 5)];
  const cones = times(3, (tier) => {
    const rim = times(sides, (i) => seed + (2 * Math.PI * i) / sides);
    const [y, radius] = [foot + tier * size * 0.9, size * (1 - tier / 4)];
    const around = rim.flatMap((a) => [x + radius * Math.sin(a), y, z + radius * Math.cos(a)]);
    return {
      positions: [...around, x, y + size * 1.9, z],
      normals: [...rim.flatMap((a) => unit([Math.sin(a), 0.4, Math.cos(a)])), 0, 1, 0],
      indices: rim.flatMap((_, i) => [i, (i + 1) % sides, sides]),
    };
  });
  return painted(joined(cones), mixed([0.02, 0.08, 0.03], [0.09, 0.15, 0.03], random(seed, 6)));
}

/** Up to `count` points of a jittered grid that pass a test, in a shuffled order. */
function plots(count, spacing, suits) {
  const across = Math.floor(SIDE / spacing);
  const along = (cell, jitter) => (cell + 0.3 + 0.4 * jitter) * spacing - SIDE / 2;
  return times(across ** 2, (i) => i)
    .sort((a, b) => random(a, 7) - random(b, 7))
    .map((i) => [along(i % across, random(i, 8)), along(Math.floor(i / across), random(i, 9))])
    .filter(([x, z]) => heightAt(x, z) > 1.8 && suits(x, z))
    .slice(0, count);
}

function windowAt(x, y) {
  const within = (across, down) => Math.abs(x - 31.5) < across && Math.abs(y - 30) < down;
  if (within(9, 13)) return [52, 62, 76];
  return within(17, 14) ? [132, 142, 124] : [245, 245, 245];
}

export function town(triangles) {
  const level = createLevel();
  const plain = level.material();
  const materials = { walls: level.material({ image: pngOf(64, 64, windowAt) }) };
  const tiles = times(TILES ** 2, () => ({ walls: [], roofs: [], trees: [] }));
  const tileAt = ([x, z]) =>
    tiles[Math.floor((x / SIDE + 0.5) * TILES) + TILES * Math.floor((z / SIDE + 0.5) * TILES)];

  const houses = plots(triangles / 5 / HOUSE_TRIANGLES, 14, inTown);
  for (const [i, plot] of houses.entries()) {
    const { walls, roofs } = house(plot, i, i % 60 === 0);
    tileAt(plot).walls.push(walls);
    tileAt(plot).roofs.push(roofs);
  }
  const inWood = (x, z) => !inTown(x, z) && noise(x / 70 + 9, z / 70) > 0.42;
  const trees = plots(triangles / 2 / 15, 9, inWood);
  const sides = Math.max(5, Math.floor(triangles / 2 / trees.length / 3));
  for (const [i, plot] of trees.entries()) tileAt(plot).trees.push(tree(plot, i, sides));

  const left = triangles - houses.length * HOUSE_TRIANGLES - trees.length * sides * 3;
  const cells = Math.max(1, Math.round(Math.sqrt(left / 2) / TILES));
  for (const [i, tile] of tiles.entries()) {
    const corner = [i % TILES, Math.floor(i / TILES)].map((cell) => (cell / TILES - 0.5) * SIDE);
    level.place(level.mesh(terrain(...corner, cells), plain));
    for (const [kind, shapes] of Object.entries(tile)) {
      if (shapes.length > 0) level.place(level.mesh(joined(shapes), materials[kind] ?? plain));
    }
  }
  level.place(level.mesh(ground(SIDE), level.material({ colour: [0.08, 0.2, 0.28] })));
  level.camera({ at: [-20, 52, 320], turn: turned(-5, -9), fov: 45, near: 1 });
  return level;
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href) {
  writeFileSync(process.argv[3], await glbOf(town(Number(process.argv[2]))));
}
