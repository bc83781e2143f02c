import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as v from 'class-validator';
import Joi from 'joi';
import * as valibot from 'valibot';
import { z } from 'zod';
import * as zodMini from 'zod/mini';
import { z as zod3 } from 'zod/v3';
import { OperationRunner, Validate, type OperationContext } from '../index';
import { issuesOfReturned } from './validation-errors';

it("flattens class-validator's errors to dotted paths", async () => {
  class Line {
    @v.IsInt({ context: { hint: 1 } }) qty = 'x';
  }
  class Order {
    @v.ValidateNested() lines = [new Line()];
  }
  expect(issuesOfReturned(await v.validate(new Order()))).toEqual([
    { key: 'lines.0.qty', message: 'qty must be an integer number', details: { code: 'isInt', context: { hint: 1 } } },
  ]);
});

it('puts an error about the whole object under base', async () => {
  expect(issuesOfReturned(await v.validate({}))).toMatchObject([{ key: 'base', details: { code: 'unknownValue' } }]);
});

it('takes errors that the application made, even with nothing filled in', () => {
  expect(issuesOfReturned([{ property: 'a', constraints: { taken: 'is taken' } }])).toMatchObject([{ key: 'a' }]);
  expect(issuesOfReturned([new v.ValidationError()])).toEqual([{ key: 'base', message: 'is invalid' }]);
});

it.each([[[]], [[1]], [[null]], [[{ property: 'house' }]], [{}], [undefined]])('finds none in %j', (value) => {
  expect(issuesOfReturned(value)).toBeUndefined();
});

describe("a validator's own outcome", () => {
  const zod = z.object({ lines: z.array(z.object({ qty: z.number() })) });
  const mini = zodMini.object({ lines: zodMini.array(zodMini.object({ qty: zodMini.number() })) });
  const older = zod3.object({ lines: zod3.array(zod3.object({ qty: zod3.number() })) });
  const vali = valibot.object({ lines: valibot.array(valibot.object({ qty: valibot.number() })) });
  const joi = Joi.object({ lines: Joi.array().items(Joi.object({ qty: Joi.number() })) });

  it.each<[string, (input: object) => unknown, string?]>([
    ["zod's safeParse", (input) => zod.safeParse(input), 'invalid_type'],
    ["zod's error", (input) => zod.safeParse(input).error, 'invalid_type'],
    ["zod's standard result", (input) => zod['~standard'].validate(input), 'invalid_type'],
    ["zod mini's safeParseAsync", (input) => mini.safeParseAsync(input), 'invalid_type'],
    ["zod 3's safeParse", (input) => older.safeParse(input), 'invalid_type'],
    ["valibot's safeParse", (input) => valibot.safeParse(vali, input), 'number'],
    ["valibot's standard result", (input) => vali['~standard'].validate(input), 'number'],
    ["Joi's validate", (input) => joi.validate(input), 'number.base'],
    ["Joi's error", (input) => joi.validate(input).error, 'number.base'],
    ["Joi's standard result", (input) => joi['~standard'].validate(input)],
  ])('decides the run: %s', async (_, validate, code = undefined) => {
    class Order {
      @Validate() check({ params }: OperationContext<object>) {
        return validate(params);
      }
    }
    const run = (qty: unknown) => new OperationRunner().run(Order, { lines: [{ qty }] });
    const { status, failures } = await run('many');
    expect([status, failures.map((failure) => [failure.key, failure.code])]).toEqual([
      'invalid',
      [['lines.0.qty', code]],
    ]);
    expect((await run(1)).status).toBe('ok');
  });

  it('has an error about the whole input under base', () => {
    const outcomes = [zod.safeParse(1), valibot.safeParse(vali, 1), joi.validate(1), { issues: [{ message: 'no' }] }];
    for (const outcome of outcomes) expect(issuesOfReturned(outcome)).toMatchObject([{ key: 'base' }]);
  });

  // arktype is an ES module, which these tests cannot load.
  it("may be arktype's errors", () => {
    const script = `
      import { type } from 'arktype';
      import { OperationRunner, Validate } from ${JSON.stringify(pathToFileURL(join(__dirname, '../../../../dist/core/src/index.js')))};
      const schema = type({ lines: type({ qty: 'number' }).array() });
      class Order {
        check({ params }) { return schema(params); }
      }
      Validate()(Order.prototype, 'check', Object.getOwnPropertyDescriptor(Order.prototype, 'check'));
      const inputs = [{ lines: [{ qty: 'many' }] }, 1, { lines: [] }];
      const results = await Promise.all(inputs.map((input) => new OperationRunner().run(Order, input)));
      console.log(JSON.stringify(results.map(({ status, failures }) => ({ status, failures }))));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: __dirname });
    expect(JSON.parse(String(output))).toMatchObject([
      { status: 'invalid', failures: [{ key: 'lines.0.qty', code: 'domain' }] },
      { status: 'invalid', failures: [{ key: 'base' }] },
      { status: 'ok' },
    ]);
  });

  it.each<unknown>([
    { success: false, error: 'declined' },
    { success: false, error: { issues: [{ message: 'late', path: [] }] } },
    { value: 1, error: new Error('no') },
    { issues: [] },
    { issues: [{ id: 7, message: 'The printer is on fire' }] },
    { issues: [{ message: 'unused import', path: 'src/main.ts' }] },
    { issues: [{ message: 'late' }], total: 1 },
    [{ message: 'hello', path: ['a'] }],
  ])('is not %j', (value) => {
    expect(issuesOfReturned(value)).toBeUndefined();
  });
});
