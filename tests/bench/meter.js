// Runs in every measured page before its own script, and treats them all alike.
export function installMeter() {
  const prototype = WebGL2RenderingContext.prototype;
  const request = requestAnimationFrame;
  let gl;
  let frames = 0;
  let busy = 0;

  // A read waits until the GPU process has drawn everything before it.
  const finish = () => {
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return performance.now();
  };

  /** Reports each call of the GL functions that match, until the returned function is called. */
  function watch(pattern, onCall) {
    const originals = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name, { value }]) => typeof value === 'function' && pattern.test(name),
    );
    for (const [name, { value }] of originals) {
      prototype[name] = function (...values) {
        onCall(this);
        return value.apply(this, values);
      };
    }
    return () => {
      for (const [name, { value }] of originals) prototype[name] = value;
    };
  }

  const firstFrame = new Promise((resolve) => {
    const stop = watch(/^draw(Arrays|Elements)/, (context) => {
      gl = context;
      stop();
      queueMicrotask(() => resolve(finish()));
    });
  });

  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      busy += performance.now() - start;
      frames++;
    });

  async function run(milliseconds) {
    const step = () => new Promise(request);
    await step();
    const start = finish();
    [frames, busy] = [0, 0];
    while (frames < 3 || performance.now() - start < milliseconds) {
      const before = frames;
      await step();
      if (frames === before) break; // the page has stopped playing
    }
    return { mainThread: busy / frames, frameTime: (finish() - start) / frames };
  }

  async function countCalls() {
    let calls = 0;
    await new Promise(request);
    const stop = watch(/./, () => calls++);
    frames = 0;
    while (frames < 10) await new Promise(request);
    stop();
    return calls / frames;
  }

  /** Draws one frame for each link in turn, and returns each link's frame times. */
  async function interleave(links, rounds) {
    const samples = Object.fromEntries(Object.keys(links).map((name) => [name, []]));
    // The first round compiles the programs, and is dropped.
    for (let round = -1; round < rounds; round++) {
      for (const [name, link] of Object.entries(links)) {
        await new Promise(request);
        const start = finish();
        await foglab.set(link);
        if (round >= 0) samples[name].push({ frameTime: finish() - start });
      }
    }
    return samples;
  }

  async function show(link) {
    await foglab.set(link);
    finish();
    await new Promise(request);
  }

  /** meter.response will tell how long after the next such event its frame was finished. */
  function awaitEvent(type) {
    window.meter.response = new Promise((resolve) => {
      // The page's own listener comes first, and so does its frame callback.
      const onEvent = ({ timeStamp }) => {
        const before = foglab.stats().frames;
        request(() =>
          resolve({ latency: finish() - timeStamp, drew: foglab.stats().frames > before }),
        );
      };
      addEventListener(type, onEvent, { once: true });
    });
  }

  window.meter = { firstFrame, finish, run, countCalls, interleave, show, awaitEvent };
}
