// Code that hands an engine raw fog numbers, written from its manual and not by the lab.

const three = ({ curve, near, far, density, fog }) => `
  scene.background = new THREE.Color('#${fog}');
  scene.fog = ${curve === 'exp2'}
    ? new THREE.FogExp2('#${fog}', ${density})
    : new THREE.Fog('#${fog}', ${near}, ${far});`;

const babylon = ({ curve, near, far, density, fog }, { post }) => `
  scene.fogMode = BABYLON.Scene.FOGMODE_${curve.toUpperCase()};
  Object.assign(scene, { fogStart: ${near}, fogEnd: ${far}, fogDensity: ${density} });
  scene.fogColor = BABYLON.Color3.FromHexString('#${fog}');
  scene.clearColor = (${post} ? scene.fogColor.toLinearSpace() : scene.fogColor).toColor4();`;

const playcanvas = ({ curve, near, far, density, fog }, { post }) => `
  Object.assign(app.scene.fog, { type: '${curve}', start: ${near}, end: ${far} });
  app.scene.fog.density = ${density};
  const colour = app.scene.fog.color.fromString('#${fog}');
  app.root.findComponent('camera').clearColor = ${post} ? colour.clone().linear() : colour;`;

const classic = ['linear', 'exp', 'exp2'];

export const ENGINES = {
  three: { curves: ['smoothstep', 'exp2'], code: three },
  babylon: { curves: classic, code: babylon },
  'babylon-pbr': { curves: classic, code: babylon },
  playcanvas: { curves: classic, code: playcanvas },
};
