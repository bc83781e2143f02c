// Turns input into DTO instances as `plainToInstance` does: the same classes, and the same calls of the user's
// functions in the same order. The library itself is quadratic in an object's keys, copies entities, and throws on
// some bad input, so it is called only for what cannot be done from its metadata (hand-off.ts).
import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, type Dictionary } from '../support/objects';
import { isWritable } from './field';
import { ABSENT, FieldReader } from './field-reader';
import { copyData, isReservedKey, ownOf } from './free-form';
import { handOff } from './hand-off';
import type { Class } from './libraries';
import { isInstanceOf } from './nested-type';
import type { Built, Session, Unruled } from './session';
import type { Shape } from './shape';

/** A new instance of `type` filled from `source`, which is left as it is. `tag` is a discriminator to leave out. */
export function build(
  session: Session,
  type: Class,
  source: Dictionary,
  depth: number,
  wanted: Unruled,
  tag?: string,
): Dictionary {
  const shape = session.shapes(type);
  const plain = isPlainObject(source);
  // An instance of the DTO has been through its transforms, and has its fields under their own names.
  const transformed = isInstanceOf(source, type);
  if (shape.opaque && !transformed) return handOff(type, source, session.options);

  // The keys of plain data were counted before the build.
  session.budget.enter(source, depth, plain ? 0 : 1);
  const instance = transformed ? blankCopy(type) : (new type() as Dictionary);
  const built: Built = { shape, source, tag };
  session.built.set(instance, built);
  for (const { property } of shape.nested) {
    if (ownOf(instance, property)) (built.defaults ??= new Set()).add(instance[property]);
  }

  const unruled = wanted === 'skip' && shape.readsItself ? 'lend' : wanted;
  const obj = plain && shape.callsUser ? ownCopy(source, tag) : source;
  const reader = new FieldReader(session, built, { instance, obj, depth, unruled, transformed }, build);
  const fields = transformed ? shape.byProperty : shape.byKey;
  if (!shape.readsItself) reserveKeys(shape, instance, source);

  for (const key of keysOf(shape, source, plain, transformed)) {
    const field = fields.get(key);
    const property = field?.property ?? key;
    if (field ? !field.writable : shape.closed || shape.byProperty.has(key)) continue;
    if (!field?.declared && !takesUnruled(instance, property, unruled)) continue;

    const raw = key === tag || (plain && !Object.hasOwn(obj, key)) ? undefined : obj[key];
    if (key === tag && !field?.exposed) continue;
    // An instance may still hold a default that is plain data, which is no input to build from.
    if (transformed && isPlainObject(raw) && isDeepStrictEqual(raw, ownOf(instance, property))) continue;
    const value = field ? reader.read(field, raw) : copyData(raw, depth + 1, session.budget);
    // A default gives way to a value, and to a transform that removed one.
    if (value === ABSENT || (value === undefined && raw === undefined)) continue;
    if (!field?.declared && !built.unruled?.has(property)) {
      (built.unruled ??= new Map()).set(property, ownOf(instance, property));
    }
    instance[property] = value;
  }
  dropUndefined(instance);
  return instance;
}

/** Class fields start as `undefined`, which would blank a column or a spread-over value. */
export function dropUndefined(instance: Dictionary): void {
  for (const key of Object.keys(instance)) if (instance[key] === undefined) Reflect.deleteProperty(instance, key);
}

/** The clean value has its keys in the class's order, whatever the input's, so that equal input serializes equally. */
function reserveKeys({ fields }: Shape, instance: Dictionary, source: object): void {
  for (const { declared, property, keys } of fields) {
    if (declared && (keys[0] as string) in source && !(property in instance)) instance[property] = undefined;
  }
}

/** The source's own keys in their order, then the exposed ones. An instance may also have getters. */
function keysOf(shape: Shape, source: object, plain: boolean, transformed: boolean): Iterable<string> {
  const own = shape.closed ? [] : Object.keys(source);
  if (plain && shape.exposedKeys.length === 0) return own;
  const known = plain ? [] : [...(transformed ? shape.byProperty : shape.byKey).keys()].filter((key) => key in source);
  return new Set([...own, ...(transformed ? [] : shape.exposedKeys), ...known]);
}

function takesUnruled(instance: Dictionary, property: string, unruled: Unruled): boolean {
  if (unruled === 'skip') return false;
  const prototype = Object.getPrototypeOf(instance) as object;
  // What a setter did could not be taken back.
  const isFree = unruled === 'lend' ? !(property in prototype) : isWritable(prototype, property);
  return isFree && typeof ownOf(instance, property) !== 'function';
}

/** Transforms may write to their `obj`, and the input is frozen or the caller's. */
function ownCopy(source: Dictionary, tag: string | undefined): Dictionary {
  const copy: Dictionary = {};
  for (const key of Object.keys(source)) if (key !== tag && !isReservedKey(key)) copy[key] = source[key];
  return copy;
}

function blankCopy(type: Class): Dictionary {
  try {
    return new type() as Dictionary;
  } catch {
    // Its constructor needs arguments, and has already run for the instance that is being copied.
    return Object.create(type.prototype as object) as Dictionary;
  }
}
