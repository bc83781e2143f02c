import { copyWith, ignore, setupError, typeError } from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  expectMethods,
  expectOptions,
  isMock,
} from '../../database-adapter';
import { withLazyClient } from '../../guard/connection';
import type { Driver } from '../../guard/driver';
import { TransactionManager } from '../../guard/transaction-manager';
import { dialectOf } from '../../guard/server-info';
import type { Session } from '../../guard/session';
import { ClientProxies, isPlainClientOf, LateExtensions } from './extensions';
import { Deadline, NO_TIMEOUT } from './deadline';
import { type Opening, RequestRouter, targetOf } from './request-router';
import { type Handle, type Open, type Prisma, UNSUPPORTED } from './types';
import { pgCapabilities, type PgConnection } from '../pg/connection';
import { returnsRows, rowsOf } from '../rows';

/** A `PrismaClient`, extended or not. */
export interface PrismaDatabase {
  $transaction(...args: never[]): unknown;
  $executeRawUnsafe(...args: never[]): unknown;
}

const INTERNALS = ['_request', '_executeRequest', '_transactionWithArray', '_transactionWithCallback'];

/**
 * Decides who enforces the timeout. On a driver adapter, Prisma's timer can roll back between two statements of one
 * call, and the remaining ones then commit by themselves. So there we turn it off and run our own timer.
 */
function timeoutsFor(
  { _engineConfig: config }: Prisma,
  session: Session,
  given: unknown,
): { ours?: number; prismas: unknown } {
  const { purpose } = session.settings;
  if (purpose !== 'work') return { prismas: config.adapter || purpose === 'test' ? NO_TIMEOUT : undefined };
  const timeout = given ?? config.transactionOptions?.timeout;
  const isOurs = config.adapter && typeof timeout === 'number' && timeout > 0;
  return isOurs ? { ours: timeout, prismas: NO_TIMEOUT } : { prismas: given };
}

/** Awaits the steps. If the timeout or `$disconnect` comes first, rejects once the running Prisma call has ended. */
async function untilInterrupted(
  ran: Promise<unknown>,
  session: Session,
  router: RequestRouter,
  deadline: Deadline,
): Promise<void> {
  let interrupt!: (cause: Error) => Promise<void>;
  const ended = new Promise((resolve, reject) => {
    interrupt = async (cause) => void ((await session.interrupt(cause)) && reject(cause));
    ran.then(resolve, reject);
  });
  deadline.start(interrupt);
  router.interrupts.add(interrupt);
  try {
    await ended;
  } catch (thrown) {
    session.commitNotSent(thrown);
    // Prisma returns a connection to the pool even if its ROLLBACK was not answered.
    if (session.queue.hasTimedOut)
      await session.resendUntilAnswered(() => session.queue.connection.execute('SELECT 1'), thrown);
    throw thrown;
  } finally {
    deadline.stop();
    router.interrupts.delete(interrupt);
  }
}

function transactionOn(prisma: Prisma, router: RequestRouter, late: LateExtensions): Driver<Open>['transaction'] {
  const { original } = router;

  function opened(handle: Handle, session: Session, deadline: Deadline, [connection, other]: PgConnection[]): Open {
    const build = (): Prisma =>
      late.refuseOn(
        new ClientProxies(
          router,
          targetOf(() => open),
        ).of(prisma),
      );
    const open: Open = withLazyClient(build, {
      handle,
      session,
      deadline,
      writes: 0,
      defaultIsolation: prisma._engineConfig.transactionOptions?.isolationLevel,
      status: connection && !other ? pgCapabilities(connection).status : undefined,
      execute(sql: string, values: readonly unknown[] = []) {
        const query = original[returnsRows(sql) ? '$queryRawUnsafe' : '$executeRawUnsafe'](sql, ...values);
        return query.requestTransaction(handle).then(rowsOf);
      },
    });
    return open;
  }

  return async (body, { isolation, options }, session) => {
    expectOptions('prismaAdapter', options, ['timeout', 'maxWait', 'isolationLevel']);
    const isolationLevel = isolation?.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase());
    const { ours, prismas: timeout } = timeoutsFor(prisma, session, options?.timeout);
    // Work that a method left running gets the time that a transaction of its own would have had.
    const deadline = new Deadline(ours, () =>
      session.settings.scope?.method?.isWaiting ? prisma._engineConfig.transactionOptions?.timeout : undefined,
    );
    const opening: Opening = { hasBegun: false, connections: [] };
    let ran: Promise<unknown> | undefined;
    const work = async (transaction: Prisma): Promise<void> => {
      opening.hasBegun = true;
      const handle = await transaction._createPrismaPromise?.(async (own) => own);
      if (handle?.kind !== 'itx') throw setupError(UNSUPPORTED);
      await untilInterrupted(
        (ran = body((own) => opened(handle, own, deadline, opening.connections))),
        session,
        router,
        deadline,
      );
    };
    const opener = session.settings.purpose === 'probe' ? original : prisma;
    const begin = (): PromiseLike<unknown> =>
      router.open(opening, () =>
        opener.$transaction(work, copyWith(options, isolationLevel ? { timeout, isolationLevel } : { timeout })),
      );

    try {
      // When called from an extension's code, `$transaction` would join the current transaction. Clear that mark.
      await (router.extensionCode.isInside ? router.extensionCode.run(begin) : begin());
    } finally {
      await ran?.catch(ignore);
    }
  };
}

function connect(prisma: Prisma): AdapterParts {
  const provider = prisma._activeProvider;
  if (!provider) throw setupError(UNSUPPORTED);
  if (provider === 'mongodb') throw typeError('prismaAdapter needs a SQL database.');
  expectMethods(prisma._originalClient, INTERNALS, UNSUPPORTED);
  const router = RequestRouter.of(prisma);
  const { original } = router;
  const late = new LateExtensions();

  const transactions: TransactionManager<Open> = new TransactionManager<Open>({
    library: 'Prisma',
    expected: dialectOf(provider),
    hasOneConnection: (dialect) => dialect === 'sqlite',
    transaction: transactionOn(prisma, router, late),
    viaClient: (sql) => proxies.of(original).$executeRawUnsafe(sql),
    autocommit: (sql, values) => original.$queryRawUnsafe(sql, ...values),
    viaNested(sql) {
      const $probe = (): PromiseLike<unknown> => original.$transaction((own) => own.$queryRawUnsafe(sql));
      return (proxies.of(original).$extends({ client: { $probe } }) as Prisma & { $probe: typeof $probe }).$probe();
    },
  });
  const proxies = new ClientProxies(router, transactions, (extension) => late.add(extension));
  const client = proxies.of(prisma);
  const inPlace: AdapterParts['inPlace'] = {
    adapterName: 'prismaAdapter',
    isSource: (value) => isPlainClientOf(original, value),
    service: original._appliedParent,
    join() {
      router.joinInPlace(transactions);
      transactions.markInPlace((sql) => original.$executeRawUnsafe(sql));
    },
  };
  return { adapter: transactions.adapter, client, inPlace };
}

/**
 * Runs transactions on a PrismaClient. `client` and `ctx.transaction` have its type, without `$on`.
 *
 * To use an extension through those two, extend first: `prismaAdapter(prisma.$extends(softDelete))`. The extension's
 * queries join, even those on the plain client. A later `client.$extends(...)` joins too, but `ctx.transaction` lacks
 * that extension, and from then on refuses the operations that it handles.
 *
 * The `timeout` does not interrupt a running call. A nested `$transaction` that names a `timeout` gets it, and the
 * outer timeout starts again afterwards. If time runs out while COMMIT waits for work that a method left running, the
 * timeout starts again once, and is then at least the PrismaClient's own.
 *
 * @example
 * const transaction = prismaAdapter(prisma);
 * await transaction.client.profile.create({ data: { email } });
 */
export function prismaAdapter<Client extends PrismaDatabase>(
  prisma: Client,
  options?: AdapterOptions,
): DatabaseAdapter<Omit<Client, '$on'>> {
  if (isMock(prisma, '$extends')) return adapterForMock(prisma);
  expectMethods(
    prisma,
    ['$transaction', '$extends'],
    'prismaAdapter takes a PrismaClient, not one of its transactions.',
  );
  return adapterOf(prisma, () => connect(prisma as unknown as Prisma), options);
}
