import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { TOKEN, withChecksApi } from '../support/checks-api.ts';
import { action } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

/** Runs 120 failing tests in 2 cells. */
function runAgainst(refusal, node) {
  const tests = Array.from(
    { length: 120 },
    (_, n) => `add_test(NAME case${n} COMMAND sh -c "cat $ENV{HOME}/token; exit 1")`,
  );
  const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', tests.join('\n')), '../token': TOKEN });
  return withChecksApi(async (api, env) => {
    api.refuse = () => refusal;
    const inputs = { 'build-types': 'Debug, Release', token: TOKEN };
    return { ...(await action(box, inputs, { env: { ...env, GITHUB_SHA: 'abc123' }, node })), runs: api.runs };
  });
}

test.each(['node20', 'node24'])('every annotation arrives once, in a check run, on %s', async (node) => {
  const { runs, errors, code, log } = await runAgainst(undefined, node);
  const lines = runs.flatMap(({ annotations }) => annotations).map(({ start_line }) => start_line);
  expect(lines.sort((a, b) => a - b)).toEqual(Array.from({ length: 120 }, (_, n) => n + 4));
  expect([code, errors]).toMatchObject([1, [{ title: 'cmake-matrix', at: undefined }]]);
  expect(log.split('::endgroup::').at(-1)).toMatch(
    /^ERROR case0 at CMakeLists.txt:4$.*project\/runs\/1\nFailed.*\n$/ms,
  );
  expect(JSON.stringify(runs) + log).not.toContain(TOKEN);
});

test('after a 403 the log has ten, and the summary links to all', async () => {
  const { errors, summary, outputs } = await runAgainst(403);
  expect([errors.length, outputs.conclusion]).toEqual([10, 'failure']);
  expect(new Set(summary.match(/blob\/abc123\/CMakeLists\.txt#L\d+/g)).size).toBe(120);
});

test.each(['node20', 'node24'])('the API is reached through https_proxy, on %s', async (node) => {
  const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', 'add_test(NAME red COMMAND false)') });
  box.sh(`cd .. && openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert \\
    -subj /CN=api.example.test -addext subjectAltName=DNS:api.example.test`);
  const serve = (handler) => createTlsServer({ key: box.read('../key'), cert: box.read('../cert') }, handler);
  await withChecksApi(async (api, base) => {
    const tunnels = new Set();
    const proxy = createServer().on('connect', ({ url, headers }, client) => {
      tunnels.add(`${url} ${atob(headers['proxy-authorization'].split(' ')[1])}`);
      const server = connect(api.port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const socket of [client, server]) socket.on('error', () => {});
      client.pipe(server).pipe(client);
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const env = {
      ...base,
      ...{ GITHUB_API_URL: 'https://api.example.test', GITHUB_SHA: 'abc123', NODE_EXTRA_CA_CERTS: box.path('../cert') },
      https_proxy: `http://user:p%40ss@127.0.0.1:${proxy.address().port}`,
    };
    await action(box, { token: TOKEN }, { env, node }).finally(() => proxy.close());
    expect([...tunnels]).toEqual(['api.example.test:443 user:p@ss']);
    expect(api.runs).toMatchObject([{ annotations: [{ title: 'red' }] }]);
  }, serve);
});
