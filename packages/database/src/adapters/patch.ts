import { setupError } from '../../../core/src/internal/database';

/** Sets methods on a library's object. Returns a function that restores each, unless someone has replaced it since. */
export function patch(target: object, methods: object): () => void {
  const earlier = Object.keys(methods).map((key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const);
  Object.assign(target, methods);
  return () => {
    for (const [key, descriptor] of earlier.reverse()) {
      if (Reflect.get(target, key) !== Reflect.get(methods, key)) continue;
      if (descriptor) Object.defineProperty(target, key, descriptor);
      else Reflect.deleteProperty(target, key);
    }
  };
}

type Method = (...args: never[]) => unknown;

/**
 * Wraps a method of a library's class for good, under each of the names that it has there. `wrapper` gets the object,
 * a function that makes the original call, and the arguments, which it may change first.
 */
export function wrapMethod<Self>(
  prototype: object,
  name: string,
  wrapper: (self: Self, call: () => unknown, args: unknown[]) => unknown,
): void {
  const original = Reflect.get(prototype, name) as Method | undefined;
  if (typeof original !== 'function') {
    throw setupError(`opera-steps does not support this version of your database library: it has no ${name}().`);
  }
  function wrapped(this: Self, ...args: unknown[]): unknown {
    return wrapper(this, () => Reflect.apply(original as Method, this, args), args);
  }
  for (const key of Reflect.ownKeys(prototype)) {
    if (Reflect.getOwnPropertyDescriptor(prototype, key)?.value === original) Reflect.set(prototype, key, wrapped);
  }
  Reflect.set(prototype, name, wrapped);
}
