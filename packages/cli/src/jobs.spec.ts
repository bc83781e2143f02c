import { type LogRecord, type OperationContext, Step } from 'opera-steps';
import { eventually, openQueue } from '../../bullmq/test/queues';
import { cli, lineOf, recordsIn, statsOf } from '../test/cli';

const exceptions = [{ operation: 'Pay', step: 'charge', key: 'Pay#charge', message: 'bank is away' }];
const attempt = (number: number, status: LogRecord['status'], runId = 'paying') =>
  lineOf({
    runId,
    status,
    start: `2026-01-01T00:0${number}:00.000Z`,
    job: { id: `order-${runId}`, attempt: number, startedBy: 'request' },
    ...(status === 'crashed' && { exceptions }),
  });
const started = (runId: string, startedBy: string) => lineOf({ runId, job: { id: runId, attempt: 1, startedBy } });
const idsFor = async (id: string, input: string) =>
  recordsIn((await cli(['list', '--json', '--id', id], { input })).stdout).map(({ runId }) => runId);

describe('a job that is tried again', () => {
  const attempts = [attempt(1, 'crashed'), attempt(2, 'crashed'), attempt(3, 'ok')];

  it.each(['012', '021', '102', '120', '201', '210'])(
    'is one run with two retries, logged in the order %s',
    async (order) => {
      const { runs, failed, operations } = await statsOf([...order].map((index) => attempts[Number(index)]).join(''));
      const retried = [{ step: 'charge', message: 'bank is away', count: 2 }];
      expect([runs, failed, operations]).toMatchObject([1, 0, [{ count: 1, retries: 2, errors: [], retried }]]);
    },
  );

  it('is one failed run when its last attempt fails too', async () => {
    const { runs, operations } = await statsOf(attempt(2, 'crashed') + attempt(3, 'crashed') + attempt(1, 'crashed'));
    const errors = [{ count: 1, firstSeen: '2026-01-01T00:03:00.000Z' }];
    expect([runs, operations]).toMatchObject([1, [{ failed: 1, retries: 2, errors }]]);
  });

  it('is no failed run when a filter leaves out its success', async () => {
    expect(await statsOf(attempts.join(''), '--failed')).toMatchObject({ failed: 0, operations: [{ retries: 2 }] });
  });

  it('says so when too many other jobs failed before its next attempt', async () => {
    const large = Array.from({ length: 9 }, (_, index) =>
      lineOf({ status: 'crashed', job: { id: `${index}`, attempt: 1 }, information: 'x'.repeat(1e6) }),
    );
    const { notes } = await statsOf([attempts[0], ...large, attempts[2]].join(''));
    expect(notes).toEqual([expect.stringContaining('Up to 1 attempt')]);
  });
});

describe('--id', () => {
  const input = [
    started('mail', 'receipt'),
    started('receipt', 'paying'),
    attempt(1, 'crashed'),
    attempt(1, 'ok', 'other'),
    attempt(2, 'ok'),
    started('ship', 'paying'),
    lineOf({ runId: 'request' }),
  ].join('');

  it("finds a job's attempts and all that it started, before or after it in the log", async () => {
    expect(await idsFor('order-paying', input)).toEqual(['paying', 'receipt', 'mail', 'paying', 'ship']);
    expect(await idsFor('request', input)).toHaveLength(7);
  });

  it('shows who started a job, and which attempt it is', async () => {
    const { stdout } = await cli(['trace', '--id', 'order-other'], { input });
    expect(stdout).toContain('run other  job order-other  attempt 1  started by request');
  });

  it('says how to see the runs that it had to pass over', async () => {
    const between = Array.from({ length: 2001 }, (_, index) => started(`a${index}`, `b${index}`));
    const { stderr } = await cli(['list', '--id', 'order-'], {
      input: [started('early', 'paying'), ...between, attempt(1, 'ok')].join(''),
    });
    expect(stderr).toContain('Runs that paying started came too long before it');
  });
});

it('follows a real job from the run that started it, through three tries on a worker, to the run that it started', async () => {
  let tries = 0;
  class Receipt {
    @Step() send() {}
  }
  class Pay {
    @Step() charge({ start }: OperationContext) {
      if (++tries < 3) throw new Error('bank is away');
      start(Receipt);
    }
  }
  class Checkout {
    @Step() pay({ start }: OperationContext) {
      start(Pay, undefined, { id: 'order-1042', attempts: 3 });
    }
  }
  const lines: string[] = [];
  const { runner, work } = await openQueue('PostgreSQL', { logger: (entry) => lines.push(JSON.stringify(entry)) });
  await work([Pay, Receipt]);
  const { runId } = await runner.run(Checkout);
  await eventually(() => lines.length === 5);
  const input = lines.join('\n');

  const listed = recordsIn((await cli(['list', '--json', '--id', 'order-1042'], { input })).stdout);
  // The receipt may end before the attempt that started it.
  expect(listed.toSorted((a, b) => a.operation.localeCompare(b.operation))).toMatchObject([
    { operation: 'Pay', status: 'crashed', job: { id: 'order-1042', attempt: 1, startedBy: runId } },
    { operation: 'Pay', status: 'crashed', job: { attempt: 2 } },
    { operation: 'Pay', status: 'ok', job: { attempt: 3 } },
    { operation: 'Receipt', job: { startedBy: listed[0]?.runId } },
  ]);
  expect(await statsOf(input)).toMatchObject({ runs: 3, failed: 0 });
});
