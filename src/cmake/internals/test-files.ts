import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { entriesOf, readText, slashes, statOf, whileReplaced, writeAtomically } from '../../system/files.ts';
import type { Environment } from '../../system/process.ts';
import { cmakeString } from '../../text/quoting.ts';
import type { TestEdits, TestProperties } from '../ctest/tests.ts';

const TEST_FILE = 'CTestTestfile.cmake';
const CUSTOM_FILE = 'CTestCustom.cmake';
const TEMPORARY = join('Testing', 'Temporary');
const ANY_SIZE = 1 << 28;
/** How CMake writes a test with CONFIGURATIONS in a single-config tree. */
const FOR_CONFIGURATION =
  /^if\("?(?:\$\{)?CTEST_CONFIGURATION_TYPE\}?"?( MATCHES .*\s+add_test\((?:\[(=*)\[(.*?)\]\2\]|"(.*?)"|(\S+)) )/gm;

const ADD_TEST = /^ *add_test\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) /gm;

/** The files that ctest reads in a build folder. Editing them does what ctest has no flag for. */
export class TestFiles {
  constructor(readonly folder: string) {}

  /** Whether the project has a default timeout, as it does after include(CTest). */
  hasTimeout(): boolean {
    const read = (name: string) => readText(join(this.folder, name));
    return /^TimeOut:[ \t]*\d/m.test(read('CTestConfiguration.ini') ?? read('DartConfiguration.tcl') ?? '');
  }

  /** Returns what takes back all edits from now on. */
  snapshot(): () => void {
    const before = this.read();
    return () => {
      this.edit((text, file) => before.get(file) ?? text);
      // It makes the ctest of a target look like a dashboard's.
      rmSync(join(this.folder, 'Testing', 'TAG'), { force: true });
    };
  }

  /** `needConfiguration` are the tests that plain ctest would run only with -C. */
  apply({ configuration, keepsUnlimited, droppedLock, variables = {}, properties = [], first = [] }: TestEdits) {
    const needConfiguration = configuration === undefined ? new Set() : this.selectConfiguration(configuration);
    if (keepsUnlimited) this.keepUnlimited();
    if (droppedLock) this.dropLock(droppedLock);
    if (Object.keys(variables).length > 0) this.export(variables);
    this.addProperties(properties);
    this.startFirst(first);
    return { needConfiguration };
  }

  /**
   * Lets the tests whose CONFIGURATIONS name the built type run without -C, which would export CMAKE_CONFIG_TYPE and
   * so tell scripts that the tree is multi-config. Returns the names of the tests with CONFIGURATIONS.
   */
  private selectConfiguration(built: string): Set<string> {
    const names = new Set<string>();
    this.edit((text) =>
      text.replace(FOR_CONFIGURATION, (_all, rest, _equals, bracketed, quoted, bare) => {
        names.add(bracketed ?? quoted ?? bare);
        return `if(${cmakeString(built)}${rest}`;
      }),
    );
    return names;
  }

  /** TIMEOUT 0 means no limit, but older ctest lets --timeout replace it. */
  private keepUnlimited(): void {
    this.edit((text) => text.replace(/^( *set_tests_properties\(.* TIMEOUT )"0"/gm, '$1"10000000"'));
  }

  /** Takes a lock from the tests that have only this one. */
  private dropLock(name: string): void {
    this.edit((text) => text.replaceAll(` RESOURCE_LOCK "${name}" `, ' '));
  }

  /** Variables for the tests alone. ctest has read its own by the time that it gets to these. */
  private export(variables: Environment): void {
    const lines = Object.entries(variables).map(([name, value]) => `set(ENV{${name}} ${cmakeString(value)})\n`);
    this.edit((text, file) => (dirname(file) === this.folder ? lines.join('') + text : text));
  }

  /** ctest adds to a test's locks and environment when they are set again, which leaves the project's own in force. */
  private addProperties(tests: TestProperties): void {
    if (tests.length > 0) appendFileSync(join(this.folder, TEST_FILE), `\n${linesOf(tests)}`);
  }

  /** The same, for the time of `work`. */
  withProperties<T>(tests: TestProperties, work: () => Promise<T>): Promise<T> {
    return this.withLines(linesOf(tests), work);
  }

  /** Adds a test for the time of `work`. */
  withTest<T>(test: TestProperties[number], command: readonly string[], work: () => Promise<T>): Promise<T> {
    return this.withLines(`add_test(${[test.name, ...command].map(cmakeString).join(' ')})\n${linesOf([test])}`, work);
  }

  private withLines<T>(lines: string, work: () => Promise<T>): Promise<T> {
    const path = join(this.folder, TEST_FILE);
    return whileReplaced([{ path, text: `${readText(path, ANY_SIZE)}\n${lines}` }], work);
  }

  /** Puts words before the commands of the named tests, for the time of `work`. */
  async withLaunchers<T>(launchers: ReadonlyMap<string, readonly string[]>, work: () => Promise<T>): Promise<T> {
    if (launchers.size === 0) return work();
    const wordsOf = (name: string) => (launchers.get(name) ?? []).map((word) => `${cmakeString(word)} `).join('');
    this.edit((text) =>
      text.replace(ADD_TEST, (call, _equals, bracketed, quoted, bare) => call + wordsOf(bracketed ?? quoted ?? bare)),
    );
    try {
      return await work();
    } finally {
      this.edit((text) => [...launchers.keys()].reduce((rest, name) => rest.replaceAll(wordsOf(name), ''), text));
    }
  }

  /** ctest starts these before all others, if it runs tests in parallel, taking them for its last run's failures. */
  private startFirst(names: readonly string[]): void {
    const file = join(this.folder, TEMPORARY, 'CTestCostData.txt');
    const lines = names.filter((name) => !name.includes('\n')).map((name) => `${name}\n`);
    if (lines.length > 0) writeAtomically(file, `---\n${lines.join('')}`);
  }

  /** Puts ctest's records of its last run back after `work`. */
  keepingRecords<T>(work: () => Promise<T>): Promise<T> {
    const records = ['LastTest.log', 'LastTestsFailed.log', 'CTestCostData.txt'];
    return whileReplaced(
      records.map((name) => ({ path: join(this.folder, TEMPORARY, name) })),
      work,
    );
  }

  /** What the memory checker wrote of a test. A sanitizer's log ends in a process id, which ctest takes off just about now. */
  checkerLogsOf(number: number): string[] {
    const [folder, log] = [join(this.folder, TEMPORARY), `MemoryChecker.${number}.log`];
    const withId = entriesOf(folder).flatMap(({ name }) => (name.startsWith(`${log}.`) ? [name] : []));
    return [...withId, log].flatMap((name) => readText(join(folder, name), ANY_SIZE) || []);
  }

  isCustomised(): boolean {
    return this.customFiles().length > 0;
  }

  /** Keeps ctest from running these commands of the project's CTestCustom file during `work`. */
  withoutCommands<T>(kinds: readonly ('PRE_TEST' | 'POST_TEST')[], work: () => Promise<T>): Promise<T> {
    const unset = kinds.map((kind) => `unset(CTEST_CUSTOM_${kind})\n`).join('');
    return whileWrapped(kinds.length > 0 ? this.customFiles() : [], (original) => original + unset, work);
  }

  /**
   * During `work`, a ctest that a target starts finds no tests here. One that asks for more than the test step would
   * do still gets them: a dashboard step such as memcheck, or a configuration that has tests of its own.
   */
  withoutTests<T>(built: string, work: () => Promise<T>): Promise<T> {
    const files = this.read();
    const patterns = [...files.values()].flatMap((text) => text.match(/(?<=TYPE\}?"? MATCHES ")[^"\\]+(?="\))/g) ?? []);
    const others = [...new Set(patterns)].filter((pattern) => !new RegExp(pattern).test(built));
    const asksForOther = others.map((pattern) => ` OR CTEST_CONFIGURATION_TYPE MATCHES "${pattern}"`).join('');
    // Older ctest sets the variable for -D but not for -T. Both write the tag.
    const tag = cmakeString(slashes(join(this.folder, 'Testing', 'TAG')));
    const isDashboard = `DEFINED ENV{DASHBOARD_TEST_FROM_CTEST} OR EXISTS ${tag}`;
    const wrap = (original: string) => `if(${isDashboard}${asksForOther})
  ${original}elseif(CMAKE_CURRENT_LIST_FILE MATCHES "Testfile")
  message("cmake-matrix runs the tests after the build, so ctest finds none here.")
endif()
`;
    return whileWrapped([...files.keys(), ...this.customFiles()], wrap, work);
  }

  private customFiles(): string[] {
    return [CUSTOM_FILE, 'CTestCustom.ctest'].map((name) => join(this.folder, name)).filter(statOf);
  }

  /** The top file and those of the folders below it, by path. */
  private read(): Map<string, string> {
    const texts = new Map<string, string>();
    const files = new Set([join(this.folder, TEST_FILE)]);
    for (const file of files) {
      const text = readText(file, ANY_SIZE);
      if (text === undefined) continue;
      texts.set(file, text);
      for (const [, folder = ''] of text.matchAll(/^subdirs\("(.*)"\)/gm)) {
        files.add(resolve(dirname(file), folder.replace(/\\(.)/g, '$1'), TEST_FILE));
      }
    }
    return texts;
  }

  private edit(change: (text: string, file: string) => string): void {
    for (const [file, text] of this.read()) {
      const changed = change(text, file);
      if (changed !== text) writeFileSync(file, changed);
    }
  }
}

function linesOf(tests: TestProperties): string {
  const lines = tests.flatMap(({ name, properties }) =>
    Object.entries(properties).map(
      ([key, value]) => `set_tests_properties(${cmakeString(name)} PROPERTIES ${key} ${cmakeString(value)})\n`,
    ),
  );
  return lines.join('');
}

/** Replaces each script, for the time of `work`, by what `wrap` makes of the line that includes the original. */
function whileWrapped<T>(files: string[], wrap: (original: string) => string, work: () => Promise<T>): Promise<T> {
  const include = (path: string) => `include(${cmakeString(slashes(`${path}.original`))})\n`;
  return whileReplaced(
    files.map((path) => ({ path, text: wrap(include(path)) })),
    work,
  );
}
