import type { TransactionAdapter, TransactionOptions } from './adapter';
import { currentAmbient } from './ambient';
import type { Dialect } from './dialect';
import { OPENS, SCOPE, type Scope } from './scope';
import { type Connection, Session } from './session';
import { Turns } from './turns';

/** What a library must do for its bundled adapter. Savepoints, guards and taking turns are done for it. */
export interface Driver<Open extends Connection> {
  readonly dialect: Dialect;
  readonly hasOneConnection: boolean;
  /** Sends BEGIN, awaits `body`, and sends COMMIT if that resolved or ROLLBACK if it rejected. */
  transaction(body: (open: Open) => Promise<void>, options: TransactionOptions, session: Session): PromiseLike<unknown>;
}

/** The transactions of one database, and the way for its `client` to find the current one. */
export class Transactions<Open extends Connection> {
  /** Present when there is only one connection. Queries outside a transaction must take their turn too. */
  readonly turns: Turns | undefined;
  readonly adapter: TransactionAdapter<Open['client']>;
  readonly #driver: Driver<Open>;
  readonly #sessions = new WeakMap<object, Session>();
  readonly #opened = new WeakMap<Scope, Open>();

  constructor(driver: Driver<Open>) {
    this.#driver = driver;
    this.turns = driver.hasOneConnection ? new Turns() : undefined;
    this.adapter = { transaction: (work, options, parent) => this.#transaction(work, options, parent) };
    Object.assign(this.adapter, { [OPENS]: this.adapter });
  }

  /** The transaction that the calling code is in, even if it has ended: its guard then refuses the query. */
  current(): Open | undefined {
    const scope = currentAmbient()?.scope?.innermostOn(this.adapter);
    return scope && this.#opened.get(scope.root);
  }

  /** Makes a query that is outside any transaction. */
  outside<T>(query: () => PromiseLike<T>): PromiseLike<T> {
    return this.turns ? this.turns.hold(query) : query();
  }

  async #transaction<T>(
    work: (client: Open['client']) => Promise<T>,
    options: TransactionOptions = {},
    parent?: Open['client'],
  ): Promise<T> {
    const scope = (options as { [SCOPE]?: Scope })[SCOPE];
    if (scope) scope.opener = this.adapter;
    if (parent) {
      const session = this.#sessions.get(parent);
      if (!session) throw new TypeError('`parent` must be the client that this adapter gave to the outer `work`.');
      return session.savepoint(() => work(parent));
    }

    const { turns } = this;
    if (!turns) return this.#open(work, options, scope);
    if (turns.isHeld || scope?.enclosing?.innermostOn(this.adapter)?.root.isOpen) {
      throw new Error(
        'This database has one connection, and the transaction around this one holds it, so a separate transaction ' +
          'would wait for ever. Remove `independent`, or run the operation after the outer transaction.',
      );
    }
    return turns.run(() => this.#open(work, options, scope));
  }

  async #open<T>(work: (client: Open['client']) => Promise<T>, options: TransactionOptions, scope?: Scope): Promise<T> {
    const { dialect } = this.#driver;
    const session = new Session(dialect, scope);
    let value: T | undefined;

    const body = async (open: Open): Promise<void> => {
      this.#sessions.set(open.client as object, session);
      if (scope) this.#opened.set(scope, open);
      value = await session.run(open, () => work(open.client));
    };
    try {
      // SQLite is always serializable, and the libraries refuse or warn about other levels.
      const isolation = dialect === 'sqlite' ? undefined : options.isolation;
      await this.#driver.transaction(body, { isolation, options: options.options }, session);
    } catch (thrown) {
      // A ROLLBACK that fails on a dead connection must not hide why it was sent.
      throw session.failure ? session.failure.cause : thrown;
    }
    if (session.failure) throw session.failure.cause;
    return value as T;
  }
}
