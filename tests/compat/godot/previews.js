// Fog numbers handed straight to Godot, and the links that preview them.
import { duskSun, toneMapping } from './projects.js';

const DEPTH = { curve: 'smoothstep', near: 1.1, far: 13, fog: 'cce6ff' };
const EXP = { curve: 'exp', density: 0.12, fog: 'e0b090' };
const GLOW = { ...DEPTH, fog: '607090', glow: 0.15, hour: 18.1 };

const NUMBERS = [
  { ...DEPTH, surface: '000000' },
  { ...DEPTH, surface: 'c04818', fog: '101828' },
  { ...DEPTH, surface: 'ffffff', fog: '506070', ease: 2.5, opacity: 0.7 },
  { ...DEPTH, surface: '404040', near: -4, far: 30, ease: 0.4 },
  { ...DEPTH, surface: '808080', background: '802040' },
  { ...EXP, surface: '000000' },
  { ...EXP, surface: 'c04818', density: 0.01, fog: '848d9b' },
  { ...GLOW, surface: '808080' },
  { ...DEPTH, surface: '000000', tonemap: 'aces' },
  { ...DEPTH, surface: 'c04818', fog: '506070', tonemap: 'aces' },
  { ...EXP, surface: 'ffffff', tonemap: 'aces' },
  { ...GLOW, surface: '808080', tonemap: 'aces' },
];

const fogCode = ({ curve, near = 0, far = 0, density, opacity = 1, ease = 1, fog, glow = 0 }) => `
environment.fog_enabled = true
environment.fog_mode = Environment.FOG_MODE_${curve === 'exp' ? 'EXPONENTIAL' : 'DEPTH'}
environment.fog_density = ${density ?? opacity}
environment.fog_depth_begin = ${near}
environment.fog_depth_end = ${far}
environment.fog_depth_curve = ${ease}
environment.fog_light_color = Color("#${fog}")
environment.fog_sun_scatter = ${glow}`;

const backgroundCode = (colour) => `
environment.fog_sky_affect = 0.0
environment.background_mode = Environment.BG_CANVAS
environment.background_canvas_max_layer = -1000
RenderingServer.set_default_clear_color(Color("#${colour}"))`;

const previewOf = ({ surface, ...numbers }) => ({
  surface,
  link: `engine=godot&${new URLSearchParams(numbers)}`,
  project: toneMapping(numbers) + (numbers.glow ? duskSun('#ffb678') : ''),
  code: fogCode(numbers) + (numbers.background ? backgroundCode(numbers.background) : ''),
});

export const PREVIEWS = [
  ...NUMBERS.map(previewOf),
  // An end of 0 is the camera's far plane, and setting it pulls the beginning down to 0.
  {
    ...previewOf({ ...DEPTH, surface: 'c04818', near: 0, far: 2000, ease: 0.1 }),
    code: fogCode({ ...DEPTH, far: 0, ease: 0.1 }),
  },
];
