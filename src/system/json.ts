import * as v from 'valibot';
import { readText } from './files.ts';

/** Undefined if the file is absent, too large, no JSON, or not of that shape. */
export function readJson<Schema extends v.GenericSchema>(
  schema: Schema,
  path: string,
  limit?: number,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(readText(path, limit) ?? ''));
  } catch {
    return undefined;
  }
}
