import { OperationFailedError, OperationRunner, Step, Transaction } from '..';
import { collectWarnings, raise, tick } from '../../test/async';
import { rowsDatabase } from '../../test/rows';

afterEach(() => jest.restoreAllMocks());

class Job {
  @Step async output({ params, dependencies, transaction, fail, runId }) {
    await tick();
    dependencies.log?.push(transaction ? 'job inside' : 'job');
    if (params.crash) raise();
    return params.fail ? fail('no') : runId;
  }
}

it('gives a handle at once, and the Result later', async () => {
  const log = [];
  const handle = await new OperationRunner().start(Job, {}, { dependencies: { log } });
  expect(log).toEqual([]);
  expect((await handle.result()).output).toBe(handle.id);
});

it('runs two starts with one id once, while the first is waiting', async () => {
  const log = [];
  const runner = new OperationRunner({ dependencies: { log } });
  const handles = await Promise.all([1, 2].map(() => runner.start(Job, {}, { id: 'same', delay: 5 })));
  expect(await handles[0].result()).toBe(await handles[1].result());
  expect(log).toEqual(['job']);
});

it.each([
  [{}, ['begin', 'commit', 'job']],
  [{ fail: true }, ['begin', 'rollback']],
])(
  'dispatches ctx.start only after the commit, outside the transaction, and drains it (%p)',
  async (params, expected) => {
    const { transaction, log } = rowsDatabase();
    class Op {
      @Transaction write({ start, params }) {
        start(Job);
        return !params.fail;
      }
    }
    const runner = new OperationRunner({ transaction, dependencies: { log } });
    void (await runner.start(Op, params)).result();
    await runner.drain();
    expect(log).toEqual(expected);
  },
);

it('keeps runner.start out of the transaction that called it', async () => {
  const { transaction, log } = rowsDatabase();
  const runner = new OperationRunner({ transaction, dependencies: { log } });
  class Op {
    @Transaction async write() {
      await (await runner.start(Job)).result();
    }
  }
  await runner.run(Op);
  expect(log).toEqual(['begin', 'job', 'commit']);
});

describe('a background failure', () => {
  async function failTwice(options) {
    const runner = new OperationRunner(options);
    await runner.start(Job, { fail: true });
    await runner.start(Job, { crash: true });
    await runner.drain();
  }

  it('becomes a warning when nobody listens', async () => {
    const warnings = collectWarnings();
    await failTwice({});
    expect(warnings).toEqual([
      expect.stringContaining('Job did not succeed (failed): base: no'),
      expect.stringContaining('boom'),
    ]);
  });

  it('goes to the reporter once, an error as well as an exception', async () => {
    const reporter = { error: jest.fn() };
    await failTwice({ reporter });
    expect(reporter.error.mock.calls.map(([error]) => error.constructor)).toEqual([OperationFailedError, Error]);
  });

  it('is no warning when a logger takes it or its Result is asked for', async () => {
    const [warnings, logger] = [collectWarnings(), jest.fn()];
    await failTwice({ logger });
    await (await new OperationRunner().start(Job, { fail: true })).result();
    expect([warnings, logger.mock.calls.length]).toEqual([[], 2]);
  });
});

it('hands jobs to the dispatcher, and reports one that it cannot take', async () => {
  const reporter = { error: jest.fn() };
  const dispatch = jest.fn(() => raise('queue is down'));
  const runner = new OperationRunner({ dispatcher: { dispatch }, reporter });
  class Op {
    @Step queue({ start }) {
      start(Job, { n: 1 }, { priority: 2 });
    }
  }
  expect((await runner.run(Op, {}, { correlationId: 'request-1' })).success).toBe(true);
  expect(dispatch.mock.calls[0][0]).toMatchObject({
    operation: 'Job',
    params: { n: 1 },
    options: { priority: 2, correlationId: 'request-1' },
  });
  expect(reporter.error).toHaveBeenCalledWith('queue is down', expect.objectContaining({ step: 'start Job' }));
  await expect(runner.start(Job)).rejects.toBe('queue is down');
});
