import { dialectOf } from './guard/dialect';
import { Transactions } from './guard/driver-adapter';
import type { Connection, Session } from './guard/session';
import { adapterOf, type DatabaseAdapter, expectMethods, expectOptions } from './database-adapter';
import { returnsRows, rowsOf } from './rows';

/** A `PrismaClient`, extended or not. */
export interface PrismaDatabase {
  $transaction(...args: never[]): unknown;
  $executeRawUnsafe(...args: never[]): unknown;
}

/** How Prisma says which transaction a request is for. */
interface Handle {
  readonly kind: string;
  readonly id: unknown;
}

interface Request {
  readonly args: unknown;
  readonly __internalParams: { readonly transaction?: Handle };
  query(args: unknown, params?: { transaction: Handle }): PromiseLike<unknown>;
}

type Work = ((client: Prisma) => PromiseLike<unknown>) | PromiseLike<unknown>[];

interface Lazy {
  requestTransaction(handle: Handle): PromiseLike<unknown>;
}

interface Prisma {
  readonly _activeProvider?: string;
  _createPrismaPromise?(use: (handle: Handle | undefined) => Promise<unknown>): PromiseLike<Handle | undefined>;
  $extends(extension: object): Prisma;
  $transaction(work: Work, options: unknown): PromiseLike<unknown>;
  readonly _originalClient: Prisma;
  $executeRawUnsafe(sql: string, ...values: unknown[]): Lazy;
  $queryRawUnsafe(sql: string, ...values: unknown[]): Lazy;
}

interface Open extends Connection<Prisma> {
  readonly handle: Handle;
  readonly session: Session;
}

const UNSUPPORTED = 'prismaAdapter does not support this version of Prisma.';

/** The start of a raw query's text. */
function sqlOf(args: unknown): string | undefined {
  const first: unknown = Array.isArray(args) ? args[0] : (args as { strings?: unknown[] } | undefined)?.strings?.[0];
  return typeof first === 'string' ? first : undefined;
}

/** Prisma's own `$transaction`, inside ours. It has no savepoint, so its failure is the whole transaction's. */
async function joined(client: Prisma, work: Work, session: Session): Promise<unknown> {
  try {
    if (!Array.isArray(work)) return await work(client);
    const results = [];
    for (const query of work) results.push(await query);
    return results;
  } catch (thrown) {
    session.giveUp(thrown);
    throw thrown;
  }
}

/** The last extension is the nearest to the database, so the user's own have run by then. */
function standInFor(prisma: Prisma, transactions: Transactions<Open>, current: () => Open | undefined): Prisma {
  function $allOperations({ args, query, __internalParams: params }: Request): PromiseLike<unknown> {
    const open = current();
    if (!open || params.transaction?.kind === 'itx') return transactions.outside(() => query(args));
    const { session, handle } = open;
    return session.send(sqlOf(args), () => session.unguarded(() => query(args, { ...params, transaction: handle })));
  }

  function $transaction(this: Prisma, work: Work, options: unknown): PromiseLike<unknown> {
    const open = current();
    if (open) return open.session.nest(() => joined(this, work, open.session), false);
    return transactions.outside(() => prisma.$transaction.call(this, work, options));
  }
  return prisma.$extends({ name: 'opera-steps', query: { $allOperations }, client: { $transaction } });
}

function connect(prisma: Prisma): { adapter: object; client: object } {
  const provider = prisma._activeProvider;
  if (!provider) throw new Error(UNSUPPORTED);
  if (provider === 'mongodb') throw new TypeError('prismaAdapter needs a SQL database.');
  const dialect = dialectOf(provider);

  const transactions: Transactions<Open> = new Transactions<Open>({
    dialect,
    hasOneConnection: dialect === 'sqlite',
    transaction(body, { isolation, options }, session) {
      expectOptions('prismaAdapter', options, ['timeout', 'maxWait', 'isolationLevel']);
      const isolationLevel = isolation?.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase());
      const work = async (transaction: Prisma): Promise<void> => {
        const handle = await transaction._createPrismaPromise?.(async (own) => own);
        if (handle?.kind !== 'itx') throw new Error(UNSUPPORTED);
        const client = standInFor(prisma, transactions, () => open);
        const execute: Open['execute'] = (sql, values = []) =>
          prisma._originalClient[returnsRows(sql) ? '$queryRawUnsafe' : '$executeRawUnsafe'](sql, ...values)
            .requestTransaction(handle)
            .then(rowsOf);
        const open: Open = { client, handle, session, execute };
        await body(open);
      };
      return prisma.$transaction(work, { ...options, ...(isolationLevel && { isolationLevel }) });
    },
  });
  return { adapter: transactions.adapter, client: standInFor(prisma, transactions, () => transactions.current()) };
}

/**
 * Runs transactions on a PrismaClient. `client` and `ctx.transaction` have its type, without `$on`.
 *
 * @example
 * const transaction = prismaAdapter(prisma);
 * await transaction.client.profile.create({ data: { email } });
 */
export function prismaAdapter<Client extends PrismaDatabase>(prisma: Client): DatabaseAdapter<Omit<Client, '$on'>> {
  expectMethods(
    prisma,
    ['$transaction', '$extends'],
    'prismaAdapter takes a PrismaClient, not one of its transactions.',
  );
  return adapterOf(prisma, () => connect(prisma as unknown as Prisma));
}
