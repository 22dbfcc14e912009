// Links whose export must draw the page's picture, each with the project that it is pasted into.

const TONES = [
  'exposure=0.5',
  'exposure=2',
  ...['reinhard', 'filmic', 'aces', 'agx'].flatMap((name) =>
    ['exposure=0.5', 'exposure=2', 'white=6'].map((more) => `tonemap=${name}&${more}`),
  ),
  // Godot raises a white this low.
  'tonemap=filmic&white=0.5',
  'tonemap=agx&white=1',
];

// Four fogs, three settings of each operator and five surfaces, so that the pairs vary.
const FOGS = {
  'built-in': [
    'near=1.1&far=13',
    'curve=exp&density=0.1&fog=e0b090&background=a06070',
    'near=2&far=12&fog=506070&ease=2&opacity=0.8',
    'near=1.1&far=13&fog=ff8030&background=3070e0',
  ],
  'drop-in': [
    'near=1.1&far=13',
    'curve=height&density=0.1&falloff=0.6&fog=e0b090&background=a06070',
    'metric=distance&mix=linear&near=2&far=12&fog=506070&ease=2&opacity=0.8',
    'curve=height&mix=linear&density=0.2&falloff=1.5&fog=ff8030',
  ],
};
const SURFACES = ['000000', 'ffffff', 'c04818', '808080', '2060c0'];

const SHAPES = [
  'curve=off&background=802040',
  'curve=constant&amount=0.3&fog=101828',
  'curve=linear&near=2&far=12&dither=1',
  'curve=exp&metric=distance&density=0.15&start=3&opacity=0.9&background=e0c0a0',
  'curve=exp2&mix=linear&density=0.15&dither=1',
  'curve=power&density=0.12&exponent=3',
  'curve=linear&metric=fragcoord&near=0.95&far=0.995',
  'curve=height&density=0.2&start=2&opacity=0.8&base=0.5&glow=0.6&hour=18.1&background=204060',
  'fog=607090&glow=0.8&hour=18.1&tonemap=agx',
  'scale=0.01&near=0.011&far=0.13&clip-near=0.001',
  'scale=30&curve=exp2&density=0.004',
];

const linkOf = (code, ...parts) => [`engine=godot&fog-code=${code}`, ...parts].join('&');

export const CASES = [
  ...Object.entries(FOGS).flatMap(([code, fogs]) =>
    ['a new Environment', 'glow'].flatMap((project) =>
      TONES.map((tone, i) => ({
        group: project === 'glow' ? `${code} with glow` : code,
        link: linkOf(code, fogs[i % fogs.length], tone),
        project,
        surface: SURFACES[i % SURFACES.length],
      })),
    ),
  ),
  ...SHAPES.map((shape, i) => ({
    group: 'drop-in shapes',
    link: linkOf('drop-in', shape),
    project: ['a new Environment', 'a bright background colour', 'a sky'][i % 3],
    surface: SURFACES[i % SURFACES.length],
  })),
  // Godot takes an end of 0 to mean the far plane, so the code must not say 0.
  {
    group: 'built-in',
    link: linkOf('built-in', 'near=0&far=0&opacity=0.5'),
    project: 'a new Environment',
    surface: 'c04818',
  },
];
