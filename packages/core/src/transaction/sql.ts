export type Dialect = 'postgres' | 'mysql' | 'sqlite' | 'other';
export type SqlValue = string | number | null;
export type Row = Record<string, unknown>;

/** The core's own way into a transaction that a bundled adapter opened, past the user's plugins and extensions. */
export interface SqlChannel {
  readonly dialect: Dialect;
  readonly isReadOnly: boolean;
  /** Every `?` is a placeholder, on every dialect. Some drivers give a row as a list, so read it by position. */
  query(sql: string, values?: readonly SqlValue[]): Promise<Row[]>;
}
