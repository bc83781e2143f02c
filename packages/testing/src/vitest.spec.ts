import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';

test('the kit works under vitest', () => {
  const vitest = join(dirname(require.resolve('vitest/package.json')), 'vitest.mjs');
  const { stdout, stderr } = spawnSync(process.execPath, [vitest, 'run'], {
    cwd: join(__dirname, '../test/vitest'),
    env: { ...process.env, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  expect(stdout + stderr).toMatch(/Tests +3 passed \(3\)/);
});
