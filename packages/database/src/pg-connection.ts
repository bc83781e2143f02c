import { connect } from 'node:net';

/** What is used of a `pg` client, whichever library has checked it out. */
export interface PgConnection {
  readonly host: string;
  readonly port: number;
  readonly processID?: number;
  readonly secretKey?: number;
  readonly connection?: { readonly stream: { destroy(): void } };
  query(...args: unknown[]): Promise<{ command?: string }>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
  release(destroy?: boolean): void;
}

export interface Lease {
  readonly connection: PgConnection;
  /** Why it must not be used again. */
  broken: unknown;
}

const CANCEL_REQUEST = 80877102;
const CANCEL_TIMEOUT_MS = 2000;

export function isPgPool(source: unknown): source is { connect(): Promise<PgConnection>; options?: { max?: number } } {
  return typeof source === 'object' && source !== null && 'totalCount' in source;
}

/** Lends a pool's connection, or a lone client itself. Without a listener, a lost connection would end the process. */
export async function withPgConnection(source: object, work: (lease: Lease) => PromiseLike<unknown>): Promise<void> {
  const connection = isPgPool(source) ? await source.connect() : (source as PgConnection);
  const lease: Lease = { connection, broken: undefined };
  const onError = (error: Error): void => void (lease.broken ??= error);
  connection.on('error', onError);
  try {
    await work(lease);
  } finally {
    if (connection !== source) connection.release(lease.broken !== undefined);
    connection.off('error', onError);
  }
}

/** A connection whose transaction may still be open must not go back to the pool. */
export async function rollBack(lease: Lease): Promise<void> {
  await lease.connection.query('ROLLBACK').catch((error: unknown) => (lease.broken ??= error));
}

/**
 * Sends the protocol's cancel request, which needs no place in the pool and passes through PgBouncer. The server
 * hangs up once it has acted on it.
 */
export function cancelPgQuery({ host, port, processID, secretKey, connection }: PgConnection): Promise<void> {
  if (typeof processID !== 'number' || typeof secretKey !== 'number') return Promise.resolve();
  const request = Buffer.alloc(16);
  [request.length, CANCEL_REQUEST, processID, secretKey].forEach((word, at) => request.writeInt32BE(word, at * 4));

  return new Promise((resolve) => {
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    // A request that may still arrive could hit someone else's query, so the connection must not be used again.
    const giveUp = (): void => {
      if (socket.bytesWritten > 0) connection?.stream.destroy();
      socket.destroy();
    };
    socket.setTimeout(CANCEL_TIMEOUT_MS, giveUp).on('error', giveUp);
    socket.on('connect', () => socket.write(request)).on('close', () => resolve());
    socket.resume();
  });
}
