// Reads a glTF level into what the core draws: textures, then pieces, then the level's summary.
import { findBody } from './body.js';
import { Refusal } from './checks.js';
import { decodeImage } from './decode-image.js';
import { cameraView, chooseView } from './first-view.js';
import { chooseLevel, fileName, openGltf } from './gltf-file.js';
import { sidesOf } from './matrix.js';
import { cutIntoParts } from './parts.js';
import { makePieces } from './pieces.js';
import { placeNodes } from './scene-tree.js';
import { planShapes } from './shapes.js';
import { startSurvey } from './survey.js';
import { startTextures } from './textures.js';

/**
 * @typedef {import('./gltf-file.js').Dropped} Dropped
 * @typedef {object} Level
 * @property {string} name
 * @property {string[]} notes
 * @property {Float32Array} numbers The first view (see first-view.js), then the body's box.
 * @property {Float32Array} heights The top surface over the body, rows towards +Z; NaN for none.
 * @typedef {{progress: number} | {texture: import('./textures.js').Texture} |
 *   {piece: import('./pieces.js').Piece} | {level: Level} | {cause: string, name: string}} Message
 */

// Where each stage ends on the progress bar.
const [OPENED, UNPACKED, CUT, TEXTURED] = [0.1, 0.25, 0.4, 0.7];

/**
 * @param {Dropped} chosen @param {Dropped[]} files @param {string[]} notes
 * @param {typeof decodeImage} decode @returns {AsyncGenerator<Message>}
 */
async function* read(chosen, files, notes, decode) {
  const gltf = await openGltf(chosen, files);
  const { json } = gltf;
  yield { progress: OPENED };
  const nodes = placeNodes(json);
  const camera = cameraView(json, nodes);
  /** @type {Set<string>} */
  const leftOut = new Set();
  const plan = planShapes(gltf, nodes, leftOut);
  if (json.animations?.length) leftOut.add('animation');
  if (nodes.some(({ node }) => node.extensions?.KHR_lights_punctual)) leftOut.add('lights');
  if (!camera && nodes.some(({ node }) => node.camera !== undefined)) leftOut.add('its camera');
  if (json.scenes?.length > 1) leftOut.add('other scenes');
  if (leftOut.size) notes.push(`Left out: ${[...leftOut].join(', ')}.`);

  const inUse = plan.materials.map(({ texture }) => texture).filter(Boolean);
  const textures = await startTextures(gltf, inUse, decode, notes);
  const shapes = await plan.make();
  yield { progress: UNPACKED };
  const parts = cutIntoParts(shapes);
  const { body, room } = findBody(parts);
  yield { progress: CUT };
  for await (const texture of textures.results()) {
    yield { texture };
    yield { progress: CUT + ((TEXTURED - CUT) * (texture.index + 1)) / textures.count };
  }

  const survey = startSurvey(body);
  let done = 0;
  for (const piece of makePieces(parts, textures.indices)) {
    survey.add(piece);
    done += piece.indices.length / 3;
    yield { piece };
    yield { progress: TEXTURED + ((1 - TEXTURED) * done) / parts.triangles };
  }
  if (Math.max(...body.map(Math.abs)) > 1e4 * Math.max(...sidesOf(body)))
    notes.push('The level is so far from the origin that its shapes are coarse.');
  const numbers = new Float32Array([...(camera ?? chooseView(survey, room)), ...body]);
  yield { level: { name: fileName(chosen.path), notes, numbers, heights: survey.heights } };
}

/** @param {unknown} error */
function causeOf(error) {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError) return 'there is not enough memory for it.';
  return 'it is malformed: its JSON does not have the structure of glTF.';
}

/**
 * Ends with a level or a cause. What it has yielded is the caller's, to keep or to transfer.
 * @param {Dropped[]} files @param {typeof decodeImage} decode
 * @returns {AsyncGenerator<Message>}
 */
export async function* readLevel(files, decode = decodeImage) {
  const { level, among } = chooseLevel(files);
  const name = fileName(level?.path ?? '');
  const notes = among > 1 ? [`"${name}" was opened, as the largest of ${among} glTF files.`] : [];
  try {
    if (!level) throw new Refusal('it holds no files.');
    yield* read(level, files, notes, decode);
  } catch (error) {
    yield { cause: causeOf(error), name };
  }
}
