import { setTimeout as sleep } from 'node:timers/promises';
import { backoff } from '../../support/backoff';
import { ignore } from '../../support/maybe-async';
import { messageOf } from '../../support/thrown';
import { warn } from '../../support/warn';
import { isConflict } from '../../transaction/database-errors';
import type { SqlChannel } from '../../transaction/sql';
import { isMissingTable, type LogDatabase, MissingTableError } from '../commit-log/log-database';
import { leaseTableSql, type LogDialect } from '../commit-log/schema';
import { LeaseTable } from './lease-table';
import { WaitQueues } from './waiting';

const PRUNE_BATCH = 500;
const PRUNE_INTERVAL = 60_000;

const isTransient = (thrown: unknown): boolean => isConflict(thrown) || /database is locked/.test(messageOf(thrown));

/** The lease table in the commit log's database, and the runs of this process that wait for its rows. */
export class LeaseDatabase {
  readonly queues: WaitQueues = new WaitQueues();
  #creating: Promise<void> | undefined;
  #prunedAt = 0;

  constructor(readonly log: LogDatabase) {}

  tableIn(sql: Pick<SqlChannel, 'dialect' | 'query'>): LeaseTable {
    return new LeaseTable(sql, `${this.log.options.table}_leases`);
  }

  /** Uses the table outside any run's transaction. `work` is repeated after a conflict, or with `persist` any error. */
  async use<T>(work: (table: LeaseTable) => Promise<T>, persist = false): Promise<T> {
    let mayCreate = true;
    for (const pauses = backoff(5, 500, this.log.options.lease); ;) {
      try {
        return await this.log.alone((sql) => work(this.tableIn(sql)));
      } catch (thrown) {
        const pause = pauses.next().value;
        if (isMissingTable(thrown) && mayCreate) await this.#create(thrown).then(() => (mayCreate = false));
        else if (pause !== undefined && (persist || isTransient(thrown))) await sleep(pause * Math.random());
        else throw thrown;
      }
    }
  }

  /** Removes old rows in the background, at most once a minute. */
  pruneIfDue(): void {
    if (Date.now() - this.#prunedAt < Math.min(this.log.options.keepFor, PRUNE_INTERVAL)) return;
    const isFirst = this.#prunedAt === 0;
    const pruneAll = async (): Promise<void> => {
      while ((await this.use((table) => table.prune(PRUNE_BATCH))) === PRUNE_BATCH);
    };
    this.#prunedAt = Infinity;
    void pruneAll()
      // A process that lives for one request may have closed its pool by now.
      .catch(
        (thrown: unknown) =>
          isFirst || warn('cleanup_failed', `Old keys and locks could not be removed: ${messageOf(thrown)}`),
      )
      .finally(() => (this.#prunedAt = Date.now()));
  }

  #create(cause: unknown): Promise<void> {
    const { table, migrate } = this.log.options;
    const statements = leaseTableSql(this.log.dialect as LogDialect, table);
    if (!migrate) {
      const fix = 'Set `commitLog: { migrate: true }`, or run this, which `leaseTableSql` also gives';
      const message = `Idempotency keys and locks need the table ${table}_leases. ${fix}:\n${statements.join(';\n')};`;
      throw new MissingTableError(message, { cause });
    }
    // Of two processes that create it at once, PostgreSQL may refuse one.
    const create = (): Promise<void> => this.log.create(statements);
    return (this.#creating ??= create()
      .then(ignore, create)
      .finally(() => (this.#creating = undefined)));
  }
}
