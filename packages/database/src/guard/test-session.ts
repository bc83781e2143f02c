import type { Connection } from './connection';
import type { Connect } from './driver';
import type { Terms } from './lifecycle';
import { Session } from './session';
import { SAVEPOINT_STATEMENT } from './sql-text';

/** What COMMIT would check on PostgreSQL, which stays pending afterwards. */
async function checkDeferred({ execute }: Connection): Promise<void> {
  await execute('SAVEPOINT opera_steps_deferred');
  await execute('SET CONSTRAINTS ALL IMMEDIATE');
  await execute('ROLLBACK TO SAVEPOINT opera_steps_deferred');
}

/**
 * A test's transaction, which is always rolled back. To the code under test it stands for a database with one
 * connection: each transaction is a savepoint with a session of its own, and this one takes the queries outside them.
 */
export class TestSession extends Session {
  connect!: Connect;

  /** An `independent` transaction stands inside the one `around` it, which has the connection. */
  transaction<T>(terms: Terms, work: (session: Session) => Promise<T>, around: Session = this): Promise<T> {
    const run = async (prefix: string): Promise<T> => {
      const session = new Session({ ...terms, prefix });
      if (terms.scope) terms.scope.session = session;
      const connection = { ...this.connect(session), checksCommit: false };
      const value = await session.run(connection, () => work(session));
      if (this.dialect === 'postgres') await checkDeferred(connection);
      return value;
    };
    return around.wire.together(() => around.savepoint(run));
  }

  /** On PostgreSQL a failed query would spoil the rest of the test. */
  override async send<T>(sql: string | undefined, query: () => PromiseLike<T>): Promise<T> {
    const send = (): Promise<T> => super.send(sql, query);
    if (this.dialect !== 'postgres' || this.isUnguarded || SAVEPOINT_STATEMENT.test(sql ?? '')) return send();
    return this.join(send);
  }

  override nest<T>(work: () => PromiseLike<T>, inTurn = true): Promise<T> {
    return inTurn ? this.wire.together(() => super.nest(work)) : super.nest(work, false);
  }

  override join<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.wire.together(() => this.savepoint(work));
  }
}
