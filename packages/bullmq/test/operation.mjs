/** Applies decorators by hand, for scripts that run on the built package with no compiler. */
export function operation(Class, decorators) {
  for (const [method, decorator] of Object.entries(decorators)) {
    decorator(Class.prototype, method, Object.getOwnPropertyDescriptor(Class.prototype, method));
  }
  return Class;
}
