import {
  COMMIT_UNKNOWN,
  hasCode,
  messageOf,
  someCause,
  transactionError,
  usageError,
} from '../../../core/src/internal/database';

export function abortedError(cause: unknown): Error {
  return transactionError('An earlier error has ended the transaction, so this query was not sent.', { cause });
}

export function halfDoneError(): Error {
  return usageError(
    "One of the library's own nested transactions had not ended, so only a part of it would have been committed. " +
      'Await it. If the code around it may time out, give that code a @Transaction of its own.',
  );
}

export function stuckStreamError(): Error {
  return transactionError(
    'A stream was abandoned and left its connection stuck, so the connection was closed and the transaction ' +
      'rolled back. Read the stream to its end, or read it outside the transaction.',
  );
}

/** Carries PostgreSQL's code for a failed transaction, so that the runner knows that nothing was committed. */
export function swallowedError(cause: unknown): Error {
  const message =
    'A query failed and its error was caught, but PostgreSQL cannot commit after a failed query. Do not catch ' +
    'the error, or make the query in an inner operation or @Operation method with a @Transaction of its own.';
  return Object.assign(transactionError(message, { cause }), { code: '25P02' });
}

/** Whether this is PostgreSQL's error for any statement that follows a failed one. */
export function isInFailedTransaction(thrown: unknown): boolean {
  return hasCode(thrown, /^25P02$/);
}

/** Whether the server has no such savepoint, or no transaction to make one in. */
export function isSavepointGone(thrown: unknown): boolean {
  return hasCode(thrown, /^(25P01|3B001|1305)$/) || says(thrown, /no such savepoint|savepoint \S+ does not exist/i);
}

/** Whether the client stopped waiting, in which case the server may still be running the statement. */
export function isClientTimeout(thrown: unknown): boolean {
  return says(thrown, /query (read|inactivity) timeout/i);
}

function says(thrown: unknown, pattern: RegExp): boolean {
  return someCause(thrown, (error) => pattern.test(messageOf(error)));
}

/** Names only the statement's first word, since the rest may hold the user's data. */
export function endedEarlyError(sql?: string, cause?: unknown): Error {
  const word = sql && /^\s*([a-z]+)/i.exec(sql)?.[1]?.toUpperCase();
  const where =
    sql === undefined ? 'before its steps did' : `during a statement${word ? ` that begins with ${word}` : ''}`;
  const message =
    `The database transaction ended ${where}, so it is unknown which of its writes were committed. ` +
    'Look for a COMMIT or a ROLLBACK, as in a stored procedure, or a statement on which MySQL commits.';
  return Object.assign(transactionError(message, cause === undefined ? undefined : { cause }), {
    code: COMMIT_UNKNOWN,
  });
}

export function refuseToEnd(): Promise<never> {
  return Promise.reject(usageError('A @Transaction commits and rolls back by itself. To roll back, throw or fail.'));
}
