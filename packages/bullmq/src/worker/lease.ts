import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import { backoff, endsWithin, type Lease, withCode } from '../../../core/src/internal/bullmq';
import {
  claimOf,
  type WriteReply,
  type JobChange,
  type JobStore,
  type Notes,
  notesOf,
  type JobWrite,
} from '../store/job-store';

const LOST = 'This worker no longer holds the job, so it has stopped.';
const UNREACHABLE = 'This worker cannot reach the queue, so it has stopped. The job will be resumed.';

/** What a lease needs from the worker that holds it. */
export interface LeaseOwner {
  readonly lockDuration: number;
  readonly isHandingOver: boolean;
  readonly store: JobStore;
  write(write: JobWrite): Promise<WriteReply>;
  report(error: unknown): void;
}

/** A worker's right to run and change one job. It lasts while the worker has BullMQ's lock and the queue answers. */
export class JobLease implements Lease {
  readonly job: Job;
  lost = false;
  released: string | undefined;
  /** The job's notes, as of the last reply from the queue. */
  notes: Notes;

  readonly #token: string;
  readonly #owner: LeaseOwner;
  readonly #controller = new AbortController();
  #lastWrite: Promise<void> = Promise.resolve();
  #unwrittenNotes: Notes | undefined;
  /** A write of the unwritten notes that has not been sent yet, and that more callers can share. */
  #nextFlush: Promise<void> | undefined;
  #hasBegun = false;
  #hasEnded = false;
  #deferrals = 0;
  #deferredAbort: { readonly error: Error; readonly timer: NodeJS.Timeout } | undefined;

  constructor(job: Job, token: string, owner: LeaseOwner) {
    this.job = job;
    this.notes = notesOf(job.progress);
    this.#token = token;
    this.#owner = owner;
  }

  /** Fires when the lease is lost, or the run is cancelled. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isCancelled(): boolean {
    return this.notes.cancelled !== undefined;
  }

  get isCommitting(): boolean {
    return this.#unwrittenNotes?.committing ?? this.notes.committing === true;
  }

  get isHandingOver(): boolean {
    return this.#owner.isHandingOver;
  }

  /** Whether this is the error with which a cancel stopped the run. */
  isCancel(thrown: unknown): boolean {
    return this.isCancelled && thrown === this.signal.reason;
  }

  begin(): void {
    this.#hasBegun = true;
    this.updateNotes(this.notes);
  }

  updateNotes(notes: Notes): void {
    // A reply from before the cancel may arrive after it, and must not erase it.
    this.notes = this.isCancelled ? { ...notes, cancelled: this.notes.cancelled } : notes;
    if (this.#hasBegun && this.isCancelled)
      this.#controller.abort(withCode('aborted', new Error(this.notes.cancelled)));
  }

  /**
   * Sets notes on the job. They go with the next write, or by themselves if none is made in this turn of the event
   * loop.
   */
  note(notes: Notes): void {
    this.#unwrittenNotes = { ...this.#unwrittenNotes, ...notes };
    setImmediate(() => this.#unwrittenNotes && void this.#flush());
  }

  /**
   * Checks with the queue that this worker still holds the job. The wait is limited, because an open transaction may be
   * holding database locks meanwhile.
   */
  async confirm(): Promise<void> {
    if (!(await endsWithin(this.#owner.lockDuration, this.#flush())))
      this.#lose(withCode('aborted', new Error(UNREACHABLE)));
  }

  async setCommitting(committing: boolean): Promise<boolean> {
    this.note({ committing });
    if (committing) await this.confirm();
    if (!this.lost || !committing) return !this.isCancelled;
    if (this.#deferrals === 0) return false;

    // A transaction with the commit log may commit after its worker has lost the job, but not after a cancel.
    const { store, lockDuration } = this.#owner;
    const adding = store.addNote(this.job.id as string, { committing }).catch(() => 'refused');
    return (await endsWithin(lockDuration, adding)) && (await adding) === 'added';
  }

  async decide(): Promise<void> {
    const decided = this.job.attemptsMade;
    if (this.notes.decided !== decided) await this.write({ notes: { decided } });
  }

  /** Changes the job, after any earlier writes. It never rejects: a write that cannot be made loses the lease. */
  write(change: JobChange): Promise<void> {
    // A step that timed out may complete after the job has ended, and its rollback must still run. A write would now
    // fail and mark the lease as lost, which would prevent that, so it is skipped.
    if (this.#hasEnded) return Promise.resolve();
    return (this.#lastWrite = this.#lastWrite.then(() => (this.lost ? undefined : this.#write(change))));
  }

  release(reason: string, abort: boolean): void {
    if (!this.lost) [this.lost, this.released] = [true, reason];
    if (abort) this.#controller.abort(withCode('aborted', new Error(reason)));
  }

  /** Puts a released job back on the queue, which spends no attempt. If that fails, BullMQ finds it stalled. */
  async requeue(delay: number): Promise<void> {
    const { job } = this;
    try {
      await this.#lastWrite;
      await this.#write({});
      await (delay > 0 ? job.moveToDelayed(Date.now() + delay, this.#token) : job.moveToWait(this.#token));
    } catch (thrown) {
      this.#owner.report(thrown);
    }
  }

  deferAbort(): () => void {
    this.#deferrals++;
    return () => {
      if (--this.#deferrals === 0 && this.#deferredAbort) this.#controller.abort(this.#deferredAbort.error);
    };
  }

  /** Called when the processor returns the job to BullMQ. Later writes do nothing. */
  end(): void {
    this.#hasEnded = true;
    clearTimeout(this.#deferredAbort?.timer);
  }

  #flush(): Promise<void> {
    if (this.#nextFlush) return this.#nextFlush;
    this.#lastWrite = this.#lastWrite.then(() => (this.#nextFlush = undefined));
    return (this.#nextFlush = this.write({}));
  }

  /**
   * Retries for up to `lockDuration`. A write that arrives late is harmless, because the store refuses it unless this
   * worker still holds the job.
   */
  async #write(change: JobChange): Promise<void> {
    const { id = '' } = this.job;
    const notes = this.#unwrittenNotes ? { ...this.#unwrittenNotes, ...change.notes } : change.notes;
    const { data, from, records } = change;
    const write = { id, token: this.#token, claim: claimOf(this.job), data, from, records, notes };
    this.#unwrittenNotes = undefined;

    let fault: { cause: unknown } | undefined;
    for (const pauses = backoff(2, 250, this.#owner.lockDuration); ;) {
      const reply = await this.#owner.write(write).catch((cause: unknown) => {
        if (!fault) this.#owner.report(cause);
        fault = { cause };
        return 'busy' as const;
      });
      if (reply === 'lost') return this.#lose(withCode('aborted', new Error(LOST)));
      if (reply !== 'busy') return this.updateNotes(reply);
      const pause = pauses.next().value;
      if (pause === undefined) return this.#lose(withCode('aborted', new Error(UNREACHABLE, fault)));
      await sleep(pause);
    }
  }

  #lose(error: Error): void {
    if (this.lost || this.#hasEnded) return;
    this.lost = true;
    const abort = (): void => this.#controller.abort(error);
    if (this.#deferrals === 0) abort();
    else this.#deferredAbort = { error, timer: setTimeout(abort, this.#owner.lockDuration) };
  }
}
