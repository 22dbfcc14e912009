// Collects the licences of all that the site contains into notices.txt:
// node notices.js BUILD_FOLDER IMGUI_FOLDER EMSCRIPTEN_FOLDER
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [build, imgui, emscripten] = process.argv.slice(2);
const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), 'utf8').trim();

/** @param {string} text @param {string} start */
function textFrom(text, start) {
  if (!text.includes(start)) throw new Error(`A licence no longer contains "${start}".`);
  return text.slice(text.indexOf(start));
}

const ours = read(root, 'LICENSE');
/** @param {string} holder */
const mit = (holder) => `Copyright (c) ${holder}\n\n${textFrom(ours, 'Permission is')}`;

/** Debian's packages leave out these upstream files. @param {string} path @param {string} holder */
const shippedOrMit = (path, holder) => (existsSync(path) ? read(path) : mit(holder));

const stb = read(build, 'include/stb/stb_image.h');
const glm = realpathSync(join(build, 'include/glm'));
// Draco's package has no licence file, so the text is the system's copy.
const apache = '/usr/share/common-licenses/Apache-2.0';

const notices = {
  'Fog Lab': ours,
  'Dear ImGui': read(imgui, 'LICENSE.txt'),
  'OpenGL Mathematics (GLM)': shippedOrMit(join(glm, '../copying.txt'), '2005 G-Truc Creation'),
  'stb_image, and stb_truetype and stb_rect_pack inside Dear ImGui': textFrom(
    stb,
    'This software is available under 2 licenses',
  ).replace(/\s*\*\/$/, ''),
  'Emscripten runtime': shippedOrMit(join(emscripten, 'LICENSE'), '2010 The Emscripten Authors'),
  musl: read(emscripten, 'system/lib/libc/musl/COPYRIGHT'),
  'libc++, libc++abi and compiler-rt': [
    'Part of the LLVM Project, under the Apache License 2.0 with LLVM Exceptions:',
    'https://llvm.org/LICENSE.txt',
    'The exceptions let compiled code embed them without a copy of the licence.',
  ].join('\n'),
  'glTF Transform': read(root, 'node_modules/@gltf-transform/core/LICENSE.md'),
  'property-graph, inside glTF Transform': read(root, 'node_modules/property-graph/LICENSE'),
  'ktx-parse, inside glTF Transform': read(root, 'node_modules/ktx-parse/LICENSE'),
  meshoptimizer: read(root, 'node_modules/meshoptimizer/LICENSE.md'),
  Draco: [
    'Copyright The Draco Authors, under the Apache License 2.0:',
    'https://www.apache.org/licenses/LICENSE-2.0',
    ...(existsSync(apache) ? ['', read(apache)] : []),
  ].join('\n'),
  Inter: read(root, 'node_modules/@fontsource/inter/LICENSE'),
};

const rule = '='.repeat(78);
const sections = Object.entries(notices).map(
  ([name, licence]) => `${rule}\n${name}\n${rule}\n\n${licence}\n`,
);
// The byte order mark tells a browser the encoding when the server does not.
const text = `\ufeffFog Lab's licence and third-party notices\n\n${sections.join('\n')}`;
writeFileSync(join(build, 'notices.txt'), text);
