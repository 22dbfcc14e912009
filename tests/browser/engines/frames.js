// Runs in an engine's page. Its module exports start(view, code, variant), which sets a project up,
// gives it the code, and returns render(), read(size) for the pixels, and remove() for a drop-in.

export async function draw(view, code, variant) {
  const { render, read, remove } = await globalThis.engine.start(view, code, variant);
  render();
  remove();
  return read(view);
}

export async function time(view, code, variant) {
  const { render, read, remove } = await globalThis.engine.start(view, code, variant);
  const times = [];
  while (times.length < 5) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    render();
    // A read waits until the GPU process has drawn everything before it.
    await read({ width: 1, height: 1 });
    times.push(performance.now() - start);
  }
  remove();
  // The first frames compile shaders.
  return times.slice(2);
}
