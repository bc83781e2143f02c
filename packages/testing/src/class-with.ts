import type { OperationContext } from '../../core/src/index';

type Decorate = (prototype: object, name: string, descriptor: PropertyDescriptor) => unknown;

/** A class with these decorated methods, for when their names are known only at run time. */
export function classWith(
  ...methods: [name: string, decorate: Decorate, method: (ctx: OperationContext) => unknown][]
): new () => object {
  const Class = class {};
  for (const [name, decorate, value] of methods) {
    const descriptor = { value, writable: true, configurable: true };
    Object.defineProperty(Class.prototype, name, descriptor);
    decorate(Class.prototype, name, descriptor);
  }
  return Class;
}
