import type { JobDescription } from '../interfaces/dispatcher';
import type { OperationClass } from '../plan/plan-of';
import type { HaltStatus } from '../result/failure';
import type { Execution } from '../result/result';
import type { StoredFailure } from '../result/stored-failure';
import type { Lineage } from '../run/lineage';
import type { Dictionary } from '../support/objects';

// These shapes are stored with queued jobs. Changing one needs a new job format version, and a migration.

/** Enough of a run to give its methods their context again. It holds the user's own values. */
export interface StoredRun {
  readonly operation: string;
  /** The inner operations above it whose `@Operation` settings it inherits, the outermost first. */
  readonly under?: readonly string[];
  /** Left out for the outermost run, whose job has it. */
  readonly input?: unknown;
  /** Each is left out when it is the same value as the one before it. */
  readonly unchecked?: unknown;
  readonly params?: unknown;
  readonly validated: boolean;
  readonly steps: Dictionary;
  /** Left out when an organizer shares it with the outermost run. */
  readonly state?: Dictionary;
  readonly output: unknown;
}

/** A rollback or a hook. `run` indexes the ledger's runs; -1 is the outermost run itself. */
export type StoredDeferred = { readonly run: number; readonly method: string; readonly lineage: Lineage } & (
  | {
      readonly kind: 'rollback';
      readonly order: number;
      readonly undone: boolean;
      readonly retired: boolean;
      readonly held: boolean;
      /** The values of its own attempt, if a later one has replaced them. */
      readonly view?: { readonly state: Dictionary; readonly steps?: Dictionary };
    }
  | { readonly kind: 'afterCommit' }
  | { readonly kind: 'start'; readonly job: JobDescription }
  | { readonly kind: 'callback' }
);

export interface Ledger {
  readonly runs: readonly StoredRun[];
  readonly entries: readonly StoredDeferred[];
}

/** Where the outermost run stands between two top-level steps. */
export interface Position {
  /** Changes when the plan does. */
  readonly plan: string;
  /** The index of the first method that has not run. */
  readonly next: number;
  /** No halt can undo anything before this point, so a new attempt after a crash may start here. */
  readonly restartable: boolean;
  readonly run: StoredRun;
  readonly finished: boolean;
  readonly information: Dictionary;
  readonly executed: readonly (Execution | null)[];
  readonly recorded: readonly { failure: StoredFailure; status: HaltStatus; halts: boolean }[];
  /** How many rollbacks had failed by then. */
  readonly failedUndos: number;
  /** Rollbacks and hooks that are not due yet. */
  readonly ledger: Ledger;
}

/** What is due, wherever the run stands. */
export interface Debts {
  readonly ledger: Ledger;
  /** How often each step has been undone, which keeps idempotency keys right. */
  readonly generations: readonly (readonly [path: string, count: number])[];
  readonly failedUndos: number;
  /** Why rollbacks or hooks are running that could not be put on record. Such a run cannot be resumed. */
  readonly unsaved?: string;
}

export interface Progress {
  readonly position?: Position;
  readonly debts?: Debts;
}

/** What the keeper of a run's progress needs to know once the run has crashed. */
export interface Attempt {
  /** False when doing the run's steps again could do some work twice. */
  readonly canRestart: boolean;
}

/** Keeps one run's progress somewhere that outlives the process. */
export interface Checkpoints {
  /** What an earlier process saved. Never called if the run fails before it can use it, which leaves it as it was. */
  open(attempt: Attempt): Progress;
  /** True once another process may have taken the run over. This one then stops, and undoes nothing. */
  readonly lost: boolean;
  /**
   * Stores both parts at once, and keeps the earlier position if none is given. The values are live, so serialize
   * them before the first `await`. Rejects only if the values cannot be stored: a fault of the store sets `lost`.
   */
  save(progress: Progress): Promise<void>;
  /** The class that a resumed run would find under this name. */
  operation(name: string): OperationClass | undefined;
}
