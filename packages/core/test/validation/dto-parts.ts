// The rules, transforms and nested shapes that generated DTOs are made of. Each call of a user's function is noted.
import 'reflect-metadata';
import { plainToInstance, Transform, Type, type TypeHelpOptions } from 'class-transformer';
import * as v from 'class-validator';

/** Every call of a generated constraint or condition. */
export const calls: string[] = [];
/** Every call of a transform or of a type function with a parameter, with what it was handed. */
export const handed: unknown[] = [];

/** A value as it is now, with its classes, and without the keys that hold `undefined`. */
export function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  const entries = value instanceof Map ? [...value] : Object.entries(value instanceof Set ? [...value] : value);
  const known = entries.filter(([, item]) => item !== undefined).map(([key, item]) => [key, snapshot(item)]);
  return { class: value.constructor.name, ...Object.fromEntries(known) };
}

// Only the top level, since class-transformer deletes discriminators further down.
const scalarsOf = (object: object) => Object.entries(object).filter(([, value]) => typeof value !== 'object');

function counted<Value>(name: string, value: Value): Value {
  calls.push(name);
  return value;
}

@v.ValidatorConstraint({ name: 'shortLater', async: true })
class ShortLater {
  async validate(value: unknown) {
    return counted('shortLater', typeof value !== 'string' || value.length < 4);
  }
  defaultMessage() {
    return '$property of $target is too long: $value';
  }
}

export const RULES = {
  string: (options) => v.IsString(options),
  int: (options) => v.IsInt(options),
  boolean: (options) => v.IsBoolean(options),
  email: (options) => v.IsEmail({}, options),
  min: (options) => v.Min(3, options),
  length: (options) => v.Length(2, 4, options),
  listed: (options) => v.IsIn(['ab', 5, true], options),
  defined: (options) => v.IsDefined(options),
  notEmpty: (options) => v.IsNotEmpty(options),
  array: (options) => v.IsArray({ ...options, each: false }),
  unique: (options) => v.ArrayUnique(options),
  allow: (options) => v.Allow(options),
  optional: (options) => v.IsOptional(options),
  conditional: (options) => v.ValidateIf((object) => counted('condition', object.a !== 5), options),
  later: (options) => v.Validate(ShortLater, options),
  custom: (options) =>
    v.ValidateBy(
      {
        name: 'notFive',
        validator: { validate: (value) => counted('notFive', value !== 5), defaultMessage: () => 'no' },
      },
      options,
    ),
} satisfies Record<string, (options: v.ValidationOptions) => PropertyDecorator>;

type Class = new () => object;
type Change = (value: unknown, obj: Record<string, unknown>) => unknown;

export const TRANSFORMS = {
  trim: (value) => (typeof value === 'string' ? value.trim() : value),
  double: (value) => (typeof value === 'number' ? value * 2 : value),
  increment: (value) => (typeof value === 'number' ? value + 1 : value),
  // It makes the order of the fields matter.
  overwriteA: (value, obj) => ((obj.a &&= 'ab'), value),
} satisfies Record<string, Change>;

export function transform(change: Change, groups?: string[]): PropertyDecorator {
  return Transform(
    ({ value, key, obj, type, options }) => {
      handed.push({ value: snapshot(value), key, obj: scalarsOf(obj), type, options });
      return change(value, obj);
    },
    { groups },
  );
}

/** A conversion, and a transform that always makes something of it. */
export function converted(type: unknown): PropertyDecorator[] {
  return [Type(() => type as Class), transform((value) => `<${String(value).slice(0, 3)}>`)];
}

function picking(pick: (help: TypeHelpOptions) => Class, options?: Parameters<typeof Type>[1]) {
  return Type((argument) => {
    const help = argument as TypeHelpOptions;
    handed.push({ newObject: snapshot(help.newObject), object: scalarsOf(help.object), property: help.property });
    return pick(help);
  }, options);
}

const discriminator = (Sub: Class) => ({ property: 'kind', subTypes: [{ name: 'sub', value: Sub }] });

/** The ways in which a nested field comes by its class. */
export const NESTINGS = {
  fixed: (Base) => [Type(() => Base)],
  byNewObject: (Base, Sub) => [picking(({ newObject }) => (newObject.kind === 'sub' ? Sub : Base))],
  byObject: (Base, Sub) => [picking(({ object }) => (object.kind === 'sub' ? Sub : Base))],
  tagged: (Base, Sub) => [picking(() => Base, { discriminator: discriminator(Sub) })],
  tagKept: (Base, Sub) => [Type(() => Base, { discriminator: discriminator(Sub), keepDiscriminatorProperty: true })],
  ruleless: () => [Type(() => Ruleless)],
  madeByTransform: (_, Sub) => [transform((value) => plainToInstance(Sub, value))],
  instances: () => [],
} satisfies Record<string, (Base: Class, Sub: Class) => PropertyDecorator[]>;

class Ruleless {}

export class Pay {
  @v.IsInt({ always: true }) cents: unknown = 1;
}

export class Card extends Pay {
  @v.Length(2, 4, { always: true }) pan: unknown;
}
