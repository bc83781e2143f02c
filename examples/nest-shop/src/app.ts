import { ClassSerializerInterceptor, type INestApplication, type LoggerService, Module } from '@nestjs/common';
import { APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { DataSource, QueryFailedError } from 'typeorm';
import { CustomersModule } from './customers/customers.module';
import { OrdersModule } from './orders/orders.module';
import { ProductsModule } from './products/products.module';

/** Two requests can both pass a check for a duplicate. The database refuses the second, and that is no crash. */
function duplicateOf(thrown: unknown) {
  if (!(thrown instanceof QueryFailedError) || !/unique constraint/i.test(thrown.message)) return undefined;
  return { message: 'This exists already.', details: { code: 'taken' } };
}

@Module({
  imports: [
    OperationsModule.forRootAsync({
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => ({
        transaction: typeormAdapter(dataSource),
        statuses: { taken: 409, sold_out: 409, not_refundable: 409, card_declined: 402 },
        mapError: duplicateOf,
      }),
    }),
    CustomersModule,
    OrdersModule,
    ProductsModule,
  ],
  providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
})
class AppModule {}

interface AppOptions {
  /** Of a PostgreSQL database. Default: SQLite in memory. */
  databaseUrl?: string;
  logger?: LoggerService;
}

export function createApp({ databaseUrl, logger }: AppOptions): Promise<INestApplication> {
  const database = TypeOrmModule.forRoot({
    ...(databaseUrl ? { type: 'postgres', url: databaseUrl } : { type: 'sqljs' }),
    autoLoadEntities: true,
    // The tables are created at the start, under names that leave the database's other tables alone.
    synchronize: true,
    entityPrefix: 'nest_shop_',
    retryAttempts: 1,
  });
  return NestFactory.create({ module: AppModule, imports: [database] }, { logger });
}
