// Run by vitest.spec.ts, against the built package.
import { OperationRunner, Step } from '../../../../dist/core/src/index.js';
import { operationMatchers, sweepFailures } from '../../../../dist/testing/src/index.js';
import { expect, test } from 'vitest';

expect.extend(operationMatchers);

class Greet {
  output({ params, fail }) {
    return params.name ? { names: new Set([params.name]) } : fail('name', 'is missing');
  }
}
Step(Greet.prototype, 'output', Object.getOwnPropertyDescriptor(Greet.prototype, 'output'));

const runner = new OperationRunner();

test('the matchers pass', async () => {
  const result = await runner.run(Greet, { name: 'Ada' });
  expect(result).toHaveSucceededWith({ names: new Set(['Ada']) });
  expect(result).toHaveSucceededWith({ names: expect.any(Set) });
  expect(result).not.toHaveSucceededWith({ names: new Set(['Bob']) });
  expect(result).toHaveExecuted(['output']);
  expect(result).toHaveRolledBack([]);
  await expect(runner.run(Greet)).resolves.toHaveFailedOn('name', 'is missing');
});

test('a matcher fails with the trace', async () => {
  const result = await runner.run(Greet);
  expect(() => expect(result).toHaveSucceeded()).toThrow('└─ ✗ output (failed)');
});

test('an assertion serves as an invariant', async () => {
  const sweep = sweepFailures(Greet, {
    setUp: () => ({ runner }),
    params: { name: 'Ada' },
    invariant: (_world, result) => expect(result.status).toBe('ok'),
  });
  await expect(sweep).rejects.toThrow("expected 'crashed' to be 'ok'");
});
