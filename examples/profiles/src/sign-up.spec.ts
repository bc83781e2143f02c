import { spawnSync } from 'node:child_process';
import { OperationRunner } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { SignUp } from './sign-up';
import { openDatabase, Profile, Wallet } from './tables';

const ada = { email: 'ada@example.com', name: 'Ada' };
const down = () => Promise.reject(new Error('down'));

let dataSource;
beforeEach(async () => (dataSource = await openDatabase()));
afterEach(() => dataSource.destroy());

function signUp(params, overrides?) {
  const transaction = typeormAdapter(dataSource);
  const services = {
    db: transaction.client,
    promotions: { welcomeCredit: async () => 25 },
    mailer: { welcome: async () => {} },
    ...overrides,
  };
  return new OperationRunner({ transaction, resolve: (Class) => new Class(services) }).run(SignUp, params);
}

const counts = () => Promise.all([Profile, Wallet].map((table) => dataSource.manager.count(table)));

it('saves the clean params, and nothing that the DTO does not declare', async () => {
  expect((await signUp({ ...ada, id: 99 })).output).toEqual({ id: 1, credit: 25 });
  expect(await counts()).toEqual([1, 1]);
});

it('refuses an email that is taken', async () => {
  await signUp(ada);
  expect(await signUp(ada)).toMatchObject({ status: 'invalid', errors: { email: ['is taken'] } });
});

it('leaves no profile when the wallet cannot be opened', async () => {
  expect((await signUp(ada, { promotions: { welcomeCredit: down } })).exceptions).toEqual({
    'OpenWallet#credit': ['down'],
  });
  expect(await counts()).toEqual([0, 0]);
});

it('keeps the profile when only the mail fails', async () => {
  expect((await signUp(ada, { mailer: { welcome: down } })).status).toBe('partial');
  expect(await counts()).toEqual([1, 1]);
});

it('runs as the demo, on the built package', () => {
  const tsNode = require.resolve('ts-node/dist/bin');
  const { stdout, stderr } = spawnSync(process.execPath, [tsNode, '-T', `${__dirname}/main.ts`], { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(stdout.match(/status: '\w+'/g)).toEqual(["status: 'ok'", "status: 'invalid'", "status: 'crashed'"]);
  expect(stdout.trim()).toMatch(/profiles: \[ 'ada@example.com' \], wallets: 1 \}$/);
});
