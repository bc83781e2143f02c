import type { SqlChannel, SqlValue } from '../../transaction/sql';
import { type LogDialect, quoted } from '../commit-log/schema';

/** The database's clock, in milliseconds since the epoch. */
const NOW: Record<LogDialect, string> = {
  postgres: '(extract(epoch FROM statement_timestamp()) * 1000)::bigint',
  mysql: "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)",
  sqlite: "CAST((julianday('now') - 2440587.5) * 86400000 AS INTEGER)",
};

/** A lock's row has only an id and a holder. A key's `data` is left out while someone else holds it. */
export type LeaseRow = readonly [id: string, holder?: string, summary?: string, data?: string];

export interface Claim {
  readonly ids: readonly string[];
  readonly holder: string;
  /** Milliseconds for which the lease lasts, and for which a new row is kept after that. */
  readonly lease: number;
  readonly keepFor: number;
  /** Stored if the row is new, or is older than `keepFor`. */
  readonly summary: string | null;
}

/** What a holder writes to its key's row. `data` replaces what the row has from `offset` on. */
export interface KeyChange {
  readonly summary: string;
  readonly offset: number;
  readonly data: string;
  /** Ends the lease. Nobody can take a `closed` row until `keepFor` has passed. */
  readonly leave?: 'free' | 'closed' | undefined;
}

/** Ids and holders are UUIDs that this package has made, so they can be written into a statement. */
const listOf = (ids: readonly string[]): string => ids.map((id) => `'${id}'`).join(', ');

/**
 * The statements of the lease table. On PostgreSQL each method sends one, which needs no transaction around it.
 * Elsewhere they must be in a transaction. None of them waits for a row that a frozen holder has locked.
 */
export class LeaseTable {
  readonly #sql: Pick<SqlChannel, 'dialect' | 'query'>;
  readonly #name: string;
  readonly #now: string;

  constructor(sql: Pick<SqlChannel, 'dialect' | 'query'>, name: string) {
    this.#sql = sql;
    this.#name = quoted(sql.dialect as LogDialect, name);
    this.#now = NOW[sql.dialect as LogDialect];
  }

  /** Takes those of the leases that are free, and returns the rows of all. A row that is being made may be missing. */
  async claim({ ids, holder, lease, keepFor, summary }: Claim): Promise<LeaseRow[]> {
    const [table, now] = [this.#name, this.#now];
    const ifOld = (column: string, value: string): string =>
      `${column} = CASE WHEN keep_ms < ${now} THEN ${value} ELSE ${column} END`;
    // `keep_ms` comes last, because MySQL lets an assignment see the ones before it.
    const update =
      `UPDATE ${table} SET holder = '${holder}', until_ms = ${now} + ${lease}, ${ifOld('summary', '?')}, ` +
      `${ifOld('data', "''")}, ${ifOld('keep_ms', `${now} + ${keepFor}`)} WHERE id IN`;
    const insert = `INSERT INTO ${table} (id, holder, until_ms, keep_ms, summary, data)`;
    const values = `'${holder}', ${now} + ${lease}, ${now} + ${keepFor}, ?, ''`;
    const isReadable = `(holder IS NULL OR holder = '${holder}')`;
    const columns = `id, holder, summary, CASE WHEN ${isReadable} THEN data END AS data`;
    const wanted = `FROM ${table} WHERE id IN (${listOf(ids)})`;
    const free = `SELECT id ${wanted} AND until_ms < ${now}${this.#locking('FOR UPDATE SKIP LOCKED')}`;

    if (this.#sql.dialect === 'postgres') {
      const missing = `unnest(ARRAY[${listOf(ids)}]) AS wanted (id) WHERE id NOT IN (SELECT id ${wanted}) ORDER BY id`;
      return this.#select(
        `WITH taken AS (${update} (${free}) RETURNING ${columns}), ` +
          `made AS (${insert} SELECT id, ${values} FROM ${missing} ON CONFLICT DO NOTHING RETURNING ${columns}) ` +
          `SELECT * FROM taken UNION ALL SELECT * FROM made ` +
          `UNION ALL SELECT ${columns} ${wanted} AND id NOT IN (SELECT id FROM taken)`,
        [summary, summary],
      );
    }
    // A join in place of the CASE, whose result on MySQL has a column type that Prisma 6 cannot read.
    const read =
      `SELECT id, holder, summary, own_data, CASE WHEN until_ms < ${now} THEN 1 END AS is_free FROM ${table} LEFT JOIN ` +
      `(SELECT id AS own_id, data AS own_data ${wanted} AND ${isReadable}) own ON own_id = id WHERE id IN (${listOf(ids)})`;
    const found = await this.#select(read);
    const taken = found.some((row) => row.at(4)) ? await this.#ids(free) : [];
    if (taken.length > 0) await this.#sql.query(`${update} (${listOf(taken)})`, [summary]);
    const missing = ids.filter((id) => !found.some(([other]) => other === id));
    const ending = this.#sql.dialect === 'mysql' ? 'ON DUPLICATE KEY UPDATE id = id' : 'ON CONFLICT DO NOTHING';
    for (const id of missing) await this.#sql.query(`${insert} VALUES ('${id}', ${values}) ${ending}`, [summary]);
    return taken.length + missing.length > 0 ? this.#select(read) : found;
  }

  /** Like the other methods that change rows, returns the ids that the holder still had. */
  renew(ids: readonly string[], holder: string, lease: number): Promise<string[]> {
    return this.#change(`UPDATE ${this.#name} SET until_ms = ${this.#now} + ${lease}`, [], ids, holder);
  }

  write(id: string, holder: string, { summary, offset, data, leave }: KeyChange): Promise<string[]> {
    const kept = `substr(data, 1, ${offset})`;
    const joined = this.#sql.dialect === 'mysql' ? `concat(${kept}, ?)` : `${kept} || ?`;
    const leaving = leave ? `, holder = NULL, until_ms = ${leave === 'free' ? 0 : 'keep_ms'}` : '';
    const update = `UPDATE ${this.#name} SET summary = ?, data = ${joined}${leaving}`;
    return this.#change(update, [summary, data], [id], holder);
  }

  remove(ids: readonly string[], holder: string): Promise<string[]> {
    return this.#change(`DELETE FROM ${this.#name}`, [], ids, holder);
  }

  /**
   * A query for the ids that the holder still has, which also keeps anyone from taking them until the transaction ends.
   * On PostgreSQL a key lock does that, because `holder` is in a unique index. Unlike a stronger lock, it does not make
   * a serializable transaction fail when the lease has been renewed since it began.
   */
  pinQuery(ids: readonly string[], holder: string): string {
    const lock = this.#locking(this.#sql.dialect === 'mysql' ? 'LOCK IN SHARE MODE' : 'FOR KEY SHARE');
    return `SELECT id FROM ${this.#name} WHERE id IN (${listOf(ids)}) AND holder = '${holder}'${lock}`;
  }

  pin(ids: readonly string[], holder: string): Promise<string[]> {
    return this.#ids(this.pinQuery(ids, holder));
  }

  /** Returns how many rows were due. They are deleted by id, so that MySQL locks no range that an insert needs. */
  async prune(limit: number): Promise<number> {
    const isOld = `FROM ${this.#name} WHERE keep_ms < ${this.#now} AND until_ms < ${this.#now}`;
    const ids = await this.#ids(`SELECT id ${isOld} LIMIT ${limit}`);
    if (ids.length > 0) await this.#sql.query(`DELETE ${isOld} AND id IN (${ids.map(() => '?').join()})`, ids);
    return ids.length;
  }

  async #change(statement: string, values: SqlValue[], ids: readonly string[], holder: string): Promise<string[]> {
    const own = `WHERE id IN (${listOf(ids)}) AND holder = '${holder}'`;
    if (this.#sql.dialect === 'postgres') {
      return this.#ids(`WITH changed AS (${statement} ${own} RETURNING id) SELECT id FROM changed`, values);
    }
    const held = await this.#ids(`SELECT id FROM ${this.#name} ${own}${this.#locking('FOR UPDATE')}`);
    if (held.length > 0) await this.#sql.query(`${statement} ${own}`, values);
    return held;
  }

  /** SQLite has one writer at a time, and no row locks. */
  #locking(clause: string): string {
    return this.#sql.dialect === 'sqlite' ? '' : ` ${clause}`;
  }

  async #ids(sql: string, values?: SqlValue[]): Promise<string[]> {
    return (await this.#select(sql, values)).map(([id]) => id);
  }

  async #select(sql: string, values: SqlValue[] = []): Promise<LeaseRow[]> {
    const rows = await this.#sql.query(sql, values);
    return rows.map((row) => Object.values(row).map((value) => (value === null ? undefined : String(value))) as never);
  }
}
