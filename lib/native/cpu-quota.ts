import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

function contentOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The cores' worth of time that one cgroup allows, in the files of version 2 or else of version 1. */
function quotaIn(folder: string): number {
  const limits =
    contentOf(`${folder}/cpu.max`) ||
    `${contentOf(`${folder}/cpu.cfs_quota_us`)} ${contentOf(`${folder}/cpu.cfs_period_us`)}`;
  const [quota, period] = limits.trim().split(/\s+/).map(Number);
  return quota > 0 && period > 0 ? quota / period : Infinity;
}

/** The tightest CPU quota of this process's cgroup and those above it, in cores; Infinity without one. */
export function cpuQuota(root = ''): number {
  let cores = Infinity;
  for (const line of contentOf(`${root}/proc/self/cgroup`).split('\n')) {
    const [, controllers, own] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (own === undefined || (controllers !== '' && !controllers.split(',').includes('cpu'))) continue;
    // In a container the path may be the host's, and the container's own group is then the top of the mount.
    for (let path = posix.normalize(own); ; path = posix.dirname(path)) {
      cores = Math.min(cores, quotaIn(`${root}/sys/fs/cgroup/${controllers}${path}`));
      if (path === '/') break;
    }
  }
  return cores;
}

/** Node 20 counts the host's cores even in a container that may use a fraction of them. */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()));
}
