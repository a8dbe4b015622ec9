// What a tab remembers over a reload. The browser may refuse, and then it is forgotten.

/** Two editors may share a host. @param {string} name */
const keyFor = (name) => `fmap ${name} ${new URL(".", location.href).pathname}`;

/** @param {string} name */
export function recall(name) {
  try {
    return sessionStorage.getItem(keyFor(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} name @param {string} text */
export function note(name, text) {
  try {
    sessionStorage.removeItem(keyFor(name));
    sessionStorage.setItem(keyFor(name), text);
  } catch {
    // The engine's own draft remains.
  }
}
