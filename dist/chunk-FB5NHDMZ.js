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
  require_max_satisfying: () => require_max_satisfying,
  require_parse: () => require_parse,
  require_rcompare: () => require_rcompare,
  require_satisfies: () => require_satisfies,
  require_valid: () => require_valid
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var require_satisfies = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/satisfies.js"(exports, module2) {
    "use strict";
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var satisfies = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module2.exports = satisfies;
  }
});
var require_parse = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/parse.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var parse = (version, options, throwErrors = false) => {
      if (version instanceof SemVer) {
        return version;
      }
      try {
        return new SemVer(version, options);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module2.exports = parse;
  }
});
var require_valid = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/valid.js"(exports, module2) {
    "use strict";
    var parse = require_parse();
    var valid = (version, options) => {
      const v = parse(version, options);
      return v ? v.version : null;
    };
    module2.exports = valid;
  }
});
var require_max_satisfying = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/max-satisfying.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var maxSatisfying = (versions, range, options) => {
      let max = null;
      let maxSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range(range, options);
      } catch (er) {
        return null;
      }
      versions.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!max || maxSV.compare(v) === -1) {
            max = v;
            maxSV = new SemVer(max, options);
          }
        }
      });
      return max;
    };
    module2.exports = maxSatisfying;
  }
});
var require_rcompare = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/rcompare.js"(exports, module2) {
    "use strict";
    var compare = (0, import_chunk_BPBECKF5.require_compare)();
    var rcompare = (a, b, loose) => compare(b, a, loose);
    module2.exports = rcompare;
  }
});
