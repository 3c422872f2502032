import { withCacheService } from '../support/cache-service.ts';
import { action } from '../support/drive.ts';
import { cmakeLists, oneProgram, Sandbox } from '../support/sandbox.ts';

const FAILING = 'int main(void) { return 1; }\n';
/** It has only a note to save, that it has no checks. */
const NO_CODE = { 'CMakeLists.txt': cmakeLists('NONE', 'add_test(NAME t COMMAND true)') };

/** For tests of the objects, as storing checks costs more than the rest of a run. */
const OBJECTS = { 'reuse-checks': false };

/** A run on a new machine: the same workspace, and nothing else. */
function onNewRunner(box, inputs, env) {
  box.sh('rm -rf ../temp build');
  return action(box, inputs, { env });
}

test.each([1, 2])('is saved although tests fail, restored, and not saved unchanged, by protocol %i', (protocol) =>
  withCacheService(async (service, env) => {
    const box = new Sandbox(oneProgram(FAILING));
    const first = await onNewRunner(box, {}, env);
    expect([first.code, first.warnings, service.holding('objects').length]).toEqual([1, [], 1]);
    expect(service.holding('objects')[0].key).toMatch(/^cmake-matrix-v1-linux-[a-z0-9-]+$/);

    const second = await onNewRunner(box, { 'cache-dir': '../temp/elsewhere' }, env);
    expect(second.cell.cache).toMatchObject({ checks: { outcome: 'reused' }, objects: { hits: 1, misses: 0 } });
    expect(second.results.cacheNotes).toEqual([
      `Restored ${service.holding('objects')[0].key}.`,
      'Not saved: nothing changed.',
    ]);
    expect(service.holding('objects')).toHaveLength(1);
  }, protocol),
);

test('other cells fall back to it, and another cache-key does not', () =>
  withCacheService(async (service, env) => {
    const box = new Sandbox(oneProgram());
    await onNewRunner(box, OBJECTS, env);
    const asked = [];
    // The third key is the one that matches, and its first request meets the rate limit.
    service.limit = (text) => /keys=cmake-matrix-v1/.test(text) && asked.push(text) === 3;
    const wider = await onNewRunner(box, { ...OBJECTS, 'build-types': 'Release, Debug' }, env);
    expect([asked.length, new Set(asked).size, asked[3]]).toEqual([4, 3, asked[2]]);
    expect(wider.results.cells.map(({ cache }) => cache.objects.hits)).toEqual([1, 0]);
    expect(wider.summary).toContain('which other cells saved');
    expect((await onNewRunner(box, { ...OBJECTS, 'cache-key': 'Try, again!' }, env)).cell.cache.objects.hits).toBe(0);
    expect(new Set(service.holding('objects').map(({ key }) => key)).size).toBe(3);
  }));

test.each([
  ['other cells', (type) => [{ 'build-types': type }, {}]],
  ['the same cells and other variables', (type) => [{ 'job-matrix': `{"type": "${type}"}` }, { CFLAGS: `-D${type}` }]],
])("a pull request takes main's entry over that of a sibling job with %s", (_name, jobFor) =>
  withCacheService(async (service, env) => {
    const box = new Sandbox(oneProgram('#ifdef Debug\nint debug;\n#endif\nint main(void) { return 0; }\n'));
    const run = (type) => onNewRunner(box, { ...OBJECTS, ...jobFor(type)[0] }, { ...env, ...jobFor(type)[1] });
    await run('Release');
    service.branch = 'refs/pull/1/merge';
    await run('Debug');
    const { cell, results } = await run('Release');
    expect(service.holding('objects').map(({ branch }) => branch)).toEqual(['main', 'refs/pull/1/merge']);
    expect(results.cacheNotes[0]).toBe(`Restored ${service.holding('objects')[0].key}.`);
    expect(cell.cache.objects).toMatchObject({ hits: 1, misses: 0 });
  }, 2),
);

test('objects that a run did not use are dropped from what it saves', () =>
  withCacheService(async (_service, env) => {
    const box = new Sandbox(oneProgram());
    await onNewRunner(box, OBJECTS, env);
    // ccache takes an age in whole seconds.
    box.sh('sleep 2');
    box.write({ 'app.c': FAILING });
    await onNewRunner(box, OBJECTS, env);
    expect((await onNewRunner(box, OBJECTS, env)).cell.cache.objects.hits).toBe(1);
    box.write(oneProgram());
    expect((await onNewRunner(box, OBJECTS, env)).cell.cache.objects.hits).toBe(0);
  }));

test.each([
  [{ 'cache-save': false }, {}],
  [{}, { ACTIONS_CACHE_MODE: 'read' }],
  [{ cache: false }, {}],
])('is not saved with %j %j', (inputs, more) =>
  withCacheService(async (service, env) => {
    const run = await onNewRunner(new Sandbox(NO_CODE), inputs, { ...env, ...more });
    expect([run.code, run.warnings, service.entries]).toEqual([0, [], []]);
  }),
);

test.each([
  ['is absent', (_service, env) => delete env.ACTIONS_CACHE_URL],
  ['refuses everything', (service) => Object.assign(service, { refuse: () => true })],
  ['refuses the upload', (service) => Object.assign(service, { refuse: ({ method }) => method === 'PATCH' })],
  [
    'serves half an archive',
    async ({ entries }, env, box) => {
      await onNewRunner(box, {}, env);
      entries[0].archive = entries[0].archive.subarray(0, 300);
    },
  ],
])('a service that %s costs one warning', (_name, spoil) =>
  withCacheService(async (service, env) => {
    const box = new Sandbox(NO_CODE);
    await spoil(service, env, box);
    const run = await onNewRunner(box, {}, env);
    expect([run.code, run.errors]).toEqual([0, []]);
    expect(run.warnings).toEqual([expect.objectContaining({ message: expect.stringContaining('Actions cache') })]);
    expect(run.summary).not.toContain('Saved');
  }),
);

test.each([1, 2])('a rate limit does not cost the objects, by protocol %i', (protocol) =>
  withCacheService(async (service, env) => {
    const box = new Sandbox(oneProgram());
    const limitOnce = (request) => {
      let times = 0;
      service.limit = (text) => text.includes('-history-') || (request.test(text) && ++times === 1);
    };
    limitOnce(/caches |CreateCacheEntry/);
    const first = await onNewRunner(box, OBJECTS, env);
    expect([first.warnings, service.holding('objects').length]).toEqual([[], 1]);
    expect(first.summary).toContain('The record of earlier runs is not kept up');
    limitOnce(/keys=|GetCacheEntry/);
    const second = await onNewRunner(box, OBJECTS, env);
    expect([second.warnings, second.cell.cache.objects.hits]).toEqual([[], 1]);
    for (const { log } of [first, second]) expect(log).toContain('trying again');
  }, protocol),
);
