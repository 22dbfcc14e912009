// Code that hands an engine raw fog numbers, written from its manual and not by the lab.

/**
 * @typedef {object} Numbers
 * @property {string} curve @property {number} near @property {number} far
 * @property {number} density @property {string} fog six hex digits
 */

/** @param {Numbers} numbers */
const three = ({ curve, near, far, density, fog }) => `
  scene.background = new THREE.Color('#${fog}');
  scene.fog = ${curve === 'exp2'}
    ? new THREE.FogExp2('#${fog}', ${density})
    : new THREE.Fog('#${fog}', ${near}, ${far});`;

/** @param {Numbers} numbers */
const babylon = ({ curve, near, far, density, fog }) => `
  scene.fogMode = BABYLON.Scene.FOGMODE_${curve.toUpperCase()};
  Object.assign(scene, { fogStart: ${near}, fogEnd: ${far}, fogDensity: ${density} });
  scene.fogColor = BABYLON.Color3.FromHexString('#${fog}');
  scene.clearColor = scene.fogColor.toColor4();`;

/** @param {Numbers} numbers */
const playcanvas = ({ curve, near, far, density, fog }) => `
  Object.assign(app.scene.fog, { type: '${curve}', start: ${near}, end: ${far} });
  app.scene.fog.density = ${density};
  app.scene.fog.color.fromString('#${fog}');
  app.root.findComponent('camera').clearColor = app.scene.fog.color;`;

const classic = ['linear', 'exp', 'exp2'];

export const ENGINES = /** @type {const} */ ([
  { name: 'three', curves: ['smoothstep', 'exp2'], code: three },
  { name: 'babylon', curves: classic, code: babylon },
  { name: 'babylon-pbr', curves: classic, code: babylon },
  { name: 'playcanvas', curves: classic, code: playcanvas },
]);
