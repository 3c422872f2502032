import { withCacheService } from '../support/cache-service.ts';
import { action, start, startAction, statuses, withCMake } from '../support/drive.ts';
import { Host } from '../support/hosts.ts';
import { cmakeLists, Sandbox, until } from '../support/sandbox.ts';

const STORE = '../temp/cmake-matrix/cmake-matrix-v1/downloads-v1';
const TWO_CELLS = { generators: 'Ninja, Unix Makefiles' };
const project = (body) => ({
  'CMakeLists.txt': cmakeLists(
    'NONE',
    `include(FetchContent)\ninclude(ExternalProject)\n${body}\nadd_test(NAME t COMMAND true)`,
  ),
});
const fetched = (name, details) => `FetchContent_Declare(${name} ${details})\nFetchContent_MakeAvailable(${name})\n`;
const external = (name, details) =>
  `ExternalProject_Add(${name} ${details} SOURCE_DIR _deps/${name}-src CONFIGURE_COMMAND "" BUILD_COMMAND "" INSTALL_COMMAND "")\n`;
const errorsOf = ({ results }) => results.cells.flatMap(({ errors }) => errors.map(({ output }) => output));
const transfers = (host) => host.take().filter((event) => !event.startsWith('ask'));
const valuesIn = (box, name) => box.sh(`cat build/matrix/*/_deps/${name}-src/value`);

/** Returns the archive's hash. */
function archive(host, name, value) {
  host.write({ 'content/value': value });
  return host.sh(`tar cf ${name} content; sha256sum ${name}`).slice(0, 64);
}

/** All that a project could ask of its dependencies' folders. */
const describeSources = (box, tree) =>
  box.sh(`cd ${tree}/_deps
find *-src -name .git -prune -o -type f -print | sort | xargs sha1sum
for git in $(find *-src -name .git | sort); do (cd $(dirname $git)
  git config --local -l; git remote -v; git for-each-ref; git log --all --format=%H; git status -sb; git describe --always --tags
  git reflog --format=%gs; cat "$(git rev-parse --git-dir)"/{HEAD,shallow,FETCH_HEAD} 2>/dev/null || true
); done`);

test.each([
  ['the oldest CMake', 'oldest', ''],
  ['the newest CMake, without sub-builds', 'newest', 'cmake_policy(SET CMP0168 NEW)\n'],
])('cells get what plain CMake gets, from one download, with %s', async (_name, which, policy) => {
  const host = await Host.start();
  host.login = 'someone:s3cret-word';
  const url = host.url.replace('//', `//${host.login}@`);
  host.push('inner.git', { value: 'inner' });
  const submodule = 'git -c protocol.file.allow=always submodule add -q ../inner.git inner';
  const commit = host.push('pinned.git', { value: 'pinned' }, submodule);
  host.push('pinned.git', { value: 'later' }, 'git tag -am old old');
  for (const value of ['1', '2']) host.push('branch.git', { value });
  const hash = archive(host, 'hashed.tar', 'hashed');
  archive(host, 'plain.tar', 'plain');
  const patch = 'PATCH_COMMAND sh -c "echo patched >>value"';
  const box = new Sandbox(
    project(
      `enable_language(C)\n${policy}` +
        fetched('pinned', `GIT_REPOSITORY ${url}/pinned.git GIT_TAG ${commit} ${patch}`) +
        fetched('hashed', `URL ${url}/hashed.tar URL_HASH SHA256=${hash} ${patch}`) +
        fetched('branch', `GIT_REPOSITORY ${url}/branch.git GIT_TAG main GIT_SHALLOW ON`) +
        external('plain', `URL ${url}/plain.tar`),
    ),
    'a work',
  );
  const options = withCMake(box, which);
  const plain = ['sh', '-c', 'cmake -GNinja -B ../plain && cmake --build ../plain'];
  expect(await start(plain, box.root, { ...box.env, ...options.env }).ended).toMatchObject({ code: 0 });
  host.take();

  const cold = await action(box, TWO_CELLS, options);
  expect(errorsOf(cold)).toEqual([]);
  expect(host.take()).toEqual([
    ...['ask branch.git', 'ask inner.git', 'ask pinned.git', 'clone branch.git', 'clone inner.git', 'clone pinned.git'],
    ...['get hashed.tar', 'get plain.tar'],
  ]);
  expect(cold.summary).toContain('**Dependencies**: 4 downloaded, 4 reused');
  for (const { logs } of cold.results.cells)
    expect(describeSources(box, logs.replace('logs', 'build/matrix'))).toBe(describeSources(box, '../plain'));

  const warm = await action(box, {}, options);
  expect([errorsOf(warm), host.take()]).toEqual([[], ['ask branch.git', 'get plain.tar']]);
  expect(warm.cell.cache).toMatchObject({ checks: { outcome: 'reused' }, downloads: { reused: 3, downloaded: 1 } });
  expect(box.sh('grep -rl s3cret-word ../temp/cmake-matrix || true')).toBe('');
});

test('what is pinned needs no host, also in an inner build, a consumer and the script that gets CPM', async () => {
  const host = await Host.start();
  const commit = host.push('lib.git', { value: 'lib' });
  host.write({ 'CPM.cmake': 'set(HAS_CPM ON)\n' });
  const lib = fetched('lib', `GIT_REPOSITORY ${host.url}/lib.git GIT_TAG ${commit.slice(0, 10)}`);
  const box = new Sandbox({
    ...project(`set(CPM_DOWNLOAD_VERSION 0.40.2)
set(CPM_HASH_SUM ${host.sh('sha256sum CPM.cmake').slice(0, 64)})
set(CPM_DOWNLOAD_LOCATION "\${CMAKE_BINARY_DIR}/cmake/CPM_\${CPM_DOWNLOAD_VERSION}.cmake")
file(DOWNLOAD ${host.url}/CPM.cmake \${CPM_DOWNLOAD_LOCATION} EXPECTED_HASH SHA256=\${CPM_HASH_SUM})
include(\${CPM_DOWNLOAD_LOCATION})
ExternalProject_Add(inner SOURCE_DIR \${CMAKE_SOURCE_DIR}/inner INSTALL_COMMAND "")
install(FILES CMakeLists.txt DESTINATION share)`),
    'inner/CMakeLists.txt': project(lib)['CMakeLists.txt'],
  });
  const inputs = { cache: false, 'reuse-checks': false, consumers: 'inner', 'cache-dir': '../100% cache' };
  expect([errorsOf(await action(box, inputs)), transfers(host)]).toEqual([[], ['clone lib.git', 'get CPM.cmake']]);
  host.isDown = true;
  const offline = await action(box, inputs);
  expect([errorsOf(offline), offline.cell.cache.downloads]).toEqual([[], { reused: 2, downloaded: 0 }]);
  expect((await action(box, { ...inputs, 'reuse-downloads': false })).code).toBe(1);
});

test('a tag and a branch are never stale', async () => {
  const host = await Host.start();
  host.push('lib.git', { value: '1' });
  host.sh('git -C lib.git tag v1');
  const from = `GIT_REPOSITORY ${host.url}/lib.git GIT_TAG`;
  const box = new Sandbox(project(fetched('tag', `${from} v1 GIT_SHALLOW ON`) + external('branch', `${from} main`)));
  const run = () => action(box, { 'reuse-checks': false });
  await run();
  host.push('lib.git', { value: '2' });
  host.sh('git -C lib.git tag -f v1');
  expect([errorsOf(await run()), valuesIn(box, 'tag'), valuesIn(box, 'branch')]).toEqual([[], '2', '2']);
  host.take();
  expect([errorsOf(await run()), host.take()]).toEqual([[], ['ask lib.git', 'ask lib.git']]);
  host.isDown = true;
  expect(errorsOf(await run())).toEqual([expect.stringContaining('Failed to clone repository')]);
});

test('a damaged store is made anew, and a hash holds for one address', async () => {
  const host = await Host.start();
  const commit = host.push('lib.git', { value: 'lib' });
  const hash = archive(host, '1.tar', '1');
  archive(host, '2.tar', '2');
  const withArchive = (name) =>
    project(
      external('lib', `GIT_REPOSITORY ${host.url}/lib.git GIT_TAG ${commit}`) +
        external('packed', `URL ${host.url}/${name} URL_HASH SHA256=${hash}`),
    );
  const box = new Sandbox(withArchive('1.tar'));
  const run = async () => [errorsOf(await action(box, { 'reuse-checks': false })), transfers(host)];
  await run();
  box.sh(`cd ${STORE}; for f in */file $(find */0/objects -type f); do rm -f $f; echo damaged >$f; done`);
  expect(await run()).toEqual([[], ['clone lib.git', 'get 1.tar']]);
  box.sh(`cd ${STORE}; truncate -s0 */0/packed-refs; for f in */file; do mv \${f%/*} \${f%/*}.draft; done`);
  expect(await run()).toEqual([[], ['clone lib.git', 'get 1.tar']]);
  expect([await run(), valuesIn(box, 'lib'), valuesIn(box, 'packed')]).toEqual([[[], []], 'lib', '1']);
  box.write(withArchive('2.tar'));
  expect((await run())[0]).toEqual([expect.stringContaining('Each download failed')]);
});

test('a run that waits for a download takes it over when the other is cancelled', async () => {
  const host = await Host.start();
  const files = project(external('packed', `URL ${host.url}/a.tar URL_HASH SHA256=${archive(host, 'a.tar', 'a')}`));
  const [first, second] = [new Sandbox(files), new Sandbox(files)];
  const inputs = { 'cache-dir': first.path('../cache'), 'reuse-checks': false };
  const { answer } = host;
  let isAsked = false;
  host.answer = () => {
    [isAsked, host.answer] = [true, answer];
  };
  const cancelled = startAction(first, inputs);
  await until(() => isAsked);
  const waiting = startAction(second, inputs);
  await until(() => second.sh('find . -name "*-mkdir"') !== '');
  cancelled.child.kill('SIGINT');
  expect((await cancelled.done).cell.status).toBe('cancelled');
  expect([errorsOf(await waiting.done), valuesIn(second, 'packed'), host.take()]).toEqual([[], 'a', ['get a.tar']]);
});

test('the Actions cache is saved when only downloads changed', () =>
  withCacheService(async (_service, env) => {
    const host = await Host.start();
    const box = new Sandbox();
    const onNewRunner = async (name) => {
      box.write(project(external('lib', `GIT_REPOSITORY ${host.url}/lib.git GIT_TAG ${name}`)));
      box.sh('rm -rf ../temp build');
      return (await action(box, { 'reuse-checks': false }, { env })).results.cacheNotes[1];
    };
    const commit = host.push('lib.git', { value: '1' });
    expect(await onNewRunner(commit)).toMatch(/^Saved/);
    host.isDown = true;
    expect([await onNewRunner(commit), valuesIn(box, 'lib')]).toEqual(['Not saved: nothing changed.', '1']);
  }));

test("the project's own folder for dependencies is left to it, and named when generators clash there", async () => {
  const host = await Host.start();
  const commit = host.push('lib.git', { value: 'lib' });
  const box = new Sandbox(project(fetched('lib', `GIT_REPOSITORY ${host.url}/lib.git GIT_TAG ${commit}`)));
  const run = await action(box, { ...TWO_CELLS, 'configure-args': `-DFETCHCONTENT_BASE_DIR=${box.path('../deps')}` });
  expect(Object.values(statuses(run.results)).sort()).toEqual(['failed', 'passed']);
  expect(run.errors[0].message).toContain('FETCHCONTENT_BASE_DIR is shared with a build that has another generator');
  expect(box.sh('grep -rl CMakeFiles/cmake-matrix ../deps || true')).toBe('');

  const alike = await action(box, {
    'build-types': 'Debug, Release',
    'configure-args': `-DFETCHCONTENT_BASE_DIR=${box.path('../other')}`,
  });
  expect(alike.summary).toContain("overwrite each other's builds of dependencies");
  const inSources = await action(box, {
    ...TWO_CELLS,
    'configure-args': `-DFETCHCONTENT_BASE_DIR=${box.path('deps')}`,
  });
  expect(errorsOf(inSources)).toEqual([]);
});
