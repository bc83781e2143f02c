import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { OperationRunner } from 'opera-steps';
import { Repository } from 'typeorm';
import { AddProduct } from './add-product';
import { Catalogue, ImportProducts } from './import-products';
import { Product } from './product.entity';

@Controller('products')
class ProductsController {
  constructor(
    private readonly runner: OperationRunner,
    @InjectRepository(Product) private readonly products: Repository<Product>,
  ) {}

  @Get()
  list() {
    return this.products.find({ order: { sku: 'ASC' } });
  }

  @Post('import')
  import(@Body() body: Catalogue) {
    return this.runner.run(ImportProducts, body);
  }
}

@Module({
  imports: [TypeOrmModule.forFeature([Product])],
  controllers: [ProductsController],
  providers: [AddProduct, ImportProducts],
})
export class ProductsModule {
  constructor(@InjectRepository(Product) private readonly products: Repository<Product>) {}

  async onModuleInit(): Promise<void> {
    if (await this.products.exists()) return;
    await this.products.insert({ sku: 'mug', name: 'Mug', priceCents: 1200, stock: 50 });
  }
}
