import { usableCores } from '../system/cores.ts';
import { UsageError } from '../system/errors.ts';
import type { InputName } from './inputs.ts';
import type { Values } from './values.ts';

/** The settings that a cell's steps go by. Each recipe has its own copy. */
export type CellSettings = Readonly<ReturnType<typeof readCellSettings>>;

/** Flags that would take a step out of its cell's folder. */
const OWN_FLAGS: [InputName, RegExp, string][] = [
  ['configure-args', /^-[BS]/, 'source-dir and build-dir'],
  ['configure-args', /^--preset\b/, 'presets'],
  ['build-args', /^--preset\b/, 'presets'],
  ['test-args', /^--preset\b/, 'presets'],
];

/** How the run was started, apart from its inputs. */
export interface Invocation {
  /** Relative paths in inputs start here. */
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** True for the action, false for the command. */
  onRunner: boolean;
  /** Set if the cell is built to be opened in a debugger. */
  forDebugger?: boolean;
}

export function readCellSettings(values: Values, { cwd, onRunner, forDebugger }: Invocation) {
  for (const [name, pattern, instead] of OWN_FLAGS) {
    const flag = values.words(name).find((arg) => pattern.test(arg));
    if (flag) throw new UsageError(`${name}: ${flag} cannot be set here; use ${instead}`);
  }
  return {
    cwd,
    sourceDir: values.path('source-dir', cwd) ?? cwd,
    configureArgs: values.words('configure-args'),
    buildArgs: values.words('build-args'),
    testArgs: values.words('test-args'),
    buildTargets: values.list('build-targets').flatMap((item) => item.split(/\s+/)),
    runTests: values.switch('run-tests'),
    setup: values.texts('setup'),
    after: values.texts('after'),
    consumers: values.list('consumers'),
    artifacts: values.list('artifacts'),
    jobs: values.integer('jobs', 1) ?? usableCores(),
    testTimeout: values.seconds('test-timeout'),
    retries: values.integer('retries', 0) ?? 0,
    rerunFailed: !onRunner && values.switch('rerun-failed'),
    forDebugger,
    watch: !onRunner && values.switch('watch'),
    incremental: !onRunner && (values.switch('incremental') || values.switch('watch')),
    overlapTests: values.switch('overlap-tests'),
    splitCases: values.switch('split-cases'),
    requireTests: values.switch('require-tests'),
    buildFailureCheck: values.choice('build-failure-check', ['normal', 'strict', 'off']),
    caseCheck: values.choice('case-check', ['normal', 'strict', 'off']),
    warnings: values.switch('warnings'),
    coverage: values.switch('coverage'),
  };
}
