// Finds the system's browsers. `node browsers.js chromium` prints where that one is, or fails.
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BROWSERS = {
  chromium: {
    variable: 'CHROME',
    commands: [
      // The shell has no browser windows to build, and opens a page in a quarter of the time.
      'chromium-headless-shell',
      'chrome-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
    ],
    apps: [
      'Chromium.app/Contents/MacOS/Chromium',
      'Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
  },
  firefox: {
    variable: 'FIREFOX',
    commands: ['firefox-esr', 'firefox'],
    apps: ['Firefox.app/Contents/MacOS/firefox'],
  },
};

/** @param {string} path */
function canRun(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** @param {string[]} names @param {string[]} folders */
const pathsOf = (names, folders) => names.flatMap((name) => folders.map((at) => join(at, name)));

/** The browser's path. Throws if there is none. @param {keyof typeof BROWSERS} browser */
export function findBrowser(browser) {
  const { variable, commands, apps } = BROWSERS[browser];
  const onPath = (process.env.PATH ?? '').split(delimiter);
  const chosen = process.env[variable];
  const candidates = chosen
    ? [chosen, ...pathsOf([chosen], onPath)]
    : [
        ...pathsOf(commands, onPath),
        ...pathsOf(apps, ['/Applications', join(homedir(), 'Applications')]),
      ];
  const found = candidates.find(canRun);
  if (found) return found;
  throw new Error(
    chosen
      ? `${variable} is "${chosen}", which is not a program`
      : `none of ${commands.join(', ')} is on the PATH; install one, or set ${variable} to its path`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    console.log(findBrowser(/** @type {keyof typeof BROWSERS} */ (process.argv[2])));
  } catch (error) {
    console.log(/** @type {Error} */ (error).message);
    process.exitCode = 1;
  }
}
