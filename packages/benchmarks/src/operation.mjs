import { Step } from 'opera-steps';

/** Makes each method of the class a step. Plain JavaScript has no decorator syntax. */
export function withSteps(Class, decorate = Step) {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(Class.prototype))) {
    if (name !== 'constructor') decorate(Class.prototype, name, descriptor);
  }
  return Class;
}

/** An operation whose steps have these names, and all the same body. */
export function operationOf(names, body) {
  class Generated {}
  for (const name of names) Generated.prototype[name] = body;
  return withSteps(Generated);
}
