import { transactionError, usageError } from '../support/errors';
import { propertyOf } from '../support/thrown';
import type { IsolationLevel } from './adapter';
import type { Ambient } from './ambient';
import { someCause } from './database-errors';
import type { Scope } from './scope';
import { surviveIfUnhandled } from './unhandled-refusals';

// eslint-disable-next-line no-restricted-syntax -- a signal to the adapter, which no user gets
export const ROLL_BACK: Error = new Error('opera-steps asks the adapter to roll back');

/** Whether this is `ROLL_BACK`, even if an adapter has wrapped it or kept only its message. */
export function isRollBackSignal(thrown: unknown): boolean {
  return someCause(thrown, (error) => {
    const message = propertyOf(error, 'message');
    return typeof message === 'string' && message.includes(ROLL_BACK.message);
  });
}

/**
 * The error for work that comes after its transaction. If `cause` is an abort's reason, the runner does not report it
 * as a second failure.
 */
export function endedError(cause?: unknown, scope?: Scope): Error {
  const advice = scope?.method
    ? `Await it inside ${scope.method.name}, give its method @Operation() @AfterCommit(), or wrap it in outsideTransaction().`
    : 'Await it inside its step, or make it wait for the commit with @AfterCommit.';
  const message = `The transaction has ended, so this work cannot be part of it. ${advice}`;
  const error = transactionError(message, cause === undefined ? undefined : { cause });
  if (scope?.method) surviveIfUnhandled(error);
  return error;
}

/** The error for a query that comes after its transaction. A listener often swallows errors, so the run is told too. */
export function lateQueryError(sender: Ambient | undefined): Error {
  const error = endedError(undefined, sender?.scope);
  sender?.reportLateWork(error);
  return error;
}

export function unfinishedSavepointError(): Error {
  return usageError(
    'The transaction reached its end while an inner one was running. Await every inner operation and every method ' +
      'that has a @Transaction. Give a listener @AfterCommit, or wrap the call in outsideTransaction().',
  );
}

export function overlapError(): Error {
  return usageError(
    'The transaction was used while an inner savepoint was open, and that savepoint rolled back, which would ' +
      'have lost the write. Await the inner transaction before using the outer one again.',
  );
}

const WEAKEST_FIRST: readonly IsolationLevel[] = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
];

/**
 * Throws if a savepoint asks for stricter isolation than its transaction has. A transaction that names no level counts
 * as 'read committed'.
 */
export function checkIsolation(
  wanted: IsolationLevel | undefined,
  actual: IsolationLevel | undefined,
  alternative = 'make this one `independent`',
): void {
  if (!wanted || WEAKEST_FIRST.indexOf(wanted) <= WEAKEST_FIRST.indexOf(actual ?? 'read committed')) return;
  throw usageError(
    `This transaction asks for '${wanted}', but it is inside one that ${actual ? `is '${actual}'` : 'names no level'}, ` +
      `and a savepoint cannot be stricter. Give the outer @Transaction \`isolation: '${wanted}'\`, or ${alternative}.`,
  );
}
