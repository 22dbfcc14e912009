// Assembles the static site from web/ and the compiled modules: node site.js BUILD_FOLDER SITE_FOLDER
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const [build, site] = process.argv.slice(2);
const root = fileURLToPath(new URL('../..', import.meta.url));
const web = join(root, 'web');

/** @type {Map<string, string | Uint8Array>} */
const files = new Map();

/**
 * Names a file after its contents, so that no cache can mix two releases.
 * @param {string} name @param {string | Uint8Array} contents
 */
function addHashed(name, contents) {
  const hash = createHash('sha256').update(contents).digest('hex').slice(0, 10);
  const hashed = `${parse(name).name}-${hash}${parse(name).ext}`;
  files.set(hashed, contents);
  return hashed;
}

/** @param {string} entry @param {import('esbuild').BuildOptions} [options] */
function bundle(entry, options) {
  return buildSync({
    entryPoints: [join(web, entry)],
    alias: { 'foglab-module': join(build, 'foglab.js') },
    external: ['*.webp'],
    bundle: true,
    minify: true,
    // A classic script, because browsers refuse modules under file://.
    format: 'iife',
    target: ['es2020', 'safari15'],
    logLevel: 'error',
    ...options,
    write: false,
  }).outputFiles[0].text;
}

const wasm = readFileSync(join(build, 'foglab.wasm'));
/** @param {Buffer} bytes */
const asScript = (bytes) => `document.currentScript.wasm="${bytes.toString('base64')}"`;
const dracoWasm = readFileSync(join(root, 'node_modules/draco3dgltf/draco_decoder_gltf.wasm'));
const levelReader = bundle('level/worker.js', {
  define: { DRACO_WASM: JSON.stringify(dracoWasm.toString('base64')) },
  // Draco's loader asks for these only in Node.
  external: ['node:*'],
  // Names the function whose source web/files/serve-job.js reads.
  banner: { js: '(function wholeScript(){' },
  footer: { js: '})()' },
});
const urls = {
  wasm: addHashed('foglab.wasm', wasm),
  wasmScript: addHashed('wasm.js', asScript(wasm)),
  importer: addHashed('importer.js', asScript(readFileSync(join(build, 'importer.wasm')))),
  decoder: addHashed('decoder.js', readFileSync(join(build, 'decoder.js'))),
  levelReader: addHashed('level-reader.js', levelReader),
};
// Link previews need the picture's full address, which only the host knows.
const siteUrl = (process.env.FOGLAB_URL ?? '').replace(/[^/]$/, '$&/');
const preview = addHashed('preview.jpg', readFileSync(join(root, 'assets/pictures/preview.jpg')));
const looks = 'assets/pictures/looks.webp';
const overlays = bundle('page/overlays.css').replace(
  `../../${looks}`,
  addHashed('looks.webp', readFileSync(join(root, looks))),
);
const names = {
  'main.js': addHashed(
    'foglab.js',
    bundle('page/main.js', { define: { SITE_FILES: JSON.stringify(urls) } }),
  ),
  'style.css': addHashed('style.css', bundle('page/style.css') + overlays),
  'icon.svg': addHashed('icon.svg', readFileSync(join(web, 'page/icon.svg'))),
  'example.js': addHashed('example.js', readFileSync(join(web, 'example/example.js'))),
  'preview.jpg': siteUrl ? new URL(preview, siteUrl).href : preview,
};
for (const path of ['page/index.html', 'example/example.html']) {
  let page = readFileSync(join(web, path), 'utf8').replace(/ *<!--.*?-->\n/gs, '');
  for (const [name, url] of Object.entries(names)) page = page.replace(`"${name}"`, `"${url}"`);
  files.set(parse(path).base, page);
}
files.set('notices.txt', readFileSync(join(build, 'notices.txt')));

// Only our own earlier output is removed, in case the folder holds anything else.
mkdirSync(site, { recursive: true });
for (const name of readdirSync(site)) {
  if (/-[0-9a-f]{10}\.\w+$/.test(name) && !files.has(name)) rmSync(join(site, name));
}
for (const [name, contents] of files) writeFileSync(join(site, name), contents);
