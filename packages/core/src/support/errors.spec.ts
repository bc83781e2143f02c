import { Around, Operation, type OperationContext, OperationRunner, Result, Step, Transaction } from 'opera-steps';
import { z } from 'zod';
import { typeError, withCode } from './errors';

const runner = new OperationRunner();
const codesOf = ({ failures }) => failures.map(({ code }) => code);

function throwing(thrown) {
  class Throws {
    @Step()
    work() {
      throw thrown;
    }
  }
  return Throws;
}

describe("the runner's own exceptions have a code", () => {
  class NoAdapter {
    @Transaction()
    save() {}
  }
  class NoSteps {}
  @Operation({ output: z.number() })
  class BadOutput {
    @Step()
    output() {
      return 'text';
    }
  }
  @Operation({ lock: () => 'a' })
  class NoCommitLog {
    @Step()
    work() {}
  }
  class NoNext {
    @Around()
    wrap() {}
    @Step()
    work() {}
  }
  class NoFunction {
    @Step()
    work(ctx: OperationContext) {
      ctx.afterCommit('send' as never);
    }
  }

  it.each([
    [NoAdapter, 'wrong_setup'],
    [NoSteps, 'wrong_setup'],
    [NoCommitLog, 'wrong_setup'],
    [BadOutput, 'wrong_output'],
    [NoNext, 'wrong_usage'],
    [NoFunction, 'wrong_argument'],
  ])('%p: %s', async (Class, code) => {
    const result = await runner.run(Class as never);
    expect(result.status).toBe('crashed');
    expect(result.failures).toMatchObject([{ kind: 'exception', code, cause: { code } }]);
  });

  it('keeps the class of an error that is thrown', () => {
    const make = () => new OperationRunner({ log: { sample: 2 }, logger: () => {} });
    expect(make).toThrow(TypeError);
    expect(make).toThrow(expect.objectContaining({ code: 'wrong_argument' }));
    expect(() => Result.fail({ a: 'b' }).unwrap()).toThrow(expect.objectContaining({ code: 'operation_failed' }));
  });

  it('finds it in the wrapper of an ORM', async () => {
    const wrapper = new Error('Failed query', { cause: typeError('no') });
    expect(codesOf(await runner.run(throwing(wrapper)))).toEqual(['wrong_argument']);
  });
});

it("gives a user's exception no code, whatever its own is", async () => {
  const own = Object.assign(new Error('no'), { code: 'wrong_setup' });
  own.cause = own;
  for (const thrown of [own, undefined, 'text']) {
    expect(codesOf(await runner.run(throwing(thrown)))).toEqual([undefined]);
  }
});

it('does not take a code that decides retries and rollbacks from an error that a step throws again', async () => {
  const earlier = withCode('commit_unknown', new Error('from another run'));
  expect(codesOf(await runner.run(throwing(earlier)))).toEqual([undefined]);
});

it("keeps a driver's code on the error and in the log", async () => {
  const entries: any[] = []; // eslint-disable-line @typescript-eslint/no-explicit-any
  const error = withCode('transaction_ended', Object.assign(new Error('no'), { code: '25P02' }));
  const result = await new OperationRunner({ logger: (entry) => entries.push(entry) }).run(throwing(error));
  expect(result.failures).toMatchObject([{ code: 'transaction_ended', cause: { code: '25P02' } }]);
  expect(entries[0].operaSteps.exceptions[0].code).toBe('25P02');
});

it('gives a warning a code', () => {
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation();
  new OperationRunner({ loger: 1 } as never);
  expect(emitWarning.mock.calls).toEqual([[expect.any(String), 'OperaStepsWarning', 'ignored_option']]);
  emitWarning.mockRestore();
});
