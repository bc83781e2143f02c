export type Dictionary<Value = unknown> = Record<string, Value>;

/** True for object literals, those of another realm, and the null-prototype objects that query parsers make. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Sets an own property. Plain assignment would treat `__proto__` as the prototype. */
export function setOwn<Value>(target: Dictionary<Value>, key: string, value: Value): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** `Object.assign` for one source, safe for any key. */
export function assignOwn(target: Dictionary, source: object): Dictionary {
  if (!Object.hasOwn(source, '__proto__')) return Object.assign(target, source);
  for (const [key, value] of Object.entries(source)) setOwn(target, key, value);
  return target;
}

/** A shallow frozen copy of plain data; anything else as it is. Freezing a spread copy costs ten times as much. */
export function frozenCopy<Value>(value: Value): Value {
  if (isPlainObject(value)) return Object.freeze(assignOwn({}, value)) as Value;
  return Array.isArray(value) ? (Object.freeze(value.slice()) as Value) : value;
}

/** `{ ...base, ...values }`. On Node 20, adding a key to a spread copy is ten times slower, and slows its readers too. */
export function copyWith<Base, Values>(base: Base | undefined, values: Values): Base & Values {
  return Object.assign({}, base, values);
}
