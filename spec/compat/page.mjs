// Prints what today's page makes of a link or of a server's draft, without a browser.
//   node page.mjs link ADDRESS
//   node page.mjs draft SERVER_URL
import { webcrypto } from "node:crypto";

const [subject, address] = process.argv.slice(2);
const { fetch } = globalThis;
globalThis.crypto ??= webcrypto;
globalThis.navigator ??= {};
globalThis.addEventListener = () => {};
globalThis.location = new URL(address, "http://127.0.0.1/");
globalThis.fetch = (name, options) => fetch(new URL(name, location), options);

const READERS = {
  async link() {
    const { readLink } = await import("../../engine/editor/site/link.js");
    return readLink(location);
  },
  async draft() {
    const { resume } = await import("../../engine/editor/page/state/draft.js");
    const { timeline } = await import("../../engine/editor/page/state/timeline.js");
    await resume();
    return { at: timeline.at, docs: timeline.steps.map(({ doc }) => doc) };
  },
};

// The page would go on listening for other tabs.
process.stdout.write(JSON.stringify(await READERS[subject]()), () => process.exit());
