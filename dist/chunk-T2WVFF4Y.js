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
  require_semver: () => require_semver2
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var require_clean = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/clean.js"(exports, module2) {
    "use strict";
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var clean = (version, options) => {
      const s = parse(version.trim().replace(/^[=v]+/, ""), options);
      return s ? s.version : null;
    };
    module2.exports = clean;
  }
});
var require_inc = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/inc.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var inc = (version, release, options, identifier, identifierBase) => {
      if (typeof options === "string") {
        identifierBase = identifier;
        identifier = options;
        options = void 0;
      }
      try {
        return new SemVer(
          version instanceof SemVer ? version.version : version,
          options
        ).inc(release, identifier, identifierBase).version;
      } catch (er) {
        return null;
      }
    };
    module2.exports = inc;
  }
});
var require_diff = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/diff.js"(exports, module2) {
    "use strict";
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var diff = (version1, version2) => {
      const v1 = parse(version1, null, true);
      const v2 = parse(version2, null, true);
      const comparison = v1.compare(v2);
      if (comparison === 0) {
        return null;
      }
      const v1Higher = comparison > 0;
      const highVersion = v1Higher ? v1 : v2;
      const lowVersion = v1Higher ? v2 : v1;
      const highHasPre = !!highVersion.prerelease.length;
      const lowHasPre = !!lowVersion.prerelease.length;
      if (lowHasPre && !highHasPre) {
        if (!lowVersion.patch && !lowVersion.minor) {
          return "major";
        }
        if (lowVersion.compareMain(highVersion) === 0) {
          if (lowVersion.minor && !lowVersion.patch) {
            return "minor";
          }
          return "patch";
        }
      }
      const prefix = highHasPre ? "pre" : "";
      if (v1.major !== v2.major) {
        return prefix + "major";
      }
      if (v1.minor !== v2.minor) {
        return prefix + "minor";
      }
      if (v1.patch !== v2.patch) {
        return prefix + "patch";
      }
      return "prerelease";
    };
    module2.exports = diff;
  }
});
var require_major = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/major.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var major = (a, loose) => new SemVer(a, loose).major;
    module2.exports = major;
  }
});
var require_minor = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/minor.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var minor = (a, loose) => new SemVer(a, loose).minor;
    module2.exports = minor;
  }
});
var require_patch = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/patch.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var patch = (a, loose) => new SemVer(a, loose).patch;
    module2.exports = patch;
  }
});
var require_prerelease = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/prerelease.js"(exports, module2) {
    "use strict";
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var prerelease = (version, options) => {
      const parsed = parse(version, options);
      return parsed && parsed.prerelease.length ? parsed.prerelease : null;
    };
    module2.exports = prerelease;
  }
});
var require_compare_loose = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/compare-loose.js"(exports, module2) {
    "use strict";
    var compare = (0, import_chunk_BPBECKF5.require_compare)();
    var compareLoose = (a, b) => compare(a, b, true);
    module2.exports = compareLoose;
  }
});
var require_compare_build = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/compare-build.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var compareBuild = (a, b, loose) => {
      const versionA = new SemVer(a, loose);
      const versionB = new SemVer(b, loose);
      return versionA.compare(versionB) || versionA.compareBuild(versionB);
    };
    module2.exports = compareBuild;
  }
});
var require_sort = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/sort.js"(exports, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var sort = (list, loose) => list.sort((a, b) => compareBuild(a, b, loose));
    module2.exports = sort;
  }
});
var require_rsort = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/rsort.js"(exports, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var rsort = (list, loose) => list.sort((a, b) => compareBuild(b, a, loose));
    module2.exports = rsort;
  }
});
var require_coerce = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/coerce.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var { safeRe: re, t } = (0, import_chunk_BPBECKF5.require_re)();
    var coerce = (version, options) => {
      if (version instanceof SemVer) {
        return version;
      }
      if (typeof version === "number") {
        version = String(version);
      }
      if (typeof version !== "string") {
        return null;
      }
      options = options || {};
      let match = null;
      if (!options.rtl) {
        match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
      } else {
        const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
        let next;
        while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
          if (!match || next.index + next[0].length !== match.index + match[0].length) {
            match = next;
          }
          coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
        }
        coerceRtlRegex.lastIndex = -1;
      }
      if (match === null) {
        return null;
      }
      const major = match[2];
      const minor = match[3] || "0";
      const patch = match[4] || "0";
      const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
      const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
      return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
    };
    module2.exports = coerce;
  }
});
var require_truncate = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/functions/truncate.js"(exports, module2) {
    "use strict";
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var constants = (0, import_chunk_BPBECKF5.require_constants)();
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var truncate = (version, truncation, options) => {
      if (!constants.RELEASE_TYPES.includes(truncation)) {
        return null;
      }
      const clonedVersion = cloneInputVersion(version, options);
      return clonedVersion && doTruncation(clonedVersion, truncation);
    };
    var cloneInputVersion = (version, options) => {
      const versionStringToParse = version instanceof SemVer ? version.version : version;
      return parse(versionStringToParse, options);
    };
    var doTruncation = (version, truncation) => {
      if (isPrerelease(truncation)) {
        return version.version;
      }
      version.prerelease = [];
      switch (truncation) {
        case "major":
          version.minor = 0;
          version.patch = 0;
          break;
        case "minor":
          version.patch = 0;
          break;
      }
      return version.format();
    };
    var isPrerelease = (type) => {
      return type.startsWith("pre");
    };
    module2.exports = truncate;
  }
});
var require_to_comparators = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/to-comparators.js"(exports, module2) {
    "use strict";
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var toComparators = (range, options) => new Range(range, options).set.map((comp) => comp.map((c) => c.value).join(" ").trim().split(" "));
    module2.exports = toComparators;
  }
});
var require_min_satisfying = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/min-satisfying.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var minSatisfying = (versions, range, options) => {
      let min = null;
      let minSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range(range, options);
      } catch (er) {
        return null;
      }
      versions.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!min || minSV.compare(v) === 1) {
            min = v;
            minSV = new SemVer(min, options);
          }
        }
      });
      return min;
    };
    module2.exports = minSatisfying;
  }
});
var require_min_version = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/min-version.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var gt = (0, import_chunk_BPBECKF5.require_gt)();
    var minVersion = (range, loose) => {
      range = new Range(range, loose);
      let minver = new SemVer("0.0.0");
      if (range.test(minver)) {
        return minver;
      }
      minver = new SemVer("0.0.0-0");
      if (range.test(minver)) {
        return minver;
      }
      minver = null;
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let setMin = null;
        comparators.forEach((comparator) => {
          const compver = new SemVer(comparator.semver.version);
          switch (comparator.operator) {
            case ">":
              if (compver.prerelease.length === 0) {
                compver.patch++;
              } else {
                compver.prerelease.push(0);
              }
              compver.raw = compver.format();
            /* fallthrough */
            case "":
            case ">=":
              if (!setMin || gt(compver, setMin)) {
                setMin = compver;
              }
              break;
            case "<":
            case "<=":
              break;
            /* istanbul ignore next */
            default:
              throw new Error(`Unexpected operation: ${comparator.operator}`);
          }
        });
        if (setMin && (!minver || gt(minver, setMin))) {
          minver = setMin;
        }
      }
      if (minver && range.test(minver)) {
        return minver;
      }
      return null;
    };
    module2.exports = minVersion;
  }
});
var require_outside = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/outside.js"(exports, module2) {
    "use strict";
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var Comparator = (0, import_chunk_BPBECKF5.require_comparator)();
    var { ANY } = Comparator;
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var satisfies = (0, import_chunk_FB5NHDMZ.require_satisfies)();
    var gt = (0, import_chunk_BPBECKF5.require_gt)();
    var lt = (0, import_chunk_BPBECKF5.require_lt)();
    var lte = (0, import_chunk_BPBECKF5.require_lte)();
    var gte = (0, import_chunk_BPBECKF5.require_gte)();
    var outside = (version, range, hilo, options) => {
      version = new SemVer(version, options);
      range = new Range(range, options);
      let gtfn, ltefn, ltfn, comp, ecomp;
      switch (hilo) {
        case ">":
          gtfn = gt;
          ltefn = lte;
          ltfn = lt;
          comp = ">";
          ecomp = ">=";
          break;
        case "<":
          gtfn = lt;
          ltefn = gte;
          ltfn = gt;
          comp = "<";
          ecomp = "<=";
          break;
        default:
          throw new TypeError('Must provide a hilo val of "<" or ">"');
      }
      if (satisfies(version, range, options)) {
        return false;
      }
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let high = null;
        let low = null;
        comparators.forEach((comparator) => {
          if (comparator.semver === ANY) {
            comparator = new Comparator(">=0.0.0");
          }
          high = high || comparator;
          low = low || comparator;
          if (gtfn(comparator.semver, high.semver, options)) {
            high = comparator;
          } else if (ltfn(comparator.semver, low.semver, options)) {
            low = comparator;
          }
        });
        if (high.operator === comp || high.operator === ecomp) {
          return false;
        }
        if ((!low.operator || low.operator === comp) && ltefn(version, low.semver)) {
          return false;
        } else if (low.operator === ecomp && ltfn(version, low.semver)) {
          return false;
        }
      }
      return true;
    };
    module2.exports = outside;
  }
});
var require_gtr = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/gtr.js"(exports, module2) {
    "use strict";
    var outside = require_outside();
    var gtr = (version, range, options) => outside(version, range, ">", options);
    module2.exports = gtr;
  }
});
var require_ltr = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/ltr.js"(exports, module2) {
    "use strict";
    var outside = require_outside();
    var ltr = (version, range, options) => outside(version, range, "<", options);
    module2.exports = ltr;
  }
});
var require_simplify = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/simplify.js"(exports, module2) {
    "use strict";
    var satisfies = (0, import_chunk_FB5NHDMZ.require_satisfies)();
    var compare = (0, import_chunk_BPBECKF5.require_compare)();
    module2.exports = (versions, range, options) => {
      const set = [];
      let first = null;
      let prev = null;
      const v = versions.sort((a, b) => compare(a, b, options));
      for (const version of v) {
        const included = satisfies(version, range, options);
        if (included) {
          prev = version;
          if (!first) {
            first = version;
          }
        } else {
          if (prev) {
            set.push([first, prev]);
          }
          prev = null;
          first = null;
        }
      }
      if (first) {
        set.push([first, null]);
      }
      const ranges = [];
      for (const [min, max] of set) {
        if (min === max) {
          ranges.push(min);
        } else if (!max && min === v[0]) {
          ranges.push("*");
        } else if (!max) {
          ranges.push(`>=${min}`);
        } else if (min === v[0]) {
          ranges.push(`<=${max}`);
        } else {
          ranges.push(`${min} - ${max}`);
        }
      }
      const simplified = ranges.join(" || ");
      const original = typeof range.raw === "string" ? range.raw : String(range);
      return simplified.length < original.length ? simplified : range;
    };
  }
});
var require_subset = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/ranges/subset.js"(exports, module2) {
    "use strict";
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var Comparator = (0, import_chunk_BPBECKF5.require_comparator)();
    var { ANY } = Comparator;
    var satisfies = (0, import_chunk_FB5NHDMZ.require_satisfies)();
    var compare = (0, import_chunk_BPBECKF5.require_compare)();
    var subset = (sub, dom, options = {}) => {
      if (sub === dom) {
        return true;
      }
      sub = new Range(sub, options);
      dom = new Range(dom, options);
      let sawNonNull = false;
      OUTER: for (const simpleSub of sub.set) {
        for (const simpleDom of dom.set) {
          const isSub = simpleSubset(simpleSub, simpleDom, options);
          sawNonNull = sawNonNull || isSub !== null;
          if (isSub) {
            continue OUTER;
          }
        }
        if (sawNonNull) {
          return false;
        }
      }
      return true;
    };
    var minimumVersionWithPreRelease = [new Comparator(">=0.0.0-0")];
    var minimumVersion = [new Comparator(">=0.0.0")];
    var simpleSubset = (sub, dom, options) => {
      if (sub === dom) {
        return true;
      }
      if (sub.length === 1 && sub[0].semver === ANY) {
        if (dom.length === 1 && dom[0].semver === ANY) {
          return true;
        } else if (options.includePrerelease) {
          sub = minimumVersionWithPreRelease;
        } else {
          sub = minimumVersion;
        }
      }
      if (dom.length === 1 && dom[0].semver === ANY) {
        if (options.includePrerelease) {
          return true;
        } else {
          dom = minimumVersion;
        }
      }
      const eqSet = /* @__PURE__ */ new Set();
      let gt, lt;
      for (const c of sub) {
        if (c.operator === ">" || c.operator === ">=") {
          gt = higherGT(gt, c, options);
        } else if (c.operator === "<" || c.operator === "<=") {
          lt = lowerLT(lt, c, options);
        } else {
          eqSet.add(c.semver);
        }
      }
      if (eqSet.size > 1) {
        return null;
      }
      let gtltComp;
      if (gt && lt) {
        gtltComp = compare(gt.semver, lt.semver, options);
        if (gtltComp > 0) {
          return null;
        } else if (gtltComp === 0 && (gt.operator !== ">=" || lt.operator !== "<=")) {
          return null;
        }
      }
      for (const eq of eqSet) {
        if (gt && !satisfies(eq, String(gt), options)) {
          return null;
        }
        if (lt && !satisfies(eq, String(lt), options)) {
          return null;
        }
        for (const c of dom) {
          if (!satisfies(eq, String(c), options)) {
            return false;
          }
        }
        return true;
      }
      let higher, lower;
      let hasDomLT, hasDomGT;
      let needDomLTPre = lt && !options.includePrerelease && lt.semver.prerelease.length ? lt.semver : false;
      let needDomGTPre = gt && !options.includePrerelease && gt.semver.prerelease.length ? gt.semver : false;
      if (needDomLTPre && needDomLTPre.prerelease.length === 1 && lt.operator === "<" && needDomLTPre.prerelease[0] === 0) {
        needDomLTPre = false;
      }
      for (const c of dom) {
        hasDomGT = hasDomGT || c.operator === ">" || c.operator === ">=";
        hasDomLT = hasDomLT || c.operator === "<" || c.operator === "<=";
        if (gt) {
          if (needDomGTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomGTPre.major && c.semver.minor === needDomGTPre.minor && c.semver.patch === needDomGTPre.patch) {
              needDomGTPre = false;
            }
          }
          if (c.operator === ">" || c.operator === ">=") {
            higher = higherGT(gt, c, options);
            if (higher === c && higher !== gt) {
              return false;
            }
          } else if (gt.operator === ">=" && !c.test(gt.semver)) {
            return false;
          }
        }
        if (lt) {
          if (needDomLTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomLTPre.major && c.semver.minor === needDomLTPre.minor && c.semver.patch === needDomLTPre.patch) {
              needDomLTPre = false;
            }
          }
          if (c.operator === "<" || c.operator === "<=") {
            lower = lowerLT(lt, c, options);
            if (lower === c && lower !== lt) {
              return false;
            }
          } else if (lt.operator === "<=" && !c.test(lt.semver)) {
            return false;
          }
        }
        if (!c.operator && (lt || gt) && gtltComp !== 0) {
          return false;
        }
      }
      if (gt && hasDomLT && !lt && gtltComp !== 0) {
        return false;
      }
      if (lt && hasDomGT && !gt && gtltComp !== 0) {
        return false;
      }
      if (needDomGTPre || needDomLTPre) {
        return false;
      }
      return true;
    };
    var higherGT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp > 0 ? a : comp < 0 ? b : b.operator === ">" && a.operator === ">=" ? b : a;
    };
    var lowerLT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp < 0 ? a : comp > 0 ? b : b.operator === "<" && a.operator === "<=" ? b : a;
    };
    module2.exports = subset;
  }
});
var require_semver2 = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/semver/index.js"(exports, module2) {
    "use strict";
    var internalRe = (0, import_chunk_BPBECKF5.require_re)();
    var constants = (0, import_chunk_BPBECKF5.require_constants)();
    var SemVer = (0, import_chunk_BPBECKF5.require_semver)();
    var identifiers = (0, import_chunk_BPBECKF5.require_identifiers)();
    var parse = (0, import_chunk_FB5NHDMZ.require_parse)();
    var valid = (0, import_chunk_FB5NHDMZ.require_valid)();
    var clean = require_clean();
    var inc = require_inc();
    var diff = require_diff();
    var major = require_major();
    var minor = require_minor();
    var patch = require_patch();
    var prerelease = require_prerelease();
    var compare = (0, import_chunk_BPBECKF5.require_compare)();
    var rcompare = (0, import_chunk_FB5NHDMZ.require_rcompare)();
    var compareLoose = require_compare_loose();
    var compareBuild = require_compare_build();
    var sort = require_sort();
    var rsort = require_rsort();
    var gt = (0, import_chunk_BPBECKF5.require_gt)();
    var lt = (0, import_chunk_BPBECKF5.require_lt)();
    var eq = (0, import_chunk_BPBECKF5.require_eq)();
    var neq = (0, import_chunk_BPBECKF5.require_neq)();
    var gte = (0, import_chunk_BPBECKF5.require_gte)();
    var lte = (0, import_chunk_BPBECKF5.require_lte)();
    var cmp = (0, import_chunk_BPBECKF5.require_cmp)();
    var coerce = require_coerce();
    var truncate = require_truncate();
    var Comparator = (0, import_chunk_BPBECKF5.require_comparator)();
    var Range = (0, import_chunk_BPBECKF5.require_range)();
    var satisfies = (0, import_chunk_FB5NHDMZ.require_satisfies)();
    var toComparators = require_to_comparators();
    var maxSatisfying = (0, import_chunk_FB5NHDMZ.require_max_satisfying)();
    var minSatisfying = require_min_satisfying();
    var minVersion = require_min_version();
    var validRange = (0, import_chunk_BPBECKF5.require_valid)();
    var outside = require_outside();
    var gtr = require_gtr();
    var ltr = require_ltr();
    var intersects = (0, import_chunk_BPBECKF5.require_intersects)();
    var simplifyRange = require_simplify();
    var subset = require_subset();
    module2.exports = {
      parse,
      valid,
      clean,
      inc,
      diff,
      major,
      minor,
      patch,
      prerelease,
      compare,
      rcompare,
      compareLoose,
      compareBuild,
      sort,
      rsort,
      gt,
      lt,
      eq,
      neq,
      gte,
      lte,
      cmp,
      coerce,
      truncate,
      Comparator,
      Range,
      satisfies,
      toComparators,
      maxSatisfying,
      minSatisfying,
      minVersion,
      validRange,
      outside,
      gtr,
      ltr,
      intersects,
      simplifyRange,
      subset,
      SemVer,
      re: internalRe.re,
      src: internalRe.src,
      tokens: internalRe.t,
      SEMVER_SPEC_VERSION: constants.SEMVER_SPEC_VERSION,
      RELEASE_TYPES: constants.RELEASE_TYPES,
      compareIdentifiers: identifiers.compareIdentifiers,
      rcompareIdentifiers: identifiers.rcompareIdentifiers
    };
  }
});
