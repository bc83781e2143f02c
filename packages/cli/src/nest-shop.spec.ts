import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConsoleLogger } from '@nestjs/common';
import { createApp } from '../../../examples/nest-shop/src/app';
import { TOUR } from '../../../examples/nest-shop/src/things-to-try';
import { BIN, cli, scratchFolder, sink } from '../test/cli';

const file = scratchFolder();
let log: string;

// The example shop answers its tour over HTTP, and all that Nest prints meanwhile is the log.
beforeAll(async () => {
  const output = sink();
  for (const stream of [process.stdout, process.stderr]) {
    jest.spyOn(stream, 'write').mockImplementation((text) => output.write(text));
  }
  const app = await createApp({ logger: new ConsoleLogger({ colors: true }) });
  try {
    await app.listen(0, '127.0.0.1');
    for (const { path, body = {} } of TOUR) {
      const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
      await (await fetch((await app.getUrl()) + path, request)).text();
    }
  } finally {
    await app.close();
    jest.restoreAllMocks();
  }
  log = file('shop.log', output.text);
});

it('traces the failed orders: the step, the reason, the retries and what was undone', async () => {
  const { stdout, stderr } = await cli(['trace', '--failed', '--operation', 'PlaceOrder', log]);
  const [soldOut, declined, bankDown] = stdout.split('\n\n');

  expect(stderr).toBe('');
  expect(soldOut).toMatch(/↩ transaction \(rolled back\).*\n.*✗ reserve.*\n.*is more than is in stock/);
  expect(declined).toMatch(/transaction \(committed\)[^]*✗ charge[^]*card: was declined[^]*↩ release \(rollback\)/);
  expect(bankDown).toMatch(/✗ attempt 3[^]*exception PlaceOrder\.charge: .*The bank did not answer/);
});

it('counts every request as a run', async () => {
  const { runs, operations } = JSON.parse((await cli(['stats', '--json', log])).stdout);
  expect(runs).toBe(TOUR.length);
  expect(operations).toContainEqual(expect.objectContaining({ name: 'PlaceOrder', count: 4, failed: 3 }));
});

it('reports every run, and no password', async () => {
  expect((await cli(['report', log, '-o', file('shop.html')])).code).toBe(0);
  const page = readFileSync(file('shop.html'), 'utf8');
  expect(page.match(/<details class="run"/g)).toHaveLength(TOUR.length);
  expect(page + readFileSync(log, 'utf8')).not.toContain('correct horse');
});

it('draws the plan from the TypeScript source', () => {
  const source = join(__dirname, '../../../examples/nest-shop/src/orders/place-order.ts');
  const stdout = execFileSync(process.execPath, [BIN, 'plan', source], { encoding: 'utf8' });
  expect(stdout).toMatch(/^PlaceOrder\n├─ schema \(validate, NewOrder\)[^]*charge \(3 attempts\) {2}↩ refund/);
});
