// Starts the system's Firefox on a display of its own, since it has no WebGL2 without one.
import { execFileSync, spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';

/** Xvfb picks a free display, and writes its number once it is ready. */
function startDisplay() {
  const options = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.once('exit', () => xvfb.kill());
  return new Promise((resolve, reject) => {
    xvfb.once('error', reject);
    xvfb.once('exit', (code) => reject(new Error(`Xvfb ended with code ${code}`)));
    xvfb.stdout.once('data', (number) => resolve({ xvfb, name: `:${Number(String(number))}` }));
  });
}

export async function launchFirefox() {
  const executablePath = execFileSync('sh', ['-c', 'command -v firefox-esr'], {
    encoding: 'utf8',
  }).trim();
  const { xvfb, name } = await startDisplay();
  try {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      env: { ...process.env, DISPLAY: name, MOZ_ENABLE_WAYLAND: '0' },
      extraPrefsFirefox: { 'webgl.force-enabled': true },
    });
    return { browser, close: () => browser.close().finally(() => xvfb.kill()) };
  } catch (error) {
    xvfb.kill();
    throw error;
  }
}
