// Puts the site and the peers' bundles in one folder, to be served alike.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

export const FOLDER = 'build/bench';

export function buildPeers() {
  const peers = ['three-meshes', 'three-instanced', 'three-field', 'three-level', 'babylon'];
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync('build/site', `${FOLDER}/lab`, { recursive: true });
  cpSync('assets/tile.png', `${FOLDER}/tile.png`);
  for (const peer of peers) {
    // Splitting keeps lazy imports out of the first download.
    const entryPoints = [`tests/bench/peers/${peer}.js`];
    buildSync({
      entryPoints,
      outdir: FOLDER,
      bundle: true,
      minify: true,
      format: 'esm',
      splitting: true,
      legalComments: 'none',
    });
    writeFileSync(
      `${FOLDER}/${peer}.html`,
      `<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><canvas style="display:block;width:100vw;height:100vh"></canvas><script type="module" src="${peer}.js"></script>`,
    );
  }
}
