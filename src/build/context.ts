import type { Ccache } from '../cache/ccache.ts';
import type { CheckCache } from '../cache/checks/check-cache.ts';
import type { Progress } from '../publish/progress.ts';
import type { Settings } from '../settings/settings.ts';
import type { Secrets } from '../system/secrets.ts';
import type { Turns } from '../system/turns.ts';
import type { Workspace } from '../system/workspace.ts';
import type { Budget } from './budget.ts';
import type { SourceWatch } from './source-watch.ts';

/** What all cells of a run are given. */
export interface RunContext {
  settings: Settings;
  secrets: Secrets;
  progress: Progress;
  workspace: Workspace;
  reportFolder: string;
  ccache: Ccache;
  checks: CheckCache;
  signal: AbortSignal;
}

/** What the scheduler adds, for cells to take turns. */
export interface CellContext extends RunContext {
  budget: Budget;
  turns: Turns;
  /** Present while cells overlap. */
  watch?: SourceWatch;
  /** A cell's share of the job's log, in UTF-16 units. */
  logShare: number;
}
