// The way to `fmap edit`. The static site puts ../site/transport.js in this file's place.

const STOPPED = "The fmap server has stopped. Run `fmap edit` again and open its URL: your work will be there.";

/**
 * Each way, a message is the length of its JSON, the JSON, and then any bytes.
 * @param {string} name @param {object} question @param {BlobPart} bytes @returns {Promise<any>}
 */
export async function send(name, question, bytes) {
  const text = new TextEncoder().encode(JSON.stringify(question));
  const length = new DataView(new ArrayBuffer(4));
  length.setUint32(0, text.length, true);
  try {
    const response = await fetch(name, { method: "POST", body: new Blob([length, text, bytes]) });
    if (!response.ok) return { error: await response.text(), isStopped: response.status === 403 };
    const data = await response.arrayBuffer();
    const end = 4 + new DataView(data).getUint32(0, true);
    return { ...JSON.parse(new TextDecoder().decode(data.slice(4, end))), bytes: data.slice(end) };
  } catch {
    return { error: STOPPED, isStopped: true };
  }
}
