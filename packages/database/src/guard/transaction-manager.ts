import type { TransactionAdapter, TransactionOptions } from '../../../core/src/index';
import {
  AUTOCOMMIT,
  type Autocommitting,
  currentAmbient,
  currentScopeOn,
  ignore,
  OPENS,
  type Row,
  SCOPE,
  Scope,
  setupError,
  TEST_TRANSACTION,
  transactionError,
  typeError,
  usageError,
  warn,
  withAmbient,
} from '../../../core/src/internal/database';
import { AsyncMarker } from './async-marker';
import type { Connection } from './connection';
import { type Connect, type Driver, runOnDriver } from './driver';
import { probeCapabilities } from './capabilities';
import { type ServerInfo, UNKNOWN_SERVER } from './server-info';
import { checkNestedOptions } from './nested-options';
import { Session } from './session';
import { numberPlaceholders } from './sql-text';
import { TestSession } from './test-session';
import { Mutex } from './mutex';

const FOREIGN_PARENT = '`parent` must be the client that this adapter gave to the outer `work`.';
const WOULD_DEADLOCK =
  'This database has one connection, and the transaction around this one holds it, so a separate transaction ' +
  'would wait for ever. Remove `independent`, or run the operation after the outer transaction.';
const SEPARATE =
  'has a @Transaction that is separate from a transaction or query runner of the library, so its rollback would not ' +
  'undo what is written through that one. Replace that one with a @Transaction, or if it is meant to be separate, write ' +
  '@Transaction({ independent: true }).';
const TWO_TESTS =
  "This database is in a test's transaction already. Roll that back first, and do not run such tests concurrently.";

/** Each adapter's `libraryTransaction`, for an adapter that wraps it. */
export const libraryTransactions: WeakMap<object, AsyncMarker> = new WeakMap();

function isReadOnly({ options }: TransactionOptions): boolean {
  return Boolean(options?.readOnly) || options?.accessMode === 'read only';
}

/** Opens the transactions of one database through its driver, and tells `client` which one is current. */
export class TransactionManager<Open extends Connection> {
  readonly adapter: TransactionAdapter<Open['client']>;
  /** Marks the callback of a transaction that the application opens with the library, outside any of ours. */
  readonly libraryTransaction: AsyncMarker = new AsyncMarker();
  readonly #driver: Driver<Open>;
  readonly #mutex = new Mutex();
  /** Sessions by client, only for transactions that no runner opened. Weak entries are slow to garbage-collect. */
  readonly #scopeless = new WeakMap<object, Session>();
  readonly #ownTransaction: TransactionAdapter['transaction'] = (work, options, parent) =>
    this.#transaction(work, options, parent);
  #server: ServerInfo | undefined;
  #probing: Promise<ServerInfo> | undefined;
  #test: TestSession | undefined;
  #viaSource: Driver<Open>['viaClient'] | undefined;
  #isProved = false;
  #hasWarnedOfStep = false;

  constructor(driver: Driver<Open>) {
    this.#driver = driver;
    this.adapter = { transaction: this.#ownTransaction };
    libraryTransactions.set(this.adapter, this.libraryTransaction);
    Object.assign(this.adapter, { [OPENS]: this.adapter, [TEST_TRANSACTION]: () => this.#beginTest() });
    const autocommitOn = (adapter: TransactionAdapter) => this.#autocommitOn(adapter);
    (this.adapter as Autocommitting)[AUTOCOMMIT] = function () {
      return autocommitOn(this as TransactionAdapter);
    };
  }

  /** A user's wrapper may prepare each transaction, as by setting a search path, so nothing may go around it. */
  #autocommitOn({ transaction }: TransactionAdapter): ReturnType<Required<Autocommitting>[typeof AUTOCOMMIT]> {
    const send = this.#driver.autocommit;
    const isPlain = transaction === this.#ownTransaction && !this.#test && !this.mutex;
    if (!send || !isPlain || this.#server?.dialect !== 'postgres') return undefined;
    return async (sql, values = []) => {
      const answer = await send(numberPlaceholders(sql), values);
      return (Array.isArray(answer) ? answer : (answer as { rows: unknown }).rows) as Row[];
    };
  }

  /** Present when there is only one connection. Queries outside a transaction must then hold it too. */
  get mutex(): Mutex | undefined {
    return this.#driver.hasOneConnection(this.#server?.dialect ?? this.#driver.expected) ? this.#mutex : undefined;
  }

  /**
   * The transaction that the calling code is in, even if it has ended: its session then refuses the query. There is
   * none for work that a method operation left running past its COMMIT.
   */
  current(): Open | undefined {
    const scope = currentScopeOn(this.adapter, currentAmbient());
    return ((scope?.root.session as Session | undefined) ?? this.#test)?.connection as Open | undefined;
  }

  /**
   * Gives `current()` to one call of the library. Prefer this wherever the call returns a promise: COMMIT waits for
   * a call that a method operation did not await, and a call that comes during COMMIT waits for the outcome.
   */
  route<T>(call: (open: Open | undefined) => PromiseLike<T>): PromiseLike<T> {
    const session = currentAmbient()?.scope?.innermostOn(this.adapter)?.root.session as Session | undefined;
    const send = (): PromiseLike<T> => call(this.current());
    return session ? session.route(send, send) : send();
  }

  /** Whether the library's own object joins transactions. */
  get isInPlace(): boolean {
    return this.#viaSource !== undefined;
  }

  /** Call this after patching the library's own object. The next transaction first proves that `viaSource` joins. */
  markInPlace(viaSource: Driver<Open>['viaClient']): void {
    this.#viaSource = viaSource;
    this.#isProved = false;
  }

  /** Makes a query that is outside any transaction. */
  outside<T>(query: () => PromiseLike<T>): PromiseLike<T> {
    return this.mutex?.runReentrant(query) ?? query();
  }

  /** Warns that code in `scope` can write through another transaction, which the Result knows nothing of. */
  warnOfSeparate(scope: Scope): void {
    if (scope.root.options.independent) return;
    if (scope.method) return scope.method.warn('separate', SEPARATE, 'outside_transaction');
    if (!this.#hasWarnedOfStep) warn('outside_transaction', `A step ${SEPARATE}`);
    this.#hasWarnedOfStep = true;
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
      if (!session) return Promise.reject(typeError(FOREIGN_PARENT));
      if (options.options) checkNestedOptions(session, options.options);
      return session.savepoint(() => work(parent));
    }

    if (this.mutex?.isHeldByCaller) return Promise.reject(usageError(WOULD_DEADLOCK));
    const around = scope?.enclosing?.innermostOn(this.adapter)?.root;
    const host = around?.isOpen ? (around.session as Session) : undefined;
    const inside = (session: Session): Promise<T> => {
      // The scope takes the client from the session if a step asks for it. A wrapper around the adapter may need it now.
      if (scope?.adapter.transaction === this.#ownTransaction) return work(undefined);
      const { client } = session.queue.connection;
      if (!scope) this.#scopeless.set(client as object, session);
      return work(client);
    };
    const open = (server: ServerInfo): Promise<T> => {
      const settings = { server, purpose: 'work', scope, options, isReadOnly: isReadOnly(options) } as const;
      if (this.#test?.isOpen) return this.#test.transaction(settings, inside, host);
      if (this.mutex && host) return Promise.reject(usageError(WOULD_DEADLOCK));
      const ended = this.#open(new Session(settings), inside, options);
      // The warning comes last, when the scope knows its method.
      return scope && this.libraryTransaction.isInside ? ended.finally(() => this.warnOfSeparate(scope)) : ended;
    };
    return this.#server && (this.#isProved || this.#test || host)
      ? open(this.#server)
      : this.#probeOnce(options).then(open);
  }

  /**
   * Probes the server once for all runs that start together. If another run's probe fails, which may be due to that
   * run's options, this one tries again with its own.
   */
  #probeOnce(options: TransactionOptions): Promise<ServerInfo> {
    if (this.#probing) return this.#probing.catch(() => this.#probe(options));
    return (this.#probing = this.#probe(options).finally(() => (this.#probing = undefined)));
  }

  async #probe({ options }: TransactionOptions): Promise<ServerInfo> {
    const adapter: TransactionAdapter = { transaction: (work) => this.#open(session, work, { options }) };
    const scope = new Scope(adapter, undefined, {}, () => false);
    const session: Session = new Session({ server: UNKNOWN_SERVER, purpose: 'probe', scope });
    scope.opener = this.adapter;
    let server: ServerInfo | undefined;
    await scope.run(async () => {
      const ambient = { scope, open: true, abandoned: false, cancellation: undefined, reportLateWork: ignore };
      // Run as the mutex's holder, so that a query that misses the transaction fails instead of deadlocking.
      await withAmbient(ambient, () =>
        this.#mutex.runAsHolder(() => probeCapabilities(this.#driver, session, this.#viaSource)),
      ).then(
        (found) => (server = found),
        (thrown: unknown) => (scope.fault = { cause: thrown }),
      );
      return false;
    });
    if (!server || scope.fault) throw scope.fault?.cause;
    this.#isProved = true;
    return (this.#server = server);
  }

  /** Opens a test's transaction, and resolves to a function that rolls it back. */
  async #beginTest(): Promise<() => Promise<void>> {
    const server = this.#server ?? (await this.#probeOnce({}));
    if (this.#test) throw usageError(TWO_TESTS);
    if (!server.hasSavepoints) throw setupError("A test's transaction needs a database that has savepoints.");
    const session = (this.#test = new TestSession({ server, purpose: 'test' }));
    const over = transactionError('The test is over.');

    return new Promise((resolve, reject) => {
      const wait = (_: Session, connect: Connect): Promise<never> => {
        session.connect = connect;
        return new Promise((_, end) => resolve(() => (end(over), ended)));
      };
      const ended = this.#open(session, wait, {})
        .catch((thrown: unknown) => (thrown === over ? undefined : Promise.reject(thrown)))
        .finally(() => (this.#test = undefined));
      ended.then(ignore, reject);
    });
  }

  #open<T>(
    session: Session,
    work: (session: Session, connect: Connect) => Promise<T>,
    options: TransactionOptions,
  ): Promise<T> {
    const drive = (): Promise<T> => runOnDriver(this.#driver, session, work, options, !this.mutex);
    return this.mutex?.runExclusive(drive) ?? drive();
  }
}
