// Keeps the whole site for when there is no connection.

const BUILD = { folder: "", files: [""] }; // packaging/web.mjs fills it in

/** @type {any} TypeScript cannot have both a window's names and a service worker's */
const worker = self;
const { folder, files } = BUILD;

const PATIENCE = 3000; // with a connection that neither answers nor fails
const { scope } = worker.registration;
const [PAGE, FAMILY] = [`${scope}index.html`, `fmap ${scope} `];
const CACHE = FAMILY + folder;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(files.map((file) => `${folder}/${file}`));
  await cache.add(new Request(PAGE, { cache: "no-cache" }));
  // Another tab may still run the last build, and would lose its files.
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter((/** @type {{url: string}} */ { url }) => url.startsWith(scope)).length < 2)
    await worker.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

/** A host may redirect index.html, and a page cannot be answered with such a response. @param {Response} response */
const direct = (response) => new Response(response.body, response);

/** The page names the build, so it alone is asked of the host first. @param {string} url */
async function page(url) {
  const kept = await caches.match(PAGE, { cacheName: CACHE });
  const fetched = fetch(url, { cache: "no-cache" });
  if (!kept) return direct(await fetched);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([fetched.catch(() => undefined), late]);
  return direct(response?.ok ? response : kept);
}

/** @param {Request} request */
const file = async (request) => (await caches.match(request.url, { cacheName: CACHE })) ?? fetch(request);

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onfetch = (/** @type {{request: Request, respondWith: (response: Promise<Response>) => void}} */ event) => {
  const url = event.request.url.replace(/[?#].*/, "");
  if (url === scope || url === PAGE) event.respondWith(page(url));
  else if (url.startsWith(`${scope}${folder}/`)) event.respondWith(file(event.request));
};
