'use strict';
var import_chunk_QANYBDNP = require("./chunk-QANYBDNP.js");
var import_chunk_A7KUSMGF = require("./chunk-A7KUSMGF.js");
var import_chunk_RBLFTPFL = require("./chunk-RBLFTPFL.js");
var import_chunk_OR5G6ZDV = require("./chunk-OR5G6ZDV.js");
var import_chunk_CSNSL7SH = require("./chunk-CSNSL7SH.js");
var import_chunk_FB5NHDMZ = require("./chunk-FB5NHDMZ.js");
var import_chunk_IACFP5TR = require("./chunk-IACFP5TR.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_RVI5KWFW = require("./chunk-RVI5KWFW.js");
var import_chunk_R43SETN6 = require("./chunk-R43SETN6.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
async function main() {
  const { env } = process;
  const inputs = Object.fromEntries(import_chunk_A7KUSMGF.INPUT_NAMES.map((name) => [name, env[`INPUT_${name.toUpperCase()}`]]));
  const settings = (0, import_chunk_A7KUSMGF.readSettings)(inputs, { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, onRunner: true });
  for (const name of import_chunk_A7KUSMGF.INPUT_NAMES) delete env[`INPUT_${name.toUpperCase()}`];
  const progress = (0, import_chunk_QANYBDNP.runnerProgress)();
  (0, import_chunk_SERESUAE.logDebug)(settings, progress.info);
  if (settings.mode === "plan") {
    const { include } = (0, import_chunk_A7KUSMGF.plan)(settings, progress.warn);
    const matrix = JSON.stringify({ include });
    (0, import_chunk_OR5G6ZDV.setOutput)("matrix", matrix);
    (0, import_chunk_OR5G6ZDV.setOutput)("plan", (0, import_chunk_A7KUSMGF.packPlan)({ include }));
    if (Buffer.byteLength(matrix) > import_chunk_RBLFTPFL.MAX_LENGTH) {
      progress.info("The matrix output is too long to be an input. Give mode report the plan output.");
    }
    progress.info(`Planned ${(0, import_chunk_SERESUAE.count)(include.length, "job")}: ${include.map(({ name }) => name).join(", ")}`);
    return 0;
  }
  const signal = (0, import_chunk_CSNSL7SH.interruptSignal)();
  const { results, paths } = settings.mode === "report" ? await (0, import_chunk_A7KUSMGF.report)(settings, progress, signal) : await (0, import_chunk_A7KUSMGF.run)(settings, progress, signal);
  await (0, import_chunk_QANYBDNP.publishToGitHub)(results, paths, { ...settings, env, signal });
  return (0, import_chunk_RBLFTPFL.exitCodeOf)(results, settings.failOnFailure);
}
main().then(import_chunk_CSNSL7SH.exitWith, (error) => {
  (0, import_chunk_SERESUAE.debugStack)(error);
  (0, import_chunk_QANYBDNP.annotateInLog)("error", (0, import_chunk_SERESUAE.messageOf)(error), { title: "cmake-matrix" });
  (0, import_chunk_OR5G6ZDV.setOutput)("conclusion", "failure");
  (0, import_chunk_CSNSL7SH.exitWith)(1);
});
