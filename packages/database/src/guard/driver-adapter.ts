import type { TransactionAdapter, TransactionOptions } from '../../../core/src/index';
import { currentAmbient, OPENS, type Scope, SCOPE } from '../../../core/src/internal/database';
import type { Dialect } from './dialect';
import { type Connection, Session } from './session';
import { Turns } from './turns';

/** What a library must do for its bundled adapter. Savepoints, guards and taking turns are done for it. */
export interface Driver<Open extends Connection> {
  readonly dialect: Dialect;
  readonly hasOneConnection: boolean;
  /** Sends BEGIN, awaits `body`, and sends COMMIT if that resolved or ROLLBACK if it rejected. */
  transaction(
    body: (open: Open) => Promise<unknown>,
    options: TransactionOptions,
    session: Session,
  ): PromiseLike<unknown>;
}

const FOREIGN_PARENT = '`parent` must be the client that this adapter gave to the outer `work`.';
const WOULD_DEADLOCK =
  'This database has one connection, and the transaction around this one holds it, so a separate transaction ' +
  'would wait for ever. Remove `independent`, or run the operation after the outer transaction.';

function isReadOnly({ options }: TransactionOptions): boolean {
  return Boolean(options?.readOnly) || options?.accessMode === 'read only';
}

/** The transactions of one database, and the way for its `client` to find the current one. */
export class Transactions<Open extends Connection> {
  /** Present when there is only one connection. Queries outside a transaction must take their turn too. */
  readonly turns: Turns | undefined;
  readonly adapter: TransactionAdapter<Open['client']>;
  readonly #driver: Driver<Open>;
  /** Only for transactions that no runner opened: weak entries are dear to collect. */
  readonly #scopeless = new WeakMap<object, Session>();

  constructor(driver: Driver<Open>) {
    this.#driver = driver;
    this.turns = driver.hasOneConnection ? new Turns() : undefined;
    this.adapter = { transaction: (work, options, parent) => this.#transaction(work, options, parent) };
    Object.assign(this.adapter, { [OPENS]: this.adapter });
  }

  /** The transaction that the calling code is in, even if it has ended: its guard then refuses the query. */
  current(): Open | undefined {
    const scope = currentAmbient()?.scope?.innermostOn(this.adapter);
    return (scope?.root.session as Session | undefined)?.connection as Open | undefined;
  }

  /** Makes a query that is outside any transaction. */
  outside<T>(query: () => PromiseLike<T>): PromiseLike<T> {
    return this.turns ? this.turns.hold(query) : query();
  }

  #transaction<T>(
    work: (client: Open['client']) => Promise<T>,
    options: TransactionOptions = {},
    parent?: Open['client'],
  ): Promise<T> {
    const scope = (options as { [SCOPE]?: Scope })[SCOPE];
    if (scope) scope.opener = this.adapter;
    if (parent) {
      const session = (scope?.root.session as Session | undefined) ?? this.#scopeless.get(parent);
      return session?.savepoint(() => work(parent)) ?? Promise.reject(new TypeError(FOREIGN_PARENT));
    }

    const { turns } = this;
    if (!turns) return this.#open(work, options, scope);
    if (turns.isHeld || scope?.enclosing?.innermostOn(this.adapter)?.root.isOpen) {
      return Promise.reject(new Error(WOULD_DEADLOCK));
    }
    return turns.run(() => this.#open(work, options, scope));
  }

  async #open<T>(work: (client: Open['client']) => Promise<T>, options: TransactionOptions, scope?: Scope): Promise<T> {
    const { dialect } = this.#driver;
    const session = new Session(dialect, isReadOnly(options), scope);
    if (scope) scope.session = session;
    let ran: Promise<T> | undefined;

    const body = (open: Open): Promise<T> => {
      if (!scope) this.#scopeless.set(open.client as object, session);
      return (ran = session.run(open, () => work(open.client)));
    };
    try {
      // SQLite is always serializable, and the libraries refuse or warn about other levels.
      const isolation = dialect === 'sqlite' ? undefined : options.isolation;
      await this.#driver.transaction(body, { isolation, options: options.options }, session);
    } catch (thrown) {
      session.desert(thrown);
      // A ROLLBACK that fails on a dead connection must not hide why it was sent.
      throw session.failure ? session.failure.cause : thrown;
    }
    return await (ran ?? Promise.reject(new Error('The database library ended without beginning a transaction.')));
  }
}
