import { join, resolve } from 'node:path';
import { publishToCDash } from '../publish/cdash/publish.ts';
import { withCoveragePages } from '../publish/coverage/html.ts';
import { type WrittenReport, writeReport } from '../publish/report.ts';
import { CoverageSum } from '../results/coverage/sum.ts';
import type { Progress } from '../results/progress.ts';
import { mergeShards } from '../results/shards/merge.ts';
import type { Settings } from '../settings/settings.ts';
import { UsageError } from '../system/errors.ts';
import { isInside, readText } from '../system/files.ts';
import { claimFolder, withBuildFolder } from '../system/folders.ts';
import { keepSecrets } from '../system/secrets.ts';

const MOST_PLAN_BYTES = 64 << 20;

/** Mode `report`: writes one report folder from those of a plan's shards. */
export async function report(settings: Settings, progress: Progress, signal: AbortSignal): Promise<WrittenReport> {
  const { resultsDir, buildDir } = settings;
  if (!settings.plan)
    throw new UsageError("plan: mode report needs the plan's matrix output, to know which shards to expect");
  if (!resultsDir) throw new UsageError("results-dir: mode report needs the folder that holds the shards' reports");
  const wanted = join(buildDir, 'merged-report');
  if (isInside(resultsDir, wanted))
    throw new UsageError(`results-dir: ${wanted} is where the merged report goes; choose another folder`);
  const plan = settings.plan.startsWith('{')
    ? settings.plan
    : (readText(resolve(settings.cwd, settings.plan), MOST_PLAN_BYTES) ?? settings.plan);
  const secrets = keepSecrets(process.env, settings.secrets);

  return withBuildFolder(buildDir, async () => {
    const folder = claimFolder(wanted);
    const coverage = new CoverageSum();
    const { coverageThreshold, cwd } = settings;
    const results = mergeShards({ plan, resultsDir, folder, redact: secrets.redact, coverage, coverageThreshold });
    const merged = writeReport(await withCoveragePages(results, coverage, folder, { cwd, signal, ...secrets }), folder);
    await publishToCDash(merged, { settings, secrets, progress, signal });
    return merged;
  });
}
