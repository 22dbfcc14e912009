// Does what each lesson says, on its card, and sees what it promises.
// lesson-card.test.js has what it shows and opens.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, largestDifference, openLab } from './lab.js';

const FOG = [0xcc, 0xe6, 0xff];
const [WIDTH, HEIGHT] = [400, 300];

const grid = (picture, [left, top, right, bottom] = [0, 0, 1, 1]) => {
  const pixels = [];
  for (let y = Math.ceil(top * HEIGHT); y < bottom * HEIGHT; y++) {
    for (let x = Math.ceil(left * WIDTH); x < right * WIDTH; x++) pixels.push(picture.at(x, y));
  }
  return pixels;
};
const mean = (picture, part, channel = 1) => {
  const pixels = grid(picture, part);
  return pixels.reduce((sum, rgb) => sum + rgb[channel], 0) / pixels.length;
};
const count = (picture, colour, part) =>
  grid(picture, part).filter((rgb) => largestDifference(rgb, colour) <= 1).length;
/** How many pixels differ by enough to see. */
const changed = (a, b, part) => {
  const others = grid(b, part);
  return grid(a, part).filter((rgb, i) => largestDifference(rgb, others[i]) > 4).length;
};
const QUARTERS = [
  [0, 0, 0.5, 0.5],
  [0.5, 0, 1, 0.5],
  [0, 0.5, 0.5, 1],
  [0.5, 0.5, 1, 1],
];

/** The biggest step between a pixel and the one below it. */
function sharpestEdge(picture, x, top, bottom) {
  let sharpest = 0;
  for (let y = top; y < bottom; y++)
    sharpest = Math.max(sharpest, largestDifference(picture.at(x, y), picture.at(x, y + 2)));
  return sharpest;
}

// Each gets `see(link)`, which draws the lesson with those changes and nothing over it, `flip(n)`,
// which clicks a switch on its card, and the page that has the card. Links only set up a measurement.
const CLAIMS = {
  async mix(see, _, lab) {
    const half = await see();
    await lab.slide('lesson-control', 0);
    const clear = await see();
    assertNear(
      half.at(200, 150),
      clear.at(200, 150).map((level, i) => (level + FOG[i]) / 2),
      1,
    );
    await lab.slide('lesson-control', 1);
    assert.equal(count(await see(), FOG), WIDTH * HEIGHT);
  },
  async depth(see, _, lab) {
    const amounts = await see('view=amount');
    const along = [140, 215, 260, 290, 360].map((x) => amounts.at(x, 150)[0]);
    assert.deepEqual(
      along,
      [...new Set(along)].sort((a, b) => a - b),
    );
    assert.equal(along.at(-1), 255);
    await lab.slide('lesson-control=2', 0.15);
    await lab.slide('lesson-control', 0.2);
    const wall = await see();
    const [clear, gone] = [0, 255].map((level) => count(wall, [level, level, level]));
    // The rest are the cubes' smoothed edges.
    assert.ok(clear > 3000 && clear + gone > 0.99 * WIDTH * HEIGHT, `${clear} and ${gone}`);
  },
  async background(see, flip) {
    const before = await see('fov=60');
    assert.ok(count(before, FOG) > 200 && count(before, FOG) < 5000, 'pale cut-outs');
    await flip(1);
    assert.equal(count(await see(), FOG, [0.88, 0, 1, 1]), 0.12 * WIDTH * HEIGHT);
  },
  async ring(see, flip) {
    const middleOverEdge = async () =>
      (await see('view=amount&yaw=0&fov=78')).at(200, 150)[0] -
      (await see('yaw=36')).at(335, 150)[0];
    assert.ok((await middleOverEdge()) > 100);
    await flip(1);
    assertNear(await middleOverEdge(), 0, 1);
  },
  async distance(see, flip) {
    assertNear(
      (await see('view=amount&fov=78')).at(200, 150),
      (await see('yaw=36')).at(335, 150),
      1,
    );
    const byDistance = (await see()).at(335, 150)[0];
    await flip(1);
    assert.ok((await see()).at(335, 150)[0] < byDistance - 100, 'the edge clears by depth');
  },
  async exp2(see, flip, lab) {
    const squared = await see('view=amount');
    await flip(1);
    const nearest = (picture) => picture.at(20, 150)[0];
    assert.ok(nearest(await see()) > nearest(squared) + 20, 'Exp² keeps the foreground clearer');
    await flip(1);
    const thin = mean(squared, [0.5, 0.47, 0.8, 0.53]);
    await lab.slide('lesson-control', 0.7);
    assert.ok(mean(await see(), [0.5, 0.47, 0.8, 0.53]) > thin + 50);
  },
  async fragcoord(see, flip, lab) {
    const range = async () => {
      const { near, far } = await lab.get();
      const controls = await lab.controls();
      return [near, far, controls['near:handle'].x, controls['far:handle'].x];
    };
    const before = (await see('view=amount')).at(215, 150)[0];
    const rangeBefore = await range();
    await flip(1);
    assert.ok((await see()).at(215, 150)[0] > before + 100);
    assert.deepEqual(await range(), rangeBefore);
    await lab.slide('lesson-control', 0.8);
    assert.ok((await see()).at(215, 150)[0] < before);
    assert.deepEqual(await range(), rangeBefore);
  },
  async curves(see, flip, lab) {
    // What the far plane cuts off is what would pop in.
    const popIn = async () => {
      const [cut, whole] = [await see('clip-far=26'), await see('clip-far=2000')];
      return QUARTERS.map((part) => changed(cut, whole, part));
    };
    const [linear, smooth, exp, exp2] = await popIn();
    assert.ok(
      linear === 0 && smooth === 0 && exp > 500 && exp2 > 500,
      `${[linear, smooth, exp, exp2]}`,
    );
    await lab.slide('lesson-control', 0.85);
    assert.deepEqual(await popIn(), [0, 0, 0, 0]);
    await flip(1);
    assert.deepEqual(await popIn(), [0, 0, 0, 0]);
  },
  async vertex(see, flip, lab) {
    const onCube = await see();
    await flip(2);
    assert.equal(changed(onCube, await see()), 0, 'nobody can tell on the cube');
    await flip(1);
    assert.ok((await see('view=amount')).at(200, 295)[0] < 70);
    await flip(2);
    assert.equal((await see()).at(200, 295)[0], 255);
    const outline = (picture) => count(picture, [0xff, 0xb4, 0x54], [0, 0, 1, 0.6]);
    assert.ok(outline(await lab.picture()) > WIDTH / 2, 'the hidden floor has no outline');
    assert.equal(outline(await see()), 0);
  },
  async quads(see, flip, lab) {
    const shown = async () => WIDTH * HEIGHT - count(await see(), FOG);
    assert.ok((await shown()) > 3000);
    await flip(1);
    assert.equal(await shown(), 0);
    await flip(2);
    assert.ok((await shown()) > 400);
    await flip(2);
    assert.equal(await shown(), 0);
    await lab.slide('lesson-control', 1);
    assert.ok((await shown()) > 400);
  },
  async sky(see, flip) {
    assert.ok(sharpestEdge(await see(), 250, 20, 125) > 50);
    await flip(1);
    assert.ok(sharpestEdge(await see(), 250, 20, 125) < 8);
    // The tall ridge on the left reaches above the fogged band of sky.
    const ridge = (picture) =>
      Math.max(...[10, 30, 50].map((x) => sharpestEdge(picture, x, 15, 75)));
    const cutOut = ridge(await see());
    await flip(2);
    const faded = ridge(await see());
    assert.ok(cutOut > 15 && faded <= 3, `its edge went from ${cutOut} to ${faded}`);
  },
  async night(see, flip, lab) {
    const ridges = [0, 0.35, 1, 0.45];
    assert.ok(mean(await see(), ridges) > 140);
    await flip(1);
    assert.ok(mean(await see(), ridges) < 60);
    await lab.slide('lesson-control', 0.1);
    assert.ok(mean(await see(), ridges) > 140, 'by day it is bright again');
  },
  async particles(see, flip) {
    const faulty = await see();
    await flip(1);
    const cured = await see();
    const gains = grid(faulty).map((rgb, i) => rgb[2] - cured.data[i * 4 + 2]);
    assert.ok(Math.min(...gains) >= -1, 'the fault only adds colour');
    assert.ok(gains.filter((gain) => gain > 25).length > 8000, 'squares and halos');
    // Fog that hides everything leaves no trace of a cured sprite, and plenty of a faulty one.
    const hidden = await see('density=100&sky=full');
    assert.equal(count(hidden, hidden.at(0, 299)), WIDTH * HEIGHT);
    await flip(1);
    assert.ok(changed(hidden, await see()) > 20000);
  },
  async colour(see, flip) {
    const column = (picture, x) => Array.from({ length: 180 }, (_, i) => picture.at(x, 120 + i)[0]);
    /** The steps down the floor, with each row averaged over 32 pixels, as the eye does. */
    const steps = (picture) => {
      const columns = Array.from({ length: 32 }, (_, i) => column(picture, 166 + i));
      const rows = columns[0].map((_, y) => columns.reduce((sum, one) => sum + one[y], 0) / 32);
      return rows.slice(60).map((level, y) => Math.abs(level - rows[y + 59]));
    };
    const longestBand = (picture) => {
      let [longest, run] = [0, 0];
      for (let x = 1; x < 195; x++) {
        run = picture.at(x, 280)[0] === picture.at(x - 1, 280)[0] ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
      return longest;
    };
    const banded = await see();
    await flip(1);
    const edges = (picture) => steps(picture).filter((step) => step > 4).length;
    assert.ok(edges(banded) >= 2, `${steps(banded)}`);
    assert.equal(edges(await see()), 0, 'dither left an edge');

    await flip(2);
    const dithered = await see();
    await flip(1);
    const plain = await see();
    assert.ok(longestBand(dithered) < longestBand(plain) / 2, 'in 256 levels too');
    const left = column(plain, 196);
    const gains = column(plain, 203).map((level, y) => level - left[y]);
    assert.ok(Math.min(...gains) >= -1 && Math.max(...gains) > 10, 'thicker in linear light');

    const alike = await see('right-mix=srgb');
    for (let x = 0; x < WIDTH / 2; x += 7) {
      assertNear(column(alike, x), column(alike, WIDTH - 1 - x), 1, 'the halves are mirror images');
    }
  },
  async engines(see, _, lab) {
    const assertApart = (picture) => {
      const greys = QUARTERS.map(
        ([left, top]) => picture.at(left * WIDTH + 60, top * HEIGHT + 75)[0],
      ).sort((a, b) => a - b);
      for (let i = 1; i < 4; i++) assert.ok(greys[i] - greys[i - 1] > 15, `${greys}`);
      return greys;
    };
    const before = assertApart(await see('texture=plain&fog=fff'));
    await lab.slide('lesson-control', 0.31);
    assert.notDeepEqual(assertApart(await see()), before);
  },
  async tonemap(see, flip) {
    const farCubes = async () => {
      const picture = await see('fov=60');
      const part = [0.88, 0, 1, 1];
      return grid(picture, part).length - count(picture, picture.at(WIDTH - 1, 0), part);
    };
    assert.ok((await farCubes()) > 100, 'silhouettes');
    await flip(2);
    assert.equal(await farCubes(), 0, 'none without tone mapping');
    await flip(2);
    await flip(1);
    assert.equal(await farCubes(), 0, 'none with the cure');
    assert.ok(largestDifference((await see()).at(0, 0), FOG) > 30, 'still tone mapped');
  },
  async height(see, _, lab) {
    const amounts = await see('view=amount');
    const [lake, peak] = [amounts.at(230, 290)[0], amounts.at(20, 75)[0]];
    assert.ok(lake > 150 && peak < 90, `the near lake has ${lake} and the far peak ${peak}`);
    await lab.slide('lesson-control', 1);
    const flooded = (await see()).at(20, 75)[0];
    assert.ok(flooded > peak + 100, `the flood left the peak at ${flooded}`);
  },
  async sun(see, flip, lab) {
    const warmth = (picture, part) => mean(picture, part, 0) - mean(picture, part, 2);
    const [towards, aside] = [
      [0.55, 0.4, 0.7, 0.5],
      [0, 0.4, 0.05, 0.5],
    ];
    const glowing = await see();
    assert.ok(warmth(glowing, towards) > warmth(glowing, aside) + 40);
    await flip(1);
    assert.ok(warmth(await see(), towards) < warmth(glowing, towards) - 40);
    await flip(1);
    await lab.slide('lesson-control', 1);
    assert.ok(warmth(await see(), towards) < 0, 'the glow sets with the sun');
  },
  async shafts(see, flip) {
    const lanes = await see();
    await flip(1);
    const even = await see();
    const losses = Array.from(
      { length: 160 },
      (_, i) => even.at(150 + i, 190)[0] - lanes.at(150 + i, 190)[0],
    );
    assert.ok(
      Math.max(...losses) > Math.min(...losses) + 50,
      'some lanes are far darker than others',
    );
  },
  async culling(see, flip, lab) {
    const culled = await see();
    const few = (await lab.stats()).cubes;
    const counted = await lab.picture();
    await flip(1);
    assert.ok(largestDifference(culled.data, (await see()).data) <= 1, 'culling showed');
    const overToolbar = [0.2, 0.8, 0.8, 0.9];
    assert.ok(changed(counted, await lab.picture(), overToolbar) > 50, 'the count stayed the same');
    assert.ok(few < 1000 && (await lab.stats()).cubes > 19000, `${few} cubes`);
    await flip(1);
    await lab.slide('lesson-control', 0.5);
    assert.ok((await lab.stats()).cubes > 2 * few, 'twice as far draws more');
  },
};

test("every lesson's claim holds", async (t) => {
  // At this height the scene above the card is about the size of the bare page.
  const lab = await openLab(t, 'paused=1', { width: WIDTH, height: 816 });
  const bare = await openLab(t, 'paused=1&ui=0', { width: WIDTH, height: HEIGHT });
  const see = async (link) => {
    if (link) assert.deepEqual(await lab.set(link), []);
    return bare.picture(`${new URLSearchParams({ ...(await lab.get()), ui: 0 })}`);
  };
  const flip = (number) => lab.click(`lesson-switch=${number}`);
  await lab.click('lesson-start');
  for (const [name, claim] of Object.entries(CLAIMS)) {
    await t.test(name, async () => {
      assert.equal((await lab.get()).lesson, name);
      await claim(see, flip, lab);
    });
    await lab.click('lesson-next');
  }
  assert.equal((await lab.get()).lesson, 'none', 'a lesson has no claim');
});
