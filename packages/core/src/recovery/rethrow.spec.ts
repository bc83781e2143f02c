import {
  Always,
  OperationFailedError,
  OperationRunner,
  Parallel,
  Rollback,
  Step,
  Success,
  Transaction,
  Validate,
} from '..';
import { gate, raise } from '../../test/async';
import { rowsDatabase } from '../../test/rows';

const rejectionOf = (promise) =>
  promise.then(
    () => raise('it resolved'),
    (thrown) => thrown,
  );

function throwing(thrown) {
  class Throws {
    @Step work() {
      throw thrown;
    }
  }
  return Throws;
}

it('resolves to the output of an ok or a partial run', async () => {
  class Op {
    @Success track({ params }) {
      if (params.down) raise();
    }
    @Step output() {
      return 7;
    }
  }
  const runner = new OperationRunner();
  expect([await runner.call(Op), await runner.call(Op, { down: true })]).toEqual([7, 7]);
});

it.each([new RangeError('no'), 'text', undefined, null])(
  'rejects with the thrown value %p, mapped or not',
  async (thrown) => {
    expect(await rejectionOf(new OperationRunner().call(throwing(thrown)))).toBe(thrown);
    const mapping = new OperationRunner({ mapError: () => ({ message: 'expected' }) });
    expect(await rejectionOf(mapping.call(throwing(thrown)))).toBe(thrown);
    const error = await rejectionOf(mapping.run(throwing(thrown)).then((result) => result.unwrap()));
    expect([error.name, 'cause' in error, error.cause]).toEqual(['OperationFailedError', true, thrown]);
  },
);

it('rejects with what halted the run, and not with what was tolerated before or thrown while undoing', async () => {
  const halting = new Error('halting');
  class Op {
    @Success before() {
      raise();
    }
    @Step charge() {}
    @Step inner({ run }) {
      return run(throwing(halting));
    }
    @Rollback('charge') refund() {
      raise();
    }
    @Always after() {
      raise();
    }
  }
  expect(await rejectionOf(new OperationRunner().call(Op))).toBe(halting);
});

it('rejects with what a constructor threw', async () => {
  const thrown = new Error('no config');
  class Op {
    config = raise(thrown);
    @Step work() {}
  }
  expect(await rejectionOf(new OperationRunner().call(Op))).toBe(thrown);
});

it('rejects with an OperationFailedError when nothing that user code threw was the reason', async () => {
  const { commitErrors, transaction } = rowsDatabase();
  const runner = new OperationRunner({ transaction });
  class Invalid {
    @Validate first() {
      return false;
    }
    @Validate second() {
      raise();
    }
  }
  class Slow {
    @Step({ timeout: 1 }) wait() {
      return gate().opened;
    }
  }
  class Writes {
    @Transaction write() {}
  }
  const refused = new Error('deferred constraint');
  commitErrors.push(refused);
  const errors = await Promise.all([Invalid, Slow, Writes, class Empty {}].map((Op) => rejectionOf(runner.call(Op))));
  expect(errors.map((error) => error instanceof OperationFailedError && error.result.status)).toEqual([
    'invalid',
    'aborted',
    'crashed',
    'crashed',
  ]);
  expect(errors[2].cause).toBe(refused);
});

it('never hides an unknown COMMIT behind a thrown value', async () => {
  const { commitErrors, transaction } = rowsDatabase();
  const committing = gate();
  const slow = { transaction: (work, options) => transaction.transaction(work, options).finally(committing.open) };
  class Op {
    @Parallel async other() {
      await committing.opened;
      raise();
    }
    @Parallel @Transaction write() {}
  }
  commitErrors.push(Object.assign(new Error('cut'), { code: 'ECONNRESET' }));
  const error = await rejectionOf(new OperationRunner({ transaction: slow }).call(Op));
  expect(error.result.failures.map(({ code }) => code)).toEqual([undefined, 'commit_unknown']);
});

describe('the reporter', () => {
  it.each([
    ['plain steps', Step, new Error('deep')],
    ['transactions', Transaction, new Error('deep')],
    ['plain steps, as text', Step, 'deep'],
  ])('hears once of an exception that passes through three calls in %s', async (_, Decorator, thrown) => {
    const error = jest.fn();
    const runner = new OperationRunner({ transaction: rowsDatabase().transaction, reporter: { error } });
    class Op {
      @Decorator work({ params }) {
        return params.depth > 0 ? runner.call(Op, { depth: params.depth - 1 }) : raise(thrown);
      }
    }
    expect(await rejectionOf(runner.call(Op, { depth: 2 }))).toBe(thrown);
    expect(error).toHaveBeenCalledTimes(1);
    // The same object, thrown anew.
    await rejectionOf(runner.call(Op, { depth: 0 }));
    expect(error).toHaveBeenCalledTimes(2);
  });

  it('hears of an exception that came from another runner’s call', async () => {
    const error = jest.fn();
    class Op {
      @Step work() {
        return new OperationRunner().call(throwing(new Error('other')));
      }
    }
    await new OperationRunner({ reporter: { error } }).run(Op);
    expect(error).toHaveBeenCalledTimes(1);
  });
});
