// Holds your own shader, in each language, to the pixels of its GLSL. exact.test.js holds those to
// the page's.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { largestDifference, openLab, pictureOf, server } from './lab.js';
import { drawAll, drawInWebGl, drawInWebGpu } from './own-shader/draw.js';
import { DROP_IN_FOGS, exportAll, FOGS } from './own-shader/fogs.js';
import { es100, es300, glsl120, hlsl, SIZE, unity, wgsl } from './own-shader/programs.js';

// scripts/test names the tests that this leaves out.
const lacks = (tool) => spawnSync(tool, ['--help']).error && `${tool} is not on the PATH`;
const NEEDS_GLSLANG = { skip: lacks('glslangValidator') };
const NEEDS_BOTH = { skip: NEEDS_GLSLANG.skip || lacks('spirv-cross') };

const folder = mkdtempSync(join(tmpdir(), 'foglab-'));
after(() => rmSync(folder, { recursive: true }));

// One page serves every test, and the last one closes it.
const closers = [];
const lab = await openLab({ after: (close) => closers.push(close) }, 'ui=0&paused=1', SIZE);
const fogs = await exportAll(lab, FOGS, ['glsl', 'hlsl', 'wgsl', 'unity-drop-in']);
const inWebGl = (shaders) => drawAll(lab.page, drawInWebGl, SIZE, shaders);
const expected = await inWebGl(fogs.map((fog) => es300(fog.glsl)));

function run(tool, options, input) {
  const { status, stdout, stderr } = spawnSync(tool, options, { cwd: folder, input });
  assert.equal(status, 0, `${stdout}${stderr}\n${input ?? ''}`);
  return stdout.toString();
}

function hlslToGlsl(source) {
  run('glslangValidator', '--stdin -S frag -D -V -e main -o shader.spv'.split(' '), source);
  return run('spirv-cross', ['--es', '--version', '300', 'shader.spv']).replace('mediump', 'highp');
}

/** Rounding may move a value here and there by a level. Dither that is lost moves a quarter. */
function assertAsGlsl(t, pictures) {
  let mostMoved = 0;
  for (const [i, picture] of pictures.entries()) {
    const levels = largestDifference(picture, expected[i]);
    const moved = picture.filter((level, at) => level !== expected[i][at]).length / picture.length;
    assert.ok(levels <= 1 && moved < 0.01, `${FOGS[i]}: ${levels} levels, in a share of ${moved}`);
    mostMoved = Math.max(mostMoved, moved);
  }
  t.diagnostic(
    `${pictures.length} fogs; at most ${(100 * mostMoved).toFixed(2)}% of values differ`,
  );
}

test('each fog draws a picture of its own', () => {
  const distinct = new Set(
    expected.filter((_, i) => !FOGS[i].includes('curve=off')).map((it) => it.join()),
  );
  assert.equal(distinct.size, FOGS.filter((link) => !link.includes('curve=off')).length);
});

test('the GLSL draws the same as GLSL ES 1.00', async (t) =>
  assertAsGlsl(t, await inWebGl(fogs.map((fog) => es100(fog.glsl)))));

test('the GLSL compiles as GLSL 1.20', NEEDS_GLSLANG, () => {
  for (const [i, fog] of fogs.entries())
    writeFileSync(join(folder, `${i}.frag`), glsl120(fog.glsl));
  run(
    'glslangValidator',
    fogs.map((_, i) => `${i}.frag`),
  );
});

test('the HLSL draws what the GLSL draws', NEEDS_BOTH, async (t) =>
  assertAsGlsl(t, await inWebGl(fogs.map((fog) => hlslToGlsl(hlsl(fog.hlsl))))),
);

test('the WGSL draws what the GLSL draws', async (t) => {
  const browser = await launchChromium([
    '--enable-unsafe-webgpu',
    '--use-webgpu-adapter=swiftshader',
  ]);
  t.after(() => browser.close());
  const page = await browser.newPage();
  // WebGPU wants a secure context, which a blank page is not.
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(new URL('blank', server.url).href);
  assertAsGlsl(
    t,
    await drawAll(
      page,
      drawInWebGpu,
      SIZE,
      fogs.map((fog) => wgsl(fog.wgsl)),
    ),
  );
});

test("Unity's include draws what the GLSL draws, in either colour space", NEEDS_BOTH, async (t) => {
  // Every third meets each mix, dithered and not, in the Gamma space too.
  const cases = DROP_IN_FOGS.flatMap((link, i) =>
    (i % 3 === 0 ? ['linear', 'gamma'] : ['linear']).map((space) => ({ link, i, space })),
  );
  const pictures = await inWebGl(
    cases.map(({ i, space }) => hlslToGlsl(unity(fogs[i]['unity-drop-in'], space))),
  );
  const levels = cases.map(({ i }, at) => largestDifference(pictures[at], expected[i]));
  t.diagnostic(`${cases.length} cases, within ${Math.max(...levels)}`);
  assert.deepEqual(
    cases.filter((_, at) => levels[at] > 1),
    [],
  );
});

test("applyFogToSky() turns the page's clear sky into its fogged one", async (t) => {
  // With the far plane this near there is only sky. The sun is behind the camera, which circles
  // a point 32 high, 8 away, and looks up by 0.04 more than the link says.
  const view = 'scene=valley&hour=17&fog=ff8040&clip-far=2&fov=60&pitch=5&zoom=20&yaw=120';
  const [pitch, yaw] = [0.04 + (5 * Math.PI) / 180, (120 * Math.PI) / 180];
  const turn = (by) => `mat2(${[Math.cos(by), Math.sin(by), -Math.sin(by), Math.cos(by)]})`;
  const clear = await lab.scene(`${view}&curve=off`);
  const [x, rows] = [SIZE.width - 8, [...Array(SIZE.height).keys()]];
  let worst = 0;
  for (const link of [
    'curve=exp&density=0.6&glow=1',
    'curve=linear&near=0&far=3&sky=full&mix=linear&opacity=0.8',
    'curve=height&density=0.004&falloff=0.02&base=10&start=20&opacity=0.9&mix=linear',
    'curve=height&density=0.0001&sky=full&opacity=0.6',
  ]) {
    const ours = await lab.scene(`${view}&${link}`);
    const [picture] = await inWebGl([
      `#version 300 es
      precision highp float;
      ${(await lab.export('glsl')).code}
      const vec3 sky[] = vec3[](${rows.map((y) => `vec3(${clear.at(x, y)}) / 255.0`)});
      out vec4 result;
      void main() {
        vec2 screen = vec2(${x}.5, gl_FragCoord.y) / vec2(${SIZE.width}, ${SIZE.height}) * 2.0 - 1.0;
        vec3 ray = vec3(screen * vec2(${SIZE.width / SIZE.height}, -1) * tan(radians(30.0)), -1);
        ray.yz = ${turn(pitch)} * ray.yz;
        ray.zx = ${turn(yaw)} * ray.zx;
        vec3 eye = vec3(0, ${32 - 8 * Math.sin(pitch)}, 0);
        result = vec4(applyFogToSky(sky[int(gl_FragCoord.y)], ray, eye), 1);
      }`,
    ]);
    const column = ({ at }) => rows.flatMap((y) => at(x, y));
    const levels = largestDifference(
      column(pictureOf(SIZE.width, SIZE.height, picture)),
      column(ours),
    );
    assert.ok(largestDifference(column(clear), column(ours)) > 40, `${link} leaves the sky clear`);
    assert.ok(levels <= 1, `${link}: ${levels} levels`);
    worst = Math.max(worst, levels);
  }
  t.diagnostic(`within ${worst}`);
  await lab.scene(`${view}&sky=clear`);
  assert.doesNotMatch((await lab.export('glsl')).code, /applyFogToSky/);
});

test('the code is short and narrow, and holds no setting that it does not read', () => {
  for (const { link, ...codes } of fogs) {
    for (const [target, code] of Object.entries(codes)) {
      const lines = code.trimEnd().split('\n');
      assert.deepEqual(
        lines.filter((line) => line.length > 100),
        [],
        `${target}, ${link}`,
      );
      if (target === 'unity-drop-in') {
        assert.ok(lines.length <= 130, `${link}: ${lines.length} lines`);
        continue;
      }
      const names = code.match(/lab_\w+/g) ?? [];
      const unread = names.filter((name) => names.indexOf(name) === names.lastIndexOf(name));
      assert.deepEqual(unread, [], `${target}, ${link}`);
    }
  }
});

test('the page reported no error meanwhile', () => Promise.all(closers.map((close) => close())));
