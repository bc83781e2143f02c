import { types } from 'node:util';
import type { ModulesContainer } from '@nestjs/core';
import type { RunnerOptions } from '../../core/src/index.js';
import { type InPlaceSupport, inPlaceSupport, propertyOf, setInPlace } from '../../core/src/internal/nestjs.js';
import { isSingleton, providersOf, type Wrapper } from './container/providers.js';
import { logWarning } from './log-warning.js';

const LIFECYCLE_HOOKS = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** The `client` of each bundled adapter. */
function clientsOf(adapters: RunnerOptions['transaction']): [object, InPlaceSupport][] {
  return [adapters, ...Object.values<unknown>({ ...adapters })].flatMap((adapter) => {
    const client = propertyOf(adapter, 'client') as object;
    const support = inPlaceSupport.get(client);
    return support ? [[client, support]] : [];
  });
}

/** Turns `inPlace` on for the adapters that have it by default under Nest, as TypeORM's does. */
export function joinByDefault(adapters: RunnerOptions['transaction']): void {
  for (const [, support] of clientsOf(adapters)) {
    if (support.isDefaultUnderNest && support.option === undefined) setInPlace(support, true);
  }
}

/** Warns of each injected database object that would not join. Call this before any lifecycle hook has run. */
export function checkInjectedClients(adapters: RunnerOptions['transaction'], modules: ModulesContainer): void {
  const [providers, clients] = [providersOf(modules), new Map(clientsOf(adapters))];
  const hasAdapter = (provider: Wrapper): boolean => [...clients.values()].some((support) => holds(provider, support));

  for (const [client, support] of clients) {
    const provided = providers.find(({ instance }) => support.isSource(instance));
    if (support.service) delegateHooks(client, support.service, provided !== undefined);
    const injected = support.option === false ? undefined : (provided ?? holderOf(client, support, providers));
    if (!injected) continue;
    if (!support.option) {
      logWarning(
        'outside_transaction',
        `Queries on ${String(injected.name)} do not join a @Transaction, so a rollback would not undo them. ` +
          `Write ${support.adapterName}(…, { inPlace: true }) to make them join, or { inPlace: false } if that is intended.`,
      );
    }
    // Nest builds a class once for each module that lists it, and the adapter has only one of those instances.
    for (const other of injected.isNotMetatype ? [] : providers) {
      if (other.metatype !== injected.metatype || hasAdapter(other) || !isSingleton(other)) continue;
      logWarning(
        'outside_transaction',
        `${other.host?.name} has a ${String(other.name)} of its own, whose queries do not join a @Transaction. ` +
          `Remove it from that module's providers, and import ${injected.host?.name}, which must export it.`,
      );
    }
  }
}

/** `client` inherits a PrismaService's hooks. They must run once, and on the service, which alone has `$on`. */
function delegateHooks(client: object, service: object, isServiceProvided: boolean): void {
  for (const name of LIFECYCLE_HOOKS) {
    const hook = propertyOf(service, name);
    if (typeof hook !== 'function') continue;
    const value: unknown = isServiceProvided ? undefined : hook.bind(service);
    Object.defineProperty(client, name, { value, writable: true, configurable: true });
  }
}

/** A provider that keeps the library's object in a field. If `client` is in use too, that field may never be queried. */
function holderOf(client: object, support: InPlaceSupport, providers: Wrapper[]): Wrapper | undefined {
  const isAdapter = (value: unknown): boolean => value !== client && propertyOf(value, 'transaction') !== undefined;
  if (providers.some(({ instance }) => valuesIn(instance).includes(client) && !isAdapter(instance))) return undefined;
  return providers.find((provider) => holds(provider, support));
}

function holds({ instance }: Wrapper, support: InPlaceSupport): boolean {
  return valuesIn(instance).some((value) => support.isSource(value));
}

/** An instance and the values of its fields. No getter is called, and a proxy's fields are not read. */
function valuesIn(instance: unknown): unknown[] {
  if (typeof instance !== 'object' || instance === null || types.isProxy(instance)) return [instance];
  return [instance, ...Object.values(Object.getOwnPropertyDescriptors(instance)).map(({ value }): unknown => value)];
}
