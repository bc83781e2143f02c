import { OperationRunner } from 'opera-steps';
import { Greet } from './greet';

test('an operation runs under a stock ts-jest', async () => {
  const runner = new OperationRunner();
  expect((await runner.run(Greet, { name: 'Ada' })).unwrap().toUpperCase()).toBe('HELLO, ADA');
  expect((await runner.run(Greet, JSON.parse('{ "name": 5 }'))).status).toBe('invalid');
});
