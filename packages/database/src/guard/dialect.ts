import { type Dialect, propertyOf, someCause } from '../../../core/src/internal/database';

export type { Dialect };

/** Tells the dialect from what a library calls its driver. */
export function dialectOf(name: string): Dialect {
  if (/postgres|cockroach|redshift|^pg/i.test(name)) return 'postgres';
  if (/mysql|maria|singlestore/i.test(name)) return 'mysql';
  return /sqlite|sqljs|libsql|capacitor|cordova|expo|nativescript|react-native/i.test(name) ? 'sqlite' : 'other';
}

const TRANSACTION_CONTROL =
  /^\s*(begin(?!\s+not\s+atomic)|start\s+transaction|commit|end|abort|rollback(?!(\s+(work|transaction))?\s+to\s))\b/i;
const IMPLICIT_COMMIT = /^\s*(alter|(create|drop)(?!\s+temporary)|rename|truncate|lock\s+tables?|grant|revoke)\b/i;

/** Refuses a statement that would end the transaction behind the runner's back. */
export function checkStatement(dialect: Dialect, sql: string): void {
  const control = dialect === 'other' ? undefined : TRANSACTION_CONTROL.exec(sql)?.[1];
  if (control) {
    throw new Error(
      `${control.toUpperCase()} cannot be sent inside a @Transaction, which begins and ends by itself. To nest ` +
        'one, run an inner operation with a @Transaction of its own; to roll back, fail the step.',
    );
  }
  const implicit = dialect === 'mysql' ? IMPLICIT_COMMIT.exec(sql)?.[1] : undefined;
  if (implicit) {
    throw new Error(
      `MySQL commits the open transaction on ${implicit.toUpperCase()}. Move it out of the @Transaction.`,
    );
  }
}

function succeeds(query: PromiseLike<unknown>): PromiseLike<boolean> {
  return query.then(
    () => true,
    () => false,
  );
}

// Lock wait timeout and lock table full: whether they end the transaction depends on server settings.
const MYSQL_MAY_ROLL_BACK = new Set(['1205', '1206']);

/**
 * After some errors MySQL and SQLite roll the whole transaction back, and then commit each later statement at once.
 * PostgreSQL refuses later statements instead, so it is never asked.
 */
export async function hasEndedTransaction(
  dialect: Dialect,
  thrown: unknown,
  execute: (sql: string) => PromiseLike<unknown>,
): Promise<boolean> {
  // If it succeeds, the adapter's ROLLBACK has a transaction to end.
  if (dialect === 'sqlite') return succeeds(execute('BEGIN'));
  const mayHave = (error: unknown): boolean =>
    MYSQL_MAY_ROLL_BACK.has(String(propertyOf(error, 'errno') ?? propertyOf(error, 'originalCode')));
  if (dialect !== 'mysql' || !someCause(thrown, mayHave)) return false;
  const probe = 'SAVEPOINT opera_steps_probe';
  return !((await succeeds(execute(probe))) && (await succeeds(execute(`RELEASE ${probe}`))));
}
