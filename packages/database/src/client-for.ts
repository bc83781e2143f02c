import type { TransactionAdapter } from '../../core/src/index';
import { currentAmbient, currentClient, scopeToJoin } from '../../core/src/internal/database';

/**
 * Builds the `client` of a custom adapter: a proxy for `fallback` whose methods go, when they are called, to the
 * adapter's current transaction if there is one. They throw if that transaction has ended.
 *
 * Prefer it to `ctx.transaction`, whose queries the runner cannot see. A write through `ctx.transaction` beside an open
 * savepoint is lost if that savepoint rolls back, and a parallel step that merely holds it then fails the transaction.
 * The proxy checks each call; only a query builder that was made earlier escapes it.
 *
 * @example
 * const adapter: TransactionAdapter<Db> = { transaction: (work, _options, parent) => (parent ?? db).transaction(work) };
 * const client = clientFor(adapter, db);
 */
export function clientFor<Client extends object>(adapter: TransactionAdapter<Client>, fallback: Client): Client {
  const current = (): Client => currentClient(adapter) ?? fallback;
  return new Proxy(fallback, {
    apply: (_, self, args) => Reflect.apply(current() as () => unknown, self, args) as unknown,
    get(_, key) {
      if (key === 'constructor') return fallback.constructor;
      // A dependency injection container awaits the proxy, which must not count as a query.
      if (key === 'then' && !(key in fallback)) return undefined;
      if (typeof Reflect.get(fallback, key) !== 'function') return Reflect.get(current(), key);
      return function call(...args: unknown[]): unknown {
        // Work that a method operation left running waits while its COMMIT is on the way.
        const ambient = currentAmbient();
        const own = ambient?.scope?.innermostOn(adapter);
        const scope = own && scopeToJoin(own, ambient);
        if (scope instanceof Promise) return scope.then(() => call(...args));
        const client = current();
        return Reflect.apply(Reflect.get(client, key) as () => unknown, client, args);
      };
    },
  });
}
