// The site's way to the engine, which runs in Workers: for the site what routes.lua is for the server.
import { STARTS } from "../page/state/starts.js";
import { arrive } from "./arrival.js";
import { bring, whyUnkept } from "./brought.js";
import { Lane } from "./lane.js";
import * as storage from "./storage.js";

const ASIDE = ["open", "code", "solver", "thumbnail", "export"]; // they would make the main Worker forget its map

export const [main, aside] = [new Lane(300), new Lane(15)];

/** @type {Record<string, (question: any, bytes: BlobPart) => Promise<object>>} */
const OWN = {
  async start({ tab }) {
    const { scripts, styles, formats, papers, error } = await main.ask("catalogue", {});
    if (error) return { error };
    const pictures = STARTS.map((_, index) => String(new URL(`../../gallery/${index}.jpg`, import.meta.url)));
    const catalogue = { scripts, styles, formats, papers, pictures, first: STARTS[0].doc };
    return { ...catalogue, ...(await arrive(tab, catalogue, (name, question) => main.ask(name, question))) };
  },
  // A map that was only looked at is no work, and must not come back in place of what is.
  async keep({ tab, draft, isTouched }) {
    if (!isTouched) return {};
    const why = (await storage.put({ [`draft ${tab}`]: draft, newest: tab })) ?? whyUnkept(draft);
    return { error: why && `${why}.` };
  },
  drafts: async () => ({ drafts: [] }), // the gallery has them
  bring,
  save: (question) => main.ask("save", { ...question, isDownload: true }),
  changes: () => new Promise(() => {}),
};

/** @type {typeof import("../page/transport.js").send} */
export function send(name, question, bytes) {
  if (name === "map") {
    main.cancel("detail");
    aside.cancel("thumbnail");
  }
  if (OWN[name]) return OWN[name](question, bytes);
  return (ASIDE.includes(name) ? aside : main).ask(name, question);
}
