// The built site works wherever its files are put.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { hostSite, openFramed, POLICY } from './hosts.js';
import { largestDifference, openLab, ROOT, SITE } from './lab.js';

const SMALL = { width: 400, height: 300 };
const LINK = 'scene=cube&paused=1&ui=0';
const IMAGE = `${ROOT}tests/images/colour/rgb.png`;

const read = (name) => readFileSync(`${SITE}/${name}`);

/** The screen at the start, and with a visitor's image, which needs the site's last file. */
async function screensOf(lab, frame = lab.page) {
  const first = await lab.screenshot();
  await frame.setInputFiles('#file', IMAGE);
  await frame.getByText('is on the cubes').waitFor();
  await frame.evaluate(() => foglab.set(''));
  return Buffer.concat([first.data, (await lab.screenshot()).data]);
}

let usualScreens;
async function assertAsUsual(t, lab, frame) {
  usualScreens ??= await screensOf(await openLab(t, LINK, SMALL));
  assert.equal(largestDifference(await screensOf(lab, frame), usualScreens), 0);
}

test('it runs from a sub-path with a wrong wasm type, and asks for nothing elsewhere', async (t) => {
  const url = await hostSite(t, { path: '/people/a%20b/fog/' });
  const requests = [];
  const prepare = (page) => page.context().on('request', (request) => requests.push(request.url()));
  await assertAsUsual(t, await openLab(t, LINK, { ...SMALL, url, prepare }));
  assert.ok(requests.some((request) => request.endsWith('.wasm')));
  assert.deepEqual(
    requests.filter((request) => !request.startsWith(url)),
    [],
  );
});

test('it runs from disk', async (t) => {
  const url = pathToFileURL(`${SITE}/index.html`).href;
  await assertAsUsual(t, await openLab(t, LINK, { ...SMALL, url }));
});

test('it runs under a strict Content-Security-Policy', async (t) => {
  assert.doesNotMatch(POLICY, /'unsafe-/);
  const url = await hostSite(t, { headers: { 'content-security-policy': POLICY } });
  const lab = await openLab(t, LINK, { ...SMALL, url });
  await assertAsUsual(t, lab);
  await lab.set('ui=1');
  const download = lab.page.waitForEvent('download');
  await lab.page.getByRole('button', { name: 'Share' }).press('Enter');
  await lab.page.getByRole('button', { name: 'Save PNG' }).press('Enter');
  assert.equal(await (await download).failure(), null);
});

for (const [kind, attributes] of [
  ['an iframe', ''],
  ['a sandboxed iframe', 'sandbox="allow-scripts"'],
]) {
  test(`it fills ${kind} with ui=0`, async (t) => {
    const { lab, frame } = await openFramed(t, LINK, `width="400" height="300" ${attributes}`);
    await assertAsUsual(t, lab, frame);
  });
}

test('an iframe leaves the wheel to the article until a click gives it the focus', async (t) => {
  const { lab, frame } = await openFramed(t, LINK, 'width="400" height="300"');
  const { mouse, keyboard } = lab.page;
  await mouse.move(200, 100);
  await mouse.wheel(0, 40);
  await lab.page.waitForFunction(() => scrollY === 40);
  assert.match(await frame.evaluate(() => foglab.get()), /&zoom=1&/);
  await mouse.click(200, 100);
  await keyboard.press('d');
  await mouse.wheel(0, 40);
  await frame.waitForFunction(() => /&metric=distance&.*&zoom=0\./.test(foglab.get()));
});

test('a page on another origin steers the lab by its fragment', async (t) => {
  const { lab, frame } = await openFramed(t, LINK, 'sandbox="allow-scripts"');
  await frame.evaluate(() => {
    window.isFirstLoad = true;
  });
  await lab.page.evaluate(() => frames[0].location.replace('index.html#near=3&ui=0'));
  await frame.waitForFunction(() => /&scene=row&.*&near=3&/.test(foglab.get()));
  assert.ok(await frame.evaluate(() => window.isFirstLoad));
});

test('the example page drives the lab', async (t) => {
  const url = `${await hostSite(t, { headers: { 'content-security-policy': POLICY } })}example.html`;
  const lab = await openLab(t, '', { width: 500, height: 600, url, ready: false });
  const code = lab.page.locator('pre');
  await code.getByText('FogExp2').waitFor();
  const before = await lab.screenshot(await lab.page.locator('iframe').boundingBox());
  await lab.page.getByLabel('Density').fill('0.3');
  await code.getByText(/FogExp2\(.*0\.3\b/).waitFor();
  const after = await lab.screenshot(await lab.page.locator('iframe').boundingBox());
  assert.ok(largestDifference(before.data, after.data) > 50);
});

test('all that a page loads is named after its contents, so releases cannot mix', () => {
  const unhashed = readdirSync(SITE).filter((name) => {
    const hash = createHash('sha256').update(read(name)).digest('hex').slice(0, 10);
    return !name.includes(`-${hash}.`);
  });
  assert.deepEqual(unhashed.sort(), ['example.html', 'index.html', 'notices.txt']);
});

test('it has a title, a description, an icon, a preview and its notices', async (t) => {
  const { page } = await openLab(t, 'paused=1', SMALL);
  const sizeOf = (address) =>
    page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return [image.naturalWidth, image.naturalHeight];
    }, address);
  assert.match(await page.title(), /^Fog Lab/);
  assert.match(await page.getAttribute('[name=description]', 'content'), /fog/);
  assert.ok((await sizeOf(await page.getAttribute('[rel=icon]', 'href')))[0] > 0);
  assert.deepEqual(
    await sizeOf(await page.getAttribute('[property="og:image"]', 'content')),
    [1200, 630],
  );

  const link = await page.getByRole('link', { name: 'third-party notices' }).getAttribute('href');
  const notices = read(link).toString();
  const holders = ['Omar Cornut', 'G-Truc', 'Sean Barrett', 'Emscripten', 'Rich Felker', 'LLVM'];
  for (const holder of [...holders, 'Inter Project Authors']) {
    assert.ok(notices.includes(holder), holder);
  }
});

test('FOGLAB_URL gives the preview its full address', (t) => {
  const folder = mkdtempSync(`${tmpdir()}/fog-lab-`);
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, [`${ROOT}scripts/lib/site.js`, `${ROOT}build/wasm`, folder], {
    env: { ...process.env, FOGLAB_URL: 'https://example.org/fog' },
  });
  assert.match(
    readFileSync(`${folder}/index.html`, 'utf8'),
    /"https:\/\/example\.org\/fog\/preview-\w+\.jpg"/,
  );
});
