// The entry point of decoder.js.
import { serveJob } from '../files/serve-job.js';
import { decode } from './image-decoder.js';

/** @param {string} base64 The module. */
export const serveDecoder = (base64) =>
  serveJob((file, { report, signal }) =>
    decode(base64, file, { onProgress: (progress) => report({ progress }), signal }).catch(
      (error) => ({ cause: `decoding failed (${error}).` }),
    ),
  );
