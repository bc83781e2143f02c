// TypeORM is known here only by its shape, so that an application without it can load the module.
import type { RunnerOptions } from '../../core/src/index.js';
import { propertyOf } from '../../core/src/internal/nestjs.js';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The manager's methods that take a connection themselves. All others go through the DataSource's below. */
const MANAGER_METHODS = ['save', 'remove', 'softRemove', 'recover', 'clear', 'transaction'];
const SOURCE_METHODS = ['query', 'createQueryBuilder'];

/** The adapter's `client` for each DataSource that has joined. */
const clients = new WeakMap<object, Methods>();
const redirectedPrototypes = new WeakSet<object>();

/**
 * Sends the queries of each DataSource that has a `typeormAdapter` through the adapter's `client`.
 * It is done in place, because Nest may have injected the DataSource, its manager and its repositories already.
 */
export function joinTypeorm(adapters: RunnerOptions['transaction']): void {
  for (const adapter of [adapters, ...Object.values<unknown>({ ...adapters })]) {
    const client = propertyOf(adapter, 'client');
    if (typeof propertyOf(client, 'softRemove') === 'function') join(client as Methods);
  }
}

function join(client: Methods): void {
  // The client's DataSource is a stand-in that inherits from the real one.
  const standIn = sourceOf(client) as Methods;
  const source = Object.getPrototypeOf(standIn) as Methods;
  if (!Object.hasOwn(source, 'driver') || clients.has(source)) return;

  clients.set(source, client);
  for (const name of SOURCE_METHODS) source[name] = (...args) => standIn[name]?.(...args);
  Object.assign(source, { relationLoader: standIn.relationLoader });
  redirectManagers(client);
}

/**
 * On the class, since a custom repository usually makes a manager of its own with `createEntityManager()`.
 * The managers of other DataSources, and those bound to a query runner, behave as before.
 */
function redirectManagers(client: object): void {
  let prototype = Object.getPrototypeOf(client) as Methods;
  while (!Object.hasOwn(prototype, 'softRemove')) prototype = Object.getPrototypeOf(prototype) as Methods;
  if (redirectedPrototypes.has(prototype)) return;
  redirectedPrototypes.add(prototype);

  for (const name of MANAGER_METHODS) {
    const method = prototype[name];
    prototype[name] = function (this: Methods, ...args) {
      const joined = this.queryRunner ? undefined : clients.get(sourceOf(this));
      return joined ? joined[name]?.(...args) : method?.apply(this, args);
    };
  }
}

/** TypeORM 0.3 calls it `connection`. */
function sourceOf(manager: object): object {
  return (propertyOf(manager, 'dataSource') ?? propertyOf(manager, 'connection')) as object;
}
