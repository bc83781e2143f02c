import { copyWith, ignore, propertyOf, transactionError } from '../../../../core/src/internal/database';
import { AsyncMarker } from '../../guard/async-marker';
import { checkNestedOptions } from '../../guard/nested-options';
import type { TransactionManager } from '../../guard/transaction-manager';
import type { PgConnection } from '../pg/connection';
import { atomically, canFailHalfway } from './nested-writes';
import { watchPgConnections } from './pg-connections';
import { isLazy, type NestedOptions, type Open, type Prisma, type Request, type Requests } from './types';

const READ = /^(find|count|aggregate|groupBy)/;
const SETTING = /^\s*(set\b|select\s+set_config\b)/i;

function sqlOf({ action, args }: Request): string | undefined {
  if (action !== 'queryRaw' && action !== 'executeRaw') return undefined;
  const sql: unknown = Array.isArray(args) ? args[0] : propertyOf(args, 'sql');
  return typeof sql === 'string' ? sql : undefined;
}

async function oneByOne(queries: readonly PromiseLike<unknown>[]): Promise<unknown[]> {
  const results = [];
  for (const query of queries) results.push(await query);
  return results;
}

/** One of our transactions, while Prisma opens it. */
export interface Opening {
  hasBegun: boolean;
  /** Those on which a transaction was started meanwhile. An extension's `$transaction` could start several. */
  readonly connections: PgConnection[];
}

/** Says which transaction a client's requests go to. */
export type Target = Pick<TransactionManager<Open>, 'current' | 'route' | 'outside'> & {
  readonly libraryTransaction?: AsyncMarker | undefined;
};

export function targetOf(current: () => Open | undefined): Target {
  return { current, route: (call) => call(current()), outside: (query) => query() };
}

/**
 * Routes a PrismaClient's queries into our transactions. An extension often queries the plain client that it was
 * defined with, so that client is patched too. The patch affects only extension code, unless the client joins in place.
 */
export class RequestRouter {
  static readonly #all = new WeakMap<Prisma, RequestRouter>();

  /** Marks extension code that was called inside a transaction. Its value is that transaction. */
  readonly extensionCode: AsyncMarker<Open> = new AsyncMarker();
  /**
   * A function for each open transaction, which ends it between two calls. Prisma would end it in the middle of one.
   */
  readonly interrupts: Set<(cause: Error) => Promise<void>> = new Set();
  /** The adapters that the plain client joins in place. Each extended client may have one. */
  readonly #inPlace: Target[] = [];
  readonly #opening = new AsyncMarker<Opening>();
  readonly #extensionTarget = targetOf(() => this.extensionCode.value);

  static of({ _originalClient: original }: Prisma): RequestRouter {
    if (!RequestRouter.#all.has(original)) RequestRouter.#all.set(original, new RequestRouter(original));
    return RequestRouter.#all.get(original) as RequestRouter;
  }

  private constructor(readonly original: Prisma) {
    const { interrupts } = this;
    watchPgConnections(original._engineConfig.adapter, (connection) => {
      const opening = this.#opening.value;
      if (opening?.hasBegun === false) opening.connections.push(connection);
    });
    const { _request, _executeRequest, _transactionWithArray, _transactionWithCallback, $disconnect } = original;
    const next = { _request, _executeRequest, _transactionWithArray, _transactionWithCallback };
    const plainTarget = (): Target => this.#plainTarget();
    Object.assign(original, {
      ...this.requests(next, {
        current: () => plainTarget().current(),
        route: (call) => plainTarget().route(call),
        outside: (query) => plainTarget().outside(query),
        get libraryTransaction() {
          return plainTarget().libraryTransaction;
        },
      }),
      async $disconnect(this: Prisma): Promise<void> {
        const cause = transactionError('The PrismaClient was disconnected while the transaction was open.');
        await Promise.all([...interrupts].map((interrupt) => interrupt(cause)));
        return $disconnect.call(this);
      },
    });
  }

  joinInPlace(target: Target): void {
    this.#inPlace.push(target);
  }

  /** Calls `$transaction` for one of our own transactions, which must not join the current one. */
  open(opening: Opening, begin: () => PromiseLike<unknown>): PromiseLike<unknown> {
    return this.#opening.run(begin, opening);
  }

  #plainTarget(): Target {
    if (this.extensionCode.value || this.#opening.value?.hasBegun === false) return this.#extensionTarget;
    const [first = this.#extensionTarget, second] = this.#inPlace;
    return (second && this.#inPlace.find((target) => target.current())) ?? first;
  }

  requests(next: Requests, target: Target): Requests {
    const { extensionCode } = this;
    const isInPlace = (): boolean => this.#inPlace.length > 0;

    /**
     * Runs a nested `$transaction` as part of ours. In place it is a savepoint, since existing code may catch its
     * failure. Otherwise its failure fails the whole. But row-level security extensions wrap every query in one, so a
     * failure in an extension's transaction that wrote nothing fails only that query.
     */
    function join(open: Open, work: () => PromiseLike<unknown>, canUseSavepoint = true): Promise<unknown> {
      if (isInPlace() && canUseSavepoint) return open.session.librarySavepoint(work);
      const [isExtensions, writes] = [extensionCode.value !== undefined, open.writes];
      return open.session.runJoined(work, () => isExtensions && open.writes === writes);
    }

    /** Applies a nested transaction's options. It needs no connection, so `maxWait` is always met. */
    async function withOptions(
      open: Open,
      self: Prisma,
      options: NestedOptions | undefined,
      work: () => PromiseLike<unknown>,
    ): Promise<unknown> {
      const { timeout, isolationLevel } = options ?? {};
      // Without a driver adapter the timer is Prisma's own, which cannot be changed.
      checkNestedOptions(open.session, { isolationLevel, timeout: self._engineConfig.adapter ? undefined : timeout });
      return open.deadline.during(timeout, work);
    }

    return {
      _request(request) {
        if (request.transaction?.kind === 'itx') return next._request.call(this, request);
        return target.route((open) => {
          if (!open) return next._request.call(this, request);
          void request.transaction?.lock?.then(ignore);
          return next._request.call(
            this,
            copyWith(request, { transaction: copyWith(open.handle, { open: () => open }) }),
          );
        });
      },

      _executeRequest(request) {
        const open = request.transaction?.open?.();
        const execute = (): PromiseLike<unknown> => next._executeRequest.call(this, request);
        if (!open) return request.transaction?.kind === 'itx' ? execute() : target.outside(execute);
        const sql = sqlOf(request);
        return open.session.send(sql, async () => {
          const send = (): PromiseLike<unknown> =>
            next._executeRequest.call(this, copyWith(request, { transaction: open.handle }));
          const result = await (canFailHalfway(this, request, open) ? atomically(open, send) : send());
          if (!READ.test(request.action) && !SETTING.test(sql ?? '')) open.writes++;
          return result;
        });
      },

      _transactionWithArray(call) {
        return target.route((open) => {
          if (!open) return target.outside(() => next._transactionWithArray.call(this, call));
          const { session } = open;
          const run = (): Promise<unknown> => oneByOne(call.promises);
          return withOptions(open, this, call.options, async () => {
            session.assertCanQuery();
            const savepoints = session.waitForSavepoints();
            if (savepoints) await savepoints;
            // A promise that has already started may be waiting for the statement queue, so locking it would deadlock.
            return call.promises.every(isLazy)
              ? session.queue.runExclusive(() => join(open, run))
              : join(open, run, false);
          });
        });
      },

      _transactionWithCallback(call) {
        return target.route((open) => {
          const begin = (): PromiseLike<unknown> => next._transactionWithCallback.call(this, call);
          if (!open) return target.outside(() => target.libraryTransaction?.run(begin) ?? begin());
          // Savepoints run one at a time. So do an extension's transactions, so that a setting made for one query
          // still holds when it runs.
          const isSerialized = isInPlace() || extensionCode.value !== undefined;
          return withOptions(open, this, call.options, () =>
            open.session.runNested(() => join(open, () => call.callback(this)), isSerialized),
          );
        });
      },
    };
  }
}
