'use strict';
var import_chunk_UGEEXDW7 = require("./chunk-UGEEXDW7.js");
var import_chunk_2RCCL7XK = require("./chunk-2RCCL7XK.js");
var import_chunk_TDCYDNAQ = require("./chunk-TDCYDNAQ.js");
var import_chunk_OR5G6ZDV = require("./chunk-OR5G6ZDV.js");
var import_chunk_CDOD2YVL = require("./chunk-CDOD2YVL.js");
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_JXTFSOTE = require("./chunk-JXTFSOTE.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_BAJVBMM6 = require("./chunk-BAJVBMM6.js");
var import_chunk_MCNNDQZW = require("./chunk-MCNNDQZW.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
async function main() {
  const { env } = process;
  const inputs = Object.fromEntries(import_chunk_2RCCL7XK.INPUT_NAMES.map((name) => [name, env[`INPUT_${name.toUpperCase()}`]]));
  const settings = (0, import_chunk_2RCCL7XK.readSettings)(inputs, { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, onRunner: true });
  for (const name of import_chunk_2RCCL7XK.INPUT_NAMES) delete env[`INPUT_${name.toUpperCase()}`];
  const progress = (0, import_chunk_UGEEXDW7.runnerProgress)();
  (0, import_chunk_SERESUAE.logDebug)(settings, progress.info);
  if (settings.mode === "plan") {
    const { include } = (0, import_chunk_2RCCL7XK.plan)(settings, progress.warn);
    const matrix = JSON.stringify({ include });
    (0, import_chunk_OR5G6ZDV.setOutput)("matrix", matrix);
    (0, import_chunk_OR5G6ZDV.setOutput)("plan", (0, import_chunk_2RCCL7XK.packPlan)({ include }));
    if (Buffer.byteLength(matrix) > import_chunk_TDCYDNAQ.MAX_LENGTH) {
      progress.info("The matrix output is too long to be an input. Give mode report the plan output.");
    }
    progress.info(`Planned ${(0, import_chunk_SERESUAE.count)(include.length, "job")}: ${include.map(({ name }) => name).join(", ")}`);
    return 0;
  }
  const signal = (0, import_chunk_CDOD2YVL.interruptSignal)();
  const { results, paths } = settings.mode === "report" ? await (0, import_chunk_2RCCL7XK.report)(settings, progress, signal) : await (0, import_chunk_2RCCL7XK.run)(settings, progress, signal);
  await (0, import_chunk_UGEEXDW7.publishToGitHub)(results, paths, { ...settings, env, signal });
  return (0, import_chunk_TDCYDNAQ.exitCodeOf)(results, settings.failOnFailure);
}
main().then(import_chunk_CDOD2YVL.exitWith, (error) => {
  (0, import_chunk_SERESUAE.debugStack)(error);
  (0, import_chunk_UGEEXDW7.annotateInLog)("error", (0, import_chunk_SERESUAE.messageOf)(error), { title: "cmake-matrix" });
  (0, import_chunk_OR5G6ZDV.setOutput)("conclusion", "failure");
  (0, import_chunk_CDOD2YVL.exitWith)(1);
});
