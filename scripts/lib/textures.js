// Paints assets/tile.png and assets/stone.tga: the plain definition of the textures, which the tests
// hold src/world/paintings.cpp to. The benchmark gives the tile to its peers.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** @typedef {[number, number, number]} Rgb */
/** @type {Record<string, Rgb>} */
const INK = {
  frame: [27, 48, 74],
  line: [255, 236, 200],
  sky: [236, 96, 62],
  halo: [246, 138, 66],
  sun: [255, 205, 96],
  far: [178, 62, 72],
  middle: [32, 112, 126],
  near: [22, 76, 100],
};

/**
 * A poster of a low sun behind three ridges.
 * @param {number} x @param {number} y from the top left, 0 to 1
 */
function poster(x, y) {
  const corner = Math.hypot(
    Math.max(Math.abs(x - 0.5) - 0.37, 0),
    Math.max(Math.abs(y - 0.5) - 0.37, 0),
  );
  if (corner > 0.075) return INK.frame;
  if (corner > 0.058) return INK.line;
  /** @param {number} at @param {number} top @param {number} slope */
  const under = (at, top, slope) => y > top + slope * Math.hypot(x - at, 0.02);
  if (y > 0.8 + 0.035 * Math.sin(x * 7 + 2.4)) return INK.near;
  if (under(0.72, 0.57, 0.62) || under(0.16, 0.68, 0.45)) return INK.middle;
  if (under(0.3, 0.44, 0.8) || under(0.92, 0.5, 0.7)) return INK.far;
  const fromSun = Math.hypot(x - 0.57, y - 0.39);
  if (fromSun < 0.165) return INK.sun;
  return fromSun < 0.25 ? INK.halo : INK.sky;
}

function tile() {
  const side = 512;
  const png = new PNG({ width: side, height: side });
  // Four samples on a rotated grid smooth the edges and keep the colours few, so the file is small.
  const offsets = [0.375, 0.125, 0.875, 0.375, 0.625, 0.875, 0.125, 0.625];
  for (let i = 0; i < side * side; i++) {
    const samples = [0, 2, 4, 6].map((k) =>
      poster(((i % side) + offsets[k]) / side, (Math.floor(i / side) + offsets[k + 1]) / side),
    );
    const mean = [0, 1, 2].map((c) => Math.round(samples.reduce((sum, s) => sum + s[c], 0) / 4));
    png.data.set([...mean, 255], i * 4);
  }
  return PNG.sync.write(png, { colorType: 2, filterType: 0, deflateStrategy: 0 });
}

/** @param {number} x @param {number} y @returns {number} 0 to 1 */
function hash(x, y) {
  let h = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y + 57, 0x165667b1);
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b);
  return ((h ^ (h >>> 13)) >>> 0) / 2 ** 32;
}

/**
 * The brightness of a wall of cobbles that repeats at its edges.
 * @param {number} x @param {number} y 0 to 1
 */
function cobbles(x, y) {
  const cells = 4;
  const stones = [];
  for (let k = 0; k < 25; k++) {
    const [i, j] = [
      Math.floor(x * cells) + (k % 5) - 2,
      Math.floor(y * cells) + Math.floor(k / 5) - 2,
    ];
    const [u, v] = [(i + cells) % cells, (j + cells) % cells];
    const dx = x * cells - i - 0.15 - 0.7 * hash(u, v);
    const dy = y * cells - j - 0.15 - 0.7 * hash(v + 9, u);
    stones.push({ away: Math.hypot(dx, dy), tone: hash(u + 31, v), light: -(dx + dy) });
  }
  const [own, next] = stones.sort((a, b) => a.away - b.away);
  const bevel = Math.min((next.away - own.away) / 0.2, 1);
  const face = 0.5 + 0.3 * own.tone + 0.14 * own.light;
  return 0.08 + (face - 0.08) * Math.sqrt(bevel * (2 - bevel));
}

/** An uncompressed TGA with a colour map, top row first. */
function stone() {
  const [side, shades] = [128, 40];
  const header = [0, 1, 1, 0, 0, shades, 0, 24, 0, 0, 0, 0, side, 0, side, 0, 8, 32];
  const palette = Array.from({ length: shades }, (_, i) =>
    [168, 196, 218].map((bgr) => Math.round(14 + (bgr * i) / shades)),
  );
  const pixels = Array.from({ length: side * side }, (_, i) => {
    const [x, y] = [i % side, Math.floor(i / side)];
    const grain = hash(x >> 1, y >> 1) > 0.8 ? -1 : 0;
    return Math.round(cobbles((x + 0.5) / side, (y + 0.5) / side) * (shades - 1)) + grain;
  });
  return Uint8Array.from([...header, ...palette.flat(), ...pixels]);
}

writeFileSync('assets/tile.png', tile());
writeFileSync('assets/stone.tga', stone());
