import 'reflect-metadata';
import { dimensionsOf, isFillable, isOptional, scalarOf } from './declared-type';
import { libraries, PLAIN_TO_CLASS } from './libraries';
import type { Class, Condition, Constraint, Rule, TransformFunction, TypeMetadata } from './libraries';
import type { Scalar } from './scalars';

export interface Test {
  readonly rule: Rule;
  readonly constraint: Constraint;
  readonly code: string;
}

/** Everything that both libraries' decorators say about one property, for one set of groups. */
export interface Field {
  readonly property: string;
  /** The input's keys that fill it, the preferred one first. */
  readonly keys: readonly string[];
  /** False if no rule applies, which makes its key an unknown one. */
  readonly declared: boolean;
  /** False if it is excluded, a method, or a getter alone. */
  readonly writable: boolean;
  /** An exposed property's transforms run even when its key is absent. */
  readonly exposed: boolean;
  readonly type: TypeMetadata | undefined;
  readonly transforms: readonly TransformFunction[];
  readonly scalar: Scalar | undefined;
  readonly dimensions: number;
  readonly optional: boolean;
  readonly conditions: readonly Condition[];
  readonly tests: readonly Test[];
  readonly nested: Rule | undefined;
  readonly awaited: boolean;
}

export function fieldOf(owner: Class, property: string, rules: readonly Rule[], groups: readonly string[]): Field {
  const { transformer } = libraries();
  const emitted = Reflect.getMetadata('design:type', owner.prototype as object, property) as Class | undefined;
  const expose = transformer.findExposeMetadata(owner, property)?.options;
  const exposed = transformer.getExposedProperties(owner, PLAIN_TO_CLASS).includes(property);
  const excluded =
    transformer.getExcludedProperties(owner, PLAIN_TO_CLASS).includes(property) ||
    (!exposed && transformer.getStrategy(owner) === 'excludeAll') ||
    !inGroups(expose?.groups, groups);
  const transforms = transformer
    .findTransformMetadatas(owner, property, PLAIN_TO_CLASS)
    .filter(({ options }) => inGroups(options?.groups, groups))
    .map(({ transformFn }) => transformFn);

  const ofType = (type: string) => rules.filter((rule) => rule.type === type);
  const [nested] = ofType('nestedValidation');
  let type = transformer.findTypeMetadata(owner, property);
  // With a @Transform and no @Type, it is the transform that builds the nested value.
  if (nested && !type?.typeFunction && transforms.length === 0) {
    if (!isFillable(emitted)) throw untypedNested(owner, property);
    type = { ...type, reflectedType: emitted };
  }

  return {
    property,
    keys: !expose?.name ? [property] : exposed ? [expose.name] : [expose.name, property],
    declared: rules.length > 0,
    writable: !excluded && isWritable(owner.prototype as object, property),
    exposed,
    type,
    transforms,
    scalar: scalarOf(rules, emitted),
    dimensions: dimensionsOf(rules, emitted),
    optional: rules.some(isOptional),
    conditions: ofType('conditionalValidation').map((rule) => rule.constraints?.[0] as Condition),
    tests: [...ofType('isDefined'), ...ofType('customValidation')].flatMap((rule) => testsOf(owner, rule)),
    nested,
    awaited: ofType('promiseValidation').length > 0,
  };
}

/** False for `__proto__`, and for a key that would hide a method or hit a getter that has no setter. */
export function isWritable(prototype: object | null, key: string): boolean {
  if (prototype === null || !(key in prototype)) return true;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  if (!descriptor) return isWritable(Object.getPrototypeOf(prototype) as object | null, key);
  return descriptor.set !== undefined && key !== '__proto__';
}

function inGroups(wanted: readonly string[] | undefined, groups: readonly string[]): boolean {
  if (wanted === undefined) return true;
  return groups.length === 0 ? wanted.length === 0 : wanted.some((group) => groups.includes(group));
}

function testsOf(owner: Class, rule: Rule): Test[] {
  const constraints = libraries().validator.getTargetValidatorConstraints(rule.constraintCls);
  if (constraints.length > 0) return constraints.map((one) => ({ rule, constraint: one, code: one.name || rule.type }));
  // class-validator would skip the rule, and so pass every value.
  throw new Error(
    `${owner.name}.${rule.propertyName}: ${rule.constraintCls?.name} is not a constraint. ` +
      'Add @ValidatorConstraint() to it.',
  );
}

function untypedNested(owner: Class, property: string): Error {
  return new Error(
    `${owner.name}.${property}: @ValidateNested() has no class to check against. Add @Type(() => TheClass).`,
  );
}
