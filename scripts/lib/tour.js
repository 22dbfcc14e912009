// Fails if the tour in docs/architecture.md names a function that its file does not define.
import { existsSync, readFileSync } from 'node:fs';

const MOST_STOPS = 8;
const tour = readFileSync('docs/architecture.md', 'utf8').split(/^## /m)[1];
const stops = tour.match(/^\d+\. .*/gm) ?? [];
const faults =
  stops.length > 0 && stops.length <= MOST_STOPS ? [] : [`it has ${stops.length} stops`];

for (const stop of stops) {
  const [, name, path] = stop.match(/^\d+\. `([\w:]+)` in \[[^\]]*\]\(\.\.\/([^)]+)\)/) ?? [];
  const source = path && existsSync(path) ? readFileSync(path, 'utf8') : '';
  // A definition starts its line with its return type.
  if (!new RegExp(`^\\w[^(\\n]* ${name}\\([^;]*?\\{`, 'm').test(source)) faults.push(stop);
}

for (const fault of faults)
  console.error(`docs/architecture.md: the tour is out of date: ${fault}`);
if (faults.length > 0) process.exitCode = 1;
