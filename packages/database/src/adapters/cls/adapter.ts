import type { TransactionAdapter } from '../../../../core/src/index';
import {
  currentAmbient,
  currentScopeOn,
  SCOPE,
  setupError,
  TEST_TRANSACTION,
  type Testable,
  typeError,
  usageError,
} from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  derive,
  expectMethods,
  NESTED,
  isMock,
} from '../../database-adapter';
import { drizzleAdapter } from '../drizzle/adapter';
import { knexAdapter } from '../knex/adapter';
import { kyselyAdapter } from '../kysely/adapter';
import { patch } from '../patch';
import { prismaAdapter } from '../prisma/adapter';
import { typeormAdapter } from '../typeorm/adapter';

/** A `TransactionHost` of @nestjs-cls/transactional. */
export interface ClsTransactionHost {
  readonly tx: unknown;
  isTransactionActive(): boolean;
}

interface Host extends ClsTransactionHost {
  readonly cls: { get(): object; run<T>(options: { ifNested: 'inherit' }, work: () => T): T };
  readonly _options: { readonly defaultTxOptions?: object; getFallbackInstance(): Record<string, unknown> };
  /** The key of `tx` in the store. */
  readonly transactionInstanceSymbol: symbol;
  setTxInstance(client: unknown): void;
}

/**
 * The host's own adapters cannot guard a query or check a COMMIT, so the bundled adapter for the same library opens the
 * transaction instead.
 */
function bundledAdapterFor(db: Record<string, unknown>): DatabaseAdapter<object, unknown> {
  if ('$transaction' in db) return prismaAdapter(db as never);
  if ('getRepository' in db) return typeormAdapter((db.dataSource ?? db.connection) as never);
  if ('getExecutor' in db) return kyselyAdapter(db as never);
  if ('queryBuilder' in db) return knexAdapter(db as never);
  if ('session' in db && 'dialect' in db) return drizzleAdapter(db as never);
  throw typeError('clsAdapter works with TypeORM, Prisma, Drizzle, Kysely and Knex. Others need a custom adapter.');
}

function connect(host: Host): { adapter: object; client: object } {
  const { defaultTxOptions } = host._options;
  const bundled = bundledAdapterFor(host._options.getFallbackInstance());
  const ours = new WeakSet<object>([bundled.client]);
  const isOurs = (client: object): boolean => ours.has(client) || Reflect.get(client, NESTED) === true;

  /**
   * The host's store outlives the transaction, and `outsideTransaction` does not clear it. So its `tx` is computed: it
   * is empty outside the transaction, and in a method operation it is `client`, which handles work left running.
   */
  function followScope(own: unknown): void {
    const [store, key] = [host.cls.get(), host.transactionInstanceSymbol];
    if (Reflect.get(store, key) !== own) throw setupError('clsAdapter does not support this version of nestjs-cls.');
    Object.defineProperty(store, key, {
      get() {
        const scope = currentScopeOn(bundled, currentAmbient());
        return scope && (scope.method ? bundled.client : own);
      },
      set: (value: unknown) => Object.defineProperty(store, key, { value, writable: true }),
    });
  }

  const transaction: TransactionAdapter['transaction'] = async (work, options, parent) => {
    if (!options.independent && host.isTransactionActive() && !isOurs(host.tx as object)) {
      throw usageError(
        'This @Transaction is inside a @Transactional() method, whose commit the Result cannot vouch for. ' +
          'Remove that @Transactional(), or make this one `independent`.',
      );
    }
    const inHost = (client: unknown): ReturnType<typeof work> =>
      host.cls.run({ ifNested: 'inherit' }, () => {
        ours.add(client as object);
        host.setTxInstance(client);
        if (SCOPE in options) followScope(client);
        return work(client);
      });
    const withDefaults = derive(options, { options: { ...defaultTxOptions, ...options.options } });
    return bundled.transaction(inHost, withDefaults, parent);
  };

  /** During `testTransaction`, the queries that the host makes outside a `@Transaction` must be rolled back too. */
  async function beginTest(): Promise<() => Promise<void>> {
    const rollBack = await (bundled as unknown as Testable)[TEST_TRANSACTION]();
    const restore = patch(host._options, {
      getFallbackInstance: () => bundled.client,
      wrapWithTransaction: (_options: unknown, work: () => Promise<unknown>, setClient: (client: unknown) => void) =>
        bundled.transaction((client) => (setClient(client), work()), {}),
    });
    return () => rollBack().finally(restore);
  }
  return { adapter: { ...bundled, transaction, [TEST_TRANSACTION]: beginTest }, client: bundled.client };
}

/**
 * For an app on @nestjs-cls/transactional: inside a `@Transaction`, `txHost.tx` is that transaction, and
 * `@Transactional()` methods join it.
 *
 * @example
 * const runner = new OperationRunner({ transaction: clsAdapter(txHost) });
 */
export function clsAdapter<TransactionHost extends ClsTransactionHost>(
  txHost: TransactionHost,
  options?: AdapterOptions,
): DatabaseAdapter<TransactionHost['tx']> {
  if (isMock(txHost, 'setTxInstance')) return adapterForMock(txHost);
  expectMethods(txHost, ['withTransaction', 'setTxInstance'], 'clsAdapter takes the injected TransactionHost.');
  return adapterOf(txHost, () => connect(txHost as unknown as Host), options);
}
