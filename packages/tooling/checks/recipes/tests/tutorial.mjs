import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export default async function (t, { project, sections }) {
  for (const { heading, actions } of sections) await t.test(heading, () => project.follow(actions));

  await t.test('the test file compiles too', () => project.sh('npx tsc --noEmit --incremental false'));

  await t.test('the command finds a run by the id in its response', async () => {
    const { body } = await project.app.post('/orders', { quantity: 1, card: 'broken' });
    const trace = await project.sh(`npx opera-steps trace app.log --id ${body.runId}`);
    assert.equal(trace.match(/PlaceOrder \(crashed\)/g).length, 1);
  });

  await t.test('both tests fail without the rollback', async () => {
    const source = readFileSync(join(project.folder, 'src/place-order.ts'), 'utf8');
    project.write('src/place-order.ts', source.replace("@Rollback('charge')", ''));
    await assert.rejects(project.sh('npm test -- place-order'), ({ message }) => {
      assert.match(message, /Tests +2 failed/);
      assert.match(message, /once charge has completed.*@Rollback/);
      return true;
    });
    project.write('src/place-order.ts', source);
  });
}
