import assert from 'node:assert/strict';

export default async function (t, { project, sections, db }) {
  await project.followAll(sections);
  const first = project.app;
  const [second, third] = await Promise.all([project.start(), project.start()]);
  const topUp = (server, id) => server.post(`/accounts/${id}/top-up`);
  const balance = (id) => db.value('SELECT cents FROM accounts WHERE id = $1', id);
  const answer = (toppedUp) => ({ status: 201, body: { toppedUp } });
  await db.rows(`INSERT INTO accounts SELECT id, 'card-' || id, 100 FROM generate_series(2, 4) id`);

  await t.test('an unknown account is a 404', async () => {
    assert.equal((await topUp(first, 99)).status, 404);
  });

  await t.test('a request on another replica waits, and one for another account does not', async () => {
    const release = await db.hold('LOCK provider_charges');
    const original = topUp(first, 2);
    await db.blocked(1);
    const waiting = await db.waitingRequest(second, () => topUp(second, 2));
    assert.deepEqual(await topUp(second, 1), answer(false));
    await release();

    assert.deepEqual([await original, await waiting.response], [answer(true), answer(false)]);
    assert.deepEqual(await db.refunds('card-2'), [false]);
    assert.equal(await balance(2), 2100);
  });

  await t.test('a killed process frees its lock, and a frozen one cannot commit later', async () => {
    const release = await db.hold('LOCK provider_charges');
    const [lost, late] = [assert.rejects(topUp(first, 3)), topUp(second, 4)];
    await db.blocked(2);
    await first.stop('SIGKILL');
    second.signal('SIGSTOP');
    await Promise.all([lost, release()]);

    assert.deepEqual(await Promise.all([topUp(third, 3), topUp(third, 4)]), [answer(true), answer(true)]);
    second.signal('SIGCONT');
    assert.equal((await late).status, 500);
    assert.deepEqual([await balance(3), await balance(4)], [2100, 2100]);
    assert.deepEqual(await db.refunds('card-4'), [true, false]);
    // The page names this limit: nobody finishes the killed process's run.
    assert.deepEqual(await db.refunds('card-3'), [false, false]);
  });
}
