import { usageError } from '../../support/errors';
import type { SqlChannel } from '../../transaction/sql';

/** Setting `session_authorization` resets `role`, so these are always set in this order. */
const NAMES = ['session_authorization', 'role', 'search_path'];
const COLUMNS = [...NAMES, 'transaction_read_only'].map((name) => `current_setting('${name}', true) AS "${name}"`);

async function firstRow(sql: SqlChannel, query: string): Promise<(string | null)[]> {
  return Object.values((await sql.query(query))[0] ?? {}) as (string | null)[];
}

function set(sql: SqlChannel, values: (string | null)[], first: number): Promise<unknown> {
  const calls = NAMES.slice(first).map((name) => `set_config('${name}', ?, true) AS "${name}"`);
  return sql.query(`SELECT ${calls.join(', ')}`, values.slice(first, NAMES.length));
}

async function noteReadOnly(sql: SqlChannel): Promise<void> {
  const [id] = await firstRow(sql, 'SELECT txid_current_if_assigned()::text AS id');
  if (id === null) return void (sql.isReadOnly = true);
  throw usageError(
    'The transaction wrote and was then set to READ ONLY, so the commit log cannot record it. ' +
      'Send SET TRANSACTION READ ONLY before any write, or not at all.',
  );
}

/**
 * On PostgreSQL a step may change the role, for row-level security, or the search path. Either can hide the commit
 * log's table, so the log's statements run with the original settings.
 */
export class SessionSettings {
  /** The values with which the table was first looked for. */
  #original: (string | null)[] | undefined;

  async withOriginal<T>(sql: SqlChannel, work: () => Promise<T>): Promise<T> {
    if (sql.dialect !== 'postgres' || (this.#original && !sql.mayHaveChangedSettings)) return work();
    const current = await firstRow(sql, `SELECT ${COLUMNS.join(', ')}`);
    if (current.at(-1) === 'on') await noteReadOnly(sql);
    const original = (this.#original ??= current);
    const firstChanged = NAMES.findIndex((_, at) => current[at] !== original[at]);
    if (firstChanged < 0) return work();

    await set(sql, original, firstChanged);
    const value = await work();
    // Deferred triggers run at COMMIT, and must have no more rights than the step had.
    await set(sql, current, firstChanged);
    return value;
  }
}
