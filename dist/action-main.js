'use strict';
var import_chunk_OFTNXHNB = require("./chunk-OFTNXHNB.js");
var import_chunk_V5UHARED = require("./chunk-V5UHARED.js");
var import_chunk_77TLOBVX = require("./chunk-77TLOBVX.js");
var import_chunk_OR5G6ZDV = require("./chunk-OR5G6ZDV.js");
var import_chunk_CHGMUQTT = require("./chunk-CHGMUQTT.js");
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_TZNNPRDN = require("./chunk-TZNNPRDN.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
async function main() {
  const { env } = process;
  const inputs = Object.fromEntries(import_chunk_V5UHARED.INPUT_NAMES.map((name) => [name, env[`INPUT_${name.toUpperCase()}`]]));
  const settings = (0, import_chunk_V5UHARED.readSettings)(inputs, { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, onRunner: true });
  for (const name of import_chunk_V5UHARED.INPUT_NAMES) delete env[`INPUT_${name.toUpperCase()}`];
  const progress = (0, import_chunk_OFTNXHNB.runnerProgress)();
  (0, import_chunk_SERESUAE.logDebug)(settings, progress.info);
  if (settings.mode === "plan") {
    const { include } = (0, import_chunk_V5UHARED.plan)(settings, progress.warn);
    const matrix = JSON.stringify({ include });
    (0, import_chunk_OR5G6ZDV.setOutput)("matrix", matrix);
    (0, import_chunk_OR5G6ZDV.setOutput)("plan", (0, import_chunk_V5UHARED.packPlan)({ include }));
    if (Buffer.byteLength(matrix) > import_chunk_77TLOBVX.MAX_LENGTH) {
      progress.info("The matrix output is too long to be an input. Give mode report the plan output.");
    }
    progress.info(`Planned ${(0, import_chunk_SERESUAE.count)(include.length, "job")}: ${include.map(({ name }) => name).join(", ")}`);
    return 0;
  }
  const signal = (0, import_chunk_CHGMUQTT.interruptSignal)();
  const { results, paths } = settings.mode === "report" ? await (0, import_chunk_V5UHARED.report)(settings, progress, signal) : await (0, import_chunk_V5UHARED.run)(settings, progress, signal);
  await (0, import_chunk_OFTNXHNB.publishToGitHub)(results, paths, { ...settings, env, signal });
  return (0, import_chunk_77TLOBVX.exitCodeOf)(results, settings.failOnFailure);
}
main().then(import_chunk_CHGMUQTT.exitWith, (error) => {
  (0, import_chunk_SERESUAE.debugStack)(error);
  (0, import_chunk_OFTNXHNB.annotateInLog)("error", (0, import_chunk_SERESUAE.messageOf)(error), { title: "cmake-matrix" });
  (0, import_chunk_OR5G6ZDV.setOutput)("conclusion", "failure");
  (0, import_chunk_CHGMUQTT.exitWith)(1);
});
