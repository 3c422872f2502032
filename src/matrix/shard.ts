import { deflateSync, inflateSync } from 'node:zlib';
import { UsageError } from '../errors.ts';
import { axisOf, sorted } from './axes.ts';
import type { Cell } from './cell.ts';
import { MAX_AXES, MAX_CELLS } from './expand.ts';
import { at, quote } from './mistake.ts';
import { isCellName } from './names.ts';
import { canonicalValue } from './values.ts';

/** One job's part of a plan. */
export interface Shard {
  /** A hash of the whole plan. */
  plan: string;
  /** From 0. */
  index: number;
  count: number;
  cells: Cell[];
  /** The cells' places in the whole matrix, from 0. */
  positions: number[];
}

/** GitHub's limit on a job matrix. */
export const MAX_SHARDS = 256;

const VERSION = 1;
/** The string reaches the action as an environment variable, which Linux limits to 128 KiB. */
const MAX_LENGTH = 120_000;
const MAX_JSON_BYTES = 16 * 1024 * 1024;

/** `v1.`, then JSON in zlib's format, whose checksum shows a cut or changed string, in base64url. */
export function encodeShard({ plan, index, count, cells, positions }: Shard): string {
  const json = JSON.stringify({ plan, index, count, cells, positions });
  const text = `v${VERSION}.${deflateSync(json, { level: 9 }).toString('base64url')}`;
  if (text.length > MAX_LENGTH || Buffer.byteLength(json) > MAX_JSON_BYTES) {
    throw new UsageError(
      'a shard is too large to pass to a job; raise max-shards, or shorten the values in the matrix',
    );
  }
  return text;
}

export function decodeShard(text: string): Shard {
  const [, version, payload = ''] = /^v(\d{1,9})\.(.*)$/s.exec(text.trim()) ?? [];
  if (version === undefined) throw invalid(`${quote(text)} is not a shard string`);
  if (Number(version) > VERSION) {
    throw new UsageError(
      `shard: the string has version ${version}, and this cmake-matrix reads version ${VERSION}; ` +
        'use the same release for the plan and its shards',
    );
  }
  if (payload.length > MAX_LENGTH) throw invalid('the string is too long');
  const data = Number(version) === VERSION ? unpack(payload) : undefined;
  if (!isRecord(data)) throw invalid('the string is cut short or damaged');

  const { plan, index, count, cells, positions } = data;
  if (typeof plan !== 'string' || !/^[\w-]{1,64}$/.test(plan)) throw invalid('it names no plan');
  if (!isBelow(count, MAX_SHARDS + 1) || !isBelow(index, count)) throw invalid('its number is out of range');
  if (!Array.isArray(cells) || cells.length === 0 || cells.length > MAX_CELLS) {
    throw invalid(`it must have 1 to ${MAX_CELLS} cells`);
  }
  if (
    !Array.isArray(positions) ||
    positions.length !== cells.length ||
    new Set(positions).size !== cells.length ||
    !positions.every((position) => isBelow(position, MAX_CELLS))
  ) {
    throw invalid('its cells lack their places in the matrix');
  }
  const checked = cells.map(cellOf);
  if (new Set(checked.map(({ name }) => name.toLowerCase())).size < cells.length)
    throw invalid('two cells share a name');
  return { plan, index, count, cells: checked, positions };
}

function unpack(payload: string): unknown {
  const bytes = Buffer.from(payload, 'base64url');
  // Node's decoder passes over what is not base64.
  if (bytes.toString('base64url') !== payload) return undefined;
  try {
    return JSON.parse(inflateSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString());
  } catch {
    return undefined;
  }
}

function cellOf(data: unknown): Cell {
  if (!isRecord(data) || typeof data.name !== 'string' || !isRecord(data.axes)) throw invalid('a cell is malformed');
  if (!isCellName(data.name)) throw invalid(`${quote(data.name)} is not a cell's name`);
  const entries = Object.entries(data.axes);
  if (entries.length > MAX_AXES) throw invalid('a cell has too many axes');
  const axes = entries.map(([key, value]) => {
    if (typeof value !== 'string') throw invalid(`the value of ${quote(key)} is not text`);
    return at('shard', () => [axisOf(key), canonicalValue(axisOf(key), value)]);
  });
  return { name: data.name, axes: sorted(Object.fromEntries(axes)) };
}

function invalid(reason: string): UsageError {
  return new UsageError(`shard: ${reason}; pass one "shard" value of the plan's matrix output, unchanged`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isBelow(value: unknown, limit: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < limit;
}
