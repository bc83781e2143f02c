import assert from 'node:assert/strict';
import { Inject } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Validate, ValidatorConstraint } from 'class-validator';
import { currentContext, Operation, OperationRunner } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { decorate, Order, Total } from './order.mjs';

class FewLines {
  constructor(most) {
    this.most = most;
  }
  validate(lines) {
    return lines.length <= this.most;
  }
}
Inject('most')(FewLines, undefined, 0);
ValidatorConstraint()(FewLines);
decorate(Order, 'lines', Validate(FewLines));

class Orders {
  async place() {
    return currentContext().input;
  }
}
decorate(Orders, 'place', Operation());

async function main() {
  const events = [];
  const imports = [OperationsModule.forRoot({ workers: () => ({ close: () => events.push('worker') }) })];
  const database = { provide: 'database', useValue: { onModuleDestroy: () => events.push('database') } };
  const providers = [Total, Orders, FewLines, database, { provide: 'most', useValue: 1 }];
  const app = await NestFactory.createApplicationContext({ module: class App {}, imports, providers });

  const runner = app.get(OperationRunner);
  assert.equal((await runner.run(Total, { lines: [{ cents: 2 }] })).unwrap(), 200);
  assert.equal((await runner.run(Total, { lines: [{ cents: 2 }, { cents: 3 }] })).status, 'invalid');
  assert.deepEqual(await app.get(Orders).place(1, 2), [1, 2]);
  await app.close();
  assert.deepEqual(events, ['worker', 'database']);
}
main();
