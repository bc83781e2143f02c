import type { OperationClass } from '../../plan/plan-of';
import type { Result } from '../../result/result';
import { CANNOT_REPEAT } from '../../run/identity/ambiguity';
import { type Effect, isStanding } from '../../run/lineage';
import type { Run } from '../../run/run';
import { isAdapter, type TransactionAdapter } from '../../transaction/adapter';
import { COMMIT_UNKNOWN } from '../../transaction/database-errors';
import type { Progress } from '../checkpoint/format';
import { RecordWriter } from '../checkpoint/record-writer';
import { readRecords, type SavedProgress } from '../checkpoint/records';
import { CANNOT_RESUME } from '../errors';
import { packResult } from '../serialization/stored-result';
import type { CheckpointStore, Lease, RunAttempt } from '../store';
import { checkHiddenFields } from './hidden-fields';
import type { Holder } from './holder';
import { KeyLease } from './key-lease';
import { findOperation, noteOperation } from './known-operations';

export const KEY_VERSION = 1;
const MAX_BYTES = 1024 * 1024;

/**
 * The `summary` of a key's row, as JSON. Its `data` is the packed Result if `next` is `replay`, and otherwise the run's
 * checkpoint records, each followed by a space. Any change to these needs a new version, and a way to read this one.
 */
export interface KeySummary {
  readonly version: number;
  readonly runId: string;
  /** A hash of the params. */
  readonly params: string;
  /** Where a repeat goes on: at the last position, the last restart point or the first step. Missing until a run ends. */
  readonly next?: 'resume' | 'restart' | 'start' | 'replay';
  /** The attempt halted and left nothing behind, so the key may be used with other params. */
  readonly isReusable?: boolean;
}

export interface KeyRow {
  readonly id: string;
  readonly summary: KeySummary;
  readonly data: string;
}

/** Keeps a run's progress in its key's row. On a worker, the job still decides about cancels and further attempts. */
export class KeyCheckpoints implements CheckpointStore {
  readonly lease: Lease;
  readonly maxBytes: number;
  readonly isNewAttempt: boolean;
  readonly hasAttemptsLeft: boolean;
  readonly isPositional = false;
  readonly mustSaveFirst = false;
  readonly databases: ReadonlyMap<string, TransactionAdapter>;

  readonly #writer: RecordWriter;
  #saved: SavedProgress = {};
  readonly #commits: Effect[] = [];
  #attempt: RunAttempt | undefined;
  #hasEnded = false;
  #hasInnerRuns = false;
  #hasLostClass = false;
  /** The records that are not in the row yet, and where in its data they go. */
  #unsent = { offset: 0, data: '' };
  #lastWrite: Promise<void> = Promise.resolve();
  #summary: KeySummary;

  constructor(
    private readonly run: Run,
    private readonly holder: Holder,
    private readonly row: KeyRow,
    readonly isRepeat: boolean,
    private readonly job: CheckpointStore | undefined,
  ) {
    const { transaction = {} } = run.settings;
    this.#summary = row.summary;
    this.maxBytes = job?.maxBytes ?? MAX_BYTES;
    this.isNewAttempt = row.summary.next !== undefined;
    // Without a queue nobody promises another attempt, so a crash holds no rollback back.
    this.hasAttemptsLeft = job?.hasAttemptsLeft ?? false;
    this.databases =
      job?.databases ?? new Map(Object.entries(isAdapter(transaction) ? { default: transaction } : transaction));
    this.#writer = new RecordWriter(() => this.#read(), this.maxBytes);
    this.lease = new KeyLease(() => holder.lost.has(row.id), job?.lease);
  }

  #read(): SavedProgress {
    const { summary, data } = this.row;
    const { position, restart, debts } = data === '' ? ({} as SavedProgress) : readRecords(data.split(' '));
    if (summary.next === undefined || summary.next === 'resume') return { position, restart, debts };
    const from = summary.next === 'restart' ? restart : undefined;
    return { position: from, restart: from, debts: debts && { ...debts, unsaved: undefined } };
  }

  open(attempt: RunAttempt): Progress {
    this.#attempt = attempt;
    this.job?.open(attempt);
    return (this.#saved = this.#read());
  }

  async save(progress: Progress, _isLast?: boolean, mayWait?: boolean): Promise<void> {
    if (this.#hasEnded) return;
    const { from, records } = this.#writer.write(progress);
    if (from === 0) this.#unsent = { offset: 0, data: '' };
    this.#unsent.data += records.map((record) => `${record} `).join('');
    this.#summary = { ...this.#summary, next: undefined, isReusable: undefined };
    if (!mayWait || this.isRepeat) await this.#write();
  }

  #write(leave?: 'free' | 'closed'): Promise<void> {
    const change = { ...this.#unsent, summary: JSON.stringify(this.#summary), leave };
    // Until this attempt has saved something, the row keeps the records that it has.
    if (change.offset === 0 && change.data === '') change.offset = this.row.data.length;
    this.#unsent = { offset: change.offset + change.data.length, data: '' };
    return (this.#lastWrite = this.#lastWrite.then(() => this.holder.write(this.row.id, change)));
  }

  /** Stores how the attempt has ended, and gives the key up. */
  end(result: Result): Promise<void> {
    this.#hasEnded = true;
    if (this.lease.lost || !this.#attempt) return this.#write('free');
    const earlier = this.row.summary;
    const isClean = this.isNewAttempt ? earlier.isReusable : !this.#saved.debts?.sequence;
    const hasCommits = !isClean || this.#commits.some((commit) => isStanding(commit, this.run.shared.generations));
    const next = this.#nextAfter(result, this.#attempt, hasCommits);
    if (next === 'replay') this.#unsent = { offset: 0, data: packResult(result, Infinity, false) };
    const isReusable = !hasCommits && !this.#attempt.keptWork && (next === 'restart' || next === 'start');
    // With nothing saved since the last attempt, the next must still start from before what that one undid.
    this.#summary = { ...earlier, next: (next === 'resume' && this.#summary.next) || next, isReusable };
    return this.#write(next === 'replay' ? 'closed' : 'free');
  }

  #nextAfter({ status, failures }: Result, attempt: RunAttempt, hasCommits: boolean): KeySummary['next'] {
    const has = (code: string): boolean => failures.some((failure) => failure.code === code);
    if (status === 'ok' || status === 'partial') return 'replay';
    if (has(CANNOT_RESUME) || has(CANNOT_REPEAT) || attempt.keptWork === 'position') return 'resume';
    // Another attempt would get plain data for the instance that was refused, and send all its fields.
    if (this.#hasLostClass) return 'replay';
    // A step that timed out may still complete. That harms the next attempt only if its rollback then runs.
    const canBeUndone =
      this.#hasInnerRuns || [...this.run.compiled.deferred.values()].some(({ kind }) => kind.name === 'rollback');
    if (!attempt.canRestart && canBeUndone) return 'replay';
    if (has(COMMIT_UNKNOWN)) return attempt.canFindOut ? 'resume' : 'replay';
    // An error such as `ctx.fail` depends on what the steps read, so with nothing committed they all run again.
    return hasCommits || attempt.keptWork || status === 'crashed' || status === 'aborted' ? 'restart' : 'start';
  }

  putBack(problem: Error): void {
    this.job?.putBack(problem);
  }

  noteCommit(commit: Effect): void {
    this.#commits.push(commit);
  }

  noteInnerRun(run: Run): void {
    this.#hasInnerRuns = true;
    noteOperation(run);
  }

  checkValues(run: Run): void {
    checkHiddenFields(run, () => (this.#hasLostClass = true));
  }

  operation(name: string): OperationClass | undefined {
    return this.job?.operation(name) ?? findOperation(this.run.settings.engine, name);
  }
}
