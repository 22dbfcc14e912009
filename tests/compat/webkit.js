// Drives WebKitGTK through WebDriver, behind as much of Puppeteer's page as the shared tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { openDisplay } from '../browser/display.js';

const ENTER = '\uE007';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function until(isDone, what) {
  for (const end = Date.now() + 60_000; !(await isDone()); await pause(50)) {
    if (Date.now() > end) throw new Error(`Timed out waiting for ${what}`);
  }
}

// Runs in the page. WebDriver has no console, so errors count from the end of loading.
function collectErrors() {
  window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
}

/** `send(method, path, body)` makes a request of the session. */
function pageOf(send) {
  const evaluate = (run, ...args) =>
    send('POST', 'execute/sync', { script: `return (${run})(...arguments)`, args });
  const act = (type, actions) =>
    send('POST', 'actions', { actions: [{ type, id: type, actions }] });
  const errors = [];
  const keepErrors = async () => errors.push(...(await evaluate(() => window.errors ?? [])));
  const load = async (path, body) => {
    await keepErrors();
    await send('POST', path, body);
    await evaluate(collectErrors);
  };
  const type = (text) =>
    act(
      'key',
      [...text.replaceAll('\n', ENTER)].flatMap((value) => [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]),
    );

  let at = [0, 0];
  let scrolled = 0;
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const [fromX, fromY] = at;
      at = [x, y];
      for (let i = 1; i <= steps; i++) {
        const between = (from, to) => Math.round(from + ((to - from) * i) / steps);
        await act('pointer', [{ type: 'pointerMove', x: between(fromX, x), y: between(fromY, y) }]);
      }
    },
    down: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
    up: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    async click(x, y) {
      await mouse.move(x, y);
      await mouse.down();
      await mouse.up();
    },
    // WebKit's driver scrolls by the change from the last action's delta, so give it the total.
    wheel({ deltaY }) {
      scrolled += deltaY;
      return act('wheel', [{ type: 'scroll', x: at[0], y: at[1], deltaX: 0, deltaY: scrolled }]);
    },
  };

  return {
    evaluate,
    mouse,
    keyboard: { type, press: type },
    goto: (url) => load('url', { url }),
    reload: () => load('refresh', {}),
    screenshot: async () => Buffer.from(await send('GET', 'screenshot'), 'base64'),
    waitForFunction: (run, _, ...args) => until(() => evaluate(run, ...args), run),
    async setViewport({ width, height }) {
      // The window is larger than the page by its toolbar.
      const size = () => evaluate(() => [innerWidth, innerHeight]);
      const [outer, inner] = [await send('GET', 'window/rect'), await size()];
      await send('POST', 'window/rect', {
        width: width + outer.width - inner[0],
        height: height + outer.height - inner[1],
      });
      await until(async () => String(await size()) === String([width, height]), 'the new size');
    },
    errors: () => keepErrors().then(() => errors),
    close: () => send('DELETE', ''),
  };
}

/** The driver holds one session, so close each page before asking for the next. */
export async function launchWebKit() {
  const display = await openDisplay();
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    env: display.env,
    stdio: 'ignore',
  });
  process.once('exit', () => driver.kill());

  async function request(method, path, body) {
    const url = `http://127.0.0.1:${port}/${path}`.replace(/\/$/, '');
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await until(() => request('GET', 'status').catch(() => false), 'WebKitWebDriver');

  return {
    async newPage() {
      const { sessionId, capabilities } = await request('POST', 'session', { capabilities: {} });
      const page = pageOf((method, path, body) =>
        request(method, `session/${sessionId}/${path}`, body),
      );
      return { ...page, version: capabilities.browserVersion };
    },
    close() {
      driver.kill();
      display.close();
    },
  };
}
