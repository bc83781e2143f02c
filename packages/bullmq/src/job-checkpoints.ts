import type { OperationClass, TransactionAdapter } from '../../core/src/index';
import type { Attempt, Checkpoints, Codec, Progress } from '../../core/src/internal/bullmq';
import { type Ending, type JobData, requestOf } from './job-data';
import type { Lease } from './lease';
import { warnIfNoCommitLog } from './no-log-warning';
import { checkSteps } from './progress/instances';
import { ProgressWriter } from './progress/progress-writer';
import { continuedFrom } from './progress/saved';
import { packProgress } from './progress/size';
import type { PutBack } from './put-back';
import { unpack } from './values/codec';
import { watch } from './values/tracker';
import type { Workplace } from './workplace';

/** Keeps a run's progress in its job's log. */
export class JobCheckpoints implements Checkpoints {
  /** Set once the run has taken up the saved progress. */
  attempt: Attempt | undefined;
  readonly hold: Lease;
  readonly codec: Codec;
  readonly isRepeat: boolean;
  readonly databases: ReadonlyMap<string, TransactionAdapter>;

  readonly #workplace: Workplace;
  readonly #putBack: PutBack;
  readonly #saved: Progress;
  readonly #writer: ProgressWriter;
  #data: JobData;

  /** Throws if the saved progress cannot be read. */
  constructor(data: JobData, log: readonly string[], lease: Lease, putBack: PutBack, workplace: Workplace) {
    const { maxBytes } = (this.#workplace = workplace);
    this.hold = lease;
    this.codec = { pack: (value) => packProgress(value, maxBytes), unpack, watch, checkSteps };
    this.isRepeat = lease.job.attemptsStarted > 1 || data.version > 1 || data.ending !== undefined;
    this.databases = workplace.databases;
    this.#putBack = putBack;
    this.#data = data;
    this.#saved = continuedFrom(data, log);
    this.#writer = new ProgressWriter(() => continuedFrom(data, log), maxBytes);
  }

  open(attempt: Attempt): Progress {
    this.attempt = attempt;
    if (this.#data.ending) this.hold.note({ decided: false });
    return this.#saved;
  }

  operation(name: string): OperationClass | undefined {
    return this.#workplace.registry.get(name);
  }

  noteNoLog(): void {
    warnIfNoCommitLog(this.#workplace.runner);
  }

  putBack(problem: Error): void {
    this.#putBack.ask(problem);
  }

  async save(progress: Progress, isLast = false): Promise<void> {
    const { from, records } = this.#writer.write(progress);
    const isFirst = this.#data.version === 1 || this.#data.ending !== undefined;
    if (isFirst) this.#data = requestOf(this.#data, 2);
    const data = isFirst ? JSON.stringify(this.#data) : undefined;
    await this.hold.write({ from, records, data, notes: isLast ? { decided: this.hold.job.attemptsMade } : undefined });
  }

  /** A job that completes needs its progress no more. One that fails keeps it, to be inspected or retried. */
  end(given: Ending): Promise<void> {
    const { attemptsMade, opts } = this.hold.job;
    // Nothing has been saved since the last attempt, so the next still starts from before what that one undid.
    const isUntouched = this.#data.ending?.afterwards === 'restart' && given.afterwards === 'resume';
    const ending: Ending = isUntouched ? { ...given, afterwards: 'restart' } : given;
    const completes = ending.reason === undefined;
    const willRetry = ending.retry && attemptsMade + 1 < (opts.attempts ?? 1);
    this.#data = Object.assign(completes ? requestOf(this.#data) : { ...this.#data }, { ending });
    const data = JSON.stringify(this.#data);
    const notes = { decided: !willRetry && attemptsMade };
    return this.hold.write(completes ? { data, notes, from: 0, records: [] } : { data, notes });
  }
}
