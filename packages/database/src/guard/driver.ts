import type { TransactionOptions } from '../../../core/src/index';
import type { Dialect, SqlValue } from '../../../core/src/internal/database';
import { unsupported } from './capabilities';
import type { Connection } from './connection';
import type { ServerInfo } from './server-info';
import type { Session } from './session';

/** Builds the `Connection` for a session. In a test's transaction it is called once more for each run. */
export type Connect<Open extends Connection = Connection> = (session: Session) => Open;

/** The part of a bundled adapter that is specific to a library. The guard adds savepoints, checks and locking. */
export interface Driver<Open extends Connection> {
  /** The library's name, for error messages. */
  readonly library: string;
  /** The dialect that the library is configured for. It is used until the server has been asked. */
  readonly expected: Dialect;
  hasOneConnection(dialect: Dialect): boolean;
  /** Sends BEGIN, awaits `body`, and sends COMMIT if that resolved or ROLLBACK if it rejected. */
  transaction(
    body: (connect: Connect<Open>) => Promise<unknown>,
    options: TransactionOptions,
    session: Session,
  ): PromiseLike<unknown>;
  /** Sends a statement through `client` as a repository would, but without the user's plugins and extensions. */
  viaClient(sql: string): PromiseLike<unknown>;
  /** On PostgreSQL: sends one statement outside any transaction, and gives its rows, or `{ rows }`. */
  readonly autocommit?: (sql: string, values: readonly SqlValue[]) => PromiseLike<unknown>;
  /** Replaces the checks of first use, for a database that has no SQL. */
  probe?(session: Session): Promise<ServerInfo>;
  /** Like `viaClient`, inside one of the library's own nested transactions. */
  viaNested?(sql: string): PromiseLike<unknown>;
}

/** Runs the session in a transaction of the driver. With `mayLeaveStuck`, it rejects without waiting for a slow clean-up. */
export async function runOnDriver<T>(
  driver: Driver<Connection>,
  session: Session,
  work: (session: Session, connect: Connect) => Promise<T>,
  { isolation, options }: TransactionOptions,
  mayLeaveStuck: boolean,
): Promise<T> {
  if (session.settings.scope) session.settings.scope.session = session;
  let ran: Promise<T> | undefined;
  const body = (connect: Connect): Promise<T> => (ran = session.run(connect(session), () => work(session, connect)));
  // SQLite is always serializable, and the libraries refuse or warn about other levels.
  if (session.dialect === 'sqlite') isolation = undefined;

  try {
    await new Promise((resolve, reject) => {
      if (mayLeaveStuck) session.onStuck = reject;
      driver.transaction(body, { isolation, options }, session).then(resolve, reject);
    });
    if (!ran || session.isOpen) throw unsupported(driver.library, 'it does not wait for the steps');
  } catch (thrown) {
    session.onDriverRejected(thrown);
    // A ROLLBACK that fails on a dead connection must not hide the error that caused it.
    throw session.failure ? session.failure.cause : thrown;
  }
  return await ran;
}
