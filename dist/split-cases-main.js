'use strict';
var import_chunk_TZNNPRDN = require("./chunk-TZNNPRDN.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_crypto = require("node:crypto");
var import_node_events = require("node:events");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var POLL_MS = 20;
var Run = class {
  constructor([program = "", ...args], env, file, size) {
    this.file = file;
    this.size = size;
    const output = (0, import_node_fs2.openSync)(file, "w");
    const child = (0, import_node_child_process.spawn)(program, args, { env, stdio: ["inherit", output, output] });
    (0, import_node_fs2.closeSync)(output);
    this.ended = (0, import_node_events.once)(child, "exit").then(([code, signal]) => {
      this.end = { code, signal };
      return this.end;
    });
  }
  file;
  size;
  ended;
  end;
  printed = 0;
  /** What the framework counted, if it got to its end. */
  totals() {
    const run = (0, import_chunk_TZNNPRDN.readCases)((0, import_chunk_UNYA27QS.readLines)(this.file, import_chunk_UNYA27QS.shortenLongLines), true, () => {
    })[0]?.runs.at(-1);
    const { passed = 0, failed = 0, skipped = 0 } = run?.counted ?? {};
    return run?.finished && !run.aborted ? { cases: run.total ?? passed + failed + skipped, failed } : void 0;
  }
  /** Prints the output, and goes on doing so until the process ends. */
  async print() {
    for (let end; ; await Promise.race([this.ended, (0, import_promises.setTimeout)(POLL_MS)])) {
      end = this.end;
      for await (const chunk of (0, import_node_fs2.createReadStream)(this.file, { start: this.printed })) {
        this.printed += chunk.length;
        if (!process.stdout.write(chunk)) await (0, import_node_events.once)(process.stdout, "drain");
      }
      if (end) return end;
    }
  }
};
async function runInParts(request, command, env) {
  const sharding = import_chunk_TZNNPRDN.SHARDINGS[request.framework];
  const start = (name, args = [], more, size) => new Run([...command, ...args], (0, import_chunk_SERESUAE.mergeEnv)(env, more), (0, import_node_path2.join)(request.scratch, name), size);
  const whole = (why) => {
    process.stdout.write(`cmake-matrix: the cases are not split: ${why}
`);
    return start("whole").print();
  };
  const words = [...command.slice(1), ...Object.entries(env).map((pair) => pair.join("="))];
  const clash = words.find((word) => word === "--" || sharding?.clash.test(word));
  if (!sharding || clash) return whole(`the test has ${clash?.split("=")[0]}`);
  const listing = start("listing", sharding.listing);
  const { code } = await listing.ended;
  if (listing.totals()) return listing.print();
  const cases = code === 0 ? sharding.countIn((0, import_chunk_UNYA27QS.readText)(listing.file, 1 << 28) ?? "") : 0;
  if (!(cases > 1)) return whole("it lists fewer than two");
  const [count, seed] = [Math.min(request.parts, cases), (0, import_node_crypto.randomInt)(1, 2 ** 31)];
  const parts = Array.from({ length: count }, (_, index) => {
    const selection = sharding.select({ index, count, cases, seed });
    return start(`part-${index}`, selection.args, selection.env, selection.size);
  });
  process.stdout.write(`cmake-matrix: ${cases} cases in ${count} parts
`);
  const ends = await printAll(parts, request.patience);
  const counted = ends.reduce(
    (sum, { totals, size }) => sum + (totals?.cases === cases && size ? size : totals?.cases ?? Number.NaN),
    0
  );
  const failure = ends.findLast(
    ({ code: code2, totals }) => code2 !== 0 && (code2 !== sharding.allSkipped || totals?.failed !== 0)
  );
  if (failure) return failure;
  if (counted !== cases && !Number.isNaN(counted)) return whole(`the parts ran ${counted} of ${cases}`);
  return { code: ends.some((end) => end.code === 0) ? 0 : sharding.allSkipped ?? 0, signal: null };
}
async function printAll(parts, patience) {
  const deadline = Date.now() + patience * 1e3;
  const totalsOf = (0, import_chunk_UNYA27QS.memoize)((part) => part.totals());
  const [waiting, ends] = [new Set(parts), []];
  while (waiting.size > 0) {
    const running = [...waiting].filter(({ end }) => !end);
    const mayFollow = running.length < 2 || Date.now() > deadline;
    const next = [...waiting].find((part) => part.end && totalsOf(part)) ?? (mayFollow && (running[0] ?? [...waiting][0]));
    if (next) {
      waiting.delete(next);
      ends.push({ ...await next.print(), totals: totalsOf(next), size: next.size });
      if (next.size && totalsOf(next)) process.stdout.write(`${import_chunk_TZNNPRDN.PART_SIZE}${next.size}
`);
    } else await (0, import_promises.setTimeout)(POLL_MS);
  }
  return ends;
}
async function main([json = "", ...command]) {
  const request = JSON.parse(json);
  const scratch = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(request.scratch, "parts-"));
  const { code, signal } = await runInParts({ ...request, scratch }, command, process.env);
  await new Promise((flushed) => process.stdout.write("", flushed));
  (0, import_chunk_UNYA27QS.removeTree)(scratch);
  if (signal) process.kill(process.pid, signal);
  process.exitCode = code ?? 1;
}
void main(process.argv.slice(2));
