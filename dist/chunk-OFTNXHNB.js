'use strict';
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
  annotateInLog: () => annotateInLog,
  publishToGitHub: () => publishToGitHub,
  runnerProgress: () => runnerProgress
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_77TLOBVX = require("./chunk-77TLOBVX.js");
var import_chunk_OR5G6ZDV = require("./chunk-OR5G6ZDV.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_node_crypto = require("node:crypto");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_node_crypto2 = require("node:crypto");
var import_promises2 = require("node:timers/promises");
var import_node_path2 = require("node:path");
var freeSlots = { error: 10, warning: 10, notice: 10 };
function annotateInLog(level, message, where) {
  freeSlots[level]--;
  ({ error: import_chunk_OR5G6ZDV.error, warning: import_chunk_OR5G6ZDV.warning, notice: import_chunk_OR5G6ZDV.notice })[level]((0, import_chunk_77TLOBVX.inert)(message), where);
}
function warnInLog(message) {
  if (freeSlots.warning > 0) annotateInLog("warning", message);
  else (0, import_chunk_OR5G6ZDV.info)((0, import_chunk_77TLOBVX.inert)(`Warning: ${message}`));
}
function setEarlyOutputs(paths) {
  if (!process.env.GITHUB_OUTPUT) return;
  try {
    for (const [name, value] of Object.entries({ conclusion: "cancelled", ...paths })) (0, import_chunk_OR5G6ZDV.setOutput)(name, value);
  } catch {
  }
}
var HEARTBEAT_MS = 6e4;
function runnerProgress() {
  const warned = /* @__PURE__ */ new Set();
  let lastLine = Date.now();
  const say = (text) => {
    lastLine = Date.now();
    (0, import_chunk_OR5G6ZDV.info)(text);
  };
  return {
    reportOpened: setEarlyOutputs,
    begin: (cells) => say((0, import_chunk_77TLOBVX.inert)(`Running ${(0, import_chunk_SERESUAE.count)(cells.length, "cell")}: ${(0, import_chunk_77TLOBVX.listCells)(cells, 24)}`)),
    update(cell, activity) {
      if (Date.now() - lastLine >= HEARTBEAT_MS) say((0, import_chunk_77TLOBVX.inert)((0, import_chunk_77TLOBVX.oneLine)(`${cell.name}: ${activity}`, 300)));
    },
    finish(cell, transcript) {
      const title = (0, import_chunk_77TLOBVX.inert)(`${(0, import_chunk_77TLOBVX.oneLine)(cell.name, 200)}: ${(0, import_chunk_77TLOBVX.cellOutcome)(cell)}`).replaceAll("%", "%25");
      const token = (0, import_node_crypto2.randomBytes)(16).toString("hex");
      const body = (0, import_chunk_77TLOBVX.printable)(transcript).trimEnd();
      const quoted = body ? [`::stop-commands::${token}`, body, `::${token}::`] : [];
      say([`::group::${title}`, ...quoted, "::endgroup::"].join("\n"));
    },
    info: (message) => say((0, import_chunk_77TLOBVX.inert)(message)),
    warn(message) {
      if (!warned.has(message)) warnInLog(message);
      warned.add(message);
    }
  };
}
var MESSAGE_LIMIT = 4e3;
var TITLE_LIMIT = 255;
function levelInLog(finding) {
  const level = (0, import_chunk_77TLOBVX.levelOf)(finding);
  return level === "allowed" ? "warning" : level;
}
function messageOf2(finding) {
  const cells = (0, import_chunk_SERESUAE.clip)([(0, import_chunk_77TLOBVX.oneLine)(finding.spread, 1200), ...(0, import_chunk_77TLOBVX.remarksOn)(finding)].join("\n"), MESSAGE_LIMIT / 2);
  const assertion = (0, import_chunk_77TLOBVX.firstLines)(finding.message, 40, MESSAGE_LIMIT - cells.length - 200);
  return [assertion, cells].filter(Boolean).join("\n\n") || "No message was given.";
}
function inRepository(finding, checkout) {
  const { location, message } = finding;
  if (!location) return finding;
  const file = (0, import_chunk_77TLOBVX.pathInRepository)(checkout, location.file);
  if (file) return { ...finding, location: { ...location, file } };
  return { ...finding, location: void 0, message: `${(0, import_chunk_77TLOBVX.placeOf)(location)}: ${message}` };
}
function checkAnnotation(inWorkspace, checkout) {
  const finding = inRepository(inWorkspace, checkout);
  const line = Math.max(1, finding.location?.line ?? 1);
  const details = (0, import_chunk_77TLOBVX.firstLines)([(0, import_chunk_77TLOBVX.commandsOf)(finding), finding.output].filter(Boolean).join("\n\n"), 200, 12e3);
  return {
    // The API needs a path. This is the one that the runner gives to annotations without a file.
    path: finding.location?.file ?? ".github",
    start_line: line,
    end_line: (finding.location && finding.endLine) ?? line,
    annotation_level: (0, import_chunk_77TLOBVX.isFailure)(finding) ? "failure" : levelInLog(finding),
    title: (0, import_chunk_77TLOBVX.oneLine)(finding.title, TITLE_LIMIT),
    message: messageOf2(finding),
    ...details && finding.kind !== "warning" && { raw_details: details }
  };
}
function annotateThroughLog(findings, checkout) {
  let shown2 = 0;
  for (const level of ["error", "warning", "notice"]) {
    const ofLevel = findings.filter((finding) => levelInLog(finding) === level);
    const room = freeSlots[level] - Number(level === "notice" && findings.length - shown2 > freeSlots.notice);
    for (const finding of (0, import_chunk_77TLOBVX.mostUseful)(ofLevel, room).map((one) => inRepository(one, checkout))) {
      annotateInLog(level, messageOf2(finding), {
        title: (0, import_chunk_SERESUAE.clip)((0, import_chunk_77TLOBVX.inert)((0, import_chunk_77TLOBVX.oneLine)(finding.title, TITLE_LIMIT)), TITLE_LIMIT),
        file: finding.location && (0, import_chunk_77TLOBVX.inert)(finding.location.file),
        startLine: finding.location?.line,
        endLine: finding.location && finding.endLine
      });
      shown2++;
    }
  }
  return findings.length - shown2;
}
var REQUEST_MS = 15e3;
var ALL_WAITS_MS = 13e4;
var ALL_REQUESTS_MS = 3e5;
var TRIES = 4;
var NEVER_SENT = ["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "ENETUNREACH", "EHOSTUNREACH", "UND_ERR_CONNECT_TIMEOUT"];
async function connect({ baseUrl, owner, repo }, token, signal) {
  const { request } = await Promise.resolve().then(() => __toESM(require("./dist-bundle-DTGDRABH.js")));
  const fetch = await fetchThroughProxy(baseUrl);
  const headers = { authorization: `Bearer ${token}`, "user-agent": "cmake-matrix" };
  const deadline = Date.now() + ALL_REQUESTS_MS;
  let waited = 0;
  const backOff = async (attempt, milliseconds = 500 * 2 ** attempt) => {
    if (attempt >= TRIES || waited + milliseconds > ALL_WAITS_MS) return false;
    waited += milliseconds;
    return (0, import_promises2.setTimeout)(milliseconds, true, { signal }).catch(() => false);
  };
  const send = async (route, parameters) => {
    for (let attempt = 1; ; attempt++) {
      if (signal.aborted) return { outcome: "failed", reason: "the run was cancelled" };
      if (Date.now() > deadline) return { outcome: "failed", reason: "it took too long" };
      const stop = new AbortController();
      const abort = () => stop.abort();
      const timer = setTimeout(abort, REQUEST_MS);
      signal.addEventListener("abort", abort);
      let error2;
      try {
        const options = { ...parameters, baseUrl, owner, repo, headers, request: { fetch, signal: stop.signal } };
        return { outcome: "done", data: (await request(route, options)).data ?? {} };
      } catch (thrown) {
        error2 = thrown;
      } finally {
        clearTimeout(timer);
        signal.removeEventListener("abort", abort);
      }
      if (stop.signal.aborted) return { outcome: "unknown", reason: "it did not answer in time", timedOut: true };
      const { status, headers: received = {} } = error2.response ?? {};
      const reason = `${status ?? ""} ${(0, import_chunk_SERESUAE.messageOf)(error2)}`.trim().replaceAll(token, "***");
      const limited = status === 429 || status === 403 && isRateLimit(received, reason);
      if (limited || status === 503 || status === void 0 && neverSent(error2)) {
        if (await backOff(attempt, waitAskedFor(received) ?? (limited ? 6e4 : void 0))) continue;
        return { outcome: "failed", reason, status };
      }
      if (status === void 0 || status >= 500) return { outcome: "unknown", reason, status };
      return { outcome: "failed", reason, status, denied: [401, 403, 404].includes(status) };
    }
  };
  return { send, backOff };
}
async function fetchThroughProxy(url) {
  const { HttpClient } = await Promise.resolve().then(() => __toESM(require("./lib-CLY2WODK.js")));
  const dispatcher = new HttpClient().getAgentDispatcher(url);
  if (!dispatcher) return void 0;
  const { fetch } = await Promise.resolve().then(() => __toESM(require("./undici-AF6J53OI.js")));
  return (address, options) => fetch(address, { ...options, dispatcher });
}
function isRateLimit(headers, reason) {
  return "retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(reason);
}
function waitAskedFor(headers) {
  const after = headers["retry-after"];
  let wait = Number.NaN;
  if (after) wait = /^\d+$/.test(after) ? Number(after) * 1e3 : Date.parse(after) - Date.now();
  else if (headers["x-ratelimit-remaining"] === "0") wait = Number(headers["x-ratelimit-reset"]) * 1e3 - Date.now();
  return Number.isNaN(wait) ? void 0 : Math.max(0, wait);
}
function neverSent(error2) {
  if (NEVER_SENT.includes((0, import_chunk_SERESUAE.codeOf)(error2) ?? "")) return true;
  return typeof error2 === "object" && error2 !== null && "cause" in error2 && neverSent(error2.cause);
}
var PLAIN = "cmake-matrix";
var LONGEST_LABEL = 120;
async function nameCheck(naming) {
  const { job, workflows, subject, env } = naming;
  if (!job.id) return { name: PLAIN };
  const mine = workflows.find(({ file }) => file === job.workflow) ?? workflows.find(({ names }) => names.includes(job.workflow));
  const steps = mine && Object.hasOwn(mine.steps, job.id) ? mine.steps[job.id] : void 0;
  const isCalled = mine && !steps;
  const labels = [
    `${job.workflow} / ${job.id}`,
    ...job.matrix,
    ...isCalled ? [short([subject, env.RUNNER_OS, env.RUNNER_ARCH])] : []
  ];
  const owner = `${PLAIN}-${short([labels, subject])}`;
  const isUncounted = isCalled && Object.keys(mine.steps).length > 0;
  const isAlone = mine ? !isUncounted && isAloneAmong(workflows, mine) : job.matrix.length === 0 && (await naming.ownersOf(PLAIN)).every((other) => !other || other === owner);
  const step = stepLabel(steps ?? [], naming);
  const all = [...isAlone ? [] : labels, ...step ? [step] : []];
  return { name: all.length > 0 ? `${PLAIN} (${fitted(all.join(", "))})` : PLAIN, external_id: owner };
}
function isAloneAmong(workflows, mine) {
  const rivals = workflows.filter((other) => other !== mine && (other.onPullRequest || !mine.onPullRequest));
  return mine.publishers === 1 && rivals.length === 0;
}
function stepLabel(ids, { job, subject, env }) {
  const [id = ""] = (env.GITHUB_ACTION ?? "").split(".");
  const numbered = ids.length > 1 ? /^__.+_(\d+)$/.exec(id)?.[1] : void 0;
  const known = id && ids.indexOf(id) > 0 ? id : numbered;
  const run = short([job, env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT]);
  const record = env.RUNNER_TEMP && (0, import_node_path2.join)(env.RUNNER_TEMP, `cmake-matrix-steps-${run}`);
  const me = short([env.GITHUB_ACTION, subject]);
  const earlier = ((0, import_chunk_UNYA27QS.readText)(record ?? "")?.split("\n") ?? []).filter((line) => !line.startsWith(me));
  const isTaken = (place2) => earlier.some((line) => line.endsWith(` ${place2}`));
  let place = known ?? "1";
  for (let next = 2; isTaken(place); next++) place = String(next);
  if (record) (0, import_chunk_UNYA27QS.writeAtomically)(record, [...earlier, `${me} ${place}`].join("\n"));
  return place === "1" ? void 0 : `step ${place}`;
}
var short = (value) => (0, import_chunk_UNYA27QS.digest)(JSON.stringify(value)).slice(0, 8);
function fitted(label) {
  const shown2 = (0, import_chunk_77TLOBVX.oneLine)(label, LONGEST_LABEL);
  return shown2 === label ? label : `${shown2} ${short(label)}`;
}
var SUMMARY_BYTES2 = 2e4;
var PER_REQUEST = 50;
var MOST_FURTHER_CASES = 1e3;
var CHECK_RUNS = "/repos/{owner}/{repo}/check-runs";
var CHECK_RUN = `${CHECK_RUNS}/{check_run_id}`;
async function deliver(results, findings, checkout, { token, checkName, job, env, signal, ...settings }) {
  const target = token ? (0, import_chunk_77TLOBVX.checkTarget)(checkout, env) : void 0;
  if (!target) return { left: findings, problem: { reason: "no token or no repository", denied: true } };
  const api = await connect(target, token, signal);
  const subject = [
    results.cells.map(({ axes }) => axes),
    (0, import_chunk_UNYA27QS.shown)(settings.sourceDir, settings.cwd),
    settings.configureArgs
  ];
  const ownersOf = (name) => ownersOfCheck(api, target.sha, name);
  const failure = settings.failOnFailure ? "failure" : "neutral";
  const run = {
    ...checkName ? { name: checkName } : await nameCheck({ job, workflows: checkout.workflows, subject, env, ownersOf }),
    head_sha: target.sha,
    conclusion: results.conclusion === "success" ? "success" : failure,
    details_url: (0, import_chunk_77TLOBVX.runUrl)(env),
    output: { title: (0, import_chunk_77TLOBVX.headline)(results), summary: (0, import_chunk_77TLOBVX.overview)(results, SUMMARY_BYTES2) }
  };
  const delivery = await publishCheckRun(api, run, findings, checkout);
  const { sha, eventSha = sha } = target;
  const isUnknownCommit = !delivery.check && delivery.problem?.status === 422 && eventSha !== sha;
  return isUnknownCommit ? publishCheckRun(api, { ...run, head_sha: eventSha }, findings, checkout) : delivery;
}
async function ownersOfCheck(api, ref, name) {
  const answer = await api.send("GET /repos/{owner}/{repo}/commits/{ref}/check-runs", { ref, check_name: name });
  return answer.outcome === "done" ? (answer.data.check_runs ?? []).map((run) => run.external_id ?? "") : [];
}
async function publishCheckRun(api, run, all, checkout) {
  const created = await sendRepeatable(api, `POST ${CHECK_RUNS}`, { ...run, status: "completed" });
  if (created.outcome !== "done") return { left: all, problem: created };
  const { id, html_url: url } = created.data;
  if (id === void 0) return { left: all, problem: { reason: "its answer held no check run" } };
  let left = casesBeyondLimit(all);
  const beyond = new Set(left);
  const findings = all.filter((finding) => !beyond.has(finding));
  let problem;
  let arrived = 0;
  for (let start = 0; start < findings.length; start += PER_REQUEST) {
    const batch = findings.slice(start, start + PER_REQUEST);
    const output = { ...run.output, annotations: batch.map((finding) => checkAnnotation(finding, checkout)) };
    const answer = await append(api, id, output, arrived);
    if (answer.outcome === "done") {
      arrived += batch.length;
      continue;
    }
    problem = answer;
    if (answer.outcome === "failed") left.push(...batch);
    if (answer.status === 422) continue;
    left = left.concat(findings.slice(start + PER_REQUEST));
    break;
  }
  return { left, problem, check: { name: run.name, id, url } };
}
function casesBeyondLimit(findings) {
  const cases = findings.filter(({ test }) => test !== void 0);
  return (0, import_chunk_77TLOBVX.inTurns)(cases, ({ test }) => test).slice(new Set(cases.map(({ test }) => test)).size + MOST_FURTHER_CASES);
}
async function append(api, id, output, before) {
  for (let attempt = 1; ; attempt++) {
    const answer = await api.send(`PATCH ${CHECK_RUN}`, { check_run_id: id, output });
    if (answer.outcome !== "unknown") return answer;
    const mayRetry = await api.backOff(attempt);
    const state = await sendRepeatable(api, `GET ${CHECK_RUN}`, { check_run_id: id });
    const now = state.outcome === "done" ? state.data.output?.annotations_count : void 0;
    if (now === void 0) return answer;
    if (now > before) return state;
    if (!mayRetry) return { ...answer, outcome: "failed" };
  }
}
async function sendRepeatable(api, route, parameters) {
  for (let attempt = 1; ; attempt++) {
    const answer = await api.send(route, parameters);
    if (answer.outcome !== "unknown" || answer.timedOut || !await api.backOff(attempt)) return answer;
  }
}
async function publishToGitHub(results, paths, options) {
  const { env } = options;
  await writeOutputs(results, paths, env);
  const folder = (0, import_node_path.dirname)(paths.results);
  const findings = (0, import_chunk_77TLOBVX.findingsOf)(results);
  const checkout = await checkoutFor(findings, folder, options);
  let checkLine;
  if (options.shard) {
    await writeSummary(() => `${(0, import_chunk_77TLOBVX.verdict)(results)} The report job has the details.
`, env);
    (0, import_chunk_77TLOBVX.writeCheckout)(checkout, folder);
    checkLine = `The report job publishes the check${(0, import_chunk_77TLOBVX.runUrl)(env) ? `: ${(0, import_chunk_77TLOBVX.runUrl)(env)}` : "."}`;
  } else {
    const linkTo = (0, import_chunk_77TLOBVX.sourceLinks)(checkout, env);
    await writeSummary((used) => (0, import_chunk_77TLOBVX.summaryOf)(results, findings, { budget: import_chunk_77TLOBVX.SUMMARY_BYTES - used, linkTo }), env);
    checkLine = await annotate(results, findings, checkout, options);
  }
  const excused = results.conclusion === "failure" && !options.failOnFailure;
  const closing = [
    ...checkLine ? [(0, import_chunk_77TLOBVX.inert)(checkLine)] : [],
    (0, import_chunk_77TLOBVX.verdict)(results) + (excused ? " The step passes because fail-on-failure is false." : "")
  ];
  (0, import_chunk_OR5G6ZDV.info)([...options.onRunner ? (0, import_chunk_77TLOBVX.failureEntries)(findings, folder) : [], closing.join("\n")].join("\n\n"));
}
async function checkoutFor(findings, reportFolder, options) {
  const { mode, cwd, sourceDir, secrets, env } = options;
  const ofShards = mode === "report" && (0, import_chunk_77TLOBVX.readCheckout)([(0, import_chunk_UNYA27QS.realPath)(reportFolder) ?? reportFolder]);
  if (ofShards) return (0, import_chunk_77TLOBVX.asFarAsTrusted)(ofShards, env);
  const files = findings.flatMap(({ location }) => location?.file ?? []);
  if (files.length === 0 && !options.token && !options.shard) return { version: 1, others: [], workflows: [] };
  return (0, import_chunk_77TLOBVX.findCheckout)({ workspace: cwd, sourceDir, files, env: (0, import_chunk_SERESUAE.keepSecrets)(env, secrets).env });
}
async function annotate(results, findings, checkout, options) {
  const cancelled = options.signal.aborted || results.conclusion === "cancelled";
  const { left, problem, check } = cancelled ? { left: findings } : await deliver(results, findings, checkout, options).catch((error2) => ({
    left: findings,
    problem: { reason: (0, import_chunk_SERESUAE.messageOf)(error2) }
  }));
  if (problem && !problem.denied) (0, import_chunk_OR5G6ZDV.info)((0, import_chunk_77TLOBVX.inert)(`The Checks API failed: ${(0, import_chunk_77TLOBVX.oneLine)(problem.reason, 300)}`));
  const unseen = annotateThroughLog(left, checkout);
  const rest = `${(0, import_chunk_SERESUAE.count)(unseen, "more annotation")} did not fit in the log; see the job summary.`;
  if (unseen > 0 && problem?.denied)
    (0, import_chunk_OR5G6ZDV.notice)(`${rest} To annotate them all, give the job's token the permission "checks: write".`);
  else if (unseen > 0) (0, import_chunk_OR5G6ZDV.info)(rest);
  const url = check && (check.url ?? `${(0, import_chunk_77TLOBVX.repositoryUrl)(options.env)}/runs/${check.id}`);
  const checkLine = check && `Check "${(0, import_chunk_77TLOBVX.oneLine)(check.name, 300)}": ${url}`;
  if (results.conclusion === "failure" && options.failOnFailure && !left.some(import_chunk_77TLOBVX.isFailure)) {
    annotateInLog("error", [(0, import_chunk_77TLOBVX.verdict)(results), checkLine].filter(Boolean).join("\n"), { title: "cmake-matrix" });
  }
  return checkLine;
}
async function writeOutputs(results, paths, env) {
  const report = (0, import_node_path.dirname)(paths.results);
  const outputs = {
    conclusion: results.conclusion,
    ...(0, import_chunk_77TLOBVX.totalsOf)(results),
    junit: paths.junit,
    "junit-cases": paths["junit-cases"],
    results: paths.results,
    report,
    ...results.coverage && { coverage: (0, import_node_path.resolve)(report, results.coverage.file) }
  };
  const end = `ghadelimiter_${(0, import_node_crypto.randomUUID)()}`;
  const text = Object.entries(outputs).map(([name, value]) => `${name}<<${end}
${value}
${end}
`);
  await append2("outputs", env.GITHUB_OUTPUT, text.join(""));
}
async function writeSummary(render, env) {
  const path = env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  const used = (await (0, import_promises.stat)(path).catch(() => void 0))?.size ?? 0;
  await append2("job summary", path, (used > 0 ? "\n\n" : "") + render(used));
}
async function append2(what, path, text) {
  if (!path) return;
  await (0, import_promises.appendFile)(path, text).catch((error2) => warnInLog(`Could not write the ${what}: ${(0, import_chunk_SERESUAE.messageOf)(error2)}`));
}
