import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AfterCommit, InnerOperation, type OperationContext as Ctx, Rollback, Step } from 'opera-steps';
import { openQueue } from '../test/queues';
import { jobIdOf } from './job-data';

// The fixture holds jobs as version 1 stored them. It is never regenerated: later versions must still open it.
const jobs = JSON.parse(readFileSync(join(__dirname, '../test/jobs-v1.json'), 'utf8'));

let calls: unknown[];
beforeEach(() => void (calls = []));

class Pay {
  @Step charge({ params }: Ctx) {
    calls.push('charge');
    return new Map([['cents', params.cents]]);
  }
  @Rollback('charge') refund({ steps, idempotencyKey }: Ctx) {
    calls.push(['refund', steps.charge, idempotencyKey]);
  }
}

class Label {
  @Step output({ params }: Ctx) {
    return params;
  }
}

class Order {
  @Step price({ state, start }: Ctx) {
    calls.push('price');
    state.seen = new Set([new Date(5)]);
    start(Label, { copies: 2n }, { id: 'label' });
    return Buffer.from('quote');
  }
  @InnerOperation pay({ run, params }: Ctx) {
    return run(Pay, params);
  }
  @AfterCommit mail() {
    calls.push('mail');
  }
  @Step output({ params, steps, state, idempotencyKey, fail }: Ctx) {
    calls.push(['output', idempotencyKey]);
    return params.refuse ? fail('stock', 'is gone') : [params.cents, steps.price, state.seen];
  }
}

const output = [250n, Buffer.from('quote'), new Set([new Date(5)])];

async function resume(name: string) {
  const { queue, work, dispatcher } = await openQueue('PostgreSQL');
  await queue.add('Order', jobs[name], { jobId: 'run-a' });
  await work([Order, Pay, Label]);
  return { result: await dispatcher.result('a'), dispatcher };
}

it('runs a job that was waiting', async () => {
  const { result } = await resume('waiting');

  expect([result.output, result.runId]).toEqual([output, jobs.waiting.runId]);
});

it('resumes a job that was between steps, with the same idempotency key', async () => {
  const { result, dispatcher } = await resume('betweenSteps');

  expect([result.output, ...calls]).toEqual([output, ['output', '3c352835-7ca5-8614-8f67-9c3a7492e1cc'], 'mail']);
  expect((await dispatcher.result('label')).output).toEqual({ copies: 2n });
});

it('resumes a job that was rolling back', async () => {
  const { result } = await resume('rollingBack');

  expect([result.errors, ...calls]).toEqual([
    { stock: ['is gone'] },
    ['refund', new Map([['cents', 250n]]), '02a2cdfa-0954-8618-8575-09503a17432e'],
  ]);
});

it('reads the Result of a job that had ended', async () => {
  const { result } = await resume('ended');

  expect([result.output, result.executions, calls]).toEqual([output, ['price', { pay: ['charge'] }, 'output'], []]);
});

it('keeps the job ids under which runs were stored', () => {
  expect(['order:42', '%3A', '€\0'].map(jobIdOf)).toEqual(['run-order%3A42', 'run-%253A', 'run-%u20AC%00']);
});
