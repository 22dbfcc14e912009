// A worker does not run far ahead of the page, and keeps no copy of what it has sent.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { serveJob } from '../../web/files/serve-job.js';

test('a job gives its arrays away, and waits while over 15 MB are under way', async () => {
  const sent = [];
  globalThis.self = globalThis;
  globalThis.postMessage = (message, options) => sent.push(structuredClone(message, options));
  const arrays = Array.from({ length: 6 }, () => new Uint8Array(4 << 20));
  serveJob(async (input, { report }) => {
    for (const pixels of arrays) await report({ texture: { pixels } });
    return { input };
  });
  assert.deepEqual(sent.shift(), { ready: true });

  for (const [data, parts] of [
    ['files', 4],
    ['taken', 5],
    ['taken', 6],
  ]) {
    self.onmessage({ data });
    await settled();
    assert.equal(sent.length, parts);
  }
  assert.ok(arrays.every(({ length }) => length === 0));
  assert.ok(sent.every(({ part }) => part.texture.pixels.length === 4 << 20));
  self.onmessage({ data: 'taken' });
  await settled();
  assert.deepEqual(sent.at(-1), { outcome: { input: 'files' } });
});
