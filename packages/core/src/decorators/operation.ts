import { DefinitionError } from '../plan/definition-error';
import { type AnyMethod, type Mark, marksToWrite } from '../plan/marks';
import type { OperationOptions } from '../plan/options';
import { isStandardContext, metadataOf, recordMark } from './method-decorator';
import { operationMethod } from './operation-method';

type AsyncMethod = (...args: never[]) => Promise<unknown>;

interface OperationDecorator {
  <Method extends AsyncMethod>(prototype: object, name: string, descriptor: TypedPropertyDescriptor<Method>): void;
  (method: AsyncMethod, context: { readonly kind: 'method' }): void;
  (Class: abstract new (...args: never[]) => unknown, context?: { kind: 'class' }): void;
}

function decorate(options: OperationOptions, site: unknown[]): unknown {
  const [target, second, descriptor] = site;
  const isStandard = isStandardContext(second);
  if (isStandard ? second.kind === 'class' : second === undefined) {
    marksToWrite(isStandard ? metadataOf(second) : (target as { prototype: object }).prototype).operation = options;
    return undefined;
  }

  const legacy = descriptor as TypedPropertyDescriptor<AnyMethod> | undefined;
  const body = isStandard ? (target as AnyMethod) : legacy?.value;
  const mark: Mark = { kind: 'operation', options, body };
  recordMark(mark, site);
  if (isStandard) return operationMethod(target as AnyMethod, mark, String(second.name));

  if (!legacy || !body) {
    const problem = 'a decorator below @Operation has made the method a getter. Put @Operation below that one.';
    throw new DefinitionError((target as object).constructor.name, String(second), problem);
  }
  // The method is both defined and returned: `applyDecorators` ignores what a decorator returns, and some decorators
  // read the prototype.
  legacy.value = operationMethod(body, mark, String(second));
  Object.defineProperty(target, second as string, legacy);
  return legacy;
}

/**
 * On a method, makes each call of it a run named `Class.method`. The method must return a promise, and its value goes
 * to the caller as it is, even `false` or a Result. A call rejects if no runner is attached to the object.
 *
 * - `@Validate`, `@Transaction`, `@Benchmark`, `@Step` and `@AfterCommit` may stand beside it, in any order. The other
 *   decorators, and the options `if`, `before` and `after`, are definition errors.
 * - In its context, `params` is the first argument and `input` is the array of all. It is no step of its class.
 * - `log.params` shows a bare string argument as `[redacted]`, since no key says whether it is a secret. Messages are
 *   not searched for that string.
 *
 * On a class it is optional. Subclasses inherit its options, except `name`, and a method's options override them.
 *
 * @example
 * class UsersService {
 *   \@Operation() \@Validate(NewUser) \@Transaction()
 *   async register(user: NewUser) { return this.users.save(user); }
 * }
 *
 * \@Operation({ name: 'orders.place', output: PlacedOrder })
 * class PlaceOrder {}
 */
export const Operation = ((...args: unknown[]): unknown => {
  if (typeof args[0] === 'function' || args[1] !== undefined) return decorate({}, args);
  return (...site: unknown[]) => decorate((args[0] ?? {}) as OperationOptions, site);
}) as OperationDecorator & ((options?: OperationOptions) => OperationDecorator);
