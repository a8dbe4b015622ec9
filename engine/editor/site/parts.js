// Fetches and compiles the engine, once for all Workers. Its files are packed, since a host need not compress them.

/** @param {string} name */
async function unpacked(name) {
  const response = await fetch(new URL(`../../packs/${name}`, import.meta.url));
  if (!response.ok || !response.body) throw new Error(`${name}: status ${response.status}`);
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function fetchParts() {
  try {
    const [module, first] = await Promise.all([
      unpacked("engine.bin").then((bytes) => WebAssembly.compile(bytes)),
      unpacked("first.bin"),
    ]);
    return { module, first };
  } catch (problem) {
    const { message } = /** @type {Error} */ (problem);
    if (problem instanceof WebAssembly.CompileError)
      throw new Error(`This browser cannot run fmap’s engine: use a newer one. (${message})`);
    throw new Error(`fmap’s engine could not be fetched. Check the connection, and reload the page. (${message})`);
  }
}

export const parts = fetchParts();
parts.catch(() => {}); // each request that waits for them tells of it
