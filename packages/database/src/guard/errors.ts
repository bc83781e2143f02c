import { hasCode } from '../../../core/src/internal/database';

export function givenUpError(cause: unknown): Error {
  return new Error('An earlier error has ended the transaction, so this query was not sent.', { cause });
}

export function halfDoneError(): Error {
  return new Error(
    "One of the library's own nested transactions had not ended, so only a part of it would have been committed. " +
      'Await it inside its step. If that step may time out, give it a @Transaction of its own.',
  );
}

/** PostgreSQL's own code for this, so that it counts as a refusal wherever it is thrown. */
export function swallowedError(cause: unknown): Error {
  const message =
    'A query failed and its error was caught, but PostgreSQL cannot commit after a failed query. Let the error ' +
    'fail the step, or make the query in an inner operation with a @Transaction of its own.';
  return Object.assign(new Error(message, { cause }), { code: '25P02' });
}

/** PostgreSQL's answer to any statement after one that failed. */
export function isInFailedTransaction(thrown: unknown): boolean {
  return hasCode(thrown, /^25P02$/);
}
