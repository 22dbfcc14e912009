// Every link key with its named values, from the page that the settings table writes.
import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/settings.md', import.meta.url), 'utf8');

/** {key: values}. A number or a colour has none. */
export const CHOICES = Object.fromEntries(
  Array.from(
    page.matchAll(/^\| `([a-z-]+)` \| [^|\n]+ \| ([^|\n]+) \| [^|\n]+ \| /gm),
    ([, key, takes]) => [key, /\ba /.test(takes) ? [] : takes.split(/, | or /)],
  ),
);
