import { operationMatchers, sweepFailures } from 'opera-steps/testing';
import { Checkout } from './checkout';
import { HastyCheckout } from './hasty-checkout';
import { checkBooks, openShop, type Shop } from './shop';
import { Product } from './tables';

expect.extend(operationMatchers);

const basket = { email: 'ada@example.com', sku: 'mug', quantity: 2, card: 'tok_visa' };

describe('a checkout', () => {
  let shop: Shop;
  const stock = async () => (await shop.db.findOneByOrFail(Product, { sku: 'mug' })).stock;
  beforeEach(async () => {
    shop = await openShop();
  });
  afterEach(() => shop.close());

  test('takes the stock and the money, and sends the receipt', async () => {
    expect(await shop.runner.run(Checkout, basket)).toHaveSucceededWith({ orderId: 1, total: 2400 });
    expect([await stock(), shop.gateway.balance]).toEqual([8, 2400]);
    expect(shop.receipts).toEqual(['ada@example.com: Order 1: 2400 cents']);
  });

  test('puts the stock back when the card is declined', async () => {
    const result = await shop.runner.run(Checkout, { ...basket, card: 'tok_declined' });
    expect(result).toHaveFailedOn('card', 'declined');
    expect(result).toHaveRolledBack(['putBack']);
    expect(await stock()).toBe(10);
  });

  test('refunds the card, then puts the stock back, when the order cannot be saved', async () => {
    await shop.db.query('DROP TABLE shipment');
    const result = await shop.runner.run(Checkout, basket);
    expect(result).toHaveFailedOn('bookShipment', /no such table/);
    expect(result).toHaveRolledBack(['refund', 'putBack']);
    expect([await stock(), shop.gateway.balance, shop.receipts]).toEqual([10, 0, []]);
  });

  test('sells no more than there is to customers who come at once', async () => {
    const results = await Promise.all(Array.from({ length: 7 }, () => shop.runner.run(Checkout, basket)));
    const refused = results.filter((result) => result.failure);
    expect(refused).toHaveLength(2);
    for (const result of refused) expect(result).toHaveFailedOn('quantity', 'sold_out');
    await checkBooks(shop);
  });
});

describe('the failure sweep', () => {
  const sweep = { setUp: openShop, tearDown: (shop: Shop) => shop.close(), params: basket, invariant: checkBooks };

  test('finds no fault that unbalances the books', async () => {
    const { points } = await sweepFailures(Checkout, sweep);
    expect(points.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['reserve > ReserveStock > take', 'charge', 'COMMIT order (first try only)']),
    );
  });

  test('catches a charge that has no @Rollback', async () => {
    await expect(sweepFailures(HastyCheckout, sweep)).rejects.toMatchObject({
      message: expect.stringMatching(/once charge has completed[^]*Customers paid 2400 cents for orders worth 0/),
      report: { broken: ['createOrder', 'COMMIT createOrder'] },
    });
  });
});
