// Draws the `row` scene in the real engines, under fog that a snippet of code sets up.
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import { server } from '../lab.js';

/** @typedef {{width: number, height: number, data: Uint8Array}} Picture RGBA from the top left */

/** Each way of drawing: the module beside this file, and the variant that it is asked for. */
const RENDERERS = {
  three: ['three', ''],
  'three-webgpu': ['three-webgpu', 'webgpu'],
  'three-webgpu-webgl': ['three-webgpu', 'webgl'],
  babylon: ['babylon', 'standard'],
  'babylon-pbr': ['babylon', 'pbr'],
  playcanvas: ['playcanvas', ''],
};
/** @typedef {keyof typeof RENDERERS} Renderer */

/** @param {import('playwright-core').Browser} browser @param {string} module */
async function openModule(browser, module) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`${module}.js`, import.meta.url))],
    bundle: true,
    write: false,
    globalName: 'engine',
    external: ['node:*'],
    logLevel: 'error',
  });
  const page = await browser.newPage();
  // Engines report a shader that fails to compile only to the console.
  /** @type {string[]} */
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  // WebGPU needs a secure origin.
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(server.url);
  await page.addScriptTag({ content: outputFiles[0].text });
  return { page, errors };
}

/** Each engine gets one page, opened on first use and closed after the last test. */
export async function openEngines() {
  const browser = await launchChromium([
    '--enable-unsafe-webgpu',
    '--use-webgpu-adapter=swiftshader',
  ]);
  after(() => browser.close());
  /** @type {Record<string, ReturnType<typeof openModule>>} */
  const modules = {};
  return {
    /**
     * @param {Renderer} renderer @param {import('./row.js').View} view @param {string} code
     * @returns {Promise<Picture>}
     */
    async draw(renderer, view, code) {
      const [module, variant] = RENDERERS[renderer];
      modules[module] ??= openModule(browser, module);
      const { page, errors } = await modules[module];
      const bytes = await page.evaluate(
        (input) => Reflect.get(globalThis, 'engine').draw(...input),
        [view, code, variant],
      );
      if (errors.length > 0) throw new Error(errors.splice(0).join('\n'));
      return { width: view.width, height: view.height, data: Buffer.from(bytes, 'base64') };
    },
  };
}
