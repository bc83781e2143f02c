import { setTimeout as sleep } from 'node:timers/promises';
import { type Result, resultFrom } from '../result/result';
import { Cancellation } from '../run/cancellation';
import type { RunInterceptor, TransactionAttempt } from '../run/interceptor';
import type { Run } from '../run/run';
import { withCode } from '../support/errors';
import { messageOf } from '../support/thrown';
import { cancelPauses, CommitsInFlight } from './commits-in-flight';

export function cancelMessage(reason: unknown): string {
  return reason === undefined || reason === ''
    ? 'The run was cancelled.'
    : `The run was cancelled: ${messageOf(reason)}`;
}

/** The Result of a run that was cancelled before it started. */
export function cancelledResult({ operation, runId }: { operation: string; runId: string }, message: string): Result {
  const key = `${operation}#run`;
  const cause = withCode('aborted', new Error(message));
  const failure = { kind: 'exception', operation, step: 'run', key, message, code: 'aborted', cause } as const;
  return resultFrom({ operation, runId, status: 'aborted', failures: [failure] });
}

/** Lets a background run in this process be cancelled, up to the moment when its outcome is decided. */
export class Cancellable implements RunInterceptor {
  /** Set once the run has been cancelled. */
  message: string | undefined;
  readonly #controller = new AbortController();
  readonly #commits = new CommitsInFlight(() => Promise.resolve(this.message === undefined));
  #run: Run | undefined;
  #isDecided = false;

  attachTo(run: Run): this {
    this.#run = run;
    run.frame.cancellation = new Cancellation(undefined).follow(this.#controller.signal);
    return this;
  }

  get isCommitting(): boolean {
    return !this.#isDecided && !this.#commits.isEmpty;
  }

  /** Calls `cancel` as soon as no COMMIT is in flight, or once it has waited long enough. */
  async betweenCommits(cancel: () => Promise<boolean>): Promise<boolean> {
    for (const pause of cancelPauses()) {
      if (!this.isCommitting) break;
      await sleep(pause);
    }
    return cancel();
  }

  cancel(reason: unknown): boolean {
    if (this.isCommitting || this.#commits.hasCommittedLast) return false;
    if (this.#isDecided || this.message !== undefined || this.#run?.frame.halted) return false;
    this.message = cancelMessage(reason);
    this.#controller.abort(withCode('aborted', new Error(this.message, { cause: reason })));
    return true;
  }

  aroundTransaction(attempt: TransactionAttempt, next?: (attempt: TransactionAttempt) => Promise<void>): Promise<void> {
    const { interceptor } = attempt.frame.run.settings;
    return this.#commits.around(
      attempt,
      next ?? ((tracked) => interceptor?.aroundTransaction?.(tracked) ?? tracked.run()),
    );
  }

  beforeEnding(): undefined {
    this.#isDecided = true;
    if (this.message !== undefined) this.#run?.frame.haltIfAborted('run');
  }
}
