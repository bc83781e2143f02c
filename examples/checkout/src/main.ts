import { formatTrace } from 'opera-steps';
import { SweepError, sweepFailures } from 'opera-steps/testing';
import { Checkout } from './checkout';
import { HastyCheckout } from './hasty-checkout';
import { checkBooks, openShop, type Shop } from './shop';

const color = process.stdout.isTTY && process.stdout.hasColors();
const basket = { email: 'ada@example.com', sku: 'mug', quantity: 2, card: 'tok_visa' };

function show(title: string, text: string) {
  console.log(`\n━━ ${title} ${'━'.repeat(76 - title.length)}\n\n${text}`);
}

async function main() {
  const shop = await openShop();
  show('1. A sale', formatTrace(await shop.runner.run(Checkout, basket), { color }));
  const declined = await shop.runner.run(Checkout, { ...basket, card: 'tok_declined' });
  show('2. A declined card puts the stock back', formatTrace(declined, { color }));
  await shop.close();

  const sweep = { setUp: openShop, tearDown: (each: Shop) => each.close(), params: basket, invariant: checkBooks };
  show('3. A fault at every step and COMMIT', String(await sweepFailures(Checkout, sweep)));
  try {
    await sweepFailures(HastyCheckout, sweep);
  } catch (error) {
    if (!(error instanceof SweepError)) throw error;
    show('4. The same sweep catches a missing @Rollback', error.message);
  }
}

void main();
