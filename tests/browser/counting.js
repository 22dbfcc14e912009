// Opens the lab with its GL calls counted, and on a clock that the test sets.
import { openLab } from './lab.js';

export const SMALL = { width: 720, height: 420 };

// Runs in the page: window.calls counts every GL call and every frame callback by name, and
// window.scenes lists the width at which each frame drew the scene. The page's clock is made up: a
// frame takes 16 ms, and machine.pixelTime more for each pixel of the scene. A draft takes
// machine.stretchTime more.
function countCalls() {
  window.calls = {};
  window.scenes = [];
  window.machine = { now: 0, pixelTime: 0, stretchTime: 0 };
  performance.now = () => machine.now;
  let viewport;
  let scene;
  let viewportOfStretch;
  const note = (name) => {
    calls[name] = (calls[name] ?? 0) + 1;
  };
  const prototype = WebGL2RenderingContext.prototype;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function') continue;
    prototype[name] = function (...values) {
      note(name);
      if (name === 'viewport') viewport = values;
      if (name === 'drawElementsInstanced') scene = viewport;
      if (name === 'drawArrays') viewportOfStretch = viewport;
      return value.apply(this, values);
    };
  }
  let allocations = 0;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    note('requestAnimationFrame');
    return request(() => {
      const before = foglab.stats().allocations;
      scene = undefined;
      callback(machine.now);
      if (scene) scenes.push(scene[2]);
      machine.now += 16 + (scene ? scene[2] * scene[3] * machine.pixelTime : 0);
      if (scene && viewportOfStretch?.[2] > scene[2]) machine.now += machine.stretchTime;
      allocations += foglab.stats().allocations - before;
    });
  };
  window.shortTimers = new Set();
  const [start, stop] = [setTimeout, clearTimeout];
  window.setTimeout = (callback, delay = 0) => {
    const id = start(() => {
      shortTimers.delete(id);
      callback();
    }, delay);
    if (delay <= 250) shortTimers.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    shortTimers.delete(id);
    stop(id);
  };
  window.callsDuring = async (frames) => {
    await new Promise(request);
    window.calls = {};
    allocations = 0;
    const before = foglab.stats().frames;
    for (let i = 0; i < frames; i++) await new Promise(request);
    return { calls, allocations, frames: foglab.stats().frames - before };
  };
}

export const open = (t, link, options) =>
  openLab(t, link, { ...SMALL, init: countCalls, ...options });
export const during = (lab, frames) => lab.page.evaluate((count) => callsDuring(count), frames);
/** Soon after a change, a timer of the real clock has the panel built once more. */
export async function afterLateWork(lab) {
  await lab.page.waitForFunction(() => shortTimers.size === 0, null, { polling: 10 });
  await during(lab, 1);
}
export const total = (calls, pattern) =>
  Object.entries(calls).reduce((sum, [name, count]) => sum + (pattern.test(name) ? count : 0), 0);
