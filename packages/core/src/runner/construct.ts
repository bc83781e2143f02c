import type { OperationClass } from '../plan/plan-of';
import { withCode } from '../support/errors';

/** A subclass with no constructor of its own has a length of 0, and still needs what its parent needs. */
export function wantsArguments(Class: unknown): boolean {
  if (typeof Class !== 'function') return false;
  if (Class.length > 0) return true;
  const suppliesThem = /\bsuper\s*\((?!\s*\.\.\.)/.test(Function.prototype.toString.call(Class));
  return !suppliesThem && wantsArguments(Object.getPrototypeOf(Class));
}

/** The default `resolve`. */
export function construct(Class: OperationClass): object {
  if (wantsArguments(Class)) {
    throw withCode(
      'wrong_setup',
      new TypeError(
        `${Class.name}'s constructor wants arguments. Run an instance, or give the runner a \`resolve\` that builds it.`,
      ),
    );
  }
  return new (Class as new () => object)();
}
