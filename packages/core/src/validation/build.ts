// Turns input into DTO instances as `plainToInstance` does, from the same metadata. It is not called itself because it
// is quadratic in an object's keys, deletes discriminators from its input, and copies entities.
import { isPlainObject, type Dictionary } from '../support/objects';
import { isWritable, type Field } from './field';
import { ABSENT, FieldReader, type Place } from './field-reader';
import { copyData } from './free-form';
import { issue, MAX_ISSUES, pathTo } from './issues';
import type { Class } from './libraries';
import { siblingsDeclare } from './nested-type';
import type { Session } from './session';
import type { Shape } from './shape';

/** A new instance of `type` filled from `source`, which is left as it is. `tag` is a discriminator to leave out. */
export function build(session: Session, type: Class, source: Dictionary, place: Place, tag?: string): object {
  const shape = session.shapes(type);
  const plain = isPlainObject(source);
  // The keys of plain data were counted before the build, and are costly to list again.
  session.budget.enter(source, place.depth, plain ? 0 : 1);
  const instance = new type() as Dictionary;
  session.built.set(instance, undefined);

  const reader = new FieldReader(session, source, instance, place, build);
  for (const field of shape.fields) {
    const key = reader.transformed ? field.property : keyOf(field, source);
    const wanted = field.declared || (place.unknown === 'keep' && !siblingsDeclare(place.siblings, key));
    if (!wanted || !field.writable) continue;
    const present = key !== tag && (plain ? Object.hasOwn(source, key) : key in source);
    if (!present && !field.exposed) continue;
    const raw = present ? source[key] : undefined;
    const value = reader.read(field, key, raw);
    // A default gives way to a value, and to a transform that removed one.
    if (value !== ABSENT && (value !== undefined || raw !== undefined)) instance[field.property] = value;
  }

  if (place.unknown !== 'strip' && !shape.closed) {
    const others = Object.keys(source).filter((key) => key !== tag && !siblingsDeclare(place.siblings, key));
    if (place.unknown === 'keep') keepUnknown(session, shape, others, reader);
    else rejectUnknown(session, shape, others, reader);
  }
  // Class fields start as `undefined`, which would blank a column or a spread-over value.
  for (const key of Object.keys(instance)) if (instance[key] === undefined) Reflect.deleteProperty(instance, key);
  return instance;
}

function keyOf({ keys }: Field, source: object): string {
  return (keys.length > 1 && !Object.hasOwn(source, keys[0] as string) ? keys[1] : keys[0]) as string;
}

function keepUnknown(session: Session, shape: Shape, keys: string[], { source, instance, place }: FieldReader): void {
  for (const key of keys) {
    if (shape.byKey.has(key) || shape.byProperty.has(key) || source[key] === undefined) continue;
    if (!isWritable(shape.type.prototype as object, key) || typeof instance[key] === 'function') continue;
    instance[key] = copyData(source[key], place.depth + 1, session.budget);
  }
}

function rejectUnknown({ rejected }: Session, shape: Shape, keys: string[], reader: FieldReader): void {
  const { transformed, source, instance, place } = reader;
  for (const key of keys) {
    if (rejected.length > MAX_ISSUES) return;
    const field = (transformed ? shape.byProperty : shape.byKey).get(key);
    if (field?.declared || field?.writable === false || source[key] === undefined) continue;
    // An instance comes with its class's own defaults, which nobody sent.
    if (transformed && Object.hasOwn(instance, key)) continue;
    rejected.push(issue(pathTo(place.path, key), `property ${key} should not exist`, 'whitelistValidation'));
  }
}
