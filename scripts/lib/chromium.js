// Starts the system's Chromium with software WebGL, for tests, pictures and the benchmark.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

// The shell has no browser windows to build, and opens a page in a quarter of the time.
const FIND = 'command -v chromium-headless-shell || command -v chromium';

/** @param {string[]} [extraFlags] */
export function launchChromium(extraFlags = []) {
  return chromium.launch({
    executablePath: execFileSync('sh', ['-c', FIND], { encoding: 'utf8' }).trim(),
    // Its sandbox refuses to run as root, and only then do we go without.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      // Compositing through SwiftShader is slower, and lets hundreds of frames queue up unseen.
      '--disable-gpu-compositing',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      ...extraFlags,
    ],
  });
}
