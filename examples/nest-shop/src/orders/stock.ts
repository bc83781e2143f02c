import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThanOrEqual, Repository } from 'typeorm';
import { Product } from '../products/product.entity';

/** An ordinary service. Its repository joins whichever transaction its caller is in. */
@Injectable()
export class Stock {
  constructor(@InjectRepository(Product) private readonly products: Repository<Product>) {}

  find(sku: string): Promise<Product | null> {
    return this.products.findOneBy({ sku });
  }

  /** One statement checks and takes, so two orders cannot both get the last item. */
  async take(sku: string, quantity: number): Promise<boolean> {
    const { affected } = await this.products.decrement({ sku, stock: MoreThanOrEqual(quantity) }, 'stock', quantity);
    return affected === 1;
  }

  async putBack(sku: string, quantity: number): Promise<void> {
    await this.products.increment({ sku }, 'stock', quantity);
  }
}
