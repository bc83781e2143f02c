import { assignOwn, type Dictionary, frozenCopy, isPlainObject } from '../support/objects';

/** A class instance's methods and getters are on its prototypes, and need the instance as `this`. */
function addMembers(target: Dictionary, instance: object): void {
  const source = instance as Dictionary;
  for (
    let holder = instance;
    Object.getPrototypeOf(holder) !== null;
    holder = Object.getPrototypeOf(holder) as object
  ) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      if (key === 'constructor') continue;
      const get = (): unknown => {
        const member = source[key];
        return typeof member === 'function' && !Object.hasOwn(source, key) ? (member.bind(source) as unknown) : member;
      };
      Object.defineProperty(target, key, { get, enumerable: true, configurable: true });
    }
  }
}

export function mergeDependencies(base: object, over: object | undefined): object {
  if (!over) return base;
  if (isPlainObject(base) && Reflect.ownKeys(base).length === 0) return frozenCopy(over);
  if (isPlainObject(base) && isPlainObject(over)) return Object.freeze(assignOwn(assignOwn({}, base), over));

  const merged: Dictionary = {};
  for (const source of [base, over]) {
    if (isPlainObject(source)) Object.defineProperties(merged, Object.getOwnPropertyDescriptors({ ...source }));
    else addMembers(merged, source);
  }
  return Object.freeze(merged);
}
