import type { CompilerIdentity } from '../../cache/compiler-identity.ts';
import type { Listing } from '../../cache/history/record.ts';
import type { BuildTree, CompileGroup } from '../../cmake/file-api.ts';
import type { Project } from '../../cmake/project.ts';
import type { Recipe } from '../../cmake/recipe.ts';
import type { CellError, CellResult, CheckCacheUse, TestResult, Warning } from '../../results/model.ts';
import type { Phase } from '../../results/phases.ts';
import type { Suspect } from '../investigate/suspect.ts';
import type { Runner } from './runner.ts';

/** One thing that is done for a cell. cell.ts lists them. */
export interface Step {
  phase: Phase;
  /** Whether the cell has this step at all. */
  applies?(recipe: Recipe): boolean;
  /** Whether it also runs after a step that was not `ok`. */
  runsAfterFailure?: true;
  /** Steps that name the same lock run one at a time. */
  lock?(input: StepInput): string | undefined;
  /** Set if it is made of steps, which each wait for their turn. */
  takesOwnTurns?: true;
  run(input: StepInput): Promise<Outcome>;
}

export interface StepInput {
  recipe: Recipe;
  runner: Runner;
  /** What the steps before it have found. */
  soFar: Readonly<Outcome>;
  /** What the configure step made. Only for the steps after it. */
  configured(): Configured;
}

export interface Configured {
  tree: BuildTree;
  configuration: string;
  groups: CompileGroup[];
  project: Project;
  checks: CheckCacheUse;
  /** If they have been asked already. */
  compilers?: CompilerIdentity;
}

/** What a step found. Lists add to those of the steps before it, and the rest replaces theirs. */
export interface Outcome
  extends Partial<Pick<CellResult, 'toolchain' | 'reproduce' | 'cache' | 'part' | 'base' | 'artifacts'>> {
  /** Whether the next step can follow. If not, and without errors, the step was cancelled. */
  ok: boolean;
  /** They belong to the step's phase, unless they name another. */
  errors?: (Omit<CellError, 'phase'> & { phase?: Phase })[];
  warnings?: Warning[];
  tests?: TestResult[];
  suspects?: Suspect[];
  /** The tests that there are, for the history. */
  listing?: Listing;
  lcov?: string;
  /** Why the cell turns out not to be for this machine. */
  skipped?: string;
  configured?: Configured;
  /** The recipe for the steps that follow. */
  recipe?: Recipe;
  /** The recipe with which to start again from configure. What was found since then does not count. */
  again?: Recipe;
}

export const hasFailures = ({ errors = [], tests = [] }: Readonly<Outcome>): boolean =>
  errors.length > 0 || tests.some(({ status }) => status === 'failed');
