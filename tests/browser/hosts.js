// The ways in which other people's servers and pages carry the site.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { openLab, ROOT, SITE } from './lab.js';

// The policy that the docs recommend is the one under test.
export const [, POLICY] = readFileSync(`${ROOT}docs/hosting.md`, 'utf8').match(
  /^Content-Security-Policy: (.*)$/m,
);

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/**
 * Serves the site until test `t` ends, without knowing the type of a .wasm file.
 * Options: path (of the site's folder), headers, pages (more files, by name).
 */
export async function hostSite(t, { path = '/', headers = {}, pages = {} } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const name = pathname.slice(path.length) || 'index.html';
    const body = pages[name] ?? (await readFile(`${SITE}/${name}`).catch(() => undefined));
    if (!pathname.startsWith(path) || !body) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'text/plain', ...headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}${path}`;
}

/** Opens a long article whose first element is the lab in an iframe with these attributes. */
export async function openFramed(t, link, attributes, options = {}) {
  const article = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:300vh">
    <iframe src="index.html#${link}" frameborder="0" ${attributes}></iframe>`;
  const url = `${await hostSite(t, { pages: { 'article.html': article } })}article.html`;
  const lab = await openLab(t, '', { width: 400, height: 300, ...options, url, ready: false });
  const frame = await (await lab.page.$('iframe')).contentFrame();
  await frame.evaluate(() => foglab.ready);
  return { lab, frame };
}
