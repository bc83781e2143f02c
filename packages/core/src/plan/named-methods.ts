import { suggestion } from '../support/nearest';
import type { Declaration } from './declaration';
import { lineageOf, ownMarksOf } from './marks';
import type { ValidateOptions, WithNamedIf } from './options';

/** `@Within('name')` and `if: 'name'` must name a method that has no decorator. */
export function checkNamedMethods(Class: object, declarations: readonly Declaration[]): void {
  const marked = lineageOf(Class)
    .flatMap(ownMarksOf)
    .flatMap(({ methods }) => [...methods.keys()]);
  const decorated = new Set(['constructor', ...marked]);
  const free = lineageOf(Class)
    .flatMap((ancestor) => Object.getOwnPropertyNames((ancestor as { prototype?: object }).prototype ?? {}))
    .filter((name) => !decorated.has(name));

  for (const { blocks, options, refuse } of declarations) {
    const named = blocks.filter(({ kind }) => kind === 'within').map(({ name = '', label }) => ({ name, label }));
    if (typeof options.if === 'string') named.push({ name: options.if, label: `if: '${options.if}'` });
    for (const { name, label } of named.filter(({ name }) => !free.includes(name))) {
      if (decorated.has(name)) refuse(`${label} names a step or a hook. Name a method with no decorator.`);
      refuse(`${label} names no method. ${suggestion(name, free)}`);
    }
  }
}

/** In a plan `if` is always a function. The runner calls it on the operation's instance. */
export function withCondition(options: WithNamedIf<ValidateOptions>): ValidateOptions {
  const name = options.if;
  if (typeof name !== 'string') return { ...(options as ValidateOptions) };
  function condition(this: Record<string, (ctx: unknown) => unknown>, ctx: unknown): unknown {
    return (this[name as string] as (ctx: unknown) => unknown)(ctx);
  }
  return { ...options, if: condition };
}
