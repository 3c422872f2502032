'use strict';
const __fileUrl = require('node:url').pathToFileURL(__filename);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var import_chunk_V5UHARED = require("./chunk-V5UHARED.js");
var import_chunk_77TLOBVX = require("./chunk-77TLOBVX.js");
var import_chunk_CHGMUQTT = require("./chunk-CHGMUQTT.js");
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_TZNNPRDN = require("./chunk-TZNNPRDN.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_events = require("node:events");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_child_process2 = require("node:child_process");
var import_node_events2 = require("node:events");
var import_promises2 = require("node:timers/promises");
var import_node_path3 = require("node:path");
var import_node_events3 = require("node:events");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var POLL_MS = 25;
var HandOver = class {
  folder = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  bash;
  constructor(env2) {
    this.bash = (0, import_chunk_FLUU4RP5.findProgram)("bash", env2) ?? "/bin/bash";
  }
  scriptFor(program) {
    return `#!${this.bash}
_folder=${(0, import_chunk_FLUU4RP5.shellLine)([this.folder])}
if /bin/mkdir "$_folder/first" 2>/dev/null; then
  /usr/bin/env -0 >"$_folder/env"
  printf '%s\\0' "$PWD" ${(0, import_chunk_FLUU4RP5.shellLine)([program])} "$@" >"$_folder/draft" && /bin/mv "$_folder/draft" "$_folder/start"
fi
while [[ -d $_folder ]]; do /bin/sleep 0.1; done
`;
  }
  /** The script as a command, to which the arguments can be added. */
  commandFor(program) {
    const file = (0, import_node_path2.join)(this.folder, "script");
    (0, import_node_fs2.writeFileSync)(file, this.scriptFor(program));
    return [this.bash, file];
  }
  /** Undefined if `starter` has ended without starting the script. */
  async wait(starter) {
    const ended = starter.then(
      () => true,
      () => true
    );
    const wordsOf = (name) => (0, import_chunk_UNYA27QS.readText)((0, import_node_path2.join)(this.folder, name))?.split("\0").slice(0, -1) ?? [];
    while (!await Promise.race([ended, (0, import_promises.setTimeout)(POLL_MS, false)])) {
      const [cwd, ...command] = wordsOf("start");
      if (cwd) return { cwd, command, env: Object.fromEntries(wordsOf("env").map((pair) => pair.split(/=(.*)/s, 2))) };
    }
    return void 0;
  }
  /** Lets the script end. */
  release() {
    (0, import_chunk_UNYA27QS.removeTree)(this.folder);
  }
};
var COPIED = ["WORKING_DIRECTORY", "ENVIRONMENT", "ENVIRONMENT_MODIFICATION", "FIXTURES_REQUIRED", "DEPENDS"];
async function asCtestWould(test, cell, work) {
  const { plan: plan2, files, launch, byName } = cell;
  const handOver = new HandOver(launch.env);
  const copied = COPIED.map((name) => [
    name,
    (0, import_chunk_V5UHARED.namesIn)(test, name).map((value) => value.replaceAll(";", "\\;")).join(";")
  ]);
  const twin = {
    name: `${test.name} (in a debugger)`,
    properties: { ...Object.fromEntries(copied.filter(([, value]) => value)), TIMEOUT: "10000000" }
  };
  const names = [twin.name, ...(0, import_chunk_V5UHARED.dependenciesOf)(test, byName).filter((name) => name !== test.name)];
  const command = [...plan2.ctest, "--output-on-failure", "-j1", ...(0, import_chunk_V5UHARED.argsForOneRun)(plan2.options, names)];
  files.apply({ variables: plan2.onlyForTests });
  const debugWith = async ({ command: [, ...passedOn], ...place }) => {
    const [program, ...args] = await commandOf(test, cell);
    if (!program)
      throw new Error(`The program of the test ${test.name} does not exist; add its target to build-targets.`);
    await downToProgram({ ...place, command: [program, ...args, ...passedOn] }, test, cell, work);
  };
  await files.keepingRecords(
    () => files.withoutCommands(
      ["PRE_TEST"],
      () => files.withTest(twin, handOver.commandFor(test.name), async () => {
        const ctest = (0, import_chunk_CHGMUQTT.readProcess)(command, { ...launch, endDaemons: () => false });
        const start = await handOver.wait(ctest);
        try {
          if (start) await debugWith(start);
        } finally {
          handOver.release();
          await ctest;
        }
        if (!start && !launch.signal.aborted)
          throw new Error(`ctest did not get to ${test.name}:
${endOf((await ctest).output)}`);
      })
    )
  );
}
async function commandOf(test, { plan: plan2, files, launch }) {
  if (test.command.length > 0) return test.command;
  const tests = await files.withoutCommands(["POST_TEST"], () => (0, import_chunk_V5UHARED.listTests)(plan2.ctest, launch));
  return (typeof tests === "string" ? void 0 : tests.find(({ name }) => name === test.name)?.command) ?? [];
}
async function downToProgram(start, test, cell, work) {
  const { project, launch } = cell;
  const [program = ""] = start.command;
  if ((0, import_chunk_V5UHARED.isOwnProgram)(program, project) && !(0, import_chunk_V5UHARED.isScript)(program)) return work(start);
  const invocation = [...start.command, ...(0, import_chunk_V5UHARED.namesIn)(test, "ENVIRONMENT")].join(" ");
  const programs = (0, import_chunk_V5UHARED.programsOf)({ test: { ...test, command: start.command }, invocation, symptom: "crash" }, project);
  const handOver = new HandOver(launch.env);
  const standIns = programs.filter(import_chunk_UNYA27QS.statOf).map((path) => ({ path, text: handOver.scriptFor(path), mode: 493 }));
  const stop = new AbortController();
  const signal = AbortSignal.any([launch.signal, stop.signal]);
  let driver;
  try {
    const inner = await (0, import_chunk_UNYA27QS.whileReplaced)(standIns, () => {
      driver = (0, import_chunk_CHGMUQTT.readProcess)(start.command, { ...launch, cwd: start.cwd, env: start.env, signal });
      return handOver.wait(driver);
    });
    if (inner) return await work(inner);
    const output = endOf((await driver)?.output ?? "");
    if (!signal.aborted)
      throw new import_chunk_SERESUAE.UsageError(`debug: the test ${test.name} starts none of the project's programs.
${output}`.trimEnd());
  } finally {
    stop.abort();
    await driver;
    handOver.release();
  }
}
var endOf = (output) => (0, import_chunk_77TLOBVX.lastLines)(output.split("\n"), 20).join("\n");
var SANITIZER_OPTIONS = {
  ASAN_OPTIONS: "abort_on_error=1:detect_leaks=0",
  UBSAN_OPTIONS: "abort_on_error=1:halt_on_error=1",
  TSAN_OPTIONS: "abort_on_error=1:halt_on_error=1",
  MSAN_OPTIONS: "abort_on_error=1"
};
function debugStep(request) {
  return {
    phase: "test",
    async run(input) {
      await debugIn(input, request).catch(request.onError);
      return { ok: false };
    }
  };
}
async function debugIn(input, request) {
  const { recipe, runner } = input;
  const listing = await (0, import_chunk_V5UHARED.listCell)(input, runner.newLog((0, import_chunk_V5UHARED.logNameOf)("test", recipe)));
  if (typeof listing === "string") throw new Error(listing);
  const { byName } = listing.cell;
  const subject = request.subjects.find(({ test: test2 }) => byName.has(test2));
  const test = subject && byName.get(subject.test);
  if (!subject || !test) {
    const [names, typed = ""] = [[...byName.keys()], request.subjects[0]?.test];
    const advice = (0, import_chunk_SERESUAE.didYouMean)(typed, names) || (names.length > 0 ? `; its tests are ${(0, import_chunk_SERESUAE.some)(names, 20)}` : "");
    throw new import_chunk_SERESUAE.UsageError(`debug: the cell ${recipe.cell.name} has no test ${(0, import_chunk_SERESUAE.quote)(typed)}${advice}`);
  }
  await asCtestWould(test, listing.cell, async (given) => {
    const start = stoppingAtFailure(given, subject.case, (0, import_chunk_V5UHARED.sanitizersOf)(recipe.cell).length > 0);
    const { command, env: env2 } = request.debugger.session(start.command, start.env, runner.services.secrets.env);
    request.onOpen(`$ ${(0, import_chunk_FLUU4RP5.shellLine)(start.command)}
Type "run" to start it, and "bt" when it has stopped.`);
    const [program = "", ...args] = command;
    const { signal } = runner.services;
    await (0, import_chunk_CHGMUQTT.lendingTerminal)(() => (0, import_node_events.once)((0, import_node_child_process.spawn)(program, args, { cwd: start.cwd, env: env2, signal, stdio: "inherit" }), "exit"));
  });
}
function stoppingAtFailure({ command, cwd, env: env2 }, name, isSanitized) {
  const [program = "", ...args] = command;
  const bytes = (0, import_chunk_UNYA27QS.readBytes)(program);
  const framework = import_chunk_TZNNPRDN.FRAMEWORKS.find(({ signs }) => signs?.some((sign) => bytes?.includes(sign)));
  const selected = name === void 0 ? args : framework?.select?.(name, args);
  if (!selected) {
    const known = import_chunk_TZNNPRDN.FRAMEWORKS.filter(({ signs }) => signs).map((each) => each.name);
    throw new import_chunk_SERESUAE.UsageError(`debug: one case can be picked only in a program of ${(0, import_chunk_SERESUAE.some)(known)}; name the test alone`);
  }
  const options = Object.entries(isSanitized ? SANITIZER_OPTIONS : {}).map(([variable, added]) => [
    variable,
    [env2[variable], added].filter(Boolean).join(":")
  ]);
  const { args: moreArgs = [], env: moreEnv } = framework?.toStop ?? {};
  return {
    command: [program, ...selected, ...moreArgs],
    cwd,
    env: { ...moreEnv, ...env2, ...Object.fromEntries(options) }
  };
}
async function debug2(operands, settings, progress, signal) {
  const secrets = (0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets);
  const launch = { cwd: settings.cwd, signal, ...secrets };
  const tool = debuggerFor(settings, launch);
  const cells = (0, import_chunk_V5UHARED.wantedCells)(settings);
  const history = await import_chunk_V5UHARED.History.open(cells, void 0, settings, launch);
  const { cell, subjects } = await choose(cells, operands, history, { settings, launch, progress });
  const { recipes: planned } = await (0, import_chunk_V5UHARED.recipesOf)([cell], settings, launch, progress);
  let failure;
  let isOpened = false;
  const step = debugStep({
    subjects,
    debugger: tool,
    onOpen(announcement) {
      isOpened = true;
      progress.close();
      progress.info(announcement);
    },
    onError(error) {
      failure = { error };
    }
  });
  const steps = [import_chunk_V5UHARED.setup, import_chunk_V5UHARED.configure, (recipe) => (0, import_chunk_V5UHARED.buildAndTest)(recipe, step)];
  return (0, import_chunk_UNYA27QS.withBuildFolder)(settings.buildDir, async () => {
    const reportFolder = (0, import_chunk_UNYA27QS.claimFolder)((0, import_node_path.join)(settings.buildDir, "debug-report"));
    const recipes = await (0, import_chunk_V5UHARED.withCompilers)(planned, settings, launch, progress);
    const caches = await (0, import_chunk_V5UHARED.openCaches)(recipes, history, settings, launch, progress);
    const results = [];
    try {
      progress.begin([cell]);
      const workspace = (0, import_chunk_V5UHARED.workspaceOf)(settings, recipes);
      const context = {
        ...caches,
        history,
        secrets,
        signal,
        reportFolder,
        workspace,
        progress: { ...progress, finish() {
        } }
      };
      await (0, import_chunk_V5UHARED.runCells)(recipes, settings, context, (_cell, { result }) => results.splice(0, 1, result), steps);
    } finally {
      caches.close();
    }
    if (failure && !signal.aborted) throw failure.error;
    if (isOpened && !signal.aborted) return void 0;
    if (results[0]?.status === "passed")
      throw new import_chunk_SERESUAE.UsageError(`debug: the cell ${cell.name} runs no tests; pick another with --only`);
    return { results: (0, import_chunk_77TLOBVX.conclude)(results, { cancelled: signal.aborted }), folder: reportFolder };
  });
}
function debuggerFor({ debugger: name, cwd }, { env: env2 }) {
  if (process.platform === "win32") throw new import_chunk_SERESUAE.UsageError("debug: this command does not work on Windows");
  const found = name ? import_chunk_V5UHARED.Debugger.named(name, env2, cwd) : import_chunk_V5UHARED.Debugger.find(env2);
  if (found) return found;
  throw new import_chunk_SERESUAE.UsageError(name ? `debugger: there is no program ${(0, import_chunk_SERESUAE.quote)(name)}` : "debug: install gdb or lldb");
}
async function choose(cells, operands, history, { settings, launch, progress }) {
  const candidates = cells.map((cell) => {
    const record2 = history.own(cell);
    const subjects = subjectsOf(operands, record2);
    const known = subjects.find(({ test }) => record2?.tests.has((0, import_chunk_V5UHARED.keyOf)(test)));
    const past = known && record2?.tests.get((0, import_chunk_V5UHARED.keyOf)(known.test));
    const caseFailed = known?.case !== void 0 && (0, import_chunk_V5UHARED.isOwed)({ outcomes: (0, import_chunk_V5UHARED.outcomesByCase)(past?.cases)(known.case) });
    const merits = [
      caseFailed,
      (0, import_chunk_V5UHARED.isOwed)(past),
      past,
      settings.forCell(cell).runTests,
      /debug/i.test(cell.axes["build-type"] ?? cell.axes.preset ?? "")
    ];
    return {
      cell,
      subjects,
      hasFailed: (0, import_chunk_V5UHARED.isOwed)(past),
      merit: merits.reduce((sum, one) => 2 * sum + Number(!!one), 0)
    };
  });
  candidates.sort((a, b) => b.merit - a.merit);
  const prospects = cells.length > 1 ? await (0, import_chunk_V5UHARED.prospectsOf)(cells, settings, launch, progress) : void 0;
  const chosen = candidates.find(({ cell }) => prospects?.get(cell)?.canRun) ?? candidates[0];
  if (!chosen) throw new import_chunk_SERESUAE.UsageError("debug: the matrix has no cells");
  const why = chosen.hasFailed ? "where it failed last time" : "as no cell here is known to fail it";
  if (prospects) progress.info(`Debugging in ${chosen.cell.name}, ${why}. Pick another with --only.`);
  return chosen;
}
function subjectsOf([name = "", caseName], record2) {
  if (caseName !== void 0) return [{ test: name, case: caseName }];
  const titled = [...name.matchAll(/: /g)].map(({ index }) => ({
    test: name.slice(0, index),
    case: name.slice(index + 2)
  }));
  const owners = [...record2?.tests ?? []].filter(
    ([, { cases }]) => cases?.named.some(([each]) => each === (0, import_chunk_V5UHARED.keyOf)(name))
  );
  return [{ test: name }, ...titled, ...owners.map(([test]) => ({ test, case: name }))];
}
async function list(settings, progress, signal, colours) {
  const cells = (0, import_chunk_V5UHARED.wantedCells)(settings);
  const { env: env2, redact } = (0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets);
  const prospects = await (0, import_chunk_V5UHARED.prospectsOf)(cells, settings, { cwd: settings.cwd, env: env2, signal }, progress);
  signal.throwIfAborted();
  const found = cells.map((cell) => ({ ...cell, ...prospects.get(cell) }));
  const rows = found.map(({ name, axes, canRun }) => {
    const values = Object.entries(axes).map(([axis, value]) => `${axis}=${(0, import_chunk_FLUU4RP5.shellLine)([value])}`);
    return [name, canRun ? "yes" : "no", values.join(" ")].map((text) => (0, import_chunk_77TLOBVX.inert)((0, import_chunk_77TLOBVX.oneLine)(redact(text), 1e3)));
  });
  const paints = found.map(({ canRun }) => canRun ? colours.green : colours.yellow);
  const [head, ...lines] = (0, import_chunk_77TLOBVX.columns)(["Cell", "Runs here", "Values"], rows, paints, colours);
  const remarks = found.map(({ remark }) => remark?.split("\n").map((line) => colours.dim(`  ${(0, import_chunk_77TLOBVX.inert)(redact(line))}`)));
  const total = `${found.filter(({ canRun }) => canRun).length} of ${(0, import_chunk_SERESUAE.count)(cells.length, "cell")} can run on this machine.`;
  return [head, ...lines.flatMap((line, index) => [line, ...remarks[index] ?? []]), "", total].join("\n");
}
var MOST_RESTARTS = 3;
var CONFIGURATION = /^(CMakeLists\.txt|CMake(User)?Presets\.json|cmake-matrix\.ya?ml)$/;
var Edits = class {
  constructor(known, onIgnored) {
    this.known = known;
    this.onIgnored = onIgnored;
  }
  known;
  onIgnored;
  contents = /* @__PURE__ */ new Map();
  /** In how many runs in a row each file has changed. */
  streaks = /* @__PURE__ */ new Map();
  inThisRun = /* @__PURE__ */ new Set();
  whileIdle(path) {
    this.contents.set(path, this.known.contentOf(path));
    this.streaks.delete(path);
    return "now";
  }
  duringRun(path) {
    const content = this.known.contentOf(path);
    const isSame = this.contents.has(path) && this.contents.get(path) === content;
    this.contents.set(path, content);
    if (isSame || this.isOutput(path)) return "none";
    const isFirst = !this.inThisRun.has(path);
    const streak = (this.streaks.get(path) ?? 0) + Number(isFirst);
    this.inThisRun.add(path);
    this.streaks.set(path, streak);
    if (streak === MOST_RESTARTS + 2 && isFirst) this.onIgnored(path);
    return streak <= MOST_RESTARTS ? "now" : streak === MOST_RESTARTS + 1 ? "later" : "none";
  }
  /** A run that was cut short may not have got to a file that it writes. */
  runEnded(isComplete) {
    for (const path of isComplete ? this.streaks.keys() : []) if (!this.inThisRun.has(path)) this.streaks.delete(path);
    this.inThisRun = /* @__PURE__ */ new Set();
  }
  isOutput(path) {
    const name = (0, import_node_path3.basename)(path);
    if (import_chunk_V5UHARED.LOG_NAME.test(name)) return true;
    if (CONFIGURATION.test(name) || this.known.isTracked(path)) return false;
    return !import_chunk_V5UHARED.CODE.test(name) || this.known.isWritten(name);
  }
};
var SCRATCH = /^(4913|\.goutputstream-.*|.*\.(tmp|kate-swp|crswap)|.*___jb_\w+___|sed\w{6})$/;
var WatchedFiles = class _WatchedFiles {
  constructor(roots, watcher, atStart) {
    this.roots = roots;
    this.watcher = watcher;
    this.atStart = atStart;
  }
  roots;
  watcher;
  atStart;
  tracked = /* @__PURE__ */ new Set();
  names = (0, import_chunk_UNYA27QS.memoize)(() => (0, import_chunk_V5UHARED.namedFiles)(() => []));
  static async open(cells, settings, onChange, onError) {
    const { watch: watch2 } = await Promise.resolve().then(() => __toESM(require("./esm-ETUP45I6.js")));
    const own = [settings, ...cells.map(settings.forCell)];
    const folders = own.flatMap((each) => [(0, import_chunk_V5UHARED.repositoryAround)(each.sourceDir), ...(0, import_chunk_V5UHARED.consumersOf)(each).values()]);
    const roots = [...new Set(folders)].filter(
      (folder, _, all) => !all.some((other) => other !== folder && (0, import_chunk_UNYA27QS.isInside)(folder, other))
    );
    const files = [settings.matrixFile ?? [], cells.flatMap(({ axes }) => axes["toolchain-file"] ?? [])].flat();
    const holdsSources = (folder) => own.some(({ sourceDir }) => (0, import_chunk_UNYA27QS.isInside)(sourceDir, folder));
    const isBuildTree = (folder) => !holdsSources(folder) && ([settings.buildDir, settings.cacheDir].includes(folder) || ["CMakeCache.txt", ...import_chunk_V5UHARED.SIGNS].some((name) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path4.join)(folder, name))));
    const isInBuildTree = (path) => !roots.includes(path) && (0, import_node_path4.dirname)(path) !== path && (isBuildTree(path) || isInBuildTree((0, import_node_path4.dirname)(path)));
    const ignored = (path) => !holdsSources((0, import_node_path4.resolve)(path)) && ((0, import_node_path4.basename)(path) === ".git" || import_chunk_V5UHARED.PASSED_OVER.test((0, import_node_path4.basename)(path)) || SCRATCH.test((0, import_node_path4.basename)(path)) || isBuildTree((0, import_node_path4.resolve)(path)));
    const watcher = watch2([...roots, ...files.map((file) => (0, import_node_path4.resolve)(settings.cwd, file))], {
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true
    });
    await (0, import_node_events3.once)(watcher, "ready");
    watcher.on("error", onError).on("all", (event, path) => {
      if (!event.endsWith("Dir") && !isInBuildTree((0, import_node_path4.dirname)(path))) onChange(path);
    });
    return new _WatchedFiles(roots, watcher, new Set(pathsIn(watcher)));
  }
  /** Before each run. */
  async refresh(env2) {
    const listings = this.roots.map(async (cwd) => {
      const { ok, stdout: stdout2 } = await (0, import_chunk_FLUU4RP5.probe)(["git", "ls-files", "-z", "--recurse-submodules"], { cwd, env: env2 });
      if (ok) return stdout2.split("\0").map((name) => (0, import_node_path4.join)(cwd, name));
      return [...this.atStart].filter((path) => (0, import_chunk_UNYA27QS.isInside)(path, cwd) && !this.isWritten((0, import_node_path4.basename)(path)));
    });
    this.names = (0, import_chunk_UNYA27QS.memoize)(
      () => (0, import_chunk_V5UHARED.namedFiles)((pattern) => pathsIn(this.watcher).filter((path) => pattern.test((0, import_node_path4.basename)(path))))
    );
    this.tracked = new Set((await Promise.all(listings)).flat());
  }
  isTracked(path) {
    return this.tracked.has(path);
  }
  isWritten(name) {
    return [...this.names().written.values()].some((names) => names.has(name));
  }
  contentOf(path) {
    return (0, import_chunk_UNYA27QS.digestOfFile)(path);
  }
  close() {
    return this.watcher.close();
  }
};
function pathsIn(watcher) {
  return Object.entries(watcher.getWatched()).flatMap(([folder, names]) => names.map((name) => (0, import_node_path4.join)(folder, name)));
}
var QUIET_MS = 100;
var IS_WATCHED = "CMAKE_MATRIX_WATCHED";
function outdatedSignal() {
  if (!process.env[IS_WATCHED]) return void 0;
  delete process.env[IS_WATCHED];
  const controller = new AbortController();
  process.on("disconnect", () => controller.abort());
  if (!process.connected) controller.abort();
  return controller.signal;
}
async function watch(settings, say2, signal) {
  const { env: env2 } = (0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets);
  const changes = new import_node_events2.EventEmitter();
  const changed = /* @__PURE__ */ new Set();
  let lastChange = 0;
  let run2;
  let isOutdated = false;
  const endRun = () => run2?.connected && run2.disconnect();
  const onChange = (path) => {
    const reaction = run2 ? edits.duringRun(path) : edits.whileIdle(path);
    if (reaction === "none") return;
    changed.add((0, import_chunk_UNYA27QS.shown)(path, settings.cwd));
    lastChange = Date.now();
    changes.emit("change");
    if (reaction !== "now" || !run2) return;
    isOutdated = true;
    endRun();
  };
  const onError = (error) => say2(`warning: some files are not watched: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  const files = await WatchedFiles.open((0, import_chunk_V5UHARED.matrixCells)(settings), settings, onChange, onError);
  const edits = new Edits(
    files,
    (path) => say2(`${(0, import_chunk_UNYA27QS.shown)(path, settings.cwd)} changes in every run, so a change to it counts only between runs.`)
  );
  signal.addEventListener("abort", endRun);
  while (!signal.aborted) {
    await files.refresh(env2);
    if (signal.aborted) break;
    if (changed.size > 0) say2(`
${(0, import_chunk_SERESUAE.some)([...changed], 3)} changed, so the cells run again.`);
    changed.clear();
    isOutdated = false;
    run2 = (0, import_node_child_process2.fork)(process.argv[1] ?? "", process.argv.slice(2), { env: { ...process.env, [IS_WATCHED]: "1" } });
    await (0, import_node_events2.once)(run2, "exit");
    await (0, import_promises2.setTimeout)(QUIET_MS);
    run2 = void 0;
    edits.runEnded(!isOutdated);
    if (signal.aborted) break;
    if (changed.size === 0) {
      say2("\nWatching for changes. Press Ctrl+C to stop.");
      await (0, import_node_events2.once)(changes, "change", { signal }).catch(() => {
      });
    }
    while (Date.now() - lastChange < QUIET_MS) await (0, import_promises2.setTimeout)(QUIET_MS / 4);
  }
  await files.close();
}
var REDRAW_MS = 100;
function terminalProgress(stream, env2, live) {
  const colours = (0, import_chunk_77TLOBVX.coloursFor)(stream, env2);
  const running = /* @__PURE__ */ new Map();
  const warned = /* @__PURE__ */ new Set();
  let total = 0;
  let finished = 0;
  const nameOf = (name) => (0, import_chunk_77TLOBVX.inert)((0, import_chunk_77TLOBVX.oneLine)(name, 200));
  let timer;
  const redraw = () => {
    timer = void 0;
    const [height, width] = [Math.max(2, (stream.rows || 24) - 1), Math.max(2, (stream.columns || 80) - 1)];
    const room = Math.max(10, width - 23);
    const cells = [...running].map(([name, activity]) => (0, import_chunk_77TLOBVX.inert)(`  ${(0, import_chunk_77TLOBVX.oneLine)(name, room)}: ${(0, import_chunk_77TLOBVX.oneLine)(activity, 100)}`));
    const lines = [`${finished} of ${(0, import_chunk_SERESUAE.count)(total, "cell")} done`, ...cells];
    if (lines.length > height) lines.splice(height - 1, lines.length, `and ${lines.length - height + 1} more`);
    if (finished < total) live?.(lines.map((line) => (0, import_chunk_SERESUAE.clip)(line, width)).join("\n"));
  };
  const say2 = (line) => {
    live?.clear();
    stream.write(`${line}
`);
    redraw();
  };
  return {
    begin(cells) {
      total = cells.length;
      say2(`Running ${(0, import_chunk_SERESUAE.count)(total, "cell")}`);
    },
    update({ name }, activity) {
      const before = running.get(name);
      running.set(name, activity);
      if (live) timer = timer ?? setTimeout(redraw, REDRAW_MS).unref();
      else if (activity !== import_chunk_V5UHARED.WAITING && stepOf(before ?? "") !== stepOf(activity)) {
        say2((0, import_chunk_77TLOBVX.inert)(`${(0, import_chunk_77TLOBVX.oneLine)(name, 200)}: ${(0, import_chunk_77TLOBVX.oneLine)(stepOf(activity), 100)}`));
      }
    },
    finish(cell) {
      running.delete(cell.name);
      finished++;
      const outcome = colours[import_chunk_77TLOBVX.STATUS_COLOURS[(0, import_chunk_77TLOBVX.standingOf)(cell)]]((0, import_chunk_77TLOBVX.inert)((0, import_chunk_77TLOBVX.cellOutcome)(cell)));
      say2(`[${finished}/${Math.max(total, finished)}] ${nameOf(cell.name)}: ${outcome}`);
    },
    info: (message) => say2((0, import_chunk_77TLOBVX.inert)(message)),
    warn(message) {
      if (!warned.has(message)) say2(`${colours.yellow("warning:")} ${(0, import_chunk_77TLOBVX.inert)(message)}`);
      warned.add(message);
    },
    close() {
      live?.clear();
      live = void 0;
    }
  };
}
function stepOf(activity) {
  return activity.replace(/ \d.*/s, "");
}
var SCRIPTS = { bash, zsh };
var SHELLS = Object.keys(SCRIPTS);
function completionFor(shell) {
  const script = Object.hasOwn(SCRIPTS, shell) && SCRIPTS[shell];
  if (!script) throw new import_chunk_SERESUAE.UsageError(`completion: expected ${SHELLS.join(" or ")}, but got "${shell}"`);
  return script();
}
function flags() {
  return [
    ...import_chunk_V5UHARED.INPUT_NAMES.flatMap((name) => {
      const input = (0, import_chunk_V5UHARED.inputNamed)(name);
      const negated = { flag: `--no-${name}`, description: `Turn --${name} off.` };
      return [{ ...input, flag: `--${name}` }, ...input.default === "true" ? [negated] : []];
    }),
    { flag: "--help", description: "Show the flags." },
    { flag: "--version", description: "Show the version." }
  ];
}
function bash() {
  const words = (offered) => `COMPREPLY=($(compgen -W '${offered.join(" ")}' -- "$word"))`;
  const byPlaceholder = { DIR: "compopt -o dirnames", FILE: "compopt -o default" };
  const values = flags().flatMap(
    ({ flag, value, offers }) => value ? [`    ${flag}) ${offers ? words(offers) : byPlaceholder[value] ?? ":"} ;;`] : []
  );
  return `_cmake_matrix() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD - 1]}
  COMPREPLY=()
  [[ " \${COMP_WORDS[*]:1:COMP_CWORD-1} " == *' -- '* ]] && return
  # bash makes three words of --flag=value.
  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=\${COMP_WORDS[COMP_CWORD - 2]}; fi
  case $before in
${values.join("\n")}
    completion) ${words(SHELLS)} ;;
    debug) ;;
    *) if [[ $word == -* ]]; then
      ${words(flags().map(({ flag }) => flag))}
    else
      ${words(Object.keys(import_chunk_V5UHARED.COMMANDS))}
    fi ;;
  esac
}
complete -F _cmake_matrix cmake-matrix
`;
}
function zsh() {
  const firstSentence = (text) => text.replace(/\.( .*|$)/, "").replace(/[[\]:\\]/g, "\\$&");
  const byPlaceholder = { DIR: "_files -/", FILE: "_files" };
  const options = flags().map(({ flag, description, value, offers }) => {
    const action = offers ? `(${offers.join(" ")})` : byPlaceholder[value ?? ""] ?? " ";
    return `*${flag}${value ? "=" : ""}[${firstSentence(description)}]${value ? `:${value}:${action}` : ""}`;
  });
  const commands = Object.entries(import_chunk_V5UHARED.COMMANDS).map(([name, { description }]) => `${name}:${firstSentence(description)}`);
  return `#compdef cmake-matrix
_cmake-matrix() {
  local context state state_descr line
  local -A opt_args
  local -a commands=(${(0, import_chunk_FLUU4RP5.shellLine)(commands)})
  (( \${words[(i)--]} < CURRENT )) && return 1
  _arguments -S \\
${options.map((option) => `    ${(0, import_chunk_FLUU4RP5.shellLine)([option])} \\`).join("\n")}
    '1:command:->command' '*:operand:->operand' && return
  case $state in
    command) _describe command commands ;;
    operand) [[ $line[1] == completion ]] && compadd ${SHELLS.join(" ")} ;;
  esac
}
# As a file on fpath, this is itself the function that completes.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _cmake-matrix "$@"; else compdef _cmake-matrix cmake-matrix; fi
`;
}
var MATRIX_FILES = ["cmake-matrix.yml", "cmake-matrix.yaml"];
var RECORD = ".cmake-matrix-last-run.json";
var FORGOTTEN = /^(token|cdash-.*|script-secret|rerun-failed|watch|verbose|mode|debugger|coverage-threshold)$/;
var LastRun = (0, import_chunk_77TLOBVX.object)({
  version: (0, import_chunk_77TLOBVX.literal)(1),
  cwd: (0, import_chunk_77TLOBVX.string)(),
  at: (0, import_chunk_77TLOBVX.number)(),
  flags: (0, import_chunk_77TLOBVX.record)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.string)())
});
var givesCells = (flags2) => import_chunk_V5UHARED.INPUT_NAMES.some((name) => (0, import_chunk_V5UHARED.inputNamed)(name).givesCells && name in flags2);
function withMatrixFile(flags2, cwd, say2) {
  if (givesCells(flags2) || flags2.mode === "report") return flags2;
  const folders = [new import_chunk_V5UHARED.Values(flags2).path("source-dir", cwd) ?? cwd, cwd];
  const file = folders.flatMap((folder) => MATRIX_FILES.map((name) => (0, import_node_path5.join)(folder, name))).find(import_chunk_UNYA27QS.statOf);
  if (!file) return flags2;
  say2(`Using the matrix in ${(0, import_chunk_UNYA27QS.shown)(file, cwd)}.`);
  return { ...flags2, "matrix-file": (0, import_chunk_UNYA27QS.shown)(file, cwd) };
}
function withLastRun(flags2, host, say2) {
  const [own, usual] = placesOf(flags2, host);
  const [last] = [own, ..."build-dir" in flags2 ? [] : [usual]].flatMap((file) => (0, import_chunk_77TLOBVX.readJson)(LastRun, file) ?? []).filter(({ cwd }) => cwd === host.cwd).sort((a, b) => b.at - a.at);
  if (!last || givesCells(flags2)) return flags2;
  const added = picked(last.flags, (name) => !(name in flags2));
  if (Object.keys(added).length > 0) say2(`Using the last run's flags: ${(0, import_chunk_FLUU4RP5.shellLine)((0, import_chunk_V5UHARED.asArguments)(added))}`);
  return { ...added, ...flags2 };
}
function rememberRun(typed, settings, host) {
  if (settings.shard || settings.rerunFailed && !givesCells(typed)) return;
  const text = JSON.stringify({ version: 1, cwd: host.cwd, at: Date.now(), flags: picked(typed, () => true) });
  const [own, usual] = placesOf(typed, host);
  const isUsualFolder = own === placesOf({}, host)[0];
  const isRemembered = settings.cache || settings.reuseChecks;
  try {
    for (const file of isRemembered && (!isUsualFolder || settings.incremental) ? [own, usual] : [own])
      (0, import_chunk_UNYA27QS.writeAtomically)(file, (0, import_chunk_SERESUAE.keepSecrets)(host.env, settings.secrets).redact(text) === text ? text : "", 384);
  } catch (error) {
    (0, import_chunk_SERESUAE.debug)(`the flags are not remembered in ${(0, import_node_path5.dirname)(own)}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
}
function picked(flags2, isWanted) {
  const names = import_chunk_V5UHARED.INPUT_NAMES.filter((name) => name in flags2 && !FORGOTTEN.test(name) && isWanted(name));
  return Object.fromEntries(names.map((name) => [name, flags2[name]]));
}
function placesOf(flags2, host) {
  const buildDir = new import_chunk_V5UHARED.Values(flags2).path("build-dir", host.cwd) ?? import_chunk_V5UHARED.INPUTS["build-dir"].default;
  return [(0, import_node_path5.join)(buildDir, RECORD), (0, import_node_path5.join)((0, import_chunk_V5UHARED.defaultCacheDir)(host), "last-runs", `${(0, import_chunk_UNYA27QS.digest)(host.cwd)}.json`)];
}
var { env, stdout, stderr } = process;
var say = (line) => stdout.write(`${(0, import_chunk_77TLOBVX.inert)(line)}
`);
function version() {
  return JSON.parse((0, import_node_fs.readFileSync)(new URL("./package.json", __fileUrl), "utf8")).version;
}
async function settingsOf({ command, flags: flags2 }, tell) {
  const forDebugger = command === "debug";
  const host = { cwd: process.cwd(), env, onRunner: false, forDebugger };
  const given = forDebugger || new import_chunk_V5UHARED.Values(flags2).switch("rerun-failed") ? withLastRun(flags2, host, tell) : flags2;
  const all = withMatrixFile(
    forDebugger ? { ...given, incremental: flags2.incremental ?? "true" } : given,
    host.cwd,
    tell
  );
  const read = (0, import_chunk_V5UHARED.readSettings)(all, host);
  const widens = read.rerunFailed && given["test-args"] !== flags2["test-args"];
  const settings = widens ? (0, import_chunk_V5UHARED.readSettings)({ ...all, "test-args": await (0, import_chunk_V5UHARED.testArgsForRerun)(read) }, host) : read;
  if (command && (settings.watch || settings.rerunFailed))
    throw new import_chunk_SERESUAE.UsageError(`${command} cannot be combined with --${settings.watch ? "watch" : "rerun-failed"}`);
  return { settings, remember: () => rememberRun(flags2, settings, host) };
}
async function main() {
  const line = (0, import_chunk_V5UHARED.readCommandLine)(process.argv.slice(2));
  if (typeof line === "string" || line.command === "completion") {
    stdout.write(
      line === "help" ? (0, import_chunk_V5UHARED.helpText)() : line === "version" ? `${version()}
` : completionFor(line.operands.join())
    );
    return 0;
  }
  const outdated = outdatedSignal();
  const tell = (text) => outdated || (line.flags.mode === "plan" ? stderr : stdout).write(`${(0, import_chunk_77TLOBVX.inert)(text)}
`);
  const { settings, remember } = await settingsOf(line, tell);
  if (settings.mode === "plan") {
    const warn = (message) => stderr.write(`cmake-matrix: warning: ${(0, import_chunk_77TLOBVX.inert)(message)}
`);
    stdout.write(`${JSON.stringify((0, import_chunk_V5UHARED.plan)(settings, warn))}
`);
    return 0;
  }
  const signal = (0, import_chunk_CHGMUQTT.interruptSignal)(outdated);
  if (settings.watch && !outdated) return watch(settings, say, signal).then(() => 0);
  const live = (0, import_chunk_77TLOBVX.isInteractive)(stdout, env) && line.command !== "list" ? await Promise.resolve().then(() => __toESM(require("./log-update-IXODT6JV.js"))) : void 0;
  const progress = terminalProgress(stdout, env, live?.createLogUpdate(stdout, { showCursor: true }));
  (0, import_chunk_SERESUAE.logDebug)(settings, progress.info);
  if (line.command === "list") {
    stdout.write(`${await list(settings, progress, signal, (0, import_chunk_77TLOBVX.coloursFor)(stdout, env))}
`);
    return 0;
  }
  if (line.command === "debug") {
    const failure = await debug2(line.operands, settings, progress, signal).finally(progress.close);
    if (failure) (0, import_chunk_77TLOBVX.printResults)(failure.results, failure.folder, stdout, env);
    return failure ? 1 : 0;
  }
  const working = settings.mode === "report" ? (0, import_chunk_V5UHARED.report)(settings, progress, signal) : (0, import_chunk_V5UHARED.run)(settings, { ...progress, reportOpened: remember }, signal);
  const { results, folder, paths } = await working.finally(progress.close);
  if (!outdated?.aborted) (0, import_chunk_77TLOBVX.printResults)(results, folder, stdout, env);
  if (settings.token && env.GITHUB_ACTIONS) {
    const { publishToGitHub } = await Promise.resolve().then(() => __toESM(require("./publish-VCXNBO4F.js")));
    await publishToGitHub(results, paths, { ...settings, env, signal });
  }
  return (0, import_chunk_77TLOBVX.exitCodeOf)(results, settings.failOnFailure);
}
main().then(import_chunk_CHGMUQTT.exitWith, (error) => {
  if (error instanceof import_chunk_V5UHARED.NothingFailed) {
    say(error.message);
    (0, import_chunk_CHGMUQTT.exitWith)(0);
  } else {
    (0, import_chunk_SERESUAE.debugStack)(error);
    stderr.write(`cmake-matrix: ${(0, import_chunk_77TLOBVX.inert)((0, import_chunk_SERESUAE.messageOf)(error))}
`);
    (0, import_chunk_CHGMUQTT.exitWith)(error instanceof import_chunk_SERESUAE.UsageError ? 2 : 1);
  }
});
