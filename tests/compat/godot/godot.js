// Draws the `row` scene in a real Godot. GODOT names the command, if it is not `godot`.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { openDisplay } from '../../browser/display.js';
import { cubeMatrices, EYE } from '../../browser/engines/row.js';

export const RENDERERS = ['forward_plus', 'mobile', 'gl_compatibility'];

// Godot keeps its compiled shaders beside the project, so the folder stays from run to run.
const FOLDER = fileURLToPath(new URL('../../../build/godot', import.meta.url));

/**
 * Draws all jobs in one run. A job is {view, project, code}: the last two are GDScript for a
 * WorldEnvironment, run in that order, and `project` also sees the cubes' `material`.
 */
export async function drawInGodot(renderer, jobs) {
  const pictures = `${FOLDER}/pictures`;
  rmSync(pictures, { recursive: true, force: true });
  mkdirSync(pictures, { recursive: true });
  for (const name of ['project.godot', 'draw.gd']) {
    copyFileSync(new URL(name, import.meta.url), `${FOLDER}/${name}`);
  }
  const placed = jobs.map((job) => ({ eye: EYE, cubes: cubeMatrices(job.view.time), ...job }));
  writeFileSync(`${pictures}/jobs.json`, JSON.stringify(placed));

  const options = ['--path', FOLDER, '--audio-driver', 'Dummy', '--rendering-method', renderer];
  const display = await openDisplay();
  const { stdout, stderr } = await promisify(execFile)(
    process.env.GODOT ?? 'godot',
    [...options, '--disable-vsync', '--script', 'draw.gd', '--', pictures],
    { env: display.env, timeout: 1_200_000 },
  ).finally(display.close);
  const version = stdout.match(new RegExp(`drawn by ${renderer} in (.+)`))?.[1];
  // Compatibility reports each sky's textures as leaked when it quits.
  if (!version || /ERROR(?!: Texture with GL ID)/.test(stderr)) {
    throw new Error(`Godot failed:\n${stdout}${stderr}`);
  }
  return {
    version,
    pictures: jobs.map(({ view: { width, height } }, i) => ({
      width,
      height,
      data: readFileSync(`${pictures}/${i}.rgba`),
    })),
  };
}
