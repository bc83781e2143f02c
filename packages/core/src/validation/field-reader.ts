import { types } from 'node:util';
import { isPlainObject, type Dictionary } from '../support/objects';
import { isCollection, mapItems, sizeOf } from './collections';
import { isArrayClass, isFillable } from './declared-type';
import type { Field } from './field';
import { copyData, isReservedKey } from './free-form';
import { pathTo } from './issues';
import { PLAIN_TO_CLASS, type Class } from './libraries';
import { baseTypeOf, classOf, isRecord, siblingsAt, subTypeOf, type Siblings } from './nested-type';
import { CONVERSIONS, isBlank, type Scalar } from './scalars';
import type { Session } from './session';

/** Where an object stands in the input, and what applies there. */
export interface Place {
  readonly path: string;
  readonly depth: number;
  readonly unknown: 'strip' | 'reject' | 'keep';
  readonly siblings: Siblings;
}

type Build = (session: Session, type: Class, source: Dictionary, place: Place, tag?: string) => object;

/** An empty form field: the property is left as if its key had not been sent. */
export const ABSENT: unique symbol = Symbol('absent');

/** Gives the fields of one object their values: `@Type` first, then `@Transform`, then `coerce`. */
export class FieldReader {
  /** True if the source is an instance of the DTO already, so that its transforms have run. */
  readonly transformed: boolean;
  #unreadable: Scalar | undefined;

  constructor(
    private readonly session: Session,
    readonly source: Dictionary,
    readonly instance: Dictionary,
    readonly place: Place,
    private readonly build: Build,
  ) {
    this.transformed = source instanceof (classOf(instance) as Class);
  }

  read(field: Field, key: string, raw: unknown): unknown {
    const { coerce } = this.session.options;
    const hasTransforms = field.transforms.length > 0;
    this.#unreadable = undefined;

    const type = hasTransforms && this.transformed ? undefined : baseTypeOf(field, this.source, this.instance);
    if (type && CONVERSIONS.get(type)?.blankIsAbsent && isBlank(raw)) return ABSENT;
    // A transform is written for what was sent, so `coerce` waits for its result.
    let value = coerce && !hasTransforms ? unpackForm(field, raw) : raw;
    if (value === ABSENT) return ABSENT;
    value = this.#typed(field, key, type, value);

    if (hasTransforms) {
      const converted = value;
      if (!this.transformed) value = this.#transform(field, value);
      if (!Object.is(value, converted)) this.#unreadable = undefined;
      if (field.nested) value = this.#adopt(value, pathTo(this.place.path, field.property), this.place.depth + 1);
      if (coerce) value = unpackForm(field, value);
      if (value === ABSENT) return ABSENT;
    }
    if (coerce && field.scalar && !CONVERSIONS.has(type)) value = this.#coerce(field.scalar, value, field.dimensions);

    if (this.#unreadable) {
      const { built } = this.session;
      built.set(
        this.instance,
        (built.get(this.instance) ?? new Map<string, Scalar>()).set(field.property, this.#unreadable),
      );
    }
    return value;
  }

  #typed(field: Field, key: string, type: Class | undefined, raw: unknown): unknown {
    const { budget } = this.session;
    if (!type) return copyData(raw, this.place.depth + 1, budget);
    const scalar = CONVERSIONS.get(type);

    const convert = (value: unknown, path: string, depth: number): unknown => {
      if (isCollection(value)) {
        budget.enter(value, depth, sizeOf(value));
        return mapItems(value, (item, index) => convert(item, scalar ? path : pathTo(path, index), depth + 1));
      }
      if (field.awaited && types.isPromise(value)) return value.then((inner) => convert(inner, path, depth));
      if (scalar) return this.#readAs(scalar, copyData(value, depth, budget));
      const fills = field.nested ? isRecord(value) : isPlainObject(value);
      return fills ? this.#object(field, key, type, value as Dictionary, path, depth) : copyData(value, depth, budget);
    };

    const container = field.type?.reflectedType;
    const given = container === Map && isPlainObject(raw) ? toMap(raw) : raw;
    const value = convert(given, pathTo(this.place.path, field.property), this.place.depth + 1);
    if (container === Array || !Array.isArray(value)) return value;
    if (container === Set) return new Set(value);
    return isArrayClass(container) ? (container as ArrayConstructor).from(value) : value;
  }

  #object(field: Field, key: string, base: Class, value: Dictionary, path: string, depth: number): unknown {
    const type = subTypeOf(field.type, value) ?? base;
    if (!isFillable(type)) return copyData(value, depth, this.session.budget);
    const { discriminator, keepDiscriminatorProperty } = field.type?.options ?? {};
    const { unknown, siblings } = this.place;
    const place: Place = field.nested
      ? { path, depth, unknown, siblings: siblings.length > 0 ? siblingsAt(siblings, this.source, key, value) : [] }
      : { path, depth, unknown: 'keep', siblings: [] };
    return this.build(
      this.session,
      type,
      value,
      place,
      keepDiscriminatorProperty ? undefined : discriminator?.property,
    );
  }

  #transform({ transforms, property }: Field, converted: unknown): unknown {
    const options = { groups: this.session.options.groups };
    let value = converted;
    for (const transform of transforms) {
      value = transform({ value, key: property, obj: this.source, type: PLAIN_TO_CLASS, options });
    }
    return value;
  }

  /** Instances that a transform made have their unknown keys still. */
  #adopt(value: unknown, path: string, depth: number): unknown {
    if (isCollection(value)) {
      this.session.budget.enter(value, depth, 0);
      return mapItems(value, (item, index) => this.#adopt(item, pathTo(path, index), depth + 1));
    }
    if (!isRecord(value) || isPlainObject(value) || this.session.built.has(value)) return value;
    const type = classOf(value) as Class;
    if (!this.session.shapes(type).hasRules) return value;
    return this.build(this.session, type, value, { path, depth, unknown: this.place.unknown, siblings: [] });
  }

  #coerce(scalar: Scalar, value: unknown, dimensions: number): unknown {
    if (dimensions === 0 || !isCollection(value)) return this.#readAs(scalar, value);
    return mapItems(value, (item) => this.#coerce(scalar, item, dimensions - 1));
  }

  #readAs(scalar: Scalar, value: unknown): unknown {
    if (value === undefined || value === null) return value;
    const read = scalar.read(value);
    if (read === undefined) this.#unreadable = scalar;
    return read ?? value;
  }
}

/** A form cannot leave a field out, and a query string cannot tell a list of one from a lone value. */
function unpackForm({ optional, scalar, dimensions, nested, type }: Field, value: unknown): unknown {
  if (isBlank(value) && (optional || dimensions > 0 || scalar?.blankIsAbsent)) return ABSENT;
  if (dimensions === 0 || value === undefined || value === null || isCollection(value)) return value;
  const isMap = type?.reflectedType === Map;
  return isMap || (!nested && isPlainObject(value)) ? value : [value];
}

function toMap(record: Dictionary): Map<string, unknown> {
  return new Map(Object.entries(record).filter(([key]) => !isReservedKey(key)));
}
