// Opens a module beside this file in a page of its own, and calls it from a test.
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { browser, pictureOf } from '../lab.js';

/**
 * @param {string} module
 * @param {string} sample a drop-in with every import, which must find the page's copy of its engine
 */
export async function openProject(module, sample) {
  const names = [...sample.matchAll(/^import .*?'(.+?)';/gm)].map(([, name]) => name);
  const contents = [
    ...names.map((name, i) => `import * as import${i} from '${name}';`),
    `export * from './${module}.js';`,
    `globalThis.imports = {${names.map((name, i) => `'${name}': import${i}`)}};`,
  ].join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    write: false,
    globalName: 'project',
    external: ['node:*'],
    logLevel: 'error',
  });
  const page = await browser.newPage();
  after(() => page.close());
  // Engines report a shader that fails to compile only to the console, and then wait for ever.
  const failed = new Promise((_, reject) => {
    page.on('pageerror', reject);
    page.on('console', (message) => {
      if (message.type() === 'error' || /INVALID_/.test(message.text())) reject(message.text());
    });
  });
  await page.addScriptTag({ content: outputFiles[0].text });

  const call = (name, ...input) =>
    Promise.race([
      failed,
      page.evaluate(([name, input]) => project[name](...input), [name, input]),
    ]);
  let size;
  return {
    call,
    open(given) {
      size = { width: given.width * (given.inRightHalf ? 2 : 1), height: given.height };
      return call('open', given);
    },
    addFog: async (code, name = 'addFog') =>
      call(name, (await transform(code, { format: 'cjs' })).code),
    draw: async (name = 'draw', ...input) =>
      pictureOf(size.width, size.height, Buffer.from(await call(name, ...input), 'base64')),
  };
}
