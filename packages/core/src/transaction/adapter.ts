/** One of SQL's four isolation levels. */
export type IsolationLevel = 'read uncommitted' | 'read committed' | 'repeatable read' | 'serializable';

/** What an adapter is told about the transaction it is to open. */
export interface TransactionOptions {
  readonly name?: string;
  readonly isolation?: IsolationLevel;
  /** True when it must not join a transaction that is open already. */
  readonly independent?: boolean;
  /** The `options` of `@Transaction`, for the driver. */
  readonly options?: Readonly<Record<string, unknown>>;
  /**
   * Fires on an abort or a timeout inside. Cancel the running query then, if the driver can, and let it reject with an
   * error whose `cause` is `signal.reason`, so that the abort is not reported twice. Not enumerable.
   */
  readonly signal?: AbortSignal;
}

/**
 * Connects `@Transaction` to a database.
 *
 * @example
 * const adapter: TransactionAdapter<Db> = {
 *   transaction: (work, _options, parent) => (parent ?? db).transaction(work),
 * };
 */
export interface TransactionAdapter<Client = unknown> {
  /** Commits if `work` resolves, rolls back and rethrows if it rejects. With `parent`: a savepoint. */
  transaction<T>(work: (client: Client) => Promise<T>, options: TransactionOptions, parent?: Client): Promise<T>;
}

/** One adapter, or several by name. `@Transaction()` with no `adapter` uses the one named `default`. */
export type TransactionAdapters = TransactionAdapter | Readonly<Record<string, TransactionAdapter>>;

export function isAdapter(value: unknown): value is TransactionAdapter {
  return typeof (value as Partial<TransactionAdapter> | null | undefined)?.transaction === 'function';
}

export function findAdapter(
  adapters: TransactionAdapters | undefined,
  wanted: TransactionAdapter | string = 'default',
): TransactionAdapter | undefined {
  if (typeof wanted !== 'string') return wanted;
  if (isAdapter(adapters)) return wanted === 'default' ? adapters : undefined;
  const named = adapters?.[wanted];
  return isAdapter(named) ? named : undefined;
}
