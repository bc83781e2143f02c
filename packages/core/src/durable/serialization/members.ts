import { isDeepStrictEqual, types } from 'node:util';
import { isPlainObject } from '../../support/objects';
import { listedNameOf } from './classes';
import { isLiteral, plainCopy } from './plain-copy';

/**
 * How an object is split into members for storage. An atom, such as a Date, is not split: it is stored whole, as
 * `plainCopy` makes it. The letters are part of the stored format.
 */
export const Shape = { fields: 'o', array: 'a', set: 's', map: 'm', atom: 'v' } as const;
export type Shape = (typeof Shape)[keyof typeof Shape];

const KEPT_CLASSES = /^(((Big)?(Int|Uint|Float)\d+(Clamped)?)?Array|(Array)?Buffer|DataView|Date|Map|RegExp|Set)$/;

export function shapeOf(value: object): Shape {
  if (isLiteral(value)) return Array.isArray(value) ? Shape.array : Shape.fields;
  if (types.isSet(value)) return Shape.set;
  if (types.isMap(value)) return Shape.map;
  if (listedNameOf(value)) return Shape.atom;
  const hasOnlyFields = typeof (value as { toJSON?: unknown }).toJSON !== 'function' && tagOf(value) === 'Object';
  return hasOnlyFields || isPlainObject(value) ? Shape.fields : Shape.atom;
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** The name of the value's class, if it will not be an instance of that once it has been stored. */
export function lostClassOf(value: object): string | undefined {
  if (isPlainObject(value) || Object.getPrototypeOf(value) === Array.prototype) return undefined;
  const name = (value.constructor as { name?: string } | undefined)?.name || 'class instance';
  return KEPT_CLASSES.test(name) || listedNameOf(value) ? undefined : name;
}

function isSameAtom(value: object, copy: unknown): boolean {
  if (value instanceof Date && copy instanceof Date) return Object.is(value.getTime(), copy.getTime());
  return isDeepStrictEqual(plainCopy(value), copy);
}

function put(members: unknown[], index: number, member: unknown, changed: number[]): void {
  if (index < members.length && Object.is(members[index], member)) return;
  members[index] = member;
  changed.push(index);
}

/**
 * Makes `members` list what the object holds now, one level deep, and adds the indexes that differed to `changed`. For
 * fields and maps the list alternates: key, value, key, value. This runs for every stored object at every checkpoint,
 * so the common shapes allocate nothing.
 */
export function updateMembers(value: object, shape: Shape, members: unknown[], changed: number[]): void {
  let index = 0;
  if (shape === Shape.fields) {
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      put(members, index++, key, changed);
      put(members, index++, (value as Record<string, unknown>)[key], changed);
    }
  } else if (shape === Shape.atom) {
    put(members, index++, members.length > 0 && isSameAtom(value, members[0]) ? members[0] : plainCopy(value), changed);
  } else {
    const all = shape === Shape.array ? (value as unknown[]) : Array.from(value as Iterable<unknown>);
    const items = shape === Shape.map ? all.flat() : all;
    for (; index < items.length; index++) put(members, index, items[index], changed);
  }
  if (index < members.length) members.length = index;
}
