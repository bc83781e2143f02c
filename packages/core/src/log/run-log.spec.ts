import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { entryFor, loggingRunner, throwing } from '../../test/logged';
import { AfterCommit, type LogOptions, type OperationContext, OperationRunner, Rollback, Step } from '../index';

class Ping {
  @Step() ping() {}
}

afterEach(() => jest.restoreAllMocks());

it('writes one record for an outermost run, without its params, state or output', async () => {
  const before = Date.now();
  const entry = await entryFor(
    (ctx) => {
      ctx.state.cart = ctx.output = 1;
      ctx.addInformation({ plan: 'pro' });
      return ctx.run(Ping);
    },
    { amount: 5 },
  );
  expect(entry).toEqual({
    level: 'info',
    message: expect.stringMatching(/^Pay ok in [\d.]+ ms$/),
    operaSteps: {
      version: 1,
      runId: expect.any(String),
      operation: 'Pay',
      status: 'ok',
      start: expect.any(String),
      duration: expect.any(Number),
      information: { plan: 'pro' },
      trace: expect.objectContaining({ kind: 'operation', name: 'Pay' }),
    },
  });
  expect(entry.operaSteps.trace?.children).toMatchObject([{ name: 'charge', children: [{ name: 'Ping' }] }]);
  expect(Date.parse(entry.operaSteps.start)).toBeGreaterThanOrEqual(before - 2);
});

it('adds params, state and output on request', async () => {
  const fill = (ctx: OperationContext) => void (ctx.state.cart = ctx.output = 1);
  const { operaSteps } = await entryFor(fill, { amount: 5 }, { params: true, state: true, output: true });
  expect(operaSteps).toMatchObject({ params: { amount: 5 }, state: { cart: 1 }, output: 1 });
});

it('logs an error as a warning', async () => {
  const { level, message, operaSteps } = await entryFor((ctx) => ctx.fail('card', 'was\ndeclined', { code: 'no' }));
  expect([level, message]).toEqual(['warn', expect.stringMatching(/^Pay failed in .* at charge: card: was declined$/)]);
  expect(operaSteps.errors).toMatchObject([{ operation: 'Pay', step: 'charge', key: 'card', code: 'no' }]);
});

it('logs an exception as an error, with its stack and causes', async () => {
  const refused = Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
  const { level, operaSteps } = await entryFor(throwing(new TypeError('fetch failed', { cause: refused })));
  const stack = expect.stringContaining('run-log.spec.ts');
  expect(level).toBe('error');
  expect(operaSteps.exceptions).toMatchObject([
    { name: 'TypeError', message: 'fetch failed', stack, cause: { message: 'refused', code: 'ECONNREFUSED', stack } },
  ]);
});

it("takes the correlation id from the run, or else from the caller's context", async () => {
  const request = new AsyncLocalStorage<string>();
  const { entries, runner } = loggingRunner({ correlationId: () => request.getStore() });
  await request.run('ambient', () => runner.run(Ping));
  await request.run('ambient', () => runner.run(Ping, undefined, { correlationId: 'given' }));
  expect(entries.map(({ operaSteps }) => operaSteps.correlationId)).toEqual(['ambient', 'given']);
});

it('tags a record, with fixed values or from the run', async () => {
  const tagsWith = async (tags: LogOptions['tags']) =>
    (await entryFor(() => {}, { tenant: 7 }, { tags })).operaSteps.tags;
  expect(await tagsWith({ release: 'v42', zone: undefined, token: 'abc' })).toEqual({
    release: 'v42',
    token: '[redacted]',
  });
  expect(await tagsWith(({ operation, params }) => ({ operation, tenant: params.tenant }))).toEqual({
    operation: 'Pay',
    tenant: '7',
  });
});

it.each([
  ['failed: no tenant', throwing(new Error('no tenant'))],
  ['must not be async', async () => ({ tenant: 'a' })],
  ["left out 'user'", () => ({ user: { id: 1 } })],
  ['may take 600 bytes', () => ({ ['k'.repeat(600)]: 1 })],
])('writes the record all the same, and warns that log.tags %s', async (problem, tags) => {
  const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
  expect((await entryFor(() => {}, {}, { tags: tags as never })).operaSteps).not.toHaveProperty('tags');
  expect(warning.mock.calls).toEqual([[expect.stringContaining(problem), 'OperaStepsWarning', expect.any(String)]]);
});

it('gives the start to the millisecond, from one second to the next', async () => {
  for (const now of [999, 1000, 1007, 61_050, 5]) {
    jest.spyOn(Date, 'now').mockReturnValue(1e12 + now);
    const { start, duration } = (await entryFor(() => {})).operaSteps;
    expect(start).toBe(new Date(1e12 + now - duration).toISOString());
  }
});

it('samples successes, and says at what rate', async () => {
  const { entries, runner } = loggingRunner({ sample: 0.25 });
  for (const draw of [0.1, 0.3, 0.9]) {
    jest.spyOn(Math, 'random').mockReturnValue(draw);
    await runner.run(Ping);
  }
  expect(entries).toMatchObject([{ operaSteps: { sample: 0.25 } }]);
});

it('logs only the slow among successes', async () => {
  const { entries, runner } = loggingRunner({ slowerThan: 60_000 });
  await runner.run(Ping);
  expect(entries).toEqual([]);
  expect((await entryFor(() => sleep(10), {}, { slowerThan: 2 })).operaSteps.slowerThan).toBe(2);
});

it('never samples out a failure, or a success whose after-commit hook failed', async () => {
  class SignUp {
    @Step() save() {}
    @AfterCommit() welcome() {
      throw new Error('no mail server');
    }
  }
  const { entries, runner } = loggingRunner({ sample: 0 });
  await runner.run(SignUp);
  expect(entries).toMatchObject([{ level: 'warn', message: expect.stringContaining('but welcome failed: no mail') }]);
  expect((await entryFor(() => false, {}, { sample: 0 })).operaSteps.status).toBe('failed');
});

it("logs a rollback that fails after the record was written, without the run's secrets", async () => {
  let complete = () => {};
  const controller = new AbortController();
  class Pay {
    @Step() charge() {
      setImmediate(() => controller.abort());
      return new Promise<void>((resolve) => (complete = resolve));
    }
    @Rollback('charge') refund() {
      throw new Error('no refund for hunter2');
    }
  }
  const { entries, runner } = loggingRunner();
  const { runId } = await runner.run(Pay, { token: 'hunter2' } as never, { signal: controller.signal });
  complete();
  await sleep(0);
  expect(entries).toMatchObject([
    { operaSteps: { runId, status: 'aborted' } },
    { level: 'error', operaSteps: { runId, status: 'late', warnings: [{ message: 'no refund for [redacted]' }] } },
  ]);
});

it.each([throwing(new Error('disk full')), () => Promise.reject(new Error('disk full'))])(
  'turns a failing logger into a process warning',
  async (logger) => {
    const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
    expect((await new OperationRunner({ logger }).run(Ping)).success).toBe(true);
    await sleep(0);
    expect(warning.mock.calls).toEqual([
      [expect.stringMatching(/lost \(Ping ok.*disk full/), 'OperaStepsWarning', 'callback_failed'],
    ]);
  },
);

it.each([
  [{ logger: {} }, 'logger must be a function'],
  [{ log: { redacts: ['iban'] } }, "log has no option 'redacts'. Did you mean 'redact'?"],
  [{ log: { sample: 10 } }, 'log.sample must be a number from 0 to 1'],
  [{ log: { slowerThan: '1s' } }, 'log.slowerThan must be'],
  [{ log: { maxBytes: 10 } }, '2000 or more'],
  [{ log: { redact: 'iban' } }, 'log.redact must be an array'],
  [{ log: { allow: 'page' } }, 'log.allow must be an array'],
  [{ log: { tags: ['v42'] } }, 'log.tags must be an object'],
  [{ log: { correlationId: 'abc' } }, 'must be a function'],
])('refuses %j at start-up', (options, message) => {
  expect(() => new OperationRunner({ logger: console, ...(options as object) })).toThrow(message);
});
