import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { readText } from './files.ts';

/** The cores that this process may use. Node 20 does not count a container's CPU quota. */
export function usableCores(read = readText, visible = availableParallelism()): number {
  const quotas = [visible];
  const note = (quota: string | undefined, period: string | undefined) => {
    if (Number(quota) > 0 && Number(period) > 0) quotas.push(Math.ceil(Number(quota) / Number(period)));
  };
  // A limit on any ancestor group holds too.
  const ownGroup = /^0::(\/.*)$/m.exec(read('/proc/self/cgroup') ?? '')?.[1] ?? '/';
  for (let group = ownGroup; ; group = posix.dirname(group)) {
    const [quota, period] = read(posix.join('/sys/fs/cgroup', group, 'cpu.max'))?.split(' ') ?? [];
    note(quota, period);
    if (group === '/') break;
  }
  note(read('/sys/fs/cgroup/cpu/cpu.cfs_quota_us'), read('/sys/fs/cgroup/cpu/cpu.cfs_period_us'));
  return Math.min(...quotas);
}
