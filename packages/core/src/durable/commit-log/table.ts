import { transactionError } from '../../support/errors';
import type { Row, SqlChannel, SqlValue } from '../../transaction/sql';
import { type LogDialect, quoted, ROW_VERSION } from './schema';

/** One transaction's row. */
export interface CommitRow {
  readonly id: string;
  /** `fenced` says that the transaction with this key has not committed, and now never will. */
  readonly outcome: 'committed' | 'fenced';
  /** Tells the attempt that wrote it from others under the same key. */
  readonly writer: string;
  /** On a worker: what the block left, for a resumed run. */
  readonly produced?: string;
  /** A JSON array of the jobs that it started, until they are on the queue that `unsentTo` stands for. */
  readonly starts?: string;
  readonly unsentTo?: string;
}

export type FoundRow = CommitRow & { readonly version: number };

export const HAS_WRITTEN = 'txid_current_if_assigned() IS NOT NULL';

const placesFor = (values: readonly unknown[]): string => values.map(() => '?').join(', ');

/**
 * The commit log's statements, in one transaction. Numbers go into the SQL text, because some drivers send every
 * parameter as a string.
 */
export class Table {
  readonly #sql: SqlChannel;
  readonly #name: string;

  constructor(sql: SqlChannel, name: string) {
    this.#sql = sql;
    this.#name = quoted(sql.dialect as LogDialect, name);
  }

  /** Waits for any open transaction that has inserted the same key, and rejects if that one commits. */
  async insert(row: CommitRow, ending = ''): Promise<void> {
    await this.#insert(row, (values) => `VALUES (${values})${ending}`);
  }

  /**
   * Inserts a block's own row, and returns the value of `returning`. PostgreSQL gives a transaction an id when it first
   * writes: with `ifWritten` the row is inserted only then, and otherwise this returns nothing.
   */
  async insertOwn(row: CommitRow, ifWritten: boolean, returning?: string): Promise<string | undefined> {
    if (!ifWritten && !returning) return this.insert(row).then(() => '');
    const ending = `${ifWritten ? ` WHERE ${HAS_WRITTEN}` : ''} RETURNING ${returning ?? 'id'}`;
    const [found] = await this.#insert(row, (values) => `SELECT ${values}${ending}`);
    return found && String(Object.values(found)[0]);
  }

  #insert(
    { id, outcome, writer, produced, starts, unsentTo }: CommitRow,
    source: (values: string) => string,
  ): Promise<Row[]> {
    const values = `${produced === undefined ? 1 : ROW_VERSION}, ${Date.now()}, ?, ?, ?, ?, ?, ?`;
    return this.#sql.query(
      `INSERT INTO ${this.#name} (version, created_ms, id, outcome, writer, produced, starts, unsent_to) ${source(values)}`,
      [id, outcome, writer, produced ?? null, starts ?? null, unsentTo ?? null],
    );
  }

  /** Inserts a `fenced` row unless a transaction commits under the key, and returns the key's row either way. */
  async fence(id: string, writer: string): Promise<FoundRow> {
    const ending = this.#sql.dialect === 'mysql' ? ' ON DUPLICATE KEY UPDATE id = id' : ' ON CONFLICT (id) DO NOTHING';
    await this.insert({ id, outcome: 'fenced', writer }, ending);
    const row = await this.find(id);
    if (!row) throw transactionError('The commit log has lost a row that it has just written.');
    return row;
  }

  async find(id: string): Promise<FoundRow | undefined> {
    return (await this.findAll([id]))[0];
  }

  async findAll(ids: readonly string[]): Promise<FoundRow[]> {
    const columns = 'id, version, outcome, writer, produced, starts, unsent_to';
    const rows = await this.#select(`SELECT ${columns} FROM ${this.#name} WHERE id IN (${placesFor(ids)})`, ids);
    return rows.map(
      ([id, version, outcome, writer, produced, starts, unsentTo]) =>
        ({ id, version: Number(version), outcome, writer, produced, starts, unsentTo }) as FoundRow,
    );
  }

  unsent(queue: string, limit: number): Promise<string[]> {
    return this.#ids(`unsent_to = ? AND version <= ${ROW_VERSION} ORDER BY created_ms LIMIT ${limit}`, [queue]);
  }

  async markSent(ids: readonly string[]): Promise<void> {
    await this.#sql.query(
      `UPDATE ${this.#name} SET starts = NULL, unsent_to = NULL WHERE id IN (${placesFor(ids)})`,
      ids,
    );
  }

  /** Returns how many rows it removed. They are deleted by id, so that MySQL locks no range that an insert needs. */
  async prune(before: number, limit: number): Promise<number> {
    const ids = await this.#ids(`created_ms < ${Math.floor(before)} AND unsent_to IS NULL LIMIT ${limit}`, []);
    if (ids.length > 0) await this.#sql.query(`DELETE FROM ${this.#name} WHERE id IN (${placesFor(ids)})`, ids);
    return ids.length;
  }

  async #ids(condition: string, values: SqlValue[]): Promise<string[]> {
    return (await this.#select(`SELECT id FROM ${this.#name} WHERE ${condition}`, values)).flat() as string[];
  }

  async #select(sql: string, values: readonly SqlValue[]): Promise<(string | undefined)[][]> {
    const rows = await this.#sql.query(sql, values);
    return rows.map((row) => Object.values(row).map((value) => (value === null ? undefined : String(value))));
  }
}
