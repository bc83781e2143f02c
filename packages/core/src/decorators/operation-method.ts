import type { AnyMethod, Mark } from '../plan/marks';
import { nameOf } from '../plan/plan-of';
import { setupError, typeError } from '../support/errors';

/** One call of a method operation. */
export interface Invocation {
  readonly instance: object;
  /** The method's `@Operation` mark, which distinguishes it from a method of the same name that it overrides. */
  readonly mark: Mark;
  readonly args: readonly unknown[];
}

/** The function through which an instance's method operations reach their runner. */
export type Attachment = (invocation: Invocation) => Promise<unknown>;

// The attachment is kept in a property because, unlike a WeakMap's entry, that is also found through a proxy.
const ATTACHMENT = Symbol('attachment');

const ofFrozen = new WeakMap<object, Attachment>();

// On the global object, so that it outlasts `jest.resetModules()`.
const DEFAULT = Symbol.for('opera-steps:default-attachment');
const globals = globalThis as { [DEFAULT]?: Attachment };

let building: Attachment | undefined;

export function setAttachment(instance: object, attachment: Attachment): void {
  const isSet = Reflect.defineProperty(instance, ATTACHMENT, { value: attachment, configurable: true });
  if (!isSet) ofFrozen.set(instance, attachment);
}

/** Sets the attachment of every instance that has none. Only `opera-steps/testing/setup` does this. */
export function setDefaultAttachment(attachment: Attachment): void {
  globals[DEFAULT] = attachment;
}

/** Whether `opera-steps/testing/setup` has been loaded. */
export function hasTestSetup(): boolean {
  return globals[DEFAULT] !== undefined;
}

/** Uses the attachment while a container builds an instance, whose constructor may call a method operation. */
export function whileBuilding<T>(attachment: Attachment, build: () => T): T {
  const outer = building;
  building = attachment;
  try {
    return build();
  } finally {
    building = outer;
  }
}

function unattached(instance: object | undefined, name: string): Error {
  if (!instance) return typeError(`${name} was called without its object. Call it as service.${name}(), or bind it.`);
  return setupError(
    `${nameOf(instance.constructor)}.${name} has @Operation, but its object has no runner, so nothing was run. ` +
      'Pass the object to runner.attach(), or under Nest import OperationsModule.forRoot(). ' +
      "For unit tests, add 'opera-steps/testing/setup' to the setupFiles of jest or vitest.",
  );
}

/** The function that replaces `body` on the class. It keeps the name, the length and other decorators' metadata. */
export function operationMethod(body: AnyMethod, mark: Mark, name: string): AnyMethod {
  async function method(this: unknown, ...args: unknown[]): Promise<unknown> {
    const instance = this as { [ATTACHMENT]?: Attachment } | undefined;
    const attachment = instance && (ofFrozen.get(instance) ?? instance[ATTACHMENT] ?? building ?? globals[DEFAULT]);
    if (!instance || !attachment) throw unattached(instance, name);
    return await attachment({ instance, mark, args });
  }

  const { prototype: _ofPlainFunction, ...properties } = Object.getOwnPropertyDescriptors(body);
  for (const key of Reflect.getOwnMetadataKeys(body) as unknown[]) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, body), method);
  }
  return Object.defineProperties(method, properties);
}
