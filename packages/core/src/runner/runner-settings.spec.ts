import { OperationRunner } from '..';
import { collectWarnings } from '../../test/async';

afterEach(() => jest.restoreAllMocks());

it.each([
  [
    { validation: { forbidNonWhitelisted: true } },
    "`validation` has no option 'forbidNonWhitelisted'. Use one of 'unknown'",
  ],
  [{ validation: { unknown: 'forbid' } }, "must be one of 'strip', 'reject', 'keep'"],
  [{ transaction: new (class Pool {})() }, 'as in pgAdapter(pool)'],
  [{ reporter: () => {} }, '`reporter` must be an object with a method named error'],
  [{ instrumentation: () => {} }, '`instrumentation` must be an object'],
])('refuses %p when the runner is made', (options, message) => {
  expect(() => new OperationRunner(options)).toThrow(message);
});

it('warns of a misspelt option', () => {
  const warnings = collectWarnings();
  new OperationRunner({ loger: console });
  expect(warnings).toEqual(["OperationRunner has no option 'loger'. Did you mean 'logger'?"]);
});
