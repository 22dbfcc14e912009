// The fogs that your own shader is tested with, and their code.

const CURVES = [
  ['curve=smoothstep&near=1&far=12', 'ease=2.5'],
  ['curve=linear&near=-2&far=20', 'ease=0.6'],
  ['curve=exp&density=0.12', 'start=2'],
  ['curve=exp2&density=0.1', 'start=1.5'],
  ['curve=power&density=0.1&exponent=2.7', 'start=2'],
  ['curve=height&density=0.1&falloff=0.6&base=-0.3', 'start=3'],
  ['curve=constant&amount=0.3', ''],
  ['curve=off', ''],
];
const GLOW = 'glow=0.9&hour=18';

// Each curve with each mix, dithered and not, and along the way each metric and shaping.
const EVERY_CURVE = CURVES.flatMap(([curve, shaping]) => [
  `${curve}&mix=srgb&metric=depth&background=802040`,
  `${curve}&mix=linear&metric=distance&${shaping}&opacity=0.8&fog=506070&background=802040`,
  `${curve}&mix=srgb&dither=1&metric=fragcoord&clip-near=1&clip-far=90&${GLOW}${
    curve.includes('near') ? '&near=0.5&far=0.98' : ''
  }`,
  `${curve}&mix=linear&dither=1&metric=depth&${shaping}&scene=valley&${GLOW}`,
]);

/** What a drop-in can draw too. */
export const DROP_IN_FOGS = [
  ...EVERY_CURVE,
  `curve=height&density=0.1&falloff=0.6&background=802040&${GLOW}`,
  'scene=valley&curve=height&density=0.02&sky=full&opacity=0.7',
  'scene=valley&curve=exp&density=0.1&sky=full',
  'curve=linear&near=3&far=3&fog=000000',
  // Numbers that are written with an exponent.
  'curve=linear&near=0.00001&far=100000&ease=0.1',
];

export const FOGS = [
  ...DROP_IN_FOGS,
  'scene=valley&fog-from=sky&near=1&far=12',
  'scene=valley&fog-from=sky&curve=height&density=0.02&mix=linear',
  // Previews bring an engine's own quirks along.
  'engine=babylon-pbr&curve=linear',
  'engine=unity-urp&curve=exp&density=0.1&clip-near=1',
];

/** For each link, {link, and each target's code}. It draws no frame in between. */
export async function exportAll(lab, links, targets) {
  await lab.scene('');
  return lab.page.evaluate(
    async ([defaults, links, targets]) => {
      const replies = [];
      const all = links.map((link) => {
        replies.push(foglab.set(`${defaults}&${link}`));
        return Object.fromEntries([
          ['link', link],
          ...targets.map((target) => [target, foglab.export(target).code]),
        ]);
      });
      const messages = (await Promise.all(replies)).flat();
      if (messages.length > 0) throw new Error(messages.join('\n'));
      return all;
    },
    [lab.defaults, links, targets],
  );
}
