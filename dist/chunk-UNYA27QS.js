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
  CLOCK_STEP_MS: () => CLOCK_STEP_MS,
  LineSplitter: () => LineSplitter,
  MARKER: () => MARKER,
  asOnDisk: () => asOnDisk,
  claimFolder: () => claimFolder,
  digest: () => digest,
  digestOfFile: () => digestOfFile,
  emptyFolder: () => emptyFolder,
  entriesOf: () => entriesOf,
  folderNameOf: () => folderNameOf,
  ignoreInGit: () => ignoreInGit,
  isInside: () => isInside,
  joinLongLines: () => joinLongLines,
  makeScratchFolder: () => makeScratchFolder,
  memoize: () => memoize,
  memoizeByFolder: () => memoizeByFolder,
  readBytes: () => readBytes,
  readLines: () => readLines,
  readText: () => readText,
  realPath: () => realPath,
  removeTree: () => removeTree,
  shortenLongLines: () => shortenLongLines,
  shown: () => shown,
  slashes: () => slashes,
  stampOf: () => stampOf,
  statOf: () => statOf,
  unwritableIn: () => unwritableIn,
  walk: () => walk,
  whileReplaced: () => whileReplaced,
  withBuildFolder: () => withBuildFolder,
  withUnixLineEnds: () => withUnixLineEnds,
  writeAtomically: () => writeAtomically
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_crypto2 = require("node:crypto");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_string_decoder = require("node:string_decoder");
var MOST_KEYS = 2e4;
function memoize(compute, keyOf = (argument) => argument) {
  const byObject = /* @__PURE__ */ new WeakMap();
  const byValue = /* @__PURE__ */ new Map();
  return (argument) => {
    const key = keyOf(argument);
    const isObject = typeof key === "object" && key !== null;
    let known = isObject ? byObject.get(key) : byValue.get(key);
    if (!known) {
      known = { value: compute(argument) };
      if (byValue.size >= MOST_KEYS) byValue.clear();
      if (isObject) byObject.set(key, known);
      else byValue.set(key, known);
    }
    return known.value;
  };
}
var slashes = (path) => path.replaceAll(import_node_path.sep, "/");
function isInside(path, folder) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith(`..${import_node_path.sep}`) && !(0, import_node_path.isAbsolute)(way);
}
function shown(path, folder) {
  return slashes(isInside(path, folder) ? (0, import_node_path.relative)(folder, path) || "." : path);
}
function statOf(path) {
  try {
    return (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
var CLOCK_STEP_MS = 2e3;
function stampOf(path) {
  const stat = statOf(path);
  return `${stat?.dev} ${stat?.ino || path} ${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs}`;
}
function memoizeByFolder(compute) {
  return memoize(compute, (folder) => {
    const time = statOf(folder)?.ctimeMs ?? 0;
    return Date.now() - time < CLOCK_STEP_MS ? {} : `${time} ${folder}`;
  });
}
function realPath(path) {
  try {
    return import_node_fs.realpathSync.native(path);
  } catch {
    return void 0;
  }
}
function entriesOf(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function* walk(folder, skipFolder) {
  const waiting = [[folder, entriesOf(folder)]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    for (const entry of next[1]) {
      const path = (0, import_node_path.join)(next[0], entry.name);
      if (!entry.isDirectory()) {
        yield path;
        continue;
      }
      const entries = entriesOf(path);
      if (!skipFolder(path, entries)) waiting.push([path, entries]);
    }
  }
}
function readBytes(path, limit = 1 << 30) {
  const stat = statOf(path);
  if (!stat?.isFile() || stat.size > limit) return void 0;
  try {
    return (0, import_node_fs.readFileSync)(path);
  } catch {
    return void 0;
  }
}
function readText(path, limit = 8 << 20) {
  return readBytes(path, limit)?.toString("utf8");
}
var CHUNK = 256 * 1024;
function writeAtomically(path, content, mode) {
  const draft = `${path}.${(0, import_node_crypto.randomUUID)()}.tmp`;
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
    const isWhole = typeof content === "string" || Buffer.isBuffer(content);
    (0, import_node_fs.writeFileSync)(draft, isWhole ? content : "", { flag: "wx", mode });
    let chunk = "";
    for (const piece2 of isWhole ? [] : content) {
      chunk += piece2;
      if (chunk.length < CHUNK) continue;
      (0, import_node_fs.appendFileSync)(draft, chunk);
      chunk = "";
    }
    if (chunk) (0, import_node_fs.appendFileSync)(draft, chunk);
    (0, import_node_fs.renameSync)(draft, path);
  } catch (error) {
    if (statOf(draft)) (0, import_node_fs.rmSync)(draft, { force: true });
    const advice = "check that its folder is writable and that the disk has room";
    throw new Error(`cannot write ${path}: ${(0, import_chunk_SERESUAE.messageOf)(error)}; ${advice}`, { cause: error });
  }
}
async function whileReplaced(files, work) {
  const moved = [];
  try {
    for (const file of files.filter(({ path }) => statOf(path))) {
      (0, import_node_fs.renameSync)(file.path, `${file.path}.original`);
      moved.push(file);
      if (file.text !== void 0) writeAtomically(file.path, file.text, file.mode);
    }
    return await work();
  } finally {
    for (const { path, text } of moved) {
      const isNew = text !== void 0 && statOf(path) && readText(path, 1 << 28) !== text;
      if (isNew) (0, import_node_fs.rmSync)(`${path}.original`, { force: true });
      else if (statOf(`${path}.original`)) (0, import_node_fs.renameSync)(`${path}.original`, path);
    }
  }
}
var shortened = (hash) => hash.digest("hex").slice(0, 24);
function digest(content) {
  return shortened((0, import_node_crypto.createHash)("sha256").update(content));
}
var piece = Buffer.allocUnsafe(1 << 17);
function digestOfFile(path, limit = 1 << 30) {
  const stat = statOf(path);
  if (!stat?.isFile() || stat.size > limit) return void 0;
  let file;
  try {
    file = (0, import_node_fs.openSync)(path, "r");
    const hash = (0, import_node_crypto.createHash)("sha256");
    for (let size = (0, import_node_fs.readSync)(file, piece); size > 0; size = (0, import_node_fs.readSync)(file, piece)) hash.update(piece.subarray(0, size));
    return shortened(hash);
  } catch {
    return void 0;
  } finally {
    if (file !== void 0) (0, import_node_fs.closeSync)(file);
  }
}
var asOnDisk = (path) => process.platform === "win32" ? withListedNames(path) : path;
function withListedNames(path) {
  if ((0, import_node_path3.dirname)(path) === path) return (0, import_node_path3.join)(path).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  const [folder, given] = [withListedNames((0, import_node_path3.dirname)(path)), (0, import_node_path3.basename)(path)];
  const id = idOf((0, import_node_path3.join)(folder, given));
  const names = id === void 0 ? [] : entriesOf(folder).map(({ name }) => name);
  const listed = names.find((name) => name === given) ?? names.find((name) => name.toLowerCase() === given.toLowerCase()) ?? // Some file systems give every file the id 0.
  (id ? names.find((name) => idOf((0, import_node_path3.join)(folder, name)) === id) : void 0);
  return (0, import_node_path3.join)(folder, listed ?? given);
}
function idOf(path) {
  try {
    return (0, import_node_fs3.lstatSync)(path, { bigint: true, throwIfNoEntry: false })?.ino;
  } catch {
    return void 0;
  }
}
var MARKER = ".cmake-matrix";
var LOCK = ".cmake-matrix.lock";
var RUN_TOKEN = ".cmake-matrix.run";
var LOCK_WRITE_MS = 5e3;
var [LOCK_TOUCH_MS, LOCK_STALE_MS] = [1e4, 12e4];
function ignoreInGit(folder) {
  const file = (0, import_node_path2.join)(folder, ".gitignore");
  if (readText(file) !== "*\n") (0, import_node_fs2.writeFileSync)(file, "*\n");
}
function folderNameOf(name) {
  const safe = name.replace(/[^\w.-]+/g, "_").replace(/^[.-]|\.$/g, "_").slice(0, 60);
  const reserved = /report(-\d+)?$|\.(fresh|\d)$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe);
  return safe === name && safe && !reserved ? safe : `${safe}-${digest(name).slice(0, 8)}`;
}
function removeTree(path) {
  try {
    (0, import_node_fs2.rmSync)(path, { recursive: true, force: true });
  } catch {
    unlockTree(path);
    (0, import_node_fs2.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
function unlockTree(path) {
  if (!(0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory()) return;
  unlock(path);
  for (const entry of entriesOf(path)) if (entry.isDirectory()) unlockTree((0, import_node_path2.join)(path, entry.name));
}
function unlock(folder) {
  try {
    const { mode } = (0, import_node_fs2.lstatSync)(folder);
    if ((mode & 448) !== 448) (0, import_node_fs2.chmodSync)(folder, mode | 448);
  } catch {
  }
}
function unwritableIn(folder, depth = 0) {
  const stat = statOf(folder);
  if (!stat) return (0, import_node_path2.dirname)(folder) === folder ? folder : unwritableIn((0, import_node_path2.dirname)(folder));
  try {
    (0, import_node_fs2.accessSync)(folder, import_node_fs2.constants.R_OK | import_node_fs2.constants.W_OK | import_node_fs2.constants.X_OK);
  } catch {
    return folder;
  }
  if (!stat.isDirectory()) return folder;
  const inner = depth > 0 ? entriesOf(folder).filter((entry) => entry.isDirectory()) : [];
  return inner.map(({ name }) => unwritableIn((0, import_node_path2.join)(folder, name), depth - 1)).find(Boolean);
}
function emptyFolder(folder) {
  (0, import_node_fs2.mkdirSync)(folder, { recursive: true });
  unlock(folder);
  const marker = (0, import_node_path2.join)(folder, MARKER);
  if (!statOf(marker)) (0, import_node_fs2.writeFileSync)(marker, "cmake-matrix made this folder, and empties it on each run.\n");
  try {
    for (const name of (0, import_node_fs2.readdirSync)(folder)) if (name !== MARKER) removeTree((0, import_node_path2.join)(folder, name));
  } catch (error) {
    const advice = "remove it as the user who owns its files, or choose another build-dir";
    throw new Error(`cannot empty ${folder}: ${(0, import_chunk_SERESUAE.messageOf)(error)}; ${advice}`, { cause: error });
  }
  ignoreInGit(folder);
}
var makeScratchFolder = () => (0, import_node_fs2.mkdtempSync)((0, import_node_path2.join)((0, import_node_os.tmpdir)(), "cmake-matrix-"));
function claimFolder(wanted, { keepsContent = false } = {}) {
  for (let attempt = 1; ; attempt++) {
    const folder = attempt === 1 ? wanted : `${wanted}.${attempt}`;
    const stat = (0, import_node_fs2.lstatSync)(folder, { throwIfNoEntry: false });
    const isVacant = () => !unwritableIn(folder) && entriesOf(folder).length === 0;
    if (!stat || stat.isDirectory() && (statOf((0, import_node_path2.join)(folder, MARKER)) || isVacant())) {
      if (!keepsContent || !statOf((0, import_node_path2.join)(folder, MARKER))) emptyFolder(folder);
      return asOnDisk(folder);
    }
  }
}
async function withBuildFolder(folder, work) {
  const lock = (0, import_node_path2.join)(folder, LOCK);
  try {
    (0, import_node_fs2.mkdirSync)(folder, { recursive: true });
    if ((0, import_node_fs2.readdirSync)(folder).length === 0) ignoreInGit(folder);
    takeLock(lock);
  } catch (error) {
    throw new import_chunk_SERESUAE.UsageError(`build-dir: cannot use ${folder}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
  const timer = setInterval(() => (0, import_node_fs2.utimes)(lock, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date(), () => {
  }), LOCK_TOUCH_MS).unref();
  try {
    return await withoutOrphans(folder, work);
  } finally {
    clearInterval(timer);
    (0, import_node_fs2.rmSync)(lock, { force: true });
  }
}
async function withoutOrphans(folder, work) {
  const file = (0, import_node_path2.join)(folder, RUN_TOKEN);
  const runIdOf = (token2) => digest(`${realPath(folder)} ${token2}`);
  const left = readText(file);
  const survivors = left ? await (0, import_chunk_SERESUAE.endOrphans)(runIdOf(left)) : [];
  if (survivors.length > 0) {
    const problem = `a killed run left processes that cannot be ended (${(0, import_chunk_SERESUAE.some)(survivors.map(String))})`;
    throw new import_chunk_SERESUAE.UsageError(`build-dir: cannot use ${folder}: ${problem}; end them, or choose another build-dir`);
  }
  const token = (0, import_node_crypto2.randomUUID)();
  try {
    (0, import_node_fs2.rmSync)(file, { force: true });
    (0, import_node_fs2.writeFileSync)(file, token);
  } catch (error) {
    throw new import_chunk_SERESUAE.UsageError(`build-dir: cannot use ${folder}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
  try {
    return await (0, import_chunk_SERESUAE.withWatchdog)(runIdOf(token), work);
  } finally {
    (0, import_node_fs2.rmSync)(file, { force: true });
  }
}
function takeLock(lock) {
  const create = () => (0, import_node_fs2.writeFileSync)(lock, `${process.pid} ${(0, import_node_os.hostname)()}`, { flag: "wx" });
  try {
    create();
  } catch (error) {
    if ((0, import_chunk_SERESUAE.codeOf)(error) !== "EEXIST") throw error;
    const [, pid, host] = /^(\d+) (.*)$/.exec(readText(lock) ?? "") ?? [];
    const age = Date.now() - (statOf(lock)?.mtimeMs ?? 0);
    if (host === (0, import_node_os.hostname)() ? isAnotherProcess(Number(pid)) : age < (pid ? LOCK_STALE_MS : LOCK_WRITE_MS)) {
      const who = pid ? ` (process ${pid}${host === (0, import_node_os.hostname)() ? "" : ` on ${host}`})` : "";
      throw new Error(`another run${who} is using it; wait for it, choose another build-dir, or delete ${LOCK}`);
    }
    (0, import_node_fs2.rmSync)(lock, { force: true });
    create();
  }
}
function isAnotherProcess(pid) {
  try {
    process.kill(pid, 0);
    return pid !== process.pid && !/\) Z /.test(readText(`/proc/${pid}/stat`) ?? "");
  } catch (error) {
    return (0, import_chunk_SERESUAE.codeOf)(error) === "EPERM";
  }
}
var PIECE = 64 * 1024;
var HELD_BACK = 8 * 1024;
var LONG_LINE_END = 4096;
function withUnixLineEnds(text) {
  return text.includes("\r") ? text.replace(/\r\r?\n/g, "\n") : text;
}
var LineSplitter = class {
  constructor(onLine, redact = (text) => text) {
    this.onLine = onLine;
    this.redact = redact;
  }
  onLine;
  redact;
  decoder = new import_node_string_decoder.StringDecoder("utf8");
  pending = "";
  write(chunk) {
    const lines = withUnixLineEnds(this.redact(this.pending + this.decoder.write(chunk))).split("\n");
    this.pending = lines.pop() ?? "";
    for (const line of lines) this.onLine(line, false);
    if (this.pending.length > PIECE + HELD_BACK) {
      const splitsPair = /[\udc00-\udfff]/.test(this.pending.charAt(this.pending.length - HELD_BACK));
      const cut = this.pending.length - HELD_BACK - (splitsPair ? 1 : 0);
      this.onLine(this.pending.slice(0, cut), true);
      this.pending = this.pending.slice(cut);
    }
  }
  end() {
    const rest = this.pending + this.decoder.end();
    this.pending = "";
    if (rest) this.onLine(rest, false);
  }
};
function shortenLongLines(onLine) {
  let inLongLine = false;
  return (text, continues) => {
    if (!inLongLine && !continues && text.length <= 2 * LONG_LINE_END) return onLine(text);
    if (!inLongLine) onLine(text.slice(0, LONG_LINE_END));
    if (!continues) onLine(text.slice(-LONG_LINE_END));
    inLongLine = continues;
  };
}
function* readLines(file, adapt) {
  const ready = [];
  const splitter = new LineSplitter(adapt((line) => ready.push(line)));
  const buffer = Buffer.allocUnsafe(PIECE);
  const descriptor = (0, import_node_fs4.openSync)(file, "r");
  try {
    for (let size = (0, import_node_fs4.readSync)(descriptor, buffer); size > 0; size = (0, import_node_fs4.readSync)(descriptor, buffer)) {
      splitter.write(buffer.subarray(0, size));
      yield* ready.splice(0);
    }
    splitter.end();
    yield* ready;
  } finally {
    (0, import_node_fs4.closeSync)(descriptor);
  }
}
function joinLongLines(onLine) {
  let start = "";
  return (text, continues) => {
    if (continues) {
      start += text;
    } else {
      onLine(start + text);
      start = "";
    }
  };
}
