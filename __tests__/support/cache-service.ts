import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** The first version of GitHub's cache protocol, on loopback. `refuse` picks requests to answer with an error. */
export async function withCacheService(work) {
  const service = { entries: [], refuse: (_request) => false };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, base);
    const body = await buffer(request);
    const reply = (status, json) => response.writeHead(status).end(JSON.stringify(json));
    const entry = service.entries[url.pathname.split('/').at(-1) - 1];
    if (service.refuse(request)) return reply(400, { message: 'out of order' });
    if (url.pathname.startsWith('/archive/')) return response.end(entry.archive);
    if (request.method === 'GET') {
      const matches = (key) =>
        service.entries.findLast(
          (e) => e.done && e.key.startsWith(key) && e.version === url.searchParams.get('version'),
        );
      const found = url.searchParams.get('keys')?.split(',').map(matches).find(Boolean);
      return found
        ? reply(200, { cacheKey: found.key, archiveLocation: `${base}archive/${service.entries.indexOf(found) + 1}` })
        : reply(204);
    }
    if (!entry) return reply(201, { cacheId: service.entries.push(JSON.parse(body)) });
    Object.assign(entry, request.method === 'PATCH' ? { archive: body } : { done: true });
    return reply(204);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const base = `http://127.0.0.1:${server.address().port}/`;
  try {
    await work(service, { ACTIONS_CACHE_URL: base, ACTIONS_RUNTIME_TOKEN: 'runtime-token-for-tests' });
  } finally {
    server.close();
  }
}
