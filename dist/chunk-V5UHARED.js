'use strict';
const __fileUrl = require('node:url').pathToFileURL(__filename);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  CODE: () => CODE2,
  COMMANDS: () => COMMANDS,
  Debugger: () => Debugger,
  History: () => History,
  INPUTS: () => INPUTS,
  INPUT_NAMES: () => INPUT_NAMES,
  LOG_NAME: () => LOG_NAME,
  NothingFailed: () => NothingFailed,
  PASSED_OVER: () => PASSED_OVER,
  SIGNS: () => SIGNS2,
  Values: () => Values,
  WAITING: () => WAITING,
  argsForOneRun: () => argsForOneRun,
  asArguments: () => asArguments,
  buildAndTest: () => buildAndTest2,
  configure: () => configure,
  consumersOf: () => consumersOf,
  defaultCacheDir: () => defaultCacheDir,
  dependenciesOf: () => dependenciesOf,
  helpText: () => helpText,
  inputNamed: () => inputNamed,
  isOwed: () => isOwed,
  isOwnProgram: () => isOwnProgram,
  isScript: () => isScript,
  keyOf: () => keyOf,
  listCell: () => listCell,
  listTests: () => listTests,
  logNameOf: () => logNameOf,
  matrixCells: () => matrixCells,
  namedFiles: () => namedFiles,
  namesIn: () => namesIn,
  openCaches: () => openCaches,
  outcomesByCase: () => outcomesByCase,
  packPlan: () => packPlan,
  plan: () => plan,
  programsOf: () => programsOf2,
  prospectsOf: () => prospectsOf,
  readCommandLine: () => readCommandLine,
  readSettings: () => readSettings,
  recipesOf: () => recipesOf,
  report: () => report,
  repositoryAround: () => repositoryAround,
  run: () => run,
  runCells: () => runCells,
  sanitizersOf: () => sanitizersOf,
  setup: () => setup,
  testArgsForRerun: () => testArgsForRerun,
  wantedCells: () => wantedCells,
  withCompilers: () => withCompilers,
  workspaceOf: () => workspaceOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_77TLOBVX = require("./chunk-77TLOBVX.js");
var import_chunk_CHGMUQTT = require("./chunk-CHGMUQTT.js");
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_TZNNPRDN = require("./chunk-TZNNPRDN.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_crypto = require("node:crypto");
var import_node_zlib = require("node:zlib");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_node_path7 = require("node:path");
var import_node_util = require("node:util");
var import_node_fs5 = require("node:fs");
var import_node_path8 = require("node:path");
var import_node_fs6 = require("node:fs");
var import_node_path9 = require("node:path");
var import_node_fs7 = require("node:fs");
var import_node_path10 = require("node:path");
var import_node_path11 = require("node:path");
var import_node_zlib2 = require("node:zlib");
var import_node_path12 = require("node:path");
var import_node_util2 = require("node:util");
var import_node_path13 = require("node:path");
var import_node_path14 = require("node:path");
var import_node_fs8 = require("node:fs");
var import_node_path15 = require("node:path");
var import_node_fs9 = require("node:fs");
var import_node_path16 = require("node:path");
var import_node_path17 = require("node:path");
var import_node_path18 = require("node:path");
var import_node_os2 = require("node:os");
var import_node_path19 = require("node:path");
var import_node_fs10 = require("node:fs");
var import_node_path20 = require("node:path");
var import_node_fs11 = require("node:fs");
var import_node_path21 = require("node:path");
var import_node_path22 = require("node:path");
var import_node_path23 = require("node:path");
var import_node_path24 = require("node:path");
var import_node_path25 = require("node:path");
var import_node_path26 = require("node:path");
var import_node_path27 = require("node:path");
var import_node_path28 = require("node:path");
var import_node_path29 = require("node:path");
var import_node_path30 = require("node:path");
var import_node_path31 = require("node:path");
var import_node_fs12 = require("node:fs");
var import_node_path32 = require("node:path");
var import_node_path33 = require("node:path");
var import_node_path34 = require("node:path");
var import_node_path35 = require("node:path");
var import_node_path36 = require("node:path");
var import_node_fs13 = require("node:fs");
var import_node_path37 = require("node:path");
var import_node_path38 = require("node:path");
var import_node_fs14 = require("node:fs");
var import_node_path39 = require("node:path");
var import_node_fs15 = require("node:fs");
var import_node_path40 = require("node:path");
var import_node_fs16 = require("node:fs");
var import_node_path41 = require("node:path");
var import_node_fs17 = require("node:fs");
var import_node_path42 = require("node:path");
var import_node_os3 = require("node:os");
var import_node_path43 = require("node:path");
var import_node_fs18 = require("node:fs");
var import_node_path44 = require("node:path");
var import_node_path45 = require("node:path");
var import_node_fs19 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path46 = require("node:path");
var import_node_fs20 = require("node:fs");
var import_node_path47 = require("node:path");
var import_node_path48 = require("node:path");
var import_node_path49 = require("node:path");
var import_node_path50 = require("node:path");
var import_node_fs21 = require("node:fs");
var import_node_path51 = require("node:path");
var import_node_fs22 = require("node:fs");
var import_node_path52 = require("node:path");
var import_node_path53 = require("node:path");
var import_node_path54 = require("node:path");
var import_node_crypto2 = require("node:crypto");
var import_node_fs23 = require("node:fs");
var import_node_path55 = require("node:path");
var import_node_path56 = require("node:path");
var import_node_fs24 = require("node:fs");
var import_node_path57 = require("node:path");
var import_node_fs25 = require("node:fs");
var import_node_path58 = require("node:path");
var import_node_path59 = require("node:path");
var import_node_path60 = require("node:path");
var import_node_path61 = require("node:path");
var import_node_fs26 = require("node:fs");
var import_node_path62 = require("node:path");
var import_node_path63 = require("node:path");
var import_node_os5 = require("node:os");
var import_node_path64 = require("node:path");
var import_node_path65 = require("node:path");
var import_node_util3 = require("node:util");
var import_node_path66 = require("node:path");
var import_node_async_hooks = require("node:async_hooks");
var import_node_crypto3 = require("node:crypto");
var import_node_fs27 = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path67 = require("node:path");
var import_promises2 = require("node:timers/promises");
var import_node_fs28 = require("node:fs");
var import_promises3 = require("node:fs/promises");
var import_node_os6 = require("node:os");
var import_node_path68 = require("node:path");
var import_node_path69 = require("node:path");
var import_node_fs29 = require("node:fs");
var import_node_path70 = require("node:path");
var import_node_path71 = require("node:path");
var import_node_fs30 = require("node:fs");
var import_promises4 = require("node:fs/promises");
var import_node_os7 = require("node:os");
var import_node_path72 = require("node:path");
var import_node_path73 = require("node:path");
var import_promises5 = require("node:timers/promises");
var import_node_path74 = require("node:path");
var import_node_fs31 = require("node:fs");
var import_node_path75 = require("node:path");
var import_node_path76 = require("node:path");
var import_node_fs32 = require("node:fs");
var import_node_fs33 = require("node:fs");
var import_node_path77 = require("node:path");
var import_node_path78 = require("node:path");
var import_node_fs34 = require("node:fs");
var import_node_path79 = require("node:path");
var import_node_fs35 = require("node:fs");
var import_node_path80 = require("node:path");
var import_node_path81 = require("node:path");
var import_promises6 = require("node:timers/promises");
var import_node_path82 = require("node:path");
var import_node_path83 = require("node:path");
var import_node_fs36 = require("node:fs");
var import_node_path84 = require("node:path");
var import_node_path85 = require("node:path");
var import_node_fs37 = require("node:fs");
var import_node_path86 = require("node:path");
var import_node_fs38 = require("node:fs");
var import_node_path87 = require("node:path");
var import_node_os8 = require("node:os");
var import_node_path88 = require("node:path");
var import_node_path89 = require("node:path");
var import_node_path90 = require("node:path");
var import_node_crypto4 = require("node:crypto");
var import_node_path91 = require("node:path");
var import_node_fs39 = require("node:fs");
var import_node_path92 = require("node:path");
var import_node_path93 = require("node:path");
var import_promises7 = require("node:timers/promises");
var import_node_path94 = require("node:path");
var import_node_fs40 = require("node:fs");
var import_node_path95 = require("node:path");
var import_node_path96 = require("node:path");
var import_node_fs41 = require("node:fs");
var import_node_path97 = require("node:path");
var import_node_path98 = require("node:path");
var import_node_url = require("node:url");
var import_node_path99 = require("node:path");
var import_node_fs42 = require("node:fs");
var import_node_path100 = require("node:path");
var import_node_fs43 = require("node:fs");
var import_node_path101 = require("node:path");
var import_node_path102 = require("node:path");
var import_node_fs44 = require("node:fs");
var import_node_path103 = require("node:path");
var import_node_fs45 = require("node:fs");
var import_node_path104 = require("node:path");
var import_node_path105 = require("node:path");
var import_node_events = require("node:events");
var import_node_os9 = require("node:os");
var import_node_path106 = require("node:path");
var import_node_path107 = require("node:path");
var import_node_querystring = require("node:querystring");
var import_node_os10 = require("node:os");
var import_node_path108 = require("node:path");
var import_node_path109 = require("node:path");
var osOf = (cell) => cell?.axes.os ?? import_chunk_77TLOBVX.DEFAULT_RUNNER;
var runsOn = (os) => (0, import_chunk_77TLOBVX.labelsOf)(os).length > 1 ? (0, import_chunk_77TLOBVX.labelsOf)(os) : os;
var systemOf = (cell) => [osOf(cell), cell?.axes.container].filter(Boolean).join(" with ");
function planOf(cells, maxShards, testShards = 1) {
  if (maxShards !== void 0 && !(Number.isInteger(maxShards) && maxShards >= 1)) {
    throw new import_chunk_SERESUAE.UsageError(`max-shards must be a whole number from 1, not ${maxShards}`);
  }
  const mostJobs = Math.min(maxShards ?? import_chunk_77TLOBVX.MAX_SHARDS, import_chunk_77TLOBVX.MAX_SHARDS);
  const limit = Math.min(Math.floor(mostJobs / testShards), cells.length);
  const systems = (0, import_chunk_77TLOBVX.groupBy)(cells, systemOf);
  if (systems.length > limit) {
    const names = (0, import_chunk_SERESUAE.some)(systems.map(([first]) => systemOf(first)));
    const bound = mostJobs === maxShards ? `max-shards is ${mostJobs}` : `GitHub runs at most ${import_chunk_77TLOBVX.MAX_SHARDS} jobs`;
    const need = testShards > 1 ? `test-shards needs ${testShards} jobs for each system` : `the matrix has ${systems.length} systems that need a job each`;
    throw new import_chunk_SERESUAE.UsageError(`${bound}, but ${need}: ${names}`);
  }
  const position = (cell) => cell ? cells.indexOf(cell) : 0;
  const parts = Array.from(
    { length: testShards },
    (_, index) => testShards > 1 ? { index, count: testShards } : void 0
  );
  const jobs = apportion(systems, limit).flatMap((system) => packSystem(system.cells, system.jobs)).map((job) => job.sort((a, b) => position(a) - position(b))).sort(([a], [b]) => position(a) - position(b)).flatMap((job) => parts.map((part) => ({ cells: job, positions: job.map(position), part })));
  const plan2 = (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(jobs)).digest("hex").slice(0, 16);
  return {
    include: jobs.map((job, index) => ({
      name: nameOf(job),
      shard: (0, import_chunk_77TLOBVX.encodeShard)({ plan: plan2, index, count: jobs.length, ...job }),
      os: runsOn(osOf(job.cells[0])),
      ...job.cells[0]?.axes.container && { container: job.cells[0].axes.container },
      plan: plan2,
      index
    }))
  };
}
function nameOf({ cells, part }) {
  const more = cells.length > 1 ? `-and-${cells.length - 1}-more` : "";
  return `${cells[0]?.name}${more}${(0, import_chunk_77TLOBVX.partSuffix)(part)}`;
}
var PACKED = /^plan(\d{1,9})\.([\w-]*)$/;
var MAX_PACKED_BYTES = 256 << 20;
var Packed = (0, import_chunk_77TLOBVX.object)({ hasAxes: (0, import_chunk_77TLOBVX.boolean)(), shards: (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.array)(import_chunk_77TLOBVX.Shard), (0, import_chunk_77TLOBVX.maxLength)(import_chunk_77TLOBVX.MAX_SHARDS)) });
function packPlan({ include }) {
  const shards = include.map(({ shard }) => (0, import_chunk_77TLOBVX.decodeShard)(shard));
  const params = { [import_node_zlib.constants.BROTLI_PARAM_QUALITY]: 5, [import_node_zlib.constants.BROTLI_PARAM_LGWIN]: 24 };
  const version = shards.some((shard) => (0, import_chunk_77TLOBVX.versionOf)(shard) > 2) ? 2 : 1;
  const pack2 = (data) => `plan${version}.${(0, import_node_zlib.brotliCompressSync)(JSON.stringify(data), { params }).toString("base64url")}`;
  const whole = pack2({ hasAxes: true, shards });
  if (whole.length <= import_chunk_77TLOBVX.MAX_LENGTH) return whole;
  const bareCell = ({ name, axes }) => ({
    name,
    axes: Object.fromEntries(Object.entries(axes).filter(([key]) => key === "allow-failure"))
  });
  const bare2 = shards.map((shard) => ({ ...shard, cells: shard.cells.map(bareCell) }));
  return pack2({ hasAxes: false, shards: bare2 });
}
function unpackPlan(text) {
  const [, version, payload = ""] = PACKED.exec(text.trim()) ?? [];
  if (version === void 0) return void 0;
  if (version !== "1" && version !== "2")
    throw new import_chunk_SERESUAE.UsageError(`plan: it has version ${version}; use the same release for plan and report`);
  try {
    const json = (0, import_node_zlib.brotliDecompressSync)(Buffer.from(payload, "base64url"), { maxOutputLength: MAX_PACKED_BYTES });
    const { hasAxes, shards } = (0, import_chunk_77TLOBVX.parse2)(Packed, JSON.parse(json.toString()));
    return { hasAxes, shards: shards.map((shard) => ({ name: nameOf(shard), shard })) };
  } catch {
    throw invalid("it is cut short or damaged");
  }
}
function readPlan(text) {
  const { hasAxes, shards } = unpackPlan(text) ?? {
    hasAxes: true,
    shards: entriesOf2(text).map(({ name, shard }) => ({
      name,
      shard: (0, import_chunk_SERESUAE.at)(`plan: ${(0, import_chunk_SERESUAE.quote)(name)}`, () => (0, import_chunk_77TLOBVX.decodeShard)(shard))
    }))
  };
  shards.sort((a, b) => a.shard.index - b.shard.index);
  const first = shards[0]?.shard;
  if (!first) throw invalid("it has no shards");
  const stranger = shards.find(({ shard }) => shard.plan !== first.plan || shard.count !== first.count);
  if (stranger) throw invalid(`${(0, import_chunk_SERESUAE.quote)(stranger.name)} is from another plan`);
  if (shards.length !== first.count || shards.some(({ shard }, index) => shard.index !== index)) {
    throw invalid(`it does not list each of its ${first.count} shards once`);
  }
  return { id: first.plan, hasAxes, shards };
}
function entriesOf2(text) {
  if (text.trim() === "") throw invalid("it is empty, as it is when the plan job failed");
  let data;
  try {
    data = JSON.parse(text.trim());
  } catch {
    throw invalid("it is not JSON");
  }
  const [NO_LIST, NO_SHARD] = ['it has no "include" list', "an entry lacks its name or its shard"];
  const entries = (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.object)({ name: (0, import_chunk_77TLOBVX.string)(NO_SHARD), shard: (0, import_chunk_77TLOBVX.string)(NO_SHARD) }, NO_SHARD), NO_LIST);
  const include = (0, import_chunk_77TLOBVX.pipe)(entries, (0, import_chunk_77TLOBVX.maxLength)(import_chunk_77TLOBVX.MAX_SHARDS, `it has over ${import_chunk_77TLOBVX.MAX_SHARDS} shards`));
  const parsed3 = (0, import_chunk_77TLOBVX.safeParse)((0, import_chunk_77TLOBVX.object)({ include }, NO_LIST), data);
  if (!parsed3.success) throw invalid(parsed3.issues[0].message);
  return parsed3.output.include;
}
function invalid(reason) {
  return new import_chunk_SERESUAE.UsageError(`plan: ${reason}; pass the plan job's plan or matrix output, unchanged`);
}
function packSystem(cells, jobs) {
  const families = (0, import_chunk_77TLOBVX.groupBy)(cells, ({ axes }) => axes.compiler ?? "").flatMap(
    (sameCompiler) => (0, import_chunk_77TLOBVX.groupBy)(sameCompiler, ({ axes }) => JSON.stringify({ ...axes, generator: void 0 }))
  );
  if (jobs <= families.length) return cut(families, jobs);
  return apportion(families, jobs).flatMap(
    (family) => cut(
      family.cells.map((cell) => [cell]),
      family.jobs
    )
  );
}
function apportion(groups, jobs) {
  const shares = groups.map((cells) => ({ cells, jobs: 1 }));
  const load = (share2) => share2.cells.length / share2.jobs;
  for (let given = shares.length; given < jobs; given++) {
    const busiest = shares.reduce((most, share2) => load(share2) > load(most) ? share2 : most);
    if (load(busiest) > 1) busiest.jobs++;
  }
  return shares;
}
function cut(groups, jobs) {
  const runs = [];
  const waiting = [...groups];
  for (let left = jobs; left > 0; left--) {
    const target = waiting.flat().length / left;
    const run2 = [];
    do {
      run2.push(...waiting.shift() ?? []);
    } while (waiting.length >= left && run2.length + (waiting[0]?.length ?? 0) / 2 <= target);
    runs.push(run2);
  }
  return runs;
}
function definitionsIn(args) {
  const definitions = args.map(
    (arg, index) => /^-D([^=:]+)(?::\w+)?=(.*)$/s.exec(args[index - 1] === "-D" ? `-D${arg}` : arg)
  );
  return Object.fromEntries(definitions.flatMap((match) => match ? [[match[1], match[2]]] : []));
}
function takeFlag(args, ...spellings2) {
  const rest = [];
  let value;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? "";
    const joined4 = spellings2.find((flag) => arg.startsWith(flag.length === 2 ? flag : `${flag}=`));
    if (spellings2.includes(arg)) value = args[++index];
    else if (joined4) value = arg.slice(joined4.length).replace(/^=/, "");
    else rest.push(arg);
  }
  return { value, rest };
}
function takeGenerator(args) {
  const variable2 = /^(-D)?CMAKE_GENERATOR(:\w+)?=/;
  const asFlags = args.flatMap((arg, index) => {
    if (arg === "-D" && variable2.test(args[index + 1] ?? "")) return [];
    return variable2.test(arg) ? ["-G", arg.replace(variable2, "")] : [arg];
  });
  return takeFlag(asFlags, "-G");
}
function parallelLevel(args, jobs, variable2) {
  const levels = [takeFlag(args, "-j", "--parallel").value, jobs, variable2];
  return levels.map(Number).find((level) => Number.isInteger(level) && level > 0);
}
var MOST_SHOWN = 50;
var MOST_PLACES = 5;
var Mistakes = class {
  #places = /* @__PURE__ */ new Map();
  #footnotes = /* @__PURE__ */ new Set();
  get any() {
    return this.#places.size > 0;
  }
  /** `place` is empty where the message names its own. */
  add(place2, message) {
    this.#places.set(message, (this.#places.get(message) ?? /* @__PURE__ */ new Set()).add(place2));
  }
  /** Advice that is said once, after all the mistakes. */
  footnote(text) {
    this.#footnotes.add(text);
  }
  /** What `read` returns, or undefined if it finds a mistake. */
  attempt(place2, read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof import_chunk_SERESUAE.UsageError)) throw error;
      this.add(place2, error.message);
      return void 0;
    }
  }
  throwIfAny() {
    if (!this.any) return;
    const lines = [...this.#places].slice(0, MOST_SHOWN).map(([message, [first, ...others]]) => {
      const rest = others.length > MOST_PLACES ? ` and ${others.length - MOST_PLACES} more` : "";
      const also = others.length > 0 ? ` (also ${others.slice(0, MOST_PLACES).join(", ")}${rest})` : "";
      return first ? `${first}: ${message}${also}` : message;
    });
    if (this.#places.size > 1) lines.unshift(`the matrix has ${this.#places.size} mistakes:`);
    if (this.#places.size > MOST_SHOWN) lines.push(`and ${this.#places.size - MOST_SHOWN} more`);
    throw new import_chunk_SERESUAE.UsageError([...lines, ...this.#footnotes].join("\n"));
  }
};
var unread = (text) => `\0${text}`;
var isUnread = (text) => text.startsWith("\0");
var import_fastest_levenshtein = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_SERESUAE.require_mod)(), 1);
var like = (pattern) => (value) => pattern.test(value);
var takenBy = (axis) => (value) => {
  try {
    return (0, import_chunk_77TLOBVX.canonicalValue)(axis, value) !== "none";
  } catch (error) {
    if (error instanceof import_chunk_SERESUAE.UsageError) return false;
    throw error;
  }
};
var isSwitch = like(/^(true|false|on|off|yes|no)$/i);
var STANDARD = /^((cxx|cpp|c\+\+)(std|standard|ver|version)?|std|standard)$/;
var MEANINGS = [
  { axis: "os", fits: import_chunk_77TLOBVX.isHostedLabel, telling: true },
  { axis: "os", keys: /^(runson|runner)$/ },
  { axis: "arch", fits: takenBy("arch"), telling: true },
  { axis: "generator", fits: like(/^(Ninja|Visual Studio \d|\w+ Makefiles)/), telling: true },
  { axis: "build-type", fits: like(new RegExp(`^(${import_chunk_77TLOBVX.STANDARD_BUILD_TYPES.join("|")})$`, "i")), telling: true },
  { axis: "compiler", fits: like(/^(gcc|g\+\+|clang(\+\+|-cl)?|msvc|cl|icp?x)(-[\d.]+)?$/i), telling: true },
  { axis: "compiler", keys: /^(cc|cxx|(c|cxx|cpp)compiler)$/, fits: like(/^[a-z/]\S*$/i) },
  { axis: "toolset", fits: like(/^(v1\d\d(_xp)?|ClangCL)$/i), telling: true },
  { axis: "stdlib", fits: like(/^(-stdlib=)?lib(std)?c(\+\+|xx)$/), telling: true },
  { axis: "sanitizer", fits: takenBy("sanitizer"), telling: true },
  { axis: "toolchain-file", keys: /toolchain/, fits: like(/\.cmake$/) },
  { axis: "cxx-standard", keys: STANDARD, fits: takenBy("cxx-standard") },
  { axis: "c-standard", keys: /^c?(std|standard)$/, fits: takenBy("c-standard") },
  { axis: "cmake-version", keys: /^cmake(ver)?$/, fits: like(/^(v?\d|latest)/) },
  { axis: "container", keys: /^(docker|container)?image$|^docker$/, fits: like(/[:/]/) },
  ...["CFLAGS", "CXXFLAGS", "LDFLAGS"].map((name) => ({
    axis: `env.${name}`,
    keys: new RegExp(`^(extra)?${(0, import_chunk_77TLOBVX.bare)(name)}$`)
  })),
  { axis: "configure-args", keys: /^(extra)?(cmake|configure)(extra)?(arg|argument|opt|option|flag|param|define)$/ },
  { axis: "configure-args", keys: /cmake|config|option|arg|extra/, fits: like(/^-D ?\w+(:\w+)?=/) },
  { axis: "configure-args", fits: like(/^-D ?((CMAKE|BUILD)_\w+=|\w+=(ON|OFF)\b)/), telling: true },
  { axis: "test-args", keys: /^c?test(arg|argument|opt|option|flag)$/ },
  { axis: "build-targets", keys: /^(cmake|make)target$/ },
  { axis: "source-dir", keys: /^(build)?(src|source)(dir|directory|folder)$/ },
  { axis: "allow-failure", keys: /^(continueonerror|experimental|(may|can|allow)fail)$/, fits: isSwitch },
  { axis: "run-tests", keys: /^test$/, fits: isSwitch },
  { axis: "coverage", keys: /^(codecov|cov|gcov)$/, fits: isSwitch },
  { axis: "-DBUILD_SHARED_LIBS", keys: /^(build)?shared(lib)?$/, fits: isSwitch },
  { axis: "-DBUILD_SHARED_LIBS", fits: like(/^(shared|static)$/i), telling: true },
  { axis: "setup", keys: /^(before(script|install)|prebuild)$/ },
  { axis: "setup", keys: /^install$/, fits: like(/\binstall\b/) }
];
var RUN_WIDE = ["fail-fast", "build-dir", "jobs", "cache", "warnings", "require-tests", "install-compilers"];
var PACKAGES = /^(apt|brew|extra|other|install)?(package|pkg|dep|dependencie)$|^apt(install)?$/;
function adviceOn(key, values) {
  const word = (0, import_chunk_77TLOBVX.bare)(key);
  if (PACKAGES.test(word)) return "; install packages in a setup script";
  const given = values.filter(Boolean);
  const allFit = ({ fits }) => !fits || given.length > 0 && given.every(fits);
  const meant = MEANINGS.find((meaning) => meaning.keys?.test(word) && allFit(meaning))?.axis ?? [...import_chunk_77TLOBVX.NAMED_AXES, "include", "exclude"].find((axis) => isTypoOf(word, (0, import_chunk_77TLOBVX.bare)(axis))) ?? MEANINGS.find((meaning) => meaning.telling && allFit(meaning))?.axis;
  if (meant) return `; did you mean "${meant}"?`;
  if (RUN_WIDE.includes(key)) return `; ${key} is an input, and holds for all cells`;
  if (/^(gcc|clang|llvm|compiler)ver(sion)?$/.test(word)) return "; a version is part of the compiler, as in clang-18";
  return /^[A-Z][A-Z\d_]{1,99}$/.test(key) ? `; did you mean "-D${key}" or "env.${key}"?` : "";
}
function isTypoOf(typed, word) {
  const edits = (0, import_fastest_levenshtein.distance)(typed.slice(0, 100), word);
  const isSwap = edits === 2 && [...typed].sort().join("") === [...word].sort().join("");
  return isSwap || edits === 1 && word.length > 4;
}
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count2, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count2 || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count2) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parse3(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object2 = {};
      onValue(object2);
      previousParents.push(currentParent);
      currentParent = object2;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array2 = [];
      onValue(array2);
      previousParents.push(currentParent);
      currentParent = array2;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit2(text, visitor, options);
  return currentParent[0];
}
function visit2(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function stripComments(text, replaceCh) {
  let _scanner = createScanner(text), parts = [], kind, offset = 0, pos;
  do {
    pos = _scanner.getPosition();
    kind = _scanner.scan();
    switch (kind) {
      case 12:
      case 13:
      case 17:
        if (offset !== pos) {
          parts.push(text.substring(offset, pos));
        }
        if (replaceCh !== void 0) {
          parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
        }
        offset = _scanner.getPosition();
        break;
    }
  } while (kind !== 17);
  return parts.join("");
}
var createScanner2 = createScanner;
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parse4 = parse3;
var stripComments2 = stripComments;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
var MAX_TOKENS = 12e4;
var MAX_PARTS = 1e5;
var MAX_DEPTH = 32;
var NOT_JSON = 16;
var WORDING = {
  MULTIPLE_DOCS: "a second document starts here; remove it",
  RESOURCE_EXHAUSTION: "it is nested too deeply"
};
function parseYaml(name, content) {
  const text = withoutJsonComments((0, import_chunk_SERESUAE.at)(name, () => textOf(content)));
  checkEffort(name, text);
  const lineCounter = new import_chunk_77TLOBVX.LineCounter();
  const placeAt = (offset) => `${name}:${lineCounter.linePos(offset).line}`;
  const document = (0, import_chunk_77TLOBVX.parseDocument)(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  const [error] = document.errors;
  if (error) {
    const message = /^ *(\/[/*]|```)/m.test(text) ? "remove the lines that start with //, /* or ```; a comment starts with #" : WORDING[error.code] ?? error.message;
    const hint = text.split("\n")[lineCounter.linePos(error.pos[0]).line - 1]?.includes("{{") ? `; GitHub expands \${{ }} only in a workflow file` : "";
    throw new import_chunk_SERESUAE.UsageError(`${placeAt(error.pos[0])}: not valid YAML or JSON: ${(0, import_chunk_SERESUAE.clip)(message, 200)}${hint}`);
  }
  const anchors = /* @__PURE__ */ new Map();
  const targets = /* @__PURE__ */ new Map();
  (0, import_chunk_77TLOBVX.visit)(document, {
    Node(_, node) {
      if ((0, import_chunk_77TLOBVX.isAlias)(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    }
  });
  let parts = 0;
  let characters = 0;
  function convert(node, outer, depth) {
    if (!(0, import_chunk_77TLOBVX.isNode)(node)) return { kind: "nothing", place: outer };
    const place2 = placeAt(node.range?.[0] ?? 0);
    if (++parts > MAX_PARTS || depth > MAX_DEPTH || characters > 4e6) {
      throw new import_chunk_SERESUAE.UsageError(`${place2}: the matrix is too large or too deep once its aliases are expanded`);
    }
    if ((0, import_chunk_77TLOBVX.isAlias)(node)) {
      const target = targets.get(node);
      if (target) return convert(target, place2, depth + 1);
      throw new import_chunk_SERESUAE.UsageError(`${place2}: no anchor comes before the alias ${(0, import_chunk_SERESUAE.quote)(`*${node.source}`)}`);
    }
    const common = { place: place2, anchored: node.anchor !== void 0 };
    if ((0, import_chunk_77TLOBVX.isSeq)(node))
      return { ...common, kind: "list", items: node.items.map((item) => convert(item, place2, depth + 1)) };
    if ((0, import_chunk_77TLOBVX.isMap)(node)) {
      const fields2 = node.items.map((pair) => {
        const key = convert(pair.key, place2, depth + 1);
        if (key.kind !== "text") throw new import_chunk_SERESUAE.UsageError(`${key.place}: a key must be a name, such as compiler`);
        return { key: key.text.trim(), place: key.place, value: convert(pair.value, key.place, depth + 1) };
      });
      return { ...common, kind: "map", fields: merged(fields2) };
    }
    const scalar = String(node.source ?? "");
    characters += scalar.length;
    if (scalar.includes("\uFFFD"))
      throw new import_chunk_SERESUAE.UsageError(`${place2}: ${(0, import_chunk_SERESUAE.quote)(scalar)} is not UTF-8; save the file as UTF-8`);
    const blank = scalar === "" && (0, import_chunk_77TLOBVX.isScalar)(node) && node.type === "PLAIN";
    return blank ? { ...common, kind: "nothing" } : { ...common, kind: "text", text: scalar };
  }
  return convert(document.contents, name, 0);
}
function withoutJsonComments(text) {
  const scanner = createScanner2(text);
  let json = "";
  while (scanner.getPosition() < text.length) {
    const kind = scanner.scan();
    if (kind === NOT_JSON || scanner.getTokenError()) return text;
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    json += token.startsWith("/") ? token.replace(/[^\n]/g, " ") : token;
  }
  return /^\s*[{[]/.test(json) ? json : text;
}
function checkEffort(name, text) {
  let tokens = 0;
  for (const _ of new import_chunk_77TLOBVX.Lexer().lex(text)) {
    if (++tokens > MAX_TOKENS) {
      throw new import_chunk_SERESUAE.UsageError(`${name}: the matrix has too many entries for its limit of ${import_chunk_77TLOBVX.MAX_CELLS} cells`);
    }
  }
}
function merged(fields2) {
  const result = fields2.filter(({ key }) => key !== "<<");
  const keys = new Set(result.map(({ key }) => key));
  for (const { value, place: place2 } of fields2.filter(({ key }) => key === "<<")) {
    for (const source of itemsOf(value)) {
      if (source.kind !== "map") throw new import_chunk_SERESUAE.UsageError(`${place2}: << takes the alias of a mapping`);
      for (const field of source.fields) {
        if (!keys.has(field.key)) result.push(field);
        keys.add(field.key);
      }
    }
  }
  return result;
}
function itemsOf(tree) {
  return (tree.kind === "list" ? tree.items : [tree]).filter(({ kind }) => kind !== "nothing");
}
var MAX_MATRIX_BYTES = 1024 * 1024;
function textOf(content) {
  if (Buffer.byteLength(content) > MAX_MATRIX_BYTES) {
    throw new import_chunk_SERESUAE.UsageError("the matrix text is over the limit of 1 MiB; list axes instead of single cells");
  }
  return (typeof content === "string" ? content : decode(Buffer.from(content))).replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n").replace(/^[ \u00a0]+/gm, (indent) => " ".repeat(indent.length)).replace(/([:,-])\u00a0/g, "$1 ");
}
function decode(bytes) {
  const start = bytes.toString("hex", 0, 4);
  if (/^(0000feff|000000..|fffe0000|..000000)/.test(start)) {
    throw new import_chunk_SERESUAE.UsageError("the file is in UTF-32; save it as UTF-8");
  }
  const pairs = bytes.subarray(0, bytes.length - bytes.length % 2);
  if (/^(fffe|..00)/.test(start)) return pairs.toString("utf16le");
  if (/^(feff|00)/.test(start)) return pairs.swap16().toString("utf16le");
  return bytes.toString("utf8");
}
var emptyBlock = () => ({ axes: /* @__PURE__ */ new Map(), plain: /* @__PURE__ */ new Set(), include: [], exclude: [] });
function addValues(axes, axis, values) {
  for (const value of values) axes.set(axis, (axes.get(axis) ?? /* @__PURE__ */ new Set()).add(value));
}
function merged2(blocks) {
  const axes = /* @__PURE__ */ new Map();
  for (const block of blocks) for (const [axis, values] of block.axes) addValues(axes, axis, values);
  return {
    axes,
    plain: new Set(blocks.flatMap(({ plain: plain2 }) => [...plain2]).filter((axis) => axes.get(axis)?.size === 1)),
    include: blocks.flatMap(({ include }) => include),
    exclude: blocks.flatMap(({ exclude }) => exclude)
  };
}
var EXPRESSION = /\$\{\{.{0,500}?\}\}/s;
var BlockReader = class {
  constructor(mistakes, forPlan) {
    this.mistakes = mistakes;
    this.forPlan = forPlan;
  }
  mistakes;
  forPlan;
  /** Every value that each key has in the block being read. A suggestion has to fit them all. */
  #typed = /* @__PURE__ */ new Map();
  #advice = /* @__PURE__ */ new Map();
  /** The list inputs, by their names. */
  inputs(lists) {
    const block = emptyBlock();
    for (const [axis, { input = "" }] of Object.entries(import_chunk_77TLOBVX.AXES)) {
      for (const text of lists[input] ?? []) {
        const values = this.checked(axis, input, text, () => [(0, import_chunk_77TLOBVX.canonicalValue)(axis, text)]);
        addValues(block.axes, axis, values);
      }
    }
    return block;
  }
  /** One block, or a list of them. */
  document(tree) {
    if (tree.kind === "nothing") return emptyBlock();
    if (tree.kind === "list") {
      if (itemsOf(tree).length === 0) this.mistakes.add(tree.place, "the list holds no matrix");
      return itemsOf(tree).flatMap((item) => this.document(item));
    }
    if (tree.kind === "text") {
      const shape = `a matrix maps axes to values, as in "compiler: [gcc, clang]"; a file's name goes in matrix-file`;
      this.mistakes.add(tree.place, unexpanded(tree.text) ?? shape);
      return [];
    }
    const fields2 = tree.fields.filter(
      ({ key, value }) => key !== "$schema" && !(/^(x-|\.)/.test(key) && value.anchored)
    );
    const copiedFromWorkflow = fields2.find(({ key }) => ["strategy", "matrix"].includes((0, import_chunk_77TLOBVX.bare)(key)));
    if (!copiedFromWorkflow) return this.block(fields2);
    for (const { key, place: place2 } of fields2.filter((field) => field !== copiedFromWorkflow)) {
      const advice = key === "fail-fast" ? "it is an input" : "move it inside if it is an axis, or else remove it";
      this.mistakes.add(place2, `${(0, import_chunk_SERESUAE.quote)(key)} stands beside ${(0, import_chunk_SERESUAE.quote)(copiedFromWorkflow.key)}; ${advice}`);
    }
    return this.document(copiedFromWorkflow.value);
  }
  block(fields2) {
    this.#typed = textsByKey(fields2);
    this.#advice.clear();
    const entriesOf3 = (rule, isOne) => fields2.flatMap(({ key, value }) => (0, import_chunk_77TLOBVX.bare)(key) === rule ? itemsOf(value) : []).flatMap((entry2) => this.entry(entry2, isOne));
    const own2 = fields2.filter(({ key }) => !["include", "exclude"].includes((0, import_chunk_77TLOBVX.bare)(key)));
    const { choices: axes, plain: plain2 } = this.choices(own2, () => false);
    const isAxisValue = (axis, texts) => [...axes.get(axis) ?? []].some((value) => value === import_chunk_77TLOBVX.AXES[axis]?.join?.(texts));
    return {
      axes,
      plain: plain2,
      exclude: entriesOf3("exclude", isAxisValue),
      include: entriesOf3(
        "include",
        (axis, texts) => import_chunk_77TLOBVX.AXES[axis]?.isList ?? (axis === "os" && ((0, import_chunk_77TLOBVX.isOneRunner)(texts) || isAxisValue(axis, texts)))
      )
    };
  }
  entry(node, isOne) {
    const { place: place2 } = node;
    if (node.kind === "map" && node.fields.length > 0)
      return [{ place: place2, choices: this.choices(node.fields, isOne).choices }];
    const shape = "an entry of include or exclude maps axes to values, as in { compiler: gcc }";
    this.mistakes.add(place2, node.kind === "text" && unexpanded(node.text) || shape);
    return [];
  }
  choices(fields2, isOne) {
    const choices = /* @__PURE__ */ new Map();
    const plain2 = /* @__PURE__ */ new Set();
    for (const field of fields2.flatMap(withoutEnvBlock)) {
      const { key, place: place2, value } = field;
      const axis = this.axis(field);
      const texts = textsOf(value);
      const items = axis && texts && isOne(axis, texts) ? [value] : itemsOf(value);
      if (!axis) {
        for (const item of items) if (item.kind === "map") this.choices(item.fields, isOne);
        const standIns = items.map((item) => item.kind === "text" ? item.text : item.place);
        addValues(choices, unread(key), standIns);
      } else if (choices.has(axis)) {
        this.mistakes.add(place2, `${(0, import_chunk_SERESUAE.quote)(axis)} is given twice; put its values in one list`);
      } else {
        for (const item of items) addValues(choices, axis, this.values(axis, item));
        if (value.kind === "text") plain2.add(axis);
        if (choices.has(axis)) continue;
        this.mistakes.add(place2, `${axis} has no values; give one, or leave the axis out`);
        addValues(choices, axis, [unread("")]);
      }
    }
    return { choices, plain: plain2 };
  }
  axis({ key, place: place2, value }) {
    return this.mistakes.attempt(place2, () => {
      const axis = (0, import_chunk_77TLOBVX.findAxis)(key);
      if (axis) return axis;
      const hasMaps = itemsOf(value).some(({ kind }) => kind === "map");
      const advice = hasMaps ? adviceOnMaps(key) : this.#advice.get(key) ?? adviceOn(key, this.#typed.get(key) ?? []);
      if (!hasMaps) this.#advice.set(key, advice);
      if (!advice) this.mistakes.footnote(`the axes are ${import_chunk_77TLOBVX.NAMED_AXES.join(", ")}, env.NAME and -DNAME`);
      throw new import_chunk_SERESUAE.UsageError(`unknown axis ${(0, import_chunk_SERESUAE.quote)(key)}${advice}`);
    });
  }
  values(axis, item) {
    if (item.kind === "text") return this.checked(axis, item.place, item.text, () => (0, import_chunk_77TLOBVX.valuesOf)(axis, item.text));
    const texts = textsOf(item);
    const joined4 = texts && import_chunk_77TLOBVX.AXES[axis]?.join?.(texts);
    if (joined4 !== void 0) return this.checked(axis, item.place, joined4, () => [(0, import_chunk_77TLOBVX.canonicalValue)(axis, joined4)]);
    const advice = item.kind === "map" && item.fields.length > 1 ? "write keys that go together as an entry of include" : "quote it if it is text";
    this.mistakes.add(item.place, `a value of ${axis} must be text, not a ${item.kind}; ${advice}`);
    return [unread(item.place)];
  }
  checked(axis, place2, text, read) {
    const values = this.mistakes.attempt(place2, () => {
      const fault = unexpanded(text);
      const mayWork = !this.forPlan && (0, import_chunk_77TLOBVX.isFirstAxis)(axis);
      if (fault && !mayWork) throw new import_chunk_SERESUAE.UsageError(fault);
      try {
        return read();
      } catch (error) {
        throw fault ? new import_chunk_SERESUAE.UsageError(fault) : error;
      }
    });
    return values ?? [unread(text)];
  }
};
function unexpanded(text) {
  const [expression] = EXPRESSION.exec(text) ?? [];
  return expression && `${(0, import_chunk_SERESUAE.quote)(expression)} was not expanded; GitHub does that only in a workflow file, so write its value`;
}
function adviceOnMaps(key) {
  const advice = adviceOn(key, []);
  return /"(in|ex)clude"/.test(advice) ? advice : "; write keys that go together as an entry of include";
}
function textsByKey(fields2, found = /* @__PURE__ */ new Map()) {
  for (const { key, value } of fields2) {
    const texts = found.get(key) ?? [];
    found.set(key, texts);
    for (const item of itemsOf(value)) {
      if (item.kind === "map") textsByKey(item.fields, found);
      else if (item.kind === "text" && !unexpanded(item.text)) texts.push(item.text);
    }
  }
  return found;
}
function textsOf(node) {
  const items = itemsOf(node);
  const texts = items.flatMap((item) => item.kind === "text" ? item.text : []);
  return node.kind === "list" && texts.length === items.length ? texts : void 0;
}
function withoutEnvBlock(field) {
  if ((0, import_chunk_77TLOBVX.bare)(field.key) !== "env" || field.value.kind !== "map") return [field];
  return field.value.fields.map((variable2) => ({ ...variable2, key: `env.${variable2.key}` }));
}
var MAX_COMBINATIONS = 32 * import_chunk_77TLOBVX.MAX_CELLS;
function expand(blocks, mistakes) {
  checkExcludes(blocks, mistakes);
  const cells = [];
  for (const block of blocks) {
    cells.push(...withIncludes(block, originalsOf(block)));
    if (cells.length > MAX_COMBINATIONS) (0, import_chunk_77TLOBVX.checkSize)(cells.length, ", counted with repeats");
  }
  const last = blocks.flatMap(({ exclude }) => exclude).at(-1);
  if (cells.length === 0 && last) mistakes.add(last.place, "exclude removes every cell of the matrix");
  return cells;
}
var isDefault = ({ plain: plain2 }, axis) => plain2.has(axis) && !(0, import_chunk_77TLOBVX.isFirstAxis)(axis) && axis !== "name";
function originalsOf(block) {
  const { axes, include, exclude } = block;
  const axisCount = (/* @__PURE__ */ new Set([...axes.keys(), ...include.flatMap(({ choices }) => [...choices.keys()])])).size;
  const product = productOf(axes, exclude.length > 0 ? ", counted before exclude" : "");
  if (axisCount > import_chunk_77TLOBVX.MAX_AXES) throw new import_chunk_SERESUAE.UsageError(`the matrix has ${axisCount} axes; the limit is ${import_chunk_77TLOBVX.MAX_AXES}`);
  if (include.length > 0 && [...axes.keys()].every((axis) => isDefault(block, axis))) return [];
  const rules = exclude.map(({ choices }) => [...choices]);
  return product.filter(
    (cell) => !rules.some((rule) => rule.every(([axis, values]) => axes.has(axis) && values.has(cell[axis] ?? "")))
  );
}
function withIncludes(block, originals) {
  const { axes, plain: plain2 } = block;
  const single = (wanted) => Object.fromEntries(
    [...axes].flatMap(
      ([axis, [value = "", ...others]]) => others.length === 0 && axis !== "name" && wanted(axis) ? [[axis, value]] : []
    )
  );
  const defaults = single((axis) => isDefault(block, axis));
  const additions = additionsOf(block, originals);
  const rivals = rivalsAmong(additions, originals);
  const grown = new Map(originals.map((cell) => [cell, [cell]]));
  const added2 = [];
  let size = originals.length;
  for (const addition of additions) {
    const { variants, fitting: fitting2, isNamed } = addition;
    const nameIsShared = isNamed && fitting2.length > 1;
    const defaultIsLost = fitting2.length === originals.length && variants.every(
      (variant) => Object.keys(defaults).some((axis) => axis in variant && variant[axis] !== defaults[axis])
    );
    if (fitting2.length === 0 || nameIsShared || rivals.has(addition) || defaultIsLost) {
      const inherited = fitting2.length > 0 ? single(() => true) : isNamed ? single((axis) => plain2.has(axis)) : defaults;
      added2.push(...variants.map((variant) => ({ ...inherited, ...variant })));
      continue;
    }
    for (const original2 of fitting2) {
      const cells = grown.get(original2) ?? [];
      size += cells.length * (variants.length - 1);
      (0, import_chunk_77TLOBVX.checkSize)(size, ", and an include entry with lists passes it");
      grown.set(
        original2,
        cells.flatMap((cell) => variants.map((variant) => ({ ...cell, ...variant })))
      );
    }
  }
  const isTemplate = rivals.size > 0 && [...axes.values()].every((values) => values.size === 1);
  return [...isTemplate ? [] : [...grown.values()].flat(), ...added2];
}
function additionsOf(block, originals) {
  const picks = (axis) => block.axes.has(axis) && !isDefault(block, axis);
  let size = 0;
  return block.include.flatMap(({ choices }) => {
    const part = (picking) => productOf(new Map([...choices].filter(([axis]) => picks(axis) === picking)));
    const [keys, extras] = [part(true), part(false)];
    size += keys.length * extras.length;
    if (size > MAX_COMBINATIONS) (0, import_chunk_77TLOBVX.checkSize)(size, ", counted with repeats");
    return keys.map((key) => {
      const wanted = Object.entries(key);
      return {
        fitting: originals.filter((cell) => wanted.every(([axis, value]) => cell[axis] === value)),
        variants: extras.map((extra) => ({ ...key, ...extra })),
        isNamed: extras.some(({ name }) => name)
      };
    });
  });
}
function rivalsAmong(additions, originals) {
  const places = new Map(originals.map((cell, index) => [cell, index]));
  const extending = additions.filter(({ fitting: fitting2 }) => fitting2.length > 0);
  const rivals = (0, import_chunk_77TLOBVX.groupBy)(extending, ({ fitting: fitting2 }) => fitting2.map((cell) => places.get(cell)).join()).flatMap(
    (group) => {
      const claims = group.flatMap(
        (addition) => Object.keys(addition.variants[0] ?? {}).map((axis) => ({
          addition,
          axis,
          values: JSON.stringify([...new Set(addition.variants.map((variant) => variant[axis]))])
        }))
      );
      const disputed = (0, import_chunk_77TLOBVX.groupBy)(claims, ({ axis }) => axis).filter(
        ([first, ...others]) => others.some(({ axis, values, addition }) => values !== first?.values || axis === "name" && addition.isNamed)
      );
      const parties = disputed.flat().map(({ addition }) => addition);
      return parties.every(({ variants }) => Object.keys(variants[0] ?? {}).every(import_chunk_77TLOBVX.isFirstAxis)) ? [] : parties;
    }
  );
  return new Set(rivals);
}
function productOf(axes, note = "") {
  (0, import_chunk_77TLOBVX.checkSize)(
    [...axes.values()].reduce((product, values) => product * BigInt(values.size), 1n),
    note
  );
  let cells = [{}];
  for (const [axis, values] of [...axes].sort(([a], [b]) => (0, import_chunk_77TLOBVX.compareAxes)(a, b))) {
    cells = cells.flatMap(
      (cell) => [...values].map((value) => Object.assign(values.size > 1 ? { ...cell } : cell, { [axis]: value }))
    );
  }
  return cells;
}
function checkExcludes(blocks, mistakes) {
  const faults = /* @__PURE__ */ new Map();
  for (const { axes, exclude } of blocks) {
    for (const entry2 of exclude) {
      if (!faults.has(entry2) || faults.get(entry2)) faults.set(entry2, whyNoMatch(entry2.choices, axes));
    }
  }
  for (const [{ place: place2 }, fault] of faults) if (fault) mistakes.add(place2, `this exclude matches nothing: ${fault}`);
}
function whyNoMatch(choices, axes) {
  for (const [axis, values] of choices) {
    const known = axes.get(axis);
    if (isUnread(axis) || [...known ?? axes.keys()].some(isUnread)) continue;
    if (!known) return `the matrix has no axis ${(0, import_chunk_SERESUAE.quote)(axis)}; exclude applies before include and before the defaults`;
    const stray = [...values].find((value) => !known.has(value) && !isUnread(value));
    if (stray === void 0) continue;
    const advice = (0, import_chunk_SERESUAE.didYouMean)(stray, [...known].filter(Boolean)) || `; its values are ${(0, import_chunk_SERESUAE.some)([...known].map(import_chunk_SERESUAE.quote))}`;
    return `${axis} has no value ${(0, import_chunk_SERESUAE.quote)(stray)}${advice}`;
  }
  return void 0;
}
var SYSTEMS = { linux: "Linux", win32: "Windows", darwin: "macOS" };
var BOUND = [
  ["compiler", /^(msvc|mingw)$/, "win32"],
  ["compiler", /^appleclang$/, "darwin"],
  ["generator", /^Visual Studio|(NMake|MinGW|MSYS|Borland) Makefiles/, "win32"],
  ["generator", /^Xcode$/, "darwin"],
  ["container", /./, "linux"]
];
var OWN_COMPILERS = [
  [/^Visual Studio/, ["msvc", "clang-cl"]],
  [/^Xcode$/, ["appleclang", "clang", "cc"]]
];
function whyImpossible(axes, complete) {
  const { compiler: compiler2, generator = "", os = complete ? import_chunk_77TLOBVX.DEFAULT_RUNNER : "" } = axes;
  const platform = (0, import_chunk_77TLOBVX.platformOf)(os);
  const runner = axes.os ? `its os is ${os}` : `a cell without an os goes to ${os}`;
  const misplaced = BOUND.flatMap(
    ([axis, values, needed]) => platform && platform !== needed && values.test(axes[axis] ?? "") ? `${axis} ${(0, import_chunk_SERESUAE.quote)(axes[axis] ?? "")} needs ${SYSTEMS[needed]}, but ${runner}; change the os, or exclude the cell` : []
  );
  const mismatched = OWN_COMPILERS.flatMap(
    ([pattern, compilers]) => compiler2 && pattern.test(generator) && !compilers.includes(compiler2) ? `${generator} builds with ${compilers.slice(0, 2).join(" or ")}, not ${(0, import_chunk_SERESUAE.quote)(compiler2)}; use Ninja for it, or exclude the cell` : []
  );
  const usesMicrosofts = compiler2 === "msvc" || compiler2 === "clang-cl" || generator.startsWith("Visual Studio");
  const stray = [
    axes.stdlib && usesMicrosofts && "stdlib is for GCC and Clang; MSVC and clang-cl use Microsoft's library",
    axes.toolset && platform === "linux" && `toolset is for Visual Studio's tools or Xcode, but ${runner}`
  ];
  return [...misplaced, ...mismatched, ...stray.flatMap((reason) => reason || [])];
}
function select(cells, list) {
  const picked = /* @__PURE__ */ new Set();
  let rest = list.trim();
  const fragile = cells.filter(({ name }) => (0, import_chunk_77TLOBVX.parseList)(name)[0] !== name).sort((a, b) => b.name.length - a.name.length);
  for (const cell of fragile) {
    const item = new RegExp(`(?<=^\\[?|[,\\n]) *(- +)?(["']?)${(0, import_chunk_SERESUAE.escapeRegExp)(cell.name)}\\2 *(?=[,\\r\\n]|\\]?$)`, "gi");
    if (rest.search(item) >= 0) picked.add(cell);
    rest = rest.replace(item, "");
  }
  for (const pattern of (0, import_chunk_77TLOBVX.parseList)(rest)) for (const cell of pick(cells, pattern)) picked.add(cell);
  return picked.size > 0 ? cells.filter((cell) => picked.has(cell)) : cells;
}
function pick(cells, pattern) {
  for (const fits of readingsOf(pattern.toLowerCase())) {
    const found = cells.filter((cell) => fits(cell.name.toLowerCase(), cell));
    if (found.length > 0) return found;
  }
  const names = cells.map(({ name }) => name);
  const suggestion = (0, import_chunk_SERESUAE.didYouMean)(pattern, [...names, ...names.flatMap((name) => name.split(/[- ]/))]);
  throw new import_chunk_SERESUAE.UsageError(`only: no cell matches ${(0, import_chunk_SERESUAE.quote)(pattern)}${suggestion || "."} The cells are ${(0, import_chunk_SERESUAE.some)(names, 100)}`);
}
function readingsOf(pattern) {
  const whole = (name) => name === pattern;
  const dashed = (text) => text.replaceAll(" ", "-");
  if (/[*?]/.test(pattern)) return [whole, (name) => matchesGlob(dashed(name), dashed(pattern))];
  const part = (0, import_chunk_77TLOBVX.slug)(pattern);
  return [
    whole,
    (name) => part !== "" && `-${(0, import_chunk_77TLOBVX.slug)(name)}-`.includes(`-${part}-`),
    (name) => name.includes(pattern) || part !== "" && (0, import_chunk_77TLOBVX.slug)(name).includes(part),
    (_, { axes }) => Object.values(axes).some((value) => [value, ...value.split("+")].some(equals(pattern)))
  ];
}
var equals = (pattern) => (value) => value.toLowerCase() === pattern;
function matchesGlob(name, glob) {
  let ends = [0];
  for (const symbol of glob.split("")) {
    const [shortest] = ends;
    if (shortest === void 0) return false;
    ends = symbol === "*" ? Array.from({ length: name.length - shortest + 1 }, (_, more) => shortest + more) : ends.filter((end) => end < name.length && (symbol === "?" || symbol === name[end])).map((end) => end + 1);
  }
  return ends.includes(name.length);
}
function cellsOf(input) {
  const mistakes = new Mistakes();
  const cells = mistakes.attempt("", () => checkedCells(input, mistakes));
  mistakes.throwIfAny();
  return cells ?? [];
}
function checkedCells(input, mistakes) {
  const distinct2 = /* @__PURE__ */ new Map();
  for (const expanded of combinationsOf(input, mistakes)) {
    const axes = completed(
      expanded,
      input.buildTypeIn?.(expanded["configure-args"] ?? "") || input.defaultBuildType,
      mistakes
    );
    distinct2.set(JSON.stringify(axes), axes);
  }
  (0, import_chunk_77TLOBVX.checkSize)(distinct2.size);
  const complete = !mistakes.any;
  const all = (0, import_chunk_77TLOBVX.named)([...distinct2.values()].map(readPartOf));
  for (const name of (0, import_chunk_77TLOBVX.namesakesIn)(all)) {
    const advice = "give each its own, which differs in more than letter case, or leave name out";
    mistakes.add("", `several cells have the name ${(0, import_chunk_SERESUAE.quote)(name)}; ${advice}`);
  }
  const cells = complete ? select(all, input.only) : input.only ? [] : all;
  const refused = /* @__PURE__ */ new Map();
  for (const { name, axes } of cells) {
    for (const reason of [(0, import_chunk_77TLOBVX.whyUnsanitizable)(axes) ?? [], input.forPlan ? whyImpossible(axes, complete) : []].flat()) {
      refused.set(reason, [...refused.get(reason) ?? [], name]);
    }
  }
  for (const [reason, names] of refused) mistakes.add(`cell${names.length > 1 ? "s" : ""} ${(0, import_chunk_SERESUAE.some)(names, 3)}`, reason);
  return cells;
}
function readPartOf(axes) {
  return Object.fromEntries(Object.entries(axes).filter((pair) => !pair.some(isUnread)));
}
function combinationsOf({ lists, documents, forPlan = false }, mistakes) {
  const reader = new BlockReader(mistakes, forPlan);
  const inputs = reader.inputs(lists);
  const read = documents.map(({ name, content }) => {
    const tree = parseYaml(name, content);
    if (tree.kind === "nothing" && typeof content !== "string") {
      throw new import_chunk_SERESUAE.UsageError(`${name}: the file holds no matrix; add axes, as in "compiler: [gcc, clang]"`);
    }
    return reader.document(tree);
  });
  if (lists["cmake-version"]?.length === 1) {
    const axes = new Map([...inputs.axes].filter(([axis]) => axis !== "cmake-version"));
    const rest = blocksOf([{ ...inputs, axes }, ...read]);
    const mayLack = rest.some((block) => block.axes.get("cmake-version")?.has("") ?? true);
    const combinations = mayLack ? expand(rest, mistakes) : [];
    if (combinations.some((cell) => !cell["cmake-version"])) return combinations;
  }
  return expand(blocksOf([inputs, ...read]), mistakes);
}
function blocksOf(parts) {
  const listed = parts.filter((part) => Array.isArray(part)).flat();
  const shared = parts.flatMap((part) => Array.isArray(part) ? [] : part);
  return listed.length > 0 ? listed.map((block) => merged2([...shared, block])) : [merged2(shared)];
}
function completed(expanded, defaultBuildType, mistakes) {
  const axes = Object.fromEntries(Object.entries(expanded).filter(([axis, value]) => value !== "" || !(axis in import_chunk_77TLOBVX.AXES)));
  for (const [axis, { sets, replaces, conflicts = [] }] of Object.entries(import_chunk_77TLOBVX.AXES)) {
    for (const variable2 of [sets, replaces, ...conflicts]) {
      const value = variable2 && axes[`-D${variable2}`];
      if (value === void 0) continue;
      if ((axes[axis] ?? value) !== value) {
        mistakes.add("", `the matrix sets both -D${variable2} and ${axis} for one cell; use ${axis} alone`);
      }
      if (variable2 !== replaces) continue;
      axes[axis] = value;
      delete axes[`-D${variable2}`];
    }
  }
  if ("build-type" in axes || "preset" in axes) return (0, import_chunk_77TLOBVX.sorted)(axes);
  return (0, import_chunk_77TLOBVX.sorted)({ ...axes, "build-type": (0, import_chunk_77TLOBVX.canonicalValue)("build-type", defaultBuildType) });
}
function plan(settings, warn) {
  const cells = matrixCells(settings, { forPlan: true });
  for (const cell of cells) settings.forCell(cell);
  for (const doubt of new Set(cells.flatMap(({ axes }) => (0, import_chunk_77TLOBVX.doubtAbout)(axes.os ?? "") ?? []))) warn(doubt);
  return planOf(cells, settings.maxShards, settings.testShards);
}
function matrixCells(settings, { forPlan = false } = {}) {
  const { lists, only, matrix, matrixFile } = settings;
  checkCMakeVersion(settings);
  return cellsOf({
    lists,
    only,
    forPlan,
    documents: [
      ...matrix ? [{ name: "matrix", content: matrix }] : [],
      ...matrixFile ? [readMatrixFile(matrixFile, (0, import_chunk_UNYA27QS.shown)(matrixFile, settings.cwd))] : []
    ],
    defaultBuildType: definitionsIn(settings.configureArgs).CMAKE_BUILD_TYPE || "Release",
    buildTypeIn: (args) => definitionsIn((0, import_chunk_FLUU4RP5.splitWords)(args) ?? []).CMAKE_BUILD_TYPE
  });
}
function checkCMakeVersion({ lists, onRunner }) {
  const [version, another] = lists["cmake-version"] ?? [];
  try {
    if (onRunner && version && !another) (0, import_chunk_77TLOBVX.cmakeRequestOf)(version);
  } catch (error) {
    throw (0, import_chunk_77TLOBVX.withQuotingAdvice)(error, "cmake-version", version ?? "");
  }
}
function readMatrixFile(path2, name) {
  const stat = (0, import_chunk_UNYA27QS.statOf)(path2);
  if (stat?.isCharacterDevice() || (stat?.size ?? 0) > MAX_MATRIX_BYTES) {
    throw new import_chunk_SERESUAE.UsageError(`${name}: the matrix is too large; the limit is 1 MiB`);
  }
  try {
    return { name, content: (0, import_node_fs.readFileSync)(path2) };
  } catch (error) {
    throw new import_chunk_SERESUAE.UsageError(
      `matrix-file: ${(0, import_chunk_SERESUAE.codeOf)(error) === "ENOENT" ? `there is no file ${name}` : `cannot read ${name}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`}`
    );
  }
}
function wantedCells(settings) {
  return settings.shard ? (0, import_chunk_77TLOBVX.decodeShard)(settings.shard).cells : matrixCells(settings);
}
var MEMORY_LIMIT = 64 * 1024;
var Capture = class {
  constructor(file) {
    this.file = file;
  }
  file;
  text = "";
  onDisk = false;
  /** In UTF-16 units. */
  size = 0;
  /** Why the file is incomplete. From then on only the newest output is kept, as that names the failure. */
  writeError;
  add(text, continues = false) {
    this.text += continues ? text : `${text}
`;
    this.size += text.length + (continues ? 0 : 1);
    if (this.text.length > MEMORY_LIMIT * (this.writeError ? 2 : 1)) this.save();
  }
  /** Makes `file` hold everything so far. */
  save() {
    if (!this.writeError) {
      try {
        (0, import_node_fs2.appendFileSync)(this.file, this.text);
        this.onDisk = true;
        this.text = "";
      } catch (error) {
        this.writeError = (0, import_chunk_SERESUAE.messageOf)(error);
      }
    }
    this.text = this.text.slice(-MEMORY_LIMIT);
  }
  *[Symbol.iterator]() {
    if (this.onDisk && this.text) this.save();
    if (this.onDisk) yield* (0, import_chunk_UNYA27QS.readLines)(this.file, import_chunk_UNYA27QS.shortenLongLines);
    const lines = [];
    const add = (0, import_chunk_UNYA27QS.shortenLongLines)((line2) => lines.push(line2));
    if (this.text) for (const line2 of this.text.replace(/\n$/, "").split("\n")) add(line2, false);
    yield* lines;
  }
};
var Transcript = class {
  head = "";
  tail = "";
  dropped = 0;
  half;
  /** `limit` is in UTF-16 units. */
  constructor(limit) {
    this.half = Math.floor(limit / 2);
  }
  add(text, continues = false) {
    const piece = continues ? text : `${text}
`;
    if (!this.tail && this.head.length + piece.length <= this.half) {
      this.head += piece;
    } else {
      this.tail += piece;
      if (this.tail.length > 4 * this.half) this.trim();
    }
  }
  toString() {
    this.trim();
    return this.dropped ? `${this.head}[\u2026 ${this.dropped} characters left out; the report's logs have them \u2026]
${this.tail}` : this.head + this.tail;
  }
  trim() {
    const excess = this.tail.length - this.half;
    if (excess <= 0) return;
    const lineEnd = this.tail.indexOf("\n", excess);
    const cut2 = lineEnd >= 0 && lineEnd - excess < this.half / 2 ? lineEnd + 1 : excess;
    this.dropped += cut2;
    this.tail = this.tail.slice(cut2);
  }
};
function identityOf(cell, job, env, now) {
  const site = env.GITHUB_ACTIONS ? ["github", job.workflow, job.id, ...job.matrix].join(" ") : (0, import_node_os.hostname)();
  const isPullRequest = env.GITHUB_HEAD_REF || env.CI_MERGE_REQUEST_IID;
  return {
    site: (0, import_chunk_77TLOBVX.slug)(site).slice(0, 200) || "unknown",
    name: cell.name + (0, import_chunk_77TLOBVX.partSuffix)(cell.part),
    group: (env.CI || env.GITHUB_ACTIONS) && !isPullRequest ? "Continuous" : "Experimental",
    tag: now.toISOString().replace(/[-:]/g, "").replace("T", "-").slice(0, 13)
  };
}
var ENTITIES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#10;",
  "	": "&#9;"
};
function attributes(values) {
  let text = "";
  for (const [name, value] of Object.entries(values)) {
    if (value !== void 0) text += ` ${name}="${(0, import_chunk_77TLOBVX.printable)(String(value)).replace(/[&<>"\n\t]/g, entity)}"`;
  }
  return text;
}
function element(tag, values, text) {
  if (!text) return `<${tag}${attributes(values)}/>`;
  const content = (0, import_chunk_77TLOBVX.printable)(text).replace(/[&<>]/g, entity).replaceAll("[[ATTACHMENT|", "[[ATTACHMENT |");
  return `<${tag}${attributes(values)}>${content}</${tag}>`;
}
function parent(tag, values, children) {
  return `<${tag}${attributes(values)}>${children.join("")}</${tag}>`;
}
function entity(character) {
  return ENTITIES[character] ?? character;
}
var DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
var GENERATOR = "cmake-matrix";
var COLUMN = 255;
var MOST_TEST_LOGS = 50;
var DISABLED = "The test is disabled.";
function documentsOf(build2) {
  const { cell, commit } = build2;
  const reached = (phase) => [...cell.steps, ...(0, import_chunk_77TLOBVX.errorsOf)(cell)].some((part) => part.phase === phase);
  return {
    ...commit && { "Update.xml": [DECLARATION, updateXml(build2, commit)] },
    "Configure.xml": inSite(build2, "Configure", configureXml(build2)),
    ...reached("build") && { "Build.xml": inSite(build2, "Build", buildXml(build2)) },
    ...(reached("test") || cell.tests.length + lateErrors(cell).length > 0) && {
      "Test.xml": inSite(build2, "Testing", testingXml(build2))
    }
  };
}
function* inSite({ site, name, tag, group, cell }, step, content) {
  const [, compiler2, version] = /^(\S{1,100})(?: (\S{1,100}))?$/.exec(cell.toolchain?.compiler ?? "") ?? [];
  const head = { BuildName: name, BuildStamp: `${tag}-${group}`, Name: site, Generator: GENERATOR };
  yield `${DECLARATION}<Site${attributes({ ...head, CompilerName: compiler2, CompilerVersion: version })}>
<${step}>
`;
  for (const line2 of content) yield `${line2}
`;
  yield `</${step}>
</Site>
`;
}
function updateXml({ site, name, tag, group, cell }, commit) {
  const { start } = timeOf(cell, "configure");
  return parent("Update", { mode: "Client", Generator: GENERATOR }, [
    fields({ Site: site, BuildName: name, BuildStamp: `${tag}-${group}`, StartTime: start }),
    fields({ UpdateCommand: "", UpdateType: "GIT", Revision: commit, EndTime: start }),
    fields({ ElapsedMinutes: 0, UpdateReturnStatus: "" })
  ]);
}
function* configureXml({ cell, readLog }) {
  const { start, end, minutes } = timeOf(cell, "configure");
  const errors = errorsIn(cell, "setup", "configure");
  const log2 = cell.logs && readLog(`${cell.logs}/configure.log`) || errors[0]?.output;
  yield fields({
    StartConfigureTime: start,
    ConfigureCommand: cell.reproduce[0] ?? "cmake",
    Log: paragraphs(log2, ...errors.map(described)),
    ConfigureStatus: errors.length,
    EndConfigureTime: end,
    ElapsedMinutes: minutes
  });
}
function* buildXml({ cell }) {
  const { start, end, minutes } = timeOf(cell, "build");
  yield fields({ StartBuildTime: start, BuildCommand: cell.reproduce.slice(1).join("\n") });
  let position = 0;
  const entry2 = (tag, { location, ...rest }) => parent(tag, {}, [
    // CDash sorts by the line of the log.
    fields({ BuildLogLine: ++position, Text: described({ ...rest, location }) }),
    location && (0, import_chunk_77TLOBVX.printable)(location.file).length <= COLUMN ? fields({ SourceFile: location.file, SourceLineNumber: location.line }) : "",
    fields({ PreContext: "", PostContext: rest.output ?? "", RepeatCount: 0 })
  ]);
  for (const error of errorsIn(cell, "build")) yield entry2("Error", error);
  for (const warning of cell.warnings) yield entry2("Warning", warning);
  yield fields({ EndBuildTime: end, ElapsedMinutes: minutes });
}
function* testingXml({ cell, readLog }) {
  const { start, end, minutes } = timeOf(cell, "test");
  const failures = lateErrors(cell).map(
    (error) => ({ ...error, name: `(${error.phase})`, status: "failed", seconds: 0 })
  );
  const label = (0, import_chunk_SERESUAE.labeller)();
  let logsLeft = MOST_TEST_LOGS;
  yield fields({ StartTestTime: start });
  for (const test2 of [...failures, ...cell.tests]) {
    const log2 = test2.status === "failed" && test2.log && logsLeft-- > 0 && readLog(test2.log);
    yield testXml({ ...test2, name: label(shortName(test2.name)), output: log2 || test2.output });
  }
  yield fields({ EndTestTime: end, ElapsedMinutes: minutes });
}
function testXml({ name, status, seconds, message, location, attempts, output, reproduce }) {
  const [state, completion, remark] = {
    passed: ["passed", "Completed"],
    flaky: ["passed", "Completed", "Flaky"],
    failed: ["failed", "Completed", "Failed"],
    skipped: ["notrun", message === DISABLED ? "Disabled" : "Skipped"]
  }[status];
  const measurement = (title, value) => {
    const type = typeof value === "number" ? "numeric/double" : "text/string";
    return value === void 0 ? "" : parent("NamedMeasurement", { type, name: title }, [fields({ Value: value })]);
  };
  return parent("Test", { Status: state }, [
    fields({ Name: name, Path: ".", FullName: `./${name}`, FullCommandLine: reproduce ?? "" }),
    parent("Results", {}, [
      measurement("Exit Code", remark),
      measurement("Execution Time", seconds),
      measurement("Completion Status", completion),
      measurement("Attempts", attempts),
      parent("Measurement", {}, [fields({ Value: paragraphs(message && described({ message, location }), output) })])
    ])
  ]);
}
function shortName(name) {
  const text = (0, import_chunk_77TLOBVX.printable)(name);
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(COLUMN - 15));
  return read < text.length ? `${text.slice(0, read)}\u2026` : text;
}
function timeOf({ steps }, phase) {
  const own2 = steps.filter((step) => step.phase === phase);
  const start = ((own2[0] ?? steps.at(-1))?.start ?? Date.now()) / 1e3;
  const seconds = own2.reduce((sum2, step) => sum2 + step.seconds, 0);
  return { start: Math.round(start), end: Math.round(start + seconds), minutes: (seconds / 60).toFixed(1) };
}
function errorsIn(cell, ...phases) {
  return (0, import_chunk_77TLOBVX.errorsOf)(cell).filter(({ phase }) => phases.includes(phase));
}
function lateErrors(cell) {
  return errorsIn(cell, ...import_chunk_77TLOBVX.PHASE_NAMES.slice(import_chunk_77TLOBVX.PHASE_NAMES.indexOf("test")));
}
function described({ message, location }) {
  return location ? `${(0, import_chunk_77TLOBVX.placeOf)(location)}: ${message}` : message;
}
function paragraphs(...texts) {
  return texts.flatMap((text) => text?.trimEnd() || []).join("\n\n");
}
function fields(values) {
  return Object.entries(values).map(([tag, value]) => element(tag, {}, String(value))).join("");
}
var submit_default = '# Submits the XML files that are in Testing/ beside this script. What it needs comes through the environment, which\n# keeps the token and the URL out of files and command lines.\ncmake_minimum_required(VERSION 3.21)\n\nset(CTEST_SOURCE_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")\nset(CTEST_BINARY_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")\nset(CTEST_SITE "$ENV{CMAKE_MATRIX_CDASH_SITE}")\nset(CTEST_BUILD_NAME "$ENV{CMAKE_MATRIX_CDASH_BUILD}")\nset(CTEST_SUBMIT_URL "$ENV{CMAKE_MATRIX_CDASH_URL}")\n\n# APPEND takes the stamp from Testing/TAG.\nctest_start(APPEND)\nif("$ENV{CMAKE_MATRIX_CDASH_TOKEN}" STREQUAL "")\n  ctest_submit(BUILD_ID id)\nelse()\n  ctest_submit(BUILD_ID id HTTPHEADER "Authorization: Bearer $ENV{CMAKE_MATRIX_CDASH_TOKEN}")\nendif()\nmessage("Build id: ${id}")\n';
var BYTES_PER_SECOND = 2e4;
async function send(build2, { ctest, cdash, seconds, ...launch }) {
  const folder = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  const late = new AbortController();
  let limit = seconds;
  let timer;
  try {
    const extra = Math.floor(writeFiles(build2, folder) / BYTES_PER_SECOND);
    const transcript = new Transcript(16e3);
    timer = setTimeout(() => {
      if (/^ +Uploaded: /m.test(transcript.toString())) limit += extra;
      timer = setTimeout(() => late.abort(), (limit - seconds) * 1e3);
    }, seconds * 1e3);
    const env = {
      ...launch.env,
      CMAKE_MATRIX_CDASH_SITE: build2.site,
      CMAKE_MATRIX_CDASH_BUILD: build2.name,
      CMAKE_MATRIX_CDASH_URL: cdash.url,
      CMAKE_MATRIX_CDASH_TOKEN: cdash.token
    };
    const signal = AbortSignal.any([launch.signal, late.signal]);
    const exit = await (0, import_chunk_CHGMUQTT.runProcess)(
      [ctest, "-V", "-S", "submit.cmake"],
      { ...launch, cwd: folder, env, signal },
      (text, continues) => transcript.add(text, continues)
    );
    const output = transcript.toString().replace(/^ *SubmitURL: .*\n/m, "");
    (0, import_chunk_SERESUAE.debug)(output.trimEnd());
    return late.signal.aborted ? { problem: `no answer within ${limit} s`, timedOut: true } : receiptOf(exit, output);
  } finally {
    clearTimeout(timer);
    (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
function writeFiles(build2, folder) {
  (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path2.join)(folder, "submit.cmake"), submit_default);
  (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path2.join)(folder, "Testing", "TAG"), `${build2.tag}
${build2.group}
${build2.group}
`);
  let bytes = 0;
  for (const [name, content] of Object.entries(documentsOf(build2))) {
    const path2 = (0, import_node_path2.join)(folder, "Testing", build2.tag, name);
    (0, import_chunk_UNYA27QS.writeAtomically)(path2, content);
    bytes += (0, import_node_fs3.statSync)(path2).size;
  }
  return bytes;
}
function receiptOf(exit, output) {
  if (exit.ok && /^ +Submission successful/m.test(output)) return { id: /^Build id: (\d+)$/m.exec(output)?.[1] };
  const patterns = [/Submission failed: (.+)/, /"description": *"(.+?)"/, /Error message was: (.+)/];
  const said = patterns.map((pattern) => pattern.exec(output)?.[1]?.trim()).find(Boolean);
  const isServer = /Problems when submitting|Errors occurred/.test(output);
  return {
    problem: (0, import_chunk_77TLOBVX.oneLine)(said ?? (isServer ? "the server answered with an error" : `ctest ${exit.description}`), 300)
  };
}
var MOST_FAILURES = 3;
var LOG_MIB = 8;
var LOG_LENGTH = 3e5;
async function publishToCDash({ results, folder }, options) {
  const { settings, secrets, progress, signal, ctestOf, seconds = 30 } = options;
  const { cdash } = settings;
  const cells = results.cells.filter(({ status }) => status === "passed" || status === "failed");
  if (!cdash || cells.length === 0 || signal.aborted) return;
  const root = (0, import_chunk_UNYA27QS.realPath)(folder) ?? folder;
  const readLog = (path2) => logIn(root, path2, secrets.redact);
  const commit = await commitOf(root, options);
  const now = /* @__PURE__ */ new Date();
  const submit = async (cell) => {
    const ctest = ctestOf?.(cell) ?? (0, import_chunk_FLUU4RP5.findProgram)("ctest", secrets.env);
    if (!ctest) return { problem: "ctest is not on PATH" };
    const build2 = { ...identityOf(cell, settings.job, secrets.env, now), cell, commit, readLog };
    return send(build2, { ...secrets, ctest, cdash, signal, seconds });
  };
  const [arrived, problems] = [[], []];
  for (const cell of cells) {
    const receipt = await submit(cell).catch((error) => ({ problem: (0, import_chunk_SERESUAE.messageOf)(error) }));
    if (receipt.problem === void 0) arrived.push(receipt);
    else problems.push(signal.aborted ? "the run was cancelled" : receipt.problem);
    if (signal.aborted || receipt.timedOut || problems.length >= MOST_FAILURES) break;
  }
  const [all, place2] = [(0, import_chunk_SERESUAE.count)(cells.length, "cell"), `CDash at ${cdash.host}`];
  if (arrived.length < cells.length) {
    const problem2 = secrets.redact(problems[0] ?? "the run was cancelled");
    progress.warn(`Could not submit ${cells.length - arrived.length} of ${all} to ${place2}: ${problem2}`);
  } else {
    const doubt = arrived.every(({ id }) => id) ? "" : ", which gave no build id; if they do not show, check cdash-url";
    progress.info(`Submitted ${all} to ${place2}${doubt}`);
  }
}
async function commitOf(reportFolder, { settings, secrets: { env } }) {
  const { mode, cwd, sourceDir } = settings;
  if (mode === "report") {
    const ofShards = (0, import_chunk_77TLOBVX.readCheckout)([reportFolder]);
    return ofShards && (0, import_chunk_77TLOBVX.asFarAsTrusted)(ofShards, env).commit;
  }
  return (await (0, import_chunk_77TLOBVX.findCheckout)({ workspace: (0, import_chunk_UNYA27QS.isInside)(sourceDir, cwd) ? cwd : sourceDir, sourceDir, files: [], env })).commit;
}
function logIn(reportFolder, path2, redact) {
  try {
    const log2 = new Transcript(LOG_LENGTH);
    for (const line2 of redact((0, import_chunk_77TLOBVX.readUntrusted)(reportFolder, path2, LOG_MIB)).split("\n")) log2.add(line2);
    return log2.toString();
  } catch {
    return void 0;
  }
}
function readLcov(text, files = /* @__PURE__ */ new Map()) {
  let file;
  for (const [line2] of text.matchAll(/[^\r\n]+/g)) {
    if (line2.startsWith("SF:")) {
      const path2 = line2.slice(3).replaceAll("\\", "/");
      file = files.get(path2) ?? { lines: /* @__PURE__ */ new Map(), functions: /* @__PURE__ */ new Map(), branches: /* @__PURE__ */ new Map() };
      files.set(path2, file);
    } else if (line2 === "end_of_record") file = void 0;
    else if (file) addEntry(file, line2);
  }
  return files;
}
var lcovOf = (files) => [...files].sort(byName).map(([path2, file]) => record2(path2, file)).join("");
function countsOf(files) {
  const counts = { lines: 0, covered: 0, branches: 0, coveredBranches: 0 };
  for (const { lines, branches } of files) {
    counts.lines += lines.size;
    counts.covered += reachedCount(lines.values());
    counts.branches += branches.size;
    counts.coveredBranches += reachedCount(branches.values());
  }
  return counts;
}
function branchesByLine({ branches }) {
  const byLine = /* @__PURE__ */ new Map();
  for (const [key, hits] of branches) {
    const line2 = Number.parseInt(key, 10);
    if (!byLine.get(line2)?.push(hits)) byLine.set(line2, [hits]);
  }
  return byLine;
}
function addEntry({ lines, functions, branches }, entry2) {
  const [, line2, hits] = /^DA:(\d{1,9}),(\d{1,20})(?:,|$)/.exec(entry2) ?? [];
  if (line2) {
    lines.set(Number(line2), sum(lines.get(Number(line2)), hits));
    return;
  }
  const [, branch, taken] = /^BRDA:(\d{1,9},.+),(-|\d{1,20})$/.exec(entry2) ?? [];
  if (branch) {
    const before = branches.get(branch) ?? -1;
    branches.set(branch, taken === "-" ? before : sum(Math.max(before, 0), taken));
    return;
  }
  const [, type, number2, name] = /^(FN|FNDA):(\d{1,20}),(?:\d+,)?(.+)$/.exec(entry2) ?? [];
  if (!name) return;
  const known = functions.get(name) ?? { line: Number.POSITIVE_INFINITY, hits: 0 };
  if (type === "FN") known.line = Math.min(known.line, Number(number2));
  else known.hits = sum(known.hits, number2);
  functions.set(name, known);
}
function sum(before, digits) {
  return Math.min((before ?? 0) + Number(digits), Number.MAX_SAFE_INTEGER);
}
function record2(path2, file) {
  const functions = [...file.functions].filter(([, { line: line2 }]) => Number.isFinite(line2)).sort(byName);
  const branches = [...file.branches].sort(
    (a, b) => Number.parseInt(a[0], 10) - Number.parseInt(b[0], 10) || byName(a, b)
  );
  return [
    `SF:${path2}`,
    ...functions.map(([name, { line: line2 }]) => `FN:${line2},${name}`),
    ...functions.map(([name, { hits }]) => `FNDA:${hits},${name}`),
    `FNF:${functions.length}`,
    `FNH:${reachedCount(functions.map(([, { hits }]) => hits))}`,
    ...branches.map(([branch, hits]) => `BRDA:${branch},${hits < 0 ? "-" : hits}`),
    `BRF:${branches.length}`,
    `BRH:${reachedCount(file.branches.values())}`,
    ...[...file.lines].sort((a, b) => a[0] - b[0]).map(([line2, hits]) => `DA:${line2},${hits}`),
    `LF:${file.lines.size}`,
    `LH:${reachedCount(file.lines.values())}`,
    "end_of_record\n"
  ].join("\n");
}
function reachedCount(hits) {
  return [...hits].filter((times) => times > 0).length;
}
function byName([a], [b]) {
  return a < b ? -1 : Number(a > b);
}
function listingOf(path2, source, lines, branchesOf2) {
  const rows = source.split(/\r?\n/).flatMap((text, index) => {
    const count2 = lines.get(index + 1);
    const branches = (count2 === void 0 ? [] : branchesOf2(index + 1)).map(
      ({ taken, kind = "" }, number2) => `branch ${number2} ${taken < 0 ? "never executed" : `taken ${taken}`}${kind}`
    );
    const quoted2 = text.replace(/(?!\t)[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
    return [`${count2 === 0 ? "#####" : count2 ?? "-"}:${index + 1}:${quoted2}`, ...branches];
  });
  return [`-:0:Source:${path2}`, ...rows, ""].join("\n");
}
var COVERAGE_FILE = "coverage.lcov";
var COVERAGE_FOLDER = "coverage";
var CONTEXT_FILE = "coverage-context.json";
var MOST_COVERAGE_MIB = 128;
var LEAST_COVERED = 10;
var line = (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.number)(), (0, import_chunk_77TLOBVX.integer)(), (0, import_chunk_77TLOBVX.minValue)(0), (0, import_chunk_77TLOBVX.maxValue)(1e9));
var Changes = (0, import_chunk_77TLOBVX.union)([
  (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.tuple)([(0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.tuple)([line, line]))])),
  (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.maxLength)(2e3))
]);
var Context = (0, import_chunk_77TLOBVX.object)({
  version: (0, import_chunk_77TLOBVX.literal)(1),
  sources: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.tuple)([import_chunk_77TLOBVX.path, (0, import_chunk_77TLOBVX.string)()])),
  changes: (0, import_chunk_77TLOBVX.optional)(Changes)
});
var CoverageSum = class {
  files = /* @__PURE__ */ new Map();
  /** The files' texts. */
  sources = /* @__PURE__ */ new Map();
  /** For a pull request. */
  changes;
  hasData = false;
  add(lcov) {
    readLcov(lcov, this.files);
    this.hasData = true;
    for (const name of this.files.keys()) if (!(0, import_chunk_77TLOBVX.is)(import_chunk_77TLOBVX.path, name)) this.files.delete(name);
  }
  /** From a report folder, by its real path. That of an earlier release has no context. Throws if a file is damaged. */
  addReport(folder, { file }) {
    this.add((0, import_chunk_77TLOBVX.readUntrusted)(folder, file, MOST_COVERAGE_MIB));
    if (!(0, import_chunk_UNYA27QS.statOf)((0, import_node_path4.join)(folder, CONTEXT_FILE))) return;
    let context;
    try {
      context = (0, import_chunk_77TLOBVX.parse2)(Context, JSON.parse((0, import_chunk_77TLOBVX.readUntrusted)(folder, CONTEXT_FILE, MOST_COVERAGE_MIB)));
    } catch {
      throw new Error(`${CONTEXT_FILE} is damaged`);
    }
    for (const [name, text] of context.sources) if (this.files.has(name)) this.sources.set(name, text);
    if (typeof this.changes !== "object") this.changes = context.changes ?? this.changes;
  }
  write(folder, redact) {
    const { files, changes } = this;
    if (!this.hasData) return void 0;
    (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path4.join)(folder, COVERAGE_FILE), redact(lcovOf(files)));
    const leastCovered = [...files].map(([file, counts]) => ({ file: redact(file), ...countsOf([counts]) })).filter(({ lines, covered }) => covered < lines).sort((a, b) => a.covered / a.lines - b.covered / b.lines || b.lines - a.lines || (a.file < b.file ? -1 : 1)).slice(0, LEAST_COVERED);
    const ofChanges = typeof changes === "string" ? { whyNoChanged: redact(changes) } : changes && { changed: changedIn(files, changes) };
    return { ...countsOf(files.values()), file: COVERAGE_FILE, leastCovered, ...ofChanges };
  }
  /** For a shard. */
  writeContext(folder, redact) {
    const context = { version: 1, sources: [...this.sources], changes: this.changes };
    if (this.hasData) (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path4.join)(folder, CONTEXT_FILE), redact(JSON.stringify(context)));
  }
};
function changedIn(files, changes) {
  const found = { lines: 0, covered: 0, uncovered: [] };
  for (const [file, ranges] of new Map(changes)) {
    const lines = [...files.get(file)?.lines ?? []].sort(([a], [b]) => a - b);
    const waiting = ranges.toSorted(([a], [b]) => b - a);
    let open;
    for (const [number2, hits] of lines) {
      while ((waiting.at(-1)?.[1] ?? number2) < number2) waiting.pop();
      const isChanged = (waiting.at(-1)?.[0] ?? Number.POSITIVE_INFINITY) <= number2;
      if (isChanged) found.lines++;
      if (isChanged && hits > 0) found.covered++;
      if (!isChanged || hits > 0) open = void 0;
      else if (open) open.endLine = number2;
      else {
        open = { file, line: number2, endLine: number2 };
        found.uncovered.push(open);
      }
    }
  }
  return { ...found, uncovered: found.uncovered.slice(0, import_chunk_77TLOBVX.MOST_STRETCHES) };
}
function shortfallOf(coverage2, threshold) {
  if (threshold === void 0) return [];
  if (!coverage2?.lines) {
    return [
      `coverage-threshold is ${threshold}%, but no coverage was measured; give a cell that builds and runs tests coverage: true`
    ];
  }
  const { covered, lines } = coverage2;
  const needed = Math.ceil(Number((threshold * lines / 100).toPrecision(14)));
  const share2 = Math.floor(covered * 1e4 / lines) / 100;
  const problem2 = `line coverage is ${share2}% (${covered} of ${lines}), below the coverage-threshold of ${threshold}%`;
  return covered < needed ? [`${problem2}; cover ${needed - covered} more`] : [];
}
var STYLE = `body { font-family: sans-serif; color: #000; background: #fff }
td, th { padding: 0 0.6em; text-align: right }
td:last-child, th:last-child { text-align: left }
code { white-space: pre }
.covered { background: #dfd } .partly { background: #ffc } .uncovered { background: #fdd }`;
var escaped = (text) => (0, import_chunk_77TLOBVX.printable)(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
var row = (cells, attributes2 = "") => `<tr${attributes2}>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
function writePlainPages(pages, index) {
  const nameOf2 = (file) => `${(0, import_chunk_UNYA27QS.digest)(file)}.html`;
  const totalsRow = (files, label) => {
    const { lines, covered, branches, coveredBranches } = countsOf(files);
    return row([(0, import_chunk_77TLOBVX.share)(covered, lines), (0, import_chunk_77TLOBVX.share)(coveredBranches, branches), label]);
  };
  const rows = pages.toSorted((a, b) => a.file < b.file ? -1 : 1).map(({ file, counts }) => totalsRow([counts], `<a href="${nameOf2(file)}">${escaped(file)}</a>`));
  const all = totalsRow(
    pages.map(({ counts }) => counts),
    "All files"
  );
  (0, import_chunk_UNYA27QS.writeAtomically)(index, html("Coverage", ["Lines", "Branches", "File"], [all, ...rows]));
  for (const page of pages) {
    const title = `<a href="${(0, import_node_path5.basename)(index)}">Coverage</a> of ${escaped(page.file)}`;
    (0, import_chunk_UNYA27QS.writeAtomically)(
      (0, import_node_path5.join)((0, import_node_path5.dirname)(index), nameOf2(page.file)),
      html(title, ["Line", "Branches", "Runs", "Source"], linesOf(page))
    );
  }
}
function linesOf({ counts, source }) {
  const byLine = branchesByLine(counts);
  return source.split(/\r?\n/).map((text, index) => {
    const [line2, hits, branches = []] = [index + 1, counts.lines.get(index + 1), byLine.get(index + 1)];
    const taken = branches.filter((times) => times > 0).length;
    const kind = hits === void 0 ? "" : hits === 0 ? "uncovered" : taken < branches.length ? "partly" : "covered";
    const cells = [`${line2}`, branches.length > 0 ? `${taken}/${branches.length}` : "", `${hits ?? ""}`];
    return row([...cells, `<code>${escaped(text)}</code>`], ` id="L${line2}" class="${kind}"`);
  });
}
function html(title, head, rows) {
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>${title.replace(/<.*?>/g, "")}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<table>
<tr>${head.map((name) => `<th>${name}</th>`).join("")}</tr>
${rows.join("\n")}
</table>
</html>
`;
}
var INDEX = "index.html";
var MOST_EMPTY_LINES = 1e5;
async function withCoveragePages(results, sum2, reportFolder, launch) {
  const { coverage: coverage2 } = results;
  if (!coverage2?.lines || launch.signal.aborted) return results;
  const folder = (0, import_node_path3.join)(reportFolder, COVERAGE_FOLDER);
  const redact = launch.redact ?? String;
  const pages = [...sum2.files].map(([file, counts]) => ({
    file: redact(file),
    counts,
    source: redact(sum2.sources.get(file) ?? emptyLinesFor(counts))
  }));
  try {
    (0, import_node_fs4.mkdirSync)(folder, { recursive: true });
    await runGcovr(pages, (0, import_node_path3.join)(folder, INDEX), launch);
  } catch (error) {
    (0, import_chunk_SERESUAE.debug)(`coverage: the pages are written without gcovr: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    (0, import_chunk_UNYA27QS.removeTree)(folder);
    writePlainPages(pages, (0, import_node_path3.join)(folder, INDEX));
  }
  return { ...results, coverage: { ...coverage2, html: import_node_path3.posix.join(COVERAGE_FOLDER, INDEX) } };
}
function emptyLinesFor({ lines }) {
  const last = [...lines.keys()].reduce((most, line2) => Math.max(most, line2), 0);
  return "\n".repeat(Math.min(last, MOST_EMPTY_LINES));
}
async function runGcovr(pages, index, launch) {
  const gcovr = (0, import_chunk_FLUU4RP5.findProgram)("gcovr", launch.env);
  if (!gcovr) throw new Error("it is not on PATH");
  const made = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  const scratch = (0, import_chunk_UNYA27QS.realPath)(made) ?? made;
  const [root, listings, config] = [(0, import_node_path3.join)(scratch, "sources"), (0, import_node_path3.join)(scratch, "listings"), (0, import_node_path3.join)(scratch, "gcovr.cfg")];
  try {
    (0, import_node_fs4.mkdirSync)(listings);
    (0, import_node_fs4.writeFileSync)(config, "");
    for (const [number2, { file, counts, source }] of pages.entries()) {
      const path2 = (0, import_node_path3.join)(root, file);
      const branches = branchesByLine(counts);
      const branchesOf2 = (line2) => (branches.get(line2) ?? []).map((taken) => ({ taken }));
      (0, import_node_fs4.mkdirSync)((0, import_node_path3.dirname)(path2), { recursive: true });
      (0, import_node_fs4.writeFileSync)(path2, source);
      (0, import_node_fs4.writeFileSync)((0, import_node_path3.join)(listings, `${number2}.gcov`), listingOf((0, import_chunk_UNYA27QS.slashes)(path2), source, counts.lines, branchesOf2));
    }
    const input = ["--root", root, "--config", config, "--source-encoding", "utf-8", "--use-gcov-files"];
    const output = ["--html-title", "Coverage", "--html-details", index];
    const exit = await (0, import_chunk_CHGMUQTT.readProcess)([gcovr, ...input, ...output, listings], { ...launch, cwd: listings });
    if (!exit.ok) throw new Error(`it ${exit.description}: ${exit.output}`);
  } finally {
    (0, import_chunk_UNYA27QS.removeTree)(scratch);
  }
}
var RUN_SUITE = "cmake-matrix";
function* junitXml(results) {
  const suites = results.cells.map((cell) => suiteOf(cell, results.conclusion === "cancelled"));
  const errors = results.errors.map((message) => ({ name: "(run)", message }));
  if (errors.length > 0) suites.push({ name: RUN_SUITE, tests: [], errors });
  const { total, failed } = (0, import_chunk_77TLOBVX.totalsOf)(results);
  const errorCount = suites.reduce((sum2, suite) => sum2 + suite.errors.length, 0);
  const time = results.cells.reduce((sum2, cell) => sum2 + cell.seconds, 0).toFixed(3);
  const counts = { tests: total + errorCount, failures: failed, errors: errorCount };
  yield `<?xml version="1.0" encoding="UTF-8"?>
<testsuites${attributes({ name: RUN_SUITE, ...counts, time })}>
`;
  const label = (0, import_chunk_SERESUAE.labeller)();
  for (const suite of suites) yield* suiteXml({ ...suite, name: label((0, import_chunk_77TLOBVX.printable)(suite.name)) });
  yield "</testsuites>\n";
}
function withCasesAsTests(results) {
  const entriesOf3 = (test2) => {
    const { name: owner, cases = [], caseCounts, status, log: log2 } = test2;
    const entries = cases.map(
      (one) => ({
        ...{ ...one, owner, seconds: one.seconds ?? 0, log: (0, import_chunk_77TLOBVX.isTroubled)(one) ? log2 : void 0 },
        status: one.flaky ? "flaky" : one.status === "not-run" ? "skipped" : one.status
      })
    );
    const hasUnlisted = status === "passed" && (caseCounts?.passed ?? 0) > cases.filter((one) => one.status === "passed").length;
    return cases.length === 0 || (0, import_chunk_77TLOBVX.failsByItself)(test2) || hasUnlisted ? [...entries, test2] : entries;
  };
  return { ...results, cells: results.cells.map((cell) => ({ ...cell, tests: cell.tests.flatMap(entriesOf3) })) };
}
function suiteOf(cell, runCancelled) {
  const errors = (0, import_chunk_77TLOBVX.errorsOf)(cell).map((error) => ({ ...error, name: `(${error.phase})` }));
  if (runCancelled && cell.status === "cancelled") {
    errors.push({ name: "(cancelled)", message: "The run was cancelled before this cell finished." });
  }
  return { name: cell.name, tests: cell.tests, errors, cell };
}
function* suiteXml({ name, tests, errors, cell }) {
  const { total, failed, skipped } = (0, import_chunk_77TLOBVX.totalsOf)({ cells: cell ? [cell] : [] });
  const start = cell?.steps[0]?.start;
  const counts = { tests: total + errors.length, failures: failed, errors: errors.length, skipped };
  const timestamp = start === void 0 ? void 0 : new Date(start).toISOString().slice(0, 19);
  yield `  <testsuite${attributes({ name, ...counts, time: (cell?.seconds ?? 0).toFixed(3), timestamp })}>
`;
  const axes = Object.entries(cell?.axes ?? {}).map(([axis, value]) => element("property", { name: axis, value }));
  if (axes.length > 0) yield `    <properties>${axes.join("")}</properties>
`;
  const labellers = /* @__PURE__ */ new Map();
  const testCase = (title, seconds, body, owner) => {
    const classname = owner === void 0 ? name : `${name}.${(0, import_chunk_77TLOBVX.printable)(owner)}`;
    const label = labellers.get(classname) ?? (0, import_chunk_SERESUAE.labeller)();
    labellers.set(classname, label);
    const head = { name: label((0, import_chunk_77TLOBVX.printable)(title)), classname, time: seconds.toFixed(3) };
    return `    <testcase${attributes(head)}${body ? `>${body}</testcase>` : "/>"}
`;
  };
  const remark = cell && (0, import_chunk_77TLOBVX.mayFail)(cell) && cell.status === "failed" ? "Allowed to fail: " : "";
  for (const error of errors) {
    yield testCase(
      error.name,
      0,
      problem("error", { ...error, message: remark + error.message }) + systemOut(error.output)
    );
  }
  for (const test2 of tests) {
    yield testCase(test2.name, test2.seconds, bodyOf(test2, remark), test2.owner);
  }
  const note = systemOut(
    cell?.reason && `${cell.status}: ${cell.reason}`,
    cell && (0, import_chunk_77TLOBVX.standingOf)(cell) === "built" && "built: this cell runs no tests"
  );
  if (note) yield `    ${note}
`;
  yield "  </testsuite>\n";
}
function bodyOf({ status, message, location, output, log: log2 }, remark) {
  const printed = [output, log2 && `The whole output is in ${log2}`];
  if (status === "failed") {
    return problem("failure", { message: remark + (message || "The test failed."), location }) + systemOut(...printed);
  }
  if (status === "skipped") return element("skipped", {}, message) + systemOut(...printed);
  return systemOut(status === "flaky" && "Flaky: failed, then passed on a retry.", message, ...printed);
}
function problem(tag, { message, location }) {
  const frame2 = location ? `
    at (${location.file}:${location.line}:1)` : "";
  return element(tag, { message: (0, import_chunk_SERESUAE.clip)(message, 1e3) }, message + frame2);
}
function systemOut(...parts) {
  const text = parts.filter(Boolean).join("\n");
  return text ? element("system-out", {}, text) : "";
}
function writeReport(results, folder) {
  const paths = {
    results: (0, import_node_path6.resolve)(folder, "results.json"),
    junit: (0, import_node_path6.resolve)(folder, "junit.xml"),
    "junit-cases": (0, import_node_path6.resolve)(folder, "junit-cases.xml")
  };
  (0, import_chunk_UNYA27QS.writeAtomically)(paths.results, resultsJson(results));
  (0, import_chunk_UNYA27QS.writeAtomically)(paths.junit, junitXml(results));
  (0, import_chunk_UNYA27QS.writeAtomically)(paths["junit-cases"], junitXml(withCasesAsTests(results)));
  (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path6.resolve)(folder, "summary.md"), (0, import_chunk_77TLOBVX.summaryOf)(results, (0, import_chunk_77TLOBVX.findingsOf)(results)));
  return { results, folder, paths };
}
function* resultsJson({ cells, ...run2 }) {
  const unclosed = (value) => JSON.stringify(value).slice(0, -1);
  yield `${unclosed(run2)},"cells":[`;
  for (const [cellIndex, { tests, ...cell }] of cells.entries()) {
    yield `${cellIndex > 0 ? "," : ""}
  ${unclosed(cell)},"tests":[`;
    for (const [index, test2] of tests.entries()) yield `${index > 0 ? "," : ""}
    ${JSON.stringify(test2)}`;
    yield "\n  ]}";
  }
  yield "\n]}\n";
}
var OVERLAP = 16 * 1024;
var buffer = Buffer.alloc(2 ** 20);
function copyRedacted(from, to, redact, admit) {
  (0, import_chunk_77TLOBVX.withFile)(from, (input, size) => {
    admit(size);
    (0, import_node_fs6.mkdirSync)((0, import_node_path9.dirname)(to), { recursive: true });
    const output = (0, import_node_fs6.openSync)(to, "wx", (0, import_node_fs6.fstatSync)(input).mode & 64 ? 511 : 438);
    try {
      let held = "";
      for (let left = size, read = 1; left > 0 && read > 0; left -= read) {
        read = (0, import_node_fs6.readSync)(input, buffer, 0, Math.min(left, buffer.length), null);
        const text = redact(held + buffer.toString("latin1", 0, read));
        (0, import_node_fs6.writeFileSync)(output, text.slice(0, -OVERLAP), "latin1");
        held = text.slice(-OVERLAP);
      }
      (0, import_node_fs6.writeFileSync)(output, held, "latin1");
    } catch (error) {
      (0, import_node_fs6.rmSync)(to, { force: true });
      throw error;
    } finally {
      (0, import_node_fs6.closeSync)(output);
    }
  });
}
var ARTIFACTS_FOLDER = "artifacts";
var MOST_MIB = 512;
var UNPORTABLE = /["*:<>?|\\\r\n]/;
var artifactsFolderOf = (cellName) => import_node_path8.posix.join(ARTIFACTS_FOLDER, (0, import_chunk_UNYA27QS.folderNameOf)(cellName));
var ArtifactCopier = class {
  /** `folder` is relative to the report folder. `shared` is the room that all cells have left, in bytes. */
  constructor(reportFolder, folder, redact, shared = { room: Number.POSITIVE_INFINITY }) {
    this.reportFolder = reportFolder;
    this.folder = folder;
    this.redact = redact;
    this.shared = shared;
  }
  reportFolder;
  folder;
  redact;
  shared;
  artifacts = [];
  leftOut = /* @__PURE__ */ new Map();
  room = MOST_MIB * 2 ** 20;
  /** `name` is the file's path below the cell's build folder. */
  copy(from, name) {
    const file = import_node_path8.posix.join(this.folder, name);
    const to = (0, import_node_path8.join)(this.reportFolder, file);
    try {
      if (UNPORTABLE.test(name))
        throw new Error('a name with one of " * : < > ? | \\ or a line break cannot be uploaded');
      if (this.redact(name) !== name) throw new Error("the name holds a secret");
      if (this.artifacts.length >= import_chunk_77TLOBVX.MOST_ARTIFACTS) throw new Error(`a cell keeps at most ${import_chunk_77TLOBVX.MOST_ARTIFACTS} files`);
      copyRedacted(from, to, this.redact, (size) => {
        if (size > this.room) throw new Error(`a cell keeps at most ${MOST_MIB} MiB`);
        if (size > this.shared.room) throw new Error("the merged report is full");
      });
      const bytes = (0, import_node_fs5.statSync)(to).size;
      this.room -= bytes;
      this.shared.room -= bytes;
      this.artifacts.push({ file, bytes });
    } catch (error) {
      this.leaveOut(name, (0, import_chunk_SERESUAE.codeOf)(error) ? `copying failed with ${(0, import_chunk_SERESUAE.codeOf)(error)}` : (0, import_chunk_SERESUAE.messageOf)(error));
    }
  }
  leaveOut(name, reason) {
    const names = this.leftOut.get(reason) ?? [];
    names.push((0, import_chunk_SERESUAE.clip)(name, 200));
    this.leftOut.set(reason, names);
  }
  warnings() {
    return [...this.leftOut].map(([reason, names]) => ({
      message: `artifacts: left out ${(0, import_chunk_SERESUAE.count)(names.length, "file")} (${(0, import_chunk_SERESUAE.some)(names, 5)}): ${reason}.`
    }));
  }
};
var MOST_BYTES = 8 * 2 ** 30;
function artifactAdopter(target, redact) {
  const shared = { room: MOST_BYTES };
  return (cell, source, part) => {
    if (!cell.artifacts) return;
    const own2 = `${artifactsFolderOf(cell.name)}/`;
    const copier = new ArtifactCopier(target, part ? `${own2}part-${part.index + 1}` : own2, redact, shared);
    for (const file of new Set(cell.artifacts.map((artifact) => artifact.file))) {
      const from = (0, import_chunk_77TLOBVX.linkFree)(source, file);
      if (!file.startsWith(own2)) copier.leaveOut(file, "not in the cell's own folder");
      else if (from) copier.copy(from, file.slice(own2.length));
      else copier.leaveOut(file.slice(own2.length), "missing from the shard's upload, or a link");
    }
    cell.artifacts = copier.artifacts;
    cell.warnings = [...cell.warnings, ...copier.warnings()];
  };
}
var MOST_BYTES2 = 8 * 2 ** 30;
var OVERFLOW = "shards";
var RESERVED = [
  "results.json",
  "junit.xml",
  "junit-cases.xml",
  "summary.md",
  COVERAGE_FILE,
  COVERAGE_FOLDER,
  ARTIFACTS_FOLDER,
  OVERFLOW
];
var LogCopier = class {
  /** How many files were there but could not be copied. */
  missed = 0;
  #target;
  #redact;
  #taken = new Set(RESERVED);
  #room = MOST_BYTES2;
  /** `target` is a real path. */
  constructor(target, redact) {
    this.#target = target;
    this.#redact = redact;
  }
  /** Copies what the cells name from the shard's folder `source`, and corrects their paths in place. */
  adopt(cells, source, shardIndex) {
    const copied = /* @__PURE__ */ new Map();
    const bring = (path2) => {
      const from = copied.has(path2) ? void 0 : (0, import_chunk_77TLOBVX.linkFree)(source, path2);
      if (!from) return copied.get(path2);
      const place2 = this.#placeFor(path2, shardIndex);
      const copy = (file, rest) => {
        if (copied.has(path2 + rest) || !this.#copy(file, place2 + rest)) return;
        copied.set(path2 + rest, place2 + rest).set(path2, place2);
      };
      if (!(0, import_node_fs7.lstatSync)(from).isDirectory()) copy(from, "");
      else {
        for (const file of (0, import_chunk_UNYA27QS.walk)(from, (folder) => folder === this.#target))
          if ((0, import_node_fs7.lstatSync)(file).isFile()) copy(file, `/${(0, import_chunk_UNYA27QS.shown)(file, from)}`);
      }
      return copied.get(path2);
    };
    for (const cell of cells) {
      if (cell.logs) cell.logs = bring(cell.logs);
      for (const test2 of cell.tests) if (test2.log) test2.log = bring(test2.log);
    }
  }
  /** The same path as in the shard, unless that would let a shard write into another's logs or the report's files. */
  #placeFor(path2, shardIndex) {
    let free = !(0, import_node_fs7.existsSync)((0, import_node_path10.join)(this.#target, path2));
    for (let part = path2; free && part !== "."; part = import_node_path10.posix.dirname(part)) free = !this.#taken.has(part.toLowerCase());
    if (!free) return `${OVERFLOW}/${shardIndex}/${path2}`;
    this.#taken.add(path2.toLowerCase());
    return path2;
  }
  #copy(from, place2) {
    try {
      copyRedacted(from, (0, import_node_path10.join)(this.#target, place2), this.#redact, (size) => {
        if (size > this.#room) throw new Error("the logs are too large");
        this.#room -= size;
      });
      return true;
    } catch (error) {
      if ((0, import_chunk_SERESUAE.codeOf)(error) !== "EEXIST") this.missed++;
      return false;
    }
  }
};
var LONGEST_TEXT = 65536;
var MOST_MIB_EACH = 256;
var MOST_MIB_IN_ALL = 1024;
function findShards({ root, skip, plan: plan2, redact }) {
  const newest = /* @__PURE__ */ new Map();
  const errors = [];
  let held = 0;
  const holdsArtifacts = (folder) => (0, import_node_path11.basename)(folder) === ARTIFACTS_FOLDER && !!(0, import_chunk_UNYA27QS.statOf)((0, import_node_path11.join)((0, import_node_path11.dirname)(folder), "results.json"));
  const files = [...(0, import_chunk_UNYA27QS.walk)(root, (folder) => folder === skip || holdsArtifacts(folder))].filter(
    (file) => (0, import_node_path11.basename)(file) === "results.json"
  );
  for (const path2 of files.sort().map((file) => (0, import_chunk_UNYA27QS.shown)(file, root))) {
    const label = `"${(0, import_chunk_SERESUAE.clip)(path2, 300)}"`;
    try {
      const text = (0, import_chunk_77TLOBVX.readUntrusted)(root, path2, MOST_MIB_EACH);
      const data = JSON.parse(text);
      const stamp = (0, import_chunk_77TLOBVX.parse2)(import_chunk_77TLOBVX.ResultsHead, data).shard;
      if (stamp?.plan !== plan2.id || stamp.count !== plan2.count || stamp.index >= plan2.count) {
        const what = stamp ? "is from another plan" : "is not from a shard";
        errors.push(`${label} ${what}; results-dir must hold only the report folders of this plan's shards`);
        continue;
      }
      const rival = newest.get(stamp.index);
      if (rival && (stamp.attempt - rival.stamp.attempt || stamp.finished - rival.stamp.finished) <= 0) continue;
      held -= rival?.size ?? 0;
      const fits = held + text.length <= MOST_MIB_IN_ALL * 2 ** 20;
      const results = fits ? parsed(data, redact) : `the shards' results exceed ${MOST_MIB_IN_ALL} MiB together`;
      const size = typeof results === "string" ? 0 : text.length;
      held += size;
      newest.set(stamp.index, { folder: (0, import_node_path11.dirname)((0, import_node_path11.join)(root, path2)), label, stamp, results, size });
    } catch (error) {
      errors.push(`${label} is unreadable: ${faultOf(error)}; run the job that wrote it again`);
    }
  }
  return { newest, errors };
}
function parsed(data, redact) {
  try {
    const { cells, ...run2 } = (0, import_chunk_77TLOBVX.parse2)(import_chunk_77TLOBVX.Results, data, { abortEarly: true });
    const clean = (value) => (0, import_chunk_SERESUAE.mapText)(value, (text) => (0, import_chunk_SERESUAE.clip)(redact(text), LONGEST_TEXT));
    return { ...clean(run2), cells: cells.map(({ name, axes, ...cell }) => ({ name, axes, ...clean(cell) })) };
  } catch (error) {
    return faultOf(error);
  }
}
function faultOf(error) {
  if ((0, import_chunk_77TLOBVX.isValiError)(error)) {
    const steps = error.issues[0].path?.map(
      ({ key }) => /^[a-z]+$/i.test(String(key)) ? `.${key}` : `[${typeof key === "number" ? key : "*"}]`
    );
    return `${steps?.join("").slice(1) ?? "its content"} is not ${error.message}`;
  }
  return error instanceof Error && error.name === "SyntaxError" ? "it is not valid JSON" : (0, import_chunk_SERESUAE.messageOf)(error);
}
function joinParts(parts) {
  const ran = /* @__PURE__ */ new Map();
  for (const [label, test2] of parts.flatMap(({ tests: tests2 }) => labelled(tests2, ({ name }) => name))) {
    const other = ran.get(label);
    if (!other || import_chunk_77TLOBVX.SEVERITY[test2.status] > import_chunk_77TLOBVX.SEVERITY[other.status]) ran.set(label, test2);
  }
  const listed = new Map(parts.flatMap(({ part: part2 }) => labelled(part2?.listed ?? [], (name) => name)));
  const tests = [.../* @__PURE__ */ new Set([...listed.keys(), ...ran.keys()])].flatMap((label) => ran.get(label) ?? []);
  const notRun2 = [...listed.keys()].filter((label) => !ran.has(label));
  const slowest = parts.reduce((most, part2) => part2.seconds > most.seconds ? part2 : most);
  const { part, ...shown2 } = parts.find((one) => one.errors.length > 0) ?? parts.find(import_chunk_77TLOBVX.hasFailed) ?? slowest;
  const errors = distinct(parts.flatMap((one) => one.errors));
  const unfinished = parts.find(({ status }) => status === "cancelled");
  const needsOne = errors.length === 0 && !unfinished && parts.some((one) => one.part?.requiresTests);
  const gap = gapIn(tests, notRun2, needsOne);
  const cell = {
    ...shown2,
    tests,
    errors: gap ? [...errors, gap] : errors,
    warnings: distinct(parts.flatMap(({ warnings }) => warnings)),
    ...parts.some(({ artifacts: artifacts2 }) => artifacts2) && { artifacts: parts.flatMap(({ artifacts: artifacts2 = [] }) => artifacts2) },
    // Each part fetched the base's record itself.
    base: parts.find(({ base }) => base)?.base
  };
  if ((0, import_chunk_77TLOBVX.hasFailed)(cell)) return { ...cell, status: "failed" };
  return unfinished ? { ...cell, status: "cancelled", reason: unfinished.reason } : cell;
}
function gapIn(tests, notRun2, needsOne) {
  if (notRun2.length > 0) {
    const names = (0, import_chunk_SERESUAE.some)(notRun2.map((name) => (0, import_chunk_SERESUAE.clip)(name, 200)));
    const advice = "Check that every part finished, and that the project lists the same tests on each machine.";
    return { phase: "test", message: `${(0, import_chunk_SERESUAE.count)(notRun2.length, "test")} ran in no part: ${names}. ${advice}` };
  }
  if (!needsOne || tests.some(({ status }) => status !== "skipped")) return void 0;
  return {
    phase: "test",
    message: "No tests ran: all were disabled or skipped. Set require-tests to false to allow that."
  };
}
function labelled(items, nameOf2) {
  const label = (0, import_chunk_SERESUAE.labeller)();
  return items.map((item) => [label(nameOf2(item)), item]);
}
function distinct(items) {
  return [...new Map(items.map((item) => [JSON.stringify([item.message, item.location]), item])).values()];
}
function mergeShards(options) {
  const { plan: plan2, resultsDir, folder, redact, coverage: coverage2 = new CoverageSum() } = options;
  const { id, hasAxes, shards } = readPlan(plan2);
  const root = (0, import_chunk_UNYA27QS.realPath)(resultsDir) ?? (0, import_node_path7.resolve)(resultsDir);
  const target = (0, import_chunk_UNYA27QS.realPath)(folder) ?? folder;
  const found = findShards({ root, skip: target, plan: { id, count: shards.length }, redact });
  const logs = new LogCopier(target, redact);
  const adoptArtifacts = artifactAdopter(target, redact);
  const placed = /* @__PURE__ */ new Map();
  const parts = shards.map(({ name, shard }) => {
    const attempt = found.newest.get(shard.index);
    const planned = hasAxes ? shard.cells : withReportedAxes(shard.cells, attempt);
    const part = attempt ? accept(name, planned, attempt, coverage2) : missing(name, planned, resultsDir);
    if (attempt) logs.adopt(part.cells, attempt.folder, shard.index);
    for (const [index, cell] of part.cells.entries()) {
      if (attempt) adoptArtifacts(cell, attempt.folder, shard.part);
      const position = shard.positions[index] ?? index;
      placed.set(position, [...placed.get(position) ?? [], cell]);
    }
    return part;
  });
  const checkout = (0, import_chunk_77TLOBVX.readCheckout)([...found.newest.values()].map((attempt) => attempt.folder));
  if (checkout) (0, import_chunk_77TLOBVX.writeCheckout)(checkout, folder);
  const errors = [...parts.flatMap((part) => part.errors), ...found.errors];
  if (logs.missed > 0) {
    errors.push(`${(0, import_chunk_SERESUAE.count)(logs.missed, "log")} could not be copied into the report; check that the disk has room`);
  }
  const cells = [...placed].sort(([a], [b]) => a - b).map(([, same]) => same.length > 1 ? joinParts(same) : same[0]);
  const sum2 = coverage2.write(folder, redact);
  const thresholds = [...found.newest.values()].flatMap(({ stamp }) => stamp.coverageThreshold ?? []);
  const threshold = options.coverageThreshold ?? (thresholds.length > 0 ? Math.max(...thresholds) : void 0);
  return (0, import_chunk_77TLOBVX.conclude)(cells, {
    errors: [...errors.map((error) => redact(error)), ...shortfallOf(sum2, threshold)],
    cacheNotes: parts.flatMap((part) => part.cacheNotes),
    coverage: sum2
  });
}
function withReportedAxes(cells, attempt) {
  const reported = typeof attempt?.results === "object" ? attempt.results.cells : [];
  return cells.map(({ name, axes: planned }) => {
    const { "allow-failure": _claim, ...axes } = reported.find((cell) => cell.name === name)?.axes ?? {};
    return { name, axes: { ...axes, ...planned } };
  });
}
function missing(name, cells, resultsDir) {
  const advice = "see whether its job finished and uploaded its report folder";
  return absence(cells, `shard ${name} is missing: "${resultsDir}" has no usable results of it; ${advice}`);
}
function accept(name, cells, { results, label, folder }, coverage2) {
  const unreadable = (fault) => `shard ${name} is unreadable: in ${label}, ${fault}; run its job again`;
  if (typeof results === "string") return absence(cells, unreadable(results));
  let part;
  try {
    part = contributionOf(name, cells, results);
  } catch (error) {
    return absence(cells, unreadable((0, import_chunk_SERESUAE.messageOf)(error)));
  }
  try {
    if (results.coverage) coverage2.addReport(folder, results.coverage);
  } catch (error) {
    part.errors.push(`shard ${name}: its coverage file is unreadable: ${(0, import_chunk_SERESUAE.messageOf)(error)}; run its job again`);
  }
  return part;
}
function contributionOf(name, planned, results) {
  const byName4 = new Map(results.cells.map((cell) => [cell.name, cell]));
  const cells = planned.map(({ name: cellName, axes }) => {
    const cell = byName4.get(cellName);
    if (!cell) throw new Error(`it lacks the cell ${cellName}`);
    if (!(0, import_node_util.isDeepStrictEqual)({ ...cell.axes }, { ...axes })) throw new Error(`${cellName} has other axes than planned`);
    byName4.delete(cellName);
    return judged(cell);
  });
  const [stranger] = byName4.keys();
  if (stranger !== void 0) throw new Error(`the cell "${(0, import_chunk_SERESUAE.clip)(stranger, 100)}" is not one of this shard's`);
  if (results.cells.length > cells.length) throw new Error("it lists a cell twice");
  const errors = results.errors.map((error) => `shard ${name}: ${error}`);
  const failed = errors.length > 0 || cells.some(import_chunk_77TLOBVX.failsTheRun);
  if (results.conclusion === "cancelled" || !failed && cells.some((cell) => cell.status === "cancelled")) {
    errors.push(`shard ${name} was cancelled; run its job again`);
  } else if (results.conclusion === "failure" && !failed) {
    errors.push(`shard ${name} failed without a failed cell; see its job's log`);
  }
  return { cells, errors, cacheNotes: results.cacheNotes.map((note) => `${name}: ${note}`) };
}
function absence(planned, error) {
  const cells = planned.map(
    (cell) => ({ ...(0, import_chunk_77TLOBVX.blankResult)(cell), status: "cancelled", reason: "no results from its shard" })
  );
  return { cells, errors: [error], cacheNotes: [] };
}
function judged(claimed) {
  const cell = { ...claimed, tests: claimed.tests.map(judgedTest) };
  return cell.status !== "cancelled" && (0, import_chunk_77TLOBVX.hasFailed)(cell) ? { ...cell, status: "failed" } : cell;
}
function judgedTest(test2) {
  const provesNothing = test2.buildFailure === "bogus" || test2.buildFailure === "built";
  return provesNothing && test2.status === "passed" ? { ...test2, status: "failed" } : test2;
}
var MOST_PLAN_BYTES = 64 << 20;
async function report(settings, progress, signal) {
  const { resultsDir, buildDir } = settings;
  if (!settings.plan)
    throw new import_chunk_SERESUAE.UsageError("plan: mode report needs the plan's matrix output, to know which shards to expect");
  if (!resultsDir) throw new import_chunk_SERESUAE.UsageError("results-dir: mode report needs the folder that holds the shards' reports");
  const wanted = (0, import_node_path.join)(buildDir, "merged-report");
  if ((0, import_chunk_UNYA27QS.isInside)(resultsDir, wanted))
    throw new import_chunk_SERESUAE.UsageError(`results-dir: ${wanted} is where the merged report goes; choose another folder`);
  const plan2 = settings.plan.startsWith("{") ? settings.plan : (0, import_chunk_UNYA27QS.readText)((0, import_node_path.resolve)(settings.cwd, settings.plan), MOST_PLAN_BYTES) ?? settings.plan;
  const secrets = (0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets);
  return (0, import_chunk_UNYA27QS.withBuildFolder)(buildDir, async () => {
    const folder = (0, import_chunk_UNYA27QS.claimFolder)(wanted);
    const coverage2 = new CoverageSum();
    const { coverageThreshold, cwd } = settings;
    const results = mergeShards({ plan: plan2, resultsDir, folder, redact: secrets.redact, coverage: coverage2, coverageThreshold });
    const merged3 = writeReport(await withCoveragePages(results, coverage2, folder, { cwd, signal, ...secrets }), folder);
    await publishToCDash(merged3, { settings, secrets, progress, signal });
    return merged3;
  });
}
var MOST_OUTCOMES = 20;
var LONGEST_NAME = 200;
var LETTERS = { passed: "p", failed: "f", flaky: "r", skipped: "s", unknown: "u" };
var keyOf = (name) => name.length > LONGEST_NAME ? `${(0, import_chunk_SERESUAE.clip)(name, LONGEST_NAME - 24)}${(0, import_chunk_UNYA27QS.digest)(name)}` : name;
var MOST_CASES2 = 5e4;
var OUTSIDE_CASES = "";
var Outcomes = (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.regex)(/^[pfrsu]{0,20}$/));
var PastCases = (0, import_chunk_77TLOBVX.object)({ named: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.tuple)([(0, import_chunk_77TLOBVX.string)(), Outcomes])), others: Outcomes });
var wasTroubled = (outcomes) => /[fr]/.test(outcomes);
function outcomesByCase(past) {
  const named2 = new Map(past?.named);
  return (name) => named2.get(keyOf(name)) ?? past?.others ?? "";
}
function letterOf({ status, flaky }) {
  return status === "not-run" ? LETTERS.unknown : LETTERS[flaky ? "flaky" : status];
}
function withCases(past, test2) {
  const isOneCase = !(0, import_chunk_77TLOBVX.hasSeveralCases)(test2) && !test2.cases?.some((one) => (0, import_chunk_77TLOBVX.isTroubled)(one) && !test2.name.includes(one.name));
  if (!past.cases && isOneCase) return void 0;
  const before = past.cases ?? { named: [], others: past.outcomes.replace(/[fr]/g, LETTERS.unknown) };
  const now = new Map(test2.cases?.map((one) => [keyOf(one.name), letterOf(one)]));
  now.set(OUTSIDE_CASES, (0, import_chunk_77TLOBVX.failsByItself)(test2) ? LETTERS.failed : test2.cutShort ? LETTERS.unknown : LETTERS.passed);
  const unlisted = (0, import_chunk_77TLOBVX.statusOfUnlisted)(test2);
  const other = unlisted === "absent" ? LETTERS.skipped : LETTERS[unlisted ?? "unknown"];
  const earlier = new Map(before.named);
  const after2 = (outcomes, letter) => (outcomes + letter).slice(-MOST_OUTCOMES);
  const others = after2(before.others, other);
  const named2 = [.../* @__PURE__ */ new Set([...now.keys(), ...earlier.keys()])].map((name) => [name, after2(earlier.get(name) ?? before.others, now.get(name) ?? other)]).filter(([name, outcomes]) => outcomes !== others && (now.has(name) || wasTroubled(outcomes)));
  return { named: named2, others };
}
function withinLimit(tests) {
  const all = tests.flatMap(([, { cases }]) => cases?.named ?? []);
  if (all.length <= MOST_CASES2) return tests;
  const troubled = all.filter(([, outcomes]) => wasTroubled(outcomes));
  const kept = new Set([...troubled, ...all.filter(([, outcomes]) => !wasTroubled(outcomes))].slice(0, MOST_CASES2));
  return tests.map(([name, test2]) => {
    const dropped = test2.cases?.named.filter((pair) => !kept.has(pair)) ?? [];
    if (!test2.cases || dropped.length === 0) return [name, test2];
    const last = dropped.some(([, outcomes]) => /[fu]$/.test(outcomes)) ? LETTERS.unknown : LETTERS.passed;
    const others = test2.cases.others.slice(0, -1) + last;
    return [name, { ...test2, cases: { named: test2.cases.named.filter((pair) => kept.has(pair)), others } }];
  });
}
function failsOtherCases({ cases = [], status }, past) {
  if (status !== "failed" || !past) return false;
  const before = new Set(
    past.named.flatMap(([name, outcomes]) => name && outcomes.endsWith(LETTERS.failed) ? [name] : [])
  );
  const failed = cases.filter((one) => one.status === "failed");
  return cases.some(({ flaky }) => flaky) || failed.length !== before.size || failed.some(({ name }) => !before.has(keyOf(name)));
}
var MOST_TESTS = 5e4;
var MOST_BYTES3 = 64 << 20;
var NO_FILTER = "";
var PastTest = (0, import_chunk_77TLOBVX.object)({
  /** When it last ran, and for how long. */
  at: (0, import_chunk_77TLOBVX.number)(),
  seconds: (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.number)(), (0, import_chunk_77TLOBVX.minValue)(0)),
  /** A letter for each run, oldest first. Empty for a test that another part of the cell ran. */
  outcomes: (0, import_chunk_77TLOBVX.pipe)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.regex)(/^[pfrs]{0,20}$/)),
  /** Whether the cell's last whole run was to run it. */
  selected: (0, import_chunk_77TLOBVX.boolean)(),
  /** The --test-dir that it last ran with. */
  folder: (0, import_chunk_77TLOBVX.optional)((0, import_chunk_77TLOBVX.string)()),
  /** The framework by which its cases can be split. `seconds` are those of all parts together. */
  splitsBy: (0, import_chunk_77TLOBVX.optional)((0, import_chunk_77TLOBVX.string)()),
  cases: (0, import_chunk_77TLOBVX.optional)(PastCases)
});
var FirstRecord = (0, import_chunk_77TLOBVX.object)({
  version: (0, import_chunk_77TLOBVX.literal)(1),
  name: (0, import_chunk_77TLOBVX.string)(),
  /** When the last run started. */
  at: (0, import_chunk_77TLOBVX.number)(),
  /** Whether the cell then failed in another way than by a test. */
  broken: (0, import_chunk_77TLOBVX.boolean)(),
  tests: (0, import_chunk_77TLOBVX.pipe)(
    (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.tuple)([(0, import_chunk_77TLOBVX.string)(), PastTest])),
    (0, import_chunk_77TLOBVX.transform)((pairs) => new Map(pairs))
  )
});
var CellRecord = (0, import_chunk_77TLOBVX.union)([
  (0, import_chunk_77TLOBVX.object)({
    ...FirstRecord.entries,
    version: (0, import_chunk_77TLOBVX.literal)(2),
    /** The filters of the runs that did not get through their tests, and that no later run has made up for. */
    unfinished: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.string)())
  }),
  (0, import_chunk_77TLOBVX.pipe)(
    FirstRecord,
    (0, import_chunk_77TLOBVX.transform)((record3) => ({ ...record3, version: 2, unfinished: record3.broken ? [NO_FILTER] : [] }))
  )
]);
var failedLast = (test2) => !!test2?.outcomes.endsWith(LETTERS.failed);
var isOwed = (test2) => /fs*$/.test(test2?.outcomes ?? "");
var owesAll = (record3) => !record3 || record3.broken || record3.unfinished.length > 0;
function blankRecord(name, at2) {
  return { version: 2, name, at: at2, broken: false, unfinished: [], tests: /* @__PURE__ */ new Map() };
}
function withStart(before, name, at2, filter) {
  const unfinished = [.../* @__PURE__ */ new Set([...before?.unfinished ?? [], filter])];
  return { ...before ?? blankRecord(name, at2), name, at: at2, unfinished };
}
function readRecord(file) {
  const bytes = (0, import_chunk_UNYA27QS.readBytes)(file, MOST_BYTES3);
  try {
    return bytes && (0, import_chunk_77TLOBVX.parse2)(CellRecord, JSON.parse((0, import_node_zlib2.gunzipSync)(bytes, { maxOutputLength: MOST_BYTES3 }).toString()));
  } catch {
    return void 0;
  }
}
function writeRecord(file, record3) {
  (0, import_chunk_UNYA27QS.writeAtomically)(file, (0, import_node_zlib2.gzipSync)(JSON.stringify({ ...record3, tests: [...record3.tests] })));
}
function withRun(before, cell, listing, at2, filter = NO_FILTER) {
  const head = { ...withStart(before, cell.name, at2, filter), broken: cell.errors.length > 0 };
  if (listing ? !listing.stoppedEarly : !head.broken) {
    const ranAll = filter === NO_FILTER || !listing?.folder && listing?.selected?.length === listing?.all.length;
    head.unfinished = ranAll ? [] : head.unfinished.filter((other) => other !== filter);
  }
  if (!listing) return head;
  const ran = /* @__PURE__ */ new Map();
  for (const test2 of cell.tests.toSorted((a, b) => import_chunk_77TLOBVX.SEVERITY[a.status] - import_chunk_77TLOBVX.SEVERITY[b.status])) ran.set(test2.name, test2);
  const selected = listing.selected && new Set(listing.selected);
  const tests = [.../* @__PURE__ */ new Set([...ran.keys(), ...listing.all])].map((name) => {
    const past = before?.tests.get(keyOf(name)) ?? { at: 0, seconds: 0, outcomes: "", selected: true };
    const now = ran.get(name);
    const outcome = now && {
      at: at2,
      seconds: now.seconds * (now.split?.parts ?? 1),
      splitsBy: now.split?.framework,
      folder: listing.folder,
      outcomes: withOutcome(past.outcomes, now.status),
      cases: withCases(past, now)
    };
    return [keyOf(name), { ...past, ...outcome, selected: !!now || (selected?.has(name) ?? past.selected) }];
  });
  if (tests.length > MOST_TESTS) tests.sort(([, a], [, b]) => Number(isOwed(b)) - Number(isOwed(a)));
  return { ...head, tests: new Map(withinLimit(tests.slice(0, MOST_TESTS))) };
}
function withOutcome(outcomes, status) {
  const all = outcomes + LETTERS[status];
  const last = all.slice(-MOST_OUTCOMES);
  return isOwed({ outcomes: all }) && !isOwed({ outcomes: last }) ? outcomes : last;
}
function joined(records, areAll) {
  const [newest, ...others] = records.toSorted((a, b) => b.at - a.at);
  if (!newest) return void 0;
  const tests = [...newest.tests].map(([name, own2]) => {
    const latest = others.reduce((best, { tests: tests2 }) => {
      const other = tests2.get(name);
      return other && other.at > best.at ? other : best;
    }, own2);
    const isCurrent = areAll || records.some(({ at: at2 }) => at2 === latest.at);
    return [name, { ...latest, ...!isCurrent && { outcomes: "", cases: void 0 }, selected: own2.selected }];
  });
  return { ...newest, tests: new Map(tests) };
}
var OUTPUT_FLAG = /^(-Q|--quiet|-VV?|--(extra-)?verbose|--debug|--progress|--output-on-failure)$/;
var FILTER_FLAG = /^(-(R|E|L|LE|I|U)|--((tests|exclude)-(regex|from-file)|label-(regex|exclude)|tests-information|union|rerun-failed))(=|$)/;
var FIXTURE_FLAG = /^(-F[ASC]|--fixture-exclude-\w+)(=|$)/;
var ORDER_FLAG = /^(-(O|j\d*)|--(parallel|schedule-random|stop-on-failure|output-(junit|log)))(=|$)/;
var testFolderOf = (recipe, folder) => (0, import_node_path12.resolve)(folder, ctestOptions(recipe, {}).subfolder);
function ctestOptions({ cell, preset, settings }, env) {
  const [typed, passed] = (0, import_chunk_FLUU4RP5.splitAtDashes)(settings.testArgs);
  const { value: subfolder = ".", rest: others } = takeFlag(typed, "--test-dir");
  const { value: configuration, rest } = takeFlag(others, "-C", "--build-config");
  const timeout = settings.testTimeout ?? preset?.test.timeout;
  let flags = [
    ...timeout === void 0 ? [] : ["--timeout", String(timeout)],
    ...preset?.test.args ?? [],
    ...rest.filter((arg) => !OUTPUT_FLAG.test(arg))
  ];
  if (settings.retries > 0 && !rest.some((arg) => arg.startsWith("--repeat"))) {
    flags = [...takeFlag(flags, "--repeat").rest, "--repeat", `until-pass:${settings.retries + 1}`];
  }
  const presets = preset?.test.configuration && (cell.axes["build-type"] ?? preset.test.configuration);
  return {
    subfolder,
    configuration: configuration ?? presets,
    flags,
    passthrough: [...preset?.test.passthrough ?? [], ...passed],
    leavesTimeout: !flags.some((arg) => /^--timeout\b|^(--overwrite=)?TimeOut=/.test(arg)),
    dashboard: flags.some((arg) => /^(-[TM]|-D(?!.*=)|--(test-(action|model)|dashboard)\b)/.test(arg)),
    parallel: parallelLevel(rest, preset?.test.jobs, (0, import_chunk_SERESUAE.normalEnv)(env).CTEST_PARALLEL_LEVEL)
  };
}
function argsForTests({ flags, passthrough }, names) {
  const kept = flags.filter((_, index) => !belongsTo([FILTER_FLAG, ORDER_FLAG], flags, index));
  return [...kept, ...selectionOf(names), ...(0, import_chunk_FLUU4RP5.afterDashes)(passthrough)];
}
function argsForOneRun(options, names) {
  const flags = options.dashboard ? [] : takeFlag(options.flags, "--repeat").rest;
  return argsForTests({ ...options, flags }, names);
}
function selectionOf(names) {
  const choices = names.map(import_chunk_SERESUAE.escapeRegExp).join("|");
  return ["-R", names.length > 1 ? `^(${choices})$` : `^${choices}$`];
}
var filtersIn = (flags) => flags.filter((_, index) => belongsTo([FILTER_FLAG, FIXTURE_FLAG], flags, index));
var withoutFilters = (flags) => flags.filter((_, index) => !belongsTo([FILTER_FLAG], flags, index));
function belongsTo(kinds, flags, index) {
  const [before = "", word = ""] = [flags[index - 1], flags[index]];
  const isValue = !word.startsWith("-") || /^(-(R|E|L|LE)|--[\w-]+-(regex|exclude))$/.test(before);
  return kinds.some((kind) => kind.test(isValue ? before : word));
}
var NothingFailed = class extends Error {
  message = "Nothing failed last time, so nothing was run.";
};
var owesAny = (record3) => owesAll(record3) || [...record3?.tests.values() ?? []].some(isOwed);
function failedCells(cells, history, { only }, progress) {
  if (!history.isOn)
    throw new import_chunk_SERESUAE.UsageError("--rerun-failed: runs are not remembered with both --no-cache and --no-reuse-checks");
  const namesOf = (items) => (0, import_chunk_SERESUAE.some)(items.map(({ name }) => name).sort(), 10);
  const damaged = cells.filter((cell) => history.isDamaged(cell));
  if (damaged.length > 0)
    progress.warn(`--rerun-failed: the record of ${namesOf(damaged)} cannot be read, so all tests are run there`);
  const hasRun = damaged.length > 0 || cells.some((cell) => history.own(cell));
  const owed = hasRun ? cells.filter((cell) => owesAny(history.own(cell))) : [];
  const all = history.allOwn();
  const latest = Math.max(...all.map(({ at: at2 }) => at2));
  const inMatrix = new Set(cells.map((cell) => history.own(cell)?.name));
  const outside = all.filter((record3) => !inMatrix.has(record3.name) && owesAny(record3));
  if (outside.length > 0) {
    const problem2 = `--rerun-failed: this matrix lacks cells that failed or did not finish (${namesOf(outside)}); give the same flags again`;
    if (owed.length === 0 && only.length === 0 && outside.some(({ at: at2 }) => at2 === latest))
      throw new import_chunk_SERESUAE.UsageError(problem2);
    progress.warn(problem2);
  }
  if (owed.length > 0) return owed;
  if (hasRun) throw new NothingFailed();
  throw new import_chunk_SERESUAE.UsageError("--rerun-failed: these cells have no earlier run on this branch; run them without it first");
}
function reachingFailures(testArgs, records) {
  const [own2, passed] = (0, import_chunk_FLUU4RP5.splitAtDashes)(testArgs);
  const owed = records.flatMap((record3) => [...record3?.tests.values() ?? []].filter(isOwed));
  const { value: testDir = ".", rest } = takeFlag(own2, "--test-dir");
  const args = owed.every(({ folder = "." }) => (0, import_chunk_UNYA27QS.isInside)(folder, testDir)) ? own2 : rest;
  return [
    ...records.some((record3) => record3 && owesAll(record3)) ? args : withoutFilters(args),
    ...(0, import_chunk_FLUU4RP5.afterDashes)(passed)
  ];
}
var LEVELS = ["normal", "strict", "off"];
var INPUTS = {
  generators: {
    value: "LIST",
    description: "The CMake generators to build with, such as Ninja or Unix Makefiles.",
    otherwise: "Ninja if present, else CMake's choice",
    givesCells: true
  },
  "build-types": {
    value: "LIST",
    description: "The build types to build, such as Debug and Release.",
    otherwise: "Release",
    givesCells: true,
    offers: ["Debug", "Release", "RelWithDebInfo", "MinSizeRel"]
  },
  compilers: {
    value: "LIST",
    description: "The compilers to use, such as gcc, clang-14, msvc or a path. One name covers C and C++.",
    otherwise: "the machine's",
    givesCells: true,
    offers: ["gcc", "clang"]
  },
  "install-compilers": {
    description: "Install a missing gcc-N or clang-N through apt, with what its sanitizers, arch and stdlib need.",
    default: "false"
  },
  presets: {
    value: "LIST",
    description: "Configure or workflow presets to build. Other axes override them.",
    givesCells: true
  },
  matrix: {
    value: "YAML",
    description: "The configurations (cells) to build, as YAML or JSON. Lists such as compilers add to it.",
    givesCells: true
  },
  "matrix-file": {
    value: "FILE",
    description: "A YAML or JSON file that holds the matrix.",
    otherwise: "none; for the command, cmake-matrix.yml if no other flag gives the cells",
    givesCells: true
  },
  only: { value: "LIST", description: "Run only the cells whose names match one of these." },
  "rerun-failed": {
    description: "Run only the cells and tests that failed last time on this branch, with the last run's flags.",
    default: "false",
    commandOnly: true
  },
  incremental: {
    description: "Keep each cell's build tree, unless its settings or tools have changed.",
    default: "false",
    commandOnly: true
  },
  watch: {
    description: "Run again, incrementally and with the last failures first, whenever a project's file changes.",
    default: "false",
    commandOnly: true
  },
  debugger: {
    value: "PROGRAM",
    description: "The gdb or lldb that the debug command opens.",
    otherwise: "gdb if present, else lldb",
    offers: ["gdb", "lldb"],
    commandOnly: true
  },
  "source-dir": {
    value: "DIR",
    description: "The folder with the top CMakeLists.txt.",
    default: ".",
    reproduces: true,
    perCell: "replaces"
  },
  "build-dir": { value: "DIR", description: "Where the builds and the report go.", default: "build/matrix" },
  "configure-args": {
    value: "ARGS",
    description: "Extra arguments for configuring. Quote one that has spaces. No shell reads them.",
    reproduces: true,
    perCell: "adds"
  },
  "build-args": { value: "ARGS", description: "Extra arguments for cmake --build.", reproduces: true, perCell: "adds" },
  "test-args": { value: "ARGS", description: "Extra arguments for ctest.", reproduces: true, perCell: "adds" },
  "build-targets": {
    value: "LIST",
    description: "The targets to build. The install and package targets write only into the cell's folder.",
    otherwise: "all",
    reproduces: true,
    perCell: "replaces"
  },
  "run-tests": {
    description: "Run the tests. With false, cells are only built.",
    reproduces: true,
    default: "true",
    perCell: "replaces"
  },
  setup: {
    value: "SCRIPT",
    description: "A bash script to run for each cell before it is configured.",
    reproduces: true,
    perCell: "adds"
  },
  after: {
    value: "SCRIPT",
    description: "A bash script to run for each cell after its tests.",
    reproduces: true,
    perCell: "adds"
  },
  "script-secret": {
    value: "TEXT",
    description: "A secret that setup and after get as CMAKE_MATRIX_SECRET, and builds and tests do not.",
    otherwise: "that variable"
  },
  consumers: {
    value: "LIST",
    description: "Folders of projects to build and test against each cell's installed package.",
    reproduces: true,
    perCell: "adds"
  },
  artifacts: {
    value: "LIST",
    description: "Globs, from each cell's build folder, of files to copy into the report folder.",
    perCell: "adds"
  },
  jobs: { value: "N", description: "How many cores the whole run may use.", otherwise: "the usable cores" },
  "test-timeout": {
    value: "SECONDS",
    description: "The time limit for each test that has no TIMEOUT of its own.",
    otherwise: "the preset's or the project's, else 1500",
    reproduces: true,
    perCell: "replaces"
  },
  retries: {
    value: "N",
    description: "How many times to run a failed test again. If it then passes, it is reported as flaky.",
    reproduces: true,
    default: "0",
    perCell: "replaces"
  },
  investigate: {
    description: "Get the stack of a test that crashes or hangs, and try a test alone that may have collided with another.",
    default: "true"
  },
  "investigate-tests": { value: "N", description: "How many failed tests a run may investigate.", default: "10" },
  "investigate-timeout": { value: "SECONDS", description: "How long a run may spend on that in all.", default: "60" },
  "overlap-tests": {
    description: "Let several cells run their tests at once. Use it only if the tests share no ports or files.",
    default: "false"
  },
  "split-cases": {
    description: "Spread the cases of a long GoogleTest, Catch2 3 or doctest program over the cores. They must share no files.",
    default: "false"
  },
  "fail-fast": { description: "Cancel the other cells when one fails.", default: "false" },
  "fail-on-failure": { description: "Fail the step or command when the run fails.", default: "true" },
  "require-tests": { description: "Fail a cell that runs no test.", reproduces: true, default: "true" },
  "build-failure-check": {
    value: "LEVEL",
    description: "How closely to check that a test which must not compile fails for the right reason: normal, strict or off.",
    offers: LEVELS,
    reproduces: true,
    default: "normal"
  },
  "case-check": {
    value: "LEVEL",
    description: "How closely to hold a test framework's verdict against ctest's: normal, strict, which also fails a test that ran no case, or off.",
    offers: LEVELS,
    reproduces: true,
    default: "normal"
  },
  warnings: {
    description: "Annotate compiler, clang-tidy and cppcheck warnings in the project's own files.",
    default: "false"
  },
  coverage: {
    description: "Measure line and branch coverage with GCC or Clang, as one lcov file and as HTML. Needs gcovr.",
    default: "false",
    reproduces: true,
    perCell: "replaces"
  },
  "coverage-threshold": {
    value: "PERCENT",
    description: "Fail the run if the line coverage of all cells together is below this, or was not measured."
  },
  cache: { description: "Speed up builds with ccache and the Actions cache.", default: "true" },
  "cache-dir": {
    value: "DIR",
    description: "The folder that keeps compiled objects and other results between runs.",
    otherwise: "in the runner's temp; locally under XDG_CACHE_HOME"
  },
  "cache-key": { value: "TEXT", description: "Added to the Actions cache key. Change it to start afresh." },
  "cache-save": { description: "Save to the Actions cache. With false, it is only restored.", default: "true" },
  "cache-max-size": {
    value: "SIZE",
    description: "The most disk space for each of objects, downloads and vcpkg packages, such as 500M or 2G.",
    otherwise: "2G; for objects, your ccache's max_size if set"
  },
  "reuse-checks": {
    orWord: "verify",
    description: "Reuse the results of configure checks and compiler detection. With verify, run them too, use the fresh results, and warn of any difference.",
    default: "true"
  },
  "reuse-downloads": {
    description: "Keep what FetchContent, CPM and ExternalProject download, for all cells and later runs.",
    default: "true"
  },
  token: {
    value: "TOKEN",
    description: "The GitHub token. With checks: write, every annotation is published in a check run.",
    otherwise: "github.token"
  },
  "check-name": {
    value: "NAME",
    description: "The name of the check run on GitHub.",
    otherwise: "cmake-matrix, followed by the job's name if other jobs publish one too"
  },
  "job-matrix": {
    value: "JSON",
    description: "What tells this job from the others of its strategy.matrix, for the check's name and the cache key.",
    otherwise: "the job's matrix values"
  },
  "in-container": {
    value: "IMAGE",
    description: "The image that this run is in. A cell with a container is built only if it names this one.",
    otherwise: "matrix.container, in a job that has a container"
  },
  "cdash-url": {
    value: "URL",
    description: "Submit each cell's results to CDash. This is the whole submit URL, with its ?project=."
  },
  "cdash-token": {
    value: "TOKEN",
    description: "The token for cdash-url, if the project on CDash asks for one.",
    otherwise: "the variable CDASH_TOKEN"
  },
  "cmake-version": {
    value: "LIST",
    description: "The CMake to use: an exact version, a range or latest. List several to build with each.",
    reproduces: true,
    otherwise: "what is on PATH"
  },
  "ninja-version": {
    value: "VERSION",
    description: "The Ninja to use: an exact version, a range or latest.",
    otherwise: "what is on PATH"
  },
  "ccache-version": {
    value: "VERSION",
    description: "The ccache to use: an exact version, a range or latest.",
    otherwise: "what is on PATH"
  },
  verbose: {
    description: "Log each command, each cache decision, and the stack of an unexpected error. RUNNER_DEBUG does too.",
    default: "false"
  },
  mode: {
    value: "MODE",
    description: "Use run for one job, or plan and report for several.",
    default: "run",
    offers: ["run", "plan", "report"]
  },
  shard: {
    value: "SHARD",
    description: "The cells for this job, as mode plan gave them. The matrix inputs are then ignored.",
    givesCells: true
  },
  "max-shards": {
    value: "N",
    description: "In mode plan, the most jobs to spread the cells over.",
    otherwise: "one per cell"
  },
  "test-shards": {
    value: "N",
    description: "In mode plan, how many jobs to spread each cell's tests over. Each of them builds the cell.",
    default: "1"
  },
  plan: { value: "JSON", description: "In mode report, the plan or matrix output of mode plan, or a file with it." },
  "results-dir": { value: "DIR", description: "In mode report, the folder that holds the jobs' reports." }
};
var INPUT_NAMES = Object.keys(INPUTS);
var inputNamed = (name) => INPUTS[name];
var placeholderOf = (name) => inputNamed(name).value;
var COMMANDS = {
  run: { description: "Build and test the cells. This is the default." },
  plan: { description: "Print the jobs of a matrix that is spread over several machines." },
  report: { description: "Merge those jobs' reports." },
  list: { description: "Show the cells, and which of them can run on this machine." },
  debug: {
    operands: "TEST [CASE]",
    description: "Build one cell, and open gdb or lldb on a test or one of its cases."
  },
  completion: { operands: "SHELL", description: "Print the completion script for bash or zsh." }
};
var COMMAND_NAMES = Object.keys(COMMANDS);
var FLAGS = [...INPUT_NAMES, "help", "version"].map((name) => `--${name}`);
function readCommandLine(args) {
  const options = Object.fromEntries(
    INPUT_NAMES.filter(placeholderOf).map((name) => [name, { type: "string" }])
  );
  const raw = {};
  const line2 = { operands: [], flags: raw };
  let lastSwitch;
  for (const token of (0, import_node_util2.parseArgs)({ args, options, strict: false, tokens: true }).tokens) {
    const arg = args[token.index] ?? "";
    if (arg === "--help" || arg === "-h") return "help";
    if (arg === "--version") return "version";
    if (token.kind === "option-terminator") {
      raw["test-args"] = withTestArgs(raw["test-args"], args.slice(token.index + 1));
      break;
    }
    if (token.kind !== "option" || !arg.startsWith("--")) {
      const isWord = !arg.startsWith("-");
      const switched = lastSwitch?.index === token.index - 1 && isWord ? lastSwitch.name : void 0;
      const hasRoom = isWord && line2.operands.length < operandsOf(line2.command).length;
      const command = line2.command || hasRoom ? void 0 : COMMAND_NAMES.find((name2) => name2 === arg);
      if (command === "run" || command === "plan" || command === "report") raw.mode = command;
      else if (command) line2.command = command;
      else if (switched && (!hasRoom || (0, import_chunk_77TLOBVX.parseSwitch)(arg) !== void 0)) raw[switched] = arg || "true";
      else if (hasRoom) line2.operands.push(arg);
      else throw new import_chunk_SERESUAE.UsageError(`unexpected argument "${arg}"${adviceOn2(arg, line2)}`);
      continue;
    }
    const { rawName, value, inlineValue, index } = token;
    const negated = INPUT_NAMES.find((name2) => arg === `--no-${name2}` && !placeholderOf(name2));
    const name = negated ?? INPUT_NAMES.find((known) => known === token.name);
    if (!name) throw new import_chunk_SERESUAE.UsageError(`unknown flag ${rawName}${(0, import_chunk_SERESUAE.didYouMean)(rawName, FLAGS) || "; see --help"}`);
    const placeholder = placeholderOf(name);
    const tookFlag = !inlineValue && placeholder !== "ARGS" && FLAGS.includes(value ?? "");
    if (placeholder && (value === void 0 || tookFlag)) throw new import_chunk_SERESUAE.UsageError(`${rawName} needs a value`);
    if (value === void 0 && !negated) lastSwitch = { name, index };
    const adds = raw[name] !== void 0 && (placeholder === "LIST" || placeholder === "ARGS");
    raw[name] = adds ? `${raw[name]}
${value}` : value ?? String(!negated);
  }
  const [needed] = operandsOf(line2.command);
  if (needed && line2.operands.length === 0) throw new import_chunk_SERESUAE.UsageError(`${line2.command} needs a ${needed}; see --help`);
  if (line2.command && raw.mode) throw new import_chunk_SERESUAE.UsageError(`${line2.command} cannot be combined with ${raw.mode}`);
  return line2;
}
function operandsOf(command = "run") {
  const about = COMMANDS[command];
  return "operands" in about ? about.operands.split(" ") : [];
}
function adviceOn2(arg, { command }) {
  if (/^-\w/.test(arg)) return "; arguments for ctest come after --";
  return !command && (0, import_chunk_SERESUAE.didYouMean)(arg, COMMAND_NAMES) || "; see --help";
}
function withTestArgs(given = "", more) {
  const words2 = (0, import_chunk_FLUU4RP5.splitWords)(given);
  if (!words2) return given;
  const [[own2, passed], [moreOwn, morePassed]] = [(0, import_chunk_FLUU4RP5.splitAtDashes)(words2), (0, import_chunk_FLUU4RP5.splitAtDashes)(more)];
  return (0, import_chunk_FLUU4RP5.joinWords)([...own2, ...moreOwn, ...(0, import_chunk_FLUU4RP5.afterDashes)([...passed, ...morePassed])]);
}
function asArguments(flags) {
  return INPUT_NAMES.flatMap((name) => {
    const value = flags[name];
    if (value === void 0) return [];
    if (placeholderOf(name)) return [`--${name}`, value];
    const isOn = (0, import_chunk_77TLOBVX.parseSwitch)(value);
    return isOn === void 0 ? [`--${name}=${value}`] : [`--${isOn ? "" : "no-"}${name}`];
  });
}
var WIDTH = 100;
var COLUMN2 = 32;
function helpText() {
  const flags = Object.entries(INPUTS).map(([name, input]) => {
    const fallback = name === "token" ? void 0 : input.default ?? input.otherwise;
    const flag = input.value ? `--${name} ${input.value}` : `--[no-]${name}`;
    return entry(flag, `${input.description}${fallback ? ` (default: ${fallback})` : ""}`);
  });
  const commands = COMMAND_NAMES.map(
    (name) => entry([name, ...operandsOf(name)].join(" "), COMMANDS[name].description)
  );
  return `Usage: cmake-matrix [COMMAND] [FLAG...] [-- CTEST_ARG...]

Builds and tests a CMake project in every configuration of a matrix.

  cmake-matrix --build-types Debug,Release --compilers gcc,clang
  cmake-matrix --watch --only debug -- -R parser

${commands.join("\n")}

A LIST is separated by commas or newlines.

${flags.join("\n")}
${entry("--help", "Show this text.")}
${entry("--version", "Show the version.")}

Exits 0 on success, 1 on a failed or cancelled run, and 2 on wrong use. NO_COLOR turns colour off.
`;
}
function entry(flag, description) {
  const lines = description.match(new RegExp(`\\S.{0,${WIDTH - COLUMN2 - 1}}(?= |$)`, "g")) ?? [];
  return `  ${flag}`.padEnd(COLUMN2) + lines.join(`
${" ".repeat(COLUMN2)}`);
}
var KINDS = ["codemodel-v2", "cache-v2", "cmakeFiles-v1", "toolchains-v1"];
var CLIENT = "client-cmake-matrix";
function askFileApi(folder) {
  const query = (0, import_node_path16.join)(folder, ".cmake/api/v1/query", CLIENT);
  (0, import_node_fs9.mkdirSync)(query, { recursive: true });
  for (const kind of KINDS) (0, import_node_fs9.writeFileSync)((0, import_node_path16.join)(query, kind), "");
}
function callsOf(graph, start, sourceDir) {
  const calls = [];
  for (let node = graph.nodes[start ?? -1]; node; node = graph.nodes[node.parent ?? -1]) {
    const file = (0, import_node_path16.resolve)(sourceDir, graph.files[node.file] ?? "");
    if (node.line && node.line > 0)
      calls.push({ file, line: node.line, command: graph.commands[node.command ?? -1] ?? "" });
  }
  return calls;
}
var repliesIn = (folder) => (0, import_node_path16.join)(folder, ".cmake/api/v1/reply");
function latestReplyIn(folder) {
  const names = (0, import_chunk_UNYA27QS.entriesOf)(repliesIn(folder)).map(({ name }) => name);
  return names.filter((name) => name.startsWith("index-")).sort().at(-1) ?? "index";
}
function readBuildTree(folder) {
  const replies = repliesIn(folder);
  const load = (file) => JSON.parse((0, import_node_fs9.readFileSync)((0, import_node_path16.join)(replies, file), "utf8"));
  const index = load(latestReplyIn(folder));
  const reply = (kind) => load(index.reply[CLIENT][kind].jsonFile);
  const { paths, configurations } = reply("codemodel-v2");
  const { toolchains } = reply("toolchains-v1");
  return {
    generator: index.cmake.generator.name,
    cmakeRoot: index.cmake.paths.root,
    compilers: toolchains.flatMap(
      ({ language, compiler: compiler2 }) => compiler2.path ? [{ ...compiler2, path: compiler2.path, language }] : []
    ),
    cache: new Map(reply("cache-v2").entries.map((entry2) => [entry2.name, entry2])),
    inputs: reply("cmakeFiles-v1").inputs.filter((input) => !input.isCMake).map((input) => (0, import_node_path16.resolve)(paths.source, input.path)),
    configurations: configurations.map(({ name }) => name),
    read(configuration) {
      const listed = configurations.find(({ name }) => name.toLowerCase() === configuration.toLowerCase())?.targets;
      if (!listed) return void 0;
      const names = new Map(listed.map(({ id, name }) => [id, name]));
      const targets = listed.map(({ jsonFile }) => load(jsonFile));
      return {
        targets: targets.map((target) => ({
          name: target.name,
          type: target.type,
          sourceDir: (0, import_node_path16.resolve)(paths.source, target.paths.source),
          buildDir: (0, import_node_path16.resolve)(folder, target.paths.build),
          sources: (target.sources ?? []).map(({ path: path2 }) => (0, import_node_path16.resolve)(paths.source, path2)),
          artifacts: (target.artifacts ?? []).map(({ path: path2 }) => (0, import_node_path16.resolve)(folder, path2)),
          dependencies: (target.dependencies ?? []).flatMap(({ id }) => names.get(id) ?? []),
          backtrace: callsOf(target.backtraceGraph, target.backtrace, paths.source)
        })),
        groups: targets.flatMap((target) => target.compileGroups ?? []).map((group) => ({
          language: group.language,
          sources: group.sourceIndexes.length,
          standard: group.languageStandard?.standard,
          flags: (group.compileCommandFragments ?? []).map(({ fragment }) => fragment).join(" "),
          includes: [...group.includes ?? [], ...group.frameworks ?? []].map(({ path: path2 }) => path2),
          precompiles: group.precompileHeaders !== void 0
        }))
      };
    }
  };
}
function keyIn(env, name, { platform }) {
  return platform === "win32" && Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) || name;
}
function variable({ env, host }, name) {
  return env[keyIn(env, name, host)] || void 0;
}
function findTool({ env, cwd }, ...names) {
  for (const path2 of (0, import_chunk_FLUU4RP5.findPrograms)(names, env, cwd)) if (names.includes("ccache") || !isMasquerade(path2)) return path2;
  return void 0;
}
function isMasquerade(path2) {
  return /^ccache(\.exe)?$/i.test((0, import_node_path18.basename)((0, import_chunk_UNYA27QS.realPath)(path2) ?? path2));
}
var BUILD_TOOLS = {
  "Unix Makefiles": ["gmake", "make", "smake"],
  "MSYS Makefiles": ["make"],
  "MinGW Makefiles": ["mingw32-make"],
  "NMake Makefiles": ["nmake"],
  "NMake Makefiles JOM": ["jom"],
  "Borland Makefiles": ["make"],
  "Watcom WMake": ["wmake"],
  FASTBuild: ["fbuild"],
  Xcode: ["xcodebuild"]
};
var withoutEditor = (generator) => generator.replace(/^.* - /, "");
function isNinja(generator) {
  return withoutEditor(generator ?? "").startsWith("Ninja");
}
function isVisualStudio(generator) {
  return generator?.startsWith("Visual Studio") ?? false;
}
function isMultiConfig(generator) {
  return isVisualStudio(generator) || generator === "Xcode" || generator.endsWith("Multi-Config");
}
function checkKnown(generator, cmake2) {
  if (cmake2.generators.some((name) => name === generator || name.replace(/ 20\d\d$/, "") === generator)) return;
  const offered = cmake2.generators.filter((name) => name === withoutEditor(name)).sort();
  throw new import_chunk_SERESUAE.UsageError(
    `CMake ${cmake2.version} has no generator ${(0, import_chunk_SERESUAE.quote)(generator)} on this system; it has ${offered.join(", ")}`
  );
}
function checkBuildTool(machine, generator) {
  const names = BUILD_TOOLS[withoutEditor(generator)];
  if (names === void 0 || findTool(machine, ...names)) return;
  const name = names.includes("make") ? "make" : names[0];
  throw new import_chunk_SERESUAE.UsageError(`generator ${(0, import_chunk_SERESUAE.quote)(generator)} needs ${name}, which is not on PATH; install it`);
}
function driverNamed(command) {
  const name = (0, import_chunk_77TLOBVX.fileNameOf)(command);
  if (/^(cl|msvc)(\.\w+)?($|[ ;])/i.test(name)) return "cl";
  return /^clang-cl\b/i.test(name) ? "clang-cl" : "gnu";
}
function driverOf({ id, frontend }) {
  if (id === "MSVC") return "cl";
  return frontend === "MSVC" ? "clang-cl" : "gnu";
}
var namesIn = ({ properties }, property) => [properties[property] ?? []].flat().map(String);
function dependenciesOf(test2, byName4) {
  const share2 = (one, property, other, itsProperty) => namesIn(one, property).some((fixture) => namesIn(other, itsProperty).includes(fixture));
  const found = /* @__PURE__ */ new Set([test2]);
  const selected = /* @__PURE__ */ new Set([test2.name]);
  for (const later of found) {
    for (const name of namesIn(later, "DEPENDS")) {
      const earlier = byName4.get(name);
      if (!earlier || share2(later, "FIXTURES_CLEANUP", earlier, "FIXTURES_REQUIRED")) continue;
      found.add(earlier);
      if (!share2(later, "FIXTURES_REQUIRED", earlier, "FIXTURES_SETUP")) selected.add(name);
    }
  }
  return [...selected];
}
var FLAG_VARIABLES = {
  C: "CFLAGS",
  CXX: "CXXFLAGS",
  OBJC: "OBJCFLAGS",
  OBJCXX: "OBJCXXFLAGS",
  Fortran: "FFLAGS",
  ASM: "ASMFLAGS",
  link: "LDFLAGS"
};
function sanitizersOf({ axes }) {
  return (axes.sanitizer ?? "none").split("+").filter((name) => name !== "none");
}
function instrumentationOf({ cell, settings, buildType, preset }, driver) {
  const asked = [...sanitizerFlags(cell, driver), ...settings.coverage ? ["--coverage"] : []];
  const hasLines = asked.includes("-g") || /^(Debug|RelWithDebInfo)$/i.test(buildType ?? preset?.variables.CMAKE_BUILD_TYPE ?? "");
  const flags = [...asked, ...settings.forDebugger && !hasLines && driver === "gnu" ? ["-g"] : []].join(" ");
  if (!flags) return {};
  if (driver !== "gnu") return { C: flags, CXX: flags, link: "-DEBUG" };
  const all = cFamily(flags);
  return sanitizersOf(cell).includes("memory") ? all : { ...all, Fortran: flags, link: flags };
}
function withTarget(given, { targetFlags = {} }) {
  const joined4 = Object.entries(targetFlags).map(([key, flags]) => [key, `${flags} ${given[key] ?? ""}`.trim()]);
  return { ...given, ...Object.fromEntries(joined4) };
}
var cFamily = (flags) => ({ C: flags, CXX: flags, OBJC: flags, OBJCXX: flags });
function sanitizerFlags(cell, driver) {
  const sanitizers2 = sanitizersOf(cell);
  if (sanitizers2.length === 0) return [];
  const select2 = `-fsanitize=${sanitizers2.join(",")}`;
  return driver === "gnu" ? [select2, "-fno-omit-frame-pointer", "-g"] : [select2, "-Z7"];
}
var HALT = "halt_on_error=1";
function sanitizerEnv(cell, env) {
  if (sanitizersOf(cell).length === 0) return {};
  return { UBSAN_OPTIONS: [(0, import_chunk_SERESUAE.normalEnv)(env).UBSAN_OPTIONS, HALT].filter(Boolean).join(":") };
}
function sanitizerProperties(cell, tests) {
  if (sanitizersOf(cell).length === 0) return [];
  return tests.flatMap((test2) => {
    const { name } = test2;
    const [set, modified] = ["ENVIRONMENT", "ENVIRONMENT_MODIFICATION"].map(
      (property) => namesIn(test2, property).findLast((entry2) => entry2.startsWith("UBSAN_OPTIONS="))
    );
    if (modified) return [{ name, properties: { ENVIRONMENT_MODIFICATION: `UBSAN_OPTIONS=string_append::${HALT}` } }];
    return set ? [{ name, properties: { ENVIRONMENT: `${set.replaceAll(";", "\\;")}:${HALT}` } }] : [];
  });
}
async function withoutFortran(given, compilers, launch, targetFlags = "") {
  const fortran = compilers.find(({ language }) => language === "Fortran");
  const c = compilers.find(({ language }) => language === "CXX") ?? compilers.find(({ language }) => language === "C");
  if (!given.Fortran || !fortran) return void 0;
  const familyOf = ({ id, version = "" }) => `${id} ${version.split(".")[0]}`;
  if (fortran.id === "GNU" && familyOf(fortran) === familyOf(c ?? fortran)) return void 0;
  if (!c) return cFamily(given.Fortran);
  const borrowed = /^Clang 1[0-5]$/.test(familyOf(c)) ? /-fsanitize=thread\S* /.exec(given.Fortran)?.[0] : void 0;
  const shared = c.id === "Clang" && !borrowed && /=(address|thread|undefined)/.test(given.Fortran);
  const flags = `${given.Fortran}${shared ? " -shared-libsan" : ""}`;
  const { output } = await (0, import_chunk_FLUU4RP5.probe)(
    [c.path, "-###", ...`${targetFlags} ${flags}`.trim().split(" "), "-x", "c", import_node_os2.devNull],
    launch
  );
  const runtimes = output.match(/[^\s"]*libclang_rt\.(profile[\w-]*\.a|[\w-]+\.(so|dylib))|-l(gcov|(a|t|l|ub)san)\b/g);
  const paths = (runtimes ?? []).filter((file) => /\.(so|dylib)$/.test(file)).map((file) => `-rpath,${(0, import_node_path19.dirname)(file)}`);
  const [before, after2] = process.platform === "darwin" ? [[], []] : [["--push-state,--no-as-needed,--whole-archive"], ["--pop-state"]];
  const folder = c.id === "GNU" ? /(?<= )-L\S+ /.exec(output)?.[0] ?? "" : "";
  const link = [`${folder}-Wl`, ...before, ...new Set(runtimes), ...after2, ...paths].join(",");
  return { ...cFamily(flags), link: `${borrowed ?? ""}${runtimes ? link : ""}`.trim() };
}
var LOOKUP = /^(CMAKE_(PREFIX|MODULE|FIND_ROOT)_PATH|\w*TOOLCHAIN_FILE|CMAKE_PROJECT_.*INCLUDE\w*)$/;
var SIGNS = [import_chunk_UNYA27QS.MARKER, "CMakeCache.txt", "CACHEDIR.TAG", ".vcpkg-root", "pyvenv.cfg"];
var standsAlone = (folder) => /^cmake-matrix-(history-)?v\d+$/.test((0, import_node_path20.basename)(folder)) || SIGNS.some((name) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path20.join)(folder, name)));
function inBinaryDir(preset, path2) {
  const file = preset?.binaryDir && path2 && (0, import_chunk_UNYA27QS.slashes)((0, import_node_path20.resolve)(preset.binaryDir.path, path2));
  return file && file !== path2 && (0, import_chunk_UNYA27QS.statOf)(file)?.isFile() ? file : void 0;
}
function movedTo(folder, preset) {
  const { binaryDir, variables, env, build: build2, test: test2, package: pack2 } = preset;
  if (!binaryDir || preset.unmoved) return preset;
  const spellings2 = [binaryDir.spelled, binaryDir.path].map(
    (path2) => (0, import_chunk_SERESUAE.escapeRegExp)((0, import_chunk_UNYA27QS.slashes)(path2).replace(/\/$/, "")).replace(/\\?\//g, String.raw`[\\/]`)
  );
  const pattern = new RegExp(String.raw`(?:${spellings2.join("|")})([\\/][^;:,"'\s]*)?(?![^;:,"'\s])`, "g");
  const inOtherTree = (path2) => !(0, import_chunk_UNYA27QS.isInside)(binaryDir.path, path2) && (standsAlone(path2) || inOtherTree((0, import_node_path20.dirname)(path2)));
  const move2 = (text, name = "") => text.replace(pattern, (whole, rest = "") => {
    const path2 = (0, import_node_path20.resolve)(whole);
    const stays = !(0, import_chunk_UNYA27QS.isInside)(path2, binaryDir.path) || inOtherTree(path2) || LOOKUP.test(name) && (0, import_chunk_UNYA27QS.statOf)(path2);
    return stays ? whole : (0, import_chunk_UNYA27QS.slashes)(folder) + rest;
  });
  const inList = (list) => list.map((text) => move2(text));
  const inValues = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, move2(value, name)]));
  const moved2 = {
    ...preset,
    variables: inValues(variables),
    env: { configure: inValues(env.configure), build: inValues(env.build), test: inValues(env.test) },
    build: { ...build2, nativeArgs: inList(build2.nativeArgs) },
    test: { ...test2, args: inList(test2.args), passthrough: inList(test2.passthrough) },
    package: pack2 && {
      ...pack2,
      args: inList(pack2.args),
      variables: inValues(pack2.variables),
      directory: pack2.directory && move2(pack2.directory),
      configFile: pack2.configFile && move2(pack2.configFile)
    }
  };
  return JSON.stringify(moved2) === JSON.stringify(preset) ? preset : { ...moved2, unmoved: preset };
}
function changed(now = {}, before = now) {
  return Object.entries(now).filter(([name, value]) => value !== before[name]);
}
function copyPrepared(from, toolchainFile, folder) {
  if ((0, import_chunk_UNYA27QS.statOf)((0, import_node_path20.join)(from, import_chunk_UNYA27QS.MARKER))) return;
  const traces = ["CMakeCache.txt", "CMakeFiles", "cmake_install.cmake"].flatMap(
    (name) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path20.join)(from, name)) ?? []
  );
  const firstRun = Math.min(...traces.flatMap(({ birthtimeMs, mtimeMs }) => [birthtimeMs, mtimeMs]));
  const generators = toolchainFile && (0, import_node_path20.dirname)((0, import_node_path20.resolve)(toolchainFile));
  const isGenerated = (path2) => !!generators && !(0, import_chunk_UNYA27QS.isInside)(from, generators) && (0, import_chunk_UNYA27QS.isInside)(path2, generators);
  const filter = (path2) => {
    const stat = (0, import_node_fs10.lstatSync)(path2, { throwIfNoEntry: false });
    if (!stat || stat.isSocket() || stat.isFIFO() || /^\.(cmake|gitignore$)/.test((0, import_node_path20.basename)(path2))) return false;
    if (stat.isDirectory() && ((0, import_chunk_UNYA27QS.isInside)(folder, path2) || standsAlone(path2))) return false;
    return stat.birthtimeMs < firstRun || isGenerated(path2);
  };
  const options = { filter, recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
  for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(from).filter((entry2) => filter((0, import_node_path20.join)(from, entry2.name)))) {
    (0, import_node_fs10.cpSync)((0, import_node_path20.join)(from, name), (0, import_node_path20.join)(folder, name), { ...options, mode: import_node_fs10.constants.COPYFILE_FICLONE });
  }
}
var DEFAULT_CONFIGURATIONS = ["Debug", "Release", "RelWithDebInfo"];
var NINJA_MULTI_CONFIG_VARIABLES = ["CMAKE_DEFAULT_BUILD_TYPE", "CMAKE_DEFAULT_CONFIGS", "CMAKE_CROSS_CONFIGS"];
var COMPILER_VARIABLES = { C: "CC", CXX: "CXX" };
function recipeOf(cell, toolchain, preset, settings, baseEnv) {
  const { axes } = cell;
  const userArgs = takeGenerator(settings.configureArgs).rest.filter((arg) => arg !== "--fresh");
  const generator = toolchain.generator ?? preset?.generator;
  const multiConfig = generator ? isMultiConfig(generator) : toolchain.multiConfig ?? process.platform === "win32";
  const typed = { ...definitionsIn(userArgs), ...prefixed(axes, "-D") };
  const given = { ...preset?.variables, ...typed };
  const presetIsMultiConfig = isMultiConfig(preset?.generator ?? "");
  const usual = given.CMAKE_DEFAULT_BUILD_TYPE;
  const preferred = typed.CMAKE_BUILD_TYPE || usual || given.CMAKE_BUILD_TYPE || void 0;
  const buildType = axes["build-type"] ?? (multiConfig ? preset?.configuration ?? preferred : void 0) ?? (presetIsMultiConfig && !given.CMAKE_BUILD_TYPE ? preset?.configuration ?? usual : void 0);
  const configurations = given.CMAKE_CONFIGURATION_TYPES?.split(";") ?? DEFAULT_CONFIGURATIONS;
  const replacesList = multiConfig && ![...configurations, usual].includes(buildType);
  const leavesNinja = preset?.generator?.endsWith("Multi-Config") && !generator?.endsWith("Multi-Config");
  const dropped = leavesNinja ? NINJA_MULTI_CONFIG_VARIABLES.filter((name) => name in given) : [];
  const env = (0, import_chunk_SERESUAE.normalEnv)(baseEnv, toolchain.env, preset?.env.configure, prefixed(axes, "env."));
  const toolchainFile = axes["toolchain-file"] ?? takeFlag(userArgs, "--toolchain").value ?? given.CMAKE_TOOLCHAIN_FILE ?? env.CMAKE_TOOLCHAIN_FILE;
  const found = axes["toolchain-file"] && toolchainFileOf(axes["toolchain-file"], settings);
  const prepared = inBinaryDir(preset, found ?? toolchainFile);
  const variables = {
    CMAKE_BUILD_TYPE: multiConfig ? void 0 : buildType,
    CMAKE_CONFIGURATION_TYPES: replacesList ? buildType : void 0,
    CMAKE_DEFAULT_BUILD_TYPE: replacesList && usual && !leavesNinja ? buildType : void 0,
    CMAKE_C_COMPILER: toolchain.compilers.c && (0, import_chunk_UNYA27QS.slashes)(toolchain.compilers.c),
    CMAKE_CXX_COMPILER: toolchain.compilers.cxx && (0, import_chunk_UNYA27QS.slashes)(toolchain.compilers.cxx),
    ...variablesOf(cell),
    CMAKE_TOOLCHAIN_FILE: found,
    ...prefixed(axes, "-D"),
    ...prepared && { CMAKE_TOOLCHAIN_FILE: prepared }
  };
  const named2 = ["CXX", "C"].map((language) => `CMAKE_${language}_COMPILER`).map((name) => variables[name] ?? given[name]);
  const fallback = (generator ? isVisualStudio(generator) : process.platform === "win32") ? "cl" : "cc";
  const driver = driverNamed([...named2, axes.compiler, env.CXX, env.CC].find(Boolean) ?? fallback);
  const instrumentation = withTarget(instrumentationOf({ cell, settings, buildType, preset }, driver), toolchain);
  for (const [language, name] of Object.entries(COMPILER_VARIABLES)) {
    const variable2 = `CMAKE_${language}_COMPILER`;
    const fromPreset = !toolchainFile && preset?.env.configure[name] && /^\S+$/.exec(env[name] ?? "")?.[0];
    const compiler2 = variables[variable2] ?? given[variable2] ?? fromPreset;
    const flags = toolchain.targetFlags?.[language];
    if (compiler2 && flags) variables[variable2] = [compiler2, ...flags.split(" ")].join(";");
  }
  return {
    cell,
    settings: preset?.workflow?.every(({ type }) => type !== "test") ? { ...settings, runTests: false } : settings,
    toolchain,
    preset,
    generator,
    multiConfig,
    buildType,
    toolchainFile: prepared ?? found ?? toolchainFile,
    configureArgs: [
      ...preset ? [`--preset=${preset.name}`] : [],
      ...dropped.map((name) => `-U${name}`),
      ...toolchain.configureArgs,
      ...userArgs,
      ...Object.entries(variables).flatMap(([name, value]) => value === void 0 ? [] : [`-D${name}=${value}`])
    ],
    driver,
    instrumentation,
    env: cellEnvOf({ cell, toolchain, preset, instrumentation, toolchainFile }, baseEnv),
    targets: settings.buildTargets.length > 0 ? settings.buildTargets : preset?.build.targets ?? []
  };
}
function inFolder(recipe, folder) {
  const preset = recipe.preset && movedTo(folder, recipe.preset);
  if (preset === recipe.preset || !preset?.binaryDir) return recipe;
  return { ...recipe, preset, ownFolder: (0, import_chunk_UNYA27QS.shown)(preset.binaryDir.path, recipe.settings.cwd) };
}
function withProjectsConfigurations(recipe) {
  const configureArgs = recipe.configureArgs.filter((arg) => arg !== `-DCMAKE_CONFIGURATION_TYPES=${recipe.buildType}`);
  return configureArgs.length < recipe.configureArgs.length ? { ...recipe, configureArgs } : void 0;
}
function variablesOf({ axes }) {
  return Object.fromEntries(
    [...import_chunk_77TLOBVX.NAMED_AXES].sort().flatMap((axis) => import_chunk_77TLOBVX.AXES[axis]?.sets ? [[import_chunk_77TLOBVX.AXES[axis].sets, axes[axis]]] : [])
  );
}
function prefixed(axes, prefix) {
  const entries = Object.entries(axes).filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(entries.map(([key, value]) => [key.slice(prefix.length), value]));
}
function toolchainFileOf(path2, { cwd, sourceDir }) {
  const places = [(0, import_node_path17.resolve)(cwd, path2), (0, import_node_path17.resolve)(sourceDir, path2)];
  return (0, import_chunk_UNYA27QS.slashes)(places.find(import_chunk_UNYA27QS.statOf) ?? path2);
}
function cellEnvOf({
  cell,
  toolchain,
  preset,
  instrumentation,
  toolchainFile
}, baseEnv, languages = Object.keys(FLAG_VARIABLES)) {
  const own2 = prefixed(cell.axes, "env.");
  const given = (0, import_chunk_SERESUAE.normalEnv)(baseEnv, toolchain.env, preset?.env.configure, own2);
  const { compilers, fortran } = toolchain;
  const flags = Object.entries(FLAG_VARIABLES).filter(([language]) => instrumentation[language] && ["C", "CXX", "link", ...languages].includes(language)).map(([language, name]) => [name, `${given[name] ?? ""} ${instrumentation[language]}`.trim()]);
  const commandOf = (language, path2, usual) => {
    const name = COMPILER_VARIABLES[language];
    const target = toolchain.targetFlags?.[language];
    if (!target) return path2 && { [name]: path2 };
    const hasUsual = !toolchainFile && process.platform !== "win32";
    const command = path2 ? (0, import_chunk_UNYA27QS.slashes)(path2).replace(/.*\s.*/, '"$&"') : given[name] || hasUsual && usual;
    return command && { [name]: `${command} ${target}` };
  };
  return (0, import_chunk_SERESUAE.mergeEnv)(own2, {
    ...commandOf("C", compilers.c, "cc"),
    ...commandOf("CXX", compilers.cxx, "c++"),
    // Not CMAKE_Fortran_COMPILER: check_language() would believe it untested, and projects take it as a request.
    ...fortran && !given.FC && languages.includes("Fortran") && { FC: fortran },
    ...Object.fromEntries(flags)
  });
}
function axesBut(recipe, ...ignored) {
  const axes = Object.entries(recipe.cell.axes).filter(([key]) => key !== "os" && !ignored.includes(key));
  return JSON.stringify(axes.sort());
}
function objectGroupOf(recipe) {
  return axesBut(recipe, "generator");
}
function checkGroupOf(recipe) {
  return recipe.multiConfig ? `${recipe.generator} ${axesBut(recipe, "generator", "build-type")}` : `single-config ${objectGroupOf(recipe)}`;
}
var Mutex = class {
  last = /* @__PURE__ */ new Map();
  hold(name, work) {
    const turn = (this.last.get(name) ?? Promise.resolve()).then(work);
    this.last.set(
      name,
      turn.catch(() => {
      })
    );
    return turn;
  }
};
var default_prefix_default = "# Goes before a seeded compiler's settings on Windows. CMake's default install prefix depends on the size of a pointer,\n# which a first configure does not know when it chooses one. This has it choose while that is still unknown.\nfunction(_cmake_matrix_choose_prefix)\n  get_property(in_probe GLOBAL PROPERTY IN_TRY_COMPILE)\n  if(NOT in_probe AND NOT DEFINED CMAKE_INSTALL_PREFIX)\n    include(\"${CMAKE_ROOT}/Modules/CMakeGenericSystem.cmake\")\n    set(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT ${CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT} PARENT_SCOPE)\n  endif()\nendfunction()\n_cmake_matrix_choose_prefix()\n";
var await_languages_default = '# Part of the hook: has show-includes.cmake run for each language.\n# A directory\'s variables cannot be set once it is finished. CMake includes these files as it enables a language.\nfunction(_cmake_matrix_await_languages)\n  include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/settings.cmake")\n  if(CMAKE_MATRIX_CCACHE AND CMAKE_VERSION VERSION_GREATER_EQUAL 4.3)\n    foreach(variable CMAKE_C_ABI_FILES CMAKE_CXX_ABI_FILES)\n      set(${variable} ${${variable}} "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/show-includes.cmake" PARENT_SCOPE)\n    endforeach()\n  endif()\nendfunction()\n_cmake_matrix_await_languages()\n';
var inner_builds_default = '# Part of the hook: carries it into the builds of ExternalProject, where it adds ccache and the store of downloads.\n\n# CMake runs a PreLoad.cmake that it finds in its binary folder, so the inner command line can stay as it is.\nfunction(_cmake_matrix_ready_inner_build target)\n  get_property(folder TARGET "${target}" PROPERTY _EP_BINARY_DIR)\n  get_property(source TARGET "${target}" PROPERTY _EP_SOURCE_DIR)\n  get_property(command TARGET "${target}" PROPERTY _EP_CONFIGURE_COMMAND)\n  get_property(has_command TARGET "${target}" PROPERTY _EP_CONFIGURE_COMMAND SET)\n  if(NOT folder OR folder MATCHES "[$]<" OR (has_command AND NOT command MATCHES "cmake(\\\\.exe)?;"))\n    return()\n  endif()\n  # Only a folder that is the inner build\'s alone, and that is emptied with the cell\'s.\n  cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${folder}" NORMALIZE in_tree)\n  file(GLOB content "${folder}/*")\n  if(NOT in_tree OR content OR folder STREQUAL source)\n    return()\n  endif()\n\n  set(from "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")\n  set(to "${folder}/CMakeFiles/cmake-matrix")\n  foreach(name hook ccache await-languages inner-builds load-hook settle-hook show-includes)\n    file(COPY "${from}/${name}.cmake" DESTINATION "${to}")\n  endforeach()\n  if(EXISTS "${from}/watch-downloads.cmake")\n    file(COPY "${from}/watch-downloads.cmake" "${from}/download-step.cmake" DESTINATION "${to}")\n  endif()\n  file(COPY "${CMAKE_BINARY_DIR}/.cmake/api/v1/query/client-cmake-matrix" DESTINATION "${folder}/.cmake/api/v1/query")\n  file(WRITE "${to}/settings.cmake" "set(CMAKE_MATRIX_IS_INNER ON)\\n")\n  foreach(name CCACHE INNER_ENV INNER_PCH_ENV LOAD_HOOK)\n    file(APPEND "${to}/settings.cmake" "set(CMAKE_MATRIX_${name} [==[${CMAKE_MATRIX_${name}}]==])\\n")\n  endforeach()\n  _cmake_matrix_offer_direct_mode("${target}" "${to}")\n  file(WRITE "${folder}/PreLoad.cmake" "if(NOT CMAKE_VERSION VERSION_LESS 3.21)\n  include([==[${to}/load-hook.cmake]==])\nendif()\\n")\nendfunction()\n\n# The run lists an inner build\'s files at its first compilation, and gives it a token for ccache\'s direct mode. A\n# command or a step of the project\'s own could add files between two compilations, so those builds get none.\nfunction(_cmake_matrix_offer_direct_mode target own)\n  get_property(configures TARGET "${target}" PROPERTY _EP_CONFIGURE_COMMAND SET)\n  get_property(builds TARGET "${target}" PROPERTY _EP_BUILD_COMMAND SET)\n  get_property(steps TARGET "${target}" PROPERTY _EP_STEPS)\n  list(FILTER steps EXCLUDE REGEX "^(mkdir|download|(update|patch)(_disconnected)?|configure|build|install|test)$")\n  if(configures OR builds OR steps OR CMAKE_HOST_WIN32)\n    return()\n  endif()\n  file(WRITE "${own}/direct-mode.sh" [=[\nhas_answer() {\n  [ -r "${0%/*}/token" ] && { read -r asked && read -r token; } <"${0%/*}/token" && [ "$asked" = "$CMAKE_MATRIX_GUARD" ]\n}\nask() { CMAKE_MATRIX_INNER=asking $CMAKE_MATRIX_GUARD true </dev/null >/dev/null && has_answer; }\nif [ -n "$CMAKE_MATRIX_GUARD" ] && { has_answer || ask; } && [ -n "$token" ]; then\n  export CMAKE_MATRIX_INNER="$token" OBJCPLUS_INCLUDE_PATH="${OBJCPLUS_INCLUDE_PATH%/cmake-matrix-*}/cmake-matrix-$token"\nelse\n  unset CCACHE_DIRECT\n  export CCACHE_NODIRECT=1\nfi\ncase $1 in *=*) exec env "$@" ;; esac\nexec "$@"\n]=])\nendfunction()\n\n# Puts ccache\'s variables in front of a target\'s compile commands, so that they reach a project\'s own ccache too.\nfunction(_cmake_matrix_set_inner_env target)\n  # With both CCACHE_DIRECT and CCACHE_NODIRECT set, either may win. CMake takes far longer to start than env.\n  set(prefix /usr/bin/env -u CCACHE_DIRECT)\n  if(CMAKE_HOST_WIN32 OR NOT EXISTS /usr/bin/env)\n    set(prefix "${CMAKE_COMMAND}" -E env --unset=CCACHE_DIRECT)\n  endif()\n  list(APPEND prefix ${CMAKE_MATRIX_INNER_ENV})\n  get_property(headers TARGET "${target}" PROPERTY PRECOMPILE_HEADERS)\n  get_property(lender TARGET "${target}" PROPERTY PRECOMPILE_HEADERS_REUSE_FROM)\n  set(own "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")\n  if(headers OR lender)\n    list(APPEND prefix ${CMAKE_MATRIX_INNER_PCH_ENV})\n  elseif(EXISTS "${own}/direct-mode.sh")\n    set(prefix /bin/sh "${own}/direct-mode.sh")\n    file(REMOVE "${own}/token")\n  endif()\n\n  # A rule comes before any launcher. A target without one inherits that of its directory, or the global one.\n  get_property(rule TARGET "${target}" PROPERTY RULE_LAUNCH_COMPILE)\n  if(rule)\n    list(JOIN prefix "\\" \\"" words)\n    set_property(TARGET "${target}" PROPERTY RULE_LAUNCH_COMPILE "\\"${words}\\" ${rule}")\n    return()\n  endif()\n  foreach(language C CXX OBJC OBJCXX CUDA)\n    get_property(launcher TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER)\n    set_property(TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER ${prefix} ${launcher})\n  endforeach()\nendfunction()\n';
var load_hook_default = '# Read before a first configure. CMake copies these variables into the files that it writes about the system and each\n# compiler, and project() reads those. The system\'s comes first; the compilers\' serve where a toolchain file takes it.\nfunction(_cmake_matrix_load_hook)\n  include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/settings.cmake")\n  set(toolchain "")\n  foreach(file "${CMAKE_TOOLCHAIN_FILE}" "${CMAKE_SOURCE_DIR}/${CMAKE_TOOLCHAIN_FILE}" "$ENV{CMAKE_TOOLCHAIN_FILE}")\n    if(NOT toolchain AND EXISTS "${file}" AND NOT IS_DIRECTORY "${file}")\n      file(READ "${file}" toolchain)\n    endif()\n  endforeach()\n  foreach(part SYSTEM C_COMPILER CXX_COMPILER Fortran_COMPILER)\n    # An entry of ours would keep the file\'s own set(CACHE) from taking effect. The line breaks are for code that is added.\n    if(NOT DEFINED CMAKE_${part}_CUSTOM_CODE AND NOT toolchain MATCHES "CMAKE_${part}_CUSTOM_CODE")\n      set(CMAKE_${part}_CUSTOM_CODE "\\n${CMAKE_MATRIX_LOAD_HOOK}\\n" CACHE INTERNAL "")\n    endif()\n  endforeach()\nendfunction()\n_cmake_matrix_load_hook()\n';
var settle_hook_default = '# Part of the hook: takes back what load-hook.cmake set, and has a second configure of this tree load the hook too.\nfunction(_cmake_matrix_settle)\n  include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/settings.cmake")\n  foreach(part SYSTEM C_COMPILER CXX_COMPILER Fortran_COMPILER)\n    if("$CACHE{CMAKE_${part}_CUSTOM_CODE}" STREQUAL "\\n${CMAKE_MATRIX_LOAD_HOOK}\\n")\n      unset(CMAKE_${part}_CUSTOM_CODE CACHE)\n    endif()\n  endforeach()\n  set(system "${CMAKE_PLATFORM_INFO_DIR}/CMakeSystem.cmake")\n  if(EXISTS "${system}")\n    file(READ "${system}" text)\n    if(NOT text MATCHES "/cmake-matrix/hook.cmake")\n      file(APPEND "${system}" "\\n${CMAKE_MATRIX_LOAD_HOOK}\\n")\n    endif()\n  endif()\nendfunction()\n_cmake_matrix_settle()\n';
var show_includes_default = "# Part of the hook, run after a language's rules are loaded. CMake 4.3 and later ask clang-cl for a source's headers\n# with -clang:-MD, which ccache cannot cache. This asks as CMake did before.\nforeach(_cmake_matrix_language C CXX)\n  if(CMAKE_DEPFILE_FLAGS_${_cmake_matrix_language} MATCHES \"^-clang:-MD \"\n      AND CMAKE_${_cmake_matrix_language}_CL_SHOWINCLUDES_PREFIX)\n    set(CMAKE_DEPFILE_FLAGS_${_cmake_matrix_language} /showIncludes)\n    set(CMAKE_${_cmake_matrix_language}_DEPFILE_FORMAT msvc)\n  endif()\nendforeach()\nunset(_cmake_matrix_language)\n";
var LOAD_HOOK = 'include("${CMAKE_BINARY_DIR}/CMakeFiles/cmake-matrix/hook.cmake" OPTIONAL)';
var INTERNAL_SCRIPTS = {
  "await-languages.cmake": await_languages_default,
  "inner-builds.cmake": inner_builds_default,
  "load-hook.cmake": load_hook_default,
  "settle-hook.cmake": settle_hook_default,
  "show-includes.cmake": show_includes_default
};
var DETECTION_DONE = "CMAKE_PLATFORM_INFO_INITIALIZED";
function detectedCompilers(folder) {
  const files = (0, import_node_path22.join)(folder, "CMakeFiles");
  return (0, import_chunk_UNYA27QS.entriesOf)(files).flatMap(
    ({ name }) => ["C", "CXX", "Fortran"].flatMap((language) => {
      const text = (0, import_chunk_UNYA27QS.readText)((0, import_node_path22.join)(files, name, `CMake${language}Compiler.cmake`)) ?? "";
      const [path2, id, version, frontend, firstArguments] = ["", "_ID", "_VERSION", "_FRONTEND_VARIANT", "_ARG1"].map(
        (key) => new RegExp(`_COMPILER${key} "(.*)"`).exec(text)?.[1]
      );
      const includeDirectories = /_IMPLICIT_INCLUDE_DIRECTORIES "(.+)"/.exec(text)?.[1]?.split(";");
      const simulates = /_SIMULATE_ID "(.+)"/.exec(text)?.[1];
      const architecture = /(?:_COMPILER_ARCHITECTURE_ID|_LIBRARY_ARCHITECTURE) "?(\w+)/.exec(text)?.[1];
      const bits = Number(/_SIZEOF_DATA_PTR "(\d+)"/.exec(text)?.[1]) * 8 || void 0;
      const implicit = { includeDirectories };
      return path2 ? [{ language, path: path2, id, version, frontend, simulates, architecture, bits, firstArguments, implicit }] : [];
    })
  );
}
function detectedProcessor(folder) {
  const files = (0, import_node_path22.join)(folder, "CMakeFiles");
  const texts = (0, import_chunk_UNYA27QS.entriesOf)(files).map(({ name }) => (0, import_chunk_UNYA27QS.readText)((0, import_node_path22.join)(files, name, "CMakeSystem.cmake")));
  return /\(CMAKE_SYSTEM_PROCESSOR "(.+)"/.exec(texts.join("\n"))?.[1];
}
var compilerArgumentsOf = ({ cache }, language) => cache.get(`CMAKE_${language}_COMPILER_ARG1`)?.value ?? cache.get(`CMAKE_${language}_COMPILER`)?.value.split(";").slice(1).join(" ") ?? "";
function detectionFiles(folder) {
  const version = (0, import_chunk_UNYA27QS.entriesOf)((0, import_node_path22.join)(folder, "CMakeFiles")).find(
    ({ name }) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path22.join)(folder, "CMakeFiles", name, "CMakeSystem.cmake"))
  );
  const place2 = `CMakeFiles/${version?.name}`;
  const scripts = (0, import_chunk_UNYA27QS.entriesOf)((0, import_node_path22.join)(folder, place2)).filter(({ name }) => name.endsWith(".cmake"));
  return Object.fromEntries(scripts.map(({ name }) => [`${place2}/${name}`, (0, import_chunk_UNYA27QS.readText)((0, import_node_path22.join)(folder, place2, name)) ?? ""]));
}
function forEmptyTree(path2, text) {
  if (path2.endsWith("/CMakeSystem.cmake")) return text.includes(LOAD_HOOK) ? text : `${text}
${LOAD_HOOK}
`;
  return process.platform === "win32" ? `${default_prefix_default}
${text}` : text;
}
var settingsIn = (text = "") => new Map([...text.matchAll(/^set\((\w+) "?(.*?)"?\)\r?$/gm)].map(([, name = "", value = ""]) => [name, value]));
function compilerWithArguments(cache, { language, path: path2 }, flags) {
  return `-DCMAKE_${language}_COMPILER${cache.has("CMAKE_TOOLCHAIN_FILE") ? "_ARG1=" : `=${path2};`}${flags}`;
}
var isProbe = ({ command }) => command === "try_compile" || command === "try_run";
function callersOf(call) {
  return call.caller ? [call.caller, ...callersOf(call.caller)] : [];
}
var placeOf2 = (call) => `${call.file}:${call.line}`;
function pathsNear(call, path2) {
  const files = [call, ...callersOf(call)].filter(({ origin }) => origin === "project" || call.origin !== "project");
  return [...new Set(files.map(({ file }) => (0, import_node_path24.resolve)((0, import_node_path24.dirname)(file), path2)))];
}
function unevenCalls(fresh, seeded, keyOf2) {
  const tallies = /* @__PURE__ */ new Map();
  const count2 = (call, step) => {
    const key = keyOf2(call);
    const tally = tallies.get(key) ?? { surplus: 0 };
    tallies.set(key, tally);
    tally.surplus += step;
    return tally;
  };
  const [ofFresh, ofSeeded] = [fresh.map((call) => count2(call, 1)), seeded.map((call) => count2(call, -1))];
  return {
    fresh: fresh.filter((_, index) => (ofFresh[index]?.surplus ?? 0) > 0),
    seeded: seeded.filter((_, index) => (ofSeeded[index]?.surplus ?? 0) < 0)
  };
}
var ORDINARY = new Set(
  `main argc argv void bool char short int long float double signed unsigned const volatile static extern inline struct
  union enum class typedef if else for while switch return sizeof defined true false NULL size_t printf std string
  vector cout EXIT_SUCCESS EXIT_FAILURE`.split(/\s+/)
);
var WORD = /[\w+./=-]+/g;
var IDENTIFIER = /[A-Za-z_]\w*/g;
var ASKED_IN_SOURCE = /(?<=include\s*[<"])[^>"\n]+|(?<=(?:\.|->|::|\b(?:struct|union|enum) )\s*)[A-Za-z_]\w+|\b[A-Za-z_]\w+(?=\s*\()|\b\w*_\w+|\b[A-Z][A-Z\d]{2,}\b/g;
var DELIBERATE = /#\s*error|static.assert/i;
var MISMATCH = /^[^'\n]*\b(conver(t|sion) |incompatible |invalid operands|no match for|comparison |format )|from incompatible/;
var FROM_DLL = /__imp__?|__declspec\(dllimport\) /g;
var READS_FILE = /^(include|add_subdirectory|find_package)$/;
var SYNTAX_ERROR = /^(Parse error|Flow control statements are not properly nested)/;
function checkedNamesOf(fresh, seed) {
  const results = new Set(seed.variables.map(({ name }) => name).filter((name) => !name.startsWith("CMAKE_")));
  const texts = /* @__PURE__ */ new Set();
  const askers = /* @__PURE__ */ new Set();
  const written = /* @__PURE__ */ new Map();
  for (const call of fresh) {
    const [mode = "", file = "", ...content] = call.args;
    if (call.command === "file" && mode === "WRITE") written.set(file, content.join(""));
    if (call.command === "set" && /^CMAKE_REQUIRED_(FLAGS|LI)/.test(mode)) texts.add(call.args.slice(1).join(";"));
    const isOwnProbe = isProbe(call) && call.origin !== "check" && call.origin !== "detection";
    const asker = isOwnProbe ? call : call.origin === "check" ? call.caller : void 0;
    if (!asker || asker.origin === "check" || READS_FILE.test(asker.command) || askers.has(asker)) continue;
    askers.add(asker);
    const calls = [asker, ...callersOf(asker).filter(({ command }) => !READS_FILE.test(command))];
    for (const arg of calls.flatMap(({ args }) => args)) {
      texts.add(arg);
      const sources = arg.split(";").filter((item) => /^[^\n]+\.c(c|pp|xx)?$/i.test(item));
      for (const path2 of sources.flatMap((source) => pathsNear(asker, source)))
        texts.add(written.get(path2) ?? (0, import_chunk_UNYA27QS.readText)(path2) ?? "");
    }
  }
  const tools = seed.variables.filter(({ type }) => type === "FILEPATH").map(({ value }) => value);
  const names = [...texts].flatMap((text) => text.match(/[{#]/.test(text) ? ASKED_IN_SOURCE : WORD) ?? []);
  const definitions = fresh.filter(({ command }) => command === "function" || command === "macro");
  return {
    results: [...results],
    names: [...new Set([...names, ...tools].map(withoutLibraryFlag))].filter((name) => !ORDINARY.has(name)),
    commands: [...new Set(definitions.map(({ args: [name = ""] }) => name.toLowerCase()))]
  };
}
var withoutLibraryFlag = (word) => word.replace(/^-l(?=.)/, "");
function whyChecksMayBeToBlame(errors, checked, project) {
  const results = new Set(checked.results);
  const names = /* @__PURE__ */ new Set([...checked.names, ...results]);
  for (const error of errors) {
    if (error.phase !== "build") {
      const unknown = /^Unknown CMake command "(\w+)"/.exec(error.message)?.[1]?.toLowerCase();
      const isTypo = unknown ? !checked.commands.includes(unknown) : SYNTAX_ERROR.test(error.message);
      if (!isTypo) return "configure failed, which a check can cause";
      continue;
    }
    const expanded = error.output?.match(/(?<=(?:expansion of|expanded from) macro .)\w+/g) ?? [];
    const context = [error.message, codeBehind(error, project), ...expanded].join("\n");
    const name = namedIn(error.message).find((word) => names.has(word)) ?? context.match(IDENTIFIER)?.find((word) => results.has(word));
    if (name) return `an error names ${name}, which a check asked about`;
  }
  return void 0;
}
function namedIn(message) {
  const text = message.replace(/did you mean.*|\baka '.*?'|\bbefore '.*?'|\[-[Wf].*?\]|^.*\bnote: .*/gm, "").replace(FROM_DLL, "");
  if (MISMATCH.test(text) && !text.includes("implicit declaration"))
    return text.match(/(?<=argument \d+ of ')\w+/g) ?? [];
  const quoted2 = [...text.matchAll(/(?<!\w)[`'"\u2018](.+?)['"\u2019](?!\w)/g)].flatMap(([, inner = ""]) => [
    inner,
    .../^-|^\S+\.h\w*$/.test(inner) ? inner.split(",") : inner.replace(/[(<].*/, "").match(IDENTIFIER) ?? []
  ]);
  const bare2 = text.match(
    /[^\s'"]+(?=: (?:No such file|(?:command )?not found))|(?<=\bsymbol:? )\w+|(?<!\S)-[\w+.=-]+/g
  );
  const libraries = text.match(/(?<=\blib)[\w+-]+(?=\.(?:a|so|dylib)\b)|[\w+-]+(?=\.lib\b)/g);
  return [...quoted2, ...bare2 ?? [], ...libraries ?? []].map(withoutLibraryFlag);
}
function codeBehind({ message, location }, project) {
  if (!location) return "";
  const text = project.read((0, import_node_path23.resolve)(project.workspace, location.file)) ?? "";
  const lines = text.split("\n").slice(0, location.line);
  if (!DELIBERATE.test(message)) return lines.at(-1) ?? "";
  const open = [];
  for (const [line2, directive] of lines.join("\n").matchAll(/^[ \t]*#[ \t]*(if|elif|endif)(?:\\\r?\n|.)*/gm)) {
    const earlier = directive === "if" ? "" : open.pop();
    if (directive !== "endif") open.push(`${earlier} ${line2}`);
  }
  return [...open, lines.at(-1)].join("\n");
}
var TOKEN = /#\[(=*)\[.*?\]\1\]|#[^\n]*|[ \t\r\n]+|\[(=*)\[.*?\]\2\]|[()]|(?:"[^"\\]*(?:\\.[^"\\]*)*"|\\.|[^ \t\r\n()#"\\])+|./gs;
var OPENS_BLOCK = /^(if|foreach|while|function|macro|block)$/;
var ONLY_PRINTS = /^(STATUS|VERBOSE|DEBUG|TRACE|NOTICE|CHECK_\w+)\b/;
function parse5(file) {
  const whole = { file, command: "", text: "", body: [] };
  const byLine = /* @__PURE__ */ new Map();
  let [parent2, current] = [whole, whole];
  let [line2, depth] = [1, 0];
  let gap = "";
  for (const [token] of ((0, import_chunk_UNYA27QS.readText)(file, 1 << 28) ?? "").replace(/^\uFEFF/, "").matchAll(TOKEN)) {
    if (/^[# \t\r\n]/.test(token)) gap = " ";
    else if (token === "(" && depth++ === 0) gap = "";
    else if (token === ")" && --depth === 0) {
      if (OPENS_BLOCK.test(current.command)) parent2 = current;
      else if (current.command === `end${parent2.command}`) parent2 = parent2.parent ?? whole;
    } else if (depth > 0) {
      current.text += (token === ")" || /^$|\($/.test(current.text.slice(-1)) ? "" : gap) + token;
      gap = "";
    } else {
      current = { file, command: token.toLowerCase(), text: "", parent: parent2, body: [] };
      parent2.body.push(current);
      byLine.set(line2, current);
    }
    for (let at2 = token.indexOf("\n"); at2 >= 0; at2 = token.indexOf("\n", at2 + 1)) line2++;
  }
  return { whole, byLine };
}
var CMakeCode = class {
  parsed = (0, import_chunk_UNYA27QS.memoize)(parse5);
  file(path2) {
    return this.parsed(path2).whole;
  }
  /** Undefined for what cmake_language() runs, and where CMake 3.21 gives an elseif the wrong file. */
  statementOf({ file, line: line2, command }) {
    const statement = this.parsed(file).byLine.get(line2);
    return statement?.command === command ? statement : void 0;
  }
  /** The call's statement and the blocks around it, from the inside out to its file. */
  around(call) {
    return outwardFrom(this.statementOf(call));
  }
};
var outwardFrom = (statement) => statement ? [statement, ...outwardFrom(statement.parent)] : [];
var idOf = (0, import_chunk_UNYA27QS.memoize)(({ file, command, text, body }) => {
  const acting = body.filter((inner) => !(inner.command === "message" && ONLY_PRINTS.test(inner.text)));
  const content = [command, /^(end|else$)/.test(command) ? "" : text, ...acting.map((inner) => idOf(inner).slice(-24))];
  return `${file}:${(0, import_chunk_UNYA27QS.digest)(JSON.stringify(content))}`;
});
var isDefinition = ({ command }) => command === "function" || command === "macro";
var ONLY_STEERS = /^(if|elseif|else|while|end\w+|break|continue|block|message|mark_as_advanced|include|include_guard|function|macro)$/;
var ONLY_ASSIGNS = /^(set|unset|option|list|string|math|foreach|return|separate_arguments|cmake_(path|parse_arguments)|get_\w+)$/;
var DESCRIBES_BUILD = /^(install|export|source_group|enable_testing|add_(custom_command|test|dependencies|subdirectory|definitions|compile_\w+|link_options)|remove_definitions|(include|link)_directories|link_libraries|set_(tests|source_files|directory)_properties|define_property)$/;
var DESCRIBES_TARGET = /^(add_(library|executable|custom_target)|target_\w+)$/;
var wordsOf = (0, import_chunk_UNYA27QS.memoize)(({ args }) => args.join(";").split(";").filter(Boolean));
var steadyArgsOf = ({ args }) => args.join("\0").replace(/cmTC_[0-9a-f]{5}|TryCompile-\w{6}|[\\/]cc\w{6}(?=\.)/g, "");
function writesOf(call) {
  const { command } = call;
  const words2 = wordsOf(call);
  const [first = "", second = ""] = words2;
  if (isProbe(call))
    return words2.filter(
      (_, at2) => at2 < (command === "try_run" ? 2 : 1) || /_VARIABLE$|^COPY_FILE/.test(words2[at2 - 1] ?? "")
    );
  if (/^(set|unset|option|foreach|separate_arguments|get_\w+|find_(?!package)\w+)$/.test(command)) return [first];
  if (/^(list|string|file|math)$/.test(command) && /^(APPEND|PREPEND|WRITE|EXPR)$/.test(first)) return [second];
  if (command === "cmake_parse_arguments") {
    const prefix = first === "PARSE_ARGV" ? words2[2] : first;
    return [...words2, "UNPARSED_ARGUMENTS"].map((word) => `${prefix}_${word}`);
  }
  if (command === "find_package") return ["FOUND", "DIR", "VERSION"].map((ending) => `${first}_${ending}`);
  return ONLY_STEERS.test(command) ? [] : words2;
}
var escapesScope = (call) => !/^(set|unset|list|string|math|foreach|separate_arguments|cmake_\w+|get_\w+)$/.test(call.command) || wordsOf(call).some((word) => /^(CACHE$|PARENT_SCOPE$|ENV\{)/.test(word));
var listsEverything = (call) => /^get_\w*property$/.test(call.command) && call.args.slice(1).some((arg) => /^((CACHE_)?VARIABLES|COMMANDS|MACROS)$/.test(arg));
function listingLoops(trace, code) {
  const loops = trace.flatMap((call, index) => {
    const loop = listsEverything(call) && trace.slice(index).find(({ command }) => command === "foreach");
    const statement = loop ? code.statementOf(loop) : void 0;
    return statement?.text.split(/\W+/).slice(1).includes(call.args[0] ?? "") ? [statement] : [];
  });
  return new Set(loops);
}
var isInside2 = (call, blocks, code) => blocks.size > 0 && [call, ...callersOf(call)].some(
  (outer) => code.around(outer).slice(1).some((block) => blocks.has(block))
);
function languagesOf(call) {
  if (call.command === "enable_language") return wordsOf(call);
  if (call.command !== "project") return [];
  const named2 = call.args.filter(
    (_, at2) => at2 > 0 && !/^(VERSION|COMPAT_VERSION|DESCRIPTION|HOMEPAGE_URL|SPDX_LICENSE)$/.test(call.args[at2 - 1] ?? "")
  ).flatMap((arg) => arg.split(";")).filter((word) => !/^(\w*VERSION|DESCRIPTION|HOMEPAGE_URL|SPDX_LICENSE|)$/.test(word));
  return named2.length > 0 ? named2.filter((word) => word !== "LANGUAGES") : ["C", "CXX"];
}
function sourceTextOf(call, code) {
  const { command, args } = call;
  const templates = command === "configure_file" ? pathsNear(call, args[0] ?? "").map((path2) => (0, import_chunk_UNYA27QS.readText)(path2)) : args.filter(() => command === "cmake_language" || args[0] === "CONFIGURE");
  const written = code.statementOf(call)?.text ?? "";
  return templates.length > 0 ? [written, ...templates].join("\n") : written;
}
var pointersIn = (text) => [...text.matchAll(/\$\{\$\{(\w+)\}\}/g)].map(([, name = ""]) => name);
function referencesIn(text) {
  const patterns = [...text.matchAll(/@(\w+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g)].map(([, a, b]) => a ?? b ?? "");
  for (let rest = text, before = ""; rest !== before; ) {
    before = rest;
    rest = rest.replace(/\$(?:CACHE)?\{([\w.+*/-]+)\}/g, (_reference, name) => {
      if (/[^*]/.test(name)) patterns.push(name.split(/\*+/).map(import_chunk_SERESUAE.escapeRegExp).join(".*"));
      return "*";
    });
  }
  return patterns;
}
var PROBE_SETTINGS = /^CMAKE_(REQUIRED_\w+|EXTRA_INCLUDE_FILES|TRY_COMPILE_\w+|\w+_FLAGS\w*)$/;
function skippedCalls(fresh, seeded) {
  const own2 = (trace) => trace.filter(({ origin }) => origin === "project");
  const listing = lateListing(fresh);
  return unevenCalls(own2(fresh), own2(seeded), placeOf2).fresh.filter((call) => !listing.has(call));
}
function lateListing(fresh) {
  const late = fresh.slice(fresh.findLastIndex(isProbe) + 1).filter(({ origin }) => origin === "project");
  const code = new CMakeCode();
  const loops = listingLoops(late, code);
  const staysInCMake = ({ command }) => !/^(find_\w+|file|exec\w+)$/.test(command);
  return new Set(late.filter((call) => staysInCMake(call) && isInside2(call, loops, code)));
}
function checkInputsOf(fresh, skipped) {
  const isSkipped = new Set(skipped);
  const guards = new Set(
    fresh.filter(
      (call, index) => /^(else)?if$/.test(call.command) && !isSkipped.has(call) && isSkipped.has(fresh[index + 1] ?? call)
    )
  );
  const { variables, environment } = readsOf(
    fresh.filter((call) => isSkipped.has(call) || guards.has(call)),
    new CMakeCode()
  );
  const isRead = matcherOf(variables);
  const around = skipped.flatMap(callersOf).map(({ command }) => command);
  const probeArgs = fresh.filter((call) => isProbe(call) && call.origin === "project").flatMap(({ args }) => args);
  const sources = probeArgs.flatMap((arg) => arg.split(";")).filter((arg) => /\.c(c|pp|xx)?$/i.test(arg));
  return {
    variables: [
      .../* @__PURE__ */ new Set([...variables, ...namedSourcesOf((name) => PROBE_SETTINGS.test(name) || isRead(name), fresh)])
    ],
    functions: [...new Set(around)].filter(
      (command) => !/^(include|add_subdirectory|find_package|project)$/.test(command)
    ),
    guards: [...new Set([...guards].map(placeOf2))],
    targets: linkedTargets(fresh),
    sources: [...new Set(sources.map((path2) => (0, import_node_path26.basename)(path2)))],
    environment
  };
}
function matcherOf(patterns) {
  const pattern = new RegExp(`^(?:${patterns.join("|")})$`);
  return (name) => name !== "" && name.length < 200 && pattern.test(name);
}
var describesTarget = ({ command, args }) => /^(add_library|set_target_properties|target_\w+)$/.test(command) || command === "set_property" && args[0] === "TARGET";
function linkedTargets(trace) {
  const namesIn9 = ({ args }) => args.flatMap((arg) => arg.match(/[\w.+-]+(?:::[\w.+-]+)*/g) ?? []);
  const imported = new Set(
    trace.filter(({ command, args }) => command === "add_library" && /^(IMPORTED|ALIAS)$/m.test(args.join("\n"))).map(({ args }) => args[0])
  );
  const descriptions = trace.filter(describesTarget);
  const targets = new Set(
    trace.filter(isProbe).flatMap(namesIn9).filter((name) => imported.has(name))
  );
  for (const target of targets) {
    const mentioned = descriptions.filter(({ args }) => args.slice(0, 2).includes(target)).flatMap(namesIn9);
    for (const name of mentioned) if (imported.has(name)) targets.add(name);
  }
  return [...targets];
}
function readsOf(calls, code) {
  const texts = /* @__PURE__ */ new Set();
  const referencesOf = (0, import_chunk_UNYA27QS.memoize)(referencesIn);
  const parametersOf = (0, import_chunk_UNYA27QS.memoize)(
    (call) => code.around(call).slice(1).find(isDefinition)?.text.split(" ").slice(1) ?? [],
    (call) => code.statementOf(call)
  );
  const variables = /* @__PURE__ */ new Set();
  const localsOf = (0, import_chunk_UNYA27QS.memoize)((_caller) => /* @__PURE__ */ new Set());
  for (const call of calls) {
    const { command, args } = call;
    const text = sourceTextOf(call, code);
    texts.add(text);
    const own2 = localsOf(call.caller);
    if (command === "foreach") own2.add((0, import_chunk_SERESUAE.escapeRegExp)(args[0] ?? ""));
    const byName4 = [
      .../^(if|elseif|while|foreach|list|cmake_path)$/.test(command) ? args : [],
      ...args.filter((_, index) => args[index - 2] === "SOURCE_FROM_VAR"),
      // ${${name}} reads a variable whose name was passed in.
      ...text.includes("${${") ? callersOf(call).flatMap((caller) => caller.command === "project" ? [] : caller.args) : []
    ];
    const parameters = parametersOf(call);
    const references = referencesOf(text).filter((name) => !parameters.includes(name));
    for (const name of [...references, ...patternsOf(byName4)]) if (!own2.has(name)) variables.add(name);
    const written = args.filter(
      (_, index) => index === 0 ? command === "set" : args[index - 1]?.endsWith("OUTPUT_VARIABLE")
    );
    for (const name of written) own2.add((0, import_chunk_SERESUAE.escapeRegExp)(name));
  }
  const environment = [...[...texts].join().matchAll(/ENV\{(\w+)\}/g)].map(([, name = ""]) => name);
  return { variables: [...variables], environment: [...new Set(environment)] };
}
function namedSourcesOf(isWanted, trace) {
  const flows = trace.flatMap(({ origin, command, args }) => {
    if (origin !== "project") return [];
    if (command === "foreach")
      return args.includes("LISTS") || args.includes("ZIP_LISTS") ? [{ from: args.slice(1), to: args.slice(0, 1) }] : [];
    const copies = command === "cmake_path" || command === "list" && !/^(APPEND|PREPEND|INSERT|REMOVE)/.test(args[0] ?? "");
    return copies ? [{ from: args.slice(1, 2), to: args.slice(2) }] : [];
  });
  const sources = /* @__PURE__ */ new Set();
  for (let size = -1; size < sources.size; ) {
    size = sources.size;
    for (const { from, to } of flows) {
      if (to.some((name) => isWanted(name) || sources.has(name))) for (const name of from) sources.add(name);
    }
  }
  return patternsOf([...sources]);
}
function patternsOf(words2) {
  const keyword = /^(NOT|AND|OR|DEFINED|EXISTS|TARGET|MATCHES|(STR|VERSION_)?(EQUAL|LESS|GREATER)\w*|IN|LISTS|ITEMS|APPEND|ON|OFF|TRUE|FALSE)$/;
  return words2.filter((word) => /^[A-Za-z_][\w.+:-]*$/.test(word) && !keyword.test(word)).map(import_chunk_SERESUAE.escapeRegExp);
}
var inTree = (path2, job) => `${path2}/`.startsWith(`${(0, import_chunk_UNYA27QS.slashes)(job.folder)}/`);
var log = ({ cell }, message) => (0, import_chunk_SERESUAE.debug)(`${cell.name}: checks: ${message}`);
var NAMED_INCLUDE = /(?:#[ \t]*(?:include(?:_next)?|import|embed)|__has_(?:include(?:_next)?|embed)[ \t]*\()[ \t]*([<"])([^>"\n]{1,300})[>"]/g;
var MODULE_IMPORT = /@import[ \t]+(\w+)/g;
var COMMENT_IN_DIRECTIVE = /(#[ \t]*(?:include\w*)?)[ \t]*(?:\/\*.{0,200}?\*\/|\\\r?\n)/g;
var COMPUTED_INCLUDE = /^[ \t]*#[ \t]*include[ \t]+(\w+)/gm;
var DEFINITION = /(?:#[ \t]*define[ \t]+|-D)(\w+)([ \t=(].*)/g;
var LIBRARY_PRAGMA = /comment\s*\(\s*(?:lib\s*,\s*"|linker\s*,\s*"[^)\n]*?defaultlib:\\?"?)([^"\n]*[^"\\\n])/gi;
var DEFAULT_LIBRARY = /defaultlib:"?([\w.+-]+)/gi;
var NO_SOURCE = /\.(a|o|obj|lib|dll|exe|dylib|so[.\d]*|cmake|txt)$/;
var LIBRARY_HEAD = 1 << 20;
function readSource(path2) {
  const bytes = (0, import_chunk_UNYA27QS.readBytes)(path2, 8 << 20) ?? Buffer.alloc(0);
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "feff" && bytes.length % 2 === 0) bytes.swap16();
  return bytes.toString(mark === "fffe" || mark === "feff" ? "utf16le" : "utf8").replace(/^\uFEFF/, "");
}
function addHeaders(texts, folders, { names, files, libraries }) {
  const search = searcherOf(folders);
  const waiting = /* @__PURE__ */ new Set([...files, ...[...names].flatMap(search)]);
  const macros = /* @__PURE__ */ new Set();
  const scanned = [];
  const want = (written, beside, includer) => {
    const name = forward(written);
    const places = [...(0, import_node_path29.isAbsolute)(name) ? [name] : [], ...beside ? [`${(0, import_node_path29.dirname)(beside)}/${name}`] : []];
    const umbrella = /^.*?\.framework(?=\/)/.exec(includer ?? "")?.[0];
    if (umbrella) places.push(...inFramework(name).map((header2) => `${umbrella}/Frameworks/${header2}`));
    for (const place2 of places) files.add(normalise(place2));
    for (const path2 of [...places, ...names.has(name) ? [] : search(name)]) waiting.add(normalise(path2));
    if (!(0, import_node_path29.isAbsolute)(name)) names.add(name);
  };
  const scan2 = (raw, file) => {
    const text = raw.replace(COMMENT_IN_DIRECTIVE, "$1 ");
    scanned.push(text);
    for (const [, quote2, name = ""] of text.matchAll(NAMED_INCLUDE)) want(name, quote2 === '"' ? file : void 0, file);
    for (const [, name = ""] of text.matchAll(MODULE_IMPORT)) {
      for (const part of [`${name}/${name}.h`, `${name}.framework/Modules/module.modulemap`]) want(part);
    }
    for (const [, macro = ""] of text.matchAll(COMPUTED_INCLUDE)) macros.add(macro);
    for (const [, name = ""] of text.matchAll(LIBRARY_PRAGMA)) {
      for (const spelling of [name, `${name}.lib`].map(forward)) ((0, import_node_path29.isAbsolute)(name) ? files : libraries).add(spelling);
    }
  };
  for (const text of texts) scan2(text);
  const done = /* @__PURE__ */ new Set();
  do {
    for (const file of waiting) {
      if (!done.has(file) && !NO_SOURCE.test(file)) scan2(readSource(file), file);
      done.add(file);
    }
    const definitions = macros.size > 0 ? scanned.flatMap((text) => [...text.matchAll(DEFINITION)]) : [];
    for (const macro of macros) {
      for (const [, , body = ""] of definitions.filter(([, name]) => name === macro)) {
        const [, name, alias] = /^[\s=]+(?:\\?[<"]((?:[^>"\\]|\\(?!"))+)|(\w+)\s*$)/.exec(body) ?? [];
        if (name) want(name);
        else if (alias) macros.add(alias);
        else return macro;
      }
    }
  } while (done.size < waiting.size);
  return void 0;
}
function foldersOfHeaders(folders, { names, files }) {
  const paths = [...files, ...[...names].flatMap(searcherOf(folders))];
  return paths.filter((path2) => !NO_SOURCE.test(path2) && (0, import_chunk_UNYA27QS.statOf)(path2)?.isFile()).map((path2) => (0, import_node_path29.dirname)(path2));
}
var forward = (path2) => path2.replace(/^\\{2,}/, "//").replace(/\\+/g, "/");
function normalise(path2) {
  const shorter = path2.replace(/\/\.(?=\/)|\/(?!\.\.\/)[^/]+\/\.\.(?=\/)/, "");
  return shorter === path2 ? path2 : normalise(shorter);
}
function addLibraries(folders, { names, files }) {
  const search = searcherOf(folders);
  const find = (name) => libraryFileNames(name).flatMap(search);
  const waiting = /* @__PURE__ */ new Set([...files, ...[...names].flatMap(find)]);
  for (const file of waiting) {
    for (const word of new Set(librariesNamedIn(file))) {
      const name = word.replace(/^-l/, "");
      ((0, import_node_path29.isAbsolute)(name) ? files : names).add(name);
      for (const path2 of (0, import_node_path29.isAbsolute)(name) ? [name] : find(name)) waiting.add(path2);
    }
  }
}
function librariesNamedIn(file) {
  if (/\.(lib|obj)$/i.test(file))
    return [...((0, import_chunk_UNYA27QS.readBytes)(file)?.toString("latin1") ?? "").matchAll(DEFAULT_LIBRARY)].map(([, name = ""]) => name);
  const head = /\.so[.\d]*$/.test(file) ? (0, import_chunk_UNYA27QS.readBytes)(file)?.toString("latin1", 0, LIBRARY_HEAD) ?? "" : "";
  const mention = head.startsWith("\x7FELF") ? /(?<=\0)lib[\w+.-]{1,80}\.so[.\d]*(?=\0)/g : /(?<=[\s(])(?:-l[\w+.-]+|[\w+./-]+\.(?:a|so[.\d]*))(?=[\s)])/g;
  return head.match(mention) ?? [];
}
function libraryFileNames(name) {
  return [
    name,
    ...["lib", "dll", "dll.a"].map((ending) => `${name}.${ending}`),
    ...["", ".tbd"].map((ending) => `${name}.framework/${name}${ending}`),
    ...["so", "a", "dylib", "tbd", "dll.a", "dll", "lib"].map((ending) => `lib${name}.${ending}`)
  ];
}
function inFramework(name) {
  const [, framework, header2] = /^([^/.][^/]*)\/(.+)/.exec(name) ?? [];
  return framework ? ["Headers", "PrivateHeaders"].map((part) => `${framework}.framework/${part}/${header2}`) : [];
}
var namesIn2 = (0, import_chunk_UNYA27QS.memoizeByFolder)((folder) => {
  const names = (0, import_chunk_UNYA27QS.entriesOf)(folder).map(({ name }) => name.toLowerCase());
  return { names: new Set(names), hasFrameworks: names.some((name) => name.endsWith(".framework")) };
});
function searcherOf(folders) {
  const listed = folders.map((folder) => ({ folder, ...namesIn2(folder) }));
  const [full, hasFrameworks] = [listed.filter(({ names }) => names.size > 0), listed.some((one) => one.hasFrameworks)];
  const find = (name) => {
    const first = name.split("/", 1)[0]?.toLowerCase() ?? "";
    return (first === "." || first === ".." ? listed : full.filter(({ names }) => names.has(first))).map(({ folder }) => `${folder}/${name}`).filter((path2) => (0, import_chunk_UNYA27QS.statOf)(path2)?.isFile());
  };
  return hasFrameworks ? (name) => [name, ...inFramework(name)].flatMap(find) : find;
}
var GNU_OPTION = /^(@|-{1,2}[\w-]*[=:]?)/;
var MSVC_OPTION = /^[-/](external:I|imsvc|FI|I|[a-z]+:)/i;
var FROM_DRIVE = /^[-/].*?([a-z]:(?!\/\/)[\\/].*)/i;
var NAMING_OPTION = /^(-((?:weak-|needed-|hidden-|reexport-)?l:?|include|imacros)|[-/]FI)/;
var NAMING_LINKER_OPTION = /^[-/](defaultlib|wholearchive):/i;
function commandWords(texts) {
  const words2 = new Set(texts.flatMap(wordsIn));
  for (const word of words2) {
    const lines = word.startsWith("@") ? readSource(word.slice(1)).split(/\r?\n/) : [];
    for (const inner of lines.flatMap(wordsIn)) words2.add(inner);
  }
  return words2;
}
function wordsIn(text) {
  if (/\n|\)\s*\{/.test(text)) return [];
  return text.replace(/^-D\w+:\w+=|^-D(?=[A-Z_]*(DIRECTORIES|LIBRARIES|FLAGS|DEFINITIONS)=)\w+=/, "").split(/;|\$<\w+:|>+$/).flatMap((item) => [item, ...(0, import_chunk_FLUU4RP5.splitWords)(item) ?? item.split(" ")]).flatMap(
    (word) => /^(-Wl,|LINKER:)/.test(word) ? word.split(/^LINKER:|,/) : (0, import_node_path28.isAbsolute)(word) ? [word, ...word.split(import_node_path28.delimiter)] : [word]
  ).map((word) => word.replace(/^[-/]clang:/, "")).filter((word) => word && word.length < 1e3);
}
function pathsIn(word) {
  const endings = [word.replace(GNU_OPTION, ""), word.replace(MSVC_OPTION, ""), FROM_DRIVE.exec(word)?.[1] ?? ""];
  return [...new Set(endings)].filter((path2) => (0, import_node_path28.isAbsolute)(path2));
}
function namesIn3(word) {
  const name = word.replace(NAMING_OPTION, "").replace(NAMING_LINKER_OPTION, "").replace(/\\+/g, "/");
  return /^\w[\w+./-]*$/.test(name) ? [name] : [];
}
var SHARED_RUNTIME = ["msvcrt", "msvcprt", "vcruntime", "ucrt"];
var STATIC_RUNTIME = ["libcmt", "libcpmt", "libvcruntime", "libucrt"];
var ASKS_FOR_STATIC = /^[-/]MTd?$|^MultiThreaded(?!.*DLL)/;
var PASSES = ["c1.dll", "c1xx.dll", "c2.dll"];
var CHOOSES_SDK = /^[-/](winsysroot|vctools(dir|version)|winsdk(dir|version)|diasdkdir)/i;
var followsMsvc = (folder) => detectedCompilers(folder).some(({ id, simulates }) => id === "MSVC" || simulates === "MSVC");
var flagsIn = (env) => ["CL", "_CL_", "LINK", "_LINK_"].map((name) => env[name] ?? "");
var folderVariablesIn = (words2) => [...words2].flatMap((word) => /^[-/]external:env:(.+)/.exec(word)?.[1] ?? []);
function unnamedInputs(words2, { cache, compilers }) {
  const isStatic = [...words2].some((word) => ASKS_FOR_STATIC.test(word));
  const runtime = [...SHARED_RUNTIME, ...isStatic ? STATIC_RUNTIME : []];
  const drivers = compilers.filter(({ id }) => id === "MSVC");
  return [
    "oldnames.lib",
    ...runtime.flatMap((name) => [`${name}.lib`, `${name}d.lib`]),
    ...drivers.flatMap(({ path: path2 }) => PASSES.map((name) => `${(0, import_node_path30.dirname)(path2)}/${name}`)),
    cache.get("CMAKE_LINKER")?.value ?? ""
  ];
}
var INCBIN = ".incbin or .include";
var MODULE_FLAG = /^[-/](f(module-(file|output|header)|prebuilt-module-path|implicit-module)|reference|headerUnit)/;
var MODULE_LINE = /^[ \t]*(?:(?:export[ \t]+)?(?:import|module)\b[ \t]*(?:;|(?:[\w<"]|:\s*\w).*;)|#pragma clang module )/m;
var SIDE_OUTPUT = /^--?(f(callgraph-info|time-trace|save-optimization-record|optimization-record-|opt-info.*=|proc-stat-report|diagnostics-(format=.*-file|add-output|set-output))|aux-info|save-(stats|temps)|stats-file)/;
var MSVC_SIDE_OUTPUT = /^[-/](F[AaRr]|doc|analyze(?!-))/;
var MSVC_DRIVER = /(^|[\\/-])cl(-[\d.]+)?(\.exe)?$/i;
var LINE_MARKER = /^#(?:(?:line)? \d+|pragma GCC pch_preprocess) "(.+)"/gm;
var BETWEEN_STRING_PIECES = /"(?:\s|^#.*$)*"/gm;
var ASSEMBLER_READS = /\.(?:incbin\b|include(?:\s|\\t)*["\\])/i;
var ASSEMBLER_MAY_READ = /\.(?:inc|(?:in?)?")/i;
var EMBED = /(?:^|\*\/)[ \t]*(?:#|%:)(?:[ \t]|\/\*[\s\S]*?\*\/)*embed\b|__has_embed\b/m;
var DATE_OR_TIME = /"(?:\w{3} [ \d]\d \d{4}|(?:\w{3} \w{3} [ \d]\d )?\d\d:\d\d:\d\d(?: \d{4})?)"/;
var READS_LAYOUT = /__builtin_(COLUMN|source_location)/;
var ONE_LINE_MACRO = /^[ \t]*(?:#[ \t]*define|\/\* #undef) .*/gm;
var FOLLOWED = /^([-/](D|FI|Fp|Yu)|-(M[FTQ]|include|imacros))|\.[gp]ch$/;
function filesNamedBy(flags, cwd) {
  const words2 = flags.filter((flag, index) => !FOLLOWED.test(flag) && !/^-(D|M[FTQ]|include|imacros)$/.test(flags[index - 1] ?? "")).flatMap((flag) => [flag, flag.slice(flag.indexOf("=") + 1), ...flag.split(/[=,@]/)]);
  const paths = new Set([...new Set(words2)].map((word) => (0, import_node_path33.resolve)(cwd, word)));
  return [...paths].filter((path2) => (0, import_chunk_UNYA27QS.statOf)(path2)?.isFile());
}
function unescaped(name) {
  const bytes = name.replace(
    /\\([0-7]{3}|[\\"])/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : code
  );
  return Buffer.from(bytes, "latin1").toString();
}
var filesReadBy = (0, import_chunk_UNYA27QS.memoize)(({ cwd, text }) => {
  const names = new Set([...text.matchAll(LINE_MARKER)].map(([, name = ""]) => name));
  return [...names].map((name) => (0, import_node_path33.resolve)(cwd, unescaped(name)));
});
function withFilesRenamed(text, rename2) {
  const renamed = (0, import_chunk_UNYA27QS.memoize)((name) => rename2(unescaped(name)));
  return text.replace(LINE_MARKER, (marker, name) => `${marker.slice(0, -name.length - 1)}${renamed(name)}"`);
}
var isPrecompiling = (flags) => flags.some((flag) => /^(-x)?(objective-)?c(\+\+)?-header$/.test(flag));
var HiddenInputs = class {
  constructor(cell) {
    this.cell = cell;
  }
  cell;
  /** GCC's precompiled headers that hold an .incbin, which the sources that use them do not show. */
  withAssembly = /* @__PURE__ */ new Set();
  judge(compilation) {
    const { cwd, program, flags: given, text } = compilation;
    const flags = given.map((flag) => flag.replace(/^[-/]clang:/, ""));
    const flagged = (pattern) => flags.some((flag) => pattern.test(flag));
    const paths = filesReadBy(compilation);
    const sources = paths.map((path2) => this.look(path2));
    const precompiles = isPrecompiling(flags);
    if (flagged(MODULE_FLAG) || /import|module/.test(text) && MODULE_LINE.test(text))
      return { refusal: "C++ modules" };
    if (flagged(SIDE_OUTPUT) || MSVC_DRIVER.test(program) && flagged(MSVC_SIDE_OUTPUT))
      return { refusal: "a flag writes a file that ccache does not keep" };
    if (paths.length === 0) return { refusal: "the preprocessor does not name its files" };
    if (flagged(EMBED) || sources.some(({ embeds }) => embeds)) return { refusal: "#embed" };
    if (ASSEMBLER_MAY_READ.test(text) && ASSEMBLER_READS.test(text.replace(BETWEEN_STRING_PIECES, ""))) {
      if (precompiles) for (const path2 of paths) this.withAssembly.add(`${path2}.gch`);
      return { refusal: INCBIN };
    }
    if (paths.some((path2) => this.withAssembly.has(path2))) return { refusal: INCBIN };
    if (this.cell.ignoresTime && DATE_OR_TIME.test(text)) {
      return { refusal: "__DATE__ or __TIME__ beside precompiled headers" };
    }
    if (!precompiles && !flagged(/^-fpch-preprocess|^-include-pch/) && paths.some((path2) => (0, import_chunk_UNYA27QS.statOf)(`${path2}.gch`))) {
      return { refusal: "precompiled header that ccache could not use" };
    }
    const keepsMacros = precompiles || flagged(/^-g(gdb)?3$|^-fdebug-macro|^-Wunused-macros/);
    const keepsLayout = this.cell.warningsAreErrors || flagged(/^-fcoverage-mapping/) || READS_LAYOUT.test(text);
    const dropped = sources.map(({ whole, layout }) => keepsMacros ? whole : layout);
    const named2 = filesNamedBy(flags, cwd).map((path2) => `# 1 "${(0, import_chunk_UNYA27QS.slashes)(path2)}"
/* ${this.look(path2).whole} */
`);
    const kept = keepsMacros || keepsLayout ? [`/* ${(0, import_chunk_UNYA27QS.digest)(dropped.join(""))} */
`] : [];
    return { addition: [...kept, ...named2].map((lines) => `
${lines}`).join("") };
  }
  look = (0, import_chunk_UNYA27QS.memoize)((path2) => {
    const bytes = (0, import_chunk_UNYA27QS.readBytes)(path2) ?? Buffer.alloc(0);
    const text = bytes.toString("latin1").replace(/^\xEF\xBB\xBF|\\\r?\n/g, "");
    return {
      // GCC 15's precompiled headers list __has_embed among their built-in names.
      embeds: !path2.endsWith(".gch") && text.includes("embed") && EMBED.test(text),
      whole: (0, import_chunk_UNYA27QS.digest)(bytes),
      // A header of settings changes often, and should miss only where the changed macro is used.
      layout: (0, import_chunk_UNYA27QS.digest)(text.replace(ONE_LINE_MACRO, ""))
    };
  }, import_chunk_UNYA27QS.stampOf);
};
var DIALECTS = { C: "c", CXX: "c++", OBJC: "objective-c", OBJCXX: "objective-c++" };
var SELECTOR = /^(-B|--?(sysroot|target|gcc-|specs|config|resource-dir|stdlib|isysroot)|-m\w+=native$)/;
var TAKES_VALUE = /^(-B|--?(sysroot|target|gcc-toolchain|specs|config|resource-dir|isysroot))$/;
var COMPILER_VARIABLES2 = /^((CCC|GCC|CLANG|NVCC)_\w+|NIX_(CFLAGS|HARDENING)\w+|(EXTERNAL_)?INCLUDE|SDKROOT|_?CL_?)$/;
var MSVC_INCLUDE = ["INCLUDE", "EXTERNAL_INCLUDE"];
var LARGEST_HASHED = 4 << 20;
async function describeCompiler({ path: path2, language, flags }, launch) {
  const dialect = DIALECTS[language];
  const question = dialect ? ["-E", "-v", "-x", dialect, "-"] : ["--version"];
  return (await (0, import_chunk_FLUU4RP5.probe)([path2, ...flags, ...question], { ...launch, cwd: (0, import_node_path32.parse)(launch.cwd).root })).output;
}
async function identifyCompilers(tree, groups, folder, launch) {
  const accounts = tree.compilers.map(async ({ path: path2, language }) => {
    const lines = new Set(groups.filter((group) => group.language === language).map(({ flags }) => flags));
    const selections = [...lines].map(
      (line2) => ((0, import_chunk_FLUU4RP5.splitWords)(line2) ?? []).filter(
        (flag, index, all) => SELECTOR.test(flag) || TAKES_VALUE.test(all[index - 1] ?? "")
      )
    );
    const firstArgs = (0, import_chunk_FLUU4RP5.splitWords)(compilerArgumentsOf(tree, language)) ?? [];
    const dialect = DIALECTS[language];
    const object2 = (0, import_node_path32.join)(folder, `empty-${language}.o`);
    const question = dialect ? ["-v", "-c", "-o", object2, "-x", dialect, "-"] : ["--version"];
    let account2 = "";
    for (const flags of new Map(selections.map((flags2) => [flags2.join(), flags2])).values()) {
      account2 += (await (0, import_chunk_FLUU4RP5.probe)([path2, ...firstArgs, ...flags, ...question], { ...launch, cwd: folder })).output;
      (0, import_node_fs12.rmSync)(object2, { force: true });
    }
    return account2;
  });
  const account = (await Promise.all(accounts)).join("").replace(/^GGC heuristics.*|^MAKEFLAGS=.*\n|\S+\.s\b/gm, "");
  const words2 = account.split("\n").flatMap((line2) => [...(0, import_chunk_FLUU4RP5.splitWords)(line2) ?? [], line2.replace(/^.*?(: |from )/, "")]);
  const assembler = /^ as /m.test(account) ? [(0, import_chunk_FLUU4RP5.findProgram)("as", launch.env) ?? ""] : [];
  const contents = filesNamedBy([...new Set(words2), ...assembler], folder).map(
    (file) => (0, import_chunk_UNYA27QS.digestOfFile)(file, LARGEST_HASHED) ?? (0, import_chunk_UNYA27QS.digest)(String((0, import_chunk_UNYA27QS.statOf)(file)?.size))
  );
  const variables = Object.entries(launch.env).filter(([name]) => COMPILER_VARIABLES2.test(name));
  const portable2 = [(0, import_chunk_UNYA27QS.realPath)(folder) ?? folder, folder].flatMap((path2) => [path2, path2.replaceAll("\\", "\\\\"), (0, import_chunk_UNYA27QS.slashes)(path2)]).reduce((text, spelling) => text.replaceAll(spelling, ""), account);
  const searched = [...searchedIn(account), ...foldersIn(launch.env, MSVC_INCLUDE)];
  return { identity: [portable2, ...contents, ...variables.sort()].join("\n"), searched };
}
var foldersIn = (env, names) => names.flatMap((name) => (0, import_chunk_SERESUAE.normalEnv)(env)[(0, import_chunk_SERESUAE.normalName)(name)]?.split(import_node_path32.delimiter) ?? []).map((folder) => folder.replace(/^"(.*)"$/, "$1")).filter(Boolean);
function searchedIn(account) {
  const lists = [...account.matchAll(/search starts here:\r?\n([\s\S]*?)^End of search list/gm)];
  return lists.flatMap(
    ([, list = ""]) => [...list.matchAll(/^ (.*?)(?: \(framework directory\))?$/gm)].map(([, folder = ""]) => folder)
  );
}
var isSelector = (word) => /^-m(32|64|x32)$/.test(word) || SELECTOR.test(word) && /^-B.|=./.test(word);
var SELECTING_VARIABLES = [
  [/^CMAKE_(OSX_)?SYSROOT(_COMPILE|_LINK)?$/, "--sysroot="],
  [/^CMAKE_(C|CXX)_COMPILER_TARGET$/, "--target="],
  [/^CMAKE_(C|CXX)_COMPILER_EXTERNAL_TOOLCHAIN$/, "--gcc-toolchain="]
];
var APPLE_FOLDERS = ["/usr/lib", "/usr/local/lib", "/Library/Frameworks", "/System/Library/Frameworks"];
var APPLE_VARIABLES = ["LIBRARY", "FRAMEWORK"].flatMap((kind) => [`DYLD_${kind}_PATH`, `DYLD_FALLBACK_${kind}_PATH`]);
function compilerCalls(tree, trace, words2) {
  const assignments = [
    ...[...tree.cache.values()].map(({ name, value }) => [name, value]),
    ...trace.filter(({ origin, command }) => origin === "project" && command === "set").map(({ args }) => args)
  ];
  const standing = SELECTING_VARIABLES.flatMap(
    ([variable2, flag]) => assignments.filter(([name = "", value]) => value && variable2.test(name)).map(([, value]) => flag + value)
  );
  const selectors = [.../* @__PURE__ */ new Set([...standing, ...[...words2].filter(isSelector)])];
  const variants = [[], ...selectors.map((flag) => [flag]), ...selectors.length > 1 ? [selectors] : []];
  return tree.compilers.flatMap(({ path: path2, language }) => {
    const firstArgs = compilerArgumentsOf(tree, language).split(" ").filter(Boolean);
    return variants.map((flags) => ({ path: path2, language, flags: [...firstArgs, ...flags] }));
  });
}
async function searchPathOf(calls, tree, variables, launch) {
  const { env } = launch;
  const headers = foldersIn(env, ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", ...MSVC_INCLUDE, ...variables]);
  const libraries = foldersIn(env, ["LIBRARY_PATH", "LD_LIBRARY_PATH", "LIB", ...APPLE_VARIABLES]);
  for (const { implicit } of tree.compilers) {
    headers.push(...implicit?.includeDirectories ?? []);
    libraries.push(...implicit?.linkDirectories ?? []);
  }
  const ask2 = async (...command) => (await (0, import_chunk_FLUU4RP5.probe)(command, launch)).output;
  const linker2 = tree.cache.get("CMAKE_LINKER")?.value;
  const script = linker2 ? await ask2(linker2, "--verbose") : "";
  const linkersOwn = [...script.matchAll(/SEARCH_DIR\("=?([^"]+)"\)/g)].map(([, folder = ""]) => folder);
  for (const call of calls.filter(({ language }) => /^(OBJ)?C(XX)?$/.test(language))) {
    const account = await describeCompiler(call, launch);
    headers.push(...searchedIn(account));
    headers.push(...[...account.matchAll(/nonexistent directory "(.*)"/g)].map(([, folder = ""]) => folder));
    const linked = /^libraries: =?(.*)$/m.exec(await ask2(call.path, ...call.flags, "-print-search-dirs"))?.[1] ?? "";
    const sysroot = call.flags.findLast((flag) => flag.startsWith("--sysroot="))?.slice("--sysroot=".length) ?? "";
    libraries.push(...linked.split(import_node_path31.delimiter), ...linkersOwn.map((folder) => sysroot + folder));
    if (/^Target: \S+-apple-/m.test(account)) {
      const [, quoted2, bare2] = / -isysroot (?:"([^"]+)"|(\S+))/.exec(account) ?? [];
      for (const root of /* @__PURE__ */ new Set(["", sysroot, quoted2 ?? bare2 ?? ""])) {
        libraries.push(...APPLE_FOLDERS.map((folder) => root + folder));
      }
    }
  }
  const tidy = (folders) => folders.filter(Boolean).map((folder) => folder.includes("..") && (0, import_chunk_UNYA27QS.realPath)(folder) || folder);
  return { headers: tidy(headers), libraries: tidy(libraries) };
}
var IMPLIES_LIBRARY = /^-(fopen(mp|acc)|fsanitize=|stdlib=|-?rtlib=|-?unwindlib=|fprofile|-coverage|fxray|fgnu-tm|static|pg$|m(32|x32)$)/;
async function impliedLinkInputs(words2, calls, isMsvc, launch) {
  const inputs = [];
  const variants = [...words2].filter((word) => IMPLIES_LIBRARY.test(word)).map((word) => word.split(" "));
  for (const variant of isMsvc ? [[], ...variants] : variants) {
    for (const { path: path2, flags } of calls.filter(({ language }) => language !== "RC")) {
      const { output } = await (0, import_chunk_FLUU4RP5.probe)([path2, ...flags, "-###", ...variant, "-x", "c", "-"], launch);
      const link = output.split("\n").findLast((line2) => line2.startsWith(" ")) ?? "";
      inputs.push(...((0, import_chunk_FLUU4RP5.splitWords)(link) ?? []).filter((word) => /^-[lL]|\.(a|so|lib|dylib|spec)$/.test(word)));
    }
  }
  return inputs;
}
var FLAG_VARIABLES2 = /^CMAKE_(REQUIRED_|\w+_FLAGS|\w+_STANDARD_|MSVC_RUNTIME_LIBRARY)/;
function cmakeFileList(trace) {
  const files = new Set(trace.filter(({ origin }) => origin === "project").map(({ file }) => file));
  const none = { names: [], folders: [] };
  return { files: [...files], headers: none, libraries: none, programs: [], compilers: [], environment: [] };
}
async function watchListOf(trace, relevant, tree, job) {
  const calls = [...relevant, ...trace.filter((call) => isProbe(call) && call.origin !== "detection")];
  const isMsvc = followsMsvc(job.folder);
  const flags = [...tree.cache.values()].filter(({ name }) => FLAG_VARIABLES2.test(name));
  const texts = calls.flatMap(({ args }) => args.filter((_, index) => args[index - 1] !== "COPY_FILE"));
  texts.push(...flags.map(({ value }) => value), ...isMsvc ? flagsIn(job.launch.env) : []);
  const words2 = commandWords(texts);
  const chooser = isMsvc && [...words2].find((word) => CHOOSES_SDK.test(word));
  if (chooser) throw new Unwatchable(`the folders that ${CHOOSES_SDK.exec(chooser)?.[0]} leads to cannot be watched`);
  const compilers = compilerCalls(tree, trace, words2);
  for (const word of await impliedLinkInputs(words2, compilers, isMsvc, job.launch)) words2.add(word);
  for (const word of isMsvc ? unnamedInputs(words2, tree) : []) words2.add(word);
  const isScratch = (path2) => path2.startsWith(`${(0, import_chunk_UNYA27QS.slashes)(job.folder)}/CMakeFiles`);
  const spelled2 = (paths2) => [...new Set([...new Set(paths2)].map((path2) => spellingOf(path2, job)))];
  const paths = spelled2([...[...words2].flatMap(pathsIn), ...calls.flatMap(relativeFilesOf)]).filter(
    (path2) => !isScratch(path2)
  );
  const frameworks = paths.flatMap((path2) => /^.*?(?=\.framework(\/|$))/.exec(path2)?.[0] ?? []);
  const named2 = [...paths.filter((path2) => !(0, import_chunk_UNYA27QS.statOf)(path2)?.isFile()), ...frameworks.map((path2) => (0, import_node_path27.dirname)(path2))];
  const asked = calls.filter(({ command }) => command.endsWith("if")).flatMap(({ args }) => args.filter(import_node_path27.isAbsolute));
  const files = /* @__PURE__ */ new Set([...paths.filter((path2) => !(0, import_chunk_UNYA27QS.statOf)(path2)?.isDirectory()), ...asked]);
  const names = [...[...words2].flatMap(namesIn3), ...frameworks.map((path2) => (0, import_node_path27.basename)(path2))];
  const environment = folderVariablesIn(words2);
  const searched = await searchPathOf(compilers, tree, environment, job.launch);
  const headerFolders = /* @__PURE__ */ new Set([...named2, ...spelled2(searched.headers)]);
  const libraryFolders = [.../* @__PURE__ */ new Set([...named2, ...spelled2(searched.libraries)])];
  const headers = /* @__PURE__ */ new Set([...names, "stdc-predef.h"]);
  for (const { command, args } of calls) if (command === "include") headers.add(`${args[0]}.cmake`);
  for (const template of templatesOf(trace, [...files, ...headers])) files.add(template);
  const built = trace.filter(({ origin }) => origin === "check" || origin === "module").flatMap(({ args }) => args);
  const sources = [.../* @__PURE__ */ new Set([...texts, ...built])];
  const libraries = /* @__PURE__ */ new Set([...names, ...tree.compilers.flatMap(({ implicit }) => implicit?.linkLibraries ?? [])]);
  for (let known = -1; known < headerFolders.size; ) {
    known = headerFolders.size;
    const macro = addHeaders(sources, [...headerFolders], { names: headers, files, libraries });
    if (macro) throw new Unwatchable(`a check includes a header whose name the macro ${macro} computes`);
    const beside = isMsvc ? foldersOfHeaders([...headerFolders], { names: headers, files }) : [];
    for (const folder of spelled2(beside)) if (!isScratch(folder)) headerFolders.add(folder);
  }
  addLibraries(libraryFolders, { names: libraries, files });
  const data = new Set(calls.filter(readsFiles).flatMap((call) => [...call.args, ...relativeFilesOf(call)]));
  return {
    files: spelled2([...files, ...tree.compilers.map(({ path: path2 }) => path2)]).filter((path2) => !isScratch(path2)),
    code: cmakeFileList(trace).files.filter((path2) => !data.has(path2)),
    headers: { names: [...headers], folders: [...headerFolders] },
    libraries: {
      names: [...libraries],
      folders: libraryFolders,
      dynamic: ![...words2].some((word) => /static|^-dn$/i.test(word)),
      unnamed: isMsvc
    },
    programs: programsOf(trace, tree, words2),
    compilers,
    environment
  };
}
function spellingOf(path2, job) {
  const full = process.platform === "win32" && (0, import_node_path27.isAbsolute)(path2) ? (0, import_node_path27.resolve)(job.folder, path2) : path2;
  const [given, listed] = [(0, import_chunk_UNYA27QS.slashes)(full).replace(/(?<=[^:])\/+$/, ""), (0, import_chunk_UNYA27QS.slashes)((0, import_chunk_UNYA27QS.asOnDisk)(full))];
  return listed !== (0, import_chunk_UNYA27QS.slashes)(full) && inTree(listed, job) ? listed : given;
}
var Unwatchable = class extends Error {
};
var readsFiles = (call) => isProbe(call) || call.command === "configure_file" || call.command === "file";
function relativeFilesOf(call) {
  const names = (readsFiles(call) || call.command === "include") && call.origin === "project" ? call.args.flatMap((arg) => arg.split(";")) : [];
  return names.filter((name) => /^[\w./][\w./ +-]*\.\w+$/.test(name) && !(0, import_node_path27.isAbsolute)(name)).flatMap((name) => pathsNear(call, name).map(import_chunk_UNYA27QS.slashes));
}
function templatesOf(trace, wanted) {
  const outputs = new Set(wanted.map((path2) => (0, import_node_path27.basename)(path2)));
  return trace.filter(
    ({ command, args, origin }) => command === "configure_file" && (origin === "check" || outputs.has((0, import_node_path27.basename)(args[1] ?? "")))
  ).flatMap((call) => pathsNear(call, call.args[0] ?? "").map(import_chunk_UNYA27QS.slashes));
}
function programsOf(trace, tree, words2) {
  const searches = trace.filter(({ origin, command }) => origin === "detection" && command === "find_program");
  const sought = searches.flatMap(({ args }) => args.slice(1).flatMap((arg) => arg.split(";"))).filter((name) => /^[a-z][\w+.-]*$/.test(name));
  const linkers = [...words2].flatMap((word) => /^-fuse-ld=(\w+)$/.exec(word)?.[1] ?? []).map((name) => `ld.${name}`);
  return [.../* @__PURE__ */ new Set(["as", "ld", ...linkers, ...sought, ...tree.compilers.map(({ path: path2 }) => (0, import_node_path27.basename)(path2))])];
}
var KEYWORD = /^(REGEX|REPLACE|MATCH(ALL)?|STRIP|TO(UPP|LOW)ER|FIND|GET|JOIN|LENGTH|REMOVE\w*|INSERT|READ|STRINGS|CONFIGURE|COMMAND|PROPERTY|GLOBAL|[A-Z_]+_(VARIABLE|QUIET|WHITESPACE)|C|CXX|@ONLY|COPYONLY|IMMEDIATE)$/;
var stepOf = (call) => `${call.command} ${placeOf2(call)}`;
var own = (calls) => calls.filter(({ origin }) => origin === "project");
function divergenceOf(trial, code) {
  const { fresh, inputs, watched } = trial;
  const parting = partingCalls(trial);
  const differing = [.../* @__PURE__ */ new Set([...parting, ...withOtherArguments(trial)])];
  const blocks = blocksOf2(parting, code);
  const probes = fresh.filter((call) => isProbe(call) && call.origin !== "detection");
  const probeFiles = new Set(
    [...watched.files, ...watched.headers.names, ...probes.flatMap(wordsOf)].map((path2) => (0, import_node_path34.basename)(path2))
  );
  const assigned = own(differing).filter(({ command }) => ONLY_ASSIGNS.test(command)).flatMap(writesOf);
  return {
    blocks: [...blocks].map(idOf),
    files: wholeFilesOf(parting, blocks, trial, code),
    commands: [.../* @__PURE__ */ new Set(["message", ...parting.map(({ command }) => command)])],
    reads: variablesReadBy(parting, probeFiles, trial, code),
    leftovers: [...leftoversOf(differing, trial, code)],
    settings: [...new Set(assigned.filter((name) => /^(CMAKE_\w+$|BUILD_SHARED_LIBS|ENV\{)/.test(name)))],
    linked: linkedNames(probes, fresh, inputs),
    probeFiles: [...probeFiles]
  };
}
function wholeFilesOf(parting, blocks, { fresh, seeded }, code) {
  const defined = new Set(fresh.filter(isDefinition).map(({ args }) => args[0]?.toLowerCase()));
  const isUnderstood = (call) => (defined.has(call.command) || [ONLY_STEERS, ONLY_ASSIGNS, /^(try_\w+|file|configure_file)$/].some((kind) => kind.test(call.command))) && (code.statementOf(call) || call.command.startsWith("else"));
  const jumpsOut = [...blocks].some((block) => block.command === "macro" && holds(block, LEAVES));
  const isSetup = (call) => callersOf(call).some(({ command }) => /^(project|enable_language)$/.test(command));
  const calls = own(parting).every(isUnderstood) && !jumpsOut ? own(fresh).filter((call) => isSetup(call) || blocks.has(code.file(call.file))) : own([...fresh, ...seeded]);
  return [...new Set(calls.map(({ file }) => file))];
}
function variablesReadBy(parting, probeFiles, { fresh, inputs }, code) {
  const readBy = (...origins) => readsOf(
    parting.filter(({ origin }) => origins.includes(origin)),
    code
  ).variables;
  const templates = own(fresh).filter(
    (call) => fillsTemplate(call) && wordsOf(call).some((word) => probeFiles.has((0, import_node_path34.basename)(word)))
  );
  const loops = listingLoops(own(fresh), code);
  const listing = own(fresh).filter((call) => isInside2(call, loops, code));
  const forwarded = fresh.filter(({ args }) => args.includes("CMAKE_TRY_COMPILE_PLATFORM_VARIABLES"));
  const reads = /* @__PURE__ */ new Set([
    ...inputs.variables,
    ...readsOf(listing, code).variables,
    ...indirectReads(
      own(parting).filter((call) => !isInside2(call, loops, code)),
      own(fresh),
      code
    ),
    // CMake's modules take their settings in capitals. Their other words would match a project's own variables.
    ...readBy("check", "module").filter((name) => /^(?!CMAKE_MATCH_)[A-Z]\w*[A-Z_]/.test(name)),
    ...readBy("detection").filter((name) => /^(?!CMAKE_MATCH_)[A-Z]\w*_|^(WIN32|APPLE|UNIX|MSVC|ANDROID)$/.test(name)),
    ...templates.flatMap((call) => referencesIn(sourceTextOf(call, code))),
    ...patternsOf(forwarded.flatMap(wordsOf))
  ]);
  return [.../* @__PURE__ */ new Set([...reads, ...namedSourcesOf(matcherOf([...reads]), fresh)])];
}
function indirectReads(calls, trace, code) {
  const statements = new Set(calls.flatMap((call) => code.statementOf(call) ?? []));
  if ([...statements].some(({ text }) => /\$\{\$\{(\$|\w+\}\$)/.test(text))) return [".*"];
  const pointers = new Set([...statements].flatMap(({ text }) => pointersIn(text)));
  return trace.filter((call) => ONLY_ASSIGNS.test(call.command) && writesOf(call).some((name) => pointers.has(name))).flatMap((call) => {
    const showsValues = /^(set|unset|foreach|cmake_parse_arguments)$/.test(call.command) && !call.args.some((arg) => arg.endsWith("LISTS"));
    return showsValues ? patternsOf(wordsOf(call)) : [".*"];
  });
}
function linkedNames(probes, fresh, { targets }) {
  const lists = probes.flatMap(
    ({ args }) => /LINK_LIBRARIES(.*?)(?: (?:CMAKE_FLAGS|OUTPUT_VARIABLE) |$)/s.exec(args.join(" "))?.[1] ?? []
  );
  const descriptions = fresh.filter(
    (call) => describesTarget(call) && call.args.slice(0, 2).some((arg) => targets.includes(arg))
  );
  const texts = [...lists, ...targets, ...descriptions.flatMap(wordsOf)];
  return [...new Set(texts.flatMap((text) => text.match(/[\w.+-]+(?:::[\w.+-]+)*/g) ?? []))];
}
var holds = (statement, commands) => commands.test(statement.command) || statement.body.some((inner) => holds(inner, commands));
var fillsTemplate = ({ command, args }) => command === "configure_file" || args[0] === "CONFIGURE";
var LEAVES = /^(return|break|continue)$/;
var unevenBy = (keyOf2, fresh, seeded) => Object.values(unevenCalls(fresh, seeded, keyOf2)).flat();
var seededFiles = (0, import_chunk_UNYA27QS.memoize)(({ seeded }) => new Set(seeded.map(({ file }) => file)));
function withOtherArguments(trial) {
  const { fresh, seeded } = trial;
  const files = seededFiles(trial);
  const comparable2 = fresh.filter(({ file }) => files.has(file));
  return unevenBy((call) => stepOf(call) + steadyArgsOf(call), comparable2, seeded);
}
var partingCalls = (0, import_chunk_UNYA27QS.memoize)(({ fresh, seeded }) => {
  const calls = new Set(unevenBy(stepOf, fresh, seeded));
  for (const call of fresh) if (call.caller?.command === "include" && calls.has(call.caller)) calls.add(call);
  return [...calls];
});
function blocksOf2(parting, code) {
  const statements = new Set(parting.flatMap((call) => call.origin !== "detection" && code.statementOf(call) || []));
  const blocks = /* @__PURE__ */ new Set();
  for (const { parent: parent2 } of statements) {
    const around = outwardFrom(parent2);
    const inner = around.findIndex((block2) => isDefinition(block2) || !statements.has(block2));
    const block = around.slice(inner).find((block2) => {
      if (!block2.parent || isDefinition(block2)) return true;
      return !holds(block2, /^(foreach|while)$/.test(block2.command) ? /^return$/ : LEAVES);
    });
    if (block) blocks.add(block);
  }
  return blocks;
}
function leftoversOf(differing, { seeded, seed, folder }, code) {
  const isInFunction = (0, import_chunk_UNYA27QS.memoize)(
    (statement) => outwardFrom(statement?.parent).some(({ command }) => command === "function")
  );
  const isLocal = (call) => !!call && (call.origin !== "project" && isInFunction(code.statementOf(call)) || isLocal(call.caller));
  const isBuiltIn = (call) => !ONLY_ASSIGNS.test(call.command) && !/^(try_|find_|file$|configure_file$|execute_process$)/.test(call.command);
  const inTree2 = `${(0, import_chunk_UNYA27QS.slashes)(folder)}/`;
  const namesOf = (call) => {
    if (isDefinition(call)) return [call.args[0]?.toLowerCase() ?? ""];
    if (call.command === "foreach" || isBuiltIn(call)) return [];
    if (call.command === "execute_process")
      return call.args.filter((_, at2) => call.args[at2 - 1]?.endsWith("_VARIABLE"));
    const outlives = wordsOf(call).some((word) => /^(CACHE$|PARENT_SCOPE$|PROPAGATE$|ENV\{)/.test(word));
    const isGone = !outlives && !call.command.startsWith("find_") && isLocal(call);
    const isName = (word) => call.origin === "project" || !/^(string|list)$/.test(call.command) || /^_\w|[A-Z]_/.test(word);
    return writesOf(call).flatMap((name) => {
      if (name.startsWith(inTree2)) return call.origin === "project" ? [name, (0, import_node_path34.basename)(name), (0, import_node_path34.dirname)(name)] : [name];
      return !isGone && /^[A-Za-z_][\w.+:{}-]*$/.test(name) && !KEYWORD.test(name) && isName(name) ? [name] : [];
    });
  };
  const names = new Set(differing.flatMap(namesOf));
  const results = new Set(seed.variables.map(({ name }) => name));
  const restored = Object.values(seed.files).flatMap((text) => [...text.matchAll(/\bset\((\w+)/g)]);
  for (const name of [(0, import_chunk_UNYA27QS.slashes)(folder), ...results, ...restored.map(([, name2 = ""]) => name2)]) names.delete(name);
  for (const call of seeded) {
    const copies = call.origin === "project" && /^(list|cmake_path|get_\w+|file)$/.test(call.command);
    if (copies && wordsOf(call).some((word) => names.has(word))) for (const name of namesOf(call)) names.add(name);
  }
  return names;
}
function arrivalsOf(trial) {
  const { fresh, seeded, seed } = trial;
  const files = seededFiles(trial);
  const visits = /* @__PURE__ */ new Map();
  for (const [index, call] of seeded.entries()) {
    const step = stepOf(call);
    if (!visits.get(step)?.push(index)) visits.set(step, [index]);
  }
  for (const call of partingCalls(trial)) if (files.has(call.file)) visits.delete(stepOf(call));
  const arrivals = new Map(seed.variables.map(({ name }) => [name, seeded.length]));
  let position = 0;
  for (const call of fresh) {
    if (files.has(call.file)) position = Math.max(position, visits.get(stepOf(call))?.shift() ?? 0);
    const stores = isProbe(call) || call.command === "find_program" || wordsOf(call).includes("CACHE");
    for (const name of stores ? writesOf(call) : []) if (arrivals.has(name)) arrivals.set(name, position);
  }
  return arrivals;
}
function turningPoints(trace, divergence, results, code) {
  const passed = [];
  const [blocks, leftovers] = [new Set(divergence.blocks), new Set(divergence.leftovers)];
  const isAbsent = (name) => results.names.has(name) && results.isAbsent(name, passed);
  const differs = (name) => leftovers.has(name) || isAbsent(name);
  const referencesOf = referenceFinder([...leftovers, ...results.names]);
  const loops = listingLoops(trace, code);
  const unseeded = unseededChecks(divergence.settings.length > 0 ? [] : trace, results);
  const languages = /* @__PURE__ */ new Set();
  const computed = /* @__PURE__ */ new Set();
  const turns = (call) => {
    const { command, origin } = call;
    const newLanguages = languagesOf(call).filter((language) => !languages.has(language));
    for (const language of newLanguages) languages.add(language);
    if (newLanguages.length > 0) return true;
    if (origin !== "project" && callersOf(call).some((caller) => unseeded.has(caller)))
      return namesIn4(call).some(isAbsent);
    if (isProbe(call)) return true;
    if (isInside2(call, loops, code)) return origin === "project" && namesIn4(call).some(isAbsent);
    if (origin !== "project" && (listsEverything(call) || loops.has(code.statementOf(call)))) return false;
    if (code.around(call).some((block) => blocks.has(idOf(block)))) return true;
    if (origin === "detection" || command === "message" && /^(STATUS|VERBOSE|DEBUG)$/.test(call.args[0] ?? ""))
      return false;
    if (origin !== "project") return namesIn4(call).some(differs);
    const text = sourceTextOf(call, code);
    const pointers = pointersIn(text);
    return listsEverything(call) || [...namesIn4(call), ...referencesOf(text)].some(differs) || pointers.some((name) => computed.has(name));
  };
  for (const [index, call] of trace.entries()) {
    if (turns(call)) passed.push(index);
    if (call.origin !== "project") continue;
    if (call.command === "string" && !call.args[0]?.endsWith("PEND"))
      for (const name of writesOf(call)) computed.add(name);
    if (call.command === "set" || call.command === "foreach") computed.delete(call.args[0] ?? "");
  }
  return passed;
}
function namesIn4(call) {
  const words2 = wordsOf(call);
  if (DESCRIBES_BUILD.test(call.command) || DESCRIBES_TARGET.test(call.command))
    return words2.filter((word) => /[./]/.test(word));
  return words2.map(
    (word, at2) => words2[at2 - 1] === "COMMAND" ? word.toLowerCase() : word.replace(/^CACHE\{(.*)\}$/, "$1").replace(/\/[^/]*\*.*/, "")
  );
}
function referenceFinder(known) {
  return (0, import_chunk_UNYA27QS.memoize)((text) => [
    ...referencesIn(text).flatMap((pattern) => /^\w+$/.test(pattern) ? pattern : known.filter(matcherOf([pattern]))),
    ...text.match(/ENV\{\w+\}/g) ?? []
  ]);
}
function unseededChecks(trace, results) {
  const probes = trace.filter(
    (call) => isProbe(call) && call.origin === "check" && !results.names.has(call.args[0] ?? "")
  );
  return new Set(probes.map((probe2) => callersOf(probe2).find(({ origin }) => origin !== "check")));
}
var SETTINGS = /^(ENV\{|_?CMAKE_(?!INSTALL_|MATCH_|EXPORT_|FOLDER$|AUTO(MOC|UIC|RCC)|\w+_(POSTFIX|OUTPUT_DIRECTORY)$|VERBOSE_MAKEFILE$|CTEST_|INCLUDE_CURRENT_DIR|MESSAGE_))/;
var isModuleSetting = (name) => PROBE_SETTINGS.test(name) || /^CMAKE_(C|CXX)_/.test(name);
var FLAGS2 = /^CMAKE_(C|CXX)_FLAGS$/;
var READS_FILE2 = /^(GLOB\w*|READ\w*|STRINGS|SIZE|TIMESTAMP|MD5|SHA\w+|\w+_PATH|GENERATE|MAKE_DIRECTORY)$/;
function editRulesOf(trial, tree, relocation) {
  const code = new CMakeCode();
  const divergence = divergenceOf(trial, code);
  const arrivals = arrivalsOf(trial);
  const isAbsent = (name, passed) => (passed.at(-1) ?? -1) < (arrivals.get(name) ?? 0);
  const points = turningPoints(trial.seeded, divergence, { names: new Set(arrivals.keys()), isAbsent }, code);
  const absentFor = Object.fromEntries(
    [...arrivals].map(([name, arrival]) => [name, points.filter((index) => index < arrival).length + 1])
  );
  return { ...divergence, absentFor, signature: signatureOf(trial.seeded, points, divergence, code, tree, relocation) };
}
function codeFilesOf(trace, { files }) {
  const code = [...cmakeFileList(trace).files, ...files];
  const own2 = trace.filter(({ origin }) => origin === "project");
  const filled = own2.filter(({ command, args }) => command === "configure_file" && !args.includes("COPYONLY"));
  const templates = filled.flatMap((call) => pathsNear(call, call.args[0] ?? "").map(import_chunk_UNYA27QS.slashes));
  return [...code, ...templatesOf(own2, code), ...templates];
}
function guardsAfterEdit(trace, rules, tree, relocation) {
  const code = new CMakeCode();
  const isAbsent = (name, passed) => passed.length < (rules.absentFor[name] ?? 0);
  const points = turningPoints(trace, rules, { names: new Set(Object.keys(rules.absentFor)), isAbsent }, code);
  if (signatureOf(trace, points, rules, code, tree, relocation) !== rules.signature) return void 0;
  const conditions = points.flatMap((index) => trace[index] ?? []).filter(isCondition);
  const blocks = new Set(rules.blocks);
  const isGuard = (call) => !code.statementOf(call) || code.around(call).some((block) => blocks.has(idOf(block)));
  return [...new Set(conditions.filter(isGuard).map(placeOf2))];
}
var isCondition = ({ origin, command }) => origin === "project" && /^(if|elseif|while)$/.test(command);
function signatureOf(trace, points, divergence, code, tree, relocation) {
  const turning = new Set(points.flatMap((index) => trace[index] ?? []));
  const before = trace.slice(0, (points.at(-1) ?? -1) + 1);
  const isDirect = (0, import_chunk_UNYA27QS.memoize)(
    matcherOf([...divergence.reads, ...new Set(patternsOf([...turning].filter(isCondition).flatMap(wordsOf)))])
  );
  const isSource = matcherOf(namedSourcesOf((name) => SETTINGS.test(name) || isDirect(name), before));
  const isRead = (0, import_chunk_UNYA27QS.memoize)((name) => isDirect(name) || isSource(name));
  const commands = /* @__PURE__ */ new Set([...divergence.commands, ...[...turning].flatMap(scopesOf).map(({ command }) => command)]);
  const canInfluence = influenceTestOf(trace, divergence, commands, isRead);
  const counted = withoutLocalEffects(
    before.filter((call) => turning.has(call) || canInfluence(call)),
    turning,
    trace,
    code
  );
  const facts = [];
  const loops = listingLoops(trace, code);
  const opened = /* @__PURE__ */ new Map();
  const numberOf = (0, import_chunk_UNYA27QS.memoize)((call) => {
    const { command, args, file } = call;
    const [statement, ...blocks] = code.around(call);
    const scopes = [scopesOf(call)[0], opened.get(blocks.find(opensScope))].map((scope) => scope && numberOf(scope));
    if (command === "project" && !showsDetails(call, isRead))
      return facts.push([scopes, file, args[0], languagesOf(call)]);
    const isWhole = turning.has(call) || isDefinition(call) && divergence.commands.includes(args[0]?.toLowerCase() ?? "");
    const block = command === "elseif" ? blocks[0] : statement;
    const written = block && isWhole ? idOf(block) : statement?.text;
    const found = command.startsWith("find_") && tree.cache.get(args[0] ?? "")?.value;
    const filledIn = command === "configure_file" && turning.has(call) && referencesIn(sourceTextOf(call, code));
    const shownArgs = loops.has(statement) ? "" : steadyArgsOf(call);
    return facts.push([scopes, file, command, shownArgs, written, found, filledIn]);
  });
  for (const call of before) {
    if (opensScope(call)) opened.set(code.statementOf(call), call);
    if (counted.has(call)) numberOf(call);
  }
  const own2 = trace.filter(({ origin }) => origin === "project");
  const hidesInput = own2.some((call) => counted.has(call) && !turning.has(call) && copiesUnseen(call));
  const reachesTargets = divergence.settings.some((name) => !/^(CMAKE_REQUIRED_|ENV\{)/.test(name));
  const cached = [...tree.cache.values()].filter(({ name }) => isRead(name) && !name.startsWith("CMAKE_"));
  facts.push(
    [.../* @__PURE__ */ new Set([...divergence.files, ...(hidesInput ? own2 : []).map(({ file }) => file)])].map(
      (file) => idOf(code.file(file))
    ),
    own2.filter(({ command }) => reachesTargets && /^add_(executable|library)$/.test(command)).map(({ file, args }) => [file, args[0]]),
    cached.map(({ name, value }) => [name, value]).sort()
  );
  return (0, import_chunk_UNYA27QS.digest)(JSON.stringify(relocation.store(facts)));
}
var scopesOf = (call) => callersOf(call).filter(
  ({ command, args }) => command === "include" ? args.includes("NO_POLICY_SCOPE") : command === "add_subdirectory" || ![ONLY_STEERS, ONLY_ASSIGNS, DESCRIBES_BUILD, DESCRIBES_TARGET].some((kind) => kind.test(command))
);
var opensScope = ({ command }) => command === "block" || command === "foreach";
var copiesUnseen = ({ command, args }) => /^get_\w*property$/.test(command) || command === "string" && args[0] === "CONFIGURE";
function withoutLocalEffects(calls, turning, trace, code) {
  const reachesOut = (call) => turning.has(call) || escapesScope(call);
  const subdirectories = trace.filter(({ command }) => command === "add_subdirectory");
  const live = new Set(
    [...calls.filter(reachesOut), ...subdirectories].flatMap((call) => [call, ...scopesOf(call)]).flatMap((call) => [call, call.file])
  );
  const top = trace.find(({ file }) => (0, import_node_path25.basename)(file) === "CMakeLists.txt")?.file;
  const isConfined = (call) => {
    const { caller, command, file } = call;
    const definition = code.around(call).slice(1).find(isDefinition);
    if (!definition) return (0, import_node_path25.basename)(file) === "CMakeLists.txt" && file !== top && !live.has(file);
    if (definition.command === "macro" || /^cmake_(policy|minimum_required)$/.test(command)) return false;
    return !!caller && caller.command === definition.text.split(" ")[0]?.toLowerCase() && !live.has(caller);
  };
  return new Set(calls.filter((call) => reachesOut(call) || !isConfined(call)));
}
function showsDetails({ args }, isRead) {
  const details = [
    "VERSION",
    ...["MAJOR", "MINOR", "PATCH", "TWEAK"].map((part) => `VERSION_${part}`),
    "DESCRIPTION",
    "HOMEPAGE_URL"
  ];
  return ["PROJECT", "CMAKE_PROJECT", args[0]].some(
    (prefix) => details.some((detail) => isRead(`${prefix}_${detail}`))
  );
}
function influenceTestOf(trace, divergence, commands, isRead) {
  const [linked, probeFiles] = [new Set(divergence.linked), new Set(divergence.probeFiles)];
  const definitions = trace.filter(isDefinition).map(({ args }) => args[0]?.toLowerCase());
  const callers = new Set(trace.map(({ caller }) => caller));
  const defined = new Set(definitions);
  const readsProject = ["NAME", "SOURCE_DIR", "BINARY_DIR", "IS_TOP_LEVEL"].some((part) => isRead(`PROJECT_${part}`));
  const cachesFlags = trace.some(
    ({ origin, args }) => origin === "project" && FLAGS2.test(args[0] ?? "") && args.includes("CACHE")
  );
  return (call) => {
    const { command, origin } = call;
    const words2 = wordsOf(call);
    const [first = ""] = words2;
    const isOwn = origin === "project";
    const assignsInput = () => writesOf(call).some((name) => isRead(name) || (isOwn ? SETTINGS.test(name) : isModuleSetting(name)));
    if (origin === "detection") return false;
    if (origin === "check" && !cachesFlags && writesOf(call).some((name) => FLAGS2.test(name))) return false;
    if (isDefinition(call))
      return commands.has(first.toLowerCase()) || [first, first.toLowerCase(), first.toUpperCase()].some(isRead);
    if (isOwn && isRead("CMAKE_MATCH_1") && words2.some((word) => word === "MATCHES" || word === "REGEX")) return true;
    if (defined.has(command) && callers.has(call)) return false;
    if (DESCRIBES_TARGET.test(command)) return linked.has(first) || command.startsWith("add_") && isRead(first);
    if (ONLY_STEERS.test(command) || DESCRIBES_BUILD.test(command)) return false;
    if (/^set_(target_properties|property)$/.test(command)) {
      const owners = words2.slice(
        0,
        words2.findIndex((word) => /^PROPERT(Y|IES)$/.test(word))
      );
      return first === "CACHE" ? assignsInput() : owners.some((word) => linked.has(word));
    }
    if (command === "project") return readsProject || showsDetails(call, isRead);
    if (ONLY_ASSIGNS.test(command) || command.startsWith("find_")) return assignsInput();
    if (command === "file" && READS_FILE2.test(first)) return assignsInput();
    if (command === "configure_file" || command === "file" && /^(WRITE|APPEND|TOUCH|CONFIGURE)$/.test(first))
      return writesOf(call).some((path2) => probeFiles.has((0, import_node_path25.basename)(path2)));
    return isOwn || assignsInput();
  };
}
var PROJECT_SETTINGS = /^(CMAKE_(?!INSTALL_)\w+|ENV\{.*)$/;
var SETS_NO_VARIABLE = /^(if|elseif|else|while|end\w+|message|mark_as_advanced|function|macro|install|export|source_group|add_(custom_\w+|executable|test))$/;
function inputCalls(trace, inputs) {
  const isRead = matcherOf(inputs.variables);
  const checkCalls = new Set(trace.filter(({ origin }) => origin === "check").map(({ caller }) => caller));
  const guards = new Set(inputs.guards);
  const isGuard = (call) => guards.size > 0 && guards.has(placeOf2(call));
  const end = trace.findLastIndex((call) => call.origin === "check" || isGuard(call)) + 1;
  return trace.filter((call, index) => {
    const { origin, command, args } = call;
    if (isGuard(call)) return true;
    if (origin === "detection" || SETS_NO_VARIABLE.test(command)) return false;
    if (index >= end) return origin === "project" && /^CMAKE_(\w+_COMPILER\w*|SYS\w+|OSX_\w+)$/.test(args[0] ?? "");
    if (origin === "check") return args.includes("CACHE") && isRead(args[0] ?? "");
    if (command !== "include" && checkCalls.has(call)) return true;
    if (inputs.functions.includes(command)) return true;
    if (describesTarget(call)) return isRead(args[0] ?? "") || args.some((arg) => inputs.targets.includes(arg));
    const touchesFile = command === "file" || command === "configure_file";
    if (touchesFile && args.slice(0, 3).some((arg) => inputs.sources.includes((0, import_node_path35.basename)(arg)))) return true;
    const settings = origin === "project" ? PROJECT_SETTINGS : PROBE_SETTINGS;
    return args.some((arg) => settings.test(arg) || isRead(arg));
  });
}
function isOpaque({ command, args: [mode = ""] }) {
  return /^(execute_process|exec_program|cmake_host_system_information|get_\w*property|site_name)$/.test(command) || command === "file" && /^(GLOB|DOWNLOAD|SIZE|TIMESTAMP|MD5|SHA|READ_SYMLINK|REAL_PATH)/.test(mode) || command === "string" && /^(TIMESTAMP|RANDOM|CONFIGURE)$/.test(mode);
}
function hiddenInput(skipped, seeded, inputs) {
  const isRead = matcherOf(inputs.variables);
  const isInput = (name) => PROBE_SETTINGS.test(name) || isRead(name);
  const asksTheMachine = (call) => isOpaque(call) || /^(find|pkg)_/.test(call.command);
  const feedsCheck = (call) => call.origin === "project" && isOpaque(call) && call.args.some(isInput);
  return skipped.find(asksTheMachine) ?? inputCalls(seeded, inputs).find(feedsCheck);
}
function signatureOf2(trace, inputs, tree, relocation) {
  const isRead = matcherOf(inputs.variables);
  const cached = (name) => tree.cache.get(name)?.value;
  const facts = [
    [...new Set(trace.filter(({ origin }) => origin === "project").map(({ file }) => file))],
    // Seeded results stay in the cache even if the project no longer asks for the language or reaches the probe.
    tree.compilers.map(({ language }) => language),
    trace.filter((call) => isProbe(call) && call.origin !== "detection").map(({ args }) => args[0]),
    // These get their values without the trace showing them.
    [...tree.cache.keys()].filter(isRead).map((name) => [name, cached(name)]),
    inputCalls(trace, inputs).map(({ command, args }) => [
      command,
      args,
      command.startsWith("find_") && cached(args[0] ?? "")
    ])
  ];
  return (0, import_chunk_UNYA27QS.digest)(JSON.stringify(relocation.store(facts)));
}
var SCRATCH_FOLDER = /(^|\/)(\.git|\.cmake|CMakeFiles\/(\d[^/]*|CMakeTmp|CMakeScratch|ShowIncludes|cmake-matrix|fc-\w+|_CMake[\w-]+))$/;
var PROBE_FOLDER = /CMakeFiles\/(\d+\.\d+\.[^/]*(?<!\.dir)|CMakeTmp|CMakeScratch|FortranCInterface)$/;
var BOOKKEEPING = /(^|\/)(CMakeCache\.txt|\.ninja_(log|deps)|CMakeFiles\/(.*\.(log|yaml|bin)|Makefile\.cmake|generate\.stamp.*))$/;
var VCPKG_NOTES = /(^|\/)(vcpkg-(manifest-install|bootstrap)\.log$|vcpkg_installed\/vcpkg\/|vcpkg\.spdx\.json$)/;
function comparableContent(tree, file) {
  const path2 = (0, import_node_path37.join)(tree, file);
  const bytes = (0, import_node_fs13.lstatSync)(path2).isSymbolicLink() ? (0, import_node_fs13.readlinkSync)(path2) : (0, import_chunk_UNYA27QS.readBytes)(path2)?.toString("latin1") ?? "";
  if (file.endsWith("_autogen.dir/AutogenInfo.json"))
    return bytes.replace(/"CMAKE_LIST_FILES"\s*:\s*\[(?:\s*"(?:\\.|[^"\\])*",?)*\s*\]/, "");
  if (file !== "CMakeFiles/Makefile2" && !file.endsWith(".ninja")) return bytes;
  const content = bytes.replaceAll("\r\n", "\n");
  if (file === "CMakeFiles/Makefile2")
    return content.replace(/(?:^\S+: .*\n)+/gm, (rules) => rules.split("\n").sort().join("\n"));
  const build2 = content.replace(/^build .*[\\/]CMakeSystem\.cmake.*$/gm, "");
  const usesDatabases = (0, import_chunk_UNYA27QS.readText)((0, import_node_path37.join)(tree, "CMakeFiles/rules.ninja"))?.includes("_PDB");
  return usesDatabases ? build2 : build2.replace(/^ {2}TARGET_(COMPILE_)?PDB = .*\n/gm, "");
}
function compileFolderOf(object2, top) {
  const target = /^(.*)[\\/]CMakeFiles[\\/]/.exec(object2)?.[1] ?? (0, import_node_path37.dirname)(object2);
  for (let folder = target; (0, import_chunk_UNYA27QS.isInside)(folder, top); folder = (0, import_node_path37.dirname)(folder)) {
    if ((0, import_chunk_UNYA27QS.statOf)((0, import_node_path37.join)(folder, "CMakeCache.txt"))) return (0, import_chunk_UNYA27QS.statOf)((0, import_node_path37.join)(folder, "build.ninja")) ? folder : target;
  }
  return target;
}
var targetInPath = (path2) => /CMakeFiles[\\/]([^\\/ ]{1,200})/.exec(path2)?.[1]?.replace(/\.dir$/, "");
function linkCommandOf(cmake2, target) {
  return [cmake2, "-E", "cmake_link_script", `CMakeFiles/${target}.dir/link.txt`];
}
function sourceInObjectPath(path2) {
  const [, target, source] = /CMakeFiles\/([^/]{1,200})\.dir\/(.*)/.exec(path2) ?? [];
  return { target, file: (source ?? path2.slice(path2.lastIndexOf("(") + 1)).replaceAll("__/", "../") };
}
function firstDifference(fresh, seeded, trace, folder = seeded) {
  const probeArgs = trace.filter(isProbe).flatMap(({ args }) => args);
  const inTree2 = (paths) => new Set(paths.flatMap((arg) => arg.split(";")).map((path2) => (0, import_chunk_UNYA27QS.slashes)((0, import_node_path36.relative)(folder, path2))));
  const probeFiles = inTree2(probeArgs.filter((arg) => arg.includes((0, import_chunk_UNYA27QS.slashes)(folder))));
  const probePrograms = inTree2(probeArgs.filter((_, index) => probeArgs[index - 1] === "COPY_FILE"));
  const others = trace.filter((call) => /^(add_\w+|target_sources|install)$/.test(call.command));
  const isBuilt = (file) => others.some(({ args }) => args.some((arg) => arg.includes((0, import_node_path36.basename)(file))));
  const [inFresh, inSeeded] = [filesIn(fresh), filesIn(seeded)];
  return [.../* @__PURE__ */ new Set([...inFresh, ...inSeeded])].find((file) => {
    if (probePrograms.has(file)) return false;
    if (!inSeeded.has(file)) return !probeFiles.has(file) && !/(^|\/)CMakeFiles\/(?!.*\.dir\/)/.test(file);
    if (inFresh.has(file) && probeFiles.has(file) && !isBuilt(file)) return false;
    return !inFresh.has(file) || comparableContent(fresh, file) !== comparableContent(seeded, file);
  });
}
function filesIn(tree) {
  const nameOf2 = (path2) => (0, import_chunk_UNYA27QS.slashes)((0, import_node_path36.relative)(tree, path2));
  const files = (0, import_chunk_UNYA27QS.walk)(
    tree,
    (path2, entries) => SCRATCH_FOLDER.test(nameOf2(path2)) || entries.some(({ name }) => name === "CMakeCache.txt")
  );
  return new Set([...files].map(nameOf2).filter((name) => !BOOKKEEPING.test(name) && !VCPKG_NOTES.test(name)));
}
var OTHER_LANGUAGE = /\.(f|for|f\d\d|cu|hip|m|mm|swift|s|asm|ispc)$/i;
var C_FAMILY = /\.(c|cc|cpp|cxx|c\+\+)$/i;
var SELF_CONTAINED = /^(if|for|while|switch|return|sizeof|_?[Aa]lignof|offsetof|defined|decltype|catch|static_assert|assert|exit|abort|void|int|char|long|short|double|float|unsigned|malloc|calloc|realloc|free|puts|putchar|v?s?n?printf|fprintf|sscanf|va_\w+|mem\w+|str(n?len|n?cmp|n?cpy|n?cat|r?chr|str|to\w+)|ato[ifl]|f?abs|is(nan|inf|finite)|sqrt|pow|floor|ceil|round|hton[sl]|ntoh[sl])$/;
var STANDARD_HEADER = /^<(c?(assert|ctype|errno|float|inttypes|limits|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string)(\.h)?|sys\/types\.h|iostream|limits|type_traits)>/;
var LOOKS_OUTSIDE = /fstream|filesystem|random_device|chrono|\bcin\b|environ|envp|__asm|\basm\b/;
var FOR_THE_PROCESSOR = /(^|[\s;=]|clang:)(-m|[-/](arch:|fsanitize))/;
function isRepeatable(probe2, earlier) {
  const buildsProject = probe2.args.includes("PROJECT") || probe2.command === "try_compile" && (0, import_chunk_UNYA27QS.statOf)(`${probe2.args[2]}/CMakeLists.txt`);
  if (buildsProject || probe2.args.some((arg) => OTHER_LANGUAGE.test(arg) && !arg.startsWith("-"))) return false;
  if (probe2.command === "try_compile") return true;
  const text = sourceOf(probe2, earlier);
  const includes = [...text.matchAll(/#\s*include\s*(\S+)/g)].map(([, name = ""]) => name);
  const source = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g, " ");
  const defined = new Set([...source.matchAll(/(\w+)\s*\([^(){};]*\)\s*\{/g)].map(([, name]) => name));
  const called = [...source.matchAll(/\b(\w+)\s*\(/g)].map(([, name = ""]) => name);
  return defined.has("main") && includes.every((name) => STANDARD_HEADER.test(name)) && called.every((name) => defined.has(name) || SELF_CONTAINED.test(name)) && !LOOKS_OUTSIDE.test(source) && !probe2.args.some((arg) => FOR_THE_PROCESSOR.test(arg));
}
function skippedRun(fresh, seeded) {
  const runs = (trace) => trace.filter(({ command, origin }) => command === "try_run" && origin !== "detection");
  return unevenCalls(runs(fresh), runs(seeded), ({ args }) => args[0] ?? "").fresh.find(
    (run2) => !isRepeatable(run2, fresh.slice(0, fresh.indexOf(run2)))
  );
}
function sourceOf(probe2, earlier) {
  const calls = [probe2, ...callersOf(probe2)];
  const names = probe2.args.flatMap((arg) => arg.split(";")).filter((arg) => C_FAMILY.test(arg));
  const variables = probe2.args.filter((_, index) => probe2.args[index - 2] === "SOURCE_FROM_VAR");
  const written = [...names, ...variables].flatMap((name) => {
    const writes = earlier.filter(
      ({ command, args }) => command === "set" ? args[0] === name : args[1] === name && /^(file|string)$/.test(command)
    );
    return writes.slice(writes.findLastIndex(({ args }) => args[0] !== "APPEND"));
  });
  return [
    ...[...calls, ...written].flatMap(({ args }) => args).filter((arg) => arg.includes("(")),
    ...names.flatMap((name) => calls.map(({ file }) => (0, import_chunk_UNYA27QS.readText)((0, import_node_path38.resolve)((0, import_node_path38.dirname)(file), name)) ?? ""))
  ].join("\n");
}
var QUIET_POLICIES = [
  25,
  47,
  56,
  60,
  65,
  66,
  67,
  82,
  89,
  102,
  112,
  116,
  126,
  128,
  129,
  133,
  156,
  159,
  172,
  179,
  181,
  199,
  200,
  206,
  220,
  224
];
function siteOfTraceLine(text) {
  const [, quotedFile, frame2, globalFrame] = /^,"file":("(?:[^"\\]|\\.)*"),"frame":(\d+)(?:,"global_frame":(\d+))?/.exec(
    text.slice(text.lastIndexOf(',"file":"'))
  ) ?? [];
  return quotedFile ? { quotedFile, depth: Number(globalFrame ?? frame2) } : void 0;
}
function originOf(file, cmakeRoot, folder) {
  if (file.startsWith(`${(0, import_chunk_UNYA27QS.slashes)(folder)}/CMakeFiles/`)) return void 0;
  if (!file.startsWith(`${cmakeRoot}/`)) return "project";
  if (/\/CMake(Determine|Test)\w+\.cmake|FindBinUtils\.cmake/.test(file)) return "detection";
  if (/\/(Check|Test)[A-Z]\w*\.cmake/.test(file.slice(cmakeRoot.length))) return "check";
  const isTable = /\/(Platform|Compiler|Linker)\/|\/CMake\w*(Information|Initialize\w*|FindMake|GenericSystem|Inspect\w+)\.cmake/;
  return isTable.test(file.slice(cmakeRoot.length)) ? void 0 : "module";
}
var traceFileOf = (job) => (0, import_node_path40.join)(job.ownFiles, "trace.json");
var rootFileOf = (job) => (0, import_node_path40.join)(job.ownFiles, "cmake-root.txt");
var FOLLOW_MS = 50;
function startTrace(job) {
  const script = (0, import_node_path40.join)(job.ownFiles, "trace.cmake");
  const names = QUIET_POLICIES.map((number2) => `CMAKE_POLICY_WARNING_CMP${String(number2).padStart(4, "0")}`);
  const lines = names.map((name) => `set(${name} OFF CACHE BOOL "")
`);
  (0, import_node_fs15.writeFileSync)(script, `${lines.join("")}file(WRITE ${(0, import_chunk_FLUU4RP5.cmakeString)((0, import_chunk_UNYA27QS.slashes)(rootFileOf(job)))} "\${CMAKE_ROOT}")
`);
  return ["-C", script, "--trace-expand", "--trace-format=json-v1", `--trace-redirect=${traceFileOf(job)}`];
}
async function configureTraced(job) {
  if (await job.run(() => startTrace(job))) return { ok: true, isTraced: true };
  return { ok: !job.launch.signal.aborted && await job.run(), isTraced: false };
}
var readers = /* @__PURE__ */ new WeakMap();
async function followTrace(job, configure2) {
  readers.delete(job);
  const timer = setInterval(() => {
    const cmakeRoot = (0, import_chunk_UNYA27QS.readText)(rootFileOf(job));
    if (!cmakeRoot) return;
    const reader = readers.get(job) ?? new TraceReader(cmakeRoot, job.folder);
    try {
      reader.catchUp(traceFileOf(job));
      readers.set(job, reader);
    } catch {
      readers.delete(job);
      clearInterval(timer);
    }
  }, FOLLOW_MS);
  try {
    return await configure2();
  } finally {
    clearInterval(timer);
  }
}
function takeTrace(job, cmakeRoot) {
  const begun = readers.get(job);
  readers.delete(job);
  const reader = begun?.cmakeRoot === cmakeRoot ? begun : new TraceReader(cmakeRoot, job.folder);
  reader.catchUp(traceFileOf(job));
  const calls = reader.end();
  (0, import_node_fs15.rmSync)(traceFileOf(job));
  if (calls.length === 0) throw new Error("this CMake's trace has an unknown form");
  return calls;
}
var TraceReader = class {
  constructor(cmakeRoot, folder) {
    this.cmakeRoot = cmakeRoot;
    this.originOfFile = (0, import_chunk_UNYA27QS.memoize)((quoted2) => originOf(JSON.parse(quoted2), cmakeRoot, folder));
  }
  cmakeRoot;
  calls = [];
  stack = [];
  lines = new import_chunk_UNYA27QS.LineSplitter((0, import_chunk_UNYA27QS.joinLongLines)((text) => this.add(text)));
  originOfFile;
  position = 0;
  probeDepth = Number.POSITIVE_INFINITY;
  detectionDepth = Number.POSITIVE_INFINITY;
  /** Reads what has been added to the file since the last call. */
  catchUp(file) {
    const buffer2 = Buffer.allocUnsafe(1 << 16);
    const descriptor = (0, import_node_fs15.openSync)(file, "r");
    const read = () => (0, import_node_fs15.readSync)(descriptor, buffer2, { position: this.position });
    try {
      for (let size = read(); size > 0; size = read()) {
        this.position += size;
        this.lines.write(buffer2.subarray(0, size));
      }
    } finally {
      (0, import_node_fs15.closeSync)(descriptor);
    }
  }
  end() {
    this.lines.end();
    return this.calls;
  }
  add(text) {
    const site = siteOfTraceLine(text);
    if (!site) return;
    const { quotedFile, depth } = site;
    if (depth > this.probeDepth) return;
    this.probeDepth = Number.POSITIVE_INFINITY;
    const origin = depth > this.detectionDepth ? "detection" : this.originOfFile(quotedFile);
    if (depth <= this.detectionDepth) this.detectionDepth = origin === "detection" ? depth : Number.POSITIVE_INFINITY;
    this.stack.length = depth;
    if (!origin) return;
    const { file, line: line2, cmd, args } = JSON.parse(text);
    const call = { file, line: line2, command: cmd.toLowerCase(), args, origin, caller: this.stack.findLast(Boolean) };
    this.stack[depth] = call;
    this.calls.push(call);
    if (isProbe(call)) this.probeDepth = depth;
  }
};
function seedsOf(trace, tree, folder) {
  const names = resultNames(trace);
  const entries = (...groups) => [...new Set(groups.flatMap((group) => [...group]))].flatMap((name) => {
    const entry2 = tree.cache.get(name);
    return entry2 ? [{ name, type: entry2.type, value: entry2.value }] : [];
  });
  const files = detectionFiles(folder);
  const seeds = [
    { variables: entries(names.detection, names.check, names.own), files },
    { variables: entries(names.detection, names.check), files },
    { variables: entries(names.check, names.own), files: {} },
    { variables: entries(names.check), files: {} }
  ];
  return [...new Map(seeds.map((seed) => [seed.variables.map(({ name }) => name).join(), seed])).values()].filter(
    (seed) => seed.variables.length > 0
  );
}
function writeSeed(seed, job) {
  for (const [path2, text] of Object.entries(seed.files)) {
    (0, import_node_fs14.mkdirSync)((0, import_node_path39.dirname)((0, import_node_path39.join)(job.folder, path2)), { recursive: true });
    (0, import_node_fs14.writeFileSync)((0, import_node_path39.join)(job.folder, path2), forEmptyTree(path2, text));
  }
  const script = (0, import_node_path39.join)(job.ownFiles, "seed.cmake");
  const lines = seed.variables.map(
    ({ name, type, value }) => `set(${(0, import_chunk_FLUU4RP5.cmakeString)(name)} ${(0, import_chunk_FLUU4RP5.cmakeString)(value)} CACHE ${type === "UNINITIALIZED" ? "STRING" : type} "")
`
  );
  (0, import_node_fs14.writeFileSync)(script, lines.join(""));
  return ["-C", script, ...startTrace(job)];
}
function resultNames(trace) {
  const names = {
    detection: /* @__PURE__ */ new Set([DETECTION_DONE]),
    check: /* @__PURE__ */ new Set(),
    own: /* @__PURE__ */ new Set()
  };
  const probed = /* @__PURE__ */ new Set();
  const barred = /* @__PURE__ */ new Set();
  for (const [index, call] of trace.entries()) {
    const { command, args, origin } = call;
    const [name = ""] = args;
    if (origin === "detection") {
      const isCMakes = name.startsWith("CMAKE_") && /\/Modules\//.test(call.file);
      if (isCMakes && (command === "find_program" || command === "set" && args.includes("CACHE")))
        names.detection.add(name);
    } else if (isProbe(call)) {
      const results = command === "try_run" ? [name, args[1] ?? "", name.replace(/_EXITCODE$/, "")] : [name];
      const trusted = !probed.has(name) && isRepeatable(call, command === "try_run" ? trace.slice(0, index) : []);
      probed.add(name);
      for (const result of results) (trusted ? names[origin === "check" ? "check" : "own"] : barred).add(result);
    } else if (command === "set" && origin === "check" && args.join(" ").includes(" CACHE INTERNAL")) {
      names.check.add(name);
    } else if (command === "unset" && args[1] === "CACHE") {
      barred.add(name);
    }
  }
  for (const name of barred) for (const group of [names.check, names.own]) group.delete(name);
  for (const name of ["CMAKE_MAKE_PROGRAM", "CMAKE_TOOLCHAIN_FILE"]) names.detection.delete(name);
  return names;
}
async function createEntry(job, hasher, relocation, taken) {
  const tree = readBuildTree(job.folder);
  const trace = taken ?? takeTrace(job, tree.cmakeRoot);
  const seeds = tree.compilers.length > 0 || trace.some(isProbe) ? seedsOf(trace, tree, job.folder) : [];
  const hasCOrCxx = tree.compilers.some(({ language }) => language === "C" || language === "CXX");
  const isDetectionRead = !hasCOrCxx || detectedCompilers(job.folder).length > 0;
  const holder = (0, import_chunk_UNYA27QS.claimFolder)(`${job.folder}.fresh`);
  const fresh = { job, hasher, relocation, tree, trace, aside: (0, import_node_path21.join)(holder, "tree") };
  let watched = cmakeFileList(trace);
  let finding = { refusal: "the project has no checks to reuse" };
  (0, import_node_fs11.renameSync)(job.folder, fresh.aside);
  try {
    if (isVisualStudio(tree.generator)) throw new Unwatchable("the folders that MSBuild searches cannot be watched");
    if (!isDetectionRead) throw new Unwatchable("this CMake describes its compilers in an unknown form");
    for (const seed of seeds) {
      const names = seed.variables.map(({ name }) => name).join(", ");
      log(job.recipe, `trying a seed of ${Object.keys(seed.files).length} compiler detection files and ${names}`);
      const proven = await prove(seed, fresh);
      log(job.recipe, typeof proven === "string" ? `the seed fails: ${proven}` : "the seed holds");
      if (typeof proven !== "string") {
        ({ watched, finding } = proven);
        break;
      }
      finding = { refusal: proven };
    }
  } catch (error) {
    if (!(error instanceof Unwatchable)) throw error;
    log(job.recipe, `the seed fails: ${error.message}`);
    finding = { refusal: error.message };
  } finally {
    (0, import_chunk_UNYA27QS.removeTree)(job.folder);
    (0, import_node_fs11.renameSync)(fresh.aside, job.folder);
    (0, import_chunk_UNYA27QS.removeTree)(holder);
  }
  const seen = await hasher.outsideTree(watched, job, relocation);
  return { created: Date.now(), generator: job.recipe.generator, watched, seen, finding };
}
async function prove(seed, fresh) {
  const { job, hasher, relocation, tree, trace, aside } = fresh;
  if (!await job.runSilently(() => writeSeed(seed, job)))
    return "configure fails when it is given the results of its checks";
  const seeded = takeTrace(job, tree.cmakeRoot);
  const difference = firstDifference(aside, job.folder, trace);
  if (difference) return `a configure that is given the results of its checks generates a different ${difference}`;
  const [extra] = unevenCalls(trace.filter(isProbe), seeded.filter(isProbe), ({ args }) => args[0] ?? "").seeded;
  if (extra) return `a configure that is given the results of its checks also checks ${extra.args[0]}`;
  const skipped = skippedCalls(trace, seeded);
  const inputs = checkInputsOf(trace, skipped);
  const hidden = hiddenInput(skipped, seeded, inputs) ?? skippedRun(trace, seeded);
  if (hidden) {
    const place2 = `${(0, import_chunk_UNYA27QS.shown)(hidden.file, job.launch.cwd)}:${hidden.line}`;
    return `a check depends on ${hidden.command}() at ${place2}, which cannot be watched`;
  }
  const list = await watchListOf(trace, [...inputCalls(trace, inputs), ...skipped], tree, job);
  const watched = { ...list, environment: [...list.environment, ...inputs.environment] };
  const probesIn = (calls) => calls.filter(isProbe).length;
  const seededTree = readBuildTree(job.folder);
  const rules = editRulesOf(
    { fresh: trace, seeded, seed, inputs, watched, folder: job.folder },
    seededTree,
    relocation
  );
  const finding = {
    seed,
    subjects: checkedNamesOf(trace, seed),
    count: probesIn(trace) - probesIn(seeded),
    influence: inputs,
    signature: signatureOf2(seeded, inputs, seededTree, relocation),
    generated: hasher.insideTree(watched, job, relocation),
    edits: { code: hasher.texts(codeFilesOf(seeded, rules), relocation), rules }
  };
  return { watched, finding };
}
var LIFETIME_MS = 7 * 24 * 3600 * 1e3;
var ENTRY_VERSION = 2;
var READABLE_VERSIONS = [1, ENTRY_VERSION];
function writeEntry(file, entry2) {
  const body = JSON.stringify(entry2);
  (0, import_chunk_UNYA27QS.writeAtomically)(file, `${ENTRY_VERSION} ${(0, import_chunk_UNYA27QS.digest)(body)}
${body}`);
}
function readEntry(file) {
  const text = (0, import_chunk_UNYA27QS.readText)(file, 1 << 28);
  if (text === void 0) return "absent";
  const body = text.slice(text.indexOf("\n") + 1);
  const checksum = (0, import_chunk_UNYA27QS.digest)(body);
  return READABLE_VERSIONS.some((version) => text.startsWith(`${version} ${checksum}
`)) ? JSON.parse(body) : "damaged";
}
function removeExpired(folder) {
  for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(folder)) {
    const age = Date.now() - ((0, import_chunk_UNYA27QS.statOf)((0, import_node_path41.join)(folder, name))?.mtimeMs ?? Date.now());
    if (/^[0-9a-f]{24}\.entry/.test(name) && age > LIFETIME_MS) (0, import_node_fs16.rmSync)((0, import_node_path41.join)(folder, name), { force: true });
  }
}
var Relocation = class {
  constructor(folders) {
    this.folders = folders;
    for (const [name, folder] of Object.entries(folders)) {
      for (const spelling of [folder, (0, import_chunk_UNYA27QS.slashes)(folder)]) if (!this.nameOf.has(spelling)) this.nameOf.set(spelling, name);
    }
    const longestFirst = [...this.nameOf.keys()].filter((folder) => folder.length > 3).sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(`(?:${longestFirst.map(import_chunk_SERESUAE.escapeRegExp).join("|")})(?![\\w.+-])`, "g");
  }
  folders;
  nameOf = /* @__PURE__ */ new Map();
  pattern;
  store(value) {
    return (0, import_chunk_SERESUAE.mapText)(
      value,
      (text) => text.replace(this.pattern, (folder) => `<cmake-matrix:${this.nameOf.get(folder)}>`)
    );
  }
  /** An entry has thousands of texts, so they are replaced in one pass. */
  load(value) {
    const inJson = (_, name) => JSON.stringify((0, import_chunk_UNYA27QS.slashes)(this.folders[name] ?? "")).slice(1, -1);
    return JSON.parse(JSON.stringify(value).replace(/<cmake-matrix:(\w+)>/g, inJson));
  }
};
async function verifySeed(seed, seededOk, job) {
  const holder = (0, import_chunk_UNYA27QS.claimFolder)(`${job.folder}.fresh`);
  const seeded = (0, import_node_path42.join)(holder, "tree");
  try {
    (0, import_node_fs17.renameSync)(job.folder, seeded);
    const { ok, isTraced } = await configureTraced(job);
    if (job.launch.signal.aborted) return { ok, differences: [] };
    if (!ok) return { ok, differences: seededOk ? ["configure succeeds only with them"] : [] };
    const tree = readBuildTree(job.folder);
    const trace = isTraced ? takeTrace(job, tree.cmakeRoot) : void 0;
    const differences = [...staleResults(seed, tree), ...staleDetection(seed, job.folder)];
    const file = seededOk && trace && firstDifference(job.folder, seeded, trace, job.folder);
    if (file) differences.push(`they generate a different ${file}`);
    if (!seededOk) differences.push("configure fails only with them");
    return { ok, trace, differences };
  } finally {
    (0, import_chunk_UNYA27QS.removeTree)(holder);
  }
}
function staleResults({ variables }, { cache }) {
  return variables.flatMap(({ name, value }) => differenceIn(name, value, cache.get(name)?.value));
}
function staleDetection({ files }, folder) {
  return Object.entries(files).flatMap(([path2, text]) => {
    const fresh = settingsIn((0, import_chunk_UNYA27QS.readText)((0, import_node_path42.join)(folder, path2)));
    return [...settingsIn(text)].flatMap(([name, value]) => differenceIn(name, value, fresh.get(name) ?? value));
  });
}
function differenceIn(name, stored, fresh) {
  const worded = (value) => value === void 0 ? "unset" : `"${(0, import_chunk_SERESUAE.clip)(value, 200)}"`;
  return stored === fresh ? [] : [`${name} was stored as ${worded(stored)} but is ${worded(fresh)}`];
}
var TOOL_VARIABLES = /^(CC|CXX|OBJC|OBJCXX|FC|ASM\w*|RC|CUDA\w*|HIP\w*|(C|CXX|CPP|LD|OBJC|OBJCXX|F|RC)FLAGS|CPATH|\w+_INCLUDE_PATH|(LIBRARY|COMPILER)_PATH|(LD|DYLD|GCC|CCC|CLANG|CMAKE|NIX|QEMU|OMPI|MPICH)_\w+|SDKROOT|DEVELOPER_DIR|\w+_DEPLOYMENT_TARGET|(EXTERNAL_)?INCLUDE|LIB|LIBPATH|VC(TOOLS)?INSTALLDIR|_?CL_?|_?LINK_?|\w+SAN_OPTIONS)$/;
var HARMLESS_VARIABLES = /^CMAKE_(MATRIX_\w+|\w+_PARALLEL_LEVEL)$/;
var BINARY_TOOLS = /^(as|ld(\..*)?)$/;
var Hasher = class {
  digestOf = (0, import_chunk_UNYA27QS.memoize)(
    (path2) => (0, import_chunk_UNYA27QS.statOf)(path2)?.isDirectory() ? "folder" : (0, import_chunk_UNYA27QS.digestOfFile)(path2) ?? (0, import_chunk_UNYA27QS.digest)(`unreadable ${(0, import_chunk_UNYA27QS.stampOf)(path2)}`),
    import_chunk_UNYA27QS.stampOf
  );
  /** All but the build tree, which is empty before configure. */
  async outsideTree(list, job, relocation) {
    const { env } = job.launch;
    const accounts = Promise.all(list.compilers.map((call) => describeCompiler(call, job.launch)));
    const seen = { "the operating system": `${process.platform} ${process.arch} ${(0, import_node_os3.release)()}` };
    Object.assign(
      seen,
      toolVariablesIn(env, list.environment, (value) => relocation.store(value))
    );
    const onPath2 = searcherOf((env.PATH ?? "").split(import_node_path43.delimiter).filter(Boolean));
    for (const name of list.programs) {
      const [path2] = [name, `${name}.exe`].flatMap(onPath2);
      if (path2) seen[`the program ${name}`] = `${(0, import_chunk_UNYA27QS.realPath)(path2)} ${BINARY_TOOLS.test(name) ? this.digestOf(path2) : ""}`;
    }
    const isOutside = (place2) => !inTree(place2, job);
    Object.assign(seen, librarySizesOn(list, isOutside));
    for (const path2 of filesOn(list, isOutside)) seen[path2] = this.digestOf(path2);
    for (const [index, account] of (await accounts).entries()) {
      const call = list.compilers[index];
      const command = [call?.path, ...call?.flags ?? []].join(" ");
      seen[`the ${call?.language} compiler ${command}`] = (0, import_chunk_UNYA27QS.digest)(relocation.store(account));
    }
    return seen;
  }
  /** What configure itself wrote or fetched. */
  insideTree(list, job, relocation) {
    const isInside3 = (place2) => inTree(place2, job);
    return { ...librarySizesOn(list, isInside3), ...this.texts(filesOn(list, isInside3), relocation) };
  }
  texts(paths, relocation) {
    return Object.fromEntries(paths.map((path2) => [path2, (0, import_chunk_UNYA27QS.digest)(relocation.store((0, import_chunk_UNYA27QS.readBytes)(path2)?.toString() ?? ""))]));
  }
};
function toolVariablesIn(env, also, portable2 = (value) => value) {
  const named2 = also.map(import_chunk_SERESUAE.normalName);
  const counts = (name) => TOOL_VARIABLES.test(name) && !HARMLESS_VARIABLES.test(name) || named2.includes(name);
  const variables = Object.entries(env).filter(([name]) => counts(name));
  return Object.fromEntries(
    variables.map(([name, value]) => [`the environment variable ${name}`, (0, import_chunk_UNYA27QS.digest)(portable2(value))])
  );
}
function filesOn({ files, code, headers, libraries }, wanted) {
  const isCode = new Set(code);
  const searchLibraries = searcherOf(libraries.folders.filter(wanted));
  const linkable = (name) => {
    const found = libraryFileNames(name).flatMap(searchLibraries);
    return found.filter(
      (path2) => !(libraries.dynamic && path2.endsWith(".a") && found.includes(`${path2.slice(0, -2)}.so`))
    );
  };
  return [
    ...files.filter((path2) => wanted(path2) && (0, import_chunk_UNYA27QS.statOf)(path2)),
    ...headers.names.flatMap(searcherOf(headers.folders.filter(wanted))),
    ...libraries.names.flatMap(linkable)
  ].filter((path2) => !isCode.has(path2));
}
function librarySizesOn({ libraries }, wanted) {
  const paths = (libraries.unnamed ? libraries.folders.filter(wanted) : []).flatMap(
    (folder) => (0, import_chunk_UNYA27QS.entriesOf)(folder).flatMap(({ name }) => /\.lib$/i.test(name) ? [`${folder}/${name}`] : [])
  );
  return Object.fromEntries(paths.map((path2) => [path2, `${(0, import_chunk_UNYA27QS.statOf)(path2)?.size} bytes`]));
}
function changeBetween(before, now, cwd) {
  const name = [...Object.keys(before), ...Object.keys(now)].find((key) => before[key] !== now[key]);
  if (name === void 0) return void 0;
  const what = name.startsWith("the ") ? name : (0, import_chunk_UNYA27QS.shown)(name, cwd);
  return `${what} ${name in before ? name in now ? "changed" : "disappeared" : "appeared"}`;
}
var MOST_NAMED = 5;
var unused = (reason) => ({ outcome: "unused", count: 0, reason });
var CheckCache = class {
  constructor(settings, obstacle) {
    this.settings = settings;
    this.obstacle = obstacle;
  }
  settings;
  obstacle;
  /** Whether this run has written an entry. */
  changed = false;
  /** What the checks that each build folder reused had asked about. */
  checkedNames = /* @__PURE__ */ new Map();
  hasher = new Hasher();
  mutex = new Mutex();
  usedFiles = /* @__PURE__ */ new Map();
  async configure(job) {
    const plainly = async (reason) => ({ ok: await job.step(() => job.run()), use: unused(reason) });
    if (!this.settings.reuseChecks) return plainly("reuse-checks is off");
    if (this.obstacle) return plainly(this.obstacle);
    const { configureArgs, preset } = job.recipe;
    if (configureArgs.some((arg) => arg.startsWith("--trace")) || preset?.content.includes('"trace":')) {
      return plainly("the configure step is traced, and reuse needs the trace for itself");
    }
    const { sourceDir: source, cwd: workspace } = job.recipe.settings;
    const relocation = new Relocation({ build: job.folder, source, workspace });
    const [own2, shared] = this.filesOf(job.recipe, relocation);
    const found = await this.mutex.hold(shared, async () => {
      const hit = await this.find([own2, shared], job, relocation);
      if (typeof hit === "string") return job.step(() => this.runChecks([shared, own2], hit, job, relocation));
      const { finding } = hit.entry;
      if ("refusal" in finding) return () => plainly(finding.refusal);
      const edit = this.editOfSources(finding, job, relocation);
      const replaced = edit || hit.entry.generator === job.recipe.generator ? hit.file : own2;
      const fromSeed = () => job.step(async () => {
        const ok = await job.run(() => writeSeed(finding.seed, job));
        const change = ok ? await this.changeSeenByConfigure(hit, finding, job, relocation) : edit;
        log(job.recipe, ok ? change ?? "the seeded configure matches the entry" : "the seeded configure failed");
        if (change && !job.launch.signal.aborted) return this.runChecks([replaced, own2], change, job, relocation);
        if (this.settings.verifyChecks && !job.launch.signal.aborted)
          return this.verify([hit.file, own2], finding, ok, job, relocation);
        this.usedFiles.set(job.folder, hit.file);
        this.checkedNames.set(job.folder, finding.subjects);
        return { ok: ok && !change, use: { outcome: "reused", count: finding.count } };
      });
      return edit ? fromSeed() : fromSeed;
    });
    return typeof found === "function" ? found() : found;
  }
  /** Forgets the entry that a build folder used. */
  discard(folder) {
    const file = this.usedFiles.get(folder);
    if (file) (0, import_chunk_SERESUAE.debug)(`checks: discarded ${file}: ${folder} builds only without it`);
    if (file) (0, import_node_fs8.rmSync)(file, { force: true });
    this.changed = true;
  }
  /** One entry serves all the generators of a check group, unless the project's checks turn out to differ between them. */
  filesOf(recipe, relocation) {
    const { toolchain, configureArgs, preset, instrumentation, generator } = recipe;
    const args = configureArgs.filter((arg) => !arg.startsWith("-DCMAKE_MAKE_PROGRAM="));
    const cmake2 = [toolchain.cmake, toolchain.cmakeVersion];
    const cell = [checkGroupOf(recipe), args, preset?.content, Object.entries(instrumentation)];
    const key = [(0, import_chunk_CHGMUQTT.projectKeyOf)(recipe.settings), ...cmake2, ...cell];
    const fileOf2 = (parts) => (0, import_node_path15.join)((0, import_chunk_CHGMUQTT.cachePath)(this.settings, "checks"), `${(0, import_chunk_UNYA27QS.digest)(JSON.stringify(relocation.store(parts)))}.entry`);
    return [fileOf2([...key, generator]), fileOf2(key)];
  }
  /** The first entry that still holds, or why there is none. */
  async find(files, job, relocation) {
    let reason = "nothing was stored for this CMake, compiler and these options";
    for (const file of files) {
      const stored = readEntry(file);
      const entry2 = typeof stored === "string" ? void 0 : relocation.load(stored);
      const objection = entry2 ? await this.objectionTo(entry2, job, relocation) : `the stored results were ${stored}`;
      log(job.recipe, `looked at ${file}: ${objection ?? "nothing that it watches has changed"}`);
      if (entry2 && !objection) return { file, entry: entry2 };
      if (objection && stored !== "absent") reason = objection;
    }
    return reason;
  }
  async objectionTo(entry2, job, relocation) {
    if (Math.abs(Date.now() - entry2.created) > LIFETIME_MS) return "the stored results were over 7 days old";
    if ("refusal" in entry2.finding && entry2.generator !== job.recipe.generator)
      return "nothing was stored for this generator";
    return changeBetween(entry2.seen, await this.hasher.outsideTree(entry2.watched, job, relocation), this.settings.cwd);
  }
  /** An entry that outlasts an edit is stored again, so that the next run finds the code unchanged. */
  async changeSeenByConfigure({ file, entry: entry2 }, finding, job, relocation) {
    const tree = readBuildTree(job.folder);
    const trace = takeTrace(job, tree.cmakeRoot);
    const generated = changeBetween(
      finding.generated,
      this.hasher.insideTree(entry2.watched, job, relocation),
      this.settings.cwd
    );
    const { edits } = finding;
    const code = this.hasher.texts(edits ? codeFilesOf(trace, edits.rules) : [], relocation);
    const edit = edits && this.editBetween(edits.code, code, job);
    if (!edits || !edit) {
      const isSame = signatureOf2(trace, finding.influence, tree, relocation) === finding.signature;
      return isSame ? generated : "the project now gives its checks other arguments or settings";
    }
    const guards = generated ? void 0 : guardsAfterEdit(trace, edits.rules, tree, relocation);
    if (!guards || await this.objectionTo(entry2, job, relocation)) return edit;
    const influence = { ...finding.influence, guards };
    const signature = signatureOf2(trace, influence, tree, relocation);
    log(job.recipe, "no check can see the edits to the CMake files");
    try {
      this.store(
        file,
        { ...entry2, finding: { ...finding, influence, signature, edits: { ...edits, code } } },
        job,
        relocation
      );
    } catch (error) {
      log(job.recipe, `the entry could not be updated: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
    return void 0;
  }
  /** As far as it shows before configure. */
  editOfSources({ edits }, job, relocation) {
    if (!edits) return void 0;
    const sources = Object.entries(edits.code).filter(([path2]) => !inTree(path2, job));
    return this.editBetween(
      Object.fromEntries(sources),
      this.hasher.texts(
        sources.map(([path2]) => path2),
        relocation
      ),
      job
    );
  }
  /** Names what the user edited. Files that came, went or were generated mostly follow from that. */
  editBetween(before, now, job) {
    const edited = Object.keys(before).filter(
      (path2) => path2 in now && now[path2] !== before[path2] && !inTree(path2, job)
    );
    if (edited.length === 0) return changeBetween(before, now, this.settings.cwd);
    const names = edited.slice(0, MOST_NAMED).map((path2) => (0, import_chunk_UNYA27QS.shown)(path2, this.settings.cwd));
    return `${names.join(", ")}${edited.length > MOST_NAMED ? " and more" : ""} changed`;
  }
  store(file, entry2, job, relocation) {
    const text = JSON.stringify(entry2);
    if (job.launch.redact?.(text) !== text) throw new Error("they hold a token");
    removeExpired((0, import_chunk_CHGMUQTT.cachePath)(this.settings, "checks"));
    writeEntry(file, relocation.store(entry2));
    this.changed = true;
  }
  async runChecks(files, reason, job, relocation) {
    const { ok, isTraced } = await configureTraced(job);
    if (!isTraced) return { ok, use: unused(ok ? "configure failed while it was traced" : reason) };
    return { ok, use: await this.storeChecks(files, reason, job, relocation) };
  }
  /** After a seeded configure that would have been used. A stale entry is replaced, so it is reported once. */
  async verify(files, { seed, count: count2 }, seededOk, job, relocation) {
    const verification = await verifySeed(seed, seededOk, job).catch(import_chunk_SERESUAE.messageOf);
    if (typeof verification === "string") {
      const warning = `The stored check results could not be verified: ${verification}`;
      return { ok: await job.run(), use: unused("they could not be verified"), warning };
    }
    const { ok, trace, differences } = verification;
    if (differences.length === 0) {
      const isCompared = ok && !job.launch.signal.aborted;
      const reason2 = isCompared ? `a fresh configure agrees with the ${count2} stored` : "configure failed without them";
      return { ok, use: unused(`reuse-checks is verify, and ${reason2}`) };
    }
    const more = differences.length - MOST_NAMED;
    const found = `${differences.slice(0, MOST_NAMED).join("; ")}${more > 0 ? `; and ${more} more` : ""}`;
    const reason = `the stored results were stale: ${found}`;
    (0, import_node_fs8.rmSync)(files[0], { force: true });
    this.changed = true;
    return {
      ok,
      use: trace ? await this.storeChecks(files, reason, job, relocation, trace) : unused(reason),
      warning: `The stored check results were stale, and the cell used fresh ones: ${found}.`
    };
  }
  /** After a fresh, traced configure. */
  async storeChecks([forSeed, forRefusal], reason, job, relocation, trace) {
    try {
      const entry2 = await createEntry(job, this.hasher, relocation, trace);
      job.launch.signal.throwIfAborted();
      const { finding } = entry2;
      const file = "refusal" in finding ? forRefusal : forSeed;
      this.store(file, entry2, job, relocation);
      log(job.recipe, `stored ${"refusal" in finding ? "a refusal" : "the seed"} in ${file}`);
      if ("refusal" in finding) return unused(finding.refusal);
      return { outcome: "stored", count: finding.count, reason };
    } catch (error) {
      return unused(`the results could not be stored: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
};
var watch_downloads_default = '# Part of the hook. FetchContent, CPM and ExternalProject all download through scripts that three functions of CMake\'s\n# write. Each script is written aside, unchanged, and a call of download-step.cmake takes its place.\ninclude_guard(GLOBAL)\ncmake_policy(PUSH)\ncmake_policy(VERSION 3.21)\n\n# Sets script_filename for CMake\'s function. The arguments name the variables that the store needs.\nfunction(_cmake_matrix_divert kind identity)\n  cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${script_filename}" NORMALIZE in_tree)\n  if(NOT in_tree)\n    return()\n  endif()\n  string(MD5 id "${script_filename}")\n  string(SUBSTRING "${id}" 0 12 id)\n  cmake_path(GET script_filename FILENAME file)\n  set(folder "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/downloads/${id}")\n  set(own_script "${folder}/${file}")\n  set(request "")\n  foreach(variable own_script ${ARGN})\n    if(NOT DEFINED ${variable})\n      set(${variable} "")\n    endif()\n    string(APPEND request "set(${variable} [=====[${${variable}}]=====])\\n")\n  endforeach()\n  file(WRITE "${folder}/request.cmake" "${request}")\n\n  string(SHA256 key "${identity}")\n  string(SUBSTRING "${key}" 0 24 key)\n  # CMake repeats a step when its script is new, so this one changes with the request and only then.\n  string(SHA256 version "${request}")\n  set(text "# ${version}\ninclude([==[${CMAKE_CURRENT_FUNCTION_LIST_DIR}/download-step.cmake]==])\n_cmake_matrix_download(${kind} ${key} [==[${folder}/request.cmake]==] [==[${own_script}]==])\\n")\n  set(before "")\n  if(EXISTS "${script_filename}")\n    file(READ "${script_filename}" before)\n  endif()\n  if(NOT before STREQUAL text)\n    file(WRITE "${script_filename}" "${text}")\n  endif()\n  set(script_filename "${own_script}" PARENT_SCOPE)\nendfunction()\n\nfunction(_cmake_matrix_divert_clone)\n  # Left alone: a repository on this machine, text that the script would expand, and settings that pick what is fetched.\n  if(git_repository MATCHES "^file:|[\\\\$\\"]" OR NOT git_repository MATCHES "^[^/:][^/:]+:"\n      OR git_config MATCHES "(^|;)(remote|url|submodule|clone)\\\\.")\n    return()\n  endif()\n  string(REGEX REPLACE "^(https?://)[^/]*@" "\\\\1" public "${git_repository}")\n  _cmake_matrix_divert(clone\n    "${public}|${git_tag}|${git_shallow}|${init_submodules}|${git_submodules_recurse}|${git_submodules}"\n    git_EXECUTABLE git_repository git_tag git_shallow git_config tls_verify tls_version source_dir gitclone_stampfile)\n  set(script_filename "${script_filename}" PARENT_SCOPE)\nendfunction()\n\nfunction(_cmake_matrix_divert_update)\n  set(source_dir "${work_dir}")\n  _cmake_matrix_divert(update "${source_dir}" git_EXECUTABLE git_repository git_tag source_dir)\n  set(script_filename "${script_filename}" PARENT_SCOPE)\nendfunction()\n\nfunction(_cmake_matrix_divert_file)\n  if(REMOTE MATCHES "(^|[;\\"])file:|[\\\\$]" OR LOCAL MATCHES "[\\\\$]")\n    return()\n  endif()\n  # The address counts also with a hash: a new version with the old one\'s hash must fail.\n  if(hash)\n    string(REGEX REPLACE "://[^/]*@" "://" identity "${REMOTE}|${hash}")\n  else()\n    set(identity "${REMOTE}|${userpwd}|${http_headers}|${netrc}|${netrc_file}|${tls_verify}|${tls_cainfo}")\n  endif()\n  _cmake_matrix_divert(file "${identity}" REMOTE LOCAL hash)\n  set(script_filename "${script_filename}" PARENT_SCOPE)\nendfunction()\n\n# A macro, to act in the scope of CMake\'s function. Those functions may be defined again, so they cannot be wrapped.\nmacro(_cmake_matrix_on_variable variable access)\n  if(NOT "${access}" STREQUAL "MODIFIED_ACCESS" OR NOT DEFINED CMAKE_CURRENT_FUNCTION)\n  elseif(_cmake_matrix_handled STREQUAL "in ${CMAKE_CURRENT_FUNCTION}")\n  elseif(CMAKE_CURRENT_FUNCTION STREQUAL "_ep_write_gitclone_script")\n    set(_cmake_matrix_handled "in ${CMAKE_CURRENT_FUNCTION}")\n    _cmake_matrix_divert_clone()\n  elseif(CMAKE_CURRENT_FUNCTION STREQUAL "_ep_write_gitupdate_script")\n    set(_cmake_matrix_handled "in ${CMAKE_CURRENT_FUNCTION}")\n    _cmake_matrix_divert_update()\n  elseif(CMAKE_CURRENT_FUNCTION STREQUAL "_ep_write_downloadfile_script")\n    set(_cmake_matrix_handled "in ${CMAKE_CURRENT_FUNCTION}")\n    _cmake_matrix_divert_file()\n  elseif(CMAKE_CURRENT_FUNCTION STREQUAL "__FetchContent_directPopulate"\n      OR CMAKE_CURRENT_FUNCTION STREQUAL "__FetchContent_populateSubbuild")\n    set(_cmake_matrix_handled "in ${CMAKE_CURRENT_FUNCTION}")\n    _cmake_matrix_enter_subbuild()\n    if(_cmake_matrix_lock)\n      file(LOCK "${_cmake_matrix_lock}" GUARD FUNCTION RESULT_VARIABLE _cmake_matrix_lock)\n    endif()\n  endif()\nendmacro()\n\n# FetchContent\'s helper project is configured by another process, which has to load this file too.\nfunction(_cmake_matrix_enter_subbuild)\n  set(_cmake_matrix_lock "" PARENT_SCOPE)\n  cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${ARG_SUBBUILD_DIR}" NORMALIZE in_tree)\n  if(in_tree)\n    set(subCMakeOpts ${subCMakeOpts} "-DCMAKE_PROJECT_INCLUDE=${CMAKE_CURRENT_FUNCTION_LIST_FILE}" PARENT_SCOPE)\n  elseif(IS_DIRECTORY "$ENV{CMAKE_MATRIX_DOWNLOADS}")\n    # The project keeps this dependency itself, in a folder that only one cell can fill at a time.\n    string(MD5 id "${ARG_SUBBUILD_DIR}")\n    set(_cmake_matrix_lock "$ENV{CMAKE_MATRIX_DOWNLOADS}/${id}.lock" PARENT_SCOPE)\n  endif()\nendfunction()\n\n# CMake expands a watched value once more for the callback, so these are ones that hold no path and no address.\nforeach(_cmake_matrix_name git_checkout_explicit-- git_stash_save_options INACTIVITY_TIMEOUT_MSG indexResult)\n  variable_watch(${_cmake_matrix_name} _cmake_matrix_on_variable)\nendforeach()\nunset(_cmake_matrix_name)\n\n# CPM\'s get_cpm.cmake reads this as an argument of file(DOWNLOAD), which keeps a file that has the expected hash.\nfunction(_cmake_matrix_on_cpm_hash variable access value)\n  if(NOT access STREQUAL "READ_ACCESS" OR NOT IS_ABSOLUTE "${CPM_DOWNLOAD_LOCATION}" OR EXISTS "${CPM_DOWNLOAD_LOCATION}")\n    return()\n  endif()\n  string(SHA256 key "CPM|${CPM_DOWNLOAD_VERSION}|${value}")\n  string(SUBSTRING "${key}" 0 24 key)\n  set(request "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/downloads/${key}.cmake")\n  file(WRITE "${request}" "set(LOCAL [==[${CPM_DOWNLOAD_LOCATION}]==])\\nset(hash [==[SHA256=${value}]==])\\n")\n  include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/download-step.cmake")\n  _cmake_matrix_download_ahead(file ${key} "${request}")\nendfunction()\nvariable_watch(CPM_HASH_SUM _cmake_matrix_on_cpm_hash)\n\ncmake_policy(POP)\n';
var download_step_default = '# Runs in place of one of CMake\'s download scripts. See docs/design/downloads.md.\ncmake_policy(PUSH)\ncmake_policy(VERSION 3.21)\n\n# The store works in a process of its own, where no error of its can end the project\'s. The answer is then empty.\nfunction(_cmake_matrix_ask_store action)\n  # CMake gives this to its update script.\n  if(NOT DEFINED can_fetch)\n    set(can_fetch "")\n  endif()\n  execute_process(\n    COMMAND "${CMAKE_COMMAND}" -Daction=${action} -Dkind=${store_kind} -Dkey=${store_key} "-Drequest=${store_request}"\n      "-Dcan_fetch=${can_fetch}" -P "$ENV{CMAKE_MATRIX_DOWNLOADS}/store.cmake"\n    OUTPUT_VARIABLE answer ERROR_VARIABLE problem OUTPUT_STRIP_TRAILING_WHITESPACE)\n  if(problem)\n    message(STATUS "cmake-matrix could not ${action} the stored download, and goes on without it")\n  endif()\n  string(REGEX REPLACE "^-- " "" answer "${answer}")\n  set(store_answer "${answer}" PARENT_SCOPE)\nendfunction()\n\n# The system releases the lock when its process ends, however that happens.\nmacro(_cmake_matrix_lock_entry)\n  set(store_lock "$ENV{CMAKE_MATRIX_DOWNLOAD_STORE}/${store_key}.lock")\n  # file(LOCK) ends the script if it cannot make the file.\n  execute_process(COMMAND "${CMAKE_COMMAND}" -E make_directory "$ENV{CMAKE_MATRIX_DOWNLOAD_STORE}" ERROR_QUIET)\n  execute_process(COMMAND "${CMAKE_COMMAND}" -E touch "${store_lock}" RESULT_VARIABLE store_error ERROR_QUIET)\n  if(NOT store_error AND NOT IS_DIRECTORY "${store_lock}")\n    file(LOCK "${store_lock}" GUARD FUNCTION TIMEOUT 600 RESULT_VARIABLE store_error)\n  else()\n    set(store_error ON)\n  endif()\nendmacro()\n\nfunction(_cmake_matrix_download store_kind store_key store_request store_own_script)\n  if(NOT EXISTS "$ENV{CMAKE_MATRIX_DOWNLOADS}/store.cmake")\n    include("${store_own_script}")\n    return()\n  endif()\n  if(store_kind STREQUAL "update")\n    set(store_answer "")\n    if(EXISTS "$ENV{CMAKE_MATRIX_DOWNLOADS}/${store_key}.clone")\n      _cmake_matrix_ask_store(restore)\n    endif()\n    if(NOT store_answer STREQUAL "restored")\n      include("${store_own_script}")\n    endif()\n    return()\n  endif()\n\n  _cmake_matrix_lock_entry()\n  set(store_state bypass)\n  if(NOT store_error)\n    _cmake_matrix_ask_store(check)\n    set(store_state "${store_answer}")\n  endif()\n  set(store_answer "")\n  if(store_state STREQUAL "current")\n    # Cells can read an entry side by side.\n    file(LOCK "${store_lock}" RELEASE RESULT_VARIABLE store_error)\n    _cmake_matrix_ask_store(restore)\n    if(store_answer STREQUAL "restored")\n      return()\n    endif()\n    _cmake_matrix_lock_entry()\n  elseif(store_state STREQUAL "refreshed")\n    _cmake_matrix_ask_store(restore)\n  endif()\n  if(NOT store_answer STREQUAL "restored")\n    include("${store_own_script}")\n  endif()\n  if(NOT store_error AND NOT store_state STREQUAL "bypass")\n    _cmake_matrix_ask_store(keep)\n  endif()\nendfunction()\n\n# For a file that the project is about to download by itself, unless it finds it in place.\nfunction(_cmake_matrix_download_ahead store_kind store_key store_request)\n  if(EXISTS "$ENV{CMAKE_MATRIX_DOWNLOADS}/store.cmake")\n    _cmake_matrix_ask_store(restore)\n    if(NOT store_answer STREQUAL "restored")\n      cmake_language(EVAL CODE\n        "cmake_language(DEFER CALL _cmake_matrix_keep ${store_kind} ${store_key} [==[${store_request}]==])")\n    endif()\n  endif()\nendfunction()\n\nfunction(_cmake_matrix_keep store_kind store_key store_request)\n  _cmake_matrix_lock_entry()\n  if(NOT store_error)\n    _cmake_matrix_ask_store(keep)\n  endif()\nendfunction()\n\ncmake_policy(POP)\n';
var store_default = '# Does one action on one entry of the store, and prints its answer.\n#   check    "current", "refreshed" if it has just been brought up to date, "bypass" if it is not to be used, or nothing\n#   restore  "restored" if the download is in place\n#   keep     makes the entry from the download that is in place\ncmake_minimum_required(VERSION 3.21)\ninclude("${request}")\n\nset(this_run "$ENV{CMAKE_MATRIX_DOWNLOADS}")\nset(entry "$ENV{CMAKE_MATRIX_DOWNLOAD_STORE}/${key}")\n\nfunction(record event)\n  file(APPEND "$ENV{CMAKE_MATRIX_DOWNLOAD_LOG}" "${event} ${key}\\n")\nendfunction()\n\n# An entry appears whole or not at all.\nmacro(start_draft)\n  set(draft "${entry}.draft")\n  file(REMOVE_RECURSE "${draft}")\n  file(MAKE_DIRECTORY "${draft}")\nendmacro()\n\nfunction(finish_draft)\n  file(REMOVE_RECURSE "${entry}")\n  file(RENAME "${draft}" "${entry}")\n  cmake_path(IS_PREFIX this_run "${entry}" is_temporary)\n  if(NOT is_temporary)\n    file(TOUCH "${this_run}/changed")\n  endif()\nendfunction()\n\nif(kind STREQUAL "file")\n  include("${CMAKE_CURRENT_LIST_DIR}/store-file.cmake")\nelse()\n  include("${CMAKE_CURRENT_LIST_DIR}/store-git.cmake")\nendif()\ncmake_language(CALL ${action}_${kind})\n';
var store_file_default = '# Entries that are one file. Without a hash, what is behind an address can change, so that file serves only this run.\nif(NOT hash)\n  set(entry "${this_run}/${key}")\nendif()\n\nfunction(has_expected_hash result path)\n  set(${result} OFF PARENT_SCOPE)\n  if(NOT EXISTS "${path}" OR IS_DIRECTORY "${path}")\n    return()\n  endif()\n  if(hash MATCHES "^(.+)=(.+)$")\n    string(TOLOWER "${CMAKE_MATCH_2}" expected)\n    file(${CMAKE_MATCH_1} "${path}" actual)\n    if(NOT actual STREQUAL expected)\n      return()\n    endif()\n  endif()\n  set(${result} ON PARENT_SCOPE)\nendfunction()\n\nfunction(check_file)\n  # A file in place is the project\'s to judge: it may keep its downloads in a folder of its own.\n  if(EXISTS "${LOCAL}" AND hash)\n    message(STATUS bypass)\n  elseif(EXISTS "${entry}/file")\n    message(STATUS current)\n  endif()\nendfunction()\n\nfunction(restore_file)\n  if(NOT EXISTS "${entry}/file")\n    return()\n  endif()\n  cmake_path(GET LOCAL PARENT_PATH folder)\n  file(MAKE_DIRECTORY "${folder}")\n  string(RANDOM LENGTH 8 unique)\n  set(copy "${LOCAL}.${unique}")\n  file(COPY_FILE "${entry}/file" "${copy}" RESULT error)\n  has_expected_hash(is_intact "${copy}")\n  if(error OR NOT is_intact)\n    file(REMOVE "${copy}")\n    return()\n  endif()\n  file(RENAME "${copy}" "${LOCAL}")\n  file(TOUCH "${LOCAL}" "${entry}/used")\n  record(reused)\n  message(STATUS restored)\nendfunction()\n\nfunction(keep_file)\n  has_expected_hash(is_intact "${LOCAL}")\n  if(is_intact)\n    record(downloaded)\n    start_draft()\n    file(COPY_FILE "${LOCAL}" "${draft}/file")\n    file(TOUCH "${draft}/used")\n    finish_draft()\n  endif()\nendfunction()\n';
var store_git_default = '# Entries that are a clone: a bare copy of the repository in 0/, and of each submodule in 1/, 2/ and so on.\n# To restore one, the project\'s own script runs while git is told to find those addresses here.\n\nset(is_current "${this_run}/${key}.current")\n# The key of the update step for this source folder.\nstring(SHA256 id "${source_dir}")\nstring(SUBSTRING "${id}" 0 24 id)\nset(clone_note "${this_run}/${id}.clone")\n\n# Sets `output` and `failed`.\nfunction(git)\n  execute_process(COMMAND "${git_EXECUTABLE}" ${ARGN}\n    OUTPUT_VARIABLE output RESULT_VARIABLE failed ERROR_QUIET OUTPUT_STRIP_TRAILING_WHITESPACE)\n  set(output "${output}" PARENT_SCOPE)\n  set(failed "${failed}" PARENT_SCOPE)\nendfunction()\n\nfunction(git_or_fail)\n  git(${ARGN})\n  if(failed)\n    message(FATAL_ERROR "git failed")\n  endif()\n  set(output "${output}" PARENT_SCOPE)\nendfunction()\n\n# What a clone would get from a repository. The arguments are git\'s options.\nfunction(list_refs result repository)\n  git(${ARGN} ls-remote --symref "${repository}" HEAD "refs/heads/*" "refs/tags/*")\n  string(REGEX MATCHALL "[^\\n]+\\t(HEAD|refs/(heads|tags)/[^\\n]+)" refs "${output}")\n  list(SORT refs)\n  set(${result} "${refs}" PARENT_SCOPE)\n  set(failed "${failed}" PARENT_SCOPE)\nendfunction()\n\nfunction(entry_has_refs result theirs)\n  list_refs(ours "${entry}/0")\n  # A server of plain files does not say which branch HEAD is.\n  if(NOT theirs MATCHES "ref: ")\n    list(FILTER ours EXCLUDE REGEX "^ref: ")\n  endif()\n  string(COMPARE EQUAL "${theirs}" "${ours}" is_same)\n  set(${result} ${is_same} PARENT_SCOPE)\nendfunction()\n\n# git checks the objects that it clones, but would not miss a ref.\nfunction(checksum_of result folder)\n  file(GLOB files "${folder}/revision" "${folder}/*/HEAD" "${folder}/*/packed-refs" "${folder}/*/shallow" "${folder}/*/url")\n  set(sums "")\n  foreach(file IN LISTS files)\n    file(SHA256 "${file}" sum)\n    string(APPEND sums "${sum}")\n  endforeach()\n  file(GLOB_RECURSE loose_refs RELATIVE "${folder}" "${folder}/0/refs/*")\n  string(SHA256 sum "${sums}${loose_refs}")\n  set(${result} "${sum}" PARENT_SCOPE)\nendfunction()\n\n# git before 2.31 reads no settings from the environment, and the user\'s own rule for the whole address comes first.\nfunction(can_redirect result)\n  set(count "$ENV{GIT_CONFIG_COUNT}")\n  add_git_setting(url.stand-in.insteadOf "${git_repository}")\n  git("--git-dir=${entry}/0" ls-remote --get-url "${git_repository}")\n  set(ENV{GIT_CONFIG_COUNT} "${count}")\n  string(COMPARE EQUAL "${output}" stand-in is_redirected)\n  set(${result} ${is_redirected} PARENT_SCOPE)\nendfunction()\n\nfunction(check_clone)\n  can_redirect(is_possible)\n  # With its stamp there, CMake\'s script leaves an earlier clone as it is.\n  if(EXISTS "${gitclone_stampfile}" OR NOT is_possible)\n    message(STATUS bypass)\n    return()\n  endif()\n  file(REMOVE "${clone_note}")\n  if(NOT EXISTS "${entry}/checksum")\n    return()\n  endif()\n  file(READ "${entry}/checksum" expected)\n  checksum_of(actual "${entry}")\n  if(NOT actual STREQUAL expected)\n    return()\n  endif()\n  file(READ "${entry}/revision" revision)\n  if(revision STREQUAL "pinned" OR EXISTS "${is_current}")\n    message(STATUS current)\n    return()\n  endif()\n\n  if(NOT tls_verify STREQUAL "")\n    list(APPEND git_config "http.sslVerify=${tls_verify}")\n  endif()\n  if(tls_version)\n    list(APPEND git_config "http.sslVersion=tlsv${tls_version}")\n  endif()\n  list(TRANSFORM git_config PREPEND "-c;")\n  # Like a clone, these commands must not read the settings of a repository around the build folder.\n  set(options "--git-dir=${entry}/0" ${git_config})\n  list_refs(theirs "${git_repository}" ${options})\n  if(failed)\n    return()\n  endif()\n  entry_has_refs(is_same "${theirs}")\n  if(is_same)\n    file(TOUCH "${is_current}")\n    message(STATUS current)\n    return()\n  endif()\n\n  if(git_shallow)\n    set(depth --depth=1)\n  endif()\n  git(${options} -c gc.auto=0 -c maintenance.auto=false -c core.logAllRefUpdates=false fetch --no-write-fetch-head\n    --no-recurse-submodules --prune ${depth} "${git_repository}" "+refs/heads/*:refs/heads/*" "+refs/tags/*:refs/tags/*")\n  entry_has_refs(is_same "${theirs}")\n  if(is_same)\n    message(STATUS refreshed)\n  endif()\nendfunction()\n\nfunction(add_git_setting name value)\n  set(count "$ENV{GIT_CONFIG_COUNT}")\n  if(NOT count)\n    set(count 0)\n  endif()\n  set(ENV{GIT_CONFIG_KEY_${count}} "${name}")\n  set(ENV{GIT_CONFIG_VALUE_${count}} "${value}")\n  math(EXPR count "${count} + 1")\n  set(ENV{GIT_CONFIG_COUNT} ${count})\nendfunction()\n\n# Sets `failed`, and `stand_in` to the address that git used for the repository.\nfunction(run_own_script)\n  # With a plain path git would ignore --depth, and link the objects unchecked.\n  string(REPLACE "%" "%25" base "${entry}")\n  string(REGEX REPLACE "^/" "" base "${base}")\n  set(base "file:///${base}")\n  add_git_setting("url.${base}/0.insteadOf" "${git_repository}")\n  file(GLOB submodules RELATIVE "${entry}" "${entry}/*/url")\n  foreach(file IN LISTS submodules)\n    file(READ "${entry}/${file}" url)\n    cmake_path(GET file PARENT_PATH number)\n    add_git_setting("url.${base}/${number}.insteadOf" "${url}")\n    # A relative address inherits the credentials.\n    if(git_repository MATCHES "^(https?://)([^/]*@)")\n      string(REPLACE "${CMAKE_MATCH_1}" "${CMAKE_MATCH_1}${CMAKE_MATCH_2}" url "${url}")\n      add_git_setting("url.${base}/${number}.insteadOf" "${url}")\n    endif()\n  endforeach()\n  if(submodules)\n    add_git_setting(protocol.file.allow always)\n  endif()\n\n  execute_process(COMMAND "${CMAKE_COMMAND}" "-Dcan_fetch=${can_fetch}" -P "${own_script}"\n    RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)\n  set(failed "${failed}" PARENT_SCOPE)\n  set(stand_in "${base}/0" PARENT_SCOPE)\nendfunction()\n\n# A tag or a branch is fetched again by the update step that follows.\nfunction(note_clone)\n  file(READ "${entry}/revision" revision)\n  if(NOT revision STREQUAL "pinned")\n    file(WRITE "${clone_note}" "${key}")\n  endif()\nendfunction()\n\nfunction(restore_clone)\n  run_own_script()\n  if(NOT failed)\n    message(STATUS restored)\n    file(TOUCH "${entry}/used")\n    note_clone()\n    record(reused)\n  endif()\nendfunction()\n\nfunction(restore_update)\n  file(READ "${clone_note}" cloned)\n  set(entry "$ENV{CMAKE_MATRIX_DOWNLOAD_STORE}/${cloned}")\n  run_own_script()\n  if(failed)\n    return()\n  endif()\n  set(fetched "${source_dir}/.git/FETCH_HEAD")\n  if(EXISTS "${fetched}")\n    # As git writes an address there.\n    string(REGEX REPLACE "^([a-z+]+://)?[^/]*@" "\\\\1" address "${git_repository}")\n    string(REGEX REPLACE "(\\\\.git)?/+$" "" address "${address}/")\n    file(READ "${fetched}" text)\n    string(REPLACE "${stand_in}" "${address}" text "${text}")\n    file(WRITE "${fetched}" "${text}")\n  endif()\n  message(STATUS restored)\nendfunction()\n\n# Makes `bare` look as the remote of a fresh clone did. Its settings and logs, which hold the address, stay behind.\nfunction(copy_remote_of clone bare)\n  git_or_fail(-C "${clone}" rev-parse --absolute-git-dir)\n  set(from "${output}")\n  # Large files come from a server of their own.\n  file(GLOB large_files "${from}/lfs/objects/*")\n  if(large_files)\n    message(FATAL_ERROR "it uses Git LFS")\n  endif()\n  git_or_fail(-C "${clone}" remote)\n  set(prefix "refs/remotes/${output}/")\n  git_or_fail(-C "${clone}" config "remote.${output}.url")\n  set(url "${output}" PARENT_SCOPE)\n\n  git_or_fail(-C "${clone}" for-each-ref "--format=%(objectname) %(refname)" "${prefix}" refs/tags/)\n  string(REPLACE " ${prefix}" " refs/heads/" refs "${output}\\n")\n  string(REGEX REPLACE "[0-9a-f]+ refs/heads/HEAD\\n" "" refs "${refs}")\n  file(WRITE "${bare}/packed-refs" "${refs}")\n  git(-C "${clone}" symbolic-ref "${prefix}HEAD")\n  if(failed)\n    # The remote\'s HEAD names a branch that it does not have.\n    set(output "${prefix}cmake-matrix-unborn")\n  endif()\n  string(REPLACE "${prefix}" "ref: refs/heads/" head "${output}\\n")\n  file(WRITE "${bare}/HEAD" "${head}")\n  git_or_fail(-C "${clone}" rev-parse --show-object-format)\n  file(WRITE "${bare}/config" "[core]\\nrepositoryformatversion = 1\\nbare = true\\n[extensions]\\nobjectformat = ${output}\n[uploadpack]\\nallowAnySHA1InWant = true\\n")\n  file(MAKE_DIRECTORY "${bare}/refs")\n  file(COPY "${from}/objects" DESTINATION "${bare}" NO_SOURCE_PERMISSIONS)\n  if(EXISTS "${from}/shallow")\n    file(COPY "${from}/shallow" DESTINATION "${bare}")\n  endif()\nendfunction()\n\nfunction(keep_clone)\n  record(downloaded)\n  start_draft()\n  copy_remote_of("${source_dir}" "${draft}/0")\n  set(paths "")\n  if(EXISTS "${source_dir}/.gitmodules")\n    git_or_fail(-C "${source_dir}" submodule foreach --quiet --recursive [[echo "$displaypath"]])\n    string(REPLACE "\\n" ";" paths "${output}")\n  endif()\n  set(number 0)\n  foreach(path IN LISTS paths)\n    math(EXPR number "${number} + 1")\n    copy_remote_of("${source_dir}/${path}" "${draft}/${number}")\n    string(REGEX REPLACE "^(https?://)[^/]*@" "\\\\1" url "${url}")\n    if(url MATCHES "[?]|://[^/]*:[^/]*@")\n      message(FATAL_ERROR "the address of a submodule may hold a credential")\n    endif()\n    file(WRITE "${draft}/${number}/url" "${url}")\n  endforeach()\n\n  git_or_fail(-C "${source_dir}" rev-parse HEAD)\n  string(TOLOWER "${git_tag}" tag)\n  string(FIND "${output}" "${tag}" position)\n  string(LENGTH "${tag}" length)\n  if(position EQUAL 0 AND length GREATER_EQUAL 7)\n    file(WRITE "${draft}/revision" pinned)\n  else()\n    file(WRITE "${draft}/revision" movable)\n  endif()\n  checksum_of(sum "${draft}")\n  file(WRITE "${draft}/checksum" "${sum}")\n  file(TOUCH "${draft}/used")\n  finish_draft()\n  file(TOUCH "${is_current}")\n  note_clone()\nendfunction()\n';
var DEFAULT_MAX_SIZE = "2G";
var ABANDONED_MS = 24 * 3600 * 1e3;
function bytesOf(size) {
  const power = "kmgt".indexOf(size.replace(/[\d.]|i$/g, "").toLowerCase()) + 1;
  return Number.parseFloat(size) * (size.endsWith("i") ? 1024 : 1e3) ** power;
}
function keepWithin(entries, maxSize = DEFAULT_MAX_SIZE) {
  let room = bytesOf(maxSize);
  for (const { path: path2, bytes } of entries.toSorted((a, b) => b.time - a.time)) {
    if (bytes <= room) room -= bytes;
    else (0, import_chunk_UNYA27QS.removeTree)(path2);
  }
}
function trimDownloads(folder, maxSize, usedSince = 0) {
  const entries = [];
  for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(folder)) {
    const path2 = (0, import_node_path45.join)(folder, name);
    if (/\.(lock|draft)$/.test(name)) {
      if (usedSince || Date.now() - ((0, import_chunk_UNYA27QS.statOf)(path2)?.mtimeMs ?? 0) > ABANDONED_MS) (0, import_chunk_UNYA27QS.removeTree)(path2);
      continue;
    }
    const time = (0, import_chunk_UNYA27QS.statOf)((0, import_node_path45.join)(path2, "used"))?.mtimeMs;
    if (time === void 0 || time < usedSince - import_chunk_UNYA27QS.CLOCK_STEP_MS) {
      (0, import_chunk_UNYA27QS.removeTree)(path2);
      continue;
    }
    const bytes = [...(0, import_chunk_UNYA27QS.walk)(path2, () => false)].reduce((sum2, file) => sum2 + ((0, import_chunk_UNYA27QS.statOf)(file)?.size ?? 0), 0);
    entries.push({ path: path2, bytes, time });
  }
  keepWithin(entries, maxSize);
}
var STORE_SCRIPTS = { "store.cmake": store_default, "store-file.cmake": store_file_default, "store-git.cmake": store_git_default };
var HOOK_SCRIPTS = { "watch-downloads.cmake": watch_downloads_default, "download-step.cmake": download_step_default };
var Downloads = class {
  constructor(settings) {
    this.settings = settings;
    this.folder = (0, import_chunk_CHGMUQTT.cachePath)(settings, "downloads-v1");
    if (!settings.reuseDownloads) return;
    try {
      const scratch = (0, import_chunk_UNYA27QS.makeScratchFolder)();
      writeScripts(scratch, STORE_SCRIPTS);
      this.scratch = scratch;
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`downloads: not reused: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
      return;
    }
    this.obstacle = (0, import_chunk_CHGMUQTT.obstacleIn)(this.folder);
    if (this.obstacle) this.folder = (0, import_node_path44.join)(this.scratch, "store");
  }
  settings;
  /** Why cache-dir cannot keep them. They are then shared only within the run. */
  obstacle;
  folder;
  /** What holds for this run alone. Empty if downloads are not reused. */
  scratch = "";
  firstUsers = /* @__PURE__ */ new Map();
  /** Whether this run has written an entry to cache-dir. */
  get changed() {
    return !!this.scratch && !!(0, import_chunk_UNYA27QS.statOf)((0, import_node_path44.join)(this.scratch, "changed"));
  }
  /** Puts the scripts beside the hook, which loads them if they are there. */
  addToHook(ownFiles) {
    if (this.scratch) writeScripts(ownFiles, HOOK_SCRIPTS);
  }
  /** For the commands that configure and build. Without it, the scripts download as CMake's own do. */
  envFor(cell) {
    if (!this.scratch) return {};
    return {
      CMAKE_MATRIX_DOWNLOADS: (0, import_chunk_UNYA27QS.slashes)(this.scratch),
      CMAKE_MATRIX_DOWNLOAD_STORE: (0, import_chunk_UNYA27QS.slashes)(this.folder),
      CMAKE_MATRIX_DOWNLOAD_LOG: (0, import_chunk_UNYA27QS.slashes)(this.logOf(cell))
    };
  }
  /** A cell may configure several times. Each dependency counts once. */
  useBy(cell) {
    const log2 = this.scratch && (0, import_chunk_UNYA27QS.readText)(this.logOf(cell));
    if (!log2) return void 0;
    const count2 = (event) => new Set(log2.match(new RegExp(`(?<=^${event} )\\w+`, "gm"))).size;
    return { reused: count2("\\w+") - count2("downloaded"), downloaded: count2("downloaded") };
  }
  /** Notes a cell's FETCHCONTENT_BASE_DIR, and tells whether another cell had it first. */
  isShared(baseDir, cell) {
    if (!this.firstUsers.has(baseDir)) this.firstUsers.set(baseDir, cell);
    return this.firstUsers.get(baseDir)?.name !== cell.name;
  }
  /** Enforces the size bound, after dropping what was not used since `usedSince`, if that is given. */
  trim(usedSince) {
    if (!this.scratch || !(0, import_chunk_UNYA27QS.statOf)(this.folder)) return;
    try {
      if (!this.obstacle) (0, import_chunk_CHGMUQTT.makeCacheFolder)(this.settings);
      trimDownloads(this.folder, this.settings.cacheMaxSize, usedSince);
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`downloads: not trimmed: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
  close() {
    if (this.scratch) (0, import_chunk_UNYA27QS.removeTree)(this.scratch);
  }
  logOf({ name }) {
    return (0, import_node_path44.join)(this.scratch, `${(0, import_chunk_UNYA27QS.digest)(name)}.log`);
  }
};
function writeScripts(folder, scripts) {
  (0, import_node_fs18.mkdirSync)(folder, { recursive: true });
  for (const [name, text] of Object.entries(scripts)) (0, import_node_fs18.writeFileSync)((0, import_node_path44.join)(folder, name), text);
}
var VcpkgCache = class {
  /** `travels` says whether the Actions cache carries the folder. On a user's machine vcpkg's own cache lasts. */
  constructor(settings, travels) {
    this.settings = settings;
    this.folder = (0, import_chunk_CHGMUQTT.cachePath)(settings, "vcpkg-v1");
    this.inUse = settings.cache && (travels || settings.cacheDirChosen) && !(0, import_chunk_CHGMUQTT.obstacleIn)(this.folder);
    this.before = new Set(this.packages());
  }
  settings;
  folder;
  before;
  inUse;
  get changed() {
    return this.packages().some((path2) => !this.before.has(path2));
  }
  /** What to add to a command's environment, unless that chooses vcpkg's caches itself. */
  envBeside(given) {
    const { VCPKG_BINARY_SOURCES, VCPKG_DEFAULT_BINARY_CACHE } = (0, import_chunk_SERESUAE.normalEnv)(given);
    if (!this.inUse || VCPKG_BINARY_SOURCES !== void 0 || VCPKG_DEFAULT_BINARY_CACHE) return {};
    return { VCPKG_BINARY_SOURCES: `files,${this.folder.replace(/[`,;]/g, "`$&")},readwrite` };
  }
  /** vcpkg leaves no mark on a package that it reads, so the oldest go first. */
  trim() {
    const packages = this.packages().map((path2) => {
      const { size = 0, mtimeMs = 0 } = (0, import_chunk_UNYA27QS.statOf)(path2) ?? {};
      return { path: path2, bytes: size, time: mtimeMs };
    });
    try {
      keepWithin(packages, this.settings.cacheMaxSize);
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`vcpkg's packages: not trimmed: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
  packages() {
    return this.inUse ? [...(0, import_chunk_UNYA27QS.walk)(this.folder, () => false)] : [];
  }
};
var import_satisfies = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
var ccache_default = '# Part of the hook: gives a target ccache as its launcher.\nfunction(_cmake_matrix_add_ccache target directory language)\n  get_property(global_rule GLOBAL PROPERTY RULE_LAUNCH_COMPILE)\n  get_property(target_rule TARGET "${target}" PROPERTY RULE_LAUNCH_COMPILE)\n  get_property(directory_rule DIRECTORY "${directory}" PROPERTY RULE_LAUNCH_COMPILE)\n  get_property(launcher TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER)\n  get_directory_property(compiler DIRECTORY "${directory}" DEFINITION CMAKE_${language}_COMPILER)\n  get_filename_component(compiler "${compiler}" REALPATH)\n  if(NOT (global_rule OR target_rule OR directory_rule OR launcher OR compiler MATCHES "/(s?ccache|distcc|icecc)[^/]*$"))\n    set_property(TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER "${CMAKE_MATRIX_CCACHE}")\n  endif()\n\n  # Clang otherwise writes the headers\' times into a precompiled header, and rejects the cached one in a new checkout.\n  get_directory_property(id DIRECTORY "${directory}" DEFINITION CMAKE_${language}_COMPILER_ID)\n  if(id MATCHES "Clang")\n    set(precompiles "$<BOOL:$<TARGET_PROPERTY:PRECOMPILE_HEADERS>>")\n    set_property(TARGET "${target}" APPEND PROPERTY COMPILE_OPTIONS\n      "$<$<AND:$<COMPILE_LANGUAGE:${language}>,${precompiles}>:SHELL:-Xclang -fno-pch-timestamp>")\n  endif()\nendfunction()\n';
function workflowOf({ cell, preset, multiConfig, buildType, settings }) {
  const all = preset?.workflow?.filter(({ type }) => type !== "test" || settings.runTests);
  if (!all || multiConfig && !cell.axes["build-type"]) return all;
  const isOwn = (step) => step.preset.configuration?.toLowerCase() === buildType?.toLowerCase();
  const hasOwn = (type) => buildType && all.some((step) => step.type === type && isOwn(step));
  return all.filter((step) => !step.preset.configuration || isOwn(step) || !hasOwn(step.type));
}
function atStep(recipe, { preset }) {
  const { cell, multiConfig, settings } = recipe;
  return {
    ...recipe,
    preset,
    buildType: multiConfig && !cell.axes["build-type"] && preset.configuration || recipe.buildType,
    targets: settings.buildTargets.length > 0 ? settings.buildTargets : preset.build.targets
  };
}
function packageArgs({ cell, preset, multiConfig }) {
  const { args = [], configurations = [] } = preset?.package ?? {};
  const chosen = cell.axes["build-type"] ?? (multiConfig || configurations.length === 1 ? configurations.join(";") : "");
  return [...args, ...chosen ? ["-C", chosen] : []];
}
function packagesInto(folder, { preset }) {
  const { variables = {}, directory, configFile } = preset?.package ?? {};
  const config = (0, import_chunk_UNYA27QS.readText)((0, import_node_path49.resolve)(folder, configFile ?? "CPackConfig.cmake")) ?? "";
  const within = (name, given = variables[name]) => {
    const path2 = given ?? new RegExp(`^set\\(${name} "([^"$]+)"\\)`, "m").exec(config)?.[1];
    const full = path2 && (0, import_node_path49.resolve)(folder, path2);
    return full && (0, import_chunk_UNYA27QS.isInside)(full, folder) ? (0, import_chunk_UNYA27QS.slashes)(full) : void 0;
  };
  const packages = within("CPACK_PACKAGE_DIRECTORY", directory) ?? (0, import_chunk_UNYA27QS.slashes)(folder);
  return ["-B", packages, "-D", `CPACK_OUTPUT_FILE_PREFIX=${within("CPACK_OUTPUT_FILE_PREFIX") ?? packages}`];
}
function logNameOf(type, { preset }) {
  const { index = 0 } = preset?.among ?? {};
  return index > 0 ? `${type}-${index + 1}.log` : `${type}.log`;
}
var installPrefixOf = (folder) => (0, import_node_path48.join)(folder, "_install");
function configureLine(recipe, folder, sourceDir = recipe.settings.sourceDir) {
  const installs = recipe.targets.includes("install") || recipe.settings.consumers.length > 0;
  return [
    ...["-S", sourceDir, "-B", folder],
    ...recipe.generator && recipe.generator !== recipe.preset?.generator ? ["-G", recipe.generator] : [],
    ...changed(recipe.preset?.variables, recipe.preset?.unmoved?.variables).map(
      ([name, value]) => `-D${name}=${value}`
    ),
    ...recipe.configureArgs,
    ...installs ? [`-DCMAKE_INSTALL_PREFIX:PATH=${(0, import_chunk_UNYA27QS.slashes)(installPrefixOf(folder))}`] : []
  ];
}
function buildLines(recipe, folder, configuration, jobs) {
  const [userArgs, nativeArgs] = (0, import_chunk_FLUU4RP5.splitAtDashes)(recipe.settings.buildArgs);
  const last = ["install", "package"];
  const named2 = recipe.targets.filter((target) => target !== "all" && !last.includes(target));
  const groups = [
    ...named2.length === 0 || recipe.targets.includes("all") ? [[]] : [],
    ...named2.length > 0 ? [named2] : [],
    ...last.filter((target) => recipe.targets.includes(target)).map((target) => [target])
  ];
  const cleans = recipe.preset?.build.cleanFirst && recipe.preset.among?.index;
  return groups.map((targets, index) => ({
    installs: targets.includes("install"),
    named: targets === named2,
    args: [
      ...["--build", folder],
      ...recipe.multiConfig ? ["--config", configuration] : [],
      ...jobs ? ["--parallel", String(jobs)] : [],
      ...targets.length > 0 ? ["--target", ...targets] : [],
      ...cleans && index === 0 ? ["--clean-first"] : [],
      ...recipe.preset?.build.args ?? [],
      ...userArgs,
      ...(0, import_chunk_FLUU4RP5.afterDashes)([...recipe.preset?.build.nativeArgs ?? [], ...nativeArgs])
    ]
  }));
}
function installLine(recipe, folder, configuration) {
  const config = recipe.multiConfig ? ["--config", configuration] : [];
  return ["--install", (0, import_chunk_UNYA27QS.slashes)(folder), ...config, "--prefix", (0, import_chunk_UNYA27QS.slashes)(installPrefixOf(folder))];
}
var portableFolderOf = ({ cell, ownFolder }) => ownFolder ?? import_node_path48.posix.join("build", (0, import_chunk_UNYA27QS.folderNameOf)(cell.name));
var unmoved = (recipe) => ({ ...recipe, preset: recipe.preset?.unmoved ?? recipe.preset });
function envOf({ cell, preset, env }, step) {
  const given = (0, import_chunk_SERESUAE.mergeEnv)(preset?.env[step], env);
  return (0, import_chunk_SERESUAE.mergeEnv)(given, sanitizerEnv(cell, given));
}
function cellCommands(used, configuration) {
  const recipe = unmoved(used);
  const folder = portableFolderOf(recipe);
  const { env, settings } = recipe;
  const configure2 = configureLine(recipe, folder, (0, import_chunk_UNYA27QS.shown)(settings.sourceDir, settings.cwd)).map(
    (arg) => arg.replace(/(?<=^-DCMAKE_TOOLCHAIN_FILE=).+/, (file) => (0, import_chunk_UNYA27QS.shown)(file, settings.sourceDir)).replace(/(?<=^-DCMAKE_INSTALL_PREFIX):PATH/, "")
  );
  const builds = workflowOf(recipe)?.flatMap((step) => step.type === "build" ? [atStep(recipe, step)] : []);
  return [
    ...recipe.setupCommands ?? [],
    (0, import_chunk_FLUU4RP5.shellLine)(["cmake", ...configure2], recipe.consumer ? envOf(recipe, "configure") : env),
    ...(builds ?? [recipe]).flatMap(
      (one) => buildLines(one, folder, (builds && one.buildType) ?? configuration).map(
        ({ args }) => (0, import_chunk_FLUU4RP5.shellLine)(["cmake", ...args], envOf(one, "build"))
      )
    )
  ];
}
function packageCommand(used) {
  const recipe = unmoved(used);
  return (0, import_chunk_FLUU4RP5.shellLine)(
    ["cmake", "-E", "chdir", portableFolderOf(recipe), "cpack", ...packageArgs(recipe)],
    envOf(recipe, "build")
  );
}
function testCommand(recipe, names, options, underValgrind) {
  const command = [
    ...["ctest", "--test-dir", import_node_path48.posix.join(portableFolderOf(recipe), options.subfolder)],
    ...options.configuration ? ["-C", options.configuration] : [],
    "--output-on-failure",
    ...argsForTests(options, names)
  ];
  const strict = underValgrind ? { VALGRIND_OPTS: "--error-exitcode=1 --errors-for-leak-kinds=all" } : void 0;
  return (0, import_chunk_FLUU4RP5.shellLine)(command, (0, import_chunk_SERESUAE.mergeEnv)(envOf(unmoved(recipe), "test"), strict));
}
function programCommand(recipe, buildDir, test2, args) {
  const [built, cwd] = [(0, import_chunk_UNYA27QS.slashes)(buildDir), (0, import_chunk_UNYA27QS.slashes)(recipe.settings.cwd)];
  const roots = new RegExp(`(${(0, import_chunk_SERESUAE.escapeRegExp)(built)}|${(0, import_chunk_SERESUAE.escapeRegExp)(cwd)})(?![\\w.-])`);
  const portable2 = (word, root) => word.split(roots).map((piece, index) => {
    if (index % 2 === 0) return piece && (0, import_chunk_FLUU4RP5.shellLine)([piece]);
    return piece === built ? `${root}/${(0, import_chunk_FLUU4RP5.shellLine)([portableFolderOf(recipe)])}` : root;
  }).join("") || "''";
  const variables = [
    ...Object.entries(envOf(unmoved(recipe), "test")).map((pair) => pair.join("=")),
    ...namesIn(test2, "ENVIRONMENT")
  ];
  const words2 = [...variables.length > 0 ? ["env", ...variables] : [], test2.command[0] ?? "", ...args];
  const folder = portable2(String(test2.properties.WORKING_DIRECTORY ?? built), ".");
  return `(cd ${folder} && ${words2.map((word) => portable2(word, '"$OLDPWD"')).join(" ")})`;
}
var hook_default = '# Runs at the first project() call. Once the project has defined all its targets, it gives each one ccache and the\n# cell\'s flags. Doing that last shows what the project set itself, which is then neither replaced nor doubled, and\n# leaves no variable for the project to see.\ninclude_guard(GLOBAL)\ncmake_policy(PUSH)\ncmake_policy(VERSION 3.21)\n\ninclude("${CMAKE_CURRENT_LIST_DIR}/settle-hook.cmake")\n\n# A cell sets both compilers. Reading them spares a project of one language CMake\'s warning about the other.\nif(CMAKE_C_COMPILER OR CMAKE_CXX_COMPILER)\nendif()\n\ninclude("${CMAKE_CURRENT_LIST_DIR}/ccache.cmake")\ninclude("${CMAKE_CURRENT_LIST_DIR}/inner-builds.cmake")\n# Only a run that reuses downloads writes this file.\ninclude("${CMAKE_CURRENT_LIST_DIR}/watch-downloads.cmake" OPTIONAL)\n\nif(CMAKE_SYSTEM_NAME MATCHES "^Windows")\n  include("${CMAKE_CURRENT_LIST_DIR}/await-languages.cmake")\nendif()\n\n# The flags come through CFLAGS and its like, which a project or a preset can overwrite.\nfunction(_cmake_matrix_lost_flags result directory variable wanted)\n  get_directory_property(flags DIRECTORY "${directory}" DEFINITION ${variable})\n  string(FIND "${flags}" "${wanted}" position)\n  set(${result} "" PARENT_SCOPE)\n  if(position EQUAL -1)\n    set(${result} "SHELL:${wanted}" PARENT_SCOPE)\n  endif()\nendfunction()\n\nfunction(_cmake_matrix_restore_flags target directory language)\n  set(wanted "${CMAKE_MATRIX_FLAGS_${language}}")\n  # Flags that are part of the compiler cannot be lost, and a target may override them.\n  if(CMAKE_MATRIX_TARGET_${language})\n    _cmake_matrix_lost_flags(lost "${directory}" CMAKE_${language}_COMPILER_ARG1 "${CMAKE_MATRIX_TARGET_${language}}")\n    if(NOT lost)\n      string(REPLACE "${CMAKE_MATRIX_TARGET_${language}}" "" wanted "${wanted}")\n    endif()\n  endif()\n  _cmake_matrix_lost_flags(lost "${directory}" CMAKE_${language}_FLAGS "${wanted}")\n  if(lost)\n    string(REPLACE "," "$<COMMA>" lost "${lost}")\n    set_property(TARGET "${target}" APPEND PROPERTY COMPILE_OPTIONS "$<$<COMPILE_LANGUAGE:${language}>:${lost}>")\n    set_property(TARGET "${target}" APPEND PROPERTY LINK_OPTIONS "$<$<LINK_LANGUAGE:${language}>:${lost}>")\n    set(CMAKE_MATRIX_RESTORED_${language} ON CACHE INTERNAL "")\n  endif()\nendfunction()\n\nfunction(_cmake_matrix_visit directory)\n  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)\n  get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)\n  foreach(target IN LISTS targets)\n    get_property(type TARGET "${target}" PROPERTY TYPE)\n    if(type STREQUAL "UTILITY" AND (CMAKE_MATRIX_CCACHE OR COMMAND _cmake_matrix_divert))\n      _cmake_matrix_ready_inner_build("${target}")\n    endif()\n    if(type MATCHES "^(UTILITY|INTERFACE_LIBRARY)$")\n      continue()\n    endif()\n    get_property(exported TARGET "${target}" PROPERTY EXPORT_COMPILE_COMMANDS)\n    if("${exported}" STREQUAL "" AND NOT CMAKE_MATRIX_IS_INNER)\n      set_property(TARGET "${target}" PROPERTY EXPORT_COMPILE_COMMANDS ON)\n    endif()\n    foreach(language IN LISTS languages)\n      if(CMAKE_MATRIX_CCACHE AND language MATCHES "^(C|CXX|OBJC|OBJCXX|CUDA)$")\n        _cmake_matrix_add_ccache("${target}" "${directory}" ${language})\n      endif()\n      # CMake would fall back to an older standard than the label\'s. A target that asks for another one still may.\n      get_property(standard TARGET "${target}" PROPERTY ${language}_STANDARD)\n      if(standard AND standard EQUAL CMAKE_MATRIX_STANDARD_${language})\n        set_property(TARGET "${target}" PROPERTY ${language}_STANDARD_REQUIRED ON)\n      endif()\n      if(CMAKE_MATRIX_FLAGS_${language})\n        _cmake_matrix_restore_flags("${target}" "${directory}" ${language})\n      endif()\n    endforeach()\n    if(CMAKE_MATRIX_IS_INNER AND CMAKE_MATRIX_CCACHE)\n      _cmake_matrix_set_inner_env("${target}")\n    endif()\n    if(CMAKE_MATRIX_FLAGS_link AND type MATCHES "^(EXE|SHARED|MODULE)")\n      _cmake_matrix_lost_flags(lost "${directory}" CMAKE_${CMAKE_MATCH_1}_LINKER_FLAGS "${CMAKE_MATRIX_FLAGS_link}")\n      set_property(TARGET "${target}" APPEND PROPERTY LINK_OPTIONS ${lost})\n    endif()\n  endforeach()\n\n  get_property(children DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)\n  foreach(child IN LISTS children)\n    _cmake_matrix_visit("${child}")\n  endforeach()\nendfunction()\n\nfunction(_cmake_matrix_finish)\n  include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/settings.cmake")\n  _cmake_matrix_visit("${CMAKE_SOURCE_DIR}")\n  file(TOUCH "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/hook-ran")\nendfunction()\n\n# Deferred twice, to come after the calls that the project defers.\ncmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL cmake_language DEFER CALL _cmake_matrix_finish)\n\ncmake_policy(POP)\n';
var ownFilesOf = (folder) => (0, import_node_path47.join)(folder, "CMakeFiles", "cmake-matrix");
var HOOK_SCRIPTS2 = { "hook.cmake": hook_default, "ccache.cmake": ccache_default, ...INTERNAL_SCRIPTS };
var stagingOf = (folder) => (0, import_node_path47.join)(folder, "_install-outside-prefix");
function startBuildFolder(folder, recipe, launchers) {
  (0, import_chunk_UNYA27QS.emptyFolder)(folder);
  const { preset, hookVariable } = recipe;
  if (preset?.binaryDir) copyPrepared(preset.binaryDir.path, recipe.toolchainFile, folder);
  if (recipe.preparedFiles) copyFiles(recipe.preparedFiles, folder);
  askFileApi(folder);
  const own2 = ownFilesOf(folder);
  (0, import_node_fs20.mkdirSync)(own2, { recursive: true });
  const fromPreset = (0, import_chunk_SERESUAE.normalEnv)(preset?.env.configure);
  const overrides = [
    ...changed(preset?.env.configure, preset?.unmoved?.env.configure),
    ...Object.entries(recipe.env).filter(([name]) => fromPreset[(0, import_chunk_SERESUAE.normalName)(name)] !== void 0)
  ];
  const includeHook = (variable2) => `set(${(0, import_chunk_FLUU4RP5.cmakeString)(variable2)} ${(0, import_chunk_FLUU4RP5.cmakeString)((0, import_chunk_UNYA27QS.slashes)((0, import_node_path47.join)(own2, "hook.cmake")))} CACHE FILEPATH "")`;
  const setup2 = [
    ...overrides.map(([name, value]) => `set(ENV{${name}} ${(0, import_chunk_FLUU4RP5.cmakeString)(value)})`),
    hookVariable ? includeHook(hookVariable) : 'include("${CMAKE_CURRENT_LIST_DIR}/load-hook.cmake")',
    // CMake's own support for Android overwrites the variables that load-hook.cmake sets.
    'if(CMAKE_SYSTEM_NAME MATCHES "Android" OR CMAKE_TOOLCHAIN_FILE MATCHES "[Aa]ndroid[^/]*$")',
    `  ${includeHook("CMAKE_PROJECT_INCLUDE_BEFORE")}`,
    "endif()"
  ];
  const settings = Object.entries({
    CCACHE: (0, import_chunk_UNYA27QS.slashes)(launchers?.ccache ?? ""),
    INNER_ENV: launchers?.inner.join(";"),
    INNER_PCH_ENV: launchers?.innerPrecompiled.join(";"),
    LOAD_HOOK,
    STANDARD_C: recipe.cell.axes["c-standard"],
    STANDARD_CXX: recipe.cell.axes["cxx-standard"],
    ...Object.fromEntries(Object.entries(recipe.instrumentation).map(([key, flags]) => [`FLAGS_${key}`, flags])),
    ...Object.fromEntries(
      Object.entries(recipe.toolchain.targetFlags ?? {}).map(([key, flags]) => [`TARGET_${key}`, flags])
    )
  }).map(([name, value = ""]) => `set(CMAKE_MATRIX_${name} ${(0, import_chunk_FLUU4RP5.cmakeString)(value)})
`);
  (0, import_node_fs20.writeFileSync)((0, import_node_path47.join)(own2, "settings.cmake"), settings.join(""));
  for (const [name, text] of Object.entries(HOOK_SCRIPTS2)) (0, import_node_fs20.writeFileSync)((0, import_node_path47.join)(own2, name), text);
  (0, import_node_fs20.writeFileSync)((0, import_node_path47.join)(own2, "setup.cmake"), `${setup2.join("\n")}
`);
  return ["-C", (0, import_node_path47.join)(own2, "setup.cmake")];
}
function setAsidePrepared(folder) {
  if ((0, import_chunk_UNYA27QS.entriesOf)(folder).every(({ name }) => name === import_chunk_UNYA27QS.MARKER || name === ".gitignore")) return void 0;
  const copy = (0, import_node_path47.join)((0, import_node_path47.dirname)(folder), `${import_chunk_UNYA27QS.MARKER}-prepared-${(0, import_node_path47.basename)(folder)}`);
  (0, import_chunk_UNYA27QS.emptyFolder)(copy);
  copyFiles(folder, copy);
  return copy;
}
function copyFiles(from, to) {
  const filter = (path2) => !(0, import_node_fs20.lstatSync)(path2).isSocket() && !(0, import_node_fs20.lstatSync)(path2).isFIFO();
  (0, import_node_fs20.cpSync)(from, to, {
    filter,
    recursive: true,
    preserveTimestamps: true,
    verbatimSymlinks: true,
    mode: import_node_fs20.constants.COPYFILE_FICLONE
  });
}
var hookRan = (folder) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path47.join)(ownFilesOf(folder), "hook-ran")) !== void 0;
function freeIncludeVariable({ cache, inputs }) {
  const texts = inputs.map((file) => (0, import_chunk_UNYA27QS.readText)(file) ?? "");
  const own2 = `CMAKE_PROJECT_${cache.get("CMAKE_PROJECT_NAME")?.value}_INCLUDE`;
  return ["CMAKE_PROJECT_INCLUDE_BEFORE", "CMAKE_PROJECT_INCLUDE", own2].find(
    (name) => !cache.has(name) && !texts.some((text) => text.includes(name))
  );
}
function innerBuildAround(path2, folder) {
  if (!(0, import_chunk_UNYA27QS.isInside)(path2, folder) || (0, import_chunk_UNYA27QS.isInside)(folder, path2)) return void 0;
  return (0, import_chunk_UNYA27QS.statOf)(ownFilesOf(path2)) ? path2 : innerBuildAround((0, import_node_path47.dirname)(path2), folder);
}
async function stageInstall(folder, install3) {
  const prefix = installPrefixOf(folder);
  const staging = stagingOf(folder);
  const link = (0, import_node_path47.join)(staging, prefix.slice((0, import_node_path47.parse)(prefix).root.length));
  (0, import_node_fs20.mkdirSync)(prefix, { recursive: true });
  (0, import_node_fs20.mkdirSync)((0, import_node_path47.dirname)(link), { recursive: true });
  try {
    if (!(0, import_chunk_UNYA27QS.statOf)(link)) (0, import_node_fs20.symlinkSync)(prefix, link, "junction");
  } catch (error) {
    (0, import_chunk_SERESUAE.debug)(`install: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
  const result = await install3({ DESTDIR: (0, import_chunk_UNYA27QS.slashes)(staging) });
  if ((0, import_chunk_UNYA27QS.statOf)(link) && (0, import_chunk_UNYA27QS.realPath)(link) !== (0, import_chunk_UNYA27QS.realPath)(prefix)) copyFiles(link, prefix);
  return result;
}
var BOOKKEEPING2 = /^(\.git|\.cmake|\.ninja_.*|CMakeFiles|Makefile|.*\.ninja|\.cmake-matrix.*|.*\.log)$/;
var BEYOND_ASCII = /[^ -~]/;
function systemFileNames(folders, store) {
  const roots = rootsOf(folders);
  const file = (0, import_node_path50.join)(store, (0, import_chunk_UNYA27QS.digest)(roots.join()));
  const timesOf = (paths) => (0, import_chunk_UNYA27QS.digest)(paths.map((path2) => (0, import_chunk_UNYA27QS.statOf)(path2)?.ctimeMs).join());
  const [stored = "", times, ...listed] = (0, import_chunk_UNYA27QS.readText)(file)?.split("\n") ?? [];
  if (times === timesOf(listed)) return stored;
  const known = /* @__PURE__ */ new Map();
  const names = (0, import_chunk_UNYA27QS.digest)(roots.map((folder) => namesIn5(folder, known)).join());
  try {
    (0, import_chunk_UNYA27QS.writeAtomically)(file, [names, timesOf([...known.keys()]), ...known.keys()].join("\n"));
  } catch {
  }
  return names;
}
var systemNamesFor = (store) => (0, import_chunk_UNYA27QS.memoize)(
  (folders) => systemFileNames(folders, store),
  (folders) => rootsOf(folders).join()
);
var rootsOf = (folders) => [...new Set(folders.flatMap((folder) => (0, import_chunk_UNYA27QS.realPath)(folder) ?? []))];
function nameKeyOf(path2) {
  const name = path2.slice(Math.max(path2.lastIndexOf("/"), path2.lastIndexOf("\\")) + 1);
  const folded = BEYOND_ASCII.test(name) ? name.normalize("NFKD").toUpperCase() : name;
  return BEYOND_ASCII.test(folded) ? "?" : folded.toLowerCase().replace(/\.[gp]ch$|[. ]+$/, "") || ".";
}
var Listing = class {
  /** By `nameKeyOf`. Under the empty name is what can change the outcome of any search, such as a link to a folder. */
  places = /* @__PURE__ */ new Map();
  listed = /* @__PURE__ */ new Set();
  tree;
  constructor(tree, workspace, folders) {
    this.tree = (0, import_chunk_UNYA27QS.realPath)(tree) ?? tree;
    this.list(this.tree, true);
    for (const folder of new Set([workspace, ...folders].filter((path2) => !(0, import_chunk_UNYA27QS.isInside)(path2, tree)))) {
      const real = (0, import_chunk_UNYA27QS.realPath)(folder);
      if (!real) continue;
      if (real !== folder && (!(0, import_chunk_UNYA27QS.isInside)(folder, workspace) || folder.includes("..")))
        this.add("", `${folder} -> ${this.placeOf(real)}`);
      this.list(real, true);
    }
  }
  /** A real path, spelt so that two generators' cells agree. */
  placeOf(path2) {
    return (path2 + import_node_path50.sep).startsWith(this.tree + import_node_path50.sep) ? `<tree>${path2.slice(this.tree.length)}` : path2;
  }
  /** A digest of where the files of one name are. */
  stateOf(name) {
    const places = this.places.get(name);
    return places ? (0, import_chunk_UNYA27QS.digest)(places.sort().join("\0")) : "";
  }
  whole = (0, import_chunk_UNYA27QS.memoize)(() => {
    const places = [...this.places.values()].flat();
    const counted = places.filter((place2) => !BOOKKEEPING2.test(place2.slice(place2.lastIndexOf(import_node_path50.sep) + 1)));
    return (0, import_chunk_UNYA27QS.digest)(counted.sort().join("\0"));
  });
  /** What only one of the two listings has. */
  differencesFrom(other) {
    const onlyIn = (one, another) => [...one.places].flatMap(([name, places]) => {
      const others = new Set(another.places.get(name));
      return places.filter((place2) => !others.has(place2)).map((place2) => ({ name, place: place2 }));
    });
    return [...onlyIn(this, other), ...onlyIn(other, this)];
  }
  add(name, place2) {
    const places = this.places.get(name);
    if (places) places.push(place2);
    else this.places.set(name, [place2]);
  }
  /** Other cells' trees and the report are passed over. */
  list(folder, isRoot = false) {
    if (this.listed.has(folder)) return;
    const { isOurs, files, others } = listingOf2(folder);
    if (isOurs && !isRoot) return;
    this.listed.add(folder);
    const prefix = this.placeOf(folder) + import_node_path50.sep;
    const isTried = /\.[gp]ch$/i.test(folder);
    for (const { name, key } of files()) this.add(isTried ? "" : key, prefix + name);
    for (const entry2 of others) {
      const path2 = entry2.isDirectory() ? (0, import_node_path50.join)(folder, entry2.name) : (0, import_chunk_UNYA27QS.realPath)((0, import_node_path50.join)(folder, entry2.name));
      if (!path2) continue;
      if (!entry2.isDirectory() && !(0, import_chunk_UNYA27QS.statOf)(path2)?.isDirectory()) {
        this.add(nameKeyOf(entry2.name), prefix + entry2.name);
        continue;
      }
      if (!entry2.isDirectory() || /\.framework$/i.test(entry2.name))
        this.add("", `${prefix}${entry2.name} -> ${this.placeOf(path2)}`);
      if (entry2.isDirectory() || !(0, import_chunk_UNYA27QS.isInside)(folder, path2)) this.list(path2);
    }
  }
};
var listingOf2 = (0, import_chunk_UNYA27QS.memoizeByFolder)((folder) => {
  const all = (0, import_chunk_UNYA27QS.entriesOf)(folder);
  const entries = all.filter(({ name }) => name !== import_chunk_CHGMUQTT.CACHE_FOLDER && !BOOKKEEPING2.test(name));
  const names = entries.filter((entry2) => entry2.isFile()).map(({ name }) => `${name}/`);
  return {
    isOurs: all.some(({ name }) => name === import_chunk_UNYA27QS.MARKER),
    files: (0, import_chunk_UNYA27QS.memoize)(() => all.filter((entry2) => entry2.isFile()).map(({ name }) => ({ name, key: nameKeyOf(name) }))),
    others: entries.filter((entry2) => !entry2.isFile()),
    digestWith: (0, import_chunk_UNYA27QS.memoize)((others) => {
      const listing = [...names, ...others].sort().join("");
      return listing && (0, import_chunk_UNYA27QS.digest)(listing);
    }, String)
  };
});
function namesIn5(folder, known, isRoot = true) {
  let answer = known.get(folder);
  if (answer === void 0) {
    const { isOurs, others, digestWith } = listingOf2(folder);
    if (!isRoot && isOurs) return "";
    known.set(folder, "");
    const names = others.map((entry2) => {
      const { name } = entry2;
      const path2 = entry2.isDirectory() ? (0, import_node_path50.join)(folder, name) : (0, import_chunk_UNYA27QS.realPath)((0, import_node_path50.join)(folder, name));
      if (!path2 || entry2.isSymbolicLink() && (0, import_chunk_UNYA27QS.isInside)(folder, path2)) return "";
      const inside = entry2.isDirectory() || (0, import_chunk_UNYA27QS.statOf)(path2)?.isDirectory() ? namesIn5(path2, known, false) : "file";
      return inside && `${name} ${inside}/`;
    });
    answer = digestWith(names);
    known.set(folder, answer);
  }
  return answer;
}
var POLL_MS = 50;
var SHELL_FUNCTIONS = `id=\${0%/*}/$$ asking=\${0%/*}/asking/$$
ask() { true >"$id.ok" && printf '%s\\0' "$PWD" "$PPID" "$@" >"$id.args" && true >"$asking"; }
is_granted() {
  while [ -e "$asking" ]; do kill -0 ${process.pid} && sleep 0.002 || return; done
  [ -s "$id.ok" ]
}
`;
var Questions = class {
  constructor(scratch, grants, onError = () => {
  }) {
    this.grants = grants;
    this.folder = (0, import_node_fs22.mkdtempSync)((0, import_node_path52.join)(scratch, "questions-"));
    const asking = (0, import_node_path52.join)(this.folder, "asking");
    (0, import_node_fs22.mkdirSync)(asking);
    const begun = /* @__PURE__ */ new Set();
    const answerAll = () => {
      for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(asking).filter((entry2) => !begun.has(entry2.name))) {
        begun.add(name);
        void this.answer((0, import_node_path52.join)(this.folder, name)).catch(onError).then(() => {
          (0, import_node_fs22.rmSync)((0, import_node_path52.join)(asking, name), { force: true });
          if (process.platform !== "win32") begun.delete(name);
        });
      }
    };
    this.timer = setInterval(answerAll, POLL_MS).unref();
    try {
      this.watcher = (0, import_node_fs22.watch)((0, import_chunk_UNYA27QS.realPath)(asking) ?? asking, { persistent: false }, answerAll).on("error", () => {
      });
    } catch {
    }
  }
  grants;
  folder;
  timer;
  watcher;
  close() {
    clearInterval(this.timer);
    this.watcher?.close();
  }
  async answer(id) {
    const [cwd = "", caller = "", ...words2] = (0, import_chunk_UNYA27QS.readText)(`${id}.args`)?.split("\0").slice(0, -1) ?? [];
    if (await this.grants({ id, cwd, caller, words: words2 })) (0, import_node_fs22.appendFileSync)(`${id}.ok`, "ok");
    (0, import_node_fs22.rmSync)(`${id}.args`, { force: true });
  }
};
var SHELL_CLIENT = `${SHELL_FUNCTIONS}"$@" >"$id.out" || exit
exec 3<"$id.out"
[ -z "$CCACHE_NODIRECT$CMAKE_MATRIX_INNER" ] || env >"$id.env" || exit
ask "$@" && cat <&3 && is_granted || exit
while IFS= read -r line; do printf '%s\\n' "$line"; done <&3
`;
var NODE_CLIENT = `const fs = require('fs'), command = process.argv.slice(2);
const name = require('crypto').randomUUID(), id = __dirname + '/' + name, asking = __dirname + '/asking/' + name;
const out = fs.openSync(id + '.out', 'w+'), stdio = ['inherit', out, 'inherit'];
if (require('child_process').spawnSync(command[0], command.slice(1), { stdio }).status !== 0) process.exit(1);
fs.writeFileSync(id + '.args', [process.cwd(), process.ppid, ...command, ''].join('\\0'));
const variables = Object.entries(process.env).map((pair) => pair.join('='));
if (process.env.CCACHE_NODIRECT) fs.writeFileSync(id + '.env', variables.join('\\n'));
fs.writeFileSync(asking, '');
const pause = new Int32Array(new SharedArrayBuffer(4));
while (fs.existsSync(asking) && process.kill(${process.pid}, 0)) Atomics.wait(pause, 0, 0, 3);
fs.statSync(id + '.ok');
fs.createReadStream('', { fd: out, start: 0 }).pipe(process.stdout);
`;
function writeClient(folder) {
  const windows = process.platform === "win32";
  const script = (0, import_node_path51.join)(folder, windows ? "client.cjs" : "client.sh");
  (0, import_node_fs21.writeFileSync)(script, windows ? NODE_CLIENT : SHELL_CLIENT);
  const node = process.execPath.includes(" ") ? (0, import_node_path51.basename)(process.execPath) : process.execPath;
  return `${windows ? node : "/bin/sh"} ${script}`;
}
var Guard = class {
  constructor(scratch, judge5) {
    this.judge = judge5;
    this.questions = new Questions(
      scratch,
      (question) => this.answer(question),
      () => this.refuse("its inputs could not be read")
    );
    this.command = writeClient(this.questions.folder);
  }
  judge;
  command;
  /** How many compilations were left uncached, by reason. */
  refused = {};
  questions;
  close() {
    this.questions.close();
  }
  async answer({ id, cwd, caller, words: args }) {
    const named2 = args.at(-3) === "-o" ? args.at(-2) : /^-Fi(.+)/.exec(args.at(-2) ?? "")?.[1];
    const output = named2 ? (0, import_node_path51.resolve)(cwd, named2) : `${id}.out`;
    const text = (0, import_chunk_UNYA27QS.readBytes)(output)?.toString("latin1");
    if (text === void 0) throw new Error(`cannot read ${output}`);
    const flags = args.slice(1, args.at(-3) === "-o" ? -3 : named2 ? -2 : -1);
    const [program = "", source = ""] = [args[0], args.at(-1)];
    const verdict = await this.judge({ cwd, caller, program, flags, source, text, env: takeEnvironment(`${id}.env`) });
    if ("refusal" in verdict) {
      (0, import_chunk_SERESUAE.debug)(`ccache: ${source} is left uncached: ${verdict.refusal}`);
      this.refuse(verdict.refusal);
    } else {
      (0, import_node_fs21.appendFileSync)(output, verdict.addition);
    }
    (0, import_node_fs21.rmSync)(`${id}.out`, { force: true });
    return "addition" in verdict;
  }
  refuse(reason) {
    this.refused[reason] = (this.refused[reason] ?? 0) + 1;
  }
};
function takeEnvironment(file) {
  const text = (0, import_chunk_UNYA27QS.readText)(file);
  if (text === void 0) return void 0;
  (0, import_node_fs21.rmSync)(file);
  return Object.fromEntries(
    text.trimEnd().split(/\n(?=[^\s=]+=)/).map((line2) => line2.split(/=(.*)/s, 2))
  );
}
var HITS = ["direct_cache_hit", "preprocessed_cache_hit"];
var BOOKKEEPING3 = /_storage_|^(direct|preprocessed)_cache_miss$|^called_for_|^cleanups_|^recache$|^no_input_file$/;
var REASONS = {
  could_not_use_precompiled_header: "precompiled header that ccache could not use",
  could_not_use_modules: "C++ modules",
  unsupported_compiler_option: "compiler option that ccache does not support",
  unsupported_source_language: "module interface, or a language that ccache does not support",
  unsupported_code_directive: INCBIN,
  compile_failed: "did not compile",
  preprocessor_error: "did not preprocess",
  disabled: "ccache is disabled"
};
function objectUseOf(statsLog, refused = {}, taken = 0) {
  const use = { hits: 0, misses: 0, uncacheable: { ...refused } };
  let explained = Object.values(refused).reduce((sum2, times) => sum2 + times, 0);
  for (const counter of statsLog.split(/\r?\n/)) {
    if (!/^\w+$/.test(counter) || BOOKKEEPING3.test(counter)) continue;
    if (counter === "preprocessor_error" && explained-- > 0) continue;
    if (HITS.includes(counter) || counter === "cache_miss" && taken-- > 0) {
      use.hits++;
    } else if (counter === "cache_miss") {
      use.misses++;
    } else {
      const reason = REASONS[counter] ?? counter.replaceAll("_", " ");
      use.uncacheable[reason] = (use.uncacheable[reason] ?? 0) + 1;
    }
  }
  return use;
}
var byName2 = (0, import_chunk_UNYA27QS.memoize)(({ targets }) => new Map(targets.map((target) => [target.name, target])));
function targetNamed(project, name) {
  return byName2(project).get(name);
}
function withDependencies(project, roots, follow2 = (_) => true) {
  const found = new Set(roots);
  for (const target of found) {
    for (const name of follow2(target) ? target.dependencies : []) {
      const dependency = targetNamed(project, name);
      if (dependency) found.add(dependency);
    }
  }
  return [...found];
}
var COMPILED = /\.(c|cc|cpp|cxx|h|hh|hpp|hxx)$/;
var DATA_FILE = /^(?!CMakeLists\.txt$)(.*\.(md|markdown|rst|adoc|txt|html|css|pdf|png|jpe?g|gif|svg|json|ya?ml|toml|xml|ini|[ct]sv|dat|bin)|README|LICEN[CS]E|COPYING|AUTHORS|NEWS|CHANGE(S|LOG))$/i;
var LARGEST_SCRIPT = 1 << 20;
var hasCustomCommands = ({ inputs }) => inputs.some((path2) => /add_custom_command/i.test((0, import_chunk_UNYA27QS.readText)(path2) ?? ""));
function generatorInputsOf(project, { cache, inputs }) {
  const { targets, files, buildDir } = project;
  const before = (later) => {
    const awaited = later.flatMap(
      ({ dependencies }) => dependencies.flatMap((name) => targetNamed(project, name) ?? [])
    );
    const found = new Set(withDependencies(project, awaited));
    return targets.filter((target) => found.has(target));
  };
  const compiled = targets.filter(({ type }) => type !== "UTILITY");
  const generators = before(compiled).filter(({ type }) => type === "UTILITY" || type === "EXECUTABLE");
  const compiledSources = compiled.flatMap(({ sources }) => sources);
  const mayRunPrograms = () => compiledSources.some((path2) => (0, import_chunk_UNYA27QS.isInside)(path2, buildDir)) || hasCustomCommands({ inputs });
  const generates = (
    // It shows other custom commands as a source that ends in .rule.
    compiledSources.some((path2) => path2.endsWith(".rule")) || generators.some(({ type }) => type === "UTILITY") || generators.length > 0 && mayRunPrograms()
  );
  if (!generates) return void 0;
  const tools = [...generators, ...before(generators)];
  const options = [...cache.values()].filter(
    ({ name, type }) => !/^(INTERNAL|STATIC)$/.test(type) && !/^CMAKE_/.test(name)
  );
  const others = files().filter(
    (path2) => !COMPILED.test(path2) && !path2.includes(import_chunk_CHGMUQTT.CACHE_FOLDER) && !BOOKKEEPING2.test((0, import_node_path54.basename)(path2))
  );
  const configured2 = new Set(inputs);
  const isData = (path2) => !configured2.has(path2) && DATA_FILE.test((0, import_node_path54.basename)(path2));
  const contentOf = (path2) => (0, import_chunk_UNYA27QS.digest)((0, import_chunk_UNYA27QS.readBytes)(path2, LARGEST_SCRIPT) ?? String((0, import_chunk_UNYA27QS.statOf)(path2)?.size));
  const toolSources = tools.flatMap(({ sources }) => sources.filter((path2) => !(0, import_chunk_UNYA27QS.isInside)(path2, buildDir)));
  const all = [.../* @__PURE__ */ new Set([...others, ...toolSources])];
  return {
    code: (0, import_chunk_UNYA27QS.digest)(
      [
        ...options.map(({ name, value }) => `${name}=${value}`),
        ...all.filter((path2) => !isData(path2)).map(contentOf)
      ].join()
    ),
    data: (0, import_chunk_UNYA27QS.digest)(all.filter(isData).map(contentOf).join())
  };
}
var LITERAL = String.raw`"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])'`;
var COMMENT = String.raw`/\*[\s\S]*?\*/|//.*`;
var DIRECTIVE = new RegExp(
  String.raw`(?:^|\*/)[ \t\f\v]*(?:#|%:|\?\?=)(?=((?:[^\r\n/"']+|${COMMENT}|${LITERAL}|.)*))`,
  "gm"
);
var COMMENTS = new RegExp(`(${LITERAL})|${COMMENT}`, "g");
var UNREADABLE = /^(?:\xFF\xFE|\xFE\xFF)|\?\?\/[ \t]*\r?\n|include_alias/;
var HEADER_NAME = /^(?:"([^"]*)"|<([^>]*)>)/;
var ARGUMENT = /^\s*\(\s*("[^"]*"|<[^>]*>|[\w$]+)\s*\)/;
var BUILT_IN_QUESTIONS = ["__has_include", "__has_include_next", "__has_include__", "__has_include_next__"];
var PREDEFINED = /^(linux|unix|i386|sun|__\w+__)$/;
var HIDES_LOOKUPS = /^--?(imacros|remap|i?vfsoverlay|f(cxx-)?modules$|fimplicit-module-maps|traditional)|\.hmap$/;
var DEFINING_FLAG = /^(?:[-/]D|--define-macro=?)\n?(\w+(?:\(.*?\))?)[=#]?(.*)/gm;
var INCLUDING_FLAG = /^(?:--?include=?|[-/]FI)\n?(.+)/gm;
function namesSoughtBy(compilation) {
  const flags = compilation.flags.filter((flag) => !/^-X(clang|preprocessor)$/.test(flag)).flatMap((flag) => flag.startsWith("-Wp,") ? flag.split(",") : flag.replace(/^[-/]clang:/, ""));
  if (flags.some((flag) => HIDES_LOOKUPS.test(flag))) return void 0;
  const read = filesReadBy(compilation);
  if (read.some((path2) => path2.includes("\uFFFD"))) return void 0;
  const precompiled = read.filter((path2) => path2.endsWith(".gch"));
  if (precompiled.some((path2) => !(0, import_node_path56.basename)(path2).startsWith("cmake_pch"))) return void 0;
  const files = [
    directivesOfFlags(flags.join("\n")),
    ...read.filter((path2) => !path2.endsWith(".gch")).map(directivesOf)
  ];
  if (files.some(({ isUnreadable }) => isUnreadable)) return void 0;
  const search = new Search(files, precompiled.length > 0);
  const isKnown = files.every(({ operands }) => operands.every((operand) => search.follow(operand))) && search.followQuestions();
  if (!isKnown || isPrecompiling(flags) && search.questions.size > BUILT_IN_QUESTIONS.length) return void 0;
  return new Set([...search.names, ...read].map(nameKeyOf));
}
var Search = class {
  constructor(files, hasUnseenMacros) {
    this.files = files;
    this.hasUnseenMacros = hasUnseenMacros;
  }
  files;
  hasUnseenMacros;
  names = /* @__PURE__ */ new Set();
  /** `__has_include`, and the macros that pass their argument to it. */
  questions = new Set(BUILT_IN_QUESTIONS);
  followed = /* @__PURE__ */ new Set();
  isAsking = false;
  /** `isExpanded` says that macros are replaced between the operand's angle brackets. */
  follow(operand, isExpanded = false) {
    const [, quoted2, angled] = HEADER_NAME.exec(operand) ?? [];
    const name = quoted2 ?? angled;
    if (name === void 0) return this.followMacro(operand);
    this.names.add(name);
    if (/[^./\\][/\\]+\.\.[/\\]|~\d/.test(name)) return false;
    const isMacro = (word) => PREDEFINED.test(word) || this.definitionsOf(word).some(({ parameters }) => !parameters);
    return !(angled && isExpanded && wordsIn2((0, import_node_path56.basename)(angled)).some(isMacro));
  }
  followQuestions() {
    this.isAsking = true;
    this.followed.clear();
    for (const question of this.questions) {
      const isBuiltIn = BUILT_IN_QUESTIONS.includes(question);
      if (!isBuiltIn && this.hasUnseenMacros) return false;
      const mention = new RegExp(
        String.raw`(\bdefined[\s(]*)?(?<![\w$])${question.replaceAll("$", "\\$")}(?![\w$])`,
        "g"
      );
      for (const expression of this.files.flatMap((file) => isBuiltIn ? file.asking : file.expressions)) {
        if (!expression.text.includes(question)) continue;
        for (const { 0: whole, 1: onlyTested, index } of expression.text.matchAll(mention)) {
          if (!onlyTested && !this.followCall(expression, index + whole.length, question)) return false;
        }
      }
    }
    return true;
  }
  followCall({ text, macro, parameters }, end, question) {
    const operand = ARGUMENT.exec(text.slice(end))?.[1];
    const passesOn = parameters ? parameters.length === 1 && operand === parameters[0] : text === question;
    if (macro && passesOn) {
      this.questions.add(macro);
      return true;
    }
    if (!operand || operand[0] !== '"' && wordsIn2(operand).some((word) => parameters?.includes(word))) return false;
    return this.follow(operand, Boolean(macro) || !BUILT_IN_QUESTIONS.includes(question));
  }
  /** A shim can define a macro unseen. The file that it then includes is among those read, but one asked for is not. */
  followMacro(operand) {
    const macro = /^[\w$]+/.exec(operand)?.[0];
    if (!macro || this.hasUnseenMacros || /##|%:%:/.test(operand)) return false;
    if (this.followed.has(macro)) return true;
    this.followed.add(macro);
    const definitions = this.definitionsOf(macro);
    if (this.isAsking && definitions.length === 0) return false;
    return definitions.every(({ text, parameters }) => !parameters && this.follow(text, true));
  }
  definitionsOf(macro) {
    return this.files.flatMap(({ definitions }) => definitions.get(macro) ?? []);
  }
};
var wordsIn2 = (text) => text.match(/[\w$]+/g) ?? [];
var directivesOf = (0, import_chunk_UNYA27QS.memoize)((path2) => directivesIn((0, import_chunk_UNYA27QS.readBytes)(path2)?.toString("latin1") ?? ""), import_chunk_UNYA27QS.stampOf);
var directivesOfFlags = (flags) => directivesIn(
  [
    ...[...flags.matchAll(DEFINING_FLAG)].map(([, head, body]) => `#define ${head} ${body || 1}`),
    ...[...flags.matchAll(INCLUDING_FLAG)].map(([, name]) => `#include "${name}"`)
  ].join("\n")
);
function directivesIn(source) {
  const text = source.replace(/^\xEF\xBB\xBF|\\[ \t]*\r?\n/g, "");
  const operands = [];
  const definitions = /* @__PURE__ */ new Map();
  const expressions = [];
  for (const [, raw = ""] of text.matchAll(DIRECTIVE)) {
    const line2 = raw.includes("/") ? raw.replace(COMMENTS, (_, literal2) => literal2 ?? " ") : raw;
    const [, directive = "", rest = ""] = /^\s*(pragma\s+\w+\s+dependency|\w*)\s*(.*)/.exec(line2.trimEnd()) ?? [];
    if (/^(include|include_next|import|using|pragma\s.*)$/.test(directive)) {
      if (/^(["<\w$\\]|[^ -~])/.test(rest)) operands.push(rest);
    } else if (directive === "if" || directive === "elif") {
      expressions.push({ text: rest });
      operands.push(...rest.match(/(?<=[(,]\s*)(?:"[^"]*"|<[^>]*>)/g) ?? []);
    } else if (directive === "define") {
      const [, macro = "", list, body = ""] = /^([\w$]*)(?:\(([^)]*)\))?\s*(.*)/.exec(rest) ?? [];
      const parameters = list?.split(",").map((name) => name.replace("...", "").trim() || "__VA_ARGS__");
      const definition = { text: body, macro, parameters };
      definitions.set(macro, [...definitions.get(macro) ?? [], definition]);
      expressions.push(definition);
    }
  }
  const pastesQuestion = expressions.some(
    ({ text: text2 }) => /\b__has(?:_(?:in?|inc\w{0,3})?)?\b/.test(text2) && !text2.includes(";")
  );
  const asking = expressions.filter((expression) => expression.text.includes("__has_include"));
  return { operands, definitions, expressions, asking, isUnreadable: pastesQuestion || UNREADABLE.test(text) };
}
var FIXED = "/fixed";
var EVERY_NAME = "/every";
var DATA = "/data";
var GENERATED = "/generated";
var CONDITIONS = ".names";
var LEASE = ".lease";
var MOST_RECORDS = 8;
var MOST_FILES = 500;
var LIFETIME_MS2 = 30 * 24 * 3600 * 1e3;
function directModeFor(around, store, key) {
  const listing = around.list();
  try {
    if (store) return new NameRecord(around, listing, store, (0, import_chunk_UNYA27QS.digest)(key));
  } catch (error) {
    (0, import_chunk_SERESUAE.debug)(`ccache: the names that compilations look for cannot be recorded: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
  }
  return { token: (0, import_chunk_UNYA27QS.digest)([around.fixed, listing.whole(), around.data].join()), note() {
  }, close: () => void 0 };
}
var withoutDirectMode = () => ({ token: (0, import_node_crypto2.randomUUID)(), note() {
}, close: () => void 0 });
var NameRecord = class {
  constructor(around, listing, store, key) {
    this.around = around;
    this.listing = listing;
    const records = (0, import_chunk_UNYA27QS.entriesOf)(store).map(({ name }) => ({ name, folder: (0, import_node_path55.join)(store, name), used: (0, import_chunk_UNYA27QS.statOf)((0, import_node_path55.join)(store, name))?.mtimeMs ?? 0 })).sort((a, b) => b.used - a.used);
    const own2 = records.filter(({ name }) => name.startsWith(key));
    const found = this.takeFirstOf(own2.map(({ folder }) => folder));
    this.folder = found?.folder ?? (0, import_node_path55.join)(store, `${key}-${(0, import_chunk_UNYA27QS.digest)(this.id)}`);
    this.token = (0, import_node_path55.basename)(this.folder);
    this.earlier = found?.conditions ?? [];
    this.subjects = new Set(this.earlier.map(([subject]) => subject).filter((subject) => subject !== DATA));
    if (found) return;
    const expired = records.filter(({ used }) => Date.now() - used > LIFETIME_MS2);
    for (const { folder } of /* @__PURE__ */ new Set([...own2.slice(MOST_RECORDS - 1), ...expired])) retire(folder);
    (0, import_node_fs23.mkdirSync)(this.folder, { recursive: true });
    (0, import_node_fs23.writeFileSync)(this.leaseIn(this.folder), "");
  }
  around;
  listing;
  token;
  id = (0, import_node_crypto2.randomUUID)();
  folder;
  earlier;
  subjects;
  added = [];
  /** For each name that this build's compilations sought, the files of that name which all of them read. */
  readByAll = /* @__PURE__ */ new Map();
  seeksEveryName = false;
  placeOf = (0, import_chunk_UNYA27QS.memoize)((path2) => this.listing.placeOf((0, import_chunk_UNYA27QS.realPath)(path2) ?? path2));
  note(compilation) {
    const names = namesSoughtBy(compilation);
    if (!names && !this.seeksEveryName) (0, import_chunk_SERESUAE.debug)("ccache: a compilation may look for a file of any name");
    this.seeksEveryName ||= !names;
    const subjects = [FIXED, ...this.around.data ? [DATA] : [], ...names ?? [EVERY_NAME]];
    const conditions = subjects.filter((subject) => !this.subjects.has(subject)).map((subject) => [subject, this.stateOf(subject)]);
    if (conditions.length > 0) (0, import_node_fs23.appendFileSync)((0, import_node_path55.join)(this.folder, this.id + CONDITIONS), linesOf2(conditions));
    for (const condition of conditions) {
      this.subjects.add(condition[0]);
      this.added.push(condition);
    }
    if (!this.around.data || !names) return;
    const read = /* @__PURE__ */ new Map();
    for (const path2 of filesReadBy(compilation)) {
      const name = nameKeyOf(path2);
      read.set(name, [...read.get(name) ?? [], this.placeOf(path2)]);
    }
    for (const name of names) {
      const places = read.get(name) ?? [];
      this.readByAll.set(name, this.readByAll.get(name)?.filter((place2) => places.includes(place2)) ?? places);
    }
  }
  close(isComplete2) {
    const changed2 = this.around.data ? this.listing.differencesFrom(this.around.list()) : [];
    const known = new Set(this.earlier.flatMap(([subject, state]) => subject === GENERATED ? state : []));
    const soughtEarlier = new Set(this.earlier.map(([subject]) => subject));
    const news = changed2.filter(({ name, place: place2 }) => (!name || this.subjects.has(name)) && !known.has(place2));
    const surprise = news.find(({ name }) => name ? soughtEarlier.has(name) : soughtEarlier.size > 0);
    try {
      if (surprise || this.subjects.size === 0) {
        retire(this.folder);
        return surprise?.place;
      }
      const isWatched = changed2.every(({ name, place: place2 }) => name && (this.readByAll.get(name)?.includes(place2) ?? true));
      const isSettled = isComplete2 && isWatched && !this.seeksEveryName;
      const conditions = [
        ...this.added.filter(([subject]) => subject !== DATA || !isSettled),
        ...news.map(({ place: place2 }) => [GENERATED, place2])
      ];
      const file = (0, import_node_path55.join)(this.folder, this.id + CONDITIONS);
      const lease = this.leaseIn(this.folder);
      (0, import_node_fs23.writeFileSync)(lease, linesOf2(conditions));
      if (conditions.length > 0) (0, import_node_fs23.renameSync)(lease, file);
      else for (const path2 of [file, lease]) (0, import_node_fs23.rmSync)(path2, { force: true });
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`ccache: ${this.folder} keeps its stricter conditions: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
      if (surprise) throw error;
    }
    return void 0;
  }
  stateOf(subject) {
    if (subject === FIXED) return (0, import_chunk_UNYA27QS.digest)(this.around.fixed + this.listing.stateOf(""));
    if (subject === DATA) return this.around.data ?? "";
    return subject === EVERY_NAME ? this.listing.whole() : this.listing.stateOf(subject);
  }
  takeFirstOf(folders) {
    const holding = (folder) => {
      const conditions = conditionsIn(folder);
      const holds2 = conditions.every(([subject, state]) => subject === GENERATED || state === this.stateOf(subject));
      return holds2 && conditions.some(([subject]) => subject === FIXED) ? conditions : void 0;
    };
    for (const folder of folders) {
      if (!holding(folder)) continue;
      const lease = this.leaseIn(folder);
      (0, import_node_fs23.writeFileSync)(lease, "");
      const isFree = (0, import_chunk_UNYA27QS.entriesOf)(folder).every(({ name }) => !name.endsWith(LEASE) || name.startsWith(this.view()));
      const conditions = isFree && holding(folder);
      if (conditions) return { folder, conditions };
      (0, import_node_fs23.rmSync)(lease, { force: true });
    }
    return void 0;
  }
  view = (0, import_chunk_UNYA27QS.memoize)(() => (0, import_chunk_UNYA27QS.digest)([this.around.fixed, this.listing.whole(), this.around.data].join()));
  leaseIn(folder) {
    return (0, import_node_path55.join)(folder, `${this.view()}-${this.id}${LEASE}`);
  }
};
var linesOf2 = (conditions) => conditions.map((condition) => `${JSON.stringify(condition)}
`).join("");
function conditionsIn(folder) {
  const files = (0, import_chunk_UNYA27QS.entriesOf)(folder).filter(({ name }) => name.endsWith(CONDITIONS));
  if (files.length > MOST_FILES) return [];
  try {
    const lines = files.flatMap(({ name }) => ((0, import_chunk_UNYA27QS.readText)((0, import_node_path55.join)(folder, name)) ?? "").trimEnd().split("\n"));
    return lines.map((line2) => {
      const [subject, state] = JSON.parse(line2);
      return [String(subject), String(state)];
    });
  } catch {
    return [];
  }
}
function retire(folder) {
  const aside = (0, import_node_path55.join)(folder, "..", `retired-${(0, import_node_crypto2.randomUUID)()}`);
  if (!(0, import_chunk_UNYA27QS.statOf)(folder)) return;
  (0, import_node_fs23.renameSync)(folder, aside);
  (0, import_node_fs23.rmSync)(aside, { recursive: true, force: true });
}
var FOLDER_FLAG = /^(?:[-/](?:I|external:I|imsvc)|-F|-i[a-z]+)?((?:\/|\w:).+)/;
var Trees = class {
  /** `store` is for listings. `keepsRecords` says that ccache's entries come and go together with it. */
  constructor(build2, systemNames, store, keepsRecords) {
    this.build = build2;
    this.store = store;
    this.keepsRecords = keepsRecords;
    this.root = (0, import_chunk_UNYA27QS.realPath)(build2.folder) ?? build2.folder;
    this.inputs = this.inputsFor(build2.groups);
    if (build2.isKept) {
      this.outer = withoutDirectMode();
      return;
    }
    const { code = "", data = hasCustomCommands(build2.tree) ? "unknown" : void 0 } = generatorInputsOf(build2.project, build2.tree) ?? {};
    this.outer = this.directModeOf({ ...build2, folder: this.root, systemNames }, code, data);
  }
  build;
  store;
  keepsRecords;
  root;
  inputs;
  outer;
  inner = [];
  /** That of the cell's own tree. */
  get token() {
    return this.outer.token;
  }
  async judge(compilation) {
    const { cwd, env } = compilation;
    const folder = innerBuildAround((0, import_chunk_UNYA27QS.realPath)(cwd) ?? cwd, this.root);
    if (!folder) {
      this.outer.note(compilation);
      return this.inputs.judge(compilation);
    }
    if (!env) return { refusal: "a check or a command of an inner build runs the project's own ccache" };
    const { key, inputs, directMode } = await this.inspect({ folder, env });
    const token = env.CMAKE_MATRIX_INNER;
    if (token === "asking") {
      (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path53.join)(ownFilesOf(folder), "token"), `${env.CMAKE_MATRIX_GUARD}
${directMode()?.token ?? ""}
`);
      return { addition: "" };
    }
    if (token) {
      if (directMode()?.token !== token) return { refusal: "an inner build was configured again while it compiled" };
      directMode()?.note(compilation);
    }
    const verdict = inputs.judge(compilation);
    return "refusal" in verdict ? verdict : { addition: `${verdict.addition}
/* ${key} */
` };
  }
  /** As `DirectMode` has it. An inner build has a token only if it generates nothing. */
  close(isComplete2) {
    for (const mode of this.inner) mode.close(isComplete2);
    return this.outer.close(isComplete2);
  }
  inspect = (0, import_chunk_UNYA27QS.memoize)(
    async ({ folder, env }) => {
      const tree = readBuildTree(folder);
      const configurations = tree.configurations.flatMap((name) => tree.read(name) ?? []);
      const groups = configurations.flatMap((configuration) => configuration.groups);
      const project = { ...this.build.project, targets: configurations.flatMap(({ targets }) => targets) };
      const OBJCPLUS_INCLUDE_PATH = withoutToken(env.OBJCPLUS_INCLUDE_PATH);
      const launch = { ...this.build.launch, env: { ...env, OBJCPLUS_INCLUDE_PATH } };
      const { identity, searched } = await identifyCompilers(tree, groups, folder, launch);
      const key = (0, import_chunk_UNYA27QS.digest)([identity, ...unhashedIn(flagsOf(groups), { folder, project })].join("\n"));
      const directMode = (0, import_chunk_UNYA27QS.memoize)(() => {
        if (hasCustomCommands(tree) || generatorInputsOf({ ...project, files: () => [] }, tree)) return void 0;
        const systemNames = systemFileNames([...headerFoldersOf(tree.compilers), ...searched], this.store);
        const mode = this.directModeOf({ tree, groups, project, folder, systemNames }, key);
        this.inner.push(mode);
        return mode;
      });
      return { key, inputs: this.inputsFor(groups), directMode };
    },
    // Each configure writes a new reply.
    ({ folder }) => (0, import_chunk_UNYA27QS.stampOf)((0, import_node_path53.join)(folder, ".cmake/api/v1/reply"))
  );
  inputsFor(groups) {
    return new HiddenInputs({
      ignoresTime: [...this.build.groups, ...groups].some((group) => group.precompiles),
      warningsAreErrors: flagsOf(groups).some((flag) => /^(-Werror|-pedantic-errors|[-/]WX)/.test(flag))
    });
  }
  directModeOf({ tree, groups, project, folder, systemNames }, code, data) {
    const { workspace, sourceDir, buildDir, targets } = project;
    const folders = [
      sourceDir,
      tree.cache.get("CMAKE_HOME_DIRECTORY")?.value ?? sourceDir,
      ...groups.flatMap(({ includes }) => includes),
      ...flagsOf(groups).flatMap((flag) => FOLDER_FLAG.exec(flag)?.[1] ?? []),
      ...targets.flatMap(({ sources }) => sources.map(import_node_path53.dirname))
    ];
    const fixed = systemNames + code;
    const list = () => new Listing(buildDir, workspace, folders);
    const cell = [objectGroupOf(this.build.recipe), data && tree.generator];
    const key = [workspace, sourceDir, ...cell, (0, import_node_path53.relative)(this.root, folder)].join();
    return directModeFor({ fixed, list, data }, this.keepsRecords ? (0, import_node_path53.join)(this.store, "sought") : void 0, key);
  }
};
var withToken = (path2, token) => [path2, `/cmake-matrix-${token}`].filter(Boolean).join(import_node_path53.delimiter);
var withoutToken = (path2 = "") => path2.replace(/[:;]?\/cmake-matrix-[\w-]+$/, "");
var headerFoldersOf = (compilers) => compilers.flatMap(({ implicit }) => implicit?.includeDirectories ?? []);
var flagsOf = (groups) => [...new Set(groups.map(({ flags }) => flags))].flatMap((line2) => (0, import_chunk_FLUU4RP5.splitWords)(line2) ?? []);
function unhashedIn(flags, { folder, project }) {
  const forAssembler = flags.filter((flag, index) => flag.startsWith("-Wa,") || flags[index - 1] === "-Xassembler");
  const assembly = project.targets.flatMap(({ sources }) => sources.filter((path2) => path2.endsWith(".s")));
  const files = /* @__PURE__ */ new Set([...filesNamedBy(forAssembler, folder)]);
  const readers2 = /* @__PURE__ */ new Set([...assembly, ...files]);
  for (const reader of readers2) {
    for (const [, name = ""] of ((0, import_chunk_UNYA27QS.readText)(reader) ?? "").matchAll(/\.(?:include|incbin)\s*"(.+?)"/gi)) {
      const found = project.files().filter((path2) => (0, import_node_path53.basename)(path2) === (0, import_node_path53.basename)(name));
      for (const path2 of found) for (const set of [files, readers2]) set.add(path2);
    }
  }
  return [
    ...[...files].map((path2) => (0, import_chunk_UNYA27QS.digest)((0, import_chunk_UNYA27QS.readBytes)(path2) ?? "")),
    ...flags.filter((flag) => /^-f\w+-prefix-map=/.test(flag)).map((flag) => flag.replaceAll((0, import_chunk_UNYA27QS.slashes)(folder), "<tree>").replaceAll((0, import_chunk_UNYA27QS.slashes)(project.workspace), "<workspace>")),
    // These objects name files in the tree that compiled them.
    ...flags.some((flag) => /^-(gsplit-dwarf|fprofile-arcs|-?coverage)/.test(flag)) ? [folder] : []
  ];
}
var CLIENT2 = `${SHELL_FUNCTIONS}note=\${0%/*}/$PPID.note
[ -e "$note" ] || exec "$@"
preprocess() {
  last=
  for word; do
    shift
    [ "$word" = -c ] || [ "$word" = -o ] || [ "$last" = -o ] || set -- "$@" "$word"
    last=$word
  done
  "$@" -E >/dev/null
}
tell() { ask "$@" && is_granted; } 2>/dev/null
[ -s "$note" ] && said=$(preprocess "$@" 2>&1) && [ -z "$said" ] && tell take "$@" && exit
{ said=$("$@" 2>&1 >&3 3>&-); } 3>&1
ended=$?
if [ -n "$said" ]; then printf '%s\\n' "$said" >&2; elif [ $ended = 0 ]; then tell offer "$@"; fi
exit $ended
`;
var SPENT = /^-([DUI]|i(system|quote|dirafter|nclude)$|M(M?D|[FT])$|[cEo]$|f(file|macro)-prefix-map=)/;
var COLOURS = /^-f(no-)?(diagnostics-color|color-diagnostics)/;
var TAKES_VALUE2 = /^-([DUIox]|M[FT]|i(system|quote|dirafter|nclude|sysroot)|-sysroot|target)$/;
var PATH_FREE = [
  /^-(O\w*|g0|w|W[^,]*|m(?!llvm).*|pipe|pthread|ansi|pedantic.*|nostdinc.*|-?(std|stdlib|target|i?sysroot|x)\b.*)$/,
  /^-f(no-.*|pi[ce]|PI[CE]|common|rtti|exceptions|permissive|coroutines|char8_t|(un)?signed-char|wrapv|fast-math)$/,
  /^-f(visibility|strict-|stack-(protector|clash)|cf-protection|inline|unroll-|tree-|template-|constexpr-|concepts)/,
  /^-f(omit-frame-pointer|(function|data)-sections|(asynchronous-)?unwind-tables|diagnostics-)/
];
var NAMES_ITS_FILE = /__builtin_(FILE|FUNCSIG|source_location)|__(PRETTY_FUNCTION|FUNCSIG)__/;
function flagsThatCount(flags) {
  const kept = [];
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index] ?? "";
    const value = TAKES_VALUE2.test(flag) ? flags[++index] : void 0;
    if (SPENT.test(flag) || COLOURS.test(flag)) continue;
    if (!PATH_FREE.some((pattern) => pattern.test(flag))) return void 0;
    kept.push(flag, value ?? "");
  }
  return kept.join("\0");
}
var TwinObjects = class {
  /** `compilers` is what all objects of the build in `folder` depend on. */
  constructor(scratch, folder, compilers, offers) {
    this.compilers = compilers;
    this.offers = offers;
    this.spellings = [folder, (0, import_chunk_UNYA27QS.realPath)(folder) ?? folder];
    this.questions = new Questions(scratch, (question) => this.answer(question));
    const script = (0, import_node_path57.join)(this.questions.folder, "client.sh");
    (0, import_node_fs24.writeFileSync)(script, CLIENT2);
    this.command = `/bin/sh ${script}`;
  }
  compilers;
  offers;
  command;
  /** How many of ccache's misses were not compiled. */
  taken = 0;
  questions;
  spellings;
  noted = /* @__PURE__ */ new Map();
  /** To call with each verdict of the guard. `addition` is undefined if it has refused. */
  note({ cwd, caller, program, flags, source, text }, addition) {
    const file = (0, import_node_path57.join)(this.questions.folder, `${caller}.note`);
    if (this.noted.delete(caller)) (0, import_node_fs24.rmSync)(file, { force: true });
    const counting = flagsThatCount(flags);
    if (addition === void 0 || counting === void 0 || NAMES_ITS_FILE.test(text)) return;
    let readsTree = false;
    const portable2 = withFilesRenamed(text + addition, (name) => {
      const folder = this.spellings.find((spelling) => name.startsWith(`${spelling}/`));
      readsTree ||= folder !== void 0;
      return folder ? `\0${name.slice(folder.length)}` : name;
    });
    if (!readsTree) return;
    const key = (0, import_chunk_UNYA27QS.digest)([this.compilers, program, counting, portable2].join("\n"));
    this.noted.set(caller, { key, call: [cwd, program, source].join() });
    (0, import_node_fs24.writeFileSync)(file, this.offers.has(key) ? "offered" : "");
  }
  close() {
    this.questions.close();
  }
  answer({ cwd, caller, words: [wish, program, ...args] }) {
    const noted3 = this.noted.get(caller);
    const flags = flagsThatCount(args.slice(0, -1));
    const namesOutputs = ["-o", "-MF", "-MT"].every((flag) => args.includes(flag));
    if (noted3?.call !== [cwd, program, args.at(-1)].join() || flags === void 0 || !namesOutputs) return false;
    const path2 = (0, import_node_path57.resolve)(cwd, args[args.lastIndexOf("-o") + 1] ?? "");
    return wish === "take" ? this.take(noted3.key, flags, path2) : this.offer(noted3.key, flags, path2);
  }
  take(key, flags, path2) {
    const offer = this.offers.get(key);
    const bytes = offer?.flags === flags ? (0, import_chunk_UNYA27QS.readBytes)(offer.path) : void 0;
    if (!offer || !bytes || (0, import_chunk_UNYA27QS.digest)(bytes) !== offer.content) return false;
    (0, import_node_fs24.writeFileSync)(path2, bytes);
    (0, import_chunk_SERESUAE.debug)(`ccache: ${path2} is a copy of ${offer.path}`);
    this.taken++;
    return true;
  }
  offer(key, flags, path2) {
    const bytes = (0, import_chunk_UNYA27QS.readBytes)(path2);
    if (!bytes || this.spellings.some((folder) => bytes.includes(folder))) return false;
    this.offers.set(key, { flags, path: path2, content: (0, import_chunk_UNYA27QS.digest)(bytes) });
    return true;
  }
};
var OLDEST = "4.4.2";
var DEFAULT_MAX_SIZE2 = "2G";
var PRECOMPILED_HEADER_SLOPPINESS = "pch_defines,time_macros,include_file_mtime,include_file_ctime";
var WITHOUT_NAMES = `own=\${OBJCPLUS_INCLUDE_PATH%/cmake-matrix-*}
OBJCPLUS_INCLUDE_PATH=\${own%:} exec "$@"
`;
var Ccache = class {
  /** `noFolder` says why cache-dir cannot be used at all. */
  constructor(recipes, settings, launch, noFolder) {
    this.settings = settings;
    this.launch = launch;
    this.noFolder = noFolder;
    this.unused = settings.cache ? "ccache is not installed" : "cache is off";
    for (const [, twin] of (0, import_chunk_77TLOBVX.groupBy)(recipes, objectGroupOf)) if (twin) this.offers.set(objectGroupOf(twin), /* @__PURE__ */ new Map());
  }
  settings;
  launch;
  noFolder;
  /** For every step of every cell. It turns ccache off, as only the build step is guarded against stale objects. */
  env = {};
  /** Why its folder cannot be used. ccache fails a compilation when it cannot write there. */
  obstacle;
  program;
  user = /* @__PURE__ */ new Map();
  buildEnv = {};
  startedEmpty = true;
  /** Why builds go without ccache. */
  unused;
  /** Not in the cache or the build tree: the address of a remote storage can hold a password. */
  scratch = "";
  /** For each group of cells that differ only in generator. */
  offers = /* @__PURE__ */ new Map();
  /** Starts to use the toolchain's ccache, unless one is in use. A cell's `setup` may be what installs it. */
  async adopt({ ccache: program }) {
    const { settings, noFolder } = this;
    if (!program || this.program || !settings.cache) return;
    const user = await readUserSettings(program.path, this.launch);
    [this.program, this.user, this.unused] = [program, user, void 0];
    this.startedEmpty = (0, import_chunk_UNYA27QS.entriesOf)(this.usersFolder ?? (0, import_chunk_CHGMUQTT.cachePath)(settings, "ccache")).length === 0;
    const temp = (0, import_node_os4.tmpdir)().includes(" ") && process.platform !== "win32" ? "/tmp" : (0, import_node_os4.tmpdir)();
    if (temp.includes(" ")) this.unused = `ccache cannot work from ${temp}; set TEMP to a path without spaces`;
    if ((0, import_satisfies.default)(program.version, `<${OLDEST}`)) {
      this.unused = `ccache ${program.version} can serve stale objects; use ${OLDEST} or newer, or set ccache-version`;
    }
    const folders = this.usersFolder ? [this.usersFolder] : [(0, import_chunk_CHGMUQTT.cachePath)(settings, "ccache"), (0, import_chunk_CHGMUQTT.cachePath)(settings, "inherited")];
    const onlyReads = user.get("read_only")?.value === "true" && user.has("temporary_dir");
    this.obstacle = noFolder ?? (onlyReads ? void 0 : folders.map(import_chunk_CHGMUQTT.obstacleIn).find(Boolean));
    this.unused ??= this.obstacle;
    if (this.isOwn && !noFolder && !this.startedEmpty && !(0, import_chunk_UNYA27QS.statOf)((0, import_chunk_CHGMUQTT.cachePath)(settings, "headers"))) {
      (0, import_node_fs19.mkdirSync)((0, import_chunk_CHGMUQTT.cachePath)(settings, "inherited"), { recursive: true });
    }
    this.scratch = (0, import_node_fs19.mkdtempSync)((0, import_node_path46.join)(temp, "cmake-matrix-"));
    const env = this.buildEnv;
    this.env.CCACHE_CONFIGPATH = (0, import_node_path46.join)(this.scratch, "off.conf");
    (0, import_node_fs19.writeFileSync)(this.env.CCACHE_CONFIGPATH, "disable = true\n");
    env.CCACHE_CONFIGPATH = (0, import_node_path46.join)(this.scratch, "ccache.conf");
    (0, import_node_fs19.writeFileSync)(env.CCACHE_CONFIGPATH, configFileOf(user));
    env.CCACHE_NODEPEND = "1";
    env.CCACHE_DIR = this.usersFolder ?? (0, import_chunk_CHGMUQTT.cachePath)(settings, "ccache");
    if (settings.cacheMaxSize || !(user.has("max_size") || this.usersFolder)) {
      env.CCACHE_MAXSIZE = settings.cacheMaxSize ?? DEFAULT_MAX_SIZE2;
    }
    if (!user.has("compiler_check")) env.CCACHE_COMPILERCHECK = "content";
  }
  /** The user's own ccache folder, where that is used instead of the one in cache-dir. */
  get usersFolder() {
    return this.settings.cacheDirChosen ? void 0 : this.user.get("cache_dir")?.value;
  }
  /** Whether all objects are in cache-dir, and so come and go with what else the run keeps there. */
  get isOwn() {
    return !this.usersFolder && !this.user.has("remote_storage") && !this.user.has("secondary_storage");
  }
  /** Visual Studio and Xcode ignore launchers. Their toolchain arranges ccache itself. */
  launchersFor({ toolchain, generator }) {
    if (this.unused || !toolchain.ccache || /^(Visual Studio|Xcode)/.test(generator ?? "")) return void 0;
    return {
      ccache: toolchain.ccache.path,
      // An inner build's sources are not there when the cell's files are listed. This is for those with no token of their own.
      inner: ["CCACHE_NODIRECT=1"],
      innerPrecompiled: [`CCACHE_SLOPPINESS=${this.extended("sloppiness", PRECOMPILED_HEADER_SLOPPINESS, ",")}`]
    };
  }
  /** Lists the compilers' header folders ahead of the build, which then finds the listing stored. */
  listHeadersOf(compilers) {
    if (!this.unused) systemFileNames(headerFoldersOf(compilers), (0, import_chunk_CHGMUQTT.cachePath)(this.settings, "headers"));
  }
  async forBuild(build2) {
    const unused2 = build2.recipe.toolchain.whyNoCcache ?? this.unused;
    if (unused2) return { env: {}, finish: () => ({ use: { ...objectUseOf(""), reason: unused2 } }) };
    const { tree, groups, folder, ownFiles, launch } = build2;
    const flags = flagsOf(groups);
    const statsLog = (0, import_node_path46.join)(ownFiles, "ccache-stats.log");
    const env = { ...this.buildEnv, CCACHE_STATSLOG: statsLog };
    if (build2.isKept) (0, import_node_fs19.rmSync)(statsLog, { force: true });
    if (!this.user.has("hash_dir") && !build2.recipe.settings.coverage) env.CCACHE_NOHASHDIR = "1";
    const precompiles = groups.some((group) => group.precompiles);
    if (precompiles) env.CCACHE_SLOPPINESS = this.extended("sloppiness", PRECOMPILED_HEADER_SLOPPINESS, ",");
    const identifying = build2.compilers ?? identifyCompilers(tree, groups, folder, launch);
    const systemNamesIn = build2.isKept ? () => "" : systemNamesFor((0, import_chunk_CHGMUQTT.cachePath)(this.settings, "headers"));
    systemNamesIn(headerFoldersOf(tree.compilers));
    const { identity, searched } = await identifying;
    const systemNames = systemNamesIn([...headerFoldersOf(tree.compilers), ...searched]);
    const unhashed = unhashedIn(flags, build2);
    const key = (0, import_chunk_UNYA27QS.digest)([identity, ...unhashed].join("\n"));
    if (unhashed.length > 0 || !this.isInherited(tree, identity)) {
      const keyFile = (0, import_node_path46.join)(ownFiles, "ccache-key.txt");
      (0, import_node_fs19.writeFileSync)(keyFile, key);
      env.CCACHE_EXTRAFILES = this.extended("extra_files_to_hash", keyFile, import_node_path46.delimiter);
    }
    const trees = new Trees(build2, systemNames, (0, import_chunk_CHGMUQTT.cachePath)(this.settings, "headers"), this.isOwn);
    env.OBJCPLUS_INCLUDE_PATH = withToken(launch.env.OBJCPLUS_INCLUDE_PATH, trees.token);
    const takesPrefix = process.platform !== "win32";
    const offers = takesPrefix ? this.offers.get(objectGroupOf(build2.recipe)) : void 0;
    const twins = offers && new TwinObjects(this.scratch, folder, key, offers);
    const prefixes = twins ? [twins.command] : [];
    if (precompiles && takesPrefix) {
      const withoutNames = (0, import_node_path46.join)(this.scratch, "compile.sh");
      (0, import_chunk_UNYA27QS.writeAtomically)(withoutNames, WITHOUT_NAMES);
      prefixes.unshift(`/bin/sh ${withoutNames}`);
    }
    if (prefixes.length > 0) env.CCACHE_PREFIX = this.extended("prefix_command", prefixes.join(" "), " ");
    const guard = new Guard(this.scratch, async (compilation) => {
      const verdict = await trees.judge(compilation);
      twins?.note(compilation, "addition" in verdict ? verdict.addition : void 0);
      return verdict;
    });
    env.CMAKE_MATRIX_GUARD = guard.command;
    env.CCACHE_PREFIX_CPP = this.extended("prefix_command_cpp", guard.command, " ");
    return {
      env,
      finish: (isComplete2) => {
        guard.close();
        twins?.close();
        const generated = trees.close(isComplete2);
        const use = objectUseOf((0, import_chunk_UNYA27QS.readText)(statsLog, 1 << 28) ?? "", guard.refused, twins?.taken);
        const doubt = generated && `the build made or removed ${generated}, which cached objects may have looked for`;
        return { use: { ...use, reason: this.explain(use, build2) }, doubt };
      }
    };
  }
  /** Enforces the size bound, after dropping what was not used since `usedSince`, if that is given. */
  async trim(usedSince) {
    if (!this.program || this.unused || this.usersFolder) return;
    const launch = { ...this.launch, env: { ...this.launch.env, ...this.buildEnv } };
    if (usedSince)
      await (0, import_chunk_FLUU4RP5.probe)([this.program.path, "--evict-older-than", `${Math.ceil((Date.now() - usedSince) / 1e3)}s`], launch);
    await (0, import_chunk_FLUU4RP5.probe)([this.program.path, "--cleanup"], launch);
  }
  close() {
    if (this.scratch) (0, import_node_fs19.rmSync)(this.scratch, { recursive: true, force: true });
  }
  /** A setting with the user's value after the run's own. */
  extended(key, own2, separator) {
    return [own2, this.user.get(key)?.value].filter(Boolean).join(separator);
  }
  /** In an inherited folder, objects without an identity count as those of the first one that their driver shows. */
  isInherited({ compilers }, identity) {
    const drivers = compilers.map(({ path: path2 }) => (0, import_chunk_UNYA27QS.realPath)(path2) ?? path2);
    const folder = (0, import_chunk_CHGMUQTT.cachePath)(this.settings, "inherited");
    const isReal = (path2) => identity.includes(`"${path2}" -cc1`) || (0, import_chunk_UNYA27QS.readBytes)(path2)?.includes("%(cc1_options)");
    if (this.usersFolder || !(0, import_chunk_UNYA27QS.statOf)(folder) || !drivers.every(isReal)) return false;
    const file = (0, import_node_path46.join)(folder, (0, import_chunk_UNYA27QS.digest)(drivers.join()));
    if (!(0, import_chunk_UNYA27QS.statOf)(file)) (0, import_chunk_UNYA27QS.writeAtomically)(file, (0, import_chunk_UNYA27QS.digest)(identity));
    return (0, import_chunk_UNYA27QS.readText)(file) === (0, import_chunk_UNYA27QS.digest)(identity);
  }
  explain({ hits, misses, uncacheable }, { groups, folder, isKept }) {
    if (misses > 0)
      return this.startedEmpty ? "the cache was empty" : "sources, headers, flags or the compiler are new to the cache";
    const unseen = !isKept && hits + Object.keys(uncacheable).length === 0 && groups.some(({ language }) => /^(OBJ)?C/.test(language));
    const cause = hookRan(folder) ? "the project has its own launcher" : "the hook that adds it did not run";
    return unseen ? `ccache logged no compilation: ${cause}` : void 0;
  }
};
async function readUserSettings(ccache, launch) {
  const { output } = await (0, import_chunk_FLUU4RP5.probe)([ccache, "--show-config"], launch);
  const lines = [...output.matchAll(/^\((.+?)\) (\w+) = (.*)$/gm)].filter(([, origin]) => origin !== "default");
  return new Map(lines.map(([, origin, key = "", value = ""]) => [key, { value, fromFile: origin !== "environment" }]));
}
function configFileOf(settings) {
  const lines = [...settings].filter(([, { fromFile }]) => fromFile);
  return lines.map(([key, { value }]) => `${key} = ${value.replaceAll("$", "$$$$")}
`).join("");
}
async function openCaches(recipes, history, settings, launch, progress) {
  const inUse = settings.cache || settings.reuseChecks;
  const isThrowaway = !(0, import_chunk_UNYA27QS.statOf)((0, import_chunk_CHGMUQTT.cachePath)(settings));
  const noFolder = inUse ? (0, import_chunk_CHGMUQTT.makeCacheFolder)(settings) : void 0;
  const forService = noFolder ? { ...settings, cache: false } : settings;
  const service = new import_chunk_CHGMUQTT.ActionsCache(recipes, forService, { ...launch, env: process.env }, progress);
  await Promise.all([service.restore(), history.restore(service)]);
  const start = Date.now();
  const ccache = new Ccache(recipes, settings, launch, noFolder);
  for (const { toolchain } of recipes) await ccache.adopt(toolchain);
  const noChecks = settings.reuseChecks ? noFolder ?? (0, import_chunk_CHGMUQTT.obstacleIn)((0, import_chunk_CHGMUQTT.cachePath)(settings, "checks")) : void 0;
  const checks = new CheckCache(settings, noChecks);
  const downloads = new Downloads(settings);
  const vcpkg = new VcpkgCache(forService, service.usable);
  const losses = noFolder ? { "the cache": noFolder } : {
    ccache: ccache.obstacle,
    "reusing checks": noChecks,
    "keeping downloads": inUse && downloads.obstacle,
    "recording its tests": inUse && (0, import_chunk_CHGMUQTT.obstacleIn)((0, import_node_path14.join)(settings.cacheDir, import_chunk_CHGMUQTT.HISTORY_FOLDER))
  };
  for (const [what, why] of Object.entries(losses)) {
    if (why) progress.warn(`The run goes on without ${what}: ${why}. Make it writable, or set cache-dir.`);
  }
  return {
    ccache,
    checks,
    downloads,
    vcpkg,
    timings: readTimings(settings),
    async keep(cells) {
      if (inUse) writeTimings(settings, cells);
      const compiled = !ccache.usersFolder && cells.some((cell) => cell.cache.objects?.misses);
      const allBuilt = cells.every(
        (cell) => ["skipped", "passed"].includes(cell.status) || cell.steps.some(({ phase }) => phase === "test")
      );
      if (settings.cacheMaxSize) await ccache.trim();
      downloads.trim();
      vcpkg.trim();
      await service.save(compiled || checks.changed || downloads.changed || vcpkg.changed, async () => {
        const usedSince = isThrowaway && allBuilt ? start : void 0;
        if (usedSince) downloads.trim(usedSince);
        await ccache.trim(usedSince);
      });
      await history.keep(cells, service);
      for (const note of service.notes) (0, import_chunk_SERESUAE.debug)(`Actions cache: ${note}`);
      const ownFolder = `Objects are in your own ccache folder, ${ccache.usersFolder}, which is not saved.`;
      return [...service.notes, ...ccache.usersFolder && service.notes.length > 0 ? [ownFolder] : []];
    },
    close() {
      ccache.close();
      downloads.close();
    }
  };
}
var fileOf = (settings) => (0, import_node_path14.join)((0, import_chunk_CHGMUQTT.cachePath)(settings, "timings"), `${(0, import_chunk_CHGMUQTT.projectKeyOf)(settings)}.json`);
function readTimings(settings) {
  try {
    const entries = Object.entries(JSON.parse((0, import_chunk_UNYA27QS.readText)(fileOf(settings)) ?? "{}"));
    return new Map(entries.filter((entry2) => typeof entry2[1] === "number"));
  } catch {
    return /* @__PURE__ */ new Map();
  }
}
function writeTimings(settings, cells) {
  const timings = readTimings(settings);
  for (const cell of cells)
    if ((cell.tests.length > 0 || cell.buildOnly && cell.status === "passed") && cell.status !== "cancelled")
      timings.set(cell.name, cell.seconds);
  try {
    (0, import_chunk_UNYA27QS.writeAtomically)(fileOf(settings), JSON.stringify(Object.fromEntries(timings)));
  } catch {
  }
}
var INDIRECT_EVENTS = ["workflow_run", "issue_comment", "repository_dispatch"];
async function branchesOf(sourceDir, launch) {
  const { env } = launch;
  const { base, pullNumber, defaultBranch } = (0, import_chunk_77TLOBVX.eventOf)(env);
  if (base)
    return { own: `pull request ${pullNumber ?? (env.GITHUB_HEAD_REF || env.GITHUB_REF)}`, base, reference: base };
  const branch = env.GITHUB_REF?.replace(/^refs\/heads\//, "") || env.GITHUB_REF_NAME || (await (0, import_chunk_FLUU4RP5.probe)(["git", "branch", "--show-current"], { ...launch, cwd: sourceDir })).stdout.trim() || "this checkout";
  const isIndirect = INDIRECT_EVENTS.includes(env.GITHUB_EVENT_NAME ?? "");
  const own2 = isIndirect ? `${branch} (${env.GITHUB_EVENT_NAME})` : branch;
  return { own: own2, reference: defaultBranch === own2 ? void 0 : defaultBranch };
}
function comparedWithBase(tests, { selected }, { branch, record: record3 }) {
  if (!record3?.tests.size) return { tests };
  const present = new Set(selected?.map(keyOf));
  const missing2 = [...selected ? record3.tests : []].filter(([name, past]) => !present.has(name) && statusIn(past) !== "absent").map(([name]) => name);
  return {
    tests: tests.map((test2) => test2.status === "failed" ? withBase(test2, record3.tests.get(keyOf(test2.name))) : test2),
    base: { branch, missing: missing2.slice(0, import_chunk_77TLOBVX.MOST_MISSING), missingCount: missing2.length }
  };
}
function withBase(test2, past) {
  const whole = statusIn(past);
  const isByCase = whole === "failed" && ((0, import_chunk_77TLOBVX.hasSeveralCases)(test2) || !!past?.cases);
  const outcomesOf = outcomesByCase(past?.cases);
  const statusOf = (name) => {
    const status = statusBy(outcomesOf(name).at(-1));
    return isByCase || whole === "passed" && status === "absent" ? status : whole;
  };
  const cases = test2.cases?.map((one) => one.status === "failed" ? { ...one, onBase: statusOf(one.name) } : one);
  if (!isByCase) return { ...test2, cases, onBase: whole };
  const parts = [
    ...(cases ?? []).flatMap(({ status, onBase }) => status === "failed" ? [onBase] : []),
    ...(0, import_chunk_77TLOBVX.failsByItself)(test2) ? [statusOf(OUTSIDE_CASES)] : []
  ];
  const fresh = parts.includes("passed") ? "passed" : parts.find((status) => status === "absent");
  return { ...test2, cases, onBase: fresh ?? (parts.includes(void 0) ? void 0 : "failed") };
}
function statusIn(past) {
  return statusBy(past?.selected ? past.outcomes.at(-1) : LETTERS.skipped);
}
function statusBy(last) {
  if (last === void 0 || last === LETTERS.unknown) return void 0;
  return last === LETTERS.skipped ? "absent" : last === LETTERS.failed ? "failed" : "passed";
}
function withFlakiness(tests, branches) {
  return tests.map((test2) => {
    if (test2.status !== "failed" && test2.status !== "flaky") return test2;
    const pasts = branches.map(({ branch, record: record3 }) => {
      const past = record3?.tests.get(keyOf(test2.name));
      return { branch, past, outcomesOf: outcomesByCase(past?.cases) };
    });
    const marked = (subject, outcomesIn) => {
      const [flakiness] = pasts.flatMap((one) => flakinessOf(one.branch, outcomesIn(one)) ?? []);
      return flakiness ? { ...subject, flakiness } : subject;
    };
    const cases = test2.cases?.map(
      (one) => (0, import_chunk_77TLOBVX.isTroubled)(one) ? marked(one, ({ outcomesOf }) => outcomesOf(one.name)) : one
    );
    return marked(cases ? { ...test2, cases } : test2, ({ past }) => past?.outcomes ?? "");
  });
}
function flakinessOf(branch, letters) {
  const outcomes = letters.replaceAll(LETTERS.skipped, "").replaceAll(LETTERS.unknown, "");
  const times = (part) => outcomes.split(part).length - 1;
  const [retried, failed] = [times(LETTERS.flaky), times(LETTERS.failed)];
  const recoveries = times(LETTERS.failed + LETTERS.passed);
  return retried > 0 || recoveries > 1 ? { branch, runs: outcomes.length, retried, failed } : void 0;
}
var DOWNLOADS = 512;
var UPLOADS = 64;
function partsToFetch(part, job, branches) {
  if (!part) return [0];
  const length = Math.min(part.count, Math.max(1, Math.floor(DOWNLOADS / job.count / branches)));
  return Array.from({ length }, (_, back) => (part.index - back + part.count) % part.count);
}
function isTurnToSave({ index, count: count2, run: run2 }) {
  return (index + run2) % Math.ceil(count2 / UPLOADS) === 0;
}
function hasNews({ tests }, before) {
  const failed = new Set(tests.filter(({ status }) => status === "failed").map(({ name }) => name));
  return tests.some((test2) => {
    const past = before?.tests.get(keyOf(test2.name));
    return test2.status === "flaky" || failed.has(test2.name) !== failedLast(past) || failsOtherCases(test2, past?.cases);
  });
}
var MOST_BYTES4 = 64 << 20;
var MOST_FILES2 = 2e3;
var History = class _History {
  constructor(cells, part, branches, settings, { env }) {
    this.cells = cells;
    this.part = part;
    this.branches = branches;
    this.settings = settings;
    this.root = (0, import_node_path58.join)(settings.cacheDir, import_chunk_CHGMUQTT.HISTORY_FOLDER);
    this.project = (0, import_node_path58.join)(this.root, (0, import_chunk_CHGMUQTT.projectKeyOf)(settings));
    const filters = [
      ...filtersIn(settings.testArgs),
      ...[takeFlag(settings.testArgs, "--test-dir").value ?? []].flat()
    ];
    this.filter = filters.length > 0 ? (0, import_chunk_CHGMUQTT.keyPart)(filters) : NO_FILTER;
    const { index = 0, count: count2 = 1 } = settings.shard ? (0, import_chunk_77TLOBVX.decodeShard)(settings.shard) : {};
    this.job = { index, count: count2, run: Number(env.GITHUB_RUN_NUMBER) || 0 };
  }
  cells;
  part;
  branches;
  settings;
  started = Date.now();
  root;
  /** By path. One from the Actions cache wins over the file, which another step of the job may have written. */
  records = /* @__PURE__ */ new Map();
  listings = /* @__PURE__ */ new Map();
  project;
  filter;
  job;
  static async open(cells, part, settings, launch) {
    return new _History(cells, part, await branchesOf(settings.sourceDir, launch), settings, launch);
  }
  get isOn() {
    return this.settings.cache || this.settings.reuseChecks;
  }
  /** The cell's record on this branch. */
  own(cell) {
    return this.recordOn(this.branches.own, cell);
  }
  /** Whether the cell has a record on this branch that cannot be read. */
  isDamaged(cell) {
    return !this.own(cell) && !!(0, import_chunk_UNYA27QS.statOf)(this.pathOf(cell));
  }
  /** The records of all cells that have run on this branch, in this matrix or another. */
  allOwn() {
    const folder = this.folderOf(this.branches.own);
    return this.isOn ? (0, import_chunk_UNYA27QS.entriesOf)(folder).flatMap(({ name }) => readRecord((0, import_node_path58.join)(folder, name)) ?? []) : [];
  }
  /** The record that says best how long the cell's tests take: this branch's, the base's, or the latest of any. */
  nearest(cell) {
    const known = [this.own(cell), this.recordOn(this.branches.reference, cell)].find((record3) => record3?.tests.size);
    if (known || !this.isOn) return known;
    const files = (0, import_chunk_UNYA27QS.entriesOf)(this.project).map(({ name }) => (0, import_node_path58.join)(this.project, name, this.fileNameOf(cell)));
    for (const { path: path2 } of newestFirst(files)) {
      const record3 = readRecord(path2);
      if (record3?.tests.size) return record3;
    }
    return void 0;
  }
  /** Notes on disk that the cells have not finished, as a run that is killed cannot do that later. */
  begin(cells) {
    if (!this.isOn) return;
    this.write(() => {
      for (const cell of cells) {
        if (this.isDamaged(cell)) this.records.set(this.pathOf(cell), withStart(void 0, cell.name, 0, NO_FILTER));
        if (this.runsOnlyFailed(cell)) continue;
        writeRecord(this.pathOf(cell), withStart(this.own(cell), cell.name, this.started, this.filter));
      }
    });
  }
  /** The tests that a cell has run, in the same order, with what earlier runs say of them. */
  compare(cell, tests, listing) {
    this.listings.set(cell.name, listing);
    return this.compareAgain(cell, tests, listing);
  }
  /** The same for tests that have gained a case since. */
  compareAgain(cell, tests, listing = { all: [] }) {
    const { own: own2, base, reference } = this.branches;
    const on = (branch) => ({ branch, record: this.recordOn(branch, cell) });
    const compared = base ? comparedWithBase(tests, listing, on(base)) : { tests };
    return { ...compared, tests: withFlakiness(compared.tests, [...reference ? [on(reference)] : [], on(own2)]) };
  }
  /** A test can move between the parts of a cell, so each part also fetches the records of the others. */
  async restore(service) {
    const { own: own2, reference } = this.branches;
    const branches = [own2, ...reference ? [reference] : []];
    const parts = partsToFetch(this.part, this.job, branches.length);
    const restoreBranch = async (branch) => {
      const found = new Map(this.cells.map((cell) => [this.fileNameOf(cell), []]));
      let fetched = 0;
      for (const [tries, index] of parts.entries()) {
        if (fetched < tries) break;
        await this.inTransit(service, async (place2) => {
          if (await service.restoreFolder(place2, this.keysOf(branch, index))) fetched++;
          for (const [name, records] of found) records.push(...[readRecord((0, import_node_path58.join)(place2, name)) ?? []].flat());
        });
      }
      const areAll = fetched === (this.part?.count ?? 1);
      for (const [name, records] of found) {
        if (records.length > 0) this.records.set((0, import_node_path58.join)(this.folderOf(branch), name), joined(records, areAll));
      }
    };
    await Promise.all(branches.map(restoreBranch));
  }
  /** Adds the run to this branch's records. */
  async keep(results, service) {
    if (!this.isOn) return;
    const ended = results.filter(({ status }) => status !== "cancelled");
    const isWorthSaving = ended.some(
      (cell) => cell.status !== "skipped" && (isTurnToSave(this.job) || hasNews(cell, this.own(cell)))
    );
    const records = ended.map((cell) => [this.pathOf(cell), this.after(cell)]);
    for (const [path2, record3] of records) this.records.set(path2, record3);
    this.write(() => {
      for (const [path2, record3] of records) writeRecord(path2, record3);
      this.trim();
    });
    if (!isWorthSaving) return;
    await this.inTransit(service, async (place2) => {
      for (const cell of this.cells) {
        const record3 = this.own(cell);
        if (record3) writeRecord((0, import_node_path58.join)(place2, this.fileNameOf(cell)), record3);
      }
      await service.saveFolder(place2, this.keysOf(this.branches.own, this.part?.index ?? 0)[0]);
    });
  }
  after(cell) {
    const before = this.own(cell);
    if (cell.status === "skipped") return before ?? blankRecord(cell.name, this.started);
    const record3 = withRun(before, cell, this.listings.get(cell.name), this.started, this.filter);
    const owesNoMore = this.runsOnlyFailed(cell) && cell.errors.every(({ phase }) => phase === "test");
    return owesNoMore && !this.listings.get(cell.name)?.stoppedEarly ? { ...record3, broken: false, unfinished: [] } : record3;
  }
  runsOnlyFailed(cell) {
    return this.settings.rerunFailed && !owesAll(this.own(cell));
  }
  write(work) {
    try {
      work();
      (0, import_chunk_UNYA27QS.ignoreInGit)(this.root);
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`history: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
  /** A record follows its cell through a renaming, unless only the name tells it from another. */
  fileNameOf({ name, axes, twin }) {
    return `${(0, import_chunk_UNYA27QS.digest)(JSON.stringify([axes, process.platform, ...twin ? [name] : []]))}.json.gz`;
  }
  pathOf(cell) {
    return (0, import_node_path58.join)(this.folderOf(this.branches.own), this.fileNameOf(cell));
  }
  folderOf(branch) {
    return (0, import_node_path58.join)(this.project, (0, import_chunk_UNYA27QS.digest)(branch));
  }
  recordOn(branch, cell) {
    if (branch === void 0 || !this.isOn) return void 0;
    const path2 = (0, import_node_path58.join)(this.folderOf(branch), this.fileNameOf(cell));
    if (!this.records.has(path2)) this.records.set(path2, readRecord(path2));
    return this.records.get(path2);
  }
  /** Nearest first: the same job and part, the same cells, the same branch. */
  keysOf(branch, part) {
    const { job, shard, configureArgs, testArgs } = this.settings;
    const ofBranch = `${(0, import_chunk_CHGMUQTT.keyBaseOf)(import_chunk_CHGMUQTT.HISTORY_FOLDER, this.settings)}${(0, import_chunk_CHGMUQTT.keyPart)([branch])}-`;
    const ofCells = `${ofBranch}${(0, import_chunk_CHGMUQTT.keyPart)([this.cells.map(({ axes }) => axes), part, this.part?.count])}-`;
    const step = (0, import_chunk_CHGMUQTT.keyPart)([{ ...job, matrix: shard ? [] : job.matrix }, configureArgs, testArgs]);
    return [`${ofCells}${step}-`, ofCells, ofBranch];
  }
  /** An entry of the Actions cache holds one job's records of one branch, and passes through a folder of its own. */
  async inTransit(service, work) {
    if (!service.usable) return;
    try {
      (0, import_node_fs25.mkdirSync)(this.root, { recursive: true });
      const parent2 = (0, import_node_fs25.mkdtempSync)((0, import_node_path58.join)(this.root, "transit-"));
      await work((0, import_node_path58.join)(parent2, import_chunk_CHGMUQTT.HISTORY_FOLDER)).finally(() => (0, import_node_fs25.rmSync)(parent2, { recursive: true, force: true }));
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`history: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
  /** Drops the records that were written longest ago, of any project and branch, but none that this run used. */
  trim() {
    let bytes = 0;
    const files = [...(0, import_chunk_UNYA27QS.walk)(this.root, (folder) => (0, import_node_path58.basename)(folder).startsWith("transit-"))];
    for (const [index, { path: path2, size }] of newestFirst(files.filter((file) => file.endsWith(".gz"))).entries()) {
      bytes += size;
      if ((bytes > MOST_BYTES4 || index >= MOST_FILES2) && !this.records.has(path2)) (0, import_node_fs25.rmSync)(path2, { force: true });
    }
  }
};
function newestFirst(paths) {
  return paths.flatMap((path2) => {
    const stat = (0, import_chunk_UNYA27QS.statOf)(path2);
    return stat ? [{ path: path2, size: stat.size, time: stat.mtimeMs }] : [];
  }).sort((a, b) => b.time - a.time);
}
var FULL_HISTORY = "give actions/checkout fetch-depth: 0";
var DIFF = ["diff-tree", "-r", "-p", "-U0", "-M", "--no-prefix", "--no-ext-diff", "--no-textconv", "--no-color"];
async function changedLines({ cwd, sourceDir, token }, launch) {
  const { base, baseSha, sha, isMerge, isPrivileged } = (0, import_chunk_77TLOBVX.eventOf)(launch.env);
  if (!base) return void 0;
  const { folder, commit, mergedHead } = await (0, import_chunk_77TLOBVX.findCheckout)({ workspace: cwd, sourceDir, files: [], env: launch.env });
  if (!commit) return "the workspace is no clone of the repository; install git before actions/checkout";
  if (commit === baseSha || isPrivileged && commit === sha) return void 0;
  const git = (args, more = {}) => (0, import_chunk_FLUU4RP5.probe)(["git", `--git-dir=${(0, import_node_path59.join)(cwd, folder ?? "", ".git")}`, "-c", "core.quotePath=false", ...args], {
    ...launch,
    env: { ...launch.env, GIT_TERMINAL_PROMPT: "0", ...more }
  });
  const answer = async (...args) => (await git(args)).stdout.trim();
  const [first, second] = (0, import_chunk_77TLOBVX.parentsIn)(await answer("cat-file", "commit", commit));
  const sitsOnBase = mergedHead || first === baseSha || isMerge && commit === sha && second;
  const forkPoint = async (tip) => tip && answer("merge-base", "--end-of-options", tip, commit);
  const start = sitsOnBase && first || await forkPoint(`refs/remotes/origin/${base}`) || await forkPoint(baseSha);
  if (!start) return `the checkout does not show where the pull request left ${base}; ${FULL_HISTORY}`;
  if (!(await git(["cat-file", "-e", `${start}^{tree}`])).ok) {
    const depth = await answer("rev-parse", "--is-shallow-repository") === "true" ? ["--depth=1"] : [];
    const fetch = [
      "-c",
      "gc.auto=0",
      "-c",
      "maintenance.auto=false",
      "fetch",
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      ...depth,
      "origin",
      start
    ];
    let fetched = await git(fetch);
    if (!fetched.ok && token) fetched = await git(fetch, credentialsOf(token, launch.env));
    const problem2 = (0, import_chunk_SERESUAE.clip)(launch.redact?.(fetched.stderr).trim().split("\n").at(-1) ?? "", 200);
    if (!fetched.ok) return `the base commit could not be fetched (${problem2}); give actions/checkout fetch-depth: 2`;
  }
  const diff = await git([...DIFF, start, commit]);
  if (!diff.ok) return `git could not compare the commits; ${FULL_HISTORY}`;
  return changesIn(diff.stdout).map(([file, ranges]) => [(folder ?? "") + file, ranges]);
}
function credentialsOf(token, env) {
  const index = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: `http.${(0, import_chunk_77TLOBVX.serverUrl)(env)}/.extraheader`,
    [`GIT_CONFIG_VALUE_${index}`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`
  };
}
function changesIn(diff) {
  return diff.split(/(?:^|\n)diff --git /).flatMap((part) => {
    const [head = "", ...hunks] = part.split("\n@@ ");
    const [, name] = /\n\+\+\+ ([^\t\n]+)/.exec(head) ?? [];
    const ranges = hunks.flatMap((hunk) => {
      const [, from, length = "1"] = /^\S+ \+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
      return Number(length) > 0 ? [[Number(from), Number(from) + Number(length) - 1]] : [];
    });
    const file = name?.startsWith('"') ? name.slice(1, -1).replace(/\\(["\\])/g, "$1") : name;
    return file && ranges.length > 0 ? [[file, ranges]] : [];
  });
}
var FREE_MS = 250;
var SHARE = 1 / 50;
var LiveReport = class {
  constructor(folder, resultsSoFar) {
    this.folder = folder;
    this.resultsSoFar = resultsSoFar;
    this.paths = writeReport(resultsSoFar(), folder).paths;
  }
  folder;
  resultsSoFar;
  paths;
  start = performance.now();
  spentMs = 0;
  timer;
  /** Writes the results so far: after `leastWaitMs`, or as soon as there is time for it. */
  refresh(leastWaitMs = 0) {
    if (this.timer) return;
    const wait = Math.max(leastWaitMs, (this.spentMs - FREE_MS) / SHARE - (performance.now() - this.start));
    if (wait > 0) this.timer = setTimeout(() => this.tryToWrite(this.resultsSoFar), wait).unref();
    else this.tryToWrite(this.resultsSoFar);
  }
  finish(results) {
    clearTimeout(this.timer);
    return writeReport(results, this.folder);
  }
  /** For a run that ends in an error, which a second one about the disk must not hide. */
  abandon(results) {
    this.tryToWrite(() => results);
  }
  tryToWrite(results) {
    clearTimeout(this.timer);
    this.timer = void 0;
    const before = performance.now();
    try {
      writeReport(results(), this.folder);
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`The report was not brought up to date: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
    this.spentMs += performance.now() - before;
  }
};
var LEFT_OUT = ["os", "container", "allow-failure"];
function ownCommandOf(cell, settings) {
  const { inputs, cwd, sourceDir, lists } = settings;
  const differing = INPUT_NAMES.filter((name) => {
    const { reproduces, default: usual } = inputNamed(name);
    return reproduces && ![usual, "", void 0].includes(inputs[name]?.trim());
  });
  const flags = Object.fromEntries(differing.map((name) => [name, inputs[name]?.trim()]));
  flags["source-dir"] = sourceDir === cwd ? void 0 : (0, import_chunk_UNYA27QS.shown)(sourceDir, cwd);
  const [own2, passed] = (0, import_chunk_FLUU4RP5.splitAtDashes)(settings.testArgs);
  if (filtersIn(own2).length > 0)
    flags["test-args"] = (0, import_chunk_FLUU4RP5.joinWords)([...withoutFilters(own2), ...(0, import_chunk_FLUU4RP5.afterDashes)(passed)]) || void 0;
  if (cell.axes["cmake-version"] || lists["cmake-version"]?.length !== 1) flags["cmake-version"] = void 0;
  return (0, import_chunk_FLUU4RP5.shellLine)(["cmake-matrix", ...asArguments({ ...flags, ...flagsThatGive(cell, settings) })]);
}
function flagsThatGive({ name, axes }, { inputs, matrixFile, cwd, lists }) {
  const sources = INPUT_NAMES.filter((input) => inputNamed(input).givesCells && inputs[input]?.trim());
  const values = Object.entries(axes).filter(([axis]) => !LEFT_OUT.includes(axis));
  const isOwnFile = matrixFile && (0, import_chunk_UNYA27QS.isInside)(matrixFile, cwd) && sources.length === 1 && !lists["cmake-version"]?.length;
  if (isOwnFile && values.length === Object.keys(axes).length)
    return { "matrix-file": (0, import_chunk_UNYA27QS.shown)(matrixFile, cwd), only: name };
  const asLists = values.flatMap(([axis, value]) => {
    const input = import_chunk_77TLOBVX.AXES[axis]?.input;
    return input && /^\w[\w .+-]*$/.test(value) ? [[input, value]] : [];
  });
  if (asLists.length === values.length) return Object.fromEntries(asLists);
  return { matrix: JSON.stringify({ include: [Object.fromEntries(values)] }) };
}
var movedPrefixOf = (folder) => (0, import_node_path62.join)(folder, "_moved", "prefix");
var packageNameOf = (file) => /^(.+?)(Config\.cmake|-config\.cmake|\.cps)$/.exec(file)?.[1]?.toLowerCase();
function copyPackage(folder, tree) {
  const [old, prefix] = [installPrefixOf(folder), movedPrefixOf(folder)];
  copyFiles(old, prefix);
  const files = [...(0, import_chunk_UNYA27QS.walk)(prefix, () => false)].sort();
  const names = new Set(files.flatMap((file) => packageNameOf((0, import_node_path62.basename)(file)) ?? []));
  const relocated = files.filter((file) => file.endsWith(".pc") && relocate(file, (0, import_chunk_UNYA27QS.slashes)(old), (0, import_chunk_UNYA27QS.slashes)(prefix)));
  return { prefix, files, names, relocated, searchPaths: searchPathsOf(prefix, files, tree) };
}
function relocate(file, old, prefix) {
  const text = (0, import_node_fs26.lstatSync)(file).isFile() ? (0, import_chunk_UNYA27QS.readText)(file) ?? "" : "";
  const moved2 = text.replace(new RegExp(`^([\\w.]+ *= *"?)${(0, import_chunk_SERESUAE.escapeRegExp)(old)}`, "gm"), (_, start) => start + prefix);
  if (moved2 !== text) (0, import_chunk_UNYA27QS.writeAtomically)(file, moved2);
  return moved2 !== text;
}
function searchPathsOf(prefix, files, { compilers }) {
  const foldersOf = (paths) => [...new Set(paths.map((path2) => (0, import_node_path62.dirname)(path2)))];
  const named2 = (pattern) => files.filter((file) => pattern.test((0, import_node_path62.basename)(file)));
  const libraries = named2(/^lib.+\.(so(\.\d+)*|dylib)$/);
  const loader = {
    [process.platform === "darwin" ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH"]: foldersOf(libraries)
  };
  const system = compilers.flatMap(({ implicit }) => implicit?.linkDirectories ?? []);
  const shadows = libraries.some((file) => system.some((folder) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path62.join)(folder, (0, import_node_path62.basename)(file)))));
  const programs = files.filter((file) => (0, import_node_path62.dirname)(file) === (0, import_node_path62.join)(prefix, "bin"));
  const always = { PKG_CONFIG_PATH: foldersOf(named2(/\.pc$/)), PATH: foldersOf(named2(/\.dll$/i)) };
  return {
    paths: { ...always, ...!shadows && loader },
    testPaths: { PATH: foldersOf(programs), ...shadows && loader }
  };
}
function leaksIn(files, folder, sourceDir) {
  const places = Object.entries({
    "the prefix that it was installed to": installPrefixOf(folder),
    "the build tree": folder,
    "the source tree": sourceDir
  });
  const roots = places.map(([, root]) => (0, import_chunk_SERESUAE.escapeRegExp)((0, import_chunk_UNYA27QS.slashes)(root))).join("|");
  const pattern = new RegExp(`(?<=^|[\\s"'<>;:=,(]|-[ILF]|-isystem)(?:${roots})(?![^/\\s"'>;:,)])[^\\s"'>;:,)]*`, "gm");
  return files.flatMap((file) => {
    const paths = (0, import_node_fs26.lstatSync)(file, { throwIfNoEntry: false })?.isSymbolicLink() ? [(0, import_chunk_UNYA27QS.slashes)((0, import_node_path62.resolve)((0, import_node_path62.dirname)(file), (0, import_node_fs26.readlinkSync)(file)))] : codeOf2(file).match(pattern) ?? [];
    const path2 = paths.find((each) => !(0, import_chunk_UNYA27QS.isInside)(each, movedPrefixOf(folder)));
    const place2 = path2 && places.find(([, root]) => (0, import_chunk_UNYA27QS.isInside)(path2, root))?.[0];
    return path2 && place2 ? [{ file, path: path2, place: place2 }] : [];
  });
}
function codeOf2(file) {
  if (/\.(cmake|pc|cps)$/.test(file))
    return ((0, import_chunk_UNYA27QS.readText)(file) ?? "").replace(/("(?:\\.|[^"\\])*")|#\[(=*)\[.*?\]\2\]|#[^\n]*/gs, "$1");
  const isHeader = /\.(h|hh|hpp|hxx|in[cl]|[it]pp)$/.test(file);
  return isHeader && (0, import_chunk_UNYA27QS.readText)(file)?.match(/^[ \t]*#[ \t]*include\b.*/gm)?.join("\n") || "";
}
var PROJECTS_OWN = /^(BUILD_TESTING|FETCHCONTENT_BASE_DIR|CMAKE_(INSTALL_\w+|STAGING_PREFIX|PROJECT_\w*INCLUDE\w*|\w+_OUTPUT_DIRECTORY\w*|BUILD_TYPE|CONFIGURATION_TYPES|DEFAULT_(BUILD_TYPE|CONFIGS)|CROSS_CONFIGS|GENERATOR))$/;
var SETTLED = /^(CMAKE_(TOOLCHAIN_FILE|GENERATOR_(PLATFORM|TOOLSET))|VCPKG_(INSTALLED_DIR|TARGET_TRIPLET))$/;
var REROOTING = ["CMAKE_TOOLCHAIN_FILE", "CMAKE_SYSTEM_NAME", "CMAKE_SYSROOT", "CMAKE_FIND_ROOT_PATH"];
function consumersOf({ consumers: consumers2, cwd, sourceDir }) {
  const folders = consumers2.map((given) => {
    const places = [(0, import_node_path61.resolve)(cwd, given), (0, import_node_path61.resolve)(sourceDir, given)];
    return places.find((place2) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path61.join)(place2, "CMakeLists.txt"))) ?? (0, import_node_path61.resolve)(cwd, given);
  });
  return new Map(folders.map((folder) => [(0, import_chunk_UNYA27QS.shown)(folder, cwd), folder]));
}
function checkConsumer(name, folder) {
  if (!(0, import_chunk_UNYA27QS.statOf)(folder)) throw new import_chunk_SERESUAE.UsageError(`consumers: there is no ${name} in the workspace or the source folder`);
  if (!(0, import_chunk_UNYA27QS.statOf)((0, import_node_path61.join)(folder, "CMakeLists.txt")))
    throw new import_chunk_SERESUAE.UsageError(
      `consumers: ${name} has no CMakeLists.txt; name the folder of a project that uses the package`
    );
}
var tagOf = (name) => `[consumer ${name}] `;
var consumerFolderOf = (name) => import_node_path61.posix.join("_consumers", (0, import_chunk_UNYA27QS.folderNameOf)(name));
function consumerRecipeOf(name, sourceDir, provider) {
  const { recipe, configuration, installed } = provider;
  const { settings, configureArgs } = recipe;
  const variables = Object.entries(variablesFor(sourceDir, provider));
  const scripts = configureArgs.filter((arg, index) => arg.startsWith("-C") || configureArgs[index - 1] === "-C");
  const buildJobs = parallelLevel((0, import_chunk_FLUU4RP5.splitAtDashes)(settings.buildArgs)[0]);
  const pace = [["--timeout"], ["--repeat"], ["-j", "--parallel"]].flatMap(([flag = "", ...others]) => {
    const { value } = takeFlag((0, import_chunk_FLUU4RP5.splitAtDashes)(settings.testArgs)[0], flag, ...others);
    return value && !value.startsWith("-") ? [flag, value] : [];
  });
  return {
    ...recipe,
    consumer: { tag: tagOf(name), ...installed.searchPaths },
    settings: {
      ...settings,
      sourceDir,
      buildTargets: [],
      buildArgs: buildJobs ? ["-j", String(buildJobs)] : [],
      testArgs: [...pace, "--no-tests=ignore"],
      requireTests: false,
      consumers: []
    },
    preset: recipe.preset && withoutProject(recipe.preset),
    buildType: recipe.multiConfig ? configuration : recipe.buildType,
    configureArgs: ["--no-warn-unused-cli", ...scripts, ...variables.map(([key, value]) => `-D${key}=${value}`)],
    targets: [],
    ownFolder: import_node_path61.posix.join(portableFolderOf(recipe), consumerFolderOf(name)),
    hookVariable: void 0,
    setupCommands: void 0,
    preparedFiles: void 0,
    freshChecks: { reason: "what a consumer checks is installed anew in each run" }
  };
}
function withoutProject({ name, target, external, content, env, build: build2, test: test2 }) {
  return {
    ...{ name, target, external, content, env, variables: {} },
    build: { targets: [], args: build2.args, nativeArgs: [], jobs: build2.jobs },
    test: { args: [], passthrough: [], timeout: test2.timeout, jobs: test2.jobs }
  };
}
function variablesFor(sourceDir, provider) {
  const { recipe, tree, configuration, installed } = provider;
  const given = { ...recipe.preset?.variables, ...definitionsIn(recipe.configureArgs) };
  const isStandard = import_chunk_77TLOBVX.STANDARD_BUILD_TYPES.some((type) => type.toLowerCase() === configuration.toLowerCase());
  const isFlagsOfType = (name) => /^CMAKE_/.test(name) && name.endsWith(`_FLAGS_${configuration.toUpperCase()}`);
  const learnt = [...tree.cache.values()].filter(
    ({ name, value }) => value && (SETTLED.test(name) || !isStandard && isFlagsOfType(name) || isDependency(name, value, provider))
  );
  const variables = {
    ...Object.fromEntries(Object.entries(given).filter(([name]) => !PROJECTS_OWN.test(name))),
    ...Object.fromEntries(learnt.map(({ name, value }) => [name, value]))
  };
  const absolute = (list = "") => list.split(";").flatMap((path2) => path2 ? [(0, import_chunk_UNYA27QS.slashes)((0, import_node_path61.resolve)(recipe.settings.sourceDir, path2))] : []);
  const prefix = (0, import_chunk_UNYA27QS.slashes)(installed.prefix);
  const isOffered = /^(Debug|Release|RelWithDebInfo)$/.test(configuration);
  return {
    ...variables,
    ...!recipe.multiConfig && configuration && { CMAKE_BUILD_TYPE: configuration },
    ...recipe.multiConfig && !isOffered && { CMAKE_CONFIGURATION_TYPES: configuration },
    ...given.CMAKE_MODULE_PATH && { CMAKE_MODULE_PATH: absolute(given.CMAKE_MODULE_PATH).join(";") },
    CMAKE_PREFIX_PATH: [prefix, ...absolute(tree.cache.get("CMAKE_PREFIX_PATH")?.value)].join(";"),
    // export(PACKAGE) registers the cell's build tree there.
    CMAKE_FIND_USE_PACKAGE_REGISTRY: "OFF",
    // A cross build searches only below its roots and its staging prefix. In run paths it puts the one for the other.
    ...REROOTING.some((name) => variables[name]) && { CMAKE_STAGING_PREFIX: prefix, CMAKE_INSTALL_PREFIX: prefix },
    // Installing another manifest would remove the cell's ports from that folder.
    ...variables.VCPKG_INSTALLED_DIR && (0, import_chunk_UNYA27QS.statOf)((0, import_node_path61.join)(sourceDir, "vcpkg.json")) && { VCPKG_MANIFEST_INSTALL: "OFF" }
  };
}
function isDependency(variable2, value, { folder, installed }) {
  const name = /^(.+)_DIR$/.exec(variable2)?.[1]?.toLowerCase();
  if (!name || installed.names.has(name) || (0, import_chunk_UNYA27QS.isInside)(value, folder)) return false;
  return (0, import_chunk_UNYA27QS.entriesOf)(value).some((entry2) => packageNameOf(entry2.name) === name);
}
function expandMacros(text, scope, expanding = []) {
  const names = {
    sourceDir: (0, import_chunk_UNYA27QS.slashes)(scope.sourceDir),
    sourceParentDir: (0, import_chunk_UNYA27QS.slashes)((0, import_node_path64.dirname)(scope.sourceDir)),
    sourceDirName: (0, import_node_path64.basename)(scope.sourceDir),
    hostSystemName: (0, import_node_os5.type)().replace("_NT", ""),
    dollar: "$",
    pathListSep: import_node_path64.delimiter,
    ...scope.names
  };
  return text.replace(/\$(env|penv|)\{([^}]*)\}/g, (_macro, namespace, name) => {
    if (!namespace) return names[name] ?? "";
    const own2 = namespace === "env" && !expanding.includes(name) ? scope.environment?.[name] : void 0;
    if (typeof own2 === "string") return expandMacros(own2, scope, [...expanding, name]);
    return (0, import_chunk_SERESUAE.normalEnv)(scope.parentEnv)[(0, import_chunk_SERESUAE.normalName)(name)] ?? "";
  });
}
function expandEnvironment(scope) {
  const set = Object.entries(scope.environment ?? {}).filter(([, value]) => value !== null);
  const variables = set.map(([name]) => [name, expandMacros(`$env{${name}}`, scope)]);
  const sorted2 = variables.toSorted(([a], [b]) => a < b ? -1 : 1);
  return (0, import_chunk_SERESUAE.mergeEnv)(Object.fromEntries(variables), Object.fromEntries(sorted2));
}
async function readCatalog(cmake2, sourceDir, launch) {
  const { ok, output } = await (0, import_chunk_FLUU4RP5.probe)([cmake2, "--list-presets=all"], { ...launch, cwd: sourceDir });
  if (!ok) throw new import_chunk_SERESUAE.UsageError(`presets: ${output.trim().replace(/^CMake Error: /, "")}`);
  const offered = /* @__PURE__ */ new Set();
  let kind = "";
  for (const line2 of output.split("\n")) {
    if (/^\S/.test(line2)) kind = /^Available (\w+) presets/.exec(line2)?.[1] ?? "";
    else offered.add(`${kind} ${/^ +"(.*?)"(?: +- .*| *)$/.exec(line2)?.[1]}`);
  }
  return { ...readPresetFiles(sourceDir, launch.env), offers: (kind2, name) => offered.has(`${kind2} ${name}`) };
}
var LEXICAL_FILE_DIR_VERSION = 12;
var MERGED = /* @__PURE__ */ new Set([
  "environment",
  "cacheVariables",
  "variables",
  "output",
  "filter",
  "include",
  "exclude",
  "execution",
  "architecture",
  "toolset"
]);
function readPresetFiles(sourceDir, parentEnv) {
  const paths = new Set(["CMakeUserPresets.json", "CMakePresets.json"].map((name) => (0, import_node_path63.join)(sourceDir, name)));
  const files = [];
  for (const path2 of paths) {
    const text = (0, import_chunk_UNYA27QS.readText)(path2);
    if (text === void 0) continue;
    const fileDir = (0, import_chunk_UNYA27QS.slashes)((0, import_node_path63.dirname)(path2));
    let file = parseLeniently(text);
    if (file.version >= LEXICAL_FILE_DIR_VERSION) {
      file = parseLeniently(text.replaceAll("${fileDir}", () => JSON.stringify(fileDir).slice(1, -1)));
    }
    files.push({ ...file, fileDir });
    for (const included of file.include ?? []) {
      paths.add((0, import_node_path63.resolve)(fileDir, expandMacros(included, { sourceDir, parentEnv, names: { fileDir } })));
    }
  }
  const gather = (pick2) => withInheritance(
    files.flatMap((file) => (pick2(file) ?? []).map((preset) => ({ ...preset, fileDir: file.fileDir })))
  );
  return {
    configurePresets: gather((file) => file.configurePresets?.map(withTargetFields)),
    buildPresets: gather((file) => file.buildPresets),
    testPresets: gather((file) => file.testPresets),
    packagePresets: gather((file) => file.packagePresets),
    workflowPresets: gather((file) => file.workflowPresets)
  };
}
function withTargetFields(preset) {
  const short = ["architecture", "toolset"].filter((key) => typeof preset[key] === "string");
  return { ...preset, ...Object.fromEntries(short.map((key) => [key, { value: preset[key] }])) };
}
function parseLeniently(text) {
  const json = text.replace(/^\ufeff/, "");
  const errors = [];
  const file = parse4(json, errors, { allowTrailingComma: true });
  return errors.length === 0 ? file : (0, import_chunk_77TLOBVX.parse)(stripComments2(json), { uniqueKeys: false });
}
function withInheritance(presets) {
  const complete = (preset) => [preset.inherits ?? []].flat().flatMap((name) => presets.filter((parent2) => parent2.name === name)).reduce((own2, parent2) => inherit(own2, complete(parent2)), { hidden: false, ...preset });
  return presets.map((preset) => complete(preset));
}
function inherit(own2, parent2) {
  const result = { ...parent2, ...own2 };
  for (const key of MERGED) {
    const [mine, theirs] = [own2[key], parent2[key]];
    if (mine && theirs && typeof mine === "object" && typeof theirs === "object") {
      result[key] = inherit(mine, theirs);
    }
  }
  return result;
}
function presetFor(name, buildType, catalog, host) {
  const isConfigure = catalog.configurePresets.some((preset) => preset.name === name && !preset.hidden);
  const workflow = isConfigure ? void 0 : catalog.workflowPresets.find((preset) => preset.name === name);
  if (workflow) return workflowPreset(workflow, catalog, host);
  const configure2 = findConfigurePreset(name, catalog);
  const offered = (kind, steps) => steps.filter((step) => step.configurePreset === name && catalog.offers(kind, step.name));
  const tests = offered("test", catalog.testPresets);
  const builds = offered("build", catalog.buildPresets);
  const { variables } = presetOf({ configure: configure2 }, catalog, host);
  const usual = builds.find((step) => step.name === name)?.configuration ?? variables.CMAKE_DEFAULT_BUILD_TYPE;
  const wanted = buildType ?? (tests.some((step) => step.name === name) ? void 0 : usual);
  const test2 = bestOf(tests, name, wanted, (step) => !step.filter) ?? covering(forConfiguration(tests, wanted ?? tests[0]?.configuration));
  const build2 = bestOf(builds, name, buildType ?? test2?.configuration ?? wanted, (step) => !step.targets?.length);
  return presetOf({ configure: configure2, build: build2, test: test2 }, catalog, host);
}
function workflowPreset({ name, steps: [first, ...rest] }, catalog, host) {
  const configure2 = findConfigurePreset(first?.name ?? "", catalog);
  const lists = { build: catalog.buildPresets, test: catalog.testPresets, package: catalog.packagePresets };
  let skip;
  const workflow = rest.flatMap((step) => {
    const { type } = step;
    if (type === "configure") return [];
    const own2 = lists[type].find((preset) => preset.name === step.name);
    const which = `the ${type} preset "${step.name}" of workflow "${name}"`;
    if (!own2 || own2.hidden) throw new import_chunk_SERESUAE.UsageError(`presets: ${which} is hidden`);
    if (own2.condition !== void 0 && !catalog.offers(type, own2.name))
      skip ??= `the condition of ${which} is false here: ${JSON.stringify(own2.condition)}`;
    const alike = rest.filter((other) => other.type === type);
    const among = { index: alike.indexOf(step), count: alike.length };
    return [{ type, preset: { ...presetOf({ configure: configure2, [type]: own2 }, catalog, host), among } }];
  });
  const builds = workflow.filter(({ type }) => type === "build").map(({ preset }) => preset);
  const whole = presetOf({ configure: configure2 }, catalog, host);
  return {
    ...whole,
    skip: whole.skip ?? skip,
    configuration: (builds[0] ?? workflow[0]?.preset)?.configuration,
    // For the steps that are not the workflow's own, such as coverage.
    env: {
      ...whole.env,
      build: (builds[0] ?? whole).env.build,
      test: (workflow.find(({ type }) => type === "test")?.preset ?? whole).env.test
    },
    build: { ...whole.build, targets: [...new Set(builds.flatMap(({ build: build2 }) => build2.targets))] },
    workflow
  };
}
function presetOf({ configure: configure2, build: build2, test: test2, package: pack2 }, catalog, host) {
  const { name } = configure2;
  const scopeOf = (step = configure2) => ({
    ...host,
    environment: { ...step.inheritConfigureEnvironment === false ? {} : configure2.environment, ...step.environment },
    names: { presetName: step.name, configurePresetName: name, generator: configure2.generator, fileDir: step.fileDir }
  });
  const expandIn = (step) => (text) => expandMacros(text, scopeOf(step));
  const variables = variablesOf2(configure2, expandIn(), host.sourceDir);
  const spelled2 = expandIn()(configure2.binaryDir ?? "");
  const path2 = (0, import_node_path65.resolve)(host.sourceDir, spelled2);
  const { architecture, toolset } = configure2;
  const ifExternal = (field) => field?.strategy === "external" && field.value || void 0;
  const isOff = configure2.condition !== void 0 && !catalog.offers("configure", name);
  return {
    name,
    skip: isOff ? `the condition of preset "${name}" is false here: ${JSON.stringify(configure2.condition)}` : void 0,
    generator: configure2.generator ?? variables.CMAKE_GENERATOR,
    binaryDir: (0, import_chunk_UNYA27QS.isInside)(host.sourceDir, path2) ? void 0 : { path: path2, spelled: (0, import_node_path65.isAbsolute)(spelled2) ? spelled2 : path2 },
    target: {
      architecture: architecture?.value ?? variables.CMAKE_GENERATOR_PLATFORM,
      toolset: toolset?.value ?? variables.CMAKE_GENERATOR_TOOLSET
    },
    external: { architecture: ifExternal(architecture), toolset: ifExternal(toolset) },
    variables,
    content: expandIn()(JSON.stringify({ ...configure2, environment: void 0 })),
    configuration: test2?.configuration ?? build2?.configuration ?? (pack2?.configurations?.length === 1 ? pack2.configurations[0] : void 0),
    env: {
      configure: expandEnvironment(scopeOf()),
      build: expandEnvironment(scopeOf(build2 ?? pack2)),
      test: expandEnvironment(scopeOf(test2))
    },
    build: {
      targets: [build2?.targets ?? []].flat().map(expandIn(build2)),
      args: build2?.verbose ? ["--verbose"] : [],
      nativeArgs: (build2?.nativeToolOptions ?? []).map(expandIn(build2)),
      jobs: build2?.jobs || void 0,
      cleanFirst: build2?.cleanFirst
    },
    test: {
      args: test2 ? testArgsOf(test2, expandIn(test2), host.sourceDir) : [],
      passthrough: (test2?.execution?.testPassthroughArguments ?? []).map(expandIn(test2)),
      configuration: test2?.configuration,
      timeout: test2?.execution?.timeout,
      jobs: test2?.execution?.jobs || void 0
    },
    package: pack2 && packageOf(pack2, expandIn(pack2))
  };
}
function packageOf(preset, expand2) {
  const valued = (flag, value) => value ? [flag, expand2(value)] : [];
  const variables = Object.entries(preset.variables ?? {}).map(([name, value]) => [name, expand2(value)]);
  return {
    args: [
      ...valued("-G", preset.generators?.join(";")),
      ...variables.flatMap(([name, value]) => ["-D", `${name}=${value}`]),
      ...valued("--config", preset.configFile),
      ...valued("-P", preset.packageName),
      ...valued("-R", preset.packageVersion),
      ...valued("--vendor", preset.vendorName),
      ...preset.output?.verbose ? ["--verbose"] : [],
      ...preset.output?.debug ? ["--debug"] : []
    ],
    configurations: preset.configurations ?? [],
    variables: Object.fromEntries(variables),
    directory: preset.packageDirectory ? expand2(preset.packageDirectory) : void 0,
    configFile: preset.configFile ? expand2(preset.configFile) : void 0
  };
}
function variablesOf2(preset, expand2, sourceDir) {
  const variables = {};
  for (const [name, entry2] of Object.entries(preset.cacheVariables ?? {})) {
    if (entry2 !== null) variables[name] = expand2(String(typeof entry2 === "object" ? entry2.value : entry2));
  }
  const [installDir, toolchainFile] = [preset.installDir, preset.toolchainFile].map((text) => expand2(text ?? ""));
  if (installDir) variables.CMAKE_INSTALL_PREFIX = (0, import_chunk_UNYA27QS.slashes)((0, import_node_path65.resolve)(sourceDir, installDir));
  if (toolchainFile) variables.CMAKE_TOOLCHAIN_FILE = toolchainFile;
  return variables;
}
function findConfigurePreset(name, catalog) {
  const usable = catalog.configurePresets.filter((preset) => !preset.hidden);
  const found = usable.find((preset) => preset.name === name);
  if (found) return found;
  const names = [...new Set([...usable, ...catalog.workflowPresets].map((preset) => preset.name))];
  const hidden = catalog.configurePresets.some((preset) => preset.name === name);
  const problem2 = hidden ? `preset "${name}" is hidden` : `there is no configure preset "${name}"${catalog.workflowPresets.length > 0 ? ", nor such a workflow preset" : ""}`;
  throw new import_chunk_SERESUAE.UsageError(`presets: ${problem2}${(0, import_chunk_SERESUAE.didYouMean)(name, names) || `; the project has: ${names.join(", ")}`}`);
}
function bestOf(steps, name, configuration, coversAll) {
  const pool = forConfiguration(steps, configuration);
  return pool.find((step) => step.name === name) ?? pool.find(coversAll) ?? (pool.length === 1 ? pool[0] : void 0);
}
function forConfiguration(steps, configuration) {
  const fitting2 = steps.filter((step) => step.configuration?.toLowerCase() === configuration?.toLowerCase());
  return configuration && fitting2.length > 0 ? fitting2 : steps;
}
function covering(tests) {
  const [first] = tests;
  const shared = (pick2) => first && tests.every((preset) => (0, import_node_util3.isDeepStrictEqual)(pick2(preset), pick2(first))) ? pick2(first) : void 0;
  return first && {
    ...first,
    filter: { include: shared(({ filter }) => filter?.include), exclude: shared(({ filter }) => filter?.exclude) }
  };
}
function testArgsOf(preset, expand2, sourceDir) {
  const { include, exclude } = preset.filter ?? {};
  const { execution } = preset;
  const valued = (flag, value) => value === void 0 || value === "" ? [] : [flag, expand2(String(value))];
  const file = (flag, path2) => path2 ? [flag, (0, import_node_path65.resolve)(sourceDir, expand2(path2))] : [];
  const index = include?.index;
  return [
    ...(preset.overwriteConfigurationFile ?? []).flatMap((option) => valued("--overwrite", option)),
    ...valued("-R", include?.name),
    ...valued("-L", include?.label),
    // -U takes a value that it ignores.
    ...include?.useUnion ? ["-U", "ON"] : [],
    ...typeof index === "object" ? ["-I", [index.start, index.end, index.stride, ...index.specificTests ?? []].join(",")] : file("-I", index),
    ...valued("-E", exclude?.name),
    ...valued("-LE", exclude?.label),
    ...valued("-FA", exclude?.fixtures?.any),
    ...valued("-FS", exclude?.fixtures?.setup),
    ...valued("-FC", exclude?.fixtures?.cleanup),
    ...execution?.stopOnFailure ? ["--stop-on-failure"] : [],
    ...execution?.scheduleRandom ? ["--schedule-random"] : [],
    ...file("--resource-spec-file", execution?.resourceSpecFile),
    ...valued("--test-load", execution?.testLoad),
    ...valued("--repeat", execution?.repeat && `${execution.repeat.mode}:${execution.repeat.count}`)
  ];
}
var NEVER_SOURCES = /* @__PURE__ */ new Set([".git", "node_modules"]);
var BUILD_TREE_SIGNS = [import_chunk_UNYA27QS.MARKER, "CMakeCache.txt"];
var Workspace = class {
  constructor(root, sourceDirs) {
    this.root = root;
    this.sourceDirs = sourceDirs;
    this.realRoot = (0, import_chunk_UNYA27QS.realPath)(root) ?? root;
  }
  root;
  sourceDirs;
  realRoot;
  /** The own files below `folder`, as they are now. */
  list(folder) {
    return (0, import_chunk_UNYA27QS.walk)(
      folder,
      (path2, entries) => NEVER_SOURCES.has((0, import_node_path66.basename)(path2)) || entries.some(({ name }) => BUILD_TREE_SIGNS.includes(name)) && !this.holdsSources(path2)
    );
  }
  files = (0, import_chunk_UNYA27QS.memoize)(() => [...this.list(this.root)]);
  /** The name relative to the workspace, if `path` is an own file. */
  ownFile(path2) {
    const real = (0, import_chunk_UNYA27QS.realPath)(path2);
    if (!real || !(0, import_chunk_UNYA27QS.isInside)(real, this.realRoot) || !(0, import_chunk_UNYA27QS.statOf)(real)?.isFile()) return void 0;
    return this.isGenerated((0, import_node_path66.dirname)(real)) ? void 0 : (0, import_chunk_UNYA27QS.slashes)((0, import_node_path66.relative)(this.realRoot, real));
  }
  isGenerated = (0, import_chunk_UNYA27QS.memoize)(
    (folder) => folder !== this.realRoot && !this.holdsSources(folder) && (BUILD_TREE_SIGNS.some((name) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path66.join)(folder, name))) || this.isGenerated((0, import_node_path66.dirname)(folder)))
  );
  /** Someone may once have configured in the source folder itself. */
  holdsSources(folder) {
    return this.sourceDirs.some((dir) => (0, import_chunk_UNYA27QS.isInside)(dir, folder) || (0, import_chunk_UNYA27QS.isInside)((0, import_chunk_UNYA27QS.realPath)(dir) ?? dir, folder));
  }
};
var import_valid2 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_valid)(), 1);
var import_max_satisfying2 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_max_satisfying)(), 1);
var import_gte = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_BPBECKF5.require_gte)(), 1);
var REPOSITORIES = { cmake: "Kitware/CMake", ninja: "ninja-build/ninja", ccache: "ccache/ccache" };
function spelled(tool, version) {
  return tool === "ccache" ? version.replace(/^(\d+\.\d+)\.0$/, "$1") : version;
}
function downloadUrl(tool, version, file) {
  return `https://github.com/${REPOSITORIES[tool]}/releases/download/v${spelled(tool, version)}/${file}`;
}
function assetOf(tool, version, { platform, arch }) {
  if (!["linux", "darwin", "win32"].includes(platform) || !["x64", "arm64"].includes(arch)) return void 0;
  const since = (first) => (0, import_gte.default)(version, `${first}-0`);
  const arm = arch === "arm64";
  const cpu = arm ? "aarch64" : "x86_64";
  const stem = `${tool}-${spelled(tool, version)}`;
  if (tool === "cmake") {
    if (platform === "darwin") return `${stem}-macos-universal.tar.gz`;
    if (platform === "win32") return `${stem}-windows-${arm && since("3.24.0") ? "arm64" : "x86_64"}.zip`;
    return `${stem}-linux-${cpu}.tar.gz`;
  }
  if (tool === "ninja") {
    if (platform === "darwin") return "ninja-mac.zip";
    if (platform === "win32") return arm && since("1.12.0") ? "ninja-winarm64.zip" : "ninja-win.zip";
    if (!arm) return "ninja-linux.zip";
    return since("1.12.0") ? "ninja-linux-aarch64.zip" : void 0;
  }
  if (platform === "darwin") return `${stem}-darwin.tar.gz`;
  if (platform === "win32") return `${stem}-windows-${since("4.12.0") ? cpu : "x86_64"}.zip`;
  if (since("4.13.0")) return `${stem}-linux-${cpu}-musl-static.tar.${since("4.13.2") ? "gz" : "xz"}`;
  return arm && !since("4.12.0") ? void 0 : `${stem}-linux-${cpu}.tar.xz`;
}
var DEFAULT_VERSIONS = { ninja: "1.13.2", ccache: "4.14.1" };
var PINS = {
  ninja: {
    "1.11.1": {
      "ninja-linux.zip": "b901ba96e486dce377f9a070ed4ef3f79deb45f4ffe2938f8e7ddc69cfb3df77",
      "ninja-mac.zip": "482ecb23c59ae3d4f158029112de172dd96bb0e97549c4b1ca32d8fad11f873e",
      "ninja-win.zip": "524b344a1a9a55005eaf868d991e090ab8ce07fa109f1820d40e74642e289abc"
    },
    "1.12.1": {
      "ninja-linux.zip": "6f98805688d19672bd699fbbfa2c2cf0fc054ac3df1f0e6a47664d963d530255",
      "ninja-linux-aarch64.zip": "5c25c6570b0155e95fce5918cb95f1ad9870df5768653afe128db822301a05a1",
      "ninja-mac.zip": "89a287444b5b3e98f88a945afa50ce937b8ffd1dcc59c555ad9b1baf855298c9",
      "ninja-win.zip": "f550fec705b6d6ff58f2db3c374c2277a37691678d6aba463adcbb129108467a",
      "ninja-winarm64.zip": "79c96a50e0deafec212cfa85aa57c6b74003f52d9d1673ddcd1eab1c958c5900"
    },
    "1.13.2": {
      "ninja-linux.zip": "5749cbc4e668273514150a80e387a957f933c6ed3f5f11e03fb30955e2bbead6",
      "ninja-linux-aarch64.zip": "fd2cacc8050a7f12a16a2e48f9e06fca5c14fc4c2bee2babb67b58be17a607fc",
      "ninja-mac.zip": "c99048673aa765960a99cf10c6ddb9f1fad506099ff0a0e137ad8960a88f321b",
      "ninja-win.zip": "07fc8261b42b20e71d1720b39068c2e14ffcee6396b76fb7a795fb460b78dc65",
      "ninja-winarm64.zip": "e52f0bdef9dfb1003229dbd6508a508c4073fd017247002adc66e5e806cb0391"
    }
  },
  ccache: {
    "4.10.2": {
      "ccache-4.10.2-linux-x86_64.tar.xz": "80cab87bd510eca796467aee8e663c398239e0df1c4800a0b5dff11dca0b4f18",
      "ccache-4.10.2-darwin.tar.gz": "d90514fff15943a8607e84e3f42d45f823915a92f99984f3fc88202f6295d1e8"
    },
    "4.11.3": {
      "ccache-4.11.3-linux-x86_64.tar.xz": "7766991b91b3a5a177ab33fa043fe09e72c68586d5a86d20a563a05b74f119c0"
    },
    "4.14.1": {
      "ccache-4.14.1-linux-x86_64-musl-static.tar.gz": "8f684cf82a7acd2f1daddbefcda505c499afe8245cfbfe78f751ce389cd6df52",
      "ccache-4.14.1-linux-aarch64-musl-static.tar.gz": "dd0b8516cd796aa4a260c543441653cc12bfa7ac34864970c068fc4ff04932fb",
      "ccache-4.14.1-darwin.tar.gz": "c279fa81e2e806b4d9e64d4a06cb569a84ef54151feef796e5d4f4e95a464563",
      "ccache-4.14.1-windows-x86_64.zip": "6219f3865ca59aec41ee4b678df171d5d35855ecb2b6dbbbd20690b3a68af7b4"
    }
  }
};
var import_valid = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_valid)(), 1);
var import_max_satisfying = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_max_satisfying)(), 1);
var import_gte2 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_BPBECKF5.require_gte)(), 1);
var import_rcompare = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_rcompare)(), 1);
var import_satisfies2 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
function storeRoot(machine) {
  const caches = variable(machine, "XDG_CACHE_HOME") ?? (0, import_node_path68.join)(variable(machine, "HOME") ?? (0, import_node_os6.homedir)(), ".cache");
  return (0, import_node_path68.resolve)(machine.cwd, variable(machine, "RUNNER_TOOL_CACHE") ?? (0, import_node_path68.join)(caches, "cmake-matrix-tools"));
}
function folderOf(machine, tool, version) {
  return (0, import_node_path68.join)(storeRoot(machine), tool, version, machine.host.arch);
}
function isSupported(tool, version) {
  return tool !== "cmake" || (0, import_gte2.default)(version, `${import_chunk_77TLOBVX.OLDEST_CMAKE}.0-0`);
}
async function findInStore(machine, tool, range) {
  const names = await (0, import_promises3.readdir)((0, import_node_path68.join)(storeRoot(machine), tool)).catch(() => []);
  for (const version of names.filter((name) => (0, import_satisfies2.default)(name, range) && isSupported(tool, name)).sort(import_rcompare.default)) {
    const folder = folderOf(machine, tool, version);
    const program = (0, import_node_fs28.existsSync)(`${folder}.complete`) ? await programIn(folder, tool) : void 0;
    if (program) return program;
  }
  return void 0;
}
async function withoutWrapper(folder) {
  const [only, another] = await (0, import_promises3.readdir)(folder, { withFileTypes: true }).catch(() => []);
  return only?.isDirectory() && !another && !/^(bin|CMake\.app)$/.test(only.name) ? (0, import_node_path68.join)(folder, only.name) : folder;
}
async function programIn(folder, tool) {
  const top = await withoutWrapper(folder);
  const places = ["bin", ".", "CMake.app/Contents/bin"];
  return places.map((place2) => (0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path68.join)(top, place2, tool))).find(Boolean);
}
async function addToStore(machine, tool, version, finished) {
  const folder = folderOf(machine, tool, version);
  await (0, import_promises3.mkdir)((0, import_node_path68.dirname)(folder), { recursive: true });
  if ((0, import_node_fs28.existsSync)(folder) && !await findInStore(machine, tool, version))
    await (0, import_promises3.rm)(folder, { recursive: true, force: true });
  await (0, import_promises3.writeFile)(`${folder}.complete`, "");
  try {
    await (0, import_promises3.rename)(finished, folder);
  } catch (error) {
    const anotherRunWasFirst = await findInStore(machine, tool, version);
    if (!anotherRunWasFirst) throw error;
  }
}
var PAGE_SIZE = 100;
var MAX_PAGES = 10;
async function newestRelease(machine, tool, range) {
  for (let page = 1; page <= MAX_PAGES; page++) {
    const releases = await api(machine, tool, `releases?per_page=${PAGE_SIZE}&page=${page}`) ?? [];
    const usable = /* @__PURE__ */ new Map();
    for (const release2 of releases) {
      const version2 = (0, import_valid.default)(release2.tag_name.replace(/^v?\d+\.\d+$/, "$&.0"));
      if (!version2 || release2.draft || release2.prerelease || !isSupported(tool, version2)) continue;
      const asset = assetOf(tool, version2, machine.host);
      if (release2.assets.some(({ name }) => name === asset)) usable.set(version2, release2);
    }
    const version = (0, import_max_satisfying.default)([...usable.keys()], range);
    if (version) return { version, release: usable.get(version) };
    if (releases.length < PAGE_SIZE) break;
  }
  const { platform, arch } = machine.host;
  throw new import_chunk_SERESUAE.UsageError(`no release of ${tool} for ${platform} ${arch} matches ${range}; see ${releasesPage(tool)}`);
}
async function checksumOf(machine, tool, version, asset, known) {
  const checksum = PINS[tool]?.[version]?.[asset] ?? (tool === "cmake" ? await published(version, asset) : await digest2(machine, tool, version, asset, known));
  if (checksum !== void 0 && /^[\da-f]{64}$/i.test(checksum)) return checksum.toLowerCase();
  throw new import_chunk_SERESUAE.UsageError(
    `no SHA-256 is published for ${asset} of ${tool} ${version}, so it is not installed; choose a newer version, or put this one on PATH`
  );
}
async function published(version, asset) {
  const url = downloadUrl("cmake", version, `cmake-${version}-SHA-256.txt`);
  const { status, body } = await request(url);
  if (status === 404) throw noSuchRelease("cmake", version);
  if (status !== 200) throw new Error(`${url} answered HTTP ${status}; try again later`);
  return body.split("\n").map((line2) => line2.trim().split(/ [ *]?/)).find(([, name]) => name === asset)?.[0];
}
async function digest2(machine, tool, version, asset, known) {
  const release2 = known ?? await api(machine, tool, `releases/tags/v${spelled(tool, version)}`);
  const file = release2?.assets.find(({ name }) => name === asset);
  if (!file) throw noSuchRelease(tool, version);
  return file.digest?.replace(/^sha256:/, "");
}
async function api(machine, tool, path2) {
  const url = `https://api.github.com/repos/${REPOSITORIES[tool]}/${path2}`;
  const token = (machine.env.GITHUB_SERVER_URL ?? "https://github.com") === "https://github.com" && machine.token;
  let answer = await request(url, { headers: token ? { authorization: `Bearer ${token}` } : {} });
  if (token && answer.status === 401) answer = await request(url);
  if (answer.status === 404) return void 0;
  if (answer.status !== 200) {
    const advice = [403, 429].includes(answer.status) ? "its rate limit may be used up, so set token or " : "";
    throw new Error(
      `GitHub answered HTTP ${answer.status} when asked for ${tool}'s releases; ${advice}try again later`
    );
  }
  try {
    return JSON.parse(answer.body);
  } catch {
    throw new Error(`${url} did not answer with JSON; check the proxy, or try again later`);
  }
}
function noSuchRelease(tool, version) {
  return new import_chunk_SERESUAE.UsageError(`${tool} ${version} has no download for this system (HTTP 404); see ${releasesPage(tool)}`);
}
var releasesPage = (tool) => `https://github.com/${REPOSITORIES[tool]}/releases`;
async function request(url, { method = "GET", headers, seconds = 30 } = {}) {
  const { HttpClient } = await Promise.resolve().then(() => __toESM(require("./lib-CLY2WODK.js")));
  const client = new HttpClient("cmake-matrix", [], {
    allowRedirects: method === "GET",
    allowRetries: true,
    maxRetries: 2
  });
  const finished = new AbortController();
  const exchange = async () => {
    const response = await client.request(method, url, null, headers);
    return { status: response.message.statusCode ?? 0, body: await response.readBody() };
  };
  const deadline = async () => {
    await (0, import_promises2.setTimeout)(seconds * 1e3, void 0, { signal: finished.signal });
    throw new Error(`no answer in ${seconds} s`);
  };
  try {
    return await Promise.race([exchange(), deadline()]);
  } catch (error) {
    throw new Error(`cannot reach ${new URL(url).host}: ${(0, import_chunk_SERESUAE.messageOf)(error) || "the connection failed"}`);
  } finally {
    finished.abort();
    client.dispose();
  }
}
var NOT_DOWNLOADED = "would be downloaded first";
var isAboutDownload = (line2) => line2.endsWith(NOT_DOWNLOADED);
async function install(machine, tool, request2, { unasked = false } = {}) {
  const cached = request2 === "latest" ? void 0 : await findInStore(machine, tool, request2);
  if (cached) return cached;
  if (machine.onlyLooks) throw new Error(`${tool} ${request2} ${NOT_DOWNLOADED}`);
  const { version, release: release2 } = await resolveRequest(machine, tool, request2);
  const present = await findInStore(machine, tool, version);
  if (present) return present;
  const asset = assetOf(tool, version, machine.host);
  if (asset === void 0) {
    const { platform, arch } = machine.host;
    throw new import_chunk_SERESUAE.UsageError(`${tool} ${version} has no download for ${platform} ${arch}; install it, and put it on PATH`);
  }
  const url = downloadUrl(tool, version, asset);
  if (unasked) {
    const { status } = await request(url, { method: "HEAD", seconds: 5 });
    if (status >= 400) throw new Error(`${url} answered HTTP ${status}`);
  }
  const checksum = await checksumOf(machine, tool, version, asset, release2);
  machine.info(`Installing ${tool} ${version}`);
  const staging = await stagingFolder(machine);
  try {
    const unpack = () => download(machine, tool, version, url, checksum, staging);
    await addToStore(machine, tool, version, await (machine.onRunner ? unpack() : quietly(unpack)));
  } finally {
    await (0, import_promises.rm)(staging, { recursive: true, force: true });
  }
  const program = await findInStore(machine, tool, version);
  if (program === void 0) throw new Error(`${tool} ${version} vanished from ${storeRoot(machine)}; try again`);
  return program;
}
async function resolveRequest(machine, tool, request2) {
  const exact = (0, import_valid2.default)(request2);
  if (exact) return { version: exact };
  try {
    return await newestRelease(machine, tool, request2 === "latest" ? "*" : request2);
  } catch (error) {
    const pinned = request2 === "latest" ? null : (0, import_max_satisfying2.default)(Object.keys(PINS[tool] ?? {}), request2);
    if (pinned === null || error instanceof import_chunk_SERESUAE.UsageError) throw error;
    return { version: pinned };
  }
}
async function stagingFolder(machine) {
  const root = storeRoot(machine);
  try {
    await (0, import_promises.mkdir)(root, { recursive: true });
    return await (0, import_promises.mkdtemp)((0, import_node_path67.join)(root, ".download-"));
  } catch (error) {
    throw new Error(
      `cannot write to the tool cache ${root} (${(0, import_chunk_SERESUAE.codeOf)(error)}); set RUNNER_TOOL_CACHE to another folder`
    );
  }
}
async function download(machine, tool, version, url, checksum, staging) {
  const toolCache = await Promise.resolve().then(() => __toESM(require("./tool-cache-3N4EJ3KO.js")));
  const isZip = url.endsWith(".zip");
  const archive = await toolCache.downloadTool(url, (0, import_node_path67.join)(staging, isZip ? "archive.zip" : "archive")).catch((error) => {
    if (error instanceof toolCache.HTTPError && error.httpStatusCode === 404) throw noSuchRelease(tool, version);
    throw new Error(`the download of ${url} failed (${(0, import_chunk_SERESUAE.messageOf)(error)}); nothing was installed, so try again`);
  });
  const hash = (0, import_node_crypto3.createHash)("sha256");
  for await (const chunk of (0, import_node_fs27.createReadStream)(archive)) hash.update(chunk);
  const actual = hash.digest("hex");
  if (actual !== checksum) {
    throw new Error(
      `${url} has the SHA-256 ${actual}, not ${checksum}: it was cut short or changed; nothing was installed`
    );
  }
  const target = (0, import_node_path67.join)(staging, "files");
  const flags = url.endsWith(".xz") ? "xJ" : "xz";
  await (isZip ? toolCache.extractZip(archive, target) : toolCache.extractTar(archive, target, flags)).catch(
    async (error) => {
      const cmake2 = findTool(machine, "cmake");
      if (cmake2 && (await (0, import_chunk_FLUU4RP5.probe)([cmake2, "-E", "tar", "xf", (0, import_node_path67.relative)(target, archive)], { ...machine, cwd: target })).ok)
        return;
      const needs = isZip ? "unzip" : `tar and ${url.endsWith(".xz") ? "xz" : "gzip"}`;
      throw new Error(`cannot unpack ${url}, which needs ${needs}: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  );
  if (tool === "ninja") await (0, import_promises.chmod)((0, import_node_path67.join)(target, "ninja"), 493).catch(() => void 0);
  if (!await programIn(target, tool)) throw new Error(`${url} holds no ${tool} program; nothing was installed`);
  return withoutWrapper(target);
}
var muted = new import_node_async_hooks.AsyncLocalStorage();
var users = 0;
var original = process.stdout.write;
async function quietly(work) {
  if (users++ === 0) {
    original = process.stdout.write;
    process.stdout.write = (...args) => muted.getStore() ?? Reflect.apply(original, process.stdout, args);
  }
  try {
    return await muted.run(true, work);
  } finally {
    if (--users === 0) process.stdout.write = original;
  }
}
var import_satisfies4 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
var import_satisfies3 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
var NAMES = { ninja: ["ninja-build", "ninja", "samu"], ccache: ["ccache"] };
var isStrawberrys = (path2) => /[\\/]strawberry[^\\/]*[\\/]c[\\/]bin[\\/]/i.test(path2);
async function findHelper(machine, tool, request2) {
  const program = request2 === "latest" ? void 0 : await onPath(machine, tool);
  const isLastResort = tool === "ccache" && program !== void 0 && isStrawberrys(program.path);
  if (request2 && (isLastResort || !(program && (0, import_satisfies3.default)(program.version, request2)))) {
    return { program: await identified(machine, tool, await install(machine, tool, request2)) };
  }
  if (program && !isLastResort || !machine.onRunner) return { program };
  try {
    const path2 = await findInStore(machine, tool, "*") ?? await install(machine, tool, DEFAULT_VERSIONS[tool], { unasked: true });
    return { program: await identified(machine, tool, path2) };
  } catch (error) {
    return program ? { program } : { reason: (0, import_chunk_SERESUAE.messageOf)(error) };
  }
}
async function onPath(machine, tool) {
  const path2 = preferredOnWindows(machine, tool) ?? findTool(machine, ...NAMES[tool]);
  if (path2 === void 0) return void 0;
  const program = await identified(machine, tool, path2).catch(() => void 0);
  return program && { ...program, installed: false };
}
function preferredOnWindows(machine, tool) {
  if (machine.host.platform !== "win32") return void 0;
  if (tool === "ninja") return findTool(machine, "ninja.exe");
  return [...(0, import_chunk_FLUU4RP5.findPrograms)(NAMES.ccache, machine.env, machine.cwd)].find((path2) => !isStrawberrys(path2));
}
async function identified(machine, tool, path2) {
  const { ok, stdout, stderr } = await (0, import_chunk_FLUU4RP5.probe)([path2, "--version"], machine);
  const [, major, minor, patch = "0"] = /(\d+)\.(\d+)(?:\.(\d+))?/.exec(stdout) ?? [];
  if (!ok || major === void 0) throw new Error(`${tool} at ${path2} does not run here: ${(0, import_chunk_SERESUAE.clip)(stderr.trim(), 300)}`);
  return { path: path2, version: `${major}.${minor}.${patch}`, installed: true };
}
function ccacheFinder(machine) {
  const request2 = machine.ccacheVersion && (0, import_chunk_77TLOBVX.versionRequestOf)("ccache-version", machine.ccacheVersion);
  const warnings = /* @__PURE__ */ new Set();
  const find = (0, import_chunk_UNYA27QS.memoize)(async () => {
    if (!machine.wantCcache) return void 0;
    const { program, reason } = await findHelper(machine, "ccache", request2);
    const why = reason === void 0 ? "Install it, or set ccache-version" : `Installing it failed: ${reason}`;
    if (!program) warnings.add(`ccache is not on PATH, so every file is compiled afresh. ${why}`);
    return program;
  });
  async function setUp2(decision, cmakeVersion, presets = {}) {
    const program = await find();
    if (!program) return {};
    const id = (0, import_chunk_UNYA27QS.digest)(`${program.path}\0${program.version}`).slice(0, 12);
    const setup2 = ccacheSetup(decision, program, cmakeVersion, (0, import_node_path70.join)(storeRoot(machine), "ccache-stand-ins", id));
    if ("unusable" in setup2) {
      warnings.add(`Cells that use MSVC build without ccache: ${setup2.unusable}. Set ccache-version to latest`);
      return { unusable: setup2.unusable };
    }
    if (decision.ide === "visual-studio" && !decision.driver)
      return { unusable: "it cannot stand in for this toolset" };
    const taken = (arg) => Object.keys(presets).find((name) => arg.startsWith(`-D${name}=`));
    const needed = setup2.configureArgs.map(taken).find((name) => /^CMAKE_(VS|XCODE)_/.test(name ?? ""));
    if (needed) return { unusable: `the preset sets ${needed}, through which ccache would stand in for the compiler` };
    for (const standIn2 of setup2.standIns) {
      if ((0, import_node_fs29.existsSync)(standIn2.path)) continue;
      (0, import_chunk_UNYA27QS.writeAtomically)(standIn2.path, "copyOf" in standIn2 ? (0, import_node_fs29.readFileSync)(standIn2.copyOf) : standIn2.script, 493);
    }
    return { program, configureArgs: setup2.configureArgs.filter((arg) => !taken(arg)) };
  }
  return { find, setUp: setUp2, warnings };
}
function ccacheSetup({ ide, driver }, ccache, cmakeVersion, folder) {
  if (ide === "xcode") return forXcode(ccache.path, folder);
  if (driver === void 0) return { configureArgs: [], standIns: [] };
  if ((0, import_satisfies4.default)(ccache.version, "<4.6")) return { unusable: `ccache ${ccache.version} is older than its MSVC support` };
  const configureArgs = (0, import_satisfies4.default)(cmakeVersion, ">=3.25") ? [
    "-DCMAKE_POLICY_DEFAULT_CMP0141=NEW",
    "-DCMAKE_MSVC_DEBUG_INFORMATION_FORMAT=$<$<CONFIG:Debug,RelWithDebInfo>:Embedded>"
  ] : [];
  if (ide === void 0) return { configureArgs, standIns: [] };
  if ((0, import_chunk_FLUU4RP5.isBatchFile)(ccache.path) || /[\\/](chocolatey[\\/]bin|shims)[\\/]/i.test(ccache.path)) {
    return { unusable: `${ccache.path} is a shim, which cannot stand in for ${driver}.exe` };
  }
  if (isStrawberrys(ccache.path)) {
    return { unusable: `${ccache.path} is Strawberry Perl's, which cannot stand in for ${driver}.exe` };
  }
  const globals = [`CLToolExe=${driver}.exe`, `CLToolPath=${folder}`, "UseMultiToolTask=true", "TrackFileAccess=false"];
  return {
    configureArgs: [...configureArgs, `-DCMAKE_VS_GLOBALS=${globals.join(";")}`],
    standIns: [{ path: (0, import_node_path70.join)(folder, `${driver}.exe`), copyOf: ccache.path }]
  };
}
function forXcode(ccache, folder) {
  const quoted2 = `'${ccache.replaceAll("'", "'\\''")}'`;
  const settings = { CC: "clang", CXX: "clang++", LD: "clang", LDPLUSPLUS: "clang++" };
  return {
    configureArgs: Object.entries(settings).map(
      ([setting, name]) => `-DCMAKE_XCODE_ATTRIBUTE_${setting}=${import_node_path70.posix.join(folder, name)}`
    ),
    standIns: ["clang", "clang++"].map((name) => ({
      path: import_node_path70.posix.join(folder, name),
      // /usr/bin/clang is the same file for every Xcode, so ccache must see the compiler behind it.
      script: `#!/bin/sh
exec ${quoted2} "$(xcrun --find ${name})" "$@"
`
    }))
  };
}
var import_satisfies5 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
function cmakeFinder(machine) {
  const onPath2 = (0, import_chunk_UNYA27QS.memoize)(async () => {
    const path2 = findTool(machine, "cmake");
    if (path2 === void 0) throw new import_chunk_SERESUAE.UsageError("cmake is not on PATH; install it, or set cmake-version to latest");
    return identified2(machine, behindLauncher(path2), false);
  });
  return (0, import_chunk_UNYA27QS.memoize)(async (request2) => {
    if (!request2) return onPath2();
    const found = request2 === "latest" ? void 0 : await onPath2().catch(() => void 0);
    if (found && (0, import_satisfies5.default)(found.version, request2)) return found;
    return identified2(machine, await install(machine, "cmake", request2), true);
  });
}
async function identified2(machine, path2, installed) {
  const answer = await (0, import_chunk_FLUU4RP5.probe)([path2, "-E", "capabilities"], machine);
  const capabilities = answer.ok ? parse8(answer.stdout) : void 0;
  const version = capabilities ? `${capabilities.version.major}.${capabilities.version.minor}.${capabilities.version.patch}` : /\d+\.\d+\.\d+/.exec((await (0, import_chunk_FLUU4RP5.probe)([path2, "--version"], machine)).stdout)?.[0];
  if (version !== void 0 && (0, import_satisfies5.default)(version, `<${import_chunk_77TLOBVX.OLDEST_CMAKE}`)) {
    throw new import_chunk_SERESUAE.UsageError(
      `CMake ${version} at ${path2} is too old; cmake-matrix needs ${import_chunk_77TLOBVX.OLDEST_CMAKE} or newer. Update it, or set cmake-version`
    );
  }
  if (!capabilities || version === void 0) {
    throw new import_chunk_SERESUAE.UsageError(
      `${path2} does not run as CMake: ${(0, import_chunk_SERESUAE.clip)(answer.stderr.trim(), 300) || "it reports no capabilities"}`
    );
  }
  const beside = (file) => (0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path71.join)((0, import_node_path71.dirname)(file), "ctest"));
  const ctest = beside((0, import_chunk_UNYA27QS.realPath)(path2) ?? path2) ?? beside(path2);
  if (ctest === void 0) throw new import_chunk_SERESUAE.UsageError(`there is no ctest beside ${path2}; install the whole of CMake`);
  const generators = capabilities.generators.flatMap(({ name, extraGenerators = [] }) => [
    name,
    ...extraGenerators.map((editor) => `${editor} - ${name}`)
  ]);
  return { path: path2, ctest, version, generators, installed };
}
function parse8(text) {
  try {
    const data = JSON.parse(text);
    return data.version && Array.isArray(data.generators) ? data : void 0;
  } catch {
    return void 0;
  }
}
function behindLauncher(path2) {
  const script = (0, import_chunk_UNYA27QS.realPath)(path2) ?? path2;
  if (!(0, import_chunk_UNYA27QS.readText)(script, 2e3)?.includes("from cmake import cmake")) return path2;
  const lib = (0, import_node_path71.join)((0, import_node_path71.dirname)(script), "..", "lib");
  const found = (0, import_chunk_UNYA27QS.entriesOf)(lib).map(({ name }) => (0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path71.join)(lib, name, "site-packages/cmake/data/bin/cmake")));
  const [only, another] = found.filter(Boolean);
  return only && !another ? only : path2;
}
async function findCompilers(machine, compiler2) {
  if (!(0, import_chunk_77TLOBVX.isPath)(compiler2)) return byName3(machine, compiler2);
  const typed = (0, import_node_path72.resolve)(machine.cwd, compiler2.replace(/^~(?=[\\/])/, machine.env.HOME ?? (0, import_node_os7.homedir)()));
  const path2 = (0, import_chunk_FLUU4RP5.findProgram)(typed);
  if (path2 === void 0)
    throw new import_chunk_SERESUAE.UsageError(`compiler ${(0, import_chunk_SERESUAE.quote)(compiler2)} is missing: ${typed} is not an executable file`);
  if (isMasquerade(path2)) return byName3(machine, (0, import_node_path72.basename)(path2));
  return pairOf(machine, path2, inFolderOf(path2));
}
function findFortran({ c, cxx }) {
  const driver = c ?? cxx;
  if (driver === void 0) return void 0;
  for (const path2 of [driver, (0, import_chunk_UNYA27QS.realPath)(driver) ?? driver]) {
    for (const name of (0, import_chunk_77TLOBVX.fortranDriversOf)((0, import_node_path72.basename)(path2))) {
      const found = inFolderOf(path2)(name);
      if (found) return found;
    }
  }
  return void 0;
}
async function byName3(machine, name) {
  const find = (driver) => findTool(machine, driver);
  const path2 = find(name) ?? find((0, import_chunk_77TLOBVX.driversOf)(name)?.cxx ?? name);
  if (path2 !== void 0) return pairOf(machine, path2, find);
  const coming = machine.installCompilers && (0, import_chunk_77TLOBVX.packagedCompilerOf)(name) && (0, import_chunk_77TLOBVX.driversOf)(name);
  if (coming) return { c: `/usr/bin/${coming.c}`, cxx: `/usr/bin/${coming.cxx}` };
  throw new import_chunk_SERESUAE.UsageError(`compiler ${(0, import_chunk_SERESUAE.quote)(name)} is not on PATH${await adviceOn3(machine, name)}`);
}
function inFolderOf(path2) {
  return (name) => (0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path72.join)((0, import_node_path72.dirname)(path2), name));
}
async function pairOf(machine, path2, find) {
  const name = (0, import_node_path72.basename)(path2);
  const drivers = (0, import_chunk_77TLOBVX.driversOf)(name);
  for (const names of drivers ? [drivers] : guessesFor(name)) {
    const [c, cxx] = [find(names.c), find(names.cxx)];
    if (c && cxx) return { c, cxx };
  }
  const target = (0, import_node_fs30.realpathSync)(path2);
  const targets = target === path2 ? void 0 : (0, import_chunk_77TLOBVX.driversOf)((0, import_node_path72.basename)(target));
  if (targets) {
    const isCxx = targets.cxx === (0, import_node_path72.basename)(target);
    const mate = inFolderOf(target)(isCxx ? targets.c : targets.cxx);
    if (mate && (!drivers || drivers.cxx === name === isCxx)) {
      return isCxx ? { c: mate, cxx: path2 } : { c: path2, cxx: mate };
    }
  }
  if (drivers) return drivers.cxx === name ? { cxx: path2 } : { c: path2 };
  return byBehaviour(machine, path2);
}
function guessesFor(name) {
  const [, stem = "", driver = "", extension = ""] = /^(.*?)(gcc|g\+\+|clang\+\+|clang|cc|c\+\+|cxx)(\.\w+)?$/.exec(name) ?? [];
  const pairs = [
    ["gcc", "g++"],
    ["clang", "clang++"],
    ["cc", "c++"],
    ["cc", "cxx"]
  ];
  return pairs.filter((pair) => pair.includes(driver)).map(([c, cxx]) => ({ c: `${stem}${c}${extension}`, cxx: `${stem}${cxx}${extension}` }));
}
async function byBehaviour(machine, path2) {
  const { ok, stderr } = await (0, import_chunk_FLUU4RP5.probe)([path2, "-###", "-x", "c++", import_node_os7.devNull], machine);
  if (!ok || !/\s"?-l/.test(stderr)) return { c: path2, cxx: path2 };
  return /\s"?-l(std)?c\+\+/.test(stderr) ? { cxx: path2 } : { c: path2 };
}
async function adviceOn3(machine, name) {
  if ((0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path72.resolve)(machine.cwd, name))) return `; for the file in this folder, write ./${name}`;
  const files = await Promise.all(
    (0, import_chunk_FLUU4RP5.searchPath)(machine.env, machine.cwd).map((folder) => (0, import_promises4.readdir)(folder).catch(() => []))
  );
  const names = files.flat().map((file) => file.replace(/\.exe$/i, ""));
  const present = [...new Set(names.filter((file) => /^(gcc|clang|icx|cc)(-[\d.]+)?$/.test(file)))].sort();
  const suggestion = (0, import_chunk_77TLOBVX.driversOf)(name) ? "" : (0, import_chunk_SERESUAE.didYouMean)(name, present);
  const ways = [
    "install it",
    ...machine.host.platform === "linux" && (0, import_chunk_77TLOBVX.packagedCompilerOf)(name) ? ["set install-compilers to true"] : [],
    ...present.length > 0 ? [`use one of ${(0, import_chunk_SERESUAE.some)(present)}`] : []
  ];
  return suggestion || `; ${ways.join(", or ")}`;
}
var SETTINGS2 = { DEBIAN_FRONTEND: "noninteractive", LC_ALL: "C" };
var LOCKED = /^E: Could not get lock /m;
var LOCK_MINUTES = 10;
var RETRY_MS = 1e3;
var Apt = class _Apt {
  constructor(machine, aptGet, aptCache) {
    this.machine = machine;
    this.aptGet = aptGet;
    this.aptCache = aptCache;
  }
  machine;
  aptGet;
  aptCache;
  hasWaited = false;
  /** `wanted` names the packages, for errors. */
  static async open(machine, wanted) {
    const refuse = (reason) => new import_chunk_SERESUAE.UsageError(`install-compilers cannot use apt: ${reason}; install ${wanted} in an earlier step`);
    const [aptGet, aptCache] = [findTool(machine, "apt-get"), findTool(machine, "apt-cache")];
    if (!aptGet || !aptCache) throw refuse(`${aptGet ? "apt-cache" : "apt-get"} is not on PATH`);
    if (process.getuid?.() === 0) return new _Apt(machine, [aptGet], aptCache);
    const sudo = findTool(machine, "sudo");
    if (!sudo) throw refuse("this user is not root and sudo is not on PATH");
    const asRoot = [sudo, "-n", "env", ...Object.entries(SETTINGS2).map((pair) => pair.join("=")), aptGet];
    const { ok, stderr } = await ask([...asRoot, "--version"], machine);
    if (!ok) throw refuse(`this user is not root and cannot use sudo without a password (${lastLines2(stderr)})`);
    return new _Apt(machine, asRoot, aptCache);
  }
  /** Refreshes the lists of packages. One broken source fails this and leaves the others usable, so it only says why. */
  async update() {
    const { ok, output } = await this.run(["update"], this.machine.signal);
    return ok && !/^W: Failed to fetch/m.test(output) ? void 0 : complaintIn(output);
  }
  async packageNames() {
    const { ok, stdout, stderr } = await ask([this.aptCache, "pkgnames"], this.machine);
    if (!ok) throw new Error(`install-compilers: apt-cache cannot list the packages: ${lastLines2(stderr)}`);
    return new Set(stdout.split("\n"));
  }
  /** Takes only names that apt has listed: it would read another one, such as g++-1, as a pattern. */
  async install(packages) {
    const { ok, output } = await this.run(["install", "-y", "--no-install-recommends", "--no-remove", ...packages]);
    if (!ok)
      throw new Error(`install-compilers: apt-get could not install ${packages.join(", ")}: ${complaintIn(output)}`);
  }
  async run(args, signal = new AbortController().signal) {
    const { machine } = this;
    const launch = { cwd: machine.cwd, env: { ...machine.env, ...SETTINGS2 }, signal, outlivesKill: true };
    for (const deadline = Date.now() + LOCK_MINUTES * 6e4; ; await (0, import_promises5.setTimeout)(RETRY_MS)) {
      machine.signal?.throwIfAborted();
      const { ok, output, description } = await (0, import_chunk_CHGMUQTT.readProcess)([...this.aptGet, ...args], launch);
      if (ok || !LOCKED.test(output)) return { ok, output: output || `it ${description}` };
      if (Date.now() > deadline) {
        throw new Error(`install-compilers: apt stayed locked for ${LOCK_MINUTES} minutes: ${complaintIn(output)}`);
      }
      if (!this.hasWaited) machine.info(`Waiting for another process to finish with apt: ${complaintIn(output)}`);
      this.hasWaited = true;
    }
  }
};
async function ask([program, ...args], { cwd, env }) {
  const { getExecOutput } = await Promise.resolve().then(() => __toESM(require("./exec-TPMUVER6.js")));
  const options = { cwd, env, silent: true, ignoreReturnCode: true };
  const { exitCode, stdout, stderr } = await getExecOutput(`"${program}"`, args, options);
  return { ok: exitCode === 0, stdout, stderr };
}
function complaintIn(output) {
  return lastLines2(
    output.match(/^(E: |W: Failed|dpkg: error).*|^ .*(Depends|Conflicts|Breaks): .*/gm)?.join("\n") ?? output
  );
}
function lastLines2(text) {
  return (0, import_chunk_SERESUAE.clip)(
    text.trim().split(/\s*\n\s*/).slice(-5).join(" "),
    1e3
  );
}
async function installCompilerPackages(machine, cells, project) {
  const fortran = namesFortran(project.sourceDir);
  const distinct2 = new Map(cells.map((axes) => [[axes.compiler, axes.sanitizer, axes.arch, axes.stdlib].join(), axes]));
  const needs = [...distinct2.values()].flatMap((axes) => [
    ...needsOf(machine, axes, project.coverage, fortran),
    ...librariesOf(machine, axes, fortran)
  ]);
  if (needs.length === 0) return false;
  const [one, another] = new Set(needs.map((need) => need.package).filter((name) => name.startsWith("libc++-")));
  if (another) {
    throw new import_chunk_SERESUAE.UsageError(
      `install-compilers: apt cannot install ${one} beside ${another}; use mode plan to give each Clang a job of its own`
    );
  }
  const apt = await Apt.open(machine, [...new Set(needs.map((need) => need.package))].join(", "));
  const staleness = await apt.update();
  const offered = await apt.packageNames();
  const absent = needs.filter((need) => !need.optional && !offered.has(need.package));
  if (absent.length > 0) {
    const byCompiler = new Map(absent.toReversed().map((need) => [need.compiler, notOffered(need, offered)]));
    const lines = [...byCompiler.values()].reverse();
    throw new import_chunk_SERESUAE.UsageError([...lines, ...staleness ? [`apt-get update failed: ${staleness}`] : []].join("\n"));
  }
  const packages = [...new Set(needs.map((need) => need.package))].filter((name) => offered.has(name));
  if (packages.length === 0) return false;
  machine.info(`Installing ${packages.join(", ")} through apt`);
  await apt.install(packages);
  return true;
}
function needsOf(machine, axes, coverage2, fortran) {
  const { compiler: compiler2 = "", sanitizer = "none" } = axes;
  const packaged = (0, import_chunk_77TLOBVX.packagedCompilerOf)(compiler2);
  if (!packaged) return [];
  const { family, version } = packaged;
  const path2 = findTool(machine, compiler2);
  const need = (name, optional2 = false) => ({ compiler: compiler2, package: name, optional: optional2 });
  const cxx = `${family === "gcc" ? "g++" : "clang++"}-${version}`;
  const isMissing = !path2 && !findTool(machine, cxx);
  const real = (path2 && (0, import_chunk_UNYA27QS.realPath)(path2)) ?? "";
  const isApts = family === "gcc" ? /\/usr\/bin\/[\w-]*gcc-[\d.]+$/.test(real) : real.includes(`/llvm-${version}/bin/`);
  if (!isMissing && !(isApts && findTool(machine, "apt-get"))) return [];
  if (family === "gcc") {
    const drivers = [need(compiler2), need(cxx), ...fortran ? [need(`gfortran-${version}`, true)] : []];
    return drivers.filter((driver) => !findTool(machine, driver.package));
  }
  const needs = isMissing ? [need(compiler2)] : [];
  if (sanitizer === "none" && !coverage2) return needs;
  const bin = (0, import_node_path73.dirname)(real);
  if (isMissing || !hasRuntimes((0, import_node_path73.join)(bin, "../lib/clang"))) needs.push(need(`libclang-rt-${version}-dev`, true));
  if (isMissing || !(0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path73.join)(bin, "llvm-symbolizer"))) needs.push(need(`llvm-${version}`, true));
  return needs;
}
function librariesOf(machine, axes, fortran) {
  const wantsMultilib = axes.arch === "x86" && machine.host.arch === "x64" && !axes["toolchain-file"];
  if (!wantsMultilib && axes.stdlib !== "libc++") return [];
  const compiler2 = axes.compiler ?? axes["env.CXX"] ?? variable(machine, "CXX") ?? "cc";
  const own2 = packageOf2(machine, compiler2);
  if (!own2 || !findTool(machine, "apt-get")) return [];
  const need = (name, optional2 = false) => ({ compiler: compiler2, package: name, optional: optional2 });
  const lacks = (file, prefix) => !prefix || !(0, import_chunk_UNYA27QS.statOf)((0, import_node_path73.join)(prefix, file));
  const needs = [];
  if (wantsMultilib) {
    const gcc = own2.family === "gcc" ? own2 : packageOf2(machine, "gcc");
    const folder = `lib/gcc/x86_64-linux-gnu/${gcc?.version}/32`;
    if (lacks(`${folder}/libstdc++.a`, gcc?.prefix))
      needs.push(need(gcc ? `g++-${gcc.version}-multilib` : "g++-multilib"));
    if (fortran && gcc && lacks(`${folder}/libgfortran.a`, gcc.prefix))
      needs.push(need(`gfortran-${gcc.version}-multilib`, true));
  }
  if (axes.stdlib === "libc++" && own2.family === "clang") {
    for (const name of ["libc++", "libc++abi"]) {
      if (lacks(`lib/${name}.a`, own2.prefix)) needs.push(need(`${name}-${own2.version}-dev`));
    }
  }
  return needs;
}
function packageOf2(machine, compiler2) {
  const path2 = findTool(machine, compiler2);
  if (!path2) return (0, import_chunk_77TLOBVX.packagedCompilerOf)(compiler2);
  const real = (0, import_chunk_UNYA27QS.realPath)(path2) ?? path2;
  const gcc = /\/usr\/bin\/(?:x86_64-linux-gnu-)?g(?:cc|\+\+)-([\d.]+)$/.exec(real)?.[1];
  const version = gcc ?? /\/llvm-(\d+)\/bin\//.exec(real)?.[1];
  return version ? { family: gcc ? "gcc" : "clang", version, prefix: (0, import_node_path73.dirname)((0, import_node_path73.dirname)(real)) } : void 0;
}
function hasRuntimes(folder) {
  const files = (0, import_chunk_UNYA27QS.walk)(folder, (inner) => (0, import_node_path73.basename)(inner) === "include");
  return [...files].some((file) => (0, import_node_path73.basename)(file).startsWith("libclang_rt."));
}
function namesFortran(sourceDir) {
  const code = (0, import_chunk_UNYA27QS.readText)((0, import_node_path73.join)(sourceDir, "CMakeLists.txt"))?.replace(/#.*/g, "") ?? "";
  return /\b(project|enable_language|check_language)\s*\([^()]*(?<![\w-])Fortran(?![\w-])/i.test(code);
}
function notOffered({ compiler: compiler2, package: name }, offered) {
  const { family } = (0, import_chunk_77TLOBVX.packagedCompilerOf)(compiler2) ?? {};
  const others = [...offered].filter(
    (other) => family && other !== compiler2 && (0, import_chunk_77TLOBVX.packagedCompilerOf)(other)?.family === family
  );
  const versions = (0, import_chunk_SERESUAE.some)(others.sort((a, b) => a.localeCompare(b, "en", { numeric: true })));
  const advice = versions ? `use one of ${versions}, or add` : "add";
  return `compiler ${(0, import_chunk_SERESUAE.quote)(compiler2)} cannot be installed: apt has no package ${name}; ${advice} a source that has it`;
}
function targetOf({ arch, toolset }, external = {}) {
  return { architecture: arch ?? external.architecture, toolset: toolset ?? external.toolset };
}
var PROCESSORS = { x86: "i686", x64: "x86_64", arm64: "aarch64" };
var ARCHITECTURES = [
  ["x64", /^(x64|x86[_-]64|amd64|win64)/i],
  ["x86", /^(x86|win32|i[3-6]86)/i],
  ["arm64", /^(arm64|aarch64|armv8)/i],
  ["arm", /^(arm|cortex|thumb)/i]
];
function architectureOf(name = "") {
  return ARCHITECTURES.find(([, pattern]) => pattern.test(name))?.[0];
}
function toolsetOf(text = "") {
  const fields2 = text.split(",").filter(Boolean);
  return Object.fromEntries(fields2.map((field) => field.includes("=") ? field.trim().split("=") : ["name", field]));
}
function toolsVersionsOf(toolset) {
  const { name = "", version } = toolsetOf(toolset);
  if (version) return [version];
  if (name === "v143") return ["14.4", "14.3"];
  return /^v14\d$/.test(name) ? [`14.${name.at(-1)}`] : [];
}
var ONLY_ON = {
  msvc: ["win32", "Windows"],
  mingw: ["win32", "Windows"],
  appleclang: ["darwin", "macOS"]
};
function fallbackGenerator({ platform }, compiler2) {
  if (platform !== "win32" || compiler2 === void 0 || ["msvc", "clang-cl"].includes(compiler2)) return void 0;
  return /^(clang|cl\b|icx)/i.test((0, import_chunk_77TLOBVX.fileNameOf)(compiler2)) ? "NMake Makefiles" : "MinGW Makefiles";
}
function decide(situation) {
  const { host, generator } = situation;
  const { compiler: compiler2 } = situation.axes;
  const [platform, system] = compiler2 !== void 0 && Object.hasOwn(ONLY_ON, compiler2) && ONLY_ON[compiler2] || [];
  if (platform !== void 0 && platform !== host.platform) {
    throw new import_chunk_SERESUAE.UsageError(`compiler "${compiler2}" exists only on ${system}; give its cells an os, and use mode: plan`);
  }
  refuseOtherTarget(situation);
  const { axes, preset } = situation;
  const isGeneratorOpen = generator === void 0 && axes.preset !== void 0 && !preset;
  if (host.platform === "win32") {
    if (isVisualStudio(generator) || generator === void 0 && !isGeneratorOpen) return inVisualStudio(situation);
    const decision = onWindows(situation);
    if (decision.driver) refuseLibrary(axes);
    if (!decision.developer && !isGeneratorOpen) refuseToolset(axes);
    const target = targetOf(axes, preset?.external);
    const isAsked = preset || axes.arch || axes.toolset;
    return decision.developer && isAsked ? { ...decision, target } : decision;
  }
  const apple = host.platform === "darwin" && axes.arch ? forApple(axes.arch) : {};
  if (generator === "Xcode") {
    if (compiler2 !== void 0 && !["appleclang", "clang", "cc"].includes(compiler2)) {
      throw new import_chunk_SERESUAE.UsageError(`generator "Xcode" builds with appleclang, not ${(0, import_chunk_SERESUAE.quote)(compiler2)}; use Ninja for it`);
    }
    const toolset = axes.toolset && !situation.typed?.toolset ? ["-T", axes.toolset] : [];
    const configureArgs = [...apple.configureArgs ?? [], ...toolset];
    return { ...apple, ide: "xcode", ...configureArgs.length > 0 && { configureArgs } };
  }
  if (!isGeneratorOpen) refuseToolset(axes);
  return { ...apple, lookUp: compiler2 === "appleclang" ? "/usr/bin/clang" : compiler2 };
}
function refuseOtherTarget({ axes: { arch, toolset }, typed = {} }) {
  const conflict = arch && typed.architecture && architectureOf(typed.architecture) !== arch && `arch ${arch} and -A ${typed.architecture}` || toolset && typed.toolset && typed.toolset !== toolset && `toolset ${toolset} and -T ${typed.toolset}`;
  if (conflict) throw new import_chunk_SERESUAE.UsageError(`a cell has both ${conflict}; leave the flag out of configure-args`);
}
function refuseToolset({ toolset }) {
  if (!toolset) return;
  throw new import_chunk_SERESUAE.UsageError(
    `toolset ${(0, import_chunk_SERESUAE.quote)(toolset)} needs Visual Studio's tools or the generator Xcode; give it only to such cells`
  );
}
function refuseLibrary({ stdlib }) {
  if (!stdlib) return;
  throw new import_chunk_SERESUAE.UsageError(`stdlib ${(0, import_chunk_SERESUAE.quote)(stdlib)} is for GCC and Clang; MSVC and clang-cl use Microsoft's library`);
}
var APPLE_NAMES = { x86: "i386", x64: "x86_64" };
function forApple(arch) {
  const name = APPLE_NAMES[arch] ?? arch;
  return { configureArgs: [`-DCMAKE_OSX_ARCHITECTURES=${name}`], env: { CMAKE_OSX_ARCHITECTURES: name } };
}
var PLATFORM_NAMES = { x86: "Win32", x64: "x64", arm: "ARM", arm64: "ARM64" };
var isClang = (toolset) => /^clangcl$/i.test(toolsetOf(toolset).name ?? "");
function refuseOtherCompiler({ compiler: compiler2, toolset: own2 }, toolset = own2) {
  if (compiler2 !== "msvc" || !isClang(toolset)) return;
  throw new import_chunk_SERESUAE.UsageError(`the toolset ${toolset} builds with clang-cl, not msvc; leave one of them out`);
}
function inVisualStudio({ axes, preset, typed = {} }) {
  const { compiler: compiler2 } = axes;
  if (compiler2 !== void 0 && compiler2 !== "msvc" && compiler2 !== "clang-cl") {
    throw new import_chunk_SERESUAE.UsageError(`Visual Studio builds with msvc or clang-cl, not ${(0, import_chunk_SERESUAE.quote)(compiler2)}; use Ninja for it`);
  }
  refuseLibrary(axes);
  const named2 = typed.toolset ?? axes.toolset ?? preset?.target.toolset;
  refuseOtherCompiler(axes, named2);
  if (compiler2 === "clang-cl" && axes.toolset && !isClang(named2)) {
    throw new import_chunk_SERESUAE.UsageError(`the toolset ${named2} does not build with clang-cl here; leave one of them out, or use Ninja`);
  }
  const toolset = compiler2 === "clang-cl" && !isClang(named2) ? "ClangCL" : named2;
  const asked = targetOf(axes, preset?.external);
  const platform = typed.architecture ? void 0 : asked.architecture;
  const known = /^(x86|amd64|x86_64|aarch64|arm64)$/i.test(platform ?? "") && architectureOf(platform);
  const configureArgs = [
    ...platform ? ["-A", known ? PLATFORM_NAMES[known] : platform] : [],
    ...toolset && (toolset !== named2 || !typed.toolset && asked.toolset) ? ["-T", toolset] : []
  ];
  const isMsvc = /^v\d+(_xp)?$/.test(toolsetOf(toolset).name ?? "v0");
  const decision = {
    ide: "visual-studio",
    driver: isClang(toolset) ? "clang-cl" : isMsvc ? "cl" : void 0,
    ...configureArgs.length > 0 && { configureArgs }
  };
  if (axes.sanitizer?.includes("address")) {
    const architecture = typed.architecture ?? axes.arch ?? preset?.target.architecture;
    return { ...decision, developer: "if-present", target: { architecture, toolset } };
  }
  return preset ? { ...decision, developer: "if-present" } : decision;
}
function onWindows({ host, axes, generator, compilerInEnvironment }) {
  refuseOtherCompiler(axes);
  const compiler2 = axes.compiler ?? (isClang(axes.toolset) ? "clang-cl" : void 0);
  if (compiler2 === void 0) {
    if (/MinGW|MSYS|Unix/.test(generator ?? "")) return {};
    const chooses = (axis) => /^(preset|toolchain-file|-DCMAKE_(C|CXX)_COMPILER|env\.(CC|CXX))$/i.test(axis);
    if (compilerInEnvironment || Object.keys(axes).some(chooses)) return { developer: "if-present" };
    return { developer: "if-present", preferCl: true, driver: "cl" };
  }
  if (compiler2 === "mingw") {
    const prefer = axes.arch && `${PROCESSORS[axes.arch]}-w64-mingw32-gcc`;
    return { lookUp: host.arch === "arm64" ? "aarch64-w64-mingw32-gcc" : "gcc", ...prefer && { prefer } };
  }
  if (compiler2 === "msvc") return { lookUp: "cl", developer: "required", driver: "cl" };
  const name = (0, import_chunk_77TLOBVX.fileNameOf)(compiler2).toLowerCase();
  if (/^cl(\.exe)?$/.test(name)) return { lookUp: compiler2, developer: "required", driver: "cl" };
  if (name.startsWith("clang-cl")) return { lookUp: compiler2, developer: "required", driver: "clang-cl" };
  return /^(clang|icx)/.test(name) ? { lookUp: compiler2, developer: "if-present" } : { lookUp: compiler2 };
}
function checkNotDisguised({ platform }, compiler2, path2) {
  if (platform !== "darwin" || compiler2 !== "gcc" || path2 !== "/usr/bin/gcc") return;
  throw new import_chunk_SERESUAE.UsageError('compiler "gcc" is AppleClang on this Mac; write appleclang, or a versioned GCC such as gcc-14');
}
function targetFlagsOf({ arch, stdlib }, compiler2, host) {
  const isClang2 = /clang|icp?x/i.test((0, import_chunk_77TLOBVX.fileNameOf)(compiler2));
  const all = architectureFlags(arch, compiler2, host);
  const cxx = [...all, ...stdlib === "libc++" || stdlib && isClang2 ? [`-stdlib=${stdlib}`] : []];
  const flags = Object.entries({ C: all, CXX: cxx, OBJC: all, OBJCXX: cxx, Fortran: all, ASM: all });
  const given = flags.filter(([, list]) => list.length > 0);
  return given.length > 0 ? Object.fromEntries(given.map(([language, list]) => [language, list.join(" ")])) : void 0;
}
function architectureFlags(arch, compiler2, host) {
  if (!arch || host.platform === "darwin") return [];
  if (host.platform === "win32") {
    const name = (0, import_chunk_77TLOBVX.fileNameOf)(compiler2);
    if (/^clang-cl/i.test(name) || /^clang/i.test(name) && arch !== "x86" && arch !== host.arch)
      return [`--target=${PROCESSORS[arch]}-pc-windows-msvc`];
    return arch === "x86" && /clang|gcc|g\+\+/i.test(name) ? ["-m32"] : [];
  }
  return arch === "x86" && host.arch === "x64" ? ["-m32", ...kernelHeaders()] : [];
}
function kernelHeaders() {
  const folder = "/usr/include/x86_64-linux-gnu";
  const isFound = (0, import_chunk_UNYA27QS.statOf)("/usr/include/asm") || (0, import_chunk_UNYA27QS.statOf)("/usr/include/i386-linux-gnu/asm");
  return !isFound && (0, import_chunk_UNYA27QS.statOf)(`${folder}/asm`) ? [`-idirafter${folder}`] : [];
}
function vswhereArgs({ arch }) {
  const component = `Microsoft.VisualStudio.Component.VC.Tools.${arch === "arm64" ? "ARM64" : "x86.x64"}`;
  return ["-products", "*", "-requires", component, "-format", "json", "-utf8"];
}
function chooseInstallation(json, generator = "") {
  const major = /^Visual Studio (\d+)/.exec(generator)?.[1];
  const installations = JSON.parse(json.trim() || "[]");
  return installations.filter(({ installationVersion }) => major === void 0 || installationVersion.startsWith(`${major}.`)).sort((a, b) => b.installationVersion.localeCompare(a.installationVersion, "en", { numeric: true }))[0];
}
function developerCommand({ installationPath }, { arch }, target = {}, version) {
  const from = architectureOf(toolsetOf(target.toolset).host) ?? (arch === "arm64" ? "arm64" : "x64");
  const to = architectureOf(target.architecture) ?? (arch === "arm64" ? "arm64" : "x64");
  const args = `${from === to ? to : `${from}_${to}`}${version ? ` -vcvars_ver=${version}` : ""}`;
  const script = import_node_path74.win32.join(installationPath, "VC", "Auxiliary", "Build", "vcvarsall.bat");
  return ["/d", "/u", "/s", "/c", `""${script}" ${args} >nul && set"`];
}
function additionsOf2(output, base, host) {
  const additions = {};
  for (const [, name = "", value = ""] of output.matchAll(/^([^=\r\n]+)=([^\r\n]*)/gm)) {
    const key = keyIn(base, name, host);
    if (key.toUpperCase() === "VCPKG_ROOT" && base[key]) continue;
    if (base[key] !== value) additions[key] = value;
  }
  return additions;
}
function clangRuntimeFolders({ installationPath }, { arch }) {
  const versions = (0, import_node_path74.join)(installationPath, "VC/Tools/Llvm", arch === "arm64" ? "ARM64" : "x64", "lib/clang");
  return (0, import_chunk_UNYA27QS.entriesOf)(versions).map(({ name }) => (0, import_node_path74.join)(versions, name, "lib/windows"));
}
function notInstalled(what) {
  return new import_chunk_SERESUAE.UsageError(`${what} with the C++ tools is not installed; add "Desktop development with C++" to it`);
}
function visualStudioFinder(machine) {
  const list = (0, import_chunk_UNYA27QS.memoize)(async () => {
    const programs = variable(machine, "ProgramFiles(x86)") ?? "C:\\Program Files (x86)";
    const vswhere = (0, import_chunk_FLUU4RP5.findProgram)((0, import_node_path74.join)(programs, "Microsoft Visual Studio", "Installer", "vswhere.exe")) ?? findTool(machine, "vswhere");
    const answer = vswhere === void 0 ? void 0 : await (0, import_chunk_FLUU4RP5.probe)([vswhere, ...vswhereArgs(machine.host)], machine);
    return answer?.ok ? answer.stdout : "";
  });
  const installation = async (generator) => chooseInstallation(await list(), generator);
  const vcvarsall = (0, import_chunk_UNYA27QS.memoize)(
    async ({ args, installationPath }) => {
      const { ok, stdout, stderr } = await (0, import_chunk_FLUU4RP5.probe)([variable(machine, "ComSpec") ?? "cmd.exe", ...args], {
        ...machine,
        seconds: 300,
        encoding: "utf16le",
        windowsVerbatimArguments: true
      });
      if (!ok) throw new Error(`vcvarsall.bat of ${installationPath} failed: ${(0, import_chunk_SERESUAE.clip)(stderr.trim(), 300)}`);
      return additionsOf2(stdout, machine.env, machine.host);
    },
    ({ args }) => args.join(" ")
  );
  async function environment(target = {}, generator) {
    const wanted = architectureOf(target.architecture);
    const versions = toolsVersionsOf(target.toolset);
    const asked = [target.architecture, target.toolset].filter(Boolean).join(" with ");
    const fits = (additions) => {
      const read = (name) => variable({ ...machine, env: { ...machine.env, ...additions } }, name);
      const hasTools = versions.length === 0 || versions.some((version) => read("VCToolsVersion")?.startsWith(version));
      return hasTools && (!wanted || architectureOf(read("VSCMD_ARG_TGT_ARCH")) === wanted);
    };
    if (variable(machine, "VSCMD_VER")) {
      if (fits({})) return {};
      throw new import_chunk_SERESUAE.UsageError(`a cell asks for ${asked}, and this developer prompt is for other tools; run outside it`);
    }
    const chosen = await installation(generator);
    if (chosen === void 0) return void 0;
    for (const version of [void 0, ...versions.filter((text) => /^[\d.]+$/.test(text))]) {
      const starting = vcvarsall({ ...chosen, args: developerCommand(chosen, machine.host, target, version) });
      const additions = await (version ? starting.catch(() => void 0) : starting);
      if (additions && fits(additions)) return additions;
    }
    throw new import_chunk_SERESUAE.UsageError(`a cell asks for ${asked}, which ${chosen.installationPath} lacks; install those C++ tools`);
  }
  return { installation, environment };
}
var import_satisfies6 = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_FB5NHDMZ.require_satisfies)(), 1);
async function noted(machine, tool, request2, find, chosenIn) {
  if (!request2) return find();
  const name = `${tool}-version`;
  const input = workflowInputOf(machine, tool) === request2 ? request2 : "";
  const found = await find().catch((error) => {
    throw (0, import_chunk_77TLOBVX.withQuotingAdvice)(error, name, input);
  });
  const chosen = chosenIn(found);
  if (chosen) {
    const meant = (0, import_chunk_77TLOBVX.beforeRounding)(input);
    const advice = meant && !(0, import_satisfies6.default)(chosen.version, meant) ? `. ${(0, import_chunk_77TLOBVX.quotingAdvice)(name, meant)}` : "";
    machine.info(`${name} ${request2}: using ${tool} ${chosen.version} at ${chosen.path}${advice}`);
  }
  return found;
}
function workflowInputOf({ onRunner, lists, ninjaVersion, ccacheVersion }, tool) {
  const inputs = { cmake: lists?.["cmake-version"]?.join(), ninja: ninjaVersion, ccache: ccacheVersion };
  return onRunner ? inputs[tool] : void 0;
}
async function prepareToolchains(cells, options, host = { platform: process.platform, arch: process.arch }) {
  const finders = findersOf({ ...options, host });
  const entries = await (0, import_chunk_SERESUAE.allOf)(
    cells.map(async (cell) => {
      const first = await toolchainOf(finders, cell.axes);
      const preset = await options.readPreset?.(cell, first);
      return [cell, preset ? await toolchainOf(finders, cell.axes, preset) : first];
    })
  );
  for (const warning of finders.ccache.warnings) options.warn(warning);
  return new Map(entries);
}
async function completeToolchains(toolchains, options) {
  const machine = { ...options, installCompilers: false, host: process };
  const axes = [...toolchains.keys()].map((cell) => cell.axes);
  const replaced = /* @__PURE__ */ new Map();
  if (!await installCompilerPackages(machine, axes, options)) return replaced;
  for (const [cell, toolchain] of toolchains) {
    const { compiler: compiler2 = "" } = cell.axes;
    if (!(0, import_chunk_77TLOBVX.packagedCompilerOf)(compiler2)) continue;
    const compilers = await findCompilers(machine, compiler2).catch(() => {
      throw new import_chunk_SERESUAE.UsageError(
        `install-compilers: apt has installed ${compiler2}, but it is not on PATH; add /usr/bin to PATH`
      );
    });
    replaced.set(cell, { ...toolchain, compilers, fortran: findFortran(compilers) });
  }
  return replaced;
}
async function toolchainOf(finders, axes, preset) {
  const { machine } = finders;
  const findsBuildTool = !("-DCMAKE_MAKE_PROGRAM" in axes) && !machine.makeProgram;
  const findingCMake = finders.cmake(axes["cmake-version"]);
  const choosing = chooseGenerator(finders, axes);
  const effective = choosing.then(({ generator: generator2, expected: expected2 }) => generator2 ?? (preset && (preset.generator ?? expected2)));
  const deciding = effective.then((generator2) => {
    const compilerInEnvironment = Boolean(variable(machine, "CC") ?? variable(machine, "CXX"));
    return decide({ host: machine.host, axes, generator: generator2, compilerInEnvironment, preset, typed: machine.target });
  });
  const [cmake2, { generator, passed, expected, ninja }, { decision, compilers, env }] = await (0, import_chunk_SERESUAE.allOf)([
    findingCMake,
    choosing,
    deciding.then(async (decided) => compilersOf(finders, decided, await effective)),
    finders.ccache.find(),
    choosing.then(async (choice) => {
      if (choice.generator === void 0) return;
      checkKnown(choice.generator, await findingCMake);
      if (findsBuildTool) await checkRunnable(finders, choice.generator, await deciding);
    })
  ]);
  const fortran = findFortran(compilers);
  const compiler2 = compilers.cxx ?? compilers.c ?? axes["-DCMAKE_CXX_COMPILER"] ?? preset?.variables.CMAKE_CXX_COMPILER ?? axes["env.CXX"] ?? preset?.env?.configure.CXX ?? variable(machine, "CXX") ?? "";
  const targetFlags = decision.ide === "visual-studio" ? void 0 : targetFlagsOf(axes, compiler2, machine.host);
  const ccache = await finders.ccache.setUp(decision, cmake2.version, preset?.variables);
  const configureArgs = [...decision.configureArgs ?? [], ...ccache.configureArgs ?? []];
  if (ninja && (ninja.installed || (0, import_chunk_FLUU4RP5.isBatchFile)(ninja.path)) && isNinja(generator) && findsBuildTool)
    configureArgs.push(`-DCMAKE_MAKE_PROGRAM=${ninja.path}`);
  const folders = [cmake2, ninja, ccache.program].flatMap((tool) => tool?.installed ? [(0, import_node_path69.dirname)(tool.path)] : []);
  if (decision.driver === "clang-cl" && decision.ide && axes.sanitizer?.includes("address")) {
    const installation = await finders.visualStudio.installation(await effective);
    if (installation) folders.push(...clangRuntimeFolders(installation, machine.host));
  }
  if (folders.length > 0) {
    const key = keyIn(machine.env, "PATH", machine.host);
    env[key] = [...folders, env[key] ?? axes[keyIn(axes, "env.PATH", machine.host)] ?? machine.env[key]].filter(Boolean).join(import_node_path69.delimiter);
  }
  return {
    cmake: cmake2.path,
    ctest: cmake2.ctest,
    cmakeVersion: cmake2.version,
    generator: passed,
    multiConfig: expected === void 0 ? void 0 : isMultiConfig(expected),
    compilers,
    ...fortran && { fortran },
    ...targetFlags && { targetFlags },
    ...ccache.program && { ccache: { path: ccache.program.path, version: ccache.program.version } },
    ...ccache.unusable && { whyNoCcache: ccache.unusable },
    configureArgs,
    env
  };
}
async function chooseGenerator({ machine, ninja: findNinja }, axes) {
  const asked = axes.generator ?? (machine.generator || void 0);
  const inherited = (axes[keyIn(axes, "env.CMAKE_GENERATOR", machine.host)] ?? variable(machine, "CMAKE_GENERATOR")) || void 0;
  const named2 = asked ?? (axes.preset === void 0 ? inherited : void 0);
  const ninja = !named2 || isNinja(named2) || machine.ninjaVersion ? (await findNinja()).program : void 0;
  const fallback = ninja ? "Ninja" : fallbackGenerator(machine.host, axes.compiler);
  const passed = asked ?? (axes.preset === void 0 && !inherited ? fallback : void 0);
  return { generator: named2 ?? passed, passed, expected: passed ?? inherited, ninja };
}
async function checkRunnable(finders, generator, decision) {
  if (isVisualStudio(generator)) {
    if (!await finders.visualStudio.installation(generator)) throw notInstalled(generator);
  } else if (isNinja(generator)) {
    const { program, reason } = await finders.ninja();
    const advice = reason === void 0 ? "install it, or set ninja-version" : `installing it failed: ${reason}`;
    if (!program) throw new import_chunk_SERESUAE.UsageError(`generator "${generator}" needs ninja, which is not on PATH; ${advice}`);
  } else {
    checkBuildTool(decision.developer ? await finders.developer(decision.target) : finders.machine, generator);
  }
}
async function compilersOf(finders, decision, generator) {
  const developer = decision.developer && await finders.visualStudio.environment(decision.target, generator);
  if (decision.developer === "required" && !developer) throw notInstalled("Visual Studio");
  const env = {
    ...decision.env,
    ...developer,
    ...developer && decision.preferCl && { CC: "cl", CXX: "cl" }
  };
  const lookUp2 = decision.prefer && findTool(finders.machine, decision.prefer) ? decision.prefer : decision.lookUp;
  const compilers = lookUp2 === void 0 ? {} : await finders.compilers({ name: lookUp2, added: developer || {} });
  if (lookUp2 !== void 0) checkNotDisguised(finders.machine.host, lookUp2, compilers.c);
  return { decision: decision.preferCl && !developer ? {} : decision, compilers, env };
}
function findersOf(machine) {
  const cmakeRequest = machine.cmakeVersion && (0, import_chunk_77TLOBVX.cmakeRequestOf)(machine.cmakeVersion);
  const ninjaRequest = machine.ninjaVersion && (0, import_chunk_77TLOBVX.versionRequestOf)("ninja-version", machine.ninjaVersion);
  const findCMake = cmakeFinder(machine);
  const cmake2 = (0, import_chunk_UNYA27QS.memoize)(
    (request2) => noted(
      machine,
      "cmake",
      request2,
      () => findCMake(request2),
      (found) => found
    )
  );
  const findNinja = () => findHelper(machine, "ninja", ninjaRequest);
  const ccache = ccacheFinder(machine);
  const visualStudio = visualStudioFinder(machine);
  const developer = async (target) => ({
    ...machine,
    env: { ...machine.env, ...await visualStudio.environment(target) }
  });
  return {
    machine,
    visualStudio,
    cmake: (request2) => cmake2(request2 ?? cmakeRequest),
    ccache: {
      ...ccache,
      find: (0, import_chunk_UNYA27QS.memoize)(() => noted(machine, "ccache", machine.ccacheVersion, ccache.find, (found) => found))
    },
    ninja: (0, import_chunk_UNYA27QS.memoize)(() => noted(machine, "ninja", ninjaRequest, findNinja, ({ program }) => program)),
    developer,
    compilers: (0, import_chunk_UNYA27QS.memoize)(
      ({ name, added: added2 }) => findCompilers({ ...machine, env: { ...machine.env, ...added2 } }, name),
      (question) => JSON.stringify(question)
    )
  };
}
var DISTRIBUTION = /^(ubuntu|debian|fedora|alpine|almalinux):(\d+(?:\.\d+)?)?/;
function forOtherContainers(cells, situation) {
  const { isShard, env, image, osRelease = (0, import_chunk_UNYA27QS.readText)("/etc/os-release") } = situation;
  function reasonOf(wanted) {
    const isClaimed = image !== void 0 && fullName(image) === fullName(wanted);
    const actual = isClaimed ? otherSystem(fullName(wanted), osRelease) : image;
    if (isClaimed && !actual) return void 0;
    const problem2 = `it is for the container ${wanted}${actual ? `, but this is ${actual}` : ""}`;
    if (isShard && !env.ACT) {
      const advice2 = env.GITHUB_ACTIONS ? "give the job container: ${{ matrix.container }}" : "run it in that image";
      throw new import_chunk_SERESUAE.UsageError(`shard: ${problem2}; ${advice2}${isClaimed ? "" : `, or ${IF_INSIDE}`}`);
    }
    const advice = isShard ? "act needs a container engine for it" : "use mode plan to run it there";
    return `${problem2}; ${advice}${actual ? "" : `, or ${IF_INSIDE}`}`;
  }
  return new Map(
    cells.flatMap((cell) => {
      const reason = cell.axes.container && reasonOf(cell.axes.container);
      return reason ? [[cell, reason]] : [];
    })
  );
}
var IF_INSIDE = "name it with in-container if the run is already in it";
function fullName(image) {
  const name = image.replace(/^(docker:\/\/)?((index\.)?docker\.io\/)?(library\/)?/, "");
  return /[:@][^/]*$/.test(name) ? name : `${name}:latest`;
}
function otherSystem(image, osRelease = "") {
  const [, distribution, tag] = DISTRIBUTION.exec(image) ?? [];
  const [id, version] = ["ID", "VERSION_ID"].map((key) => new RegExp(`^${key}="?([^"
]+)`, "m").exec(osRelease)?.[1]);
  if (!distribution || !id) return void 0;
  const fits = !tag || !version || tag.length > 5 || startsWith(tag, version) || startsWith(version, tag);
  return id === distribution && fits ? void 0 : [id, version].filter(Boolean).join(" ");
}
var startsWith = (version, start) => `${version}.`.startsWith(`${start}.`);
function forOtherSystems(cells, { isShard, env, jobMatrix, warn }) {
  const host = { platform: process.platform, arch: env.RUNNER_ARCH?.toLowerCase() ?? process.arch };
  const labels = [...new Set(cells.flatMap(({ axes }) => axes.os ?? []))];
  const namesSystems = labels.some((label) => (0, import_chunk_77TLOBVX.fitOf)(label, host) !== "unknown");
  const ownLabels = ["self-hosted", env.RUNNER_NAME, ...jobMatrix.map((entry2) => entry2.replace(/^[^=]*=/, ""))];
  function reasonOf(label) {
    const fit = (0, import_chunk_77TLOBVX.fitOf)(label, host);
    const elsewhere = `it is for ${label}; use mode plan to run it there`;
    if (isShard) {
      if (fit !== "elsewhere" || !(0, import_chunk_77TLOBVX.isHostedLabel)(label)) return void 0;
      if (env.ACT) return elsewhere;
      throw new import_chunk_SERESUAE.UsageError(
        `shard: it is for ${label}, but this machine is ${host.platform} on ${host.arch}; give the job runs-on: \${{ matrix.os }}`
      );
    }
    if (fit !== "unknown") return fit === "here" ? void 0 : elsewhere;
    if (ownLabels.includes(label)) return void 0;
    if (namesSystems) return `${elsewhere}, or pick it alone with only if this is that machine`;
    warn(`The os "${label}" names no known system, so its cells are built on this one, ${host.platform}.`);
    return void 0;
  }
  const reasons = new Map(labels.map((label) => [label, reasonOf(label)]));
  return new Map(
    cells.flatMap((cell) => {
      const reason = reasons.get(cell.axes.os ?? "");
      return reason ? [[cell, reason]] : [];
    })
  );
}
var EXCERPT_BYTES = 4e3;
var MESSAGE_BYTES = 1800;
var LINE_LENGTH = 600;
function shortened(line2) {
  if (line2.length <= LINE_LENGTH + 50) return line2;
  const head = line2.slice(0, LINE_LENGTH / 2).replace(/[\ud800-\udbff]$/, "");
  return `${head}[\u2026 ${line2.length - LINE_LENGTH} more characters in the log \u2026]${line2.slice(-LINE_LENGTH / 2).replace(/^[\udc00-\udfff]/, "")}`;
}
function fitting(lines, bytes) {
  const kept = [];
  let left = bytes;
  for (const line2 of lines.map(shortened)) {
    left -= Buffer.byteLength(line2) + 1;
    if (left < 0) break;
    kept.push(line2);
  }
  return kept;
}
function joined2(lines) {
  return lines.join("\n").replace(/^\n+/, "").trimEnd();
}
function excerptAround(before, from) {
  const lead = fitting(before.toReversed(), EXCERPT_BYTES / 4).reverse();
  return joined2([...lead, ...fitting(from, EXCERPT_BYTES - Buffer.byteLength(lead.join("\n")) - 1)]);
}
function excerptOfEnd(lines) {
  return joined2(fitting(lines.toReversed(), EXCERPT_BYTES).reverse());
}
function messageFrom(parts) {
  const lines = parts.flatMap((part) => part.split("\n").map((line2) => line2.trimEnd())).filter((line2) => line2 !== "");
  const kept = fitting(lines, MESSAGE_BYTES);
  const rest = lines.length - kept.length;
  return joined2(rest > 0 ? [...kept, `\u2026 ${(0, import_chunk_SERESUAE.count)(rest, "more line")} in the log`] : kept).trimStart();
}
function slashed(path2) {
  return path2.replaceAll("\\", "/");
}
function isAbsolute5(path2) {
  return /^(?:[A-Za-z]:)?[\\/]/.test(path2);
}
function resolve22(folder, path2) {
  const whole = slashed(isAbsolute5(path2) ? path2 : `${folder}/${path2}`);
  const normal = import_node_path76.posix.normalize(whole).replace(/(?<=[^:])\/$/, "");
  return /^[\\/]{2}[^\\/]/.test(isAbsolute5(path2) ? path2 : folder) ? `/${normal}` : normal;
}
function baseName(path2) {
  return import_node_path76.posix.basename(slashed(path2));
}
function folderOf2(path2) {
  return import_node_path76.posix.dirname(slashed(path2));
}
function isWithin(path2, folder) {
  return `${slashed(path2)}/`.startsWith(`${slashed(folder)}/`);
}
function endsWithPath(path2, tail) {
  return `/${slashed(path2)}`.endsWith(`/${tail}`);
}
var LOG = /(?:^|[\s'"(])((?:[A-Za-z]:)?[\\/][^'"]*?\.log)(?![\w.]\w)/;
function logsNamedIn(message, project) {
  const paths = message.split("\n").flatMap((line2) => LOG.exec(line2)?.[1] ?? []).flatMap((path2) => ["out", "err"].map((stream) => resolve22("/", path2.replace(/\*(?=\.log$)/, stream))));
  const folders = [project.buildDir, project.workspace].map((folder) => project.realPath(folder) ?? folder);
  return [...new Set(paths)].filter((path2) => {
    const real = project.realPath(path2);
    return real !== void 0 && !/\/CMake\w+\.log$/.test(path2) && folders.some((folder) => isWithin(real, folder));
  });
}
var HEAD = /^CMake (?:Deprecation )?Error(?: \(\w+\))?(?: (?:at|in) (.+):$|: ?(.*))/;
function place(text) {
  const match = /:(\d{1,9})(?::\d{1,9})?(?: \((\w*)\))?:?$/.exec(text);
  return { file: text.slice(0, match?.index).trim(), line: Number(match?.[1] ?? 0), command: match?.[2] };
}
function paragraphs2(lines) {
  const result = [];
  let open = false;
  for (const line2 of lines) {
    const flowing = /^ {2}\S/.test(line2);
    result.push(flowing && open ? `${result.pop()} ${line2.slice(2)}` : line2.replace(/^ {2}/, ""));
    open = flowing;
  }
  return result;
}
var cmake = {
  trigger: /^CMake (?:Deprecation )?Error/,
  read(at2) {
    const head = HEAD.exec(at2.line);
    if (!head) return void 0;
    const [, where, text = ""] = head;
    const base = { tool: "cmake", severity: "error", certainty: import_chunk_TZNNPRDN.Certainty.likely };
    if (text.startsWith("Error in cmake code at")) {
      return { ...base, message: at2.around(2, 2), places: [place(at2.peek(1) ?? "")] };
    }
    const body = at2.until(/^(?! |$)/, 300);
    const below = at2.peek(body.length + 1)?.startsWith("Call Stack") ? at2.around(body.length + 2, body.length + 60) : [];
    const end = below.findIndex((line2) => !line2.startsWith("  "));
    const frames = [...where === void 0 ? [] : [where], ...below.slice(0, end < 0 ? void 0 : end)].map(place);
    const places = frames.toSorted((a, b) => Number(a.line === 0) - Number(b.line === 0));
    return { ...base, message: [text, ...paragraphs2(body)], places, span: body.length };
  }
};
var cmakeScript = {
  trigger: cmake.trigger,
  read(at2) {
    const report3 = cmake.read(at2);
    return report3 && { ...report3, ending: true, span: 0 };
  }
};
function plainQuotes(text) {
  return text.replace(/[\u2018\u2019`]/g, "'");
}
var ERROR = /error|fehler|erreur|erro\b|\bfel\b|fejl|fout|virhe|hata|chyba|b\u0142\u0105d|gre\u0161ka|l\u1ed7i|kesalahan|galat|\u043e\u0448\u0438\u0431\u043a\u0430|\u043f\u043e\u043c\u0438\u043b\u043a\u0430|\u0433\u0440\u0435\u0448\u043a\u0430|\u03c3\u03c6\u03ac\u03bb\u03bc\u03b1|\u9519\u8bef|\u932f\u8aa4|\u30a8\u30e9\u30fc|\uc624\ub958|^sorry/i;
var WARNING = /^(?:warning|warnung|attention|avertissement|aviso|avviso|advertencia|varning|advarsel|waarschuwing|let op|varoitus|uyar\u0131|upozorenje|c\u1ea3nh b\u00e1o|peringatan|\u043f\u0440\u0435\u0434\u0443\u043f\u0440\u0435\u0436\u0434\u0435\u043d\u0438\u0435|\u043f\u043e\u043f\u0435\u0440\u0435\u0434\u0436\u0435\u043d\u043d\u044f|\u8b66\u544a|\uacbd\uace0|style|performance|portability)/i;
function splitSeverity(rest) {
  const match = /^([\p{L}][\p{L}\d ,]{0,50}?)\s?(?:: |\uff1a)/u.exec(rest);
  const label = match?.[1];
  if (!match || label === void 0) return void 0;
  const code = / ([A-Z]{1,3}\d{4,5})$/.exec(label)?.[1];
  const text = `${code === void 0 ? "" : `${code}: `}${rest.slice(match[0].length).trim()}`;
  if (WARNING.test(label)) return { severity: "warning", label, text };
  return { severity: ERROR.test(label) ? "error" : "note", label, text };
}
var GUTTER = /^ {0,8}(?:\d{1,9}|\+\+\+)? \|/;
var CARET = /^[ \t~]*\^[ ~^]*$/;
var INCLUDED = /:(\d{1,9})(?::\d{1,9})?[,:]$/;
var INSTANTIATED = /requested here|required here|required from|in instantiation|being compiled|see reference to|in call to|while substituting|while checking/;
var EXPANDED = /^in expansion of macro|^in Erweiterung von Makro|^dans l'expansion de la macro/;
var WRAPPED = /^(?: {3}){1,2}\S/;
function isEcho(at2, offset = 0) {
  const line2 = at2.peek(offset) ?? "";
  if (GUTTER.test(line2) || CARET.test(line2)) return true;
  if (!CARET.test(at2.peek(offset + 1) ?? "")) return false;
  const above = at2.peek(offset - 1) ?? "";
  return (0, import_chunk_TZNNPRDN.splitPlace)(above) !== void 0 || WRAPPED.test(above);
}
function unwrapped(at2, offset = 0) {
  let line2 = at2.peek(offset) ?? "";
  for (let span = 0; ; span++) {
    const next = at2.peek(offset + span + 1) ?? "";
    if (!WRAPPED.test(next) || isEcho(at2, offset + span + 1)) return { line: line2, span };
    line2 = `${line2.trimEnd()}${/^ +[:;,\u2019](?: |$)/.test(next) ? "" : " "}${next.trim()}`;
  }
}
function contextAbove(at2) {
  const instantiations = [];
  const includes = [];
  let indented = false;
  for (let offset = -1; offset > -100; offset--) {
    const line2 = at2.peek(offset);
    if (line2 === void 0) break;
    const split = (0, import_chunk_TZNNPRDN.splitPlace)(line2);
    const included = INCLUDED.exec(line2);
    if (GUTTER.test(line2)) continue;
    if (split?.rest.startsWith("  ")) instantiations.unshift(split.place);
    else if (included && !split?.rest) {
      const place2 = { file: line2.slice(0, included.index), line: Number(included[1]) };
      indented ||= line2.startsWith(" ");
      if (indented) includes.unshift(place2);
      else includes.push(place2);
    } else if (split || !(line2.endsWith(":") || WRAPPED.test(line2))) break;
  }
  return { instantiations, includes };
}
function notesBelow(at2) {
  const notes = [];
  const expansions = [];
  const instantiations = [];
  const macros = [];
  const related = [];
  for (let offset = 1 + unwrapped(at2).span, strays = 0; offset < 200 && strays < 3; offset++) {
    const line2 = at2.peek(offset);
    if (line2 === void 0) break;
    if (line2 === "" || isEcho(at2, offset) || INCLUDED.test(line2)) continue;
    const whole = unwrapped(at2, offset);
    offset += whole.span;
    const note = splitSeverity((0, import_chunk_TZNNPRDN.splitPlace)(whole.line)?.rest ?? "");
    if (note && note.severity !== "note") break;
    strays = note ? 0 : strays + 1;
    if (!note) continue;
    if (EXPANDED.test(note.text) && notes.length === expansions.length + macros.length) {
      expansions.unshift(...(0, import_chunk_TZNNPRDN.placesIn)([line2]));
    } else if (/^expanded from|^in definition of macro/.test(note.text)) macros.push(...(0, import_chunk_TZNNPRDN.placesIn)([line2]));
    else if (INSTANTIATED.test(note.text)) instantiations.push(...(0, import_chunk_TZNNPRDN.placesIn)([line2]));
    else related.push(...(0, import_chunk_TZNNPRDN.placesIn)([line2]).map((place2) => ({ place: place2, text: plainQuotes(note.text) })));
    notes.push(note.text);
  }
  return { notes, expansions, instantiations, macros, related };
}
var CPPCHECK = / \[(?:[a-z_]+[A-Z]\w*|(?:uninit|memleak|zerodiv|dealloc|ctu|va_)\w*)\]$/;
function isMissingHeader(label, text) {
  const fatal = /\s/.test(label) && /^[^\s:'"#]+\s?: /.test(text) && !/^[A-Z]{1,3}\d{4}/.test(text);
  return fatal || /^'[^']+' file not found|^C1083: |^[^:]+: No such file or directory$/.test(text);
}
function missingForcedHeader(line2) {
  const head = splitSeverity(/^<[^<>]{1,40}> ?: (.*)/.exec(line2)?.[1] ?? "");
  if (head?.severity !== "error" || !isMissingHeader(head.label, head.text)) return void 0;
  return {
    tool: "compiler",
    severity: "error",
    certainty: import_chunk_TZNNPRDN.Certainty.likely,
    message: [head.text],
    places: [],
    missing: "header"
  };
}
var compiler = {
  trigger: /[\d)>] ?: [^ :][^:]{1,50}[:\uff1a]/,
  read(at2) {
    const { line: line2 } = unwrapped(at2);
    if (line2.startsWith("<") && !(0, import_chunk_TZNNPRDN.splitPlace)(line2)) return missingForcedHeader(line2);
    const { place: place2, rest = "" } = (0, import_chunk_TZNNPRDN.splitPlace)(line2.replace(/^\s*\d+>/, "")) ?? {};
    const head = splitSeverity(rest);
    if (!place2 || !head || head.severity === "note" || isEcho(at2)) return void 0;
    const text = plainQuotes(head.text.replace(/ \[[^[\]]*\.vcxproj\]$/, ""));
    if (/^(?:MSB\d|too many errors emitted)/.test(text)) return void 0;
    const analyser = CPPCHECK.test(text) && !/^(?:static.assert|#error)/.test(text);
    const above = contextAbove(at2);
    const below = notesBelow(at2);
    const origin = [...below.expansions, place2];
    const columned = /:\d+:\d+: |\(\d+,\d+\) ?: /.test(at2.line) || /^[A-Z]{1,3}\d{4}/.test(text);
    const failing = head.severity === "error" && !analyser;
    return {
      tool: analyser ? "analyser" : "compiler",
      severity: head.severity,
      certainty: failing ? columned ? import_chunk_TZNNPRDN.Certainty.likely : import_chunk_TZNNPRDN.Certainty.guess : -1,
      message: [/^internal|^sorry/.test(head.label) ? `${head.label}: ${text}` : text],
      places: [...origin, ...below.macros, ...above.instantiations, ...below.instantiations, ...above.includes],
      origin,
      notes: below.notes.map(plainQuotes),
      related: below.related,
      missing: failing && isMissingHeader(head.label, text) ? "header" : void 0
    };
  }
};
var HEAD2 = /:(\d{1,9}):\d{1,9}(?:-\d{1,9})?:$/;
var AFTER_QUOTE = /^(?! {0,8}\d{0,9} \||\.*$|.*:\d+:[\d-]+:$)/;
var gfortran = {
  trigger: /:\d+:[\d-]+:$/,
  read(at2) {
    const head = HEAD2.exec(at2.line);
    if (!head) return void 0;
    const span = at2.until(AFTER_QUOTE, 20).length + 1;
    const said = splitSeverity(at2.peek(span) ?? "");
    if (!said || said.severity === "note") return void 0;
    return {
      tool: "compiler",
      severity: said.severity,
      certainty: said.severity === "error" ? import_chunk_TZNNPRDN.Certainty.likely : -1,
      message: [plainQuotes(said.text)],
      places: [{ file: at2.line.slice(0, head.index), line: Number(head[1]) }],
      missing: /^Can(?:not|'t) open (?:module|included) file|: No such file/.test(said.text) ? "header" : void 0,
      span
    };
  }
};
function placeIn(line2) {
  const { file, number: number2 } = (/^\tat (?<file>.+):(?<number>\d{1,9})$/.exec(line2) ?? /At line (?<number>\d{1,9}) of file (?<file>.+?)(?: \(unit = .*)?$/.exec(line2) ?? /^In file '(?<file>.+)', around line (?<number>\d{1,9})/.exec(line2))?.groups ?? {};
  return file === void 0 || number2 === "0" ? [] : [{ file, line: Number(number2) }];
}
var gfortranRuntime = {
  trigger: /Fortran runtime error: |^ERROR STOP|^Program (?:received signal SIG|aborted\. Back)|^In file '.*', around line /,
  read(at2) {
    const backtrace = at2.until(/^(?!$|#\d|\tat |.*Backtrace|Could not print backtrace)/, 200);
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [at2.line.replace(/ Backtrace:$/, "")],
      places: [...at2.around(-1, 0), ...backtrace].flatMap(placeIn),
      // A harness prints the check that failed, and then stops in one place for all of them.
      ending: at2.line.startsWith("ERROR STOP"),
      span: backtrace.length
    };
  }
};
var NO_LIBRARY = /(?:cannot find|unable to find library|library not found for) -l.*|library '[^']*' not found|LNK1(?:104|181): .*/;
var GNU = /undefined reference to .*|multiple definition of [^;]*/;
var SECTION = /:\(\.[^()\s]{1,500}\+0x[0-9a-f]{1,16}\)\s?: (?!warning)(.*)/;
function sourceOfObject(text) {
  const end = /\.o(?:bj)?(?:[\s:)]|$)/.exec(text)?.index;
  if (end === void 0) return [];
  const path2 = text.slice(0, end).replaceAll("\\", "/");
  const { target, file } = sourceInObjectPath(path2);
  return [file, file.slice(file.indexOf("/") + 1)].map((each) => ({ file: each, line: 0, target }));
}
function report2(text, places, symbol, user) {
  return {
    tool: "linker",
    severity: "error",
    certainty: import_chunk_TZNNPRDN.Certainty.likely,
    message: [plainQuotes(text)],
    // Without a file, the symbol can still be looked for.
    places: (places.length > 0 || !symbol ? places : [{ file: "", line: 0 }]).map((place2) => ({
      ...place2,
      symbol,
      user
    }))
  };
}
function quoted(text) {
  return /[`'"\u00ab\u00bb]\s?([^'"\u00ab\u00bb]+)/.exec(text ?? "")?.[1]?.trim();
}
function gnu(at2, text) {
  const head = at2.line.slice(0, at2.line.indexOf(text));
  const above = at2.around(-20, -1).findLast((line2) => /\.o(?:bj)?\)?(?: \(symbol from plugin\))?\s?: .*:$/.test(line2.slice(-600)));
  const named2 = /^(?:[^:]*: )?([^:]+):\(/.exec(head)?.[1];
  const object2 = sourceOfObject(/\.o(?:bj)?\)?:/.test(head) ? head : above ?? "");
  const places = [...(0, import_chunk_TZNNPRDN.placesIn)([head]), ...object2, ...named2 === void 0 ? [] : [{ file: named2, line: 0 }]];
  return report2(text, places, quoted(text), quoted(above));
}
var linker = {
  trigger: /undefined (?:reference|symbol: )|multiple definition|duplicate symbol|:\(\.|", referenced from:|error LNK| -l|ld: library '/,
  read(at2) {
    const { line: line2 } = at2;
    if (isEcho(at2)) return void 0;
    const library = /\b(?:ld|lld|gold|bfd|mold|LINK)(?:\.exe)? ?: /.test(line2) ? NO_LIBRARY.exec(line2) : null;
    if (library) return { ...report2(library[0], []), missing: "library" };
    const text = (GNU.exec(line2)?.[0] ?? SECTION.exec(line2)?.[1])?.trim();
    if (text && !/: (?:fatal )?(?:error|note|warning): (?!undefined ref|multiple def)/.test(line2)) return gnu(at2, text);
    const [, lld, symbol] = /error: ((?:undefined|duplicate) symbol: (.*))/.exec(line2) ?? [];
    if (lld !== void 0) {
      const references = at2.until(/^(?!>>>)/, 4);
      const lines = (0, import_chunk_TZNNPRDN.placesIn)(references.map((each) => `${each.replace(/\)$/, "")}:`));
      const user = /:\((\w[^()]*)/.exec(references.join(" "))?.[1];
      return report2(lld, [...lines, ...references.flatMap(sourceOfObject)], symbol, user);
    }
    const apple = /^ {2}"(.+)", referenced from:$/.exec(line2)?.[1]?.replace(/^_/, "");
    if (apple !== void 0) return report2(`undefined symbol: ${apple}`, sourceOfObject(at2.peek(1) ?? ""), apple);
    if (line2.startsWith("duplicate symbol ")) return report2(line2, sourceOfObject(at2.peek(1) ?? ""), quoted(line2));
    const msvc = /error (LNK\d{4}: .*)/.exec(line2)?.[1]?.replace(/ \[[^[\]]*\.vcxproj\]$/, "");
    if (msvc === void 0 || /^LNK11(?:20|69)/.test(msvc)) return void 0;
    return report2(msvc, sourceOfObject(line2), quoted(msvc) ?? / symbol (\w+)/.exec(msvc)?.[1]);
  }
};
var TOOLS = [cmake, linker, gfortran, compiler];
var TRIGGER = new RegExp(TOOLS.map(({ trigger }) => trigger.source).join("|"));
function readBuildLog(lines, reader) {
  const at2 = new import_chunk_TZNNPRDN.Cursor(lines);
  try {
    while (at2.next()) {
      let report3;
      for (const tool of TRIGGER.test(at2.line) ? TOOLS : []) {
        report3 ??= tool.trigger.test(at2.line) ? tool.read(at2) : void 0;
      }
      if (report3) {
        reader.report(report3, at2);
        at2.skip(report3.span ?? 0);
      } else if (!isEcho(at2)) reader.line(at2.line, at2);
    }
    return at2.around(-60, 0);
  } finally {
    at2.close();
  }
}
function isLinkSummary(line2) {
  return /^collect2(?:\.exe)?\s?: |: linker command failed /.test(line2);
}
var PROGRAM = /^(?:((?:[A-Za-z]:)?[^\s:]{1,300})\s?: )?(.*)/;
function isDriverError(line2) {
  if (isLinkSummary(line2) || /-Wno-|too many errors emitted/.test(line2)) return false;
  if (/^(?:fatal )?error: .*(?:option|argument|value|'-)|Command line error D\d/.test(line2)) return true;
  const [, program = "", rest = ""] = PROGRAM.exec(line2) ?? [];
  if (/(?:^|[\\/-])(?:ld|lld|as|mold)(?:\.\w+)?$/.test(program))
    return /^(?:error: )?(?:unrecogni[sz]ed|unknown) /.test(rest);
  const isCompiler = /(?:cc|\+\+|clang|clang-cl|cc1\w*|f951|lto1|ccache|fortran)(?:-[\d.]+)?(?:\.exe)?$|^<.*>$/.test(
    program
  );
  return isCompiler && splitSeverity(rest)?.severity === "error";
}
function isBuildToolError(line2) {
  return /^ninja: (?:error|fatal): |^Error: |\berror MSB\d|^NMAKE : fatal error/.test(line2) || /^\S{0,300}(?:make(?:\.exe)?(?:\[\d+\])?|[Mm]akefile:\d+)\s?: \*\*\* (?!\[|Waiting|Deleting)/.test(line2);
}
function failedOutput(line2) {
  if (line2.startsWith("FAILED: ")) return line2.replace(/^FAILED: (?:\[code=-?\d+\] )?/, "").trim();
  const start = line2.indexOf(": *** [");
  const recipe = start < 0 ? "" : line2.slice(start + 7, line2.lastIndexOf("]"));
  return recipe === "" || /(?:^Makefile|Makefile2):\d+: |^\S+\/(?:all|rule)$/.test(recipe) ? void 0 : recipe;
}
var acutest = {
  trigger: /\.\.\. failed$/,
  read(at2) {
    const { place: place2, rest } = (0, import_chunk_TZNNPRDN.splitPlace)(at2.line) ?? {};
    if (!place2 || rest === void 0 || !at2.line.startsWith("  ")) return void 0;
    const heading = at2.around(-20, -1).findLast((line2) => line2.startsWith("Test "));
    const testCase = /^Test (.{1,200}?)(?:\.\.\. |:$)/.exec(heading ?? "")?.[1];
    return {
      certainty: testCase === void 0 ? import_chunk_TZNNPRDN.Certainty.guess : import_chunk_TZNNPRDN.Certainty.sure,
      message: [
        testCase === void 0 ? rest : `${testCase}: ${rest}`,
        ...at2.until(/^(?! {4})|\.\.\. (?:ok|failed)$/, 10)
      ],
      places: [place2],
      testCase
    };
  }
};
var boostTest = {
  trigger: /error: in "/,
  read(at2) {
    const { place: place2, rest = "" } = (0, import_chunk_TZNNPRDN.splitPlace)(at2.line) ?? {};
    const [, testCase, text] = /^(?:fatal )?error: in "([^"]*)": (.*)/.exec(rest) ?? [];
    if (!place2 || text === void 0) return void 0;
    const body = at2.until(/^$|^\*\*\* |[\d)]: /);
    const checkpoint = at2.around(1, body.length + 1).filter((line2) => line2.includes(": last checkpoint"));
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [`${testCase}: ${text}`, ...body],
      places: place2.line > 0 ? [place2] : [],
      testCase,
      near: (0, import_chunk_TZNNPRDN.placesIn)(checkpoint)
    };
  }
};
function trailingPlace(line2) {
  const spelt = /, line (\d{1,9})\.?$/.exec(line2);
  const start = Math.max(line2.lastIndexOf(", file "), line2.lastIndexOf(" file "));
  if (spelt && start > 0) {
    const place2 = { file: line2.slice(start + 6, spelt.index), line: Number(spelt[1]) };
    return { place: place2, text: line2.slice(0, start).replace(/(?:,| in)$/, "") };
  }
  const musl = /\(([^():]{1,500}): \w{1,200}: (\d{1,9})\)$/.exec(line2.slice(-720));
  return musl?.[1] === void 0 ? void 0 : { place: { file: musl[1], line: Number(musl[2]) }, text: line2.slice(0, -musl[0].length) };
}
var cAssert = {
  trigger: /: Assertion [`'"\u2018]|Assertion failed: |ASSERT(?:: "| failure in )/,
  read({ line: line2 }) {
    const glibc = line2.search(/: Assertion [`'"\u2018]/);
    if (glibc >= 0) {
      const places = [];
      for (let split = (0, import_chunk_TZNNPRDN.splitPlace)(line2.slice(0, glibc + 1)); split; split = (0, import_chunk_TZNNPRDN.splitPlace)(split.rest))
        places.push(split.place);
      return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: [line2.slice(glibc + 2)], places: places.slice(-3).reverse() };
    }
    const found = trailingPlace(line2);
    return found && { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: [found.text], places: [found.place] };
  }
};
var uncaught = {
  trigger: /terminate called |terminating (?:with|due to) uncaught /,
  read(at2) {
    const what = at2.around(1, 1).filter((line2) => line2.startsWith("  what():"));
    return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: [at2.line, ...what], places: [] };
  }
};
function header(at2) {
  const before = at2.around(-100, -1);
  const rule = before.findLastIndex((line2) => line2.startsWith("--------"));
  const dots = before.findIndex((line2, index) => index > rule && line2.startsWith("........"));
  return rule < 0 || dots < 0 ? [] : (0, import_chunk_TZNNPRDN.placesIn)([`${before.slice(rule + 1, dots).join("")}:`]);
}
var catch2 = {
  trigger: /: FAILED:$|: failed: /,
  read(at2) {
    const { place: place2, rest } = (0, import_chunk_TZNNPRDN.splitPlace)(at2.line) ?? {};
    if (!place2 || rest === void 0) return void 0;
    if (rest.startsWith("failed: ")) return { certainty: import_chunk_TZNNPRDN.Certainty.likely, message: [rest], places: [place2] };
    if (rest !== "FAILED:") return void 0;
    const body = at2.until(/^(?:={20}|-{20}|$)/);
    const message = body.filter((line2) => !line2.includes("{Unknown expression after the reported line}"));
    if (message.length === body.length) return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message, places: [place2] };
    return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: ["Failed", ...message], places: [...header(at2), place2] };
  }
};
var TAGS = /\[ {2}(?:ERROR| LINE) {3}\] --- /g;
var cmocka = {
  trigger: /\[ {2}ERROR {3}\] --- /,
  read(at2) {
    const lines = [at2.line, ...at2.until(/^\[ (?: FAILED |RUN {5}| ERROR {2})/)].map((line2) => line2.replace(TAGS, ""));
    const said = at2.around(-1, -1).filter((line2) => line2.startsWith("ERROR: "));
    const message = [...said, ...lines.filter((line2) => !line2.endsWith(": error: Failure!"))];
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: message.length > 0 ? message : ["The test called fail()."],
      places: (0, import_chunk_TZNNPRDN.placesIn)(lines)
    };
  }
};
var TEXT = /^\d{1,9}\) test: (.{1,500}?) \([FE]\)(?: line: (\d{1,9}) (.+))?/;
var COMPILER = /(?::(\d{1,9}):|\((\d{1,9})\) ?: ?)(?:Assertion|Error)$/;
function failure(name, body, places) {
  return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: [name, ...body], places, testCase: `${name.split("::").at(-1)}()` };
}
var cppUnit = {
  trigger: /^\d+\) test: |^Test name: /,
  read(at2) {
    const [, name, line2, file] = TEXT.exec(at2.line) ?? [];
    if (name !== void 0) return failure(name, at2.until(/^$/), file ? [{ file, line: Number(line2) }] : []);
    const head = at2.peek(-1) ?? "";
    const match = COMPILER.exec(head);
    if (!at2.line.startsWith("Test name: ") || !(match || head.startsWith("##Failure Location unknown##")))
      return void 0;
    const places = match ? [{ file: head.slice(0, match.index), line: Number(match[1] ?? match[2]) }] : [];
    return failure(at2.line.slice(11), at2.until(/^$/), places);
  }
};
var cppUTest = {
  trigger: /: error: Failure in /,
  read(at2) {
    const [, group, name] = /Failure in \w+\((\w+), (\w+)\)/.exec(at2.line) ?? [];
    if (name === void 0) return void 0;
    const body = at2.until(/^$/);
    const inner = body[0]?.endsWith(": error:") ? body.splice(0, 1) : [];
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: body.map((line2) => line2.replace(/^\t/, "")),
      places: (0, import_chunk_TZNNPRDN.placesIn)([...inner, at2.line]),
      testCase: `${group}.${name}`
    };
  }
};
var doctest = {
  trigger: /: (?:FATAL )?ERROR: /,
  read(at2) {
    const { place: place2, rest = "" } = (0, import_chunk_TZNNPRDN.splitPlace)(at2.line) ?? {};
    const label = /^(?:FATAL )?ERROR: /.exec(rest)?.[0];
    if (!place2 || label === void 0) return void 0;
    const typical = / is NOT correct!| THREW | CRASHED| did NOT throw| threw a DIFFERENT/.test(rest);
    if (!typical && !at2.around(-12, -1).some((line2) => line2.startsWith("TEST CASE:"))) return void 0;
    const remainder = at2.until(/^={20}/, 100);
    const forgiven = remainder.some((line2) => /arking it as not failed/.test(line2));
    return {
      certainty: forgiven ? import_chunk_TZNNPRDN.Certainty.logged : import_chunk_TZNNPRDN.Certainty.sure,
      message: [rest.slice(label.length), ...at2.until(/^$/)],
      places: [place2]
    };
  }
};
var END = /^\[ (?: FAILED |RUN {5}| {6}OK| SKIPPED) \]|^\[[-=]{10}\]|: Failure$|\(\d+\): error: /;
var HEAD3 = /: Failure$|(?:\(\d+\)|^unknown file): error: /;
var LEAK = ": ERROR: this mock object";
var googleTest = {
  trigger: /: Failure$|\): error: |unknown file: error: |: ERROR: this mock object/,
  read(at2) {
    const places = (0, import_chunk_TZNNPRDN.placesIn)([at2.line]);
    if (at2.line.includes(LEAK)) {
      return { certainty: import_chunk_TZNNPRDN.Certainty.sure, message: [(0, import_chunk_TZNNPRDN.splitPlace)(at2.line)?.rest ?? at2.line], places };
    }
    const head = HEAD3.exec(at2.line);
    if (!head || places.length === 0 && !at2.line.includes("unknown file")) return void 0;
    const body = at2.until(END);
    const expectations = body.filter((line2) => line2.includes(" EXPECT_CALL("));
    const trace = body.indexOf("Google Test trace:");
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [at2.line.slice(head.index + head[0].length), ...body],
      places: [...places, ...(0, import_chunk_TZNNPRDN.placesIn)(expectations), ...(0, import_chunk_TZNNPRDN.placesIn)(trace < 0 ? [] : body.slice(trace))],
      span: body.length
    };
  }
};
var FailureStrength = {
  /** Counts failures, and names none. */
  tally: 0,
  /** Speaks of an error, which the test may have provoked. */
  error: 1,
  /** Says in prose that something failed or is not as it should be. */
  failure: 2,
  /** The result of a check or a case. */
  verdict: 3
};
var MAY_REPORT_FAILURE = new RegExp(
  "fail err fatal expect assert mismatch differ wrong incorrect violat bad invalid unable cannot could should panic not.ok not.equal not.match not.hold xpass".split(" ").flatMap((word) => [`[${word.charAt(0).toUpperCase()}${word.charAt(0)}]${word.slice(1)}`, word.toUpperCase()]).concat("n't ", " != ", "want", "[\u2717\u2718\u274C]").join("|")
);
var LEADING_VERDICT = /^\W{0,20}(?:not ok\b|NOT OK\b|FAIL(?:ED|URE)?\b(?![-/.]\w)|fail(?:ed|ure)?\s{0,9}[\]:!]|Fail(?:ed|ure)?\s{0,9}[\]:!])|^\s{0,20}[\u2717\u2718\u274c]/;
var TRAILING_VERDICT = /(?<![-\w]|EXPECTED )FAIL(?:ED|URE)?\W{0,9}$|(?:\.\. ?|\[ {0,9})[Ff]ail(?:ed|ure)?\W{0,9}$/;
var LEADING_PASS = /^\W{0,20}(?:ok|pass(?:ed)?|success|skip(?:ped)?|x?fail as expected|xfail)\b(?![-/.]\w)|^\s{0,20}[\u2713\u2714]/i;
var TRAILING_PASS = /(?:(?:\.\.|[:[(]|\s[-\s])\s{0,9}(?:[Oo]k|[Pp]ass(?:ed)?|[Ss]uccess)|(?<!NOT|not|[Ee]xpected|got|[=!]=) (?:OK|PASS(?:ED)?|passed)|\b(?:\[OK|PASSED|SKIPPED|EXPECTED FAIL))\W{0,9}(?:\([^()]{0,30}\))?$|\[ {0,9}(?:OK|PASS) {0,9}\]/;
var ANNOUNCEMENT = /^(?:\S{1,300}:\d{1,9})?\W{0,20}(?:start(?:ing)?|run(?:ning)?|testing|checking|entering)\b(?!.*\bfailed\b)/i;
var COUNTED = "(?:fail(?:ed|ures?|s|ing)?|errors?|bad|mismatch(?:es)?|differences?)";
var countOf = (amount) => new RegExp(
  `(?<=^\\W{0,20}|[,:;(|/] {1,9}|[(/]|\\b(?:of|with|and|had|found|tests|passed) {1,9})${amount}%? {1,9}(?:(?:sub|unit )?(?:test|check|case|assertion)s?(?: cases?)?(?: {1,3}_)? {1,4}(?:has |have )?)?${COUNTED}\\b|\\b${COUNTED}(?: tests?| checks?)? {0,9}[:= ] {0,9}${amount}(?: tests?)?(?= {0,9}(?:$|[,;)|/]|\\.(?!\\w)|of |out of |[a-z]{1,20} ?[:=]))`,
  "gi"
);
var NONE = countOf("(?:0|no|zero)");
var SOME = countOf("[1-9]\\d{0,8}");
var OVERALL = /^\W{0,20}(?:some |the )?(?:unit )?(?:tests?|suite|result:?)? {0,3}fail(?:ed|ure)?\W{0,20}$|^[^:]{0,40}\b(?:tests|checks|cases)(?: {1,3}_)? {1,4}(?:have )?failed[.!]{0,3}(?: |$)/i;
var words = (pattern) => new RegExp(`(?<![\\w/]|\\w[-.])(?:${pattern})(?![\\w/]|[-.]\\w)`, "i");
var FAILED = words("fail(?:ed|ure|s)?|violat(?:ed|ion)|not ok|does not hold");
var ASSERTION = /\b(?:assert|check|expect|require|verify|test)/i;
var MISMATCH2 = /\b(?:expected|want(?:ed)?)\b.{1,200}\b(?:got|was|found|actual|received)\b|\b(?:got|actual)\b.{1,200}\b(?:expected|want(?:ed)?)\b/i;
var AGREEMENT = /\b(?:expected|got):? ([^\s,]{1,100}),? (?:got|expected):? \1$/i;
var AMISS = words(
  "mismatch(?:ed)?|differs?|wrong|incorrect(?:ly)?|unexpected(?:ly)?|(?:not|n't) (?:equal|match)|doesn't match|should (?:be|have|not)|assertion"
);
var ERROR2 = words("err(?:ors?)?|fatal|panic|bad|invalid|unable|cannot|can't|could not|couldn't|expected");
var FIRST_NEWS = /\b(?:fail\w*|not ok|expected|errors?|fatal)\b/i;
var HARMLESS = /\b(?:info|debug|trace|note|warn|warning|passed|pass|skipped|ignored|todo|xfail)\b/i;
var EXCUSED = /\b(?:was ok|as expected|got (?:the )?expected|(?:expected|known) (?:to )?(?:fail|error)\w*(?!.*\bgot\b)|retrying)\b|# (?:todo|skip)|\(todo\)|(?:[([]|, |- )(?:ignored|skipped|todo|xfail|expected)[)\].]*$/i;
var CODE = [
  /(?<=\w)\(.{0,500}\)/g,
  /"[^"]{0,500}"|(?<!\w)[`'\u2018][^'\u2019]{0,500}['\u2019]/g,
  /(?<=\b(?:assert|assertion|check|expectation|test) )[^:,]{1,500}(?= failed\W{0,3}$)/gi,
  /\b\w{1,100}(?:(?:\.|->|::)\w{1,100})+|\b\w{1,100}(?=\[| ?(?:[=!<>]=|&&|\|\|)| [<>] )|(?<=(?:[=!<>]=|&&|\|\|| [<>]) ?|!)\w+/g
];
var endsOf = (text) => text.length > 600 ? `${text.slice(0, 400)} ${text.slice(-200)}` : text;
function proseOf(text) {
  return CODE.reduce((prose, code) => prose.replace(code, " _ "), endsOf(text)).trim();
}
function isHarmless(prose) {
  const news = FIRST_NEWS.exec(prose) ?? AMISS.exec(prose);
  return HARMLESS.test(news ? prose.slice(0, news.index + news[0].length) : prose);
}
function hasPassed(prose) {
  return LEADING_PASS.test(prose) || TRAILING_PASS.test(prose) && !/\bfail(?:ed|ure)?: |\bFAIL(?:ED)?:/.test(prose);
}
function judge(text) {
  if (/^(?:ok \d|\[pass\])/.test(text)) return void 0;
  const prose = proseOf(text).replace(NONE, "");
  if (EXCUSED.test(prose)) return void 0;
  if (prose.search(SOME) >= 0 || OVERALL.test(prose)) return FailureStrength.tally;
  if (LEADING_VERDICT.test(prose) || /\b(?:UNEXPECTED PASS|XPASS)\b/.test(prose)) return FailureStrength.verdict;
  if (hasPassed(prose)) return void 0;
  if (TRAILING_VERDICT.test(prose)) return FailureStrength.verdict;
  if (isHarmless(prose) || ANNOUNCEMENT.test(prose)) return void 0;
  const failed = FAILED.test(prose);
  if (MISMATCH2.test(text) || failed && (/\bFAIL/.test(prose) || ASSERTION.test(text))) return FailureStrength.verdict;
  if (failed || AMISS.test(prose) || text.includes(" != ")) return FailureStrength.failure;
  return ERROR2.test(prose) ? FailureStrength.error : void 0;
}
var judgeOnce = (0, import_chunk_UNYA27QS.memoize)(judge);
function failureStrengthOf(text) {
  const ends = endsOf(text);
  const strength = judgeOnce(ends.replace(/[1-9]\d*/g, "1"));
  return strength !== void 0 && AGREEMENT.test(ends) && !FAILED.test(ends) ? void 0 : strength;
}
function reportsSuccess(text) {
  const prose = proseOf(text);
  return (hasPassed(prose) || prose.search(NONE) >= 0 || EXCUSED.test(prose)) && failureStrengthOf(text) === void 0;
}
function isRemark(text) {
  return isHarmless(proseOf(text)) || ANNOUNCEMENT.test(text) || reportsSuccess(text);
}
var MOST_PER_STRENGTH = 4;
var MOST_COUNTED = 5e3;
var MOST_DETAILS = 6;
var MOST_HUNK_LINES = 16;
var RUNTIME = /(?:free|alloc|_chunk|_consolidate)\(\): [a-z]|double free or corruption|corrupted (?:size|double-linked|top)|\*\*\* .{1,60} \*\*\*: |[Pp]ure virtual (?:method|function) called|terminate called |^ {2}what\(\): |libc\+\+abi|Fatal glibc error|malloc: \*\*\* /;
var HUNK = /^(?:@@ -\d+(?:,\d+)? \+\d|\d+(?:,\d+)?[acd]\d+(?:,\d+)?$|\*{15}$)/;
var IN_HUNK = /^(?:[-+ <>!\\]|\*\*\* \d)/;
var EXPECTED = /\b(?:EXPECTED FAIL|XFAIL|KNOWN FAIL)|^\s*not ok\b.*# *(?:TODO|SKIP)/;
var TRIGGER2 = new RegExp([MAY_REPORT_FAILURE, RUNTIME, HUNK].map(({ source }) => source).join("|"));
var BANNER = /^\W*$|^\[doctest\] |^Filters: |^Randomness seeded|^Running \d+ test cases?\.\.\.$|^\[ RUN {5} \]|^\[[-=]{10}\]|^CMake Error|^Call Stack /;
var indentOf = (line2) => line2.replaceAll("	", "    ").search(/\S/);
function detailsBelow(at2) {
  const details = [];
  for (let line2 = at2.peek(1); line2 !== void 0 && details.length < MOST_DETAILS; line2 = at2.peek(details.length + 1)) {
    const continues = indentOf(line2) > indentOf(at2.line) || /^\W{0,20}(?:(?:expected|actual|got|wanted|received|found|message|reason)\b|(?:at|in|file):? \S+[:(, ]+(?:line )?\d)/i.test(
      line2
    );
    const announced = details.length === 0 && at2.line.endsWith(":") && /^(?![-*]{3} |@@|\d+[,acd]\d)\S/.test(line2);
    if (!(continues || announced) || reportsSuccess(line2)) break;
    details.push(line2);
  }
  return details;
}
function lastTellingLines(lines, amount) {
  const kept = [];
  const withoutWarnings = lines.join("\n").replace(/^CMake (?:\w+ )?Warning.*(?:\n(?: .*|Call Stack .*|$))*/gm, "");
  for (const line2 of withoutWarnings.split("\n").reverse()) {
    if (kept.length < amount && !BANNER.test(line2) && !reportsSuccess(line2)) kept.unshift(line2);
  }
  return kept;
}
var FailureLines = class {
  runtime = [];
  /** A diff's file names and first hunk. */
  hunk = [];
  /** The output around the first of the strongest failure lines. */
  context;
  found = [];
  counts = [0, 0, 0, 0];
  /** The lines that were judged once no more verdicts could be kept, and the verdicts among them. */
  later = { judged: 0, verdicts: 0 };
  inHunk = false;
  hunkPosition = 0;
  readUpTo = 0;
  excusedUpTo = 0;
  /** Takes in the cursor's line. False if it only quotes a diff's expected output, or details an expected failure. */
  read(at2) {
    const { line: line2 } = at2;
    this.inHunk &&= IN_HUNK.test(line2);
    if (this.inHunk && !/^[+>]/.test(line2)) return false;
    if (at2.count <= this.excusedUpTo) return false;
    if (!TRIGGER2.test(line2)) return true;
    if (EXPECTED.test(line2)) {
      this.excusedUpTo = at2.count + detailsBelow(at2).length;
    } else if (RUNTIME.test(line2)) {
      if (this.runtime.length < MOST_PER_STRENGTH) this.runtime.push(line2);
    } else if (HUNK.test(line2) && /^(?:[-+ <>]|\*\*\* \d)/.test(at2.peek(1) ?? "")) {
      this.inHunk = true;
      if (this.hunk.length === 0) this.addHunk(at2);
    } else if (!this.inHunk && at2.count > this.readUpTo && !BANNER.test(line2)) {
      if (this.hasRoomFor(line2)) this.addLine(at2);
      else if (this.counts[FailureStrength.verdict] === MOST_PER_STRENGTH) this.countVerdict(at2);
    }
    return true;
  }
  /** The first of the strongest failure lines. */
  get first() {
    const strength = this.counts.findLastIndex((count2) => count2 > 0);
    return this.found.find((each) => each.strength === strength);
  }
  /** Whether the harness goes on after a failure. */
  get accumulate() {
    return Boolean(this.counts[FailureStrength.tally]) || (this.counts[FailureStrength.verdict] ?? 0) > 1;
  }
  /** Whether they say what failed, so that the end of the output adds nothing. */
  get suffice() {
    return this.hunk.length > 0 || this.first?.strength === FailureStrength.verdict;
  }
  /** Those that lead up to the strongest: a harness often says what is wrong, and then gives its verdict. */
  get lead() {
    const { first } = this;
    return this.found.filter(
      ({ strength, position }) => first && position < first.position && (position === first.position - 1 || strength === FailureStrength.failure && this.counts[FailureStrength.verdict] === 1)
    );
  }
  /** The strongest failure lines and the diff in their order, then a tally. */
  lines() {
    const { lead, first } = this;
    const strength = first?.strength;
    const strongest = this.found.filter((each) => each.strength === strength);
    const tally = this.found.findLast(
      (each) => each.strength === FailureStrength.tally && each.strength !== strength && !lead.includes(each)
    );
    const shown2 = [...lead, ...strongest, { position: this.hunkPosition, lines: this.hunk }];
    const { judged: judged2, verdicts } = this.later;
    const rest = `\u2026 ${judged2 >= MOST_COUNTED ? "at least " : ""}${(0, import_chunk_SERESUAE.count)(verdicts, "more failure")} in the log`;
    return [
      ...shown2.sort((a, b) => a.position - b.position).flatMap(({ lines }) => lines),
      ...verdicts > 0 ? [rest] : [],
      ...tally?.lines ?? []
    ];
  }
  countVerdict(at2) {
    if (this.later.judged++ >= MOST_COUNTED || failureStrengthOf(at2.line) !== FailureStrength.verdict) return;
    this.later.verdicts++;
    this.readUpTo = at2.count + detailsBelow(at2).length;
  }
  /** Spares a flood of failure lines the cost of being judged. */
  hasRoomFor(line2) {
    const isFull = (strength) => (this.counts[strength] ?? 0) >= MOST_PER_STRENGTH;
    if (isFull(FailureStrength.verdict)) return false;
    if (isFull(FailureStrength.failure))
      return /FAIL|not ok|[\u2717\u2718\u274c]|fail(?:ed|ure)?(?:\W*$|[\]:])|expected|assert|check/i.test(line2);
    return !isFull(FailureStrength.error) || /fail|not|expect|want|assert|differ|match|wrong|incorrect|[\u2717\u2718\u274c]/i.test(line2);
  }
  addLine(at2) {
    let strength = failureStrengthOf(at2.line);
    if (strength === void 0) return;
    const bare2 = strength === FailureStrength.tally && !/\d/.test(at2.line);
    const details = strength !== FailureStrength.tally || bare2 ? detailsBelow(at2) : [];
    if (bare2 && details.length > 0) strength = FailureStrength.verdict;
    if ((this.counts[strength] ?? 0) >= MOST_PER_STRENGTH) return;
    this.counts[strength] = (this.counts[strength] ?? 0) + 1;
    this.found.push({ strength, position: at2.count, lines: [at2.line, ...details] });
    if (strength === FailureStrength.verdict) this.readUpTo = at2.count + details.length;
    this.keepContext(at2, strength);
  }
  addHunk(at2) {
    const names = at2.around(-2, -1).filter((line2) => /^(?:---|\+\+\+|\*\*\*) \S/.test(line2));
    const body = at2.until(/^(?![-+ <>!\\]|\*\*\* \d)|^--- \S+\t/, MOST_HUNK_LINES);
    this.hunk = [...names.map((line2) => line2.split("	", 1)[0] ?? ""), at2.line, ...body];
    this.hunkPosition = at2.count;
    this.keepContext(at2, FailureStrength.verdict);
  }
  keepContext(at2, strength) {
    if (strength > (this.context?.strength ?? FailureStrength.error))
      this.context = { strength, before: at2.around(-10, -1), from: at2.around(0, 40) };
  }
};
var EXTENSION = "\\.(?:c|cc|cpp|cxx|h|hh|hpp|hxx|inc|inl|ipp|cu|m|mm|f|for|f90|f95|f03|f08|sh|t|pl)";
var FILE_THEN_LINE = new RegExp(`(${EXTENSION})['"]?(?::|\\(|,? \\(?(?:at |on )?line:? |: line |@)(\\d{1,9})`, "i");
var LINE_THEN_FILE = new RegExp(
  `\\bline:? (\\d{1,9})(?:,| of| in)(?: file:?)? ['"]?([^\\s'"]{1,500}${EXTENSION})(?![\\w.]\\w)`,
  "i"
);
function findPlace(text) {
  const match = FILE_THEN_LINE.exec(text);
  if (match) {
    const start = text.slice(0, match.index + (match[1] ?? "").length);
    const words2 = `${start.slice(0, start.lastIndexOf(" ") + 1)}${text.slice(match.index + match[0].length)}`;
    return { place: { file: start.replace(/['"<]|(?<=\w\w):/g, " "), line: Number(match[2]) }, words: words2 };
  }
  const [all, line2, file] = LINE_THEN_FILE.exec(text) ?? [];
  return all && file ? { place: { file, line: Number(line2) }, words: text.replace(all, "") } : void 0;
}
var homeMade = {
  trigger: MAY_REPORT_FAILURE,
  read(at2) {
    const own2 = findPlace(at2.line);
    const words2 = own2?.words ?? at2.line;
    let strength = failureStrengthOf(words2);
    if (strength === void 0 || strength === FailureStrength.tally && /\d/.test(words2)) return void 0;
    if (strength === FailureStrength.tally || !own2 && /failed:$/.test(words2)) strength = FailureStrength.verdict;
    if (strength === FailureStrength.error && !(own2 && /\b(?:err|error|fatal|expected)\b/i.test(words2)))
      return void 0;
    const details = detailsBelow(at2);
    const found = own2 ?? details.map(findPlace).find((each) => each && !(isRemark(each.words) && /^\W*\w+\W /.test(each.words)));
    if (!found) return void 0;
    const heading = own2 ? at2.around(-1, -1).filter((line2) => !findPlace(line2) && failureStrengthOf(line2) === FailureStrength.verdict) : [];
    return {
      certainty: strength === FailureStrength.verdict ? import_chunk_TZNNPRDN.Certainty.guess : import_chunk_TZNNPRDN.Certainty.worded,
      mayBeLog: strength !== FailureStrength.verdict || !/FAIL|not ok/.test(words2),
      message: [...heading, at2.line, ...details],
      places: [found.place]
    };
  }
};
var libcheck = {
  trigger: /\d:[FE]:/,
  read({ line: line2 }) {
    const match = /:(\d{1,9}):[FE]:.{0,300}?:([^:]{1,300}):-?\d{1,9}: /.exec(line2);
    if (!match) return void 0;
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [`${match[2]}: ${line2.slice(match.index + match[0].length)}`],
      places: [{ file: line2.slice(0, match.index), line: Number(match[1]) }],
      testCase: match[2]
    };
  }
};
var FRAME = /^ {2}File "([^"]+)", line (\d{1,9})/;
var python = {
  trigger: /^ {2}File "/,
  read(at2) {
    if (!FRAME.test(at2.line)) return void 0;
    const stack = [at2.line, ...at2.until(/^(?! )/, 380)];
    const places = stack.flatMap((line2) => {
      const [, file, number2] = FRAME.exec(line2) ?? [];
      return file === void 0 ? [] : [{ file, line: Number(number2) }];
    });
    const after2 = at2.around(stack.length, stack.length + 15);
    const end = after2.findIndex((line2) => /^(?:[-=]{20}|Traceback |During handling |The above exception )/.test(line2));
    const exception = end < 0 ? after2.slice(0, 1) : after2.slice(0, end);
    const unittest = at2.around(-4, -3).findLast((line2) => /^(?:FAIL|ERROR): \S+ \(/.test(line2));
    const chained = /^(?:During|The above)/.test(after2[end] ?? "");
    const bare2 = exception[0] === "AssertionError" ? stack.filter((line2) => /^ {4}assert\b/.test(line2)).slice(-1) : [];
    return {
      // A program can print a traceback and carry on, and the last of a chain is the one that ended it.
      certainty: unittest !== void 0 && !chained ? import_chunk_TZNNPRDN.Certainty.sure : import_chunk_TZNNPRDN.Certainty.likely,
      lastWins: true,
      ending: unittest === void 0 && /CalledProcessError/.test(exception[0] ?? ""),
      message: [unittest ?? "", ...exception, ...bare2],
      places: places.reverse(),
      span: stack.length - 1
    };
  }
};
var TITLE = /^_+ [^_ ].* _+$|^_{3,} .* _{3,}$/;
var pytest = {
  trigger: /^_+ /,
  read(at2) {
    if (!TITLE.test(at2.line)) return void 0;
    const body = at2.until(/^(?:={3,} |-{3,} Captured|_{3,} )/, 400);
    const errors = body.filter((line2) => line2.startsWith("E ")).map((line2) => line2.replace(/^E {1,7}/, ""));
    if (errors.length === 0) return void 0;
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [at2.line.split(" ").slice(1, -1).join(" "), ...errors],
      places: (0, import_chunk_TZNNPRDN.placesIn)(body.filter((line2) => !/^[ >]|^E /.test(line2))).reverse(),
      span: body.length
    };
  }
};
var qtTest = {
  trigger: /^(?:FAIL!|XPASS) {2}: /,
  read(at2) {
    const body = at2.until(/^(?:[A-Z!]{4,7} {0,3}: |Totals: )/);
    const isPlace = (line2) => line2.startsWith("   Loc: [") || line2.endsWith(" : failure location");
    const places = (0, import_chunk_TZNNPRDN.placesIn)(body.filter(isPlace).map((line2) => line2.replace(/^ {3}Loc: \[(.*)\]$/, "$1:")));
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [at2.line.slice(9), ...body.filter((line2) => !isPlace(line2))],
      places: places.filter((place2) => place2.line > 0),
      testCase: /::(\w+)\(/.exec(at2.line)?.[1]
    };
  }
};
var HEAD4 = /(?:ERROR|WARNING): (\w{1,30}Sanitizer: .*)/;
var FRAME2 = /^\s*#\d+ /;
function frame(line2) {
  const match = FRAME2.test(line2) ? /:(\d{1,9})(?::\d{1,9})?(?: \(|$)/.exec(line2) : null;
  if (!match) return [];
  return [{ file: line2.slice(Math.max(0, match.index - 1e3), match.index), line: Number(match[1]) }];
}
function steady(line2) {
  return line2.replace(
    / (?:on (?:unknown )?address|at pc|at) 0x[0-9a-f]+(?: bp 0x\w+ sp 0x\w+)?| \((?:pid=|pc |BuildId)[^()]*\)/g,
    ""
  ).replace(/(?<=#\d{1,4} )0x[0-9a-f]+ in /, "").trim();
}
var sanitizers = {
  trigger: /Sanitizer: |: runtime error: /,
  read(at2) {
    const undefinedBehaviour = at2.line.indexOf(": runtime error: ");
    if (undefinedBehaviour >= 0) {
      const places = (0, import_chunk_TZNNPRDN.placesIn)([at2.line]);
      if (places.length === 0 && !/^<unknown>|\+0x[0-9a-f]+\): runtime/.test(at2.line)) return void 0;
      const stack2 = at2.until(/^SUMMARY: |: runtime error: |^$/, 100);
      return {
        certainty: import_chunk_TZNNPRDN.Certainty.sure,
        message: [`UndefinedBehaviorSanitizer: ${at2.line.slice(undefinedBehaviour + 17)}`],
        places: [...places, ...stack2.flatMap(frame)]
      };
    }
    const head = HEAD4.exec(at2.line)?.[1];
    if (head === void 0 || head.includes("failed to allocate 0x")) return void 0;
    const body = at2.until(/^SUMMARY: |(?:ERROR|WARNING): \w{1,30}Sanitizer: /, 400);
    const first = body.findIndex((line2) => FRAME2.test(line2));
    const end = [...body, ""].findIndex((line2, index) => index > first && !FRAME2.test(line2));
    const stack = first < 0 ? [] : (0, import_chunk_77TLOBVX.firstOf)(body.slice(first, end), 4, "frame");
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [head, ...body.slice(0, Math.min(Math.max(first, 0), 4)), ...stack].map(steady),
      places: body.flatMap(frame),
      span: body.length
    };
  }
};
function expectsReport(patterns) {
  return /sanitizer|\b[altm]san\b|ubsan|runtime.error|(?:buffer|stack|integer).(?:over|under)flow|use.after.|double.free|data.race|memory.leak|leaked|direct.leak|uninitiali[sz]ed.value|out.of.bounds/i.test(
    String(patterns ?? "")
  );
}
var shell = {
  trigger: /: (?:line )?\d+: /,
  read({ line: line2 }) {
    const match = /: (?:line )?(\d{1,9}): /.exec(line2);
    if (!match) return void 0;
    const file = line2.slice(0, match.index);
    const text = line2.slice(match.index + match[0].length);
    if (!/^[^.]+$|\.(?:(?:ba|da|k)?sh|test)$/.test(baseName(file)) || text.startsWith("`")) return void 0;
    return { certainty: import_chunk_TZNNPRDN.Certainty.logged, lastWins: true, message: [text], places: [{ file, line: Number(match[1]) }] };
  }
};
var RESULT = /^\s*(?:not )?ok\b/;
var AFTER_DIAGNOSTICS = /^(?!\s*#|\s+\S|$)|^\s*(?:not )?ok\b|^\s*# (?:Looks like|Subtest)|^\s*1\.\.\d/;
function placeInYaml(lines) {
  const value = (key) => lines.map((line3) => key.exec(line3)?.[1]).find(Boolean);
  const file = value(/^\s+file(?:name)?: ['"]?([^'"]+)/i);
  const line2 = value(/^\s+line(?:number)?: (\d{1,9})/i);
  return file && line2 ? [{ file, line: Number(line2) }] : [];
}
var tap = {
  trigger: /^\s*not ok\b|^\s*# +Failed (?:\(TODO\) )?test/,
  read(at2) {
    const body = at2.until(AFTER_DIAGNOSTICS, 30);
    if (/# *(?:todo|skip)|^\s*# +Failed \(TODO\)/i.test(at2.line)) {
      return { certainty: -1, message: [], places: [], span: body.length };
    }
    const lines = [at2.line, ...body];
    const told = lines.filter((line2) => !RESULT.test(line2) && /^[\s#]*(?:Failed test|at\b|in\b|location:)/.test(line2));
    const places = [
      ...placeInYaml(body),
      ...[...told.toReversed(), ...lines].flatMap((line2) => findPlace(line2)?.place ?? [])
    ];
    if (places.length === 0) return void 0;
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.likely,
      message: lines.filter((line2) => !/^\s*(?:---|\.\.\.)$/.test(line2)),
      places,
      span: body.length
    };
  }
};
var unity = {
  trigger: /:FAIL\b/,
  read({ line: line2 }) {
    const match = /:(\d{1,9}):([^:]{0,300}):FAIL\b:? ?/.exec(line2);
    if (!match) return void 0;
    const text = line2.slice(match.index + match[0].length);
    return {
      certainty: import_chunk_TZNNPRDN.Certainty.sure,
      message: [`${match[2]}: ${text || "failed"}`],
      places: [{ file: line2.slice(0, match.index).replace(/^(?:TEST\([^)]*\)|\.{3,})/, ""), line: Number(match[1]) }],
      testCase: match[2]
    };
  }
};
var PREFIX = /^==\d+== /;
var FRAME3 = /^==\d+== +(?:at|by) 0x[0-9A-F]+: /;
var valgrind = {
  trigger: /^==\d+== \S/,
  read(at2) {
    if (/== (Warning: |Thread #\d+ was created)/.test(at2.line)) return void 0;
    const body = at2.until(/^(?!==\d+== +\S)/, 200);
    const first = body.findIndex((line2) => FRAME3.test(line2));
    if (first < 0 || first > 2 || body.slice(0, first).some((line2) => /^==\d+== [A-Z](?!ocks)/.test(line2))) {
      return void 0;
    }
    const places = body.flatMap((line2) => {
      const [, file, number2] = FRAME3.test(line2) ? / \(([^()]+):(\d{1,9})\)$/.exec(line2) ?? [] : [];
      return file === void 0 ? [] : [{ file, line: Number(number2) }];
    });
    const [head, ...rest] = [at2.line, ...body.slice(0, first + 4)].map(
      (line2) => line2.replace(PREFIX, "").replace(/ 0x[0-9A-F]+:| in loss record .*| on thread \d+/g, "")
    );
    const mild = /still reachable|possibly lost/.test(at2.line) ? import_chunk_TZNNPRDN.Certainty.likely : import_chunk_TZNNPRDN.Certainty.sure;
    return {
      certainty: at2.line.includes("Process terminating") ? import_chunk_TZNNPRDN.Certainty.guess : mild,
      message: [`Valgrind: ${head}`, ...rest],
      places,
      span: body.length
    };
  }
};
var FORMATS = [
  sanitizers,
  valgrind,
  tap,
  acutest,
  boostTest,
  cppUTest,
  cppUnit,
  libcheck,
  cmocka,
  googleTest,
  catch2,
  doctest,
  unity,
  qtTest,
  cAssert,
  uncaught,
  gfortranRuntime,
  pytest,
  python,
  cmakeScript,
  linker,
  gfortran,
  compiler,
  homeMade,
  shell
];
var filesByName = (0, import_chunk_UNYA27QS.memoize)((project) => {
  const byName4 = /* @__PURE__ */ new Map();
  for (const file of project.files()) {
    const name = baseName(file);
    const files = byName4.get(name);
    if (files) files.push(file);
    else byName4.set(name, [file]);
  }
  return byName4;
});
function readings(written, workspace) {
  const text = slashed(written).trim();
  const starts = [...text.matchAll(/[ \t([=]/g)].map((match) => match.index + 1);
  const rooted = starts.filter((start) => isAbsolute5(text.slice(start, start + 3))).slice(-2);
  const all = /* @__PURE__ */ new Set([0, text.indexOf(workspace), ...rooted, ...starts.slice(-6)]);
  return [...all].filter((start) => start >= 0).sort((a, b) => a - b).map((start) => text.slice(start));
}
function ownFileFinder(project, origin) {
  const { target, listFolder } = origin;
  const compiled = target ? withDependencies(project, [target]) : [];
  const folders = /* @__PURE__ */ new Set([
    ...origin.folders,
    project.buildDir,
    ...compiled.map((each) => each.buildDir),
    project.sourceDir,
    project.workspace
  ]);
  function own2(path2) {
    const real = project.realPath(path2);
    return real === void 0 ? void 0 : project.ownFile(real) ?? project.ownFile(path2);
  }
  function only(files) {
    const names = new Set(files.map(own2).filter((name) => name !== void 0));
    return names.size === 1 ? [...names][0] : void 0;
  }
  function amongSources(tail) {
    const matching = (each) => each.sources.filter((source) => endsWithPath(source, tail));
    const direct = target ? matching(target) : [];
    return only(direct.length > 0 ? direct : compiled.flatMap(matching));
  }
  function remapped(path2) {
    const parts = path2.split("/");
    for (let start = 1; start < parts.length; start++) {
      const tail = parts.slice(start).join("/");
      if (start === parts.length - 1 && start > 2) return void 0;
      const file = own2(resolve22(project.sourceDir, tail)) ?? own2(resolve22(project.workspace, tail));
      if (file !== void 0) return file;
    }
    return void 0;
  }
  function find(path2) {
    if (isAbsolute5(path2)) {
      const normal = resolve22("/", path2);
      const existing2 = [path2, normal].find((each) => project.realPath(each) !== void 0);
      return existing2 === void 0 ? remapped(normal) : own2(existing2) ?? null;
    }
    if (/(?:CMakeLists\.txt|\.cmake)$/.test(path2)) {
      const listed = listFolder === void 0 ? void 0 : resolve22(listFolder, path2);
      if (listed !== void 0 && project.realPath(listed) !== void 0) return own2(listed) ?? null;
      if (path2.endsWith(".txt")) return void 0;
    }
    const tail = resolve22(".", path2).replace(/^(?:\.\.\/)+/, "");
    const source = path2.startsWith("../") ? void 0 : amongSources(tail);
    if (source !== void 0) return source;
    const existing = [...folders].map((folder) => resolve22(folder, path2)).filter((each) => project.realPath(each));
    if (existing.length > 0) return existing.map(own2).find((name) => name !== void 0) ?? null;
    const named2 = filesByName(project).get(baseName(tail)) ?? [];
    return amongSources(tail) ?? only(named2.filter((file) => endsWithPath(file, tail)));
  }
  return (written) => {
    const end = written.slice(Math.max(written.length - 2e3, written.lastIndexOf("\0") + 1));
    for (const path2 of readings(end, slashed(project.workspace))) {
      const file = path2 === "" ? void 0 : find(path2);
      if (file !== void 0) return file ?? void 0;
    }
    return void 0;
  };
}
var MACRO = /^[ \t]*([A-Z][A-Z0-9_]{3,60})\s{0,20}\((?=((?:"(?:[^"\\\n]|\\.){0,300}"|[^")]){1,200}))/gm;
var DEFINING = /TEST|SCENARIO/;
var NOT_DEFINING = /INSTANTIATE|REGISTER|SUITE|GROUP|FRIEND|ASSERT|RUN_TEST|^BOOST_TEST|^GTEST_(?!TEST)/;
var FUNCTION = /^[ \t]*(?:static )?void\s{1,20}(?:\w{1,100}::)?(\w{1,200}) ?\([^;(){]{0,100}\)\s{0,20}\{/gm;
var COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?/g;
var SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cu|m|mm|h|hh|hpp|hxx|inc|inl|ipp)$/i;
function namesIn6(macro, parameters) {
  if (!DEFINING.test(macro) || NOT_DEFINING.test(macro)) return [];
  const title = /"((?:[^"\\]|\\.)*)"/.exec(parameters)?.[1]?.replace(/\\(.)/g, "$1");
  if (title !== void 0) return macro.includes("SCENARIO") ? [`Scenario: ${title}`] : [title];
  const [first = "", second] = (parameters.split(")", 1)[0] ?? "").split(",").map((word) => word.trim());
  if (macro === "BOOST_DATA_TEST_CASE_F") return [second ?? first];
  return second === void 0 || macro.startsWith("BOOST_") ? [first] : [`${first}.${second}`];
}
function withoutComments(text) {
  return text.replace(COMMENT_OR_STRING, (found) => found[0] === '"' ? found : found.replace(/.+/g, ""));
}
function parse9(file, text) {
  const code = withoutComments(text);
  const cases = [];
  const collect = (pattern, names) => {
    let line2 = 1;
    let newline = code.indexOf("\n");
    for (const { 1: first = "", 2: second = "", index } of code.matchAll(pattern)) {
      for (; newline >= 0 && newline < index; newline = code.indexOf("\n", newline + 1)) line2++;
      for (const name of names(first, second)) cases.push([name, { file, line: line2 }]);
    }
  };
  collect(MACRO, namesIn6);
  collect(FUNCTION, (name) => [`${name}()`]);
  const includes = [...code.matchAll(/^#[ \t]*include[ \t]*"([^"\n]+)"/gm)];
  return { cases, includes: includes.map((match) => resolve22(folderOf2(file), match[1] ?? "")) };
}
var parsed2 = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)(
    (file) => parse9(file, SOURCE.test(file) && project.ownFile(file) !== void 0 && project.read(file) || "")
  )
);
function sourcesOf(project, targets) {
  const files = new Set(targets.flatMap((target) => target.sources));
  for (const file of files) for (const include of parsed2(project)(file).includes) files.add(include);
  return [...files];
}
function indexCases(project, targets) {
  const index = /* @__PURE__ */ new Map();
  for (const file of sourcesOf(project, targets)) {
    for (const [name, frame2] of parsed2(project)(file).cases) if (!index.has(name)) index.set(name, frame2);
  }
  return index;
}
var indexesOf = (0, import_chunk_UNYA27QS.memoize)((project) => ({
  direct: (0, import_chunk_UNYA27QS.memoize)((target) => indexCases(project, [target])),
  linked: (0, import_chunk_UNYA27QS.memoize)((target) => indexCases(project, withDependencies(project, [target])))
}));
function spellings(name) {
  const dot = name.lastIndexOf(".");
  const test2 = name.slice(dot + 1).split(/[/<]/, 1)[0];
  const suites = dot < 0 ? [] : name.slice(0, dot).split("/").slice(0, 2).reverse();
  const generic = name.split("<", 1)[0] ?? "";
  const steps = generic.split("/").filter((step) => !/^_\d+$/.test(step));
  return [
    name,
    ...suites.map((suite) => `${suite}.${test2}`),
    name.split(" - ", 1)[0] ?? "",
    generic,
    steps.at(-1) ?? ""
  ];
}
var isDefinedAs = (name, defined) => spellings(name).includes(defined);
function findCase(project, target, names) {
  const keys = names.flatMap(spellings);
  for (const indexOf of keys.length > 0 ? Object.values(indexesOf(project)) : []) {
    const index = indexOf(target);
    const key = keys.find((each) => index.has(each));
    if (key !== void 0) return index.get(key);
  }
  return void 0;
}
function definesCases(project, target) {
  return indexesOf(project).linked(target).size > 0;
}
var codeLinesOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => withoutComments(project.read(resolve22(project.workspace, file)) ?? "").split("\n"))
);
function caseAround(project, { file, line: line2 }) {
  const { cases } = parsed2(project)(resolve22(project.workspace, file));
  const [name, frame2] = cases.findLast(([each, start]) => start.line <= line2 && !each.endsWith("()")) ?? [];
  if (name === void 0 || !frame2) return void 0;
  const lines = codeLinesOf(project)(file).slice(frame2.line - 1, line2);
  const end = `${/^\s*/.exec(lines[0] ?? "")?.[0]}}`;
  const hasEnded = lines.slice(0, -1).some((text, index) => index > 0 ? text.startsWith(end) : /}\s*$/.test(text));
  return hasEnded ? void 0 : { name, location: { file, line: frame2.line } };
}
function declarationAt(project, { file, line: line2 }) {
  const text = codeLinesOf(project)(file).slice(line2 - 1, line2 + 7).join("\n");
  return /^(?:"(?:[^"\\\n]|\\.)*"|[^"{])*/.exec(text.slice(0, 2e3))?.[0] ?? "";
}
var FOREIGN = /^(std|__\w+|testing|Catch|doctest|boost)$/;
var HEADER = /\.(h|hh|hpp|hxx|inl|ipp|tpp)$/i;
var BEFORE_BODY = /^[\w\s&]{0,80}(?:(?:->|:)[^;{]{0,500})?\{/;
var codeOf3 = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => withoutComments(project.ownFile(file) && project.read(file) || ""))
);
function inParentheses(text, start) {
  let depth = 0;
  for (const { 0: bracket, index } of text.slice(start, start + 2e3).matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth === 0) return text.slice(start + 1, start + index);
  }
  return void 0;
}
function withoutNested(text, innermost) {
  const shorter = text.replace(innermost, "");
  return shorter === text ? text : withoutNested(shorter, innermost);
}
function arityOf(parameters) {
  const flat = withoutNested(parameters, /<[^<>]*>|\([^()]*\)/g).trim();
  return /^(void)?$/.test(flat) ? 0 : flat.split(",").length;
}
function findFunction(symbol, project, target) {
  const plain2 = withoutNested(symbol.replace(/\(anonymous namespace\)::| ?\[[^\]]*\]/g, ""), /<[^<>]*>/g);
  const [name = "", owner, ...outer] = (plain2.split(/[(.]/, 1)[0]?.split(" ").at(-1) ?? "").split("::").reverse();
  if (!/^~?\w+$/.test(name) || FOREIGN.test(outer.at(-1) ?? owner ?? "")) return void 0;
  const parameters = plain2.includes("(") ? inParentheses(plain2, plain2.indexOf("(")) : void 0;
  const head = new RegExp(`(?:(\\w{1,100})(?:<[^<>;]{0,100}>)?::|(?<![\\w~.>]))${(0, import_chunk_SERESUAE.escapeRegExp)(name)}\\s*\\(`, "g");
  const definitionsIn2 = (file) => {
    const code = codeOf3(project)(file);
    return (code.includes(name) ? [...code.matchAll(head)] : []).flatMap(({ 0: text, 1: scope, index }) => {
      const inside = inParentheses(code, index + text.length - 1);
      const rest = index + text.length + (inside?.length ?? 0) + 1;
      const inScope = scope === void 0 ? owner === void 0 || code.includes(owner) : scope === owner;
      if (inside === void 0 || !inScope || !BEFORE_BODY.test(code.slice(rest, rest + 700))) return [];
      if (parameters !== void 0 && arityOf(parameters) !== arityOf(inside)) return [];
      return [{ file, line: code.slice(0, index).split("\n").length, isQualified: scope !== void 0 }];
    });
  };
  const linked = target ? withDependencies(project, [target]) : project.targets;
  const own2 = name === "main" && target ? [target] : linked;
  for (const files of [own2.flatMap(({ sources }) => sources), project.files().filter((file) => HEADER.test(file))]) {
    const all = [...new Set(files)].flatMap(definitionsIn2);
    const qualified = all.filter(({ isQualified }) => isQualified);
    const [first, second] = qualified.length > 0 ? qualified : all;
    if (first) return second ? null : first;
  }
  return void 0;
}
var DECLARING = /^\s*(?!return\b|else\b|case\b|throw\b|new\b|delete\b|co_)\w[\w:<>,\s]*[\s*&]+(?:\w+::)*$/;
var linesOf3 = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => withoutComments(project.ownFile(file) && project.read(file) || "").split("\n"))
);
function bareName(symbol) {
  const name = symbol?.split(/[(<[]/, 1)[0]?.split(/\W/).at(-1);
  return name === "" ? void 0 : name;
}
function isInBlock(lines, head, line2) {
  if (line2 <= head) return line2 === head;
  const [first = "", ...body] = lines.slice(head - 1, line2 - 1);
  const end = `${/^\s*/.exec(first)?.[0]}}`;
  return !first.trimEnd().endsWith("}") && !body.some((text) => text.startsWith(end));
}
function locateUse(project, target, places) {
  const { symbol, user } = places[0] ?? {};
  const name = /^(?:vtable|typeinfo|VTT) /.test(symbol ?? "") ? void 0 : bareName(symbol);
  if (name === void 0) return void 0;
  const word = new RegExp(`\\b${name}\\b`);
  const linked = target ? withDependencies(project, [target]) : [...project.targets];
  const uses = sourcesOf(project, linked).flatMap(
    (file2) => linesOf3(project)(file2).flatMap((text, index) => {
      const code = text.includes(name) ? text.slice(0, 1e3).replace(/"[^"]*"|^\s*#.*/g, "") : "";
      const start = code.search(word);
      return start < 0 || DECLARING.test(code.slice(0, start).replace(/.*[{};]/, "")) ? [] : [{ file: file2, line: index + 1 }];
    })
  );
  const atLine = uses.filter(({ line: line2 }) => places.some((place2) => place2.line === line2));
  const caller = user === void 0 || uses.length < 2 ? void 0 : findFunction(user, project, target);
  const inCaller = uses.filter(
    ({ file: file2, line: line2 }) => file2 === caller?.file && isInBlock(linesOf3(project)(file2), caller.line, line2)
  );
  const [use] = [atLine, inCaller.slice(0, 1), uses].find((found) => found.length === 1) ?? [];
  const file = use && project.ownFile(use.file);
  return use && file !== void 0 ? { file, line: use.line } : void 0;
}
var FRAMEWORK_FOLDER = /(?:^|\/)(?:include\/(?:gtest|gmock)|google(?:test|mock)\/src|(?:src|include)\/(?:catch2|CppUTest(?:Ext)?)|boost\/test|(?:site|dist)-packages)\//;
var FRAMEWORK_FILE = /(?:^|\/)(?:acutest\.h|catch\.hpp|catch_amalgamated\.[ch]pp|doctest\.h|(?:[Uu]nity|src)\/unity\.[ch]|(?:cmocka|src)\/cmocka\.c|g(?:test|mock)(?:\.h|-all\.cc))$/;
var findersOf2 = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)(
    (origin) => (0, import_chunk_UNYA27QS.memoize)(ownFileFinder(project, origin)),
    (origin) => [origin.target?.name, origin.listFolder, ...origin.folders].join("\n")
  )
);
function locatorFor(project, origin, frameworks) {
  const usual = findersOf2(project)(origin);
  return (places) => {
    for (const place2 of places) {
      const target = place2.target === void 0 ? void 0 : targetNamed(project, place2.target);
      const file = (target ? findersOf2(project)({ ...origin, target }) : usual)(place2.file);
      if (file === void 0) continue;
      if (frameworks === "skip" && (FRAMEWORK_FOLDER.test(file) || FRAMEWORK_FILE.test(file))) continue;
      if (place2.line > 0) return { file, line: place2.line };
      const text = place2.symbol === void 0 ? void 0 : project.read(`${slashed(project.workspace)}/${file}`);
      return { file, line: text === void 0 ? 1 : lineOfSymbol(text, place2) };
    }
    return void 0;
  };
}
function lineOfSymbol(source, { symbol, user }) {
  const lines = source.split("\n");
  const find = (name, from) => {
    if (name === void 0) return -1;
    const word = new RegExp(`\\b${name}\\b`);
    return lines.findIndex((line2, index) => index >= from && word.test(line2) && !/^\s*(?:\/[/*]|\*\s|#)/.test(line2));
  };
  const start = find(bareName(user), 0);
  const use = find(bareName(symbol), start);
  return Math.max(use < 0 ? find(bareName(symbol), 0) : use, use < 0 ? start : 0, 0) + 1;
}
var CASE_MARK = /\[ (RUN {5}| {6}OK| FAILED | SKIPPED) \] ([^\s,]+)/;
var prefilterOf = (0, import_chunk_UNYA27QS.memoize)(
  (formats) => new RegExp([" \\] ", ...formats.map(({ trigger }) => trigger.source)].join("|"))
);
function beats(report3, location, format2, best) {
  if (report3.certainty !== best.report.certainty) return report3.certainty > best.report.certainty;
  if (Boolean(location) !== Boolean(best.location)) return Boolean(location);
  return format2 === best.format && report3.lastWins === true;
}
function scan(lines, { formats, least, locate, isInTest, toEnd }) {
  const prefilter = prefilterOf(formats);
  const at2 = new import_chunk_TZNNPRDN.Cursor(lines);
  let best;
  let ending;
  const failureLines = new FailureLines();
  let running;
  function consider(format2, read) {
    const rival = read.ending ? ending : best;
    if (read.certainty < Math.max(least, rival?.report.certainty ?? 0)) return;
    if (read.certainty === import_chunk_TZNNPRDN.Certainty.sure) read.testCase ??= running?.name;
    const location = locate(read);
    if (location === void 0 && read.certainty <= import_chunk_TZNNPRDN.Certainty.guess) return;
    const isLog = read.mayBeLog && location && !isInTest(location);
    const report3 = isLog ? { ...read, certainty: import_chunk_TZNNPRDN.Certainty.logged, lastWins: true } : read;
    if (report3.certainty < least || rival && !beats(report3, location, format2, rival)) return;
    const candidate = {
      report: report3,
      format: format2,
      location,
      position: at2.count,
      before: at2.around(-30, -1),
      from: at2.around(0, 40)
    };
    if (report3.ending) ending = candidate;
    else best = candidate;
  }
  const isSettled = () => best?.location && best.report.certainty === import_chunk_TZNNPRDN.Certainty.sure;
  try {
    while ((toEnd || !isSettled()) && at2.next()) {
      if (!failureLines.read(at2) || isSettled() || !prefilter.test(at2.line)) continue;
      const [, mark, name] = CASE_MARK.exec(at2.line) ?? [];
      if (mark !== void 0 && name !== void 0) {
        const inCase = best && running && best.position > running.position;
        if (mark.endsWith("OK") && inCase && best?.report.certainty !== import_chunk_TZNNPRDN.Certainty.sure) best = void 0;
        if (mark.endsWith("OK") && ending && running && ending.position > running.position) ending = void 0;
        running = mark.startsWith("RUN") ? { name, position: at2.count } : void 0;
        continue;
      }
      for (const format2 of formats) {
        const report3 = format2.trigger.test(at2.line) ? format2.read(at2) : void 0;
        if (!report3) continue;
        consider(format2, report3);
        at2.skip(report3.span ?? 0);
        break;
      }
    }
  } finally {
    at2.close();
  }
  if (best?.report.certainty === import_chunk_TZNNPRDN.Certainty.logged) {
    const { first } = failureLines;
    const overruled = first?.strength === FailureStrength.verdict && Math.abs(first.position - best.position) > 1;
    if (overruled || ending?.location || (ending?.position ?? at2.count) - best.position > 3) best = void 0;
  }
  if (best && !best.location && best.report.certainty < import_chunk_TZNNPRDN.Certainty.sure && ending?.location) best = void 0;
  const tail = at2.around(-60, 0);
  const shown2 = best ?? failureLines.context ?? ending;
  const excerpt = shown2 ? excerptAround(shown2.before.slice(-10), shown2.from) : excerptOfEnd(tail);
  return { best, ending, failureLines, tail, running: running?.name, excerpt };
}
var sourceLinesOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => project.read(resolve22(project.workspace, file))?.split("\n") ?? [])
);
var PLACE = /(\.\w{1,12})['"]?(?::(?=\d{1,9}[:.,\]])|\((?=\d{1,9}[,)])|[,:]? (?:at |on )?line )(\d{1,9})/;
var COMPILED2 = /^\.(?:[ch](?:c|h|pp|xx)?|inl|ipp|cu|mm?|f\d*)$/i;
var SEARCH_FOLDER = /(?:^cd |\s-I ?|\s--\w+[-_](?:path|dir)[= ])(?:"([^"]+)"|(\S+))/g;
function reportIn(printed, project) {
  const locate = locatorFor(project, { folders: [] }, "skip");
  const { best } = scan(printed, {
    formats: FORMATS,
    least: import_chunk_TZNNPRDN.Certainty.likely,
    locate: ({ places }) => locate(places),
    isInTest: () => false,
    toEnd: false
  });
  return best && { message: best.report.message, location: best.location };
}
function placedErrorsIn(printed, command, project) {
  const known = reportIn(printed, project);
  if (known?.location) return [known];
  const folders = [...command.matchAll(SEARCH_FOLDER)].map(([, quoted2, bare2]) => quoted2 ?? bare2 ?? "");
  const locate = locatorFor(project, { folders: folders.map((each) => resolve22(project.buildDir, each)) }, "keep");
  return printed.flatMap((line2) => {
    const match = PLACE.exec(line2);
    if (!match) return [];
    const [all, extension = "", number2] = match;
    const before = line2.slice(0, match.index);
    const words2 = `${before.replace(/[^\s:[]*$/, "")} ${line2.slice(match.index + all.length).replace(/^[\d\W]*/, "")}`;
    if (isRemark(words2) || COMPILED2.test(extension) && failureStrengthOf(words2) === void 0) return [];
    const file = `${before}${extension}`.replace(/['"]|(?<=\w\w):/g, " ");
    const location = locate([{ file, line: Number(number2) }]);
    const length = location && sourceLinesOf(project)(location.file).length;
    return location && location.line <= (length ?? 0) ? [{ message: [line2.trim()], location }] : [];
  });
}
var byArtifact = (0, import_chunk_UNYA27QS.memoize)(
  ({ targets }) => new Map(targets.flatMap((target) => target.artifacts.map((file) => [slashed(file), target])))
);
function targetProducing(project, path2) {
  return byArtifact(project).get(resolve22(project.buildDir, path2));
}
function locateTarget(project, { backtrace }) {
  for (const { file, line: line2 } of backtrace.toReversed()) {
    const own2 = line2 > 0 ? project.ownFile(resolve22(project.sourceDir, file)) : void 0;
    if (own2 !== void 0) return { file: own2, line: line2 };
  }
  return void 0;
}
function workingFolder(definition, project) {
  const folder = definition.properties.WORKING_DIRECTORY;
  return resolve22(project.buildDir, typeof folder === "string" ? folder : ".");
}
function targetOfTest(definition, project) {
  const folder = workingFolder(definition, project);
  for (const word of definition.command) {
    const path2 = word.replace(/^[-\w:]+=/, "");
    const target = targetProducing(project, resolve22(folder, path2));
    if (target?.type === "EXECUTABLE") return target;
  }
  const unbuilt = /^(.+)_NOT_BUILT(?:-\w+)?$/.exec(definition.name)?.[1];
  return unbuilt === void 0 ? void 0 : targetNamed(project, unbuilt);
}
function checkTargetAmong(targets, project) {
  return targets.find(({ type, backtrace: [call] }) => {
    if (type !== "UTILITY" || !call || call.file.endsWith("/CTestTargets.cmake")) return false;
    const lines = (project.read(call.file) ?? "").split("\n").slice(call.line - 1, call.line + 30);
    return /CTEST_COMMAND|\bctest\b/.test(lines.join("\n").split(/\)\s*$/m, 1)[0] ?? "");
  });
}
var adviceFor = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((target) => {
    const gatherers = project.targets.filter(
      (each) => each.type === "UTILITY" && withDependencies(project, [each]).includes(target)
    );
    const { name } = checkTargetAmong(gatherers, project) ?? gatherers[0] ?? target;
    const which = name === target.name ? "it" : `the target ${name}, which depends on it,`;
    return `The target ${target.name} was not built. Add ${which} to build-targets.`;
  })
);
function adviceOnUnbuilt(definition, { detail }, project) {
  const missing2 = /find executable: (.*)/.exec(detail)?.[1];
  const target = targetOfTest({ ...definition, command: missing2 ? [missing2] : definition.command }, project);
  const ranIt = targetProducing(project, definition.command[0] ?? "") === target;
  if (!target || ranIt || detail.includes("dependencies")) return [];
  return target.artifacts.some((file) => project.realPath(file)) ? [] : [adviceFor(project)(target)];
}
var LIST_FLAGS = [
  [/GoogleTest[^\\/]*$|GoogleTest[\\/]\w+\.cmake$/, "--gtest_list_tests"],
  [/CatchAddTests\.cmake$/, "--list-tests"],
  [/doctestAddTests\.cmake$/, "--list-test-cases"]
];
function readDiscovery({ message, places }, above, project) {
  const text = message.join("\n");
  const flag = LIST_FLAGS.find(([script]) => script.test(places[0]?.file ?? ""))?.[1];
  const result = /^\s*Result: (.*)/m.exec(text)?.[1];
  if (flag === void 0 || result === void 0) return void 0;
  const target = project.targets.find(({ artifacts: [program2] }) => program2 && text.includes(`${program2}'`));
  const program = target?.artifacts[0];
  if (!target || program === void 0) return void 0;
  const output = text.split(/^\s*Output:/m)[1]?.split("\n") ?? [];
  const printed = [...above, ...output.map((line2) => line2.trim())];
  const report3 = reportIn(printed, project);
  const [exited, hangs] = [/^-?\d+$/.test(result), /timeout/i.test(result)];
  const how = exited ? `exited with code ${result}` : hangs ? "timed out" : `crashed (${result})`;
  const advice = hangs && flag.includes("gtest") ? " If it is only slow to start, raise DISCOVERY_TIMEOUT." : "";
  const canDebug = text.includes(`'${program}'`) && !exited && !report3?.location;
  return {
    message: [`${target.name} ${how} when it was asked to list its tests.${advice}`, ...report3?.message ?? printed],
    location: report3?.location ?? locateTarget(project, target),
    discovery: {
      target,
      command: [program, flag],
      folder: /^\s*Working directory: '(.+)'/m.exec(text)?.[1] ?? target.buildDir,
      symptom: canDebug ? hangs ? "hang" : "crash" : void 0
    }
  };
}
var MOST_ERRORS = 20;
var MOST_WARNINGS = 500;
var MOST_NOTES = 3;
var MOST_LINES = 11;
var MOST_HELD = 2e3;
var MOST_SEARCHES = 50;
var PROGRESS = /^\[[ \d]+[/%]|^ninja: |^FAILED: |: \*\*\* /;
var Diagnostics = class {
  constructor(limit, noun) {
    this.limit = limit;
    this.noun = noun;
  }
  limit;
  noun;
  seen = /* @__PURE__ */ new Set();
  found = [];
  /** `source` is the output that `lines` were made from. */
  add(lines, location, source = lines, discovery) {
    const key = `${(0, import_chunk_77TLOBVX.placeOf)(location)}:${lines.join("\n")}`;
    if (this.seen.has(key) || this.seen.add(key).size > MOST_HELD) return;
    const message = messageFrom([...lines, ...(0, import_chunk_FLUU4RP5.explainStatus)(source)]) || `The ${this.noun} has no text.`;
    this.found.push({ message, ...location && { location }, ...discovery && { discovery } });
  }
  /** The errors that follow from one rename must not crowd out another. The first says how many are left out. */
  list() {
    const ranked = (0, import_chunk_77TLOBVX.inTurns)(this.found, (each) => (0, import_chunk_77TLOBVX.missingNameIn)(each.message) ?? each);
    const chosen = new Set(ranked.slice(0, this.limit));
    const rest = this.seen.size - chosen.size;
    const note = `\u2026 and ${(0, import_chunk_SERESUAE.count)(rest, `more ${this.noun}`)} in the log`;
    return this.found.filter((each) => chosen.has(each)).map((each, index) => index === 0 && rest > 0 ? { ...each, message: `${each.message}
${note}` } : each);
  }
};
function printedAbove(at2) {
  const before = at2.around(-100, -1);
  const start = before.findLastIndex((line2) => PROGRESS.test(line2));
  return before.slice(start + (before[start]?.startsWith("FAILED: ") ? 2 : 1));
}
function failedCommand(at2) {
  const isNinja2 = at2.line.startsWith("FAILED: ");
  const [command = "", ...printed] = isNinja2 ? at2.until(PROGRESS, 300) : ["", ...printedAbove(at2)];
  const shown2 = isNinja2 ? (0, import_chunk_77TLOBVX.firstOf)(printed, MOST_LINES, "line") : (0, import_chunk_77TLOBVX.lastLines)(printed, MOST_LINES);
  return { command, printed, shown: shown2 };
}
function linkedTarget({ places }, at2, failed, project) {
  const named2 = places.find(({ target }) => target)?.target;
  if (named2 === void 0 && failed) {
    return targetProducing(project, failed) ?? targetProducing(project, failed.split(" ", 1)[0] ?? "");
  }
  const name = named2 ?? targetInPath(at2.peek(at2.until(/: \*\*\* \[/, 300).length + 1) ?? "");
  return name === void 0 ? void 0 : targetNamed(project, name);
}
function ownNotes({ related = [] }, location, locate) {
  const notes = related.flatMap(({ place: place2, text }) => {
    const own2 = (0, import_chunk_77TLOBVX.placeOf)(locate([place2]));
    return own2 && own2 !== (0, import_chunk_77TLOBVX.placeOf)(location) ? [`${own2}: note: ${text}`] : [];
  });
  return (0, import_chunk_77TLOBVX.firstOf)(notes, MOST_NOTES, "note");
}
function inInnerProject(place2, project) {
  const { file, line: line2, command } = place2;
  if (isAbsolute5(file) || file.startsWith(".") || command === void 0) return [place2];
  const call = new RegExp(`^\\s*${command}\\s*\\(`, "i");
  const fitting2 = project.files().filter((path2) => endsWithPath(path2, file) && call.test(project.read(path2)?.split("\n")[line2 - 1] ?? ""));
  return fitting2.length === 1 ? fitting2.map((path2) => ({ file: path2, line: line2 })) : [];
}
function diagnoseStep(phase, lines, project) {
  const locate = locatorFor(project, { folders: [], listFolder: project.sourceDir }, "keep");
  const errors = new Diagnostics(MOST_ERRORS, "error");
  const warnings = new Diagnostics(MOST_WARNINGS, "warning");
  const lastResort = new Diagnostics(MOST_ERRORS, "error");
  let previous = {};
  let failedInNinja = "";
  let searches = 0;
  function locateError(report3, at2) {
    const { tool, places, origin = places, message } = report3;
    const isInner = tool === "cmake" && phase === "build";
    let location = locate(isInner ? places.flatMap((place2) => inInnerProject(place2, project)) : places);
    if (!location && tool === "linker" && !report3.missing) {
      const target = linkedTarget(report3, at2, failedInNinja, project);
      const isSought = /^undefined|unresolved/.test(message[0] ?? "") && searches++ < MOST_SEARCHES;
      location = (isSought ? locateUse(project, target, places) : void 0) ?? (target && locateTarget(project, target));
    }
    const file = tool === "compiler" ? origin.at(-1)?.file : void 0;
    if (file !== void 0 && file === previous.file) location ??= previous.location;
    previous = { file, location };
    return location;
  }
  readBuildLog(lines, {
    report(report3, at2) {
      const { tool, severity, message, places, origin = places } = report3;
      if (phase === "configure" && tool !== "cmake") return;
      if (severity === "warning" || tool === "analyser") {
        const location = locate(origin);
        if (location) warnings.add(message, location);
        return;
      }
      const listing = tool === "cmake" ? readDiscovery(report3, printedAbove(at2), project) : void 0;
      if (listing) errors.add(listing.message, listing.location, [...listing.message, ...message], listing.discovery);
      else if (message.join("").trim() !== "Stopping after outputting logs.") {
        const location = locateError(report3, at2);
        errors.add([...message, ...ownNotes(report3, location, locate)], location);
      }
    },
    line(line2, at2) {
      if (!line2.includes(":")) return;
      const output = failedOutput(line2)?.replace(/^[^:]*:\d+: /, "");
      if (output !== void 0) {
        if (line2.startsWith("FAILED: ")) failedInNinja = output;
        const { command, printed, shown: shown2 } = failedCommand(at2);
        const heading = `Could not build ${output}`;
        const placed = /\.o(?:bj)?$/.test(output) ? [] : placedErrorsIn(printed, command, project);
        for (const { message, location } of placed) lastResort.add([...message, heading], location);
        if (placed.length === 0) lastResort.add([heading, ...shown2], void 0, [line2, ...printed]);
      } else if (isBuildToolError(line2)) lastResort.add([line2]);
      else if (phase === "build" && isDriverError(line2)) errors.add([line2]);
    }
  });
  const found = errors.list();
  return { errors: found.length > 0 ? found : lastResort.list(), warnings: warnings.list() };
}
var STACK_MARK = "thread backtrace";
var FRAME4 = /^[ *]*#\d+ +(?:0x\w+ in )?(.*?) \((?:[^()]*\.\.\.)?\)(?: at (.+?):(\d+))?(?: from (.+))?$/;
var FRAMES_SHOWN = 6;
var CASE_BODY = /::TestBody\b|::test_method\b|C_A_T_C_H_+T_E_|CATCH2_INTERNAL_T|DOCTEST_ANON_(?:FUNC|CLASS|TMP)_/;
var STANDARD_LIBRARY = /^(?:[\w:<>*& ]{1,200} )?(?:std|__gnu_cxx|__cxxabiv1)::|^_/;
function readStops(output, program) {
  const stops = [];
  let signal = "";
  let frames;
  let inAll = false;
  for (const line2 of output.split("\n")) {
    const received = /(?:received signal|stop reason = (?:signal )?)\s*(SIG\w+|EXC_\w+)/.exec(line2)?.[1];
    const command = line2.replace(/^\(lldb\) +/, "");
    const frame2 = FRAME4.exec((0, import_chunk_SERESUAE.clip)(line2, 4e3));
    if (command.startsWith(STACK_MARK)) {
      inAll = command.startsWith(`${STACK_MARK} all`);
      frames = [];
      if (!inAll) stops.push({ program, signal, frames, threads: [] });
    } else if (frame2) {
      const [, name = "", file, number2, module2] = frame2;
      frames?.push({ name: name.replace(/^(___lldb_unnamed.*)?$/, "??"), file, line: Number(number2 ?? 0), module: module2 });
    } else if (inAll && /^Thread [\d.]+ \(|^[ *]*thread #/.test(line2)) {
      frames = [];
      stops.at(-1)?.threads.push(frames);
    } else if (/^\((gdb|lldb)\) /.test(line2)) {
      [frames, inAll] = [void 0, false];
    }
    if (received && !(inAll && line2.includes("stop reason"))) signal = received;
  }
  return stops.filter((stop) => stop.frames.length > 0);
}
function originOfCrash(stops, died) {
  const crashes = stops.filter(({ signal }) => signal !== "SIGSTOP");
  const textOf2 = (frames) => frames.map(({ name, line: line2 }) => `${name}:${line2}`).join();
  const last = textOf2(crashes.at(-1)?.frames ?? []);
  return died ? crashes.find(({ frames }) => last.includes(textOf2(frames.slice(0, 20)))) : crashes[0];
}
function describeStack(stops, hangs, project) {
  const views = stops.flatMap((stop) => {
    const threads = stop.threads.length > 0 ? stop.threads : [stop.frames];
    const place2 = frameLocator(stop.program, project);
    return [stop.frames, ...threads].map((frames, index) => ({ frames, place: place2, isLogged: index > 0 }));
  });
  const candidates = (hangs ? views : views.slice(0, 1)).map(({ frames, place: place2 }) => {
    const index = frames.findIndex((frame2) => place2(frame2) !== void 0);
    const location = frames[index] && place2(frames[index]) || void 0;
    const source = location && sourceLinesOf(project)(location.file)[location.line - 1];
    const doing = [...frames.slice(0, index).map(({ name }) => name), source].join(" ");
    const idle = /join|wait(pid|4)?\b/.test(doing) ? 2 : Number(/cond\w*wait|sleep|poll|select|accept/.test(doing));
    return { frames, place: place2, index, location, rank: location ? /mutex/.test(doing) ? 0 : idle : 3 };
  });
  const [best] = candidates.sort((a, b) => a.rank - b.rank);
  if (!best) return void 0;
  const isBody = ({ place: place2 }) => (frame2) => CASE_BODY.test(frame2.name) && !!place2(frame2);
  const body = best.frames.findLastIndex(isBody(best));
  const outermost = body >= 0 ? body : best.frames.findLastIndex((frame2) => best.place(frame2) !== void 0);
  const shown2 = best.frames.slice(Math.max(0, best.index - 1), outermost + 1 || void 0);
  const [inCase] = [best, ...views].flatMap(
    (view) => view.frames.filter(isBody(view)).flatMap((frame2) => view.place(frame2) ?? [])
  );
  return {
    location: best.location,
    lines: outermost < 0 ? linesOf4(shown2, best.place).slice(0, FRAMES_SHOWN) : shortened2(shown2, best.place),
    testCase: inCase && caseAround(project, inCase),
    log: views.filter(({ isLogged }) => isLogged).flatMap(({ frames, place: place2 }, index) => [`Thread ${index + 1}:`, ...linesOf4(frames, place2)])
  };
}
function shortened2(frames, place2) {
  const isOwn = (frame2) => place2(frame2) !== void 0;
  const isStandard = ({ name, file = "" }) => STANDARD_LIBRARY.test(name) || /\/c\+\+\//.test(file);
  let kept = frames;
  for (const goes of [isStandard, () => true]) {
    if (linesOf4(kept, place2).length <= FRAMES_SHOWN) break;
    kept = kept.filter((frame2, index) => index === 0 || isOwn(frame2) || !goes(frame2));
  }
  const lines = linesOf4(kept, place2);
  const outer = /^main\b/.test(kept.at(-1)?.name ?? "") ? 2 : 1;
  const isCut = lines.length > FRAMES_SHOWN;
  if (!isCut && kept === frames) return lines;
  const [inner, ends] = isCut ? [lines.slice(0, FRAMES_SHOWN - outer), linesOf4(kept.slice(-outer), place2)] : [lines, []];
  return [
    ...inner,
    `  (${(0, import_chunk_SERESUAE.count)(frames.length - (isCut ? FRAMES_SHOWN : kept.length), "frame")} left out; the log has all)`,
    ...ends
  ];
}
function frameLocator(program, project) {
  const target = targetProducing(project, program);
  const locate = locatorFor(project, { folders: [], target }, "skip");
  return ({ name, file, line: line2, module: module2 = program }) => {
    if (file !== void 0) return line2 > 0 ? locate([{ file, line: line2 }]) : void 0;
    const isOwn = isWithin(module2, project.buildDir) || targetProducing(project, module2);
    const found = isOwn ? findFunction(name, project, target) : void 0;
    return found && locate([found]);
  };
}
function linesOf4(frames, place2) {
  const lines = frames.map((frame2) => {
    const { name, file, line: line2, module: module2 } = frame2;
    const own2 = place2(frame2);
    const elsewhere = file ? ` at ${baseName(file)}:${line2}` : module2 ? ` in ${baseName(module2)}` : "";
    return `  ${(0, import_chunk_SERESUAE.clip)(withoutNested(name, /(?<!operator[<>-]?)<[^<>]*>/g), 160)}${own2 ? ` at ${own2.file}:${own2.line}` : elsewhere}`;
  });
  return lines.flatMap((line2, index) => {
    if (line2 !== lines[index - 1]) return [line2];
    return line2 === lines[index - 2] ? [] : ["  (the same frame again)"];
  });
}
var PREAMBLE = /^((Test|MemCheck) command: |Working Directory: |Environment variable| \S|Test timeout )/;
var CHATTER = /^(test \d+$|UpdateCTestConfiguration|Parse Config file|(Done c|C)onstructing a list|Updating test list|Added 0 tests|Checking test dependency|Memory check command: |PostProcessTest memcheck|Renaming: )/;
var REMARKS_KEPT = 8;
var RESULT_LIMIT = 1 << 20;
var CtestStream = class {
  constructor(tests, listener) {
    this.tests = tests;
    this.listener = listener;
    this.byName = new Map(tests.toReversed().map((test2) => [firstLine(test2.name), test2]));
  }
  tests;
  listener;
  /** How many tests ctest means to run, once it has said so. */
  total;
  byName;
  started = /* @__PURE__ */ new Map();
  inPreamble = /* @__PURE__ */ new Set();
  remarks = [];
  checked = false;
  /** The output of a CTestCustom command is not marked, and may be that of another ctest. */
  inCommand = false;
  result;
  /** Who the rest of a long line belongs to. 0 is nobody. */
  longLineOwner;
  read(text, continues) {
    let owner = this.longLineOwner;
    if (owner) this.listener.output?.(owner, text, continues);
    owner ??= this.readLine(text, continues);
    this.longLineOwner = continues ? owner : void 0;
  }
  readLine(line2, continues) {
    if (this.result) {
      this.listener.remark?.(line2);
      this.readResult(this.result.number, `${this.result.text}
${line2}`);
      return 0;
    }
    if (line2.startsWith("Run command: ")) this.inCommand = true;
    else if (/Constructing a list of tests$/.test(line2)) this.inCommand = false;
    if (this.inCommand) {
      this.listener.remark?.(line2);
      return 0;
    }
    const colon = line2.indexOf(": ");
    const number2 = colon > 0 && colon < 10 && line2[0] !== " " ? Number(line2.slice(0, colon)) : 0;
    if (this.started.has(number2)) return this.readOutput(number2, line2.slice(colon + 2), continues);
    const start = /^ +Start +(\d+): (.*)$/s.exec(line2);
    const result = /^ *(?:\d+\/(\d+) +)?(?:Test|MemCheck) +#(\d+): (.*)$/s.exec(line2);
    if (start) {
      this.readStart(Number(start[1]), start[2] ?? "");
    } else if (result && this.started.has(Number(result[2]))) {
      if (result[1]) this.total = Number(result[1]);
      this.checked = /^[ \d/]*MemCheck/.test(line2);
      this.listener.remark?.(line2);
      this.readResult(Number(result[2]), result[3] ?? "");
    } else if (line2 && !CHATTER.test(line2)) {
      const defects = /^\d+\/\d+ MemCheck: #(\d+): .* Defects: (\d+)$/.exec(line2);
      if (defects) this.listener.defects?.(Number(defects[1]), Number(defects[2]));
      this.remarks = [...this.remarks.slice(-REMARKS_KEPT), line2];
      this.listener.remark?.(line2);
    }
    return 0;
  }
  readOutput(number2, text, continues) {
    if (this.inPreamble.has(number2)) {
      const isPreamble = PREAMBLE.test(text);
      if (!isPreamble || text.startsWith("Test timeout ")) this.inPreamble.delete(number2);
      if (isPreamble) {
        this.listener.preamble?.(number2, text);
        return 0;
      }
    }
    this.listener.output?.(number2, text, continues);
    return number2;
  }
  readStart(number2, printed) {
    const names = [printed, printed.replace(/ \(run \d+\/\d+\)$/, "")];
    const atNumber = this.tests[number2 - 1];
    const test2 = atNumber && names.includes(firstLine(atNumber.name)) ? atNumber : names.map((name) => this.byName.get(name)).find(Boolean);
    const definition = test2 ?? { name: names[1] ?? printed, command: [], properties: {}, backtrace: [] };
    this.started.set(number2, definition);
    this.inPreamble.add(number2);
    this.remarks = [];
    this.listener.start(number2, definition);
  }
  readResult(number2, text) {
    const name = this.started.get(number2)?.name ?? "";
    const afterName = text.startsWith(name) ? text.slice(name.length) : text.slice(text.search(/\*\*\*| {3}Passed/));
    const outcome = name.startsWith(text) ? void 0 : outcomeOf(afterName.replace(/^ ?\.*/, ""), this.remarks);
    this.result = outcome || text.length > RESULT_LIMIT ? void 0 : { number: number2, text };
    if (outcome) this.listener.end(number2, outcome, this.checked);
  }
};
function firstLine(name) {
  return name.split("\n", 1)[0] ?? "";
}
function outcomeOf(text, remarks) {
  const time = /(\d{1,9}\.\d\d) sec$/.exec(text.slice(-20));
  if (!time) return void 0;
  const seconds = Number(time[1]);
  const words2 = text.slice(0, -time[0].length).trim();
  const after2 = (status) => words2.slice(status.length).trim();
  if (words2.startsWith("Passed")) return { kind: "passed", detail: "", seconds };
  if (words2.startsWith("***Failed")) return { kind: "failed", detail: after2("***Failed"), seconds };
  if (words2.startsWith("***Skipped")) return { kind: "skipped", detail: after2("***Skipped"), seconds };
  if (words2.startsWith("***Timeout")) return { kind: "timeout", detail: after2("***Timeout"), seconds };
  if (words2.startsWith("***Not Run (Disabled)")) return { kind: "disabled", detail: "", seconds };
  if (words2.includes("***Exception:")) {
    return { kind: "crashed", detail: words2.replace("***Exception:", " ").trim(), seconds };
  }
  const reason = remarks.findLastIndex((line2) => /^(Unable to|Failed|Process not|Insufficient|Invalid)/.test(line2));
  const detail = reason < 0 ? words2.replace(/^\*\*\*(Not Run)?/, "") : remarks.slice(reason).join(" ");
  return { kind: "not-run", detail: detail.trim(), seconds };
}
var DEBUG_SWITCH = "CMAKE_MATRIX_DEBUG";
async function rerun({ test: test2, cell }, signal, properties = {}) {
  const { plan: plan2, files, launch, byName: byName4 } = cell;
  const { ctest, options } = plan2;
  const scratch = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  const env = { ...launch.env, GCOV_PREFIX: scratch, LLVM_PROFILE_FILE: (0, import_node_path77.join)(scratch, "%p.profraw") };
  const command = [...ctest, "--extra-verbose", "-j1", ...argsForOneRun(options, dependenciesOf(test2, byName4))];
  const numbers = /* @__PURE__ */ new Set();
  let outcome;
  const stream = new CtestStream([...byName4.values()], {
    start: (number2, { name }) => name === test2.name && numbers.add(number2),
    end(number2, ended) {
      if (numbers.has(number2) && (!outcome || outcome.kind === "passed")) outcome = ended;
    }
  });
  await files.keepingRecords(
    () => files.withProperties(
      [{ name: test2.name, properties }],
      () => (0, import_chunk_CHGMUQTT.runProcess)(
        command,
        { ...launch, env, signal, endDaemons: () => false },
        (text, continues) => stream.read(text, continues)
      )
    )
  ).finally(() => (0, import_node_fs33.rmSync)(scratch, { recursive: true, force: true }));
  return signal.aborted ? void 0 : outcome;
}
function rerunInDebugger(suspect, programs, debug2, signal, breakpoint) {
  const stopAfter = suspect.symptom === "hang" ? suspect.limit : void 0;
  const properties = { TIMEOUT: "10000000", ENVIRONMENT: `${DEBUG_SWITCH}=1;CK_FORK=no` };
  return inDebugger(
    { programs, debug: debug2, env: suspect.cell.launch.env, signal, stopAfter, breakpoint },
    (ended) => rerun(suspect, ended, properties)
  );
}
async function inDebugger({ programs, debug: debug2, env, signal, stopAfter, breakpoint }, work) {
  const bash = (0, import_chunk_FLUU4RP5.findProgram)("bash", env) ?? "/bin/bash";
  const scratch = (0, import_chunk_UNYA27QS.makeScratchFolder)();
  const standIns = programs.map((path2) => {
    const start = debug2.startsShells ? throughShell(debug2, bash, scratch, breakpoint) : directly(debug2, breakpoint);
    return { path: path2, text: standIn(bash, start, path2, scratch), mode: 493 };
  });
  const runs = () => (0, import_chunk_UNYA27QS.entriesOf)(scratch).filter(({ name }) => name.endsWith(".started")).map(({ name }) => {
    const [pid, program = "", ended] = ((0, import_chunk_UNYA27QS.readText)((0, import_node_path77.join)(scratch, name)) ?? "").split("\n");
    const log2 = (0, import_chunk_UNYA27QS.readText)((0, import_node_path77.join)(scratch, name.replace(/started$/, "log")), 1 << 26) ?? "";
    const output = (0, import_chunk_UNYA27QS.statOf)((0, import_node_path77.join)(scratch, name.replace(/started$/, "out")));
    const started = (output ?? (0, import_chunk_UNYA27QS.statOf)((0, import_node_path77.join)(scratch, name)))?.birthtimeMs ?? 0;
    return { pid: Number(pid || /^Process (\d+) launched/m.exec(log2)?.[1]), program, log: log2, ended, started };
  }).filter(({ pid }) => pid > 0).sort((a, b) => a.started - b.started);
  const done = new AbortController();
  const stopped = /* @__PURE__ */ new Set();
  const stopAtLimit = () => {
    const all = runs();
    if (Date.now() < (all[0]?.started ?? Number.NaN) + (stopAfter ?? 0) * 1e3 || !all[0]) return;
    const running = all.filter(({ ended }) => !ended);
    for (const { pid } of running) if (!stopped.has(pid) && stopped.add(pid)) (0, import_chunk_SERESUAE.sendSignal)(pid, "SIGSTOP");
    const hasStacks = ({ log: log2 }) => /SIGSTOP[\s\S]*^\((gdb\) continue|lldb\) kill)/m.test(log2);
    if (all.some(hasStacks) && running.every(hasStacks)) done.abort();
  };
  const timer = stopAfter !== void 0 ? setInterval(stopAtLimit, 100) : void 0;
  try {
    const outcome = await (0, import_chunk_UNYA27QS.whileReplaced)(standIns, () => work(AbortSignal.any([signal, done.signal])));
    const all = runs().map((run2) => ({ ...run2, stops: readStops(run2.log, run2.program) }));
    if (breakpoint) return { outcome, started: all.length > 0, stops: all.flatMap(({ stops }) => stops) };
    if (stopAfter !== void 0) {
      return {
        outcome,
        started: all.length > 0,
        stops: all.flatMap(({ stops }) => stops.find((stop2) => stop2.signal === "SIGSTOP") ?? [])
      };
    }
    const dead = all.findLast(({ ended, stops }) => ended === "signal" && stops.length > 0);
    const stop = originOfCrash(dead?.stops ?? all.flatMap(({ stops }) => stops), dead !== void 0);
    return { outcome, started: all.length > 0, stops: stop ? [stop] : [], died: dead !== void 0 };
  } finally {
    clearInterval(timer);
    (0, import_node_fs33.rmSync)(scratch, { recursive: true, force: true });
  }
}
function throughShell(debug2, bash, scratch, breakpoint) {
  const variables = Object.entries(debug2.env).map((pair) => pair.join("="));
  const launcher = (0, import_chunk_FLUU4RP5.shellLine)(["/usr/bin/env", "-i", ...variables, ...debug2.launcher(scratch, breakpoint), bash]);
  return `_streams="</proc/$$/fd/0 >>/proc/$$/fd/3 2>>/proc/$$/fd/4"
[[ -e /proc/$$/fd/0 ]] || _streams=$(printf '</dev/null >>%q 2>&1' "$_id.out")
{
  echo 'unset LINES COLUMNS LC_ALL HOME PATH'
  export -p
  printf 'printf "%%s\\\\n" $$ %q >%q\\nexec -a %q' "$_program" "$_id.started" "$0"
  printf ' %q' "$_program.original" "$@"
  echo " $_streams"
} >"$_id.sh"
exec 3>&1 4>&2
(${launcher} "$_id.sh" </dev/null >"$_id.log" 2>&1 3>&- 4>&-)`;
}
function directly(debug2, breakpoint) {
  const [before, after2] = debug2.aroundLaunch(breakpoint).map((words2) => (0, import_chunk_FLUU4RP5.shellLine)(words2));
  return `printf '\\n%s\\n' "$_program" >"$_id.started"
_launch="process launch --stop-at-entry -i /dev/null -o '$_id.out' -e '$_id.err'"
(${before} -o "$_launch" ${after2} "$_program.original" "$@" </dev/null >"$_id.log" 2>&1)`;
}
function standIn(bash, start, path2, scratch) {
  const [real, program, folder] = [`${path2}.original`, path2, scratch].map((word) => (0, import_chunk_FLUU4RP5.shellLine)([word]));
  return `#!${bash}
[[ $${DEBUG_SWITCH} ]] || exec -a "$0" ${real} "$@"
unset ${DEBUG_SWITCH}
_program=${program} _id=${folder}/$$
${start}
[[ -e $_id.out ]] && cat "$_id.out"
[[ -e $_id.err ]] && cat "$_id.err" >&2
code=
# gdb gives the code in octal, and lldb gives a signal's number as a status.
ending='Inferior 1 .process [0-9]+. exited (normally|with code ([0-7]+))|exited with status = ([0-9]+)'
log=$(<"$_id.log")
[[ $log =~ $ending ]] && code=$((\${BASH_REMATCH[2]:-\${BASH_REMATCH[3]:-0}}))
if [[ $code ]] && ! [[ $log == *'stop reason = signal'* && $code =~ ^([4-9]|11)$ ]]; then
  echo exit >>"$_id.started"
  exit $code
fi
echo signal >>"$_id.started"
ulimit -c 0
kill -ABRT $$
`;
}
var LISTING_SECONDS = 5;
async function stackOfDiscovery({ target, command, folder, symptom }, { cmake: cmake2, project, launch }, debug2) {
  const [program = ""] = command;
  const hangs = symptom === "hang";
  const isDeleted = !(0, import_chunk_UNYA27QS.statOf)(program);
  try {
    if (isDeleted) await (0, import_chunk_CHGMUQTT.runProcess)(linkCommandOf(cmake2, target.name), { ...launch, cwd: target.buildDir }, () => {
    });
    if (!(0, import_chunk_UNYA27QS.statOf)(program)) return void 0;
    const env = { ...launch.env, [DEBUG_SWITCH]: "1" };
    const { stops } = await inDebugger(
      { programs: [program], debug: debug2, env, signal: launch.signal, stopAfter: hangs ? LISTING_SECONDS : void 0 },
      (signal) => (0, import_chunk_CHGMUQTT.runProcess)(command, { ...launch, cwd: folder, env, signal }, () => {
      })
    );
    return describeStack(stops, hangs, project);
  } finally {
    if (isDeleted) (0, import_node_fs32.rmSync)(program, { force: true });
  }
}
var EXCERPT = 6e3;
var LAST_LINES = 8;
function excerptOf(lines) {
  const excerpt = new Transcript(EXCERPT);
  for (const line2 of lines) excerpt.add(line2);
  return excerpt.toString();
}
function errorsOf2(phase, exit, log2, project) {
  return withExcerpt(
    diagnoseStep(phase, log2, project).errors,
    `The ${phase} step failed: cmake ${exit.description}.`,
    log2
  );
}
function withExcerpt(errors, otherwise, log2) {
  const found = errors.length > 0 ? errors : [{ message: otherwise }];
  return found.map((error, index) => ({ ...error, output: index === 0 ? excerptOf(log2) : void 0 }));
}
async function buildErrorsOf(exit, log2, launch, input) {
  const { project } = input.configured();
  const told = diagnoseStep("build", log2, project).errors.flatMap((error) => fromNamedLogs(error, log2, input));
  const distinct2 = new Map(told.map((error) => [JSON.stringify([error.location, error.message]), error]));
  const errors = [];
  for (const error of distinct2.values()) errors.push(await withStack(error, launch, input));
  return withExcerpt(errors, `The build step failed: cmake ${exit.description}.`, log2);
}
async function discoveryErrorIn(output, input) {
  const { errors } = diagnoseStep("configure", output.split("\n").slice(1), input.configured().project);
  const error = errors.find(({ discovery }) => discovery);
  return error && withStack(error, input.runner.launch(input.recipe, "test"), input);
}
function fromNamedLogs(error, log2, { runner, configured: configured2 }) {
  const { project } = configured2();
  const files = error.location ? [] : logsNamedIn(error.message, project);
  const lines = {
    *[Symbol.iterator]() {
      for (const file of files)
        for (const line2 of (0, import_chunk_UNYA27QS.readLines)(file, import_chunk_UNYA27QS.shortenLongLines)) yield runner.services.secrets.redact(line2);
    }
  };
  if (files.length === 0) return [error];
  const last = [];
  log2.add(`cmake-matrix: the content of ${files.join(" and ")}:`);
  for (const line2 of lines) {
    log2.add(line2);
    if (line2.trim() !== "" && last.push(line2) > LAST_LINES) last.shift();
  }
  log2.save();
  const { errors } = diagnoseStep("build", lines, project);
  return errors.length > 0 ? errors : [{ message: `${error.message}
${messageFrom(["The log ends with:", ...last])}` }];
}
async function withStack({ discovery, ...error }, launch, input) {
  if (!discovery?.symptom) return error;
  const { recipe, runner } = input;
  const cell = { cmake: recipe.toolchain.cmake, project: input.configured().project };
  const stack = await runner.services.investigation?.lend(
    discovery.target.name,
    launch.signal,
    0,
    async (debug2, signal) => debug2 && stackOfDiscovery(discovery, { ...cell, launch: { ...launch, signal } }, debug2)
  ).catch(import_chunk_SERESUAE.debugStack);
  if (!stack) return error;
  return { message: [error.message, "Stack:", ...stack.lines].join("\n"), location: stack.location ?? error.location };
}
function failedWith(phase, checks, failure2, input) {
  const { recipe, runner } = input;
  const outcomeWith = (use) => ({ ...failure2, ok: false, cache: { ...failure2.cache, checks: use } });
  if (runner.cancelled || checks.outcome !== "reused") return outcomeWith(checks);
  const doubt = doubtAboutChecks(
    (failure2.errors ?? []).map((error) => ({ ...error, phase })),
    input
  );
  if (!doubt) {
    const reason2 = "no error names anything that they asked about, so the cell was not redone without them; a re-run of the job does that";
    return outcomeWith({ ...checks, reason: reason2 });
  }
  const reason = `the cell failed with reused checks, so it was redone without them: ${doubt}`;
  runner.explain(reason);
  return { ok: false, again: { ...recipe, freshChecks: { reason, doubtsStored: true } } };
}
function doubtAboutChecks(errors, { recipe, runner }) {
  const { checks, secrets } = runner.services;
  if (Number(secrets.env.GITHUB_RUN_ATTEMPT) > 1) return "this is a re-run of the job";
  const checked = checks.checkedNames.get(runner.folder);
  if (!checked) return "the stored results do not say what they asked about";
  return whyChecksMayBeToBlame(errors, checked, runner.project(recipe));
}
var OLDEST_GCOVR = 5;
var MOST_HITS = 2 ** 31;
var ROW = /^(?: *(-?\d+|#{5}|={5})\*?: *(\d+):|branch +\d+ (?:taken (-?\d+)|never executed)( \(\w+\))?)/gm;
var coverage = {
  phase: "test",
  applies: ({ settings }) => settings.coverage && settings.runTests,
  run: (input) => input.runner.timed("test", 1, () => measure(input))
};
async function checkGcovr(launch) {
  const gcovr = (0, import_chunk_FLUU4RP5.findProgram)("gcovr", launch.env);
  if (!gcovr) throw new import_chunk_SERESUAE.UsageError('coverage: gcovr is not on PATH; install it, for example with "pip install gcovr"');
  const version = /^gcovr (\d\S*)/.exec((await (0, import_chunk_FLUU4RP5.probe)([gcovr, "--version"], launch)).stdout)?.[1];
  if (version && Number.parseInt(version, 10) < OLDEST_GCOVR) {
    throw new import_chunk_SERESUAE.UsageError(`coverage: gcovr ${version} is too old; install ${OLDEST_GCOVR}.0 or newer`);
  }
}
async function measure({ recipe, runner, configured: configured2 }) {
  const { project, tree } = configured2();
  const root = (0, import_chunk_UNYA27QS.realPath)(project.workspace) ?? project.workspace;
  const listings = (0, import_node_path75.join)(ownFilesOf(runner.folder), "coverage");
  const launch = { ...runner.launch(recipe, "test"), cwd: listings };
  const { hits, unread: unread2 } = await countHits(runner, configured2(), launch);
  if (runner.cancelled) return { ok: true };
  const gap = unread2.length > 0 ? `Coverage leaves out what gcov could not read: ${(0, import_chunk_SERESUAE.some)(unread2)}.` : hits.size === 0 && "There is no coverage: none of the workspace's files was compiled for it.";
  const done = { ok: true, warnings: gap ? [{ message: gap }] : [] };
  if (hits.size === 0) return done;
  (0, import_chunk_UNYA27QS.removeTree)(listings);
  (0, import_node_fs31.mkdirSync)(listings, { recursive: true });
  for (const [index, [file, { lines, branches }]] of [...hits].entries()) {
    const path2 = (0, import_node_path75.join)(root, file);
    const listing = listingOf((0, import_chunk_UNYA27QS.slashes)(path2), (0, import_chunk_UNYA27QS.readText)(path2, 1 << 28) ?? "", lines, (line2) => branches.get(line2) ?? []);
    (0, import_node_fs31.writeFileSync)((0, import_node_path75.join)(listings, `${index}.gcov`), listing);
  }
  const json = (0, import_node_path75.join)(listings, "coverage.json");
  const config = ["gcovr.cfg", "gcovr.toml"].map((name) => (0, import_chunk_UNYA27QS.realPath)((0, import_node_path75.join)(project.sourceDir, name))).find(Boolean);
  const args = ["--root", root, ...config ? ["--config", config] : [], "--use-gcov-files", "--json", json];
  const log2 = runner.newLog("coverage.log");
  const exit = await runner.exec([(0, import_chunk_FLUU4RP5.findProgram)("gcovr", launch.env) ?? "gcovr", ...args, listings], launch, log2);
  const text = (0, import_chunk_UNYA27QS.readText)(json, 1 << 29);
  if (!text)
    return runner.cancelled ? done : { ...done, errors: [{ message: `gcovr ${exit.description}.`, output: excerptOf(log2) }] };
  const report3 = JSON.parse(text);
  const block = Number(tree.compilers.some(({ id }) => id?.endsWith("Clang")));
  const records = report3.files.flatMap(({ file, lines }) => {
    const own2 = project.ownFile((0, import_node_path75.resolve)(root, file));
    const code = lines.filter((line2) => !line2["gcovr/noncode"] && !line2["gcovr/excluded"]);
    const entries = code.flatMap(({ line_number: line2, count: count2, branches = [] }) => [
      `DA:${line2},${count2}`,
      ...branches.flatMap(
        (branch, index) => branch["gcovr/excluded"] ? [] : `BRDA:${line2},${block},${index},${count2 > 0 ? branch.count : "-"}`
      )
    ]);
    return own2 ? [`SF:${own2}`, ...entries, "end_of_record"] : [];
  });
  return { ...done, lcov: `${records.join("\n")}
` };
}
async function countHits(runner, { tree, project }, launch) {
  const hits = /* @__PURE__ */ new Map();
  const unread2 = [];
  const compilerOf = (languages) => tree.compilers.find(({ language }) => languages.test(language));
  for (const notes of (0, import_chunk_UNYA27QS.walk)(runner.folder, (folder) => PROBE_FOLDER.test((0, import_chunk_UNYA27QS.slashes)(folder)))) {
    if (!notes.endsWith(".gcno") || runner.cancelled) continue;
    const fortran = compilerOf(/^Fortran$/);
    const compiler2 = /\.f\w*\.gcno$/i.test(notes) && fortran || (compilerOf(/^(OBJ)?C(XX)?$/) ?? fortran);
    if (!compiler2) continue;
    const folders = /* @__PURE__ */ new Set([compileFolderOf(notes, runner.folder), project.sourceDir, project.workspace]);
    const counted = /* @__PURE__ */ new Set();
    for (const cwd of folders) {
      const { ok, stdout } = await (0, import_chunk_FLUU4RP5.probe)([...gcovFor(compiler2, launch.env), "--stdout", "-b", "-c", notes], {
        ...launch,
        cwd
      });
      const listing = ok || stdout.includes(":Source:") ? stdout : void 0;
      if (listing === void 0) unread2.push((0, import_chunk_UNYA27QS.slashes)((0, import_node_path75.relative)(runner.folder, notes)));
      let complete = true;
      for (const section of listing?.split(/^ *-: *0:Source:/m).slice(1) ?? []) {
        const written = /.*/.exec(section)?.[0] ?? "";
        const path2 = (0, import_chunk_UNYA27QS.realPath)((0, import_node_path75.isAbsolute)(written) ? written : `${cwd}/${written}`);
        complete &&= path2 !== void 0 || (0, import_node_path75.isAbsolute)(written);
        const file = path2 && project.ownFile(path2);
        if (!file || counted.has(written)) continue;
        counted.add(written);
        folders.add((0, import_node_path75.dirname)(path2));
        hits.set(file, withCounts(section, hits.get(file)));
      }
      if (complete) break;
    }
  }
  return { hits, unread: unread2 };
}
function withCounts(listing, counts = { lines: /* @__PURE__ */ new Map(), branches: /* @__PURE__ */ new Map() }) {
  const added2 = (before, count2) => Math.min(before + (Math.abs(Number(count2)) || 0), MOST_HITS);
  const seen = /* @__PURE__ */ new Set();
  let branches = [];
  let next = 0;
  for (const [, count2, number2, taken, kind] of listing.matchAll(ROW)) {
    if (count2 === void 0) {
      const before = branches[next]?.taken ?? -1;
      branches[next++] = {
        taken: taken === void 0 ? before : added2(Math.max(before, 0), taken),
        kind: kind ?? branches[next - 1]?.kind
      };
      continue;
    }
    const line2 = Number(number2);
    [branches, next] = [counts.branches.get(line2) ?? [], 0];
    counts.branches.set(line2, branches);
    if (!seen.has(line2)) counts.lines.set(line2, added2(counts.lines.get(line2) ?? 0, count2));
    seen.add(line2);
  }
  return counts;
}
function gcovFor({ id, path: path2, version = "" }, env) {
  if (id === "AppleClang") return ["xcrun", "llvm-cov", "gcov"];
  if (id !== "GNU" && id !== "Clang") throw new Error(`Coverage needs GCC or Clang, but the compiler is ${id}.`);
  const tool = id === "GNU" ? "gcov" : "llvm-cov";
  const real = (0, import_chunk_UNYA27QS.realPath)(path2) ?? path2;
  const sibling = (0, import_node_path75.basename)(real).replace(/gcc|g\+\+|gfortran|clang(\+\+)?/, tool);
  const names = [
    ...sibling.includes(tool) ? [(0, import_node_path75.join)((0, import_node_path75.dirname)(real), sibling)] : [],
    `${tool}-${version.split(".")[0]}`,
    (0, import_node_path75.join)((0, import_node_path75.dirname)(real), tool),
    tool
  ];
  const found = names.map((name) => (0, import_chunk_FLUU4RP5.findProgram)(name, env)).find(Boolean);
  if (!found) throw new Error(`Coverage needs the ${tool} that belongs to ${path2}, and it is not installed.`);
  return id === "GNU" ? [found] : [found, "gcov"];
}
var NOT_YET_KNOWN = {
  ...{ cmake: "cmake", ctest: "ctest", cmakeVersion: "", generator: void 0, multiConfig: void 0 },
  ...{ compilers: {}, configureArgs: [], env: {} }
};
async function recipesOf(cells, settings, launch, progress) {
  const skipped = forElsewhere(cells, settings, launch, progress);
  const here = cells.filter((cell) => !skipped.has(cell));
  const waits = (cell) => settings.forCell(cell).setup.length > 0;
  const ready = here.filter((cell) => !waits(cell));
  const found = await lookUp(
    ready.filter((cell) => !(0, import_chunk_77TLOBVX.mayFail)(cell)),
    settings,
    launch,
    progress
  );
  for (const cell of ready.filter(import_chunk_77TLOBVX.mayFail)) {
    const recipe = (await lookUp([cell], settings, launch, progress).catch(() => void 0))?.get(cell);
    if (recipe) found.set(cell, recipe);
  }
  const recipes = here.flatMap((cell) => {
    const recipe = found.get(cell) ?? {
      ...recipeOf(cell, NOT_YET_KNOWN, void 0, settings.forCell(cell), launch.env),
      lacksTools: true
    };
    if (recipe.preset?.skip) skipped.set(cell, recipe.preset.skip);
    return skipped.has(cell) ? [] : [recipe];
  });
  return { recipes, skipped };
}
function forElsewhere(cells, settings, { env }, progress) {
  const isShard = Boolean(settings.shard);
  const warn = (message) => progress.warn(message);
  return new Map([
    ...forOtherSystems(cells, { isShard, env, jobMatrix: settings.job.matrix, warn }),
    ...forOtherContainers(cells, { isShard, env, image: settings.inContainer })
  ]);
}
async function prospectsOf(cells, settings, launch, progress) {
  const elsewhere = forElsewhere(cells, settings, launch, progress);
  const prospects = new Map([...elsewhere].map(([cell, remark]) => [cell, { canRun: false, remark }]));
  for (const cell of cells.filter((each) => !prospects.has(each) && settings.forCell(each).setup.length > 0))
    prospects.set(cell, { canRun: true, remark: "if its setup script brings what it needs" });
  const look = async (some2) => {
    try {
      for (const [cell, { preset }] of await lookUp(some2, { ...settings, onlyLooks: true }, launch, progress))
        prospects.set(cell, { canRun: !preset?.skip, remark: preset?.skip });
    } catch (error) {
      const [only, another] = some2;
      const remark = (0, import_chunk_SERESUAE.messageOf)(error);
      if (only && !another) prospects.set(only, { canRun: remark.split("\n").every(isAboutDownload), remark });
      else for (const half of [some2.slice(0, some2.length >> 1), some2.slice(some2.length >> 1)]) await look(half);
    }
  };
  await look(cells.filter((cell) => !prospects.has(cell)));
  return prospects;
}
async function recipeAfterSetup(cell, added2, settings, given, progress) {
  const launch = { ...given, env: (0, import_chunk_SERESUAE.normalEnv)(given.env, added2) };
  const [found] = (await lookUp([cell], settings, launch, progress)).values();
  const [recipe] = !found || found.preset?.skip ? [] : await withCompilers([found], settings, launch, progress);
  if (!recipe) return found?.preset?.skip ?? "it has no tools";
  return { ...recipe, toolchain: { ...recipe.toolchain, env: (0, import_chunk_SERESUAE.mergeEnv)(added2, recipe.toolchain.env) } };
}
async function lookUp(cells, settings, launch, progress) {
  const own2 = (0, import_chunk_UNYA27QS.memoize)(settings.forCell);
  for (const cell of cells) checkSourceDir(own2(cell), settings.onRunner);
  if (cells.some((cell) => own2(cell).coverage)) await checkGcovr(launch);
  const presetOf2 = presetReader(own2, launch);
  const readPreset = async (cell, toolchain) => {
    const preset = await presetOf2(cell, toolchain);
    return preset?.skip ? void 0 : preset;
  };
  const options = { ...toolchainOptionsOf(settings, launch, progress), readPreset };
  const searches = (0, import_chunk_77TLOBVX.groupBy)(cells, (cell) => JSON.stringify(toolChoicesIn(own2(cell)))).map(
    (group) => prepareToolchains(group, { ...options, ...group[0] && toolChoicesIn(own2(group[0])) })
  );
  const recipes = /* @__PURE__ */ new Map();
  for (const [cell, toolchain] of (await (0, import_chunk_SERESUAE.allOf)(searches)).flatMap((toolchains) => [...toolchains])) {
    const recipe = recipeOf(cell, toolchain, await presetOf2(cell, toolchain), own2(cell), launch.env);
    if (recipe.multiConfig) refuseOtherConfiguration(recipe);
    const toolchainFile = cell.axes["toolchain-file"];
    if (toolchainFile && !(0, import_chunk_UNYA27QS.statOf)(definitionsIn(recipe.configureArgs).CMAKE_TOOLCHAIN_FILE ?? "")) {
      throw new import_chunk_SERESUAE.UsageError(`toolchain-file: there is no ${toolchainFile} in the workspace or the source folder`);
    }
    if (!recipe.preset?.skip) for (const [name, folder] of consumersOf(recipe.settings)) checkConsumer(name, folder);
    recipes.set(cell, recipe);
  }
  return recipes;
}
function checkSourceDir({ sourceDir, cwd }, onRunner) {
  if ((0, import_chunk_UNYA27QS.statOf)((0, import_node_path60.join)(sourceDir, "CMakeLists.txt"))) return;
  const problem2 = (0, import_chunk_UNYA27QS.statOf)(sourceDir) ? "has no CMakeLists.txt" : "does not exist";
  const advice = onRunner ? "check out the repository first, or set source-dir" : "name the project with --source-dir";
  throw new import_chunk_SERESUAE.UsageError(`source-dir: "${(0, import_chunk_UNYA27QS.shown)(sourceDir, cwd)}" ${problem2}; ${advice}`);
}
function presetReader(settingsOf, launch) {
  const catalogOf = (0, import_chunk_UNYA27QS.memoize)(
    ({ cmake: cmake2, sourceDir, env }) => readCatalog(cmake2, sourceDir, { ...launch, env }),
    (question) => JSON.stringify(question)
  );
  return async (cell, toolchain) => {
    if (cell.axes.preset === void 0) return void 0;
    const settings = settingsOf(cell);
    const { sourceDir } = settings;
    const env = { ...launch.env, ...toolchain.env, ...recipeOf(cell, toolchain, void 0, settings, launch.env).env };
    const catalog = await catalogOf({ cmake: toolchain.cmake, sourceDir, env });
    return presetFor(cell.axes.preset, cell.axes["build-type"], catalog, { sourceDir, parentEnv: env });
  };
}
async function withCompilers(recipes, settings, launch, progress) {
  if (!settings.installCompilers) return recipes;
  const toolchains = new Map(
    recipes.filter(({ lacksTools }) => !lacksTools).map(({ cell, toolchain }) => [cell, toolchain])
  );
  const replaced = await completeToolchains(toolchains, toolchainOptionsOf(settings, launch, progress));
  return recipes.map((recipe) => {
    const toolchain = replaced.get(recipe.cell);
    return toolchain ? recipeOf(recipe.cell, toolchain, recipe.preset, recipe.settings, launch.env) : recipe;
  });
}
function workspaceOf({ cwd, sourceDir, onRunner }, recipes) {
  const sourceDirs = [...new Set(recipes.map(({ settings }) => settings.sourceDir))];
  const [only = sourceDir, another] = sourceDirs;
  return new Workspace(onRunner || another || (0, import_chunk_UNYA27QS.isInside)(only, cwd) ? cwd : only, sourceDirs);
}
function toolChoicesIn({ configureArgs }) {
  return {
    generator: takeGenerator(configureArgs).value,
    makeProgram: definitionsIn(configureArgs).CMAKE_MAKE_PROGRAM,
    target: { architecture: takeFlag(configureArgs, "-A").value, toolset: takeFlag(configureArgs, "-T").value }
  };
}
function toolchainOptionsOf(settings, launch, progress) {
  return {
    ...settings,
    wantCcache: settings.cache,
    env: launch.env,
    signal: launch.signal,
    info: (message) => progress.info(message),
    warn: (message) => progress.warn(message)
  };
}
function refuseOtherConfiguration({ cell, buildType, settings: { buildArgs, testArgs } }) {
  const chosen = {
    "build-args": takeFlag(buildArgs, "--config"),
    "test-args": takeFlag(testArgs, "-C", "--build-config")
  };
  for (const [input, { value }] of Object.entries(chosen)) {
    if (value === void 0 || value.toLowerCase() === buildType?.toLowerCase()) continue;
    throw new import_chunk_SERESUAE.UsageError(
      `${input}: the cell ${cell.name} cannot be run as ${value}; choose configurations with build-types`
    );
  }
}
function withNote(test2, { lines, location, log: log2 = test2.log, focus, caseOnStack }) {
  const noted3 = (failure2, more = lines) => ({
    ...failure2,
    message: [failure2.message, ...more].join("\n"),
    location: location ?? failure2.location
  });
  const { cases = [], caseCounts } = test2;
  if (focus !== void 0) {
    const whole2 = test2.failsOutsideCases ? test2 : noted3(test2);
    return { ...whole2, log: log2, cases: cases.map((one) => one.name === focus ? noted3(one) : one) };
  }
  if (!caseOnStack) return { ...noted3(test2), log: log2 };
  const { name } = caseOnStack;
  const whole = noted3(test2, [`${name} was running.`, ...(0, import_chunk_77TLOBVX.laterCases)(test2.name, name, void 0), ...lines]);
  const earlier = cases.find((one) => one.name === name && one.status === "failed");
  const stopped = {
    ...earlier,
    ...{ name, status: "failed", location: location ?? caseOnStack.location, output: earlier?.output ?? test2.output },
    message: [earlier?.message ?? [], whole.message ?? []].flat().join("\n")
  };
  return {
    ...{ ...whole, log: log2, cutShort: true, failsOutsideCases: void 0 },
    cases: [...cases.filter((one) => one.name !== name), stopped],
    caseCounts: earlier && caseCounts
  };
}
function linkStatOf(path2) {
  try {
    return (0, import_node_fs35.lstatSync)(path2, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function filesAt(path2) {
  return linkStatOf(path2)?.isDirectory() ? [...(0, import_chunk_UNYA27QS.walk)(path2, () => false)].sort() : [path2];
}
function deepStampOf(path2, stat = linkStatOf(path2)) {
  if (stat?.isDirectory()) return (0, import_chunk_UNYA27QS.digest)(`/${filesAt(path2).map((file) => file + deepStampOf(file))}`);
  return stat ? `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.mode}` : "";
}
function move(from, to) {
  (0, import_node_fs35.mkdirSync)((0, import_node_path80.dirname)(to), { recursive: true });
  try {
    (0, import_node_fs35.renameSync)(from, to);
  } catch (error) {
    if ((0, import_chunk_SERESUAE.codeOf)(error) !== "EXDEV") throw error;
    (0, import_node_fs35.cpSync)(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    (0, import_node_fs35.rmSync)(from, { recursive: true });
  }
}
var CLOCK_LAG_MS = 20;
var STARTED_AGAIN = "the cell had to start again";
var Texts = (0, import_chunk_77TLOBVX.record)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.string)());
var State = (0, import_chunk_77TLOBVX.object)({
  version: (0, import_chunk_77TLOBVX.literal)(1),
  /** Digests, by what they are of. All that a second configure would not read again. */
  recipe: Texts,
  programs: Texts,
  compilers: (0, import_chunk_77TLOBVX.string)(),
  /** What the first configure made of the recipe's guesses. */
  learnt: (0, import_chunk_77TLOBVX.object)({
    configureArgs: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.string)()),
    driver: (0, import_chunk_77TLOBVX.picklist)(["gnu", "cl", "clang-cl"]),
    instrumentation: Texts,
    hookVariable: (0, import_chunk_77TLOBVX.optional)((0, import_chunk_77TLOBVX.string)())
  }),
  /** When the last configure began, which files it read, and the file API's reply to it. */
  configuredAt: (0, import_chunk_77TLOBVX.number)(),
  inputs: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.string)()),
  reply: (0, import_chunk_77TLOBVX.string)(),
  /** As the source tree named it then. */
  lastWrite: (0, import_chunk_77TLOBVX.string)()
});
var KeptTree = class {
  /** `earlier` is that of an attempt which has met another cell's files. */
  constructor(folder, earlier) {
    this.folder = folder;
    this.outcome = earlier?.outcome === "kept" ? { reason: STARTED_AGAIN } : earlier?.outcome;
    this.file = (0, import_node_path79.join)(ownFilesOf(folder), "kept.json");
    this.aside = (0, import_node_path79.join)((0, import_node_path79.dirname)(folder), `${import_chunk_UNYA27QS.MARKER}-kept-${(0, import_node_path79.basename)(folder)}`);
    this.state = (0, import_chunk_77TLOBVX.readJson)(State, this.file);
    (0, import_node_fs34.rmSync)(this.file, { force: true });
    (0, import_chunk_UNYA27QS.removeTree)(this.aside);
  }
  folder;
  /** Undefined while the folder holds no tree that is worth keeping. */
  state;
  /** Whether this run builds in the tree of an earlier one, and else why not. */
  outcome;
  /** The digests of the recipe that the cell started with. */
  recipe;
  /** Set once a build has run CMake again, and the cell has started over for that. */
  wasRegenerated = false;
  file;
  aside;
  undoes = [];
  /** A setup script expects an empty folder. */
  setAside() {
    if (this.state) (0, import_node_fs34.renameSync)(this.folder, this.aside);
    (0, import_chunk_UNYA27QS.emptyFolder)(this.folder);
  }
  bringBack() {
    if (!(0, import_chunk_UNYA27QS.statOf)(this.aside)) return;
    (0, import_chunk_UNYA27QS.removeTree)(this.folder);
    (0, import_node_fs34.renameSync)(this.aside, this.folder);
  }
  /** The tree is about to be emptied. */
  drop(reason) {
    this.state = void 0;
    if (typeof this.outcome !== "object") this.outcome = { reason };
    this.undoes.length = 0;
    (0, import_chunk_UNYA27QS.removeTree)(this.aside);
  }
  /** `undo` takes back an edit to the tree, once the run has no more use for it. */
  atClose(undo) {
    this.undoes.unshift(undo);
  }
  /** make would take a file that a killed compiler has half written for finished. This has it make them again. */
  outdateFilesSince(time) {
    for (const path2 of (0, import_chunk_UNYA27QS.walk)(this.folder, () => false)) {
      const stat = linkStatOf(path2);
      if (stat?.isFile() && stat.mtimeMs >= time - CLOCK_LAG_MS) (0, import_node_fs34.utimesSync)(path2, 1, 1);
    }
  }
  close() {
    try {
      for (const undo of this.undoes) undo();
      if (!this.state) return;
      this.bringBack();
      (0, import_chunk_UNYA27QS.writeAtomically)(this.file, JSON.stringify(this.state));
    } catch (error) {
      (0, import_chunk_SERESUAE.debug)(`${this.folder} is not kept: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
    }
  }
};
var artifacts = {
  phase: "artifacts",
  runsAfterFailure: true,
  applies: ({ settings }) => settings.artifacts.length > 0,
  run: async (input) => input.soFar.skipped ? { ok: true } : input.runner.timed("artifacts", 1, () => keep(input))
};
async function keep({ recipe, runner }) {
  const { reportFolder, secrets } = runner.services;
  const root = (0, import_chunk_UNYA27QS.realPath)(runner.folder) ?? runner.folder;
  const folder = artifactsFolderOf(recipe.cell.name);
  (0, import_chunk_UNYA27QS.removeTree)((0, import_node_path81.join)(reportFolder, folder));
  const copier = new ArtifactCopier(reportFolder, folder, secrets.redact);
  const { names, unmatched } = await filesMatching(recipe.settings.artifacts, root);
  for (const name of names) {
    const from = (0, import_chunk_UNYA27QS.realPath)((0, import_node_path81.join)(root, name));
    if (runner.cancelled) copier.leaveOut(name, String(runner.services.signal.reason));
    else if (!from || !(0, import_chunk_UNYA27QS.isInside)(from, root))
      copier.leaveOut(name, "a link that leads out of the cell's folder, or nowhere");
    else if ((0, import_chunk_UNYA27QS.statOf)(from)?.isDirectory()) copier.leaveOut(name, "a link to a folder is not followed");
    else copier.copy(from, name);
    await (0, import_promises6.setImmediate)();
  }
  const misses = (runner.cancelled ? [] : unmatched).map((glob) => ({
    message: /^\.\.(\/|$)/.test(glob) || (0, import_node_path81.isAbsolute)(glob) ? `artifacts: "${glob}" is not relative to the cell's build folder, or leads out of it; copy the files there in an after script.` : `artifacts: nothing in the cell's build folder matches "${glob}".`
  }));
  return { ok: true, artifacts: copier.artifacts, warnings: [...misses, ...copier.warnings()] };
}
async function filesMatching(globs, root) {
  const { Minimatch } = await Promise.resolve().then(() => __toESM(require("./esm-TV4QSKOZ.js")));
  const read = (text) => {
    const glob = import_node_path81.posix.normalize((0, import_chunk_UNYA27QS.slashes)(text)).replace(/(?<=.)\/$/, "");
    const forms = glob === "." ? ["**"] : [glob, `${glob}/**`];
    const matchers = forms.map((form) => new Minimatch(form, { nocomment: true, nonegate: true }));
    return { glob, matches: (name, partly = false) => matchers.some((one) => one.match(name, partly)) };
  };
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map(read);
  const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => read(glob.slice(1)));
  const isBarren = (folder) => !wanted.some(({ matches }) => matches((0, import_chunk_UNYA27QS.shown)(folder, root), true));
  const all = [...(0, import_chunk_UNYA27QS.walk)(root, isBarren)].map((file) => (0, import_chunk_UNYA27QS.shown)(file, root)).sort();
  const found = wanted.map(({ glob, matches }) => ({ glob, names: all.filter((name) => matches(name)) }));
  return {
    names: [...new Set(found.flatMap(({ names }) => names))].filter(
      (name) => !excluded.some(({ matches }) => matches(name))
    ),
    unmatched: found.filter(({ names }) => names.length === 0).map(({ glob }) => glob)
  };
}
function defaultConfiguration(folder, { generator, configurations }) {
  const chosen = generator.endsWith("Multi-Config") ? /^include CMakeFiles.impl-(.+)\.ninja/m.exec((0, import_chunk_UNYA27QS.readText)((0, import_node_path82.join)(folder, "build.ninja"), 1 << 28) ?? "")?.[1] : "Debug";
  return configurations.find((name) => name === chosen) ?? configurations[0] ?? "";
}
var DRAFT_STANDARDS = {
  C: { 89: "90", "9x": "99", "1x": "11", 18: "17", "2x": "23" },
  CXX: { "03": "98", "0x": "11", "1y": "14", "1z": "17", "2a": "20", "2b": "23", "2c": "26" }
};
function checkLabel(recipe, tree, groups, project) {
  const mismatches = [
    ...generatorMismatch(recipe, tree),
    ...buildTypeMismatch(recipe, tree, project),
    ...compilerMismatches(recipe, tree, project),
    // A consumer may choose its own standard and options.
    ...recipe.consumer ? [] : [
      ...standardMismatch("CXX", recipe.cell.axes["cxx-standard"], groups),
      ...standardMismatch("C", recipe.cell.axes["c-standard"], groups),
      ...variableMismatches(recipe, tree)
    ],
    ...sanitizerMismatch(recipe, groups)
  ];
  return mismatches.map(({ message, variable: variable2 }) => ({ message, location: placeOf3(variable2, tree, project) }));
}
function generatorMismatch({ cell }, tree) {
  const wanted = cell.axes.generator;
  if (!wanted || wanted.endsWith(` - ${tree.generator}`) || tree.generator.replace(/ \d{4}$/, "") === wanted.replace(/ \d{4}$/, ""))
    return [];
  return [{ message: `The cell asks for the generator ${wanted}, but CMake used ${tree.generator}.` }];
}
function buildTypeMismatch({ buildType, multiConfig, consumer }, tree, project) {
  if (!buildType) return [];
  const is2 = (name) => name.toLowerCase() === buildType.toLowerCase();
  if (!tree.configurations.some(is2)) {
    const variable2 = multiConfig ? "CMAKE_CONFIGURATION_TYPES" : "CMAKE_BUILD_TYPE";
    const actual = tree.configurations.join(";");
    return [
      {
        variable: variable2,
        message: `The cell asks for the build type ${buildType}, but the project overrides ${variable2} with "${actual}".`
      }
    ];
  }
  if (consumer || [...import_chunk_77TLOBVX.STANDARD_BUILD_TYPES, "None"].some(is2) || knowsBuildType(buildType, tree, project)) return [];
  const advice = (0, import_chunk_SERESUAE.didYouMean)(buildType, import_chunk_77TLOBVX.STANDARD_BUILD_TYPES) || `; set CMAKE_<LANG>_FLAGS_${buildType.toUpperCase()} to define it.`;
  return [
    { message: `The build type "${buildType}" is unknown to the project, and would build with no flags${advice}` }
  ];
}
function compilerMismatches({ cell, toolchain }, tree, project) {
  const { c, cxx } = toolchain.compilers;
  if (!c && !cxx) return [];
  return tree.compilers.flatMap(({ language, path: path2 }) => {
    if (language !== "C" && language !== "CXX") return [];
    const wanted = language === "C" ? c : cxx;
    if (wanted && project.realPath(wanted) === project.realPath(path2)) return [];
    const name = language === "C" ? "C" : "C++";
    const message = wanted ? `The cell asks for the compiler ${cell.axes.compiler}, but the project or its toolchain file overrides the ${name} compiler with ${path2}.` : `The project needs a ${name} compiler, and none that pairs with ${cell.axes.compiler} is installed.`;
    return [{ message, variable: `CMAKE_${language}_COMPILER` }];
  });
}
function standardMismatch(language, wanted, groups) {
  const used = groups.filter((group) => group.language === language).map(({ flags, standard }) => {
    const flag = [...flags.matchAll(/[-/]std[=:](?:c|gnu)(?:\+\+)?(\d\w)\b/g)].at(-1)?.[1];
    return flag ? DRAFT_STANDARDS[language]?.[flag] ?? flag : standard ?? wanted;
  });
  if (!wanted || used.length === 0 || used.includes(wanted)) return [];
  const name = language === "C" ? "C" : "C++";
  const actual = [...new Set(used)].map((standard) => name + standard).join(" and ");
  return [
    {
      variable: `CMAKE_${language}_STANDARD`,
      message: `The cell asks for ${name}${wanted}, but the project overrides it with ${actual}.`
    }
  ];
}
function variableMismatches({ cell }, tree) {
  const plain2 = (value) => value.toUpperCase().replace(/^(1|YES|Y|TRUE)$/, "ON").replace(/^(0|NO|N|FALSE|)$/, "OFF");
  const padded = (value) => ` ${value.replaceAll(";", " ")} `;
  return Object.entries(cell.axes).flatMap(([key, wanted]) => {
    const entry2 = tree.cache.get(/^-D([^:]+)/.exec(key)?.[1] ?? "");
    if (!entry2 || entry2.type.endsWith("PATH") || padded(entry2.value).includes(padded(wanted)) || plain2(entry2.value) === plain2(wanted))
      return [];
    return [
      {
        variable: entry2.name,
        message: `The cell asks for ${entry2.name}=${wanted}, but the project overrides it with "${entry2.value}".`
      }
    ];
  });
}
function sanitizerMismatch({ cell }, groups) {
  const instrumented = groups.length === 0 || groups.some(({ flags }) => flags.includes("fsanitize="));
  if (sanitizersOf(cell).length === 0 || instrumented) return [];
  return [{ message: `The cell asks for the sanitizer ${cell.axes.sanitizer}, but the project drops its flags.` }];
}
function languageGaps(recipe, tree, groups, project) {
  const { cell, toolchain, instrumentation } = recipe;
  const family = [...Object.values(toolchain.compilers), toolchain.fortran].flatMap(
    (path2) => path2 ? [project.realPath(path2)] : []
  );
  return tree.compilers.flatMap(({ language, path: path2 }) => {
    const used = groups.filter((group) => group.language === language);
    if (used.length === 0 || language === "RC") return [];
    const lacks = (flag) => !used.some(({ flags }) => flags.includes(flag));
    const gaps = [
      family.length > 0 && !family.includes(project.realPath(path2)) && `the compiler ${cell.axes.compiler}`,
      sanitizersOf(cell).length > 0 && lacks("fsanitize=") && `the sanitizer ${cell.axes.sanitizer}`,
      instrumentation.C?.includes("--coverage") && lacks("--coverage") && "coverage"
    ].filter(Boolean);
    return gaps.length > 0 ? [`${language} did not get ${gaps.join(" or ")}. It is compiled by ${path2}.`] : [];
  });
}
function placeOf3(variable2, tree, project) {
  const setter = new RegExp(`^\\s*set\\s*\\(\\s*${(0, import_chunk_SERESUAE.escapeRegExp)(variable2 ?? "")}\\s`, "i");
  for (const path2 of variable2 ? tree.inputs : []) {
    const file = project.ownFile(path2);
    const line2 = file && (project.read(path2) ?? "").split("\n").findIndex((text) => setter.test(`${text}
`)) + 1;
    if (file && line2) return { file, line: line2 };
  }
  return void 0;
}
function unreadVariables({ cell }, tree, project, log2) {
  const names = Object.keys(cell.axes).filter((key) => key.startsWith("-D")).map((key) => key.slice(2));
  if (names.length === 0) return [];
  const lines = [...log2].map((line2) => line2.trim());
  const warning = lines.findIndex((line2) => line2.startsWith("Manually-specified variables were not used"));
  const unused2 = warning < 0 ? [] : names.filter((name) => lines.includes(name, warning));
  return unused2.filter((name) => !tree.inputs.some((file) => project.read(file)?.includes(name)));
}
function knowsBuildType(buildType, tree, project) {
  const name = (0, import_chunk_SERESUAE.escapeRegExp)(buildType);
  const flags = new RegExp(`^CMAKE_\\w+_FLAGS_${name}$`, "i");
  if ([...tree.cache.values()].some((entry2) => flags.test(entry2.name) && entry2.value.trim())) return true;
  const mention = new RegExp(
    `_FLAGS_${name}(_INIT)?\\b|\\$<CONFIG(:|>,)[^>]{0,200}\\b${name}\\b|(BUILD_?TYPE|CONFIGURATION)[^()]{0,300}(?<![\\w/])${name}(?![\\w/])`,
    "i"
  );
  return tree.inputs.some((file) => mention.test(project.read(file)?.replace(/#.*/g, "") ?? ""));
}
var REMEDY = "Leave it unset: each cell then has its own, and dependencies are still downloaded once.";
function sharedBaseDir({ recipe, runner }, { cache }) {
  const folder = cache.get("FETCHCONTENT_BASE_DIR")?.value;
  if (!folder || !(0, import_chunk_UNYA27QS.statOf)(folder) || (0, import_chunk_UNYA27QS.isInside)(folder, recipe.settings.sourceDir)) return [];
  if (!runner.services.downloads.isShared(folder, recipe.cell)) return [];
  return [`Cells share FETCHCONTENT_BASE_DIR, ${folder}, and overwrite each other's builds of dependencies. ${REMEDY}`];
}
function withAdviceOnBaseDir(errors, output) {
  const isClash = /Does not match the generator used previously.*CMake step for \S+ failed/s.test(
    [...output].join("\n")
  );
  const [first, ...rest] = errors;
  if (!isClash || !first) return errors;
  const cause = `FETCHCONTENT_BASE_DIR is shared with a build that has another generator. ${REMEDY}`;
  return [{ ...first, message: `${cause}
${first.message}` }, ...rest];
}
function checkTarget(recipe, tree, groups, folder) {
  const { arch, toolset, stdlib } = recipe.cell.axes;
  const external = recipe.preset?.external;
  const isAsked = arch || toolset || stdlib || external?.architecture || external?.toolset;
  const languages = (isAsked ? detectedCompilers(folder) : []).map((compiler2) => {
    const flags = groups.filter(({ language }) => language === compiler2.language).map((group) => group.flags);
    return { recipe, tree, compiler: compiler2, flags, processor: detectedProcessor(folder) };
  }).filter(({ flags }) => flags.length > 0);
  const [first] = languages;
  const verdicts = [
    ...[checkArchitecture, checkLibrary].map((check) => worstOf(languages.map(check))),
    first ? checkToolset(first) : {},
    worstOf(languages.map(checkChecks))
  ];
  const listOf = (kind) => verdicts.flatMap((verdict) => verdict[kind] ? [{ message: verdict[kind] }] : []);
  return { errors: listOf("error"), warnings: listOf("warning") };
}
var worstOf = (verdicts) => verdicts.find(({ error }) => error) ?? verdicts.find(({ warning }) => warning) ?? {};
function wishOf({ recipe: { cell, preset }, tree }, what) {
  const own2 = cell.axes[what === "architecture" ? "arch" : what];
  const value = own2 ?? (isVisualStudio(tree.generator) ? void 0 : preset?.external[what]);
  const who = own2 ? "The cell asks for the" : `The preset ${preset?.name} asks for the external`;
  return value ? { value, isOwn: own2 !== void 0, asks: `${who} ${what} ${value}` } : void 0;
}
var lastOf = (flags, pattern) => [...flags.matchAll(pattern)].at(-1)?.[1];
function checkArchitecture(built) {
  const { recipe, compiler: compiler2 } = built;
  const wish = wishOf(built, "architecture");
  if (!wish) return {};
  const wanted = architectureOf(wish.value);
  const actual = built.flags.flatMap((flags) => architecturesOf(built, flags));
  if (!wanted || !actual[0] && !wish.isOwn) return { warning: `${wish.asks}, which could not be checked.` };
  if (actual.includes(wanted)) {
    const isLate = recipe.toolchain.targetFlags?.[compiler2.language] && wanted === "x86" && compiler2.bits === 64;
    return isLate ? { error: `${wish.asks}, but ${OVERWRITTEN}` } : {};
  }
  const isOurs = wish.isOwn && architecturesOf(built, "").includes(wanted);
  const other = actual[0] ?? compiler2.architecture ?? built.processor;
  if (isOurs) return { error: `${wish.asks}, but the project overrides it with flags for ${other}.` };
  const advice = wish.isOwn ? `Give the cell an os that is ${wanted}, or a compiler or toolchain-file for it.` : `Give the preset a compiler, flags or a toolchain file for ${wanted}, or a condition that skips it here.`;
  return { error: `${wish.asks}, but ${compiler2.path} builds for ${other}. ${advice}` };
}
var OVERWRITTEN = "its flags were overwritten before CMake examined the compiler. Have the toolchain file or the preset add to the flags instead.";
function architecturesOf({ compiler: compiler2, tree, processor }, flags) {
  const apple = compiler2.id === "GNU" ? [] : [...flags.matchAll(/-arch (\S+)/g)].map(([, name]) => name);
  const cached = compiler2.id === "AppleClang" && tree.cache.get("CMAKE_OSX_ARCHITECTURES")?.value.match(/\w+/g);
  if (apple.length > 0 || cached) return (apple.length > 0 ? apple : cached || []).map(architectureOf);
  const triple = lastOf(flags, /-target[ =](\S+)/g);
  const bits = lastOf(flags, /(?:^| )-m(32|64)\b/g) ?? (triple ? void 0 : compiler2.bits);
  return [withBits(architectureOf(triple ?? compiler2.architecture ?? processor), Number(bits))];
}
function withBits(architecture, bits) {
  if (!architecture || !bits) return architecture;
  if (architecture.startsWith("x")) return bits === 64 ? "x64" : "x86";
  return bits === 64 ? "arm64" : "arm";
}
function checkToolset(built) {
  const { compiler: compiler2, tree } = built;
  const wish = wishOf(built, "toolset");
  if (!wish) return {};
  const { name, version } = toolsetOf(wish.value);
  const usesMsvc = [compiler2.id, compiler2.simulates].includes("MSVC");
  const fits = () => {
    if (/^clangcl$/i.test(name ?? "")) return usesMsvc && compiler2.id === "Clang";
    const versions = toolsVersionsOf(wish.value);
    const isOf = (tools) => compiler2.version?.startsWith(tools.replace(/^14(\.\d+).*/, "19$1"));
    if (versions.length > 0) return usesMsvc && (compiler2.id !== "MSVC" || versions.some(isOf));
    return tree.cache.get("CMAKE_GENERATOR_TOOLSET")?.value === wish.value || name === (0, import_node_path83.basename)(compiler2.path, ".exe");
  };
  if (!(name || version) || fits()) return {};
  const advice = wish.isOwn ? "" : " Give the preset that toolset's compiler, or a condition that skips it here.";
  return { error: `${wish.asks}, but its compiler is ${compiler2.path}.${advice}` };
}
function checkLibrary({ recipe, tree, compiler: compiler2, flags }) {
  const wanted = recipe.cell.axes.stdlib;
  if (!wanted || compiler2.language !== "CXX") return {};
  const asks = `The cell asks for ${wanted}`;
  const detected = libraryOf(tree.compilers.find(({ language }) => language === "CXX"));
  const actual = flags.map((line2) => lastOf(line2, /-stdlib=(\S+)/g) ?? detected);
  if (!actual[0]) return { warning: `${asks}, which could not be checked.` };
  if (!actual.includes(wanted)) {
    const cause = detected === wanted ? "the project overrides it with" : `${compiler2.path} builds with`;
    return { error: `${asks}, but ${cause} ${actual[0]}.` };
  }
  return detected && detected !== wanted ? { error: `${asks}, but ${OVERWRITTEN}` } : {};
}
function libraryOf(compiler2) {
  const folder = compiler2?.implicit?.includeDirectories?.find((path2) => /\/c\+\+(\/|$)/.test(path2));
  return folder && (/\/c\+\+\/v\d+$/.test(folder) ? "libc++" : "libstdc++");
}
function checkChecks({ recipe, tree, compiler: { language, firstArguments } }) {
  const flags = recipe.toolchain.targetFlags?.[language];
  if (!flags || language === "Fortran" || firstArguments?.includes(flags)) return {};
  if (!tree.cache.has(`CMAKE_MATRIX_RESTORED_${language}`)) return {};
  return {
    warning: `The project overwrites CMAKE_${language}_FLAGS, and it or its toolchain file sets the compiler, so its later configure checks ran without ${flags}. Add to the variable instead.`
  };
}
var BROKEN_COMPILER = /^The (C|C\+\+) compiler\s+"(.+)"\s+is not able to compile/;
function withAdviceOnTarget(error, { cell, toolchain }) {
  const [, language, path2 = ""] = BROKEN_COMPILER.exec(error.message) ?? [];
  const flags = language && toolchain.targetFlags?.[language === "C" ? "C" : "CXX"];
  if (!flags) return error;
  const stdlib = flags.includes("-stdlib=") && cell.axes.stdlib;
  const asked = [/-m32|--target/.test(flags) && cell.axes.arch, stdlib].filter(Boolean).join(" with ");
  const advice = /option .-stdlib=/.test(error.message) ? "Give the cell a Clang as its compiler" : `If its libraries for ${asked} are missing, install them, or set install-compilers to true`;
  return {
    ...error,
    message: `The cell asks for ${asked}, but ${path2} cannot build a program with ${flags}. ${advice}.
${error.message}`
  };
}
var HOOK_LOST = "The project or its toolchain file keeps cmake-matrix's hook from running, so the cell has no ccache and no compile_commands.json, and flags that the project overwrites are not restored.";
function inspectTree(input, checks, output) {
  const { runner } = input;
  const { folder, services } = runner;
  const tree = readBuildTree(folder);
  const isHooked = hookRan(folder);
  const hookVariable = isHooked || input.recipe.hookVariable || runner.cancelled ? void 0 : freeIncludeVariable(tree);
  if (hookVariable) {
    const reason = `the hook was lost, so the cell was configured again with it in ${hookVariable}`;
    runner.explain(reason);
    return { ok: false, again: { ...input.recipe, hookVariable, freshChecks: { reason } } };
  }
  const languages = tree.compilers.map(({ language }) => language);
  const recipe = { ...input.recipe, env: cellEnvOf(input.recipe, services.secrets.env, languages) };
  const configuration = recipe.buildType ?? defaultConfiguration(folder, tree);
  const { targets = [], groups = [] } = tree.read(configuration) ?? {};
  const project = runner.project(recipe, targets);
  const target = checkTarget(recipe, tree, groups, folder);
  const gaps = [
    ...languageGaps(recipe, tree, groups, project),
    ...sharedBaseDir(input, tree),
    ...isHooked ? [] : [HOOK_LOST]
  ];
  const compiler2 = tree.compilers.find(({ language }) => language === "CXX") ?? tree.compilers.find(({ id }) => id);
  const found = {
    toolchain: {
      cmake: recipe.toolchain.cmakeVersion,
      generator: tree.generator,
      compiler: [compiler2?.id, compiler2?.version].filter(Boolean).join(" ")
    },
    reproduce: cellCommands(withoutHook(recipe, tree), configuration),
    warnings: [...gaps.map((message) => ({ message })), ...target.warnings],
    errors: [...checkLabel(recipe, tree, groups, project), ...target.errors]
  };
  for (const name of recipe.consumer ? [] : unreadVariables(recipe, tree, project, output)) {
    services.progress.warn(`The project does not use the axis -D${name}; check its spelling.`);
  }
  if (found.errors.length > 0) return failedWith("configure", checks, found, input);
  const includes = groups.flatMap((group) => group.includes);
  services.sources.expect(targets, includes, runner.cellFolder);
  return {
    ...found,
    ok: true,
    recipe,
    cache: { checks },
    configured: { tree, configuration, groups, project, checks }
  };
}
function withoutHook(recipe, { cache, compilers }) {
  const restored = compilers.filter(({ language }) => cache.has(`CMAKE_MATRIX_RESTORED_${language}`)).map(({ language, path: path2 }) => {
    return compilerWithArguments(cache, { language, path: path2 }, recipe.instrumentation[language] ?? "");
  });
  const required = ["C", "CXX"].filter((language) => recipe.cell.axes[`${language.toLowerCase()}-standard`]).map((language) => `-DCMAKE_${language}_STANDARD_REQUIRED=ON`);
  return { ...recipe, configureArgs: [...recipe.configureArgs, ...restored, ...required] };
}
var NO_CHECKS = { outcome: "unused", count: 0, reason: "the kept tree has their results" };
var SEARCH_VARIABLES = ["PKG_CONFIG_PATH", "PKG_CONFIG_LIBDIR", "VCPKG_ROOT"];
async function resume(kept, input) {
  kept.recipe ??= digestsOf(input);
  const { state } = kept;
  const objection = state ? objectionTo(state, kept, input) : "no run has left one to keep";
  const found = objection ?? (state && await inKeptTree(state, kept, input));
  if (typeof found === "object") return found;
  kept.drop(found ?? "");
  return void 0;
}
function objectionTo(state, kept, { recipe, runner }) {
  if (kept.outcome && !(kept.outcome === "kept" && kept.wasRegenerated)) return STARTED_AGAIN;
  const { cwd } = recipe.settings;
  const { env } = runner.launch(recipe, "build");
  return changeBetween(state.recipe, kept.recipe ?? {}, cwd) ?? changeBetween(state.programs, stampsOf(Object.keys(state.programs), env), cwd) ?? runner.services.sources.whyNotKept(state.lastWrite);
}
async function inKeptTree(state, kept, given) {
  const { runner } = given;
  const { folder } = runner;
  const learnt = { ...given.recipe, ...state.learnt, isDriverKnown: true };
  const recipe = { ...learnt, env: cellEnvOf(learnt, runner.services.secrets.env) };
  const input = { ...given, recipe };
  kept.bringBack();
  const isEdited = (path2) => ((0, import_chunk_UNYA27QS.statOf)(path2)?.ctimeMs ?? Date.now()) >= state.configuredAt - CLOCK_LAG_MS;
  const isCurrent = state.reply === latestReplyIn(folder) && !state.inputs.some(isEdited);
  if (!isCurrent && recipe.settings.coverage) return "coverage would count the sources of an earlier configure";
  const start = isCurrent ? state.configuredAt : Date.now();
  const errors = isCurrent || kept.outcome === "kept" ? void 0 : await reconfigure(input);
  kept.outcome = "kept";
  if (errors) {
    kept.state = { ...state, reply: "" };
    return { ok: false, errors };
  }
  const outcome = await noted2(inspectTree(input, NO_CHECKS, []), start, kept, input);
  if (runner.cancelled) kept.state = { ...state, reply: "" };
  else if (kept.state && kept.state.compilers !== state.compilers) return "the compiler behind its name changed";
  removeResultsIn(folder, recipe);
  return outcome;
}
function reconfigure({ recipe, runner }) {
  const launch = runner.launch(recipe, "configure");
  const env = (0, import_chunk_SERESUAE.normalEnv)(launch.env, recipe.preset?.env.configure, recipe.env);
  const command = [recipe.toolchain.cmake, "-S", recipe.settings.sourceDir, "-B", runner.folder];
  return runner.timed("configure", 1, async () => {
    const log2 = runner.newLog("configure.log");
    const exit = await runner.exec(command, { ...launch, env }, log2);
    if (exit.ok) return void 0;
    return runner.cancelled ? [] : errorsOf2("configure", exit, log2, runner.project(recipe));
  });
}
async function noted2(outcome, start, kept, { runner }) {
  const { configured: configured2, recipe } = outcome;
  kept.state = void 0;
  if (!configured2 || !recipe) return outcome;
  const { tree, groups } = configured2;
  const { folder, services } = runner;
  const launch = runner.launch(recipe, "build");
  const identifying = identifyCompilers(tree, groups, folder, launch);
  const paths = [
    recipe.toolchain.cmake,
    tree.cache.get("CMAKE_MAKE_PROGRAM")?.value ?? [],
    tree.compilers.map(({ path: path2 }) => path2)
  ];
  const names = [...paths.flat().flatMap((path2) => [path2, (0, import_node_path84.basename)(path2)]), "cc", "c++", "ld"];
  const programs = stampsOf(
    names.map((name) => `the program ${name}`),
    launch.env
  );
  const compilers = await identifying;
  if (runner.cancelled) return outcome;
  const { configureArgs, driver, instrumentation, hookVariable } = recipe;
  kept.state = {
    version: 1,
    recipe: kept.recipe ?? {},
    programs,
    compilers: (0, import_chunk_UNYA27QS.digest)(compilers.identity),
    learnt: { configureArgs: [...configureArgs], driver, instrumentation, hookVariable },
    configuredAt: start,
    inputs: tree.inputs.filter((path2) => !(0, import_chunk_UNYA27QS.isInside)(path2, folder)),
    reply: latestReplyIn(folder),
    lastWrite: services.sources.lastWrite
  };
  return { ...outcome, configured: { ...configured2, compilers } };
}
function stampsOf(subjects, env) {
  const stampOfProgram = (path2 = "") => (0, import_chunk_UNYA27QS.digest)(`${(0, import_chunk_UNYA27QS.realPath)(path2)} ${(0, import_chunk_UNYA27QS.stampOf)(path2)}`);
  return Object.fromEntries(
    subjects.map((subject) => [subject, stampOfProgram((0, import_chunk_FLUU4RP5.findProgram)(subject.replace("the program ", ""), env))])
  );
}
function digestsOf({ recipe, runner }) {
  const { toolchain, preset, instrumentation, settings, preparedFiles, cell } = recipe;
  const { env } = runner.launch(recipe, "configure");
  const prepared = preparedFiles ? [...(0, import_chunk_UNYA27QS.walk)(preparedFiles, () => false)].sort() : [];
  const own2 = Object.keys(cell.axes).flatMap((axis) => /^env\.(.*)/.exec(axis)?.[1] ?? []);
  const facts = {
    "the arguments for configure": configureLine(recipe, runner.folder),
    "the flags for sanitizers, coverage or debugging": instrumentation,
    "the preset": [preset?.content, preset?.variables, preset?.env.configure],
    "the version of CMake": toolchain.cmakeVersion,
    "the use of ccache": runner.services.ccache.launchersFor(recipe),
    "the release of cmake-matrix": HOOK_SCRIPTS2,
    "the setup script": settings.setup,
    "the output of the setup script": prepared.map((path2) => [(0, import_node_path84.relative)(preparedFiles ?? "", path2), (0, import_chunk_UNYA27QS.digestOfFile)(path2)])
  };
  return {
    ...Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, (0, import_chunk_UNYA27QS.digest)(JSON.stringify([fact]))])),
    ...Object.fromEntries(scriptsOfFirstConfigure(recipe).map((path2) => [path2, (0, import_chunk_UNYA27QS.digestOfFile)(path2) ?? ""])),
    // Last, as the run sets some of them for what is named above.
    ...toolVariablesIn((0, import_chunk_SERESUAE.normalEnv)(env), [...SEARCH_VARIABLES, ...own2])
  };
}
function scriptsOfFirstConfigure({ toolchainFile, configureArgs, settings }) {
  const scripts = configureArgs.flatMap(
    (arg, index) => configureArgs[index - 1] === "-C" ? arg : /^-C(.+)/.exec(arg)?.[1] ?? []
  );
  return [...scripts, toolchainFile ?? []].flat().flatMap((name) => [(0, import_node_path84.resolve)(settings.cwd, name), (0, import_node_path84.resolve)(settings.sourceDir, name)]);
}
function removeResultsIn(folder, { settings }) {
  for (const path2 of [installPrefixOf(folder), stagingOf(folder), movedPrefixOf(folder)]) (0, import_chunk_UNYA27QS.removeTree)(path2);
  for (const path2 of settings.coverage ? (0, import_chunk_UNYA27QS.walk)(folder, () => false) : []) if (path2.endsWith(".gcda")) (0, import_node_fs36.rmSync)(path2);
}
var SLOW_CONFIGURE_MS = 3e3;
var configure = {
  phase: "configure",
  async run(given) {
    const { runner } = given;
    const recipe = inFolder(given.recipe, runner.folder);
    const input = { ...given, recipe };
    const { kept } = runner;
    const resumed = kept && await resume(kept, input);
    if (resumed) return resumed;
    const start = Date.now();
    const job = configureJobOf(recipe, runner);
    const { ok, use, warning } = await configureWithChecks(job, runner);
    (0, import_chunk_SERESUAE.debug)(`${recipe.cell.name}: checks ${use.outcome} (${use.count})${use.reason ? `: ${use.reason}` : ""}`);
    const judged2 = await judge2(input, job, ok, use);
    const outcome = kept ? await noted2(judged2, start, kept, input) : judged2;
    return warning ? { ...outcome, warnings: [{ message: warning }, ...outcome.warnings ?? []] } : outcome;
  }
};
async function configureWithChecks(job, { services }) {
  const { freshChecks } = job.recipe;
  if (!freshChecks) return services.checks.configure(job);
  const use = { outcome: "unused", count: 0, reason: freshChecks.reason };
  return { ok: await job.step(() => job.run()), use };
}
async function judge2(input, job, ok, use) {
  const { recipe, runner } = input;
  const compilers = recipe.instrumentation.C ? detectedCompilers(runner.folder) : [];
  const found = compilers.find(({ language, id }) => id && (language === "C" || language === "CXX"));
  const lack = (0, import_chunk_77TLOBVX.whyNoSanitizer)(found?.id, recipe.cell.axes.sanitizer);
  if (lack) {
    const message = `The cell asks for the sanitizer ${recipe.cell.axes.sanitizer}, but ${lack}. Its compiler is ${found?.path}.`;
    return failedWith("configure", use, { errors: [{ message }] }, input);
  }
  const again = !runner.cancelled && (forCompiler(input, found) ?? await forMixedCompilers(input, job.launch, ok) ?? (ok ? void 0 : withProjectsConfigurations(recipe)));
  if (again) return { ok: false, again };
  if (ok) return inspectTree(input, use, job.output);
  const errors = withAdviceOnBaseDir(job.errors, job.output).map((error) => withAdviceOnTarget(error, recipe));
  return failedWith("configure", use, { errors }, input);
}
function forCompiler({ recipe, runner }, compiler2) {
  const driver = compiler2 && driverOf(compiler2);
  if (!driver || driver === recipe.driver || recipe.isDriverKnown) return void 0;
  const instrumentation = withTarget(instrumentationOf(recipe, driver), recipe.toolchain);
  const other = { ...recipe, driver, isDriverKnown: true, instrumentation };
  return { ...other, env: cellEnvOf(other, runner.services.secrets.env) };
}
async function forMixedCompilers({ recipe, runner: { folder, services } }, launch, configured2) {
  const { driver, toolchain } = recipe;
  if (recipe.instrumentation.Fortran === toolchain.targetFlags?.Fortran) return void 0;
  const given = instrumentationOf(recipe, driver);
  const instrumentation = await withoutFortran(given, detectedCompilers(folder), launch, toolchain.targetFlags?.C);
  if (!instrumentation) return void 0;
  const tree = configured2 ? readBuildTree(folder) : void 0;
  if (tree?.read(tree.configurations[0] ?? "")?.groups.every(({ language }) => language === "Fortran"))
    return void 0;
  const other = { ...recipe, instrumentation: withTarget(instrumentation, toolchain) };
  return { ...other, env: cellEnvOf(other, services.secrets.env) };
}
function configureJobOf(recipe, runner) {
  const { folder, services } = runner;
  const launch = runner.launch(recipe, "configure");
  const commandIn = (prepare) => {
    const setup2 = startBuildFolder(folder, recipe, services.ccache.launchersFor(recipe));
    services.downloads.addToHook(ownFilesOf(folder));
    return [recipe.toolchain.cmake, ...configureLine(recipe, folder), ...setup2, ...prepare()];
  };
  return {
    recipe,
    folder,
    ownFiles: ownFilesOf(folder),
    launch: { ...launch, env: (0, import_chunk_SERESUAE.normalEnv)(launch.env, recipe.preset?.env.configure, recipe.env) },
    output: [],
    errors: [],
    step: (work) => runner.timed("configure", 1, work),
    async run(prepare = () => []) {
      const log2 = runner.newLog("configure.log");
      this.output = log2;
      const spareTime = setTimeout(() => services.ccache.listHeadersOf(detectedCompilers(folder)), SLOW_CONFIGURE_MS);
      const exit = await followTrace(this, () => runner.exec(commandIn(prepare), launch, log2)).finally(
        () => clearTimeout(spareTime)
      );
      this.errors = exit.ok || runner.cancelled ? [] : errorsOf2("configure", exit, log2, runner.project(recipe));
      return exit.ok;
    },
    async runSilently(prepare) {
      return (await followTrace(this, () => (0, import_chunk_CHGMUQTT.runProcess)(commandIn(prepare), launch, () => {
      }))).ok;
    }
  };
}
function installCommand(provider) {
  const { recipe, folder, configuration } = provider;
  return portable((0, import_chunk_FLUU4RP5.shellLine)(["cmake", ...installLine(recipe, folder, configuration)]), provider);
}
function leakCommand(provider, { file, path: path2 }) {
  const installed = (0, import_chunk_UNYA27QS.slashes)((0, import_node_path86.join)(installPrefixOf(provider.folder), (0, import_node_path86.relative)(provider.installed.prefix, file)));
  const show = (0, import_node_fs37.lstatSync)(file).isSymbolicLink() ? ["ls", "-l", installed] : ["grep", "-nF", path2, installed];
  return `${installCommand(provider)} && ${portable((0, import_chunk_FLUU4RP5.shellLine)(show), provider)}`;
}
function consumerCommand(provider, commands, test2) {
  const { prefix, relocated, searchPaths } = provider.installed;
  const [old, moved2] = [(0, import_chunk_UNYA27QS.slashes)(installPrefixOf(provider.folder)), (0, import_chunk_UNYA27QS.slashes)(prefix)];
  const relocate2 = ["sed", "-i.old", `/^[A-Za-z0-9_.]* *=/s|${old}|${moved2}|`, ...relocated.map(import_chunk_UNYA27QS.slashes)];
  const move2 = [
    ["rm", "-rf", moved2],
    ["mkdir", "-p", (0, import_chunk_UNYA27QS.slashes)((0, import_node_path86.dirname)(prefix))],
    ["mv", old, moved2],
    ...relocated.length > 0 ? [relocate2] : []
  ];
  const lines = [
    ...move2.map((command) => (0, import_chunk_FLUU4RP5.shellLine)(command)),
    ...exportsOf(searchPaths.paths),
    ...commands,
    ...test2 ? [...exportsOf(searchPaths.testPaths), test2] : []
  ];
  return `(${[installCommand(provider), ...lines.map((line2) => portable(line2, provider))].join(" && ")})`;
}
function exportsOf(paths) {
  return Object.entries(paths).filter(([, folders]) => folders.length > 0).map(([name, folders]) => {
    const separator = name === "PATH" ? ":" : import_node_path86.delimiter;
    return `export ${name}=${(0, import_chunk_FLUU4RP5.shellLine)([folders.map(import_chunk_UNYA27QS.slashes).join(separator)])}"\${${name}:+${separator}$${name}}"`;
  });
}
function portable(line2, { recipe, folder }) {
  const cwd = (0, import_chunk_UNYA27QS.slashes)(recipe.settings.cwd);
  const inCheckout = line2.replaceAll((0, import_chunk_UNYA27QS.slashes)(folder), () => (0, import_chunk_UNYA27QS.slashes)((0, import_node_path86.resolve)(cwd, portableFolderOf(recipe))));
  const start = new RegExp(`(?<![\\w./-])${(0, import_chunk_SERESUAE.escapeRegExp)(cwd)}(?![\\w.-])`, "g");
  return inCheckout.replace(/\$'(?:\\.|[^'\\])*'|\\'|'[^']*'|[^\s'\\]+/g, (piece) => {
    if (piece.startsWith("$'")) return piece;
    return piece.startsWith("'") ? piece.replace(start, `'"$PWD"'`).replace(/^''(?=")/, "") : piece.replace(start, '"$PWD"');
  });
}
var TEST_FILE = "CTestTestfile.cmake";
var CUSTOM_FILE = "CTestCustom.cmake";
var TEMPORARY = (0, import_node_path87.join)("Testing", "Temporary");
var ANY_SIZE = 1 << 28;
var FOR_CONFIGURATION = /^if\("?(?:\$\{)?CTEST_CONFIGURATION_TYPE\}?"?( MATCHES .*\s+add_test\((?:\[(=*)\[(.*?)\]\2\]|"(.*?)"|(\S+)) )/gm;
var ADD_TEST = /^ *add_test\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) /gm;
var TestFiles = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  /** Whether the project has a default timeout, as it does after include(CTest). */
  hasTimeout() {
    const read = (name) => (0, import_chunk_UNYA27QS.readText)((0, import_node_path87.join)(this.folder, name));
    return /^TimeOut:[ \t]*\d/m.test(read("CTestConfiguration.ini") ?? read("DartConfiguration.tcl") ?? "");
  }
  /** Returns what takes back all edits from now on. */
  snapshot() {
    const before = this.read();
    return () => {
      this.edit((text, file) => before.get(file) ?? text);
      (0, import_node_fs38.rmSync)((0, import_node_path87.join)(this.folder, "Testing", "TAG"), { force: true });
    };
  }
  /** `needConfiguration` are the tests that plain ctest would run only with -C. */
  apply({ configuration, keepsUnlimited, droppedLock, variables = {}, properties = [], first = [] }) {
    const needConfiguration = configuration === void 0 ? /* @__PURE__ */ new Set() : this.selectConfiguration(configuration);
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
  selectConfiguration(built) {
    const names = /* @__PURE__ */ new Set();
    this.edit(
      (text) => text.replace(FOR_CONFIGURATION, (_all, rest, _equals, bracketed, quoted2, bare2) => {
        names.add(bracketed ?? quoted2 ?? bare2);
        return `if(${(0, import_chunk_FLUU4RP5.cmakeString)(built)}${rest}`;
      })
    );
    return names;
  }
  /** TIMEOUT 0 means no limit, but older ctest lets --timeout replace it. */
  keepUnlimited() {
    this.edit((text) => text.replace(/^( *set_tests_properties\(.* TIMEOUT )"0"/gm, '$1"10000000"'));
  }
  /** Takes a lock from the tests that have only this one. */
  dropLock(name) {
    this.edit((text) => text.replaceAll(` RESOURCE_LOCK "${name}" `, " "));
  }
  /** Variables for the tests alone. ctest has read its own by the time that it gets to these. */
  export(variables) {
    const lines = Object.entries(variables).map(([name, value]) => `set(ENV{${name}} ${(0, import_chunk_FLUU4RP5.cmakeString)(value)})
`);
    this.edit((text, file) => (0, import_node_path87.dirname)(file) === this.folder ? lines.join("") + text : text);
  }
  /** ctest adds to a test's locks and environment when they are set again, which leaves the project's own in force. */
  addProperties(tests) {
    if (tests.length > 0) (0, import_node_fs38.appendFileSync)((0, import_node_path87.join)(this.folder, TEST_FILE), `
${linesOf5(tests)}`);
  }
  /** The same, for the time of `work`. */
  withProperties(tests, work) {
    return this.withLines(linesOf5(tests), work);
  }
  /** Adds a test for the time of `work`. */
  withTest(test2, command, work) {
    return this.withLines(`add_test(${[test2.name, ...command].map(import_chunk_FLUU4RP5.cmakeString).join(" ")})
${linesOf5([test2])}`, work);
  }
  withLines(lines, work) {
    const path2 = (0, import_node_path87.join)(this.folder, TEST_FILE);
    return (0, import_chunk_UNYA27QS.whileReplaced)([{ path: path2, text: `${(0, import_chunk_UNYA27QS.readText)(path2, ANY_SIZE)}
${lines}` }], work);
  }
  /** Puts words before the commands of the named tests, for the time of `work`. */
  async withLaunchers(launchers, work) {
    if (launchers.size === 0) return work();
    const wordsOf2 = (name) => (launchers.get(name) ?? []).map((word) => `${(0, import_chunk_FLUU4RP5.cmakeString)(word)} `).join("");
    this.edit(
      (text) => text.replace(ADD_TEST, (call, _equals, bracketed, quoted2, bare2) => call + wordsOf2(bracketed ?? quoted2 ?? bare2))
    );
    try {
      return await work();
    } finally {
      this.edit((text) => [...launchers.keys()].reduce((rest, name) => rest.replaceAll(wordsOf2(name), ""), text));
    }
  }
  /** ctest starts these before all others, if it runs tests in parallel, taking them for its last run's failures. */
  startFirst(names) {
    const file = (0, import_node_path87.join)(this.folder, TEMPORARY, "CTestCostData.txt");
    const lines = names.filter((name) => !name.includes("\n")).map((name) => `${name}
`);
    if (lines.length > 0) (0, import_chunk_UNYA27QS.writeAtomically)(file, `---
${lines.join("")}`);
  }
  /** Puts ctest's records of its last run back after `work`. */
  keepingRecords(work) {
    const records = ["LastTest.log", "LastTestsFailed.log", "CTestCostData.txt"];
    return (0, import_chunk_UNYA27QS.whileReplaced)(
      records.map((name) => ({ path: (0, import_node_path87.join)(this.folder, TEMPORARY, name) })),
      work
    );
  }
  /** What the memory checker wrote of a test. A sanitizer's log ends in a process id, which ctest takes off just about now. */
  checkerLogsOf(number2) {
    const [folder, log2] = [(0, import_node_path87.join)(this.folder, TEMPORARY), `MemoryChecker.${number2}.log`];
    const withId = (0, import_chunk_UNYA27QS.entriesOf)(folder).flatMap(({ name }) => name.startsWith(`${log2}.`) ? [name] : []);
    return [...withId, log2].flatMap((name) => (0, import_chunk_UNYA27QS.readText)((0, import_node_path87.join)(folder, name), ANY_SIZE) || []);
  }
  isCustomised() {
    return this.customFiles().length > 0;
  }
  /** Keeps ctest from running these commands of the project's CTestCustom file during `work`. */
  withoutCommands(kinds, work) {
    const unset = kinds.map((kind) => `unset(CTEST_CUSTOM_${kind})
`).join("");
    return whileWrapped(kinds.length > 0 ? this.customFiles() : [], (original2) => original2 + unset, work);
  }
  /**
   * During `work`, a ctest that a target starts finds no tests here. One that asks for more than the test step would
   * do still gets them: a dashboard step such as memcheck, or a configuration that has tests of its own.
   */
  withoutTests(built, work) {
    const files = this.read();
    const patterns = [...files.values()].flatMap((text) => text.match(/(?<=TYPE\}?"? MATCHES ")[^"\\]+(?="\))/g) ?? []);
    const others = [...new Set(patterns)].filter((pattern) => !new RegExp(pattern).test(built));
    const asksForOther = others.map((pattern) => ` OR CTEST_CONFIGURATION_TYPE MATCHES "${pattern}"`).join("");
    const tag = (0, import_chunk_FLUU4RP5.cmakeString)((0, import_chunk_UNYA27QS.slashes)((0, import_node_path87.join)(this.folder, "Testing", "TAG")));
    const isDashboard = `DEFINED ENV{DASHBOARD_TEST_FROM_CTEST} OR EXISTS ${tag}`;
    const wrap = (original2) => `if(${isDashboard}${asksForOther})
  ${original2}elseif(CMAKE_CURRENT_LIST_FILE MATCHES "Testfile")
  message("cmake-matrix runs the tests after the build, so ctest finds none here.")
endif()
`;
    return whileWrapped([...files.keys(), ...this.customFiles()], wrap, work);
  }
  customFiles() {
    return [CUSTOM_FILE, "CTestCustom.ctest"].map((name) => (0, import_node_path87.join)(this.folder, name)).filter(import_chunk_UNYA27QS.statOf);
  }
  /** The top file and those of the folders below it, by path. */
  read() {
    const texts = /* @__PURE__ */ new Map();
    const files = /* @__PURE__ */ new Set([(0, import_node_path87.join)(this.folder, TEST_FILE)]);
    for (const file of files) {
      const text = (0, import_chunk_UNYA27QS.readText)(file, ANY_SIZE);
      if (text === void 0) continue;
      texts.set(file, text);
      for (const [, folder = ""] of text.matchAll(/^subdirs\("(.*)"\)/gm)) {
        files.add((0, import_node_path87.resolve)((0, import_node_path87.dirname)(file), folder.replace(/\\(.)/g, "$1"), TEST_FILE));
      }
    }
    return texts;
  }
  edit(change) {
    for (const [file, text] of this.read()) {
      const changed2 = change(text, file);
      if (changed2 !== text) (0, import_node_fs38.writeFileSync)(file, changed2);
    }
  }
};
function linesOf5(tests) {
  const lines = tests.flatMap(
    ({ name, properties }) => Object.entries(properties).map(
      ([key, value]) => `set_tests_properties(${(0, import_chunk_FLUU4RP5.cmakeString)(name)} PROPERTIES ${key} ${(0, import_chunk_FLUU4RP5.cmakeString)(value)})
`
    )
  );
  return lines.join("");
}
function whileWrapped(files, wrap, work) {
  const include = (path2) => `include(${(0, import_chunk_FLUU4RP5.cmakeString)((0, import_chunk_UNYA27QS.slashes)(`${path2}.original`))})
`;
  return (0, import_chunk_UNYA27QS.whileReplaced)(
    files.map((path2) => ({ path: path2, text: wrap(include(path2)) })),
    work
  );
}
var build = {
  phase: "build",
  // Cells that compile the same objects would all miss the cache if built at once. In turn, only the first does.
  lock: sharedObjectsOf,
  run(input) {
    const { recipe, runner } = input;
    const variable2 = (0, import_chunk_SERESUAE.normalEnv)(runner.launch(recipe, "build").env).CMAKE_BUILD_PARALLEL_LEVEL;
    const bound = parallelLevel(recipe.settings.buildArgs, recipe.preset?.build.jobs, variable2);
    const objects = sharedObjectsOf(input);
    return runner.timed("build", bound ?? recipe.settings.jobs, (cores) => buildWithCache(input, cores), objects);
  }
};
function sharedObjectsOf({ recipe, runner }) {
  return runner.services.ccache.launchersFor(recipe) && objectGroupOf(recipe);
}
async function buildWithCache(input, cores) {
  const { recipe, runner } = input;
  const { folder, services, kept } = runner;
  const { tree, groups, project, checks, compilers } = input.configured();
  const launch = runner.launch(recipe, "build");
  const isKept = kept?.outcome === "kept";
  const cached = { recipe, tree, groups, project, folder, ownFiles: ownFilesOf(folder), launch, compilers, isKept };
  const objects = await services.ccache.forBuild(cached);
  const log2 = runner.newLog(logNameOf("build", recipe));
  const start = Date.now();
  const errors = await buildTargets(input, cores, objects.env, log2);
  const { use, doubt } = objects.finish(!errors);
  if (errors && runner.cancelled && !isNinja(tree.generator)) kept?.outdateFilesSince(start);
  if (isKept && !kept.wasRegenerated && !runner.cancelled && kept.state?.reply !== latestReplyIn(folder)) {
    kept.wasRegenerated = true;
    return { ok: false, again: recipe };
  }
  if (doubt && !runner.cancelled) {
    runner.explain(`${doubt}, so the cell was built again`);
    return { ok: false, again: recipe };
  }
  const cache = { objects: use };
  (0, import_chunk_SERESUAE.debug)(`${recipe.cell.name}: ccache: ${JSON.stringify(cache.objects)}`);
  const warnings = recipe.settings.warnings ? diagnoseStep("build", log2, project).warnings : [];
  if (errors) return failedWith("build", checks, { errors, warnings, cache }, input);
  if (recipe.freshChecks?.doubtsStored) services.checks.discard(folder);
  return { ok: true, warnings, cache };
}
async function buildTargets(input, cores, env, log2) {
  const { recipe, runner } = input;
  const { configuration } = input.configured();
  const testFiles = new TestFiles(testFolderOf(recipe, runner.folder));
  for (const { args, installs, named: named2 } of buildLines(recipe, runner.folder, configuration, cores)) {
    const launch = runner.launch(recipe, "build", {
      ...env,
      // Bounds the builds that ExternalProject starts.
      CMAKE_BUILD_PARALLEL_LEVEL: String(cores)
    });
    const execWith = (more) => runner.exec([recipe.toolchain.cmake, ...args], { ...launch, env: (0, import_chunk_SERESUAE.mergeEnv)(launch.env, more) }, log2);
    const exec = () => installs ? stageInstall(runner.folder, execWith) : execWith({});
    const exit = await (named2 ? testFiles.withoutTests(configuration, exec) : exec());
    if (exit.ok) continue;
    const errors = runner.cancelled ? [] : await buildErrorsOf(exit, log2, launch, input);
    if (!(named2 && errors.length > 0 && errors.every(isOnlyLackOfTests))) return errors;
  }
  return void 0;
}
var isOnlyLackOfTests = ({ message }) => /No tests were found!!!\s+Errors while running CTest/.test(message);
var WRITERS = {
  configure_file: ["configure", /^\S+/g],
  file: ["configure", /^(GLOB\w*|READ|STRINGS|SHA\w+|MD5|SIZE|TIMESTAMP|\w+_PATH) .*|\b(INPUT|CONTENT) \S+/gs],
  execute_process: ["configure", /\b(INPUT_FILE|-P) \S+/g],
  add_custom_command: ["build", /\b(DEPENDS|MAIN_DEPENDENCY)( (?![A-Z_]+\b)\S+)+/g],
  add_custom_target: ["build", /\b(DEPENDS|SOURCES)( (?![A-Z_]+\b)\S+)+/g],
  // All but what output is redirected to.
  add_test: ["test", /(?<=^|> ?[^\s>]{1,300}\s)[^>]+/g]
};
var SCRIPT = /\.(sh|bash|py|pl|cmake|bat|ps1|patch|diff)$/;
var QUESTION = /(?:\bEXISTS|\bREQUIRED_FILES|\s-[efrs]|\bls) \S+/g;
var LARGEST_SCRIPT2 = 1 << 18;
var statementsIn = ({ body }) => body.flatMap((inner) => [inner, ...statementsIn(inner)]);
var namesIn7 = (text) => (text.match(/[\w.+/-]+/g) ?? []).map((word) => (0, import_node_path89.basename)(word));
function namedFiles(filesNamed) {
  const code = new CMakeCode();
  const statements = filesNamed(/^CMakeLists\.txt$|\.cmake$/).flatMap((file) => statementsIn(code.file(file)));
  const scripts = new Map(filesNamed(SCRIPT).map((file) => [(0, import_node_path89.basename)(file), file]));
  const paths = new Map(
    statements.flatMap(({ command, text }) => {
      const [, name, value] = command === "set" && /^(\w+) (\S+)$/.exec(text) || [];
      return name && value ? [[name, value]] : [];
    })
  );
  const found = { written: /* @__PURE__ */ new Map(), sought: /* @__PURE__ */ new Set() };
  for (const { command, text } of statements) {
    const expanded = text.replace(/\$\{(\w+)\}/g, (_, name) => paths.get(name) ?? "");
    const [phase, onlyRead] = WRITERS[command] ?? [];
    const run2 = phase && command !== "configure_file" && command !== "file" ? namesIn7(expanded) : [];
    const ofScripts = run2.map((name) => (0, import_chunk_UNYA27QS.readText)(scripts.get(name) ?? "", LARGEST_SCRIPT2) ?? "").join("\n");
    for (const name of namesIn7(`${expanded}
${ofScripts}`.match(QUESTION)?.join(" ") ?? "")) found.sought.add(name);
    if (!phase || !onlyRead) continue;
    const read = phase === "build" ? namesIn7(expanded.match(onlyRead)?.join(" ") ?? "") : [];
    const written = [expanded.replace(onlyRead, ""), phase === "test" ? ofScripts.replace(onlyRead, "") : ofScripts];
    const all = found.written.get(phase) ?? /* @__PURE__ */ new Set();
    for (const name of namesIn7(written.join("\n"))) if (!read.includes(name)) all.add(name);
    found.written.set(phase, all);
  }
  return found;
}
var NEAR = 1e3;
var [LARGEST_ORIGINAL, ALL_ORIGINALS] = [1 << 20, 16 << 20];
var SAMPLE = 1 << 15;
var PASSED_OVER = /^(\.(cache|idea|vs|vscode|DS_Store|cmake-matrix.*|.+\.sw.|#.*)|node_modules|__pycache__|#.*#|.*~)$/;
var SIGNS2 = [import_chunk_UNYA27QS.MARKER, `${import_chunk_UNYA27QS.MARKER}.lock`, "CACHEDIR.TAG", ".vcpkg-root"];
var UNKNOWN = -1;
var timeOf2 = (folder) => (0, import_chunk_UNYA27QS.statOf)(folder)?.ctimeMs ?? 0;
var SourceWatch = class {
  /** `shared` are folders that all cells are meant to write to. A cell that is alone never needs a file back. */
  constructor(roots, shared, isAlone) {
    this.shared = shared;
    this.roomForOriginals = isAlone ? SAMPLE : ALL_ORIGINALS;
    for (const root of roots.filter(import_chunk_UNYA27QS.statOf)) this.list(root, roots);
    this.keepsReadTimes = process.platform !== "win32" && [...this.originals].some(([path2, { stat }]) => ((0, import_chunk_UNYA27QS.statOf)(path2)?.atimeMs ?? 0) > stat.ctimeMs);
    this.start = Date.now() + 1;
  }
  shared;
  /** The files as they were at the start, as far as they are small and near. */
  originals = /* @__PURE__ */ new Map();
  /** The names in each folder at the start. */
  listings = /* @__PURE__ */ new Map();
  /** Files that were there at the start, in folders that are not listed. */
  unlisted = /* @__PURE__ */ new Set();
  /** What each look covers, as the last one found it. */
  folderTimes = /* @__PURE__ */ new Map();
  stamps = /* @__PURE__ */ new Map();
  foreign = /* @__PURE__ */ new Set();
  keepsReadTimes;
  start;
  roomForOriginals;
  looksEverywhere = false;
  list(root, roots) {
    const folders = /* @__PURE__ */ new Set([root]);
    for (const folder of folders) {
      if (this.listings.has(folder)) continue;
      const entries = (0, import_chunk_UNYA27QS.entriesOf)(folder);
      const isAnothers = entries.some(({ name }) => name === "CMakeCache.txt" || SIGNS2.includes(name));
      if (isAnothers && !roots.some((other) => (0, import_chunk_UNYA27QS.isInside)(other, folder))) {
        this.foreign.add(folder);
        continue;
      }
      this.listings.set(folder, new Set(entries.map(({ name }) => name)));
      if (folder === root || this.folderTimes.size < NEAR) this.folderTimes.set(folder, timeOf2(folder));
      for (const entry2 of entries) {
        if (!entry2.isDirectory() && this.stamps.size >= NEAR) continue;
        const path2 = (0, import_node_path90.join)(folder, entry2.name);
        if (this.isPassedOver(path2)) continue;
        if (entry2.isDirectory()) folders.add(path2);
        else this.remember(path2);
      }
    }
  }
  remember(path2) {
    const stat = linkStatOf(path2);
    this.stamps.set(path2, deepStampOf(path2, stat));
    const bytes = stat?.isFile() && (0, import_chunk_UNYA27QS.readBytes)(path2, Math.min(this.roomForOriginals, LARGEST_ORIGINAL));
    if (!stat || !bytes) return;
    this.originals.set(path2, { bytes, stat });
    this.roomForOriginals -= bytes.length;
  }
  isPassedOver(path2) {
    return PASSED_OVER.test((0, import_node_path90.basename)(path2)) || // A new one comes and goes with its submodule's files, or git would not check them out again.
    (0, import_node_path90.basename)(path2) === ".git" && this.existed(path2) || this.foreign.has(path2) || this.shared.some((folder) => `${path2}${import_node_path90.sep}`.startsWith(`${folder}${import_node_path90.sep}`));
  }
  /** The files that were there at the start and whose name matches. */
  filesNamed(pattern) {
    return [...this.listings].flatMap(
      ([folder, names]) => [...names].filter((name) => pattern.test(name)).map((name) => (0, import_node_path90.join)(folder, name))
    );
  }
  existed(path2) {
    return this.unlisted.has(path2) || !!this.listings.get((0, import_node_path90.dirname)(path2))?.has((0, import_node_path90.basename)(path2));
  }
  isListed(folder) {
    return this.listings.has(folder);
  }
  isYoung(path2) {
    return (linkStatOf(path2)?.ctimeMs ?? 0) >= this.start;
  }
  /** Whether a file has been read since the run wrote it. Undefined where the file system does not keep that time. */
  wasRead(file) {
    const stat = this.keepsReadTimes ? linkStatOf(file) : void 0;
    return stat && stat.atimeMs > Math.max(stat.birthtimeMs, this.start);
  }
  /** Has each look cover a folder that was listed. */
  coverFolder(folder) {
    if (this.listings.has(folder) && !this.folderTimes.has(folder)) this.folderTimes.set(folder, UNKNOWN);
  }
  /** Has each look cover a file, wherever it is or will be. */
  coverFile(path2) {
    let top = path2;
    while (!this.stamps.has(top) && !this.listings.has((0, import_node_path90.dirname)(top)) && (0, import_node_path90.dirname)(top) !== top) top = (0, import_node_path90.dirname)(top);
    if (this.stamps.has(top) || this.isPassedOver(path2)) return;
    if (this.listings.has((0, import_node_path90.dirname)(top)) && !this.existed(top) && !this.foreign.has(top)) {
      this.coverFolder((0, import_node_path90.dirname)(top));
      return;
    }
    const stat = linkStatOf(path2);
    if (stat?.isDirectory()) return;
    if (stat && stat.birthtimeMs < this.start) this.unlisted.add(path2);
    if (this.isYoung(path2)) this.stamps.set(path2, "unseen");
    else this.remember(path2);
  }
  /** The paths that changed since the last look, and the folders in which something came and went meanwhile. */
  look() {
    const folders = [];
    for (const [folder, before] of this.folderTimes) {
      const time = timeOf2(folder);
      const isRecent = time >= this.start && Date.now() - time < import_chunk_UNYA27QS.CLOCK_STEP_MS;
      if (time !== before || isRecent || this.looksEverywhere) this.findChangesIn(folder);
      if (time !== before && before !== UNKNOWN) folders.push(folder);
      this.folderTimes.set(folder, time);
    }
    const changed2 = [];
    for (const [path2, before] of this.stamps) {
      if (!this.existed(path2) && filesAt(path2).some((file) => SIGNS2.includes((0, import_node_path90.basename)(file)))) {
        this.foreign.add(path2);
        this.stamps.delete(path2);
        continue;
      }
      const stamp = deepStampOf(path2);
      if (stamp !== before) changed2.push(path2);
      this.stamps.set(path2, stamp);
    }
    const isExplained = (folder) => changed2.some((path2) => (0, import_node_path90.dirname)(path2) === folder) || (0, import_chunk_UNYA27QS.entriesOf)(folder).some(({ name }) => this.isPassedOver((0, import_node_path90.join)(folder, name)) && this.isYoung((0, import_node_path90.join)(folder, name)));
    return { changed: changed2, touched: folders.filter((folder) => !isExplained(folder)) };
  }
  findChangesIn(folder) {
    const before = this.listings.get(folder) ?? /* @__PURE__ */ new Set();
    for (const name of /* @__PURE__ */ new Set([...before, ...(0, import_chunk_UNYA27QS.entriesOf)(folder).map((entry2) => entry2.name)])) {
      const path2 = (0, import_node_path90.join)(folder, name);
      if (this.stamps.has(path2)) continue;
      const stat = linkStatOf(path2);
      if (before.has(name) && stat && (stat.isDirectory() || stat.ctimeMs < this.start)) continue;
      if (this.isPassedOver(path2)) continue;
      if (this.listings.has(path2)) this.coverFolder(path2);
      else if (stat?.isDirectory() && (0, import_chunk_UNYA27QS.statOf)((0, import_node_path90.join)(path2, import_chunk_UNYA27QS.MARKER))) this.foreign.add(path2);
      else this.stamps.set(path2, "unseen");
    }
  }
  /** The changes that the looks were too short to see. Each later look goes as far. */
  sweep() {
    if (this.looksEverywhere) return [];
    this.looksEverywhere = true;
    for (const folder of this.listings.keys()) this.coverFolder(folder);
    return this.look().changed;
  }
  /** Takes note of what the run itself has moved. */
  accept(paths) {
    for (const path2 of paths) {
      this.stamps.set(path2, deepStampOf(path2));
      if (this.folderTimes.has((0, import_node_path90.dirname)(path2))) this.folderTimes.set((0, import_node_path90.dirname)(path2), UNKNOWN);
    }
  }
};
var SHARED_FOLDER = /^(TMPDIR|TE?MP|HOME|RUNNER_\w+|\w*_CACHE(_HOME|_DIR)?|S?CCACHE_DIR|CONAN_\w*HOME|VCPKG_\w+)$/i;
var LOG_NAME = /\.log(\.\d+)?$/i;
var CODE2 = /\.([ch](c|h|pp|xx)?|in[cl]|[it]pp|def|mm?|cu|s|f|f90|rc|ld|cmake|sh|py)$/i;
var Changes2 = class {
  constructor(places, env) {
    this.places = places;
    const { sourceDirs, buildDir, cacheDir, cwd, onRunner } = places;
    this.checkout = [...sourceDirs, buildDir, ...sourceDirs.map(repositoryAround)];
    const roots = [...this.checkout, ...onRunner || sourceDirs.some((folder) => (0, import_chunk_UNYA27QS.isInside)(folder, cwd)) ? [cwd] : []];
    const shared = Object.entries(env).filter(([name, path2]) => SHARED_FOLDER.test(name) && (0, import_node_path88.isAbsolute)(path2));
    this.watch = new SourceWatch(
      roots,
      [cacheDir, ...shared.map(([, path2]) => (0, import_node_path88.resolve)(path2))].filter(
        (folder) => !roots.some((root) => (0, import_chunk_UNYA27QS.isInside)(root, folder))
      ),
      places.cells === 1
    );
  }
  places;
  watch;
  /** Where a new file is taken for the project's. */
  checkout;
  /** What the cells' targets build outside their folders. */
  declared = /* @__PURE__ */ new Set();
  names = (0, import_chunk_UNYA27QS.memoize)(() => namedFiles((pattern) => this.watch.filesNamed(pattern)));
  /** Widens the watch to where a configured cell reads and writes. Returns a file that its build is set to write. */
  expect(targets, includes, folder) {
    const outside = (paths) => [...new Set(paths)].filter((path2) => !(0, import_chunk_UNYA27QS.isInside)(path2, folder));
    const sources = outside(targets.flatMap((target) => target.sources));
    const outputs = [
      ...outside(targets.flatMap(({ artifacts: artifacts2 }) => artifacts2)),
      // A source that is still missing is generated. Rules are listed as sources too.
      ...sources.filter((path2) => !path2.endsWith(".rule") && !(0, import_chunk_UNYA27QS.statOf)(path2))
    ];
    this.declare(outputs);
    for (const read of outside([...includes.map((path2) => (0, import_node_path88.resolve)(path2)), ...sources.map(import_node_path88.dirname)])) {
      this.watch.coverFolder(read);
      if (this.watch.isListed(read)) continue;
      for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(read)) if (this.isNamed(name)) this.watch.coverFile((0, import_node_path88.join)(read, name));
    }
    return outputs[0];
  }
  /** Widens the watch to the programs among `words` that the run has made outside the cell's folder, if any. */
  expectPrograms(words2, folder) {
    const programs = [...new Set(words2)].filter((word) => (0, import_node_path88.isAbsolute)(word) && !(0, import_chunk_UNYA27QS.isInside)(word, folder) && this.watch.isYoung(word) && isProgram(word)).map((word) => (0, import_node_path88.resolve)(word));
    this.declare(programs);
    return programs.length > 0;
  }
  declare(outputs) {
    for (const path2 of outputs) {
      this.declared.add(path2);
      this.watch.coverFile(path2);
    }
  }
  /** False for a log: a file with content that nothing has read or asks about. */
  matters(path2) {
    const files = filesAt(path2);
    return files.length === 0 || files.some((file) => {
      const stat = linkStatOf(file);
      if (LOG_NAME.test(file)) return this.watch.wasRead(file) === true;
      if (!stat?.isFile() || stat.size === 0 || this.isOutput(file)) return true;
      return this.watch.wasRead(file) !== false || this.names().sought.has((0, import_node_path88.basename)(file));
    });
  }
  /** Whether configure or build is a likelier source of the path than a test. */
  isMadeByBuilds(path2) {
    return filesAt(path2).some((file) => this.isOutput(file)) || this.isNamed((0, import_node_path88.basename)(path2));
  }
  isOutput(file) {
    return this.declared.has(file) || CODE2.test(file) || isProgram(file);
  }
  isNamedLikeLog(path2) {
    const files = filesAt(path2);
    return files.length > 0 && files.every((file) => LOG_NAME.test(file));
  }
  /** Whether a change made during `phases` is the project's work, as opposed to that of a person or another program. */
  isProjects(path2, phases) {
    if (this.places.onRunner || phases.includes("setup")) return true;
    const files = filesAt(path2);
    const isNewInCheckout = !this.watch.existed(path2) && this.checkout.some((root) => (0, import_chunk_UNYA27QS.isInside)(path2, root));
    if (isNewInCheckout && !files.some((file) => (0, import_node_path88.basename)(file) === "CMakeCache.txt")) return true;
    return this.isKnownOutput(path2, phases);
  }
  /** Whether the project's targets or its code say that it writes the path. */
  isKnownOutput(path2, phases) {
    return [path2, ...filesAt(path2)].some((file) => this.declared.has(file)) || this.isNamed((0, import_node_path88.basename)(path2), phases);
  }
  isNamed(name, phases = ["configure", "build"]) {
    return phases.some((phase) => this.names().written.get(phase)?.has(name));
  }
};
function isProgram(path2) {
  const stat = (0, import_chunk_UNYA27QS.statOf)(path2);
  return !!stat?.isFile() && ((stat.mode & 73) !== 0 || /\.(exe|dll|bat)$/i.test(path2));
}
function repositoryAround(sourceDir) {
  for (let folder = sourceDir; folder !== (0, import_node_os8.homedir)() && folder !== (0, import_node_path88.dirname)(folder); folder = (0, import_node_path88.dirname)(folder)) {
    if ((0, import_chunk_UNYA27QS.statOf)((0, import_node_path88.join)(folder, ".git"))) return folder;
  }
  return sourceDir;
}
var fileIn = (buildDir) => (0, import_node_path91.join)(buildDir, ".cmake-matrix-last-write-v1");
var LastWrite = (0, import_chunk_77TLOBVX.object)({
  id: (0, import_chunk_77TLOBVX.string)(),
  /** One of the files. */
  path: (0, import_chunk_77TLOBVX.string)(),
  /** The cell, if its run had no other. */
  by: (0, import_chunk_77TLOBVX.optional)((0, import_chunk_77TLOBVX.string)())
});
function lastWriteIn(buildDir) {
  return (0, import_chunk_77TLOBVX.readJson)(LastWrite, fileIn(buildDir)) ?? { id: "", path: "files" };
}
function noteWrite(buildDir, path2, by) {
  const write = { id: (0, import_node_crypto4.randomUUID)(), path: path2, by };
  (0, import_chunk_UNYA27QS.writeAtomically)(fileIn(buildDir), JSON.stringify(write));
  return write;
}
var FOLDER = ".cmake-matrix-set-aside-v1";
var Journal = (0, import_chunk_77TLOBVX.object)({
  sourceDirs: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.string)()),
  /** What is on the shelf, latest first: its place, its name on the shelf, and the stamp of what stands in for it. */
  away: (0, import_chunk_77TLOBVX.array)((0, import_chunk_77TLOBVX.object)({ path: (0, import_chunk_77TLOBVX.string)(), name: (0, import_chunk_77TLOBVX.string)(), standIn: (0, import_chunk_77TLOBVX.string)() })),
  /** The new paths that configure and build have left in the tree, and their stamps. */
  left: (0, import_chunk_77TLOBVX.record)((0, import_chunk_77TLOBVX.string)(), (0, import_chunk_77TLOBVX.string)())
});
var Layer = class {
  /** For each path, its name on the shelf while another layer is shown. */
  paths = /* @__PURE__ */ new Map();
  /** Equal for layers of the same bytes. Unknown until it is asked for. */
  key;
};
var Shelf = class _Shelf {
  constructor(buildDir, sourceDirs, env) {
    this.sourceDirs = sourceDirs;
    this.env = env;
    this.folder = (0, import_node_path92.join)(buildDir, FOLDER);
  }
  sourceDirs;
  env;
  shown = new Layer();
  /** The files of the user's that are missing from the tree, as no copy was at hand. */
  unrestored = /* @__PURE__ */ new Set();
  /** The new paths that the next run is to set aside. */
  generated = /* @__PURE__ */ new Set();
  /** Latest first. */
  layers = /* @__PURE__ */ new Set();
  standIns = /* @__PURE__ */ new Map();
  folder;
  names = 0;
  /** After a move has failed, the tree holds no cell's files whole. */
  failure;
  /** Sets aside what the last run generated, unless someone has changed or committed it since. */
  static async open(buildDir, sourceDirs, env, { leavesInPlace = false } = {}) {
    const shelf = new _Shelf(buildDir, [...sourceDirs], env);
    const journal = (0, import_chunk_77TLOBVX.readJson)(Journal, (0, import_node_path92.join)(shelf.folder, "journal.json"), 1 << 28);
    if (!journal) return shelf;
    const left = Object.keys(journal.left).filter((path2) => deepStampOf(path2) === journal.left[path2]);
    left.push(...shelf.putBack(journal.away).filter((path2) => path2 in journal.left));
    (0, import_chunk_UNYA27QS.emptyFolder)(shelf.folder);
    const trackedIn = (0, import_chunk_UNYA27QS.memoize)(async (folder) => {
      const listing = (await shelf.git(folder, "ls-files", "-z"))?.toString() ?? "";
      return new Set(listing.split("\0").map((name) => name.split("/")[0]));
    });
    for (const path2 of journal.sourceDirs.some((folder) => sourceDirs.includes(folder)) ? left : []) {
      if (!leavesInPlace) {
        if ((0, import_node_path92.basename)(path2) === ".git" || (await trackedIn((0, import_node_path92.dirname)(path2))).has((0, import_node_path92.basename)(path2))) continue;
        shelf.shown.paths.set(path2, void 0);
      }
      shelf.generated.add(path2);
    }
    await shelf.show(new Layer()).catch(() => {
    });
    return shelf;
  }
  async git(cwd, ...args) {
    const { env } = this;
    const { ok, stdout } = await (0, import_chunk_FLUU4RP5.probe)(["git", "--literal-pathspecs", ...args], { cwd, env, encoding: "base64" });
    return ok ? Buffer.from(stdout, "base64") : void 0;
  }
  /** Adds to the layer that is shown. */
  add(path2) {
    this.shown.paths.set(path2, void 0);
    this.shown.key = void 0;
  }
  keyOf(layer) {
    const contentOf = (file) => {
      const stat = linkStatOf(file);
      if (!stat?.isFile()) return stat?.isSymbolicLink() ? (0, import_node_fs39.readlinkSync)(file) : String(stat?.mode);
      return `${stat.mode} ${(0, import_chunk_UNYA27QS.digest)((0, import_chunk_UNYA27QS.readBytes)(file) ?? deepStampOf(file))}`;
    };
    layer.key ??= [...layer.paths].map(([path2, name]) => {
      const place2 = name ? (0, import_node_path92.join)(this.folder, name) : path2;
      return `${path2} ${(0, import_chunk_UNYA27QS.digest)(`${filesAt(place2).map((file) => `${(0, import_node_path92.relative)(place2, file)} ${contentOf(file)}`)}`)}`;
    }).sort().join("\n");
    return layer.key;
  }
  /** Returns the paths that this has changed. */
  async show(layer, watch2) {
    const hidden = this.shown;
    if (this.failure) throw this.failure;
    if (layer === hidden) return [];
    const paths = [...hidden.paths.keys(), ...layer.paths.keys()];
    try {
      if (hidden.paths.size > 0) await this.hide(hidden, watch2);
      for (const [path2, name = ""] of layer.paths) {
        this.putBack([{ path: path2, name, standIn: this.standIns.get(path2) ?? "" }]);
        layer.paths.set(path2, void 0);
      }
    } catch (error) {
      this.failure = new Error(`What the cells wrote to ${(0, import_chunk_SERESUAE.some)(paths, 5)} cannot be set aside: ${(0, import_chunk_SERESUAE.messageOf)(error)}`);
      throw this.failure;
    }
    this.shown = layer;
    if (paths.length > 0) this.writeJournal();
    return paths;
  }
  async hide(layer, watch2) {
    if (!linkStatOf(this.folder)) (0, import_chunk_UNYA27QS.emptyFolder)(this.folder);
    this.layers = /* @__PURE__ */ new Set([layer, ...this.layers]);
    const moves = [...layer.paths.keys()].map((path2) => ({ path: path2, name: (0, import_node_path92.join)(String(++this.names), (0, import_node_path92.basename)(path2)) }));
    for (const { path: path2, name } of moves) layer.paths.set(path2, name);
    this.writeJournal();
    for (const { path: path2, name } of moves) {
      if (linkStatOf(path2)) move(path2, (0, import_node_path92.join)(this.folder, name));
      if (watch2?.existed(path2)) await this.restore(path2, watch2);
      this.standIns.set(path2, deepStampOf(path2));
    }
  }
  async restore(path2, { originals }) {
    (0, import_node_fs39.mkdirSync)((0, import_node_path92.dirname)(path2), { recursive: true });
    const original2 = originals.get(path2);
    if (original2) {
      (0, import_node_fs39.writeFileSync)(path2, original2.bytes, { mode: original2.stat.mode });
      (0, import_node_fs39.utimesSync)(path2, original2.stat.atimeMs / 1e3, original2.stat.mtimeMs / 1e3);
      return;
    }
    const bytes = await this.git((0, import_node_path92.dirname)(path2), "cat-file", "--filters", `:./${(0, import_node_path92.basename)(path2)}`);
    if (!bytes) {
      this.unrestored.add(path2);
      return;
    }
    const entry2 = await this.git((0, import_node_path92.dirname)(path2), "ls-files", "-s", "--", (0, import_node_path92.basename)(path2));
    (0, import_node_fs39.writeFileSync)(path2, bytes, { mode: entry2?.includes("100755 ") ? 511 : 438 });
    (0, import_node_fs39.utimesSync)(path2, 1, 1);
  }
  /** Leaves in the tree what the cells would have left, had they run one after another with the shown one last. */
  close() {
    if (this.layers.size === 0 && this.generated.size === 0) return;
    this.putBack(this.away());
    this.layers.clear();
    this.writeJournal();
  }
  away() {
    return [...this.layers].flatMap(
      ({ paths }) => [...paths].flatMap(([path2, name]) => name ? [{ path: path2, name, standIn: this.standIns.get(path2) ?? "" }] : [])
    );
  }
  /** What is in the tree wins over what is on the shelf, unless it is a stand-in. Returns what went back whole. */
  putBack(away) {
    const merge = (from, to) => {
      const [source, target] = [linkStatOf(from), linkStatOf(to)];
      if (source && !target) move(from, to);
      if (source?.isDirectory() && target?.isDirectory())
        for (const { name } of (0, import_chunk_UNYA27QS.entriesOf)(from)) merge((0, import_node_path92.join)(from, name), (0, import_node_path92.join)(to, name));
      return !!source && !target;
    };
    return away.filter(({ path: path2, name, standIn: standIn2 }) => {
      if (standIn2 && deepStampOf(path2) === standIn2) (0, import_node_fs39.rmSync)(path2);
      return name && merge((0, import_node_path92.join)(this.folder, name), path2);
    }).map(({ path: path2 }) => path2);
  }
  /** After a cell has written, so that a later run knows of it even if this one is killed. */
  writeJournal() {
    const left = Object.fromEntries([...this.generated].map((path2) => [path2, deepStampOf(path2) || "away"]));
    const journal = { sourceDirs: this.sourceDirs, away: this.away(), left };
    if (!linkStatOf(this.folder)) (0, import_chunk_UNYA27QS.emptyFolder)(this.folder);
    (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path92.join)(this.folder, "journal.json"), JSON.stringify(journal));
  }
};
var ALWAYS_ALONE = ["setup", "after"];
var Disturbed = class extends Error {
};
var Visit = class {
  constructor(cell) {
    this.cell = cell;
  }
  cell;
  layer = new Layer();
  disturbed = false;
  ended = false;
};
var SourceTree = class _SourceTree {
  constructor(shelf, changes, options, progress, before) {
    this.shelf = shelf;
    this.changes = changes;
    this.options = options;
    this.progress = progress;
    this.before = before;
  }
  shelf;
  changes;
  options;
  progress;
  before;
  active = /* @__PURE__ */ new Set();
  past = [];
  waiting = /* @__PURE__ */ new Map();
  /** The phases that are known to write, and those in which a cell was disturbed. */
  writing = /* @__PURE__ */ new Set();
  suspected = /* @__PURE__ */ new Set();
  /** The paths that have changed but not yet mattered, with the turns that may have written them. */
  logs = /* @__PURE__ */ new Map();
  /** The paths that belong to a layer, each with a file to name it by. */
  shelved = /* @__PURE__ */ new Map();
  said = /* @__PURE__ */ new Set();
  moves = new Mutex();
  /** Whose layer is shown. */
  owner;
  firstEnded;
  hasWritten = false;
  static async open(options, env, progress) {
    const { buildDir, sourceDirs, incremental, soleCell, cwd } = options;
    const last = lastWriteIn(buildDir);
    const isOwn = !!incremental && soleCell !== void 0 && last.by === soleCell;
    const shelf = await Shelf.open(buildDir, sourceDirs, env, { leavesInPlace: isOwn });
    const [setAside] = isOwn ? [] : shelf.generated;
    const before = setAside ? noteWrite(buildDir, (0, import_chunk_UNYA27QS.shown)(setAside, cwd), soleCell) : last;
    return new _SourceTree(shelf, new Changes2(options, env), options, progress, { ...before, isOwn });
  }
  /** For a kept tree to note. */
  get lastWrite() {
    return this.before.id;
  }
  whyNotKept(lastWrite) {
    const { id, path: path2, isOwn } = this.before;
    return isOwn || lastWrite === id ? void 0 : `${path2} was written outside the build folders during a run`;
  }
  /** Runs a step while the tree holds the cell's own files and no other's. Throws `Disturbed` if that failed. */
  async turn(visit3, phase, work) {
    const turn = { visit: visit3, phase };
    await new Promise((grant, refuse) => {
      this.waiting.set(turn, { grant, refuse });
      this.serve();
    });
    const outcome = Promise.resolve().then(work);
    await outcome.catch(() => {
    });
    try {
      this.look();
    } finally {
      this.active.delete(turn);
      this.serve();
    }
    if (visit3.disturbed) throw new Disturbed();
    return outcome;
  }
  serve() {
    void this.moves.hold("", async () => {
      for (const [turn, { grant, refuse }] of this.waiting) {
        try {
          if (!await this.admit(turn)) return;
          this.active.add(turn);
          this.past.push(turn);
          grant();
        } catch (error) {
          refuse(error);
        }
        this.waiting.delete(turn);
      }
    });
  }
  async admit(turn) {
    const { visit: visit3 } = turn;
    const { shelf } = this;
    const mayShare = () => [turn, ...this.active].every((each) => !each.visit.disturbed && !this.runsAlone(each));
    if (this.active.size > 0 && mayShare()) this.look();
    if (visit3.disturbed) throw new Disturbed();
    if (this.active.size > 0) return mayShare() && shelf.keyOf(visit3.layer) === shelf.keyOf(shelf.shown);
    await this.show(visit3);
    return true;
  }
  /** Gives the tree the cell's files. No step may be running. */
  async show(visit3) {
    const { watch: watch2 } = this.changes;
    watch2.accept(await this.shelf.show(visit3.layer, watch2));
    this.owner = visit3;
  }
  runsAlone({ visit: visit3, phase }) {
    if (ALWAYS_ALONE.includes(phase)) return true;
    if (phase === "test" && this.options.testsShareNothing) return false;
    return this.writing.has(phase) || this.suspected.has(`${phase} ${visit3.cell}`);
  }
  /** To be called in the cell's configure turn. */
  expect(targets, includes, folder) {
    const output = this.changes.expect(targets, includes, folder);
    if (output) this.takeTurns(["build"], output);
  }
  /** To be called in the cell's test turn, with the words of its tests' commands. */
  expectPrograms(words2, folder) {
    this.look();
    const found = this.changes.expectPrograms(words2, folder) ? this.changes.watch.look().changed : [];
    this.judgeLate(
      found,
      this.past.filter(({ phase }) => phase === "build")
    );
  }
  /** For paths that were not watched while `writers` ran. A cell that has ended may then have met them too. */
  judgeLate(found, writers) {
    const ended = found.length > 0 ? writers.map(({ visit: visit3 }) => visit3).filter((visit3) => visit3.ended) : [];
    for (const visit3 of ended) visit3.ended = false;
    this.judge(found, writers);
    for (const visit3 of ended) visit3.ended = true;
  }
  look() {
    const { changed: changed2, touched } = this.changes.watch.look();
    const turns = [...this.active];
    this.judge(changed2, turns);
    const rivals = turns.filter(({ phase }) => phase !== "test");
    const folder = touched.find((path2) => path2 !== this.options.buildDir);
    if (folder && rivals.length > 1) this.disturb(rivals, folder);
  }
  /** `writers` are the turns that may have changed the paths. */
  judge(changed2, writers) {
    const byTests = this.options.testsShareNothing ? writers.filter(({ phase }) => phase === "test").length : 0;
    for (const path2 of changed2) {
      if (byTests > 0 && (byTests === writers.length || !this.changes.isMadeByBuilds(path2))) continue;
      this.logs.set(path2, /* @__PURE__ */ new Set([...this.logs.get(path2) ?? [], ...writers]));
    }
    const found = new Map([...this.logs].filter(([path2]) => this.shelved.has(path2) || this.changes.matters(path2)));
    const suspects = new Set([...found.values()].flatMap((turns) => [...turns]));
    for (const [path2, turns] of this.logs) {
      const isRest = [...turns].every((turn) => suspects.has(turn)) && !this.changes.isNamedLikeLog(path2);
      if (isRest) found.set(path2, turns);
    }
    for (const [path2, turns] of found) {
      this.logs.delete(path2);
      if (this.shelved.has(path2) || this.changes.isProjects(
        path2,
        [...turns].map(({ phase }) => phase)
      ))
        this.take(path2, [...turns]);
      else if (this.changes.watch.existed(path2) && this.options.cells > 1)
        this.sayOnce(
          "edit",
          `${this.nameOf(path2)} changed during the run, so the cells may not all have read the same version.`,
          "warn"
        );
    }
    if (found.size > 0 && this.shelf.generated.size > 0) this.shelf.writeJournal();
  }
  /** Makes a path part of the shown layer, and has all start again who may have shared it. */
  take(path2, writers) {
    const { shelf } = this;
    const involved = [...this.active, ...writers];
    const visit3 = involved[0]?.visit;
    const isOneCells = involved.every((turn) => turn.visit === visit3);
    if (visit3 && shelf.shown.paths.size === 0 && visit3.layer.paths.size === 0)
      [shelf.shown, this.owner] = [visit3.layer, visit3];
    shelf.add(path2);
    this.shelved.set(path2, filesAt(path2)[0] ?? path2);
    if (writers.some(({ phase }) => phase === "configure" || phase === "build")) this.noteOutput(path2);
    if (isOneCells && visit3 === this.owner) {
      this.takeTurns(
        writers.map(({ phase }) => phase),
        path2
      );
      return;
    }
    this.disturb(
      involved.filter((turn) => !turn.visit.ended),
      path2
    );
    if (this.owner) this.owner.disturbed = true;
  }
  noteOutput(path2) {
    const { buildDir, incremental, soleCell } = this.options;
    if (!this.hasWritten) noteWrite(buildDir, this.nameOf(path2), soleCell);
    this.hasWritten = true;
    if (!this.changes.watch.existed(path2) && (!incremental || this.changes.isKnownOutput(path2)))
      this.shelf.generated.add(path2);
  }
  disturb(turns, path2) {
    for (const { visit: visit3, phase } of turns) {
      (0, import_chunk_SERESUAE.debug)(`${visit3.cell} starts again, as its ${phase} step may have shared ${path2}`);
      visit3.disturbed = true;
      this.suspected.add(`${phase} ${visit3.cell}`);
    }
    const phases = new Set(turns.map(({ phase }) => phase));
    if (phases.size === 1) this.takeTurns([...phases], path2);
  }
  takeTurns(phases, path2) {
    for (const phase of phases.filter((other) => !ALWAYS_ALONE.includes(other))) {
      this.writing.add(phase);
      if (this.options.cells > 1)
        this.sayOnce(
          phase,
          `The ${phase} step writes ${this.nameOf(path2)} outside the build folder, so cells take turns at it.`
        );
    }
  }
  /** Notes that a cell has ended. Returns the files of the user's that it had to do without. */
  leave(visit3) {
    const { shelf } = this;
    visit3.ended = true;
    if (visit3.disturbed || this.options.cells < 2) return [];
    if (!this.firstEnded || this.firstEnded.disturbed) this.firstEnded = visit3;
    const [first = [], own2 = []] = [this.firstEnded, visit3].map(({ layer }) => shelf.keyOf(layer).split("\n"));
    const different = [...own2, ...first].find((line2) => line2 && !(first.includes(line2) && own2.includes(line2)));
    if (different) {
      const file = this.nameOf(different.replace(/ \w+$/, ""));
      this.sayOnce("differs", `The project writes ${file} outside its build folder, so its cells run one at a time.`);
    }
    return [...shelf.unrestored].filter((path2) => !visit3.layer.paths.has(path2)).map((path2) => this.nameOf(path2));
  }
  /** Once all cells have ended, looks where the turns did not. A find disturbs every cell that may have shared it. */
  sweep() {
    const visits = new Set(this.past.map(({ visit: visit3 }) => visit3));
    const found = visits.size > 1 ? this.changes.watch.sweep() : [];
    if (found.length > 0) this.judgeLate(found, this.past);
  }
  close() {
    this.shelf.close();
  }
  nameOf(path2) {
    return (0, import_chunk_UNYA27QS.shown)(this.shelved.get(path2) ?? path2, this.options.cwd);
  }
  sayOnce(topic, message, level = "info") {
    if (!this.said.has(topic)) this.progress[level](message);
    this.said.add(topic);
  }
};
async function runSteps(steps, recipe, runner) {
  let total = { ok: true, errors: [], warnings: [], tests: [], suspects: [], cache: {}, recipe };
  let restart;
  let left = [...steps];
  for (let step = left.shift(); step; step = left.shift()) {
    if (typeof step === "function") {
      left.unshift(...step(total.recipe));
      continue;
    }
    if (step.phase === "configure") restart ??= { left: [step, ...left], total };
    if (!(total.ok || step.runsAfterFailure) || step.applies?.(total.recipe) === false) continue;
    const outcome = await runStep(step, total, runner);
    if (outcome.again && restart) [left, total] = [[...restart.left], { ...restart.total, recipe: outcome.again }];
    else total = joined3(total, outcome, step);
  }
  return total;
}
async function runStep(step, soFar, runner) {
  const { recipe, configured: configured2 } = soFar;
  const input = {
    recipe,
    runner,
    soFar,
    configured() {
      if (configured2) return configured2;
      throw new Error(`The ${step.phase} step is listed before the configure step.`);
    }
  };
  try {
    if (step.takesOwnTurns) return await step.run(input);
    return await runner.inTurn(step.phase, step.lock?.(input), () => step.run(input));
  } catch (error) {
    if (!(error instanceof Disturbed)) (0, import_chunk_SERESUAE.debugStack)(error);
    return { ok: false, errors: [{ message: (0, import_chunk_SERESUAE.messageOf)(error) }] };
  }
}
function joined3(total, outcome, { phase }) {
  const { errors = [], warnings = [], tests = [], suspects = [] } = outcome;
  return {
    ...total,
    ...outcome,
    ok: total.ok && outcome.ok,
    recipe: outcome.recipe ?? total.recipe,
    cache: { ...total.cache, ...outcome.cache },
    errors: total.errors.concat(errors.map((error) => ({ ...error, phase: error.phase ?? phase }))),
    warnings: total.warnings.concat(warnings),
    tests: total.tests.concat(tests),
    suspects: total.suspects.concat(suspects)
  };
}
function englishIn(env) {
  if (process.platform === "win32") return { LANGUAGE: "en", VSLANG: "1033" };
  const language = env.LANGUAGE || env.LC_ALL || env.LC_MESSAGES || env.LANG || "C";
  return /^(C|POSIX|en)(\b|_)/.test(language) ? {} : { LANGUAGE: "en" };
}
function stepEnvOf({ cell, toolchain, preset, env, consumer }, step, base, ccache) {
  const given = (0, import_chunk_SERESUAE.mergeEnv)(base, toolchain.env, ccache, step === "configure" && !consumer ? {} : preset?.env[step], env);
  return (0, import_chunk_SERESUAE.mergeEnv)(
    given,
    step === "test" ? {} : englishIn(given),
    sanitizerEnv(cell, given),
    prepended(consumer?.paths, given)
  );
}
function prepended(paths = {}, env) {
  const lists = Object.entries(paths).filter(([, folders]) => folders.length > 0);
  return Object.fromEntries(
    lists.map(([name, folders]) => [name, [...folders, (0, import_chunk_SERESUAE.normalEnv)(env)[name]].filter(Boolean).join(import_node_path93.delimiter)])
  );
}
var DEFAULT_TIMEOUT = 1500;
var OUTPUT_VARIABLES = ["CTEST_OUTPUT_ON_FAILURE", "CTEST_PROGRESS_OUTPUT", "CLICOLOR_FORCE"];
var CHOSEN = "cmake-matrix-chosen";
var MOST_ORDERED = 500;
function planCtest(recipe, tree, env) {
  const given = ctestOptions(recipe, env);
  const configuration = given.configuration ?? (tree.isMultiConfig ? tree.configuration : void 0);
  const asked = { ...given, configuration };
  const needsTimeout = asked.leavesTimeout && !tree.hasTimeout;
  const variables = (forTests) => Object.fromEntries(
    Object.entries(env).filter(([name]) => OUTPUT_VARIABLES.includes((0, import_chunk_SERESUAE.normalName)(name)) === forTests)
  );
  return {
    ctest: [recipe.toolchain.ctest, ...configuration ? ["-C", configuration] : []],
    env: variables(false),
    asked,
    options: needsTimeout ? { ...asked, flags: ["--timeout", String(DEFAULT_TIMEOUT), ...asked.flags] } : asked,
    edits: {
      configuration: configuration === void 0 ? tree.configuration : void 0,
      keepsUnlimited: needsTimeout
    },
    onlyForTests: { ...variables(true), ...prepended(recipe.consumer?.testPaths, env) }
  };
}
function planRun({ cell, settings }, plan2, listed, cores) {
  const { tests, chosen, building } = listed;
  const { flags, passthrough } = plan2.options;
  const selection = chosen ? [...withoutFilters(flags), "-L", `^${CHOSEN}$`, ...chosen.mayBeEmpty ? ["--no-tests=ignore"] : []] : flags;
  const order = cores > 1 ? orderOf(listed) : settings.watch ? failedFirst(listed) : {};
  const edits = {
    droppedLock: building.droppedLock,
    variables: plan2.onlyForTests,
    first: order.first,
    properties: [
      ...building.properties ?? [],
      ...sanitizerProperties(cell, tests),
      ...[...chosen?.names ?? []].map((name) => ({ name, properties: { LABELS: CHOSEN } })),
      ...order.properties ?? []
    ]
  };
  const own2 = ["--extra-verbose", "--parallel", String(cores)];
  return { command: [...plan2.ctest, ...own2, ...selection, ...(0, import_chunk_FLUU4RP5.afterDashes)(passthrough)], edits };
}
function failedFirst({ tests, pastOf }) {
  const failed = tests.filter(({ name }) => pastOf(name)?.failed).slice(0, MOST_ORDERED);
  return { properties: failed.map(({ name }) => ({ name, properties: { COST: "1e9" } })) };
}
function orderOf({ tests, pastOf }) {
  const longest = tests.filter(({ properties }) => !properties.COST).map(({ name }) => ({ name, seconds: pastOf(name)?.seconds ?? 0 })).filter(({ seconds }) => seconds >= 0.05).sort((a, b) => b.seconds - a.seconds).slice(0, MOST_ORDERED);
  return {
    first: tests.map(({ name }) => name).filter((name) => pastOf(name)?.failed),
    // ctest's own file of costs cannot hold a name with a space.
    properties: longest.map(({ name, seconds }) => ({ name, properties: { COST: String(seconds) } }))
  };
}
var LEAD_MS = 250;
var LONGEST_PAUSE_MS = 1e4;
var NEAR_MS = 3 * LONGEST_PAUSE_MS;
function mayAttach() {
  const scope = Number((0, import_chunk_UNYA27QS.readText)("/proc/sys/kernel/yama/ptrace_scope") ?? 0);
  return process.platform === "linux" && (scope === 0 || scope < 3 && process.getuid?.() === 0);
}
var HangWatch = class {
  /** `running` is in the order of starting. `lookAt` gives nothing for a test whose processes are of no interest. */
  constructor(running, lookAt) {
    this.running = running;
    this.lookAt = lookAt;
  }
  running;
  lookAt;
  ctest = 0;
  timer;
  seen = /* @__PURE__ */ new WeakSet();
  pause;
  start(ctest) {
    this.ctest = ctest;
    this.timer = setInterval(() => {
      const due = [...this.running.values()].find((test2) => this.isDue(test2));
      if (!due || this.pause) return;
      if (this.lookAt(due, (0, import_chunk_SERESUAE.treeOf)(this.ctest)) && this.isHarmless()) {
        this.pause = this.watchDeadlines().finally(() => this.pause = void 0);
      } else this.seen.add(due);
    }, LEAD_MS / 5);
  }
  async close() {
    clearInterval(this.timer);
    await this.pause;
  }
  isDue(test2) {
    return !this.seen.has(test2) && (test2.deadline ?? Number.NaN) - Date.now() < LEAD_MS;
  }
  isNear = ({ deadline = 0 }) => deadline - Date.now() < NEAR_MS;
  /** A test that prints would wait for the paused ctest to read. */
  isHarmless() {
    return [...this.running.values()].every(
      (test2) => !this.isNear(test2) || this.isDue(test2) || test2.deadline && Date.now() - test2.lastOutput > 500
    );
  }
  async watchDeadlines() {
    const [end, stopped] = [new AbortController(), []];
    const limit = Date.now() + LONGEST_PAUSE_MS;
    const looks = /* @__PURE__ */ new Set();
    (0, import_chunk_SERESUAE.sendSignal)(this.ctest, "SIGSTOP");
    try {
      await (0, import_promises7.setTimeout)(20);
      const [tests, pids] = [[...this.running.values()], (0, import_chunk_SERESUAE.childrenOf)(this.ctest)];
      const near = new Map(
        tests.map((test2, index) => [test2, pids[index] ?? 0]).filter(([test2]) => this.isNear(test2))
      );
      while (pids.length === tests.length && Date.now() < limit && (looks.size > 0 || tests.some((test2) => this.isDue(test2)))) {
        for (const [test2, pid] of near) {
          if (!(0, import_chunk_SERESUAE.isRunning)(pid)) return;
          if (Date.now() < (test2.deadline ?? limit)) continue;
          const processes = (0, import_chunk_SERESUAE.treeOf)(pid);
          near.delete(test2);
          this.seen.add(test2);
          stopped.push(...processes);
          for (const each of processes) (0, import_chunk_SERESUAE.sendSignal)(each, "SIGSTOP");
          const look = this.lookAt(
            test2,
            processes
          )?.(end.signal).then((stops) => {
            test2.stops = stops;
            if (look) looks.delete(look);
          });
          if (look) looks.add(look);
        }
        await (0, import_promises7.setTimeout)(5);
      }
    } finally {
      for (const test2 of this.running.values()) if (this.isDue(test2) && looks.size === 0) this.seen.add(test2);
      end.abort();
      (0, import_chunk_SERESUAE.sendSignal)(this.ctest, "SIGCONT");
      if (stopped.length > 0) await (0, import_promises7.setTimeout)(100);
      for (const pid of stopped) (0, import_chunk_SERESUAE.sendSignal)(pid, "SIGCONT");
    }
  }
};
var ANY_SIZE2 = 1 << 28;
var OWN_LINE = /^\t@?(cd ("[^"]*"|\S+) && )?\$\(CMAKE_COMMAND\) (-E cmake_(echo_color|link_script|symlink_\w+) |-P \S+\/cmake_clean_target\.cmake$)/;
function withBuildEvents(targets, { folder, generator, configuration }) {
  const linked = targets.filter(({ type }) => !["OBJECT_LIBRARY", "INTERFACE_LIBRARY"].includes(type));
  if (!generator.includes("Ninja")) return new Set(linked.filter((target) => !makeOnlyLinks(target)));
  const file = generator === "Ninja" ? "build.ninja" : `CMakeFiles/impl-${configuration}.ninja`;
  const sections = ((0, import_chunk_UNYA27QS.readText)((0, import_node_path94.join)(folder, file), ANY_SIZE2) ?? "").split(/^# Link build statements for \w+ target /m);
  const hasEvents = /* @__PURE__ */ new Map();
  for (const section of sections.slice(1)) {
    const name = section.slice(0, section.indexOf("\n"));
    hasEvents.set(name, hasEvents.get(name) || /^ +(PRE_LINK|POST_BUILD) = (?!:$)/m.test(section));
  }
  return new Set(linked.filter(({ name }) => hasEvents.get(name) ?? true));
}
function makeOnlyLinks({ name, buildDir }) {
  const text = (0, import_chunk_UNYA27QS.readText)((0, import_node_path94.join)(buildDir, "CMakeFiles", `${name}.dir`, "build.make"), ANY_SIZE2) ?? "";
  const recipes = (text.match(/(^\t.*\n)+/gm) ?? []).filter((recipe) => recipe.includes("-E cmake_link_script "));
  const lines = recipes.flatMap((recipe) => recipe.trimEnd().split("\n"));
  return lines.length > 0 && lines.every((line2) => OWN_LINE.test(line2));
}
var OWN_LOGS = "CMAKE_MATRIX_OWN_NINJA_LOGS";
function withOwnNinjaLogs(folder, ownFiles, work) {
  const path2 = (0, import_node_path95.join)(folder, "CMakeCache.txt");
  const [cache = "", written = 0] = [(0, import_chunk_UNYA27QS.readText)(path2), (0, import_chunk_UNYA27QS.statOf)(path2)?.mtimeMs];
  const entry2 = /(?<=^CMAKE_MAKE_PROGRAM:\w+=).*/m;
  const [script, ninja] = [(0, import_node_path95.join)(ownFiles, "ninja"), (0, import_chunk_FLUU4RP5.shellLine)([entry2.exec(cache)?.[0] ?? "ninja"])];
  const text = `#!/bin/sh
[ "$${OWN_LOGS}" ] || exec ${ninja} "$@"
unset ${OWN_LOGS}
logs=${(0, import_node_path95.relative)(folder, script)}-$$ manifest=build.ninja last=
for word; do
  shift
  if [ "$last" = -f ]; then manifest=$word; elif [ "$word" != -f ]; then set -- "$@" "$word"; fi
  last=$word
done
mkdir -p "$logs"
cp .ninja_log .ninja_deps "$logs" 2>/dev/null
printf 'builddir = %s\\ninclude %s\\n' "$logs" "$manifest" >"$logs/build.ninja"
${ninja} -f "$logs/build.ninja" "$@"
code=$?
rm -r "$logs"
exit $code
`;
  (0, import_chunk_UNYA27QS.writeAtomically)(script, text, 493);
  return (0, import_chunk_UNYA27QS.whileReplaced)([{ path: path2, text: cache.replace(entry2, () => script) }], () => {
    (0, import_node_fs40.utimesSync)(path2, new Date(written - 1), new Date(written - 1));
    return work();
  });
}
var SHELL_TOKEN = /&&|\|\||\d?>&?\s?[^\s;&|]*|[;&|\n]|(?:"[^"]*"|'[^']*'|[^\s"';&|>])+/g;
var PASSES_FAILURE_ON = /^(?:(?:;|\|\|) exit(?: \$\?)?|\|\| (?:exit [1-9]\d*|false))$/;
function splitScript(script, args) {
  const lists = [{ operator: "", words: [] }];
  for (const token of script.match(SHELL_TOKEN) ?? []) {
    const words2 = lists.at(-1)?.words ?? [];
    if (/^[;&|\n]/.test(token)) {
      if (words2.length > 0) lists.push({ operator: token.replace("\n", ";"), words: [] });
    } else if (!/^(?:\d?>|[(){}]$)/.test(token)) {
      const bare2 = token.includes("$(") ? token : token.replace(/^\(|\)$/g, "");
      const word = bare2.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
      if (word === "$@") words2.push(...args.slice(1));
      else words2.push(word.replace(/\$(\d)/g, (name, index) => args[Number(index)] ?? name));
    }
  }
  return lists;
}
function shellCommands(script, start, flags = [], args = []) {
  let folder = start;
  let options = flags.join(" ");
  return splitScript(script, args).flatMap(({ operator, words: words2 }, index, lists) => {
    if (PASSES_FAILURE_ON.test([operator, ...words2].join(" "))) return [];
    if (words2[0] === "set") options += ` ${words2.join(" ")}`;
    if (words2[0] === "cd" || words2[0] === "pushd") folder = resolve22(folder, words2.at(-1) ?? ".");
    const exits = /(?:^| )-[a-z]*e|o errexit/.test(options) && !/ \+[a-z]*e/.test(options);
    const stops = operator === ";" && exits && lists[index - 1]?.operator !== "&&";
    const keeps = operator === "" || operator === "&&" || stops || operator === "|" && options.includes("pipefail");
    return commandsIn(words2, folder).map((command) => keeps ? command : { ...command, masks: true });
  });
}
function wrappedBy(program, args, folder) {
  const { own: own2 = [], command } = unwrap(program, args) ?? {};
  if (!command) return void 0;
  if (program === "flock" && /^(?:-c|--command)$/.test(command[0] ?? ""))
    return shellCommands(command[1] ?? "", folder);
  const moved2 = own2.find((_, index) => /^(?:-C|--chdir)$/.test(own2[index - 1] ?? "")) ?? own2.find((word) => word.startsWith("--chdir="))?.slice(8);
  return commandsIn(command, moved2 === void 0 ? folder : resolve22(folder, moved2));
}
function commandsIn(words2, folder) {
  const [first, second, third, fourth] = words2;
  if (first === void 0) return [];
  if (first === "!") return [{ program: first, words: [], folder }, ...commandsIn(words2.slice(1), folder)];
  if (/^\w+=/.test(first)) return commandsIn(words2.slice(1), folder);
  const program = baseName(first).toLowerCase().replace(/\.exe$/, "");
  if (/^cmake\d?$/.test(program) && second === "-E") {
    if (third === "env" || third === "time") return wrappedBy(third, words2.slice(3), folder) ?? [];
    if (third === "chdir" && fourth !== void 0) return commandsIn(words2.slice(4), resolve22(folder, fourth));
  }
  if (/^(?:ba|da|z|k)?sh$/.test(program)) {
    const flag = words2.findIndex((word) => /^-[a-z]*c[a-z]*$/.test(word));
    if (flag > 0) return shellCommands(words2[flag + 1] ?? "", folder, words2.slice(1, flag + 1), words2.slice(flag + 2));
  }
  if (program === "cmd" && second?.toLowerCase() === "/c") {
    return words2.length === 3 ? shellCommands(third ?? "", folder) : commandsIn(words2.slice(2), folder);
  }
  return wrappedBy(program, words2.slice(1), folder) ?? [{ program, words: words2, folder }];
}
var WRAPPERS = /* @__PURE__ */ new Map([
  ["env", { valued: /^(?:-[uC]|--(?:unset|chdir|modify))$/ }],
  ["timeout", { valued: /^(?:-[sk]|--(?:signal|kill-after))$/, operands: 1 }],
  ["flock", { valued: /^(?:-[a-z]*[wE]|--(?:wait|timeout|conflict-exit-code))$/, operands: 1 }],
  ["nice", { valued: /^(?:-n|--adjustment)$/ }],
  ["ionice", { valued: /^(?:-[cn]|--class(?:data)?)$/ }],
  ["stdbuf", { valued: /^(?:-[ioe]|--(?:input|output|error))$/ }],
  ["time", { valued: /^(?:-[fo]|--(?:format|output))$/ }],
  ["exec", { valued: /^-a$/ }],
  ["taskset", { operands: 1 }],
  ["chrt", { operands: 1 }],
  ["command", {}],
  ["nohup", {}],
  ["prlimit", {}],
  ["setsid", {}]
]);
function unwrap(program, args) {
  const syntax = WRAPPERS.get(program) ?? WRAPPERS.get(program.replace(/^g/, ""));
  if (!syntax) return void 0;
  let start = 0;
  while (/^-|^\w+=/.test(args[start] ?? "")) start += syntax.valued?.test(args[start] ?? "") ? 2 : 1;
  start += syntax.operands ?? 0;
  if (args[start] === "--") start++;
  return { own: args.slice(0, start), command: args.slice(start) };
}
var BUILD_FLAG = /--build(?:-and-test)?(?![\w-])/;
var SCRIPT2 = /\.(?:cmake|sh|bash|py|pl|ps1|bat|cmd)$/i;
var CHORE = /^(?:set|export|unset|umask|ulimit|source|\.|:|true|cd|pushd|popd|pwd|echo|printf|cat|tee|date|sleep|rm|rmdir|del|mkdir|touch|cp|mv|ln|chmod)$/;
var CMAKE_CHORE = /^(?:rm|remove|touch|make_directory|copy|rename|create_|echo|cat|sleep|true)/;
var runsBuild = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((script) => BUILD_FLAG.test(project.read(script) ?? ""))
);
var isOwnTree = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((folder) => {
    const exists = (name) => project.realPath(`${folder}/${name}`) !== void 0;
    const real = project.realPath(folder);
    if (real !== void 0 && real === project.realPath(project.buildDir)) return true;
    if (!isWithin(folder, project.buildDir)) return false;
    return project.targets.some((target) => isWithin(target.buildDir, folder)) || isWithin(project.buildDir, folder) || exists("CMakeFiles") && !exists("CMakeCache.txt");
  })
);
function commandsOf(definition, project) {
  return commandsIn(definition.command, workingFolder(definition, project));
}
function isChore({ program, words: words2 }) {
  return CHORE.test(program) || /^cmake\d?$/.test(program) && words2[1] === "-E" && CMAKE_CHORE.test(words2[2] ?? "");
}
function exitsAsItsBuild(commands) {
  const later = commands.slice(commands.findLastIndex(buildOf) + 1);
  return commands.every((command) => buildOf(command) ?? configuredBy(command) ?? isChore(command)) && !later.some((command) => command.masks);
}
function buildCommandOf(definition, project) {
  const commands = commandsOf(definition, project);
  const build2 = commands.map(buildOf).findLast((each) => each !== void 0);
  if (!build2) return void 0;
  const sourceDir = build2.sourceDir ?? commands.map(configuredBy).find((each) => each !== void 0);
  const nested = sourceDir !== void 0 && build2.folder !== resolve22(project.buildDir, ".");
  const own2 = build2.folder === void 0 || !nested && isOwnTree(project)(build2.folder);
  return {
    targets: build2.targets,
    folder: own2 ? project.buildDir : build2.folder,
    sourceDir,
    alone: exitsAsItsBuild(commands)
  };
}
function scriptBuilds({ words: words2, folder }, project) {
  return words2.some((word, index) => {
    if (BUILD_FLAG.test(word)) return true;
    const committed = index === 0 && isWithin(word, project.sourceDir) && !isWithin(word, project.buildDir);
    return (committed || SCRIPT2.test(word)) && runsBuild(project)(resolve22(folder, word.replace(/^-P/, "")));
  });
}
function buildTreeOf(definition, project) {
  const folder = buildCommandOf(definition, project)?.folder;
  if (folder !== void 0) return folder;
  const scripted = commandsOf(definition, project).some((command) => scriptBuilds(command, project));
  return scripted ? project.buildDir : void 0;
}
function cmakeBuild({ words: words2, folder }) {
  const own2 = words2.slice(2, words2.includes("--") ? words2.indexOf("--") : void 0);
  const targets = [];
  let listing = false;
  for (const word of own2) {
    if (word.startsWith("--target=")) targets.push(word.slice(9));
    else if (listing && !word.startsWith("-")) targets.push(word);
    if (word.startsWith("-")) listing = word === "--target" || word === "-t";
  }
  const tree = own2[0]?.startsWith("-") ? void 0 : own2[0];
  return { folder: tree === void 0 ? void 0 : resolve22(folder, tree), targets };
}
function buildAndTest({ words: words2, folder }) {
  const start = words2.indexOf("--build-and-test");
  return {
    sourceDir: resolve22(folder, words2[start + 1] ?? "."),
    folder: resolve22(folder, words2[start + 2] ?? "."),
    targets: words2.filter((_, index) => words2[index - 1] === "--build-target")
  };
}
function makeOrNinja({ words: words2, folder }) {
  const build2 = { folder, targets: [] };
  words2.slice(1).forEach((word, index) => {
    const before = words2[index] ?? "";
    const tree = /^(?:-C|--directory)$/.test(before) ? word : /^(?:-C|--directory=)(.+)/.exec(word)?.[1];
    if (tree !== void 0) build2.folder = resolve22(build2.folder, tree);
    else if (!/^-|=|^\d+$|^\/nologo$/i.test(word) && !/^(?:-[fdIoW]|--file)$/.test(before)) build2.targets.push(word);
  });
  return build2;
}
function msbuild({ words: words2, folder }) {
  const file = words2.find((word) => /\.(?:vcxproj|slnx?)$/i.test(word));
  const named2 = words2.flatMap((word) => /^[-/]t(?:arget)?:(.+)/i.exec(word)?.[1]?.split(/[;,]/) ?? []);
  const project = /([^\\/]+)\.vcxproj$/i.exec(file ?? "")?.[1];
  return {
    folder: file === void 0 ? folder : folderOf2(resolve22(folder, file)),
    targets: project === void 0 ? named2 : [project]
  };
}
function buildOf(command) {
  const { program, words: words2 } = command;
  if (/^cmake\d?$/.test(program)) return words2[1] === "--build" ? cmakeBuild(command) : void 0;
  if (/^ctest\d?$/.test(program)) return words2.includes("--build-and-test") ? buildAndTest(command) : void 0;
  if (/^(?:[gn]?make|mingw32-make|ninja(?:-build)?|samu|jom)$/.test(program)) return makeOrNinja(command);
  return program === "msbuild" ? msbuild(command) : void 0;
}
function configuredBy({ program, words: words2, folder }) {
  if (program !== "cmake" || words2.some((word) => /^(?:-E|-P|--build|--install)$/.test(word))) return void 0;
  const source = words2.find((_, index) => words2[index - 1] === "-S") ?? words2.find((word) => /^-S./.test(word))?.slice(2) ?? words2.findLast((word, index) => index > 0 && !word.startsWith("-") && !/^-[A-Z]$/.test(words2[index - 1] ?? ""));
  return source === void 0 ? void 0 : resolve22(folder, source);
}
var CALL = /^[ \t]*(\w{1,100})[ \t]*\(([^()]{0,2000})/gm;
var IMPORTS = [
  /^(?:fetchcontent_makeavailable|add_subdirectory|cpm\w+package)$/,
  /^fetchcontent_(?:declare|populate)$/
];
var callsIn = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => {
    const text = (project.read(file) ?? "").replace(/(?<=^|\s)#.*/gm, "");
    let line2 = 1;
    let newline = text.indexOf("\n");
    return [...text.matchAll(CALL)].map(({ 1: command = "", 2: rest = "", index }) => {
      for (; newline >= 0 && newline < index; newline = text.indexOf("\n", newline + 1)) line2++;
      return { file, line: line2, command: command.toLowerCase(), words: rest.toLowerCase().match(/[\w.+-]+/g) ?? [] };
    });
  })
);
function addsOwnFolder({ command, file, words: words2 }, project) {
  const isOwn = (word) => project.ownFile(resolve22(folderOf2(file), `${word}/CMakeLists.txt`)) !== void 0;
  return command === "add_subdirectory" && words2.some(isOwn);
}
var configured = (0, import_chunk_UNYA27QS.memoize)((project) => {
  const files = /* @__PURE__ */ new Set([
    resolve22(project.sourceDir, "CMakeLists.txt"),
    ...(project.listFiles ?? []).map((file) => resolve22("/", file))
  ]);
  const calls = [...files].filter((file) => /(?:CMakeLists\.txt|\.cmake)$/.test(file)).flatMap(callsIn(project));
  const own2 = new Set([...files].filter((file) => project.ownFile(file) !== void 0));
  return {
    own: calls.filter(({ file }) => own2.has(file)),
    imports: IMPORTS.flatMap((kind) => calls.filter(({ command }) => kind.test(command))).filter((call) => !addsOwnFolder(call, project)).map((call) => ({
      ...call,
      words: /declare$/.test(call.command) ? call.words.slice(0, 1) : call.words,
      own: own2.has(call.file)
    }))
  };
});
function namesIn8(folder, project) {
  const names = [];
  for (let at2 = folder; at2 !== folderOf2(at2) && !isWithin(project.buildDir, at2) && !isWithin(project.sourceDir, at2); at2 = folderOf2(at2)) {
    names.unshift(
      baseName(at2).toLowerCase().replace(/-(?:src|build)$/, "")
    );
  }
  return names.filter((name) => name !== "_deps");
}
function importOf(test2, project, target) {
  const source = test2.backtrace.at(-1)?.file ?? target?.backtrace.at(-1)?.file;
  if (source === void 0) return void 0;
  let folders = [target?.buildDir ?? workingFolder(test2, project), folderOf2(source)];
  const untried = new Set(configured(project).imports);
  for (; ; ) {
    const names = folders.flatMap((folder) => namesIn8(folder, project));
    const [call] = names.flatMap(
      (name) => [...untried].filter(
        ({ words: words2, file, own: own2 }) => words2.some((word) => word === name || word === `${name}_source_dir`) && (own2 || !folders.some((folder) => isWithin(folder, folderOf2(file))))
      )
    );
    if (!call || call.own) return call;
    untried.delete(call);
    folders = [folderOf2(call.file)];
  }
}
var scriptedTests = (0, import_chunk_UNYA27QS.memoize)((project) => {
  const scripts = project.files().filter((file) => /\.cmake(?:\.in)?$/.test(file));
  const byName4 = /* @__PURE__ */ new Map();
  for (const call of scripts.flatMap(callsIn(project))) {
    const [name = "name"] = call.words;
    if (call.command === "add_test" && name !== "name") byName4.set(name, byName4.has(name) ? void 0 : call);
  }
  return byName4;
});
function scriptedTest({ name, backtrace }, project) {
  return backtrace.length === 0 ? scriptedTests(project).get(name.toLowerCase()) : void 0;
}
function testingSetup({ backtrace }, project) {
  const { own: own2 } = configured(project);
  const hooks = own2.filter(
    ({ words: words2 }) => words2.some((word) => /^(?:test_include_files?|ctestcustom\.cmake)$/.test(word))
  );
  return (backtrace.length === 0 && hooks.length === 1 ? hooks[0] : void 0) ?? own2.find(
    ({ command, words: words2 }) => command === "enable_testing" || command === "include" && words2[0] === "ctest"
  ) ?? {
    file: resolve22(project.sourceDir, "CMakeLists.txt"),
    line: 1
  };
}
var ownFileOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => project.ownFile(resolve22(project.sourceDir, file)))
);
function firstOwn(project, frames) {
  for (const frame2 of frames) {
    const file = frame2 && frame2.line > 0 ? ownFileOf(project)(frame2.file) : void 0;
    if (frame2 && file !== void 0) return { file, line: frame2.line };
  }
  return void 0;
}
function locateCase(project, target, name) {
  return target && name !== void 0 ? firstOwn(project, [findCase(project, target, [name, `${name}()`])]) : void 0;
}
function selectedCases({ name, command, backtrace }) {
  const after2 = (...flags) => command[command.findIndex((word) => flags.includes(word)) + 1 || -1];
  const group = after2("-sg", "-g");
  const names = group === void 0 ? [] : [`${group}.${after2("-sn", "-n")}`];
  for (const word of command.slice(1)) {
    const value = word.replace(/^(?:--gtest_filter|(?:-D)?TEST_FILTER|--test-case|-tc|--run_test)=/, "");
    if (!value.startsWith("-")) names.push(value.replace(/\\(.)/g, "$1"));
  }
  return backtrace.length === 0 ? [...names, name] : names;
}
function registration({ backtrace }) {
  const entry2 = backtrace.findIndex(({ command }) => /^(?:include|add_subdirectory|find_package)$/i.test(command));
  const calls = entry2 < 0 ? backtrace.length : entry2;
  return [...backtrace.slice(0, calls).reverse(), ...backtrace.slice(calls)];
}
function locateTest(definition, project, target) {
  const [, file, line2] = /^(.+):(\d+)$/.exec(String(definition.properties.DEF_SOURCE_LINE ?? "")) ?? [];
  return firstOwn(project, [file === void 0 ? void 0 : { file, line: Number(line2) }]) ?? firstOwn(project, [target && findCase(project, target, selectedCases(definition))]) ?? firstOwn(project, registration(definition)) ?? firstOwn(project, [scriptedTest(definition, project)]) ?? firstOwn(project, target?.backtrace.toReversed() ?? []) ?? firstOwn(project, [importOf(definition, project, target), testingSetup(definition, project)]);
}
function isSet(definition, property) {
  const value = definition.properties[property];
  return value === true || typeof value === "string" && /^(?:1|on|yes|true|y)$/i.test(value);
}
function patternsIn(detail) {
  const patterns = detail.slice(detail.indexOf("Regex=[") + 7).replace(/\]\s*$/, "");
  return patterns.split("\n").filter((pattern) => pattern !== "").map((pattern) => `"${pattern}"`).join(" or ");
}
function whyNotRun(detail) {
  const subject = detail.slice(detail.indexOf(":") + 1).trim();
  const named2 = detail.includes(":") && subject !== "" ? `: ${subject}` : "";
  if (/find executable/i.test(detail)) return `its executable is missing${named2}`;
  if (/required file/i.test(detail)) return `a required file is missing${named2}`;
  if (/dependenc/i.test(detail)) return `a fixture that it needs failed${named2}`;
  return detail === "" ? "ctest could not start it" : detail;
}
var SIGNALS = [
  [/^segfault/i, "segmentation fault"],
  [/abort/i, "it aborted"],
  [/^numerical/i, "arithmetic exception"],
  [/^illegal/i, "illegal instruction"],
  [/killed/i, "it was killed, perhaps for lack of memory"]
];
function describeOutcome(definition, { kind, detail, seconds }) {
  if (kind === "not-run") return `The test did not run, because ${whyNotRun(detail)}`;
  if (kind === "timeout") return `The test timed out after ${Number(seconds.toFixed(seconds < 1 ? 1 : 0))} s.`;
  if (kind === "crashed") {
    const status = (0, import_chunk_FLUU4RP5.windowsStatusIn)(detail);
    if (status) return `The test ${status.atStart ? "could not start" : "crashed"}: ${status.words}.`;
    const signal = SIGNALS.find(([pattern]) => pattern.test(detail))?.[1] ?? detail;
    return signal === "" ? "The test crashed." : `The test crashed: ${signal}.`;
  }
  if (isSet(definition, "WILL_FAIL")) return "The test passed unexpectedly: WILL_FAIL says that it must fail.";
  if (detail.startsWith("Required regular expression not found")) {
    return `The output does not match the required regular expression ${patternsIn(detail)}.`;
  }
  if (detail.startsWith("Error regular expression found")) {
    return `The output matches the forbidden regular expression ${patternsIn(detail)}.`;
  }
  return void 0;
}
function describeExit({ detail }, silent) {
  const exit = `The test ended with a non-zero exit code${/^(?:Failed)?$/.test(detail) ? "" : ` (${detail})`}`;
  return silent ? `${exit} and printed nothing.` : `${exit}.`;
}
function failureAt(location, project) {
  const code = location && sourceLinesOf(project)(location.file)[location.line - 1];
  return messageFrom([code?.trim() ? `Failed at: ${code.trim()}` : "The test failed, and did not say why."]);
}
function skipReason({ properties }, { outcome, lines }) {
  if (outcome.kind === "disabled") return "The test is disabled.";
  const reason = reasonOfSkip(lines);
  if (reason !== void 0) return reason || "The test skipped itself.";
  let last = "";
  for (const line2 of lines) if (line2.trim() !== "") last = (0, import_chunk_TZNNPRDN.plain)(line2);
  const code = properties.SKIP_REGULAR_EXPRESSION ? void 0 : properties.SKIP_RETURN_CODE;
  return messageFrom([`The test skipped itself${code === void 0 ? "" : ` with exit code ${code}`}.`, last]);
}
function reasonOfSkip(lines) {
  const at2 = new import_chunk_TZNNPRDN.Cursor(lines);
  try {
    while (at2.next()) {
      if (!/[\d)]: (?:Skipped|SKIPPED:)$/.test(at2.line)) continue;
      return messageFrom(at2.until(/^$|^\[ {2}SKIPPED/, 10).filter((line2) => !line2.startsWith("explicitly with")));
    }
    return void 0;
  } finally {
    at2.close();
  }
}
var MOST = 1e3;
var DIED = /internal compiler error|PLEASE submit a bug report|frontend command failed|signal terminated program|terminated with signal|unable to execute command|^(?:\S{1,300}: )?(?:Killed|Segmentation fault)|\] (?:Killed|Terminated|Segmentation fault|Error 1(?:2[67]|3[4-9]|43))|^FAILED: \[code=1(?:2[67]|3[4-9]|43)\]|virtual memory exhausted|out of memory allocating|No space left on device|^\S{0,100}sh: .{1,300}not found$|^C10(?:01|02|60|76): /;
var FINISHED = /^Running test command: |^Could not find (?:path to )?executable|^-- The source compiled/;
function gatherEvidence(lines) {
  const evidence = { errors: [], linkFailed: false, failed: [], finished: false, expected: [], excerpt: "" };
  const end = readBuildLog(lines, {
    report(report3, at2) {
      if (report3.severity !== "error" || report3.tool === "analyser" || evidence.finished) return;
      if (report3.message.some((line2) => line2.startsWith("Build-failure test: "))) return;
      const text = report3.message[0] ?? "";
      if (DIED.test(text) && !/^static.assert|^#error|"/.test(text)) evidence.breakdown ??= text;
      if (evidence.errors.length < MOST) evidence.errors.push(report3);
      evidence.excerpt ||= excerptAround(at2.around(-10, -1), at2.around(0, 40));
      const project = / \[([^[\]]*\.vcxproj)\]$/.exec(at2.line)?.[1];
      if (project !== void 0 && evidence.failed.length < MOST) evidence.failed.push(project);
    },
    line(line2) {
      if (evidence.finished) return;
      const output = failedOutput(line2);
      if (output !== void 0 && evidence.failed.length < MOST) evidence.failed.push(output);
      if (line2.startsWith("-- Expected message: ")) {
        if (evidence.expected.length < MOST) evidence.expected.push(line2.slice(21));
      } else if (FINISHED.test(line2)) evidence.finished = true;
      else if (DIED.test(line2) || isDriverError(line2)) evidence.breakdown ??= line2;
      else if (isBuildToolError(line2)) evidence.refusal ??= line2;
      else if (isLinkSummary(line2)) evidence.linkFailed = true;
    }
  });
  evidence.excerpt ||= excerptOfEnd(end);
  return evidence;
}
var NO_TOOLCHAIN = /CMAKE_\w{1,20}_COMPILER\b|CMAKE_MAKE_PROGRAM|compile a simple test program|Could not find (?:the )?(?:compiler|toolchain file)|^Generator\b/;
var GUESSED = /; did you mean '/;
var NO_MAIN = /(?:reference to '|symbol:? )_?(?:main|WinMain)\b/;
function bogus(reason, error) {
  return { verdict: "bogus", reason, error };
}
function judgeSilent({ failed, excerpt }, { own: own2 }) {
  const generated = failed.find((output) => /\.(?!o\b|obj\b|a\b|so\b|exe\b|make\b)\w+$/.test(output));
  if (generated !== void 0 && own2.some((target) => target.type !== "UTILITY")) {
    return {
      verdict: "suspect",
      reason: "A file that the target needs could not be generated, so it was not compiled."
    };
  }
  const end = excerpt.split("\n").slice(-3).join("\n");
  return bogus(`The command failed without a compile or link error.
${end}`);
}
function judge3(evidence, build2, owners, declared) {
  const { errors, breakdown, refusal } = evidence;
  if (breakdown !== void 0) return bogus(`The toolchain failed, not the code:
${breakdown}`);
  const configure2 = errors.filter((error) => error.tool === "cmake");
  const foreign = configure2.find((error) => NO_TOOLCHAIN.test(error.message.join(" ").trim()));
  const placed = configure2.some((error) => error.places.length > 0);
  if (foreign || configure2.length === errors.length && configure2[0] && (!placed || build2.sourceDir === void 0)) {
    return bogus("CMake failed before the code was tried:", foreign ?? configure2[0]);
  }
  const [first] = errors;
  if (!first && refusal !== void 0) return bogus(`The build did not start:
${refusal}`);
  if (owners.dependency) {
    const reason = `The dependency ${owners.dependency.name} broke first, so the failure proves nothing${first ? ":" : "."}`;
    return { verdict: "suspect", reason, error: first };
  }
  if (!first && !evidence.linkFailed) return judgeSilent(evidence, owners);
  if (declared.length > 0) {
    const match = errors.find((error) => saysOneOf(error, declared) || GUESSED.test(error.message.join(" ")));
    if (match && saysOneOf(match, declared)) return { verdict: "confirmed", reason: "", error: match };
    const texts = declared.map((text) => `"${text}"`).join(" or ");
    return bogus(`The build failed, but not with ${texts}${first ? ". It said:" : "."}`, match ?? first);
  }
  const missing2 = errors.find((error) => error.missing);
  if (missing2) {
    const reason = `The build failed because a ${missing2.missing} is missing, which may not be what the test is for:`;
    return { verdict: "suspect", reason, error: missing2 };
  }
  if (first && errors.every((error) => error.tool === "linker" && NO_MAIN.test(error.message.join(" ")))) {
    return {
      verdict: "suspect",
      reason: "The source compiled, and the link failed only for want of main():",
      error: first
    };
  }
  return { verdict: "confirmed", reason: "", error: first };
}
var COMMENT2 = /(?:\/\/|\/\*|#)[ \t]{0,20}build error:(.*)/gi;
function declaredIn(project, files) {
  const comments = [...new Set(files)].flatMap((file) => [...(project.read(file) ?? "").matchAll(COMMENT2)]);
  const texts = comments.map(([comment, text = ""]) => comment.startsWith("/*") ? text.split("*/", 1)[0] : text);
  return [...new Set(texts.map((text) => text?.trim() ?? ""))].filter((text) => text !== "");
}
function comparable(text) {
  return plainQuotes(text).replace(/\s+/g, "");
}
function saysOneOf({ message, notes = [] }, texts) {
  const said = [message.join(" "), ...notes].map(comparable);
  return texts.some((text) => said.some((each) => each.includes(comparable(text))));
}
function ownerOf(project, failed) {
  const name = failed.endsWith(".vcxproj") ? baseName(failed).slice(0, -8) : targetInPath(failed);
  return targetNamed(project, name ?? "") ?? targetProducing(project, failed) ?? project.targets.find(
    (target) => failed.split(" ").some((word) => target.artifacts.some((file) => endsWithPath(file, word)))
  );
}
function ownership(project, build2, failed) {
  if (build2.folder !== project.buildDir) return { own: [] };
  const broken = [...new Set(failed)].flatMap((each) => ownerOf(project, each) ?? []);
  const named2 = build2.targets.map(
    (name) => targetNamed(project, name.replace(/:\w+$|\/fast$/, "")) ?? targetProducing(project, name)
  );
  const asked = named2.filter((target) => target !== void 0);
  if (asked.length === 0 || asked.length < named2.length) return { own: broken };
  const own2 = withDependencies(project, asked, (target) => target.type === "UTILITY");
  const brokenOwn = own2.filter((target) => broken.includes(target));
  return {
    own: brokenOwn.length > 0 ? brokenOwn : own2,
    dependency: broken.find((target) => !own2.includes(target))
  };
}
var MODULE_TARGET = "-DBUILD_FAILURE_TARGET=";
function moduleBuild({ command }, project) {
  const target = command[1]?.startsWith(MODULE_TARGET) ? command[1].slice(MODULE_TARGET.length) : void 0;
  return target === void 0 ? void 0 : { folder: project.buildDir, targets: [target], alone: true };
}
function filesInErrors({ errors }, { sourceDir }, project, locate) {
  const files = errors.flatMap(({ places }) => places.flatMap((place2) => locate([place2])?.file ?? []));
  const list = sourceDir === void 0 ? [] : [resolve22(sourceDir, "CMakeLists.txt")];
  return [...files.map((file) => resolve22(project.workspace, file)), ...list];
}
function diagnoseBuildFailure(definition, { outcome, lines }, project, strict) {
  const scripted = moduleBuild(definition, project);
  const build2 = scripted ?? (isSet(definition, "WILL_FAIL") ? buildCommandOf(definition, project) : void 0);
  if (!build2?.alone) return void 0;
  const evidence = gatherEvidence(lines);
  const owners = ownership(project, build2, evidence.failed);
  const origin = { folders: [build2.folder ?? project.buildDir], target: owners.own[0], listFolder: build2.sourceDir };
  const locate = locatorFor(project, origin, "keep");
  const broke = evidence.errors.length > 0 || evidence.failed.length > 0 || evidence.refusal !== void 0;
  const byPattern = ["PASS_REGULAR_EXPRESSION", "FAIL_REGULAR_EXPRESSION"].some((name) => definition.properties[name]);
  const built = evidence.finished || !scripted && (byPattern ? !broke : outcome.kind === "failed");
  let judgement;
  if (outcome.kind === "timeout" || outcome.kind === "crashed") {
    judgement = { verdict: "bogus", reason: describeOutcome(definition, outcome) ?? "" };
  } else if (built) {
    const after2 = evidence.finished && !scripted ? " Only the test command after the build failed." : "";
    judgement = {
      verdict: "built",
      reason: `The code compiled, but the test expects its build to fail.${outcome.kind === "passed" ? after2 : ""}`
    };
  } else {
    const sources = owners.own.flatMap((target) => target.sources);
    const files = sources.length > 0 ? sources : filesInErrors(evidence, build2, project, locate);
    judgement = judge3(evidence, build2, owners, scripted ? evidence.expected : declaredIn(project, files));
  }
  if (judgement.verdict === "confirmed" && outcome.kind !== "passed") {
    const reason2 = "The build failed, but its output does not satisfy the test's own check. It said:";
    judgement = { ...judgement, verdict: "bogus", reason: reason2 };
  }
  const { verdict, reason, error } = judgement;
  if (verdict === "confirmed") return { status: "passed", buildFailure: verdict };
  return {
    status: verdict === "suspect" && !strict && outcome.kind === "passed" ? "passed" : "failed",
    buildFailure: verdict,
    message: messageFrom([reason, ...error?.message ?? []]),
    location: locate(error?.places ?? []) ?? locateTest(definition, project),
    excerpt: evidence.excerpt || void 0
  };
}
var SHARED_LOCKS = Array.from({ length: 64 }, (_, index) => `cmake-matrix-${index}`);
var MODULE_LOCK = "build_failure_test";
async function arrangeBuildingTests(tests, input, launch) {
  const { project, tree } = input.configured();
  const building = tests.flatMap((test2) => {
    const folder = moduleBuild(test2, project)?.folder ?? buildTreeOf(test2, project);
    return folder === void 0 ? [] : [{ test: test2, folder }];
  });
  const inOwnTree = building.filter(({ folder }) => folder === project.buildDir).map(({ test: test2 }) => test2);
  const independent = await independentAmong(inOwnTree, input, launch);
  (0, import_chunk_SERESUAE.debug)(
    `${input.recipe.cell.name}: ${independent.size} of ${inOwnTree.length} tests that build in the tree may run side by side`
  );
  const holders = tests.filter(({ properties: properties2 }) => [properties2.RESOURCE_LOCK].flat().includes(MODULE_LOCK));
  const dropsLock = independent.size > 0 && holders.every((test2) => moduleBuild(test2, project));
  const english = Object.entries(englishIn(launch.env)).map(([name, value]) => `${name}=${value}`);
  const usesNinja = independent.size > 0 && tree.generator.includes("Ninja");
  const properties = building.map(({ test: test2, folder }, index) => {
    const others = folder === project.buildDir && independent.size > 0 ? SHARED_LOCKS : [`cmake-matrix-${(0, import_chunk_UNYA27QS.digest)(folder)}`];
    const locks = independent.has(test2) ? [SHARED_LOCKS[index % SHARED_LOCKS.length]] : others;
    const variables = [
      ...test2.properties.WILL_FAIL ? english : [],
      ...usesNinja && independent.has(test2) ? [`${OWN_LOGS}=1`] : []
    ];
    const environment = variables.length > 0 && { ENVIRONMENT: variables.join(";") };
    return { name: test2.name, properties: { RESOURCE_LOCK: locks.join(";"), ...environment } };
  });
  return {
    edits: { droppedLock: dropsLock ? MODULE_LOCK : void 0, properties },
    around: (work) => usesNinja ? withOwnNinjaLogs(project.buildDir, ownFilesOf(project.buildDir), work) : work()
  };
}
async function independentAmong(tests, input, launch) {
  const [{ recipe }, { folder }, configured2] = [input, input.runner, input.configured()];
  const { tree, configuration } = configured2;
  if (tests.length < 2 || process.platform === "win32" || !/^(Ninja|Unix Makefiles)/.test(tree.generator))
    return /* @__PURE__ */ new Set();
  const needs = new Map(tests.map((test2) => [test2, targetsOf(test2, configured2)]));
  const users2 = /* @__PURE__ */ new Map();
  for (const target of [...needs.values()].flatMap((targets) => targets ?? []))
    users2.set(target, (users2.get(target) ?? 0) + 1);
  const names = /* @__PURE__ */ new Map();
  for (const { name } of tests) names.set(name, (names.get(name) ?? 0) + 1);
  const onlyCompiles = ({ type, sources }) => type !== "UTILITY" && !sources.some((path2) => path2.endsWith(".rule"));
  const eventful = withBuildEvents([...users2.keys()], { folder, generator: tree.generator, configuration });
  const shared = [...users2].flatMap(([target, count2]) => count2 > 1 && target.artifacts.every(import_chunk_UNYA27QS.statOf) ? [target] : []);
  const isQuiet = (target) => onlyCompiles(target) && (!eventful.has(target) || shared.includes(target));
  const staysUpToDate = [...needs].every(
    ([{ properties }, targets]) => targets?.every(isQuiet) && !properties.FIXTURES_REQUIRED && !properties.DEPENDS
  );
  const finished = staysUpToDate ? [...shared] : [];
  if (finished.length > 0) {
    const stamps = () => finished.flatMap(({ artifacts: artifacts2 }) => artifacts2.map(import_chunk_UNYA27QS.stampOf)).join();
    const before = stamps();
    const build2 = ["--build", folder, "--config", configuration, "--target", ...finished.map(({ name }) => name)];
    if (!(await (0, import_chunk_FLUU4RP5.probe)([recipe.toolchain.cmake, ...build2], launch)).ok || stamps() !== before) finished.length = 0;
  }
  const isSafe = (target) => isQuiet(target) && (users2.get(target) === 1 || finished.includes(target));
  return new Set(tests.filter((test2) => names.get(test2.name) === 1 && needs.get(test2)?.every(isSafe)));
}
function targetsOf(test2, { project, tree, configuration }) {
  const scripted = moduleBuild(test2, project);
  const build2 = scripted ?? buildCommandOf(test2, project);
  const [command, another] = commandsIn(test2.command, project.buildDir);
  const words2 = command?.words ?? [];
  const isPlain = !another && words2[1] === "--build" && !words2.some((word) => /^--($|clean-first|preset)/.test(word)) && (!isMultiConfig(tree.generator) || takeFlag(words2, "--config").value === configuration);
  const named2 = (build2?.targets ?? []).flatMap((name) => targetNamed(project, name) ?? []);
  const isKnown = named2.length > 0 && named2.length === build2?.targets.length;
  return (scripted || isPlain) && isKnown ? withDependencies(project, named2) : void 0;
}
var MOST_SHOWN2 = 4e3;
async function listTests(ctest, launch) {
  const { ok, description, output } = await (0, import_chunk_CHGMUQTT.readProcess)([...ctest, "--show-only=json-v1"], launch);
  const json = /^\{$[\s\S]*?^\}/m.exec(output.slice(Math.max(0, output.lastIndexOf('{\n  "backtraceGraph"'))))?.[0];
  if (!ok || !json) {
    const rest = output.trim().length - MOST_SHOWN2;
    const note = rest > 0 ? `
\u2026 ${(0, import_chunk_SERESUAE.count)(rest, "more character")}; run ctest -N in the build folder for all` : "";
    return `ctest could not list the tests: it ${description}.
${(0, import_chunk_SERESUAE.clip)(output.trim(), MOST_SHOWN2)}${note}`;
  }
  const { backtraceGraph, tests } = JSON.parse(json);
  return tests.map(({ name, command = [], backtrace, properties = [] }) => ({
    name,
    command,
    properties: Object.fromEntries(properties.map((property) => [property.name, property.value])),
    backtrace: callsOf(backtraceGraph, backtrace, launch.cwd)
  }));
}
function testsOfPart(tests, needs, { index, count: count2 }) {
  const fixtures = new Set(tests.filter(isFixture).map(({ name }) => name));
  const users2 = tests.filter((test2) => !fixtures.has(test2.name) && test2.properties.FIXTURES_REQUIRED);
  const neededBy = new Map([...needs.keys()].map((name) => [name, []]));
  for (const [name, others] of needs) for (const other of others) neededBy.get(other)?.push(name);
  const bound = reachable(
    users2.map(({ name }) => name),
    neededBy
  );
  const placed = new Set([...needs.keys()].filter((name) => !fixtures.has(name) || bound.has(name)).sort());
  const links = new Map(
    [...placed].map((name) => {
      const others = [...needs.get(name) ?? [], ...neededBy.get(name) ?? []];
      return [name, others.filter((other) => placed.has(other))];
    })
  );
  const grouped = /* @__PURE__ */ new Set();
  const groups = [...placed].flatMap((name) => {
    const group = grouped.has(name) ? [] : [...reachable([name], links)];
    for (const member of group) grouped.add(member);
    return group.length > 0 ? [group] : [];
  });
  const needed = reachable(placed, needs);
  const unneeded = [...fixtures].filter((name) => !needed.has(name));
  if (unneeded.length > 0) groups.push(unneeded);
  const costs = new Map(tests.map(({ name, properties }) => [name, Math.max(1, Number(properties.COST) || 0)]));
  const parts = Array.from({ length: count2 }, () => ({ names: [], cost: 0 }));
  const weighed = groups.map((names) => ({
    names,
    cost: names.reduce((sum2, name) => sum2 + (costs.get(name) ?? 1), 0)
  }));
  for (const { names, cost } of weighed.sort((a, b) => b.cost - a.cost)) {
    const lightest = parts.reduce((best, part) => part.cost < best.cost ? part : best);
    for (const name of names) lightest.names.push(name);
    lightest.cost += cost;
  }
  return reachable(parts[index]?.names ?? [], needs);
}
function withWhatTheyNeed(names, needs) {
  return reachable(names, needs);
}
var isFixture = ({ properties }) => !!(properties.FIXTURES_SETUP || properties.FIXTURES_CLEANUP);
function needsOf2(tests, cleanUps) {
  const providers = /* @__PURE__ */ new Map();
  const beforeCleanUp = /* @__PURE__ */ new Map();
  const addTo = (lists, key, names2) => lists.set(key, (lists.get(key) ?? []).concat(names2));
  const servedBy = (test2) => [...namesIn(test2, "FIXTURES_SETUP"), ...namesIn(test2, "FIXTURES_CLEANUP")];
  for (const test2 of tests) {
    for (const fixture of servedBy(test2)) addTo(providers, fixture, [test2.name]);
    if (test2.properties.FIXTURES_CLEANUP) addTo(beforeCleanUp, test2.name, namesIn(test2, "DEPENDS"));
  }
  const names = new Set(tests.map(({ name }) => name));
  const isListed = (name) => names.has(name);
  const needs = new Map(tests.map(({ name }) => [name, []]));
  const declared = [...tests.filter(({ properties }) => !properties.FIXTURES_CLEANUP), ...cleanUps];
  for (const test2 of declared.filter(({ name }) => isListed(name))) {
    addTo(needs, test2.name, [...reachable(namesIn(test2, "DEPENDS"), beforeCleanUp)].filter(isListed));
  }
  for (const test2 of tests) {
    for (const fixture of [...namesIn(test2, "FIXTURES_REQUIRED"), ...servedBy(test2)])
      addTo(needs, test2.name, providers.get(fixture) ?? []);
  }
  return needs;
}
function reachable(start, edges) {
  const found = new Set(start);
  for (const name of found) for (const next of edges.get(name) ?? []) found.add(next);
  return found;
}
async function chooseTests(tests, cell, { recipe, runner }) {
  const [{ files, plan: plan2 }, { settings }] = [cell, recipe];
  const { part, history, progress } = runner.services;
  const last = history.own(recipe.cell);
  const folder = (0, import_chunk_UNYA27QS.shown)(files.folder, runner.folder) === "." ? void 0 : (0, import_chunk_UNYA27QS.shown)(files.folder, runner.folder);
  const pastOf = (name) => last?.tests.get(keyOf(cell.tag + name));
  const owed = owedIn(last, recipe);
  const keys = new Set(tests.map(({ name }) => keyOf(cell.tag + name)));
  const absent = owed.here.filter((key) => !keys.has(key));
  const isGone = (key) => !!recipe.consumer || (0, import_chunk_UNYA27QS.isInside)((0, import_node_path96.resolve)(runner.folder, last?.tests.get(key)?.folder ?? "."), files.folder);
  const all = [...tests.map(({ name }) => name), ...absent.filter((key) => !isGone(key))];
  const whole = {
    listingAfter: (ran) => ({ all, folder, selected: ran, stoppedEarly: !ran })
  };
  if ((recipe.preset?.among?.count ?? 1) > 1) return { listingAfter: (ran) => ({ all, folder, stoppedEarly: !ran }) };
  const gone = (0, import_chunk_SERESUAE.some)(absent.filter(isGone), 10);
  if (gone) {
    const news = `${cell.name}: failed earlier, and no longer exists: ${gone}`;
    if (settings.rerunFailed) progress.warn(news);
    else progress.info(news);
  }
  if (!part && !settings.rerunFailed) return whole;
  const filters = filtersIn(plan2.options.flags);
  const wanted = filters.length > 0 ? await listWith(filters, cell) : tests;
  if (typeof wanted === "string") return wanted;
  const listed = wanted.map(({ name }) => name);
  const isFailed = (name) => isOwed(pastOf(name));
  const failed = listed.filter(isFailed);
  if (!part) {
    const kept = new Set(failed);
    const leftOut = all.filter((name) => isFailed(name) && !kept.has(name));
    const problem2 = leftOut.length > 0 && `The filter leaves out tests that failed earlier: ${(0, import_chunk_SERESUAE.some)(leftOut, 10)}.`;
    if (problem2 && failed.length === 0 && !owesAll(last)) return problem2;
    if (problem2) progress.warn(`${cell.name}: ${problem2}`);
    if (owesAll(last) || failed.length === 0 && (gone || !owed.isElsewhere)) return whole;
  }
  const cleanUps = await declaredCleanUps(wanted, cell);
  if (typeof cleanUps === "string") return cleanUps;
  const needs = needsOf2(wanted, cleanUps);
  const names = part ? testsOfPart(wanted, needs, part) : withWhatTheyNeed(failed, needs);
  return {
    chosen: { names, mayBeEmpty: names.size === 0 && (listed.length > 0 || !part) },
    part: part && { ...part, listed, requiresTests: settings.requireTests },
    listingAfter: () => ({ all, folder, selected: part && listed })
  };
}
function owedIn(record3, { consumer, settings }) {
  const all = [...record3?.tests ?? []].flatMap(([key, past]) => isOwed(past) ? [key] : []);
  const tags = [...consumersOf(settings).keys()].map(tagOf);
  const here = all.filter(
    (key) => consumer ? key.startsWith(consumer.tag) : !tags.some((tag) => key.startsWith(tag))
  );
  return { here, isElsewhere: all.length > here.length };
}
function listWith(flags, { files, plan: plan2, launch }) {
  return files.withoutCommands(["PRE_TEST", "POST_TEST"], () => listTests([...plan2.ctest, ...flags], launch));
}
async function declaredCleanUps(tests, cell) {
  const cleanUps = tests.filter(({ properties }) => properties.FIXTURES_CLEANUP && properties.DEPENDS);
  if (cleanUps.length === 0) return [];
  const edits = cleanUps.map(({ name }) => ({ name, properties: { LABELS: CHOSEN, DISABLED: "ON" } }));
  return cell.files.withProperties(edits, () => listWith(["-L", `^${CHOSEN}$`], cell));
}
async function listCell({ recipe, runner, configured: configured2 }, log2) {
  const { tree, configuration, groups, project } = configured2();
  const { budget, sources } = runner.services;
  const files = new TestFiles(testFolderOf(recipe, runner.folder));
  if (!(0, import_chunk_UNYA27QS.statOf)(files.folder))
    throw new Error(`test-args: the build folder has no "${(0, import_chunk_UNYA27QS.shown)(files.folder, runner.folder)}" for --test-dir.`);
  const given = runner.launch(recipe, "test");
  const facts = { configuration, isMultiConfig: isMultiConfig(tree.generator), hasTimeout: files.hasTimeout() };
  const plan2 = planCtest(recipe, facts, given.env);
  const launch = { ...given, env: plan2.env, cwd: files.folder };
  runner.kept?.atClose(files.snapshot());
  const { needConfiguration } = files.apply(plan2.edits);
  if (files.isCustomised() && !plan2.options.dashboard) {
    const noTest = () => runner.exec([...plan2.ctest, "-R", "^$", "--no-tests=ignore"], launch, log2);
    const { ok } = await budget.use(1, () => files.withoutCommands(["POST_TEST"], noTest));
    if (!ok) return ["ctest failed before the first test:", ...(0, import_chunk_77TLOBVX.lastLines)([...log2], 12)].join("\n");
  }
  const tests = await budget.use(
    1,
    () => files.withoutCommands(["PRE_TEST", "POST_TEST"], () => listTests(plan2.ctest, launch))
  );
  if (typeof tests === "string") return tests;
  const words2 = tests.flatMap(({ command }) => command);
  sources.expectPrograms(words2, runner.cellFolder);
  const byName4 = new Map(tests.map((listed) => [listed.name, listed]));
  const cell = {
    ...{ name: recipe.cell.name, tag: recipe.consumer?.tag ?? "", logs: runner.logs, plan: plan2, files, launch, byName: byName4 },
    project: { ...project, tests, listFiles: tree.inputs },
    hasDebugInfo: groups.some(({ flags }) => /(^| )-g(?!0)/.test(flags)),
    isOptimised: groups.some(({ flags }) => /(^| )-O(?![0g])/.test(flags)),
    revisit: () => sources.show(runner.visit)
  };
  const reproduce = (failed, { timedOut, underValgrind }) => {
    const names = dependenciesOf(failed, byName4);
    const options = timedOut && !failed.properties.TIMEOUT ? plan2.options : plan2.asked;
    const asked = names.some((name) => needConfiguration.has(name)) ? { ...options, configuration } : options;
    return testCommand(recipe, names, asked, underValgrind);
  };
  return { tests, cell, reproduce };
}
var REDIRECTS = /\b(?:freopen|dup2|f?close)\s*\([^;]{0,200}\b(?:stdout|STDOUT_FILENO|1)\s*\)|\bcout\s*\.\s*(?:rdbuf\s*\([^)]|setstate)/;
function doubtAbout2(reading, env) {
  const { definition, attempt, project, program, runs, cases, failed, last, counts } = reading;
  if (!program || definition.properties.PASS_REGULAR_EXPRESSION) return void 0;
  const isOwn = (name) => name === void 0 ? definesCases(project, program) : locateCase(project, program, name) !== void 0;
  if (attempt.outcome.kind === "skipped") {
    const ended = failed.filter(({ isOpen }) => !isOpen);
    const isReported = ended.some(({ result }) => isOwn(result.name));
    return isReported || reading.unnamedFailures > 0 && isOwn(void 0) ? "hid a failure" : void 0;
  }
  const unfinished = runs.findLast(({ finished }) => !finished);
  const silencer = unfinished?.total === void 0 ? void 0 : unfinished.framework.totalsSilencedBy;
  if (silencer) {
    const settings = [...definition.command.slice(1), String(definition.properties.ENVIRONMENT), ...Object.keys(env)];
    const isSilenced = [...settings, ...codeOf4(reading, program)].some((text) => silencer.test(text));
    return !isSilenced && isOwn(last?.result.name) ? "left early" : void 0;
  }
  if (reading.isUnfinished) {
    const isMidway = last ? last.isOpen : runs.every(({ total }) => total === void 0);
    return isMidway && isOwn(last?.result.name) && !mayLoseOutput(reading, program) ? "left early" : void 0;
  }
  const isEmpty = runs.every(({ total, counted }) => !total && Object.values(counted).every((amount) => amount === 0));
  return isEmpty && counts && cases.every(({ result }) => result.status === "skipped") ? "ran no case" : void 0;
}
function mayLoseOutput(reading, program) {
  const { project, last } = reading;
  const file = locateCase(project, program, last?.result.name)?.file;
  return codeOf4(reading, program, file && resolve22(project.workspace, file)).some((code) => {
    const times = (word) => code.split(word).length;
    return times("CaptureStdout") > times("GetCapturedStdout") || REDIRECTS.test(code);
  });
}
function codeOf4({ project }, program, file) {
  const isFramework = (path2) => /\/(?:catch|catch_amalgamated|doctest)\.[ch]\w*$/.test(path2);
  const files = file ? [file] : sourcesOf(project, [program]).filter((path2) => !isFramework(path2));
  return files.map((path2) => withoutComments(project.read(path2) ?? ""));
}
var TOLD_IN_FULL = 200;
var SHORT_MESSAGE = 200;
var LONGEST_NAME2 = 1e3;
var STATUSES = ["passed", "failed", "skipped", "not-run"];
var RANK = { "not-run": 0, skipped: 1, passed: 2, failed: 3 };
var detached = (text) => Buffer.from(text).toString();
var CaseList = class {
  constructor(context) {
    this.context = context;
  }
  context;
  cases = /* @__PURE__ */ new Map();
  /** Reports of sanitizers in cases that passed. */
  strayLines = [];
  named = /* @__PURE__ */ new Map();
  beyondLimit = { passed: 0, failed: 0, skipped: 0, "not-run": 0 };
  failed = 0;
  add(printed, run2) {
    const { framework } = run2;
    const { name, status, definition } = this.resolve(printed, framework);
    if (name === void 0 || printed.isUnnamed && this.cases.has(name) && !printed.signal) return;
    const named2 = this.named.get(run2) ?? { passed: 0, failed: 0, skipped: 0, failures: [] };
    this.named.set(run2, named2);
    if (!printed.isUnnamed || !this.cases.has(name)) named2[status]++;
    if (status === "passed" && this.strayLines.length === 0 && printed.lines.length > 2) {
      if (printed.lines.some((line2) => /Sanitizer: |: runtime error: /.test(line2)))
        this.strayLines.push(...printed.lines);
    }
    const earlier = this.cases.get(name);
    const isOpen = printed.status === void 0;
    if (earlier && printed.signal === "fatal") earlier.signal = "fatal";
    if (earlier && RANK[earlier.result.status] >= RANK[status]) return;
    if (!earlier && this.cases.size >= (status === "failed" ? import_chunk_77TLOBVX.MOST_CASES : import_chunk_77TLOBVX.MOST_CASES * 0.75)) {
      this.beyondLimit[status]++;
      return;
    }
    const listed = { result: { name: detached(name), status, seconds: printed.seconds }, framework };
    if (status === "passed" && printed.failures > 0) listed.isForgiven = true;
    if (status === "skipped") listed.result.message = detached(reasonOfSkip(printed.lines) ?? "") || void 0;
    if (status === "failed") {
      const isFull = ++this.failed <= TOLD_IN_FULL || isOpen || printed.signal === "fatal";
      const diagnosis = !isFull && this.firstAssertion(printed, framework) || this.context.diagnose({ ...printed, name }, definition?.());
      const message = messageFrom([diagnosis.message ?? "", ...printed.details, ...this.others(printed)]);
      listed.result.message = detached(isFull ? message : (0, import_chunk_SERESUAE.clip)(message, SHORT_MESSAGE));
      listed.result.location = diagnosis.location;
      if (isFull) Object.assign(listed, { diagnosis, isOpen, signal: printed.signal });
      if (isFull) listed.result.output = diagnosis.excerpt;
      named2.failures.push(listed);
    }
    this.cases.set(listed.result.name, listed);
  }
  /**
   * Holds the cases against the frameworks' totals, and counts them with those that the output does not name.
   * `isSound` is false if some of the failures were expected ones, and nothing tells which.
   */
  settle(logs) {
    const isDriven = logs.some(({ framework }) => framework?.drives);
    for (const [name, { framework }] of this.cases) if (isDriven && !framework.drives) this.cases.delete(name);
    const unnamed = { passed: 0, failed: 0, skipped: 0, "not-run": 0 };
    let [isSound, isCounted] = [true, true];
    for (const { runs } of logs) {
      const sum2 = { passed: 0, failed: 0, skipped: 0, "not-run": 0 };
      for (const run2 of runs.filter(({ framework }) => framework.drives || !isDriven)) {
        const { counted, total, finished, aborted, framework } = run2;
        const named2 = this.named.get(run2) ?? { passed: 0, failed: 0, skipped: 0, failures: [] };
        if (framework.allowedFailures && named2.failed > (counted.failed ?? named2.failed)) {
          isSound &&= counted.failed === 0;
          for (const listed of named2.failures)
            Object.assign(listed, { result: { name: listed.result.name, status: "passed" }, isForgiven: true });
          [named2.passed, named2.failed] = [named2.passed + named2.failed, 0];
        }
        let left = (total ?? 0) + (run2.uncounted ?? 0);
        for (const status of ["passed", "failed", "skipped"]) {
          const more = Math.max(0, (counted[status] ?? 0) - named2[status]);
          sum2[status] += more;
          left -= named2[status] + more;
        }
        if (finished && !aborted && total !== void 0) sum2.passed += Math.max(0, left);
        else if (run2.announced && total !== void 0) sum2["not-run"] += Math.max(0, left);
        else isCounted &&= counted.passed !== void 0 || finished && !framework.allowedFailures;
      }
      for (const status of STATUSES) unnamed[status] = Math.max(unnamed[status], sum2[status]);
    }
    const counts = { ...this.beyondLimit };
    for (const status of STATUSES) counts[status] += unnamed[status];
    for (const { result } of this.cases.values()) counts[result.status]++;
    return {
      counts: isCounted ? counts : void 0,
      isSound,
      unnamedFailures: unnamed.failed + this.beyondLimit.failed
    };
  }
  /** What the source adds to the output: a name that was wrapped, and whether the case is meant to fail. */
  resolve(printed, { allowedFailures }) {
    const { project, target, locate } = this.context;
    const [printedName, status = "failed"] = [(0, import_chunk_SERESUAE.clip)(printed.name, LONGEST_NAME2), printed.status];
    if (status !== "failed") return { name: printedName, status };
    const given = locate(printed.definedAt ? [printed.definedAt] : []);
    const around = given && caseAround(project, given);
    const squeezed2 = (text) => text.replace(/[\s-]/g, "");
    if (printed.isUnnamed && !around) return { status };
    const name = around && (printed.isUnnamed || squeezed2(around.name) === squeezed2(printedName)) ? around.name : printedName;
    const isAround = around && squeezed2(name).startsWith(squeezed2(around.name));
    const definition = () => isAround ? around.location : locateCase(project, target, name) ?? given;
    const declared = allowedFailures && !printed.signal && printed.status && definition();
    const allowed = declared && allowedFailures(declarationAt(project, declared));
    return { name, status: allowed && printed.failures <= allowed ? "passed" : status, definition };
  }
  /** Several times faster than a whole diagnosis, which also weighs all else that the case printed. */
  firstAssertion({ lines }, { failure: failure2 }) {
    const at2 = new import_chunk_TZNNPRDN.Cursor(lines);
    while (at2.next() && !failure2.test(at2.line)) ;
    for (const format2 of failure2.test(at2.line) ? FORMATS : []) {
      const report3 = format2.trigger.test(at2.line) ? format2.read(at2) : void 0;
      const location = report3 && this.context.locate(report3.places);
      if (report3)
        return location && { status: "failed", message: report3.message.join("\n").trim() || at2.line, location };
    }
    return void 0;
  }
  others({ failures, failureLines }) {
    if (failures < 2) return [];
    const [first, ...rest] = failureLines.map((line2) => {
      const location = this.context.locate([(0, import_chunk_TZNNPRDN.splitPlace)(line2)?.place ?? []].flat());
      return location && `${location.file}:${location.line}`;
    });
    const places = [...new Set(rest)].filter((place2) => place2 && place2 !== first).slice(0, 5);
    return [
      `${(0, import_chunk_SERESUAE.count)(failures - 1, "more failure")} in this case${places.length > 0 ? `, also at ${places.join(", ")}` : ""}.`
    ];
  }
};
var squeezed = (text) => text.replace(/\s+/g, " ").trim();
function besides(lines, known) {
  const text = squeezed(known.join(" "));
  return lines.filter((line2) => !text.includes(squeezed(line2)));
}
function aboveHeader(before) {
  const rules = before.flatMap((line2, index) => /^-{40}/.test(line2) ? [index] : []);
  const banner = before.findLastIndex((line2) => /^[~=]{40}/.test(line2));
  return before.slice(0, banner >= 0 ? banner : rules.at(-2));
}
function explain({ best, ending, failureLines, tail }, crashed) {
  const { runtime } = failureLines;
  if (best) {
    const { message } = best.report;
    const caughtAbort = message.some((line2) => line2.includes("SIGABRT"));
    const last2 = caughtAbort && runtime.length === 0 ? lastTellingLines(aboveHeader(best.before), 2) : [];
    return [...besides([...runtime, ...last2], message), ...message];
  }
  const closing = ending?.report.message ?? [];
  const reported = [...runtime, ...failureLines.lines()];
  const isEnough = runtime.length > 0 || failureLines.suffice && !crashed;
  const last = isEnough ? [] : lastTellingLines(ending?.before ?? tail, reported.length > 0 || ending || crashed ? 3 : 5);
  const earlier = crashed && !failureLines.suffice ? runtime : reported;
  return [...besides([...besides(earlier, last), ...last], closing), ...closing];
}
function traceToSource({ ending, failureLines, tail }, code, locate) {
  const { first, lead } = failureLines;
  const closing = ending?.report.message ?? [];
  const isCause = first && (first.strength === FailureStrength.verdict || first.strength > FailureStrength.tally && !ending?.location);
  const cause = lead.find(({ strength }) => strength === FailureStrength.failure)?.lines.slice(0, 1) ?? [];
  for (const line2 of isCause ? besides([...cause, ...first.lines.slice(0, 2)], closing) : []) {
    const found2 = code.find(line2);
    if (found2 && (first?.strength !== FailureStrength.error || code.failsAt(found2))) return found2;
  }
  if (ending) return failureLines.accumulate && closing[0]?.startsWith("ERROR STOP") ? void 0 : ending.location;
  if (failureLines.suffice) return void 0;
  const last = tail.findLast((line2) => line2.trim() !== "") ?? "";
  if (first && first.strength !== FailureStrength.error && first.lines[0] !== last) return void 0;
  const placed = findPlace(last);
  if (isRemark(placed?.words ?? last)) return void 0;
  const found = placed ? locate([placed.place]) : first?.strength === FailureStrength.tally ? void 0 : code.find(last);
  return found && code.has(found) && code.failsAt(found) ? found : void 0;
}
var SCRIPT3 = /\.(?:cmake|(?:ba|da|k|z)?sh|test|bat|cmd|ps1)$/;
var TEST_OR_SCRIPT = /\.(?:py|pl|rb|lua|t)$/;
var INCLUDE = /^[ \t]*(?:include ?\(|\. |source ).{0,300}?([\w.-]{1,100})["')\s]*$/gim;
var factsOf = (0, import_chunk_UNYA27QS.memoize)((project) => ({
  ownFile: (0, import_chunk_UNYA27QS.memoize)((path2) => project.ownFile(path2)),
  includes: (0, import_chunk_UNYA27QS.memoize)(
    (script) => [...(project.read(script) ?? "").matchAll(INCLUDE)].flatMap(([, name = ""]) => [name, `${name}.cmake`])
  )
}));
function scriptsOf(test2, project) {
  return commandsIn(test2.command, workingFolder(test2, project)).flatMap(
    ({ program, words: words2, folder }) => words2.filter(
      (word, index) => SCRIPT3.test(word) || TEST_OR_SCRIPT.test(word) && targetOfTest(test2, project) || index === (program.endsWith("sh") ? 1 : 0) && !baseName(word).includes(".")
    ).map((word) => resolve22(folder, word.replace(/^-P/, "")))
  ).filter((path2) => factsOf(project).ownFile(path2) !== void 0);
}
var usersOf = (0, import_chunk_UNYA27QS.memoize)((project) => {
  const { ownFile, includes } = factsOf(project);
  const users2 = /* @__PURE__ */ new Map();
  for (const test2 of project.tests ?? []) {
    const scripts = scriptsOf(test2, project);
    const used = /* @__PURE__ */ new Set([...scripts.map(ownFile), ...scripts.flatMap(includes).map((name) => `*/${name}`)]);
    for (const key of used) users2.set(key, (users2.get(key) ?? 0) + 1);
  }
  return users2;
});
function isSharedScript(project, file) {
  if (!SCRIPT3.test(file) && !TEST_OR_SCRIPT.test(file) && baseName(file).includes(".")) return false;
  return [file, `*/${baseName(file)}`].some((key) => (usersOf(project).get(key) ?? 0) > 1);
}
var TEST_WORD = /^(?:test(?!im|am|if)|(?:check|spec)s?$)|(?<!^(?:la|con|pro|at|de|fas|shor|grea))test(?:s|ing|er|suite)?$/i;
var STRING = /"((?:[^"\\]|\\.){4,400})"|"(?:[^"\\]|\\.){0,3}"|'(?:\\?.)'/g;
var SINGLE_QUOTED = /"([^"]{0,400})"|'([^']{0,400})'/g;
var PLACEHOLDER = /%[-+ #0-9.*]{0,9}[hlzjtL]{0,2}[a-zA-Z]|\{[^{}]{0,20}\}|\$\{?\w{1,50}\}?|\\[nrt]/;
var PRINTS = /print|puts|\bc(?:out|err|log)\b|<<|\bwrite\b|\becho\b|\bmessage ?\(/i;
var FAILS = /\b\w{0,30}(?:fail|assert|check|expect|require|verify|fatal|die)\w{0,30} ?\(/i;
var EXITS = /\b(?:exit ?\(? ?|return |stop )(?:-?[1-9]|EXIT_FAILURE)|\babort ?\(/i;
var CALLS_EXIT = /\b(?:_|quick_)?[Ee]xit ?\(/;
var SUMS_UP = /run|main|summar|finish|done|tally|total|status/i;
var STOCK_WORDS = /\b(?:fail\w*|errors?|fatal|tests?|case|checks?|assert\w*|expected|actual|got|but|was|not|ok|message|true|false|line|file)\b/gi;
var FUNCTION_HEAD = /^(?!\s|#|else\b)[^(=;]{0,200}?\b(\w{1,100}) ?\((?!.*\);\s*$)|^\s*(?:subroutine|function) (\w{1,100})/i;
var substanceOf = (text) => text.replace(STOCK_WORDS, "").replace(/[^\p{L}]/gu, "").length;
var linesOf6 = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((file) => {
    const text = project.read(resolve22(project.workspace, file)) ?? "";
    const lines = (/\.(?:[ch]\w*|m+|i\w\w)$/.test(file) && !file.endsWith(".cmake") ? withoutComments(text) : text).split("\n");
    return lines.map(
      (line2, index) => /^\s*(?:#|![ !>])/.test(line2) || /\\\r?$/.test(lines[index - 1] ?? "") ? "" : line2
    );
  })
);
var literalsOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)(
    (file) => linesOf6(project)(file).flatMap(
      (code, index, lines) => [...code.slice(0, 2e3).matchAll(/\.(?:f\w*|\w*sh|py|pl|t)$/i.test(file) ? SINGLE_QUOTED : STRING)].flatMap(
        (match) => {
          const pieces = (match[1] ?? match[2] ?? "").split(PLACEHOLDER).map((piece) => piece.replace(/\\(.)/g, "$1").trim());
          const substance = substanceOf(pieces.join(" "));
          const printed = PRINTS.test(code.slice(0, match.index).trim() || (lines[index - 1] ?? ""));
          return substance < 3 ? [] : [{ file, line: index + 1, pieces: pieces.filter(Boolean), substance, printed }];
        }
      )
    )
  )
);
function isNamedAsTest({ workspace, sourceDir }, file) {
  const path2 = resolve22(workspace, file);
  const name = isWithin(path2, sourceDir) ? path2.slice(sourceDir.length) : file;
  const words2 = name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/);
  return /(?:^|\/)t\//.test(name) || words2.some((word) => TEST_WORD.test(word));
}
var testFilesOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => (0, import_chunk_UNYA27QS.memoize)((target) => {
    const files = sourcesOf(project, [target]).flatMap((source) => project.ownFile(source) ?? []);
    const named2 = files.filter((file) => isNamedAsTest(project, file));
    const hasMain = named2.some((file) => !/\.h\w*$/.test(file));
    return hasMain ? named2 : files;
  })
);
function spanIn(text, { pieces }) {
  let start = -1;
  let end = 0;
  for (const piece of pieces) {
    const index = text.indexOf(piece, end);
    if (index < 0) return void 0;
    if (start < 0) start = index;
    end = index + piece.length;
  }
  return { start, end };
}
var TestCode = class {
  constructor(project, target, scripts, words2) {
    this.project = project;
    this.target = target;
    this.scripts = scripts;
    this.words = words2;
  }
  project;
  target;
  scripts;
  words;
  files = (0, import_chunk_UNYA27QS.memoize)(() => [
    ...this.target ? testFilesOf(this.project)(this.target) : [],
    ...this.scripts()
  ]);
  has({ file }) {
    return isNamedAsTest(this.project, file) || this.files().includes(file);
  }
  /** Whether the statement at a place is a check, or ends the program with a failure. */
  failsAt({ file, line: line2 }) {
    const lines = linesOf6(this.project)(file);
    const before = lines.slice(Math.max(0, line2 - 5), line2 - 1);
    const start = before.findLastIndex((each) => /[;{}]\s*$|^\s*$/.test(each)) + 1;
    const statement = [...before.slice(start), lines[line2 - 1]].join(" ");
    return FAILS.test(statement) || EXITS.test(`${statement} ${lines[line2]}`);
  }
  /** The one place that a line of output can come from: the statement that prints it, its label, or its expression. */
  find(output) {
    const text = output.slice(0, 1e3);
    const matches = this.files().flatMap((file) => literalsOf(this.project)(file).filter(({ pieces }) => text.includes(pieces[0] ?? ""))).flatMap((literal2) => {
      const span = spanIn(text, literal2);
      return span && !this.words.includes(literal2.pieces.join()) ? [{ ...literal2, ...span }] : [];
    }).sort((a, b) => b.substance - a.substance);
    const whole = matches.filter(({ start, end }) => {
      const [left, right] = [text.slice(0, start), text.slice(end)];
      if (/\w[-/.]?$/.test(left.slice(-2)) || /^[-/.]?\w/.test(right)) return false;
      return !/[a-z] $/i.test(left.replace(STOCK_WORDS, "|")) && !/^ [a-z]/i.test(right.replace(STOCK_WORDS, "|"));
    });
    const printed = matches.find(
      (each) => each.printed && (each.pieces.length > 1 || each.substance >= 12 || whole.includes(each))
    );
    const [label] = whole.filter((each) => !each.printed).sort((a, b) => a.start - b.start || b.end - a.end);
    const isSole = (literal2) => literal2.substance >= 6 && matches.every(
      (other) => other.pieces.join() !== literal2.pieces.join() || other.file === literal2.file && other.line === literal2.line
    );
    const found = [printed, label].find((each) => each && isSole(each) && !(each.printed && this.isInHelper(each)));
    return found ? { file: found.file, line: found.line } : this.findExpression(text);
  }
  /** A macro may print its argument with `#`. */
  findExpression(text) {
    const code = text.replace(/^.{0,80}?\b(?:fail(?:ed|ure)?|assertion|error)\b[\]:!\s-]+(?=\S)|[.:\s]{1,9}failed\W{0,3}$/gi, "").trim();
    if (code.length < 8 || !/\w\(|[=!<>]=/.test(code)) return void 0;
    const found = this.files().flatMap(
      (file) => linesOf6(this.project)(file).flatMap((line2, index) => line2.includes(code) ? [{ file, line: index + 1 }] : [])
    );
    return found.length === 1 ? found[0] : void 0;
  }
  /** Whether a function other than `main` can end the program, so that the place may be that of its call. */
  exitsInHelper() {
    const sources = this.target ? sourcesOf(this.project, withDependencies(this.project, [this.target])) : [];
    const own2 = sources.flatMap((source) => this.project.ownFile(source) ?? []);
    return own2.some(
      (file) => this.has({ file, line: 1 }) && linesOf6(this.project)(file).some(
        (code, index) => CALLS_EXIT.test(code) && this.functionAround({ file, line: index + 1 }).name !== void 0
      )
    );
  }
  /** Whether a frame on the way to an exit only acts on what its caller told it. */
  isPassingOn(frame2, isInnermost) {
    const { name, text } = this.functionAround(frame2);
    if (name === void 0 || !this.has(frame2)) return false;
    return this.isInCheck(frame2) || isInnermost && !/\b(?:if|switch|for|while)\b/.test(text);
  }
  /** Whether the function around a place judges its arguments: it serves several callers, or is named as a check. */
  isInCheck(frame2) {
    const { name, text } = this.functionAround(frame2);
    if (name === void 0 || /^[^(]*\(\s*(?:void)?\s*\)/.test(text) || SUMS_UP.test(name)) return false;
    return FAILS.test(`${name}(`) || this.isInHelper(frame2);
  }
  /** The function's text up to the place. It has no name if it is `main`, or a case that a macro defines. */
  functionAround({ file, line: line2 }) {
    const lines = linesOf6(this.project)(file).slice(0, line2);
    const start = lines.findLastIndex((each) => FUNCTION_HEAD.test(each));
    const head = FUNCTION_HEAD.exec(lines[start] ?? "");
    const name = head?.[1] ?? head?.[2];
    return { name: /^(?:main|[A-Z_\d]+)$/.test(name ?? "") ? void 0 : name, text: lines.slice(start).join("\n") };
  }
  /** Whether the function around a place is called from several others, any of which may be the one that failed. */
  isInHelper(place2) {
    const { name } = this.functionAround(place2);
    if (name === void 0) return false;
    const word = new RegExp(`\\b${name}\\b`);
    const uses = this.files().flatMap(
      (each) => linesOf6(this.project)(each).filter((code) => word.test(code) && !FUNCTION_HEAD.test(code))
    );
    return uses.length === 0 || uses.filter((code) => /^\s/.test(code) && new RegExp(`\\b${name} ?\\(`).test(code)).length > 1;
  }
};
var VALGRIND = [valgrind];
var CHECKERS = [sanitizers, valgrind];
function diagnoseTest(definition, attempt, project, { buildFailureCheck, sanitized }) {
  const { outcome } = attempt;
  if (outcome.kind === "skipped" || outcome.kind === "disabled") {
    const finding = sanitized && outcome.kind === "skipped" && hiddenFinding(definition, attempt, project);
    return finding || { status: "skipped", message: skipReason(definition, attempt) };
  }
  if (buildFailureCheck !== "off" && outcome.kind !== "not-run") {
    const judged2 = diagnoseBuildFailure(definition, attempt, project, buildFailureCheck === "strict");
    if (judged2) return judged2;
  }
  if (outcome.kind === "passed")
    return sanitized && hiddenFinding(definition, attempt, project) || { status: "passed" };
  return diagnoseFailure(definition, attempt, project);
}
function diagnoseFailure(definition, attempt, project, caseAt) {
  const { outcome } = attempt;
  const least = leastCertainty(definition, outcome);
  const { report: report3, said, evident, location, excerpt, running, placed } = examine(
    definition,
    attempt,
    project,
    FORMATS,
    least,
    caseAt
  );
  const words2 = describeOutcome(definition, outcome) ?? (report3 || evident ? void 0 : describeExit(outcome, excerpt === ""));
  const heading = words2 === void 0 || report3 && isAbort(outcome) ? [] : [words2];
  if (!report3 && running !== void 0) heading.push(`${running} was running.`);
  const advice = adviceOnUnbuilt(definition, outcome, project);
  const quoted2 = report3 || outcome.kind !== "timeout" && Number.isFinite(least) ? said : [];
  return {
    status: "failed",
    message: messageFrom([...heading, ...advice, ...quoted2, ...(0, import_chunk_FLUU4RP5.explainStatus)(quoted2)]) || failureAt(location, project),
    location,
    excerpt: excerpt || void 0,
    placed
  };
}
function hiddenFinding(definition, attempt, project) {
  const formats = expectsReport(definition.properties.PASS_REGULAR_EXPRESSION) ? VALGRIND : CHECKERS;
  const { report: report3, location, excerpt, placed } = examine(definition, attempt, project, formats, import_chunk_TZNNPRDN.Certainty.likely);
  if (!report3) return void 0;
  const finder = report3.message[0]?.startsWith("Valgrind") ? "valgrind" : "sanitizer";
  const mustFail = isSet(definition, "WILL_FAIL") && !definition.properties.PASS_REGULAR_EXPRESSION;
  if (mustFail && finder === "sanitizer" && attempt.outcome.kind === "passed") {
    return {
      status: "passed",
      message: messageFrom(["It failed as WILL_FAIL asks, with:", ...report3.message]),
      location
    };
  }
  const overruled = `ctest ${attempt.outcome.kind} the test, but a ${finder} finding fails it.`;
  return { status: "failed", message: messageFrom([...report3.message, overruled]), location, placed, excerpt };
}
function isAbort({ kind, detail }) {
  return kind === "crashed" && /abort|0xc0000409/i.test(detail);
}
function leastCertainty(definition, outcome) {
  if (outcome.kind === "not-run") return Number.POSITIVE_INFINITY;
  if (outcome.kind !== "failed") return isAbort(outcome) ? import_chunk_TZNNPRDN.Certainty.logged : import_chunk_TZNNPRDN.Certainty.sure;
  if (isSet(definition, "WILL_FAIL")) return Number.POSITIVE_INFINITY;
  return outcome.detail.startsWith("Required regular expression") ? import_chunk_TZNNPRDN.Certainty.worded : import_chunk_TZNNPRDN.Certainty.logged;
}
function examine(definition, { outcome, lines }, project, formats, least, caseAt) {
  const target = targetOfTest(definition, project);
  const build2 = buildCommandOf(definition, project);
  const folders = [workingFolder(definition, project), ...build2?.folder === void 0 ? [] : [build2.folder]];
  const locate = locatorFor(project, { folders, target, listFolder: build2?.sourceDir }, "skip");
  const unshared = (places) => {
    for (const place2 of places) {
      const location2 = locate([place2]);
      if (location2 && !isSharedScript(project, location2.file)) return location2;
    }
    return void 0;
  };
  const placeOf4 = ({ places, certainty }) => (certainty === import_chunk_TZNNPRDN.Certainty.sure ? locate : unshared)(places);
  const scripts = () => scriptsOf(definition, project).flatMap((script) => project.ownFile(script) ?? []).filter((file) => !isSharedScript(project, file));
  const code = new TestCode(project, target, scripts, definition.command);
  const found = scan(lines, {
    formats,
    least,
    locate: (report4) => placeOf4(report4) ?? (report4.certainty === import_chunk_TZNNPRDN.Certainty.sure ? caseAt : void 0) ?? locateCase(project, target, report4.testCase) ?? locate(report4.near ?? []),
    isInTest: (location2) => outcome.kind === "failed" && code.has(location2),
    toEnd: outcome.kind === "crashed"
  });
  const { best, ending, excerpt, running } = found;
  const report3 = (best ?? ending)?.report;
  if (!report3 && (outcome.kind === "passed" || outcome.kind === "skipped")) return { said: [], excerpt };
  const traceable = !best && outcome.kind === "failed" && Number.isFinite(least);
  const given = traceable ? traceToSource(found, code, unshared) : best && placeOf4(best.report);
  const location = given ?? best?.location ?? caseAt ?? locateCase(project, target, running) ?? locateTest(definition, project, target);
  return {
    report: report3,
    said: explain(found, outcome.kind === "crashed"),
    location,
    evident: found.failureLines.suffice,
    placed: given !== void 0 && !traceable,
    excerpt,
    running
  };
}
var PLAIN_FAILURE = { kind: "failed", detail: "", seconds: 0 };
var isGreen = ({ kind }) => kind === "passed" || kind === "skipped";
function readingOf(definition, attempt, project) {
  const { outcome } = attempt;
  const program = programOf(definition, project);
  const target = program ?? targetOfTest(definition, project);
  const list = new CaseList({
    project,
    target,
    locate: locatorFor(project, { folders: [workingFolder(definition, project)], target }, "skip"),
    diagnose({ name, status, signal, lines }, location) {
      if (status === void 0 && outcome.kind === "passed") {
        return { status: "failed", message: `The program exited with code 0 in the middle of ${name}.`, location };
      }
      const endsHere = (status === void 0 || signal === "fatal") && !isGreen(outcome);
      return diagnoseFailure(definition, { outcome: endsHere ? outcome : PLAIN_FAILURE, lines }, project, location);
    }
  });
  const logs = (0, import_chunk_TZNNPRDN.readCases)(attempt.lines, program !== void 0, (printed, run2) => list.add(printed, run2));
  const runs = logs.flatMap((log2) => log2.runs);
  const framework = runs.at(-1)?.framework.name;
  const { isSound, ...totals } = list.settle(logs);
  if (framework === void 0 || !isSound) return void 0;
  const cases = [...list.cases.values()];
  const failed = cases.filter(({ result }) => result.status === "failed");
  return {
    ...{ definition, attempt, project, target, program, framework, runs, cases, failed, ...totals },
    last: failed.findLast(({ isOpen, signal }) => isOpen || signal === "fatal"),
    isUnfinished: runs.some(({ announced, finished }) => announced && !finished),
    isTagged: logs.length > 1,
    outside: [...list.strayLines, ...logs.flatMap(({ outside }) => outside.lines)]
  };
}
function programOf(definition, project) {
  if (definition.command.at(-1)?.endsWith("/GoogleTest/LaunchTest.cmake")) return targetOfTest(definition, project);
  const [command, another] = commandsIn(definition.command, workingFolder(definition, project));
  return command && !another ? targetProducing(project, resolve22(command.folder, command.words[0] ?? "")) : void 0;
}
var CRASH = /\bSIG(?:SEGV|ABRT|FPE|ILL|BUS)\b|Segmentation fault|Floating.point exception|Illegal instruction|Bus error|\bAborted\b|(?:Subprocess|Child) aborted|core dumped|memory access violation|": signal: |integer divide by zero|terminate called |\bsignal (?:4|6|7|8|11)\b/;
var HAS_STACK = /Sanitizer: |^Valgrind: |^Program received signal/m;
function showsCrash({ message = "" }) {
  return CRASH.test(message) && !HAS_STACK.test(message) && !/Assertion\b/.test(message);
}
function symptomOf({ outcome, lines }, diagnosis) {
  const { status, message = "", placed, buildFailure } = diagnosis;
  const { kind, detail } = outcome;
  if (status !== "failed" || buildFailure || !["timeout", "crashed", "failed"].includes(kind)) return void 0;
  if (kind === "timeout") return "hang";
  if (placed && !showsCrash(diagnosis)) {
    const isUnrelated = kind === "crashed" && !/abort|0xc0000409/i.test(detail) && !HAS_STACK.test(message);
    return isUnrelated ? "crash" : void 0;
  }
  if (kind === "crashed") return /kill|terminated|interrupt/i.test(detail) ? void 0 : "crash";
  for (const line2 of lines) if (CRASH.test(line2)) return "crash";
  return "unknown";
}
var WAY_OUT = "Set case-check to off for ctest's answer.";
function judgeCases(definition, attempt, project, whole, { check, env }) {
  const hasRun = attempt.outcome.kind !== "not-run" && attempt.outcome.kind !== "disabled";
  const reading = hasRun && !whole.buildFailure && !mayExpectFailure(definition) && readingOf(definition, attempt, project);
  if (!reading) return { diagnosis: whole };
  if (!isGreen(attempt.outcome)) return explainFailure(reading, whole, []);
  const { framework, failed, unnamedFailures, isUnfinished, last } = reading;
  const doubt = check === "off" ? void 0 : doubtAbout2(reading, env);
  if (doubt === "hid a failure") {
    if (last?.isOpen) last.result = { name: last.result.name, status: "skipped" };
    const rest = { ...reading, last: last?.isOpen ? void 0 : last, failed: failed.filter(({ isOpen }) => !isOpen) };
    const told = diagnoseFailure(definition, { ...attempt, outcome: PLAIN_FAILURE }, project);
    return explainFailure(rest, told, [`ctest skipped the test, but ${framework} reported a failure. ${WAY_OUT}`]);
  }
  if (doubt === "left early") {
    const overruled = `ctest passed the test. ${WAY_OUT}`;
    if (last) return explainFailure(reading, whole, [overruled]);
    const message = `The program exited with code 0 before ${framework} had finished its cases.
${overruled}`;
    return {
      ...factsOf2(reading),
      cutShort: true,
      diagnosis: atTest(reading, message),
      failsOutsideCases: failed.length > 0 || void 0
    };
  }
  if (doubt === "ran no case" && whole.status === "passed") {
    const news = `ran no case: ${framework} found none to run. Check the test's filter.`;
    if (check === "strict") return { ...factsOf2(reading), diagnosis: atTest(reading, `The test ${news}`) };
    const { message = "", location } = atTest(reading, `The test ${definition.name} ${news}`);
    return { ...factsOf2(reading), diagnosis: whole, warning: { message, location } };
  }
  return { ...failed.length === 0 && unnamedFailures === 0 && !isUnfinished && factsOf2(reading), diagnosis: whole };
}
function mayExpectFailure(definition) {
  const pattern = definition.properties.PASS_REGULAR_EXPRESSION;
  return isSet(definition, "WILL_FAIL") || !!pattern && !/passed|success|\bOK\b|no errors/i.test(String(pattern));
}
var wasStopped = ({ outcome: { kind } }) => kind === "timeout" || kind === "crashed";
function factsOf2({ attempt, runs, cases, failed, counts, last, isUnfinished }) {
  const cutShort = !!last || isUnfinished || wasStopped(attempt) && runs.some(({ finished }) => !finished);
  return {
    cases: cases.length > 0 ? cases.map(({ result }) => result) : void 0,
    caseCounts: counts,
    cutShort: cutShort || void 0,
    frameworks: new Map(failed.map(({ result, framework }) => [result.name, framework]))
  };
}
function atTest({ definition, project, target }, message) {
  return { status: "failed", message, location: locateTest(definition, project, target) };
}
function explainFailure(reading, whole, remarks) {
  const { definition, attempt, project, runs, failed, last, counts, unnamedFailures, outside } = reading;
  const facts = factsOf2(reading);
  const isRed = !isGreen(attempt.outcome);
  const fromOutside = (outcome = PLAIN_FAILURE) => diagnoseFailure(definition, { outcome, lines: outside }, project);
  const lead = last ?? failed.find(({ diagnosis }) => diagnosis && showsCrash(diagnosis)) ?? failed[0];
  if (!lead?.diagnosis) {
    const mayMislead = isRed && reading.cases.some(({ isForgiven }) => isForgiven);
    return { ...facts, diagnosis: withLines(mayMislead ? fromOutside(attempt.outcome) : whole, remarks) };
  }
  const notRun2 = runs.at(-1)?.total === void 0 ? void 0 : counts?.["not-run"];
  const added2 = [...last ? (0, import_chunk_77TLOBVX.laterCases)(definition.name, last.result.name, notRun2) : [], ...remarks];
  lead.result.message = [lead.result.message, ...added2].join("\n");
  const focus = { name: lead.result.name, diagnosis: lead.diagnosis };
  if (isRed && !last && (wasStopped(attempt) || reading.isUnfinished)) {
    return { ...facts, diagnosis: fromOutside(attempt.outcome), failsOutsideCases: true };
  }
  if (hasReport(outside)) return { ...facts, focus, diagnosis: fromOutside(), failsOutsideCases: true };
  if (unnamedFailures > 0) {
    const message = `${reading.framework} counts ${(0, import_chunk_SERESUAE.count)(unnamedFailures, "more failed case")} than are named here.`;
    return { ...facts, focus, diagnosis: atTest(reading, message), failsOutsideCases: true };
  }
  const agrees = isRed && !last && !reading.isTagged && (0, import_chunk_77TLOBVX.placeOf)(whole.location) === (0, import_chunk_77TLOBVX.placeOf)(lead.result.location);
  return { ...facts, focus, diagnosis: agrees ? whole : withLines(lead.diagnosis, added2) };
}
function withLines(diagnosis, lines) {
  return { ...diagnosis, message: [diagnosis.message ?? [], lines].flat().join("\n") };
}
function hasReport(lines) {
  const search = { formats: FORMATS, least: import_chunk_TZNNPRDN.Certainty.sure, locate: () => void 0, isInTest: () => false };
  return scan(lines, { ...search, toEnd: false }).best !== void 0;
}
var CAUGHT = /C\+\+ exception .*thrown in the test body|due to unexpected exception|test case THREW exception/;
var BOOST_OTHERWISE = /\bcheck\b.* has failed|\bsignal\b|memory access violation|timed out|expected but not raised/;
var MOST_CASES3 = 200;
var OPENS_CASE = /^\s*\w*(?:TEST_CASE|TEST(?:_[FP])?|SCENARIO|SECTION|SUBCASE|GIVEN|WHEN|THEN)(?:_[A-Z_]+)?\s*\(/;
function ownFrames({ program, frames }, project) {
  const locate = locatorFor(project, { folders: [], target: targetProducing(project, program) }, "skip");
  return frames.flatMap(({ file, line: line2 }) => file !== void 0 && line2 > 0 && locate([{ file, line: line2 }]) || []);
}
function casesThatThrew(result, project) {
  const failed = result.cases?.filter(({ status }) => status === "failed") ?? [];
  return (failed.length > 0 ? failed : [result]).slice(0, MOST_CASES3).flatMap(({ message = "", location }) => {
    const head = (location && sourceLinesOf(project)(location.file)[location.line - 1]) ?? "";
    const threw = head.includes("BOOST_") ? !BOOST_OTHERWISE.test(message) : CAUGHT.test(message);
    return location && threw && OPENS_CASE.test(head) ? [location] : [];
  });
}
function throwIn(head, isShared, stops, project) {
  const lines = sourceLinesOf(project)(head.file);
  const thrown = stops.flatMap((stop) => {
    const own2 = ownFrames(stop, project);
    const call = own2.findLast(({ file, line: line2 }) => file === head.file && isInBlock(lines, head.line, line2));
    const isExpected = /_THROW/.test(lines[(call?.line ?? 0) - 1] ?? "");
    return call && own2[0] && !isExpected ? [{ stop, location: own2[0] }] : [];
  });
  const last = thrown.at(-1);
  const agree = thrown.every(
    ({ location: { file, line: line2 } }) => file === last?.location.file && line2 === last.location.line
  );
  return agree || !isShared ? last : void 0;
}
function callerOfHelper(stop, code, project) {
  const own2 = ownFrames(stop, project);
  const depth = own2.findIndex((frame2, index) => !code.isPassingOn(frame2, index === 0));
  const [helper, location] = [own2[depth - 1], own2[depth]];
  return helper && location && code.has(location) && code.isInCheck(helper) ? { stop, location } : void 0;
}
var OPTIONS = /^(?:A|HWA|L|M|T|UB)SAN_OPTIONS=/;
var LOG_PATH = /\blog_path=(?:"([^"]*)"|'([^']*)'|((?:[A-Za-z]:(?=[\\/]))?[^\s:,]+))/g;
function logPathsOf(test2, { launch, project }) {
  const { ENVIRONMENT = [], ENVIRONMENT_MODIFICATION = [] } = test2.properties;
  const inherited = Object.entries(launch.env).flatMap(
    (pair) => pair[0].endsWith("SAN_OPTIONS") ? [pair.join("=")] : []
  );
  const settings = [inherited, ENVIRONMENT, ENVIRONMENT_MODIFICATION, test2.command].flat().map(String);
  const paths = settings.filter((setting) => OPTIONS.test(setting)).flatMap((setting) => [...setting.matchAll(LOG_PATH)].map((match) => match[1] ?? match[2] ?? match[3] ?? "")).filter((path2) => !/^(?:stderr|stdout|)$/.test(path2));
  return [...new Set(paths.map((path2) => (0, import_node_path98.resolve)(workingFolder(test2, project), path2)))];
}
function logsUnder(path2) {
  return (0, import_chunk_UNYA27QS.entriesOf)((0, import_node_path98.dirname)(path2)).filter(({ name }) => name.startsWith(`${(0, import_node_path98.basename)(path2)}.`) && /\.\d+(?:\.\w+)?$/.test(name)).map(({ name }) => (0, import_node_path98.join)((0, import_node_path98.dirname)(path2), name)).map((file) => ({ file, written: (0, import_chunk_UNYA27QS.statOf)(file)?.mtimeMs ?? 0 })).sort((a, b) => a.written - b.written);
}
var textOfLog = (file) => (0, import_chunk_UNYA27QS.withUnixLineEnds)((0, import_chunk_UNYA27QS.readText)(file) ?? "").trimEnd();
var usersOf2 = (0, import_chunk_UNYA27QS.memoize)((cell) => {
  const users2 = /* @__PURE__ */ new Map();
  for (const test2 of cell.project.tests ?? []) {
    for (const path2 of logPathsOf(test2, cell)) if (!users2.get(path2)?.push(test2)) users2.set(path2, [test2]);
  }
  return users2;
});
function sanitizerLogsOf(test2, cell, since) {
  const [program = ""] = test2.command;
  return logPathsOf(test2, cell).flatMap((path2) => {
    const rivals = (usersOf2(cell).get(path2) ?? []).filter((other) => other !== test2);
    if (rivals.some(({ command }) => command.some((word) => word.includes(program)))) return [];
    const isPrivate = rivals.length === 0 && (0, import_chunk_UNYA27QS.isInside)(path2, cell.project.buildDir);
    return logsUnder(path2).filter(({ written }) => written >= since - import_chunk_UNYA27QS.CLOCK_STEP_MS).map(({ file }) => textOfLog(file)).filter((text) => text !== "" && (isPrivate || text.includes(`(${program}+0x`)));
  });
}
var NEEDS_CTEST = ["FIXTURES_REQUIRED", "DEPENDS", "ENVIRONMENT_MODIFICATION", "RESOURCE_GROUPS"];
var SHORTEST_SECRET = 8;
function quotesEnvironment(test2, env) {
  const text = [...test2.command.slice(1), ...namesIn(test2, "ENVIRONMENT")].join("\n");
  const values = text ? Object.values(env) : [];
  return values.some((value = "") => value.length >= SHORTEST_SECRET && text.includes(value) && !(0, import_chunk_UNYA27QS.statOf)(value));
}
function caseCommand({ name, framework: { variable: variable2, select: select2 } }, test2, ofTest, { recipe, project, env }) {
  const [program = "", ...args] = test2.command;
  const needsCtest = NEEDS_CTEST.some((property) => test2.properties[property]);
  if (select2 && !needsCtest && targetProducing(project, program) && !quotesEnvironment(test2, env)) {
    return programCommand(recipe, project.buildDir, test2, select2(name, args));
  }
  const isAlone = !test2.properties.FIXTURES_REQUIRED && !test2.properties.DEPENDS;
  if (!variable2 || !isAlone || args.some((arg) => variable2.overriddenBy.test(arg))) return void 0;
  return `${(0, import_chunk_FLUU4RP5.shellLine)([], { [variable2.name]: name })} ${ofTest}`;
}
var SHARED_LOG_LIMIT = 4e3;
var MOST_OVERLAPS = 100;
var MOST_COMMANDS = 1e3;
var Recorder = class {
  constructor(cell, step, log2, reproduce) {
    this.cell = cell;
    this.step = step;
    this.log = log2;
    this.reproduce = reproduce;
    const { dashboard, flags } = cell.plan.options;
    const checksMemory = dashboard && flags.some((flag) => /memcheck|memorycheck/i.test(flag));
    this.investigation = checksMemory ? void 0 : step.runner.services.investigation;
  }
  cell;
  step;
  log;
  reproduce;
  running = /* @__PURE__ */ new Map();
  finished = /* @__PURE__ */ new Map();
  checked = /* @__PURE__ */ new Map();
  symptoms = /* @__PURE__ */ new Map();
  warnings = /* @__PURE__ */ new Map();
  listedCases = 0;
  began = Date.now();
  /** Whether ctest itself counts any test as failed; otherwise a failing exit code is unexplained. */
  sawFailure = false;
  /** Absent if it is off, or if a memory checker gives stacks of its own. */
  investigation;
  get count() {
    return this.finished.size;
  }
  results() {
    return [...this.finished].sort(([a], [b]) => a - b).map(([, result]) => result);
  }
  start(number2, test2) {
    const earlier = this.finished.get(number2);
    const attempt = earlier ? (earlier.attempts ?? 1) + 1 : 1;
    const name = `test-${number2}-${(0, import_chunk_UNYA27QS.folderNameOf)(test2.name)}${earlier ? `-attempt-${attempt}` : ""}.log`;
    const overlapped = [...this.running.values()].map((other) => {
      if (other.overlapped.length < MOST_OVERLAPS) other.overlapped.push(test2.name);
      return other.test.name;
    });
    const output = new Capture((0, import_node_path97.join)((0, import_node_path97.dirname)(this.log.file), name));
    this.running.set(number2, { test: test2, attempt, output, overlapped, invocation: "", limit: 0, lastOutput: 0 });
  }
  preamble(number2, text) {
    const running = this.running.get(number2);
    const printed = /^Test timeout computed to be: (\d+)/.exec(text)?.[1];
    if (running && !printed && !text.startsWith("Working Directory")) running.invocation += `${text}
`;
    if (!running || !printed) return;
    const { TIMEOUT, TIMEOUT_AFTER_MATCH } = running.test.properties;
    const exact = [Number(TIMEOUT), Number(takeFlag(this.cell.plan.options.flags, "--timeout").value)].find(
      (seconds) => Math.floor(seconds) === Number(printed)
    );
    running.limit = exact ?? Number(printed);
    if (!TIMEOUT_AFTER_MATCH)
      running.deadline = running.limit ? Date.now() + running.limit * 1e3 : Number.POSITIVE_INFINITY;
  }
  /** The failed tests that a second look may explain. `results` stand for `results()`, in the same order. */
  suspects(results) {
    return [...this.finished.keys()].sort((a, b) => a - b).flatMap((number2, index) => {
      const [facts, result] = [this.symptoms.get(number2), results[index]];
      return facts && result?.status === "failed" ? [{ ...facts, result, cell: this.cell }] : [];
    });
  }
  output(number2, text, continues) {
    const running = this.running.get(number2);
    if (!running) return;
    running.output.add(text, continues);
    running.lastOutput = Date.now();
  }
  remark(line2) {
    this.log.add(line2);
    this.step.runner.transcript.add(line2);
  }
  end(number2, told, checked) {
    const running = this.running.get(number2);
    const outcome = running?.stops && told.kind === "timeout" ? { ...told, seconds: running.limit } : told;
    if (!running || this.step.runner.cancelled && (outcome.kind !== "passed" || running.test.properties.WILL_FAIL))
      return;
    this.running.delete(number2);
    this.sawFailure ||= !["passed", "skipped", "disabled"].includes(outcome.kind);
    if (checked) this.addLogs(this.cell.files.checkerLogsOf(number2), running.output);
    else if (outcome.kind === "failed" || outcome.kind === "crashed")
      this.addLogs(sanitizerLogsOf(running.test, this.cell, this.began), running.output);
    const result = this.resultOf(number2, running, outcome, checked);
    const earlier = this.finished.get(number2);
    if (checked && !this.checked.has(number2) && earlier?.status === "failed") return;
    if (checked) this.checked.set(number2, running.test);
    const recovered = result.status === "passed" && (earlier?.status === "failed" || earlier?.status === "flaky");
    const stands = result.status === "skipped" && earlier?.status === "failed" && this.step.recipe.settings.retries > 0 && earlier;
    const kept = recovered ? { ...earlier, status: "flaky" } : stands || result;
    const ofCases = earlier && !stands && (0, import_chunk_77TLOBVX.casesAfterRetry)(earlier, result);
    this.finished.set(number2, earlier ? { ...kept, ...ofCases, attempts: running.attempt } : kept);
  }
  /** Covers the checkers whose reports are not read here, such as Dr. Memory and compute-sanitizer. */
  defects(number2, amount) {
    const [result, test2] = [this.finished.get(number2), this.checked.get(number2)];
    if (!result || !test2 || result.status === "failed" || result.buildFailure) return;
    const message = `The memory checker found ${(0, import_chunk_SERESUAE.count)(amount, "defect")}; see Testing/Temporary in the build folder.`;
    this.finished.set(number2, { ...result, status: "failed", message, location: locateTest(test2, this.cell.project) });
  }
  /** Once the cell has listed its share of the run's cases, those that did not fail are only counted. */
  withinShare(found) {
    const room = this.step.runner.services.caseShare - this.listedCases;
    const cases = found.cases?.filter(({ status }, index) => status === "failed" || index < room);
    this.listedCases += cases?.length ?? 0;
    return { ...found, cases: cases?.length ? cases : void 0 };
  }
  addLogs(texts, output) {
    const { redact } = this.step.runner.services.secrets;
    for (const text of texts) output.add(redact((0, import_chunk_UNYA27QS.withUnixLineEnds)(text)).trimEnd());
  }
  resultOf(number2, { output, ...facts }, outcome, checked) {
    const { test: test2 } = facts;
    const attempt = { outcome, lines: output };
    const [{ recipe }, { project }, { env }] = [this.step, this.cell, this.cell.launch];
    const whole = diagnoseTest(test2, attempt, project, {
      buildFailureCheck: recipe.settings.buildFailureCheck,
      sanitized: checked || sanitizersOf(recipe.cell).length > 0
    });
    const verdict = judgeCases(test2, attempt, project, whole, { check: recipe.settings.caseCheck, env });
    const { diagnosis: diagnosed, focus, frameworks, warning, ...ofCases } = verdict;
    const { excerpt, placed: _, ...diagnosis } = diagnosed;
    const result = {
      name: test2.name,
      seconds: outcome.seconds,
      ...diagnosis,
      ...this.withinShare(ofCases)
    };
    const symptom = this.investigation && symptomOf(attempt, focus?.diagnosis ?? diagnosed);
    if (symptom || result.status === "failed" && casesThatThrew(result, project).length > 0)
      this.symptoms.set(number2, { ...facts, outcome, symptom, focus: focus?.name });
    else this.symptoms.delete(number2);
    if (warning) this.warnings.set(number2, { ...warning, phase: "test" });
    else this.warnings.delete(number2);
    if (output.size > SHARED_LOG_LIMIT) {
      output.save();
      result.log = import_node_path97.posix.join(this.cell.logs, (0, import_node_path97.basename)(output.file));
      this.log.add(`    | (in ${(0, import_node_path97.basename)(output.file)})`);
      if (output.writeError) {
        (0, import_node_fs41.rmSync)(output.file, { force: true });
        result.log = void 0;
        this.log.writeError ??= output.writeError;
      }
    } else {
      for (const line2 of output) this.log.add(`    | ${line2}`);
    }
    if (result.status === "failed" || result.buildFailure === "suspect") {
      const missing2 = result.log && excerpt ? output.size - excerpt.length : 0;
      result.output = missing2 > 0 ? `${excerpt}
[\u2026 ${missing2} more characters in the log \u2026]` : excerpt;
      result.reproduce = this.reproduce(test2, { timedOut: outcome.kind === "timeout", underValgrind: checked });
      result.selection = (0, import_chunk_FLUU4RP5.shellLine)(selectionOf(dependenciesOf(test2, this.cell.byName)));
      for (const one of result.cases?.filter(({ status }) => status === "failed").slice(0, MOST_COMMANDS) ?? []) {
        const framework = checked ? void 0 : frameworks?.get(one.name);
        if (framework)
          one.reproduce = caseCommand({ name: one.name, framework }, test2, result.reproduce, { recipe, project, env });
      }
      if (excerpt) this.step.runner.transcript.add(excerpt.trimEnd());
    }
    return result;
  }
};
var LEAST_SECONDS = 1;
var LEAST_SHARE = 0.1;
var [MUCH_SECONDS, MUCH_SHARE] = [2, 0.25];
var KEEPS_WHOLE = /^(RUN_SERIAL|RESOURCE_(LOCK|GROUPS)|WILL_FAIL|\w+_REGULAR_EXPRESSION|SKIP_RETURN_CODE|TIMEOUT_\w+|PROCESSOR\w+|FIXTURES_(SETUP|CLEANUP))$/;
var FOR_THE_PROGRAM = /^(LD_PRELOAD|DYLD_INSERT_LIBRARIES|NODE_OPTIONS)=/;
function maySplit(test2, project) {
  const variables = ["ENVIRONMENT", "ENVIRONMENT_MODIFICATION"].flatMap((property) => namesIn(test2, property));
  return !!targetProducing(project, test2.command[0] ?? "") && !Object.keys(test2.properties).some((key) => KEEPS_WHOLE.test(key)) && !variables.some((variable2) => FOR_THE_PROGRAM.test(variable2)) && // ctest sets a property on all tests of a name.
  project.tests?.filter(({ name }) => name === test2.name).length === 1;
}
var totalOf = (times) => times.reduce((sum2, seconds) => sum2 + seconds, 0);
function testsToSplit(project, pastOf, cores) {
  const tests = project.tests ?? [];
  const least = Math.max(
    LEAST_SECONDS,
    LEAST_SHARE * totalOf(tests.map(({ name }) => pastOf(name)?.seconds ?? 0)) / cores
  );
  return new Map(
    tests.flatMap((test2) => {
      const { seconds = 0, splitsBy } = pastOf(test2.name) ?? {};
      return splitsBy && seconds >= least && cores > 1 && maySplit(test2, project) ? [[test2.name, splitsBy]] : [];
    })
  );
}
function splitEdits(chosen, parts, { byName: byName4, plan: plan2, project }, pastOf) {
  const launcher = (0, import_node_url.fileURLToPath)(new URL("./split-cases.js", __fileUrl));
  const launchers = new Map(
    [...chosen].map(([name, framework]) => {
      const limit = Number(byName4.get(name)?.properties.TIMEOUT ?? takeFlag(plan2.options.flags, "--timeout").value);
      const patience = Math.min(pastOf(name)?.seconds ?? 0, 0.8 * (limit || Number.POSITIVE_INFINITY));
      const request2 = { framework, parts, patience, scratch: ownFilesOf(project.buildDir) };
      return [name, [process.execPath, launcher, JSON.stringify(request2)]];
    })
  );
  const properties = [...chosen.keys()].map((name) => ({ name, properties: { PROCESSORS: String(parts) } }));
  return { launchers, properties };
}
function withSplits(results, project, { split, cores, isOn }) {
  const byName4 = new Map(project.tests?.map((test2) => [test2.name, test2]));
  const evenShare = totalOf(results.map(({ seconds }) => seconds)) / cores;
  return results.map((result) => {
    const { name, seconds, caseCounts = {} } = result;
    const known = split.get(name);
    if (known) return { ...result, split: { framework: known, parts: cores } };
    const test2 = seconds >= LEAST_SECONDS && totalOf(Object.values(caseCounts)) > 1 && byName4.get(name);
    const program = test2 && maySplit(test2, project) && (0, import_chunk_UNYA27QS.readBytes)(test2.command[0] ?? "");
    const [framework] = program && Object.entries(import_chunk_TZNNPRDN.SHARDINGS).find(([, { signs }]) => signs.some((sign) => program.includes(sign))) || [];
    if (!framework) return result;
    const saving = seconds - evenShare;
    const isMuch = !isOn && saving >= Math.max(MUCH_SECONDS, MUCH_SHARE * seconds);
    return { ...result, split: { framework, parts: 1, wouldSave: isMuch ? Math.round(saving) : void 0 } };
  });
}
var isComplete = ({ unfinished, tests, total = 0 }) => unfinished.length === 0 && tests.length >= total;
function problemOf({ exit, tests, unfinished, total, sawFailure, log: log2 }) {
  const stoppedEarly = tests.length < (total ?? 0) && !(sawFailure && exit.description.startsWith("exited"));
  if (unfinished.length > 0 || stoppedEarly) {
    const during = unfinished.length > 0 ? ` while it ran ${(0, import_chunk_SERESUAE.some)(unfinished, 5)}` : "";
    return `ctest ${exit.description}${during}, after ${(0, import_chunk_SERESUAE.count)(tests.length, "test")}${total ? ` of ${total}` : ""}.`;
  }
  if (!exit.ok && !sawFailure) {
    return [`ctest ${exit.description}, although no test failed:`, ...(0, import_chunk_77TLOBVX.lastLines)([...log2], 5)].join("\n");
  }
  return log2.writeError && `The tests' output could not be saved: ${log2.writeError}`;
}
function lackOfTests(tests, recipe, project) {
  if (!recipe.settings.requireTests || tests.some(({ status }) => status !== "skipped")) return void 0;
  const check = checkTargetAmong(project.targets, project)?.name;
  const hint = check && !recipe.targets.includes(check) ? ` If the target ${check} makes them, add it to build-targets.` : "";
  const cause = tests.length > 0 ? "all were disabled or skipped" : "ctest found none. Check enable_testing(), the option that builds the tests, and any filter in test-args";
  return `No tests ran: ${cause}.${hint} Set require-tests to false to allow that.`;
}
var test = {
  phase: "test",
  applies: ({ settings }) => settings.runTests,
  // The project's pre-test commands may take ports and files, as its tests do.
  lock: ({ recipe }) => recipe.settings.overlapTests ? void 0 : "test",
  async run(input) {
    const { runner } = input;
    const log2 = runner.newLog(logNameOf("test", input.recipe));
    const fail = (message, found) => {
      log2.save();
      return runner.cancelled ? { ok: false } : { ok: true, errors: [{ message, ...found, output: excerptOf(log2) }] };
    };
    const listing = await listCell(input, log2);
    if (typeof listing === "string") return fail(listing, await discoveryErrorIn(listing, input));
    const { tests, cell, reproduce } = listing;
    const choice = await chooseTests(tests, cell, input);
    if (typeof choice === "string") return fail(choice);
    const recorder = new Recorder(cell, input, log2, reproduce);
    try {
      return judge4(await execute(tests, choice, recorder, input), choice, recorder, input);
    } catch (error) {
      (0, import_chunk_SERESUAE.debugStack)(error);
      return { ok: false, tests: recorder.results(), errors: [{ message: (0, import_chunk_SERESUAE.messageOf)(error) }] };
    }
  }
};
async function execute(tests, choice, recorder, input) {
  const { recipe, runner } = input;
  const { cell } = recorder;
  const { plan: plan2, files } = cell;
  const building = await arrangeBuildingTests(tests, input, cell.launch);
  const record3 = runner.services.history.nearest(recipe.cell);
  const pastOf = (name) => {
    const past = record3?.tests.get(keyOf(cell.tag + name));
    return past && { ...past, failed: failedLast(past) };
  };
  const stream = new CtestStream(tests, recorder);
  const { jobs, splitCases } = recipe.settings;
  const most = plan2.options.dashboard ? 1 : Math.min(jobs, plan2.options.parallel ?? jobs);
  const split = splitCases ? testsToSplit(cell.project, pastOf, most) : /* @__PURE__ */ new Map();
  let parts = most;
  const wanted = split.size > 0 ? most : Math.min(tests.length, plan2.options.parallel ?? jobs);
  const exit = await runner.timed("test", wanted, (cores) => {
    parts = split.size > 0 ? cores : most;
    const { launchers, properties } = splitEdits(cores > 1 ? split : /* @__PURE__ */ new Map(), cores, cell, pastOf);
    const listed = { tests, chosen: choice.chosen, building: building.edits, pastOf };
    const { command, edits } = planRun(recipe, plan2, listed, cores);
    files.apply({ ...edits, properties: [...edits.properties ?? [], ...properties] });
    return files.withoutCommands(
      plan2.options.dashboard ? [] : ["PRE_TEST"],
      () => building.around(() => files.withLaunchers(launchers, () => follow(command, stream, recorder, input)))
    );
  });
  const unfinished = [...recorder.running.values()].map((running) => running.test.name);
  const { sawFailure, log: log2 } = recorder;
  const results = withSplits(recorder.results(), cell.project, { split, cores: parts, isOn: splitCases });
  return { exit, tests: results, unfinished, total: stream.total, sawFailure, log: log2 };
}
async function follow(command, stream, recorder, { runner }) {
  const { cell, running, investigation } = recorder;
  const tests = cell.project.tests ?? [];
  const awaited = new Set(tests.flatMap(({ properties }) => properties.DEPENDS ?? []));
  const hangs = investigation && mayAttach() ? new HangWatch(running, (hung, pids) => investigation.liveLook(hung.test, pids, cell)) : void 0;
  const launch = {
    ...cell.launch,
    onStart: (pid) => hangs?.start(pid),
    endDaemons: () => ![...running.values()].some((each) => needsItsDaemon(each.test, awaited))
  };
  runner.announce(command);
  let reported = 0;
  try {
    return await (0, import_chunk_CHGMUQTT.runProcess)(command, launch, (text, continues) => {
      stream.read(text, continues);
      if (recorder.count === reported) return;
      reported = recorder.count;
      runner.show(`testing ${reported}/${stream.total ?? tests.length}`);
    });
  } finally {
    await hangs?.close();
    recorder.log.save();
  }
}
function needsItsDaemon({ name, properties }, awaited) {
  return awaited.has(name) || Object.keys(properties).some((key) => /_EXPRESSION$|^FIXTURES_SETUP$|^TIMEOUT/.test(key));
}
function judge4(ending, choice, recorder, { recipe, runner }) {
  const { part } = choice;
  const complete = isComplete(ending);
  if (runner.cancelled && !ending.exit.ok && !(complete && ending.total)) {
    const tests2 = [...ending.tests];
    return { ok: false, tests: tests2, part, suspects: recorder.suspects(tests2) };
  }
  const trouble = problemOf(ending);
  const ran = complete && !trouble ? ending.tests.map(({ name }) => name) : void 0;
  const listing = choice.listingAfter(ran);
  const { tests, base } = recipe.consumer ? { tests: [...ending.tests], base: void 0 } : runner.services.history.compare(recipe.cell, [...ending.tests], listing);
  const mayLack = !!part?.listed.length || recipe.settings.consumers.length > 0;
  const message = trouble ?? (mayLack ? void 0 : lackOfTests(tests, recipe, recorder.cell.project));
  const errors = message ? [{ message, output: excerptOf(ending.log) }] : [];
  const warnings = [...recorder.warnings.values()];
  return { ok: true, tests, base, part, listing, errors, warnings, suspects: recorder.suspects(tests) };
}
function joinConsumers(outcomes, input) {
  const { recipe, runner, soFar } = input;
  const errors = outcomes.flatMap((outcome) => outcome.errors ?? []);
  const ran = outcomes.flatMap((outcome) => outcome.tests ?? []);
  const suspects = outcomes.flatMap((outcome) => outcome.suspects ?? []);
  const found = {
    ok: !runner.cancelled || outcomes.every(({ ok }) => ok),
    warnings: outcomes.flatMap((outcome) => outcome.warnings ?? []),
    cache: { objects: outcomes.reduce((sum2, { cache }) => added(sum2, cache?.objects), soFar.cache?.objects) },
    part: joinedPart(outcomes, input)
  };
  if (!found.ok || !recipe.settings.runTests) return { ...found, errors, tests: ran, suspects };
  const { tests, base } = runner.services.history.compare(recipe.cell, ran, joinedListing(outcomes, input));
  const isExplained = errors.length > 0 || !!soFar.errors?.length || !!found.part?.listed.length;
  const lack = !isExplained && lackOfTests([...soFar.tests ?? [], ...tests], recipe, input.configured().project);
  return {
    ...{ ...found, tests, base },
    errors: lack ? [{ message: lack, phase: "test" }] : errors,
    suspects: suspects.map((suspect) => ({ ...suspect, result: tests[ran.indexOf(suspect.result)] ?? suspect.result }))
  };
}
var tagged = ({ recipe }, names = []) => names.map((name) => (recipe?.consumer?.tag ?? "") + name);
function joinedPart(outcomes, { recipe, soFar }) {
  const listed = [soFar, ...outcomes].flatMap((outcome) => tagged(outcome, outcome.part?.listed));
  const part = [soFar, ...outcomes].find((outcome) => outcome.part)?.part;
  return part && { ...part, listed, requiresTests: recipe.settings.requireTests };
}
function joinedListing(outcomes, { recipe, runner, soFar }) {
  const all = [soFar, ...outcomes];
  const tags = [...consumersOf(recipe.settings).keys()].map(tagOf);
  const listed = new Set(all.filter(({ listing }) => listing).map((outcome) => outcome.recipe?.consumer?.tag));
  const unlisted = [...runner.services.history.own(recipe.cell)?.tests.keys() ?? []].filter(
    (key) => !listed.has(tags.find((tag) => key.startsWith(tag)))
  );
  const isWhole = all.every(({ listing }) => listing?.selected);
  return {
    all: [...all.flatMap((outcome) => tagged(outcome, outcome.listing?.all)), ...unlisted],
    selected: isWhole ? all.flatMap((outcome) => tagged(outcome, outcome.listing?.selected)) : void 0,
    stoppedEarly: all.some(({ listing }) => !listing || listing.stoppedEarly),
    folder: soFar.listing?.folder
  };
}
function added(sum2, use) {
  if (!sum2 || !use) return sum2 ?? use;
  const uncacheable = { ...sum2.uncacheable };
  for (const [why, times] of Object.entries(use.uncacheable)) uncacheable[why] = (uncacheable[why] ?? 0) + times;
  return { hits: sum2.hits + use.hits, misses: sum2.misses + use.misses, uncacheable, reason: sum2.reason ?? use.reason };
}
var MOST_LEAKS = 5;
var packageUse = (provider) => ({
  phase: "configure",
  async run({ configured: configured2 }) {
    const { tree, groups, project } = configured2();
    const { prefix, names } = provider.installed;
    const values = [...tree.cache.values()].filter(({ name }) => !name.startsWith("CMAKE_")).map(({ value }) => value);
    const seen = [...tree.inputs, ...groups.flatMap(({ includes }) => includes), ...values].map(import_chunk_UNYA27QS.slashes).join("\n");
    const isUsed = seen.includes((0, import_chunk_UNYA27QS.slashes)(prefix));
    const projectName = provider.tree.cache.get("CMAKE_PROJECT_NAME")?.value.toLowerCase();
    const others = packagesFoundBy(tree).filter(({ name, place: place2 }) => {
      if ((0, import_chunk_UNYA27QS.isInside)(place2, prefix)) return false;
      if (names.has(name.toLowerCase()) || name.toLowerCase() === projectName) return true;
      return !isUsed && !packagesFoundBy(provider.tree).some((dependency) => dependency.name === name);
    });
    const messages = others.map(({ name, place: place2 }) => ({
      message: `It found ${name} in ${place2}, and not among the files that the cell installs. Check that the package's files are installed where they are looked for, and that its version fits.`,
      location: lineThatFinds([name], project)
    }));
    const leaks = leaksUsedBy(tree, seen, provider);
    const found = leaks.slice(0, MOST_LEAKS).map(({ file, path: path2, place: place2 }) => `The installed ${(0, import_chunk_UNYA27QS.shown)(file, prefix)} points into ${place2}: ${path2}`);
    if (leaks.length > MOST_LEAKS) found.push(`\u2026 and ${leaks.length - MOST_LEAKS} more in the installed files`);
    const advice = "The package would not work on another machine. Make its paths relative to where it is installed.";
    const errors = leaks[0] ? [{ message: [...found, advice].join("\n"), reproduce: leakCommand(provider, leaks[0]) }, ...messages] : messages;
    if (errors.length > 0) return { ok: false, errors };
    const idle = [{ message: "It finds nothing among the files that the cell installs, and so may not test them." }];
    return { ok: true, warnings: isUsed ? [] : idle };
  }
});
function packagesFoundBy({ cache }) {
  return [...cache.values()].flatMap(({ name: variable2, value }) => {
    const [, name = "", kind] = /^(.+)_(DIR|MODULE_NAME)$/.exec(variable2) ?? [];
    const place2 = kind === "DIR" ? value : cache.get(`${name}_PREFIX`)?.value;
    if (!kind || !value || !place2) return [];
    if (kind !== "DIR") return [{ name: value, place: (0, import_node_path99.resolve)(place2) }];
    return (0, import_chunk_UNYA27QS.entriesOf)(place2).some((entry2) => packageNameOf(entry2.name) === name.toLowerCase()) ? [{ name, place: place2 }] : [];
  });
}
function leaksUsedBy(tree, seen, { installed, folder, recipe }) {
  const read = new Set(tree.inputs);
  const files = installed.files.filter((file) => !/\.(cmake|cps)$/.test(file) || read.has(file));
  return leaksIn(files, folder, recipe.settings.sourceDir).filter(
    ({ file, path: path2 }) => !file.endsWith(".pc") || seen.includes(path2) && usesPkgConfig(tree)
  );
}
var usesPkgConfig = ({ cache }) => [...cache.keys()].some((name) => name.endsWith("_MODULE_NAME"));
function lineThatFinds(names, project) {
  const call = String.raw`^[ \t]*(find_(package|library|path)|pkg_(check_modules|search_module))\s*\(`;
  const listFiles = project.files().filter((file) => (0, import_chunk_UNYA27QS.isInside)(file, project.sourceDir) && /^CMakeLists\.txt$|\.cmake$/.test((0, import_node_path99.basename)(file))).sort((a, b) => a.length - b.length);
  const patterns = [...names.map((name) => `${call}[^)]*\\b${(0, import_chunk_SERESUAE.escapeRegExp)(name)}\\b`), `${call}(?!\\s*PkgConfig)`];
  for (const pattern of patterns) {
    for (const path2 of listFiles) {
      const [text, file] = [project.read(path2) ?? "", project.ownFile(path2)];
      const index = text.search(new RegExp(pattern, "im"));
      if (file && index >= 0) return { file, line: text.slice(0, index).split("\n").length };
    }
  }
  return void 0;
}
var MOVED = "The prefix was moved after the installation, as a user may move it. Give install() relative destinations, and keep CMAKE_INSTALL_PREFIX out of the package.";
var consumers = {
  phase: "consumers",
  applies: ({ settings }) => settings.consumers.length > 0,
  takesOwnTurns: true,
  async run(input) {
    const { recipe, runner } = input;
    const { folder } = runner;
    const { tree, configuration } = input.configured();
    const cell = { recipe, folder, tree, configuration };
    const errors = await runner.inTurn(
      "consumers",
      void 0,
      () => runner.timed("consumers", 1, () => install2(input))
    );
    if (errors) {
      const reproduce = installCommand(cell);
      return joinConsumers([{ ok: false, errors: errors.map((error) => ({ ...error, reproduce })) }], input);
    }
    const provider = { ...cell, installed: copyPackage(folder, tree) };
    const outcomes = [];
    await withoutOldPrefix(folder, async () => {
      for (const [name, sourceDir] of consumersOf(recipe.settings)) {
        outcomes.push(runner.cancelled ? { ok: false } : await runConsumer(name, sourceDir, provider, input));
      }
    });
    return joinConsumers(outcomes, input);
  }
};
async function install2({ recipe, runner, configured: configured2 }) {
  const { configuration, project } = configured2();
  const log2 = runner.newLog("install.log");
  const command = [recipe.toolchain.cmake, ...installLine(recipe, runner.folder, configuration)];
  const exit = await stageInstall(
    runner.folder,
    (env) => runner.exec(command, runner.launch(recipe, "build", env), log2)
  );
  if (runner.cancelled) return [];
  const output = excerptOf(log2);
  if (exit.ok) {
    if ((0, import_chunk_UNYA27QS.entriesOf)(installPrefixOf(runner.folder)).length > 0) return void 0;
    const advice = "Check that its install() rules are turned on, and that their destinations are relative.";
    return [{ message: `The project installs nothing into its prefix, so no consumer can use it. ${advice}`, output }];
  }
  const [error = { message: `cmake ${exit.description}.` }] = diagnoseStep("configure", log2, project).errors;
  const isPartial = recipe.targets.length > 0 && !recipe.targets.some((name) => name === "all" || name === "install");
  const hint = isPartial ? "\nAll that is installed must be built: add all to build-targets." : "";
  return [{ ...error, message: `The cell could not be installed: ${error.message}${hint}`, output }];
}
function withoutOldPrefix(folder, work) {
  const path2 = installPrefixOf(folder);
  return (0, import_chunk_UNYA27QS.whileReplaced)([{ path: path2 }], () => work().finally(() => (0, import_chunk_UNYA27QS.removeTree)(path2)));
}
async function runConsumer(name, sourceDir, provider, input) {
  const [tag, subfolder] = [tagOf(name), consumerFolderOf(name)];
  const recipe = consumerRecipeOf(name, sourceDir, provider);
  const runner = input.runner.inner((0, import_node_path85.join)(provider.folder, subfolder), `consumer-${(0, import_node_path85.basename)(subfolder)}`);
  runner.explain(`consumer ${name}`);
  const total = await runSteps([configure, packageUse(provider), build, test], recipe, runner);
  const [first] = runner.times;
  const seconds = runner.times.reduce((sum2, time) => sum2 + time.seconds, 0);
  if (first) input.runner.times.push({ phase: "consumers", start: first.start, seconds });
  const commands = total.reproduce ?? cellCommands(recipe, provider.configuration);
  const oldPrefix = (0, import_chunk_UNYA27QS.slashes)(installPrefixOf(provider.folder));
  const ownName = provider.tree.cache.get("CMAKE_PROJECT_NAME")?.value ?? [];
  const asker = () => lineThatFinds([...provider.installed.names].concat(ownName), runner.project(recipe));
  const placeOf4 = ({ location, message }) => !location || location.line === 1 && /imported target/i.test(message) ? asker() ?? location : location;
  const tests = new Map(
    total.tests.map((tested) => {
      const reproduce = tested.reproduce && consumerCommand(provider, commands, tested.reproduce);
      const cases = tested.cases?.map(
        (one) => one.reproduce ? { ...one, reproduce: consumerCommand(provider, commands, one.reproduce) } : one
      );
      return [tested, { ...tested, name: tag + tested.name, reproduce, cases }];
    })
  );
  return {
    ...total,
    tests: [...tests.values()],
    suspects: total.suspects.map((suspect) => ({
      ...suspect,
      result: tests.get(suspect.result) ?? suspect.result,
      around: (work) => withoutOldPrefix(provider.folder, work)
    })),
    errors: total.errors.map(({ phase, ...error }) => ({
      ...error,
      message: tag + error.message + (error.message.includes(oldPrefix) ? `
${MOVED}` : ""),
      location: phase === "configure" ? placeOf4(error) : error.location,
      reproduce: error.reproduce ?? consumerCommand(provider, commands)
    })),
    warnings: total.warnings.map((warning) => warning.location ? warning : { message: tag + warning.message })
  };
}
var WAITING = "waiting";
var Runner = class _Runner {
  constructor(cell, folder, visit3, services, outer) {
    this.cell = cell;
    this.folder = folder;
    this.visit = visit3;
    this.services = services;
    this.logs = outer?.logs ?? import_node_path100.posix.join("logs", (0, import_node_path100.basename)(folder));
    this.transcript = outer?.transcript ?? new Transcript(services.logShare);
    this.cellFolder = outer?.cellFolder ?? folder;
    this.kept = services.keptTrees.get(folder);
  }
  cell;
  folder;
  visit;
  services;
  times = [];
  transcript;
  /** Relative to the report folder. */
  logs;
  /** The cell's build folder, which `folder` is or lies in. */
  cellFolder;
  /** With --incremental. A consumer's tree is always fresh. */
  kept;
  /** For another project that is built in the cell's folder. It has its own times, and a folder among the logs. */
  inner(folder, logs) {
    const { cell, visit: visit3, services, transcript, cellFolder } = this;
    return new _Runner(cell, folder, visit3, services, { logs: import_node_path100.posix.join(this.logs, logs), transcript, cellFolder });
  }
  get cancelled() {
    return this.services.signal.aborted;
  }
  /** Waits for the lock, and until the source tree holds this cell's files. */
  inTurn(phase, lock, work) {
    const { mutex, sources } = this.services;
    const turn = () => sources.turn(this.visit, phase, work);
    this.show(WAITING);
    return lock === void 0 ? turn() : mutex.hold(lock, turn);
  }
  /** Waits for cores, and notes the time of the work. A build says which `objects` it compiles. */
  timed(phase, wantedCores, work, objects) {
    this.show(WAITING);
    const noted3 = async (cores) => {
      const start = Date.now();
      this.show(import_chunk_77TLOBVX.PHASES[phase].activity);
      try {
        return await work(cores);
      } finally {
        this.times.push({ phase, start, seconds: (Date.now() - start) / 1e3 });
      }
    };
    return this.services.budget.use(wantedCores, noted3, { phase, objects });
  }
  show(activity) {
    this.services.progress.update(this.cell, activity);
  }
  launch(recipe, phase, extraEnv = {}) {
    const { secrets, signal, ccache, downloads, vcpkg } = this.services;
    const given = stepEnvOf(recipe, phase, secrets.env, ccache.env);
    const forDependencies = phase === "test" ? [] : [downloads.envFor(this.cell), vcpkg.envBeside(given)];
    const env = (0, import_chunk_SERESUAE.mergeEnv)(given, ...forDependencies, extraEnv);
    return { cwd: recipe.settings.cwd, env, signal, redact: secrets.redact };
  }
  /** An empty log in the report folder. */
  newLog(name) {
    const folder = (0, import_node_path100.join)(this.services.reportFolder, this.logs);
    (0, import_node_fs42.mkdirSync)(folder, { recursive: true });
    (0, import_node_fs42.rmSync)((0, import_node_path100.join)(folder, name), { force: true });
    return new Capture((0, import_node_path100.join)(folder, name));
  }
  announce(command) {
    this.transcript.add(this.services.secrets.redact(`$ ${(0, import_chunk_FLUU4RP5.shellLine)(command)}`));
  }
  /** Tells the reader of the job's log why something is done again. */
  explain(reason) {
    this.transcript.add(`cmake-matrix: ${reason}`);
  }
  async exec(command, launch, log2) {
    this.announce(command);
    const exit = await (0, import_chunk_CHGMUQTT.runProcess)(command, launch, (text, continues) => {
      log2.add(text, continues);
      this.transcript.add(text, continues);
      const done = /^\[ *(\d+\/\d+|\d+%)\]/.exec(text)?.[1];
      if (done) this.show(`building ${done}`);
    });
    log2.save();
    return exit;
  }
  project({ settings }, targets = []) {
    const { workspace } = this.services;
    return {
      workspace: workspace.root,
      sourceDir: settings.sourceDir,
      buildDir: this.folder,
      targets,
      files: () => workspace.files(),
      ownFile: (path2) => workspace.ownFile(path2),
      realPath: import_chunk_UNYA27QS.realPath,
      read: (path2) => (0, import_chunk_UNYA27QS.readText)(path2)
    };
  }
};
var hasFailures = ({ errors = [], tests = [] }) => errors.length > 0 || tests.some(({ status }) => status === "failed");
function variablesIn(envFile, pathFile, before) {
  const linesOf7 = (text) => text.replace(/^\ufeff/, "").split(/\r?\n/);
  const variables = {};
  const lines = linesOf7(envFile);
  for (let line2 = lines.shift(); line2 !== void 0; line2 = lines.shift()) {
    if (line2 === "") continue;
    const [, name, sign, value = ""] = /^(.+?)(=|<<)(.*)$/.exec(line2) ?? [];
    if (!name) throw new Error(`GITHUB_ENV has the line ${(0, import_chunk_SERESUAE.quote)(line2)}; write NAME=value, or NAME<<DELIMITER`);
    const end = sign === "=" ? 0 : lines.indexOf(value);
    if (end < 0) throw new Error(`GITHUB_ENV lacks the line ${(0, import_chunk_SERESUAE.quote)(value)} that ends the value of ${name}`);
    variables[name] = sign === "=" ? value : lines.splice(0, end + 1).slice(0, -1).join("\n");
  }
  const folders = linesOf7(pathFile).filter(Boolean).reverse();
  if (folders.length === 0) return variables;
  return { ...variables, PATH: [...folders, (0, import_chunk_SERESUAE.normalEnv)(before, variables).PATH].filter(Boolean).join(import_node_path102.delimiter) };
}
var BASH_FLAGS = ["-e", "-o", "pipefail"];
var TOLD_AXES = ["preset", "compiler", "arch", "stdlib", "build-type", "generator", "cxx-standard", "c-standard"];
var LAST_LINES2 = 8;
async function runScripts(name, { recipe, runner }, told = {}) {
  if (recipe.settings[name].length === 0) return { ok: true, errors: [], added: {}, reproduce: [] };
  const { scriptSecret, secrets, signal } = runner.services;
  const given = (0, import_chunk_SERESUAE.mergeEnv)(secrets.env, recipe.toolchain.env, recipe.env);
  const launch = { cwd: recipe.settings.cwd, env: given, signal, redact: secrets.redact };
  const bash = findBash(launch.env);
  const log2 = runner.newLog(`${name}.log`);
  const own2 = { ...variablesOf3(recipe), ...told };
  const end = { ok: true, errors: [], added: {}, reproduce: preambleOf(recipe, own2) };
  for (const script of recipe.settings[name]) {
    const scratch = (0, import_chunk_UNYA27QS.makeScratchFolder)();
    const file = (kind) => (0, import_chunk_UNYA27QS.slashes)((0, import_node_path101.join)(scratch, kind));
    try {
      const trap = (0, import_chunk_FLUU4RP5.shellLine)(["trap", `echo "$LINENO: $BASH_COMMAND" >${(0, import_chunk_FLUU4RP5.shellLine)([file("failed")])}`, "ERR"]);
      (0, import_node_fs43.writeFileSync)(file(name), `${trap}; ${script.replaceAll("\r\n", "\n")}
`);
      for (const kind of ["env", "path"]) (0, import_node_fs43.writeFileSync)(file(kind), "");
      const env = (0, import_chunk_SERESUAE.mergeEnv)(launch.env, end.added, own2, {
        CMAKE_MATRIX_BUILD_DIR: (0, import_chunk_UNYA27QS.slashes)(runner.folder),
        CMAKE_MATRIX_INSTALL_PREFIX: (0, import_chunk_UNYA27QS.slashes)(installPrefixOf(runner.folder)),
        ...scriptSecret && { CMAKE_MATRIX_SECRET: scriptSecret },
        GITHUB_ENV: file("env"),
        GITHUB_PATH: file("path")
      });
      const command = ["bash", ...BASH_FLAGS, "-c", script];
      runner.announce(command);
      const exit = await (0, import_chunk_CHGMUQTT.runProcess)([bash, ...BASH_FLAGS, file(name)], { ...launch, env }, (text, continues) => {
        log2.add(text, continues);
        runner.transcript.add(text, continues);
      });
      log2.save();
      const [variables = "", folders = "", failed] = ["env", "path", "failed"].map((kind) => (0, import_chunk_UNYA27QS.readText)(file(kind)));
      end.reproduce.push((0, import_chunk_FLUU4RP5.shellLine)(command), ...importsOf(variables, folders));
      if (!exit.ok) {
        const place2 = failed ? ` at line ${(0, import_chunk_SERESUAE.clip)(failed.trim(), 300)}` : ".";
        const message = [`The ${name} script ${exit.description}${place2}`, ...(0, import_chunk_77TLOBVX.lastLines)([...log2], LAST_LINES2)].join(
          "\n"
        );
        const errors = runner.cancelled ? [] : [{ message: (0, import_chunk_SERESUAE.clip)(message, 2e3), output: excerptOf(log2) }];
        return { ...end, ok: false, errors };
      }
      end.added = (0, import_chunk_SERESUAE.mergeEnv)(end.added, variablesIn(variables, folders, env));
    } finally {
      (0, import_chunk_UNYA27QS.removeTree)(scratch);
    }
  }
  return end;
}
function findBash(env) {
  const gits = process.platform === "win32" && (0, import_node_path101.join)((0, import_chunk_SERESUAE.normalEnv)(env).PROGRAMFILES ?? "", "Git", "bin", "bash.exe");
  const bash = gits && (0, import_chunk_UNYA27QS.statOf)(gits) ? gits : (0, import_chunk_FLUU4RP5.findProgram)("bash", env);
  if (bash) return bash;
  throw new Error("The setup and after scripts need bash, which is not on PATH.");
}
function variablesOf3({ cell }) {
  const axes = TOLD_AXES.flatMap((axis) => {
    const value = cell.axes[axis];
    return value ? [[`CMAKE_MATRIX_${axis.toUpperCase().replace("-", "_")}`, value]] : [];
  });
  return { CMAKE_MATRIX_CELL: cell.name, ...Object.fromEntries(axes) };
}
function preambleOf(recipe, own2) {
  const folder = portableFolderOf(recipe);
  const inCheckout = (path2) => `"$PWD"/${(0, import_chunk_FLUU4RP5.shellLine)([(0, import_chunk_UNYA27QS.slashes)(path2)])}`;
  return [
    `export ${(0, import_chunk_FLUU4RP5.shellLine)([], (0, import_chunk_SERESUAE.mergeEnv)(recipe.env, own2))} GITHUB_ENV="$(mktemp)" GITHUB_PATH="$(mktemp)"`,
    `export CMAKE_MATRIX_BUILD_DIR=${inCheckout(folder)} CMAKE_MATRIX_INSTALL_PREFIX=${inCheckout(installPrefixOf(folder))}`,
    (0, import_chunk_FLUU4RP5.shellLine)(["mkdir", "-p", folder])
  ];
}
function importsOf(variables, folders) {
  const each = (file, action) => `while IFS= read -r line; do ${action}; done <"$${file}"`;
  const exported = /^[^=\n]+<</m.test(variables) ? `export ${(0, import_chunk_FLUU4RP5.shellLine)([], variablesIn(variables, "", {}))}` : each("GITHUB_ENV", 'export "${line:-_=}"');
  return [...variables ? [exported] : [], ...folders ? [each("GITHUB_PATH", 'PATH="$line:$PATH"')] : []];
}
var after = {
  phase: "after",
  applies: ({ settings }) => settings.after.length > 0,
  async run(input) {
    const { reproduce: built = [] } = input.soFar;
    const told = { CMAKE_MATRIX_STATUS: hasFailures(input.soFar) ? "failed" : "passed" };
    const { ok, errors, reproduce } = await input.runner.timed("after", 1, () => runScripts("after", input, told));
    return errors.length > 0 ? { ok, errors, reproduce: [...built, ...reproduce] } : { ok };
  }
};
var setup = {
  phase: "setup",
  applies: ({ lacksTools }) => lacksTools === true,
  run: (input) => input.runner.timed("setup", 1, () => setUp(input))
};
async function setUp(input) {
  const { folder, cell, services, kept } = input.runner;
  kept?.setAside();
  const { ok, errors, added: added2, reproduce } = await runScripts("setup", input);
  if (!ok) return { ok, errors, reproduce };
  try {
    const found = await services.recipeAfterSetup(cell, added2);
    if (!found) return { ok: false, reproduce };
    if (typeof found === "string") return { ok: false, skipped: found };
    await services.ccache.adopt(found.toolchain);
    const recipe = { ...found, setupCommands: reproduce, preparedFiles: setAsidePrepared(folder) };
    return { ok, recipe, reproduce: cellCommands(recipe, recipe.buildType ?? "Release") };
  } catch (error) {
    return { ok: false, reproduce, errors: input.runner.cancelled ? [] : [{ message: (0, import_chunk_SERESUAE.messageOf)(error) }] };
  }
}
var pack = {
  phase: "package",
  run: (input) => input.runner.timed("package", 1, () => runCpack(input))
};
async function runCpack({ recipe, runner, configured: configured2 }) {
  const cpack = recipe.toolchain.ctest.replace(/ctest(?=[^\\/]*$)/i, "cpack");
  const log2 = runner.newLog(logNameOf("package", recipe));
  const command = [cpack, ...packageArgs(recipe), ...packagesInto(runner.folder, recipe)];
  const exit = await runner.exec(command, { ...runner.launch(recipe, "build"), cwd: runner.folder }, log2);
  if (exit.ok || runner.cancelled) return { ok: exit.ok };
  const [ofScript] = diagnoseStep("configure", log2, configured2().project).errors;
  const said = (0, import_chunk_77TLOBVX.firstOf)(
    [...log2].filter((line2) => line2.startsWith("CPack Error")),
    5,
    "error"
  );
  const message = [`cpack ${exit.description}.`, ...ofScript ? [ofScript.message] : [], ...said].join("\n");
  return { ok: false, errors: [{ message, location: ofScript?.location, output: excerptOf(log2) }] };
}
function buildAndTest2(recipe, test2 = test) {
  const workflow = workflowOf(recipe);
  if (!workflow) return [build, test2];
  return workflow.map((step) => {
    const kind = { build, test: test2, package: pack }[step.type];
    return {
      phase: kind.phase,
      lock: (input) => kind.lock?.(input),
      async run(given) {
        if (hasFailures(given.soFar)) return { ok: true };
        const input = inputFor(step, given);
        const outcome = await kind.run(input);
        if (step.type !== "package" || !outcome.errors) return outcome;
        const commands = cellCommands(given.recipe, given.configured().configuration);
        return { ...outcome, reproduce: [...commands, packageCommand(input.recipe)] };
      }
    };
  });
}
function inputFor(step, input) {
  const { recipe: whole, runner, configured: configured2 } = input;
  const preset = movedTo(runner.folder, step.preset);
  const recipe = atStep(whole, { ...step, preset });
  const usual = configured2();
  const configuration = recipe.buildType ?? usual.configuration;
  if (configuration === usual.configuration) return { ...input, recipe };
  const { targets = [], groups = [] } = usual.tree.read(configuration) ?? {};
  const own2 = { ...usual, configuration, groups, project: runner.project(recipe, targets) };
  return { ...input, recipe, configured: () => own2 };
}
var STEPS = [setup, configure, buildAndTest2, consumers, coverage, after, artifacts];
async function runCell(recipe, steps, buildDir, visit3, services) {
  const { cell } = recipe;
  const { signal, sources } = services;
  const unstarted = (result2) => ({
    result: { ...(0, import_chunk_77TLOBVX.blankResult)(cell), ...result2 },
    transcript: "",
    suspects: []
  });
  if (signal.aborted) return unstarted({ status: "cancelled", reason: String(signal.reason) });
  let runner;
  try {
    const { incremental } = recipe.settings;
    const folder = (0, import_chunk_UNYA27QS.claimFolder)((0, import_node_path78.join)(buildDir, (0, import_chunk_UNYA27QS.folderNameOf)(cell.name)), { keepsContent: incremental });
    if (incremental) services.keptTrees.set(folder, new KeptTree(folder, services.keptTrees.get(folder)));
    runner = new Runner(cell, folder, visit3, services);
  } catch (error) {
    return unstarted({ status: "failed", errors: [{ phase: "setup", message: (0, import_chunk_SERESUAE.messageOf)(error) }] });
  }
  const total = await runSteps(steps, recipe, runner);
  const lost = sources.leave(visit3);
  const errors = [...lost.length > 0 && !signal.aborted ? [lossOf(lost)] : [], ...total.errors];
  const result = resultOf({ ...total, errors }, recipe, runner);
  const { lcov, suspects, configured: configured2, recipe: used } = total;
  if (used.preparedFiles) (0, import_chunk_UNYA27QS.removeTree)(used.preparedFiles);
  return {
    result,
    transcript: runner.transcript.toString(),
    lcov,
    suspects,
    ctest: configured2 && used.toolchain.ctest
  };
}
function lossOf(files) {
  const message = `Another cell overwrote or removed ${(0, import_chunk_SERESUAE.some)(files, 5)}, and neither a copy nor git could bring it back for this one. Commit it, or have the project write into its build folder.`;
  return { phase: "setup", message };
}
function resultOf(total, recipe, { logs, times, kept, services }) {
  const { signal, downloads } = services;
  const { ok, errors, warnings, tests, cache, toolchain, part, base, skipped } = total;
  const cutShort = signal.aborted && !ok && errors.length === 0;
  return {
    ...(0, import_chunk_77TLOBVX.blankResult)(recipe.cell),
    status: skipped ? "skipped" : cutShort ? "cancelled" : hasFailures(total) || !ok ? "failed" : "passed",
    reason: cutShort ? String(signal.reason) : skipped,
    buildOnly: total.recipe.settings.runTests ? void 0 : true,
    ...{ errors, warnings, tests, toolchain, part, base, logs },
    cache: { ...cache, downloads: downloads.useBy(recipe.cell) },
    artifacts: total.artifacts,
    reproduce: total.reproduce ?? cellCommands(recipe, recipe.buildType ?? "Release"),
    tree: kept?.outcome === "kept" ? "kept" : times.some(({ phase }) => phase === "configure") ? "fresh" : void 0,
    treeReason: typeof kept?.outcome === "object" ? kept.outcome.reason : void 0,
    steps: times,
    seconds: Number(times.reduce((sum2, { seconds }) => sum2 + seconds, 0).toFixed(3))
  };
}
function withNotes(result, notes) {
  const tests = result.tests.map((tested) => {
    const note = notes.get(tested);
    return note ? withNote(tested, note) : tested;
  });
  return { ...result, tests };
}
var DEPTH = 64;
var [OWN_THREAD, ALL_THREADS] = [`${STACK_MARK} -c ${DEPTH}`, `${STACK_MARK} all -c ${DEPTH}`];
var GDB_SETTINGS = [
  ...["auto-load off", "debuginfod enabled off", "debug-file-directory", "disable-randomization off"],
  ...["print frame-arguments none", "print frame-arguments presence", "print frame-info location"],
  ...["filename-display absolute", "width 0", "startup-with-shell off"]
].flatMap((setting) => ["-iex", `set ${setting}`]);
var GDB_STACKS = [`echo ${OWN_THREAD}\\n`, `bt ${DEPTH}`, `echo ${ALL_THREADS}\\n`, `thread apply all bt ${DEPTH}`];
var gdbScript = (breakpoint) => `set detach-on-fork off
set schedule-multiple on
handle all nostop noprint pass
handle SIGSEGV SIGBUS SIGFPE SIGILL SIGABRT SIGSYS SIGSTOP stop print
${breakpoint ? `set breakpoint pending on
break -qualified ${breakpoint}` : ""}
run
while 1
if $_thread
${GDB_STACKS.join("\n")}
echo (gdb) continue\\n
else
inferior 1
end
continue
end
`;
var LLDB_FRAME = '"#${frame.index} {${function.name}} (){ at ${line.file.fullpath}:${line.number}}{ from ${module.file.fullpath}}\\n"';
var LLDB_SETTINGS = [
  ...["symbols.enable-external-lookup false", "target.disable-aslr false"],
  ...[`frame-format ${LLDB_FRAME}`, `frame-format-unique ${LLDB_FRAME}`],
  ...["stop-line-count-before 0", "stop-line-count-after 0", "stop-disassembly-display never"]
].flatMap((setting) => ["-O", `settings set ${setting}`]);
var HARMLESS_SIGNALS = "SIGHUP SIGINT SIGPIPE SIGALRM SIGTERM SIGUSR1 SIGUSR2 SIGCHLD SIGCONT";
var LLDB_RUN = [
  "settings set target.process.stop-on-exec false",
  `process handle -s false -n false -p true ${HARMLESS_SIGNALS}`,
  "continue",
  ...[OWN_THREAD, ALL_THREADS, "kill"]
].flatMap((command) => ["-o", command]);
var LLDB_ON_CRASH = [OWN_THREAD, ALL_THREADS, "continue"].flatMap((command) => ["-k", command]);
var ALSO_THE_DEBUGGERS = /^((LD|DYLD|XDG)_\w+|PYTHON\w+|HOME|SHELL|TERM|PATH)$/;
var Debugger = class _Debugger {
  constructor(path2, isGdb, { PATH = "", HOME = "/" }) {
    this.path = path2;
    this.isGdb = isGdb;
    this.env = { PATH, HOME, LC_ALL: "C" };
  }
  path;
  isGdb;
  /** A test's own variables, such as LD_PRELOAD or PYTHONHOME, could break the debugger. */
  env;
  /** Ubuntu's runners have lldb only as lldb-N. */
  static find(env, { orGdb = true } = {}) {
    const numbered = (0, import_chunk_FLUU4RP5.searchPath)(env).flatMap((folder) => (0, import_chunk_UNYA27QS.entriesOf)(folder).map(({ name }) => name)).filter((name) => /^lldb-\d+$/.test(name)).sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
    const gdb = orGdb ? (0, import_chunk_FLUU4RP5.findProgram)("gdb", env) : void 0;
    const path2 = gdb ?? (0, import_chunk_FLUU4RP5.findPrograms)(["lldb", ...numbered], env).next().value;
    return path2 && new _Debugger(path2, gdb !== void 0, env);
  }
  /** The one that the user has named. */
  static named(name, env, cwd) {
    const path2 = (0, import_chunk_FLUU4RP5.findProgram)(name.includes("/") ? (0, import_node_path104.resolve)(cwd, name) : name, env);
    if (path2) return new _Debugger(path2, !(0, import_node_path104.basename)(path2).includes("lldb"), env);
    return name === "lldb" ? _Debugger.find(env, { orGdb: false }) : void 0;
  }
  /** The start of a command that runs a program, and prints its stacks at each signal of a crash, at SIGSTOP and at the breakpoint. */
  launcher(scratch, breakpoint) {
    const [before, after2] = this.aroundLaunch(breakpoint);
    if (!this.isGdb) return [...before, "-o", "process launch", ...after2];
    (0, import_node_fs45.writeFileSync)((0, import_node_path104.join)(scratch, "run.gdb"), gdbScript(breakpoint));
    return [this.path, "-nx", "-batch", ...GDB_SETTINGS, "-x", (0, import_node_path104.join)(scratch, "run.gdb"), "--args"];
  }
  /** On macOS, System Integrity Protection keeps a debugger from starting the system's shell. */
  get startsShells() {
    return this.isGdb || process.platform !== "darwin";
  }
  /** lldb's command, before and after the options that launch the program. */
  aroundLaunch(breakpoint) {
    const stopping = breakpoint ? ["-o", `breakpoint set -F ${breakpoint} -G true -C "${OWN_THREAD}"`] : [];
    return [
      [this.path, "-x", "-b", ...LLDB_SETTINGS],
      [...stopping, ...LLDB_RUN, ...LLDB_ON_CRASH, "--"]
    ];
  }
  /** How to open a program for the user, who has the variables `own`, while the program is to get `env`. */
  session(command, env, own2) {
    const differing = Object.keys({ ...own2, ...env }).filter(
      (name) => ALSO_THE_DEBUGGERS.test(name) && own2[name] !== env[name]
    );
    const unset = differing.filter((name) => env[name] === void 0);
    const set = differing.filter((name) => env[name] !== void 0).map((name) => `${name}=${env[name]}`);
    const forGdb = [
      ...["LINES", "COLUMNS"].map(
        (name) => env[name] ? `set environment ${name}=${env[name]}` : `unset environment ${name}`
      ),
      // gdb's own variables for the program would reach the shell that starts it, too.
      ...differing.length > 0 ? [`set exec-wrapper ${(0, import_chunk_FLUU4RP5.shellLine)(["env", ...unset.flatMap((name) => ["-u", name]), ...set])}`] : []
    ];
    const forLldb = [
      ...unset.map((name) => `settings append target.unset-env-vars ${name}`),
      ...set.map((pair) => `settings append target.env-vars "${pair.replace(/["\\`]/g, "\\$&")}"`)
    ];
    const options = this.isGdb ? ["-q", "-iex", "set confirm off", ...forGdb.flatMap((line2) => ["-ex", line2]), "--args"] : [...forLldb.flatMap((line2) => ["-O", line2]), "--"];
    const variables = [
      ...Object.entries(env).filter(([name]) => !differing.includes(name)),
      ...Object.entries(own2).filter(([name]) => differing.includes(name))
    ];
    return { command: [this.path, ...options, ...command], env: Object.fromEntries(variables) };
  }
  /** The stacks of a running process. */
  async attach(pid, { cwd, signal }) {
    const args = this.isGdb ? ["-nx", "-batch", ...GDB_SETTINGS, ...GDB_STACKS.flatMap((command) => ["-ex", command])] : ["-x", "-b", ...LLDB_SETTINGS, ...[OWN_THREAD, ALL_THREADS, "detach"].flatMap((command) => ["-o", command])];
    const program = (0, import_chunk_UNYA27QS.realPath)(`/proc/${pid}/exe`) ?? "";
    const { stdout } = await (0, import_chunk_FLUU4RP5.probe)([this.path, "-p", String(pid), ...args], { cwd, env: this.env, signal });
    return readStops(stdout, program);
  }
};
var executablesOf = (0, import_chunk_UNYA27QS.memoize)(
  (project) => project.targets.filter(({ type }) => type === "EXECUTABLE").flatMap(({ artifacts: artifacts2 }) => artifacts2.slice(0, 1))
);
function isOwnProgram(path2, project) {
  return (0, import_chunk_UNYA27QS.isInside)(path2, (0, import_chunk_UNYA27QS.realPath)(project.buildDir) ?? project.buildDir) || executablesOf(project).includes(path2);
}
var isScript = (path2) => (0, import_chunk_UNYA27QS.readBytes)(path2, 1 << 20)?.toString("latin1", 0, 2) === "#!";
function programsOf2({ test: test2, invocation, symptom }, project) {
  const [program = /command: ((?:\\ |\S)+)/.exec(invocation)?.[1]?.replaceAll("\\ ", " ") ?? ""] = test2.command;
  if (isOwnProgram(program, project) && !isScript(program)) return symptom === "unknown" ? [] : [program];
  const all = executablesOf(project).filter(import_chunk_UNYA27QS.statOf);
  const text = `${invocation}
${isScript(program) ? project.read(program) : ""}`;
  const named2 = all.filter((path2) => new RegExp(`(?<![\\w.-])${(0, import_chunk_SERESUAE.escapeRegExp)((0, import_node_path105.basename)(path2))}(?![\\w./-])`).test(text));
  if (named2.length > 0) return named2;
  const scripts = test2.command.filter(isScript).map((path2) => (0, import_node_path105.parse)(path2).name);
  return all.filter((path2) => symptom === "crash" || scripts.includes((0, import_node_path105.basename)(path2)));
}
var DEBUGGER_SECONDS = 3;
var Investigation = class {
  constructor(settings, run2) {
    this.settings = settings;
    this.run = run2;
    this.msLeft = settings.investigateTimeout * 1e3;
  }
  settings;
  run;
  /** The tests that have had their look, and whether that was with debug information. */
  looked = /* @__PURE__ */ new Map();
  msLeft;
  debugger = (0, import_chunk_UNYA27QS.memoize)(
    () => process.platform === "win32" ? void 0 : Debugger.find(this.run.secrets.env)
  );
  /** For HangWatch: how to take the stacks of those of a test's processes that are the project's programs. */
  liveLook(test2, pids, { tag, project, hasDebugInfo, launch }) {
    const name = tag + test2.name;
    const own2 = pids.filter((pid) => isOwnProgram((0, import_chunk_UNYA27QS.realPath)(`/proc/${pid}/exe`) ?? "", project)).slice(-3);
    const isKnown = this.looked.has(name) && (this.looked.get(name) || !hasDebugInfo);
    const debug2 = own2.length > 0 && !isKnown && this.allows(name) && this.debugger();
    if (!debug2) return void 0;
    return (ended) => this.spend(AbortSignal.any([ended, launch.signal]), async (signal) => {
      const stops = (await Promise.all(own2.reverse().map((pid) => debug2.attach(pid, { ...launch, signal })))).flat();
      if (stops.length > 0) this.looked.set(name, hasDebugInfo);
      return stops;
    });
  }
  /** Lends the budget and the debugger, if there is one, for another run of something that took `seconds`. */
  async lend(name, cancel, seconds, work) {
    if (!this.allows(name) || (seconds + DEBUGGER_SECONDS) * 1e3 > this.msLeft) return void 0;
    this.looked.set(name, this.looked.get(name) ?? false);
    return this.spend(cancel, (signal) => work(this.debugger(), signal));
  }
  /** Runs once all cells have ended, so that nothing else runs and the best cell can be chosen. */
  async examineAll(suspects) {
    const cancel = this.run.signal;
    const notes = /* @__PURE__ */ new Map();
    const groups = /* @__PURE__ */ new Map();
    for (const suspect of suspects) {
      const key = `${suspect.symptom} ${suspect.result.name} ${suspect.focus} ${suspect.test.backtrace[0]?.file}`;
      if (!groups.get(key)?.push(suspect)) groups.set(key, [suspect]);
    }
    const merit = ({ stops, cell, overlapped }) => 4 * Number(cell.hasDebugInfo) + 2 * Number(!!stops?.length) + Number(overlapped.length > 0);
    const cost = ({ symptom, outcome }) => outcome.seconds + (symptom === "unknown" ? 1e9 : 0);
    const ordered = [...groups.values()].flatMap((group) => {
      const [best, ...alike] = group.sort((a, b) => merit(b) - merit(a));
      return best ? [{ best, alike }] : [];
    }).sort((a, b) => cost(a.best) - cost(b.best));
    for (const { best, alike } of ordered) {
      if (cancel.aborted) break;
      const look = () => this.spend(cancel, (signal) => this.examine(best, signal));
      const found = await (best.around?.(look) ?? look()).catch((error) => {
        (0, import_chunk_SERESUAE.debugStack)(error);
        return { lines: [`The test could not be investigated: ${(0, import_chunk_SERESUAE.messageOf)(error)}`] };
      });
      if (cancel.aborted) break;
      const live = alike.find(({ stops }) => stops?.length);
      const [source, finding] = !found.log && live ? [live, stackOf(live, live.stops ?? [])] : [best, found];
      for (const suspect of [best, ...alike]) notes.set(suspect.result, this.noteOn(suspect, finding, source));
    }
    return notes;
  }
  allows(name) {
    return this.msLeft > 0 && (this.looked.has(name) || this.looked.size < this.settings.investigateTests);
  }
  async spend(cancel, work) {
    const [start, over] = [Date.now(), new AbortController()];
    const timer = setTimeout(() => over.abort(), this.msLeft);
    return work(AbortSignal.any([cancel, over.signal])).finally(() => {
      clearTimeout(timer);
      this.msLeft -= Date.now() - start;
    });
  }
  async examine(suspect, signal) {
    const { result, symptom, overlapped, outcome, cell } = suspect;
    if (suspect.stops?.length) return stackOf(suspect, suspect.stops);
    const programs = programsOf2(suspect, cell.project);
    const debug2 = programs.length > 0 ? this.debugger() : void 0;
    if (programs.length > 0 && !debug2 && symptom !== "unknown" && process.platform !== "win32") {
      this.run.progress.warn("Install gdb or lldb to get the stack and the line of a test that crashes or hangs.");
    }
    const triesAlone = symptom === "unknown" && overlapped.length > 0;
    if (!debug2 && !triesAlone) return { lines: [] };
    const noRoom = { lines: symptom === "unknown" ? [] : [`There is no stack: ${this.overBudget()}`] };
    if (!this.allows(result.name) || (outcome.seconds + (debug2 ? DEBUGGER_SECONDS : 0)) * 1e3 > this.msLeft)
      return noRoom;
    this.looked.set(result.name, cell.hasDebugInfo);
    this.run.progress.info(`Investigating ${result.name} in ${cell.name}`);
    await cell.revisit();
    if (triesAlone && (await rerun(suspect, signal))?.kind === "passed") {
      return { lines: ["It passed when it was run again alone."], collided: true };
    }
    if (!debug2) return { lines: [] };
    const again = await rerunInDebugger(suspect, programs, debug2, signal);
    if (symptom === "unknown") return again.died ? stackOf(suspect, again.stops) : { lines: [] };
    if (again.stops.length > 0 && again.outcome?.kind !== "passed") return stackOf(suspect, again.stops);
    if (signal.aborted) return noRoom;
    const lines = [`The ${symptom} did not recur when the test was run again, alone and in a debugger.`];
    if (again.outcome?.kind === "passed") return { lines, collided: true };
    if (outcome.kind === "failed") return { lines: [] };
    return { lines: again.started ? lines : ["There is no stack: the debugger could not run the program."] };
  }
  overBudget() {
    const { investigateTests, investigateTimeout } = this.settings;
    return `another run does not fit in the investigation's limit of ${(0, import_chunk_SERESUAE.count)(investigateTests, "test")} and ${investigateTimeout} s.`;
  }
  /** Also adds the whole stacks to the logs. `source` is the suspect that was examined for all like it. */
  noteOn({ result, cell, overlapped, focus }, explanation, source) {
    const { lines, location, log: log2, collided, signal, testCase } = explanation;
    const [{ logs }, { secrets, reportFolder }] = [cell, this.run];
    const where = source.cell === cell ? "" : ` in ${source.cell.name}`;
    const beside = `It ran beside ${(0, import_chunk_SERESUAE.some)(overlapped, 8)}. If they share a file or a port, give them one RESOURCE_LOCK, or set test-args to -j1.`;
    const added2 = [
      ...signal ? [signal] : [],
      ...log2 ? [`Stack${where}:`] : [],
      ...lines,
      ...collided && overlapped.length > 0 ? [beside] : []
    ];
    const note = { lines: added2, location, focus, caseOnStack: testCase };
    if (!log2) return note;
    const text = secrets.redact([`Stacks of ${result.name}${where}:`, ...log2].join("\n"));
    if (!where && this.settings.onRunner) this.run.progress.info((0, import_chunk_77TLOBVX.firstOf)(text.split("\n"), 100, "line").join("\n"));
    const own2 = result.log ?? import_node_path103.posix.join(logs, `stacks-${(0, import_chunk_UNYA27QS.folderNameOf)(result.name)}.log`);
    try {
      (0, import_node_fs44.appendFileSync)((0, import_node_path103.join)(reportFolder, logs, "test.log"), `
${text}
`);
      (0, import_node_fs44.appendFileSync)((0, import_node_path103.join)(reportFolder, own2), `${!result.log && result.output || ""}
${text}
`);
      return { ...note, log: own2 };
    } catch {
      return note;
    }
  }
};
function stackOf({ symptom, cell, outcome, focus, test: test2 }, stops) {
  const [stop] = stops;
  const isUntold = symptom !== "hang" && outcome.kind !== "crashed" && stop?.signal;
  const signal = isUntold ? `${(0, import_node_path103.basename)(stop.program)} got ${stop.signal}.` : void 0;
  const stack = describeStack(stops, symptom === "hang", cell.project);
  const other = stack?.testCase?.name;
  const isKnown = locateCase(cell.project, targetOfTest(test2, cell.project), focus);
  if (focus !== void 0 && other !== void 0 && isKnown && !isDefinedAs(focus, other)) {
    return { lines: [`There is no stack: the debugger found the program in another case, ${other}.`] };
  }
  return { lines: [], ...stack, signal };
}
var MOST_EXTRA_SECONDS = 20;
async function findOrigins(suspects, investigation, cancel) {
  const moves = /* @__PURE__ */ new Map();
  const open = suspects.filter(({ symptom }) => symptom !== "hang");
  for (const alike of (0, import_chunk_77TLOBVX.groupBy)(open, ({ result }) => `${result.name} ${(0, import_chunk_77TLOBVX.placeOf)(result.location)}`)) {
    for (const suspect of alike) {
      const look = cancel.aborted ? void 0 : sharedLog(suspect) ?? exceptions(suspect) ?? exitingHelper(suspect);
      if (!look) continue;
      const work = () => investigation.lend(suspect.result.name, cancel, suspect.outcome.seconds, async (debug2, signal) => {
        await suspect.cell.revisit();
        return look(debug2, signal);
      });
      const found = await (suspect.around?.(work) ?? work()).catch(import_chunk_SERESUAE.debugStack);
      if (found && !cancel.aborted) for (const { result } of alike) moves.set(result, found);
      break;
    }
  }
  return moves;
}
function moved(result, moves) {
  const apply = (failure2) => {
    const move2 = moves.find(({ from }) => (0, import_chunk_77TLOBVX.placeOf)(from) === (0, import_chunk_77TLOBVX.placeOf)(failure2.location));
    return move2 ? { ...failure2, location: move2.to, message: [failure2.message, ...move2.lines].join("\n") } : failure2;
  };
  const cases = result.cases?.map((one) => one.status === "failed" ? apply(one) : one);
  return { ...apply(result), ...cases && { cases } };
}
function sharedLog(suspect) {
  const { test: test2, cell, result } = suspect;
  const logs = () => logPathsOf(test2, cell).flatMap((path2) => logsUnder(path2).map(({ file }) => file));
  if (logs().length === 0 || /Sanitizer: /.test(result.message ?? "")) return void 0;
  return async (_, signal) => {
    const before = new Set(logs());
    if (test2.properties.FIXTURES_REQUIRED || test2.properties.DEPENDS) return [];
    await rerun(suspect, signal);
    const text = logs().flatMap((file) => before.has(file) ? [] : textOfLog(file).split("\n"));
    const report3 = reportIn(text, cell.project);
    const lines = report3?.message.map((line2) => cell.launch.redact?.(line2) ?? line2) ?? [];
    return report3?.location ? [{ from: result.location, to: report3.location, lines }] : [];
  };
}
function exceptions(suspect) {
  const { project, hasDebugInfo } = suspect.cell;
  const heads = hasDebugInfo ? (0, import_chunk_77TLOBVX.groupBy)(casesThatThrew(suspect.result, project), import_chunk_77TLOBVX.placeOf) : [];
  if (heads.length === 0) return void 0;
  return async (debug2, signal) => {
    const stops = await stopsAt("__cxa_throw", suspect, debug2, signal);
    return heads.flatMap(
      ([head, ...more]) => head ? moveTo(throwIn(head, more.length > 0, stops, project), head, suspect) : []
    );
  };
}
function exitingHelper(suspect) {
  const { test: test2, cell, result, symptom } = suspect;
  if (symptom !== "unknown" || !cell.hasDebugInfo || cell.isOptimised) return void 0;
  const code = new TestCode(cell.project, targetOfTest(test2, cell.project), () => [], test2.command);
  if (!code.exitsInHelper()) return void 0;
  return async (debug2, signal) => {
    const stop = (await stopsAt("_exit", suspect, debug2, signal)).at(-1);
    return moveTo(stop && callerOfHelper(stop, code, cell.project), result.location, suspect);
  };
}
async function stopsAt(breakpoint, suspect, debug2, signal) {
  const program = targetOfTest(suspect.test, suspect.cell.project)?.artifacts[0];
  if (!debug2 || program === void 0) return [];
  const limit = AbortSignal.timeout(Math.ceil(2 * suspect.outcome.seconds + MOST_EXTRA_SECONDS) * 1e3);
  const { outcome, stops } = await rerunInDebugger(
    suspect,
    [program],
    debug2,
    AbortSignal.any([signal, limit]),
    breakpoint
  );
  return outcome?.kind === suspect.outcome.kind ? stops : [];
}
function moveTo(origin, from, { cell }) {
  const stack = origin && describeStack([origin.stop], false, cell.project);
  return origin && stack ? [{ from, to: origin.location, lines: ["Stack:", ...stack.lines] }] : [];
}
var PATIENCE_MS = 3e3;
var Budget = class {
  constructor(cores, cells) {
    this.cores = cores;
    this.cells = cells;
    this.free = cores;
  }
  cores;
  cells;
  free;
  waiting = /* @__PURE__ */ new Set();
  running = /* @__PURE__ */ new Set();
  compiled = /* @__PURE__ */ new Set();
  /** The most that a build has taken, in milliseconds of one core. */
  longestBuild = 0;
  async use(want, work, purpose = {}) {
    const { phase, objects } = purpose;
    const isFirst = objects !== void 0 && !this.compiled.has(objects);
    if (isFirst) this.compiled.add(objects);
    let timer;
    const step = await new Promise((grant) => {
      const request2 = { ...purpose, want: Math.max(1, Math.min(want, this.cores)), isFirst, patient: true, grant };
      timer = setInterval(() => {
        request2.patient = false;
        this.serve();
      }, PATIENCE_MS);
      this.waiting.add(request2);
      this.serve();
    });
    clearInterval(timer);
    try {
      return await work(step.cores);
    } finally {
      if (phase === "build") this.longestBuild = Math.max(this.longestBuild, (Date.now() - step.start) * step.cores);
      this.running.delete(step);
      this.free += step.cores;
      this.serve();
    }
  }
  serve() {
    for (const request2 of this.waiting) {
      if (this.free < (this.waitsForAll(request2) ? request2.want : Math.ceil(request2.want / 2))) continue;
      const step = { phase: request2.phase, cores: Math.min(this.free, request2.want), start: Date.now() };
      this.free -= step.cores;
      this.running.add(step);
      this.waiting.delete(request2);
      request2.grant(step);
    }
  }
  waitsForAll({ want, objects, isFirst, patient }) {
    if (!isFirst) return patient && !this.cells.areQueued();
    const others = this.cells.objectsToCome().filter((other) => other !== objects);
    if (this.cells.areQueued() && others.length > 0) return false;
    if (patient) return true;
    if (others.some((other) => !this.compiled.has(other))) return false;
    const gain = this.longestBuild / Math.max(1, this.free) - this.longestBuild / want;
    const isDue = ({ cores, start }) => Math.abs(start + this.longestBuild / cores - Date.now()) < gain;
    return [...this.running].every(
      (step) => step.phase === "setup" || step.phase === "configure" || step.phase === "build" && isDue(step)
    );
  }
};
var Scheduler = class {
  constructor(ordered, options) {
    this.options = options;
    this.queue = [...ordered];
    this.workers = Math.min(options.jobs, ordered.length);
    this.budget = new Budget(options.jobs, {
      areQueued: () => this.workers > 1 && this.queue.length > 0,
      objectsToCome: () => [...this.active, ...this.queue].map(objectGroupOf)
    });
    (0, import_node_events.setMaxListeners)(0, this.stop.signal);
    const cancel = () => this.stop.abort("the run was cancelled");
    if (options.signal.aborted) cancel();
    else options.signal.addEventListener("abort", cancel, { once: true });
  }
  options;
  budget;
  stop = new AbortController();
  queue;
  active = /* @__PURE__ */ new Set();
  workers;
  /** Tells the cells to stop, and why. */
  get signal() {
    return this.stop.signal;
  }
  async run(runCell2, onFinished) {
    const { queue, signal } = this;
    const { failFast, sources, progress } = this.options;
    const visits = /* @__PURE__ */ new Map();
    const work = async () => {
      for (let recipe = queue.shift(); recipe; recipe = queue.shift()) {
        const visit3 = new Visit(recipe.cell.name);
        this.active.add(recipe);
        const end = await runCell2(recipe, visit3);
        this.active.delete(recipe);
        if (visit3.disturbed) {
          queue.unshift(recipe);
          continue;
        }
        visits.set(recipe, visit3);
        if (end.result.status === "failed" && failFast && !(0, import_chunk_77TLOBVX.mayFail)(recipe.cell))
          this.stop.abort(`${visit3.cell} failed, and fail-fast is on`);
        onFinished(recipe, end);
      }
    };
    while (queue.length > 0) {
      await (0, import_chunk_SERESUAE.allOf)(Array.from({ length: this.workers }, work));
      if (signal.aborted) return;
      sources.sweep();
      for (const [recipe, { cell, disturbed }] of visits) {
        if (!disturbed) continue;
        progress.info(`${cell} may have met another cell's files in the source tree, so it runs again.`);
        queue.push(recipe);
      }
    }
  }
};
function startOrder(recipes, secondsOf) {
  const estimate = (recipe) => secondsOf(recipe) ?? Number.MAX_VALUE;
  const seen = /* @__PURE__ */ new Set();
  const isFirst = (key) => !seen.has(key) && !!seen.add(key);
  return recipes.toSorted((a, b) => estimate(b) - estimate(a)).map((recipe) => ({
    recipe,
    leads: Number(isFirst(objectGroupOf(recipe))) + Number(isFirst(checkGroupOf(recipe)))
  })).sort((a, b) => b.leads - a.leads).map(({ recipe }) => recipe);
}
var LOG_LIMIT = 14e5;
var LISTED_CASES = 2e5;
async function runCells(ordered, settings, given, onFinished, steps = STEPS) {
  const { secrets, progress, signal } = given;
  const cells = ordered.length;
  const testsShareNothing = settings.overlapTests && Math.min(settings.jobs, cells) > 1;
  const sourceDirs = [...new Set(ordered.map((recipe) => recipe.settings.sourceDir))];
  const soleCell = cells === 1 ? ordered[0]?.cell.name : void 0;
  const sources = await SourceTree.open(
    { ...settings, sourceDirs, cells, soleCell, testsShareNothing },
    secrets.env,
    progress
  );
  const scheduler = new Scheduler(ordered, { ...settings, signal, sources, progress });
  const investigation = settings.investigate ? new Investigation(settings, given) : void 0;
  const services = {
    ...given,
    signal: scheduler.signal,
    budget: scheduler.budget,
    mutex: new Mutex(),
    sources,
    investigation,
    keptTrees: /* @__PURE__ */ new Map(),
    logShare: LOG_LIMIT / cells,
    caseShare: LISTED_CASES / cells,
    scriptSecret: settings.scriptSecret,
    recipeAfterSetup(cell, added2) {
      const launch = { ...secrets, cwd: settings.cwd, signal: scheduler.signal };
      return (0, import_chunk_CHGMUQTT.unlessInterrupted)(recipeAfterSetup(cell, added2, settings, launch, progress), launch.signal);
    }
  };
  const finished = /* @__PURE__ */ new Map();
  try {
    await scheduler.run(
      (recipe, visit3) => runCell(recipe, steps, settings.buildDir, visit3, services),
      ({ cell }, end) => {
        finished.set(cell, end);
        onFinished(cell, end);
        progress.finish(end.result, end.transcript);
      }
    );
    if (!investigation) return;
    await investigate(finished, investigation, services.signal, (cell, { result, ...end }) => {
      const { tests } = given.history.compareAgain(cell, result.tests);
      onFinished(cell, { ...end, result: { ...result, tests } });
    });
  } finally {
    for (const tree of services.keptTrees.values()) tree.close();
    sources.close();
  }
}
async function investigate(finished, investigation, cancel, onFinished) {
  const suspects = [...finished.values()].flatMap((end) => end.suspects);
  const notes = await investigation.examineAll(suspects.filter(({ symptom }) => symptom));
  const unplaced = suspects.filter(({ result }) => !notes.get(result)?.location || result.cases);
  const moves = await findOrigins(unplaced, investigation, cancel);
  for (const [cell, end] of finished) {
    if (end.suspects.length === 0) continue;
    const noted3 = withNotes(end.result, notes);
    const tests = noted3.tests.map((test2, index) => {
      const before = end.result.tests[index];
      const found = before && moves.get(before);
      return found ? moved(test2, found) : test2;
    });
    onFinished(cell, { ...end, result: { ...noted3, tests } });
  }
}
var LAST_REFRESH_MS = 50;
async function run(settings, progress, signal) {
  const shard = settings.shard ? (0, import_chunk_77TLOBVX.decodeShard)(settings.shard) : void 0;
  const wanted = shard?.cells ?? matrixCells(settings);
  const secrets = (0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets);
  const launch = { cwd: settings.cwd, signal, ...secrets };
  const opening = History.open(wanted, shard?.part, settings, launch);
  const cells = settings.rerunFailed ? failedCells(wanted, await opening, settings, progress) : wanted;
  const { recipes: planned = [], skipped } = await (0, import_chunk_CHGMUQTT.unlessInterrupted)(recipesOf(cells, settings, launch, progress), signal) ?? {};
  const history = await opening;
  const finished = /* @__PURE__ */ new Map();
  let stopReason = "the run was cancelled";
  const resultOf2 = (cell) => {
    const result = finished.get(cell)?.result ?? notRun(cell, skipped?.get(cell), stopReason);
    return (0, import_chunk_77TLOBVX.hasFailed)(result) ? { ...result, command: ownCommandOf(cell, settings) } : result;
  };
  const resultsWith = (facts) => secrets.redactAll(
    (0, import_chunk_77TLOBVX.conclude)(cells.map(resultOf2), {
      ...facts,
      shard: shard && stampOf2(shard, settings),
      partial: settings.rerunFailed
    })
  );
  const written = await (0, import_chunk_UNYA27QS.withBuildFolder)(settings.buildDir, async () => {
    const reportFolder = (0, import_chunk_UNYA27QS.claimFolder)((0, import_node_path13.join)(settings.buildDir, shard ? `report-${shard.index + 1}` : "report"));
    history.begin(cells);
    const report3 = new LiveReport(reportFolder, () => resultsWith({ cancelled: true }));
    progress.reportOpened?.({ ...report3.paths, report: reportFolder });
    let caches;
    try {
      const recipes = await (0, import_chunk_CHGMUQTT.unlessInterrupted)(withCompilers(planned, settings, launch, progress), signal) ?? [];
      caches = await openCaches(recipes, history, settings, launch, progress);
      progress.begin(cells);
      const { timings } = caches;
      const isUrgent = ({ cell }) => Number(settings.watch && owesAny(history.own(cell)));
      const ordered = startOrder(recipes, ({ cell }) => timings.get(cell.name)).sort(
        (a, b) => isUrgent(b) - isUrgent(a)
      );
      const sum2 = new CoverageSum();
      if (recipes.some((recipe) => recipe.settings.coverage)) sum2.changes = await changedLines(settings, launch);
      const workspace = workspaceOf(settings, recipes);
      const context = { ...caches, history, secrets, progress, signal, reportFolder, workspace, part: shard?.part };
      await runCells(ordered, settings, context, (cell, end) => {
        finished.set(cell, end);
        report3.refresh(finished.size === recipes.length ? LAST_REFRESH_MS : 0);
      });
      for (const cell of cells) if (!finished.has(cell)) progress.finish(resultOf2(cell), "");
      for (const { lcov } of finished.values()) if (lcov) sum2.add(lcov);
      for (const file of sum2.files.keys()) sum2.sources.set(file, (0, import_chunk_UNYA27QS.readText)((0, import_node_path13.join)(workspace.root, file)) ?? "");
      const coverage2 = sum2.write(reportFolder, secrets.redact);
      if (shard) sum2.writeContext(reportFolder, secrets.redact);
      const isWhole = !shard && !settings.rerunFailed && !signal.aborted;
      const errors = isWhole ? shortfallOf(coverage2, settings.coverageThreshold) : [];
      const cacheNotes = await caches.keep(cells.map(resultOf2));
      const results = resultsWith({ cancelled: signal.aborted, cacheNotes, coverage: coverage2, errors });
      return report3.finish(shard ? results : await withCoveragePages(results, sum2, reportFolder, launch));
    } catch (error) {
      stopReason = "the run ended in an error";
      report3.abandon(resultsWith({ errors: [(0, import_chunk_SERESUAE.messageOf)(error)] }));
      throw error;
    } finally {
      caches?.close();
    }
  });
  const ctestOf = ({ name }) => [...finished.values()].find(({ result }) => result.name === name)?.ctest;
  await publishToCDash(written, { settings, secrets, progress, signal, ctestOf });
  return written;
}
async function testArgsForRerun(settings) {
  const cells = matrixCells(settings);
  const launch = {
    cwd: settings.cwd,
    signal: new AbortController().signal,
    ...(0, import_chunk_SERESUAE.keepSecrets)(process.env, settings.secrets)
  };
  const history = await History.open(cells, void 0, settings, launch);
  return (0, import_chunk_FLUU4RP5.joinWords)(
    reachingFailures(
      settings.testArgs,
      cells.map((cell) => history.own(cell))
    )
  );
}
function notRun(cell, skipReason2, stopReason) {
  const status = skipReason2 ? "skipped" : "cancelled";
  return { ...(0, import_chunk_77TLOBVX.blankResult)(cell), status, reason: skipReason2 ?? stopReason };
}
function stampOf2({ plan: plan2, index, count: count2 }, { coverageThreshold }) {
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
  return { plan: plan2, index, count: count2, attempt, finished: Date.now(), coverageThreshold };
}
function homeFolder() {
  try {
    return (0, import_node_os9.homedir)() || "/";
  } catch {
    return "/";
  }
}
var Values = class {
  /** `cell` has the keys of one cell. */
  constructor(raw, cell = {}) {
    this.raw = raw;
    this.cell = cell;
  }
  raw;
  cell;
  text(name) {
    return this.texts(name).join("\n");
  }
  /** The input's text and the cell's, as far as each counts. */
  texts(name) {
    const { perCell, default: fallback } = INPUTS[name];
    const [given, own2] = [this.raw[name]?.trim() || fallback, perCell && this.cell[name]?.trim()];
    return (own2 && perCell === "replaces" ? [own2] : [given, own2]).flatMap((text) => text || []);
  }
  /** Separated by commas or newlines. */
  list(name) {
    return [...new Set(this.texts(name).flatMap(import_chunk_77TLOBVX.parseList))];
  }
  /** A relative one starts at `cwd`. */
  path(name, cwd) {
    const text = this.text(name);
    return text ? (0, import_chunk_UNYA27QS.asOnDisk)((0, import_node_path106.resolve)(cwd, text.replace(/^~(?=$|[\\/])/, homeFolder))) : void 0;
  }
  /** The cell's come after the input's. What follows `--` in either goes to another program, and stays last. */
  words(name) {
    const lines = this.texts(name).map((text) => {
      const words2 = (0, import_chunk_FLUU4RP5.splitWords)(text.replace(/(^|\s)\\\r?\n/g, "$1"));
      if (!words2) throw new import_chunk_SERESUAE.UsageError(`${name}: a quote is never closed`);
      return (0, import_chunk_FLUU4RP5.splitAtDashes)(words2);
    });
    return [...lines.flatMap(([own2]) => own2), ...(0, import_chunk_FLUU4RP5.afterDashes)(lines.flatMap(([, passed]) => passed))];
  }
  switch(name) {
    const { orWord } = INPUTS[name];
    const text = this.text(name).toLowerCase();
    if (text === orWord) return true;
    return (0, import_chunk_77TLOBVX.parseSwitch)(text) ?? this.refuse(name, orWord ? `true, false or ${orWord}` : "true or false");
  }
  integer(name, least) {
    const text = this.text(name);
    if (!text) return void 0;
    const number2 = (0, import_chunk_77TLOBVX.parseInteger)(text);
    return number2 !== void 0 && number2 >= least ? number2 : this.refuse(name, `a whole number of at least ${least}`);
  }
  seconds(name) {
    const text = this.text(name);
    if (!text) return void 0;
    return (0, import_chunk_77TLOBVX.parseSeconds)(text) ?? this.refuse(name, "seconds, above 0");
  }
  percentage(name) {
    const text = this.text(name);
    if (!text) return void 0;
    const number2 = Number(/^(\d{1,3}(?:\.\d+)?) ?%?$/.exec(text)?.[1]);
    return number2 <= 100 ? number2 : this.refuse(name, "a percentage from 0 to 100");
  }
  /** As ccache reads it. */
  size(name) {
    const text = this.text(name);
    if (!text) return void 0;
    const [, amount, unit = "", binary = ""] = /^(\d+(?:\.\d+)?) ?([kmgt])(i?)b?$/i.exec(text) ?? [];
    if (!Number(amount)) this.refuse(name, "a size with a unit, such as 500M or 2G");
    return `${amount}${unit.toUpperCase().replace("K", binary ? "K" : "k")}${binary.toLowerCase()}`;
  }
  choice(name, choices) {
    const text = this.text(name).toLowerCase();
    return choices.find((choice) => choice === text) ?? this.refuse(name, `one of ${choices.join(", ")}`, (0, import_chunk_SERESUAE.didYouMean)(text, choices));
  }
  refuse(name, expected, hint = "") {
    throw new import_chunk_SERESUAE.UsageError(`${name}: expected ${expected}, but got "${this.text(name)}"${hint}`);
  }
};
function cdashOf(values, env) {
  const text = values.text("cdash-url");
  if (!text) {
    if (values.text("cdash-token"))
      throw new import_chunk_SERESUAE.UsageError("cdash-token is given without cdash-url; give both, or neither");
    return void 0;
  }
  if (!/^https?:\/\/[^/]/i.test(text) || !URL.canParse(text)) {
    throw new import_chunk_SERESUAE.UsageError(
      "cdash-url: expected an http or https URL, such as https://cdash.example.com/submit.php?project=Name"
    );
  }
  const token = values.text("cdash-token") || (env.CDASH_TOKEN?.trim() ?? "");
  if (/[^!-~]/.test(token)) throw new import_chunk_SERESUAE.UsageError("cdash-token: a token is one word of ASCII characters; copy it again");
  const url = new URL(text);
  url.hash = "";
  const secret = url.password || `${url.username}@`;
  const basic = Buffer.from((0, import_node_querystring.unescape)(`${url.username}:${url.password}`)).toString("base64");
  return { url: url.href, host: url.host, token, secrets: [token, secret, (0, import_node_querystring.unescape)(secret), basic] };
}
function usableCores(read = import_chunk_UNYA27QS.readText, visible = (0, import_node_os10.availableParallelism)()) {
  const quotas = [visible];
  const note = (quota, period) => {
    if (Number(quota) > 0 && Number(period) > 0) quotas.push(Math.ceil(Number(quota) / Number(period)));
  };
  const ownGroup = /^0::(\/.*)$/m.exec(read("/proc/self/cgroup") ?? "")?.[1] ?? "/";
  for (let group = ownGroup; ; group = import_node_path108.posix.dirname(group)) {
    const [quota, period] = read(import_node_path108.posix.join("/sys/fs/cgroup", group, "cpu.max"))?.split(" ") ?? [];
    note(quota, period);
    if (group === "/") break;
  }
  note(read("/sys/fs/cgroup/cpu/cpu.cfs_quota_us"), read("/sys/fs/cgroup/cpu/cpu.cfs_period_us"));
  return Math.min(...quotas);
}
var OWN_FLAGS = [
  ["configure-args", /^-[BS]/, "source-dir and build-dir"],
  ["configure-args", /^--preset\b/, "presets"],
  ["build-args", /^--preset\b/, "presets"],
  ["test-args", /^--preset\b/, "presets"]
];
function readCellSettings(values, { cwd, onRunner, forDebugger }) {
  for (const [name, pattern, instead] of OWN_FLAGS) {
    const flag = values.words(name).find((arg) => pattern.test(arg));
    if (flag) throw new import_chunk_SERESUAE.UsageError(`${name}: ${flag} cannot be set here; use ${instead}`);
  }
  return {
    cwd,
    sourceDir: values.path("source-dir", cwd) ?? cwd,
    configureArgs: values.words("configure-args"),
    buildArgs: values.words("build-args"),
    testArgs: values.words("test-args"),
    buildTargets: values.list("build-targets").flatMap((item) => item.split(/\s+/)),
    runTests: values.switch("run-tests"),
    setup: values.texts("setup"),
    after: values.texts("after"),
    consumers: values.list("consumers"),
    artifacts: values.list("artifacts"),
    jobs: values.integer("jobs", 1) ?? usableCores(),
    testTimeout: values.seconds("test-timeout"),
    retries: values.integer("retries", 0) ?? 0,
    rerunFailed: !onRunner && values.switch("rerun-failed"),
    forDebugger,
    watch: !onRunner && values.switch("watch"),
    incremental: !onRunner && (values.switch("incremental") || values.switch("watch")),
    overlapTests: values.switch("overlap-tests"),
    splitCases: values.switch("split-cases"),
    requireTests: values.switch("require-tests"),
    buildFailureCheck: values.choice("build-failure-check", ["normal", "strict", "off"]),
    caseCheck: values.choice("case-check", ["normal", "strict", "off"]),
    warnings: values.switch("warnings"),
    coverage: values.switch("coverage")
  };
}
function jobOf(env, matrix) {
  const file = /\.github\/workflows\/(.+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? "")?.[1];
  return {
    workflow: file ? (0, import_node_path109.parse)(file).name : env.GITHUB_WORKFLOW ?? "",
    id: env.GITHUB_JOB ?? "",
    matrix: leavesOf(decoded2(matrix), [])
  };
}
function decoded2(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text.startsWith("${{") ? "" : text;
  }
}
function leavesOf(value, keys) {
  if (value === null || value === "") return [];
  if (typeof value !== "object") return [keys.length > 0 ? `${keys.join(".")}=${value}` : String(value)];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, Array.isArray(value) ? keys : [...keys, key]));
}
var ONLY_IN_MODE = { shard: "run", "max-shards": "plan", plan: "report", "results-dir": "report" };
function readSettings(raw, given) {
  const host = { ...given, cwd: (0, import_chunk_UNYA27QS.asOnDisk)(given.cwd) };
  const values = new Values(raw);
  const pathOf = (name) => values.path(name, host.cwd);
  const mode = values.choice("mode", ["run", "plan", "report"]);
  for (const [name, wanted] of Object.entries(ONLY_IN_MODE)) {
    if (values.text(name) && mode !== wanted) {
      throw new import_chunk_SERESUAE.UsageError(`${name} belongs to mode ${wanted}, but the mode is ${mode}`);
    }
  }
  const testShards = values.integer("test-shards", 1) ?? 1;
  if (testShards > 1 && mode !== "plan")
    throw new import_chunk_SERESUAE.UsageError(`test-shards belongs to mode plan, but the mode is ${mode}`);
  const ofCells = readCellSettings(values, host);
  if (ofCells.rerunFailed && (mode !== "run" || values.text("shard"))) {
    throw new import_chunk_SERESUAE.UsageError("--rerun-failed cannot be used with a plan, a shard or a report, which must be whole");
  }
  if (ofCells.incremental && mode !== "run") {
    throw new import_chunk_SERESUAE.UsageError(`--${ofCells.watch ? "watch" : "incremental"} belongs to mode run, but the mode is ${mode}`);
  }
  const scriptSecret = values.text("script-secret") || (host.env.CMAKE_MATRIX_SECRET ?? "");
  const cdash = cdashOf(values, host.env);
  return {
    ...ofCells,
    /** The same for one cell, with its own keys. */
    forCell: ({ name, axes }) => (0, import_chunk_SERESUAE.at)(`cell ${name}`, () => readCellSettings(new Values(raw, axes), host)),
    /** As they were typed. */
    inputs: raw,
    mode,
    onRunner: host.onRunner,
    /** Every list input by its name, which is how an axis finds its own. */
    lists: Object.fromEntries(
      INPUT_NAMES.filter((name) => placeholderOf(name) === "LIST").map((name) => [name, values.list(name)])
    ),
    // Untrimmed: the first line's indentation is part of the YAML.
    matrix: values.text("matrix") && (raw.matrix ?? ""),
    matrixFile: pathOf("matrix-file"),
    only: values.text("only"),
    buildDir: pathOf("build-dir") ?? host.cwd,
    investigate: values.switch("investigate"),
    investigateTests: values.integer("investigate-tests", 1) ?? 0,
    investigateTimeout: values.seconds("investigate-timeout") ?? 0,
    failFast: values.switch("fail-fast"),
    failOnFailure: values.switch("fail-on-failure"),
    coverageThreshold: values.percentage("coverage-threshold"),
    debugger: values.text("debugger") || void 0,
    cache: values.switch("cache"),
    cacheDir: pathOf("cache-dir") ?? defaultCacheDir(host),
    cacheDirChosen: values.text("cache-dir") !== "",
    cacheKey: values.text("cache-key"),
    cacheSave: values.switch("cache-save"),
    cacheMaxSize: values.size("cache-max-size"),
    reuseChecks: values.switch("reuse-checks"),
    verifyChecks: values.text("reuse-checks").toLowerCase() === "verify",
    reuseDownloads: values.switch("reuse-downloads"),
    token: values.text("token"),
    cdash,
    scriptSecret,
    /** Every credential among the inputs. */
    secrets: [values.text("token"), ...cdash?.secrets ?? [], ...piecesOf(scriptSecret)],
    checkName: values.text("check-name"),
    job: jobOf(host.env, values.text("job-matrix")),
    // A runner that does not evaluate the input's default passes on the expression.
    inContainer: values.text("in-container").replace(/^\$\{\{.*/s, "") || void 0,
    installCompilers: values.switch("install-compilers"),
    /** For the cells without that axis. */
    cmakeVersion: values.list("cmake-version").at(0),
    ninjaVersion: values.text("ninja-version") || void 0,
    ccacheVersion: values.text("ccache-version") || void 0,
    verbose: values.switch("verbose") || host.env.RUNNER_DEBUG === "1",
    shard: values.text("shard"),
    maxShards: values.integer("max-shards", 1),
    testShards,
    plan: values.text("plan"),
    resultsDir: pathOf("results-dir")
  };
}
function piecesOf(secret) {
  return secret.split(/\s*\n\s*/).flatMap((line2) => [line2, line2.replace(/^[A-Z_][A-Z\d_]*=/, "")]);
}
function defaultCacheDir({ env, onRunner, cwd }) {
  const parent2 = onRunner && env.RUNNER_TEMP || env.XDG_CACHE_HOME || (0, import_node_path107.join)(homeFolder(), ".cache");
  return (0, import_node_path107.resolve)(cwd, parent2, "cmake-matrix");
}
