// What a property is meant to hold, going by its rules first and by the type that TypeScript emitted second.
// The rules come first because tsx and esbuild emit no types, and tsc emits `Object` for a union.
import type { Class, Rule } from './libraries';
import { BOOLEAN, CONVERSIONS, DATE, memberOf, NUMBER, type Scalar } from './scalars';

const BY_RULE = new Map<unknown, Scalar>([
  ...['isInt', 'isNumber', 'min', 'max', 'isPositive', 'isNegative', 'isDivisibleBy'].map((n) => [n, NUMBER] as const),
  ...['isDate', 'minDate', 'maxDate'].map((name) => [name, DATE] as const),
  ['isBoolean', BOOLEAN],
]);
const BY_EMITTED_TYPE = new Map<unknown, Scalar>([
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [Date, DATE],
]);
const TEXT_RULE = /^is(\w*String|Iso8601|Decimal|Port)$/;
const ARRAY_RULE = /^(isArray|array(MinSize|MaxSize|NotEmpty|Unique|Contains|NotContains))$/;
const OBJECT_RULE = /^is(NotEmpty)?Object$/;
const BUILT_IN = new Set<unknown>([Object, Array, Set, Map, Promise, Function, BigInt, Symbol]);

/** True for a class whose instances can be filled from an object's keys. */
export function isFillable(type: unknown): type is Class {
  return typeof type === 'function' && !BUILT_IN.has(type) && !CONVERSIONS.has(type);
}

export function isArrayClass(type: Class | undefined): boolean {
  return type === Array || type?.prototype instanceof Array;
}

/** How `coerce` reads the property, or each of its items. */
export function scalarOf(rules: readonly Rule[], emitted: Class | undefined): Scalar | undefined {
  if (rules.some(({ name = '' }) => TEXT_RULE.test(name))) return undefined;
  for (const { name, constraints = [] } of rules) {
    if (BY_RULE.has(name)) return BY_RULE.get(name);
    if (name === 'isEnum') return memberOf(Object.values(constraints[0] as object));
    if (name === 'isIn' && Array.isArray(constraints[0])) return memberOf(constraints[0]);
    if (name === 'equals') return typeof constraints[0] === 'boolean' ? BOOLEAN : memberOf(constraints);
  }
  return BY_EMITTED_TYPE.get(emitted);
}

/** How many collections stand around the property's values: 0 for `Item`, 1 for `Item[]`, 2 for `Item[][]`. */
export function dimensionsOf(rules: readonly Rule[], emitted: Class | undefined): number {
  const arrayRules = rules.filter(({ name = '' }) => ARRAY_RULE.test(name));
  if (arrayRules.length > 0) return arrayRules.some((rule) => rule.each) ? 2 : 1;
  if (isArrayClass(emitted) || emitted === Set || emitted === Map) return 1;
  // `each` on a single value is a common slip, and harmless in class-validator.
  const single =
    isFillable(emitted) ||
    CONVERSIONS.has(emitted) ||
    rules.some(({ name = '', each }) => !each && OBJECT_RULE.test(name));
  return !single && rules.some((rule) => rule.each) ? 1 : 0;
}

export function isOptional({ name, type, constraints }: Rule): boolean {
  if (type !== 'conditionalValidation') return false;
  // Before 0.14.2, class-validator gives @IsOptional no name.
  return name === 'isOptional' || String(constraints?.[0]).includes('object[propertyName] !== null');
}
