import assert from 'node:assert/strict';
import { OperationRunner } from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import { Total } from './order.mjs';

async function main() {
  const runner = new OperationRunner();
  assert.equal((await runner.run(Total, { lines: [{ cents: 2 }, { cents: 3 }] })).unwrap(), 500);
  const { failures } = await runner.run(Total, { lines: [{ cents: 0 }] });
  assert.deepEqual(
    failures.map(({ key, code }) => [key, code]),
    [['lines.0.cents', 'min']],
  );
  assert.equal(typeof pgAdapter, 'function');
}
main();
