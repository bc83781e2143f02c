import { EventEmitter } from 'node:events';
import { Socket } from 'node:net';
import { ignore, messageOf, propertyOf, typeError } from '../../../../core/src/internal/database';
import type { Capabilities, Socket as ConnectionSocket } from '../../guard/connection';
import type { Session } from '../../guard/session';

/** The members of a `pg` client that we use, whichever library has checked it out. */
export interface PgConnection {
  readonly host: string;
  readonly port: number;
  readonly processID?: number;
  readonly secretKey?: number;
  readonly connection?: { readonly stream: ConnectionSocket };
  readonly readyForQuery?: boolean;
  readonly _queryable?: boolean;
  readonly _ending?: boolean;
  getTransactionStatus?(): string | null;
  query(...args: unknown[]): Promise<{ command?: string }>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
  release(destroy?: boolean): void;
}

/** The settings that a client was made with. `stream` makes its socket, as Cloud SQL's connector and SSH tunnels do. */
export interface PgSettings {
  readonly max?: number;
  readonly stream?: unknown;
}

export interface Checkout {
  readonly connection: PgConnection;
  readonly isPooled: boolean;
  /** The error after which the connection must not be used again. */
  broken: unknown;
}

const CANCEL_REQUEST = 80877102;
const CANCEL_TIMEOUT_MS = 2000;

const UNKNOWN_SOURCE =
  'opera-steps cannot tell whether this object is a pool or one connection, because its connect() gives no client of ' +
  'pg. Pass the Pool or the Client itself.';

/** What the first use of a wrapper around a pool or a client has shown it to be. */
const wrappers = new WeakMap<object, 'pool' | 'client'>();

export function isPgPool(source: unknown): source is { connect(): Promise<PgConnection>; options?: PgSettings } {
  return typeof source === 'object' && source !== null && ('totalCount' in source || wrappers.get(source) === 'pool');
}

export const isPgClient = (value: unknown): boolean => 'connectionParameters' in Object(value);

/** Guessing is unsafe: on a pool that is taken for one connection, BEGIN and the writes after it can part ways. */
async function identifyWrapper(source: { connect?(): unknown }): Promise<'pool' | 'client'> {
  let given: unknown;
  try {
    given = await source.connect?.();
  } catch (thrown) {
    if (/already been connected/.test(messageOf(thrown))) return 'client';
    throw thrown;
  }
  const release = propertyOf(given, 'release');
  if (typeof release === 'function') release.call(given);
  if (!isPgClient(given)) throw typeError(UNKNOWN_SOURCE);
  return release ? 'pool' : 'client';
}

const watchedPools = new WeakSet<object>();

/**
 * A pool hands over a new client with no error listener. If the server's greeting and its termination arrive in one
 * packet, the error comes before the caller can add one, and would end the process. The first query reports it instead.
 */
function checkOut(pool: { connect(): Promise<PgConnection> }): Promise<PgConnection> {
  if (pool instanceof EventEmitter && !watchedPools.has(pool)) {
    watchedPools.add(pool);
    pool.on('connect', (client: PgConnection) => {
      client.on('error', ignore);
      queueMicrotask(() => client.off('error', ignore));
    });
  }
  return pool.connect();
}

/**
 * Runs `work` on a pooled connection, or on a lone client. It listens for errors meanwhile, or else a lost connection
 * would end the process.
 */
export async function withPgConnection(
  source: object,
  work: (checkout: Checkout) => PromiseLike<unknown>,
): Promise<void> {
  if (!isPgPool(source) && !isPgClient(source) && !wrappers.has(source))
    wrappers.set(source, await identifyWrapper(source));
  const connection = isPgPool(source) ? await checkOut(source) : (source as PgConnection);
  const checkout: Checkout = { connection, isPooled: connection !== source, broken: undefined };
  const onError = (error: Error): void => void (checkout.broken ??= error);
  connection.on('error', onError);
  try {
    await work(checkout);
  } finally {
    if (checkout.isPooled) connection.release(checkout.broken !== undefined);
    connection.off('error', onError);
  }
}

/** Sends ROLLBACK, and makes sure that the connection's next user cannot find the transaction still open. */
export async function rollBack(checkout: Checkout, session: Session, failure: unknown): Promise<void> {
  const send = (): Promise<unknown> => checkout.connection.query('ROLLBACK');
  if (checkout.isPooled) await send().catch((error: unknown) => (checkout.broken ??= error));
  else await session.resendUntilAnswered(send, failure);
}

const statuses = new WeakMap<object, string | undefined>();

/** Older versions of `pg` do not keep the status that ends each of the server's replies, so this listens for it. */
function statusOf(client: PgConnection): string | null | undefined {
  if (client.getTransactionStatus) return client.getTransactionStatus();
  if (!statuses.has(client) && client.connection instanceof EventEmitter) {
    statuses.set(client, undefined);
    client.connection.prependListener('readyForQuery', ({ status }: { status?: string }) =>
      statuses.set(client, status),
    );
  }
  return statuses.get(client);
}

/** Lets the guard cancel a `pg` client's query, and read its transaction status without a round trip. */
export function pgCapabilities(connection: PgConnection, settings?: PgSettings): Capabilities {
  return {
    socket: connection.connection?.stream,
    cancel: () => cancelQuery(connection, settings),
    status() {
      const status = statusOf(connection);
      if (status === 'I') return 'ended';
      const isIdle = connection.readyForQuery && connection._queryable && connection._ending === false;
      return status === 'T' && isIdle ? 'healthy' : undefined;
    },
  };
}

/**
 * Sends PostgreSQL's cancel request on a new socket, so it needs no pooled connection and passes through PgBouncer. The
 * server closes the socket once it has acted on the request.
 */
function cancelQuery(
  { host, port, processID, secretKey, connection }: PgConnection,
  settings?: PgSettings,
): Promise<void> {
  const stream = settings?.stream ?? (() => new Socket());
  if (typeof processID !== 'number' || typeof secretKey !== 'number' || typeof stream !== 'function')
    return Promise.resolve();
  const request = Buffer.alloc(16);
  [request.length, CANCEL_REQUEST, processID, secretKey].forEach((word, at) => request.writeInt32BE(word, at * 4));

  return new Promise((resolve) => {
    const socket = stream(settings) as Socket;
    let isSent = false;
    const end = (): void => {
      clearTimeout(timer);
      socket.destroy();
      resolve();
    };
    // A request that arrives late could cancel someone else's query, so the connection must not be used again.
    const giveUp = (): void => {
      if (isSent) connection?.stream.destroy();
      end();
    };
    const timer = setTimeout(giveUp, CANCEL_TIMEOUT_MS);
    socket.on('error', giveUp).on('close', end).on('data', ignore);
    socket.once('connect', () => ((isSent = true), socket.write(request)));
    if (host.startsWith('/')) socket.connect(`${host}/.s.PGSQL.${port}`);
    else socket.connect(port, host);
  });
}
