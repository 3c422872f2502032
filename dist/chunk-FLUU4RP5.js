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
  afterDashes: () => afterDashes,
  cmakeString: () => cmakeString,
  describeExitCode: () => describeExitCode,
  explainStatus: () => explainStatus,
  findProgram: () => findProgram,
  findPrograms: () => findPrograms,
  invocationOf: () => invocationOf,
  isBatchFile: () => isBatchFile,
  joinWords: () => joinWords,
  probe: () => probe,
  searchPath: () => searchPath,
  shellLine: () => shellLine,
  splitAtDashes: () => splitAtDashes,
  splitWords: () => splitWords,
  windowsStatusIn: () => windowsStatusIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_child_process = require("node:child_process");
var import_node_path = require("node:path");
var require_index_min = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/isexe/dist/commonjs/index.min.js"(exports) {
    "use strict";
    var a = (t, e) => () => (e || t((e = { exports: {} }).exports, e), e.exports);
    var _ = a((i) => {
      "use strict";
      Object.defineProperty(i, "__esModule", { value: true });
      i.sync = i.isexe = void 0;
      var M = (0, import_chunk_7DQDWJI5.__require)("node:fs"), x = (0, import_chunk_7DQDWJI5.__require)("node:fs/promises"), q = async (t, e = {}) => {
        let { ignoreErrors: r = false } = e;
        try {
          return d(await (0, x.stat)(t), e);
        } catch (s) {
          let n = s;
          if (r || n.code === "EACCES") return false;
          throw n;
        }
      };
      i.isexe = q;
      var m = (t, e = {}) => {
        let { ignoreErrors: r = false } = e;
        try {
          return d((0, M.statSync)(t), e);
        } catch (s) {
          let n = s;
          if (r || n.code === "EACCES") return false;
          throw n;
        }
      };
      i.sync = m;
      var d = (t, e) => t.isFile() && A(t, e), A = (t, e) => {
        let r = e.uid ?? process.getuid?.(), s = e.groups ?? process.getgroups?.() ?? [], n = e.gid ?? process.getgid?.() ?? s[0];
        if (r === void 0 || n === void 0) throw new Error("cannot get uid or gid");
        let u = /* @__PURE__ */ new Set([n, ...s]), c = t.mode, S = t.uid, P = t.gid, f = parseInt("100", 8), l = parseInt("010", 8), j = parseInt("001", 8), C = f | l;
        return !!(c & j || c & l && u.has(P) || c & f && S === r || c & C && r === 0);
      };
    });
    var g = a((o) => {
      "use strict";
      Object.defineProperty(o, "__esModule", { value: true });
      o.sync = o.isexe = void 0;
      var T = (0, import_chunk_7DQDWJI5.__require)("node:fs"), I = (0, import_chunk_7DQDWJI5.__require)("node:fs/promises"), D = (0, import_chunk_7DQDWJI5.__require)("node:path"), F = async (t, e = {}) => {
        let { ignoreErrors: r = false } = e;
        try {
          return y(await (0, I.stat)(t), t, e);
        } catch (s) {
          let n = s;
          if (r || n.code === "EACCES") return false;
          throw n;
        }
      };
      o.isexe = F;
      var L = (t, e = {}) => {
        let { ignoreErrors: r = false } = e;
        try {
          return y((0, T.statSync)(t), t, e);
        } catch (s) {
          let n = s;
          if (r || n.code === "EACCES") return false;
          throw n;
        }
      };
      o.sync = L;
      var B = (t, e) => {
        let { pathExt: r = process.env.PATHEXT || "" } = e, s = r.split(D.delimiter);
        if (s.indexOf("") !== -1) return true;
        for (let n of s) {
          let u = n.toLowerCase(), c = t.substring(t.length - u.length).toLowerCase();
          if (u && c === u) return true;
        }
        return false;
      }, y = (t, e, r) => t.isFile() && B(e, r);
    });
    var p = a((h) => {
      "use strict";
      Object.defineProperty(h, "__esModule", { value: true });
    });
    var v = exports && exports.__createBinding || (Object.create ? (function(t, e, r, s) {
      s === void 0 && (s = r);
      var n = Object.getOwnPropertyDescriptor(e, r);
      (!n || ("get" in n ? !e.__esModule : n.writable || n.configurable)) && (n = { enumerable: true, get: function() {
        return e[r];
      } }), Object.defineProperty(t, s, n);
    }) : (function(t, e, r, s) {
      s === void 0 && (s = r), t[s] = e[r];
    }));
    var G = exports && exports.__setModuleDefault || (Object.create ? (function(t, e) {
      Object.defineProperty(t, "default", { enumerable: true, value: e });
    }) : function(t, e) {
      t.default = e;
    });
    var w = exports && exports.__importStar || /* @__PURE__ */ (function() {
      var t = function(e) {
        return t = Object.getOwnPropertyNames || function(r) {
          var s = [];
          for (var n in r) Object.prototype.hasOwnProperty.call(r, n) && (s[s.length] = n);
          return s;
        }, t(e);
      };
      return function(e) {
        if (e && e.__esModule) return e;
        var r = {};
        if (e != null) for (var s = t(e), n = 0; n < s.length; n++) s[n] !== "default" && v(r, e, s[n]);
        return G(r, e), r;
      };
    })();
    var X = exports && exports.__exportStar || function(t, e) {
      for (var r in t) r !== "default" && !Object.prototype.hasOwnProperty.call(e, r) && v(e, t, r);
    };
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.sync = exports.isexe = exports.posix = exports.win32 = void 0;
    var E = w(_());
    exports.posix = E;
    var O = w(g());
    exports.win32 = O;
    X(p(), exports);
    var H = process.env._ISEXE_TEST_PLATFORM_ || process.platform;
    var b = H === "win32" ? O : E;
    exports.isexe = b.isexe;
    exports.sync = b.sync;
  }
});
var require_lib = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/which/lib/index.js"(exports, module2) {
    var { isexe, sync: isexeSync } = require_index_min();
    var { join, delimiter: delimiter2, sep, posix } = (0, import_chunk_7DQDWJI5.__require)("path");
    var isWindows = process.platform === "win32";
    var rSlash = new RegExp(`[${posix.sep}${sep === posix.sep ? "" : sep}]`.replace(/(\\)/g, "\\$1"));
    var rRel = new RegExp(`^\\.${rSlash.source}`);
    var getNotFoundError = (cmd) => Object.assign(new Error(`not found: ${cmd}`), { code: "ENOENT" });
    var getPathInfo = (cmd, {
      path: optPath = process.env.PATH,
      pathExt: optPathExt = process.env.PATHEXT,
      delimiter: optDelimiter = delimiter2
    }) => {
      const pathEnv = cmd.match(rSlash) ? [""] : [
        // windows always checks the cwd first
        ...isWindows ? [process.cwd()] : [],
        ...(optPath || /* istanbul ignore next: very unusual */
        "").split(optDelimiter)
      ];
      if (isWindows) {
        const pathExtExe = optPathExt || [".EXE", ".CMD", ".BAT", ".COM"].join(optDelimiter);
        const pathExt = pathExtExe.split(optDelimiter).flatMap((item) => [item, item.toLowerCase()]);
        if (cmd.includes(".") && pathExt[0] !== "") {
          pathExt.unshift("");
        }
        return { pathEnv, pathExt, pathExtExe };
      }
      return { pathEnv, pathExt: [""] };
    };
    var getPathPart = (raw, cmd) => {
      const pathPart = /^".*"$/.test(raw) ? raw.slice(1, -1) : raw;
      const prefix = !pathPart && rRel.test(cmd) ? cmd.slice(0, 2) : "";
      return prefix + join(pathPart, cmd);
    };
    var which2 = async (cmd, opt = {}) => {
      const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
      const found = [];
      for (const envPart of pathEnv) {
        const p = getPathPart(envPart, cmd);
        for (const ext of pathExt) {
          const withExt = p + ext;
          const is = await isexe(withExt, { pathExt: pathExtExe, ignoreErrors: true });
          if (is) {
            if (!opt.all) {
              return withExt;
            }
            found.push(withExt);
          }
        }
      }
      if (opt.all && found.length) {
        return found;
      }
      if (opt.nothrow) {
        return null;
      }
      throw getNotFoundError(cmd);
    };
    var whichSync = (cmd, opt = {}) => {
      const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
      const found = [];
      for (const pathEnvPart of pathEnv) {
        const p = getPathPart(pathEnvPart, cmd);
        for (const ext of pathExt) {
          const withExt = p + ext;
          const is = isexeSync(withExt, { pathExt: pathExtExe, ignoreErrors: true });
          if (is) {
            if (!opt.all) {
              return withExt;
            }
            found.push(withExt);
          }
        }
      }
      if (opt.all && found.length) {
        return found;
      }
      if (opt.nothrow) {
        return null;
      }
      throw getNotFoundError(cmd);
    };
    module2.exports = which2;
    which2.sync = whichSync;
  }
});
function shellLine(command, env = {}) {
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
  return [...assignments, ...command.map(quote)].join(" ");
}
function quote(word) {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  const awkward = /[\p{Cc}\u2028\u2029]|#(?=#\[)/gu;
  if (!awkward.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const octal = (text) => [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `$'${word.replace(/[\\']/g, "\\$&").replace(awkward, octal)}'`;
}
function splitWords(text) {
  const words = [];
  let word;
  for (const [piece] of text.matchAll(/\s+|"[^"]*"|'[^']*'|[^\s"']+|["']/g)) {
    if (piece === '"' || piece === "'") return void 0;
    if (/^\s/.test(piece)) {
      if (word !== void 0) words.push(word);
      word = void 0;
    } else {
      word = (word ?? "") + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
    }
  }
  return word === void 0 ? words : [...words, word];
}
function joinWords(words) {
  return words.map((word) => /^[^\s"']+$/.test(word) ? word : `"${word.replaceAll('"', `"'"'"`)}"`).join(" ");
}
function cmakeString(text) {
  return `"${text.replace(/[\\"$]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}
function splitAtDashes(args) {
  const dashes = args.indexOf("--");
  return dashes < 0 ? [[...args], []] : [args.slice(0, dashes), args.slice(dashes + 1)];
}
var afterDashes = (passed) => passed.length > 0 ? ["--", ...passed] : [];
var import_which = (0, import_chunk_7DQDWJI5.__toESM)(require_lib(), 1);
var OTHER_VERSION = "a DLL lacks a function; another version of it may come first on PATH";
var AT_START = /* @__PURE__ */ new Map([
  [3221225781, "a DLL is missing; put it beside the program, or its folder on PATH"],
  [3221225784, OTHER_VERSION],
  [3221225785, OTHER_VERSION],
  [3221225595, "the program or a DLL is damaged, or built for another architecture"],
  [3221225794, "a DLL failed to initialise"],
  [3222601730, "a library that the program's manifest names is not installed"],
  [3221225506, "access to the program or a DLL is denied"]
]);
var CRASHES = /* @__PURE__ */ new Map([
  [3221225477, "access violation"],
  [3221225495, "out of memory"],
  [3221225501, "illegal instruction"],
  [3221225620, "integer division by zero"],
  [3221225725, "stack overflow"],
  [3221226356, "the heap is corrupt"],
  [3221226505, "it aborted, or overran a buffer on its stack"],
  [3221226519, "a function of the C runtime got an invalid argument"],
  [3221226528, "an assertion failed"],
  [2147483651, "it hit a breakpoint"],
  [3765269347, "a C++ exception was not caught"]
]);
var EXIT_CODE = /\b(?:code|status|error)[ :=]{1,3}(0x[\da-f]{8}|-?\d{9,10})\b/gi;
function windowsStatusIn(text) {
  for (const [, written] of text.matchAll(EXIT_CODE)) {
    const code = Number(written) >>> 0;
    const [what, advice] = (AT_START.get(code) ?? CRASHES.get(code))?.split("; ") ?? [];
    if (!what) continue;
    return { words: `${what} (0x${code.toString(16)})${advice ? `; ${advice}` : ""}`, atStart: AT_START.has(code) };
  }
  return void 0;
}
function explainStatus(lines) {
  const status = windowsStatusIn(lines.join("\n"));
  return status ? [`The program ${status.atStart ? "could not start" : "crashed"}: ${status.words}.`] : [];
}
function describeExitCode(code) {
  const status = windowsStatusIn(`code ${code}`);
  return status ? `was ended by Windows: ${status.words}` : `exited with code ${code}`;
}
var isBatchFile = (path) => /\.(bat|cmd)$/i.test(path);
function batchArguments(file, args) {
  if (args.some((arg) => /[\r\n]/.test(arg))) {
    throw new Error(`${file} is a batch file, which cannot take an argument with a line break`);
  }
  let opposite = false;
  const escaped = (whole, backslashes, special) => {
    const doubled = backslashes.repeat(2);
    if (special === "") return doubled;
    if (special !== '"') return opposite ? `${doubled}"${special}"` : whole;
    opposite = !opposite;
    return `${doubled}\\"`;
  };
  const line = [file, ...args].map((word) => `"${word.replace(/(\\*)("|[&|<>^()]+|$)/g, escaped)}"`).join(" ");
  return ["/d", "/e:on", "/v:off", "/s", "/c", `"${line.replaceAll("%", "%%cd:~,%")}"`];
}
function searchPath(env, cwd = ".") {
  const folders = (env.PATH ?? env.Path ?? "").split(import_node_path.delimiter).filter(Boolean);
  return [...new Set(folders.map((folder) => (0, import_node_path.resolve)(cwd, folder.replace(/^"(.*)"$/, "$1"))))];
}
function* findPrograms(names, env, cwd) {
  const paths = names.every(import_node_path.isAbsolute) ? names : searchPath(env, cwd).flatMap((folder) => names.map((name) => (0, import_node_path.resolve)(folder, name)));
  for (const path of paths) {
    if (process.platform !== "win32" && !(0, import_chunk_UNYA27QS.statOf)(path)) continue;
    const program = import_which.default.sync(path, { nothrow: true, pathExt: ".exe;.com;.cmd;.bat" });
    if (program) yield program;
  }
}
function findProgram(name, env = {}) {
  return findPrograms([name], env).next().value;
}
function invocationOf([name = "", ...args], env) {
  if (process.platform !== "win32") return { program: name, args, verbatim: false };
  const program = findProgram(name, env) ?? name;
  if (!isBatchFile(program)) return { program, args, verbatim: false };
  return { program: process.env.ComSpec ?? "cmd.exe", args: batchArguments((0, import_node_path.normalize)(program), args), verbatim: true };
}
async function probe(command, options) {
  (0, import_chunk_SERESUAE.debug)(`$ ${shellLine(command)}`);
  try {
    return await ask(command, options);
  } catch (error) {
    return { ok: false, stdout: "", stderr: (0, import_chunk_SERESUAE.messageOf)(error), output: (0, import_chunk_SERESUAE.messageOf)(error) };
  }
}
function ask(command, { cwd, env, signal, seconds = 60, encoding, windowsVerbatimArguments }) {
  const { program, args, verbatim } = invocationOf(command, env);
  const child = (0, import_node_child_process.spawn)(program, args, {
    cwd,
    env: (0, import_chunk_SERESUAE.mergeEnv)(env),
    signal,
    windowsVerbatimArguments: windowsVerbatimArguments || verbatim,
    windowsHide: true
  });
  const chunks = { stdout: [], stderr: [] };
  const textOf = (bytes) => (0, import_chunk_UNYA27QS.withUnixLineEnds)(Buffer.concat(bytes).toString(encoding));
  child.stdin?.on("error", () => {
  }).end();
  for (const name of ["stdout", "stderr"]) child[name]?.on("data", (chunk) => chunks[name].push(chunk));
  return new Promise((done) => {
    const finish = (ok, problem = "") => {
      clearTimeout(timer);
      child.kill("SIGKILL");
      const [stdout, stderr] = [textOf(chunks.stdout), textOf(chunks.stderr) + problem];
      done({ ok, stdout, stderr, output: stdout + stderr });
    };
    const timer = setTimeout(finish, seconds * 1e3, false, `it did not answer within ${seconds} s`);
    child.on("error", ({ message }) => finish(false, message));
    child.on("close", (code) => finish(code === 0, explainStatus([`code ${code}`]).join()));
  });
}
