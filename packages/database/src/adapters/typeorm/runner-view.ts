import { checkNestedOptions } from '../../guard/nested-options';
import type { Session } from '../../guard/session';
import type { Runner, Source } from './types';

/**
 * A proxy for `runner` that reads and writes the members of `own` instead. An object that inherits from the runner
 * would deoptimize TypeORM's code in V8.
 */
export function withOwn(runner: Runner, own: Record<PropertyKey, unknown>): Runner {
  return new Proxy(runner, {
    get: (_, key): unknown => (Object.hasOwn(own, key) ? own : (runner as never))[key],
    set: (_, key, value) => (((Object.hasOwn(own, key) ? own : (runner as never))[key] = value), true),
  });
}

const NO_BROADCAST = Promise.resolve();

/**
 * A guarded view of a query runner, for one session. The runner itself is not changed, because a test suite may share
 * it, and the DataSource releases it on closing.
 */
export class RunnerView {
  readonly runner: Runner;
  /** Matches the events that are withheld from subscribers. */
  muted: RegExp | undefined;
  onEvent: ((event: string) => unknown) | undefined;
  readonly #own: Record<PropertyKey, unknown>;

  constructor(
    private readonly source: Source,
    private readonly real: Runner,
    private readonly session: Session,
    lateRunner: () => Runner,
    { transactionDepth, isTransactionActive }: Runner = real,
  ) {
    const own = (this.#own = { transactionDepth, isTransactionActive, manager: undefined } as Record<
      PropertyKey,
      unknown
    >);
    const runner = (this.runner = withOwn(real, own));

    const broadcaster = new (real.broadcaster.constructor as new (runner: Runner) => Runner['broadcaster'])(runner);
    const broadcast = broadcaster.broadcast.bind(broadcaster);
    broadcaster.broadcast = (event, ...rest) => {
      const isMuted = this.muted?.test(event);
      this.onEvent?.(event);
      return isMuted || source.subscribers.length === 0 ? NO_BROADCAST : broadcast(event, ...rest);
    };

    const guards: Partial<Runner> = {
      broadcaster,
      query: (sql, ...rest) =>
        session.route(
          () => session.send(sql, () => this.query(sql, ...rest)),
          () => {
            const late = lateRunner();
            return late.query(sql, ...rest).finally(() => late.release());
          },
        ) as Promise<unknown>,
      async startTransaction(isolationLevel) {
        if (!session.isUnguarded) checkNestedOptions(session, { isolationLevel });
        return real.startTransaction.call(this, isolationLevel);
      },
      stream: (sql, ...rest) => session.stream(sql, () => real.stream.call(runner, sql, ...rest)),
      connect: () => real.connect(),
      // TypeORM releases each runner that it asks for, but this one must last until the transaction ends.
      release: () => Promise.resolve(),
    };
    Object.assign(own, guards);

    const manager = (runner.manager = source.createEntityManager(runner));
    const nest = manager.transaction.bind(manager);
    manager.transaction = async (...args) => {
      // TypeORM would answer a refusal inside `startTransaction` by rolling back the outer transaction.
      checkNestedOptions(session, { isolationLevel: args[0] });
      return session.runNested(() => nest(...args));
    };
    manager.query = (sql, parameters) => runner.query(sql, parameters);
  }

  /** Sends a query that skips the session's queue, as do the queries that subscribers make in response to it. */
  query(sql: string, ...rest: unknown[]): Promise<unknown> {
    const send = (): Promise<unknown> => this.real.query.call(this.runner, sql, ...rest);
    return this.source.subscribers.length === 0 || this.session.isUnguarded ? send() : this.session.unguarded(send);
  }

  /** Marks only the view as released. The real runner lives on if a test suite shares it. */
  release(): void {
    this.#own.isReleased = true;
  }
}
