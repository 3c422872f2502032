import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { diagnoseTest } from '../../src/diagnose/test.ts';
import { Workspace } from '../../src/system/workspace.ts';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const NORMAL = { buildFailureCheck: 'normal', sanitized: false };

export function sample(name) {
  return readFileSync(join(repository, '__tests__/fixtures/samples', `${name}.txt`), 'utf8').split('\n');
}

export function at({ location }) {
  return location && `${location.file}:${location.line}`;
}

/** A project in memory. Files under build/, and those given by absolute path, exist but are not its own. */
export function memoryProject(contents, targets = [], root = '/home/me/project') {
  const absolute = (name) => (/^(?:\/|C:)/.test(name) ? name : `${root}/${name}`);
  const files = new Map(Object.entries(contents).map(([name, text]) => [absolute(name), text]));
  const isOwn = (path) => files.has(path) && path.startsWith(`${root}/`) && !path.startsWith(`${root}/build/`);
  return {
    workspace: root,
    sourceDir: root,
    buildDir: `${root}/build`,
    targets: targets.map(({ name, sources = [], ...rest }) => ({
      name,
      type: 'EXECUTABLE',
      sourceDir: root,
      buildDir: `${root}/build`,
      sources: sources.map(absolute),
      artifacts: [`${root}/build/${name}`],
      dependencies: [],
      backtrace: [{ file: `${root}/CMakeLists.txt`, line: 2 }],
      ...rest,
    })),
    files: () => [...files.keys()].filter(isOwn),
    realPath: (path) => (files.has(path) ? path : undefined),
    ownFile: (path) => (isOwn(path) ? path.slice(root.length + 1) : undefined),
    read: (path) => files.get(path),
  };
}

/** Diagnoses a test that runs the target `app` and was added at CMakeLists.txt:9. */
export function diagnose(project, lines, { kind = 'failed', detail = '', options = {}, ...definition } = {}) {
  return diagnoseTest(
    {
      name: 'a test',
      command: [`${project.buildDir}/app`],
      properties: {},
      backtrace: [{ file: `${project.sourceDir}/CMakeLists.txt`, line: 9, command: 'add_test' }],
      ...definition,
    },
    { outcome: { kind, detail, seconds: 2 }, lines },
    project,
    { ...NORMAL, ...options },
  );
}

const folders = [];

export function scratch(contents = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'diagnose ')));
  folders.push(root);
  for (const [name, text] of Object.entries(contents)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

export function removeScratch() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Runs a command with its two streams in one, as ctest and the build step do. */
export function run(command, cwd) {
  const { status, stdout } = spawnSync('sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], { cwd, encoding: 'utf8' });
  return { status, lines: stdout.split('\n') };
}

function targetsOf(sourceDir, buildDir) {
  const reply = join(buildDir, '.cmake/api/v1/reply');
  const json = (name) => JSON.parse(readFileSync(join(reply, name), 'utf8'));
  const model = existsSync(reply) && readdirSync(reply).find((name) => name.startsWith('codemodel'));
  return (model ? json(model).configurations[0].targets : []).map(({ jsonFile }) => {
    const { name, type, paths, sources = [], artifacts = [], dependencies = [] } = json(jsonFile);
    return {
      name,
      type,
      sourceDir: resolve(sourceDir, paths.source),
      buildDir: resolve(buildDir, paths.build),
      sources: sources.map(({ path }) => resolve(sourceDir, path)),
      artifacts: artifacts.map(({ path }) => resolve(buildDir, path)),
      dependencies: dependencies.map(({ id }) => id.split('::')[0]),
      backtrace: [],
    };
  });
}

/** Configures a real project for Debug. */
export function configure(sourceDir, generator, compiler, { cmake = 'cmake', flags = [] } = {}) {
  const buildDir = scratch({ '.cmake/api/v1/query/codemodel-v2': '' });
  const drivers = [`CC=${compiler}`, `CXX=${compiler === 'gcc' ? 'g++' : 'clang++'}`];
  const settings = ['-DCMAKE_BUILD_TYPE=Debug', `-DCMAKE_MODULE_PATH=${repository}cmake`, ...flags];
  const result = run(['env', ...drivers, cmake, '-S', sourceDir, '-B', buildDir, '-G', generator, ...settings]);
  const workspace = new Workspace(sourceDir, sourceDir);
  const project = {
    workspace: sourceDir,
    sourceDir,
    buildDir,
    targets: targetsOf(sourceDir, buildDir),
    files: () => workspace.files(),
    ownFile: (path) => workspace.ownFile(path),
    realPath: (path) => (existsSync(path) ? realpathSync(path) : undefined),
    read: (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
  };
  return { ...result, project };
}

/** Runs each of a project's tests as ctest would, and diagnoses it. */
export function diagnoseAll(project, ctest = 'ctest') {
  const listing = run([ctest, '-C', 'Debug', '--show-only=json-v1'], project.buildDir);
  const { tests } = JSON.parse(listing.lines.join('\n'));
  const diagnoses = tests.map(({ name, command, properties: listed }) => {
    const properties = Object.fromEntries(listed.map((property) => [property.name, property.value]));
    const { status, lines } = run(command, properties.WORKING_DIRECTORY);
    const kind = (status === 0) === !properties.WILL_FAIL ? 'passed' : 'failed';
    return [name, { ctest: kind, ...diagnose(project, lines, { kind, name, command, properties, backtrace: [] }) }];
  });
  return Object.fromEntries(diagnoses);
}
