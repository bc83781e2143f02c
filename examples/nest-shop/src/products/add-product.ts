import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsInt, Length, Matches, Max, Min, NotContains } from 'class-validator';
import { OperationContext, Transaction, Validate } from 'opera-steps';
import { Repository } from 'typeorm';
import { Product, SKU } from './product.entity';

export class NewProduct {
  @Matches(SKU) sku!: string;
  @Length(1, 200) @NotContains('\0') name!: string;
  @IsInt() @Min(1) @Max(1_000_000) priceCents!: number;
  @IsInt() @Min(0) @Max(1_000_000) stock!: number;
}

type Ctx = OperationContext<NewProduct, AddProduct>;

@Injectable()
export class AddProduct {
  constructor(@InjectRepository(Product) private readonly products: Repository<Product>) {}

  @Validate(NewProduct)
  schema() {}

  @Transaction()
  async unique({ params: { sku }, addError }: Ctx) {
    if (await this.products.existsBy({ sku })) addError('sku', `${sku} is taken`, { code: 'taken' });
  }

  @Transaction()
  async output({ params }: Ctx) {
    await this.products.insert(params);
    return params.sku;
  }
}
