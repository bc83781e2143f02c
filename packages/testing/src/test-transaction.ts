import { OperationRunner, type RunnerOptions, type TransactionAdapter } from '../../core/src/index';
import { commitLogOf, OPENS, settingsBehind, TEST_TRANSACTION, type Testable } from '../../core/src/internal/testing';

/** What `testTransaction` resolves to when it is given no test to run. */
export interface TestTransaction {
  /** Undoes everything that was written since it began. Rejects if the database ended the transaction earlier. */
  rollback(): Promise<void>;
}

type Adapter = TransactionAdapter & Testable;
type RollBack = () => Promise<void>;

function testablesOf(target: OperationRunner | RunnerOptions['transaction']): Adapter[] {
  const given = target instanceof OperationRunner ? settingsBehind(target).transaction : target;
  const adapters: unknown[] = typeof given?.transaction === 'function' ? [given] : Object.values(given ?? {});
  if (adapters.length === 0 || !adapters.every((adapter) => TEST_TRANSACTION in Object(adapter))) {
    throw new TypeError('testTransaction takes an adapter of opera-steps/database, or a runner that has only those.');
  }
  // One database may be registered under several names.
  return [...new Map(adapters.map((adapter) => [Reflect.get(adapter as object, OPENS), adapter as Adapter])).values()];
}

async function rollBackAll(rollBacks: RollBack[]): Promise<void> {
  const ends = await Promise.allSettled(rollBacks.splice(0).map((rollBack) => rollBack()));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
}

/**
 * Begins a transaction that is always rolled back, on an adapter or on each of a runner's. Until then every query
 * through `client` joins it, from any code, each `@Transaction` is a savepoint, and after-commit hooks still run.
 * `isolation` and `options` are ignored, and an `independent` transaction rolls back with the one around it. Kysely's
 * own transactions and a raw `BEGIN` are refused.
 *
 * @example
 * test('signs up', () => testTransaction(runner, async () => { ... }));
 *
 * let open: TestTransaction;
 * beforeEach(async () => (open = await testTransaction(runner)));
 * afterEach(() => open.rollback());
 */
export function testTransaction(target: OperationRunner | RunnerOptions['transaction']): Promise<TestTransaction>;
export function testTransaction<T>(
  target: OperationRunner | RunnerOptions['transaction'],
  test: () => T,
): Promise<Awaited<T>>;
export async function testTransaction(
  target: OperationRunner | RunnerOptions['transaction'],
  test?: () => unknown,
): Promise<unknown> {
  const rollBacks: RollBack[] = [];
  const rollback = (): Promise<void> => rollBackAll(rollBacks);
  let value: unknown;
  try {
    const commitLog = target instanceof OperationRunner ? commitLogOf(settingsBehind(target)) : undefined;
    for (const adapter of testablesOf(target)) {
      // Create the commit log's table first, so that the test's rollback does not remove it.
      await commitLog?.in(adapter);
      rollBacks.push(await adapter[TEST_TRANSACTION]());
    }
    if (!test) return { rollback };
    value = await test();
  } catch (thrown) {
    await rollback();
    throw thrown;
  }
  await rollback();
  return value;
}
