import { fieldOf, type Field } from './field';
import { libraries, type Class } from './libraries';

/** A DTO class's fields for one set of groups. Looked up once: class-validator scans every class to find them. */
export interface Shape {
  readonly type: Class;
  readonly name: string;
  /** Those with rules come first, in the order in which class-validator reports them. */
  readonly fields: readonly Field[];
  readonly byKey: ReadonlyMap<string, Field>;
  readonly byProperty: ReadonlyMap<string, Field>;
  readonly hasRules: boolean;
  /** True under a class-level `@Exclude()`, which drops every key that is not exposed. */
  readonly closed: boolean;
}

export type Shapes = (type: Class) => Shape;

const byGroups = new Map<string, Shapes>();

export function shapesFor(groups: readonly string[] = []): Shapes {
  const key = groups.length === 0 ? '' : JSON.stringify(groups);
  let shapes = byGroups.get(key);
  if (!shapes) byGroups.set(key, (shapes = cachedShapes([...groups])));
  return shapes;
}

function cachedShapes(groups: readonly string[]): Shapes {
  const cache = new WeakMap<Class, Shape>();
  return (type) => {
    let shape = cache.get(type);
    if (!shape) cache.set(type, (shape = shapeOf(type, groups)));
    return shape;
  };
}

function shapeOf(type: Class, groups: readonly string[]): Shape {
  const { validator, transformer } = libraries();
  const rules = validator.getTargetValidationMetadatas(type, undefined, false, false, groups);
  const properties = new Set([...rules.map((rule) => rule.propertyName), ...transformedProperties(type)]);
  const fields = [...properties].map((property) => {
    const own = rules.filter((rule) => rule.propertyName === property);
    return fieldOf(type, property, own, groups);
  });
  return {
    type,
    name: type.name,
    fields,
    byKey: new Map(fields.toReversed().flatMap((field) => field.keys.map((key) => [key, field] as const))),
    byProperty: new Map(fields.map((field) => [field.property, field])),
    hasRules: rules.length > 0,
    closed: transformer.getStrategy(type) === 'excludeAll',
  };
}

function transformedProperties(type: Class): string[] {
  const { transformer } = libraries();
  const properties = [...transformer.getExposedMetadatas(type), ...transformer.getExcludedMetadatas(type)].map(
    ({ propertyName }) => propertyName,
  );
  for (let owner: unknown = type; owner !== null; owner = Object.getPrototypeOf(owner)) {
    properties.push(...(transformer._typeMetadatas.get(owner)?.keys() ?? []));
    properties.push(...(transformer._transformMetadatas.get(owner)?.keys() ?? []));
  }
  return properties;
}
