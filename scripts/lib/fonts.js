// Cuts the panel's fonts down to the characters that it uses: node fonts.js OUTPUT_FOLDER
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** @type {(font: Buffer, characters: string, options: object) => Promise<Buffer>} */
const subsetFont = createRequire(import.meta.url)('subset-font');

// src/ui/theme.cpp asks for the same characters.
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
const TEXT = `${ASCII}°±²·×…`;
const FONTS = [
  ['text.ttf', '@fontsource/inter/files/inter-latin-400-normal.woff2', TEXT],
  ['bold.ttf', '@fontsource/inter/files/inter-latin-600-normal.woff2', TEXT],
];

const folder = process.argv[2];
await mkdir(folder, { recursive: true });
for (const [name, source, characters] of FONTS) {
  const font = await subsetFont(await readFile(new URL(import.meta.resolve(source))), characters, {
    targetFormat: 'truetype',
    // ImGui neither shapes, kerns nor hints.
    noLayoutClosure: true,
    noHinting: true,
    dropTables: ['GPOS', 'GSUB', 'GDEF', 'STAT'],
  });
  await writeFile(join(folder, name), font);
}
