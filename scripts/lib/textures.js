// Saves what src/world/paintings.cpp paints. The tests hold it to these files, so that no texel
// changes by accident, and the benchmark gives the tile to its peers.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

for (const name of ['tile', 'stone']) {
  const texels = execFileSync('build/native/tests/print_texels', [name], { maxBuffer: 16 << 20 });
  const side = Math.sqrt(texels.length / 4);
  const png = new PNG({ width: side, height: side });
  png.data.set(texels);
  const file = PNG.sync.write(png, { colorType: 2, filterType: 0, deflateStrategy: 0 });
  writeFileSync(`assets/${name}.png`, file);
}
