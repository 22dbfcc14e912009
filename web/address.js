// Keeps the address bar and the settings in step.

export const addressText = () => location.search + location.hash;

/** The page's address with this link text, and without its query. @param {string} link */
export const addressOf = (link) => `${location.href.replace(/[?#].*/s, '')}#${link}`;

/** @param {string} link */
export function writeAddress(link) {
  try {
    history.replaceState(history.state, '', addressOf(link));
  } catch {
    // A sandboxed frame may not. Copy link still works there.
  }
}
