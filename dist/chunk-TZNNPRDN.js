'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Certainty: () => Certainty,
  Cursor: () => Cursor,
  FRAMEWORKS: () => FRAMEWORKS,
  PART_SIZE: () => PART_SIZE,
  SHARDINGS: () => SHARDINGS,
  placesIn: () => placesIn,
  plain: () => plain,
  readCases: () => readCases,
  splitPlace: () => splitPlace
});
module.exports = __toCommonJS(stdin_exports);
var Certainty = {
  /** A log line that speaks of an error. */
  logged: 0,
  /** A place beside a word of failure. */
  worded: 1,
  /** Looks like an assertion of no known framework. */
  guess: 2,
  /** A real error, but one that a test may provoke and survive. */
  likely: 3,
  sure: 4
};
var POSITION = /(?::(\d{1,9})(?::\d{1,9})?|\((\d{1,9})(?:,\d{1,9}){0,3}\)) ?:(?= |$)/;
function splitPlace(line) {
  const match = POSITION.exec(line);
  if (!match || match.index === 0) return void 0;
  const place = { file: line.slice(0, match.index), line: Number(match[1] ?? match[2]) };
  return { place, rest: line.slice(match.index + match[0].length + 1) };
}
function placesIn(lines) {
  return lines.flatMap((line) => splitPlace(line)?.place ?? []);
}
function amountOf(word, line) {
  return Number(new RegExp(`(\\d{1,9}) ${word}`).exec(line)?.[1] ?? 0);
}
var FAILURE = /[\d)]: (?:FATAL )?ERROR: /;
var FAILED = /^(?:Should have failed but didn't!|Didn't fail exactly \d+ times|Test case exceeded time limit of )/;
var FORGIVEN = /^(?:Failed as expected|Allowed to fail|Failed exactly \d+ times as expected) so marking it as not/;
var LONGEST_HEADER = 60;
var PART_SIZE = "cmake-matrix: cases in that part: ";
var doctestCases = {
  name: "doctest",
  opening: /^\[doctest\] (?:run with "--help"|test cases: )|^TEST CASE: {2}/,
  failure: FAILURE,
  reader(log) {
    let header = [];
    let subcases = "";
    const firstPlaces = /* @__PURE__ */ new Map();
    function begin(lines) {
      const at = lines.findIndex((line) => /^(?:TEST CASE: {2}| {2}Scenario: )/.test(line));
      if (at < 0) return;
      const [definedAt] = placesIn(lines.slice(1, 2));
      subcases = lines.slice(at + 1, -1).map((line) => line.trim()).join(" / ");
      const name = unique(lines[at]?.replace(/^TEST CASE:/, "").trim() ?? "", definedAt);
      log.begin(name, lines.length, { status: "passed", definedAt });
      log.pause();
    }
    function unique(name, place) {
      if (!place) return name;
      const where = `${place.file.split(/[/\\]/).at(-1)}:${place.line}`;
      if (!firstPlaces.has(name)) firstPlaces.set(name, where);
      return firstPlaces.get(name) === where ? name : `${name} (${where})`;
    }
    return (line) => {
      if (/={79}$/.test(line)) header = [];
      if (header && (header.push(line) > LONGEST_HEADER || line === "")) {
        begin(header);
        header = void 0;
      } else if (line.startsWith("[doctest] ")) {
        header = void 0;
        if (line.includes(' run with "--help"')) log.start({ announced: true });
        else if (line.includes(" test cases: "))
          log.finish({ passed: amountOf("passed", line), failed: amountOf("failed", line) });
        else if (/ listing | unskipped /.test(line)) log.runs.pop();
      } else if (line.startsWith(PART_SIZE)) {
        log.finish({ passed: Number(line.slice(PART_SIZE.length)) - (log.runs.at(-1)?.counted.failed ?? 0) });
      } else if (line === "") {
        log.pause();
      } else if (FAILED.test(line) || FAILURE.test(line) && log.current) {
        log.resume();
        log.mark("failed");
        if (subcases) log.detail(`In the subcase ${subcases}`);
        if (line.includes(": test case CRASHED: ")) log.caught("fatal");
      } else if (FORGIVEN.test(line)) {
        log.mark("passed");
      }
    };
  },
  signs: ["[doctest] "],
  select: (name, args) => [
    ...args.filter((arg) => !/^--?(?:dt-)?(?:test-case|tc)=/.test(arg)),
    `--test-case=${name.replace(/ \([^()]+:\d+\)$/, "").replace(/^Scenario: /, "  $&").replace(/[\\,]/g, "\\$&")}`
  ]
};
var BEHIND = 128;
var AHEAD = 400;
var RANK_TAG = /^\[(?:\d+,\d+\]<std(?:out|err)>:|[^\]\s]{1,200}@\d+,\d+\]<std(?:out|err)>: ?)/;
var ESCAPES = /\x1b(?:\[[0-9;?]*[A-Za-z]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;
function plain(line) {
  return line.includes("\x1B") ? line.replace(ESCAPES, "") : line;
}
var Cursor = class {
  line = "";
  /** How many lines have been reached, the current one included. */
  count = 0;
  source;
  behind = [];
  ahead = [];
  constructor(lines) {
    this.source = lines[Symbol.iterator]();
  }
  next() {
    const line = this.ahead.length > 0 ? this.ahead.shift() : this.pull();
    if (line === void 0) return false;
    this.behind[this.count++ % BEHIND] = line;
    this.line = line;
    return true;
  }
  /** The line `offset` lines on, or back when negative. */
  peek(offset) {
    if (offset <= 0) {
      const index = this.count - 1 + offset;
      return index < 0 || -offset >= BEHIND ? void 0 : this.behind[index % BEHIND];
    }
    while (offset <= AHEAD && this.ahead.length < offset) {
      const line = this.pull();
      if (line === void 0) break;
      this.ahead.push(line);
    }
    return this.ahead[offset - 1];
  }
  /** The lines after this one, up to the first that `end` matches. */
  until(end, limit = 40) {
    const lines = [];
    while (lines.length < limit) {
      const line = this.peek(lines.length + 1);
      if (line === void 0 || end.test(line)) break;
      lines.push(line);
    }
    return lines;
  }
  /** The lines that exist between two offsets, both included. */
  around(from, to) {
    const lines = [];
    for (let offset = from; offset <= to; offset++) {
      const line = this.peek(offset);
      if (line !== void 0) lines.push(line);
    }
    return lines;
  }
  skip(lines) {
    for (let left = lines; left > 0; left--) this.next();
  }
  /** Lets the source close its file when the output is not read to the end. */
  close() {
    this.source.return?.();
  }
  pull() {
    const next = this.source.next();
    return next.done ? void 0 : plain(next.value).replace(RANK_TAG, "");
  }
};
var MOST_LINES = 800;
var BEFORE_FAILURE = 30;
var FROM_FAILURE = 200;
var LineWindow = class {
  constructor(failure) {
    this.failure = failure;
  }
  failure;
  head = [];
  tail = [];
  add(line) {
    if (this.tail.push(line) <= MOST_LINES) return;
    const first = this.head.length > 0 ? -1 : this.tail.findIndex((each) => this.failure.test(each));
    if (first < 0 || first > MOST_LINES / 2 + BEFORE_FAILURE) {
      this.tail = this.tail.slice(MOST_LINES / 2);
    } else {
      this.head = this.tail.slice(Math.max(0, first - BEFORE_FAILURE), first + FROM_FAILURE);
      this.tail = this.tail.slice(first + FROM_FAILURE);
    }
  }
  /** Removes the last lines, and returns them. */
  take(amount) {
    const fromHead = Math.min(this.head.length, amount - this.tail.length);
    if (fromHead > 0) return [...this.head.splice(-fromHead), ...this.tail.splice(0)];
    return amount > 0 ? this.tail.splice(-amount) : [];
  }
  get lines() {
    return [...this.head, ...this.tail];
  }
};
var MOST_DETAILS = 20;
var LAST_WORDS = 30;
var CaseLog = class {
  constructor(isOneProgram, onCase) {
    this.isOneProgram = isOneProgram;
    this.onCase = onCase;
  }
  isOneProgram;
  onCase;
  runs = [];
  outside = new LineWindow(/: Failure$|Sanitizer: |: runtime error: |: error: /);
  framework;
  open;
  isPaused = false;
  /** How many lines have gone outside since a case last got one. */
  loose = 0;
  get current() {
    return this.open;
  }
  get isRunning() {
    return this.runs.at(-1)?.finished === false;
  }
  keep(line) {
    const open = this.isPaused ? void 0 : this.open;
    (open?.window ?? this.outside).add(line);
    this.loose = open ? 0 : this.loose + 1;
    if (open && this.framework?.failure.test(line) && ++open.failures <= MOST_DETAILS) open.failureLines.push(line);
  }
  start(facts) {
    this.end();
    if (this.framework) this.runs.push({ framework: this.framework, finished: false, counted: {}, ...facts });
  }
  /** Totals may come in several lines, each with a part of the counts. */
  finish(counted = {}, total) {
    this.end();
    const run = this.run();
    if (run) Object.assign(run, { finished: true, counted: { ...run.counted, ...counted }, total: total ?? run.total });
  }
  /** Opens a case, whose output began `back` lines ago, or goes on with the open one of that name. */
  begin(name, back, facts = {}) {
    const lines = this.take(back);
    if (this.open?.name !== name) {
      this.end();
      const window = new LineWindow(this.run()?.framework.failure ?? /$^/);
      this.open = { name, details: [], failures: 0, failureLines: [], window, before: [], ...facts };
    }
    this.isPaused = false;
    for (const line of lines) this.keep(line);
  }
  /** For a framework that prints nothing when a case ends: what follows a report may be any later case's. */
  pause() {
    this.isPaused = true;
  }
  /** Pauses, and this line is not the open case's either. */
  release() {
    const lines = this.open && !this.isPaused ? this.take(1) : [];
    this.pause();
    for (const line of lines) this.keep(line);
  }
  /** The open case has this line after all. */
  resume() {
    if (this.open && this.isPaused) this.begin(this.open.name, 1);
  }
  /** A case that is named, but is not among those that the run counts. */
  disabled(name) {
    const run = this.run();
    if (run) run.uncounted = (run.uncounted ?? 0) + 1;
    this.begin(name, 1);
    this.end("skipped");
  }
  mark(status) {
    if (this.open) this.open.status = status;
  }
  detail(text) {
    const details = this.open?.details;
    if (details && details.length < MOST_DETAILS && !details.includes(text)) details.push(text);
  }
  /** The last words before a signal, such as those of `assert`, come before the framework names the case. */
  caught(signal) {
    const run = this.run();
    if (!this.open || !run) return;
    Object.assign(this.open, { signal, before: this.outside.take(LAST_WORDS) });
    if (signal === "fatal") run.aborted = true;
  }
  end(status = this.open?.status, seconds) {
    const [open, run] = [this.open, this.runs.at(-1)];
    this.open = void 0;
    if (!open || !run) return;
    const { window, before, ...facts } = open;
    this.onCase({ ...facts, status, seconds, lines: [...before, ...window.lines] }, run);
  }
  take(back) {
    const { open } = this;
    if (!open || this.isPaused) return this.outside.take(Math.min(back, this.loose));
    const lines = open.window.take(back);
    open.failures -= lines.filter((line) => this.framework?.failure.test(line)).length;
    open.failureLines.splice(open.failures);
    return lines;
  }
  run() {
    if (this.runs.at(-1)?.framework !== this.framework) this.start({ announced: false });
    return this.runs.at(-1);
  }
};
var FAILURE2 = /error: in "([^"]*)": /;
var UNIT = /(?:^|: )(Entering|Leaving|Test) (?:test )?(case|suite) "([^"]*)"(?: is skipped|; testing time: (\d+)([um])s|$)/;
var SELECTS = /^(?:--run_test|-t)$/;
var boostTestCases = {
  name: "Boost.Test",
  opening: /^Running \d+ test cases?\.\.\.$|error: in "/,
  failure: FAILURE2,
  reader(log) {
    const suites = [];
    let isEntered = false;
    return (line) => {
      const failed = FAILURE2.exec(line)?.[1];
      const [, verb, kind, unit = "", time, scale] = failed === void 0 && UNIT.exec(line) || [];
      const path = [...suites, unit].join("/");
      if (failed !== void 0) {
        log.begin(isEntered ? log.current?.name ?? failed : failed, 1);
        if (!isEntered) log.mark("failed");
        if (/": (?:memory access violation|signal: (?:illegal|privileged))/.test(line)) log.caught("fatal");
        else if (line.includes('": signal: ')) log.caught("survived");
      } else if (kind === "suite") {
        if (verb === "Entering") suites.push(unit);
        else if (verb === "Leaving") suites.pop();
      } else if (verb === "Test") {
        log.disabled(path);
      } else if (verb) {
        isEntered = verb === "Entering";
        const seconds = time === void 0 ? void 0 : Number(time) / (scale === "u" ? 1e6 : 1e3);
        if (isEntered) log.begin(path, 1);
        else log.end(log.current?.failures ? "failed" : "passed", seconds);
      } else if (/^Running \d+ test cases?\.\.\.$/.test(line)) {
        log.start({ announced: false, total: amountOf("test case", line) });
      } else if (/^\*\*\* (?:No errors detected|\d+ failures? (?:is|are) detected)|^Test module ".*" (?:has|was) /.test(line)) {
        if (log.current?.failures) log.mark("failed");
        log.finish(/No errors|has passed/.test(line) ? { failed: 0 } : {});
      } else if (line.includes(": last checkpoint")) {
        log.resume();
      } else if (!isEntered && !/^(?:\s+\S|Failure occurred in|Mismatch |Collections size)/.test(line)) {
        log.pause();
      }
    };
  },
  allowedFailures: (declaration) => Number(/expected_failures\s*\((?:\s*\w+\s*,)?\s*(\d+)/i.exec(declaration)?.[1] ?? 0),
  signs: ["BOOST_TEST_RUN_FILTERS", "libboost_unit_test_framework"],
  // Several filters would add up.
  select: (name, args) => [
    `--run_test=${name}`,
    ...args.filter(
      (arg, index) => !arg.startsWith("--run_test=") && !SELECTS.test(arg) && !SELECTS.test(args[index - 1] ?? "")
    )
  ],
  totalsSilencedBy: /report_[lsf]|output_format|BOOST_TEST_(?:REPORT|OUTPUT)|^--(?:rep|out)|^-[emor]|2>|results_reporter|runtime_config|cerr\s*\.\s*(?:rdbuf|setstate)|(?:freopen|dup2|close)\s*\(/,
  variable: { name: "BOOST_TEST_RUN_FILTERS", overriddenBy: /--run_test|^-t$/ }
};
var RULE = /-{40}$/;
var RESULT = /[\d)]: (FAILED|FAILED - but was ok|PASSED|SKIPPED|warning|info):$/;
var TOTALS = /^(?:test cases: +\d+ \||All tests passed \(\d+ assertions? in \d+ test case|No tests ran$)/;
var COMPACT_FAILURE = /[\d)]: failed: /;
var COMPACT_TOTALS = /^(?:Passed|Failed) (?:all |both )?\d+ test cases?(?:, failed | with | \(no )/;
var LONGEST_HEADER2 = 60;
function namesIn([first = "", ...others]) {
  const indent = " ".repeat(first.includes(": ") ? first.indexOf(": ") + 2 : 0);
  const end = others.findIndex((line) => !line.startsWith(indent) || line[indent.length] === " ");
  const wrapped = others.splice(0, end < 0 ? others.length : end);
  return {
    name: [first, ...wrapped].map((line) => line.trim()).join(" "),
    sections: others.map((line) => line.trim()).join(" / ")
  };
}
var catch2Cases = {
  name: "Catch2",
  opening: new RegExp(
    `^Randomness seeded to: | is a Catch2? v\\d|^RNG seed: \\d|\\d: failed: |${TOTALS.source}|${COMPACT_TOTALS.source}`
  ),
  failure: /[\d)]: FAILED:$/,
  reader(log) {
    let recent = [];
    let sections = "";
    let isConsole = false;
    return (line) => {
      if (recent.push(line) > 2 * LONGEST_HEADER2) recent = recent.slice(-LONGEST_HEADER2);
      const result = RESULT.exec(line)?.[1];
      if (result) {
        log.resume();
        if (result === "SKIPPED" && log.current?.status !== "failed") log.mark("skipped");
        if (result !== "FAILED") return;
        log.mark("failed");
        if (sections) log.detail(`In the section ${sections}`);
      } else if (line === "") {
        log.pause();
      } else if (/^\.{40,}$/.test(line)) {
        const second = recent.findLastIndex((each) => RULE.test(each));
        const first = recent.findLastIndex((each, index) => index < second && RULE.test(each));
        const [definedAt] = placesIn([`${recent.slice(second + 1, -1).join("")}:`]);
        if (first >= 0 && definedAt) {
          const names = namesIn(recent.slice(first + 1, second));
          sections = names.sections;
          log.begin(names.name, recent.length - first, { status: "passed", definedAt });
        }
        recent = [];
      } else if (line === "due to a fatal error condition:") {
        log.caught("fatal");
      } else if (/^Randomness seeded to: | is a Catch2? v\d/.test(line)) {
        isConsole = true;
        if (!log.isRunning || !log.isOneProgram && log.current) log.start({ announced: true });
      } else if (!isConsole && COMPACT_FAILURE.test(line)) {
        log.begin(line, 1, { status: "failed", definedAt: placesIn([line])[0], isUnnamed: true });
        if (line.includes(": failed: fatal error condition")) log.caught("fatal");
        log.end();
      } else if (COMPACT_TOTALS.test(line)) {
        const amount = amountOf("test case", line);
        log.finish(line.startsWith("Passed") ? { passed: amount, failed: 0 } : { failed: amount });
      } else if (TOTALS.test(line)) {
        if (!log.isRunning) log.start({ announced: false });
        const passed = amountOf("passed", line) + amountOf("failed as expected", line) + amountOf("test case", line);
        log.finish({ passed, failed: amountOf("failed(?! as)", line), skipped: amountOf("skipped", line) });
      }
    };
  },
  allowedFailures: (declaration) => /\[!(?:should|may)fail\]/.test(declaration) ? Number.POSITIVE_INFINITY : 0,
  signs: [" is a Catch v", " is a Catch2 v", "libCatch2"],
  toStop: { args: ["--break"] },
  // A case must match all the patterns that a command has. Those of a name are free of options and their values.
  select: (name, args) => [
    ...args.some((arg) => arg.startsWith("-")) ? args : [],
    name.replace(/[\\,[\]*"]|^[~-]/g, "\\$&")
  ]
};
var MARK = /\[(={10}| RUN {6}| {7}OK | {2}(?:FAILED|PASSED) {2}| {2}SKIPPED | DISABLED | {2}ERROR {3})\] (.*)/;
var ENDINGS = { OK: "passed", FAILED: "failed", SKIPPED: "skipped", ERROR: "failed" };
function readMarks(log) {
  let inner;
  let inSummary = false;
  return (line) => {
    const match = MARK.exec(line);
    if (!match || line.startsWith("[  DEATH   ]")) return;
    const [mark, text] = [match[1]?.trim() ?? "", match[2] ?? ""];
    const open = log.current?.name;
    const ending = ENDINGS[mark];
    const isOwn = open !== void 0 && text.startsWith(open) && /^(?:$|, where | \(\d)/.test(text.slice(open.length));
    if (ending && isOwn && !inner?.namesakes) return close(ending, text);
    if (open !== void 0) {
      const isStart = mark.startsWith("=") && text.includes("Running ");
      if (isStart && log.isOneProgram) inner ??= { namesakes: 0 };
      if (inner) {
        if (isOwn) inner.namesakes += ending ? -1 : 1;
        return;
      }
      const isEnd = mark.startsWith("=") && !isStart;
      if (log.isOneProgram && (isEnd ? amountOf("test", text) !== log.runs.at(-1)?.total : mark !== "RUN")) return;
      if (isEnd || mark === "RUN" && !isOwn) log.mark(log.current?.failures ? "failed" : "passed");
    }
    if (mark.startsWith("=")) {
      inSummary = !text.includes("Running ");
      if (inSummary) log.finish({}, log.isRunning ? void 0 : amountOf("test", text));
      else log.start({ announced: true, total: amountOf("test", text.slice(text.indexOf("Running "))) });
    } else if (mark === "RUN") {
      if (inSummary) log.start({ announced: false });
      inSummary = false;
      log.begin(text, 1);
    } else if (mark === "DISABLED") {
      log.disabled(text);
    } else if (inSummary) {
      const amount = /^(\d{1,9}) test/.exec(text)?.[1];
      if (amount && mark !== "ERROR") log.finish({ [ending ?? "passed"]: Number(amount) });
    } else if (mark === "FAILED" && /^\S+\.\S.*\(\d+ ms\)$/.test(text)) {
      log.mark("passed");
      log.begin(text.split(/,? /, 1)[0] ?? "", open === void 0 ? Number.POSITIVE_INFINITY : 1);
      close("failed", text);
    }
  };
  function close(status, text) {
    const ms = /\((\d{1,10}) ms\)$/.exec(text.slice(-20))?.[1];
    const parameter = /, where (.*?)(?: \(\d+ ms\))?$/.exec(text)?.[1];
    if (parameter) log.detail(`With ${parameter}`);
    inner = void 0;
    log.end(status, ms === void 0 ? void 0 : Number(ms) / 1e3);
  }
}
var cmockaCases = {
  name: "cmocka",
  opening: /\[={10}\] .*Running \d+ test\(s\)/,
  failure: /\[ {2}ERROR {3}\] --- /,
  reader: readMarks
};
var googleTestCases = {
  name: "GoogleTest",
  opening: /\[={10}\] (?:Running )?\d+ tests? from |\[ RUN {6}\] |\[ {2}FAILED {2}\] .*\(\d+ ms\)$/,
  failure: /: Failure$|(?:\(\d+\)|^unknown file): error: /,
  reader: readMarks,
  select: (name, args) => [...args.filter((arg) => !arg.startsWith("--gtest_filter=")), `--gtest_filter=${name}`],
  signs: ["GTEST_SHARD_INDEX", "libgtest", "libgmock", "gtest.dll"],
  toStop: { env: { GTEST_BREAK_ON_FAILURE: "1" } },
  variable: { name: "GTEST_FILTER", overriddenBy: /--gtest_filter/ }
};
function framework(facts, syntax) {
  const { result, statuses, lead, end, totals, count } = syntax;
  return {
    ...facts,
    opening: new RegExp(`${result.source.replace(/\(\?<\w+>/g, "(?:")}|${totals.source}`),
    reader: (log) => (line) => {
      const { name, status = "" } = result.exec(line)?.groups ?? {};
      if (name !== void 0) {
        const now = statuses?.[status] ?? "failed";
        log.begin(name, 1 + (lead?.(line) ?? 0), { status: now });
        if (now === "failed") log.mark(now);
      } else if (totals.test(line)) {
        log.release();
        log.finish(...count(line));
      } else if (end.test(line)) {
        log.release();
      }
    }
  };
}
var numberAfter = (label, line) => Number(new RegExp(`${label}: +(\\d{1,9})`).exec(line)?.[1] ?? 0);
var unityCases = framework(
  { name: "Unity", failure: /:FAIL\b/ },
  {
    result: /:\d{1,9}:(?<name>[^:]{1,300}):(?<status>PASS|FAIL|IGNORE)\b/,
    statuses: { PASS: "passed", IGNORE: "skipped" },
    end: /^/,
    totals: /^\d+ Tests \d+ Failures \d+ Ignored/,
    count: (line) => [
      { failed: amountOf("Failures", line), skipped: amountOf("Ignored", line) },
      amountOf("Tests", line)
    ]
  }
);
var cppUTestCases = framework(
  {
    name: "CppUTest",
    failure: /: error: Failure in /,
    signs: ["CommandLineTestRunner"],
    select(name, args) {
      const [, group = "", test = ""] = /\((\w+), (\w+)\)/.exec(name) ?? [];
      const selects = (arg = "") => /^-s?[gn]$/.test(arg);
      return [...args.filter((arg, index) => !selects(arg) && !selects(args[index - 1])), "-sg", group, "-sn", test];
    }
  },
  {
    result: /: error: Failure in (?<name>\w+\(\w+, \w+\))/,
    end: /^$/,
    totals: /^(?:OK \(|Errors \((?:\d+ failures|ran nothing), )\d+ tests, \d+ ran, /,
    count: (line) => [{ skipped: amountOf("ignored", line) }, amountOf("ran", line) + amountOf("ignored", line)]
  }
);
var qtTestCases = framework(
  {
    name: "Qt Test",
    failure: /^(?:FAIL!|XPASS) {2}: /,
    signs: ["libQt5Test", "libQt6Test", "/QtTest"],
    select: (name, args) => [
      ...args,
      name.replace(/^.*?::(\w+)\((.*)\)$/, (_, test, row) => row ? `${test}:${row}` : test)
    ]
  },
  {
    result: /^(?<status>PASS|FAIL!|XPASS|SKIP) {2,3}: (?<name>[\w:]+::\w+\(.{0,300}?\))(?= |$)/,
    statuses: { PASS: "passed", SKIP: "skipped" },
    end: /^[A-Z!]{4,7} {0,3}: /,
    totals: /^Totals: \d+ passed, \d+ failed, /,
    count: () => []
  }
);
var libcheckCases = framework(
  { name: "Check", failure: /\d:[FE]:/ },
  {
    result: /:\d{1,9}:(?<status>[PFE]):[^:]{0,300}:(?<name>[^:]{1,300}):-?\d{1,9}: /,
    statuses: { P: "passed" },
    end: /^/,
    totals: /^\d+%: Checks: \d+, Failures: /,
    count: (line) => [{}, numberAfter("Checks", line)]
  }
);
var cppUnitCases = framework(
  { name: "CppUnit", failure: /^\d+\) test: |^Test name: / },
  {
    result: /^(?:\d{1,9}\) test|Test name): (?<name>\S{1,500}::\S{1,500})(?: \([FE]\)|$)/,
    lead: (line) => Number(line.startsWith("Test name")),
    end: /^$/,
    totals: /^OK \(\d+ tests\)$|^Run: +\d+ +Failure/,
    count: (line) => [{}, numberAfter("Run", line) + amountOf("tests", line)]
  }
);
var acutestCases = framework(
  { name: "Acutest", failure: /\.\.\. failed$/, signs: ["acutest_"], select: (name) => [name] },
  {
    result: /^Test (?<name>.{1,200}?)\.\.\. +\[ +(?<status>OK|FAILED|SKIPPED) +\]/,
    statuses: { OK: "passed", SKIPPED: "skipped" },
    end: /^(?! {2})/,
    totals: /^(?:SUCCESS: (?:All|No)|FAILED: \d+ of \d+) unit tests /,
    count: () => []
  }
);
var unittestCases = framework(
  { name: "unittest", failure: /^(?:FAIL|ERROR): /, drives: true },
  {
    result: /^(?:FAIL|ERROR): (?<name>\w+ \([\w.]+\))/,
    end: /^={70}$/,
    totals: /^Ran \d+ tests? in [\d.]+s$/,
    count: (line) => [{}, amountOf("test", line)]
  }
);
var pytestCases = framework(
  { name: "pytest", failure: /^_+ [^_ ]/, drives: true },
  {
    result: /^_{2,} (?<name>(?:ERROR \w+ (?:\w+ of )?|\w+\.)?test.{0,500}?) _{2,}$/,
    end: /^={3,} /,
    totals: /^=* ?\d+ (?:passed|failed|skipped|error).* in [\d.]+s\b/,
    count: (line) => [
      { passed: amountOf("passed", line) + amountOf("xfailed", line), skipped: amountOf("skipped", line) }
    ]
  }
);
var FRAMEWORKS = [
  cmockaCases,
  googleTestCases,
  catch2Cases,
  doctestCases,
  boostTestCases,
  unityCases,
  cppUTestCases,
  qtTestCases,
  libcheckCases,
  cppUnitCases,
  acutestCases,
  unittestCases,
  pytestCases
];
var OPENING = new RegExp(FRAMEWORKS.map(({ opening }) => opening.source).join("|"));
var TAG = /^(?:\[[^\][\s]{0,80},(\d{1,6})\](?:\[[^\]]{1,80}\])?<std(?:out|err)>:|\[(\d{1,6})\](?= |$)| {0,5}(\d{1,6}):(?= |$))/;
var MOST_PROCESSES = 256;
var Stream = class {
  constructor(log) {
    this.log = log;
  }
  log;
  read;
  /** Open MPI 5 puts a space after its tag, and earlier releases do not. */
  isSpaced = true;
  addAfterTag(text) {
    this.isSpaced &&= text === "" || text.startsWith(" ");
    this.add(this.isSpaced ? text.slice(1) : text);
  }
  add(line) {
    const { log } = this;
    const run = log.runs.at(-1);
    const isFree = !log.isRunning || !run?.announced && run?.total === void 0 && !log.current;
    const mayChange = isFree || !log.isOneProgram && !log.framework?.drives;
    const found = mayChange && OPENING.test(line) && !log.framework?.opening.test(line) && FRAMEWORKS.find(({ opening }) => opening.test(line));
    if (found && (isFree || found.drives)) {
      log.end();
      log.framework = found;
      this.read = found.reader(log);
    }
    log.keep(line);
    this.read?.(line);
  }
};
function readCases(lines, isOneProgram, onCase) {
  const untagged = new Stream(new CaseLog(isOneProgram, onCase));
  const tagged = /* @__PURE__ */ new Map();
  for (const coloured of lines) {
    const line = plain(coloured);
    const tag = untagged.log.isRunning ? null : TAG.exec(line);
    const [rank, text] = tag ? [tag[1] ?? tag[2] ?? tag[3] ?? "", line.slice(tag[0].length)] : [];
    if (rank !== void 0 && !tagged.has(rank) && tagged.size < MOST_PROCESSES && (tag?.[1] || OPENING.test(text?.slice(1) ?? ""))) {
      tagged.set(rank, new Stream(new CaseLog(false, onCase)));
    }
    const stream = rank === void 0 ? void 0 : tagged.get(rank);
    if (stream) stream.addAfterTag(text ?? "");
    else if (!tag || tagged.size < MOST_PROCESSES) untagged.add(line);
  }
  const logs = [untagged, ...tagged.values()].map(({ log }) => log);
  for (const log of logs) log.end();
  return logs;
}
var SHARDINGS = {
  GoogleTest: {
    signs: googleTestCases.signs ?? [],
    clash: /^(--?gtest_|GTEST_)(output|repeat|fail_fast|flagfile|also_run|list|total_shards|shard_|stream_|fail_if_no)|^(XML_OUTPUT_FILE|TEST_PREMATURE_EXIT_FILE)=/i,
    listing: ["--gtest_list_tests"],
    countIn: (listing) => listing.split(/^(?=\S)/m).filter((suite) => /^\S+\.( {2}#.*)?$/m.test(suite) && !/^(\S*\/)?DISABLED_/.test(suite)).flatMap((suite) => suite.match(/^ {2}(?!DISABLED_)\S/gm) ?? []).length,
    select: ({ index, count }) => ({ env: { GTEST_TOTAL_SHARDS: `${count}`, GTEST_SHARD_INDEX: `${index}` } })
  },
  // Catch2 2 has no sharding.
  Catch2: {
    signs: ["--shard-index", "libCatch2.so", "libCatch2d.so", "libCatch2.3", "Catch2.dll"],
    clash: /^(-[orxaw]|--(out|reporter|abortx?|shard-\w+|list-\w+|warn|rng-seed|wait-for-keypress))([=: ]|$)|^BAZEL_TEST=/,
    listing: ["--list-tests"],
    countIn: (listing) => Number(/^(\d+) (?:matching )?test cases?$/m.exec(listing)?.[1]),
    // The order, and so the parts, follow from the seed.
    select: ({ index, count, seed }) => ({
      args: ["--shard-count", `${count}`, "--shard-index", `${index}`, "--rng-seed", `${seed}`]
    }),
    allSkipped: 4
  },
  doctest: {
    signs: doctestCases.signs ?? [],
    clash: /^--?(dt-)?(o|out|r|reporters|f|first|l|last|aa|abort-after|c|count|l[a-z]+|list-[\w-]+|q|quiet|m|minimal)(=|$)/,
    listing: ["--dt-count"],
    countIn: (listing) => Number(/passing the current filters: (\d+)/.exec(listing)?.[1]),
    select({ index, count, cases }) {
      const before = (part) => Math.floor(cases * part / count);
      const [start, end] = [before(index), before(index + 1)];
      return { args: [`--dt-first=${start + 1}`, `--dt-last=${end}`], size: end - start };
    }
  }
};
