import { Injectable } from '@nestjs/common';
import { Type } from 'class-transformer';
import { ArrayMaxSize, ArrayNotEmpty, ValidateNested } from 'class-validator';
import { InnerOperation, OperationContext, Step, Transaction, Validate } from 'opera-steps';
import { AddProduct, NewProduct } from './add-product';

export class Catalogue {
  @ArrayNotEmpty()
  @ArrayMaxSize(1000)
  @ValidateNested({ each: true })
  @Type(() => NewProduct)
  products!: NewProduct[];
}

type Ctx = OperationContext<Catalogue, ImportProducts>;

/** Adds every product or none, and reports all that are refused. */
@Injectable()
export class ImportProducts {
  @Validate(Catalogue)
  schema() {}

  @Transaction()
  @InnerOperation()
  add({ params, run }: Ctx) {
    return params.products.map((product) => run(AddProduct, product));
  }

  @Step()
  output({ steps }: Ctx) {
    return { imported: steps.add };
  }
}
