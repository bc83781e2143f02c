// Descriptions of DTOs and of inputs for them, and the classes that the descriptions stand for.
import { Exclude, Expose, Type } from 'class-transformer';
import * as v from 'class-validator';
import fc from 'fast-check';
import { Card, converted, NESTINGS, Pay, RULES, transform, TRANSFORMS } from './dto-parts';

interface FieldPlan {
  rules: { name: keyof typeof RULES; options: v.ValidationOptions }[];
  transforms: { name: keyof typeof TRANSFORMS; groups?: string[] }[];
  mapping: 'none' | 'renamed' | 'exposed' | 'excluded' | 'default';
  conversion?: StringConstructor | NumberConstructor | DateConstructor | MapConstructor;
  nested?: {
    plan: DtoPlan;
    how: keyof typeof NESTINGS;
    /** `either` is a field whose emitted type is `Object`. */
    holder: 'one' | 'array' | 'set' | 'map' | 'either';
    each: boolean;
  };
}

export interface DtoPlan {
  own: Record<string, FieldPlan>;
  inherited: Record<string, FieldPlan>;
  kindHasRule: boolean;
}

const keysOf = <Key extends string>(record: Record<Key, unknown>) => fc.constantFrom(...(Object.keys(record) as Key[]));
export const rarely = <Value>(value: fc.Arbitrary<Value>) => often(fc.constant(undefined), value);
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

function nestedPlan(depth: number): fc.Arbitrary<FieldPlan['nested']> {
  return keysOf(NESTINGS).chain((how) => {
    // Only `@Type` makes a Map, and in one class-transformer ignores a discriminator.
    const maps = ['fixed', 'byNewObject', 'byObject'].includes(how) ? (['map'] as const) : [];
    const holder = fc.constantFrom('one', 'array', 'set', 'either', ...maps);
    // What a transform gets untyped may hold no instances, which class-transformer would copy.
    const plan = dtoPlan(how === 'madeByTransform' ? 0 : depth);
    return fc.record({ plan, how: fc.constant(how), holder, each: fc.boolean() });
  });
}

function fieldPlan(depth: number): fc.Arbitrary<FieldPlan> {
  return fc.record({
    rules: fc.array(fc.record({ name: keysOf(RULES), options: ruleOptions }), { maxLength: 3 }),
    transforms: often(
      fc.constant([]),
      fc.array(fc.record({ name: keysOf(TRANSFORMS), groups: someGroups }), { maxLength: 2 }),
    ),
    mapping: fc.oneof(fc.constant('none'), fc.constantFrom('renamed', 'exposed', 'excluded', 'default')),
    conversion: rarely(fc.constantFrom(String, Number, Date, Map)),
    nested: depth === 0 ? fc.constant(undefined) : fc.option(nestedPlan(depth - 1), { nil: undefined, freq: 3 }),
  });
}

export function dtoPlan(depth: number): fc.Arbitrary<DtoPlan> {
  // `a` is declared on both levels, so that a subclass's redeclaration is covered.
  const plain = fieldPlan(0).map((field): FieldPlan => ({ ...field, mapping: 'none', conversion: undefined }));
  return fc.record({
    own: fc.record({ a: plain, b: fieldPlan(depth), c: fieldPlan(0) }, { requiredKeys: ['b'] }),
    inherited: fc.record({ a: plain, d: fieldPlan(depth) }, { requiredKeys: [] }),
    kindHasRule: fc.boolean(),
  });
}

const scalar = fc.constantFrom('', 'ab', ' ab ', 'a@b.co', 'false', '7', 0, 2, 5, 1.5, true, null);
const record = <Fields>(fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> }) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const data = often(scalar, fc.oneof(fc.array(scalar, { maxLength: 3 }), record({ x: scalar })));
const instance = fc
  .tuple(fc.constantFrom(Pay, Card), record({ pan: scalar, cents: scalar }))
  .map(([Class, fields]) => Object.assign(new Class(), fields));

function valueFor({ nested }: FieldPlan): fc.Arbitrary<unknown> {
  if (!nested) return data;
  // class-transformer throws on a `null` that should have had a discriminator.
  const item = often(nested.how === 'instances' ? instance : inputFor(nested.plan), fc.constantFrom('ab', 5));
  const array = often(fc.array(item, { maxLength: 2 }), scalar);
  const map = record({ first: item, second: item });
  return { one: often(item, scalar), array, set: array, map, either: fc.oneof(item, array) }[nested.holder];
}

/** Input in any order of keys. It may break any rule, but has arrays and objects where nested ones are declared. */
export function inputFor({ own, inherited }: DtoPlan): fc.Arbitrary<Record<string, unknown>> {
  const fields = Object.entries({ ...inherited, ...own }).map(([name, field]) => [
    field.mapping === 'renamed' ? `${name}_key` : name,
    valueFor(field),
  ]);
  const kind = often(fc.constant('sub'), fc.constant('other'));
  return record({ ...Object.fromEntries(fields), kind, pan: scalar, extra: data })
    .map(Object.entries)
    .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }))
    .map(Object.fromEntries);
}

export function classFor({ own, inherited, kindHasRule }: DtoPlan): new () => object {
  class Parent {}
  class Child extends Parent {
    constructor() {
      super();
      for (const [name, { mapping, nested }] of Object.entries({ ...inherited, ...own })) {
        if (mapping === 'default') Object.assign(this, { [name]: nested?.holder === 'one' ? {} : 'ab' });
      }
    }
  }
  for (const [name, field] of Object.entries(inherited)) decorate(Parent.prototype, name, field);
  for (const [name, field] of Object.entries(own)) decorate(Child.prototype, name, field);
  if (kindHasRule) v.Allow({ always: true })(Parent.prototype, 'kind');
  // Some rule must apply in every group, and conditions read `a`, which they would not see as an unknown key.
  v.Allow({ always: true })(Child.prototype, 'a');
  return Child;
}

function decorate(prototype: object, name: string, field: FieldPlan): void {
  const { rules, transforms, mapping, conversion, nested } = field;
  // An array rule would declare a list, and a condition would keep class-validator's whitelist out of the value.
  const fitting = rules.filter((rule) => !nested || !['array', 'unique', 'conditional'].includes(rule.name));
  const decorators = fitting.map(({ name, options }) =>
    RULES[name]({ ...options, context: ['min', 'later', 'defined'].includes(name) ? { name } : undefined }),
  );
  // The whitelist of class-validator treats a field that is filled but has no rule as if it had been sent.
  if (!['none', 'excluded'].includes(mapping) || transforms.length > 0 || conversion) {
    decorators.push(v.Allow({ always: true }));
  }
  for (const { name, groups } of transforms) decorators.push(transform(TRANSFORMS[name], groups));
  if (mapping === 'renamed') decorators.push(Expose({ name: `${name}_key` }));
  if (mapping === 'exposed') decorators.push(Expose());
  if (mapping === 'excluded') decorators.push(Exclude());
  if (nested) decorators.push(...nesting(prototype, name, nested));
  else if (conversion) decorators.push(...(conversion === Map ? [Type(() => Map)] : converted(conversion)));
  for (const decorator of decorators) decorator(prototype, name);
}

function nesting(prototype: object, name: string, { plan, how, holder, each }: NonNullable<FieldPlan['nested']>) {
  const Base = how === 'instances' ? Pay : classFor(plan);
  class Sub extends Base {}
  v.Length(2, 4, { always: true })(Sub.prototype, 'pan');
  const emitted = { one: Base, array: Array, set: Set, map: Map, either: Object }[holder];
  Reflect.defineMetadata('design:type', emitted, prototype, name);
  return [...NESTINGS[how](Base, Sub), v.ValidateNested({ each, always: true })];
}
