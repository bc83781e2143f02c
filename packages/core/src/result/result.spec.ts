import { inspect } from 'node:util';
import { InnerOperation, OperationFailedError, OperationRunner, Result, Step, Validate } from '..';
import { raise } from '../../test/async';

class Op {
  @Validate check({ params, addError }) {
    if (params.invalid) addError('email', 'is taken', { code: params.code });
  }
  @Step async output({ params, state, fail }) {
    state.password = 'secret';
    if (params.crash) raise();
    return params.code ? fail('card', 'was declined', { code: params.code }) : { id: 1 };
  }
}
const run = (params?, options?) => new OperationRunner(options).run(Op, params);

it('unwraps to the output, or throws an error that carries the Result', async () => {
  expect((await run()).unwrap()).toEqual({ id: 1 });
  const result = await run({ crash: true });
  expect(() => result.unwrap()).toThrow(OperationFailedError);
  expect(() => result.unwrap()).toThrow(
    expect.objectContaining({
      result,
      cause: new Error('boom'),
      message: 'Op did not succeed (crashed): Op#output: boom',
    }),
  );
});

it.each([
  [{}, 'success 1'],
  [{ invalid: true }, 'invalid'],
  [{ invalid: true, code: 'known' }, 'known invalid'],
  [{ code: 'known' }, 'known failed'],
  [{ code: 'toString' }, 'failure failed'],
  [{ crash: true }, 'failure crashed'],
])('matches %p to the most specific handler', async (params, expected) => {
  const matched = (await run(params)).match({
    success: ({ id }) => `success ${id}`,
    invalid: () => 'invalid',
    codes: { known: ({ status }) => `known ${status}` },
    failure: ({ status }) => `failure ${status}`,
  });
  expect(matched).toBe(expected);
});

it('has seven members in JSON, and never shows the state', async () => {
  const result = await run();
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    success: true,
    status: 'ok',
    output: { id: 1 },
    errors: {},
    exceptions: {},
    information: {},
    executions: ['check', 'output'],
  });
  expect(result.state).toEqual({ password: 'secret' });
  expect(inspect(result, { depth: null, showHidden: true })).not.toContain('secret');
});

it('is readable when inspected', async () => {
  expect(inspect(await run({ invalid: true }), { breakLength: Infinity })).toBe(
    "Result { success: false, status: 'invalid', errors: { email: [ 'is taken' ] }, executions: [ 'check' ] }",
  );
});

it('can be faked', async () => {
  expect(Result.ok(5)).toMatchObject({ success: true, failure: false, output: 5, executions: [] });
  expect(Result.fail({ a: 'one', b: ['two', 'three'] })).toMatchObject({
    status: 'failed',
    errors: { a: ['one'], b: ['two', 'three'] },
  });
  expect(Result.ok()).toBeInstanceOf(Result);
  expect((await Result.ok().rollback()).success).toBe(true);
  expect(() => Result.fail({})).toThrow('at least one error');
});

it('has a trace whose nodes lie in order inside their parents', async () => {
  class Outer {
    @Step wait() {
      return new Promise((resolve) => setTimeout(resolve, 10));
    }
    @InnerOperation inner({ run }) {
      return run(Op, { crash: true });
    }
  }
  const { trace } = await new OperationRunner().run(Outer);
  const check = (node) =>
    node.children.reduce((earliest, child) => {
      expect(child.start).toBeGreaterThanOrEqual(earliest - 1e-6);
      expect(child.start + child.duration).toBeLessThanOrEqual(node.start + node.duration + 1e-6);
      check(child);
      return child.start + child.duration;
    }, node.start);
  check(trace);
  expect(trace).toMatchObject({ kind: 'operation', name: 'Outer', outcome: 'crashed', start: 0 });
  expect(trace.children[0].duration).toBeGreaterThan(5);
  expect(trace.children[1].children[0].children[1]).toMatchObject({
    name: 'output',
    outcome: 'crashed',
    message: 'boom',
  });
});

it('has no trace, and reads no clock, with trace: false', async () => {
  const clock = jest.spyOn(jest.requireActual('node:perf_hooks').performance, 'now');
  const result = await run({}, { trace: false });
  const readings = clock.mock.calls.length;
  await run();
  expect([readings, clock.mock.calls.length]).toEqual([0, 3]);
  clock.mockRestore();
  expect([result.trace, result.executions]).toEqual([undefined, ['check', 'output']]);
});
