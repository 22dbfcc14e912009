// Firefox, WebKit and Godot draw only in a window, so a Linux with no display gets a virtual one.
import { spawn } from 'node:child_process';

/** Resolves to the environment for a program with a window, and a function to close the display. */
export async function openDisplay() {
  const { env } = process;
  if (process.platform !== 'linux' || env.DISPLAY || env.WAYLAND_DISPLAY) {
    return { env, close() {} };
  }
  // Xvfb picks a free display, and writes its number once it is ready.
  const options = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const close = () => xvfb.kill();
  process.once('exit', close);
  xvfb.once('exit', () => process.off('exit', close));
  const number = await new Promise((resolve, reject) => {
    xvfb.once('error', reject);
    xvfb.once('exit', (code) => reject(new Error(`Xvfb ended with code ${code}`)));
    xvfb.stdout.once('data', resolve);
  });
  return { env: { ...env, DISPLAY: `:${Number(String(number))}` }, close };
}
