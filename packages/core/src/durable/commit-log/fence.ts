import { setTimeout as sleep } from 'node:timers/promises';
import { backoff } from '../../support/backoff';
import { withCode } from '../../support/errors';
import { endsWithin } from '../../support/timeout';
import type { LogDatabase } from './log-database';
import type { FoundRow } from './table';

/** How long the database is tried before an outcome is left unknown. */
const TIMEOUT_MS = 8000;

/**
 * Makes the outcome of the transaction with this key final, and returns the key's row. Looking for the row is not
 * enough, because a transaction that is still open may commit later. So this inserts a `fenced` row under the same key:
 * the insert waits for a transaction that has written its row, and any other can no longer write one. Rejects if the
 * database stays out of reach.
 */
export async function fence(database: LogDatabase, key: string, writer: string): Promise<FoundRow> {
  let failure: unknown;
  for (const pause of backoff(20, 1000, TIMEOUT_MS)) {
    try {
      return await database.inNewTransaction((table) => table.fence(key, writer));
    } catch (thrown) {
      failure = thrown;
    }
    await sleep(pause);
  }
  throw failure;
}

/**
 * Like `fence`, but with a time limit, for a caller who is waiting for the Result. A server that has not noticed a dead
 * connection may keep its transaction open, and block the insert for hours.
 */
export async function fenceInTime(database: LogDatabase, key: string, writer: string): Promise<FoundRow> {
  const fencing = fence(database, key, writer);
  if (await endsWithin(TIMEOUT_MS, fencing)) return fencing;
  throw withCode('commit_unknown', new Error('The database did not answer.'));
}
