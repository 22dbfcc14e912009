// Keeps the address bar and the settings in step.

/** The link text in an address. @param {string} address */
export function linkIn(address) {
  const { search, hash } = new URL(address);
  return search + hash;
}

/** The page's address with this link text, and without its query. @param {string} link */
export const addressOf = (link) => `${location.href.replace(/[?#].*/s, '')}#${link}`;

let known = location.href;
addEventListener('hashchange', () => {
  known = location.href;
});

/** @param {string} link @param {string} state The browser keeps it over a reload. */
export function writeAddress(link, state) {
  try {
    // An address that we have not seen is the visitor's, and its hashchange is on the way.
    if (location.href === known) history.replaceState(state, '', addressOf(link));
  } catch {
    // A sandboxed frame may not. Copy link still works there.
  }
  known = location.href;
}
