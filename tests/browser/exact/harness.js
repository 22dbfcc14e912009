// Pastes an exact export into a project, in a page of its own, and hands back what that draws.
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import { pictureOf, server } from '../lab.js';

const browser = await launchChromium([
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
]);
after(() => browser.close());

async function open(module) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`${module}.js`, import.meta.url))],
    bundle: true,
    write: false,
    globalName: 'rig',
    logLevel: 'error',
  });
  const page = await browser.newPage();
  // three.js reports a shader that fails to compile only to the console.
  const errors = [];
  page.on('console', (message) => {
    if (message.type() === 'error' || /TSL|WGSL|invalid/i.test(message.text())) {
      errors.push(message.text());
    }
  });
  page.on('pageerror', (error) => errors.push(error.message));
  // WebGPU wants a secure context, which a blank page is not.
  await page.route('**/rig', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(new URL('rig', server.url).href);
  await page.addScriptTag({ content: outputFiles[0].text });
  return { page, errors };
}

const pages = {};

/** Calls a function of a module beside this file. Whatever it logs as an error is thrown. */
export async function callRig(module, name, ...input) {
  // Once a WebGPURenderer with reversed depth has drawn, a page's others draw nothing.
  const key = `${module} ${Boolean(input[0].reversed)}`;
  pages[key] ??= open(module);
  const { page, errors } = await pages[key];
  const result = await page.evaluate(([name, input]) => rig[name](...input), [name, input]);
  // A round trip, for messages that are still on their way.
  await page.evaluate(() => {});
  if (errors.length > 0) throw new Error(errors.splice(0).join('\n'));
  return result;
}

/** @param {{width: number, height: number}} size @param {string} base64 */
export const decode = ({ width, height }, base64) =>
  pictureOf(width, height, Buffer.from(base64, 'base64'));
