import { UsageError } from '../errors.ts';

export const MAX_MATRIX_BYTES = 1024 * 1024;

/** The text of a matrix, with LF line ends. Bytes that its encoding does not allow become U+FFFD. */
export function textOf(content: string | Uint8Array): string {
  if (Buffer.byteLength(content) > MAX_MATRIX_BYTES) {
    throw new UsageError('the matrix text is over the limit of 1 MiB; list axes instead of single cells');
  }
  return (
    (typeof content === 'string' ? content : decode(Buffer.from(content)))
      .replace(/^\ufeff+/, '')
      .replace(/\r+\n?/g, '\n')
      // Text copied from a web page has no-break spaces.
      .replace(/^[ \u00a0]+/gm, (indent) => ' '.repeat(indent.length))
      .replace(/([:,-])\u00a0/g, '$1 ')
  );
}

/** As in YAML: a byte-order mark tells the encoding, or else the zeros around the first, ASCII, character. */
function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(0000feff|000000..|fffe0000|..000000)/.test(start)) {
    throw new UsageError('the file is in UTF-32; save it as UTF-8');
  }
  const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
  if (/^(fffe|..00)/.test(start)) return pairs.toString('utf16le');
  if (/^(feff|00)/.test(start)) return pairs.swap16().toString('utf16le');
  return bytes.toString('utf8');
}
