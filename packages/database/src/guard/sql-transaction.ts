import { AsyncResource } from 'node:async_hooks';
import { currentAmbient, ignore, transactionError, withAmbient } from '../../../core/src/internal/database';
import type { AsyncMarker } from './async-marker';
import { checkNestedOptions } from './nested-options';
import type { Session } from './session';

const BEGIN = /^\s*(?:begin|start\s+transaction|(set)\s+transaction)\b([^;]*)(?:;\s*)?$/i;
const END = /^\s*(?:commit|end|(rollback|abort))(?:\s+(?:work|transaction))?\s*(?:;\s*)?$/i;
const ROLLED_BACK = transactionError('The nested transaction was rolled back.');

/** The savepoints of each session that are open, the oldest first. */
const openSavepoints = new WeakMap<Session, string[]>();

function optionsIn(modes: string): object {
  return {
    isolationLevel: /isolation\s+level\s+(read\s+\w+|repeatable\s+read|\w+)/i.exec(modes)?.[1],
    readOnly: /read\s+only/i.test(modes),
    deferrable: /(?<!not\s)deferrable/i.test(modes),
  };
}

interface Nested {
  /** Calls a query in the nested transaction's async context, by which the session knows that it belongs there. */
  run<T>(query: () => T): T;
  end(isCommit: boolean): PromiseLike<unknown>;
}

/**
 * A connection that the application has checked out inside a `@Transaction`, on which it may send BEGIN and COMMIT
 * itself. Those become a savepoint. Unless it was begun in a `callback`, two such transactions do not wait for each
 * other, because one may be inside the other. If they overlap and one rolls back, the whole transaction fails.
 */
export class SqlTransaction<Answer> {
  #nested: Nested | undefined;

  constructor(
    private readonly session: Session,
    /** Sends a statement through the session. */
    private readonly execute: (sql: string) => PromiseLike<Answer>,
    /** Marks the code that the connection was lent to, where the library has such a callback. */
    private readonly callback?: AsyncMarker | undefined,
  ) {}

  /** `query` sends the application's statement as it is. */
  send(sql: string | undefined, query: () => PromiseLike<Answer>): Promise<Answer> {
    if (!this.#nested && !BEGIN.test(sql ?? '') && !END.test(sql ?? '')) return Promise.resolve(query());
    return this.#sendNested(sql, query);
  }

  async #sendNested(sql: string | undefined, query: () => PromiseLike<Answer>): Promise<Answer> {
    const [begin, end] = [BEGIN.exec(sql ?? ''), END.exec(sql ?? '')];
    const [nested, sender] = [this.#nested, currentAmbient()];
    if (!begin && !end) return nested ? nested.run(() => (sender ? withAmbient(sender, query) : query())) : query();

    if (begin) checkNestedOptions(this.session, optionsIn(begin[2] ?? ''));
    if (begin && !begin[1] && !nested) await this.#begin();
    if (end) await this.end(!end[1]);
    return { rows: [], rowCount: null } as Answer;
  }

  /** Ends the nested transaction, if there is one. */
  async end(isCommit: boolean): Promise<void> {
    const nested = this.#nested;
    this.#nested = undefined;
    await nested?.end(isCommit);
  }

  #begin(): Promise<void> {
    const { session } = this;
    const callback = this.callback?.isInside ? this.callback : undefined;
    return new Promise((begun, failed) => {
      const untilEnd = (): Promise<boolean> =>
        new Promise((end) => {
          const run = AsyncResource.bind(<T>(query: () => T): T => query());
          this.#nested = { run, end: (isCommit) => (end(isCommit), ended) };
          begun();
        });
      const nest = (): Promise<void> =>
        session.runNested(() => this.#inSavepoint(untilEnd), callback !== undefined, callback);
      const ended = session
        .route(nest, nest)
        .then(ignore, (thrown: unknown) => (thrown === ROLLED_BACK ? undefined : Promise.reject(thrown)));
      ended.then(ignore, failed);
    });
  }

  async #inSavepoint(untilEnd: () => Promise<boolean>): Promise<void> {
    const name = `SAVEPOINT ${this.session.nextSavepointName()}`;
    const open = openSavepoints.get(this.session) ?? [];
    openSavepoints.set(this.session, open);
    open.push(name);
    let hasBegun = false;
    try {
      await this.execute(name);
      hasBegun = true;
      if (!(await untilEnd())) throw ROLLED_BACK;
      // RELEASE would also end the savepoints that were opened after this one.
      if (open.at(-1) === name) await this.execute(`RELEASE ${name}`);
    } catch (thrown) {
      if (hasBegun) await this.execute(`ROLLBACK TO ${name}`).then(ignore, ignore);
      throw thrown;
    } finally {
      open.splice(open.indexOf(name), 1);
    }
  }
}
