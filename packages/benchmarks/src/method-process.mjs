// One side of method.mjs: a Nest service whose method checks a DTO and inserts one row in a transaction.
import 'reflect-metadata';
import { ClsPluginTransactional, Transactional, TransactionHost } from '@nestjs-cls/transactional';
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm';
import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as v from 'class-validator';
import { ClsModule } from 'nestjs-cls';
import { Operation, Transaction, Validate } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { DataSource } from 'typeorm';
import { serveTurns } from './sides.mjs';
import { dto, nested } from './validation-dtos.mjs';

const [side, url] = process.argv.slice(2);
const dataSource = await new DataSource({ type: 'postgres', url }).initialize();
await dataSource.query(`CREATE TABLE ${side} (email TEXT)`);

const NewUser = dto({
  name: [v.IsString(), v.Length(1, 50)],
  email: [v.IsEmail()],
  age: [v.IsInt(), v.Min(18)],
  address: nested(dto({ street: [v.IsString()], city: [v.IsString()] })),
});

async function serviceIn(imports, decorators, managerOf) {
  class Users {
    async register(user) {
      await managerOf().query(`INSERT INTO ${side} VALUES ($1)`, [user.email]);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Users.prototype, 'register');
  Object.defineProperty(
    Users.prototype,
    'register',
    Reflect.decorate(decorators, Users.prototype, 'register', descriptor),
  );
  class AppModule {}
  Module({ imports, providers: [Users] })(AppModule);
  const app = await NestFactory.createApplicationContext(AppModule, { logger: ['error', 'warn'] });
  return { app, users: app.get(Users) };
}

async function stock() {
  const providers = [{ provide: 'db', useValue: dataSource }];
  const plugin = new ClsPluginTransactional({
    imports: [{ module: class Database {}, providers, exports: providers }],
    adapter: new TransactionalAdapterTypeOrm({ dataSourceToken: 'db' }),
  });
  const { app, users } = await serviceIn([ClsModule.forRoot({ plugins: [plugin] })], [Transactional()], () => host.tx);
  const host = app.get(TransactionHost);
  const pipe = new ValidationPipe({ whitelist: true, transform: true });
  return async (body) => users.register(await pipe.transform(body, { type: 'body', metatype: NewUser }));
}

async function ours() {
  const imports = [OperationsModule.forRoot({ transaction: typeormAdapter(dataSource), logger: false })];
  const { users } = await serviceIn(imports, [Operation(), Validate(NewUser), Transaction()], () => dataSource.manager);
  return (body) => users.register(body);
}

const register = await { stock, ours }[side]();

serveTurns(
  () => register({ name: 'Ada', email: 'ada@example.com', age: 36, address: { street: '1 High St', city: 'London' } }),
  async () => (await dataSource.query(`DELETE FROM ${side}`))[1],
  () => dataSource.destroy(),
);
