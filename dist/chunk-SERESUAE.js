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
  ProcessTree: () => ProcessTree,
  UsageError: () => UsageError,
  allOf: () => allOf,
  at: () => at,
  childrenOf: () => childrenOf,
  clip: () => clip,
  codeOf: () => codeOf,
  count: () => count,
  currentRunId: () => currentRunId,
  debug: () => debug,
  debugStack: () => debugStack,
  didYouMean: () => didYouMean,
  endOrphans: () => endOrphans,
  escapeRegExp: () => escapeRegExp,
  isRunning: () => isRunning,
  keepSecrets: () => keepSecrets,
  labeller: () => labeller,
  logDebug: () => logDebug,
  mapText: () => mapText,
  mergeEnv: () => mergeEnv,
  messageOf: () => messageOf,
  normalEnv: () => normalEnv,
  normalName: () => normalName,
  quote: () => quote,
  require_mod: () => require_mod,
  sendSignal: () => sendSignal,
  some: () => some,
  treeOf: () => treeOf,
  watchCommand: () => watchCommand,
  withWatchdog: () => withWatchdog
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
var import_node_url = require("node:url");
var import_node_child_process2 = require("node:child_process");
var import_node_crypto = require("node:crypto");
var import_node_fs2 = require("node:fs");
var require_mod = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest;
  }
});
var import_fastest_levenshtein = (0, import_chunk_7DQDWJI5.__toESM)(require_mod(), 1);
function count(amount, singular, plural = `${singular}s`) {
  return `${amount} ${amount === 1 ? singular : plural}`;
}
function clip(text, limit) {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function escapeRegExp(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function nearest(word, candidates) {
  const typed = word.slice(0, 100).toLowerCase();
  let best;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const candidateDistance = (0, import_fastest_levenshtein.distance)(typed, candidate.toLowerCase());
    if (candidateDistance < bestDistance) {
      best = candidate;
      bestDistance = candidateDistance;
    }
  }
  return best;
}
function didYouMean(word, candidates) {
  const suggestion = nearest(word, candidates);
  return suggestion === void 0 ? "" : `; did you mean "${suggestion}"?`;
}
function mapText(value, change) {
  if (typeof value === "string") return change(value);
  if (Array.isArray(value)) return value.map((item) => mapText(item, change));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [change(key), mapText(item, change)]));
}
function labeller() {
  const uses = /* @__PURE__ */ new Map();
  return (name) => {
    let use = uses.get(name) ?? 0;
    let label = name;
    if (use === 0) use = 1;
    else {
      do
        label = `${name} (${++use})`;
      while (uses.has(label));
      uses.set(label, 1);
    }
    uses.set(name, use);
    return label;
  };
}
var UsageError = class extends Error {
  name = "UsageError";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
function quote(text) {
  return JSON.stringify(clip(text, 100));
}
function at(place, read) {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${place}: ${error.message}`) : error;
  }
}
function some(words, limit = 30) {
  const rest = words.length - limit;
  return words.slice(0, limit).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
async function allOf(tasks) {
  const settled = await Promise.allSettled(tasks);
  const errors = settled.flatMap((result) => result.status === "rejected" ? [result.reason] : []);
  if (errors.length === 0) return Promise.all(tasks);
  const message = [...new Set(errors.flatMap((error) => messageOf(error).split("\n")))].join("\n");
  throw errors.some((error) => error instanceof UsageError) ? new UsageError(message) : new Error(message);
}
var IGNORES_CASE = process.platform === "win32";
var normalName = (name) => IGNORES_CASE ? name.toUpperCase() : name;
function mergeEnv(...layers) {
  if (!IGNORES_CASE) return Object.assign({}, ...layers);
  const variables = /* @__PURE__ */ new Map();
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    variables.set(normalName(name), [variables.get(normalName(name))?.[0] ?? name, value]);
  }
  return Object.fromEntries(variables.values());
}
function normalEnv(...layers) {
  if (!IGNORES_CASE) return mergeEnv(...layers);
  return Object.fromEntries(Object.entries(mergeEnv(...layers)).map(([name, value]) => [normalName(name), value]));
}
var TOKENS = ["INPUT_TOKEN", "ACTIONS_RUNTIME_TOKEN", "ACTIONS_ID_TOKEN_REQUEST_TOKEN", "GITHUB_TOKEN"];
var RUNNER_CHANNELS = /^(ACTIONS_(RUNTIME|CACHE|RESULTS|ID_TOKEN_REQUEST)_URL|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)|CMAKE_MATRIX_SECRET)$/;
var SHORTEST_SECRET = 8;
function keepSecrets(env, given) {
  const values = [...given, ...TOKENS.map((name) => env[name] ?? "")].filter(
    (value) => value.length >= SHORTEST_SECRET
  );
  const secrets = [...new Set(values)].flatMap((value) => [
    value,
    Buffer.from(`x-access-token:${value}`).toString("base64")
  ]);
  const redact = (text) => secrets.reduce((result, secret) => result.replaceAll(secret, "***"), text);
  const clean = {};
  for (const [spelling, value] of Object.entries(env)) {
    const name = normalName(spelling);
    if (value === void 0 || TOKENS.includes(name) || RUNNER_CHANNELS.test(name) || redact(value) !== value) continue;
    clean[name] = value;
  }
  return { env: clean, redact, redactAll: (data) => secrets.length > 0 ? mapText(data, redact) : data };
}
var write;
function logDebug({ verbose, secrets }, say) {
  const { redact } = keepSecrets(process.env, secrets);
  write = verbose ? (line) => say(redact(line)) : void 0;
}
function debugStack(error) {
  if (error instanceof Error && !(error instanceof UsageError)) debug(error.stack ?? error.message);
}
function debug(message) {
  write?.(`debug: ${message}`);
}
function unlessGone(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}
var allPids = () => (unlessGone(() => (0, import_node_fs2.readdirSync)("/proc")) ?? []).map(Number).filter(Boolean);
function parentsByPid() {
  const parents = /* @__PURE__ */ new Map();
  if (process.platform === "linux") {
    for (const pid of allPids()) parents.set(pid, Number(statusOf(pid)[1]));
  } else {
    const table = (0, import_node_child_process2.spawnSync)("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).stdout ?? "";
    for (const [, pid, parent] of table.matchAll(/(\d+) +(\d+)/g)) parents.set(Number(pid), Number(parent));
  }
  return parents;
}
function descendantsOf(root, parents) {
  const found = /* @__PURE__ */ new Set([root]);
  for (const member of found) for (const [pid, parent] of parents) if (parent === member) found.add(pid);
  found.delete(root);
  return found;
}
function pipesOf(pid) {
  return (unlessGone(() => (0, import_node_fs2.readdirSync)(`/proc/${pid}/fd`)) ?? []).map((fd) => unlessGone(() => (0, import_node_fs2.readlinkSync)(`/proc/${pid}/fd/${fd}`)) ?? "").filter((target) => target.startsWith("pipe:"));
}
function statusOf(pid) {
  const stat = unlessGone(() => (0, import_node_fs2.readFileSync)(`/proc/${pid}/stat`, "latin1")) ?? "";
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}
var isRunning = (pid) => /^[^ZX]/.test(statusOf(pid)[0] ?? "");
function childrenOf(parent) {
  const children = [...parentsByPid()].filter(([, each]) => each === parent).map(([pid]) => pid);
  return children.sort((a, b) => Number(statusOf(a)[19]) - Number(statusOf(b)[19]) || a - b);
}
var treeOf = (root) => [root, ...descendantsOf(root, parentsByPid())];
var sendSignal = (pid, signal) => unlessGone(() => process.kill(pid, signal));
var hasInEnvironment = (pid, text) => unlessGone(() => (0, import_node_fs2.readFileSync)(`/proc/${pid}/environ`).includes(text)) ?? false;
var MARKER_PREFIX = "CMAKE_MATRIX_PROCESS_";
var ProcessTree = class {
  marker;
  stalledBefore = /* @__PURE__ */ new Set();
  constructor(runId) {
    this.marker = MARKER_PREFIX + runId + (0, import_node_crypto.randomBytes)(8).toString("hex");
  }
  /** `root` leads its own process group. `rootAlive` says whether that id still is the child's. */
  kill(root, rootAlive, signal) {
    if (process.platform === "win32") {
      if (rootAlive) (0, import_node_child_process2.spawnSync)("taskkill", ["/pid", String(root), "/t", "/f"], { stdio: "ignore" });
      return;
    }
    const members = [...rootAlive ? descendantsOf(root, parentsByPid()) : [], ...this.marked()];
    sendSignal(-root, signal);
    for (const pid of members) sendSignal(pid, signal);
  }
  /**
   * ctest waits for a test's output pipe to close, even after the test has exited. This ends the daemons that were
   * the only ones to keep such a pipe open at this call and the one before.
   */
  releasePipes(root) {
    if (process.platform !== "linux") return;
    const parents = parentsByPid();
    const running = descendantsOf(root, parents);
    const ownOutput = unlessGone(() => (0, import_node_fs2.readlinkSync)(`/proc/${root}/fd/1`));
    const inUse = /* @__PURE__ */ new Set([ownOutput, ...[...running].flatMap(pipesOf)]);
    const stalled = new Set(pipesOf(root).filter((pipe) => !inUse.has(pipe)));
    const overdue = /* @__PURE__ */ new Set();
    for (const pid of this.marked()) {
      if (pid === root || running.has(pid)) continue;
      const held = pipesOf(pid).filter((pipe) => stalled.has(pipe));
      if (held.some((pipe) => this.stalledBefore.has(pipe))) sendSignal(pid, "SIGKILL");
      for (const pipe of held) overdue.add(pipe);
    }
    this.stalledBefore = overdue;
  }
  marked() {
    if (process.platform !== "linux") return [];
    return allPids().filter((pid) => hasInEnvironment(pid, this.marker));
  }
};
var MOST_WAIT_MS = 1e4;
var POLL_MS = 10;
var WATCHDOG = 'while read -r line; do sessions=$line; done; exec "$@" $sessions';
var watch;
async function withWatchdog(runId, work) {
  if (process.platform === "win32") return work();
  const script = (0, import_node_url.fileURLToPath)(new URL("./end-orphans.js", __fileUrl));
  const watchdog = (0, import_node_child_process.spawn)("/bin/sh", ["-c", WATCHDOG, "cmake-matrix-watchdog", process.execPath, script, runId], {
    cwd: "/",
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", "ignore"],
    detached: true
  }).on("error", ({ message }) => debug(`there is no watchdog: ${message}`));
  watchdog.unref();
  watch = { runId, sessions: /* @__PURE__ */ new Set(), input: watchdog.stdin.on("error", () => {
  }) };
  try {
    return await work();
  } finally {
    if (watch?.sessions.size) watch.input.end();
    else watchdog.kill("SIGKILL");
    watch = void 0;
  }
}
var currentRunId = () => watch?.runId ?? "";
function watchCommand(pid) {
  if (!watch) return () => {
  };
  const { sessions, input } = watch;
  const tell = () => input.write(`${[...sessions].join(" ")}
`);
  sessions.add(pid);
  tell();
  return () => sessions.delete(pid) && tell();
}
async function endOrphans(runId, knownSessions = []) {
  if (process.platform === "win32") return [];
  let sessions = new Set(knownSessions);
  for (const limit = Date.now() + MOST_WAIT_MS; ; await (0, import_promises.setTimeout)(POLL_MS)) {
    const all = listProcesses(MARKER_PREFIX + runId);
    if (all.some(({ pid, marked }) => marked && pid === process.pid)) return [];
    const orphans = new Set(all.filter(({ marked, session }) => marked || sessions.has(session)));
    for (const { pid } of orphans) {
      for (const other of all) if (other.parent === pid || other.session === pid) orphans.add(other);
    }
    const pids = [...orphans].map(({ pid }) => pid);
    if (pids.length === 0 || Date.now() > limit) return pids;
    debug(`ending what a killed run left running: ${pids.join(", ")}`);
    for (const pid of pids) sendSignal(pid, "SIGKILL");
    const isOwn = (session) => sessions.has(session) || pids.includes(session);
    sessions = new Set([...orphans].map(({ session }) => session).filter(isOwn));
  }
}
function listProcesses(marker) {
  if (process.platform === "linux") {
    return (0, import_node_fs.readdirSync)("/proc").flatMap((name) => {
      const pid = Number(name);
      const [state = "", parent, , session] = pid ? statusOf(pid) : [];
      if (!/^[^ZX]/.test(state)) return [];
      return { pid, parent: Number(parent), session: Number(session), marked: hasInEnvironment(pid, marker) };
    });
  }
  const args = ["-A", "-E", "-ww", "-o", "pid=,ppid=,pgid=,state=,command="];
  const table = (0, import_node_child_process.spawnSync)("/bin/ps", args, { encoding: "utf8", maxBuffer: 1 << 28 }).stdout ?? "";
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ](.*)/gm)].map(([, pid, parent, group, rest = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    session: Number(group),
    marked: rest.includes(` ${marker}`)
  }));
}
