import { createServer } from "node:http";
import sirv from "sirv";

/** Serves a folder on loopback, under a sub-path as a static host would. `site.folder` and `site.refuse` may be changed. */
export async function serve(folder = "dist/app", base = "/some/path/") {
  const site = { folder, refuse: () => false };
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base) || site.refuse(request.url)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    sirv(site.folder, { dev: true })(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}${base}`;
  site.stop = () =>
    new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  return site;
}
