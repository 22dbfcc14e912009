// The entry point of level-reader.js.
import { serveJob } from '../files/serve-job.js';
import { readLevel } from './read-level.js';

serveJob(async (files, { report, signal }) => {
  try {
    for await (const part of readLevel(files)) {
      if ('level' in part || 'cause' in part) return part;
      await report(part);
      signal?.throwIfAborted();
    }
    return { cause: 'the level reader ended early.' };
  } catch (error) {
    return { cause: `reading failed (${error}).` };
  }
});
