import { AfterCommit, Benchmark, FinishIf, OperationRunner, Result, Step, Success, Validate } from '..';
import { raise, tick } from '../../test/async';
import { outline } from '../../test/outline';

const run = (Op, params?) => new OperationRunner().run(Op, params);

describe('@Step', () => {
  it('keeps any value but false, and takes the output from the step named so', async () => {
    class Op {
      @Step zero() {
        return 0;
      }
      @Step async nothing() {
        return null;
      }
      @Step output({ steps }) {
        return { ...steps };
      }
    }
    expect(await run(Op)).toMatchObject({
      success: true,
      status: 'ok',
      finished: false,
      output: { zero: 0, nothing: null },
    });
  });

  it('fails on false, with an error of its own or else one under its name', async () => {
    class Op {
      @Step check({ params, addError }) {
        if (params.own) addError('own', 'reason');
        return false;
      }
      @Step later() {}
    }
    expect((await run(Op)).toJSON()).toMatchObject({
      status: 'failed',
      errors: { check: ['failed'] },
      executions: ['check'],
    });
    expect((await run(Op, { own: true })).errors).toEqual({ own: ['reason'] });
  });

  it('takes false for a value in output, and undefined for no change', async () => {
    class Op {
      @Step set(ctx) {
        ctx.output = 'set';
      }
      @Step output({ params }) {
        return params.value;
      }
    }
    expect(await run(Op, { value: false })).toMatchObject({ success: true, output: false });
    expect((await run(Op)).output).toBe('set');
  });

  it('stays synchronous until a step returns a thenable', async () => {
    const seen = [];
    class Op {
      @Step a() {
        seen.push('a');
      }
      @Benchmark b() {
        seen.push('b');
      }
      @Step async c() {
        seen.push('c');
      }
      @Step d() {
        seen.push('d');
      }
    }
    const running = run(Op);
    expect(seen).toEqual(['a', 'b', 'c']);
    await running;
    expect(seen).toEqual(['a', 'b', 'c', 'd']);
  });

  it('awaits a lazy query, or an array of them, exactly once', async () => {
    let queries = 0;
    const lazy = () => ({ then: (resolve) => resolve(++queries) });
    class Op {
      @Step one() {
        return lazy();
      }
      @Step async many() {
        return [lazy(), 'plain', lazy()];
      }
      @Step output({ steps }) {
        return [steps.one, steps.many];
      }
    }
    expect((await run(Op)).output).toEqual([1, [2, 'plain', 3]]);
    expect(queries).toBe(3);
  });

  it('lets every item of an array settle before it fails', async () => {
    let slowDone = false;
    class Op {
      @Step many() {
        return [Promise.reject(new Error('a')), tick().then(() => (slowDone = true)), Promise.reject(new Error('b'))];
      }
    }
    expect((await run(Op)).exceptions).toEqual({ 'Op#many': ['a', 'b'] });
    expect(slowDone).toBe(true);
  });

  it.each([false, Promise.resolve(0)])('is skipped when `if` gives %p, and shows only in the trace', async (answer) => {
    class Op {
      @Step({ if: () => answer }) skipped() {
        raise();
      }
      @Step({ if: ({ params }) => params.wanted }) wanted() {}
    }
    const result = await run(Op, { wanted: true });
    expect(result.executions).toEqual(['wanted']);
    expect(outline(result)).toEqual(['step skipped skipped', 'step wanted ok']);
  });

  it('crashes when `if` throws', async () => {
    class Op {
      @Step({ if: () => raise() }) a() {}
    }
    expect(await run(Op)).toMatchObject({ status: 'crashed', exceptions: { 'Op#a': ['boom'] }, executions: [] });
  });
});

describe('@Validate with no schema', () => {
  it('runs all consecutive validations, even after one threw, and then halts', async () => {
    class Op {
      @Validate a() {
        return false;
      }
      @Benchmark @Validate b() {
        raise();
      }
      @AfterCommit hook() {}
      @Validate async c() {
        return Result.fail({ c: 'no' });
      }
      @Step d() {}
      @Validate e() {}
    }
    expect((await run(Op)).toJSON()).toMatchObject({
      status: 'invalid',
      errors: { a: ['is invalid'], c: ['no'] },
      exceptions: { 'Op#b': ['boom'] },
      executions: ['a', 'b', 'c'],
    });
  });

  it('is invalid when it returns a failed Result', async () => {
    class Op {
      @Validate a() {
        return Result.fail({ email: 'is taken' });
      }
    }
    expect(await run(Op)).toMatchObject({ status: 'invalid', errors: { email: ['is taken'] } });
  });

  it('runs none after a step has failed', async () => {
    class Op {
      @Step a() {
        return false;
      }
      @Validate b() {}
      @Validate c() {}
    }
    expect((await run(Op)).executions).toEqual(['a']);
  });
});

describe('finishing early', () => {
  it('ends after the step, validations and @Success steps included', async () => {
    class Op {
      @Validate a({ finish, addInformation }) {
        finish('early');
        addInformation({ wentOn: true });
      }
      @Validate b() {}
      @Success c() {}
    }
    expect(await run(Op)).toMatchObject({
      success: true,
      finished: true,
      output: 'early',
      information: { wentOn: true },
      executions: ['a'],
    });
  });

  it('clears no failure', async () => {
    class Op {
      @Step a({ addError, finish }) {
        addError('a', 'bad');
        finish();
      }
    }
    expect((await run(Op)).status).toBe('failed');
  });

  it('follows a truthy @FinishIf, and goes past a false one', async () => {
    class Op {
      @FinishIf no() {
        return false;
      }
      @FinishIf async yes() {
        return 'truthy';
      }
      @Step output() {
        return 1;
      }
    }
    expect(await run(Op)).toMatchObject({
      success: true,
      finished: true,
      output: undefined,
      executions: ['no', 'yes'],
    });
  });
});

describe('@Success', () => {
  it('ignores false', async () => {
    class Op {
      @Success a() {
        return false;
      }
    }
    expect((await run(Op)).success).toBe(true);
  });

  it('records failures without stopping the run', async () => {
    class Op {
      @Success a({ fail }) {
        fail('no');
      }
      @Success b() {
        raise();
      }
      @Step output() {
        return 1;
      }
    }
    expect(await run(Op)).toMatchObject({
      success: false,
      status: 'partial',
      output: 1,
      errors: { base: ['no'] },
      exceptions: { 'Op#b': ['boom'] },
    });
  });

  it('leaves the status to what halts the run', async () => {
    class Op {
      @Success a() {
        raise();
      }
      @Step b() {
        return false;
      }
    }
    expect((await run(Op)).status).toBe('failed');
  });
});

it('@Benchmark gives wall and CPU time under its name, also when the block fails', async () => {
  class Op {
    @Benchmark('named') a() {}
    @Benchmark b() {
      return new Promise((resolve) => setTimeout(resolve, 20));
    }
    @Benchmark c() {
      raise();
    }
    @Benchmark('never') d() {}
  }
  const { information } = await run(Op);
  expect(Object.keys(information)).toEqual(['named', 'b-c']);
  expect(information['b-c'].real).toBeGreaterThan(15);
  expect(information['b-c'].total).toBeGreaterThanOrEqual(0);
});

it('takes the status from the first of two validations that fail', async () => {
  class Op {
    @Validate first() {
      return false;
    }
    @Validate second() {
      raise();
    }
  }
  const { status, failures } = await new OperationRunner().run(Op);
  expect([status, failures.map(({ kind }) => kind)]).toEqual(['invalid', ['error', 'exception']]);
});
