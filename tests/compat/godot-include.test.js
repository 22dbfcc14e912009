// The `glsl` export as a shader include in a real Godot, against its pixels in WebGL.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { largestDifference, openLab } from '../browser/lab.js';
import { drawAll, drawInWebGl } from '../browser/own-shader/draw.js';
import { exportAll, FOGS } from '../browser/own-shader/fogs.js';
import { es300, SIZE, shadeFor } from '../browser/own-shader/programs.js';
import { FOLDER, RENDERERS, runGodot } from './godot/godot.js';

const PROJECT = `${FOLDER}-include`;

// The first is drawn. The others have built-in names of their own, which the include must avoid.
const SHADERS = {
  canvas_item: 'void fragment() { COLOR = vec4(shade(FRAGCOORD.xy), 1.0); }',
  spatial: `void fragment() { ALBEDO = shade(FRAGCOORD.xy); }
    void light() { DIFFUSE_LIGHT += LIGHT_COLOR; }`,
  sky: 'void sky() { COLOR = shade(SKY_COORDS); }',
};

test('the GLSL is a Godot shader include, for every curve, mix and dither', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const codes = (await exportAll(lab, FOGS, ['glsl'])).map((fog) => fog.glsl);
  const expected = await drawAll(lab.page, drawInWebGl, SIZE, codes.map(es300));
  mkdirSync(PROJECT, { recursive: true });
  for (const [i, code] of codes.entries()) {
    writeFileSync(`${PROJECT}/${i}.gdshaderinc`, code);
    for (const [type, main] of Object.entries(SHADERS)) {
      writeFileSync(
        `${PROJECT}/${i}-${type}.gdshader`,
        `shader_type ${type};\n#include "${i}.gdshaderinc"\n${shadeFor('glsl', code, true)}\n${main}\n`,
      );
    }
  }
  const options = [
    '--script',
    'include.gd',
    '--',
    ...[codes.length, SIZE.width, SIZE.height].map(String),
  ];
  for (const renderer of RENDERERS) {
    await t.test(renderer, async (inner) => {
      const { version } = await runGodot(renderer, options, ['include.gd'], PROJECT);
      const levels = expected.map((picture, i) =>
        largestDifference(readFileSync(`${PROJECT}/${i}.rgba`), picture),
      );
      inner.diagnostic(`Godot ${version}: ${levels.length} fogs, within ${Math.max(...levels)}`);
      assert.deepEqual(
        FOGS.filter((_, i) => levels[i] > 1),
        [],
      );
    });
  }
});
