// Descriptions of DTOs and of inputs for them, and the classes that the descriptions stand for.
import 'reflect-metadata';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import * as v from 'class-validator';
import fc from 'fast-check';

/** Every call of a generated constraint, condition or transform. */
export const calls: string[] = [];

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

const RULES = {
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

const TRANSFORMS = {
  trim: (value: unknown) => (typeof value === 'string' ? value.trim() : value),
  double: (value: unknown) => (typeof value === 'number' ? value * 2 : value),
  increment: (value: unknown) => (typeof value === 'number' ? value + 1 : value),
};

interface FieldPlan {
  rules: { name: keyof typeof RULES; options: v.ValidationOptions }[];
  transforms: { name: keyof typeof TRANSFORMS; groups?: string[] }[];
  mapping: 'none' | 'renamed' | 'excluded' | 'default';
  nested?: { plan: DtoPlan; list: boolean };
}

export interface DtoPlan {
  own: Record<string, FieldPlan>;
  inherited: Record<string, FieldPlan>;
}

const keysOf = <Key extends string>(record: Record<Key, unknown>) => fc.constantFrom(...(Object.keys(record) as Key[]));
const rarely = <Value>(value: fc.Arbitrary<Value>) => often(fc.constant(undefined), value);
const often = <A, B>(usual: fc.Arbitrary<A>, other: fc.Arbitrary<B>) =>
  fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: other, weight: 1 });

export const someGroups = rarely(fc.subarray(['create', 'admin'], { minLength: 1 }));

const ruleOptions = fc.record({
  each: rarely(fc.constant(true)),
  always: rarely(fc.boolean()),
  groups: someGroups,
  message: rarely(fc.constantFrom('$property got $value', (args: v.ValidationArguments) => `bad ${args.targetName}`)),
  validateIf: rarely(fc.constant((_: object, value: unknown) => value !== null)),
});

function fieldPlan(depth: number): fc.Arbitrary<FieldPlan> {
  return fc.record({
    rules: fc.array(fc.record({ name: keysOf(RULES), options: ruleOptions }), { maxLength: 3 }),
    transforms: often(
      fc.constant([]),
      fc.array(fc.record({ name: keysOf(TRANSFORMS), groups: someGroups }), { maxLength: 2 }),
    ),
    mapping: often(fc.constant('none'), fc.constantFrom('renamed', 'excluded', 'default')),
    nested:
      depth === 0
        ? fc.constant(undefined)
        : fc.option(fc.record({ plan: dtoPlan(depth - 1), list: fc.boolean() }), { nil: undefined, freq: 2 }),
  });
}

export function dtoPlan(depth: number): fc.Arbitrary<DtoPlan> {
  // `a` is declared on both levels, so that a subclass's redeclaration is covered.
  const plain = fieldPlan(0).map((field): FieldPlan => ({ ...field, mapping: 'none' }));
  return fc.record({
    own: fc.record({ a: plain, b: fieldPlan(depth), c: fieldPlan(0) }, { requiredKeys: ['b'] }),
    inherited: fc.record({ a: plain, d: fieldPlan(depth) }, { requiredKeys: [] }),
  });
}

const scalar = fc.constantFrom('', 'ab', ' ab ', 'a@b.co', 'false', '7', 0, 2, 5, 1.5, true, null);
const data = often(scalar, fc.oneof(fc.array(scalar, { maxLength: 3 }), fc.record({ x: scalar })));

/** Input that may break any rule, but has arrays and objects where nested ones are declared. */
export function inputFor({ own, inherited }: DtoPlan): fc.Arbitrary<Record<string, unknown>> {
  const entries = Object.entries({ ...inherited, ...own }).map(([name, { mapping, nested }]) => {
    const item = nested && often(inputFor(nested.plan), scalar);
    const value = !item ? data : nested.list ? often(fc.array(item, { maxLength: 2 }), scalar) : item;
    return [mapping === 'renamed' ? `${name}_key` : name, value];
  });
  return fc.record({ ...Object.fromEntries(entries), extra: data }, { requiredKeys: [], noNullPrototype: true });
}

export function classFor({ own, inherited }: DtoPlan): new () => object {
  class Parent {}
  class Child extends Parent {
    constructor() {
      super();
      for (const [name, { mapping }] of Object.entries({ ...inherited, ...own })) {
        if (mapping === 'default') Object.assign(this, { [name]: 'ab' });
      }
    }
  }
  for (const [name, field] of Object.entries(inherited)) decorate(Parent.prototype, name, field);
  for (const [name, field] of Object.entries(own)) decorate(Child.prototype, name, field);
  // Some rule must apply in every group, and conditions read `a`, which they would not see as an unknown key.
  v.Allow({ always: true })(Child.prototype, 'a');
  return Child;
}

function decorate(prototype: object, name: string, { rules, transforms, mapping, nested }: FieldPlan): void {
  const decorators = rules.map(({ name, options }) =>
    RULES[name]({ ...options, context: ['min', 'later', 'defined'].includes(name) ? { name } : undefined }),
  );
  // The whitelist of class-validator treats a field that is filled but has no rule as if it had been sent.
  if (mapping === 'default' || mapping === 'renamed' || transforms.length > 0)
    decorators.push(v.Allow({ always: true }));
  for (const { name, groups } of transforms) {
    decorators.push(Transform(({ value }) => counted(name, TRANSFORMS[name](value)), { groups }));
  }
  if (mapping === 'renamed') decorators.push(Expose({ name: `${name}_key` }));
  if (mapping === 'excluded') decorators.push(Exclude());
  if (nested) {
    const type = classFor(nested.plan);
    Reflect.defineMetadata('design:type', nested.list ? Array : type, prototype, name);
    // An array rule would declare a list, and a condition would keep class-validator's whitelist out of the value.
    const conflicting = ['array', 'unique', 'conditional'];
    for (const [index, rule] of rules.entries())
      if (conflicting.includes(rule.name)) decorators[index] = () => undefined;
    decorators.push(
      Type(() => type),
      v.ValidateNested({ each: nested.list, always: true }),
    );
  }
  for (const decorator of decorators) decorator(prototype, name);
}
