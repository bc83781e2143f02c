import type { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import { copyWith, ignore, isThenable, transactionError } from '../../../../core/src/internal/database';
import { derive, NESTED } from '../../database-adapter';
import { AsyncMarker } from '../../guard/async-marker';
import type { Connection } from '../../guard/connection';
import { checkNestedOptions } from '../../guard/nested-options';
import type { Session } from '../../guard/session';
import { ROLLBACK_STATEMENT } from '../../guard/sql-text';

export type Work = (transaction: Knex) => unknown;
type Statement = string | { sql: string; bindings?: unknown };

export interface Client {
  readonly dialect: string;
  readonly pool?: { readonly max?: number };
  readonly connectionSettings?: object;
  destroyRawConnection(connection: object): Promise<unknown>;
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
  cancelQuery(connection: object): Promise<unknown>;
  query(connection: object, statement: Statement): Promise<unknown>;
  stream(connection: object, statement: Statement, ...rest: unknown[]): Promise<unknown>;
  runner(builder: unknown): { run(): PromiseLike<unknown> };
  transaction(work: Work, ...rest: unknown[]): PromiseLike<unknown>;
}

export interface Knex {
  readonly client: Client;
  readonly context: { queryBuilder(): { table(...args: unknown[]): unknown } };
  raw(sql: string, values?: readonly unknown[]): PromiseLike<unknown>;
  transaction(work: Work, config?: unknown): PromiseLike<unknown>;
  isCompleted(): boolean;
}

export interface Open extends Connection<Knex> {
  readonly guardedClient: Client;
}

/** Marks the callback of a nested transaction. */
const nestedCallback = new AsyncMarker<{ readonly root: object; readonly transaction: Knex }>();

/**
 * The nested transaction inside `root` that the calling code is in, or else `root`. A new one must be its child, since
 * Knex makes a sibling wait until it has ended.
 */
export function innermostIn(root: Knex): Knex {
  const nested = nestedCallback.value;
  return nested?.root === root ? nested.transaction : root;
}

const sqlOf = (statement: Statement): string => (typeof statement === 'string' ? statement : statement.sql);

/** A copy of a Knex instance whose query builders all run on `client`. */
export function withClient(knex: Knex, client: Client, overrides: Record<PropertyKey, unknown> = {}): Knex {
  const context = derive(knex.context, { client });
  const own: Record<PropertyKey, unknown> = copyWith(overrides, { context });
  return new Proxy(knex, {
    apply: (_, __, args: unknown[]) => (args[0] ? context.queryBuilder().table(...args) : context.queryBuilder()),
    get: (_, key, self): unknown => (Object.hasOwn(own, key) ? own[key] : Reflect.get(knex, key, self)),
  });
}

/**
 * Knex sends RELEASE and ROLLBACK TO without going through the session. This refuses them once their step has ended,
 * when they would undo other steps' work.
 */
function guardSavepointEnd(nested: Knex, session: Session): Knex {
  const query = nested.client.query.bind(nested.client);
  nested.client.query = async (connection, statement) => {
    if (typeof statement !== 'string') return query(connection, statement);
    session.assertCanQuery();
    return query(connection, statement).catch((thrown: unknown) => {
      if (ROLLBACK_STATEMENT.test(statement)) session.queue.abort(thrown);
      throw thrown;
    });
  };
  return nested;
}

const ROLLED_BACK = transactionError('The nested transaction was rolled back.');

type Nested = EventEmitter & PromiseLike<unknown> & { isolationLevel?: string; readOnly?: boolean };

/**
 * Opens Knex's own nested transaction. In a method operation it is serialized with the method's other work, and a
 * `trx.rollback()`, which Knex does not reject for, counts as a failure, so that a write that it undoes is noticed.
 */
function nest(session: Session, root: Knex, begin: (work: Work) => Nested, work: Work): PromiseLike<unknown> {
  const isInMethod = session.assertCanQuery()?.method !== undefined;
  const callback = new AsyncMarker();
  let nested: Nested | undefined;
  let hasRolledBack = false;

  function container(inner: Knex): unknown {
    checkNestedOptions(session, { isolationLevel: nested?.isolationLevel, readOnly: nested?.readOnly });
    const own = withClient(
      inner,
      guarded(guardSavepointEnd(inner, session), session, () => root),
      { [NESTED]: true },
    );
    const returned = nestedCallback.call(() => work(own), { root, transaction: own });
    if (isThenable(returned)) return returned;
    session.librarySavepoints.stopSerializing(callback);
    const query = own.client.query.bind(own.client);
    if (isInMethod) own.client.query = (...args) => callback.call(() => query(...args));
    return returned;
  }
  async function open(): Promise<unknown> {
    nested = begin(container);
    // Knex's SAVEPOINT bypasses the session too, so its first query event tells us that the savepoint exists.
    nested.once('query', () => session.librarySavepoints.noteBegin());
    const value = await nested.on(
      'query',
      ({ sql }: { sql: string }) => (hasRolledBack = ROLLBACK_STATEMENT.test(sql)),
    );
    if (hasRolledBack && isInMethod) throw ROLLED_BACK;
    return value;
  }
  // Knex itself runs sibling savepoints one at a time. Callers listen to the events of its object, so that is returned
  // unless the transaction has to wait.
  const running = session
    .runNested(open, isInMethod, callback)
    .catch((thrown: unknown) => nested ?? Promise.reject(thrown));
  if (nested) running.catch(ignore);
  return nested ?? running;
}

/** A copy of a transaction's client that sends each statement through the session. `root` gives `ctx.transaction`. */
export function guarded({ client }: Knex, session: Session, root: () => Knex): Client {
  const guards: Partial<Client> = {
    query: (connection, statement) => session.send(sqlOf(statement), () => client.query(connection, statement)),
    async stream(connection, statement, ...rest) {
      let ended: Promise<unknown> | undefined;
      // Knex 2 leaves the driver's stream open when the one that it is piped into closes.
      const output = rest[0] as EventEmitter;
      output.once('pipe', (source: Partial<Readable>) => output.once('close', () => source.destroy?.()));
      await session.stream(sqlOf(statement), async () => {
        (ended = client.stream(connection, statement, ...rest)).catch(ignore);
        return output;
      });
      return ended;
    },
    transaction: (work, ...rest) =>
      nest(session, root(), (container) => client.transaction(container, ...rest) as Nested, work),
  };
  // V8 is slow to make a new object the prototype of another, so this copies it instead.
  return Object.assign(Object.create(Object.getPrototypeOf(client) as object) as Client, client, guards);
}
