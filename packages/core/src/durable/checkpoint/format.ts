/*
 * What a run stores: its checkpoints, and what each of its transactions puts in the commit log. Changing any of these
 * shapes needs a new version of the job's format or of the row's, and a way to read the earlier versions. Stored field
 * names never change, which is why some differ from the names in the code.
 */
import type { JobDescription } from '../../interfaces/dispatcher';
import type { HaltStatus } from '../../result/failure';
import type { Execution } from '../../result/result';
import type { StoredFailure } from '../../result/stored-failure';
import type { StoredCalls } from '../../run/identity/call-history';
import type { Effect, Lineage } from '../../run/lineage';
import type { Dictionary } from '../../support/objects';

/** One checkpoint. Without a position, the position that was saved before still holds. */
export interface Progress {
  readonly position?: Position;
  readonly debts?: DueActions;
}

/** Where the outermost run stands between two top-level steps. */
export interface Position {
  /** A hash of the plan up to `next`. Before job format 3, of the whole plan. */
  readonly plan: string;
  /** The index of the first method that has not run. */
  readonly next: number;
  /** A crash with attempts left undoes nothing before this point, so the next attempt may start here. */
  readonly restartable: boolean;
  readonly run: StoredRun;
  readonly finished: boolean;
  readonly information: Dictionary;
  readonly executed: readonly (Execution | null | undefined)[];
  readonly recorded: readonly { failure: StoredFailure; status: HaltStatus; halts: boolean }[];
  /** How many rollbacks had failed by then. */
  readonly failedUndos: number;
  /** Rollbacks and hooks that are not due yet. */
  readonly ledger: SerializedJournal;
}

/** The part of a checkpoint that applies whichever position the run resumes from. It is stored as `debts`. */
export interface DueActions {
  /** The rollbacks and hooks that are due, and must run first. */
  readonly ledger: SerializedJournal;
  /**
   * How often each step has been undone, which is part of its idempotency key. If a path is listed twice, the later
   * entry applies.
   */
  readonly generations: readonly (readonly [path: string, count: number])[];
  readonly failedUndos: number;
  /** Set if rollbacks or hooks are running that could not be saved, with the reason. Such a run cannot be resumed. */
  readonly unsaved?: string;
  /** The transactions whose outcome, rollbacks or hooks are not known from the rest of the checkpoint. */
  readonly begun?: readonly BegunTransaction[];
  /**
   * The keys of the transactions whose hooks have been made due. Since job format 3, a key is dropped once it is no
   * longer needed.
   */
  readonly fired?: readonly string[];
  /** How many transactions the run has begun. Each row of the commit log stores its own number in this sequence. */
  readonly sequence?: number;
  /** Missing before job format 3. */
  readonly history?: RunHistory;
}

/** What a repeated step must know of the attempts before it. It does not count towards the size limit. */
export interface RunHistory {
  /** When the first attempt began. */
  readonly startedAt: number;
  /** How many attempts have ended. A worker's death ends none. */
  readonly attempt?: number;
  /** The run was begun by a release that identified inner runs by the order of their calls. */
  readonly isPositional?: boolean;
  /** The inner runs with no key, since the last position that a new attempt may start from. */
  readonly calls?: StoredCalls;
  /**
   * The lineage seeds of the runs whose steps were undone although a later transaction of theirs, which has no
   * rollback, stays committed. Such a run cannot be repeated.
   */
  readonly orphaned?: readonly string[];

  // The rest is about the top-level step in flight.
  readonly hasPivot?: boolean;
  readonly plans?: readonly (readonly [...PlanPrefix, commit: Effect])[];
  readonly unfinished?: readonly UnfinishedRun[];
  readonly ended?: readonly (readonly EndedRun[])[];
}

/** The part of an operation's plan that has run: its first `length` methods, and their hash. */
export type PlanPrefix = readonly [operation: string, length: number, hash: string];

/** A transaction that may have a row in the commit log. */
export interface BegunTransaction {
  readonly key: string;
  /** Its name among the worker's `databases`. */
  readonly database: string | undefined;
  /** The block's path, and how often its work had been undone by then. */
  readonly block: string;
  readonly generation: number;
  /** The plan prefixes of the block's run and of each run above it, for detecting a deploy that has changed them. */
  readonly plans?: readonly PlanPrefix[];
}

export interface StoredInnerRun {
  readonly lineage: Lineage;
  /** What called it (see `ownerOf`), and the index of the calling method. */
  readonly owner: string;
  readonly step: number;
  /** One of its commits, if it has made any. */
  readonly commit?: Effect;
}

/** An inner run that has begun a transaction, and has more to do after it. */
export interface UnfinishedRun extends StoredInnerRun {
  readonly operation: string;
  /** Its packed input, unless that cannot be stored. */
  readonly input?: string;
  /** Nothing but its `output` step follows the transaction. */
  readonly isAlmostDone: boolean;
}

/** An inner run that has left rollbacks or hooks to its caller. */
export interface EndedRun extends StoredInnerRun {
  /** A packed `SerializedJournal`. */
  readonly journal: string;
}

/** Enough of a run to give its methods their context again. It holds the user's own values. */
export interface StoredRun {
  readonly operation: string;
  /** The inner operations above it whose `@Operation` settings it inherits, the outermost first. */
  readonly under?: readonly string[];
  /** Left out for the outermost run, whose job has it. */
  readonly input?: unknown;
  /** `unchecked` is left out when it is the same value as `input`, and `params` when it is the same as `unchecked`. */
  readonly unchecked?: unknown;
  readonly params?: unknown;
  readonly validated: boolean;
  readonly steps: Dictionary;
  /** Left out when an organizer shares it with the outermost run. */
  readonly state?: Dictionary;
  readonly output: unknown;
}

/** A rollback or a hook. `run` is an index into the journal's runs, or -1 for the run that reads the journal. */
export type StoredDeferred = { readonly run: number; readonly method: string; readonly lineage: Lineage } & (
  | {
      readonly kind: 'rollback';
      readonly order: number;
      /** The transaction that its step ran in was rolled back. */
      readonly undone: boolean;
      /** `retired`, `held`, `pinned` and `blocks` are explained at `Undo`, in `run/journal.ts`. */
      readonly retired: boolean;
      readonly held: boolean;
      readonly pinned?: boolean;
      readonly blocks?: readonly string[];
      /** The values of its own attempt, if a later one has replaced them. */
      readonly view?: { readonly state: Dictionary; readonly steps?: Dictionary };
    }
  | { readonly kind: 'afterCommit' }
  | { readonly kind: 'start'; readonly job: JobDescription }
  | { readonly kind: 'callback' }
);

/** A removed item leaves a null, so that the others keep their indexes and need not be stored again. */
export interface SerializedJournal {
  readonly runs: readonly (StoredRun | null)[];
  readonly entries: readonly (StoredDeferred | null)[];
}

/** What a committed block left, in its row of the commit log. Of the run's values, only those that it changed. */
export interface TransactionOutput {
  /** `run` holds the changes to the output and the params. */
  readonly changes: Readonly<Record<'steps' | 'state' | 'information' | 'run', Changes>>;
  /** The index of its first method, and the executions from there to its last. */
  readonly first: number;
  readonly executed: readonly (Execution | undefined)[];
  readonly finished: boolean;
  /** Its rollbacks and hooks, without the starts that are in the outbox. */
  readonly ledger: SerializedJournal;
  /** The rollbacks and hooks that were waiting for the transaction to end. */
  readonly afterwards: SerializedJournal;
  /**
   * The inner run that has the block, if the rollbacks and hooks need its values. It is stored because a repeated step
   * may never call it again.
   */
  readonly innerRun?: StoredRun;
  /** A packed `InnerRunPosition`, if the block is an inner run's and has steps before it. */
  readonly before?: string;

  // The rest is missing in row version 1.
  /** Which of the run's transactions it was, and a random id of the process that ran it. */
  readonly sequence?: number;
  readonly process?: string;
  readonly isPivot?: boolean;
  readonly arguments?: readonly ArgumentChange[];
  readonly shared?: readonly SharedObject[];
}

/** An object in a block's `changes`, and the path at which its run has the same object. */
export type SharedObject = readonly [value: object, path: readonly string[]];

/**
 * What an inner run did to the object at this path of its input. If `changes` is missing, the object changed in a way
 * that a replay cannot reproduce.
 */
export type ArgumentChange = readonly [path: readonly string[], changes?: Changes];

/** Where an inner run stood when a block began. */
export interface InnerRunPosition {
  /** A hash of what the run started with. If a repeat starts with something else, it must run its steps again. */
  readonly origin: string;
  readonly position: Position;
  /** The undo counts of its steps that have rollbacks. If a count has changed since, that step has been undone. */
  readonly generations: DueActions['generations'];
}

export interface Changes {
  readonly set: Dictionary;
  readonly removed: readonly string[];
}
