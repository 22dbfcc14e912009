// Measures what a pasted export draws against the page's own picture of the row.
import { largestDifference } from '../engines/compare.js';
import { callRig, decode } from './harness.js';
import { linkOf, VIEW } from './view.js';

const SURFACES = ['000000', 'ffffff', 'c04818'];

export const targetOf = ({ via }) =>
  ({ glsl: 'glsl', canvas: 'three-exact', composer: 'three-exact' })[via] ?? 'three-tsl';

export const nameOf = (project) =>
  Object.entries(project)
    .filter(([key]) => key !== 'pasted')
    .map(([key, value]) => (key === 'via' ? value : value === true ? key : `${key} ${value}`))
    .join(', ');

/** The project as a visitor would describe it. */
const setUpOf = ({ via, aces }) =>
  `post=${via === 'canvas' || via === 'glsl' ? 0 : 1}&tonemap=${aces ? 'aces' : 'none'}`;

export async function exportFor(lab, project, link) {
  await lab.scene(`${link}&${setUpOf(project)}`);
  return lab.export(targetOf(project));
}

/** Those of the pixels, by index, whose neighbours within a margin have their colour. */
export function amidTheirLike({ width, data }, pixels, margin) {
  const words = new Uint32Array(Uint8Array.from(data).buffer);
  const steps = Array.from({ length: 2 * margin + 1 }, (_, i) => i - margin);
  const around = steps.flatMap((down) => steps.map((right) => down * width + right));
  return pixels.filter((i) => around.every((to) => words[i + to] === words[i]));
}

const masks = new Map();

// Each renderer rasterises edges its own way, so only pixels well inside a face are compared.
// Per-vertex fog has a crease along each diagonal, which the page antialiases like any edge.
export async function maskOf(view, margin, perVertex) {
  const key = JSON.stringify([view, margin, perVertex]);
  if (masks.has(key)) return masks.get(key);
  const faces = decode(view, await callRig('three', 'faces', view, perVertex));
  const all = Array.from({ length: view.width * view.height }, (_, i) => i);
  const isCube = (i) => faces.data[4 * i] > 0;
  const inner = amidTheirLike(faces, all, margin);
  if (inner.filter(isCube).length < 300) throw new Error('too few cubes in view');
  return masks.set(key, { inner, cubes: all.filter(isCube), sample: inner.find(isCube) }).get(key);
}

/**
 * The stated error and the measured one, and the seam: the widest step between the background and
 * the cubes that the page draws in its colour. `link` must have a plain background for that.
 */
export async function measure(lab, project, link, changes = {}) {
  const view = { ...VIEW, ...changes };
  const { code, error, notes } = await exportFor(lab, project, `${linkOf(view)}&${link}`);
  const rig = project.via === 'glsl' ? 'webgl' : 'three';
  const { clear, fogged } = await callRig(rig, 'row', project, view, SURFACES, code);
  // three.js blurs what lies behind even clear glass by a pixel.
  const margin = project.glass ? 2 : 1;
  const { inner, cubes, sample } = await maskOf(view, margin, link.includes('stage=vertex'));
  const result = { error, notes, measured: 0, seam: undefined };
  for (const [i, surface] of SURFACES.entries()) {
    // Fog acts on the colour that a surface shows. Only a preview tone-maps that by itself.
    const shown =
      clear && !link.includes('engine=')
        ? decode(view, clear[i]).data.toString('hex', 4 * sample, 4 * sample + 3)
        : surface;
    const ours = await lab.scene(`${linkOf(view)}&${link}&${setUpOf(project)}&surface=${shown}`);
    const theirs = decode(view, fogged[i]);
    result.measured = Math.max(result.measured, largestDifference(ours, theirs, inner));

    const corner = ours.data.readUInt32BE(0);
    const hidden = cubes.filter((at) => ours.data.readUInt32BE(4 * at) === corner);
    for (const pixel of amidTheirLike(ours, hidden, margin)) {
      const steps = [0, 1, 2].map((c) => Math.abs(theirs.data[4 * pixel + c] - theirs.data[c]));
      result.seam = Math.max(result.seam ?? 0, ...steps);
    }
  }
  return result;
}
