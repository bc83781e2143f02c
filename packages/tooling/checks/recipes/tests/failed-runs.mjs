import assert from 'node:assert/strict';

const ADMIN = { authorization: 'Bearer let-me-in' };

export default async function (t, { project, sections, db, dispatcher }) {
  await project.followAll(sections);
  const { app } = project;
  const retry = async (id, headers = ADMIN) => (await app.post(`/admin/failed-runs/${id}/retry`, {}, headers)).status;
  const listed = async (query = '') => (await app.get(`/admin/failed-runs${query}`, ADMIN)).body.map(({ id }) => id);
  const setDown = (down) => db.rows('UPDATE provider_status SET down = $1', down);
  async function donate(reference, card, cents) {
    const { body } = await app.post(`/donations/${reference}`, { card, cents });
    return { id: body.id, status: (await dispatcher.result(body.id)).status };
  }

  await t.test('only an administrator gets in', async () => {
    assert.equal((await app.get('/admin/failed-runs')).status, 403);
    assert.equal(await retry('donation-1', { authorization: 'Bearer other' }), 403);
  });

  await t.test('an unknown run, one that succeeded and a declined card cannot be retried', async () => {
    const { id, status } = await donate('declined', 'declined', 1);
    assert.equal(status, 'failed');
    assert.deepEqual(await listed(), []);
    assert.deepEqual([await retry('unknown'), await retry('donation-1'), await retry(id)], [404, 409, 409]);
  });

  await t.test('a retry that crashes is back on the list, and of two retries at once one is accepted', async () => {
    await setDown(true);
    const { id } = await donate('again', 'again', 2);
    assert.equal(await retry(id), 202);
    assert.equal((await dispatcher.result(id)).status, 'crashed');
    assert.deepEqual(await listed(), [id]);

    await setDown(false);
    assert.deepEqual((await Promise.all([retry(id), retry(id)])).sort(), [202, 409]);
    assert.equal((await dispatcher.result(id)).status, 'ok');
    assert.deepEqual(await db.refunds('again'), [false]);
    assert.deepEqual(await db.rows('SELECT charge_id IS NOT NULL FROM donations WHERE cents = 2'), [[true]]);
  });

  await t.test('the list has pages', async () => {
    await setDown(true);
    const runs = await Promise.all(Array.from({ length: 23 }, (_, n) => donate(`page-${n}`, 'page', 3)));
    const firstPage = await listed();
    assert.equal(firstPage.length, 20);
    assert.deepEqual([...firstPage, ...(await listed(`?after=${firstPage.at(-1)}`))], runs.map(({ id }) => id).sort());
  });
}
