import { Around, InnerOperation, OperationRunner, Rollback, Step, Success, Transaction } from '..';
import { gate, raise, tick } from '../../test/async';
import { outline } from '../../test/outline';
import { rowsDatabase } from '../../test/rows';

let database, log, runner;
beforeEach(() => {
  database = rowsDatabase();
  log = database.log;
  runner = new OperationRunner({ transaction: database.transaction });
});

class Child {
  @Step c1({ params }) {
    return params.tag ?? '';
  }
  @Rollback('c1') undoC1({ steps }) {
    log.push(`undo c1${steps.c1}`);
  }
  @Step c2({ params }) {
    return !params.fail;
  }
  @Rollback('c2') undoC2({ steps }) {
    log.push(`undo c2${steps.c1}`);
  }
}

class Parent {
  @Step p1() {}
  @Rollback('p1') undoP1() {
    log.push('undo p1');
  }
  @InnerOperation child({ run, params }) {
    return run(Child, { fail: params.failChild });
  }
  @Step p2({ params }) {
    return !params.failLast;
  }
  @Rollback('p2') undoP2() {
    log.push('undo p2');
  }
}

it('undoes completed steps newest first, and not the one that failed', async () => {
  const result = await runner.run(Parent, { failChild: true });
  expect(log).toEqual(['undo c1', 'undo p1']);
  expect(result.executions).toEqual(['p1', { child: ['c1', 'c2'] }]);
});

it('undoes an inner operation that succeeded when a later step fails', async () => {
  const result = await runner.run(Parent, { failLast: true });
  expect(log).toEqual(['undo c2', 'undo c1', 'undo p1']);
  expect(result.trace.children.slice(3).map(({ operation, name }) => [operation, name])).toEqual([
    ['Child', 'undoC2'],
    ['Child', 'undoC1'],
    [undefined, 'undoP1'],
  ]);
});

it('gives each rollback its own run’s context, also for a returned runner.run', async () => {
  class Op {
    @Step async first({ run }) {
      await run(Child, { tag: 'x' });
    }
    @InnerOperation second() {
      return runner.run(Child, { tag: 'y' });
    }
    @Step last() {
      raise();
    }
  }
  await runner.run(Op);
  expect(log).toEqual(['undo c2y', 'undo c1y', 'undo c2x', 'undo c1x']);
});

it('does not undo the earlier run behind a cached Result', async () => {
  const cached = await runner.run(Child);
  class Op {
    @InnerOperation first() {
      return cached;
    }
    @Step last() {
      raise();
    }
  }
  await runner.run(Op);
  expect(log).toEqual([]);
});

it('goes on past a rollback that throws, and keeps the first failure first', async () => {
  class Op {
    @Step a() {}
    @Rollback('a') undoA() {
      log.push('undo a');
    }
    @Step b() {}
    @Rollback('b') undoB() {
      raise();
    }
    @Step c() {
      return false;
    }
  }
  const result = await new OperationRunner({ mapError: () => ({ message: 'mapped' }) }).run(Op);
  expect(log).toEqual(['undo a']);
  expect(result).toMatchObject({ status: 'failed', failures: [{ key: 'c' }, { key: 'Op#undoB', kind: 'exception' }] });
});

it('undoes nothing for a partial run or an early finish', async () => {
  class Op extends Parent {
    @Success optional() {
      raise();
    }
    @Step done({ finish }) {
      finish();
    }
  }
  expect((await runner.run(Op)).status).toBe('partial');
  expect(log).toEqual([]);
});

it('runs a rollback with no name only for an operation that completed', async () => {
  class Whole {
    @Around guard({ params }, next) {
      return !params.guarded && next();
    }
    @Step a({ params }) {
      return !params.fail;
    }
    @Rollback undo({ params }) {
      log.push(params.tag);
    }
  }
  class Op {
    @InnerOperation all({ run }) {
      return [{ tag: 'completed' }, { tag: 'guarded', guarded: true }, { tag: 'failed', fail: true }].map((params) =>
        run(Whole, params),
      );
    }
  }
  await runner.run(Op);
  expect(log).toEqual(['completed']);
});

describe('with transactions', () => {
  class Transfer {
    @Transaction debit() {}
    @Rollback('debit', { undoes: 'database' }) credit() {
      log.push('credit');
    }
    @Transaction charge() {}
    @Rollback('charge', { undoes: 'external' }) refund({ transaction }) {
      log.push(transaction ? 'refund inside' : 'refund');
    }
    @Transaction inside({ params }) {
      return !params.failInside;
    }
    @Step outside() {
      return false;
    }
  }

  it('skips what the database has undone already', async () => {
    const result = await runner.run(Transfer, { failInside: true });
    expect(log).toEqual(['begin', 'rollback', 'refund']);
    expect(outline(result).slice(-2)).toEqual(['rollback refund ok', 'rollback credit skipped']);
  });

  it('undoes what was committed', async () => {
    await runner.run(Transfer);
    expect(log).toEqual(['begin', 'commit', 'refund', 'credit']);
  });

  it('keeps an inner operation’s rollbacks until the outermost transaction has ended', async () => {
    class Op {
      @Transaction async tolerate({ run }) {
        await run(Transfer);
      }
      @Transaction last({ params }) {
        return !params.fail;
      }
    }
    await runner.run(Op);
    expect(log.splice(0)).toEqual(['begin', 'savepoint', 'release', 'commit', 'refund', 'credit']);
    await runner.run(Op, { fail: true });
    expect(log).toEqual(['begin', 'savepoint', 'release', 'rollback', 'refund']);
  });

  it('keeps a row that an inner rollback writes while the parent is about to roll back', async () => {
    class Inner {
      @Step a() {}
      @Rollback('a') undo() {
        database.rows.push('compensation');
      }
      @Step b() {
        raise();
      }
    }
    class Op {
      @Transaction inner({ run }) {
        return run(Inner);
      }
    }
    await runner.run(Op);
    expect(database.rows).toEqual(['compensation']);
  });

  it('holds the rollbacks after a COMMIT with no answer, until result.rollback()', async () => {
    database.commitErrors.push(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }));
    class Op {
      @Step first({ run }) {
        return run(Child);
      }
      @Step({ retry: { attempts: 3 } }) transfer({ run }) {
        return run(Transfer);
      }
    }
    const result = await runner.run(Op);
    expect(result.failures).toMatchObject([{ key: 'Transfer#transaction', code: 'commit_unknown' }]);
    expect(log.splice(0)).toEqual(['begin', 'rollback']);
    await result.rollback();
    expect(log).toEqual(['refund', 'undo c2', 'undo c1']);
  });
});

describe('result.rollback()', () => {
  it('undoes a run that did not halt, once, and leaves its Result alone', async () => {
    const result = await runner.run(Parent);
    const [first] = await Promise.all([result.rollback(), result.rollback()]);
    expect(log).toEqual(['undo p2', 'undo c2', 'undo c1', 'undo p1']);
    expect(outline(first)).toHaveLength(4);
    expect([first.success, result.success, outline(result).some((line) => line.includes('rollback'))]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('does nothing for a run that halted', async () => {
    await (await runner.run(Parent, { failChild: true })).rollback();
    expect(log).toEqual(['undo c1', 'undo p1']);
  });

  it('reports a rollback that throws', async () => {
    class Op {
      @Step a() {}
      @Rollback('a') undo() {
        raise();
      }
    }
    expect(await (await runner.run(Op)).rollback()).toMatchObject({
      status: 'crashed',
      exceptions: { 'Op#undo': ['boom'] },
    });
  });

  it('on an inner Result keeps the parent from undoing it again', async () => {
    class Op {
      @Step async a({ run }) {
        await (await run(Child)).rollback();
      }
      @Step b() {
        return false;
      }
    }
    await runner.run(Op);
    expect(log).toEqual(['undo c2', 'undo c1']);
  });
});

it('undoes an inner run that nobody awaited, when it ends after its parent halted', async () => {
  const { opened, open } = gate();
  class Slow extends Child {
    @Step wait() {
      return opened;
    }
  }
  class Op {
    @Step a({ run }) {
      void run(Slow);
      return false;
    }
  }
  const result = await runner.run(Op);
  open();
  await tick();
  expect(log).toEqual(['undo c2', 'undo c1']);
  expect(outline(result)).toContain('  operation Slow running');
});
