import { type ErrorDetails, errorOf, type Failure, type HaltStatus } from '../result/failure';
import type { TraceOutcome } from '../result/trace-node';
import { randomUUID } from '../support/crypto';
import type { Span } from '../trace/span';
import type { Ambient } from '../transaction/ambient';
import type { Scope } from '../transaction/scope';
import type { Cancellation } from './cancellation';
import type { Frame, Recorded } from './frame';
import type { Occurrences } from './identity/identity';
import { descend, type Lineage, tagged } from './lineage';
import type { Method } from './method';
import type { Run } from './run';

/** Fields that few calls need. They are allocated on demand, so that the usual call stays small. */
class Extras {
  failures: Recorded[] | undefined;
  seen: Set<unknown> | undefined;
  lineage: Lineage | undefined;
  cancellation: Cancellation | undefined;
  /** How many inner runs, callbacks and background runs it has started. */
  started = 0;
  /** The names of the operations that it has called, the first one first. Kept if the call can be repeated. */
  operations: Set<string> | undefined;
  /** The inner runs that failed and had no identity, by a digest of their operation and params. */
  failedRuns: Map<string, Run> | undefined;
  starts: Map<string, number> | undefined;
  occurrences: Occurrences | undefined;
  /** The last of its inner runs that committed a block which has no rollback, and which no commit log will replay. */
  lastUnloggedPivot: Run | undefined;
  /** The call is that of a step's `if`, which has the same lineage as the step. */
  isCondition = false;
  /** The call's inner runs that have not ended. They are tracked only if the call can be aborted or repeated. */
  innerRuns: Set<Promise<unknown>> | undefined;
  abandoned = false;
  failedLate = false;
  /** The method returned a `false` that `@Success` ignores, so there is nothing to undo. */
  declined = false;
  /** The method returned Results, and the step's value is their output. */
  unwrapped = false;
  /** Set on an attempt of a retried step. If it completes late, this resolves to whether it must undo the step. */
  claimUndo: (() => Promise<boolean>) | undefined;
}

/** One call of one method, from its start until its value has been dealt with. */
export class Call implements Ambient {
  readonly run: Run;
  /** Once closed, it can no longer change the run. */
  open = true;
  /** What must be awaited, and passed to `acceptValue` or `acceptThrown`. */
  pending: PromiseLike<unknown> | undefined = undefined;
  #extras: Extras | undefined = undefined;

  constructor(
    readonly frame: Frame,
    readonly method: Method,
    readonly span: Span | undefined,
  ) {
    this.run = frame.run;
  }

  get extras(): Extras {
    return (this.#extras ??= new Extras());
  }

  get scope(): Scope | undefined {
    return this.frame.scope;
  }

  get cancellation(): Cancellation | undefined {
    return this.#extras?.cancellation ?? this.frame.cancellation;
  }

  get abandoned(): boolean {
    return this.#extras?.abandoned ?? false;
  }

  /** Whether the call has ended, or belongs to an inner run whose caller has ended. */
  get isLeftOver(): boolean {
    return !this.open || (this.run.caller?.isLeftOver ?? false);
  }

  get unwrapped(): boolean {
    return this.#extras?.unwrapped ?? false;
  }

  get declined(): boolean {
    return this.#extras?.declined ?? false;
  }

  get failures(): readonly Recorded[] | undefined {
    return this.#extras?.failures;
  }

  get outcome(): TraceOutcome {
    return this.failures?.[0]?.status ?? (this.frame.finished ? 'finished' : 'ok');
  }

  get lineage(): Lineage {
    const { frame, method, run } = this;
    if (this.#extras?.lineage) return this.#extras.lineage;
    const lineage = descend(frame.lineage ?? run.lineage, method.name, run.sharedIfAny?.generations);
    // A wrapper may take a lock in a transaction, so its transactions and starts happen each time that it runs.
    const isWrapper = method.kind.name === 'around' || method.kind.name === 'within';
    return (this.extras.lineage = isWrapper && frame.repeat ? tagged(lineage, randomUUID()) : lineage);
  }

  /** Stops waiting for the method, which may well go on running. */
  abandon({ reason, code }: Cancellation): void {
    const halts = !this.frame.tolerant || this.frame.cancellation?.aborted === true;
    this.raise(this.run.exception(this.method.name, reason, code), 'aborted', halts);
    this.extras.abandoned = this.run.shared.abandoned = true;
    this.close();
    this.scope?.abort(reason);
  }

  addError(key: string, message: string, details?: ErrorDetails, thrown?: { cause: unknown }): void {
    const { run, method } = this;
    const failure = errorOf(run.operation, method.name, key, message, details, thrown);
    if (this.isRepeat(failure)) return;
    this.raise(failure, method.kind.name === 'validate' ? 'invalid' : 'failed');
  }

  /** `isReported` means that another run has sent the exception to the reporter already. */
  addException(cause: unknown, isReported = false): void {
    const failure = this.run.exception(this.method.name, cause);
    if (this.isRepeat(failure)) return;
    if (this.open) this.scope?.noteIfConflict(cause);
    if (isReported && this.open) this.adopt(failure, 'crashed');
    else this.raise(failure, 'crashed');
  }

  reportLateWork(error: Error): void {
    if (this.isLeftOver && !this.abandoned && !this.extras.failedLate) this.addException(error);
  }

  /** Records an inner run's failure as this call's, without reporting it again. */
  adopt(failure: Failure, status: HaltStatus): void {
    const recorded = { failure, status, halts: !this.frame.tolerant };
    (this.extras.failures ??= []).push(recorded);
    this.frame.record(recorded);
  }

  private isRepeat(failure: Failure): boolean {
    const first = this.failures?.[0]?.failure;
    if (!first) return false;
    const seen = (this.extras.seen ??= new Set([identityOf(first)]));
    return seen.size === seen.add(identityOf(failure)).size;
  }

  private raise(failure: Failure, status: HaltStatus, halts = !this.frame.tolerant): void {
    if (this.open) {
      (this.extras.failures ??= []).push({ failure, status, halts });
      this.frame.raise(failure, status, halts);
    } else {
      this.extras.failedLate = true;
      this.run.settings.engine.reportStray(this.run, failure);
    }
  }

  close(): void {
    this.open = false;
    this.span?.close(this.outcome, this.failures && summaryOf(this.failures));
    this.frame.lastSpan = this.span;
  }
}

function identityOf({ kind, key, message, cause }: Failure): unknown {
  return kind === 'exception' ? cause : `${key.length}:${key}${message}`;
}

/** The trace's message for these failures. */
export function summaryOf(recorded: readonly Recorded[]): string | undefined {
  const first = recorded[0]?.failure;
  if (!first) return undefined;
  const needsKey = first.kind === 'error' && first.key !== 'base' && !first.message.startsWith(`${first.key} `);
  const text = needsKey ? `${first.key}: ${first.message}` : first.message;
  return recorded.length > 1 ? `${text} (and ${recorded.length - 1} more)` : text;
}
