import type { JobOptions } from '../interfaces/dispatcher';
import type { RunOptions } from '../interfaces/run-options';
import { suggestion } from '../support/nearest';
import { guarded, warn } from '../support/warn';

const RUN: (keyof RunOptions)[] = [
  'dependencies',
  'transaction',
  'signal',
  'timeout',
  'afterCommit',
  'correlationId',
  'idempotencyKey',
];
const JOB: (keyof JobOptions)[] = ['id', 'delay', 'priority', 'attempts'];
const KNOWN = { run: RUN, start: [...RUN, ...JOB], 'ctx.run': ['key'] };
const MAX_WARNINGS = 100;

const warned = new Set<string>();

/** A misspelt `idempotencyKey` would otherwise charge twice in silence. Each mistake is warned of once. */
export function warnOfUnknownOptions(method: 'run' | 'start' | 'ctx.run', options: unknown): void {
  if (typeof options !== 'object' || options === null) return;
  const known: string[] = KNOWN[method];
  for (const key of guarded('Reading the options', () => Object.keys(options)) ?? []) {
    if (
      known.includes(key) ||
      key === 'idempotencyKey' ||
      warned.size >= MAX_WARNINGS ||
      warned.size === warned.add(method + key).size
    )
      continue;
    const hint = key === 'lock' ? 'Declare it with @Operation({ lock }).' : suggestion(key, known);
    warn('ignored_option', `${method === 'run' ? 'run or call' : method} has no option '${key}'. ${hint}`);
  }
}
