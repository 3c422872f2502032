import { type ReportPaths, writeReport } from '../publish/report.ts';
import type { Results } from '../results/model.ts';

/** Results whose report folder is complete. */
export interface Written {
  results: Results;
  folder: string;
  paths: ReportPaths;
}

export async function write(results: Results, folder: string): Promise<Written> {
  return { results, folder, paths: await writeReport(results, folder) };
}

export function exitCodeOf({ conclusion }: Results, failOnFailure: boolean): 0 | 1 {
  return conclusion === 'success' || (conclusion === 'failure' && !failOnFailure) ? 0 : 1;
}
