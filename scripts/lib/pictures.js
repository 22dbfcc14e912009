// Draws the pictures of the README, the docs and the looks from the built site, into
// assets/pictures/. Arguments name those to draw; with none it draws all.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { launchChromium } from './chromium.js';
import { serve } from './serve.js';

const FLOOR = 'scene=floor&curve=linear&metric=distance&near=2&far=70';
const LAYER = 'scene=valley&fov=45&density=0.004&falloff=0.03&base=30&noise=0.8&lift=30&pitch=-4';
const TOWN = 'build/town.glb';

/**
 * Each is a link, the page's size, the widgets to click, and whether the panel stays in.
 * A link that names the town gets it opened.
 * @type {Record<string, {link: string, size: number[], clicks?: string[], panel?: boolean}>}
 */
const PICTURES = {
  page: { link: '', size: [1280, 720], clicks: ['scene=ring'], panel: true },
  preview: { link: 'lesson=sun&ui=0', size: [1200, 630] },
  export: {
    link: 'scene=valley&curve=height&density=0.004&falloff=0.03&base=30&glow=0.7&hour=17.8&fov=45&engine=godot&fog-code=drop-in',
    size: [1280, 660],
    clicks: ['section=export'],
    panel: true,
  },
  engines: { link: 'lesson=engines&time=1', size: [1240, 540] },
  curves: { link: 'lesson=curves', size: [1240, 540] },
  instruments: {
    link: 'curve=exp2&metric=distance&density=0.14',
    size: [1280, 720],
    clicks: ['section=plot', 'section=map', 'section=probe'],
    panel: true,
  },
  vertex: { link: `${FLOOR}&compare=1&right-stage=vertex`, size: [1240, 380] },
  mix: {
    link: 'scene=floor&curve=linear&near=2&far=40&compare=1&right-mix=linear',
    size: [1240, 380],
  },
  layers: {
    link: `${LAYER}&curve=exp&metric=distance&compare=1&right-curve=height&third-curve=volumetric`,
    size: [1240, 420],
  },
  shafts: { link: 'lesson=shafts&ui=0&quality=high', size: [1200, 560] },
  level: {
    link: 'scene=own&level=town.glb&curve=height&density=0.009&falloff=0.07&base=10&hour=17.2&glow=0.7&fov=45&clip-near=1',
    size: [1280, 660],
    panel: true,
  },
};

/** Runs in the page. @param {string} name */
const controlIn = (name) => window.foglab.controls()[name];

/**
 * Runs in the page. Gives the looks in one column, as a WebP in base64. A visit downloads it, so
 * each is small, and a whole number of the format's blocks of 16 pixels.
 * @param {string[]} looks
 */
async function drawLooks(looks) {
  const [width, height] = [112, 64];
  const sheet = Object.assign(document.createElement('canvas'), {
    width,
    height: height * looks.length,
  });
  const context = /** @type {CanvasRenderingContext2D} */ (sheet.getContext('2d'));
  context.imageSmoothingQuality = 'high';
  for (const [index, look] of looks.entries()) {
    await window.foglab.set(`${look}&ui=0`);
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector('canvas'));
    context.drawImage(canvas, 0, index * height, width, height);
  }
  return sheet.toDataURL('image/webp', 0.5).split(',')[1];
}

/** Chromium adds an sRGB profile, which browsers assume anyway. @param {Buffer} webp */
function withoutProfile(webp) {
  const plain = Buffer.concat([webp.subarray(0, 12), webp.subarray(webp.indexOf('VP8 '))]);
  plain.writeUInt32LE(plain.length - 8, 4);
  return plain;
}

/** @param {import('playwright-core').Page} page */
async function openTown(page) {
  execFileSync(process.execPath, ['tests/levels/town.js', '100000', TOWN]);
  await page.setInputFiles('#level-files', TOWN);
  await page.getByText('"town.glb" is open').waitFor();
}

/** @param {string} name */
const isWanted = (name) => process.argv.length === 2 || process.argv.includes(name);

const server = await serve('build/site', 0);
const browser = await launchChromium();
if (isWanted('looks')) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${server.url}#paused=1`);
  await page.evaluate('foglab.ready');
  const controls = Object.keys(await page.evaluate('foglab.controls()'));
  const looks = controls.filter((name) => name.startsWith('look='));
  await page.setViewportSize({ width: 810, height: 450 });
  await page.reload();
  const webp = Buffer.from(await page.evaluate(drawLooks, looks), 'base64');
  writeFileSync('assets/pictures/looks.webp', withoutProfile(webp));
  await page.close();
}
for (const [name, { link, size, clicks = [], panel }] of Object.entries(PICTURES)) {
  if (!isWanted(name)) continue;
  const page = await browser.newPage({ viewport: { width: size[0], height: size[1] } });
  await page.goto(`${server.url}#${link}&paused=1`);
  await page.evaluate('foglab.ready');
  if (link.includes('level=town.glb')) await openTown(page);
  for (const control of clicks) {
    const { x, y } = await page.evaluate(controlIn, control);
    await page.mouse.click(x + 10, y + 10);
  }
  await page.mouse.move(size[0] - 2, 2);
  await page.evaluate("foglab.set('')");
  const clip = panel ? undefined : await page.evaluate(controlIn, 'picture');
  await page.screenshot({ path: `assets/pictures/${name}.jpg`, quality: 88, clip });
  await page.close();
}
await browser.close();
server.close();
