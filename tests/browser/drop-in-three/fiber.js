// A react-three-fiber app, with the Canvas's own defaults.
import { Canvas, useThree } from '@react-three/fiber';
import { createElement as h, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { CONTEXT_OPTIONS, readPixels, run } from '../engines/canvas.js';
import { cubeMatrices } from '../engines/row.js';
import { cameraOf } from '../exact/view.js';

function Fog({ addFog, usage }) {
  run(usage, { addFog, useThree, useEffect });
  return null;
}

// Its effect runs after those of the components before it.
function Ready({ resolve }) {
  const get = useThree((state) => state.get);
  useEffect(() => resolve(get()), [resolve, get]);
  return null;
}

/** The row without a <Fog />, with one, and without again. `usage` is that component's body. */
export async function drawApp(view, addFog, usage) {
  const cubes = cubeMatrices(view.time).map((matrix, key) =>
    h(
      'mesh',
      { key, matrix, matrixAutoUpdate: false },
      h('boxGeometry'),
      h('meshBasicMaterial', { color: `#${view.surface}` }),
    ),
  );
  const props = {
    gl: CONTEXT_OPTIONS,
    camera: cameraOf(view),
    frameloop: 'never',
    style: { width: view.width, height: view.height },
  };
  const background = h('color', { attach: 'background', args: ['#ff00ff'] });
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const pictures = [];
  for (const fogged of [false, true, false]) {
    const state = await new Promise((resolve) => {
      const children = [
        background,
        cubes,
        fogged && h(Fog, { addFog, usage }),
        h(Ready, { resolve }),
      ];
      root.render(h(StrictMode, null, h(Canvas, props, ...children)));
    });
    state.advance(0);
    pictures.push(readPixels(state.gl.domElement));
  }
  root.unmount();
  return pictures;
}
