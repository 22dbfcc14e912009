// Draws the `row` scene in a real Godot. GODOT names the command, if it is not `godot`.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { openDisplay } from '../../browser/display.js';
import { cubeMatrices, EYE } from '../../browser/engines/row.js';

// GODOT_RENDERERS names fewer, for a quicker run.
export const RENDERERS = process.env.GODOT_RENDERERS?.split(',') ?? [
  'forward_plus',
  'mobile',
  'gl_compatibility',
];

// Godot keeps its compiled shaders beside the project, so the folder stays from run to run.
export const FOLDER = fileURLToPath(new URL('../../../build/godot', import.meta.url));

/** Runs Godot in a project of these files of this folder, and resolves to what it printed. */
export async function runGodot(renderer, options, files = ['draw.gd'], folder = FOLDER) {
  mkdirSync(folder, { recursive: true });
  for (const name of ['project.godot', ...files]) {
    copyFileSync(new URL(name, import.meta.url), `${folder}/${name}`);
  }
  const display = await openDisplay();
  const { stdout, stderr } = await promisify(execFile)(
    process.env.GODOT ?? 'godot',
    [
      '--path',
      folder,
      '--audio-driver',
      'Dummy',
      '--rendering-method',
      renderer,
      '--disable-vsync',
      ...options,
    ],
    { env: display.env, timeout: 1_200_000 },
  ).finally(display.close);
  const version = stdout.match(new RegExp(`drawn by ${renderer} in (.+)`))?.[1];
  // Compatibility reports each sky's textures as leaked when it quits, and the editor looks for
  // certificates that an unpacked Godot lacks.
  if (!version || /ERROR(?!: Texture with GL ID|: Cannot open X509)/.test(stderr)) {
    throw new Error(`Godot failed:\n${stdout}${stderr}`);
  }
  return { version, stdout };
}

/**
 * Draws all jobs in one run. A job is {view, project, code, next}: GDScript for a WorldEnvironment,
 * run in that order. `project` also sees the cubes' `material` and the `camera`. `next` may list
 * more steps, whose pictures are in the first picture's `next`.
 */
export async function drawInGodot(renderer, jobs) {
  const folder = `${FOLDER}/pictures`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const placed = jobs.map(({ view, project, code, next = [], eye = EYE, cubes }) => ({
    view,
    project,
    eye,
    cubes: cubes ?? cubeMatrices(view.time),
    steps: [code, ...next],
  }));
  writeFileSync(`${folder}/jobs.json`, JSON.stringify(placed));
  const printed = await runGodot(renderer, ['--script', 'draw.gd', '--', folder]);
  const pictures = placed.map(({ view: { width, height }, steps }, job) => {
    const [first, ...next] = steps.map((_, step) => ({
      width,
      height,
      data: readFileSync(`${folder}/${job}-${step}.rgba`),
    }));
    return { ...first, next };
  });
  return { ...printed, pictures };
}

/** GDScript that adds a node with this script, as `fog`. */
export const addDropIn = (source) => `
var script = GDScript.new()
script.source_code = ${JSON.stringify(source)}
script.reload()
fog = Node.new()
fog.set_script(script)
add_child(fog)`;
