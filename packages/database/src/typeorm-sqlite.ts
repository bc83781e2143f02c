import type { Turns } from './guard/turns';
import { patch } from './patch';
import type { Manager, Runner, Source } from './typeorm-shapes';

/** The manager's methods that may open a transaction of their own, and call the user's code inside it. */
const MANY_STATEMENTS = ['save', 'remove', 'softRemove', 'recover', 'transaction'];

/** TypeORM gives every caller of a SQLite database the same query runner, and so the same transaction. */
export class SqliteRunners {
  readonly #Runner: new (driver: unknown) => Runner;
  #held: Runner | undefined;
  #lent: Runner | undefined;
  #isDiverted = false;

  constructor(
    private readonly source: Source,
    private readonly turns: Turns,
  ) {
    this.#Runner = source.driver.createQueryRunner().constructor as never;
  }

  /** A runner with a state of its own, on the one connection, unless a test suite's own is in a transaction. */
  fresh(): Runner {
    const shared = this.#shared();
    if (shared) return shared;
    const runner = new this.#Runner(this.source.driver);
    runner.manager = this.source.createEntityManager(runner);
    return runner;
  }

  /** For code outside any `@Transaction`. */
  outside(): Runner {
    const shared = this.#shared();
    if (shared) return shared;
    return this.turns.isHeld && this.#held ? this.#held : this.#takingTurns(this.fresh());
  }

  /** Makes these methods keep one turn throughout, which they share with the code that they call. */
  holdDuringSaves(manager: Manager, isInTransaction: () => boolean): void {
    const methods = manager as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
    for (const name of MANY_STATEMENTS) {
      const method = methods[name]?.bind(manager) as (...args: unknown[]) => Promise<unknown>;
      methods[name] = (...args) => {
        if (isInTransaction() || this.turns.isHeld) return method(...args);
        return this.turns.hold(() => {
          this.#held = this.fresh();
          return method(...args).finally(() => (this.#held = undefined));
        });
      };
    }
  }

  /** While `work` lasts, code that uses the DataSource itself gets its runners from `create` too. */
  async divert(create: () => Runner, work: () => Promise<void>): Promise<void> {
    const restore = patch(this.source.driver, { createQueryRunner: create });
    this.#isDiverted = true;
    await work().finally(() => ((this.#isDiverted = false), restore()));
  }

  /** While one of our transactions is open, the answer from before it stands: the DataSource may lead back here. */
  #shared(): Runner | undefined {
    if (this.#isDiverted) return this.#lent;
    const runner = Object.hasOwn(this.source, 'createQueryRunner') ? this.source.createQueryRunner() : undefined;
    return (this.#lent = runner?.isTransactionActive ? runner : undefined);
  }

  /** Each call takes a turn, and a transaction keeps its turn. So does `release`, where sql.js saves its file. */
  #takingTurns(runner: Runner): Runner {
    let hasTurn = false;
    for (const name of ['query', 'startTransaction', 'commitTransaction', 'rollbackTransaction', 'release'] as const) {
      const method = runner[name].bind(runner) as (...args: unknown[]) => Promise<never>;
      runner[name] = async (...args: unknown[]) => {
        if (!hasTurn && name !== 'startTransaction') return this.turns.hold(() => method(...args));
        if (!hasTurn && !this.turns.isHeld) {
          await this.turns.take();
          hasTurn = true;
        }
        try {
          return await method(...args);
        } finally {
          if (hasTurn && (name === 'release' || (name !== 'query' && !runner.isTransactionActive))) {
            hasTurn = false;
            this.turns.end();
          }
        }
      };
    }
    return runner;
  }
}
