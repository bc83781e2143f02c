import type { OperationsModuleOptions } from '../options.js';
import type { Handler } from './handlers.js';
import { Responder } from './responder.js';

type Middleware = (field: unknown, next: () => Promise<unknown>) => unknown;

// The keys of @nestjs/graphql, which the application may not have.
const RESOLVER_MARKS = ['graphql:resolve_property', 'graphql:resolve_reference'];
const MIDDLEWARE = 'graphql:field_resolver_middleware';

const ours = new WeakSet<Middleware>();

/**
 * Field resolvers run no interceptors unless the application asks for that, but always their field middleware.
 * Ours goes innermost, in place of one that an earlier application in this process left.
 */
export function mapFieldResolvers(handlers: readonly Handler[], options: OperationsModuleOptions): void {
  const { returned, threw } = new Responder(options, 'graphql');
  const mapping: Middleware = async (_field, next) => {
    const value = await next().catch(threw);
    // To Nest, undefined from a middleware means "what the resolver returned", which would be the Result.
    return value === undefined ? value : ((await returned(value)) ?? null);
  };
  ours.add(mapping);

  for (const { method } of handlers) {
    if (!RESOLVER_MARKS.some((mark) => Reflect.hasMetadata(mark, method))) continue;
    const present = (Reflect.getMetadata(MIDDLEWARE, method) ?? []) as Middleware[];
    const others = present.filter((middleware) => !ours.has(middleware));
    Reflect.defineMetadata(MIDDLEWARE, options.respond === false ? others : [...others, mapping], method);
  }
}
