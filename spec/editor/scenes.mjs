// What a user does in the editor. `node scenes.mjs NAME` plays one scene in the working folder.
import assert from "node:assert/strict";
import { closeBrowser, errors } from "./browser.mjs";
import * as keeping from "./keeping.mjs";
import * as painting from "./painting.mjs";
import * as panels from "./panels.mjs";
import * as visiting from "./visiting.mjs";

try {
  await { ...painting, ...keeping, ...panels, ...visiting }[process.argv[2]]();
} finally {
  for (const error of errors) console.error(error);
}
assert.equal(errors.length, 0);
await closeBrowser();
process.exit(0);
