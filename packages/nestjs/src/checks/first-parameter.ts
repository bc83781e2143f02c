import { OperationContext } from '../../../core/src/index.js';

/** `unknown` is what cannot be told, as in minified code or under a wrapping decorator. */
export type Parameter = 'context' | 'other' | 'none' | 'unknown';

/** What a method takes first, by its emitted type or, where that says nothing, by its source. */
export function firstParameterOf(prototype: object, name: string): Parameter {
  const types = Reflect.getMetadata('design:paramtypes', prototype, name) as unknown[] | undefined;
  if (types?.length === 0) return 'none';
  const [type] = types ?? [];
  if (type === OperationContext) return 'context';
  // An interface or an alias is emitted as Object, and a class that was imported as a type as Function.
  if (type !== undefined && type !== Object && type !== Function) return 'other';
  return inSource(String(Reflect.get(prototype, name)), types !== undefined);
}

function inSource(source: string, isDeclared: boolean): Parameter {
  const [, keys, name, closing] = /^[^(]*\(\s*(?:\{([^}]*)\}|([\w$]+)|(\)))?/.exec(source) ?? [];
  if (closing) return isDeclared ? 'unknown' : 'none';
  if (keys?.trim()) return (keys.match(/[\w$]+/g) ?? []).some(isOfContext) ? 'context' : 'other';
  if (!name) return 'unknown';

  const reads = [...source.matchAll(/([\w$]+)\??\.([\w$]+)/g)].filter(([, object]) => object === name);
  if (/^ctx|context$/i.test(name) || reads.some(([, , member = '']) => isOfContext(member))) return 'context';
  return name.length === 1 || name.startsWith('_') ? 'unknown' : 'other';
}

function isOfContext(member: string): boolean {
  return member !== 'constructor' && Object.hasOwn(OperationContext.prototype, member);
}
