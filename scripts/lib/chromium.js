// Starts the system's Chromium with software WebGL, for tests, pictures and the benchmark.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** @param {string[]} [extraFlags] */
export function launchChromium(extraFlags = []) {
  return chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    // Its sandbox refuses to run as root, and only then do we go without.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      ...extraFlags,
    ],
  });
}
