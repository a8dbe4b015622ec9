// The plainest static host, on the loopback address: it sets no header but a type, and packs nothing.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, normalize } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

// It has the site under any path that ends in "site/". `change` may alter a file, and `served` lists each request.
export async function startHost() {
  const host = { served: [], change: (path, bytes) => bytes, rename: (path) => path };
  const server = createServer((request, response) => {
    const whole = normalize(decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname));
    try {
      const path = whole.match(/^\/.*?site\/(.*)/)[1] || "index.html";
      const bytes = Buffer.from(host.change(path, readFileSync(`${process.env.FMAP_SITE}/${host.rename(path)}`)));
      host.served.push({ path, bytes });
      response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" }).end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.origin = `http://127.0.0.1:${server.address().port}`;
  host.url = `${host.origin}/some%20maps/site/`;
  host.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}
