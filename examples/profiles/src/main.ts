import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { formatTrace, OperationRunner, type ParamsOf } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { type Services, SignUp } from './sign-up';
import { openDatabase, Profile, Wallet } from './tables';

const color = process.stdout.isTTY && process.stdout.hasColors();
const show = (value: unknown) => inspect(value, { colors: color, breakLength: 100 });

async function main() {
  const dataSource = await openDatabase();
  const transaction = typeormAdapter(dataSource);
  const services: Services = {
    db: transaction.client,
    promotions: { welcomeCredit: () => sleep(10, 25) },
    mailer: { welcome: () => sleep(20) },
  };
  const runner = new OperationRunner({ transaction, resolve: (Class) => new Class(services) });

  async function signUp(title: string, params: ParamsOf<SignUp>) {
    const result = await runner.run(SignUp, params);
    const emails = (await dataSource.manager.find(Profile)).map(({ email }) => email);
    const wallets = await dataSource.manager.count(Wallet);

    console.log(`\n━━ ${title} ${'━'.repeat(76 - title.length)}\n`);
    console.log(`${show(result)}\n\n${formatTrace(result, { color })}\n`);
    console.log(`In the database: ${show({ profiles: emails, wallets })}`);
  }

  await signUp('1. A sign-up', { email: 'ada@example.com', name: 'Ada' });
  await signUp('2. Invalid params stop at validation', { email: 'grace@', name: 'G' });

  services.promotions.welcomeCredit = () => Promise.reject(new Error('promotions service is down'));
  await signUp('3. An exception rolls back the profile that was just saved', {
    email: 'grace@example.com',
    name: 'Grace',
  });

  await dataSource.destroy();
}

void main();
