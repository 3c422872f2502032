import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Disturbed, SourceTree, Visit } from '../../src/run/schedule/source-tree/turns.ts';
import { Sandbox } from '../support/sandbox.ts';

/** The steps are functions here, so that the order of two cells' writes is fixed. */
async function open(box, options = {}) {
  const said = [];
  const places = { sourceDirs: [box.root], cwd: box.root, buildDir: box.path('build'), cacheDir: box.path('../cache') };
  box.sh('mkdir -p build');
  await sleep(20);
  const tree = await SourceTree.open({ ...places, onRunner: true, cells: 2, ...options }, box.env, {
    info: (text) => said.push(text),
    warn: (text) => said.push(text),
  });
  await sleep(20);
  const cell = (name) => {
    const visit = new Visit(name);
    return Object.assign((phase, work) => tree.turn(visit, phase, async () => work()), { visit });
  };
  return { tree, said, cell };
}

/** Whether the second step starts while the first runs. `work` is done by the first, once that is known. */
async function together([first, phase], [second, otherPhase], work = () => {}) {
  let [started, overlapped] = [false, false];
  const ends = await Promise.allSettled([
    first(phase, async () => {
      await sleep(50);
      overlapped = started;
      work();
    }),
    second(otherPhase, async () => {
      started = true;
      await sleep(100);
    }),
  ]);
  return { overlapped, disturbed: ends.map(({ reason }) => reason instanceof Disturbed) };
}

const project = (files = {}) => new Sandbox({ 'CMakeLists.txt': '', ...files });
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`data/${index}/file`, 'x']));

test('each cell sees its own files, and the user has all of them back at the end', async () => {
  const box = project({ 'config.h': 'original', 'gone.h': 'there', 'bin/mine': 'mine' });
  const written = statSync(box.path('config.h')).mtimeMs;
  const { tree, cell } = await open(box);
  const [a, b] = [cell('a'), cell('b')];
  await a('build', () => box.sh('echo a > config.h; rm gone.h; mkdir -p out/a; touch out/a/x bin/tool; ln -s x link'));
  await b('build', () => {
    expect(box.sh('cat config.h gone.h; ls . bin')).toBe(
      'originalthere.:\nCMakeLists.txt\nbin\nbuild\nconfig.h\ngone.h\n\nbin:\nmine\n',
    );
    expect(statSync(box.path('config.h')).mtimeMs).toBeCloseTo(written, 0);
    box.sh('mkdir -p out/b; touch out/b/x');
  });
  await a('test', () => expect(box.sh('cat config.h; ls out; readlink link; ! ls gone.h')).toBe('a\na\nx\n'));
  await b('test', () => expect(box.sh('ls out')).toBe('b\n'));
  tree.close();
  expect(box.sh('cat config.h bin/mine; ls out bin')).toBe('a\nminebin:\nmine\ntool\n\nout:\na\nb\n');
});

test('cells that overlapped with a write start again, and then take turns at that step', async () => {
  const box = project();
  const { cell, said } = await open(box);
  const write = () => box.write({ 'gen.h': 'same' });
  expect(await together([cell('a'), 'configure'], [cell('b'), 'configure'], write)).toEqual({
    overlapped: true,
    disturbed: [true, true],
  });
  const [a, b] = [cell('a'), cell('b')];
  const afresh = () => {
    expect(existsSync(box.path('gen.h'))).toBe(false);
    write();
  };
  await Promise.all([a('configure', afresh), b('configure', afresh)]);
  expect(await together([a, 'build'], [b, 'build'])).toEqual({ overlapped: true, disturbed: [false, false] });
  expect(said).toEqual(['The configure step writes gen.h outside the build folder, so cells take turns at it.']);

  const c = cell('c');
  await c('configure', () => box.write({ 'gen.h': 'other' }));
  expect(await together([a, 'test'], [c, 'build'])).toEqual({ overlapped: false, disturbed: [false, false] });
});

test.each(['run.log', 'logs/times.txt'])('%s disturbs nobody until it is read', async (name) => {
  const box = project();
  const { cell, said, tree } = await open(box);
  const [a, b] = [cell('a'), cell('b')];
  const log = () => box.write({ [name]: 'text' });
  expect(await together([a, 'test'], [b, 'build'], log)).toEqual({ overlapped: true, disturbed: [false, false] });
  tree.leave(a.visit);
  expect(said).toEqual([]);
  await expect(b('test', () => readFileSync(box.path(name)))).rejects.toThrow(Disturbed);
  expect(a.visit.disturbed).toBe(false);
  await cell('b')('test', () => expect(existsSync(box.path(name))).toBe(false));
});

test('a scratch file that two builds may have shared disturbs both', async () => {
  const box = project({ 'src/main.c': '' });
  const { cell } = await open(box);
  const scratch = () => box.sh('touch src/scratch; rm src/scratch');
  expect((await together([cell('a'), 'build'], [cell('b'), 'build'], scratch)).disturbed).toEqual([true, true]);
});

test("on a developer's machine an edit is left alone, and a file that CMake code writes is not", async () => {
  const box = project({
    'CMakeLists.txt': `set(OUT \${CMAKE_SOURCE_DIR}/config.h)\nconfigure_file(config.h.in \${OUT})
add_custom_command(OUTPUT x.c COMMAND python gen.py DEPENDS gen.py)\nadd_executable(app main.c)`,
    ...Object.fromEntries(['config.h', 'main.c', 'gen.py'].map((name) => [name, 'old'])),
  });
  const { cell, said } = await open(box, { onRunner: false });
  const a = cell('a');
  await a('configure', () => box.write({ 'config.h': 'newer', 'main.c': 'edited' }));
  await a('build', () => box.write({ 'gen.py': 'edited' }));
  await cell('b')('configure', () => expect(box.sh('cat config.h main.c gen.py')).toBe('oldeditededited'));
  expect(said).toContain('main.c changed during the run, so the cells may not all have read the same version.');
});

test('so is a file that a script writes, or that a test redirects to, but not what a test is given', async () => {
  const box = project({
    'CMakeLists.txt': 'add_custom_target(g sh gen.sh)\nadd_test(NAME t COMMAND sh -c "tool input.h > seen.h")',
    'gen.sh': 'cp x $1/table.h',
    ...Object.fromEntries(['table.h', 'input.h', 'seen.h'].map((name) => [name, 'old'])),
  });
  const { cell } = await open(box, { onRunner: false });
  const a = cell('a');
  await a('build', () => box.write({ 'table.h': 'newer' }));
  await a('test', () => box.write({ 'input.h': 'edited', 'seen.h': 'newer' }));
  await cell('b')('configure', () => expect(box.sh('cat table.h input.h seen.h')).toBe('oldeditedold'));
});

test('each cell can check out a submodule, and make its own source folder', async () => {
  const library = project({ 'lib.h': 'library', README: 'unread' });
  library.commit();
  const box = project();
  box.commit();
  const git = 'git -c protocol.file.allow=always submodule -q';
  box.sh(`${git} add ${library.root} lib; ${git} deinit -f lib; rm -rf .git/modules`);
  const { cell } = await open(box, { sourceDirs: [box.root, box.path('made')] });
  const script = `mkdir made; ${git} update --init; cat lib/lib.h; ls lib`;
  for (const name of ['a', 'b']) await cell(name)('setup', () => expect(box.sh(script)).toMatch(/^library.*README/s));
});

test('a file whose existence is asked about is no log', async () => {
  const box = project({ 'CMakeLists.txt': 'if(EXISTS ${CMAKE_SOURCE_DIR}/stamp.txt)\nendif()' });
  const { cell } = await open(box);
  await cell('a')('build', () => box.write({ 'stamp.txt': 'text' }));
  await cell('b')('configure', () => expect(existsSync(box.path('stamp.txt'))).toBe(false));
});

test('the sweep finds a write far down a large tree, and git gives the file back', async () => {
  const box = project({ ...many(1100), 'z/deep/er/config.h': 'committed' });
  box.commit();
  const { cell, tree } = await open(box);
  const [a, b] = [cell('a'), cell('b')];
  await a('build', () => box.write({ 'z/deep/er/config.h': 'a' }));
  await b('build', () => {});
  expect(b.visit.disturbed).toBe(false);
  tree.sweep();
  expect([a.visit.disturbed, b.visit.disturbed]).toEqual([true, true]);
  await cell('b')('build', () => expect(box.read('z/deep/er/config.h')).toBe('committed'));
});

test('a cell is told of a file that could not be brought back, unless it writes that itself', async () => {
  const box = project({ 'table.h': 'x'.repeat(2 << 20) });
  const { cell, tree } = await open(box);
  const [a, b] = [cell('a'), cell('b')];
  await a('build', () => box.write({ 'table.h': 'a' }));
  await b('build', () => {});
  expect([tree.leave(a.visit), tree.leave(b.visit)]).toEqual([[], ['table.h']]);
});

test('the next run sets aside what a build left, unless it has been edited or committed', async () => {
  const box = project();
  box.commit();
  const first = await open(box);
  await first.cell('a')('build', () => box.write({ 'stale.h': '1', 'edited.h': '1', 'added.h': '1' }));
  first.tree.close();
  box.sh('echo 2 >> edited.h; git add added.h');
  const second = await open(box);
  await second.cell('a')('build', () => expect(box.sh('ls *.h')).toBe('added.h\nedited.h\n'));
  second.tree.close();
  expect(box.sh('ls *.h')).toBe('added.h\nedited.h\nstale.h\n');
});

test('the next run puts back what a killed run had set aside', async () => {
  const box = project({ 'notes.h': 'old' });
  const killed = await open(box);
  await killed.cell('a')('test', () => box.write({ 'notes.h': 'newer', 'draft.c': 'precious' }));
  await killed.cell('b')('test', () => expect(box.sh('cat notes.h; ! ls draft.c')).toBe('old'));
  (await open(box)).tree.close();
  expect(box.sh('cat notes.h draft.c')).toBe('newerprecious');
});

test('a file that cannot be set aside fails the cell by name', async () => {
  const box = project();
  const { cell } = await open(box);
  await cell('a')('build', () => box.write({ 'gen.h': '' }));
  rmSync(box.path('build'), { recursive: true });
  box.write({ 'build/.cmake-matrix-set-aside-v1/1': 'in the way' });
  await expect(cell('b')('build', () => {})).rejects.toThrow(/gen\.h.* cannot be set aside/);
  expect(existsSync(box.path('gen.h'))).toBe(true);
});

test('a program that a test reveals makes a cell run again that had ended, as its build may have shared it', async () => {
  const box = project();
  const { tree, cell } = await open(box);
  const [a, b] = [cell('a'), cell('b')];
  for (const each of [a, b]) await each('build', () => box.write({ '../tool': `#!/bin/sh\n${each.visit.cell}` }));
  tree.leave(a.visit);
  const listing = b('test', () => tree.expectPrograms([box.path('../tool')], box.path('build/b')));
  await expect(listing).rejects.toBeInstanceOf(Disturbed);
  expect([a.visit.disturbed, a.visit.ended]).toEqual([true, true]);
});
