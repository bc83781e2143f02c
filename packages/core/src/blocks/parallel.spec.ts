import { OperationRunner, Parallel, Rollback, Step, Transaction } from '..';
import { raise, tick } from '../../test/async';
import { conflict, rowsDatabase } from '../../test/rows';

it('starts its branches together, lets all settle, and records them in plan order', async () => {
  const log = [];
  class Op {
    @Parallel async slowFailure() {
      raise((await tick(), await tick(), 'slow'));
    }
    @Parallel quickFailure() {
      return false;
    }
    @Parallel async completes() {
      log.push((await tick(), 'completed'));
    }
    @Rollback('completes') undo() {
      log.push('undone');
    }
    @Step later() {}
  }
  const result = await new OperationRunner().run(Op);
  expect(log).toEqual(['completed', 'undone']);
  expect(result).toMatchObject({ status: 'crashed', failures: [{ step: 'slowFailure' }, { step: 'quickFailure' }] });
  expect(result.executions).toEqual(['slowFailure', 'quickFailure', 'completes']);
  expect(result.trace.children[0].children.map(({ name }) => name)).toEqual(result.executions);
});

it('caps concurrency, and starts no waiting branch after a failure', async () => {
  let [running, most] = [0, 0];
  const work = async () => {
    most = Math.max(most, ++running);
    await tick();
    running--;
  };
  class Op {
    @Parallel({ concurrency: 2 }) a({ params }) {
      return params.fail ? false : work();
    }
    @Parallel b() {
      return work();
    }
    @Parallel c() {
      return work();
    }
    @Parallel d() {
      return work();
    }
  }
  expect((await new OperationRunner().run(Op)).executions).toEqual(['a', 'b', 'c', 'd']);
  expect(most).toBe(2);
  expect((await new OperationRunner().run(Op, { fail: true })).executions).toEqual(['a', 'b']);
});

it('keeps nothing that a branch writes after another has rejected', async () => {
  const { transaction, rows } = rowsDatabase();
  class Op {
    @Transaction @Parallel async rejects() {
      raise();
    }
    @Transaction @Parallel async writesLater() {
      rows.push((await tick(), 'late'));
    }
  }
  await new OperationRunner({ transaction }).run(Op);
  await tick();
  expect(rows).toEqual([]);
});

describe('a transaction in a branch', () => {
  async function rowsAfter(sibling) {
    const { transaction, rows } = rowsDatabase();
    class Op {
      @Parallel sibling(ctx) {
        return sibling(ctx);
      }
      @Parallel @Transaction async debit() {
        rows.push((await tick(), 'debit'));
      }
      @Parallel @Transaction credit() {
        rows.push('credit');
      }
      @Step later() {
        rows.push('later');
      }
    }
    await new OperationRunner({ transaction }).run(Op);
    return rows;
  }

  it('is not cut in half by a sibling’s finish', async () =>
    expect(await rowsAfter(({ finish }) => finish())).toEqual(['debit', 'credit']));
  it('is rolled back by a sibling’s failure', async () => expect(await rowsAfter(() => false)).toEqual([]));
});

it('starts no further branch once the signal has fired', async () => {
  const controller = new AbortController();
  class Op {
    @Parallel a() {
      controller.abort();
    }
    @Parallel b() {}
  }
  expect(await new OperationRunner().run(Op, {}, { signal: controller.signal })).toMatchObject({
    status: 'aborted',
    executions: ['a'],
  });
});

it('drops only a retried branch’s own values', async () => {
  const { transaction, commitErrors } = rowsDatabase();
  commitErrors.push(conflict());
  class Op {
    @Parallel @Transaction({ retry: { attempts: 2 } }) async retried({ state }) {
      state.tries = (state.tries ?? 0) + 1;
      await tick();
    }
    @Parallel sibling(ctx) {
      return (ctx.output = ctx.state.sibling = 'kept');
    }
    @Step last({ steps, state }) {
      state.value = steps.sibling;
    }
  }
  const { output, state } = await new OperationRunner({ transaction }).run(Op);
  expect([output, state]).toEqual(['kept', { tries: 1, sibling: 'kept', value: 'kept' }]);
});
