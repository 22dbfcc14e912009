// Starts the system's Firefox in a window, since it has no WebGL2 without one.
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../scripts/lib/browsers.js';
import { openDisplay } from './display.js';

export async function launchFirefox() {
  const executablePath = findBrowser('firefox');
  const display = await openDisplay();
  try {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      env: display.env,
      extraPrefsFirefox: { 'webgl.force-enabled': true },
    });
    return { browser, close: () => browser.close().finally(display.close) };
  } catch (error) {
    display.close();
    throw error;
  }
}
