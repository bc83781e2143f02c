import assert from 'node:assert/strict';
import { eventually } from '../processes.mjs';

export default async function (t, { project, sections, db, dispatcher }) {
  await project.followAll(sections);
  await project.app.stop('SIGINT');
  // Here an order has its half hour, and a test makes it expire by promoting its job.
  let app = await project.start();

  async function place(sku) {
    await db.rows('INSERT INTO products VALUES ($1, 1) ON CONFLICT DO NOTHING', sku);
    return (await app.post('/orders', { sku })).body.orderId;
  }
  async function runs(operation, matches) {
    const listed = await dispatcher.list({ operation });
    const all = await Promise.all(listed.map(async ({ id }) => ({ id, ...(await dispatcher.inspect(id)) })));
    return all.filter(({ params }) => matches(params));
  }
  const expiries = (orderId) => runs('ExpireOrder', (params) => params.orderId === orderId);
  const refunds = (chargeId) => runs('RefundPayment', (params) => params.chargeId === chargeId);
  async function expire(orderId) {
    const [{ id, job }] = await expiries(orderId);
    await job.promote();
    assert.equal((await dispatcher.result(id)).status, 'ok');
  }
  async function pay(orderId, chargeId) {
    await db.rows('INSERT INTO provider_charges (id, card, cents) VALUES ($1, $1, 1) ON CONFLICT DO NOTHING', chargeId);
    return (await app.post('/webhooks/payments', { orderId, chargeId })).body.accepted;
  }
  const stateOf = async (orderId) =>
    (await db.rows('SELECT status, stock FROM orders JOIN products USING (sku) WHERE id = $1', orderId))[0];
  const refunded = (chargeId) => eventually(async () => assert.deepEqual(await db.refunds(chargeId), [true]));

  /** Lets both reach the order's row before either can change it. PostgreSQL serves them in this order. */
  async function race(orderId, earlier, later) {
    const release = await db.hold(`SELECT FROM orders WHERE id = ${orderId} FOR UPDATE`);
    const outcomes = [earlier()];
    await db.blocked(1);
    outcomes.push(later());
    await db.blocked(2);
    await release();
    return Promise.all(outcomes);
  }

  await t.test('a payment just before the expiry keeps the order', async () => {
    const id = await place('early');
    const [accepted] = await race(
      id,
      () => pay(id, 'early'),
      () => expire(id),
    );

    assert.equal(accepted, true);
    assert.deepEqual(await stateOf(id), ['paid', 0]);
    assert.deepEqual(await refunds('early'), []);
  });

  await t.test('a payment just after it is refunded once, however often it is delivered', async () => {
    const id = await place('late');
    const [, accepted] = await race(
      id,
      () => expire(id),
      () => pay(id, 'late'),
    );

    assert.deepEqual([accepted, await pay(id, 'late')], [false, false]);
    assert.deepEqual(await stateOf(id), ['expired', 1]);
    await refunded('late');
    assert.equal((await refunds('late')).length, 1);
  });

  await t.test('a second delivery is accepted, and a second charge is refunded', async () => {
    const id = await place('twice');
    assert.deepEqual([await pay(id, 'first'), await pay(id, 'first'), await pay(id, 'second')], [true, true, false]);
    await refunded('second');
    assert.deepEqual(await refunds('first'), []);
  });

  await t.test('the last item is sold once', async () => {
    const ids = await Promise.all([place('last'), place('last')]);
    assert.equal(ids.filter(Boolean).length, 1);
  });

  await t.test('an order expires although its process was killed between COMMIT and the queue', async () => {
    const redis = (command) => project.sh(`redis-cli -u "$REDIS_URL" ${command}`);
    await redis('CLIENT PAUSE 120000 WRITE');
    const lost = assert.rejects(place('killed'));
    const id = await eventually(async () => (await db.rows(`SELECT id FROM orders WHERE sku = 'killed'`))[0][0]);
    await app.stop('SIGKILL');
    await lost;
    await redis('CLIENT UNPAUSE');
    assert.deepEqual(await expiries(id), []);

    app = await project.start();
    await eventually(async () => assert.equal((await expiries(id)).length, 1));
    await expire(id);
    assert.deepEqual(await stateOf(id), ['expired', 1]);
  });
}
