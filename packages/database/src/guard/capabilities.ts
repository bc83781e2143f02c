import {
  type Dialect,
  type Fault,
  hasCode,
  isLostConnection,
  type Row,
  setupError,
  warn,
} from '../../../core/src/internal/database';
import type { Connection } from './connection';
import type { Driver } from './driver';
import { isClientTimeout, isInFailedTransaction, isSavepointGone } from './errors';
import type { ServerInfo } from './server-info';
import type { Session } from './session';

const SAVEPOINT = 'SAVEPOINT opera_steps_capabilities';

type Answer = Partial<Fault> & { readonly rows?: Row[] };

/** Resolves to a query's rows, or to the server's error. Rejects only if the server did not answer. */
async function answerTo(query: PromiseLike<unknown>): Promise<Answer> {
  try {
    const rows = await query;
    return { rows: Array.isArray(rows) ? (rows as Row[]) : [] };
  } catch (cause) {
    if (isLostConnection(cause) || isClientTimeout(cause)) throw cause;
    return { cause };
  }
}

/**
 * Asks the server for its version. The expected dialect is tried first, so that the user's log shows no failed query.
 */
async function identify(connection: Connection, expected: Dialect): Promise<Dialect> {
  for (const name of expected === 'sqlite' ? ['sqlite_version', 'version'] : ['version', 'sqlite_version']) {
    const { rows, cause } = await answerTo(connection.execute(`SELECT ${name}() AS version`));
    const version = String(Object.values(rows?.[0] ?? {})[0]);
    if (/postgres|cockroach/i.test(version) || isInFailedTransaction(cause)) return 'postgres';
    if (/^\d+\.\d+/.test(version)) return name === 'version' ? 'mysql' : 'sqlite';
    if (rows) break;
  }
  // Do not assume SQLite: it is probed with BEGIN, which would make MySQL commit.
  return expected === 'sqlite' ? 'other' : expected;
}

export function unsupported(library: string, reason: string, cause?: unknown): Error {
  const message = `opera-steps does not support this version or driver of ${library}: ${reason}.`;
  return setupError(message, cause === undefined ? undefined : { cause });
}

/** MySQL and SQLite can end a transaction unasked, and only a savepoint shows that. PostgreSQL never does. */
function refuseOrWarn(library: string, dialect: Dialect, cause: unknown): void {
  if (dialect === 'mysql' || dialect === 'sqlite') {
    const fix = hasCode(cause, /^1295$/)
      ? '. MySQL cannot prepare one, so have the driver send statements as text; with Prisma, that is ' +
        'new PrismaMariaDb(config, { useTextProtocol: true })'
      : '';
    throw unsupported(library, `it cannot make a savepoint, without which a COMMIT cannot be trusted${fix}`, cause);
  }
  const lost = dialect === 'other' ? ', and a statement that ends the transaction goes unnoticed' : '';
  warn('no_savepoints', `The database behind ${library} has no standard savepoints. Transactions cannot nest${lost}.`);
}

/**
 * Runs before an adapter's first transaction, in one of its own that is rolled back. It finds out what the server is,
 * and proves that the transaction stays open and that queries through `client` land in it.
 */
export async function probeCapabilities(
  driver: Driver<Connection>,
  session: Session,
  viaSource?: Driver<Connection>['viaClient'],
): Promise<ServerInfo> {
  if (driver.probe) return driver.probe(session);
  const { queue } = session;
  const { connection } = queue;
  const dialect = await identify(connection, driver.expected);

  const made = dialect === 'other' ? {} : await answerTo(connection.execute(SAVEPOINT));
  const released = made.rows ? await answerTo(connection.execute(`RELEASE ${SAVEPOINT}`)) : made;
  const hasBegunAgain = dialect === 'sqlite' && (await answerTo(connection.execute('BEGIN'))).rows;
  if (isSavepointGone(released.cause) || hasBegunAgain) {
    throw unsupported(driver.library, 'it does not keep a transaction open while the steps run', released.cause);
  }
  const hasSavepoints = released.rows !== undefined;
  if (!hasSavepoints) refuseOrWarn(driver.library, dialect, released.cause);

  const prove = async (way: string, send: (sql: string) => PromiseLike<unknown>, sql: string): Promise<void> => {
    const before = queue.lastStatement;
    const answer = await answerTo(send(sql));
    if (queue.lastStatement !== before && (answer.rows || !hasSavepoints)) return;
    throw unsupported(driver.library, `a query through ${way} does not land in the open transaction`, answer.cause);
  };
  // Only the transaction that made a savepoint can release it.
  if (hasSavepoints) await connection.execute(SAVEPOINT);
  await prove('`client`', driver.viaClient, hasSavepoints ? `RELEASE ${SAVEPOINT}` : 'SELECT 1');
  if (viaSource) await prove("the library's own object, with `inPlace`,", viaSource, 'SELECT 1');
  if (driver.viaNested && hasSavepoints) await prove("the library's own transaction", driver.viaNested, 'SELECT 1');
  return { dialect, hasSavepoints };
}
