// The frame time of the Godot drop-in's full-screen pass, beside Godot's built-in fog.
import { addDropIn, drawInGodot, RENDERERS } from '../compat/godot/godot.js';
import { LIT, toneMapping } from '../compat/godot/projects.js';
import { browser, middle, ratio, roundsOr, server, spread, table, visit } from './harness.js';

const VIEW = { width: 1280, height: 720, time: 1.3, fov: 60, clipNear: 0.1, clipFar: 2000 };
const FRAMES = 10;
const FOG = 'engine=godot&curve=exp&density=0.12&metric=distance&mix=linear';
const ENTRANTS = {
  'Built-in': ['godot', 'fog-code=built-in'],
  'The same fog': ['godot-drop-in', 'fog-code=drop-in'],
  'Height fog': ['godot-drop-in', 'fog-code=drop-in&curve=height&falloff=0.5'],
};

// Reading the picture waits for the frames that are still on their way.
const TIME_FRAMES = `
var start
for frames in [3, ${FRAMES}]:
	start = Time.get_ticks_usec()
	for frame in frames:
		await RenderingServer.frame_post_draw
	get_viewport().get_texture().get_image()
print("a frame took ", (Time.get_ticks_usec() - start) / 1000.0 / ${FRAMES})`;

async function jobsFor(tonemap) {
  const { jobs } = await visit('lab/#ui=0&paused=1', async (page) => {
    const found = [];
    for (const [target, link] of Object.values(ENTRANTS)) {
      await page.evaluate((text) => foglab.set(text), `${FOG}&${link}&tonemap=${tonemap}`);
      const { code } = await page.evaluate((name) => foglab.export(name), target);
      found.push({
        view: { ...VIEW, scale: 1, surface: 'ffffff' },
        project: LIT + toneMapping({ tonemap }),
        code: target === 'godot' ? code : addDropIn(code),
        next: [TIME_FRAMES],
      });
    }
    return { jobs: found };
  });
  return jobs;
}

try {
  const rows = [];
  for (const tonemap of ['none', 'agx']) {
    const jobs = await jobsFor(tonemap);
    for (const renderer of RENDERERS) {
      const { stdout } = await drawInGodot(renderer, Array(roundsOr(5)).fill(jobs).flat());
      const samples = [...stdout.matchAll(/a frame took (\S+)/g)].map(([, ms]) => ({ ms: +ms }));
      const [builtIn, ...others] = jobs.map((_, job) =>
        samples.filter((_, i) => i % jobs.length === job),
      );
      rows.push([
        `\`${renderer}\`, \`tonemap=${tonemap}\``,
        spread(builtIn, 'ms'),
        ...others.map((list) => `${middle(list, 'ms')}, ${ratio(list, builtIn, 'ms')}`),
      ]);
    }
  }
  console.log(table(['A frame in Godot, ms', ...Object.keys(ENTRANTS)], ...rows));
} finally {
  await browser.close();
  server.close();
}
