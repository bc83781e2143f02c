// What can be said about a DTO class before any input arrives.
import { messageOf } from '../support/thrown';
import { isFillable } from './declared-type';
import { libraries, PLAIN_TO_CLASS, type Class } from './libraries';
import { isStandardSchema, type Schema, type ValidationOptions } from './schema';

/** The mistakes in a DTO and in those nested in it, each as `Class.field: what happens, and the mend`. It never throws. */
export function dtoWarnings(schema: Schema, { groups = [] }: ValidationOptions = {}): string[] {
  if (isStandardSchema(schema)) return [];
  try {
    if (rulesOf(schema, groups).length === 0) return [`${schema.name} has no class-validator rule that applies.`];
    return [...classesFrom(schema)].flatMap((type) => mistakesOf(type, groups));
  } catch (thrown) {
    return [`${schema.name}: ${messageOf(thrown)}`];
  }
}

/** The fields of a DTO, and of those nested in it, that a `@Transform` changes on the way in. */
export function transformedFields(schema: Schema): { name: string; toClassOnly: boolean }[] {
  if (isStandardSchema(schema)) return [];
  return [...classesFrom(schema)].flatMap((type) =>
    [...new Set(rulesOf(type).map((rule) => rule.propertyName))].flatMap((property) => {
      const found = libraries().transformer.findTransformMetadatas(type, property, PLAIN_TO_CLASS);
      const toClassOnly = found.every(({ options }) => (options as { toClassOnly?: boolean }).toClassOnly);
      return found.length > 0 ? [{ name: `${type.name}.${property}`, toClassOnly }] : [];
    }),
  );
}

function rulesOf(type: Class, groups: readonly string[] = []) {
  return libraries().validator.getTargetValidationMetadatas(type, undefined, false, false, groups);
}

function classIn(owner: Class, property: string): unknown {
  const typeFunction = libraries().transformer.findTypeMetadata(owner, property)?.typeFunction;
  if (!typeFunction) return Reflect.getMetadata('design:type', owner.prototype as object, property);
  return typeFunction.length === 0 ? typeFunction({ newObject: {}, object: {} }) : undefined;
}

function classesFrom(root: Class): Set<Class> {
  const classes = new Set([root]);
  for (const type of classes) {
    for (const rule of rulesOf(type)) {
      const nested = rule.type === 'nestedValidation' && classIn(type, rule.propertyName);
      if (isFillable(nested)) classes.add(nested);
    }
  }
  return classes;
}

function mistakesOf(owner: Class, groups: readonly string[]): string[] {
  const { validator, transformer } = libraries();
  return rulesOf(owner, groups).flatMap(({ type, propertyName: property, constraintCls }) => {
    const field = `${owner.name}.${property}`;
    if (type === 'customValidation' && validator.getTargetValidatorConstraints(constraintCls).length === 0) {
      return [`${field}: ${constraintCls?.name} is not a constraint. Add @ValidatorConstraint() to it.`];
    }
    const hasClass =
      transformer.findTypeMetadata(owner, property)?.typeFunction ||
      transformer.findTransformMetadatas(owner, property, PLAIN_TO_CLASS).length > 0 ||
      isFillable(classIn(owner, property));
    if (type !== 'nestedValidation' || hasClass) return [];
    return [`${field}: @ValidateNested() has no class to check against. Add @Type(() => TheClass).`];
  });
}
