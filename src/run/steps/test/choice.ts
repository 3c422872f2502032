import { resolve } from 'node:path';
import { type CellRecord, isOwed, keyOf, type Listing, owesAll } from '../../../cache/history/record.ts';
import { consumersOf, tagOf } from '../../../cmake/consumers/recipe.ts';
import { listTests } from '../../../cmake/ctest/list.ts';
import { filtersIn } from '../../../cmake/ctest/options.ts';
import { CHOSEN, type Listed } from '../../../cmake/ctest/plan.ts';
import { needsOf, testsOfPart, withWhatTheyNeed } from '../../../cmake/ctest/split.ts';
import type { TestDefinition } from '../../../cmake/ctest/tests.ts';
import type { Recipe } from '../../../cmake/recipe.ts';
import type { CellResult } from '../../../results/model.ts';
import { some } from '../../../system/errors.ts';
import { isInside, shown } from '../../../system/files.ts';
import type { TestedCell } from '../../investigate/suspect.ts';
import type { StepInput } from '../step.ts';

export interface Choice extends Pick<Listed, 'chosen'>, Pick<CellResult, 'part'> {
  /** What the run stands for, once `ran` have ended in good order. */
  listingAfter(ran: readonly string[] | undefined): Listing;
}

/** Narrows the run to a part of the cell's tests, or to those that failed earlier. Or says why that failed. */
export async function chooseTests(
  tests: readonly TestDefinition[],
  cell: TestedCell,
  { recipe, runner }: StepInput,
): Promise<Choice | string> {
  const [{ files, plan }, { settings }] = [cell, recipe];
  const { part, history, progress } = runner.services;
  const last = history.own(recipe.cell);
  const folder = shown(files.folder, runner.folder) === '.' ? undefined : shown(files.folder, runner.folder);
  const pastOf = (name: string) => last?.tests.get(keyOf(cell.tag + name));
  const owed = owedIn(last, recipe);
  const keys = new Set(tests.map(({ name }) => keyOf(cell.tag + name)));
  const absent = owed.here.filter((key) => !keys.has(key));
  // With --test-dir, ctest does not list the tests of other folders, which may well exist.
  const isGone = (key: string) =>
    !!recipe.consumer || isInside(resolve(runner.folder, last?.tests.get(key)?.folder ?? '.'), files.folder);
  const all = [...tests.map(({ name }) => name), ...absent.filter((key) => !isGone(key))];
  const whole: Choice = {
    listingAfter: (ran) => ({ all, folder, selected: ran, stoppedEarly: !ran }),
  };
  // History and parts know a test by its name, which several test steps of a workflow may each run. So each runs whole.
  if ((recipe.preset?.among?.count ?? 1) > 1) return { listingAfter: (ran) => ({ all, folder, stoppedEarly: !ran }) };
  const gone = some(absent.filter(isGone), 10);
  if (gone) {
    const news = `${cell.name}: failed earlier, and no longer exists: ${gone}`;
    if (settings.rerunFailed) progress.warn(news);
    else progress.info(news);
  }
  if (!part && !settings.rerunFailed) return whole;

  const filters = filtersIn(plan.options.flags);
  const wanted = filters.length > 0 ? await listWith(filters, cell) : tests;
  if (typeof wanted === 'string') return wanted;
  const listed = wanted.map(({ name }) => name);
  const isFailed = (name: string) => isOwed(pastOf(name));
  const failed = listed.filter(isFailed);
  if (!part) {
    const kept = new Set(failed);
    const leftOut = all.filter((name) => isFailed(name) && !kept.has(name));
    const problem = leftOut.length > 0 && `The filter leaves out tests that failed earlier: ${some(leftOut, 10)}.`;
    if (problem && failed.length === 0 && !owesAll(last)) return problem;
    if (problem) progress.warn(`${cell.name}: ${problem}`);
    // A failed test that is gone may have been renamed.
    if (owesAll(last) || (failed.length === 0 && (gone || !owed.isElsewhere))) return whole;
  }
  const cleanUps = await declaredCleanUps(wanted, cell);
  if (typeof cleanUps === 'string') return cleanUps;
  const needs = needsOf(wanted, cleanUps);
  const names = part ? testsOfPart(wanted, needs, part) : withWhatTheyNeed(failed, needs);
  return {
    chosen: { names, mayBeEmpty: names.size === 0 && (listed.length > 0 || !part) },
    part: part && { ...part, listed, requiresTests: settings.requireTests },
    listingAfter: () => ({ all, folder, selected: part && listed }),
  };
}

/** The keys of this project's failed tests, and whether the record has more, as a cell shares it with its consumers. */
function owedIn(record: CellRecord | undefined, { consumer, settings }: Recipe) {
  const all = [...(record?.tests ?? [])].flatMap(([key, past]) => (isOwed(past) ? [key] : []));
  const tags = [...consumersOf(settings).keys()].map(tagOf);
  const here = all.filter((key) =>
    consumer ? key.startsWith(consumer.tag) : !tags.some((tag) => key.startsWith(tag)),
  );
  return { here, isElsewhere: all.length > here.length };
}

function listWith(flags: string[], { files, plan, launch }: TestedCell): Promise<TestDefinition[] | string> {
  return files.withoutCommands(['PRE_TEST', 'POST_TEST'], () => listTests([...plan.ctest, ...flags], launch));
}

/** The clean-ups with only the DEPENDS that the project gave them. ctest derives none from tests that are disabled. */
async function declaredCleanUps(tests: readonly TestDefinition[], cell: TestedCell) {
  const cleanUps = tests.filter(({ properties }) => properties.FIXTURES_CLEANUP && properties.DEPENDS);
  if (cleanUps.length === 0) return [];
  const edits = cleanUps.map(({ name }) => ({ name, properties: { LABELS: CHOSEN, DISABLED: 'ON' } }));
  return cell.files.withProperties(edits, () => listWith(['-L', `^${CHOSEN}$`], cell));
}
