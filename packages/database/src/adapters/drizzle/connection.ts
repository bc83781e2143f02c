import { currentAmbient, propertyOf, typeError, usageError } from '../../../../core/src/internal/database';
import { extend } from '../../database-adapter';
import type { Capabilities } from '../../guard/connection';
import type { Session } from '../../guard/session';
import { mysqlSocket } from '../mysql';
import { isPgClient, isPgPool, pgCapabilities, rollBack, withPgConnection } from '../pg/connection';

const UNKNOWN_SOURCE =
  'opera-steps cannot tell whether the client of this Drizzle database is a pool or one connection. ' +
  "Give drizzle() mysql2's pool or connection itself.";

interface Queryable {
  query(...args: unknown[]): Promise<unknown>;
}

interface MysqlPool {
  getConnection(): Promise<Queryable & { release(): void; destroy(): void }>;
}

type Work = (client: unknown, capabilities?: Capabilities) => Promise<unknown>;

/**
 * Runs `work`, and calls `onUnconfirmed` if it fails and its last statement did not succeed. That statement is
 * Drizzle's COMMIT or ROLLBACK, whose failure some versions hide.
 */
async function confirmingEnd(
  connection: Queryable,
  work: Work,
  onUnconfirmed: (thrown: unknown) => unknown,
): Promise<void> {
  let isConfirmed = false;
  const query = async (...args: unknown[]): Promise<unknown> => {
    isConfirmed = false;
    const answer = await connection.query(...args);
    isConfirmed = true;
    return answer;
  };
  try {
    await work(extend(connection, { query }));
  } catch (thrown) {
    if (!isConfirmed) await onUnconfirmed(thrown);
    throw thrown;
  }
}

/**
 * Runs `work` on a connection checked out of pg or mysql2, or else on the driver itself. Left to itself, Drizzle would
 * leak a connection whose BEGIN failed, reuse one whose ROLLBACK failed, and not listen for the loss of one.
 */
export async function withConnection(source: unknown, kind: string, session: Session, work: Work): Promise<unknown> {
  if (isPgPool(source) || isPgClient(source) || kind === 'NodePgSession') {
    return withPgConnection(source as object, (checkout) => {
      const capabilities = pgCapabilities(checkout.connection, isPgPool(source) ? source.options : undefined);
      return confirmingEnd(
        checkout.connection,
        (client) => work(client, capabilities),
        (thrown) => rollBack(checkout, session, thrown),
      );
    });
  }
  const capabilitiesOf = (own: unknown): Capabilities => ({ socket: mysqlSocket(propertyOf(own, 'connection')) });
  if (!('getConnection' in Object(source))) {
    if (kind !== 'MySql2Session') return work(source);
    // On a wrapper around a pool, Drizzle would send BEGIN and the writes after it to any of the connections.
    if (!('beginTransaction' in Object(source))) throw typeError(UNKNOWN_SOURCE);
    return work(source, capabilitiesOf(source));
  }

  const connection = await (source as MysqlPool).getConnection();
  let end: 'release' | 'destroy' = 'release';
  return confirmingEnd(
    connection,
    (client) => work(client, capabilitiesOf(connection)),
    () => (end = 'destroy'),
  ).finally(() => connection[end]());
}

/** `$client` is the driver's own pool, whose queries would commit by themselves. */
export function refuseClient(db: object, currentTransaction: () => unknown): void {
  const pool = propertyOf(db, '$client');
  const get = (): unknown => {
    if (!currentAmbient()?.scope || !currentTransaction()) return pool;
    throw usageError('$client cannot join a @Transaction. Use db.execute(), or wrap it in outsideTransaction().');
  };
  Object.defineProperty(db, '$client', { get, enumerable: false });
}
