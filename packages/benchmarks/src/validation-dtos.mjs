// The DTOs and the operation that the validation benchmarks run. Plain JavaScript has no decorator syntax.
import 'reflect-metadata';
import { Type } from 'class-transformer';
import * as v from 'class-validator';
import { OperationRunner, Validate } from 'opera-steps';

export function dto(fields) {
  class Dto {}
  for (const [name, decorators] of Object.entries(fields)) Reflect.decorate(decorators, Dto.prototype, name);
  return Dto;
}

export function nested(type, options) {
  return [v.ValidateNested(options), Type(() => type)];
}

/** A function that runs an operation whose only step validates against `schema`. */
export function validating(schema, options = {}) {
  class Check {
    schema() {}
  }
  Validate(schema, options)(Check.prototype, 'schema', Object.getOwnPropertyDescriptor(Check.prototype, 'schema'));
  const runner = new OperationRunner();
  const operation = new Check();
  return (input) => runner.run(operation, input);
}

/** Milliseconds of CPU time, which a busy machine disturbs less than it does the clock. */
export async function cpuTime(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
