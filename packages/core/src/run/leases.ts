import { setupError } from '../support/errors';
import type { SqlChannel } from '../transaction/sql';
import type { Frame } from './frame';
import type { Run } from './run';

/**
 * The last thing in a transaction: inserts its row into the commit log `log`, and rejects if the run has lost a lease.
 * `insert` takes an SQL expression to evaluate on the way, and gives its value, or nothing if the row was not needed.
 * Resolves to whether it was.
 */
export type CommitGuard = (
  log?: object,
  sql?: SqlChannel,
  insert?: (returning?: string) => Promise<string | undefined>,
) => Promise<boolean>;

/** The idempotency key and the locks of one outermost run. A method that cannot have them halts its frame, or rejects. */
export interface Leases {
  /** Resolves to false if no step is to run, because the run has its Result. */
  claimKey(key: unknown): Promise<boolean>;
  /** Called before each step that follows validation, in a run that declares a lock. */
  lock(frame: Frame): Promise<void>;
  aroundRollback(frame: Frame, rollback: () => unknown): Promise<void>;
  guard(): CommitGuard | undefined;
  /** The run, which may be an inner one, has nothing left to do. Never rejects. */
  end(run: Run): Promise<void>;
}

export function leasesOf({ shared, root, settings, operation }: Run, feature: string): Leases {
  shared.leases ??= settings.engine.leases?.(root);
  if (shared.leases) return shared.leases;
  throw setupError(`${operation} has ${feature}, which needs the runner's \`commitLog\` option.`);
}

/** Whether the run, or one that called it, declares a lock. */
export function isUnderLock({ compiled, caller }: Run): boolean {
  return compiled.plan?.options.lock !== undefined || (caller !== undefined && isUnderLock(caller.run));
}
