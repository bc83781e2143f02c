import assert from 'node:assert/strict';
import { eventually } from '../processes.mjs';

export default async function (t, { project, sections, db, dispatcher, queue }) {
  const [firstVersion, secondVersion, deploy] = sections;
  await project.follow(firstVersion.actions);
  await project.sh('cp -r dist dist-v1');

  await t.test('a saved run waits while the code does not fit it', async () => {
    const { file, body } = secondVersion.actions.find((action) => action.file === 'src/subscribe.ts');
    project.write(file, body.replace('Subscribe.v2', 'Subscribe.v1'));
    await project.restart('npm start');
    await db.rows('UPDATE provider_status SET down = false');
    const seen = project.app.log.length;
    await eventually(() => assert.match(project.app.log.slice(seen), /The plan of Subscribe\.v1 has changed/));

    assert.deepEqual(await db.rows('SELECT cents, welcomed FROM subscriptions'), [[900, null]]);
    assert.deepEqual(await db.refunds('visa-gus'), []);
    await db.rows('UPDATE provider_status SET down = true');
  });

  await t.test('the second version finishes it', async () => {
    await project.followAll([secondVersion, deploy]);
    assert.deepEqual(await db.refunds('visa-gus'), [false]);
  });

  await t.test('an old worker leaves a run of the new version to a new worker', async () => {
    await queue.pause();
    const { body } = await project.app.post('/subscriptions', { card: 'amex' });
    await project.app.stop('SIGINT');
    const old = await project.start('node dist-v1/main');
    await queue.resume();
    await eventually(() => assert.match(old.log, /OperaStepsWarning.*Subscribe\.v2/));
    await project.start();

    assert.equal((await dispatcher.result(body.id)).status, 'ok');
    assert.deepEqual(await db.rows(`SELECT cents, welcomed FROM subscriptions WHERE card = 'amex'`), [[1300, true]]);
  });
}
