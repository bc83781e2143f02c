import assert from 'node:assert/strict';

export default async function (t, { project, sections, db }) {
  await project.followAll(sections);
  const [first, second] = [project.app, await project.start()];
  const pay = (server, key, card, customer = 7) =>
    server.post(`/customers/${customer}/payments`, { card, cents: 100 }, key ? { 'idempotency-key': key } : {});
  const paymentsBy = (card) =>
    db.rows('SELECT p.id, refunded FROM payments p JOIN provider_charges c ON c.id = charge_id WHERE card = $1', card);

  await t.test('a request with no key is refused', async () => {
    assert.equal((await pay(first, undefined, 'no-key')).status, 400);
  });

  await t.test('two customers may use one key', async () => {
    const [one, other] = [await pay(first, 'shared', 'shared', 1), await pay(first, 'shared', 'shared', 2)];
    assert.notEqual(one.body.id, other.body.id);
    assert.deepEqual(await db.refunds('shared'), [false, false]);
  });

  await t.test('a repeat on another replica waits for the first request', async () => {
    const release = await db.hold('LOCK payments');
    const original = pay(first, 'race', 'race');
    await db.blocked(1);
    const repeat = await db.waitingRequest(second, () => pay(second, 'race', 'race'));
    await release();

    assert.equal((await original).status, 201);
    assert.deepEqual(await repeat.response, await original);
    assert.deepEqual(await db.refunds('race'), [false]);
    assert.equal((await paymentsBy('race')).length, 1);
  });

  await t.test('a declined card frees the key', async () => {
    assert.equal((await pay(first, 'corrected', 'declined')).status, 422);
    assert.equal((await pay(first, 'corrected', 'corrected')).status, 201);
  });

  await t.test('a failed INSERT is refunded, and a repeat charges anew', async () => {
    const allow = await db.refuse('payments');
    assert.equal((await pay(first, 'refused', 'refused')).status, 500);
    await allow();
    const { body } = await pay(first, 'refused', 'refused');

    assert.deepEqual(await db.refunds('refused'), [true, false]);
    assert.deepEqual(await paymentsBy('refused'), [[body.id, false]]);
  });

  await t.test('repeats finish the runs of a killed process', async () => {
    const releasePayments = await db.hold('LOCK payments');
    const lost = [assert.rejects(pay(first, 'after', 'killed-after-charge'))];
    await db.blocked(1);
    // The provider goes on with this charge after the kill, and nobody gets its answer.
    const releaseProvider = await db.hold('LOCK provider_charges');
    lost.push(assert.rejects(pay(first, 'during', 'killed-during-charge')));
    await db.blocked(2);
    await first.stop('SIGKILL');
    await Promise.all([...lost, releasePayments(), releaseProvider()]);

    for (const key of ['after', 'during']) {
      const card = `killed-${key}-charge`;
      const { body } = await pay(second, key, card);
      assert.deepEqual(await db.refunds(card), [false]);
      assert.deepEqual(await paymentsBy(card), [[body.id, false]]);
    }
  });
}
