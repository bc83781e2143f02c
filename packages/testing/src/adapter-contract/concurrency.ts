import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type OperationContext, Transaction } from '../../../core/src/index';
import { type Check, gate } from './trial';

const RAISE_CONFLICT = {
  postgres: "DO $$ BEGIN RAISE EXCEPTION 'raised conflict' USING ERRCODE = '40001'; END $$",
  mysql: "SIGNAL SQLSTATE '40001' SET MESSAGE_TEXT = 'raised conflict'",
};

export const concurrencyChecks: readonly Check[] = [
  {
    name: 'repeats only the outermost block after a deadlock inside a savepoint',
    only: ['postgres', 'mysql'],
    async run(trial) {
      type Ctx = OperationContext<{ first: 'a' | 'b'; second: 'a' | 'b' }>;
      const locked = { a: gate(), b: gate() };
      const oneHasCommitted = gate();
      const lock = (name: string): PromiseLike<unknown> =>
        trial.subject.execute(`UPDATE ${trial.table} SET parent = name WHERE name = '${name}'`);

      class Inner {
        @Transaction({ retry: { attempts: 5 } }) async lockBoth({ params }: Ctx) {
          trial.log.push('inner');
          await lock(params.first);
          locked[params.first].open();
          await locked[params.second].opened;
          await lock(params.second);
        }
      }
      class Outer {
        @Transaction({ retry: { attempts: 2 } }) async write({ params, attempt, afterCommit }: Ctx) {
          if (attempt > 1) await oneHasCommitted.opened;
          trial.log.push('outer');
          afterCommit(oneHasCommitted.open);
          await trial.insert(`by ${params.first}`);
        }
        @Transaction() inner(ctx: Ctx) {
          return ctx.run(Inner, ctx.params);
        }
      }
      await trial.insert('a');
      await trial.insert('b');
      const results = await Promise.all([
        trial.runner.run(Outer, { first: 'a', second: 'b' }).finally(oneHasCommitted.open),
        trial.runner.run(Outer, { first: 'b', second: 'a' }).finally(oneHasCommitted.open),
      ]);
      for (const result of results) await trial.expect(result, 'success', ['a', 'b', 'by a', 'by b']);
      assert.deepEqual(trial.log.sort(), ['inner', 'inner', 'inner', 'outer', 'outer', 'outer']);
    },
  },
  {
    name: "reports the database's error when the attempts run out",
    only: ['postgres', 'mysql'],
    async run(trial) {
      class Operation {
        @Transaction({ retry: { attempts: 3 } }) async write({ attempt }: OperationContext) {
          trial.log.push(`attempt ${attempt}`);
          await trial.insert('a');
          await trial.subject.execute(RAISE_CONFLICT[trial.database as 'postgres' | 'mysql']);
        }
      }
      const result = await trial.runner.run(Operation);
      await trial.expect(result, 'failure', []);
      assert.deepEqual(trial.log, ['attempt 1', 'attempt 2', 'attempt 3']);
      assert.deepEqual(Object.keys(result.exceptions), ['Operation#write']);
      assert.match(result.failures[0]?.message ?? '', /raised conflict/);
    },
  },
  {
    name: 'keeps exactly the successful rows of fifty overlapping runs, and the rows written beside them',
    async run(trial) {
      class Operation {
        @Transaction() async write({ params }: OperationContext<{ index: number }>) {
          await trial.insert(`run ${params.index}`);
          await nextTurn();
          return params.index % 2 === 0;
        }
      }
      const expected: string[] = [];
      const started: Promise<void>[] = [];
      for (let index = 0; index < 50; index++) {
        const run = trial.runner.run(Operation, { index });
        started.push(run.then(({ status }) => void trial.log.push(status)));
        await nextTurn();
        started.push(trial.insert(`outside ${index}`));
        expected.push(`outside ${index}`, ...(index % 2 === 0 ? [`run ${index}`] : []));
      }
      await Promise.all(started);
      assert.deepEqual(await trial.names(), expected.sort());
      assert.deepEqual(trial.log.sort(), [...Array<string>(25).fill('failed'), ...Array<string>(25).fill('ok')]);
    },
  },
];
