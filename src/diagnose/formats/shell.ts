import { baseName } from '../paths.ts';
import { Certainty, type Format } from './format.ts';

/** A shell's own complaint: bash's "t.sh: line 2: text" and dash's "t.sh: 2: text". */
export const shell: Format = {
  trigger: /: (?:line )?\d+: /,
  read({ line }) {
    const match = /: (?:line )?(\d{1,9}): /.exec(line);
    if (!match) return undefined;
    const file = line.slice(0, match.index);
    const text = line.slice(match.index + match[0].length);
    // Programs word faults in their data files alike. After a syntax error bash quotes the line.
    if (!/^[^.]+$|\.(?:(?:ba|da|k)?sh|test)$/.test(baseName(file)) || text.startsWith('`')) return undefined;
    // Without `set -e` a script carries on after most of these.
    return { certainty: Certainty.logged, lastWins: true, message: [text], places: [{ file, line: Number(match[1]) }] };
  },
};
