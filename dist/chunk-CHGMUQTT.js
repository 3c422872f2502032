'use strict';
const __fileUrl = require('node:url').pathToFileURL(__filename);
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
  ANSWER: () => ANSWER,
  ActionsCache: () => ActionsCache,
  CACHE_FOLDER: () => CACHE_FOLDER,
  HISTORY_FOLDER: () => HISTORY_FOLDER,
  cachePath: () => cachePath,
  complaintsIn: () => complaintsIn,
  exitWith: () => exitWith,
  interruptSignal: () => interruptSignal,
  keyBaseOf: () => keyBaseOf,
  keyPart: () => keyPart,
  lendingTerminal: () => lendingTerminal,
  makeCacheFolder: () => makeCacheFolder,
  obstacleIn: () => obstacleIn,
  projectKeyOf: () => projectKeyOf,
  readProcess: () => readProcess,
  runProcess: () => runProcess,
  unlessInterrupted: () => unlessInterrupted
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_node_crypto = require("node:crypto");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_url = require("node:url");
var import_node_child_process = require("node:child_process");
var import_node_events = require("node:events");
var import_node_child_process2 = require("node:child_process");
var import_node_url2 = require("node:url");
var import_node_child_process3 = require("node:child_process");
var import_node_crypto2 = require("node:crypto");
var import_node_events2 = require("node:events");
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_events3 = require("node:events");
var launcher = (0, import_chunk_UNYA27QS.memoize)(() => {
  if (process.platform !== "win32") return void 0;
  const path = (0, import_node_url2.fileURLToPath)(new URL(`./job-${process.arch}.exe`, __fileUrl));
  const { status, error } = (0, import_node_child_process2.spawnSync)(path, [path], { argv0: "end", windowsHide: true });
  if (status === 0) return path;
  (0, import_chunk_SERESUAE.debug)(`${path} does not run, so commands get no job object: ${error?.message ?? `exit code ${status}`}`);
  return void 0;
});
function spawnInJob(program, args, options, leftovers) {
  const path = launcher();
  if (path === void 0 || !(0, import_chunk_UNYA27QS.statOf)(program)) return void 0;
  const command = [options.windowsVerbatimArguments ? `"${program}"` : program, ...args];
  return (0, import_node_child_process2.spawn)(path, command, { ...options, argv0: leftovers, stdio: ["ignore", "pipe", "ignore"] });
}
var BATCH = 6;
var LONGEST_ADDRESS = 103;
var spare = [];
async function openPipe() {
  if (process.platform === "win32") return void 0;
  return process.platform === "linux" ? namedPipe() : socketPair().catch(() => void 0);
}
function namedPipe() {
  if (spare.length === 0) makePipes();
  const ends = spare.pop();
  if (!ends) return void 0;
  const reader = new import_node_net.Socket({ fd: ends.reader, readable: true, writable: false });
  return { reader, writer: ends.writer, closeWriter: () => (0, import_node_fs.closeSync)(ends.writer) };
}
async function socketPair() {
  const folder = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  const address = (0, import_node_path2.join)(folder, "out");
  const server = (0, import_node_net.createServer)();
  try {
    if (Buffer.byteLength(address) > LONGEST_ADDRESS) return void 0;
    await (0, import_node_events2.once)(server.listen(address), "listening");
    const writer = (0, import_node_net.connect)(address);
    const [[reader]] = await Promise.all([(0, import_node_events2.once)(server, "connection"), (0, import_node_events2.once)(writer, "connect")]);
    return { reader, writer, closeWriter: () => writer.destroy() };
  } finally {
    server.close();
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
function makePipes() {
  const paths = Array.from({ length: BATCH }, () => (0, import_node_path2.join)((0, import_node_os.tmpdir)(), `cmake-matrix-${(0, import_node_crypto2.randomUUID)()}`));
  try {
    (0, import_node_child_process3.execFileSync)("mkfifo", ["-m", "600", ...paths], {
      stdio: "ignore",
      env: { PATH: `${process.env.PATH}:/usr/bin:/bin` }
    });
    for (const path of paths) {
      const reader = (0, import_node_fs.openSync)(path, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NONBLOCK);
      spare.push({ reader, writer: (0, import_node_fs.openSync)(path, import_node_fs.constants.O_WRONLY) });
    }
  } catch {
  } finally {
    for (const path of paths) (0, import_node_fs.rmSync)(path, { force: true });
  }
}
var TIME_TO_STOP_MS = 1e3;
var QUIET_MS = 200;
var DRAIN_LIMIT_MS = 1500;
var DAEMON_CHECK_MS = 1500;
async function runProcess(command, launch, onLine) {
  const { program, args, verbatim } = (0, import_chunk_FLUU4RP5.invocationOf)(command, launch.env);
  const pipe = await openPipe();
  if (launch.signal.aborted) {
    pipe?.closeWriter();
    pipe?.reader.destroy();
    return { ok: false, description: "was cancelled" };
  }
  (0, import_chunk_SERESUAE.debug)(`$ ${(0, import_chunk_FLUU4RP5.shellLine)(command)} (in ${launch.cwd})`);
  const processes = new import_chunk_SERESUAE.ProcessTree(launch.outlivesKill ? "" : (0, import_chunk_SERESUAE.currentRunId)());
  const options = {
    cwd: launch.cwd,
    env: (0, import_chunk_SERESUAE.mergeEnv)(launch.env, { [processes.marker]: "1" }),
    windowsHide: true,
    windowsVerbatimArguments: verbatim
  };
  const job = spawnInJob(program, args, options, launch.endDaemons ? "end" : "keep");
  const child = job ?? (0, import_node_child_process.spawn)(program, args, {
    ...options,
    stdio: ["ignore", pipe?.writer ?? "pipe", pipe?.writer ?? "pipe"],
    detached: process.platform !== "win32"
  });
  const unwatch = child.pid && !launch.outlivesKill ? (0, import_chunk_SERESUAE.watchCommand)(child.pid) : void 0;
  if (child.pid) launch.onStart?.(child.pid);
  pipe?.closeWriter();
  const streams = [pipe?.reader, child.stdout, child.stderr].filter((stream) => !!stream);
  const outputs = streams.map((stream) => follow(stream, new import_chunk_UNYA27QS.LineSplitter(onLine, launch.redact)));
  const kill = (signal) => {
    if (job) job.kill("SIGKILL");
    else if (child.pid) processes.kill(child.pid, child.exitCode === null && child.signalCode === null, signal);
  };
  let forceTimer;
  const stop = () => {
    kill("SIGTERM");
    forceTimer = setTimeout(kill, TIME_TO_STOP_MS, "SIGKILL");
  };
  launch.signal.addEventListener("abort", stop, { once: true });
  const daemonTimer = launch.endDaemons && setInterval(() => child.pid && launch.endDaemons?.() && processes.releasePipes(child.pid), DAEMON_CHECK_MS);
  try {
    const [code, signal] = await (0, import_node_events.once)(child, "exit");
    if (launch.endDaemons || launch.signal.aborted || signal) kill("SIGKILL");
    return { ok: code === 0, description: signal ? `was killed by ${signal}` : (0, import_chunk_FLUU4RP5.describeExitCode)(code) };
  } catch (error) {
    return { ok: false, description: `could not be started: ${(0, import_chunk_SERESUAE.messageOf)(error)}` };
  } finally {
    unwatch?.();
    launch.signal.removeEventListener("abort", stop);
    clearTimeout(forceTimer);
    if (daemonTimer) clearInterval(daemonTimer);
    await Promise.all(outputs.map((drain) => drain()));
  }
}
async function readProcess(command, launch) {
  const lines = [];
  const exit = await runProcess(
    command,
    launch,
    (0, import_chunk_UNYA27QS.joinLongLines)((line) => lines.push(line))
  );
  return { ...exit, output: lines.join("\n") };
}
function follow(stream, splitter) {
  let chunks = 0;
  let failure;
  stream.on("data", (chunk) => {
    chunks++;
    try {
      splitter.write(chunk);
    } catch (error) {
      failure ??= { error };
    }
  });
  const ended = new Promise((resolve) => stream.once("close", () => resolve(true)).on("error", () => {
  }));
  return async () => {
    const limit = Date.now() + DRAIN_LIMIT_MS;
    for (let seen = -1; seen !== chunks && (seen < 0 || Date.now() < limit); ) {
      seen = chunks;
      let timer;
      const quiet = new Promise((resolve) => {
        timer = setTimeout(() => setImmediate(resolve, false), QUIET_MS);
      });
      const done = await Promise.race([ended, quiet]);
      clearTimeout(timer);
      if (done) break;
    }
    stream.destroy();
    splitter.end();
    if (failure) throw failure.error;
  };
}
var CACHE_FOLDER = "cmake-matrix-v1";
var HISTORY_FOLDER = "cmake-matrix-history-v1";
function cachePath({ cacheDir }, part = "") {
  return (0, import_node_path3.join)(cacheDir, CACHE_FOLDER, part);
}
function makeCacheFolder(settings) {
  try {
    (0, import_node_fs2.mkdirSync)(cachePath(settings), { recursive: true });
    (0, import_node_fs2.accessSync)(cachePath(settings), import_node_fs2.constants.W_OK);
    (0, import_chunk_UNYA27QS.ignoreInGit)(cachePath(settings));
    return void 0;
  } catch (error) {
    if (!settings.cacheDirChosen) return `${settings.cacheDir} cannot be written (${(0, import_chunk_SERESUAE.messageOf)(error)})`;
    throw new import_chunk_SERESUAE.UsageError(`cache-dir: cannot use ${settings.cacheDir}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
}
function obstacleIn(folder) {
  const unwritable = (0, import_chunk_UNYA27QS.unwritableIn)(folder, 2);
  return unwritable && `${unwritable} cannot be written`;
}
function projectKeyOf({ sourceDir, cwd }) {
  const name = /^\s*project\s*\(\s*([^\s)]+)/im.exec((0, import_chunk_UNYA27QS.readText)((0, import_node_path3.join)(sourceDir, "CMakeLists.txt")) ?? "")?.[1];
  return (0, import_chunk_UNYA27QS.digest)(`${name} ${(0, import_chunk_UNYA27QS.shown)(sourceDir, cwd)}`);
}
var ANSWER = "cmake-matrix-answer: ";
var complaintsIn = (log) => [...log.matchAll(/^(?:::(?:warning|error)::|\[warning\]|(?=Failed to save))(.*)/gm)].map(([, text = ""]) => text);
var PAUSES = [2, 10];
var MOST_WAITING = 75;
var ORIGINS = ["", "", ", which other cells saved", ", which another toolchain saved"];
var ActionsCache = class {
  /** `launch.env` must hold the runner's service token. */
  constructor(recipes, settings, launch, progress) {
    this.settings = settings;
    this.launch = launch;
    this.progress = progress;
    const { env } = launch;
    const hasAccess = settings.onRunner || !!env.ACTIONS_RUNTIME_TOKEN;
    this.usable = settings.cache && hasAccess && !!(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL);
    if (this.usable) this.prefixes = keyPrefixes(recipes, settings, env);
    else if (settings.cache && settings.onRunner) this.giveUp("the runner offers no cache service");
  }
  settings;
  launch;
  progress;
  /** For the summary. */
  notes = [];
  prefixes = [];
  gaveUp = false;
  waited = 0;
  /** Trouble with another folder ends only the requests for those. */
  othersFailed = false;
  usable;
  async restore() {
    if (!this.usable) return;
    if (this.forbids("read")) return void this.notes.push("Not restored: ACTIONS_CACHE_MODE forbids reading.");
    const tries = this.prefixes.map((prefix) => [prefix]);
    let missed = 0;
    const { key, problem, retryAfter } = await this.patiently(async () => {
      const answer = await this.ask("restore", cachePath(this.settings), tries.slice(missed));
      missed += answer.misses ?? 0;
      return answer;
    });
    if (retryAfter !== void 0) this.warn("Not restored: the Actions cache's rate limit was reached.");
    else if (problem) this.giveUp(problem);
    else if (key) this.notes.push(`Restored ${key}${ORIGINS[missed]}.`);
    else if (!this.launch.signal.aborted) this.notes.push("Nothing to restore: no earlier run saved under these keys.");
  }
  /** `prepare` runs only if the folder is going to be saved. */
  async save(changed, prepare) {
    if (!this.usable) return;
    const obstacle = this.obstacleToSaving() || !changed && "nothing changed";
    if (obstacle) return void this.notes.push(`Not saved: ${obstacle}.`);
    await prepare();
    const { key, problem } = await this.patiently(() => this.upload(cachePath(this.settings), this.prefixes[0] ?? ""));
    if (problem) this.giveUp(problem);
    if (key) this.notes.push(`Saved ${key}.`);
  }
  /** Restores a folder that the run can do without. Returns the key that was found. */
  async restoreFolder(folder, prefixes) {
    if (!this.usable || this.othersFailed || this.forbids("read")) return void 0;
    return this.keyOfOther(await this.ask("restore", folder, [prefixes]));
  }
  /** Saves such a folder. Not after a restore has failed, as it would then hide the entry that it was to add to. */
  async saveFolder(folder, prefix) {
    if (this.usable && !this.othersFailed && !this.obstacleToSaving())
      this.keyOfOther(await this.upload(folder, prefix));
  }
  keyOfOther({ key, problem }) {
    if (problem && !this.othersFailed) this.notes.push(`The record of earlier runs is not kept up: ${problem}.`);
    this.othersFailed ||= !!problem;
    return key;
  }
  async upload(folder, prefix) {
    const key = `${prefix}${Date.now().toString(36)}-${(0, import_node_crypto.randomBytes)(4).toString("hex")}`;
    const answer = await this.ask("save", folder, [[key]]);
    const isClear = answer.key || answer.problem || this.launch.signal.aborted;
    return isClear ? answer : { problem: "the service did not accept the entry" };
  }
  /** The client itself gives up at a rate limit. */
  async patiently(request) {
    let answer = await request();
    for (const pause of PAUSES) {
      const seconds = Math.max(pause, answer.retryAfter ?? 0);
      if (answer.retryAfter === void 0 || this.waited + seconds > MOST_WAITING) break;
      this.waited += seconds;
      this.progress.info(`The Actions cache's rate limit was reached; trying again in ${seconds} s.`);
      const isOver = await (0, import_promises.setTimeout)(seconds * 1e3, true, { signal: this.launch.signal }).catch(() => false);
      answer = isOver ? await request() : {};
    }
    return answer;
  }
  obstacleToSaving() {
    return !this.settings.cacheSave && "cache-save is off" || this.forbids("write") && "ACTIONS_CACHE_MODE forbids writing" || this.launch.signal.aborted && "the run was cancelled";
  }
  forbids(access) {
    const mode = this.launch.env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    return mode === "none" || mode === (access === "read" ? "write-only" : "read");
  }
  /**
   * The client runs in a process of its own, where it can be ended on cancel, and where the errors that it logs do not
   * become annotations. It gets a relative path, as the service tells entries apart by the path's text.
   */
  async ask(action, folder, tries) {
    const cwd = (0, import_node_path.dirname)(folder);
    const client = (0, import_node_url.fileURLToPath)(new URL("./cache-client.js", __fileUrl));
    const request = { action, folder: (0, import_node_path.basename)(folder), tries };
    const launch = { ...this.launch, cwd, env: { ...this.launch.env, GITHUB_WORKSPACE: cwd } };
    (0, import_chunk_SERESUAE.debug)(`Actions cache: ${action} ${tries.map((keys) => keys.join(", ")).join("; then ")}`);
    const exit = await readProcess([process.execPath, ...process.execArgv, client, JSON.stringify(request)], launch);
    if (launch.signal.aborted) return {};
    const answers = exit.output.split("\n").filter((line) => line.startsWith(ANSWER));
    const misses = answers.filter((line) => line === ANSWER).length;
    const complaints = complaintsIn(exit.output);
    const problem = complaints[0] ?? (exit.ok ? void 0 : `its client ${exit.description}`);
    if (problem) {
      const said = complaints.join("\n");
      const isLimit = /(?:\(|with )429\b|rate limit|Unable to reserve cache/i.test(said);
      const retryAfter = isLimit ? Number(/reset in (\d+) seconds/.exec(said)?.[1] ?? 0) : void 0;
      return { problem: (0, import_chunk_SERESUAE.clip)(problem, 300).replace(/\.$/, ""), retryAfter, misses };
    }
    return { key: answers.at(-1)?.slice(ANSWER.length) || void 0, misses };
  }
  giveUp(reason) {
    if (this.gaveUp) return;
    this.gaveUp = true;
    this.usable = false;
    this.warn(`The Actions cache is not used: ${reason}.`);
  }
  warn(note) {
    this.notes.push(note);
    this.progress.warn(note);
  }
};
function keyPrefixes(recipes, settings, env) {
  const compilers = new Set(
    recipes.map(({ toolchain: toolchain2 }) => toolchain2.compilers.cxx ?? toolchain2.compilers.c ?? env.CXX ?? "c++")
  );
  const toolchain = keyPart([
    [...new Set(recipes.map((recipe) => recipe.toolchain.cmakeVersion))],
    [...compilers].map((name) => (0, import_chunk_UNYA27QS.digest)((0, import_chunk_UNYA27QS.readBytes)((0, import_chunk_FLUU4RP5.findProgram)(name, env) ?? "") ?? name))
  ]);
  const cells = keyPart([
    recipes.map(({ cell }) => cell.axes),
    settings.configureArgs,
    settings.buildTargets,
    settings.coverage
  ]);
  const base = keyBaseOf(CACHE_FOLDER, settings);
  const ofCells = `${base}${toolchain}-${cells}-`;
  return [`${ofCells}${keyPart([settings.job])}-`, ofCells, `${base}${toolchain}-`, base];
}
function keyBaseOf(folder, settings) {
  const label = settings.cacheKey.toLowerCase().replace(/[^a-z0-9.]+/g, "-").slice(0, 100);
  const parts = [folder, process.platform, process.arch, label, keyPart([projectKeyOf(settings), settings.cacheKey])];
  return `${parts.filter(Boolean).join("-")}-`;
}
var keyPart = (parts) => (0, import_chunk_UNYA27QS.digest)(JSON.stringify(parts)).slice(0, 12);
var isTerminalLent = false;
function interruptSignal(also) {
  const controller = new AbortController();
  if (also?.aborted) controller.abort();
  also?.addEventListener("abort", () => controller.abort());
  (0, import_node_events3.setMaxListeners)(0, controller.signal);
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(name, () => name === "SIGINT" && isTerminalLent || controller.abort());
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {
  });
  return controller.signal;
}
async function lendingTerminal(work) {
  isTerminalLent = true;
  try {
    return await work();
  } finally {
    isTerminalLent = false;
  }
}
function unlessInterrupted(work, signal) {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => resolve(void 0), { once: true });
    work.then(resolve, reject);
  });
}
function exitWith(code) {
  process.exitCode = code;
  process.stderr.write("", () => process.stdout.write("", () => process.exit()));
}
