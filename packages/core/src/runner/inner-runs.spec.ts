import {
  AfterCommit,
  Always,
  InnerOperation,
  OperationRunner,
  Result,
  Rollback,
  Step,
  Success,
  Transaction,
  Validate,
} from '..';
import { raise } from '../../test/async';
import { outline } from '../../test/outline';
import { rowsDatabase } from '../../test/rows';

const run = (Op, params?) => new OperationRunner().run(Op, params);

class Double {
  @Validate check({ params, addError, addInformation }) {
    addInformation({ last: params.n });
    if (params.n < 0) addError('n', 'is negative');
  }
  @Step output({ params }) {
    return params.n * 2;
  }
}

it('keeps an inner output, merges its information, and nests its executions and trace', async () => {
  class Op {
    @InnerOperation one({ run }) {
      return run(Double, { n: 1 });
    }
    @InnerOperation many({ run }) {
      return [2, 3].map((n) => run(Double, { n }));
    }
    @InnerOperation none() {
      return [];
    }
    @Step output({ steps }) {
      return [steps.one, steps.many, steps.none];
    }
  }
  const result = await run(Op);
  const inner = ['check', 'output'];
  expect(result).toMatchObject({ output: [2, [4, 6], []], information: { last: 3 } });
  expect(result.executions).toEqual([{ one: inner }, { many: [inner, inner] }, { none: [] }, 'output']);
  expect(outline(result).slice(0, 4)).toEqual([
    'innerOperation one ok',
    '  operation Double ok',
    '    validate check ok',
    '    step output ok',
  ]);
});

it.each([InnerOperation, Step])('halts on a failed Result, from any kind of step (%#)', async (Kind) => {
  class Op {
    @Kind many({ run }) {
      return [-1, 2, -3].map((n) => run(Double, { n }));
    }
    @Step later() {}
  }
  const result = await run(Op);
  expect(result).toMatchObject({ status: 'invalid', errors: { n: ['is negative'] } });
  expect(result.executions).toEqual([{ many: [['check'], ['check', 'output'], ['check']] }]);
  expect(result.failures.map(({ operation }) => operation)).toEqual(['Double', 'Double']);
});

it.each([[undefined], [null], [false], [{ success: true }], [[Result.ok(), 5]]])(
  'takes %p from @InnerOperation for an exception',
  async (value) => {
    class Op {
      @InnerOperation inner() {
        return value;
      }
    }
    expect((await run(Op)).exceptions['Op#inner']).toEqual([expect.stringContaining('must return a Result')]);
  },
);

it('takes an inner output of false for a value', async () => {
  class Op {
    @Step a() {
      return Result.ok(false);
    }
    @Step output({ steps }) {
      return [steps.a];
    }
  }
  expect((await run(Op)).output).toEqual([false]);
});

it('halts on a partial inner Result', async () => {
  class Inner {
    @Success a() {
      raise();
    }
  }
  class Op {
    @InnerOperation inner({ run }) {
      return run(Inner);
    }
    @Step later() {}
  }
  expect(await run(Op)).toMatchObject({
    status: 'crashed',
    exceptions: { 'Inner#a': ['boom'] },
    executions: [{ inner: ['a'] }],
  });
});

it('makes an inner failure the parent’s only when it is returned or unwrapped', async () => {
  class Op {
    @Step async a({ run, params }) {
      const result = await run(Double, { n: -1 });
      if (params.unwrap) result.unwrap();
    }
  }
  expect((await run(Op)).success).toBe(true);
  expect((await run(Op, { unwrap: true })).toJSON()).toMatchObject({
    status: 'invalid',
    errors: { n: ['is negative'] },
    exceptions: {},
  });
});

it('ends only the inner operation on its finish, and shares no state with it', async () => {
  class Inner {
    @Step a({ finish, state }) {
      finish(state.parents ?? 'own state');
    }
  }
  class Op {
    @InnerOperation inner({ run, state }) {
      return ((state.parents = 'shared'), run(Inner));
    }
    @Step output({ steps }) {
      return steps.inner;
    }
  }
  expect(await run(Op)).toMatchObject({ output: 'own state', finished: false });
});

it.each([1, 2])('ends runaway recursion, %i calls a level, at the depth limit', async (calls) => {
  class Forever {
    @Transaction @InnerOperation again({ run }) {
      return calls === 1 ? run(Forever) : [run(Forever), run(Forever)];
    }
  }
  class Plain {
    @InnerOperation again({ run }) {
      return Array.from({ length: calls }, () => run(Plain));
    }
  }
  const runner = new OperationRunner({ transaction: rowsDatabase().transaction });
  for (const Op of [Plain, Forever]) {
    const { failures } = await runner.run(Op);
    expect(failures[0]).toMatchObject({ code: 'depth_limit', message: expect.stringContaining('depth limit of 200') });
    // One branch reaches the limit, and that stops the others before they multiply.
    expect(failures.length).toBeLessThan(1000);
  }
});

it('says which step returned a fake failure', async () => {
  class Op {
    @Step refuse() {
      return Result.fail('no');
    }
  }
  expect((await run(Op)).failures).toMatchObject([{ operation: 'Op', step: 'refuse' }]);
});

it('takes over the hooks and rollbacks of a runner.run made inside a transaction', async () => {
  const { log, transaction } = rowsDatabase();
  const runner = new OperationRunner({ transaction });
  class Inner {
    @Transaction write() {}
    @AfterCommit notify() {
      log.push('hook');
    }
    @Rollback('write', { undoes: 'database' }) erase() {
      log.push('undo');
    }
  }
  class Outer {
    @Transaction async inner() {
      await runner.run(Inner);
    }
    @Step last() {
      return false;
    }
  }
  await runner.run(Outer);
  expect(log).toEqual(['begin', 'savepoint', 'release', 'commit', 'hook', 'undo']);
});

it('lists a failed inner operation’s @Always in its executions', async () => {
  class Inner {
    @Step refuse() {
      return false;
    }
    @Always audit() {}
  }
  class Outer {
    @InnerOperation inner({ run }) {
      return run(Inner);
    }
  }
  expect((await new OperationRunner().run(Outer)).executions).toEqual([{ inner: ['refuse', 'audit'] }]);
});
