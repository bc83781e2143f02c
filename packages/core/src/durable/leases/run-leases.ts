/*
 * Start here for idempotency keys and locks. Both are leases: rows of one table beside the commit log's, which a run
 * holds and renews (holder.ts), and which each of its transactions checks in its last statement.
 *
 * A lock's row exists only while it is held (locks.ts). A key's row also keeps the run's checkpoints and then its Result
 * (key-checkpoints.ts), so a run with a key is a `DurableRun`, and a repeat resumes it as a worker resumes a job.
 */
import { untilAborted } from '../../run/cancellation';
import type { Frame } from '../../run/frame';
import type { CommitGuard, Leases } from '../../run/leases';
import type { Run } from '../../run/run';
import { setupError } from '../../support/errors';
import { findAdapter, type TransactionAdapters } from '../../transaction/adapter';
import type { CommitLog } from '../commit-log/commit-log';
import type { LogDatabase } from '../commit-log/log-database';
import { DurableRun } from '../durable-run';
import type { CheckpointStore } from '../store';
import { Holder } from './holder';
import { claimKey, idOfKey } from './idempotency';
import type { KeyCheckpoints } from './key-checkpoints';
import { LeaseDatabase } from './lease-database';
import { Locks } from './locks';

const UNSAVED =
  'The run has ended, but that could not be recorded under its idempotency key. Repeat it with the same key to learn the outcome.';

const databases = new WeakMap<LogDatabase, LeaseDatabase>();

export class RunLeases implements Leases {
  /** On a worker: the job's own store. */
  readonly #job: CheckpointStore | undefined;
  #holder: Holder | undefined;
  #locks: Locks | undefined;
  #key: { readonly id: string; readonly store: KeyCheckpoints } | undefined;
  #hasRootEnded = false;
  #rollbacks = 0;

  /** `adapters` are the runner's own, so that operations with other adapters still share their locks. */
  constructor(
    private readonly root: Run,
    private readonly log: CommitLog,
    private readonly adapters: TransactionAdapters | undefined,
  ) {
    const { interceptor } = root.shared;
    this.#job = interceptor instanceof DurableRun ? interceptor.store : undefined;
  }

  async claimKey(key: unknown): Promise<boolean> {
    const { root } = this;
    const id = idOfKey(root, key);
    const holder = id && (await this.#connect(root.frame));
    const store = holder && (await claimKey(root, id, holder, this.#job));
    if (store) this.#key = { id, store };
    // The key was refused, which is final. Without an attempt on record, the worker would retry the job.
    else if (root.frame.recorded?.[0]?.failure.kind === 'error')
      this.#job?.open({ canRestart: true, canFindOut: false });
    return Boolean(store);
  }

  async lock(frame: Frame): Promise<void> {
    // An inner run is in the middle of a step, where its job cannot be put back.
    await (await this.#locksFor(frame))?.take(frame, frame.run.caller ? undefined : this.#job);
  }

  async aroundRollback(frame: Frame, rollback: () => unknown): Promise<void> {
    this.#rollbacks++;
    try {
      await (await this.#locksFor(frame))?.takeForRollback(frame);
      if (!frame.halted) await rollback();
    } finally {
      this.#rollbacks--;
      await this.#releaseIfUnused();
    }
  }

  guard(): CommitGuard | undefined {
    return this.#holder?.guard();
  }

  async end(run: Run): Promise<void> {
    this.#locks?.users.delete(run);
    if (run === this.root) {
      await this.#endKey();
      this.#hasRootEnded = true;
    }
    await this.#releaseIfUnused();
  }

  /** Stores the ending. If that fails, a repeat may yet undo the run, so it must not be reported as a success. */
  async #endKey(): Promise<void> {
    if (!this.#key) return;
    const { id, store } = this.#key;
    const { frame } = this.root;
    await store.end(frame.resultSoFar());
    if (!store.lease.lost) return;
    if (this.#holder?.lost.has(id)) store.lease.release(UNSAVED, false);
    if (!frame.halted) frame.raise(this.root.exception('run', new Error(UNSAVED), 'aborted'), 'aborted', true);
  }

  async #releaseIfUnused(): Promise<void> {
    const isOver = this.#hasRootEnded || this.root.sealed;
    if (!isOver || this.#rollbacks > 0 || this.#locks?.users.size) return;
    await this.#locks?.release(this.root.operation);
    this.#holder?.stopRenewing();
  }

  async #locksFor(frame: Frame): Promise<Locks | undefined> {
    const holder = await this.#connect(frame);
    return holder && (this.#locks ??= new Locks(holder));
  }

  /** Opens the lease table. Resolves to undefined if the run was aborted meanwhile. */
  async #connect(frame: Frame): Promise<Holder | undefined> {
    if (this.#holder) return this.#holder;
    const adapter = findAdapter(this.adapters) ?? findAdapter(this.root.settings.transaction);
    const log = adapter && (await untilAborted(frame.cancellation, this.log.in(adapter)));
    if (frame.haltIfAborted('run')) return undefined;
    if (!log) {
      throw setupError(
        "Idempotency keys and locks need the runner's default `transaction` to be a bundled adapter on PostgreSQL, MySQL or SQLite.",
      );
    }
    if (!databases.has(log)) databases.set(log, new LeaseDatabase(log));
    return (this.#holder ??= new Holder(databases.get(log) as LeaseDatabase));
  }
}
