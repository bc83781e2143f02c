// Both builds of the module must work with nothing but Nest's core.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { NestFactory } from '@nestjs/core';
import { OperationRunner, Step } from 'opera-steps';

class Greet {
  output() {
    return 'hello';
  }
}
Step(Greet.prototype, 'output', Object.getOwnPropertyDescriptor(Greet.prototype, 'output'));

for (const { OperationsModule } of [
  await import('opera-steps/nestjs'),
  createRequire(import.meta.url)('opera-steps/nestjs'),
]) {
  const root = { module: class App {}, imports: [OperationsModule.forRoot()], providers: [Greet] };
  const app = await NestFactory.createApplicationContext(root);
  assert.equal((await app.get(OperationRunner).run(Greet)).unwrap(), 'hello');
  await app.close();
}
