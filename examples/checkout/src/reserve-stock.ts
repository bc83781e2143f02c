import { OperationContext, Rollback, Step } from 'opera-steps';
import { MoreThanOrEqual } from 'typeorm';
import type { Services } from './services';
import { Product } from './tables';

type Ctx = OperationContext<{ sku: string; quantity: number }, ReserveStock>;

export class ReserveStock {
  constructor(private readonly services: Services) {}

  @Step()
  async product({ params, fail }: Ctx) {
    return (await this.services.db.findOneBy(Product, { sku: params.sku })) ?? fail('sku', 'is unknown');
  }

  @Step()
  async take({ params: { sku, quantity }, addError }: Ctx) {
    const enough = { sku, stock: MoreThanOrEqual(quantity) };
    const { affected } = await this.services.db.decrement(Product, enough, 'stock', quantity);
    if (!affected) addError('quantity', 'is more than is in stock', { code: 'sold_out' });
  }

  // If a caller runs this inside its own transaction, the database puts the stock back instead.
  @Rollback('take', { undoes: 'database' })
  putBack({ params: { sku, quantity } }: Ctx) {
    return this.services.db.increment(Product, { sku }, 'stock', quantity);
  }

  @Step()
  output({ params, steps }: Ctx) {
    return { total: steps.product.price * params.quantity };
  }
}
