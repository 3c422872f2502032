import { doctestCases } from '../../../../diagnose/frameworks/doctest.ts';
import { googleTestCases } from '../../../../diagnose/frameworks/googletest.ts';
import type { Environment } from '../../../../system/environment.ts';

/** One of a program's parts, from 0, and the number of cases in all of them. */
export interface Part {
  index: number;
  count: number;
  cases: number;
  /** The same for all parts. */
  seed: number;
}

/** How a framework runs a part of its cases. */
export interface Sharding {
  /** Words that its programs hold: an option's name, or that of its shared library. */
  signs: string[];
  /** Matches an argument or a variable with which the parts would clash, or run other cases than were counted. */
  clash: RegExp;
  listing: string[];
  /** How many cases the listing says would run. */
  countIn(listing: string): number;
  /** `size` is given if the part's own totals will count the other parts' cases too. */
  select(part: Part): { args?: string[]; env?: Environment; size?: number };
  /** The exit code of a run in which every case was skipped, if that is not 0. */
  allSkipped?: number;
}

export const SHARDINGS: Readonly<Record<string, Sharding>> = {
  GoogleTest: {
    signs: googleTestCases.signs ?? [],
    clash:
      /^(--?gtest_|GTEST_)(output|repeat|fail_fast|flagfile|also_run|list|total_shards|shard_|stream_|fail_if_no)|^(XML_OUTPUT_FILE|TEST_PREMATURE_EXIT_FILE)=/i,
    listing: ['--gtest_list_tests'],
    countIn: (listing) =>
      listing
        .split(/^(?=\S)/m)
        .filter((suite) => /^\S+\.( {2}#.*)?$/m.test(suite) && !/^(\S*\/)?DISABLED_/.test(suite))
        .flatMap((suite) => suite.match(/^ {2}(?!DISABLED_)\S/gm) ?? []).length,
    select: ({ index, count }) => ({ env: { GTEST_TOTAL_SHARDS: `${count}`, GTEST_SHARD_INDEX: `${index}` } }),
  },
  // Catch2 2 has no sharding.
  Catch2: {
    signs: ['--shard-index', 'libCatch2.so', 'libCatch2d.so', 'libCatch2.3', 'Catch2.dll'],
    clash:
      /^(-[orxaw]|--(out|reporter|abortx?|shard-\w+|list-\w+|warn|rng-seed|wait-for-keypress))([=: ]|$)|^BAZEL_TEST=/,
    listing: ['--list-tests'],
    countIn: (listing) => Number(/^(\d+) (?:matching )?test cases?$/m.exec(listing)?.[1]),
    // The order, and so the parts, follow from the seed.
    select: ({ index, count, seed }) => ({
      args: ['--shard-count', `${count}`, '--shard-index', `${index}`, '--rng-seed', `${seed}`],
    }),
    allSkipped: 4,
  },
  doctest: {
    signs: doctestCases.signs ?? [],
    clash:
      /^--?(dt-)?(o|out|r|reporters|f|first|l|last|aa|abort-after|c|count|l[a-z]+|list-[\w-]+|q|quiet|m|minimal)(=|$)/,
    listing: ['--dt-count'],
    countIn: (listing) => Number(/passing the current filters: (\d+)/.exec(listing)?.[1]),
    select({ index, count, cases }) {
      const before = (part: number) => Math.floor((cases * part) / count);
      const [start, end] = [before(index), before(index + 1)];
      return { args: [`--dt-first=${start + 1}`, `--dt-last=${end}`], size: end - start };
    },
  },
};
