import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  clip,
  count
} from "./chunk-JCPVI3KD.js";

// src/results/finding.ts
var KINDS = ["run", "cell", "test", "flaky", "suspect", "warning"];
function isFailure({ kind }) {
  return kind === "run" || kind === "cell" || kind === "test";
}
function placeOf(location) {
  return location ? `${location.file}:${location.line}` : "";
}
function findingOf(heading, sightings, wayOf) {
  const ways = /* @__PURE__ */ new Map();
  for (const sighting of sightings) {
    const key = wayOf(sighting);
    const way = ways.get(key);
    if (way) way.times++;
    else ways.set(key, { sighting, times: 1 });
  }
  const [main, ...variants] = [...ways.values()].sort((a, b) => Number(!a.sighting.location) - Number(!b.sighting.location) || b.times - a.times).map((way) => way.sighting);
  return {
    kind: heading.kind,
    title: heading.title,
    spread: heading.spread,
    message: main?.message ?? "",
    location: main?.location,
    output: main?.output,
    log: main?.log,
    cells: sightings.map((sighting) => sighting.cell),
    example: main?.cell,
    reproduce: [...main?.cell.reproduce ?? [], ...main?.reproduce ? [main.reproduce] : []],
    variants
  };
}

// src/results/labels.ts
function labeller() {
  const uses = /* @__PURE__ */ new Map();
  return (name2) => {
    let use = uses.get(name2) ?? 0;
    let label = name2;
    if (use === 0) use = 1;
    else {
      do
        label = `${name2} (${++use})`;
      while (uses.has(label));
      uses.set(label, 1);
    }
    uses.set(name2, use);
    return label;
  };
}

// src/results/explain.ts
var MOST_VALUES = 3;
var MOST_CONDITIONS = 30;
var MOST_STEPS = 500;
var LEADING_AXES = ["os", "preset", "compiler", "build-type", "generator"];
function explain(affected, spared) {
  const conditions = candidates(affected, spared);
  const exclusions = /* @__PURE__ */ new Set();
  for (const cell of spared) {
    const bits = conditions.reduce((sum, condition, bit) => meets(cell, condition) ? sum : sum | 1 << bit, 0);
    if (bits === 0) return void 0;
    exclusions.add(bits);
  }
  const chosen = smallestHittingSet([...exclusions], conditions.length);
  if (!chosen) return void 0;
  return conditions.filter((_, bit) => chosen & 1 << bit).sort((a, b) => rank(a) - rank(b));
}
function candidates(affected, spared) {
  const axes = /* @__PURE__ */ new Set();
  for (const cell of affected) for (const axis in cell.axes) axes.add(axis);
  const shared = [...axes].map((axis) => ({ axis, values: [...new Set(affected.map((cell) => cell.axes[axis]))] })).filter((condition) => condition.values.length <= MOST_VALUES && spared.some((cell) => !meets(cell, condition)));
  const lacking = /* @__PURE__ */ new Set();
  for (const cell of spared) {
    for (const axis in cell.axes) if (!axes.has(axis) && lacking.size < MOST_CONDITIONS) lacking.add(axis);
  }
  const weight = ({ values }) => values.length + (values.includes(void 0) ? 0.5 : 0);
  return [...shared, ...[...lacking].map((axis) => ({ axis, values: [void 0] }))].sort((a, b) => weight(a) - weight(b) || rank(a) - rank(b)).slice(0, MOST_CONDITIONS);
}
function meets(cell, { axis, values }) {
  return values.includes(cell.axes[axis]);
}
function rank({ axis }) {
  const index = LEADING_AXES.indexOf(axis);
  return index < 0 ? LEADING_AXES.length : index;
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
  for (let size = 1; size <= width; size++) {
    const found = search(sets, size);
    if (found !== void 0) return found;
  }
  return void 0;
}
function bitCount(bits) {
  return bits === 0 ? 0 : 1 + bitCount(bits & bits - 1);
}

// src/results/spread.ts
function describeSpread({ verb, affected, spared, chance, total }) {
  if (total === 1) return `${verb} in ${listCells(affected)}`;
  const tried = affected.length + spared.length;
  const share = `${verb} in ${affected.length} of ${count(tried, "cell")}`;
  const head = tried < total ? `${share} that ${chance} (${total - tried} did not)` : share;
  if (spared.length === 0 && tried === total) return head;
  const conditions = spared.length > 0 ? explain(affected, spared) : void 0;
  if (!conditions || affected.length === 1 && conditions.length > 2) return `${head}: ${listCells(affected)}`;
  const rule = `every ${conditions.length === 1 ? "one" : "cell"} with ${joined(conditions.map(inWords), "and")}`;
  return affected.length === 1 ? `${head}: ${rule} (${listCells(affected)})` : `${head}: ${rule}`;
}
function listCells(cells, limit = 8) {
  const names2 = cells.slice(0, limit).map((cell) => clip(cell.name, 120));
  return cells.length > limit ? `${names2.join(", ")} and ${cells.length - limit} more` : names2.join(", ");
}
function inWords({ axis, values }) {
  const name2 = clip(axis, 80);
  const given = values.filter((value) => value !== void 0).map((value) => clip(value, 80) || '""');
  if (given.length === 0) return `no ${name2}`;
  return `${name2} ${joined(given.length < values.length ? [...given, "unset"] : given, "or")}`;
}
function joined(items, word) {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

// src/results/group-diagnostics.ts
var PHASES = ["setup", "configure", "build", "test"];
var TITLES = {
  setup: "Set-up failed",
  configure: "Configure failed",
  build: "Build failed",
  test: "Testing failed"
};
function errorsOf(cell) {
  if (cell.status !== "failed" || cell.errors.length > 0 || cell.tests.some((test) => test.status === "failed")) {
    return cell.errors;
  }
  return [{ phase: cell.steps.at(-1)?.phase ?? "setup", message: cell.reason ?? "The cell failed; see its log." }];
}
function groupErrors(cells) {
  return PHASES.flatMap((phase) => {
    const groups = /* @__PURE__ */ new Map();
    for (const cell of cells) {
      for (const error of errorsOf(cell)) {
        if (error.phase !== phase) continue;
        add(groups, keyOf(cell, error), { ...error, cell, log: cell.logs });
      }
    }
    return findingsFrom(groups, { kind: "cell", title: TITLES[phase], verb: "fails", phase }, cells);
  });
}
function groupWarnings(cells) {
  const groups = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    const label = labeller();
    const seen = /* @__PURE__ */ new Set();
    for (const warning of cell.warnings) {
      const text = `${placeOf(warning.location)}
${warning.message}`;
      if (!seen.has(text)) add(groups, label(keyOf(cell, warning)), { ...warning, cell });
      seen.add(text);
    }
  }
  return findingsFrom(groups, { kind: "warning", title: "Build warning", verb: "seen", phase: "build" }, cells);
}
function keyOf(cell, { location, message }) {
  return location ? `at ${placeOf(location)}` : `saying ${wording({ cell, message })}`;
}
function wording({ cell, message }) {
  return message.replaceAll(`/${cell.name}`, "/").replaceAll(`\\${cell.name}`, "\\");
}
function add(groups, key, sighting) {
  const group = groups.get(key);
  if (!group) groups.set(key, [sighting]);
  else if (group.at(-1)?.cell !== sighting.cell) group.push(sighting);
}
function findingsFrom(groups, { kind, title, verb, phase }, cells) {
  const tried = cells.filter((cell) => reached(cell, phase));
  const spreads = /* @__PURE__ */ new Map();
  return [...groups.values()].map((sightings) => {
    const affected = sightings.map((sighting) => sighting.cell);
    const key = affected.map((cell) => cell.name).join("\n");
    let spread = spreads.get(key);
    if (spread === void 0) {
      const hit = new Set(affected);
      const spared = tried.filter((cell) => !hit.has(cell));
      spread = describeSpread({ verb, affected, spared, chance: "got that far", total: cells.length });
      spreads.set(key, spread);
    }
    return findingOf({ kind, title, spread }, sightings, wording);
  });
}
function reached(cell, phase) {
  const order = PHASES.indexOf(phase);
  if (cell.status === "skipped") return false;
  if (cell.status === "cancelled") return cell.steps.some((step) => PHASES.indexOf(step.phase) > order);
  return !cell.errors.some((error) => PHASES.indexOf(error.phase) < order);
}

// src/results/group-tests.ts
var TROUBLES = [
  { kind: "test", verb: "fails", fallback: "The test failed." },
  { kind: "flaky", verb: "flaky", fallback: "The test failed, then passed on a retry." },
  { kind: "suspect", verb: "suspect", fallback: "The build failed, perhaps for another reason than the intended one." }
];
function groupTests(cells) {
  const troubled = /* @__PURE__ */ new Set();
  for (const cell of cells) for (const test of cell.tests) if (troubleOf(test)) troubled.add(test.name);
  const runsByTest = /* @__PURE__ */ new Map();
  for (const cell of cells) {
    const label = labeller();
    for (const test of cell.tests) {
      if (!troubled.has(test.name)) continue;
      const title = label(test.name);
      if (test.status === "skipped") continue;
      const runs = runsByTest.get(title);
      if (runs) runs.push({ cell, test });
      else runsByTest.set(title, [{ cell, test }]);
    }
  }
  return [...runsByTest].flatMap(([title, runs]) => findingFor(title, runs, cells.length) ?? []);
}
function troubleOf(test) {
  if (test.status === "failed") return "test";
  if (test.status === "flaky") return "flaky";
  return test.status === "passed" && test.buildFailure === "suspect" ? "suspect" : void 0;
}
function findingFor(title, runs, total) {
  const trouble = TROUBLES.find(({ kind: kind2 }) => runs.some((run) => troubleOf(run.test) === kind2));
  if (!trouble) return void 0;
  const { kind, verb, fallback } = trouble;
  const sightings = [];
  const spared = [];
  let flaky = 0;
  for (const { cell, test } of runs) {
    const { message, location, output, log, reproduce } = test;
    if (troubleOf(test) === kind) {
      sightings.push({ cell, message: message || fallback, location, output, log, reproduce });
    } else {
      spared.push(cell);
      if (test.status === "flaky") flaky++;
    }
  }
  const affected = sightings.map((sighting) => sighting.cell);
  const spread = describeSpread({ verb, affected, spared, chance: "ran it", total });
  const aside = flaky > 0 ? `; flaky in ${count(flaky, "other cell")}` : "";
  return findingOf({ kind, title, spread: spread + aside }, sightings, (sighting) => placeOf(sighting.location));
}

// src/results/findings.ts
function findingsOf({ cells, errors }) {
  const ofRun = [...new Set(errors)].map(
    (message) => ({
      kind: "run",
      title: "Run failed",
      message,
      cells: [],
      spread: "",
      reproduce: [],
      variants: []
    })
  );
  return [...ofRun, ...groupErrors(cells), ...groupTests(cells), ...groupWarnings(cells)].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)
  );
}
function mostUseful(findings, limit) {
  let ranked = [...findings].sort((a, b) => b.cells.length - a.cells.length);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${finding.location?.file}`);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${placeOf(finding.location)}`);
  ranked = inTurns(ranked, (finding) => finding.kind);
  ranked.sort((a, b) => Number(a.kind === "warning") - Number(b.kind === "warning"));
  const chosen = new Set(ranked.slice(0, limit));
  return findings.filter((finding) => chosen.has(finding));
}
function inTurns(findings, groupOf) {
  const taken = /* @__PURE__ */ new Map();
  const rounds = [];
  for (const finding of findings) {
    const group = groupOf(finding);
    const round = taken.get(group) ?? 0;
    taken.set(group, round + 1);
    rounds[round] ??= [];
    rounds[round].push(finding);
  }
  return rounds.flat();
}

// src/publish/plain-text.ts
var COLOUR = /\x1b\[[0-9;]{0,40}[mK]/g;
var UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
var INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
var ORDINARY = /^[ -~\t\n]*$/;
function printable(text) {
  if (ORDINARY.test(text)) return text;
  return text.replace(COLOUR, "").replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(UNPRINTABLE, (character) => {
    const code2 = character.charCodeAt(0);
    return code2 < 256 ? `\\x${code2.toString(16).padStart(2, "0")}` : "\uFFFD";
  });
}
function visible(text) {
  return ORDINARY.test(text) ? text : printable(text).replace(INVISIBLE, "");
}
function oneLine(text, limit) {
  return clip(visible(clip(text, limit * 4)).replace(/[\t\n]+/g, " "), limit);
}
function inert(text) {
  return visible(text).replace(/^([^\S\n]*)::/gm, "$1| ::").replace(/##(vso)?\[/gi, "##$1 [");
}
function firstLines(text, lines, limit) {
  const kept = visible(clip(text, limit)).trimEnd().split("\n");
  return clip(kept.length > lines ? `${kept.slice(0, lines).join("\n")}
\u2026` : kept.join("\n"), limit);
}

// src/results/model.ts
var RESULTS_VERSION = 1;
function blankResult(cell) {
  return {
    ...cell,
    status: "passed",
    tests: [],
    errors: [],
    warnings: [],
    steps: [],
    seconds: 0,
    cache: {},
    reproduce: []
  };
}

// src/results/conclude.ts
function conclude(cells, extra = {}) {
  const errors = [...extra.errors ?? []];
  const failed = errors.length > 0 || cells.some(hasFailed);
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
    ...extra.shard && { shard: extra.shard }
  };
}
function hasFailed(cell) {
  return cell.status === "failed" || cell.errors.length > 0 || cell.tests.some((test) => test.status === "failed");
}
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

// src/publish/wording.ts
var HEADLINES = { success: "Passed", failure: "Failed", cancelled: "Cancelled" };
var MOST_VARIANTS = 3;
function headline({ conclusion, cells, errors }) {
  const having = (status) => cells.filter((cell) => cell.status === status).length;
  const share = (status, word = status) => `${having(status)} of ${count(cells.length, "cell")} ${word}`;
  const parts = [];
  if (having("failed") > 0) parts.push(share("failed"));
  if (having("cancelled") > 0) parts.push(share("cancelled", "did not finish"));
  if (parts.length === 0 && cells.length > 0) parts.push(share("passed"));
  if (having("skipped") > 0) parts.push(`${having("skipped")} skipped`);
  if (errors.length > 0) parts.push(count(errors.length, "run error"));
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
function cellStatus({ status, errors: [error] }) {
  return status === "failed" && error && error.phase !== "test" ? `${error.phase} failed` : status;
}
function cellOutcome(cell) {
  const details = [
    cell.tests.length > 0 && `tests: ${testCounts([cell])}`,
    cell.reason && oneLine(cell.reason, 200),
    cell.status !== "skipped" && duration(cell.seconds)
  ].filter(Boolean);
  return details.length > 0 ? `${cellStatus(cell)} (${details.join("; ")})` : cellStatus(cell);
}
function duration(seconds) {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
function percent(part, whole) {
  return `${Math.floor(part * 1e3 / whole) / 10}%`;
}
function ccacheHits({ cache: { objects: objects2 } }) {
  const calls = objects2 ? objects2.hits + objects2.misses : 0;
  return objects2 && calls > 0 ? `${objects2.hits}/${calls} (${percent(objects2.hits, calls)})` : "-";
}
function coverageLine({ covered, lines }) {
  if (lines === 0) return "Line coverage: no lines were instrumented";
  return `Line coverage: ${percent(covered, lines)} (${covered} of ${count(lines, "line")})`;
}
function variantLines({ variants, location: main }) {
  const lines = variants.slice(0, MOST_VARIANTS).map(({ cell, location, message }) => {
    const place = location && placeOf(location) !== placeOf(main) ? ` at ${oneLine(placeOf(location), 150)}` : "";
    return `in ${oneLine(cell.name, 80)}${place}: ${oneLine(message, 200)}`;
  });
  const more = variants.length - lines.length;
  return more > 0 ? [...lines, `and in ${count(more, "other way")}`] : lines;
}
function commandsOf({ reproduce }) {
  const commands = reproduce.join("\n");
  return commands.length <= 8e3 ? commands : "# The commands are too long to show; results.json has them.";
}

// src/publish/summary/markdown.ts
var PLAIN_WORD = new RegExp("^\\(?(?:\\p{L}+(?:['-]\\p{L}+)*|\\d{1,6}(?:\\.\\d{1,3})?%?)\\)?[.,;:]?$", "u");
var LINKED = /[0-9a-f]{7}|www/i;
function code(text, limit = 200) {
  const content = shortTicks(oneLine(text, limit)).trim() || '""';
  const ticks = "`".repeat(longestTicks(content) + 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}
function codeBlock(text, language = "text") {
  const content = shortTicks(visible(text));
  const fence = "`".repeat(Math.max(3, longestTicks(content) + 1));
  return `${fence}${language}
${content}
${fence}`;
}
function prose(text, limit = 500) {
  const parts = [];
  let odd = [];
  const flush = () => {
    const [, run = "", stop = ""] = /^(.+?)([.,;:]?)$/.exec(odd.join(" ")) ?? [];
    if (run) parts.push(code(run, limit) + stop);
    odd = [];
  };
  for (const word of oneLine(text, limit).match(/\S+/g) ?? []) {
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
function bytes(text) {
  return Buffer.byteLength(text);
}
function fitting(lines, budget) {
  let left = budget;
  const end = lines.findIndex((line) => {
    left -= bytes(line) + 1;
    return left < 0;
  });
  return end < 0 ? lines : lines.slice(0, end);
}
function longestTicks(text) {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function shortTicks(text) {
  return text.replace(/`{32}(?=`)/g, "$& ");
}

// src/publish/summary/caches.ts
function caches({ cells, cacheNotes }, budget) {
  const notes = [...new Set(cacheNotes)].map((note) => `  - ${prose(note)}`);
  const parts = [objects(cells), checks(cells), notes.length > 0 ? ["- **Actions cache**", ...notes] : []];
  return parts.flatMap((lines) => {
    const kept = fitting(lines, budget / parts.length);
    const missing = lines.length - kept.length;
    return missing > 0 ? [...kept, `  - Left out for space: ${count(missing, "line")}.`] : kept;
  }).join("\n");
}
function objects(cells) {
  const uses = cells.flatMap((cell) => cell.cache.objects ?? []);
  if (uses.length === 0) return [];
  const hits = uses.reduce((sum, use) => sum + use.hits, 0);
  const misses = uses.reduce((sum, use) => sum + use.misses, 0);
  const uncacheable = /* @__PURE__ */ new Map();
  for (const [reason, times] of uses.flatMap((use) => Object.entries(use.uncacheable))) {
    if (times > 0) uncacheable.set(reason, (uncacheable.get(reason) ?? 0) + times);
  }
  const figures = hits + misses > 0 ? `${count(hits, "hit")} (${percent(hits, hits + misses)}), ${count(misses, "miss", "misses")}` : "nothing was compiled through it";
  return [
    `- **ccache**: ${figures}`,
    ...[...uncacheable].map(([reason, times]) => `  - ${count(times, "compilation")} uncacheable: ${prose(reason)}`),
    ...stories(cells, (cell) => cell.cache.objects?.reason)
  ];
}
function checks(cells) {
  const lines = stories(cells, ({ cache: { checks: use } }) => {
    if (!use) return void 0;
    const what = use.outcome === "unused" ? "not reused" : `${use.outcome} ${count(use.count, "result")}`;
    return use.reason ? `${what}; ${use.reason}` : what;
  });
  return lines.length > 0 ? ["- **Configure checks**", ...lines] : [];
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

// src/publish/summary/entries.ts
var ALWAYS_IN_FULL = 5;
var NOTE_ROOM = 300;
function entries(findings, budget, linkTo) {
  const texts = fitting(
    findings.map((finding) => linked(finding, () => void 0)),
    budget - NOTE_ROOM
  );
  let left = texts.reduce((room, text) => room - bytes(text) - 1, budget - NOTE_ROOM);
  const improve = (form, from, to) => {
    for (const [offset, finding] of findings.slice(from, to).entries()) {
      const text = form(finding, linkTo);
      const cost = bytes(text) - bytes(texts[from + offset] ?? "");
      if (cost > left) return from + offset;
      left -= cost;
      texts[from + offset] = text;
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
    inFull < listed && `the details of ${count(listed - inFull, "entry", "entries")}`,
    listed < findings.length && count(findings.length - listed, "more entry", "more entries")
  ].filter(Boolean);
  const note = `

Left out for space: ${shed.join(", and ")}. See \`results.json\` in the report folder.`;
  return texts.join("\n").trim() + (shed.length > 0 ? note : "");
}
function name({ kind, title, location }, linkTo) {
  const what = kind === "run" || kind === "cell" || kind === "warning" ? title : code(title);
  if (!location) return what;
  const place = code(placeOf(location), 300);
  const url = linkTo(location);
  return `${what} at ${url ? `[${place}](${url})` : place}`;
}
function linked(finding, linkTo) {
  const anonymous = !finding.location && (finding.kind === "run" || finding.kind === "cell");
  return `- ${name(finding, linkTo)}${anonymous ? `: ${code(finding.message)}` : ""}`;
}
function brief(finding, linkTo) {
  const spread = finding.spread && ` \u2014 ${prose(finding.spread)}`;
  return `- ${name(finding, linkTo)}: ${code(finding.message, finding.kind === "warning" ? 400 : 160)}${spread}`;
}
function full(finding, linkTo) {
  if (finding.kind === "warning") return brief(finding, linkTo);
  if (finding.kind === "run") return `- ${prose(finding.message, 2e3)}`;
  const { message, spread, cells, example, output, log } = finding;
  const commands = commandsOf(finding);
  const details = [
    cells.length > 1 && `Cells: ${code(listCells(cells, 32), 4e3)}`,
    commands && example && `To reproduce it in ${code(example.name)}:

${codeBlock(commands, "sh")}`,
    output?.trim() && `Output:

${codeBlock(firstLines(output, 200, 8e3))}`,
    log && `The whole output is in ${code(log, 300)} in the report folder.`
  ].filter(Boolean);
  const blocks = [
    `#### ${isFailure(finding) ? "\u274C" : "\u26A0\uFE0F"} ${name(finding, linkTo)}`,
    codeBlock(firstLines(message, 30, 3e3)),
    `${prose(spread.charAt(0).toUpperCase() + spread.slice(1), 1500)}.`,
    variantLines(finding).map((line) => `- ${prose(line)}`).join("\n"),
    details.length > 0 && folded("Reproduce, and more details", details.join("\n\n"))
  ];
  return `
${blocks.filter(Boolean).join("\n\n")}
`;
}

// src/publish/summary/grid.ts
var ICONS = { passed: "\u2705", failed: "\u274C", skipped: "\u2796", cancelled: "\u{1F6AB}" };
var URGENCY = ["failed", "cancelled", "skipped", "passed"];
var HEAD = ["| Cell | Status | Tests | Time | ccache hits |", "|:--|:--|:--|--:|--:|"];
function grid(cells, budget) {
  if (cells.length === 0) return "";
  const byUrgency = [...cells].sort((a, b) => URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status));
  const rows = new Map(fitting(byUrgency.map(row), budget).map((text, index) => [byUrgency[index], text]));
  const table = [...HEAD, ...cells.flatMap((cell) => rows.get(cell) ?? [])].join("\n");
  const missing = cells.length - rows.size;
  return missing > 0 ? `${table}

Left out for space: ${count(missing, "cell")}. See \`results.json\`.` : table;
}
function row(cell) {
  const reason = cell.reason ? `: ${prose(cell.reason, 200)}` : "";
  const started = cell.steps.length > 0 || cell.seconds > 0;
  return tableRow([
    code(cell.name, 120),
    `${ICONS[cell.status]} ${cellStatus(cell)}${reason}`,
    cell.tests.length > 0 ? testCounts([cell]) : "-",
    started ? duration(cell.seconds) : "-",
    ccacheHits(cell)
  ]);
}

// src/publish/summary/timeline.ts
var MOST_CELLS = 48;
var MOST_STEPS2 = 8;
var STYLES = { setup: "done, ", configure: "done, ", build: "", test: "active, " };
var LETTER_SHARE = 0.012;
var BLANK = "\u2800";
var TICK_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];
function timeline(cells) {
  const started = cells.filter((cell) => cell.steps.length > 0);
  if (started.length === 0) return "";
  const longest = new Set([...started].sort((a, b) => b.seconds - a.seconds).slice(0, MOST_CELLS));
  const label = labeller();
  const rows = started.filter((cell) => longest.has(cell)).map((cell) => ({ cell, name: label(chartText(cell.name)), steps: cell.steps.slice(0, MOST_STEPS2) }));
  const steps = rows.flatMap((row2) => row2.steps);
  const origin = Math.min(...steps.map((step) => step.start));
  const seconds = (Math.max(...steps.map(endOf)) - origin) / 1e3;
  const tick = TICK_SECONDS.find((interval) => seconds / interval <= 10);
  const margin = 30 + 6 * Math.max(...rows.map((row2) => row2.name.length));
  const lines = [
    "```mermaid",
    `---
displayMode: compact
config:
  gantt:
    leftPadding: ${margin}
---`,
    "gantt",
    "  dateFormat YYYY-MM-DD HH:mm:ss.SSS",
    `  axisFormat ${seconds < 3600 ? "%M:%S" : "%H:%M"}`,
    ...tick ? [`  tickInterval ${tick < 60 ? `${tick}second` : `${tick / 60}minute`}`] : [],
    "  todayMarker off",
    ...rows.flatMap((row2) => [
      `  section ${row2.name}`,
      ...row2.steps.map((step, index) => {
        const style = row2.cell.status === "failed" && index === row2.steps.length - 1 ? "crit, " : STYLES[step.phase];
        const end = Math.max(step.start, Math.min(endOf(step), row2.steps[index + 1]?.start ?? endOf(step)));
        const fits = step.seconds > seconds * step.phase.length * LETTER_SHARE;
        return `  ${fits ? step.phase : BLANK} :${style}${clock(step.start - origin)}, ${clock(end - origin)}`;
      })
    ]),
    "```",
    "",
    "Each row shows configure (grey), build and test. A red step failed."
  ];
  if (rows.length < started.length) lines.push(`The ${rows.length} slowest of ${started.length} cells are shown.`);
  return lines.join("\n");
}
function endOf(step) {
  return step.start + step.seconds * 1e3;
}
function chartText(name2) {
  return clip(name2.replace(/[^\p{L}\p{N}.+=-]+/gu, "_"), 48) || "_";
}
function clock(milliseconds) {
  return new Date(Date.UTC(2e3, 0, 1) + milliseconds).toISOString().slice(0, 23).replace("T", " ");
}

// src/publish/summary/page.ts
var SUMMARY_BYTES = 1e6;
var ICONS2 = { success: "\u2705", failure: "\u274C", cancelled: "\u{1F6AB}" };
var HEADING_ROOM = 200;
function overview(results, budget) {
  const verdict2 = `## ${ICONS2[results.conclusion]} ${headline(results)}

Tests: ${testCounts(results.cells)}.`;
  return `${verdict2}

${grid(results.cells, budget)}`.trimEnd();
}
function summaryOf(results, findings, { budget = SUMMARY_BYTES, linkTo = () => void 0 } = {}) {
  const opening = overview(results, budget / 5);
  const closing = [
    section("Caches", caches(results, budget / 40)),
    section("Coverage", results.coverage ? `${coverageLine(results.coverage)}.` : ""),
    section("Timeline", timeline(results.cells))
  ].join("");
  const room = budget - bytes(opening) - bytes(closing) - HEADING_ROOM;
  const failures = findings.filter(isFailure);
  const warnings = findings.filter((finding) => !isFailure(finding));
  const listOf = (some, size) => some.length > 0 ? entries(some, size, linkTo) : "";
  const failureList = listOf(failures, warnings.length > 0 ? room * 0.95 : room);
  const warningList = listOf(warnings, room - bytes(failureList));
  return [
    opening,
    section(`Failures (${failures.length})`, failureList),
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

export {
  RESULTS_VERSION,
  blankResult,
  conclude,
  hasFailed,
  totalsOf,
  isFailure,
  placeOf,
  labeller,
  listCells,
  errorsOf,
  findingsOf,
  mostUseful,
  printable,
  oneLine,
  inert,
  firstLines,
  headline,
  testCounts,
  verdict,
  cellStatus,
  cellOutcome,
  duration,
  ccacheHits,
  coverageLine,
  variantLines,
  commandsOf,
  SUMMARY_BYTES,
  overview,
  summaryOf
};
