// Starts the system's Chromium or Chrome with software WebGL, for tests, pictures and the benchmark.
import { chromium } from 'playwright-core';
import { findBrowser } from './browsers.js';

/** @param {string[]} [extraFlags] */
export function launchChromium(extraFlags = []) {
  return chromium.launch({
    executablePath: findBrowser('chromium'),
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
