import { inspect } from 'node:util';
import type { TransactionAdapter } from '../../core/src/index';
import {
  hasTestSetup,
  type InPlaceSupport,
  inPlaceSupport,
  propertyOf,
  setInPlace,
  typeError,
} from '../../core/src/internal/database';

/**
 * A bundled adapter. One database object always gives the same adapter.
 *
 * Its first use runs one extra transaction, which writes nothing, to check that queries really join. It refuses a
 * set-up where they do not, a MySQL or SQLite set-up with no savepoints, and a wrapper that could be either a pool or
 * one connection. A connection whose ROLLBACK times out is destroyed, or held until it answers.
 *
 * PostgreSQL answers COMMIT with a rollback after a failed statement. postgres.js, Kysely's third-party dialects and a
 * PrismaClient that connected before its adapter was made hide that, so the adapter sends one more statement to find
 * out. With those, and with any Kysely on PostgreSQL, it cannot see a COMMIT that you send on the driver's own
 * connection: a run that then fails says `rolledBack`.
 *
 * @example
 * const transaction = pgAdapter(pool);
 * const runner = new OperationRunner({ transaction });
 * const profiles = new Profiles(transaction.client);
 */
export interface DatabaseAdapter<Client, Transaction = Client> extends TransactionAdapter<Transaction> {
  /** A proxy for the library's own object: each query joins the current transaction, or else uses the pool. */
  readonly client: Client;
}

/** The second argument of a bundled adapter. */
export interface AdapterOptions {
  /**
   * Makes the library's own object, which the application injects already, join the current transaction as `client`
   * does. Once it is on, it stays on for that database. It is the default for MikroORM, Sequelize and Mongoose, and for
   * TypeORM under Nest. Without it, `client` refuses the nested transactions of pg and Kysely, and a nested Prisma
   * transaction that fails also fails the outer one.
   */
  inPlace?: boolean;
}

/** Marks the client of a library's own nested transaction inside one of ours. */
export const NESTED: unique symbol = Symbol('nested');

const adapters = new WeakMap<object, unknown>();

/** What each library's `connect` builds. */
export interface AdapterParts {
  readonly adapter: object;
  readonly client: object;
  readonly inPlace?: Omit<InPlaceSupport, 'option'>;
  readonly isInPlaceByDefault?: boolean;
}

/** Returns the same adapter for the same database object, because a second would not see the first's transactions. */
export function adapterOf<Adapter>(source: object, make: () => AdapterParts, options?: AdapterOptions): Adapter {
  if (!adapters.has(source)) {
    const { adapter, client, inPlace, isInPlaceByDefault } = make();
    if (inPlace && isInPlaceByDefault) options = { inPlace: inPlaceOf(options ?? {}, inPlace.adapterName) ?? true };
    if (inPlace) inPlaceSupport.set(client, { ...inPlace, option: undefined });
    adapters.set(source, Object.assign(adapter, { client }));
    if (!adapters.has(client)) adapters.set(client, adapter);
  }
  const adapter = adapters.get(source) as DatabaseAdapter<object>;
  const support = inPlaceSupport.get(adapter.client);
  if (support && options !== undefined) setInPlace(support, inPlaceOf(options, support.adapterName));
  return adapter as Adapter;
}

function inPlaceOf(options: AdapterOptions, adapterName: string): boolean | undefined {
  const { inPlace, ...others } = Object(options) as AdapterOptions;
  if (typeof options === 'object' && Object.keys(others).length === 0 && typeof (inPlace ?? false) === 'boolean') {
    return inPlace;
  }
  throw typeError(`${adapterName} takes { inPlace: true } or { inPlace: false }, not ${inspect(options)}.`);
}

/**
 * Whether `opera-steps/testing/setup` is loaded, and a test has replaced the library's object. `method` is one that
 * the real object has, and that a hand-written fake seldom does. A spy leaves the real method on the prototype.
 */
export function isMock(source: unknown, method: string): boolean {
  if (!hasTestSetup() || Object(source) !== source) return false;
  const found = [source, Object.getPrototypeOf(source)].map((owner) => propertyOf(owner, method));
  return found.every((each) => typeof each !== 'function' || propertyOf(each, '_isMockFunction'));
}

/** Runs a transaction's work on the mock, and calls nothing on it. */
export function adapterForMock<Adapter>(mock: unknown): Adapter {
  return { client: mock, transaction: (work: (client: unknown) => unknown) => work(mock) } as Adapter;
}

/** Refuses an argument that lacks one of these methods. */
export function expectMethods(value: unknown, methods: readonly string[], message: string): void {
  const has = (name: string): boolean => typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
  if (!methods.every(has)) throw typeError(message);
}

/** Refuses unknown driver options. Ignoring a misspelt `readOnly` would silently allow writes. */
export function expectOptions(adapter: string, options: object | undefined, known: readonly string[]): void {
  const unknown = options && Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw typeError(`${adapter} has no transaction option '${unknown}'. It takes ${known.join(', ')}.`);
}

/** An object that inherits everything from `base`, except these properties. Getters stay getters. */
export function derive<T extends object>(base: T, overrides: object): T {
  return Object.create(base, Object.getOwnPropertyDescriptors(overrides)) as T;
}

/** A much faster `derive`, for plain values on a `base` that outlives the transaction. */
export function extend<T extends object>(base: T, values: object): T {
  return Object.assign(Object.create(base), values) as T;
}
