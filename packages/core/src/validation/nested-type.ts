import type { Dictionary } from '../support/objects';
import { isFillable } from './declared-type';
import type { Field } from './field';
import type { Class, TypeMetadata } from './libraries';
import { shapesFor } from './shape';

/** True for an object literal or an instance of an ordinary class; false for an array, a Date, a Buffer, a Map. */
export function isRecord(value: unknown): value is Dictionary {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
}

export function classOf(value: object): Class | undefined {
  return (Object.getPrototypeOf(value) as { constructor?: Class } | null)?.constructor;
}

/** The class that `@Type` gives a field of `source`, before any discriminator. */
export function baseTypeOf({ type, property }: Field, source: object, newObject: object): Class | undefined {
  if (!type?.typeFunction) return type?.reflectedType;
  return type.typeFunction({ newObject, object: source, property }) ?? Object;
}

/** The class that a discriminator picks for `value`. An instance may have lost its tag already. */
export function subTypeOf(type: TypeMetadata | undefined, value: Dictionary): Class | undefined {
  const discriminator = type?.options?.discriminator;
  if (!discriminator) return undefined;
  const tagged = discriminator.subTypes.find(({ name }) => name === value[discriminator.property]);
  return (tagged ?? discriminator.subTypes.find((subType) => subType.value === classOf(value)))?.value;
}

/** What the operation's other DTOs declare at one place in the input: classes, or free-form data (`undefined`). */
export type Siblings = readonly (Class | undefined)[];

export function siblingsDeclare(siblings: Siblings, key: string): boolean {
  return siblings.some((type) => !type || shapesFor()(type).byKey.get(key)?.declared);
}

/** The siblings of the object `value`, which stands at or under `source[key]`. */
export function siblingsAt(siblings: Siblings, source: object, key: string, value: Dictionary): Siblings {
  return siblings.flatMap((type) => {
    if (!type) return [undefined];
    const field = shapesFor()(type).byKey.get(key);
    if (!field?.declared) return [];
    const nested = field.nested && (subTypeOf(field.type, value) ?? baseTypeOf(field, source, {}));
    return [isFillable(nested) ? nested : undefined];
  });
}
