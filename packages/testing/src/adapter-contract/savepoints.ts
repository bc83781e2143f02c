import assert from 'node:assert/strict';
import { AfterCommit, type OperationContext, Rollback, Step, Transaction } from '../../../core/src/index';
import { type Check, gate, type Trial } from './trial';

type Ctx = OperationContext<{ name: string; fails?: boolean }>;

/** Writes its name in a transaction, queues a hook that logs it, and then fails if asked to. */
function writer(trial: Trial): new () => { write(ctx: Ctx): Promise<void> } {
  class Write {
    @Transaction() async write(ctx: Ctx) {
      await trial.insert(ctx.params.name);
      ctx.afterCommit(() => trial.log.push(ctx.params.name));
      if (ctx.params.fails) ctx.addError('name', 'is refused');
    }
  }
  return Write;
}

export const savepointChecks: readonly Check[] = [
  {
    name: 'keeps nothing, and runs no hook, of an inner transaction whose outer one fails',
    async run(trial) {
      class Outer {
        @Transaction() inner(ctx: OperationContext) {
          return ctx.run(writer(trial), { name: 'inner' });
        }
        @Transaction() refuse() {
          throw new Error('no');
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'failure', []);
      assert.deepEqual(trial.log, []);
    },
  },
  {
    name: 'rolls back when an inner operation adds an error without throwing',
    async run(trial) {
      class Inner {
        @Step() check(ctx: OperationContext) {
          ctx.addError('name', 'is refused');
        }
      }
      class Outer {
        @Transaction() write() {
          return trial.insert('a');
        }
        @Transaction() inner(ctx: OperationContext) {
          return ctx.run(Inner);
        }
      }
      const result = await trial.runner.run(Outer);
      await trial.expect(result, 'failure', []);
      assert.deepEqual({ ...result.errors }, { name: ['is refused'] });
    },
  },
  {
    name: 'keeps four of five inner transactions that start together when one fails',
    async run(trial) {
      const Write = writer(trial);
      class Outer {
        @Transaction() async all(ctx: OperationContext) {
          await Promise.all([...'abcde'].map((name) => ctx.run(Write, { name, fails: name === 'c' })));
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'success', [...'abde']);
    },
  },
  {
    name: 'goes on after an inner transaction whose query failed',
    async run(trial) {
      class Outer {
        @Transaction() first() {
          return trial.insert('a');
        }
        @Transaction() async again(ctx: OperationContext) {
          trial.log.push((await ctx.run(writer(trial), { name: 'a' })).status);
        }
        @Transaction() last() {
          return trial.insert('b');
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'success', ['a', 'b']);
      assert.deepEqual(trial.log, ['crashed']);
    },
  },
  {
    name: "runs a savepoint's hook once, after the outermost commit, unless it or one above it rolled back",
    async run(trial) {
      const Write = writer(trial);
      class Middle {
        @Transaction() inner(ctx: OperationContext) {
          return ctx.run(Write, { name: 'under a failure' });
        }
        @Transaction() refuse() {
          return false;
        }
      }
      class Outer {
        @Transaction() async all(ctx: OperationContext) {
          await ctx.run(Write, { name: 'kept' });
          await ctx.run(Write, { name: 'failed', fails: true });
          await ctx.run(Middle);
          trial.log.push('end of block');
        }
        @AfterCommit() hook() {
          trial.log.push('outer');
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'success', ['kept']);
      assert.deepEqual(trial.log, ['end of block', 'kept', 'outer']);
    },
  },
  {
    name: "never loses a parent's write to a savepoint that was open at the time",
    async run(trial) {
      const [opened, written] = [gate(), gate()];
      class Inner {
        @Transaction() async refuse() {
          opened.open();
          await written.opened;
          return false;
        }
      }
      class Outer {
        @Transaction() async both(ctx: OperationContext) {
          const inner = ctx.run(Inner);
          await Promise.race([opened.opened, inner]);
          await Promise.all([trial.insert('parent').finally(written.open), inner]);
        }
      }
      const result = await trial.runner.run(Outer);
      await trial.expect(result, 'failure', []);
      assert.match(result.failures[0]?.message ?? '', /savepoint was open/);
    },
  },
  {
    name: "keeps what an inner operation's rollback writes while the outer transaction fails",
    async run(trial) {
      class Inner {
        @Step() charge() {
          trial.log.push('charge');
        }
        @Rollback('charge') refund() {
          return trial.insert('refund');
        }
        @Step() refuse() {
          return false;
        }
      }
      class Outer {
        @Transaction() write() {
          return trial.insert('order');
        }
        @Transaction() inner(ctx: OperationContext) {
          return ctx.run(Inner);
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'failure', ['refund']);
    },
  },
  {
    name: 'keeps an independent transaction, and runs its hook, when the outer one fails',
    only: ['postgres', 'mysql'],
    async run(trial) {
      class Audit {
        @Transaction({ independent: true }) async write(ctx: OperationContext) {
          await trial.insert('audit');
          ctx.afterCommit(() => trial.log.push('hook'));
        }
      }
      class Outer {
        @Transaction() write() {
          return trial.insert('order');
        }
        @Transaction() audit(ctx: OperationContext) {
          return ctx.run(Audit);
        }
        @Transaction() refuse() {
          return false;
        }
      }
      await trial.expect(await trial.runner.run(Outer), 'failure', ['audit']);
      assert.deepEqual(trial.log, ['hook']);
    },
  },
];
