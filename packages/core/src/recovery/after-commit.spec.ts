import { AfterCommit, InnerOperation, OperationRunner, Step, Success, Transaction } from '..';
import { collectWarnings, raise } from '../../test/async';
import { outline } from '../../test/outline';
import { rowsDatabase } from '../../test/rows';

afterEach(() => jest.restoreAllMocks());

function setUp(options?) {
  const { log, transaction, commitErrors } = rowsDatabase();
  const runner = new OperationRunner({ transaction, dependencies: { log }, ...options });
  return { log, commitErrors, runner };
}

class Saves {
  @Transaction write() {}
  @Transaction @AfterCommit hook({ dependencies, transaction }) {
    dependencies.log.push(transaction ? 'hook inside' : 'hook');
  }
  @Transaction inside({ params }) {
    return !params.failInside;
  }
  @Step outside({ params, dependencies }) {
    dependencies.log.push('outside');
    return !params.failOutside;
  }
}

it('runs a hook from a transaction right after the commit, whatever comes later', async () => {
  const { runner, log } = setUp();
  await runner.run(Saves, { failOutside: true });
  expect(log).toEqual(['begin', 'commit', 'hook', 'outside']);
});

it('runs none when the transaction rolls back or COMMIT fails', async () => {
  const { runner, log, commitErrors } = setUp();
  await runner.run(Saves, { failInside: true });
  commitErrors.push(new Error('deferred constraint'));
  await runner.run(Saves);
  expect(log).toEqual(['begin', 'rollback', 'begin', 'rollback']);
});

describe.each(['ctx.run', 'runner.run'])('a hook queued in a savepoint, through %s', (through) => {
  async function logOf(inner, failOuter = false) {
    const { runner, log } = setUp();
    class Outer {
      @Transaction async call(ctx) {
        await (through === 'ctx.run' ? ctx : runner).run(Saves, inner);
      }
      @Transaction last() {
        return !failOuter;
      }
    }
    await runner.run(Outer);
    return log.filter((line) => line !== 'outside').slice(2);
  }

  it('fires once, after the outermost commit', async () =>
    expect(await logOf({})).toEqual(['release', 'commit', 'hook']));
  it('never fires if the savepoint rolled back', async () =>
    expect(await logOf({ failInside: true })).toEqual(['rollback to', 'commit']));
  it('never fires if its run halted', async () =>
    expect(await logOf({ failOutside: true })).toEqual(['release', 'commit']));
  it('never fires if the transaction rolled back', async () =>
    expect(await logOf({}, true)).toEqual(['release', 'rollback']));
});

it('owes an independent transaction its hooks, and runs them once the enclosing one has ended', async () => {
  const { runner, log } = setUp();
  class Audit {
    @Transaction({ independent: true }) write({ afterCommit }) {
      afterCommit(() => log.push('hook'));
    }
  }
  class Op {
    @Transaction audit({ run }) {
      return run(Audit);
    }
    @Transaction last() {
      return false;
    }
  }
  await runner.run(Op);
  expect(log).toEqual(['begin', 'begin', 'commit', 'rollback', 'hook']);
});

it.each([
  ['succeeds', {}, ['last', 'hook']],
  ['is partial', { partial: true }, ['last', 'hook']],
  ['halts', { halt: true }, ['last']],
])('keeps a hook queued outside a transaction until the outermost run %s', async (_name, params, expected) => {
  const { runner, log } = setUp();
  class Inner {
    @Step queue({ afterCommit }) {
      afterCommit(async () => log.push('hook'));
    }
  }
  class Op {
    @InnerOperation inner({ run }) {
      return run(Inner);
    }
    @Success optional({ params }) {
      if (params.partial) raise();
    }
    @Step last({ params }) {
      return log.push('last') && !params.halt;
    }
  }
  await runner.run(Op, params);
  expect(log).toEqual(expected);
});

describe('a hook that throws', () => {
  class Op {
    @Step step() {}
    @AfterCommit first() {}
    @AfterCommit second() {
      raise();
    }
    @AfterCommit third() {}
  }

  it('goes to the trace and the reporter, and stops neither the run nor the next hook', async () => {
    const reporter = { error: jest.fn() };
    const result = await setUp({ reporter }).runner.run(Op);
    expect(result.success).toBe(true);
    expect(outline(result).slice(1)).toEqual([
      'afterCommit first ok',
      'afterCommit second crashed',
      'afterCommit third ok',
    ]);
    expect(reporter.error.mock.calls).toEqual([[new Error('boom'), expect.objectContaining({ step: 'second' })]]);
  });

  it('becomes a process warning when nobody else would hear of it', async () => {
    const warnings = collectWarnings();
    await setUp().runner.run(Op);
    expect(warnings).toEqual(['Op#second failed outside any Result: boom']);
  });
});

it('lets a callback use its step’s ctx.run, outside the transaction', async () => {
  const { runner, log } = setUp();
  class Op {
    @Transaction write({ afterCommit, run }) {
      afterCommit(() => run(Saves));
    }
  }
  expect((await runner.run(Op)).success).toBe(true);
  expect(log).toEqual(['begin', 'commit', 'begin', 'commit', 'hook', 'outside']);
});

it('skips hooks, in inner runs too, with afterCommit: false', async () => {
  const { runner, log } = setUp();
  class Op {
    @InnerOperation inner({ run }) {
      return run(Saves);
    }
  }
  const result = await runner.run(Op, {}, { afterCommit: false });
  expect(log).toEqual(['begin', 'commit', 'outside']);
  expect(outline(result)).toContain('      afterCommit hook skipped');
});
