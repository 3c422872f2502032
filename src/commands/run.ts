import { join } from 'node:path';
import { openCaches } from '../cache/caches.ts';
import { History } from '../cache/history/history.ts';
import type { Recipe } from '../cmake/recipe.ts';
import type { Cell } from '../matrix/cell.ts';
import { decodeShard, type Shard } from '../matrix/shard.ts';
import { publishToCDash } from '../publish/cdash/publish.ts';
import { withCoveragePages } from '../publish/coverage/html.ts';
import { changedLines } from '../publish/github/changed-lines.ts';
import { LiveReport } from '../publish/live-report.ts';
import type { WrittenReport } from '../publish/report.ts';
import { conclude, hasFailed, type RunFacts } from '../results/conclude.ts';
import { CoverageSum, shortfallOf } from '../results/coverage/sum.ts';
import { blankResult, type CellResult, type ShardStamp } from '../results/model.ts';
import type { Progress } from '../results/progress.ts';
import type { FinishedCell } from '../run/cell.ts';
import { failedCells, owesAny, reachingFailures } from '../run/failed-cells.ts';
import { ownCommandOf } from '../run/own-command.ts';
import { recipesOf, withCompilers, workspaceOf } from '../run/recipes.ts';
import { runCells } from '../run/run-cells.ts';
import { startOrder } from '../run/schedule/scheduler.ts';
import type { Settings } from '../settings/settings.ts';
import { messageOf } from '../system/errors.ts';
import { readText } from '../system/files.ts';
import { claimFolder, withBuildFolder } from '../system/folders.ts';
import { unlessInterrupted } from '../system/interrupt.ts';
import { keepSecrets } from '../system/secrets.ts';
import { joinWords } from '../text/quoting.ts';
import { matrixCells } from './plan.ts';

/** After the last cell, the final report mostly comes sooner than this. */
const LAST_REFRESH_MS = 50;

/** Builds and tests the cells, and writes the report folder. */
export async function run(settings: Settings, progress: Progress, signal: AbortSignal): Promise<WrittenReport> {
  const shard = settings.shard ? decodeShard(settings.shard) : undefined;
  const wanted = shard?.cells ?? matrixCells(settings);
  const secrets = keepSecrets(process.env, settings.secrets);
  const launch = { cwd: settings.cwd, signal, ...secrets };
  const opening = History.open(wanted, shard?.part, settings, launch);
  const cells = settings.rerunFailed ? failedCells(wanted, await opening, settings, progress) : wanted;
  // A download cannot be interrupted, only left behind.
  const { recipes: planned = [], skipped } =
    (await unlessInterrupted(recipesOf(cells, settings, launch, progress), signal)) ?? {};
  const history = await opening;

  const finished = new Map<Cell, FinishedCell>();
  let stopReason = 'the run was cancelled';
  const resultOf = (cell: Cell) => {
    const result = finished.get(cell)?.result ?? notRun(cell, skipped?.get(cell), stopReason);
    return hasFailed(result) ? { ...result, command: ownCommandOf(cell, settings) } : result;
  };
  const resultsWith = (facts: RunFacts) =>
    secrets.redactAll(
      conclude(cells.map(resultOf), {
        ...facts,
        shard: shard && stampOf(shard, settings),
        partial: settings.rerunFailed,
      }),
    );

  const written = await withBuildFolder(settings.buildDir, async () => {
    const reportFolder = claimFolder(join(settings.buildDir, shard ? `report-${shard.index + 1}` : 'report'));
    history.begin(cells);
    const report = new LiveReport(reportFolder, () => resultsWith({ cancelled: true }));
    progress.reportOpened?.({ ...report.paths, report: reportFolder });
    let caches: Awaited<ReturnType<typeof openCaches>> | undefined;
    try {
      const recipes = (await unlessInterrupted(withCompilers(planned, settings, launch, progress), signal)) ?? [];
      caches = await openCaches(recipes, history, settings, launch, progress);
      progress.begin(cells);
      const { timings } = caches;
      const isUrgent = ({ cell }: Recipe) => Number(settings.watch && owesAny(history.own(cell)));
      const ordered = startOrder(recipes, ({ cell }) => timings.get(cell.name)).sort(
        (a, b) => isUrgent(b) - isUrgent(a),
      );
      const sum = new CoverageSum();
      if (recipes.some((recipe) => recipe.settings.coverage)) sum.changes = await changedLines(settings, launch);
      const workspace = workspaceOf(settings, recipes);
      const context = { ...caches, history, secrets, progress, signal, reportFolder, workspace, part: shard?.part };
      await runCells(ordered, settings, context, (cell, end) => {
        finished.set(cell, end);
        report.refresh(finished.size === recipes.length ? LAST_REFRESH_MS : 0);
      });

      for (const cell of cells) if (!finished.has(cell)) progress.finish(resultOf(cell), '');
      for (const { lcov } of finished.values()) if (lcov) sum.add(lcov);
      for (const file of sum.files.keys()) sum.sources.set(file, readText(join(workspace.root, file)) ?? '');
      const coverage = sum.write(reportFolder, secrets.redact);
      if (shard) sum.writeContext(reportFolder, secrets.redact);
      const isWhole = !shard && !settings.rerunFailed && !signal.aborted;
      const errors = isWhole ? shortfallOf(coverage, settings.coverageThreshold) : [];
      const cacheNotes = await caches.keep(cells.map(resultOf));
      const results = resultsWith({ cancelled: signal.aborted, cacheNotes, coverage, errors });
      return report.finish(shard ? results : await withCoveragePages(results, sum, reportFolder, launch));
    } catch (error) {
      stopReason = 'the run ended in an error';
      report.abandon(resultsWith({ errors: [messageOf(error)] }));
      throw error;
    } finally {
      caches?.close();
    }
  });
  const ctestOf = ({ name }: CellResult) => [...finished.values()].find(({ result }) => result.name === name)?.ctest;
  await publishToCDash(written, { settings, secrets, progress, signal, ctestOf });
  return written;
}

/** For a rerun that has its test-args from the last run, whose choice of tests must not hide an earlier failure. */
export async function testArgsForRerun(settings: Settings): Promise<string> {
  const cells = matrixCells(settings);
  const launch = {
    cwd: settings.cwd,
    signal: new AbortController().signal,
    ...keepSecrets(process.env, settings.secrets),
  };
  const history = await History.open(cells, undefined, settings, launch);
  return joinWords(
    reachingFailures(
      settings.testArgs,
      cells.map((cell) => history.own(cell)),
    ),
  );
}

function notRun(cell: Cell, skipReason: string | undefined, stopReason: string): CellResult {
  const status = skipReason ? 'skipped' : 'cancelled';
  return { ...blankResult(cell), status, reason: skipReason ?? stopReason };
}

function stampOf({ plan, index, count }: Shard, { coverageThreshold }: Settings): ShardStamp {
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
  return { plan, index, count, attempt, finished: Date.now(), coverageThreshold };
}
