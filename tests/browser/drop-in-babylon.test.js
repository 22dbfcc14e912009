// Babylon's drop-in, in the real engine.
import { test } from 'node:test';
import { checkDropIn } from './projects/checks.js';

test("Babylon's drop-in", (t) =>
  checkDropIn(t, {
    engine: 'babylon',
    kinds: `lit pbr ground frozen instanced skinned transparent points lines sprite particle
      optedOut custom node`.split(/\s+/),
    variants: [{}, { engine: 'babylon-pbr', pbr: true }],
    tooOld: /needs Babylon 8 or later/,
  }));
