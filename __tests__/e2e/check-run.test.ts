import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { action } from '../support/drive.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

const TOKEN = 'ghs_ThisIsOnlyATestToken0123456789';

/** Runs 120 failing tests in 2 cells against an API on loopback that answers every request with `status`. */
async function runAgainst(status, node) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(await json(request));
    response
      .writeHead(status, { 'content-type': 'application/json' })
      .end('{"id": 1, "message": "Resource not accessible by integration"}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const tests = Array.from(
    { length: 120 },
    (_, n) => `add_test(NAME case${n} COMMAND sh -c "cat $ENV{HOME}/token; exit 1")`,
  );
  const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', tests.join('\n')), '../token': TOKEN });
  const env = {
    GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    GITHUB_REPOSITORY: 'someone/project',
    GITHUB_SHA: 'abc123',
  };
  const run = await action(box, { 'build-types': 'Debug, Release', token: TOKEN }, { env, node }).finally(() =>
    server.close(),
  );
  return { ...run, bodies };
}

test.each(['node20', 'node24'])('every annotation arrives once, in a check run, on %s', async (node) => {
  const { bodies, errors, code } = await runAgainst(200, node);
  const lines = bodies.flatMap(({ output }) => output?.annotations ?? []).map(({ start_line }) => start_line);
  expect(lines.sort((a, b) => a - b)).toEqual(Array.from({ length: 120 }, (_, n) => n + 4));
  expect([code, errors]).toEqual([1, []]);
  expect(JSON.stringify(bodies)).not.toContain(TOKEN);
});

test('after a 403 the log has ten, and the summary links to all', async () => {
  const { errors, summary, outputs } = await runAgainst(403);
  expect([errors.length, outputs.conclusion]).toEqual([10, 'failure']);
  expect(new Set(summary.match(/blob\/abc123\/CMakeLists\.txt#L\d+/g)).size).toBe(120);
});
