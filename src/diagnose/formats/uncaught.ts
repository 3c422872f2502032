import { Certainty, type Format } from './format.ts';

/** An exception that ended the program, in the words of libstdc++ and libc++. */
export const uncaught: Format = {
  trigger: /terminate called |terminating (?:with|due to) uncaught /,
  read(at) {
    const what = at.around(1, 1).filter((line) => line.startsWith('  what():'));
    return { certainty: Certainty.sure, message: [at.line, ...what], places: [] };
  },
};
