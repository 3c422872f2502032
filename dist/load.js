"use strict";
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

// src/load.ts
var load_exports = {};
__export(load_exports, {
  load: () => load
});
module.exports = __toCommonJS(load_exports);
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
var [SHORTEST_RUN_MS, LONGEST_RUN_MS] = [200, 2500];
var LIFETIME_MS = 30 * 24 * 3600 * 1e3;
var loaded = /* @__PURE__ */ new Map();
var toKeep = [];
process.on("exit", () => {
  const time = performance.now();
  if (time > SHORTEST_RUN_MS && time < LONGEST_RUN_MS) toKeep.forEach(unlessItFails);
});
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function cacheFolder({ env } = process) {
  if (env.NODE_DISABLE_COMPILE_CACHE) return void 0;
  if (env.NODE_COMPILE_CACHE) return (0, import_node_path.join)(env.NODE_COMPILE_CACHE, "cmake-matrix");
  if (env.CI || env.GITHUB_ACTIONS) return void 0;
  const own = unlessItFails(() => (0, import_node_path.join)(env.XDG_CACHE_HOME || (0, import_node_path.join)((0, import_node_os.homedir)(), ".cache"), "cmake-matrix"));
  const stat = unlessItFails(() => (0, import_node_fs.statSync)(own ?? ""));
  const isPrivate = stat && (!process.getuid || stat.uid === process.getuid() && (stat.mode & 2) === 0);
  return own && isPrivate ? (0, import_node_path.join)(own, "compiled") : void 0;
}
function load(folder, name) {
  const file = (0, import_node_path.join)(folder, name);
  const known = loaded.get(file);
  if (known) return known.exports;
  const module2 = { exports: {} };
  loaded.set(file, module2);
  const cache = cacheFolder();
  const entry = cache && (0, import_node_path.join)(cache, `${name}-${process.version}`);
  const { ino, size, mtimeMs, ctimeMs } = (0, import_node_fs.statSync)(file);
  const stamp = Buffer.from(`${process.arch} ${ino} ${size} ${mtimeMs} ${ctimeMs}`.padEnd(128));
  const stored = entry ? unlessItFails(() => (0, import_node_fs.readFileSync)(entry)) : void 0;
  const cachedData = stored?.subarray(0, stamp.length).equals(stamp) ? stored.subarray(stamp.length) : void 0;
  const source = `(function (module, exports, require, __filename) {${(0, import_node_fs.readFileSync)(file, "utf8")}
})`;
  const script = new import_node_vm.Script(source, { filename: file, cachedData });
  if (entry && (!cachedData || script.cachedDataRejected)) toKeep.push(() => keep(entry, stamp, script));
  const requireOther = (0, import_node_module.createRequire)(file);
  const require2 = (id) => id.startsWith("./") ? load(folder, id.slice(2)) : requireOther(id);
  script.runInThisContext()(module2, module2.exports, require2, file);
  return module2.exports;
}
function keep(entry, stamp, script) {
  const draft = `${entry}.${process.pid}`;
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(entry), { recursive: true, mode: 448 });
  (0, import_node_fs.writeFileSync)(draft, Buffer.concat([stamp, script.createCachedData()]));
  (0, import_node_fs.renameSync)(draft, entry);
  for (const other of (0, import_node_fs.readdirSync)((0, import_node_path.dirname)(entry)).map((name) => (0, import_node_path.join)((0, import_node_path.dirname)(entry), name))) {
    if (Date.now() - (0, import_node_fs.statSync)(other).mtimeMs > LIFETIME_MS) (0, import_node_fs.rmSync)(other);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  load
});
