// JSON in which each part is written once, since the steps of a timeline share nearly everything.

/** An entry is a list of the places of its items, an object of them, or the JSON of a plain value or an edit. @param {unknown} whole */
export function pack(whole) {
  /** @type {Map<string, number>} */ const entries = new Map();
  /** @type {Map<unknown, number>} */ const seen = new Map();

  /** @param {any} value @returns {unknown} */
  function entryFor(value) {
    if (typeof value !== "object" || value.points) return JSON.stringify(value);
    if (Array.isArray(value)) return value.map(placeOf);
    const pairs = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(pairs.map(([key, item]) => [key, placeOf(item)]));
  }

  /** @param {unknown} value */
  function placeOf(value) {
    if (!seen.has(value)) {
      const entry = JSON.stringify(entryFor(value));
      if (!entries.has(entry)) entries.set(entry, entries.size);
      seen.set(value, Number(entries.get(entry)));
    }
    return seen.get(value);
  }

  placeOf(whole);
  return `[${[...entries.keys()]}]`;
}

/** @param {string} text @returns {any} */
export function unpack(text) {
  /** @type {unknown[]} */
  const values = [];
  for (const entry of JSON.parse(text)) {
    if (typeof entry === "string") values.push(JSON.parse(entry));
    else if (Array.isArray(entry)) values.push(entry.map((place) => values[place]));
    else values.push(Object.fromEntries(Object.entries(entry).map(([key, place]) => [key, values[place]])));
  }
  return values.at(-1);
}
