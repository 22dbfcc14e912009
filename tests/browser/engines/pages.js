// Draws the `row` scene in the real engines, under fog that a snippet or a drop-in sets up.
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { launchChromium } from '../../../scripts/lib/chromium.js';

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

/**
 * A drop-in must find the page's own copy of its engine, so what it imports is in the same bundle.
 * @param {import('playwright-core').Browser} browser @param {string} url
 * @param {string} module @param {string[]} imports
 */
async function openModule(browser, url, module, imports) {
  const contents = [
    ...imports.map((name, i) => `import * as import${i} from '${name}';`),
    `export * from './${module}.js';`,
    `export * from './frames.js';`,
    `export const imports = {${imports.map((name, i) => `'${name}': import${i}`)}};`,
  ].join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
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
  await page.goto(url);
  await page.addScriptTag({ content: outputFiles[0].text });
  return { page, errors };
}

/** Each engine gets one page, opened on first use. @param {string} url of our own server */
export async function launchEngines(url) {
  const browser = await launchChromium([
    '--enable-unsafe-webgpu',
    '--use-webgpu-adapter=swiftshader',
  ]);
  /** @type {Record<string, {imports: string[], opened: ReturnType<typeof openModule>}>} */
  const modules = {};
  /** The module's page, opened again if it lacks any of these imports. */
  async function pageOf(module, wanted = []) {
    const old = modules[module];
    if (!old || wanted.some((name) => !old.imports.includes(name))) {
      await (await old?.opened)?.page.close();
      const imports = [...new Set([...(old?.imports ?? []), ...wanted])];
      modules[module] = { imports, opened: openModule(browser, url, module, imports) };
    }
    return modules[module].opened;
  }
  /** Calls a function of frames.js. */
  async function call(name, renderer, view, code, then = '') {
    const [module, variant] = RENDERERS[renderer];
    const dropIn = /^export /m.test(code) && (await transform(code, { format: 'cjs' })).code;
    const imports = [...(dropIn || '').matchAll(/\brequire\("(.+?)"\)/g)].map(([, name]) => name);
    const { page, errors } = await pageOf(module, imports);
    const result = await page.evaluate(
      ([name, ...input]) => Reflect.get(globalThis, 'engine')[name](...input),
      [name, view, dropIn ? { dropIn, then } : code, variant],
    );
    if (errors.length > 0) throw new Error(errors.splice(0).join('\n'));
    return result;
  }
  return {
    close: () => browser.close(),
    /** Milliseconds for each of a few frames. */
    time: (renderer, view, code) => call('time', renderer, view, code),
    /** The page's names for all the tone mappers that the engine has. @param {Renderer} renderer */
    async operators(renderer) {
      const { page } = await pageOf(RENDERERS[renderer][0]);
      return page.evaluate(() => Object.keys(Reflect.get(globalThis, 'engine').operators));
    },
    /**
     * @param {Renderer} renderer @param {import('./row.js').View} view
     * @param {string} code a snippet, or a drop-in: a module that exports addFog
     * @param {string} then a snippet to run after addFog, with its result as `fog`
     * @returns {Promise<Picture>}
     */
    async draw(renderer, view, code, then = '') {
      const bytes = await call('draw', renderer, view, code, then);
      return { width: view.width, height: view.height, data: Buffer.from(bytes, 'base64') };
    },
  };
}
