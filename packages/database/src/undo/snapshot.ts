import { types } from 'node:util';

/** Whether this is a plain object, an array, a Map or a Set: a value that can be changed in place. */
export function isContainer(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isMutable = (value: unknown): value is object =>
  typeof value === 'object' && (isContainer(value) || types.isDate(value));

/**
 * Returns a function that tells whether anything in or inside the list that `read` gives has changed since. A value that
 * it descends into must also be the same object, unless `identify` says what to compare instead.
 */
export function watchForEdits(
  read: () => unknown[],
  descends: (value: unknown) => value is object = isMutable,
  identify?: (value: object) => unknown,
): () => boolean {
  const contents = (): unknown[] => {
    const found = [...read()];
    let seen: Set<object> | undefined;
    // The iterator also yields what is added meanwhile.
    for (const part of found) {
      if (!descends(part)) continue;
      if (types.isDate(part)) found.push(part.getTime());
      else if (!(seen ??= new Set()).has(part)) {
        seen.add(part);
        if (part instanceof Map || part instanceof Set) part.forEach((value, key) => found.push(key, value));
        else for (const key of Object.keys(part)) found.push(key, (part as Record<string, unknown>)[key]);
      }
    }
    return identify ? found.map((part) => (descends(part) ? identify(part) : part)) : found;
  };
  const before = contents();
  return () => {
    const now = contents();
    return now.length !== before.length || now.some((value, index) => !Object.is(value, before[index]));
  };
}

/** Records what an object holds, but not what those values hold. Returns a function that puts it back. */
function shallowSnapshot(target: object, visit: (value: unknown) => void): () => void {
  if (types.isDate(target)) return Date.prototype.setTime.bind(target, target.getTime());
  if (target instanceof Set) {
    const items = [...(target as Set<unknown>)];
    return () => (target.clear(), items.forEach((item) => target.add(item)));
  }
  if (target instanceof Map) {
    const entries = [...(target as Map<unknown, unknown>)];
    for (const [, value] of entries) visit(value);
    // A subclass, such as Mongoose's, would record its own methods' calls as changes.
    return () => (Map.prototype.clear.call(target), entries.forEach((entry) => Map.prototype.set.apply(target, entry)));
  }
  const keys = Reflect.ownKeys(target);
  const properties = keys.map((key) => Reflect.getOwnPropertyDescriptor(target, key) as PropertyDescriptor);
  for (const { value } of properties) visit(value);
  return () => {
    for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
    keys.forEach((key, index) => Reflect.defineProperty(target, key, properties[index] as PropertyDescriptor));
  };
}

/**
 * Records an object's state, and returns a function that restores it in place, so that references to its parts stay
 * valid. It descends into containers and Dates, unless `partsOf` says what to record for a value.
 */
export function snapshot(roots: readonly object[], partsOf?: (value: object) => object[] | undefined): () => void {
  const seen = new Set(roots);
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const parts = partsOf?.(value) ?? (isMutable(value) ? [value] : []);
    for (const part of parts) seen.add(part);
  };
  // A Set's iterator also yields what is added meanwhile, so deep nesting cannot overflow the stack.
  const restores = Array.from(seen, (target) => shallowSnapshot(target, visit));
  return () => restores.forEach((restore) => restore());
}
