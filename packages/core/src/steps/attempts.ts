import { LONGEST_TIMER } from '../plan/check-options';
import type { RetryOptions } from '../plan/options';
import { discard, hasUnknownCommit } from '../recovery/rollback';
import { pause } from '../run/cancellation';
import { Frame } from '../run/frame';
import { CANNOT_REPEAT } from '../run/identity/ambiguity';
import { repeatOfAttempt } from '../run/identity/repeat';
import { UnloggedWork } from '../run/identity/unlogged-work';
import { isThenable } from '../support/maybe-async';
import { assignOwn } from '../support/objects';
import { guarded, warn } from '../support/warn';
import type { Span } from '../trace/span';

let retries = 0;
const retryCounts = new WeakMap<Frame, number>();

/** How many attempts after a first have begun in this process. It is a clock that tells what came before a retry. */
export const retryCount = (): number => retries;

/** The `retryCount` at the start of the innermost attempt around `frame` that is not a first one, or else 0. */
export function retriedAt(frame: Frame | undefined): number {
  if (!frame?.repeat || frame.repeat.isFirst) return 0;
  return retryCounts.get(frame) ?? retriedAt(frame.parent ?? frame.run.caller?.frame);
}

/** Whether the `on` option accepts what was thrown. */
export function accepts(on: NonNullable<RetryOptions['on']>, thrown: unknown): boolean {
  return [on].flat().some((rule) => {
    if (isErrorClass(rule)) return guarded("A retry's `on`", () => thrown instanceof rule);
    const answer = guarded("A retry's `on`", () => (rule as (error: unknown) => unknown)(thrown));
    if (!isThenable(answer)) return answer;
    return warn('ignored_option', "A retry's `on` must not be async, so nothing was retried.");
  });
}

/** Not `instanceof Error`, which fails for Node's own errors under jest. */
function isErrorClass(rule: object): rule is ErrorConstructor {
  return 'prototype' in rule && 'message' in Object(rule.prototype);
}

function delayBefore(attempt: number, { delay = 0, factor = 1, jitter = 0 }: RetryOptions): number {
  return delay && Math.min(delay * factor ** (attempt - 2), LONGEST_TIMER) * (1 - Number(jitter) * Math.random());
}

/** Inside a transaction, rollbacks run only after later attempts. Each must still see the values of its own attempt. */
function keepValuesForRollbacks({ run, journal }: Frame): void {
  const view = { steps: assignOwn({}, run.steps), state: assignOwn({}, run.state) };
  for (const undo of journal?.undo ?? []) if (undo.run === run) undo.view = view;
}

function crashLeftBehind(attempt: Frame, name: string, operation: string): void {
  const message =
    `A failed attempt had committed a transaction in ${operation}, and what followed it was undone or dropped: the ` +
    'rest of that call, or a start or a callback. The retry has not made the call again, so its work is half done. ' +
    'Retry the steps of the inner operation instead of the whole loop, give the transaction a @Rollback, or run this ' +
    'on a worker with the commit log.';
  attempt.crash(name, new Error(message), CANNOT_REPEAT);
}

export interface Attempts {
  readonly name: string;
  readonly retry: RetryOptions;
  /** The span under which the attempts appear in the trace. */
  readonly span: Span | undefined;
  run(attempt: Frame): Promise<unknown>;
  /** Whether this failed attempt may be retried. */
  shouldRetry(attempt: Frame): boolean;
  /** Forgets what an attempt did to the run's values. */
  reset(attempt: Frame): void;
}

/** Runs attempts until one succeeds or is the last, which `frame` then absorbs. Earlier ones are undone and dropped. */
export async function runAttempts(frame: Frame, attempts: Attempts): Promise<void> {
  const { name, retry, span } = attempts;
  const { shared } = frame.run;
  const terms = { name: `${frame.run.depth}.${name}`, attempts: retry.attempts, since: Date.now() };
  const unlogged = new UnloggedWork();
  for (let number = 1; ; number++) {
    const attempt = frame.child(span?.open('attempt', String(number)));
    attempt.attempt = number;
    attempt.repeat = repeatOfAttempt(frame.repeat, { ...terms, number, unlogged });
    if (number > 1) retryCounts.set(attempt, ++retries);
    const { unknownCommits } = shared;
    await attempts.run(attempt);
    const left = unlogged.endAttempt();
    const halfDone = attempt.recorded ? undefined : left;
    if (halfDone) crashLeftBehind(attempt, name, halfDone);

    const isLast =
      number >= retry.attempts ||
      frame.cancellation?.poll() ||
      shared.refusal !== undefined ||
      shared.hasStrayRuns ||
      halfDone !== undefined ||
      shared.unknownCommits > unknownCommits ||
      hasUnknownCommit(attempt);
    if (!attempt.recorded || isLast || !attempts.shouldRetry(attempt)) return frame.absorb(attempt);

    const undoing = new Frame(frame.run, undefined, span);
    undoing.scope = frame.scope;
    if (frame.scope) keepValuesForRollbacks(attempt);
    await discard(attempt, undoing);
    // A rollback failed, so another attempt would do that work twice.
    if (undoing.recorded) return [attempt, undoing].forEach((part) => frame.absorb(part));

    attempts.reset(attempt);
    const delay = delayBefore(number + 1, retry);
    if (delay > 0) await pause(delay, frame.cancellation);
    if (frame.haltIfAborted(name)) return;
  }
}
