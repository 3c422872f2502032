'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  AXES: () => AXES,
  DEFAULT_RUNNER: () => DEFAULT_RUNNER,
  Lexer: () => Lexer,
  LineCounter: () => LineCounter,
  MAX_AXES: () => MAX_AXES,
  MAX_CELLS: () => MAX_CELLS,
  MAX_LENGTH: () => MAX_LENGTH,
  MAX_SHARDS: () => MAX_SHARDS,
  MOST_ARTIFACTS: () => MOST_ARTIFACTS,
  MOST_CASES: () => MOST_CASES,
  MOST_MISSING: () => MOST_MISSING,
  MOST_STRETCHES: () => MOST_STRETCHES,
  NAMED_AXES: () => NAMED_AXES,
  OLDEST_CMAKE: () => OLDEST_CMAKE,
  PHASES: () => PHASES,
  PHASE_NAMES: () => PHASE_NAMES,
  Results: () => Results,
  ResultsHead: () => ResultsHead,
  SEVERITY: () => SEVERITY,
  STANDARD_BUILD_TYPES: () => STANDARD_BUILD_TYPES,
  STATUS_COLOURS: () => STATUS_COLOURS,
  SUMMARY_BYTES: () => SUMMARY_BYTES,
  Shard: () => Shard,
  array: () => array,
  asFarAsTrusted: () => asFarAsTrusted,
  bare: () => bare,
  beforeRounding: () => beforeRounding,
  blankResult: () => blankResult,
  boolean: () => boolean,
  canonicalValue: () => canonicalValue,
  casesAfterRetry: () => casesAfterRetry,
  cellOutcome: () => cellOutcome,
  checkSize: () => checkSize,
  checkTarget: () => checkTarget,
  cmakeRequestOf: () => cmakeRequestOf,
  coloursFor: () => coloursFor,
  columns: () => columns,
  commandsOf: () => commandsOf,
  compareAxes: () => compareAxes,
  conclude: () => conclude,
  decodeShard: () => decodeShard,
  doubtAbout: () => doubtAbout,
  driversOf: () => driversOf,
  encodeShard: () => encodeShard,
  errorsOf: () => errorsOf,
  eventOf: () => eventOf,
  exitCodeOf: () => exitCodeOf,
  failsByItself: () => failsByItself,
  failsTheRun: () => failsTheRun,
  failureEntries: () => failureEntries,
  fileNameOf: () => fileNameOf,
  findAxis: () => findAxis,
  findCheckout: () => findCheckout,
  findingsOf: () => findingsOf,
  firstLines: () => firstLines,
  firstOf: () => firstOf,
  fitOf: () => fitOf,
  fortranDriversOf: () => fortranDriversOf,
  groupBy: () => groupBy,
  hasFailed: () => hasFailed,
  hasSeveralCases: () => hasSeveralCases,
  headline: () => headline,
  inTurns: () => inTurns,
  inert: () => inert,
  integer: () => integer,
  is: () => is,
  isAlias: () => isAlias,
  isFailure: () => isFailure,
  isFirstAxis: () => isFirstAxis,
  isHostedLabel: () => isHostedLabel,
  isInteractive: () => isInteractive,
  isMap: () => isMap,
  isNode: () => isNode,
  isOneRunner: () => isOneRunner,
  isPath: () => isPath,
  isScalar: () => isScalar,
  isSeq: () => isSeq,
  isTroubled: () => isTroubled,
  isValiError: () => isValiError,
  labelsOf: () => labelsOf,
  lastLines: () => lastLines,
  laterCases: () => laterCases,
  levelOf: () => levelOf,
  linkFree: () => linkFree,
  listCells: () => listCells,
  literal: () => literal,
  maxLength: () => maxLength,
  maxValue: () => maxValue,
  mayFail: () => mayFail,
  minValue: () => minValue,
  missingNameIn: () => missingNameIn,
  mostUseful: () => mostUseful,
  named: () => named,
  namesakesIn: () => namesakesIn,
  number: () => number,
  object: () => object,
  oneLine: () => oneLine,
  optional: () => optional,
  overview: () => overview,
  packagedCompilerOf: () => packagedCompilerOf,
  parentsIn: () => parentsIn,
  parse: () => parse2,
  parse2: () => parse,
  parseDocument: () => parseDocument,
  parseInteger: () => parseInteger,
  parseList: () => parseList,
  parseSeconds: () => parseSeconds,
  parseSwitch: () => parseSwitch,
  partSuffix: () => partSuffix,
  path: () => path,
  pathInRepository: () => pathInRepository,
  picklist: () => picklist,
  pipe: () => pipe,
  placeOf: () => placeOf,
  platformOf: () => platformOf,
  printResults: () => printResults,
  printable: () => printable,
  quotingAdvice: () => quotingAdvice,
  readCheckout: () => readCheckout,
  readJson: () => readJson,
  readUntrusted: () => readUntrusted,
  record: () => record,
  regex: () => regex,
  remarksOn: () => remarksOn,
  repositoryUrl: () => repositoryUrl,
  runUrl: () => runUrl,
  safeParse: () => safeParse,
  serverUrl: () => serverUrl,
  share: () => share,
  slug: () => slug,
  sorted: () => sorted,
  sourceLinks: () => sourceLinks,
  standingOf: () => standingOf,
  statusOfUnlisted: () => statusOfUnlisted,
  string: () => string,
  summaryOf: () => summaryOf,
  totalsOf: () => totalsOf,
  transform: () => transform,
  tuple: () => tuple,
  union: () => union,
  valuesOf: () => valuesOf,
  verdict: () => verdict,
  versionOf: () => versionOf,
  versionRequestOf: () => versionRequestOf,
  visit: () => visit,
  whyNoSanitizer: () => whyNoSanitizer,
  whyUnsanitizable: () => whyUnsanitizable,
  withFile: () => withFile,
  withQuotingAdvice: () => withQuotingAdvice,
  writeCheckout: () => writeCheckout
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_zlib = require("node:zlib");
var import_node_crypto = require("node:crypto");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var require_picocolors = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/picocolors/picocolors.js"(exports, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open.length);
      return ~index ? open + replaceClose(string2, close, replace, index) + close : open + string2 + close;
    };
    var replaceClose = (string2, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});
var store$4;
var DEFAULT_CONFIG = {
  lang: void 0,
  message: void 0,
  abortEarly: void 0,
  abortPipeEarly: void 0
};
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4) return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
var store$3;
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
var store$2;
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
var store$1;
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string") return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
  if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
  if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
  if (isSchema) dataset.typed = false;
  if (dataset.issues) dataset.issues.push(issue);
  else dataset.issues = [issue];
}
// @__NO_SIDE_EFFECTS__
function _isSameValueZero(value1, value2) {
  return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
// @__NO_SIDE_EFFECTS__
function _isValidObjectKey(object$1, key) {
  return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list2 = [...new Set(values$1)];
  if (list2.length > 1) return `(${list2.join(` ${separator} `)})`;
  return list2[0] ?? "never";
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
var ValiError = class extends Error {
  /**
  * Creates a Valibot error with useful information.
  *
  * @param issues The error issues.
  */
  constructor(issues) {
    super(issues[0].message);
    this.name = "ValiError";
    this.issues = issues;
  }
};
// @__NO_SIDE_EFFECTS__
function isValiError(error) {
  return error instanceof ValiError;
}
var EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
// @__NO_SIDE_EFFECTS__
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function integer(message$1) {
  return {
    kind: "validation",
    type: "integer",
    reference: integer,
    async: false,
    expects: null,
    requirement: Number.isInteger,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function maxEntries(requirement, message$1) {
  return {
    kind: "validation",
    type: "max_entries",
    reference: maxEntries,
    async: false,
    expects: `<=${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (!dataset.typed) return dataset;
      const count2 = Object.keys(dataset.value).length;
      if (dataset.typed && count2 > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count2}` });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function maxLength(requirement, message$1) {
  return {
    kind: "validation",
    type: "max_length",
    reference: maxLength,
    async: false,
    expects: `<=${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function maxValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "max_value",
    reference: maxValue,
    async: false,
    expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function minLength(requirement, message$1) {
  return {
    kind: "validation",
    type: "min_length",
    reference: minLength,
    async: false,
    expects: `>=${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function minValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "min_value",
    reference: minValue,
    async: false,
    expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function transform(operation) {
  return {
    kind: "transformation",
    type: "transform",
    reference: transform,
    async: false,
    operation,
    "~run"(dataset) {
      dataset.value = this.operation(dataset.value);
      return dataset;
    }
  };
}
var ABORT_EARLY_CONFIG = { abortEarly: true };
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
// @__NO_SIDE_EFFECTS__
function is(schema, input) {
  return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}
// @__NO_SIDE_EFFECTS__
function array(item, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "array",
    reference: array,
    expects: "Array",
    async: false,
    item,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key = 0; key < input.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
              value: value$1
            };
            for (const issue of itemDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed) dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function boolean(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "boolean",
    reference: boolean,
    expects: "boolean",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "boolean") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function literal(literal_, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "literal",
    reference: literal,
    expects: /* @__PURE__ */ _stringify(literal_),
    async: false,
    literal: literal_,
    message: message$1,
    "~run"(dataset, config$1) {
      if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullish(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullish",
    reference: nullish,
    expects: `(${wrapped.expects} | null | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null || dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null || dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function number(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "number",
    reference: number,
    expects: "number",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function object(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "object",
    reference: object,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function picklist(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "picklist",
    reference: picklist,
    expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.options.includes(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function record(key, value$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "record",
    reference: record,
    expects: "Object",
    async: false,
    key,
    value: value$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
          const entryValue = input[entryKey];
          const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
          if (keyDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "key",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of keyDataset.issues) {
              issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = keyDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
          if (valueDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "value",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of valueDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = valueDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
          if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function tuple(items, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "tuple",
    reference: tuple,
    expects: "Array",
    async: false,
    items,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key = 0; key < this.items.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
              value: value$1
            };
            for (const issue of itemDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed) dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function _subIssues(datasets) {
  let issues;
  if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
  else issues = dataset.issues;
  return issues;
}
// @__NO_SIDE_EFFECTS__
function union(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "union",
    reference: union,
    expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      let validDataset;
      let typedDatasets;
      let untypedDatasets;
      for (const schema of this.options) {
        const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
        if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
        else typedDatasets = [optionDataset];
        else {
          validDataset = optionDataset;
          break;
        }
        else if (untypedDatasets) untypedDatasets.push(optionDataset);
        else untypedDatasets = [optionDataset];
      }
      if (validDataset) return validDataset;
      if (typedDatasets) {
        if (typedDatasets.length === 1) return typedDatasets[0];
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
        dataset.typed = true;
      } else if (untypedDatasets?.length === 1) return untypedDatasets[0];
      else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function unknown() {
  return _standardSchema({
    kind: "schema",
    type: "unknown",
    reference: unknown,
    expects: "unknown",
    async: false,
    "~run"(dataset) {
      dataset.typed = true;
      return dataset;
    }
  });
}
function parse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues) throw new ValiError(dataset.issues);
  return dataset.value;
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1) if (item.kind !== "metadata") {
        if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
          dataset.typed = false;
          break;
        }
        if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
      }
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function safeParse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}
function splitList(text3) {
  const items = text3.split(/,(?! *<|[^{}\r\n]*\})|[\r\n]/).map((item) => item.trim());
  return [...new Set(items.filter(Boolean))];
}
function parseList(text3) {
  const items = splitList(text3.replace(/^\[(.*)\]$/s, "$1")).map(
    (item) => item.replace(/^- +/, "").replace(/^(["'])(.*)\1$/, "$2")
  );
  return [...new Set(items.filter(Boolean))];
}
function firstOf(lines2, most, noun) {
  const rest = lines2.length - most;
  return [...lines2.slice(0, most), ...rest > 0 ? [`\u2026 ${(0, import_chunk_SERESUAE.count)(rest, `more ${noun}`)} in the log`] : []];
}
function lastLines(lines2, most) {
  const rest = lines2.length - most;
  return [...rest > 0 ? [`\u2026 ${(0, import_chunk_SERESUAE.count)(rest, "earlier line")} in the log`] : [], ...lines2.slice(-most)];
}
function groupBy(items, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf2(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}
var SWITCH_WORDS = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true]),
  ...["false", "no", "off", "0"].map((word) => [word, false])
]);
var parseSwitch = (text3) => SWITCH_WORDS.get(text3.toLowerCase());
var parseInteger = (text3) => /^\d{1,9}$/.test(text3) ? Number(text3) : void 0;
var parseSeconds = (text3) => /^\d{1,9}(\.\d+)?$/.test(text3) && Number(text3) || void 0;
var DRIVERS = [
  ["gcc", "g++", "gfortran"],
  ["clang", "clang++", "flang", "flang-new"],
  ["cc", "c++"],
  ["icx", "icpx", "ifx"],
  ["icc", "icpc", "ifort"],
  ["nvc", "nvc++", "nvfortran"],
  ["emcc", "em++"],
  ["mpicc", "mpicxx", "mpifort"],
  ["armclang", "armclang++"],
  ["amdclang", "amdclang++", "amdflang"]
];
var ALIASES = /* @__PURE__ */ new Map([
  ["cl", "msvc"],
  ["msvc", "msvc"],
  ["clangcl", "clang-cl"],
  ["clang-cl", "clang-cl"],
  ["appleclang", "appleclang"],
  ["apple-clang", "appleclang"],
  ["mingw", "mingw"]
]);
function isPath(compiler) {
  return /[\\/]/.test(compiler);
}
function fileNameOf(path2) {
  return path2.slice(Math.max(path2.lastIndexOf("/"), path2.lastIndexOf("\\")) + 1);
}
function driversOf(name2) {
  if (/(^|-)(clang-)?cl(-[\d.]+)?(\.exe)?$/i.test(name2)) return { c: name2, cxx: name2 };
  for (const word of [...name2.matchAll(/(?<=^|[-_.])[a-z]+(\+\+)?(?=$|[-_.\d])/gi)].reverse()) {
    const pair = DRIVERS.find(([c, cxx]) => [c, cxx].some((driver) => driver === word[0].toLowerCase()));
    if (pair === void 0) continue;
    const named2 = (driver) => name2.slice(0, word.index) + driver + name2.slice(word.index + word[0].length);
    return { c: named2(pair[0]), cxx: named2(pair[1]) };
  }
  return void 0;
}
function fortranDriversOf(name2) {
  const c = driversOf(name2)?.c ?? "";
  return DRIVERS.flatMap(([driver, , ...mates]) => {
    const word = new RegExp(`(?<![a-z])${driver}(?![a-z])`);
    return word.test(c) ? mates.map((mate) => c.replace(word, mate)) : [];
  });
}
function packagedCompilerOf(compiler) {
  const [, family, version] = /^(gcc|clang)-(\d+(?:\.\d+)*)$/.exec(compiler) ?? [];
  return family && version ? { family, version } : void 0;
}
function compilerOf(text3) {
  if (isPath(text3)) return text3;
  const name2 = text3.replace(/\.exe$/i, "").replace(/^(gcc|g\+\+|clang|clang\+\+) (?=[\d.]+$)/i, "$1-");
  return ALIASES.get(name2.toLowerCase()) ?? driversOf(name2)?.c ?? text3;
}
var GENERATORS = [
  "Ninja",
  "Ninja Multi-Config",
  "Unix Makefiles",
  "Xcode",
  "Visual Studio 18 2026",
  "Visual Studio 17 2022",
  "Visual Studio 16 2019",
  "Visual Studio 15 2017",
  "Visual Studio 14 2015",
  "Visual Studio 12 2013",
  "NMake Makefiles",
  "NMake Makefiles JOM",
  "MinGW Makefiles",
  "MSYS Makefiles",
  "Borland Makefiles",
  "Watcom WMake",
  "Green Hills MULTI",
  "FASTBuild"
];
var EDITORS = ["CodeBlocks", "CodeLite", "Eclipse CDT4", "Kate", "Sublime Text 2"];
var squeeze = (text3) => text3.toLowerCase().replace(/[-_\s]/g, "");
var SPELLINGS = new Map(
  GENERATORS.flatMap((name2) => [name2, ...EDITORS.map((editor) => `${editor} - ${name2}`)]).map((name2) => [
    squeeze(name2),
    name2
  ])
);
function generatorOf(text3) {
  const typed = squeeze(text3);
  const known = SPELLINGS.get(typed) ?? visualStudio(typed);
  if (known !== void 0) return known;
  const advice = /^(g?make(files?)?|unix)$/.test(typed) ? '; did you mean "Unix Makefiles"?' : (0, import_chunk_SERESUAE.didYouMean)(text3, GENERATORS) || `; the generators are ${GENERATORS.join(", ")}`;
  throw new import_chunk_SERESUAE.UsageError(`unknown generator ${(0, import_chunk_SERESUAE.quote)(text3)}${advice}`);
}
function visualStudio(typed) {
  const [, version, year] = /^visualstudio(\d\d)?(20\d\d)?$/.exec(typed) ?? [];
  if (version && year) return Number(version) > 18 ? `Visual Studio ${version} ${year}` : void 0;
  return GENERATORS.find((name2) => name2.split(" ").includes(version ?? year ?? ""));
}
var MAX_CELLS = 1024;
var MAX_AXES = 256;
var MAX_NAME_LENGTH = 160;
function checkSize(cells, note = "") {
  if (cells <= MAX_CELLS) return;
  const size2 = cells > 1e30 ? "over 10^30" : cells;
  throw new import_chunk_SERESUAE.UsageError(`the matrix has ${size2} cells; the limit is ${MAX_CELLS}${note}`);
}
var SANITIZERS = /* @__PURE__ */ new Map([
  ["address", "asan"],
  ["thread", "tsan"],
  ["memory", "msan"],
  ["leak", "lsan"],
  ["undefined", "ubsan"]
]);
var EXCLUSIVE = [
  ["address", "thread"],
  ["address", "memory"],
  ["thread", "memory"],
  ["thread", "leak"],
  ["memory", "leak"]
];
function sanitizerOf(text3) {
  if (/^(none|off|no|false|null)$/i.test(text3)) return "none";
  const words = text3.replace(/^-fsanitize=/, "").match(/[^+,;\s]+/g) ?? [text3];
  const chosen = new Set(words.map(oneSanitizer));
  const clash = EXCLUSIVE.find((pair) => pair.every((name2) => chosen.has(name2)));
  if (clash) {
    throw new import_chunk_SERESUAE.UsageError(
      `the ${clash.join(" and ")} sanitizers cannot be combined; for a cell each, write [${clash.join(", ")}]`
    );
  }
  return [...SANITIZERS.keys()].filter((name2) => chosen.has(name2)).join("+");
}
function oneSanitizer(word) {
  const typed = word.toLowerCase();
  const found = [...SANITIZERS].find((names2) => names2.includes(typed));
  if (found) return found[0];
  if (typed === "none") throw new import_chunk_SERESUAE.UsageError('"none" cannot be combined with a sanitizer; write [none, address]');
  const advice = (0, import_chunk_SERESUAE.didYouMean)(word, [...SANITIZERS].flat()) || `; the sanitizers are ${[...SANITIZERS.keys()].join(", ")} and none`;
  throw new import_chunk_SERESUAE.UsageError(`unknown sanitizer ${(0, import_chunk_SERESUAE.quote)(word)}${advice}`);
}
function whyNoSanitizer(compilerId, sanitizer = "none") {
  if (compilerId === "GNU" && sanitizer.includes("memory")) return "GCC has no memory sanitizer";
  if (compilerId === "MSVC" && !["none", "address"].includes(sanitizer)) return "MSVC has only the address sanitizer";
  return void 0;
}
function whyUnsanitizable({ compiler = "", sanitizer }) {
  const id = /^gcc(-[\d.]+)?$/.test(compiler) ? "GNU" : compiler === "msvc" ? "MSVC" : void 0;
  const lack = whyNoSanitizer(id, sanitizer);
  return lack && `${lack}; exclude { compiler: ${compiler}, sanitizer: ${sanitizer} }`;
}
var import_intersects = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_BPBECKF5.require_intersects)(), 1);
var import_valid = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_BPBECKF5.require_valid)(), 1);
var OLDEST_CMAKE = "3.21";
function versionRequestOf(input, text3) {
  const request = text3.trim().replace(/^v(?=\d)/i, "").replace(/, */g, " ");
  if (request.toLowerCase() === "latest") return "latest";
  if (request !== "" && request.length <= 100 && (0, import_valid.default)(request) !== null) return request;
  const advice = (0, import_chunk_SERESUAE.didYouMean)(text3, ["latest"]) || "; write a version (3.28.1), a range (3.28, >=3.25 <4) or latest";
  throw new import_chunk_SERESUAE.UsageError(`${input} ${(0, import_chunk_SERESUAE.quote)(text3)} is not a version${advice}`);
}
function beforeRounding(input) {
  if (/^[1-9]\d*$/.test(input)) return `${input}.0`;
  return /^[1-9]\d*\.[1-9]$/.test(input) ? `${input}0` : void 0;
}
function quotingAdvice(name2, meant) {
  return `If you wrote ${meant}, YAML read it as the number ${Number(meant)}; quote it, as in ${name2}: "${meant}"`;
}
function withQuotingAdvice(error, name2, input) {
  const meant = beforeRounding(input);
  if (!meant || !(error instanceof import_chunk_SERESUAE.UsageError)) return error;
  return new import_chunk_SERESUAE.UsageError(`${error.message}. ${quotingAdvice(name2, meant)}`);
}
function cmakeRequestOf(text3) {
  const request = versionRequestOf("cmake-version", text3);
  if (request === "latest" || (0, import_intersects.default)(request, `>=${OLDEST_CMAKE}.0-0`, { includePrerelease: true })) return request;
  throw new import_chunk_SERESUAE.UsageError(`CMake ${request} is too old; cmake-matrix needs ${OLDEST_CMAKE} or newer`);
}
var STANDARD_BUILD_TYPES = ["Debug", "Release", "RelWithDebInfo", "MinSizeRel"];
var lines = (items) => items.join("\n");
var TEXT = { keepsCommas: true, empty: "" };
var SCRIPT = { ...TEXT, multiline: true, join: lines };
var LIST = { ...SCRIPT, isList: true, read: (text3) => lines(text3.split(/\s*\n\s*/)) };
var ARGUMENTS = { ...LIST, join: import_chunk_FLUU4RP5.joinWords, read: argumentsOf };
function parsedBy(parse4, expected) {
  return (text3) => {
    const value = parse4(text3);
    if (value === void 0) throw new import_chunk_SERESUAE.UsageError(`expected ${expected}, but got ${(0, import_chunk_SERESUAE.quote)(text3)}`);
    return String(value);
  };
}
function switchAxis(name2, on, off) {
  const read = parsedBy(parseSwitch, `true or false for ${name2}`);
  return { values: ["true", "false"], read, empty: "", namePart: (value) => value === "true" ? on : off };
}
var AXES = {
  name: {
    ...TEXT,
    description: "The cell's name.",
    read: (text3) => {
      if (isTypedName(text3)) return text3;
      throw new import_chunk_SERESUAE.UsageError(`the name ${(0, import_chunk_SERESUAE.quote)(text3)} must be one line of at most ${MAX_NAME_LENGTH} characters`);
    }
  },
  preset: { description: "A configure or workflow preset of the project.", empty: "", input: "presets", blameOrder: 2 },
  compiler: {
    description: "The C and C++ compilers, by the name or the path of either.",
    values: ["gcc", "clang", "msvc", "clang-cl", "appleclang", "mingw"],
    read: compilerOf,
    empty: "",
    namePart: fileNameOf,
    conflicts: ["CMAKE_C_COMPILER", "CMAKE_CXX_COMPILER"],
    input: "compilers",
    blameOrder: 3
  },
  toolset: { ...TEXT, description: "The generator's toolset, as cmake -T takes it, such as v142 or ClangCL." },
  arch: {
    description: "The processor to build for.",
    values: ["x86", "x64", "arm64"],
    closed: "architecture",
    spellings: ["architecture"],
    read: (text3) => text3.replace(/^(win32|i[3-6]86|ia32|x86[-_]32)$/i, "x86").replace(/^(win64|amd64|x86[-_]64)$/i, "x64").replace(/^aarch64$/i, "arm64"),
    empty: ""
  },
  stdlib: {
    description: "The C++ standard library.",
    values: ["libc++", "libstdc++"],
    closed: "stdlib",
    spellings: ["standard-library"],
    read: (text3) => text3.replace(/^(-stdlib=)?(lib)?(std)?c(\+\+|xx|pp)$/i, "lib$3c++"),
    empty: ""
  },
  "build-type": {
    description: "One of CMake's build types, or one that the project defines.",
    values: STANDARD_BUILD_TYPES,
    read: buildTypeOf,
    replaces: "CMAKE_BUILD_TYPE",
    input: "build-types",
    blameOrder: 4
  },
  generator: {
    description: "A CMake generator.",
    values: GENERATORS,
    read: generatorOf,
    replaces: "CMAKE_GENERATOR",
    input: "generators",
    blameOrder: 5
  },
  "cxx-standard": {
    description: "The C++ standard.",
    values: ["98", "11", "14", "17", "20", "23", "26"],
    closed: "C++ standard",
    spellings: ["c++-standard", "cpp-standard"],
    read: (text3) => text3.replace(/^c(\+\+|xx|pp) ?/i, "").replace(/^03$/, "98"),
    empty: "",
    namePart: (value) => `cxx${value}`,
    sets: "CMAKE_CXX_STANDARD"
  },
  "c-standard": {
    description: "The C standard.",
    values: ["90", "99", "11", "17", "23"],
    closed: "C standard",
    read: (text3) => text3.replace(/^c ?/i, "").replace(/^89$/, "90").replace(/^18$/, "17"),
    empty: "",
    namePart: (value) => `c${value}`,
    sets: "CMAKE_C_STANDARD"
  },
  sanitizer: {
    description: "The sanitizers to build with, joined by +.",
    values: ["none", ...SANITIZERS.keys()],
    spellings: ["sanitiser"],
    read: sanitizerOf,
    keepsCommas: true,
    empty: "none",
    namePart: (value) => value.replace(/\w+/g, (name2) => SANITIZERS.get(name2) ?? "nosan")
  },
  "toolchain-file": {
    description: "The path of a CMake toolchain file.",
    keepsCommas: true,
    empty: "",
    namePart: (value) => fileNameOf(value).replace(/\.cmake$/i, ""),
    sets: "CMAKE_TOOLCHAIN_FILE"
  },
  "cmake-version": {
    description: "The CMake to use: an exact version, a range or latest.",
    values: ["latest"],
    read: cmakeRequestOf,
    empty: "",
    namePart: (value) => `cmake-${value}`,
    input: "cmake-version"
  },
  os: {
    description: "The runner that a plan sends the cell to: a label, or a list of labels that it must all have.",
    join: (labels) => splitList(lines(labels)).join(", "),
    blameOrder: 1
  },
  container: {
    description: "The image that a plan runs the cell in.",
    empty: "",
    namePart: (image) => fileNameOf(image).replace(/@.*/, "")
  },
  "source-dir": { ...TEXT, description: "The folder with the top CMakeLists.txt. Replaces the input." },
  "configure-args": { ...ARGUMENTS, description: "Arguments for configuring, after those of the input." },
  "build-args": { ...ARGUMENTS, description: "Arguments for cmake --build, after those of the input." },
  "test-args": { ...ARGUMENTS, description: "Arguments for ctest, after those of the input." },
  "build-targets": {
    ...LIST,
    description: "The targets to build. Replaces the input.",
    read: (text3) => lines(splitList(text3))
  },
  "run-tests": {
    ...switchAxis("run-tests", "tested", "build-only"),
    description: "With false, the cell is only built."
  },
  coverage: { ...switchAxis("coverage", "coverage", "no-coverage"), description: "Measure line and branch coverage." },
  "test-timeout": {
    description: "The time limit in seconds for each test that has no TIMEOUT of its own. Replaces the input.",
    read: parsedBy(parseSeconds, "seconds, above 0, for test-timeout"),
    empty: "",
    namePart: (value) => `timeout-${value}`
  },
  retries: {
    description: "How many times to run a failed test again. Replaces the input.",
    read: parsedBy(parseInteger, "a whole number for retries"),
    empty: "",
    namePart: (value) => `retries-${value}`
  },
  "allow-failure": {
    ...switchAxis("allow-failure", "may-fail", "must-pass"),
    description: "With true, the run does not fail when this cell does."
  },
  setup: { ...SCRIPT, description: "A bash script to run before the cell is configured." },
  after: { ...SCRIPT, description: "A bash script to run after the cell's tests." },
  consumers: { ...LIST, description: "The folders of projects to build and test against the installed package." },
  artifacts: { ...LIST, description: "Globs, from the cell's build folder, of files to keep in the report." }
};
var NAMED_AXES = Object.keys(AXES);
var FIRST_AXES = new Set(
  "preset compiler build-type generator cxx-standard c-standard sanitizer toolchain-file cmake-version os".split(" ")
);
var isFirstAxis = (axis) => FIRST_AXES.has(axis) || /^(-D|env\.)/.test(axis);
function isTypedName(name2) {
  return name2.trim() !== "" && name2.length <= MAX_NAME_LENGTH && !/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(name2);
}
function buildTypeOf(text3) {
  if (/^\w[\w.+-]*$/.test(text3)) return text3;
  throw new import_chunk_SERESUAE.UsageError(`${(0, import_chunk_SERESUAE.quote)(text3)} is not a build type; use letters, digits and _, with commas between types`);
}
function argumentsOf(text3) {
  const words = (0, import_chunk_FLUU4RP5.splitWords)(text3.replace(/(^|\s)\\\n/g, "$1"));
  if (words) return (0, import_chunk_FLUU4RP5.joinWords)(words);
  throw new import_chunk_SERESUAE.UsageError(`a quote is never closed in ${(0, import_chunk_SERESUAE.quote)(text3)}`);
}
function compareAxes(a, b) {
  const rank2 = (axis) => NAMED_AXES.includes(axis) ? NAMED_AXES.indexOf(axis) : NAMED_AXES.length;
  return rank2(a) - rank2(b) || Number(a > b) - Number(a < b);
}
function sorted(axes) {
  return Object.fromEntries(Object.entries(axes).sort(([a], [b]) => compareAxes(a, b)));
}
var MAX_READABLE = 80;
var DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
var TIE_BREAKERS = [
  ...["source-dir", "coverage", "run-tests", "build-targets", "configure-args", "build-args", "test-args"],
  ...["test-timeout", "retries", "allow-failure", "consumers", "artifacts", "setup", "after"]
];
var MAX_TIE_BREAKER = 32;
function isCellName(name2) {
  return /^[a-z\d][\w.-]{0,159}$/i.test(name2) && !name2.endsWith(".") && !DEVICES.test(name2);
}
function named(matrix) {
  const madeUp = withMadeUpNames(matrix.filter(({ name: name2 }) => name2 === void 0)).values();
  const cells = matrix.flatMap(
    ({ name: name2, ...axes }) => name2 === void 0 ? madeUp.next().value ?? [] : { name: name2, axes }
  );
  const twins = new Set(
    groupBy(cells, ({ axes }) => JSON.stringify(axes)).flatMap((same) => same.length > 1 ? same : [])
  );
  return cells.map((cell, index) => twins.has(cell) && matrix[index]?.name ? { ...cell, twin: true } : cell);
}
function namesakesIn(cells) {
  return groupBy(cells, ({ name: name2 }) => name2.normalize().toLowerCase()).flatMap(([, second]) => second?.name ?? []);
}
function withMadeUpNames(matrix) {
  const varying = varyingAxes(matrix);
  const everywhere = new Set(Object.keys(matrix[0] ?? {}).filter((axis) => matrix.every((axes) => axis in axes)));
  const nameOf = (axes, shown) => slug(
    Object.entries(axes).flatMap(([axis, value]) => shown(axis) && !TIE_BREAKERS.includes(axis) ? [partOf(axis, value)] : []).join("-")
  );
  const telling = (axis) => axis in AXES || varying.has(axis);
  const drafts = matrix.map((axes) => ({ axes, name: nameOf(axes, telling) }));
  for (const tied of groupBy(drafts, ({ name: name2 }) => name2.toLowerCase())) {
    const longer = tied.map(({ axes }) => nameOf(axes, (axis) => telling(axis) || !everywhere.has(axis)));
    const hasSettings = tied.some(({ axes }) => TIE_BREAKERS.some((axis) => axis in axes));
    if (tied.length === 1 || hasSettings && new Set(longer).size === 1) continue;
    for (const [index, draft] of tied.entries()) draft.name = longer[index] ?? draft.name;
  }
  for (const axis of TIE_BREAKERS) {
    for (const tied of groupBy(drafts, ({ name: name2 }) => name2.toLowerCase())) {
      const parts = tellingParts(
        axis,
        tied.map(({ axes }) => axes[axis])
      );
      for (const [index, draft] of tied.entries()) draft.name = [draft.name, parts[index]].filter(Boolean).join("-");
    }
  }
  const uses = tally(drafts.map(({ name: name2 }) => name2));
  return drafts.map(({ name: name2, axes }) => {
    if (uses.get(name2.toLowerCase()) === 1 && name2.length <= MAX_READABLE && isCellName(name2)) return { name: name2, axes };
    const hash = (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(axes)).digest("hex");
    const stem = slug(name2.slice(0, MAX_READABLE - 9).replace(DEVICES, "$1-")) || "cell";
    let length = 8;
    while (uses.has(`${stem}-${hash.slice(0, length)}`.toLowerCase()) && length < hash.length) length++;
    const unique = `${stem}-${hash.slice(0, length)}`;
    uses.set(unique.toLowerCase(), 0);
    return { name: unique, axes };
  });
}
function tellingParts(axis, values) {
  if (new Set(values).size === 1) return [];
  const isScript = AXES[axis]?.multiline && !AXES[axis].isList;
  const wordsOf = (value) => new Set(partOf(axis, value).split(/\s+/));
  const all = values.map((value) => value === void 0 ? /* @__PURE__ */ new Set() : wordsOf(value));
  const isOnlyValue = new Set(values.filter((value) => value !== void 0)).size === 1;
  const given = all.filter((words) => words.size > 0);
  const parts = all.map((words) => {
    if (words.size === 0) return "";
    const own = [...words].filter((word) => isOnlyValue ? !isScript : !given.every((other) => other.has(word)));
    const text3 = [isScript || own.length === 0 ? axis : "", ...own.map((word) => word.replace(/^-D/, ""))].join(" ");
    const part = slug(text3);
    return part.length <= MAX_TIE_BREAKER ? part : slug(part.slice(0, MAX_TIE_BREAKER + 1).replace(/-[^-]*$/, ""));
  });
  return new Set(parts).size > 1 ? parts : [];
}
function varyingAxes(matrix) {
  const last = Object.assign({}, ...matrix);
  return new Set(matrix.flatMap((axes) => Object.keys(axes).filter((axis) => axes[axis] !== last[axis])));
}
function tally(names2) {
  const uses = /* @__PURE__ */ new Map();
  for (const name2 of names2) uses.set(name2.toLowerCase(), (uses.get(name2.toLowerCase()) ?? 0) + 1);
  return uses;
}
function partOf(axis, value) {
  if (axis in AXES) return AXES[axis]?.namePart?.(value) ?? value;
  return `${axis.replace(/^(-D|env\.)/, "")}-${value.slice(0, 100) || "empty"}`;
}
function slug(text3) {
  const words = text3.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").replaceAll("++", "xx").match(/[a-z\d]+([._][a-z\d]+)*/gi);
  return words?.join("-") ?? "";
}
var import_fastest_levenshtein = (0, import_chunk_7DQDWJI5.__toESM)((0, import_chunk_SERESUAE.require_mod)(), 1);
var PLATFORMS = {
  linux: /ubuntu|linux|debian|fedora|centos|rhel|suse|alpine|\b(rocky|alma)\b/,
  win32: /windows|\b(win|msvc|vs)\b/,
  darwin: /macos|osx|xcode|darwin|\b(i?mac(mini|book|studio|pro)?|apple)\b/,
  freebsd: /freebsd/,
  openbsd: /openbsd/,
  netbsd: /netbsd/,
  sunos: /solaris|illumos/,
  aix: /\baix\b/
};
var ARCHITECTURES = {
  x64: /\b(x64|x86.64|amd64|intel)\b/,
  arm64: /\b(arm|arm64|aarch64)\b/
};
function systemsIn(label) {
  const named2 = (table2, words2) => Object.keys(table2).filter((key) => table2[key]?.test(words2));
  const words = label.toLowerCase().replaceAll("_", "-");
  return { platforms: named2(PLATFORMS, words.replace(/\d/g, " ")), architectures: named2(ARCHITECTURES, words) };
}
function fitOf(label, host) {
  const { platforms, architectures } = systemsIn(label);
  if (architectures.length > 0 && !architectures.includes(host.arch)) return "elsewhere";
  if (platforms.length === 0) return "unknown";
  return platforms.includes(host.platform) ? "here" : "elsewhere";
}
function isHostedLabel(label) {
  return /^(ubuntu|windows|macos|xcode)-(latest|slim|[\d.]+)(-(arm|intel|x?large|vs\d+))*$/i.test(label);
}
var DEFAULT_RUNNER = "ubuntu-latest";
var labelsOf = (os) => os.split(", ");
function platformOf(os) {
  const [platform, another] = systemsIn(os).platforms;
  return another ? void 0 : platform;
}
var DEFAULT_LABEL = /^(self-hosted|linux|windows|macos|x64|arm|arm64)$/i;
function isOneRunner(labels) {
  const { platforms, architectures } = systemsIn(labels.join(" "));
  if (platforms.length > 1 || architectures.length > 1) return false;
  if (labels[0]?.toLowerCase() === "self-hosted") return !labels.some((label) => /-latest$/i.test(label));
  return labels.some((label) => DEFAULT_LABEL.test(label)) && !labels.some(isHostedLabel);
}
var RETIRED = /^(ubuntu-(16|18|20)\.04|windows-201[69]|macos-(10\.15|11|12|13)(-x?large)?)$/i;
var WELL_FORMED = /^(ubuntu-(latest|slim|\d[02468]\.04)|windows-(latest|20\d\d|11)|macos-(latest|\d\d))(-|$)/i;
var FAMILIES = { ubuntu: /^(ubuntu|linux)/i, windows: /^win(dows)?/i, macos: /^(mac(os)?x?|osx)/i };
function doubtAbout(os) {
  const [family, pattern] = Object.entries(FAMILIES).find(([, start]) => start.test(os)) ?? [];
  if (!pattern || WELL_FORMED.test(os) && !RETIRED.test(os)) return void 0;
  const rest = os.replace(pattern, "").replace(/^[-_ ]/, "");
  const meansLatest = /^l/i.test(rest) && (0, import_fastest_levenshtein.distance)(rest.toLowerCase(), "latest") <= 2;
  if (!RETIRED.test(os) && !/^[\d.]*$/.test(rest) && !meansLatest) return void 0;
  const fact = RETIRED.test(os) ? `GitHub has retired its runner "${os}"` : `GitHub has no runner "${os}"`;
  return `${fact}. Unless one of yours has that label, the job will wait and never start. Did you mean "${family}-latest"?`;
}
var MAX_VALUE_LENGTH = 8192;
var MAX_SCRIPT_LENGTH = 65536;
var CACHE_TYPES = ["BOOL", "FILEPATH", "PATH", "STRING", "INTERNAL", "UNINITIALIZED"];
function bare(key) {
  return key.toLowerCase().replace(/[-_\s]/g, "").replace(/(?<=..)s$/, "");
}
var BY_SPELLING = new Map(
  Object.entries(AXES).flatMap(([axis, { spellings = [] }]) => [axis, ...spellings].map((key) => [bare(key), axis]))
);
function findAxis(key) {
  if (/^-d/i.test(key)) return cacheAxis(key);
  if (/^env\./i.test(key)) {
    if (/^env\.[a-z_]\w{0,199}$/i.test(key)) return `env.${key.slice(4)}`;
    throw new import_chunk_SERESUAE.UsageError(
      `${(0, import_chunk_SERESUAE.quote)(key)} does not name an environment variable; use letters, digits and _, as in env.TZ`
    );
  }
  return BY_SPELLING.get(bare(key));
}
function cacheAxis(key) {
  const [, name2, type] = /^-d ?(\w[\w./+-]{0,199})(?::(\w+))?$/i.exec(key) ?? [];
  if (name2 === void 0) {
    throw new import_chunk_SERESUAE.UsageError(`${(0, import_chunk_SERESUAE.quote)(key)} does not name a cache variable; write it as in -DWITH_SSL: [ON, OFF]`);
  }
  if (type !== void 0 && !CACHE_TYPES.includes(type.toUpperCase())) {
    const advice = (0, import_chunk_SERESUAE.didYouMean)(type, CACHE_TYPES) || "; a value goes after a colon and a space";
    throw new import_chunk_SERESUAE.UsageError(`${(0, import_chunk_SERESUAE.quote)(key)} has the unknown type ${(0, import_chunk_SERESUAE.quote)(type)}${advice}`);
  }
  return `-D${name2}`;
}
function valuesOf(axis, text3) {
  const isList = AXES[axis] && !AXES[axis].keepsCommas && /[,\n]/.test(text3);
  return (isList ? splitList(text3) : [text3]).map((part) => canonicalValue(axis, part));
}
function canonicalValue(axis, typed) {
  const named2 = AXES[axis];
  const limit = named2?.multiline ? MAX_SCRIPT_LENGTH : MAX_VALUE_LENGTH;
  if (typed.length > limit) {
    throw new import_chunk_SERESUAE.UsageError(`a value of ${axis} has ${typed.length} characters; the limit is ${limit}`);
  }
  const text3 = named2 ? typed.trim().replaceAll("\r\n", "\n") : typed.replace(/\n$/, "");
  if (new RegExp("[^\\P{Cc}\\t]|\\p{Cs}", "u").test(named2?.multiline ? text3.replaceAll("\n", "") : text3)) {
    throw new import_chunk_SERESUAE.UsageError(`the value ${(0, import_chunk_SERESUAE.quote)(text3)} of ${axis} has a line break or a control character; remove it`);
  }
  if (named2 && /^(null|~|)$/.test(text3)) {
    if (named2.empty !== void 0) return named2.empty;
    throw new import_chunk_SERESUAE.UsageError(`${axis} has an empty value; give one, or leave the axis out`);
  }
  const {
    read,
    values = [],
    closed
  } = named2 ?? Object.values(AXES).find(({ replaces }) => replaces && axis === `-D${replaces}`) ?? {};
  const value = read?.(text3) ?? text3;
  const known = values.find((other) => other.toLowerCase() === value.toLowerCase());
  if (known !== void 0 || !closed) return known ?? value;
  throw new import_chunk_SERESUAE.UsageError(`unknown ${closed} ${(0, import_chunk_SERESUAE.quote)(text3)}; the ${closed.split(" ").at(-1)}s are ${values.join(", ")}`);
}
var MAX_SHARDS = 256;
var below = (limit, fault) => /* @__PURE__ */ pipe(/* @__PURE__ */ number(fault), /* @__PURE__ */ integer(fault), /* @__PURE__ */ minValue(0, fault), /* @__PURE__ */ maxValue(limit - 1, fault));
var [RANGE, PLACES, SIZE] = [
  "its number is out of range",
  "its cells lack their places in the matrix",
  `it must have 1 to ${MAX_CELLS} cells`
];
var ShardCell = /* @__PURE__ */ object(
  {
    name: /* @__PURE__ */ pipe(
      /* @__PURE__ */ string(),
      /* @__PURE__ */ check(isTypedName, ({ input }) => `${(0, import_chunk_SERESUAE.quote)(input)} is not a cell's name`)
    ),
    axes: /* @__PURE__ */ pipe(
      /* @__PURE__ */ record(/* @__PURE__ */ string(), /* @__PURE__ */ string("a value of an axis is not text")),
      /* @__PURE__ */ maxEntries(MAX_AXES, "a cell has too many axes")
    ),
    twin: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true))
  },
  "a cell is malformed"
);
var Shard = /* @__PURE__ */ pipe(
  /* @__PURE__ */ object(
    {
      /** A hash of the whole plan. */
      plan: /* @__PURE__ */ pipe(/* @__PURE__ */ string("it names no plan"), /* @__PURE__ */ regex(/^[\w-]{1,64}$/, "it names no plan")),
      /** From 0. */
      index: below(MAX_SHARDS, RANGE),
      count: below(MAX_SHARDS + 1, RANGE),
      cells: /* @__PURE__ */ pipe(/* @__PURE__ */ array(ShardCell, SIZE), /* @__PURE__ */ minLength(1, SIZE), /* @__PURE__ */ maxLength(MAX_CELLS, SIZE)),
      /** The cells' places in the whole matrix, from 0. */
      positions: /* @__PURE__ */ array(below(MAX_CELLS, PLACES), PLACES),
      /** Which part of the cells' tests it runs, from 0. */
      part: /* @__PURE__ */ optional(/* @__PURE__ */ object({ index: below(MAX_SHARDS, RANGE), count: below(MAX_SHARDS + 1, RANGE) }, RANGE))
    },
    "the string is cut short or damaged"
  ),
  /* @__PURE__ */ check(({ index, count: count2, part }) => index < count2 && (!part || part.index < part.count), RANGE),
  /* @__PURE__ */ check(
    ({ cells, positions }) => [positions.length, new Set(positions).size].every((size2) => size2 === cells.length),
    PLACES
  ),
  /* @__PURE__ */ check(
    ({ cells }) => new Set(cells.map(({ name: name2 }) => name2.toLowerCase())).size === cells.length,
    "two cells share a name"
  )
);
var partSuffix = (part) => part ? `-part-${part.index + 1}-of-${part.count}` : "";
var VERSION = 3;
function versionOf({ cells, part }) {
  const isPlain = ({ name: name2, axes, twin }) => isCellName(name2) && !twin && Object.keys(axes).every(isFirstAxis) && labelsOf(`${axes.os}`).length === 1;
  return !cells.every(isPlain) ? 3 : part ? 2 : 1;
}
var MAX_LENGTH = 12e4;
var MAX_JSON_BYTES = 16 * 1024 * 1024;
function encodeShard({ plan, index, count: count2, cells, positions, part }) {
  const json = JSON.stringify({ plan, index, count: count2, cells, positions, part });
  const text3 = `v${versionOf({ cells, part })}.${(0, import_node_zlib.deflateSync)(json, { level: 9 }).toString("base64url")}`;
  if (text3.length > MAX_LENGTH || Buffer.byteLength(json) > MAX_JSON_BYTES) {
    throw new import_chunk_SERESUAE.UsageError(
      "a shard is too large to pass to a job; raise max-shards, or shorten the values in the matrix"
    );
  }
  return text3;
}
function decodeShard(text3) {
  const [, version, payload = ""] = /^v(\d{1,9})\.(.*)$/s.exec(text3.trim()) ?? [];
  if (version === void 0) throw invalid(`${(0, import_chunk_SERESUAE.quote)(text3)} is not a shard string`);
  if (Number(version) > VERSION) {
    throw new import_chunk_SERESUAE.UsageError(
      `shard: the string has version ${version}, and this cmake-matrix reads up to version ${VERSION}; use the same release for the plan and its shards`
    );
  }
  if (payload.length > MAX_LENGTH) throw invalid("the string is too long");
  const parsed = /* @__PURE__ */ safeParse(Shard, Number(version) >= 1 ? unpack(payload) : void 0, { abortEarly: true });
  if (!parsed.success) throw invalid(parsed.issues[0].message);
  const { cells } = parsed.output;
  const misnamed = Number(version) < 3 && cells.find(({ name: name2 }) => !isCellName(name2));
  if (misnamed) throw invalid(`${(0, import_chunk_SERESUAE.quote)(misnamed.name)} is not a cell's name`);
  const axesOf = ({ axes }) => (0, import_chunk_SERESUAE.at)("shard", () => sorted(Object.fromEntries(Object.entries(axes).map(canonical))));
  return { ...parsed.output, cells: cells.map((cell) => ({ ...cell, axes: axesOf(cell) })) };
}
function canonical([key, value]) {
  const axis = findAxis(key);
  if (axis === void 0 || axis === "name") throw new import_chunk_SERESUAE.UsageError(`unknown axis ${(0, import_chunk_SERESUAE.quote)(key)}`);
  return [axis, canonicalValue(axis, value)];
}
function unpack(payload) {
  const bytes2 = Buffer.from(payload, "base64url");
  if (bytes2.toString("base64url") !== payload) return void 0;
  try {
    return JSON.parse((0, import_node_zlib.inflateSync)(bytes2, { maxOutputLength: MAX_JSON_BYTES }).toString());
  } catch {
    return void 0;
  }
}
function invalid(reason) {
  return new import_chunk_SERESUAE.UsageError(`shard: ${reason}; pass one "shard" value of the plan's matrix output, unchanged`);
}
function linkFree(root, path2) {
  const full2 = (0, import_node_path2.join)(root, path2);
  try {
    return (0, import_node_fs.realpathSync)(full2) === full2 ? full2 : void 0;
  } catch {
    return void 0;
  }
}
function withFile(path2, use) {
  const descriptor = (0, import_node_fs.openSync)(path2, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NOFOLLOW | import_node_fs.constants.O_NONBLOCK);
  try {
    const stats = (0, import_node_fs.fstatSync)(descriptor);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    return use(descriptor, stats.size);
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
function readUntrusted(root, path2, mostMiB) {
  const full2 = linkFree(root, path2);
  if (!full2) throw new Error("it is missing, or a symbolic link");
  return withFile(full2, (descriptor, size2) => {
    if (size2 > mostMiB * 2 ** 20) throw new Error(`it is larger than ${mostMiB} MiB`);
    return (0, import_node_fs.readFileSync)(descriptor, "utf8");
  });
}
var FILE = "checkout.json";
var text = /* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ maxLength(4096));
var commit = /* @__PURE__ */ optional(/* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ regex(/^[0-9a-f]{40,64}$/)));
var OtherCheckout = /* @__PURE__ */ object({ folder: text, repository: /* @__PURE__ */ optional(text), commit });
var Workflow = /* @__PURE__ */ object({
  /** Without its ending. */
  file: text,
  /** Its own, and those of the workflows that it calls, which act gives their jobs instead. */
  names: /* @__PURE__ */ array(text),
  onPullRequest: /* @__PURE__ */ boolean(),
  /** How many of its jobs do. A matrix of jobs counts as 2, whatever its size. */
  publishers: /* @__PURE__ */ number(),
  /** The ids of the steps that do, for each job that has them itself. A step without an id has the empty one. */
  steps: /* @__PURE__ */ record(text, /* @__PURE__ */ array(text))
});
var Checkout = /* @__PURE__ */ object({
  version: /* @__PURE__ */ literal(1),
  /** Where the workflow's own repository is, if it is in the workspace. Folders are empty or end in a slash. */
  folder: /* @__PURE__ */ optional(text),
  commit,
  /** The pull request's head, if the commit is the merge that GitHub made for it. */
  mergedHead: commit,
  others: /* @__PURE__ */ array(OtherCheckout),
  workflows: /* @__PURE__ */ array(Workflow)
});
function writeCheckout(checkout, reportFolder) {
  try {
    (0, import_chunk_UNYA27QS.writeAtomically)((0, import_node_path.join)(reportFolder, FILE), `${JSON.stringify(checkout)}
`);
  } catch {
  }
}
function readCheckout(reportFolders) {
  const all = reportFolders.flatMap((folder) => {
    try {
      return [parse(Checkout, JSON.parse(readUntrusted(folder, FILE, 1)))];
    } catch {
      return [];
    }
  });
  const others = new Map(all.flatMap(({ others: others2 }) => others2).map((other) => [other.folder, other]));
  return all[0] && { ...all[0], others: [...others.values()] };
}
var COLOUR = /\x1b\[[0-9;]{0,40}[mK]/g;
var UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
var INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
var NOTE_ROOM = 50;
var ORDINARY = /^[ -~\t\n]*$/;
function printable(text3) {
  if (ORDINARY.test(text3)) return text3;
  return text3.replace(COLOUR, "").replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(UNPRINTABLE, (character) => {
    const code2 = character.charCodeAt(0);
    return code2 < 256 ? `\\x${code2.toString(16).padStart(2, "0")}` : "\uFFFD";
  });
}
function visible(text3) {
  return ORDINARY.test(text3) ? text3 : printable(text3).replace(INVISIBLE, "");
}
function oneLine(text3, limit) {
  return (0, import_chunk_SERESUAE.clip)(visible((0, import_chunk_SERESUAE.clip)(text3, limit * 4)).replace(/[\t\n]+/g, " "), limit);
}
function inert(text3) {
  return visible(text3).replace(/^([^\S\n]*)::/gm, "$1| ::").replace(/##(vso)?\[/gi, "##$1 [");
}
function firstLines(text3, lines2, limit) {
  const all = visible((0, import_chunk_SERESUAE.clip)(text3, limit * 4)).trimEnd().split("\n");
  const start = all.slice(0, lines2).join("\n");
  if (all.length <= lines2 && start.length <= limit && text3.length <= limit * 4) return start;
  const kept = (0, import_chunk_SERESUAE.clip)(start, limit - NOTE_ROOM);
  const rest = kept === start && text3.length <= limit * 4 ? (0, import_chunk_SERESUAE.count)(all.length - lines2, "more line") : (0, import_chunk_SERESUAE.count)(Math.max(1, text3.length - kept.length), "more character");
  return `${kept}
\u2026 ${rest} in results.json`;
}
function readJson(schema, path2, limit) {
  try {
    return parse(schema, JSON.parse((0, import_chunk_UNYA27QS.readText)(path2, limit) ?? ""));
  } catch {
    return void 0;
  }
}
var withHead = /* @__PURE__ */ optional(
  /* @__PURE__ */ object({ head_sha: /* @__PURE__ */ optional(/* @__PURE__ */ string()), base_sha: /* @__PURE__ */ optional(/* @__PURE__ */ string()), base_ref: /* @__PURE__ */ optional(/* @__PURE__ */ string()) })
);
var Payload = /* @__PURE__ */ object({
  pull_request: /* @__PURE__ */ optional(
    /* @__PURE__ */ object({
      number: /* @__PURE__ */ optional(/* @__PURE__ */ number()),
      head: /* @__PURE__ */ optional(/* @__PURE__ */ object({ sha: /* @__PURE__ */ optional(/* @__PURE__ */ string()) })),
      base: /* @__PURE__ */ optional(/* @__PURE__ */ object({ ref: /* @__PURE__ */ optional(/* @__PURE__ */ string()), sha: /* @__PURE__ */ optional(/* @__PURE__ */ string()) }))
    })
  ),
  repository: /* @__PURE__ */ optional(/* @__PURE__ */ object({ default_branch: /* @__PURE__ */ optional(/* @__PURE__ */ string()) })),
  workflow_run: withHead,
  merge_group: withHead
});
function eventOf(env) {
  const { GITHUB_EVENT_NAME: name2, GITHUB_EVENT_PATH: path2, GITHUB_SHA: sha } = env;
  const { pull_request: pull, workflow_run: run, merge_group: group, repository } = payloadIn(path2);
  const isPrivileged = name2 === "pull_request_target" || name2 === "workflow_run";
  const head = pull?.head?.sha ?? run?.head_sha ?? group?.head_sha ?? sha;
  const base = env.GITHUB_BASE_REF || pull?.base?.ref || group?.base_ref?.replace(/^refs\/heads\//, "");
  const branches = {
    base,
    baseSha: pull?.base?.sha ?? group?.base_sha,
    pullNumber: pull?.number,
    defaultBranch: repository?.default_branch
  };
  return { sha, head, isMerge: !!pull && !isPrivileged, isPrivileged, ...branches };
}
function payloadIn(path2 = "") {
  return readJson(Payload, path2, 1 << 26) ?? {};
}
var PUBLIC_API = "https://api.github.com";
var PUBLIC_SERVER = "https://github.com";
function checkTarget({ commit: commit2, mergedHead }, env) {
  const baseUrl = (env.GITHUB_API_URL || PUBLIC_API).replace(/\/$/, "");
  if (env.ACT && baseUrl.toLowerCase() === PUBLIC_API) return void 0;
  const [owner, repo] = (env.GITHUB_REPOSITORY ?? "").split("/");
  const event = eventOf(env);
  const built = commit2 === event.sha ? event.isMerge ? event.head : commit2 : mergedHead ?? commit2;
  const sha = built ?? event.head;
  return owner && repo && sha ? { baseUrl, owner, repo, sha, eventSha: event.head } : void 0;
}
function asFarAsTrusted(ofShards, env) {
  const { sha, head, isPrivileged } = eventOf(env);
  const claimed = ofShards.mergedHead ?? ofShards.commit;
  const isExpected = claimed === sha || claimed === head || ofShards.commit === sha;
  return isExpected || !isPrivileged ? ofShards : { ...ofShards, commit: void 0, mergedHead: void 0 };
}
function pathInRepository({ folder }, file) {
  return folder !== void 0 && file.startsWith(folder) ? file.slice(folder.length) : void 0;
}
function sourceLinks(checkout, env) {
  const event = eventOf(env);
  const commit2 = checkout.commit ?? (event.isMerge ? event.sha : event.head);
  const places = [
    ...checkout.folder === void 0 ? [] : [{ folder: checkout.folder, url: repositoryUrl(env), commit: commit2 }],
    ...checkout.others.map((other) => ({ ...other, url: urlOnGitHub(other.repository ?? "", env) }))
  ].sort((a, b) => b.folder.length - a.folder.length);
  return ({ file, line }) => {
    const place = places.find(({ folder }) => file.startsWith(folder));
    if (!place?.url || !place.commit) return void 0;
    return `${place.url}/blob/${encoded(place.commit)}/${encoded(file.slice(place.folder.length))}#L${line}`;
  };
}
function runUrl(env) {
  const repository = repositoryUrl(env);
  return repository && env.GITHUB_RUN_ID ? `${repository}/actions/runs/${encoded(env.GITHUB_RUN_ID)}` : void 0;
}
var serverUrl = (env) => env.GITHUB_SERVER_URL || PUBLIC_SERVER;
function repositoryUrl(env) {
  return env.GITHUB_REPOSITORY ? `${serverUrl(env)}/${encoded(env.GITHUB_REPOSITORY)}` : void 0;
}
function urlOnGitHub(repository, env) {
  const [host = "", ...name2] = repository.split("/");
  const isAtHost = (url) => url?.replace(/^\w+:\/\/|:\d+$/g, "") === host.toLowerCase();
  const server = [env.GITHUB_SERVER_URL, PUBLIC_SERVER].find(isAtHost);
  return server && `${server}/${encoded(name2.join("/"))}`;
}
function encoded(path2) {
  return encodeURIComponent(printable(path2)).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}
var loaded;
var load = () => loaded ??= (0, import_chunk_7DQDWJI5.__require)("./yaml.js");
function isAlias(...args) {
  return new.target ? new (load()).isAlias(...args) : load().isAlias(...args);
}
function isMap(...args) {
  return new.target ? new (load()).isMap(...args) : load().isMap(...args);
}
function isNode(...args) {
  return new.target ? new (load()).isNode(...args) : load().isNode(...args);
}
function isScalar(...args) {
  return new.target ? new (load()).isScalar(...args) : load().isScalar(...args);
}
function isSeq(...args) {
  return new.target ? new (load()).isSeq(...args) : load().isSeq(...args);
}
function Lexer(...args) {
  return new.target ? new (load()).Lexer(...args) : load().Lexer(...args);
}
function LineCounter(...args) {
  return new.target ? new (load()).LineCounter(...args) : load().LineCounter(...args);
}
function parse2(...args) {
  return new.target ? new (load()).parse(...args) : load().parse(...args);
}
function parseDocument(...args) {
  return new.target ? new (load()).parseDocument(...args) : load().parseDocument(...args);
}
function visit(...args) {
  return new.target ? new (load()).visit(...args) : load().visit(...args);
}
var DEEPEST = 10;
var Use = /* @__PURE__ */ object({
  id: /* @__PURE__ */ optional(/* @__PURE__ */ string(), ""),
  uses: /* @__PURE__ */ optional(/* @__PURE__ */ string(), ""),
  with: /* @__PURE__ */ nullish(/* @__PURE__ */ record(/* @__PURE__ */ string(), /* @__PURE__ */ unknown()), {})
});
var Steps = /* @__PURE__ */ optional(/* @__PURE__ */ array(Use), []);
var Job = /* @__PURE__ */ object({
  ...Use.entries,
  steps: Steps,
  strategy: /* @__PURE__ */ optional(/* @__PURE__ */ object({ matrix: /* @__PURE__ */ optional(/* @__PURE__ */ unknown()) }))
});
var Manifest = /* @__PURE__ */ object({
  name: /* @__PURE__ */ optional(/* @__PURE__ */ unknown()),
  on: /* @__PURE__ */ optional(/* @__PURE__ */ unknown()),
  jobs: /* @__PURE__ */ optional(/* @__PURE__ */ record(/* @__PURE__ */ string(), Job), {}),
  runs: /* @__PURE__ */ optional(/* @__PURE__ */ object({ steps: Steps }), {})
});
function publishingWorkflows(root, actionRepository = "cmake-matrix") {
  const isThisAction = (uses) => {
    const repository = uses.toLowerCase().split(/[/@]/, 2);
    return repository[1] === "cmake-matrix" || repository.join("/") === actionRepository.toLowerCase();
  };
  const localManifest = (uses) => ["", "action.yml", "action.yaml"].map((name2) => manifestAt((0, import_node_path4.join)(root, uses, name2))).find(Boolean);
  const checksOf = (use, depth) => {
    const { "check-name": name2, shard, mode, token } = use.with;
    const isNamed = name2 && !/^\$\{\{\s*inputs\.check-name\s*\}\}$/.test(String(name2));
    if (isNamed || shard || mode === "plan" || token === "" || depth > DEEPEST) return 0;
    if (!use.uses.startsWith("./")) return Number(isThisAction(use.uses));
    const local = localManifest(use.uses);
    if (!local) return 0;
    if (local.name === "cmake-matrix" && !local.on) return 1;
    return sum(local.runs.steps.map((step) => checksOf(step, depth + 1))) + publishersIn(local, depth + 1);
  };
  const idsOf = (job, depth) => job.steps.filter((step) => checksOf(step, depth) > 0).map(({ id }) => id);
  const publishersIn = ({ jobs }, depth) => sum(
    Object.values(jobs).map((job) => copiesOf(job) * (checksOf(job, depth) || Math.min(1, idsOf(job, depth).length)))
  );
  const calledName = ({ uses }) => isThisAction(uses) ? "cmake-matrix" : uses ? String(localManifest(uses)?.name ?? (0, import_node_path4.parse)(uses).base) : [];
  const mayPublish = (path2) => {
    const text3 = (0, import_chunk_UNYA27QS.readText)(path2, 1 << 20)?.toLowerCase() ?? "";
    return ["cmake-matrix", actionRepository.toLowerCase()].some((name2) => text3.includes(name2)) || /uses\W+(\S+\s+)?\W?\.\//.test(text3);
  };
  const folder = (0, import_node_path4.join)(root, ".github", "workflows");
  return (0, import_chunk_UNYA27QS.entriesOf)(folder).flatMap(({ name: file }) => {
    const workflow = /\.ya?ml$/.test(file) && mayPublish((0, import_node_path4.join)(folder, file)) ? manifestAt((0, import_node_path4.join)(folder, file)) : void 0;
    const events = eventsOf(workflow?.on).filter((event) => event !== "workflow_call");
    const publishers = workflow && events.length > 0 ? publishersIn(workflow, 0) : 0;
    if (!workflow || publishers === 0) return [];
    const steps = Object.entries(workflow.jobs).map(([id, job]) => [id, idsOf(job, 0)]);
    return {
      file: (0, import_node_path4.parse)(file).name,
      names: [String(workflow.name ?? file), ...Object.values(workflow.jobs).flatMap(calledName)],
      onPullRequest: events.some((event) => /^pull_request(_target)?$/.test(event)),
      publishers,
      steps: Object.fromEntries(steps.filter(([, ids]) => ids.length > 0))
    };
  });
}
function manifestAt(path2) {
  try {
    return parse(Manifest, parse2((0, import_chunk_UNYA27QS.readText)(path2, 1 << 20) ?? "", { logLevel: "error" }));
  } catch {
    return void 0;
  }
}
var sum = (numbers) => numbers.reduce((total, number2) => total + number2, 0);
function eventsOf(on) {
  return typeof on === "object" && on !== null && !Array.isArray(on) ? Object.keys(on) : [on ?? []].flat().map(String);
}
function copiesOf({ strategy }) {
  const matrix = strategy?.matrix ?? {};
  const lists = typeof matrix === "object" ? Object.entries(matrix) : [["expression", matrix]];
  const isSingle = lists.every(([, values]) => Array.isArray(values) && values.length === 1);
  return isSingle && (lists.length === 1 || !lists.some(([key]) => key === "include")) ? 1 : 2;
}
async function findCheckout({ workspace, sourceDir, files, env }) {
  const root = (0, import_chunk_UNYA27QS.realPath)(workspace) ?? workspace;
  const source = (0, import_chunk_UNYA27QS.realPath)(sourceDir) ?? sourceDir;
  const aroundSource = foldersAround((0, import_chunk_UNYA27QS.isInside)(source, root) ? (0, import_chunk_UNYA27QS.slashes)((0, import_node_path3.relative)(root, (0, import_node_path3.join)(source, "file"))) : "");
  const folders = /* @__PURE__ */ new Set([...aroundSource, ...[...new Set(files)].flatMap(foldersAround)]);
  const has = (name2) => (folder2) => (0, import_chunk_UNYA27QS.statOf)((0, import_node_path3.join)(root, folder2, name2)) !== void 0;
  const trees2 = await Promise.all([...folders].filter(has(".git")).map((folder2) => askGit(root, folder2, env)));
  const { sha, head } = eventOf(env);
  const isOwn = ({ repository, commit: commit2, secondParent }) => repository?.toLowerCase().endsWith(`/${env.GITHUB_REPOSITORY?.toLowerCase()}`) || // A fork's checkout has another origin.
  [commit2, secondParent].some((known) => known && (known === sha || known === head));
  const holders = trees2.filter(({ folder: folder2 }) => aroundSource.includes(folder2));
  const own = holders.findLast(isOwn) ?? trees2.find(isOwn) ?? (holders[0]?.repository ? void 0 : holders[0]);
  const unpacked = holders.length > 0 ? void 0 : aroundSource.find(has(".github/workflows")) ?? "";
  const folder = own?.folder ?? unpacked;
  return {
    version: 1,
    folder,
    commit: own?.commit,
    mergedHead: own && (own.isTestMerge || own.secondParent === head) ? own.secondParent : void 0,
    others: trees2.filter((tree) => tree !== own).map(({ secondParent, isTestMerge, ...other }) => other),
    workflows: folder === void 0 ? [] : publishingWorkflows((0, import_node_path3.join)(root, folder), env.GITHUB_ACTION_REPOSITORY)
  };
}
var foldersAround = (file) => ["", ...[...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1))];
async function askGit(root, folder, env) {
  const git = async (...args) => {
    const answer = await (0, import_chunk_FLUU4RP5.probe)(["git", `--git-dir=${(0, import_node_path3.join)(root, folder, ".git")}`, ...args], {
      cwd: root,
      env,
      seconds: 2
    });
    return answer.ok ? answer.stdout.trim() : "";
  };
  const [commit2, raw, origin] = await Promise.all([
    git("rev-parse", "--verify", "HEAD"),
    git("cat-file", "commit", "HEAD"),
    git("config", "--local", "remote.origin.url")
  ]);
  const [, subject = ""] = raw.split("\n\n");
  const [firstParent, secondParent] = parentsIn(raw);
  const [, host, name2] = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+\/|[:/])([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  return {
    folder,
    repository: name2 && `${host}/${name2}`,
    commit: commit2 || void 0,
    secondParent,
    isTestMerge: subject === `Merge ${secondParent} into ${firstParent}`
  };
}
function parentsIn(rawCommit) {
  const [header = ""] = rawCommit.split("\n\n");
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
}
var PHASES = {
  setup: { activity: "setting up", failure: "Set-up failed", bar: "done" },
  configure: { activity: "configuring", failure: "Configure failed", bar: "done" },
  build: { activity: "building", failure: "Build failed", bar: void 0 },
  test: { activity: "testing", failure: "Testing failed", bar: "active" },
  package: { activity: "packaging", failure: "Packaging failed", bar: void 0 },
  consumers: { activity: "installing", failure: "Consumer failed", bar: void 0 },
  after: { activity: "finishing", failure: "The after script failed", bar: "done" },
  artifacts: { activity: "keeping files", failure: "Keeping artifacts failed", bar: "done" }
};
var PHASE_NAMES = Object.keys(PHASES);
var RESULTS_VERSION = 1;
var text2 = /* @__PURE__ */ string("text");
var upTo = (most, what = `from 0 to ${most}`) => /* @__PURE__ */ pipe(/* @__PURE__ */ number(what), /* @__PURE__ */ minValue(0, what), /* @__PURE__ */ maxValue(most, what));
var whole = /* @__PURE__ */ pipe(upTo(Number.MAX_SAFE_INTEGER, "a whole number"), /* @__PURE__ */ integer("a whole number"));
var seconds = upTo(1e8);
var instant = upTo(1e14);
var oneOf = (...choices) => /* @__PURE__ */ picklist(choices, `one of ${choices.join(", ")}`);
var object2 = (fields) => /* @__PURE__ */ object(fields, "given");
var list = (item, most) => /* @__PURE__ */ pipe(/* @__PURE__ */ array(item, "a list"), /* @__PURE__ */ maxLength(most, `a list of at most ${most} items`));
var record2 = (value, most) => /* @__PURE__ */ pipe(/* @__PURE__ */ record(text2, value, "an object"), /* @__PURE__ */ maxEntries(most, `an object of at most ${most} keys`));
var path = /* @__PURE__ */ pipe(
  text2,
  /* @__PURE__ */ check((name2) => name2.length <= 4096 && !/\0|^[a-z]:|(^|[/\\])\.{0,2}([/\\]|$)/i.test(name2), "a relative path")
);
var Phase = oneOf(...PHASE_NAMES);
var Verdict = oneOf("confirmed", "suspect", "bogus", "built");
var Location = object2({ file: path, line: whole });
var Diagnostic = object2({ message: text2, location: /* @__PURE__ */ optional(Location) });
var CellError = object2({
  ...Diagnostic.entries,
  phase: Phase,
  output: /* @__PURE__ */ optional(text2),
  /** For a consumer's error: the shell command that shows it, after the cell's own `reproduce`. */
  reproduce: /* @__PURE__ */ optional(text2)
});
var Warning = object2({ ...Diagnostic.entries, phase: /* @__PURE__ */ optional(Phase) });
var StepTime = object2({ phase: Phase, start: instant, seconds });
var OnBase = oneOf("passed", "failed", "absent");
var Flakiness = object2({ branch: text2, runs: whole, retried: whole, failed: whole });
var MOST_CASES = 2e5;
var CaseResult = object2({
  /** As its framework prints it. */
  name: text2,
  status: oneOf("passed", "failed", "skipped", "not-run"),
  /** Set if it passed after it had failed in an earlier attempt, which the message is then about. */
  flaky: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true")),
  seconds: /* @__PURE__ */ optional(seconds),
  message: /* @__PURE__ */ optional(text2),
  location: /* @__PURE__ */ optional(Location),
  output: /* @__PURE__ */ optional(text2),
  reproduce: /* @__PURE__ */ optional(text2),
  onBase: /* @__PURE__ */ optional(OnBase),
  flakiness: /* @__PURE__ */ optional(Flakiness)
});
var CaseCounts = object2({ passed: whole, failed: whole, skipped: whole, "not-run": whole });
var TestResult = object2({
  name: text2,
  status: oneOf("passed", "failed", "flaky", "skipped"),
  seconds,
  /** Why the test failed, was flaky or skipped, or why its verdict is suspect. */
  message: /* @__PURE__ */ optional(text2),
  location: /* @__PURE__ */ optional(Location),
  buildFailure: /* @__PURE__ */ optional(Verdict),
  /** Set when the test ran more than once. */
  attempts: /* @__PURE__ */ optional(whole),
  /** A few kilobytes of the failing attempt's output. */
  output: /* @__PURE__ */ optional(text2),
  /** The whole output, relative to the report folder, when `output` is only a part of it. */
  log: /* @__PURE__ */ optional(path),
  /** The shell command that runs this test alone, after the cell's own `reproduce`. */
  reproduce: /* @__PURE__ */ optional(text2),
  /** The arguments for ctest, already quoted, with which the cell's `command` runs this test alone. */
  selection: /* @__PURE__ */ optional(text2),
  /** For a failed test of a pull request: how it did when the base branch last ran this cell's tests. */
  onBase: /* @__PURE__ */ optional(OnBase),
  /** For a failed or flaky test that has been flaky before: in how many of its last runs on a branch. */
  flakiness: /* @__PURE__ */ optional(Flakiness),
  /** For a long test whose cases can be split: in how many parts it ran, and the seconds that more would have saved. */
  split: /* @__PURE__ */ optional(object2({ framework: text2, parts: whole, wouldSave: /* @__PURE__ */ optional(seconds) })),
  /** The cases that its output names. */
  cases: /* @__PURE__ */ optional(list(CaseResult, MOST_CASES)),
  /** How many cases it has, with those that its output only counts. */
  caseCounts: /* @__PURE__ */ optional(CaseCounts),
  /** Set if the program ended before its framework did, so that a case which is not listed may not have run. */
  cutShort: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true")),
  /** Set if it has failed cases, and its message is about a further failure that belongs to none of them. */
  failsOutsideCases: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true"))
});
var SEVERITY = { skipped: 0, passed: 1, flaky: 2, failed: 3 };
var MOST_MISSING = 100;
var ObjectCacheUse = object2({
  hits: whole,
  misses: whole,
  /** Compilations that ccache could not cache, by the reason in words. */
  uncacheable: record2(whole, 100),
  /** Why there were misses, or why ccache was not used. */
  reason: /* @__PURE__ */ optional(text2)
});
var DownloadUse = object2({ reused: whole, downloaded: whole });
var CheckCacheUse = object2({
  outcome: oneOf("reused", "stored", "unused"),
  /** How many check results were reused or stored. */
  count: whole,
  /** Why nothing was reused. */
  reason: /* @__PURE__ */ optional(text2)
});
var MOST_ARTIFACTS = 1e3;
var Artifact = object2({ file: path, bytes: whole });
var CellResult = object2({
  name: text2,
  axes: record2(text2, 1e3),
  /** Set if another cell has the same axes. */
  twin: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true")),
  status: oneOf("passed", "failed", "skipped", "cancelled"),
  /** Why the cell was skipped or cancelled. */
  reason: /* @__PURE__ */ optional(text2),
  /** Set if the cell was to run no tests. */
  buildOnly: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true")),
  tests: list(TestResult, 1e6),
  errors: list(CellError, 1e4),
  /** What a language did not get, tests that ran no case, and if asked for, compiler and linter warnings in the project's own files. */
  warnings: list(Warning, 1e5),
  steps: list(StepTime, 100),
  /** The time in its steps, without waiting. */
  seconds,
  /** What CMake says it used. */
  toolchain: /* @__PURE__ */ optional(object2({ cmake: text2, generator: text2, compiler: text2 })),
  cache: object2({
    objects: /* @__PURE__ */ optional(ObjectCacheUse),
    checks: /* @__PURE__ */ optional(CheckCacheUse),
    downloads: /* @__PURE__ */ optional(DownloadUse)
  }),
  /** Shell commands, already quoted, that configure and build this cell from the workspace. */
  reproduce: list(text2, 1e3),
  /** For a cell that did not simply pass: the cmake-matrix command that runs it alone. */
  command: /* @__PURE__ */ optional(text2),
  /** Whether it was built in an empty folder or in that of an earlier run, and why not the latter if that was asked for. */
  tree: /* @__PURE__ */ optional(oneOf("fresh", "kept")),
  treeReason: /* @__PURE__ */ optional(text2),
  /** The folder with this cell's logs, relative to the report folder. */
  logs: /* @__PURE__ */ optional(path),
  /** The files that `artifacts` kept. A merged cell has those of all its parts. */
  artifacts: /* @__PURE__ */ optional(list(Artifact, MOST_ARTIFACTS * MAX_SHARDS)),
  /** A pull request's base, if it has a record of this cell, and the first of its tests that this run lacks. */
  base: /* @__PURE__ */ optional(object2({ branch: text2, missing: list(text2, MOST_MISSING), missingCount: whole })),
  /** In a shard that runs a part of the cell's tests: which part, from 0, and the tests of all parts. */
  part: /* @__PURE__ */ optional(
    object2({ index: whole, count: whole, listed: list(text2, 1e6), requiresTests: /* @__PURE__ */ boolean("true or false") })
  )
});
var ShardStamp = object2({
  ...{ plan: text2, index: whole, count: whole, attempt: whole, finished: instant },
  /** As the shard was given it. Only the merged report is held to it. */
  coverageThreshold: /* @__PURE__ */ optional(upTo(100))
});
var MOST_STRETCHES = 500;
var LineCounts = object2({ lines: whole, covered: whole });
var CoverageCounts = object2({
  ...LineCounts.entries,
  branches: /* @__PURE__ */ optional(whole),
  coveredBranches: /* @__PURE__ */ optional(whole)
});
var Stretch = object2({ file: path, line: whole, endLine: whole });
var Coverage = object2({
  ...CoverageCounts.entries,
  /** In lcov's format. This and the page are relative to the report folder. */
  file: path,
  html: /* @__PURE__ */ optional(path),
  leastCovered: /* @__PURE__ */ optional(list(object2({ file: path, ...CoverageCounts.entries }), 100)),
  /** For a pull request: of the lines that it changes, or why these are not known. */
  changed: /* @__PURE__ */ optional(object2({ ...LineCounts.entries, uncovered: list(Stretch, MOST_STRETCHES) })),
  whyNoChanged: /* @__PURE__ */ optional(text2)
});
var ResultsHead = object2({
  version: /* @__PURE__ */ literal(RESULTS_VERSION, `${RESULTS_VERSION}; use one release of cmake-matrix for all the jobs`),
  shard: /* @__PURE__ */ optional(ShardStamp)
});
var Results = object2({
  ...ResultsHead.entries,
  conclusion: oneOf("success", "failure", "cancelled"),
  cells: list(CellResult, 1024),
  /** Failures of the run that belong to no cell, such as a missing shard. Any of them fails the run. */
  errors: list(text2, 1024),
  /** What the Actions cache did, a sentence each. */
  cacheNotes: list(text2, 100),
  coverage: /* @__PURE__ */ optional(Coverage),
  /** Set if only what had failed was run again. */
  partial: /* @__PURE__ */ optional(/* @__PURE__ */ literal(true, "true"))
});
function blankResult(cell) {
  const lists = { tests: [], errors: [], warnings: [], steps: [], reproduce: [] };
  return { ...cell, status: "passed", ...lists, seconds: 0, cache: {} };
}
function conclude(cells, extra = {}) {
  const errors = [...extra.errors ?? []];
  const failed = errors.length > 0 || cells.some(failsTheRun);
  const gap = failed || extra.cancelled ? void 0 : whatWasNotTested(cells, extra.shard !== void 0);
  if (gap) errors.push(gap);
  let conclusion = failed || gap ? "failure" : "success";
  if (extra.cancelled) conclusion = "cancelled";
  return {
    version: RESULTS_VERSION,
    conclusion,
    cells,
    errors,
    cacheNotes: extra.cacheNotes ?? [],
    ...extra.coverage && { coverage: extra.coverage },
    ...extra.shard && { shard: extra.shard },
    ...extra.partial && { partial: true }
  };
}
function hasFailed(cell) {
  return cell.status === "failed" || cell.errors.length > 0 || cell.tests.some((test) => test.status === "failed");
}
var mayFail = ({ axes }) => axes["allow-failure"] === "true";
var failsTheRun = (cell) => hasFailed(cell) && !mayFail(cell);
function whatWasNotTested(cells, isShard) {
  const stopped = cells.find((cell) => cell.status === "cancelled");
  if (stopped) return `cell ${stopped.name} did not finish${because(stopped)}; run it again`;
  if (isShard || cells.some((cell) => cell.status !== "skipped")) return void 0;
  const [first] = cells;
  const what = first ? `every cell was skipped${because(first)}` : "there are no cells";
  return `nothing was tested: ${what}; give the matrix a cell that can run on this machine`;
}
function because(cell) {
  return cell.reason ? ` (${cell.reason})` : "";
}
function totalsOf(results) {
  const totals = { total: 0, passed: 0, failed: 0, skipped: 0 };
  for (const cell of results.cells) {
    totals.total += cell.tests.length;
    for (const { status } of cell.tests) totals[status === "flaky" ? "passed" : status]++;
  }
  return totals;
}
function exitCodeOf({ conclusion }, failOnFailure) {
  return conclusion === "success" || conclusion === "failure" && !failOnFailure ? 0 : 1;
}
var SIDE_KEYS = {
  setup: () => true,
  after: (phase) => phase === "after",
  consumers: (phase) => phase === "consumers",
  "test-args": (phase) => phase === "test",
  "test-timeout": (phase) => phase === "test",
  retries: (phase) => phase === "test",
  "run-tests": () => false,
  "allow-failure": () => false,
  artifacts: () => false
};
var SCRIPTS = ["setup", "after"];
function describeSpread({ verb, affected, spared, chance, unsure = 0, total, phase }) {
  if (total === 1) return `${verb} in ${listCells(affected)}`;
  const tried = affected.length + spared.length;
  const share2 = `${verb} in ${affected.length} of ${(0, import_chunk_SERESUAE.count)(tried, "cell")}`;
  const without = total - tried - unsure;
  const others = [without > 0 && `${without} did not`, unsure > 0 && `${unsure} may not have`].filter(Boolean);
  const head = tried < total ? `${share2} that ${chance} (${others.join(", ")})` : share2;
  if (spared.length === 0 && tried === total) return head;
  const conditions = spared.length > 0 ? explain(affected, spared, phase) : void 0;
  if (!conditions || affected.length === 1 && conditions.length > 2) return `${head}: ${listCells(affected)}`;
  const rule = `every ${conditions.length === 1 ? "one" : "cell"} with ${joined(conditions.map(inWords), "and")}`;
  return affected.length === 1 ? `${head}: ${rule} (${listCells(affected)})` : `${head}: ${rule}`;
}
function listCells(cells, limit = 8) {
  const names2 = cells.slice(0, limit).map((cell) => (0, import_chunk_SERESUAE.clip)(cell.name, 120));
  return cells.length > limit ? `${names2.join(", ")} and ${cells.length - limit} more` : names2.join(", ");
}
function inWords({ axis, values }) {
  const name2 = (0, import_chunk_SERESUAE.clip)(axis, 80);
  const given = values.filter((value) => value !== void 0).map((value) => (0, import_chunk_SERESUAE.clip)(value.replaceAll("\n", " "), 80) || '""');
  if (given.length === 0) return `no ${name2}`;
  if (SCRIPTS.includes(axis)) return `this ${name2} script`;
  return `${name2} ${joined(given.length < values.length ? [...given, "unset"] : given, "or")}`;
}
function joined(items, word) {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}
var MOST_VALUES = 3;
var MOST_CONDITIONS = 30;
var MOST_STEPS = 500;
function explain(affected, spared, phase = "test") {
  return fewestOf(
    candidates(affected, spared, (axis) => !Object.hasOwn(SIDE_KEYS, axis)),
    spared
  ) ?? fewestOf(
    candidates(affected, spared, (axis) => SIDE_KEYS[axis]?.(phase) ?? true),
    spared
  );
}
function fewestOf(conditions, spared) {
  const exclusions = /* @__PURE__ */ new Set();
  for (const cell of spared) {
    const bits = conditions.reduce((sum2, condition, bit) => meets(cell, condition) ? sum2 : sum2 | 1 << bit, 0);
    if (bits === 0) return void 0;
    exclusions.add(bits);
  }
  const chosen = smallestHittingSet([...exclusions], conditions.length);
  if (!chosen) return void 0;
  return conditions.filter((_, bit) => chosen & 1 << bit).sort((a, b) => rank(a) - rank(b));
}
function candidates(affected, spared, counts) {
  const axes = /* @__PURE__ */ new Set();
  for (const cell of affected) for (const axis in cell.axes) if (counts(axis)) axes.add(axis);
  const shared = [...axes].map((axis) => ({ axis, values: [...new Set(affected.map((cell) => cell.axes[axis]))] })).filter(({ axis, values }) => values.length <= (SCRIPTS.includes(axis) ? 1 : MOST_VALUES)).filter((condition) => spared.some((cell) => !meets(cell, condition)));
  const lacking = /* @__PURE__ */ new Set();
  for (const cell of spared) {
    for (const axis in cell.axes)
      if (counts(axis) && !axes.has(axis) && lacking.size < MOST_CONDITIONS) lacking.add(axis);
  }
  const weight = ({ values }) => values.length + (values.includes(void 0) ? 0.5 : 0);
  return [...shared, ...[...lacking].map((axis) => ({ axis, values: [void 0] }))].sort((a, b) => weight(a) - weight(b) || rank(a) - rank(b)).slice(0, MOST_CONDITIONS);
}
function meets(cell, { axis, values }) {
  return values.includes(cell.axes[axis]);
}
function rank({ axis }) {
  return AXES[axis]?.blameOrder ?? Number.MAX_SAFE_INTEGER;
}
function smallestHittingSet(sets, width) {
  let steps = 0;
  const search = (open, room) => {
    const [first] = open;
    if (first === void 0) return 0;
    for (let bits = first; bits !== 0 && room > 0 && steps++ < MOST_STEPS; bits &= bits - 1) {
      const lowest = bits & -bits;
      const rest = search(
        open.filter((set) => !(set & lowest)),
        room - 1
      );
      if (rest !== void 0) return rest | lowest;
    }
    return void 0;
  };
  sets.sort((a, b) => bitCount(a) - bitCount(b));
  for (let size2 = 1; size2 <= width; size2++) {
    const found = search(sets, size2);
    if (found !== void 0) return found;
  }
  return void 0;
}
function bitCount(bits) {
  return bits === 0 ? 0 : 1 + bitCount(bits & bits - 1);
}
var KINDS = ["run", "cell", "test", "flaky", "suspect", "warning", "uncovered"];
var LEVELS = ["error", "allowed", "warning", "notice"];
function levelOf({ kind, cells }) {
  if (kind === "cell" || kind === "test") return cells.every(mayFail) ? "allowed" : "error";
  return kind === "run" ? "error" : kind === "uncovered" ? "notice" : "warning";
}
var isFailure = (finding) => levelOf(finding) === "error";
function placeOf(location) {
  return location ? `${location.file}:${location.line}` : "";
}
function findingOf(heading, occurrences, wayOf) {
  const ways = /* @__PURE__ */ new Map();
  const byAllowance = (a, b) => Number(mayFail(a.cell)) - Number(mayFail(b.cell));
  for (const occurrence of occurrences.toSorted(byAllowance)) {
    const key = wayOf(occurrence);
    const way = ways.get(key);
    if (way) way.times++;
    else ways.set(key, { occurrence, times: 1 });
  }
  const [main, ...variants] = [...ways.values()].sort((a, b) => Number(!a.occurrence.location) - Number(!b.occurrence.location) || b.times - a.times).map((way) => way.occurrence).sort(byAllowance);
  const cells = occurrences.map((occurrence) => occurrence.cell);
  return {
    kind: heading.kind,
    title: heading.title,
    spread: heading.spread + allowanceOf(heading.kind, cells),
    message: main?.message ?? "",
    location: main?.location,
    output: main?.output,
    log: main?.log,
    cells,
    example: main?.cell,
    reproduce: [...main?.cell.reproduce ?? [], ...main?.reproduce ? [main.reproduce] : []],
    command: main?.cell.command && [main.cell.command, main.selection].filter(Boolean).join(" -- "),
    variants
  };
}
function allowanceOf(kind, cells) {
  const level = levelOf({ kind, cells });
  const allowed = cells.filter(mayFail);
  if (level === "warning" || allowed.length === 0) return "";
  return level === "allowed" ? "; allowed to fail" : `; allowed to fail only in ${listCells(allowed, 3)}`;
}
var MISSING_NAME = [
  /(?:no (?:member|type|template) named|undeclared (?:identifier|function)|unknown type name|implicit declaration of function|undefined reference to|no matching (?:member )?function for call to|too (?:few|many) arguments to function) '([^']+)'/,
  /'([^']+)'(?::? (?:was not declared|has not been declared|undeclared|does not name a|is not a member of|identifier not found|file not found)| in namespace '[^']+' does not name)/,
  /(?:undefined symbol:|unresolved external symbol) "?(.+)/,
  /^(\S+): No such file or directory$|Cannot open include file: '([^']+)'/
];
function missingNameIn(message) {
  const [first = ""] = message.split("\n", 1);
  const found = MISSING_NAME.map((pattern) => pattern.exec(first)).find(Boolean);
  const written = (found?.[1] ?? found?.[2])?.replace(/ referenced in .*/, "");
  return written?.split("(", 1)[0]?.replace(/<.*>/, "").match(/[\w./-]+$/)?.[0];
}
function gistOf(finding) {
  return withoutItsOwn(finding).replace(/-?\d+(?:\.\d+)?/g, "0");
}
function withoutItsOwn({ message, title, test }) {
  const [said = ""] = message.split(
    /^(?:Stack(?: in .*)?:$|There is no stack|#\d+ |Google Test trace:|In the (?:case|section|subcase) |With (?:GetParam\(\)|TypeParam) = |\d+ more failures? in this case)/m,
    1
  );
  const name2 = test === void 0 ? title : title.slice(test.length + 2);
  return (name2.length > 3 ? said.replaceAll(name2, "\u2026") : said).replace(/0x[\da-f]{6,}/gi, "0x\u2026").trim();
}
function differencesOf(finding, cause) {
  if (finding.kind === "cell") return finding.cells.every((cell) => cause.cells.includes(cell)) ? [] : [finding.spread];
  const told = new Set(withoutItsOwn(cause).split("\n"));
  const values = withoutItsOwn(finding).split("\n");
  return [
    ...values.filter((line) => !told.has(line)).map((line) => line.trim()),
    ...finding.spread === cause.spread ? [] : [finding.spread]
  ];
}
function causeOf(finding) {
  const { kind, title, message, location, isKnown } = finding;
  const standing = `${kind} ${levelOf(finding)} ${Boolean(isKnown)}`;
  if (kind === "run" || kind === "warning") return finding;
  if (kind !== "cell") return location ? `${standing} ${placeOf(location)} ${gistOf(finding)}` : finding;
  const name2 = missingNameIn(message);
  return name2 === void 0 ? finding : `${standing} ${title} ${name2}`;
}
function causesOf(findings) {
  const causes = /* @__PURE__ */ new Map();
  for (const finding of findings) {
    const key = causeOf(finding);
    if (!causes.get(key)?.alike.push(finding)) causes.set(key, { ...finding, alike: [] });
  }
  return [...causes.values()];
}
function inTurns(items, groupOf) {
  const taken = /* @__PURE__ */ new Map();
  const rounds = [];
  for (const item of items) {
    const group = groupOf(item);
    const round = taken.get(group) ?? 0;
    taken.set(group, round + 1);
    rounds[round] ??= [];
    rounds[round].push(item);
  }
  return rounds.flat();
}
var isTroubled = ({ status, flaky }) => status === "failed" || flaky === true;
function hasSeveralCases({ name: name2, cases = [], caseCounts, cutShort, failsOutsideCases }) {
  const counted = Object.values(caseCounts ?? {}).reduce((sum2, amount) => sum2 + amount, 0);
  const mayHaveMore = !!cutShort && !caseCounts && cases.some((one) => !name2.includes(one.name));
  return Math.max(counted, cases.length) > 1 || !!failsOutsideCases || mayHaveMore;
}
function laterCases(test, last, amount) {
  if (amount !== void 0) return amount > 0 ? [`${(0, import_chunk_SERESUAE.count)(amount, "later case")} did not run.`] : [];
  return test.includes(last) ? [] : [`The program ended in ${last}, so any later cases did not run.`];
}
function failsByItself({ status, cases = [], failsOutsideCases }) {
  return status === "failed" && (!!failsOutsideCases || !cases.some((one) => one.status === "failed"));
}
function statusOfUnlisted(test) {
  const { status, cases = [], caseCounts, cutShort } = test;
  if (status === "skipped") return "absent";
  if (cutShort) return void 0;
  if (!caseCounts) return failsByItself(test) ? void 0 : "passed";
  const listed = (wanted) => cases.filter((one) => one.status === wanted).length;
  if (caseCounts.failed > listed("failed") || caseCounts["not-run"] > listed("not-run")) return void 0;
  return caseCounts.passed > listed("passed") ? "passed" : "absent";
}
function casesAfterRetry(earlier, latest) {
  const { cases, caseCounts, cutShort } = latest;
  const troubled = new Map(earlier.cases?.filter(isTroubled).map((one) => [one.name, one]));
  if (troubled.size === 0 || latest.status === "skipped") return { cases, caseCounts, cutShort };
  const after = (before, status) => status === "passed" || latest.status === "passed" ? { ...before, status: "passed", flaky: true } : before;
  const listed = (cases ?? []).map((now) => {
    const before = troubled.get(now.name);
    troubled.delete(now.name);
    return before && now.status !== "failed" ? after(before, now.status) : now;
  });
  const unlisted = statusOfUnlisted(latest);
  const all = [...listed, ...[...troubled.values()].map((before) => after(before, unlisted))];
  const isBeside = failsByItself(latest) && all.some(({ status }) => status === "failed");
  return { cases: all, caseCounts, cutShort, failsOutsideCases: isBeside || void 0 };
}
function pastOf(runs, isPart = false) {
  const having = (status) => runs.filter(({ test }) => test.onBase === status).length;
  const [known, fresh] = [having("failed"), having("passed") + having("absent")];
  const base = runs.find(({ test }) => test.onBase)?.cell.base?.branch ?? "the base branch";
  const passes = isPart ? "does not fail" : "passes";
  const past = [];
  if (fresh > 0 && known > 0) past.push(`new in ${(0, import_chunk_SERESUAE.count)(fresh, "cell")}; also fails on ${base} in ${known}`);
  else if (fresh > 0) past.push(`new: ${having("passed") > 0 ? passes : "does not run"} on ${base}`);
  else if (known > 0) past.push(`also fails on ${base}`);
  const [worst] = runs.flatMap(({ test }) => test.flakiness ?? []).sort((a, b) => b.retried - a.retried || b.failed - a.failed);
  if (worst) {
    const how = worst.retried > 0 ? `needed a retry in ${worst.retried}` : `failed on and off, in ${worst.failed}`;
    past.push(`${how} of the last ${(0, import_chunk_SERESUAE.count)(worst.runs, "run")} on ${worst.branch}`);
  }
  return { past, isKnown: known > 0 && fresh === 0 };
}
var TEST_FINDINGS = [
  { kind: "test", verb: "fails", fallback: "The test failed." },
  { kind: "flaky", verb: "flaky", fallback: "The test failed, then passed on a retry." },
  { kind: "suspect", verb: "suspect", fallback: "The build failed, perhaps for another reason than the intended one." }
];
function groupTests(cells) {
  const reported = /* @__PURE__ */ new Set();
  for (const cell of cells) for (const test of cell.tests) if (findingKindOf(test)) reported.add(test.name);
  const runsByTest = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    const label = (0, import_chunk_SERESUAE.labeller)();
    for (const test of cell.tests) {
      if (!reported.has(test.name)) continue;
      const title = label(test.name);
      if (test.status === "skipped") continue;
      const runs = runsByTest.get(title);
      if (runs) runs.push({ cell, test });
      else runsByTest.set(title, [{ cell, test }]);
    }
  }
  const numbers = new Map(cells.map((cell, index) => [cell, index]));
  const spreadOf = (0, import_chunk_UNYA27QS.memoize)(
    (facts) => describeSpread({ ...facts, phase: "test", chance: "ran it", total: cells.length }),
    ({ verb, affected, spared }) => [verb, ...[affected, spared].map((some) => some.map((cell) => numbers.get(cell)))].join(" ")
  );
  return [...runsByTest].flatMap(
    ([title, runs]) => runs.some(({ test }) => hasSeveralCases(test) && test.cases?.some(isTroubled)) ? findingsOfCases(title, runs, spreadOf) : findingFor(
      title,
      runs.map(namingItsCase),
      spreadOf,
      runs.some(({ test }) => hasSeveralCases(test) || test.cutShort)
    ) ?? []
  );
}
function findingKindOf(test) {
  if (test.status === "failed") return "test";
  if (test.status === "flaky") return "flaky";
  return test.status === "passed" && test.buildFailure === "suspect" ? "suspect" : void 0;
}
function namingItsCase({ cell, test }) {
  const name2 = test.cases?.find(isTroubled)?.name;
  const stem = name2?.replace(/\/\d+(?=\.|$).*/, "") ?? "";
  const isNamed = test.name.includes(stem) || test.message?.includes(stem);
  return {
    cell,
    test: isNamed ? test : { ...test, message: `${test.message ?? ""}
In the case ${name2}.`.trimStart() }
  };
}
function findingsOfCases(title, runs, spreadOf) {
  const names2 = new Set(runs.flatMap(({ test }) => test.cases?.filter(isTroubled).map(({ name: name2 }) => name2) ?? []));
  const views = runs.map(({ cell, test }) => ({
    ...{ cell, test, unlisted: statusOfUnlisted(test) },
    byName: new Map(test.cases?.filter(({ name: name2 }) => names2.has(name2)).map((one) => [one.name, one]))
  }));
  const ofCases = [...names2].flatMap((name2) => {
    const ofCase = views.flatMap(({ cell, test, unlisted, byName }) => {
      const one = byName.get(name2);
      if (!one) return unlisted === "passed" ? [{ cell, test: { status: "passed" } }] : [];
      return one.status === "passed" || one.status === "failed" ? [{ cell, test: asTest(one, test) }] : [];
    });
    const finding = findingFor(`${title}: ${name2}`, ofCase, spreadOf, true);
    return finding ? [{ ...finding, test: title }] : [];
  });
  const rest = runs.map(({ cell, test }) => {
    const isTold = test.status === "failed" ? !failsByItself(test) : test.cases?.some(isTroubled);
    return { cell, test: isTold ? { status: "passed" } : test };
  });
  const own = findingFor(title, rest, spreadOf, true);
  return own ? [...ofCases, own] : ofCases;
}
function asTest(one, { log, reproduce, selection }) {
  const status = one.status === "failed" ? "failed" : one.flaky ? "flaky" : "passed";
  return { ...one, status, log, selection, reproduce: one.reproduce ?? reproduce };
}
function findingFor(title, runs, spreadOf, isPart = false) {
  const worst = TEST_FINDINGS.find(({ kind: kind2 }) => runs.some((run) => findingKindOf(run.test) === kind2));
  if (!worst) return void 0;
  const { kind, verb, fallback } = worst;
  const occurrences = [];
  const spared = [];
  let flaky = 0;
  for (const { cell, test } of runs) {
    const { message, location, output, log, reproduce, selection } = test;
    if (findingKindOf(test) === kind) {
      occurrences.push({ cell, message: message || fallback, location, output, log, reproduce, selection });
    } else {
      spared.push(cell);
      if (test.status === "flaky") flaky++;
    }
  }
  const spread = spreadOf({ verb, affected: occurrences.map((occurrence) => occurrence.cell), spared });
  const aside = flaky > 0 ? `; flaky in ${(0, import_chunk_SERESUAE.count)(flaky, "other cell")}` : "";
  return {
    // Messages differ by addresses and timings; another line is another story.
    ...findingOf({ kind, title, spread: spread + aside }, occurrences, (occurrence) => placeOf(occurrence.location)),
    ...pastOf(
      runs.filter(({ test }) => findingKindOf(test) === kind),
      isPart
    )
  };
}
function findingsOf({ cells, errors, coverage: coverage2 }) {
  const ofNoCell = { cells: [], spread: "", reproduce: [], variants: [] };
  const ofRun = [...new Set(errors)].map(
    (message) => ({ ...ofNoCell, kind: "run", title: "Run failed", message })
  );
  const uncovered = (coverage2?.changed?.uncovered ?? []).map(({ file, line, endLine }) => {
    const lines2 = line === endLine ? `line ${line}` : `lines ${line} to ${endLine}`;
    const message = `No test ran the changed ${lines2}.`;
    return { ...ofNoCell, kind: "uncovered", title: "Not covered", message, location: { file, line }, endLine };
  });
  return [
    ...ofRun,
    ...groupErrors(cells),
    ...groupTests(cells),
    ...groupWarnings(cells, "test", "Test warning"),
    ...groupWarnings(cells, "build", "Build warning"),
    ...uncovered
  ].sort(
    (a, b) => LEVELS.indexOf(levelOf(a)) - LEVELS.indexOf(levelOf(b)) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || Number(!!a.isKnown) - Number(!!b.isKnown)
  );
}
function mostUseful(findings, limit) {
  let ranked = [...findings].sort((a, b) => b.cells.length - a.cells.length);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${finding.location?.file}`);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${placeOf(finding.location)}`);
  ranked = inTurns(ranked, (finding) => finding.kind);
  ranked = inTurns(ranked, causeOf);
  const lateness = ({ kind, isKnown }) => kind === "warning" ? 2 : Number(!!isKnown);
  ranked.sort((a, b) => lateness(a) - lateness(b));
  const chosen = new Set(ranked.slice(0, limit));
  return findings.filter((finding) => chosen.has(finding));
}
function errorsOf(cell) {
  if (cell.status !== "failed" || cell.errors.length > 0 || cell.tests.some((test) => test.status === "failed")) {
    return cell.errors;
  }
  return [{ phase: cell.steps.at(-1)?.phase ?? "setup", message: cell.reason ?? "The cell failed; see its log." }];
}
function groupErrors(cells) {
  return PHASE_NAMES.flatMap((phase) => {
    const groups = /* @__PURE__ */ new Map();
    for (const cell of cells) {
      for (const error of errorsOf(cell)) {
        if (error.phase !== phase) continue;
        add(groups, keyOf(cell, error), { ...error, cell, log: cell.logs });
      }
    }
    return findingsFrom(groups, { kind: "cell", title: PHASES[phase].failure, verb: "fails", phase }, cells);
  });
}
function groupWarnings(cells, phase, title) {
  const groups = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    const label = (0, import_chunk_SERESUAE.labeller)();
    const seen = /* @__PURE__ */ new Set();
    for (const warning of cell.warnings) {
      if (warning.phase === "test" !== (phase === "test")) continue;
      const text3 = `${placeOf(warning.location)}
${warning.message}`;
      if (!seen.has(text3)) add(groups, label(keyOf(cell, warning)), { ...warning, cell });
      seen.add(text3);
    }
  }
  return findingsFrom(groups, { kind: "warning", title, verb: "seen", phase }, cells);
}
function keyOf(cell, { location, message }) {
  return location ? `at ${placeOf(location)}` : `saying ${wording({ cell, message })}`;
}
function wording({ cell, message }) {
  const folder = (0, import_chunk_UNYA27QS.folderNameOf)(cell.name);
  return message.replaceAll(`/${folder}`, "/").replaceAll(`\\${folder}`, "\\");
}
function add(groups, key, occurrence) {
  const group = groups.get(key);
  if (!group) groups.set(key, [occurrence]);
  else if (group.at(-1)?.cell !== occurrence.cell) group.push(occurrence);
}
function findingsFrom(groups, { kind, title, verb, phase }, cells) {
  const tried = cells.filter((cell) => reached(cell, phase));
  const stopped = new Set(tried.filter((cell) => errorsOf(cell).some((error) => error.phase === phase)));
  const spreadOf = (0, import_chunk_UNYA27QS.memoize)(
    (affected) => {
      const hit = new Set(affected);
      const others = tried.filter((cell) => !hit.has(cell));
      const spared = others.filter((cell) => !stopped.has(cell));
      const unsure = others.length - spared.length;
      return describeSpread({ verb, affected, spared, unsure, phase, chance: "got that far", total: cells.length });
    },
    (affected) => affected.map((cell) => cell.name).join("\n")
  );
  return [...groups.values()].map(
    (occurrences) => findingOf({ kind, title, spread: spreadOf(occurrences.map(({ cell }) => cell)) }, occurrences, wording)
  );
}
function reached(cell, phase) {
  const order = PHASE_NAMES.indexOf(phase);
  if (cell.status === "skipped") return false;
  if (order > PHASE_NAMES.indexOf("test") || phase === "test" && cell.buildOnly) {
    const steps = cell.status === "cancelled" ? cell.steps.slice(0, -1) : cell.steps;
    return errorsOf(cell).some((error) => error.phase === phase) || phase !== "test" && steps.some((step) => step.phase === phase);
  }
  if (cell.status === "cancelled") return cell.steps.some((step) => PHASE_NAMES.indexOf(step.phase) > order);
  return !errorsOf(cell).some((error) => PHASE_NAMES.indexOf(error.phase) < order);
}
var HEADLINES = { success: "Passed", failure: "Failed", cancelled: "Cancelled" };
var MOST_VARIANTS = 3;
var MOST_DIFFERENCES = 5;
var LONGEST_COMMAND = 8e3;
function standingOf(cell) {
  if (cell.status === "failed" && mayFail(cell)) return "allowed";
  return cell.status === "passed" && cell.buildOnly && cell.tests.length === 0 ? "built" : cell.status;
}
function headline({ conclusion, cells, errors, partial }) {
  const having = (standing) => cells.filter((cell) => standingOf(cell) === standing).length;
  const share2 = (standing, word = standing) => `${having(standing)} of ${(0, import_chunk_SERESUAE.count)(cells.length, "cell")} ${word}`;
  const parts = [];
  if (having("failed") > 0) parts.push(share2("failed"));
  if (having("cancelled") > 0) parts.push(share2("cancelled", "did not finish"));
  if (parts.length === 0 && cells.length > 0) {
    const onlyBuilt = having("built") > 0 && having("passed") === 0;
    parts.push(share2(onlyBuilt ? "built" : "passed"));
    if (having("built") > 0 && !onlyBuilt) parts.push(`${having("built")} built`);
  }
  if (having("allowed") > 0) parts.push((0, import_chunk_SERESUAE.count)(having("allowed"), "allowed failure"));
  if (having("skipped") > 0) parts.push(`${having("skipped")} skipped`);
  if (errors.length > 0) parts.push((0, import_chunk_SERESUAE.count)(errors.length, "run error"));
  if (partial) parts.push("in a partial run of what failed last time");
  return [HEADLINES[conclusion], parts.join(", ")].filter(Boolean).join(": ");
}
function testCounts(cells) {
  const { passed, failed, skipped } = totalsOf({ cells });
  let flaky = 0;
  for (const cell of cells) for (const test of cell.tests) if (test.status === "flaky") flaky++;
  const parts = [
    passed > 0 && `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ""}`,
    failed > 0 && `${failed} failed`,
    skipped > 0 && `${skipped} skipped`
  ];
  return parts.filter(Boolean).join(", ") || "none ran";
}
function verdict(results) {
  return `${headline(results)}. Tests: ${testCounts(results.cells)}.`;
}
function cellStatus(cell) {
  const standing = standingOf(cell);
  if (standing === "built" && !cell.steps.some(({ phase }) => phase === "build")) return "configured";
  if (cell.status !== "failed") return standing;
  const [error] = cell.errors;
  const failure = error && error.phase !== "test" ? `${error.phase} failed` : "failed";
  return standing === "allowed" ? `${failure}, allowed` : failure;
}
function cellOutcome(cell) {
  const details = [
    cell.tests.length > 0 && `tests: ${testCounts([cell])}`,
    cell.reason && oneLine(cell.reason, 200),
    cell.status !== "skipped" && duration(cell.seconds),
    (cell.tree === "kept" || cell.treeReason) && oneLine(treeOf(cell) ?? "", 300)
  ].filter(Boolean);
  return details.length > 0 ? `${cellStatus(cell)} (${details.join("; ")})` : cellStatus(cell);
}
function treeOf({ tree, treeReason }) {
  return tree && `${tree} tree${treeReason ? `: ${treeReason}` : ""}`;
}
function duration(seconds2) {
  if (seconds2 < 59.95) return `${seconds2.toFixed(1)} s`;
  const whole2 = Math.round(seconds2);
  return `${Math.floor(whole2 / 60)} min ${whole2 % 60} s`;
}
function percent(part, whole2) {
  return `${Math.floor(part * 1e3 / whole2) / 10}%`;
}
var share = (part = 0, whole2 = 0) => whole2 > 0 ? `${percent(part, whole2)} (${part}/${whole2})` : "-";
function ccacheHits({ cache: { objects: objects2 } }) {
  const calls = objects2 ? objects2.hits + objects2.misses : 0;
  return objects2 && calls > 0 ? `${objects2.hits}/${calls} (${percent(objects2.hits, calls)})` : "-";
}
function coverageLines({
  covered,
  lines: lines2,
  branches,
  coveredBranches = 0,
  changed,
  whyNoChanged
}) {
  if (lines2 === 0) return ["Line coverage: no lines were instrumented"];
  const told = (part, whole2, ...noun) => `${percent(part, whole2)} (${part} of ${(0, import_chunk_SERESUAE.count)(whole2, ...noun)})`;
  const ofChanged = changed && (changed.lines > 0 ? told(changed.covered, changed.lines, "line") : "none of them has code");
  return [
    `Line coverage: ${told(covered, lines2, "line")}`,
    ...branches ? [`Branch coverage: ${told(coveredBranches, branches, "branch", "branches")}`] : [],
    ...ofChanged ? [`Coverage of the changed lines: ${ofChanged}`] : [],
    ...whyNoChanged ? [`The changed lines are not known: ${oneLine(whyNoChanged, 500)}`] : []
  ];
}
function remarksOn({ variants, location: main, past = [] }) {
  const lines2 = variants.slice(0, MOST_VARIANTS).map(({ cell, location, message }) => {
    const place = location && placeOf(location) !== placeOf(main) ? ` at ${oneLine(placeOf(location), 150)}` : "";
    return `in ${oneLine(cell.name, 80)}${place}: ${oneLine(message, 200)}`;
  });
  const more = variants.length - lines2.length;
  return [
    ...past.map((line) => oneLine(line, 300)),
    ...lines2,
    ...more > 0 ? [`and in ${(0, import_chunk_SERESUAE.count)(more, "other way")}; see results.json`] : []
  ];
}
function andMore({ alike }) {
  return alike.length > 0 ? ` and ${alike.length} more` : "";
}
function othersOf(cause, most, quote2) {
  const { alike, kind } = cause;
  if (alike.length === 0) return [];
  const nameOf = ({ title, location, message }) => quote2(kind === "cell" ? placeOf(location) || message : title, 150);
  const named2 = alike.slice(0, most);
  const rest = alike.length - named2.length;
  const differing = named2.flatMap((finding) => {
    const differences = differencesOf(finding, cause).join("; ");
    return differences ? [`${nameOf(finding)}: ${quote2(differences, 200)}`] : [];
  });
  const untold = differing.length - MOST_DIFFERENCES;
  return [
    `${kind === "cell" ? "The same name fails at" : "The same failure in"} ${named2.map(nameOf).join(", ")}${rest > 0 ? ` and ${rest} more; see results.json` : ""}`,
    ...differing.slice(0, MOST_DIFFERENCES),
    ...untold > 0 ? [`and ${untold} more with values or cells of their own; see results.json`] : []
  ];
}
function commandsOf({ reproduce }) {
  const commands = reproduce.join("\n");
  return commands.length <= LONGEST_COMMAND ? commands : "# The commands are too long to show; results.json has them.";
}
var PLAIN_WORD = new RegExp("^\\(?(?:\\p{L}+(?:['-]\\p{L}+)*|\\d{1,6}(?:\\.\\d{1,3})?%?)\\)?[.,;:]?$", "u");
var LINKED = /[0-9a-f]{7}|www/i;
function code(text3, limit = 200) {
  const content = shortTicks(oneLine(text3, limit)).trim() || '""';
  const ticks = "`".repeat(longestTicks(content) + 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}
function codeBlock(text3, language = "text") {
  const content = shortTicks(visible(text3));
  const fence = "`".repeat(Math.max(3, longestTicks(content) + 1));
  return `${fence}${language}
${content}
${fence}`;
}
function prose(text3, limit = 500) {
  const parts = [];
  let odd = [];
  const flush = () => {
    const [, run = "", stop = ""] = /^(.+?)([.,;:]?)$/.exec(odd.join(" ")) ?? [];
    if (run) parts.push(code(run, limit) + stop);
    odd = [];
  };
  for (const word of oneLine(text3, limit).match(/\S+/g) ?? []) {
    const listMarker = parts.length === 0 && /^\d+[.)]$/.test(word);
    if (PLAIN_WORD.test(word) && !LINKED.test(word) && !listMarker) {
      flush();
      parts.push(word);
    } else odd.push(word);
  }
  flush();
  return parts.join(" ");
}
function tableRow(cells) {
  return `| ${cells.map((cell) => cell.replaceAll("\\|", "\\ |").replaceAll("|", "\\|")).join(" | ")} |`;
}
function folded(label, body) {
  return `<details><summary>${label}</summary>

${body}

</details>`;
}
function bytes(text3) {
  return Buffer.byteLength(text3);
}
function fitting(lines2, budget) {
  let left = budget;
  const end = lines2.findIndex((line) => {
    left -= bytes(line) + 1;
    return left < 0;
  });
  return end < 0 ? lines2 : lines2.slice(0, end);
}
function longestTicks(text3) {
  return (text3.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function shortTicks(text3) {
  return text3.replace(/`{32}(?=`)/g, "$& ");
}
var MOST_NAMED = 10;
function artifacts(cells, budget) {
  const lines2 = cells.flatMap(({ name: name2, artifacts: kept = [] }) => {
    if (kept.length === 0) return [];
    const total = kept.reduce((sum2, { bytes: bytes2 }) => sum2 + bytes2, 0);
    const files = kept.slice(0, MOST_NAMED).map(({ file }) => `
  - ${code(file, 300)}`);
    const more = kept.length > MOST_NAMED ? `
  - and ${kept.length - MOST_NAMED} more; see \`results.json\`` : "";
    return `- ${code(name2, 120)}: ${(0, import_chunk_SERESUAE.count)(kept.length, "file")}, ${size(total)}${files.join("")}${more}`;
  });
  if (lines2.length === 0) return "";
  const listed = fitting(lines2, budget);
  const rest = listed.length < lines2.length ? `

Left out for space: ${(0, import_chunk_SERESUAE.count)(lines2.length - listed.length, "cell")}.` : "";
  return `These are in the report folder, and \`results.json\` lists them all.

${listed.join("\n")}${rest}`;
}
function size(bytes2) {
  if (bytes2 < 2 ** 10) return (0, import_chunk_SERESUAE.count)(bytes2, "byte");
  return bytes2 < 2 ** 20 ? `${(bytes2 / 2 ** 10).toFixed(1)} KiB` : `${(bytes2 / 2 ** 20).toFixed(1)} MiB`;
}
function caches({ cells, cacheNotes }, budget) {
  const notes = [...new Set(cacheNotes)].map((note) => `  - ${prose(note)}`);
  const parts = [
    objects(cells),
    checks(cells),
    downloads(cells),
    trees(cells),
    notes.length > 0 ? ["- **Actions cache**", ...notes] : []
  ];
  return parts.flatMap((lines2) => {
    const kept = fitting(lines2, budget / parts.length);
    const missing = lines2.length - kept.length;
    return missing > 0 ? [...kept, `  - Left out for space: ${(0, import_chunk_SERESUAE.count)(missing, "line")}.`] : kept;
  }).join("\n");
}
function objects(cells) {
  const uses = cells.flatMap((cell) => cell.cache.objects ?? []);
  if (uses.length === 0) return [];
  const hits = uses.reduce((sum2, use) => sum2 + use.hits, 0);
  const misses = uses.reduce((sum2, use) => sum2 + use.misses, 0);
  const uncacheable = /* @__PURE__ */ new Map();
  for (const [reason, times] of uses.flatMap((use) => Object.entries(use.uncacheable))) {
    if (times > 0) uncacheable.set(reason, (uncacheable.get(reason) ?? 0) + times);
  }
  const figures = hits + misses > 0 ? `${(0, import_chunk_SERESUAE.count)(hits, "hit")} (${percent(hits, hits + misses)}), ${(0, import_chunk_SERESUAE.count)(misses, "miss", "misses")}` : "nothing was compiled through it";
  return [
    `- **ccache**: ${figures}`,
    ...[...uncacheable].map(([reason, times]) => `  - ${(0, import_chunk_SERESUAE.count)(times, "compilation")} uncacheable: ${prose(reason)}`),
    ...stories(cells, (cell) => cell.cache.objects?.reason)
  ];
}
function checks(cells) {
  const lines2 = stories(cells, ({ cache: { checks: use } }) => {
    if (!use) return void 0;
    const what = use.outcome === "unused" ? "not reused" : `${use.outcome} ${(0, import_chunk_SERESUAE.count)(use.count, "result")}`;
    return use.reason ? `${what}; ${use.reason}` : what;
  });
  return lines2.length > 0 ? ["- **Configure checks**", ...lines2] : [];
}
function trees(cells) {
  const lines2 = stories(cells, treeOf);
  return lines2.length > 0 ? ["- **Build trees**", ...lines2] : [];
}
function downloads(cells) {
  const uses = cells.flatMap((cell) => cell.cache.downloads ?? []);
  const total = (key) => uses.reduce((sum2, use) => sum2 + use[key], 0);
  return uses.length > 0 ? [`- **Dependencies**: ${total("downloaded")} downloaded, ${total("reused")} reused`] : [];
}
function stories(cells, storyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    const story = storyOf(cell);
    if (story && !groups.get(story)?.push(cell)) groups.set(story, [cell]);
  }
  return [...groups].map(([story, group]) => {
    const who = group.length === cells.length ? "Every cell" : names(group);
    return `  - ${who}: ${prose(story)}`;
  });
}
function names(cells) {
  const shown = cells.slice(0, 3).map((cell) => code(cell.name, 120));
  return shown.join(", ") + (cells.length > shown.length ? ` and ${cells.length - shown.length} more` : "");
}
var MOST_LISTED = 50;
var HEAD = ["| Least covered files | Lines | Branches |", "|:--|--:|--:|"];
function coverage(measured, linkTo) {
  if (!measured) return "";
  const { leastCovered = [], changed, html, whyNoChanged } = measured;
  const linked2 = (text3, file, line) => {
    const url = linkTo({ file, line });
    return url ? `[${code(text3, 300)}](${url})` : code(text3, 300);
  };
  const item = ({ file, line, endLine }) => `- ${linked2(`${file}:${line}${endLine > line ? `-${endLine}` : ""}`, file, line)}`;
  const stretches = changed?.uncovered ?? [];
  const more = `- and ${stretches.length - MOST_LISTED}${stretches.length < MOST_STRETCHES ? "" : " or"} more`;
  const list2 = [...stretches.slice(0, MOST_LISTED).map(item), ...stretches.length > MOST_LISTED ? [more] : []];
  const rows = leastCovered.map(
    ({ file, lines: lines2, covered, branches, coveredBranches }) => tableRow([linked2(file, file, 1), share(covered, lines2), share(coveredBranches, branches)])
  );
  return [
    `${coverageLines({ ...measured, whyNoChanged: void 0 }).join(". ")}.`,
    whyNoChanged && `The changed lines are not known: ${prose(whyNoChanged)}.`,
    list2.length > 0 && folded("Changed lines that no test ran", list2.join("\n")),
    rows.length > 0 && [...HEAD, ...rows].join("\n"),
    html && `To see each line, open ${code(html)} in the report folder.`
  ].filter(Boolean).join("\n\n");
}
var ALWAYS_IN_FULL = 5;
var NOTE_ROOM2 = 300;
var MOST_NAMED2 = 200;
function entries(all, budget, linkTo) {
  const findings = causesOf(all);
  const texts = fitting(
    findings.map((finding) => linked(finding, () => void 0)),
    budget - NOTE_ROOM2
  );
  let left = texts.reduce((room, text3) => room - bytes(text3) - 1, budget - NOTE_ROOM2);
  const improve = (form, from, to) => {
    for (const [offset, finding] of findings.slice(from, to).entries()) {
      const text3 = form(finding, linkTo);
      const cost = bytes(text3) - bytes(texts[from + offset] ?? "");
      if (cost > left) return from + offset;
      left -= cost;
      texts[from + offset] = text3;
    }
    return to;
  };
  const listed = texts.length;
  let inFull = 0;
  if (listed === findings.length) {
    inFull = improve(full, 0, Math.min(ALWAYS_IN_FULL, listed));
    if (improve(linked, inFull, listed) === listed && improve(brief, inFull, listed) === listed) {
      inFull = improve(full, inFull, listed);
    }
  }
  const shed = [
    inFull < listed && `the details of ${(0, import_chunk_SERESUAE.count)(listed - inFull, "entry", "entries")}`,
    listed < findings.length && (0, import_chunk_SERESUAE.count)(findings.length - listed, "more entry", "more entries")
  ].filter(Boolean);
  const note = `

Left out for space: ${shed.join(", and ")}. See \`results.json\` in the report folder.`;
  return texts.join("\n").trim() + (shed.length > 0 ? note : "");
}
function name(cause, linkTo) {
  const { kind, title, location } = cause;
  const what = kind === "run" || kind === "cell" || kind === "warning" ? title : code(title);
  if (!location) return what + andMore(cause);
  const place = code(placeOf(location), 300);
  const url = linkTo(location);
  return `${what} at ${url ? `[${place}](${url})` : place}${andMore(cause)}`;
}
function linked(finding, linkTo) {
  const anonymous = !finding.location && (finding.kind === "run" || finding.kind === "cell");
  return `- ${name(finding, linkTo)}${anonymous ? `: ${code(finding.message)}` : ""}`;
}
function brief(finding, linkTo) {
  const spread = finding.spread && ` \u2014 ${prose([finding.spread, ...finding.past ?? []].join("; "))}`;
  return `- ${name(finding, linkTo)}: ${code(finding.message, finding.kind === "warning" ? 400 : 160)}${spread}`;
}
function ownCommand({ command, kind, test, title }) {
  if (!command || command.length > LONGEST_COMMAND) return "";
  const operands = test === void 0 ? [title] : [test, title.slice(test.length + 2)];
  const debugging = `To open it in a debugger, put ${code((0, import_chunk_FLUU4RP5.shellLine)(["debug", ...operands]), 1e3)} after ${code("cmake-matrix")}. `;
  return `${codeBlock(command, "sh")}

${kind === "test" ? debugging : ""}With plain CMake:

`;
}
function full(finding, linkTo) {
  if (finding.kind === "warning") return brief(finding, linkTo);
  if (finding.kind === "run") return `- ${prose(finding.message, 2e3)}`;
  const { message, spread, cells, example, output } = finding;
  const log = finding.log ?? (output && example?.logs);
  const commands = commandsOf(finding);
  const details = [
    cells.length > 1 && `Cells: ${code(listCells(cells, 32), 4e3)}`,
    commands && example && `To reproduce it in ${code(example.name)}:

${ownCommand(finding)}${codeBlock(commands, "sh")}`,
    output?.trim() && `Output:

${codeBlock(firstLines(output, 200, 8e3))}`,
    log && `The whole output is in ${code(log, 300)} in the report folder.`
  ].filter(Boolean);
  const blocks = [
    `#### ${isFailure(finding) ? "\u274C" : "\u26A0\uFE0F"} ${name(finding, linkTo)}`,
    codeBlock(firstLines(message, 30, 3e3)),
    `${prose(spread.charAt(0).toUpperCase() + spread.slice(1), 1500)}.`,
    [...remarksOn(finding).map((line) => prose(line)), ...othersOf(finding, MOST_NAMED2, code)].map((line) => `- ${line}`).join("\n"),
    details.length > 0 && folded("Reproduce, and more details", details.join("\n\n"))
  ];
  return `
${blocks.filter(Boolean).join("\n\n")}
`;
}
var MOST_SLOW = 5;
var SLOW_SECONDS = 0.5;
var MOST_NAMED3 = 20;
function slowestTests(cells) {
  const slowest = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    for (const { name: name2, seconds: seconds2 } of cell.tests) {
      if (seconds2 >= (slowest.get(name2)?.seconds ?? SLOW_SECONDS)) slowest.set(name2, { seconds: seconds2, cell: cell.name });
    }
  }
  const rows = [...slowest].sort(([, a], [, b]) => b.seconds - a.seconds).slice(0, MOST_SLOW).map(([name2, { seconds: seconds2, cell }]) => tableRow([code(name2), duration(seconds2), code(cell, 120)]));
  return rows.length > 0 ? ["| Test | Time | Cell |", "|:--|--:|:--|", ...rows, ...splitAdvice(cells)].join("\n") : "";
}
function splitAdvice(cells) {
  const savings = cells.flatMap(
    ({ tests }) => tests.flatMap(({ name: name2, split }) => split?.wouldSave ? [{ name: name2, seconds: split.wouldSave }] : [])
  );
  const [most] = savings.sort((a, b) => b.seconds - a.seconds);
  if (!most) return [];
  const saving = `would have saved about ${duration(most.seconds)} on ${code(most.name)}`;
  return ["", `${code("split-cases: true")} ${saving}. Turn it on if that program's cases share no files.`];
}
function missingTests(cells) {
  const lacking = /* @__PURE__ */ new Map();
  for (const cell of cells)
    for (const name2 of cell.base?.missing ?? []) lacking.set(name2, [...lacking.get(name2) ?? [], cell]);
  const compared = cells.filter(({ base }) => base);
  if (lacking.size === 0) return "";
  const lines2 = [...lacking].slice(0, MOST_NAMED3).map(
    ([name2, where]) => `- ${code(name2)}${where.length < compared.length ? ` in ${code(listCells(where, 4), 400)}` : ""}`
  );
  const more = Math.max(lacking.size, ...compared.map(({ base }) => base?.missingCount ?? 0)) - lines2.length;
  const opening = `These ran on ${code(compared[0]?.base?.branch ?? "")}, and this run lacks them:`;
  return [
    opening,
    "",
    ...lines2,
    ...more > 0 ? [`- and ${more} more; \`results.json\` names up to ${MOST_MISSING} for each cell`] : []
  ].join("\n");
}
var MOST_CELLS = 48;
var MOST_STEPS2 = 8;
var LETTER_SHARE = 0.012;
var BLANK = "\u2800";
var TICK_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];
function timeline(cells) {
  const started = cells.filter((cell) => cell.steps.length > 0);
  if (started.length === 0) return "";
  const longest = new Set([...started].sort((a, b) => b.seconds - a.seconds).slice(0, MOST_CELLS));
  const label = (0, import_chunk_SERESUAE.labeller)();
  const rows = started.filter((cell) => longest.has(cell)).map((cell) => ({ cell, name: label(chartText(cell.name)), steps: cell.steps.slice(0, MOST_STEPS2) }));
  const steps = rows.flatMap((row2) => row2.steps);
  const origin = Math.min(...steps.map((step) => step.start));
  const seconds2 = (Math.max(...steps.map(endOf)) - origin) / 1e3;
  const tick = TICK_SECONDS.find((interval) => seconds2 / interval <= 10);
  const margin = 30 + 6 * Math.max(...rows.map((row2) => row2.name.length));
  const lines2 = [
    "```mermaid",
    `---
displayMode: compact
config:
  gantt:
    leftPadding: ${margin}
---`,
    "gantt",
    "  dateFormat YYYY-MM-DD HH:mm:ss.SSS",
    `  axisFormat ${seconds2 < 3600 ? "%M:%S" : "%H:%M"}`,
    ...tick ? [`  tickInterval ${tick < 60 ? `${tick}second` : `${tick / 60}minute`}`] : [],
    "  todayMarker off",
    ...rows.flatMap((row2) => [
      `  section ${row2.name}`,
      ...row2.steps.map((step, index) => {
        const tag = step === failedStep(row2.cell) ? "crit" : PHASES[step.phase].bar;
        const style = tag ? `${tag}, ` : "";
        const end = Math.max(step.start, Math.min(endOf(step), row2.steps[index + 1]?.start ?? endOf(step)));
        const fits = step.seconds > seconds2 * step.phase.length * LETTER_SHARE;
        return `  ${fits ? step.phase : BLANK} :${style}${clock(step.start - origin)}, ${clock(end - origin)}`;
      })
    ]),
    "```",
    "",
    "Each row shows a cell's steps in order. A red step failed."
  ];
  if (rows.length < started.length) lines2.push(`The ${rows.length} slowest of ${started.length} cells are shown.`);
  return lines2.join("\n");
}
function failedStep({ status, steps, errors, tests }) {
  if (status !== "failed") return void 0;
  const phase = tests.some((test) => test.status === "failed") ? "test" : errors[0]?.phase;
  return steps.findLast((step) => step.phase === phase) ?? steps.at(-1);
}
function endOf(step) {
  return step.start + step.seconds * 1e3;
}
function chartText(name2) {
  return (0, import_chunk_SERESUAE.clip)(name2.replace(/[^\p{L}\p{N}.+=-]+/gu, "_"), 48) || "_";
}
function clock(milliseconds) {
  return new Date(Date.UTC(2e3, 0, 1) + milliseconds).toISOString().slice(0, 23).replace("T", " ");
}
var SUMMARY_BYTES = 1e6;
var ICONS = { success: "\u2705", failure: "\u274C", cancelled: "\u{1F6AB}" };
var HEADING_ROOM = 200;
function overview(results, budget) {
  const verdict2 = `## ${ICONS[results.conclusion]} ${headline(results)}

Tests: ${testCounts(results.cells)}.`;
  return `${verdict2}

${grid(results.cells, budget)}`.trimEnd();
}
function summaryOf(results, findings, { budget = SUMMARY_BYTES, linkTo = () => void 0 } = {}) {
  const opening = overview(results, budget / 5);
  const closing = [
    section("Missing tests", missingTests(results.cells)),
    section("Artifacts", artifacts(results.cells, budget / 20)),
    section("Slowest tests", slowestTests(results.cells)),
    section("Caches", caches(results, budget / 40)),
    section("Coverage", coverage(results.coverage, linkTo)),
    section("Timeline", timeline(results.cells))
  ].join("");
  const room = budget - bytes(opening) - bytes(closing) - HEADING_ROOM;
  const at2 = (level) => findings.filter((finding) => levelOf(finding) === level);
  const [failures, allowed, warnings] = [at2("error"), at2("allowed"), at2("warning")];
  const listOf = (some, size2) => some.length > 0 ? entries(some, size2, linkTo) : "";
  const keptFor = (some) => some.length > 0 ? room * 0.05 : 0;
  const failureList = listOf(failures, room - keptFor(allowed) - keptFor(warnings));
  const allowedList = listOf(allowed, room - bytes(failureList) - keptFor(warnings));
  const warningList = listOf(warnings, room - bytes(failureList) - bytes(allowedList));
  return [
    opening,
    section(`Failures (${failures.length})`, failureList),
    section(`Allowed failures (${allowed.length})`, allowedList),
    section(`Warnings (${warnings.length})`, warningList),
    closing,
    "\n"
  ].join("");
}
function section(title, body) {
  return body ? `

### ${title}

${body}` : "";
}
var CELL_ICONS = {
  passed: "\u2705",
  built: "\u{1F528}",
  failed: "\u274C",
  allowed: "\u26A0\uFE0F",
  skipped: "\u2796",
  cancelled: "\u{1F6AB}"
};
var URGENCY = ["failed", "cancelled", "allowed", "skipped", "built", "passed"];
var HEAD2 = ["| Cell | Status | Tests | Time | ccache hits |", "|:--|:--|:--|--:|--:|"];
function grid(cells, budget) {
  if (cells.length === 0) return "";
  const byUrgency = [...cells].sort((a, b) => URGENCY.indexOf(standingOf(a)) - URGENCY.indexOf(standingOf(b)));
  const rows = new Map(fitting(byUrgency.map(row), budget).map((text3, index) => [byUrgency[index], text3]));
  const table2 = [...HEAD2, ...cells.flatMap((cell) => rows.get(cell) ?? [])].join("\n");
  const missing = cells.length - rows.size;
  return missing > 0 ? `${table2}

Left out for space: ${(0, import_chunk_SERESUAE.count)(missing, "cell")}. See \`results.json\`.` : table2;
}
function row(cell) {
  const reason = cell.reason ? `: ${prose(cell.reason, 200)}` : "";
  const started = cell.steps.length > 0 || cell.seconds > 0;
  return tableRow([
    code(cell.name, 120),
    `${CELL_ICONS[standingOf(cell)]} ${cellStatus(cell)}${reason}`,
    cell.tests.length > 0 ? testCounts([cell]) : "-",
    started ? duration(cell.seconds) : "-",
    ccacheHits(cell)
  ]);
}
var import_picocolors = (0, import_chunk_7DQDWJI5.__toESM)(require_picocolors(), 1);
var NO_COLOURS = import_picocolors.default.createColors(false);
var STATUS_COLOURS = {
  passed: "green",
  built: "green",
  failed: "red",
  allowed: "yellow",
  skipped: "dim",
  cancelled: "yellow"
};
function isInteractive(stream, env) {
  return Boolean(stream.isTTY) && env.TERM !== "dumb";
}
function coloursFor(stream, env) {
  const wanted = env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : isInteractive(stream, env);
  return import_picocolors.default.createColors(wanted && !env.NO_COLOR);
}
function columns(head, rows, paints, colours) {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row2) => row2[column]?.length ?? 0)));
  const padded = (row2) => row2.map((text3, column) => text3.padEnd(widths[column] ?? 0));
  const lines2 = rows.map((row2, index) => {
    const [name2, status, ...rest] = padded(row2);
    return [name2, paints[index]?.(status), ...rest].join("  ").trimEnd();
  });
  return [colours.bold(padded(head).join("  ").trimEnd()), ...lines2];
}
var LISTS = {
  error: { most: 25, noun: "failure", label: "ERROR", colour: "red" },
  allowed: { most: 10, noun: "allowed failure", label: "ALLOWED FAILURE", colour: "yellow" },
  warning: { most: 10, noun: "warning", label: "WARNING", colour: "yellow" }
};
var MOST_NAMED4 = 50;
var VERDICT_COLOURS = { success: "green", failure: "red", cancelled: "yellow" };
function printResults(results, reportFolder, stream, env) {
  const colours = coloursFor(stream, env);
  const findings = findingsOf(results);
  const closing = [
    ...results.coverage ? coverageLines(results.coverage).map(inert) : [],
    results.coverage?.html && inert(`Coverage by line: ${(0, import_node_path5.join)(reportFolder, results.coverage.html)}`),
    inert(`Report: ${reportFolder}`),
    colours.bold(colours[VERDICT_COLOURS[results.conclusion]](verdict(results)))
  ];
  const blocks = [
    results.cells.length > 0 && table(results.cells, colours),
    ...failureEntries(findings, reportFolder, colours),
    ...entries2(findings, "warning", reportFolder, colours),
    closing.filter(Boolean).join("\n")
  ];
  stream.write(`
${blocks.filter(Boolean).join("\n\n")}
`);
}
function failureEntries(findings, reportFolder, colours = NO_COLOURS) {
  return ["error", "allowed"].flatMap((level) => entries2(findings, level, reportFolder, colours));
}
function entries2(all, level, reportFolder, colours) {
  const findings = all.filter((finding) => levelOf(finding) === level);
  const { most, noun } = LISTS[level];
  const shown = mostUseful(causesOf(findings), most);
  const more = shown.reduce((rest, { alike }) => rest - 1 - alike.length, findings.length);
  return [
    ...shown.map((cause) => entry(cause, level, reportFolder, colours)),
    ...more > 0 ? [`\u2026 and ${(0, import_chunk_SERESUAE.count)(more, `more ${noun}`)}; see summary.md in the report.`] : []
  ];
}
function table(cells, colours) {
  const head = ["Cell", "Status", "Tests", "Time", "ccache hits"];
  const rows = cells.map((cell) => [
    inert(oneLine(cell.name, 100)),
    cellStatus(cell),
    cell.tests.length > 0 ? testCounts([cell]) : "-",
    cell.status === "skipped" ? "-" : duration(cell.seconds),
    ccacheHits(cell)
  ]);
  const paints = cells.map((cell) => colours[STATUS_COLOURS[standingOf(cell)]]);
  return columns(head, rows, paints, colours).join("\n");
}
function entry(finding, level, reportFolder, colours) {
  const { kind, title, location, message, spread, log } = finding;
  const indented = (text3, by = "  ") => inert(text3).replace(/^(?=.)/gm, by);
  const { label, colour } = LISTS[level];
  const place = location ? ` at ${inert(oneLine(placeOf(location), 300))}` : "";
  const commands = kind === "warning" ? "" : commandsOf(finding);
  const lines2 = [
    `${colours[colour](label)} ${colours.bold(inert(oneLine(title, 200)))}${place}${andMore(finding)}`,
    indented(firstLines(message, 15, 2e3)),
    spread && indented([oneLine(spread, 1500), ...remarksOn(finding)].join("\n")),
    indented(othersOf(finding, MOST_NAMED4, oneLine).join("\n")),
    log && indented(`log: ${oneLine((0, import_node_path5.join)(reportFolder, log), 1e3)}`),
    commands && `  reproduce:
${colours.dim(indented(commands, "    "))}`
  ];
  return lines2.filter(Boolean).join("\n");
}
