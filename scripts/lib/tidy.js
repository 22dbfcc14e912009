// Runs clang-tidy over the named folders, or all the C++: node tidy.js [src/fog tests/unit ...]
// As in cmake/unity.cmake, each folder is one translation unit. One that passed is not checked
// again until it changes.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, relative, resolve } from 'node:path';
import { promisify } from 'node:util';

const cache = readFileSync('build/wasm/CMakeCache.txt', 'utf8');
const imgui =
  cache.match(/FETCHCONTENT_SOURCE_DIR_IMGUI:\w+=(.+)/)?.[1] ?? 'build/wasm/_deps/imgui-src';
const sysroot = `${execFileSync('em-config', ['CACHE'], { encoding: 'utf8' }).trim()}/sysroot`;

const COMMON = [
  '-std=c++20',
  '-Isrc',
  '-isystem',
  '.',
  '-isystem',
  'build/wasm/generated',
  '-isystem',
  'build/wasm/include',
];
const FOR_PAGE = [
  '--target=wasm32-unknown-emscripten',
  `--sysroot=${sysroot}`,
  '-isystem',
  `${sysroot}/include/c++/v1`,
  '-isystem',
  `${sysroot}/include/compat`,
  '-isystem',
  imgui,
  '-DIMGUI_DEFINE_MATH_OPERATORS',
  '-DNDEBUG',
];
const FOR_TESTS = ['-DFOGLAB_ROOT=""'];

const named = process.argv.slice(2).map((name) => (existsSync(name) ? name : `src/${name}`));
const roots = named.length ? named.map((name) => relative('.', name)) : ['src', 'tests'];

/** @type {Map<string, string[]>} */
const units = new Map();
for (const root of roots) {
  for (const name of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    const path = `${root}/${name}`;
    // stb_image.cpp holds nothing of ours.
    if (!path.endsWith('.cpp') || path.endsWith('stb_image.cpp')) continue;
    // Each fuzzer defines the same entry point.
    const unit = path.endsWith('_fuzz.cpp') ? path : dirname(path);
    units.set(unit, [...(units.get(unit) ?? []), path]);
  }
}

const rules = execFileSync('clang-tidy', ['--version']) + readFileSync('.clang-tidy', 'utf8');

/** Changes with the rules, and with any file that the unit includes. @param {string[]} compile */
async function fingerprint(compile) {
  const options = ['-E', '-frewrite-includes', ...compile];
  const { stdout } = await promisify(execFile)('clang++', options, { maxBuffer: 2 ** 28 });
  return createHash('sha256').update(`${rules}${compile}${stdout}`).digest('hex');
}

/** @param {string} unit @param {string[]} paths */
async function check(unit, paths) {
  const file = `build/lint/${unit.replaceAll('/', '-')}.cpp`;
  writeFileSync(file, paths.map((path) => `#include "${resolve(path)}"\n`).join(''));
  const flags = [...COMMON, ...(unit.startsWith('src') ? FOR_PAGE : FOR_TESTS)];
  const [stamp, now] = [`${file}.passed`, await fingerprint([file, ...flags])];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === now) return;
  const tidy = spawn('clang-tidy', ['--quiet', file, '--', '-fno-caret-diagnostics', ...flags], {
    stdio: 'inherit',
  });
  if ((await new Promise((done) => tidy.on('close', done))) === 0) writeFileSync(stamp, now);
  else process.exitCode = 1;
}

mkdirSync('build/lint', { recursive: true });
const queue = [...units].sort((a, b) => a[1].length - b[1].length);
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let next = queue.pop(); next; next = queue.pop()) await check(...next);
  }),
);
