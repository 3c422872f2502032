import { dirname, join } from 'node:path';
import { messageOf } from '../../errors.ts';
import type { Results, ShardStamp } from '../../results/model.ts';
import { parseResults, parseStamp } from '../../results/parse.ts';
import { ShapeError } from '../../results/shape.ts';
import { clip } from '../../text/words.ts';
import { readText, walk } from './untrusted-files.ts';

const MOST_MIB_EACH = 256;
const MOST_MIB_IN_ALL = 1024;

/** One attempt at one shard. */
export interface Attempt {
  /** The real path of its report folder. */
  folder: string;
  /** The path of its results.json, as messages give it. */
  label: string;
  stamp: ShardStamp;
  /** The results, or what is wrong with them. */
  results: Results | string;
  size: number;
}

export interface Search {
  root: string;
  /** The merged report's own folder, which may lie under `root`. */
  skip: string;
  plan: { id: string; count: number };
  redact(text: string): string;
}

/** The newest attempt of each shard by its index, and an error for each folder that is no shard of the plan. */
export function findShards({ root, skip, plan, redact }: Search): { newest: Map<number, Attempt>; errors: string[] } {
  const newest = new Map<number, Attempt>();
  const errors: string[] = [];
  let held = 0;
  for (const { path, entry } of walk(root, skip)) {
    if (entry.name !== 'results.json') continue;
    const label = `"${clip(path, 300)}"`;
    try {
      const text = readText(root, path, MOST_MIB_EACH);
      const data: unknown = JSON.parse(text);
      const stamp = parseStamp(data).shard;
      if (stamp?.plan !== plan.id || stamp.count !== plan.count || stamp.index >= plan.count) {
        const what = stamp ? 'is from another plan' : 'is not from a shard';
        errors.push(`${label} ${what}; results-dir must hold only the report folders of this plan's shards`);
        continue;
      }
      const rival = newest.get(stamp.index);
      if (rival && (stamp.attempt - rival.stamp.attempt || stamp.finished - rival.stamp.finished) <= 0) continue;

      held -= rival?.size ?? 0;
      const fits = held + text.length <= MOST_MIB_IN_ALL * 2 ** 20;
      const results = fits ? parsed(data, redact) : `the shards' results exceed ${MOST_MIB_IN_ALL} MiB together`;
      const size = typeof results === 'string' ? 0 : text.length;
      held += size;
      newest.set(stamp.index, { folder: dirname(join(root, path)), label, stamp, results, size });
    } catch (error) {
      errors.push(`${label} is unreadable: ${faultOf(error)}; run the job that wrote it again`);
    }
  }
  return { newest, errors };
}

function parsed(data: unknown, redact: Search['redact']): Results | string {
  try {
    return parseResults(data, redact);
  } catch (error) {
    return faultOf(error);
  }
}

function faultOf(error: unknown): string {
  if (error instanceof ShapeError) return `${error.path.slice(1) || 'its content'} ${error.message}`;
  // JSON.parse quotes the text, and could cut a secret so that it is no longer recognised.
  return error instanceof Error && error.name === 'SyntaxError' ? 'it is not valid JSON' : messageOf(error);
}
