import type { TransactionOptions } from '../../../core/src/index';
import type { Dialect } from '../../../core/src/internal/database';
import type { Connection } from './connection';
import type { Session } from './session';

/** Makes the transaction's connection for a session. A test's transaction has several, one for each run. */
export type Connect<Open extends Connection = Connection> = (session: Session) => Open;

/** What a library must do for its bundled adapter. Savepoints, guards and taking turns are done for it. */
export interface Driver<Open extends Connection> {
  /** As in "this version of Drizzle". */
  readonly library: string;
  /** What the library takes its database for, until the database has been asked. */
  readonly expected: Dialect;
  hasOneConnection(dialect: Dialect): boolean;
  /** Sends BEGIN, awaits `body`, and sends COMMIT if that resolved or ROLLBACK if it rejected. */
  transaction(
    body: (connect: Connect<Open>) => Promise<unknown>,
    options: TransactionOptions,
    session: Session,
  ): PromiseLike<unknown>;
  /** Sends a statement through `client` as a repository would, but past the user's plugins and extensions. */
  viaClient(sql: string): PromiseLike<unknown>;
  /** The same, inside one of the library's own transactions. */
  viaNested?(sql: string): PromiseLike<unknown>;
}
