import { createHash } from 'node:crypto';

/** Names the code that drew a row of recorded pixels. Lines of comment draw nothing. */
export function digestOf(code) {
  const statements = code.replace(/^\s*(# |\/\/ ).*\n/gm, '');
  return createHash('sha256').update(statements).digest('hex').slice(0, 12);
}
