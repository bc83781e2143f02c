import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { freshDatabase } from '../../../packages/tooling/test-setup/postgres-database';

const shops = [];

const get = async (shop, path) => (await fetch(shop.url + path)).json();
async function post(shop, path, body, more = {}) {
  const headers = { 'content-type': 'application/json', ...more };
  const response = await fetch(shop.url + path, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, text: await response.text() };
}

afterAll(() => shops.forEach(({ child }) => child.kill('SIGKILL')));

it('loses no money in 200 transfers at once, and takes one payment of 50 although its process is killed', async () => {
  const databaseUrl = await freshDatabase();
  // One after the other, because each creates the tables that are missing.
  for (let count = 0; count < 2; count++) {
    const script = join(__dirname, '../test/shop-process.ts');
    const child = fork(require.resolve('ts-node/dist/bin'), ['--transpile-only', script, databaseUrl]);
    const shop = { child, url: '' };
    shops.push(shop);
    [shop.url] = await once(child, 'message');
  }

  const expected = Array(5).fill(10_000);
  for (const cents of expected) await post(shops[0], '/accounts', { cents });
  const transfers = Array.from({ length: 200 }, (_, at) => {
    const [from, to] = [at % 5, (at + 1 + (Math.floor(at / 5) % 4)) % 5];
    expected[from] -= at + 1;
    expected[to] += at + 1;
    return post(shops[at % 2], '/accounts/transfers', { from: from + 1, to: to + 1, cents: at + 1 });
  });
  expect(await Promise.all(transfers)).toEqual(Array(200).fill({ status: 201, text: '' }));
  expect((await get(shops[0], '/accounts')).map(({ cents }) => cents)).toEqual(expected);

  // The process that reaches the bank first is killed, after the bank has taken the money and before it has answered.
  const charges = [];
  let survivor;
  for (const [at, { child }] of shops.entries()) {
    child.on('message', (key) => {
      if (charges.push(key) > 1) return child.send('charged');
      survivor = shops[1 - at];
      child.kill('SIGKILL');
    });
  }
  await post(shops[0], '/customers', { email: 'ada@example.com', password: 'correct horse' });
  const order = { customerId: 1, sku: 'mug', quantity: 1, card: 'ok' };
  const pay = (shop) => post(shop, '/orders', order, { 'idempotency-key': 'checkout-1' });
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, at) => pay(shops[at % 2]).catch(() => pay(survivor))),
  );

  expect(answers).toEqual(Array(50).fill({ status: 201, text: answers[0].text }));
  expect(charges).toEqual([charges[0], charges[0]]);
  expect(await get(survivor, '/orders')).toEqual([JSON.parse(answers[0].text)]);
  expect(await get(survivor, '/products')).toMatchObject([{ stock: 49 }]);
}, 180_000);
