import fc from 'fast-check';

const PIECES = [
  ...['::error::x', '::', '##[', '##', '[', 'error]', '%0A', '\n', '\r', ' ', '\t', '\u0085', '\u00a0', '\u2028'],
  ...['\0', '\x1b[2J', '\x1b[31m', '\x9b', '\u200b', '\u202e', '\ud800', '\uffff', ']]>', '&', '"', "'", '\\', '|'],
  ...['`', '```', '~~~', '<img src=x>', '</details>', '[a](http://evil.test)', 'www.evil.test', 'a@evil.test', ')'],
  ...['@someone', '#12', '**b**', '# h', '1.', '$x$', ':smile:', '%%{init:{}}%%', '; click a href', 'word'],
];

/** Any bytes as Node decodes them, and mixtures of what means something to a runner, XML, Markdown or Mermaid. */
export const hostileText = fc.oneof(
  { weight: 1, arbitrary: fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes).toString()) },
  { weight: 3, arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((parts) => parts.join('')) },
);
