import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../processes.mjs';

const DAY = 86_400_000;

export default async function (t, { project, sections, db, dispatcher }) {
  // The batch's id has the date in it, so a test that ran across midnight would see a second batch.
  const untilMidnight = DAY - (Date.now() % DAY);
  if (untilMidnight < 240_000) await sleep(untilMidnight);

  await project.followAll(sections);
  const [{ id }] = await dispatcher.list();
  assert.equal((await dispatcher.result(id)).status, 'ok');
  await project.app.stop('SIGINT');

  const chargesOfInvoices = () =>
    db.rows(`SELECT i.id, count(c.id)::int, bool_and(c.id = i.charge_id AND NOT refunded)
             FROM invoices i LEFT JOIN provider_charges c USING (card) WHERE card <> 'declined' GROUP BY 1 ORDER BY 1`);
  const paidOnce = (...ids) => ids.map((invoice) => [invoice, 1, true]);
  const addInvoices = (...cards) => db.rows('INSERT INTO invoices (card, cents) SELECT unnest($1::text[]), 100', cards);
  // With today's run gone, the next tick starts a batch as the next night's would.
  const nextNight = async () => (await dispatcher.inspect(id)).job.remove();
  const count = (text, { log }) => log.split(text).length - 1;

  await addInvoices('d', 'e', 'f');
  await nextNight();
  const release = await db.hold('SELECT FROM invoices WHERE id = 5 FOR UPDATE');
  const replicas = await Promise.all([1, 2].map(() => project.start(`BILLING_CRON='* * * * * *' node dist/main`)));

  await t.test('two replicas that fire the cron job start one batch', async () => {
    await db.blocked(1);
    await eventually(() => assert.ok(replicas.every((replica) => count(`Asked for ${id}`, replica) >= 2)));
    const runs = await dispatcher.list();
    assert.deepEqual(
      runs.map((run) => `${run.id} ${run.status}`),
      [`${id} running`],
    );
  });

  await t.test('the other replica finishes a batch that was killed after a charge', async () => {
    const [name] = await db.blocked(1);
    assert.deepEqual(await db.refunds('e'), [false]);
    await replicas.find((replica) => replica.name === name).stop('SIGKILL');
    await release();

    assert.equal((await dispatcher.result(id)).status, 'ok');
    assert.deepEqual(await chargesOfInvoices(), paidOnce(1, 3, 4, 5, 6));
  });

  await t.test('an invoice that crashes holds up no other, and is paid by the next attempt', async () => {
    await addInvoices('g', 'h');
    const allow = await db.refuse('invoices', 'id = 7');
    await nextNight();
    await eventually(() => assert.match(project.log, /1 of 3 invoices must be tried again/));
    assert.deepEqual((await db.rows('SELECT id FROM invoices WHERE charge_id IS NULL ORDER BY 1')).flat(), [2, 7]);
    await allow();

    assert.equal((await dispatcher.result(id)).status, 'ok');
    assert.deepEqual(await chargesOfInvoices(), paidOnce(1, 3, 4, 5, 6, 7, 8));
  });
}
