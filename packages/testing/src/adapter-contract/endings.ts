import assert from 'node:assert/strict';
import { type OperationContext, Transaction } from '../../../core/src/index';
import type { Check, Trial } from './trial';

/** Writes on both sides of `middle`, whose error it catches, once in a run that fails and once in one that goes on. */
async function writeAround(trial: Trial, middle: () => PromiseLike<unknown>): Promise<void> {
  class Operation {
    @Transaction({ isolation: 'repeatable read' }) async write({ params }: OperationContext<{ name: string }>) {
      await trial.insert(`${params.name} before`);
      await Promise.allSettled([middle()]);
      await Promise.allSettled([trial.insert(`${params.name} after`)]);
      return params.name === 'kept';
    }
  }
  for (const name of ['refused', 'kept']) {
    await trial.expectTruth(await trial.runner.run(Operation, { name }), [`${name} before`, `${name} after`]);
  }
}

function statement(name: string, only: Check['only'], sql: string): Check {
  return {
    name: `tells the truth after ${name}`,
    only,
    run: (trial) => writeAround(trial, async () => trial.subject.execute(sql.replace('?', trial.table))),
  };
}

function procedure(body: string): Check {
  return {
    name: `tells the truth after a procedure that runs ${body}`,
    only: ['mysql'],
    async run(trial) {
      const { subject, table } = trial;
      await subject.execute(`CREATE PROCEDURE ${table}() BEGIN ${body}; END`);
      try {
        await writeAround(trial, () => subject.execute(`CALL ${table}()`));
      } finally {
        await subject.execute(`DROP PROCEDURE ${table}`);
      }
    },
  };
}

/** Ways for a transaction to end in the middle of a step. */
export const endingChecks: readonly Check[] = [
  statement('a duplicate key', undefined, "INSERT INTO ? (name) VALUES ('twice'), ('twice')"),
  statement('a COMMIT behind a comment', undefined, '/* done */ COMMIT'),
  statement('a COMMIT behind a semicolon', ['postgres'], 'SELECT 1; COMMIT; BEGIN'),
  statement('a ROLLBACK behind nested comments', ['postgres'], '/* a /* b */ c */ ROLLBACK'),
  statement('ANALYZE TABLE', ['mysql'], 'ANALYZE TABLE ?'),
  statement('a definition that fails', ['mysql'], '/*!50000 CREATE TABLE ? (id INT) */'),
  statement('INSERT OR ROLLBACK', ['sqlite'], "INSERT OR ROLLBACK INTO ? (name) VALUES ('twice'), ('twice')"),
  procedure('COMMIT'),
  procedure('ROLLBACK'),
  procedure('START TRANSACTION'),
  procedure("COMMIT; SIGNAL SQLSTATE '40001'"),
  {
    name: 'retries after a write to a row that has changed since its snapshot',
    only: ['mysql'],
    async run(trial) {
      const { subject, table } = trial;
      class Change {
        @Transaction({ independent: true }) async write() {
          await subject.execute(`UPDATE ${table} SET parent = 'theirs' WHERE name = 'row'`);
        }
      }
      class Operation {
        @Transaction({ isolation: 'repeatable read', retry: { attempts: 2 } }) async write(ctx: OperationContext) {
          await trial.insert('before');
          await subject.execute(`SELECT * FROM ${table}`);
          await ctx.run(Change);
          // Only MariaDB reads this comment, and then rolls back. MySQL lets the write pass.
          const strictly = '/*M!100618 SET STATEMENT innodb_snapshot_isolation = ON FOR */';
          await Promise.allSettled([subject.execute(`${strictly} UPDATE ${table} SET parent = '' WHERE name = 'row'`)]);
          await trial.insert('after');
        }
      }
      await trial.insert('row');
      const result = await trial.runner.run(Operation);
      await trial.expect(result, 'success', ['after', 'before', 'row']);
      assert.deepEqual(trial.reported, []);
    },
  },
];
