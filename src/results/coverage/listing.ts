/** A branch as gcov tells of it. `taken` is -1 if its condition was never reached. */
export interface Branch {
  taken: number;
  /** " (throw)" or " (fallthrough)". */
  kind?: string;
}

/** A file's counts in gcov's text format, which is what gcovr can be given. It looks for its markers in the source. */
export function listingOf(
  path: string,
  source: string,
  lines: ReadonlyMap<number, number>,
  branchesOf: (line: number) => readonly Branch[],
): string {
  const rows = source.split(/\r?\n/).flatMap((text, index) => {
    const count = lines.get(index + 1);
    const branches = (count === undefined ? [] : branchesOf(index + 1)).map(
      ({ taken, kind = '' }, number) => `branch ${number} ${taken < 0 ? 'never executed' : `taken ${taken}`}${kind}`,
    );
    // Python also ends a line at a form feed and its like.
    const quoted = text.replace(/(?!\t)[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
    return [`${count === 0 ? '#####' : (count ?? '-')}:${index + 1}:${quoted}`, ...branches];
  });
  return [`-:0:Source:${path}`, ...rows, ''].join('\n');
}
