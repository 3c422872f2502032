import { Certainty, type Format, placesIn } from './format.ts';

// Frames are set apart by "_ _ _", which is not a title.
const TITLE = /^_+ [^_ ].* _+$|^_{3,} .* _{3,}$/;

export const pytest: Format = {
  trigger: /^_+ /,
  read(at) {
    if (!TITLE.test(at.line)) return undefined;
    const body = at.until(/^(?:={3,} |-{3,} Captured|_{3,} )/, 400);
    const errors = body.filter((line) => line.startsWith('E ')).map((line) => line.replace(/^E {1,7}/, ''));
    if (errors.length === 0) return undefined;
    return {
      certainty: Certainty.sure,
      message: [at.line.split(' ').slice(1, -1).join(' '), ...errors],
      places: placesIn(body.filter((line) => !/^[ >]|^E /.test(line))).reverse(),
      span: body.length,
    };
  },
};
