import { Stream } from 'node:stream';
import { types } from 'node:util';
import { isPlainObject, setOwn } from '../../support/objects';
import { messageOf } from '../../support/thrown';
import { CANNOT_SAVE, IncompatibleCheckpointError } from '../errors';
import { listedClasses, listedNameOf } from './classes';

export const MAX_DEPTH = 500;
const MAX_SHOWN_KEYS = 12;
const DROPPED = Symbol('dropped');

/** A copy of a listed instance has its class's name in this field, inside a Set, which no JSON input can imitate. */
const CLASS = '\0class';

class Refusal extends Error {
  readonly code = CANNOT_SAVE;
}

export function tooLarge(maxBytes: number): Error {
  return new Refusal(
    `the data is over the limit of ${maxBytes} bytes. Keep it elsewhere and pass its id, or raise \`maxBytes\` ` +
      'if the run is on a queue. Without a queue, the limit cannot be raised.',
  );
}

/**
 * Whether the value is an array or an object literal. This is checked first, because most objects are, and recognising
 * the other kinds takes slower native calls.
 */
export function isLiteral(value: object): boolean {
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** For a value that cannot leave this process, a description for error messages, such as "a promise". */
export function liveKindOf(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null || isLiteral(value)) return undefined;
  if (types.isPromise(value)) return 'a promise';
  if (types.isWeakMap(value) || types.isWeakSet(value)) return 'a weak collection';
  if (types.isGeneratorObject(value) || types.isMapIterator(value) || types.isSetIterator(value)) return 'an iterator';
  return value instanceof Stream ? 'a stream' : undefined;
}

/** Copies only the value's own bytes, because a view would bring along the whole buffer behind it. */
function copyBinary(value: ArrayBufferView | ArrayBufferLike): unknown {
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value).slice().buffer;
  if (types.isTypedArray(value)) return value.slice();
  return new DataView(new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice().buffer);
}

class Copier {
  readonly #copies = new Map<object, unknown>();
  readonly #path: (string | number)[] = [];
  readonly #maxBytes: number;
  /**
   * A lower bound of the serialized size so far, so that a value far over the limit is refused before all of it has
   * been copied.
   */
  #bytes = 0;
  /**
   * How many class instances enclose the current value. Instances often hold functions or streams beside their data, so
   * inside one those are dropped instead of refused.
   */
  #instances = 0;

  constructor(
    maxBytes: number,
    private readonly revives: boolean,
  ) {
    this.#maxBytes = maxBytes;
  }

  run(value: unknown): unknown {
    try {
      return this.#copy(value);
    } catch (thrown) {
      throw thrown instanceof Refusal || thrown instanceof IncompatibleCheckpointError
        ? thrown
        : this.#refusal(`could not be read: ${messageOf(thrown)}`);
    }
  }

  #refusal(problem: string): Error {
    const where = this.#path.slice(0, MAX_SHOWN_KEYS).join('.');
    return new Refusal(`${where || 'the value'} ${problem}`);
  }

  #count(bytes: number): void {
    if ((this.#bytes += bytes) > this.#maxBytes) throw tooLarge(this.#maxBytes);
  }

  #at(holder: object, key: string | number): unknown {
    this.#enter(key);
    const copy = this.#copy((holder as Record<string, unknown>)[key]);
    this.#path.pop();
    return copy;
  }

  #item(key: string | number, value: unknown): unknown {
    this.#enter(key);
    const copy = this.#copy(value);
    this.#path.pop();
    return copy === DROPPED ? undefined : copy;
  }

  #enter(key: string | number): void {
    if (this.#path.push(key) > MAX_DEPTH) throw this.#refusal(`is nested past the limit of ${MAX_DEPTH} levels.`);
  }

  #copy(value: unknown): unknown {
    this.#count(typeof value === 'string' ? value.length + 1 : 1);
    const live = liveKindOf(value);
    if (live && this.#instances > 0) return DROPPED;
    if (live) throw this.#refusal(`is ${live}, which cannot leave this process. Keep only data there.`);
    if (typeof value !== 'object' || value === null) return value;
    return this.#copies.has(value) ? this.#copies.get(value) : this.#object(value);
  }

  /** `original` is the instance that `value` stands for. A copy is noted before it is filled, for cycles. */
  #object(value: object, original: object = value): unknown {
    const note = <Copy>(copy: Copy): Copy => (this.#copies.set(original, copy), copy);
    if (Array.isArray(value)) {
      const copy = note<unknown[]>([]);
      for (let index = 0; index < value.length; index++) copy.push(this.#item(index, value[index]));
      return copy;
    }
    if (isLiteral(value)) return this.revives ? this.#revive(value, note) : this.#fields(value, note({}));
    if (types.isDate(value)) return note(new Date(value.getTime()));
    if (types.isRegExp(value)) return note(new RegExp(value.source, value.flags));
    if (types.isBoxedPrimitive(value)) return this.#copy(value.valueOf());
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) {
      this.#count(value.byteLength);
      return note(copyBinary(value));
    }
    if (types.isSet(value)) {
      const copy = note(new Set<unknown>());
      for (const item of value) copy.add(this.#item(copy.size, item));
      return copy;
    }
    if (types.isMap(value)) {
      const copy = note(new Map<unknown, unknown>());
      for (const [key, item] of value) {
        const name = typeof key === 'string' ? key : copy.size;
        copy.set(this.#item(name, key), this.#item(name, item));
      }
      return copy;
    }
    if (this.revives) return this.#revive(value, note);
    return isPlainObject(value) || value !== original ? this.#fields(value, note({})) : this.#instance(value);
  }

  #revive(value: object, note: <Copy>(copy: Copy) => Copy): object {
    const mark = (value as Record<string, unknown>)[CLASS];
    if (!types.isSet(mark)) return this.#fields(value, note({}));
    const [name] = mark as Set<string>;
    const Class = listedClasses.get(name as string);
    if (!Class)
      throw new IncompatibleCheckpointError(`A stored value is a ${name}. Add that to the runner's \`classes\`.`);
    const instance = note(Object.create(Class.prototype as object) as object);
    for (const key of Object.keys(value)) {
      // Defined, so that no setter runs.
      const field = key !== CLASS && {
        value: this.#at(value, key),
        writable: true,
        enumerable: true,
        configurable: true,
      };
      if (field) Object.defineProperty(instance, key, field);
    }
    return instance;
  }

  #instance(value: object): unknown {
    const { toJSON } = value as { toJSON?: unknown };
    const name = listedNameOf(value);
    let data: unknown = typeof toJSON === 'function' && !name ? toJSON.call(value) : value;
    if (data === value) {
      data = types.isNativeError(value) ? { ...value, name: value.name, message: value.message } : { ...value };
    }
    if (name) Object.assign(data as object, { [CLASS]: new Set([name]) });
    this.#instances++;
    const copy = typeof data === 'object' && data !== null ? this.#object(data, value) : this.#copy(data);
    this.#instances--;
    return copy === DROPPED ? undefined : copy;
  }

  #fields(value: object, copy: Record<string, unknown>): object {
    for (const key of Object.keys(value)) {
      const field = this.#at(value, key);
      if (field !== DROPPED) setOwn(copy, key, field);
    }
    return copy;
  }
}

/**
 * A deep copy that holds only data: class instances become what `toJSON` gives, or else their own fields. Throws an
 * error that says where a value is that cannot be stored.
 */
export function plainCopy(value: unknown, maxBytes: number = Infinity): unknown {
  return new Copier(maxBytes, false).run(value);
}

/** A deep copy of what `plainCopy` made, in which instances of the runner's `classes` have their class again. */
export function revivedCopy(value: unknown): unknown {
  return new Copier(Infinity, true).run(value);
}
