// Handing files to the browser.
import { make } from "../dom.js";
import { zipped } from "./zip.js";

const MOST_LOOSE = 4;

/** @param {string} name @param {BlobPart} content */
export function downloadOne(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  return name;
}

/**
 * A download cannot be a folder, so files that are in folders, or many, go in one zip file.
 * @param {import("../engine.js").Parcel} listed @param {ArrayBuffer} bytes @returns {string[]} what was downloaded
 */
export function download(listed, bytes) {
  let start = 0;
  const files = listed.map(({ name, size }) => ({ name, bytes: bytes.slice(start, (start += size)) }));
  if (files.length > MOST_LOOSE || files.some(({ name }) => name.includes("/")))
    return [downloadOne(files[0].name.replace(/\.\w+$/, ".zip"), zipped(files))];
  return files.map((file) => downloadOne(file.name, file.bytes));
}
