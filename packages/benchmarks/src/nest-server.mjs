// One of the servers that nest.mjs compares. Both kinds check the same DTO and call the same five functions.
import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { Body, Controller, Inject, Logger, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as v from 'class-validator';
import { OperationRunner, Step, Validate } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { dto, nested } from './validation-dtos.mjs';

const [kind, logging] = process.argv.slice(2);
const logs = logging !== 'off';

const NewOrder = dto({
  name: [v.IsString(), v.Length(1, 50)],
  email: [v.IsEmail()],
  quantity: [v.IsInt(), v.Min(1)],
  gift: [v.IsOptional(), v.IsBoolean()],
  shipping: [v.IsIn(['standard', 'express'])],
  address: nested(dto({ street: [v.IsString()], city: [v.IsString()] })),
});

const price = async (order) => order.quantity * 1200;
const reserve = async (order) => order.quantity;
const charge = async (cents) => `payment-${cents}`;
const record = async (order, payment) => ({ email: order.email, payment });
const present = async (saved, reserved) => ({ ...saved, reserved });

class OrdersService {
  logger = new Logger('Orders');

  async place(order) {
    const start = performance.now();
    const cents = await price(order);
    const reserved = await reserve(order);
    const payment = await charge(cents);
    const output = await present(await record(order, payment), reserved);
    if (logs) this.logger.log(`Placed an order in ${(performance.now() - start).toFixed(2)} ms`);
    return output;
  }

  /** The same, with the facts of an operation's record in its line: an id, and each step's start and duration. */
  async placeTraced(order) {
    const start = performance.now();
    const since = (time) => Math.round((performance.now() - time) * 1000) / 1000;
    const steps = [];
    async function timed(step, ...args) {
      const [offset, began] = [since(start), performance.now()];
      const value = await step(...args);
      steps.push({ kind: 'step', name: step.name, outcome: 'ok', start: offset, duration: since(began) });
      return value;
    }
    const cents = await timed(price, order);
    const reserved = await timed(reserve, order);
    const payment = await timed(charge, cents);
    const output = await timed(present, await timed(record, order, payment), reserved);
    const line = { id: randomUUID(), status: 'ok', start: new Date(), duration: since(start), steps };
    this.logger.log(`Placed an order in ${line.duration} ms ${JSON.stringify(line)}`);
    return output;
  }
}

class PlaceOrder {
  schema() {}
  price({ params }) {
    return price(params);
  }
  reserve({ params }) {
    return reserve(params);
  }
  charge({ steps }) {
    return charge(steps.price);
  }
  record({ params, steps }) {
    return record(params, steps.charge);
  }
  output({ steps }) {
    return present(steps.record, steps.reserve);
  }
}

function decorate(Class, name, decorator) {
  decorator(Class.prototype, name, Object.getOwnPropertyDescriptor(Class.prototype, name));
}
decorate(PlaceOrder, 'schema', Validate(NewOrder));
for (const name of ['price', 'reserve', 'charge', 'record', 'output']) decorate(PlaceOrder, name, Step());

function controller(Dependency, handle, ...pipes) {
  class Orders {
    constructor(dependency) {
      this.dependency = dependency;
    }
    place(body) {
      return handle(this.dependency, body);
    }
  }
  Inject(Dependency)(Orders, undefined, 0);
  Reflect.defineMetadata('design:paramtypes', [NewOrder], Orders.prototype, 'place');
  Body(...pipes)(Orders.prototype, 'place', 0);
  decorate(Orders, 'place', Post());
  Controller('orders')(Orders);
  return Orders;
}

const PLACE = logging === 'trace' ? 'placeTraced' : 'place';
// What @Validate does by default.
const STRICT = { whitelist: true, transform: true };

const MODULES = {
  plain: () => ({
    controllers: [controller(OrdersService, (orders, body) => orders[PLACE](body), new ValidationPipe(STRICT))],
    providers: [OrdersService],
  }),
  operation: () => ({
    imports: [OperationsModule.forRoot(logs ? {} : { logger: false })],
    controllers: [controller(OperationRunner, (runner, body) => runner.run(PlaceOrder, body))],
    providers: [PlaceOrder],
  }),
};

class AppModule {}
Module(MODULES[kind]())(AppModule);
const app = await NestFactory.create(AppModule);
await app.listen(0, '127.0.0.1');

process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());
process.send(await app.getUrl());
