// Holds the JavaScript drop-ins, as files, to what a project asks of its own code.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import { openLab, ROOT } from './lab.js';

// For each target, a small app that leaves what addFog takes in `target`.
const threeApp = (from, Renderer) => `
  import { BoxGeometry, Mesh, PerspectiveCamera, Scene, ${Renderer} } from '${from}';
  const target = new Scene().add(new Mesh(new BoxGeometry()));
  new ${Renderer}().render(target, new PerspectiveCamera());`;
const APPS = {
  'three-drop-in': threeApp('three', 'WebGLRenderer'),
  'three-tsl-drop-in': threeApp('three/webgpu', 'WebGPURenderer'),
  'babylon-drop-in': `
    import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
    import { Engine } from '@babylonjs/core/Engines/engine.js';
    import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
    import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
    import { Scene } from '@babylonjs/core/scene.js';
    const target = new Scene(new Engine(document.querySelector('canvas')));
    new FreeCamera('camera');
    CreateBox('box').material = new StandardMaterial('material');
    target.render();`,
  'playcanvas-drop-in': `
    import { Application } from 'playcanvas';
    const target = new Application(document.querySelector('canvas'));
    target.start();`,
};

const HEIGHT_FOGS = {
  height: 'curve=height',
  'height-background': 'curve=height&background=802040&post=1',
  'height-sky': 'scene=valley&curve=height&tonemap=aces',
  'height-sky-glow': 'scene=valley&curve=height&glow=0.6',
};
// With every curve, and each way to shape, colour and mix it.
const FOGS = {
  ...HEIGHT_FOGS,
  everything:
    'scene=valley&curve=height&glow=0.6&start=3&opacity=0.8&mix=linear&dither=1&tonemap=aces',
  smooth: 'curve=smoothstep&tonemap=aces&exposure=2',
  linear: 'curve=linear&ease=2&metric=fragcoord&background=802040&dither=1',
  exp: 'scene=valley&curve=exp&metric=distance&mix=linear&post=1&tonemap=aces',
  exp2: 'scene=valley&curve=exp2&sky=clear',
  power: 'curve=power&start=2&glow=0.5&post=1',
  constant: 'scene=valley&curve=constant&sky=full',
  off: 'curve=off',
};

// A project that has the engines installed.
const folder = mkdtempSync(`${tmpdir()}/drop-ins-`);
after(() => rmSync(folder, { recursive: true }));
symlinkSync(`${ROOT}node_modules`, `${folder}/node_modules`, 'junction');
writeFileSync(`${folder}/package.json`, '{"type": "module"}');

function assertPasses(tool, options, names) {
  const { status, stdout, stderr } = spawnSync(
    `${ROOT}node_modules/.bin/${tool}`,
    [...options.split(' '), ...names],
    { cwd: folder, encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout + stderr);
}

const files = [];
test('the page exports each drop-in', async (t) => {
  const lab = await openLab(t, '', { width: 64, height: 36 });
  for (const [fog, link] of Object.entries(FOGS)) {
    await lab.scene(link);
    for (const target of Object.keys(APPS)) {
      const { code } = await lab.export(target);
      files.push({ target, fog, code, name: `${target}.${fog}.js` });
      writeFileSync(`${folder}/${files.at(-1).name}`, code);
    }
  }
});

for (const [target, app] of Object.entries(APPS)) {
  const own = () => files.filter((file) => file.target === target);
  const names = () => own().map(({ name }) => name);

  test(`${target} opens with its name and its use, and has no marks left`, () => {
    for (const { name, code } of own()) {
      assert.match(code, /^\/\/ Fog Lab drop-in for .+, .+\.\n(\/\/ .+\n){3}(?!\/\/)/, name);
      assert.match(code, /^export function addFog\(/m, name);
      assert.doesNotMatch(code, /@\w+@|@(if|else|end|settings|members)\b/, name);
    }
  });

  test(`${target} is short for height fog, and has no line over 100 columns`, (t) => {
    const counts = own().map(({ fog, code }) => [fog, code.trimEnd().split('\n').length]);
    t.diagnostic(counts.map((count) => count.join(' ')).join(', '));
    // These two engines take more code to draw the fog over a sky or a background.
    const withLayer = { 'babylon-drop-in': 175, 'playcanvas-drop-in': 160 }[target] ?? 130;
    const long = counts.filter(
      ([fog, lines]) => fog in HEIGHT_FOGS && lines > (fog === 'height' ? 130 : withLayer),
    );
    // The import reads the project from the first line, so that one cannot be broken.
    const wide = own().flatMap(({ code }) => code.match(/(?<=\n).{101,}/g) ?? []);
    assert.deepEqual({ long, wide }, { long: [], wide: [] });
  });

  test(`${target} passes strict type checking, and its settings are typed`, () => {
    const user = `${target}.user.js`;
    writeFileSync(
      `${folder}/${user}`,
      `import { addFog } from './${target}.height.js';
      /** @param {Parameters<typeof addFog>[0]} target */
      export function use(target) {
        const fog = addFog(target);
        fog.set({ density: 0.19, color: '#b09480' });
        // @ts-expect-error
        fog.set({ densty: 0.19 });
        fog.remove();
      }`,
    );
    const options = '--checkJs --noEmit --strict --skipLibCheck --module nodenext --target es2022';
    assertPasses('tsc', options, [user, ...names()]);
  });

  // Biome cannot parse a template whose branches differ inside a statement, but it can its exports.
  test(`${target} passes Biome's lint, and so holds no unused variable`, () => {
    // The maths' functions take the same parameters in every fog.
    const skipped = 'correctness/noUnusedFunctionParameters';
    assertPasses('biome', `lint --error-on-warnings --skip=${skipped}`, names());
  });

  test(`${target} adds under 20 KB to a tree-shaken bundle`, async (t) => {
    async function sizeOf(contents) {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: folder },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
        external: ['node:*'],
        logLevel: 'error',
      });
      return outputFiles[0].contents.length;
    }
    const withFog = `${app}
      import { addFog } from './${target}.everything.js';
      globalThis.fog = addFog(target);`;
    const added = (await sizeOf(withFog)) - (await sizeOf(app));
    t.diagnostic(`${added} bytes`);
    assert.ok(added > 0 && added < 20000, `${added} bytes`);
  });
}
