// PlayCanvas's drop-in, in the real engine.
import { test } from 'node:test';
import { checkDropIn } from './projects/checks.js';

test("PlayCanvas's drop-in", (t) =>
  checkDropIn(t, {
    engine: 'playcanvas',
    kinds: `lit instanced skinned transparent points sprite particle perVertex ownMix
      optedOut custom`.split(/\s+/),
    variants: [{}],
    tooOld: /needs PlayCanvas 2.24 or later/,
  }));
