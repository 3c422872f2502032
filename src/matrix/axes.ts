import { quote, UsageError } from '../system/errors.ts';
import { splitList } from '../text/lists.ts';
import { joinWords, splitWords } from '../text/quoting.ts';
import { parseInteger, parseSeconds, parseSwitch } from '../text/scalars.ts';
import type { Axes } from './cell.ts';
import { compilerOf, fileNameOf } from './compilers.ts';
import { GENERATORS, generatorOf } from './generators.ts';
import { MAX_NAME_LENGTH } from './limits.ts';
import { SANITIZERS, sanitizerOf } from './sanitizers.ts';
import { cmakeRequestOf } from './versions.ts';

export interface Axis {
  description: string;
  /** The known values, which may be typed in any letter case. */
  values?: readonly string[];
  /** Refuses all other values, and calls them by this noun. */
  closed?: string;
  /** Other keys that mean this axis. */
  spellings?: string[];
  /** Gives the canonical form of a value, or throws a UsageError. */
  read?: (text: string) => string;
  /** A comma is part of a value, and does not separate two. */
  keepsCommas?: true;
  /** A value can be long, and have several lines. */
  multiline?: true;
  /** Makes one value of a nested list. Without it, such a list is refused. */
  join?: (items: string[]) => string;
  /** A value is itself a list, so a list in an entry of include or exclude is one value. */
  isList?: true;
  /** What an empty value stands for; '' is a cell without the axis. Unless this is set, it is refused. */
  empty?: string;
  /** A value's part of a cell's name, if that is not the value itself. */
  namePart?: (value: string) => string;
  /** The cache variable that gets the value. */
  sets?: string;
  /** A cache variable that is read as this axis, as it would otherwise fight the axis's default. */
  replaces?: string;
  /** Other cache variables that a cell cannot set to something else. */
  conflicts?: string[];
  /** The list input that gives it values. */
  input?: string;
  /** Of the axes that explain a failure equally well, the lowest is named. */
  blameOrder?: number;
}

export const STANDARD_BUILD_TYPES = ['Debug', 'Release', 'RelWithDebInfo', 'MinSizeRel'];

const lines = (items: string[]) => items.join('\n');
const TEXT = { keepsCommas: true, empty: '' } as const;
const SCRIPT = { ...TEXT, multiline: true, join: lines } as const;
const LIST = { ...SCRIPT, isList: true, read: (text: string) => lines(text.split(/\s*\n\s*/)) } as const;
const ARGUMENTS = { ...LIST, join: joinWords, read: argumentsOf } as const;

function parsedBy(parse: (text: string) => boolean | number | undefined, expected: string) {
  return (text: string) => {
    const value = parse(text);
    if (value === undefined) throw new UsageError(`expected ${expected}, but got ${quote(text)}`);
    return String(value);
  };
}

function switchAxis(name: string, on: string, off: string) {
  const read = parsedBy(parseSwitch, `true or false for ${name}`);
  return { values: ['true', 'false'], read, empty: '', namePart: (value: string) => (value === 'true' ? on : off) };
}

/** Every axis but `env.NAME` and `-DNAME`, in the order that cells are sorted and named by. */
export const AXES: Readonly<Record<string, Axis>> = {
  name: {
    ...TEXT,
    description: "The cell's name.",
    read: (text) => {
      if (isTypedName(text)) return text;
      throw new UsageError(`the name ${quote(text)} must be one line of at most ${MAX_NAME_LENGTH} characters`);
    },
  },
  preset: { description: 'A configure or workflow preset of the project.', empty: '', input: 'presets', blameOrder: 2 },
  compiler: {
    description: 'The C and C++ compilers, by the name or the path of either.',
    values: ['gcc', 'clang', 'msvc', 'clang-cl', 'appleclang', 'mingw'],
    read: compilerOf,
    empty: '',
    namePart: fileNameOf,
    conflicts: ['CMAKE_C_COMPILER', 'CMAKE_CXX_COMPILER'],
    input: 'compilers',
    blameOrder: 3,
  },
  toolset: { ...TEXT, description: "The generator's toolset, as cmake -T takes it, such as v142 or ClangCL." },
  arch: {
    description: 'The processor to build for.',
    values: ['x86', 'x64', 'arm64'],
    closed: 'architecture',
    spellings: ['architecture'],
    read: (text) =>
      text
        .replace(/^(win32|i[3-6]86|ia32|x86[-_]32)$/i, 'x86')
        .replace(/^(win64|amd64|x86[-_]64)$/i, 'x64')
        .replace(/^aarch64$/i, 'arm64'),
    empty: '',
  },
  stdlib: {
    description: 'The C++ standard library.',
    values: ['libc++', 'libstdc++'],
    closed: 'stdlib',
    spellings: ['standard-library'],
    read: (text) => text.replace(/^(-stdlib=)?(lib)?(std)?c(\+\+|xx|pp)$/i, 'lib$3c++'),
    empty: '',
  },
  'build-type': {
    description: "One of CMake's build types, or one that the project defines.",
    values: STANDARD_BUILD_TYPES,
    read: buildTypeOf,
    replaces: 'CMAKE_BUILD_TYPE',
    input: 'build-types',
    blameOrder: 4,
  },
  generator: {
    description: 'A CMake generator.',
    values: GENERATORS,
    read: generatorOf,
    replaces: 'CMAKE_GENERATOR',
    input: 'generators',
    blameOrder: 5,
  },
  'cxx-standard': {
    description: 'The C++ standard.',
    values: ['98', '11', '14', '17', '20', '23', '26'],
    closed: 'C++ standard',
    spellings: ['c++-standard', 'cpp-standard'],
    read: (text) => text.replace(/^c(\+\+|xx|pp) ?/i, '').replace(/^03$/, '98'),
    empty: '',
    namePart: (value) => `cxx${value}`,
    sets: 'CMAKE_CXX_STANDARD',
  },
  'c-standard': {
    description: 'The C standard.',
    values: ['90', '99', '11', '17', '23'],
    closed: 'C standard',
    read: (text) => text.replace(/^c ?/i, '').replace(/^89$/, '90').replace(/^18$/, '17'),
    empty: '',
    namePart: (value) => `c${value}`,
    sets: 'CMAKE_C_STANDARD',
  },
  sanitizer: {
    description: 'The sanitizers to build with, joined by +.',
    values: ['none', ...SANITIZERS.keys()],
    spellings: ['sanitiser'],
    read: sanitizerOf,
    keepsCommas: true,
    empty: 'none',
    namePart: (value) => value.replace(/\w+/g, (name) => SANITIZERS.get(name) ?? 'nosan'),
  },
  'toolchain-file': {
    description: 'The path of a CMake toolchain file.',
    keepsCommas: true,
    empty: '',
    namePart: (value) => fileNameOf(value).replace(/\.cmake$/i, ''),
    sets: 'CMAKE_TOOLCHAIN_FILE',
  },
  'cmake-version': {
    description: 'The CMake to use: an exact version, a range or latest.',
    values: ['latest'],
    read: cmakeRequestOf,
    empty: '',
    namePart: (value) => `cmake-${value}`,
    input: 'cmake-version',
  },
  os: {
    description: 'The runner that a plan sends the cell to: a label, or a list of labels that it must all have.',
    join: (labels) => splitList(lines(labels)).join(', '),
    blameOrder: 1,
  },
  container: {
    description: 'The image that a plan runs the cell in.',
    empty: '',
    namePart: (image) => fileNameOf(image).replace(/@.*/, ''),
  },
  'source-dir': { ...TEXT, description: 'The folder with the top CMakeLists.txt. Replaces the input.' },
  'configure-args': { ...ARGUMENTS, description: 'Arguments for configuring, after those of the input.' },
  'build-args': { ...ARGUMENTS, description: 'Arguments for cmake --build, after those of the input.' },
  'test-args': { ...ARGUMENTS, description: 'Arguments for ctest, after those of the input.' },
  'build-targets': {
    ...LIST,
    description: 'The targets to build. Replaces the input.',
    read: (text) => lines(splitList(text)),
  },
  'run-tests': {
    ...switchAxis('run-tests', 'tested', 'build-only'),
    description: 'With false, the cell is only built.',
  },
  coverage: { ...switchAxis('coverage', 'coverage', 'no-coverage'), description: 'Measure line and branch coverage.' },
  'test-timeout': {
    description: 'The time limit in seconds for each test that has no TIMEOUT of its own. Replaces the input.',
    read: parsedBy(parseSeconds, 'seconds, above 0, for test-timeout'),
    empty: '',
    namePart: (value) => `timeout-${value}`,
  },
  retries: {
    description: 'How many times to run a failed test again. Replaces the input.',
    read: parsedBy(parseInteger, 'a whole number for retries'),
    empty: '',
    namePart: (value) => `retries-${value}`,
  },
  'allow-failure': {
    ...switchAxis('allow-failure', 'may-fail', 'must-pass'),
    description: 'With true, the run does not fail when this cell does.',
  },
  setup: { ...SCRIPT, description: 'A bash script to run before the cell is configured.' },
  after: { ...SCRIPT, description: "A bash script to run after the cell's tests." },
  consumers: { ...LIST, description: 'The folders of projects to build and test against the installed package.' },
  artifacts: { ...LIST, description: "Globs, from the cell's build folder, of files to keep in the report." },
};

export const NAMED_AXES = Object.keys(AXES);

const FIRST_AXES = new Set(
  'preset compiler build-type generator cxx-standard c-standard sanitizer toolchain-file cmake-version os'.split(' '),
);

/** Whether every release has had the axis. Its meaning is fixed, and every reader of shard strings knows it. */
export const isFirstAxis = (axis: string) => FIRST_AXES.has(axis) || /^(-D|env\.)/.test(axis);

/** Any text can be a name: what makes a path or markup of one has to escape it. */
export function isTypedName(name: string): boolean {
  return name.trim() !== '' && name.length <= MAX_NAME_LENGTH && !/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(name);
}

/** Whether the project knows a custom type shows only once it is configured. */
function buildTypeOf(text: string): string {
  if (/^\w[\w.+-]*$/.test(text)) return text;
  throw new UsageError(`${quote(text)} is not a build type; use letters, digits and _, with commas between types`);
}

function argumentsOf(text: string): string {
  const words = splitWords(text.replace(/(^|\s)\\\n/g, '$1'));
  if (words) return joinWords(words);
  throw new UsageError(`a quote is never closed in ${quote(text)}`);
}

export function compareAxes(a: string, b: string): number {
  const rank = (axis: string) => (NAMED_AXES.includes(axis) ? NAMED_AXES.indexOf(axis) : NAMED_AXES.length);
  return rank(a) - rank(b) || Number(a > b) - Number(a < b);
}

/** The same axes in a fixed order, so that equal cells have equal JSON. */
export function sorted(axes: Axes): Axes {
  return Object.fromEntries(Object.entries(axes).sort(([a], [b]) => compareAxes(a, b)));
}
