// Fails if C++ and JavaScript disagree on a name that crosses between them. Within each language,
// its compiler checks every use against these lists.
import { readFileSync } from 'node:fs';

/** The matches of `name` within the first match of `block`. @param {string} path @param {RegExp} block @param {RegExp} name */
function namesIn(path, block, name) {
  const text = readFileSync(path, 'utf8').match(block)?.[1] ?? '';
  return Array.from(text.replace(/\/\/.*/g, '').matchAll(name), (match) => match[1].toLowerCase());
}

/** @param {string} path @param {string} name */
const cppEnum = (path, name) =>
  namesIn(path, new RegExp(`enum class ${name} [^{]*{([^}]*)}`), /(\w+)/g);

const LISTS = {
  requests: [
    cppEnum('src/ui/requests.h', 'Request'),
    namesIn('web/page/requests.js', /REQUESTS = [^[]*\[([^\]]*)\]/, /'(\w+)'/g),
  ],
  'pointer actions': [
    cppEnum('src/ui/input.h', 'PointerAction'),
    namesIn('web/page/input.js', /POINTER_EVENTS = [^[]*\[([^\]]*)\]/, /'pointer(\w+)'/g),
  ],
  'entry points': [
    namesIn('src/app/main.cpp', /(.*)/s, /^FOGLAB_EXPORT [^(]*?(\w+)\(/gm).sort(),
    namesIn('web/page/types.d.ts', /type EntryPoint =([^;]*);/, /'(\w+)'/g).sort(),
  ],
};

for (const [what, [cpp, script]] of Object.entries(LISTS)) {
  if (cpp.length > 0 && String(cpp) === String(script)) continue;
  console.error(`The ${what} differ.\n  C++:        ${cpp}\n  JavaScript: ${script}`);
  process.exitCode = 1;
}
