import { createHash } from 'node:crypto';
import { UsageError } from '../errors.ts';
import type { Cell } from './cell.ts';
import { at, quote, some } from './mistake.ts';
import { groupBy, pack } from './pack.ts';
import { decodeShard, encodeShard, isRecord, MAX_SHARDS, type Shard } from './shard.ts';

/** The value of a job's `strategy.matrix`. */
export interface Plan {
  /** `plan` and `index` repeat what is in `shard`, for naming artifacts. */
  include: { name: string; shard: string; os: string; plan: string; index: number }[];
}

const osOf = (cell: Cell | undefined) => cell?.axes.os ?? 'ubuntu-latest';

export function planOf(cells: Cell[], maxShards: number | undefined): Plan {
  if (maxShards !== undefined && !(Number.isInteger(maxShards) && maxShards >= 1)) {
    throw new UsageError(`max-shards must be a whole number from 1, not ${maxShards}`);
  }
  const limit = Math.min(maxShards ?? MAX_SHARDS, MAX_SHARDS, cells.length);
  const systems = groupBy(cells, osOf);
  if (systems.length > limit) {
    const names = some(systems.map(([first]) => osOf(first)));
    const bound = limit === maxShards ? `max-shards is ${limit}` : `GitHub runs at most ${MAX_SHARDS} jobs`;
    throw new UsageError(`${bound}, but the matrix has ${systems.length} systems that need a job each: ${names}`);
  }

  const position = (cell: Cell | undefined) => (cell ? cells.indexOf(cell) : 0);
  const jobs = pack(systems, limit)
    .map((job) => job.sort((a, b) => position(a) - position(b)))
    .sort(([a], [b]) => position(a) - position(b))
    .map((job) => ({ cells: job, positions: job.map(position) }));
  const plan = createHash('sha256').update(JSON.stringify(jobs)).digest('hex').slice(0, 16);
  return {
    include: jobs.map((job, index) => ({
      name: `${job.cells[0]?.name}${job.cells.length > 1 ? `-and-${job.cells.length - 1}-more` : ''}`,
      shard: encodeShard({ plan, index, count: jobs.length, ...job }),
      os: osOf(job.cells[0]),
      plan,
      index,
    })),
  };
}

/** Reads a plan's `matrix` output back. The shards come in the order of their index. */
export function readPlan(text: string): { id: string; shards: { name: string; shard: Shard }[] } {
  const shards = entriesOf(text)
    .map((entry) => {
      if (!isRecord(entry) || typeof entry.name !== 'string' || typeof entry.shard !== 'string') {
        throw invalid('an entry lacks its name or its shard');
      }
      const { name, shard } = entry;
      return { name, shard: at(`plan: ${quote(name)}`, () => decodeShard(shard)) };
    })
    .sort((a, b) => a.shard.index - b.shard.index);

  const first = shards[0]?.shard;
  if (!first) throw invalid('it has no shards');
  const stranger = shards.find(({ shard }) => shard.plan !== first.plan || shard.count !== first.count);
  if (stranger) throw invalid(`${quote(stranger.name)} is from another plan`);
  if (shards.length !== first.count || shards.some(({ shard }, index) => shard.index !== index)) {
    throw invalid(`it does not list each of its ${first.count} shards once`);
  }
  return { id: first.plan, shards };
}

function entriesOf(text: string): unknown[] {
  if (text.trim() === '') throw invalid('it is empty, as it is when the plan job failed');
  let data: unknown;
  try {
    data = JSON.parse(text.trim());
  } catch {
    throw invalid('it is not JSON');
  }
  if (!isRecord(data) || !Array.isArray(data.include)) throw invalid('it has no "include" list');
  if (data.include.length > MAX_SHARDS) throw invalid(`it has over ${MAX_SHARDS} shards`);
  return data.include;
}

function invalid(reason: string): UsageError {
  return new UsageError(`plan: ${reason}; pass the plan's matrix output, unchanged`);
}
