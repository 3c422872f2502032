// Fills the marked regions of the files below from the table of inputs. With --check it only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { INPUTS, type Input, OUTPUTS } from '../src/settings/inputs.ts';
import './generate-schema.ts';

type Entry = [name: string, input: Input];

const flags = Object.entries<Input>(INPUTS);
const inputs = flags.filter(([, { commandOnly }]) => !commandOnly);
const outputs = Object.entries(OUTPUTS);
const without = (...names: string[]) => inputs.filter(([name]) => !names.includes(name));
const only = (...names: string[]) => inputs.filter(([name]) => names.includes(name));

const FAN_OUT = ['mode', 'shard', 'plan', 'results-dir'];
/** Defaults that only the runner knows. */
const FROM_RUNNER: Record<string, string> = {
  token: '${{ github.token }}',
  'job-matrix': '${{ toJSON(matrix) }}',
  // The runner tells that a job has a container, but not its image. A matrix value may be a mapping, which no input takes.
  'in-container': "${{ job.container.id && format('{0}', matrix.container) || '' }}",
};
const REPORT_ONLY = ['check-name', 'coverage-threshold', 'cdash-url', 'cdash-token'];
/** The reusable workflow has a `setup` of its own, which runs once in each job, and takes the secret as one. */
const OF_WORKFLOW = ['setup', 'script-secret'];
const PLANNING = ['max-shards', 'test-shards'];
const MATRIX = ['generators', 'build-types', 'compilers', 'presets', 'matrix', 'matrix-file', 'only', ...PLANNING];

function yamlOf<Value>(entries: [string, Value][], render: (name: string, value: Value) => unknown): string {
  return stringify(Object.fromEntries(entries.map(([name, value]) => [name, render(name, value)])), { lineWidth: 0 });
}

const describe = ({ description, otherwise }: Input) =>
  otherwise ? `${description} Default: ${otherwise}.` : description;
const declared = (entries: Entry[]) =>
  yamlOf(entries, (name, input) => ({ description: describe(input), default: FROM_RUNNER[name] ?? input.default }));
const passed = (entries: Entry[]) => yamlOf(entries, (name) => `\${{ inputs.${name} }}`);
const forwarded = (entries: [string, string][], source: string) =>
  yamlOf(entries, (name, description) => ({ description, value: `\${{ ${source}.outputs.${name} }}` }));

function table(head: string[], rows: string[][]): string {
  return `${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`;
}

// Paths are of no use on another machine, so the reusable workflow gives the counts and an artifact's name.
const counts = outputs.filter(([name]) => ['conclusion', 'total', 'passed', 'failed', 'skipped'].includes(name));

const REGIONS: Record<string, Record<string, string>> = {
  'action.yml': {
    inputs: declared(inputs),
    outputs: yamlOf(outputs, (_name, description) => ({ description })),
  },
  'run-and-upload/action.yml': {
    inputs: declared(without(...FAN_OUT, ...PLANNING)),
    outputs: forwarded(
      outputs.filter(([name]) => name !== 'matrix' && name !== 'plan'),
      'steps.run',
    ),
    with: passed(without(...FAN_OUT, ...PLANNING)),
  },
  '.github/workflows/matrix.yml': {
    inputs: yamlOf(without(...FAN_OUT, ...Object.keys(FROM_RUNNER), ...OF_WORKFLOW, 'cdash-token'), (_name, input) => ({
      description: describe(input),
      // GitHub turns a caller's boolean into a string, though not the other way round.
      ...(input.value || input.orWord
        ? { type: 'string', default: input.default }
        : { type: 'boolean', default: input.default === 'true' }),
    })),
    outputs: forwarded(counts, 'jobs.report'),
    'plan with': passed(only(...MATRIX, 'cmake-version', 'configure-args')),
    'shard with': passed(without(...FAN_OUT, ...MATRIX, ...Object.keys(FROM_RUNNER), ...OF_WORKFLOW, ...REPORT_ONLY)),
    'report outputs': yamlOf(counts, (name) => `\${{ steps.report.outputs.${name} }}`),
  },
  'docs/reference.md': {
    inputs: table(
      ['Input', 'Default', 'Meaning'],
      flags.map(([name, input]) => [
        input.commandOnly ? `\`--${name}\`, of the command only` : `\`${name}\``,
        input.default ? `\`${input.default}\`` : (input.otherwise ?? ''),
        input.description,
      ]),
    ),
    outputs: table(
      ['Output', 'Meaning'],
      outputs.map(([name, description]) => [`\`${name}\``, description]),
    ),
  },
};

for (const [file, regions] of Object.entries(REGIONS)) {
  const before = readFileSync(file, 'utf8');
  let after = before;
  for (const [name, content] of Object.entries(regions)) {
    const region = new RegExp(`^(( *)(?:#|<!--) generated: ${name}(?: -->)?\\n)[\\s\\S]*?^( *(?:#|<!--) end)`, 'm');
    if (!region.test(after)) throw new Error(`${file} has no region "generated: ${name}"`);
    after = after.replace(region, (_all, start, indent, end) => start + content.replace(/^(?=.)/gm, indent) + end);
  }
  if (after === before) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date; run "npm run generate"`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, after);
  }
}
