import assert from 'node:assert/strict';

const WAIT_IN_COMMIT = `
  CREATE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER wait AFTER UPDATE ON wallets INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION wait()`;

export default async function (t, { project, sections, db }) {
  await project.followAll(sections);
  const [first, second] = [project.app, await project.start()];
  const deliver = (server, walletId) =>
    server.post('/webhooks/deposits', { id: `evt_for_${walletId}`, walletId, cents: 100 });
  const balance = (walletId) => db.value('SELECT cents FROM wallets WHERE id = $1', walletId);
  const answer = (duplicate) => ({ status: 200, body: { duplicate } });
  await db.rows('INSERT INTO wallets SELECT generate_series(2, 5), 0');

  await t.test('an event with no id is refused', async () => {
    assert.equal((await first.post('/webhooks/deposits', { walletId: 2, cents: 100 })).status, 400);
  });

  await t.test('a delivery on another replica waits for the first', async () => {
    const release = await db.hold('SELECT FROM wallets WHERE id = 2 FOR UPDATE');
    const original = deliver(first, 2);
    await db.blocked(1);
    const repeat = await db.waitingRequest(second, () => deliver(second, 2));
    await release();

    assert.deepEqual([await original, await repeat.response], [answer(false), answer(true)]);
    assert.equal(await balance(2), 100);
  });

  await t.test('ten deliveries at once credit once', async () => {
    const answers = await Promise.all(Array.from({ length: 10 }, (_, n) => deliver(n % 2 ? first : second, 3)));
    answers.sort((one, other) => one.body.duplicate - other.body.duplicate);

    assert.deepEqual(answers, [answer(false), ...Array(9).fill(answer(true))]);
    assert.equal(await balance(3), 100);
  });

  await t.test('a delivery that failed runs anew', async () => {
    assert.equal((await deliver(first, 9)).status, 422);
    await db.rows('INSERT INTO wallets VALUES (9, 0)');
    const allow = await db.refuse('wallets');
    assert.equal((await deliver(first, 9)).status, 500);
    await allow();

    assert.deepEqual(await deliver(second, 9), answer(false));
    assert.equal(await balance(9), 100);
  });

  await t.test('a kill before or after COMMIT leaves one credit', async () => {
    await db.pool.query(WAIT_IN_COMMIT);
    const release = await db.hold('SELECT pg_advisory_xact_lock(1) FROM wallets WHERE id = 4 FOR UPDATE');
    const lost = [4, 5].map((walletId) => assert.rejects(deliver(first, walletId)));
    await db.blocked(2);
    await first.stop('SIGKILL');
    await Promise.all([...lost, release()]);
    // This lock is granted once both of the dead process's transactions have ended.
    await db.hold('LOCK wallets').then((unlock) => unlock());
    assert.deepEqual([await balance(4), await balance(5)], [0, 100]);

    for (const walletId of [4, 5]) {
      assert.equal((await deliver(second, walletId)).status, 200);
      assert.equal(await balance(walletId), 100);
    }
  });
}
