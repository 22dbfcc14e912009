// An independent model of the scenes and the fog, written from their definitions in docs/fog.md.
// It shares no code with the page.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b, times = 1) => a.map((value, i) => value + b[i] * times);
const aboutX =
  (angle) =>
  ([x, y, z]) => [
    x,
    y * Math.cos(angle) - z * Math.sin(angle),
    y * Math.sin(angle) + z * Math.cos(angle),
  ];
const aboutY =
  (angle) =>
  ([x, y, z]) => [
    x * Math.cos(angle) + z * Math.sin(angle),
    y,
    z * Math.cos(angle) - x * Math.sin(angle),
  ];
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const cube = (centre, ...turns) => ({
  centre,
  axes: AXES.map((axis) => turns.reduceRight((vector, turn) => turn(vector), axis)),
});
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const SCENES = {
  cube: (t) => ({ eye: [0, 0, 2], cubes: [cube([0, 0, 0], aboutX(-0.4 * t), aboutY(-0.7 * t))] }),
  row: (t) => ({
    eye: [0, 0, 2],
    cubes: times(40, (i) =>
      cube([-2 + 1.1 * i, 0, -1.4 * i], aboutX(-0.4 * t + 0.1 * i), aboutY(-0.7 * t + 0.1 * i)),
    ),
  }),
  ring: (t) => ({
    eye: [0, 0, 0],
    yaw: t,
    cubes: times(8, (i) => cube(aboutY((i * Math.PI) / 4)([0, 0, -5]), aboutY((i * Math.PI) / 4))),
  }),
  stone: (t) => ({ eye: [0, 0, 10], cubes: [cube([0, 0, 0], aboutY((t * Math.PI) / 3))] }),
};

export const DEFAULTS = {
  scene: 'row',
  curve: 'smoothstep',
  metric: 'depth',
  amount: 0.5,
  near: 1.1,
  far: 13,
  density: 0.092,
  exponent: 2,
  falloff: 1,
  base: 0,
  fov: 60,
  'clip-near': 0.1,
  'clip-far': 2000,
  time: 0,
  lift: 0,
  start: 0,
  ease: 1,
  opacity: 1,
};

export const linkOf = (settings) =>
  Object.entries(settings)
    .map((pair) => pair.join('='))
    .join('&');

function castRay(cubes, eye, ray) {
  let best;
  for (const [index, { centre, axes }] of cubes.entries()) {
    let [enter, leave, face] = [-Infinity, Infinity, 0];
    for (const [k, axis] of axes.entries()) {
      const [offset, speed] = [dot(plus(centre, eye, -1), axis), dot(ray, axis)];
      const first = offset / speed - 0.5 / Math.abs(speed);
      if (first > enter) [enter, face] = [first, k];
      leave = Math.min(leave, offset / speed + 0.5 / Math.abs(speed));
    }
    if (enter > 0 && enter < leave && !(best?.depth < enter)) best = { depth: enter, index, face };
  }
  return best;
}

/** A grid of pixels that lie well inside one face, each with where its ray lands. */
export function surfacePixels(given, width, height, step = 7) {
  const settings = { ...DEFAULTS, ...given };
  const { cubes, yaw = 0, eye: home } = SCENES[settings.scene](settings.time);
  const eye = plus(home, [0, settings.lift, 0]);
  const pitch = (2 * Math.tan((settings.fov * Math.PI) / 360)) / height;
  const forward = aboutY(yaw)([0, 0, -1]);
  const rayAt = (x, y) =>
    aboutY(yaw)([(x + 0.5 - width / 2) * pitch, (height / 2 - y - 0.5) * pitch, -1]);
  const pixels = [];
  for (let y = 1; y < height - 1; y += step) {
    for (let x = 1; x < width - 1; x += step) {
      const hit = castRay(cubes, eye, rayAt(x, y));
      if (
        !hit ||
        hit.depth < settings['clip-near'] * 1.05 ||
        hit.depth > settings['clip-far'] * 0.95
      )
        continue;
      const inside = [
        [-1, -1],
        [1, -1],
        [-1, 1],
        [1, 1],
      ].every(([dx, dy]) => {
        const other = castRay(cubes, eye, rayAt(x + dx, y + dy));
        return other?.index === hit.index && other.face === hit.face;
      });
      if (inside)
        pixels.push({
          x,
          y,
          eye,
          forward,
          point: plus(eye, rayAt(x, y), hit.depth),
          ...hit,
          cube: cubes[hit.index],
        });
    }
  }
  return pixels;
}

/** The optical depth from `start` units along the way to a point, by the midpoint rule. */
function integrateLayer({ density, falloff, base, start, patchiness = () => 1 }, eye, point) {
  const STEPS = 2000;
  const way = plus(point, eye, -1);
  const length = Math.hypot(...way);
  const step = Math.max(length - start, 0) / STEPS;
  let sum = 0;
  for (let i = 0; i < STEPS; i++) {
    const at = plus(eye, way, (start + step * (i + 0.5)) / length);
    sum += density * Math.exp(-falloff * (at[1] - base)) * patchiness(at);
  }
  return sum * step;
}

/** What `noise` multiplies the density by at a point, given the cube of bytes that repeats. */
export function patchinessOf(texels, { noise, time, range }) {
  const side = Math.round(Math.cbrt(texels.length));
  const wrap = (index) => ((index % side) + side) % side;
  return (point) => {
    const at = point.map(
      (value, k) =>
        ((value * [2.5, 7, 2.5][k]) / range + [0.016, 0.004, 0.006][k] * time) * side - 0.5,
    );
    let level = 0;
    for (let corner = 0; corner < 8; corner++) {
      const [x, y, z] = at.map((value, k) => Math.floor(value) + ((corner >> k) & 1));
      const weight =
        (1 - Math.abs(at[0] - x)) * (1 - Math.abs(at[1] - y)) * (1 - Math.abs(at[2] - z));
      level += weight * texels[(wrap(z) * side + wrap(y)) * side + wrap(x)];
    }
    return 1 + noise * ((2 * level) / 255 - 1);
  };
}

/** F at a point, from 0 to 1. */
export function amountAt(given, { eye, forward, point }) {
  const settings = { ...DEFAULTS, ...given };
  const { near, far, density, 'clip-near': n, 'clip-far': f } = settings;
  const offset = plus(point, eye, -1);
  const [depth, distance] = [dot(offset, forward), Math.hypot(...offset)];
  const fragcoord = (((f + n) * depth - 2 * f * n) / ((f - n) * depth) + 1) / 2;
  const d = { depth, distance, fragcoord }[settings.metric];
  const t = far === near ? Number(d >= near) : Math.min(Math.max((d - near) / (far - near), 0), 1);
  const x = density * Math.max(d - settings.start, 0);
  const layer = () => 1 - Math.exp(-integrateLayer(settings, eye, point));
  const curves = {
    off: () => 0,
    constant: () => settings.amount,
    linear: () => t ** settings.ease,
    smoothstep: () => (3 * t * t - 2 * t * t * t) ** settings.ease,
    exp: () => 1 - Math.exp(-x),
    exp2: () => 1 - Math.exp(-(x ** 2)),
    power: () => 1 - Math.exp(-(x ** settings.exponent)),
    height: layer,
    volumetric: layer,
  };
  return settings.opacity * curves[settings.curve]();
}

/** F at a face's corners, spread over a triangle. A square splits in two ways, so there are two. */
export function vertexAmounts(settings, pixel) {
  const { centre, axes } = pixel.cube;
  const local = axes.map((axis) => dot(plus(pixel.point, centre, -1), axis));
  const [i, j] = [(pixel.face + 1) % 3, (pixel.face + 2) % 3];
  const middle = plus(centre, axes[pixel.face], local[pixel.face]);
  const at = (u, v) =>
    amountAt(settings, { ...pixel, point: plus(plus(middle, axes[i], u - 0.5), axes[j], v - 0.5) });
  return spreadOverSquare(at, local[i] + 0.5, local[j] + 0.5);
}

export function spreadOverSquare(at, u, v) {
  const [a, b, c, d] = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
  return [
    u > v ? a + (b - a) * u + (c - b) * v : a + (c - d) * u + (d - a) * v,
    u + v < 1 ? a + (b - a) * u + (d - a) * v : c + (d - c) * (1 - u) + (b - c) * (1 - v),
  ];
}

// IEC 61966-2-1, in 8-bit levels.
export const toLight = (level) =>
  level / 255 <= 0.04045 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4;
export const toLevel = (light) =>
  255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

/** Seeded numbers: `between(low, high)`, to four decimals. */
export function seeded(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Number((low + ((high - low) * state) / 2 ** 32).toFixed(4));
  };
}
