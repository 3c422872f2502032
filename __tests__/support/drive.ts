import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandsIn } from '../publish/runner.ts';
import { COMPILE_CACHE, DEFAULTS, giveHeadStart } from './head-start.ts';
import { cmakePrograms, ROOT, tool } from './sandbox.ts';

const manifest = globalThis.ACTION_MANIFEST;
let steps = 0;

export function start(command, cwd, env) {
  const child = spawn(command[0], command.slice(1), { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  return { child, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) };
}

export function reportAt(path) {
  const results = path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  const cell = results?.cells[0];
  return { results, cell, tests: Object.fromEntries(cell?.tests.map((test) => [test.name, test]) ?? []) };
}

/** Starts the action as the runner does: inputs and their defaults as variables, outputs and summary as files. */
export function startAction(box, inputs = {}, { env = {}, node = 'node24', wrapper = [] } = {}) {
  const temp = join(box.home, 'temp');
  const [outputFile, summaryFile] = ['output', 'summary'].map((name) => join(temp, `${name}-${++steps}`));
  mkdirSync(temp, { recursive: true });
  for (const file of [outputFile, summaryFile]) writeFileSync(file, '');
  giveHeadStart(join(temp, 'cmake-matrix'), env);
  for (const name of Object.keys(inputs)) expect(manifest.inputs).toHaveProperty([name]);
  const given = { token: '', 'job-matrix': 'null', 'in-container': '', ...DEFAULTS.inputs };
  const variables = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? given[name] ?? input.default ?? ''),
  ]);
  const { child, ended } = start([...wrapper, tool(`${node}/bin/node`), join(ROOT, manifest.runs.main)], box.root, {
    ...box.env,
    ...COMPILE_CACHE,
    ...Object.fromEntries(variables),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: box.root,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: summaryFile,
    RUNNER_TEMP: temp,
    ...env,
  });
  const done = ended.then(({ code, stdout, stderr }) => {
    const pairs = [...readFileSync(outputFile, 'utf8').matchAll(/^([\w-]+)<<(.+)\n([\s\S]*?)\n\2$/gm)];
    const outputs = Object.fromEntries(pairs.map(([, name, , value]) => [name, value]));
    const commands = commandsIn(stdout + stderr);
    const annotations = (level) => commands.filter(({ name }) => name === level).map(annotationOf);
    const summary = readFileSync(summaryFile, 'utf8');
    const log = stdout + stderr;
    return {
      code,
      log,
      commands,
      outputs,
      summary,
      errors: annotations('error'),
      warnings: annotations('warning'),
      ...reportAt(outputs.results),
    };
  });
  return { child, done };
}

function annotationOf({ properties, message }) {
  const fields = Object.fromEntries(properties.split(',').map((field) => field.split(/=(.*)/s, 2)));
  return { title: decodeURIComponent(fields.title ?? ''), at: fields.file && `${fields.file}:${fields.line}`, message };
}

export const action = (...args) => startAction(...args).done;

export async function cli(box, args = [], { env = {}, report = 'build/matrix/report' } = {}) {
  giveHeadStart(join(box.home, '.cache/cmake-matrix'), env);
  const { ended } = start([tool('node20/bin/node'), join(ROOT, 'dist/cli.js'), ...DEFAULTS.flags, ...args], box.root, {
    ...box.env,
    ...COMPILE_CACHE,
    ...env,
  });
  return { ...(await ended), ...reportAt(box.path(report, 'results.json')) };
}

export const statuses = (results) => Object.fromEntries(results.cells.map(({ name, status }) => [name, status]));
export const placeOf = ({ location }) => location && `${location.file}:${location.line}`;
export const withCMake = (box, which) => ({ env: { PATH: `${cmakePrograms(which)}:${box.env.PATH}` } });
