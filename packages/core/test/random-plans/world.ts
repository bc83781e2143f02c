import type { Result, TransactionAdapter } from '../../src/index';
import type { BlockSpec, OperationSpec, Pace, StepSpec, TransactionFault } from './scenario';

/** A transaction or a savepoint, as the database saw it. */
export interface Transaction {
  name: string | undefined;
  parent: Transaction | undefined;
  state: 'open' | 'committed' | 'released' | 'rolledBack' | 'unknown';
  openedAt: number;
  endedAt?: number;
}

export interface Run {
  spec: OperationSpec;
  label: string;
  /** The call that started it. */
  caller: Call | undefined;
  result?: Result;
  endedAt?: number;
  /** When `@Always` ran. */
  always: number[];
  /** When the `@Rollback()` of the whole operation ran. */
  undone: number[];
}

/** One call of a step's method. */
export interface Call {
  run: Run;
  name: string;
  spec: StepSpec;
  blocks: readonly BlockSpec[];
  transaction: Transaction | undefined;
  startedAt: number;
  endedAt?: number;
  outcome?: 'completed' | 'failed' | 'ignored';
  /** It was still running when its signal fired. */
  late: boolean;
  /** It failed, and the step's own `retry` called the method again. */
  retried: boolean;
  /** It failed, and something in it could not be undone: so it may have been the last attempt, or an undone one. */
  givenUp?: boolean;
  undone: number[];
}

export interface QueuedHook {
  label: string;
  run: Run;
  /** The call that queued it with `ctx.afterCommit`. */
  call: Call | undefined;
  transaction: Transaction | undefined;
  ran: number[];
}

export const conflict = (): Error => Object.assign(new Error('could not serialize access'), { code: '40001' });

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** All that happened in one scenario, as the methods and the database saw it. Times are places in `diary`. */
export class World {
  readonly diary: string[] = [];
  readonly runs: Run[] = [];
  readonly calls: Call[] = [];
  readonly hooks: QueuedHook[] = [];
  readonly transactions: Transaction[] = [];
  /** Rules that were seen to break while the run was under way. */
  readonly violations: string[] = [];
  readonly controller: AbortController = new AbortController();
  /** By the name of the block. */
  readonly transactionFaults: Map<string | undefined, TransactionFault[]> = new Map();
  faults = 0;

  readonly adapter: TransactionAdapter<Transaction> = {
    transaction: async (work, { name }, parent) => {
      const fault = parent ? 'none' : (this.transactionFaults.get(name)?.shift() ?? 'none');
      if (fault !== 'none') this.faults += 1;
      if (fault === 'begin') throw new Error('too many clients');
      const transaction = this.#open(name, parent);
      try {
        await Promise.resolve();
        const value = await work(transaction);
        await Promise.resolve();
        if (fault === 'commit') throw new Error('a deferred constraint is violated');
        if (fault === 'conflict') throw conflict();
        if (fault === 'lost') {
          this.#end(transaction, 'unknown');
          throw Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' });
        }
        this.#end(transaction, parent ? 'released' : 'committed');
        return value;
      } finally {
        if (transaction.state === 'open') this.#end(transaction, 'rolledBack');
      }
    },
  };

  note(event: string): number {
    return this.diary.push(event);
  }

  /** Calls `work` at once, or after the wait that `pace` stands for. */
  paced<Value>(pace: Pace, work: () => Value): Value | Promise<Value> {
    if (pace === 'sync') return work();
    let wait: Promise<unknown> = pace === 'turn' ? turn() : Promise.resolve();
    for (let ticks = pace === 'ticks' ? 12 : 0; ticks > 0; ticks -= 1) wait = wait.then();
    return wait.then(work);
  }

  /** Waits for the work that an abort or a timeout left running. */
  async settle(): Promise<void> {
    for (let quiet = 0; quiet < 3;) {
      const seen = this.diary.length;
      await turn();
      quiet = seen === this.diary.length ? quiet + 1 : 0;
    }
  }

  #open(name: string | undefined, parent: Transaction | undefined): Transaction {
    if (parent && parent.state !== 'open') this.violations.push('a savepoint was taken in an ended transaction');
    if (parent && this.transactions.some((other) => other.parent === parent && other.state === 'open')) {
      this.violations.push('two sibling savepoints were open at once');
    }
    const openedAt = this.note(`${parent ? 'SAVEPOINT' : 'BEGIN'} ${name ?? ''}`);
    const transaction: Transaction = { name, parent, state: 'open', openedAt };
    this.transactions.push(transaction);
    return transaction;
  }

  #end(transaction: Transaction, state: Transaction['state']): void {
    transaction.state = state;
    transaction.endedAt = this.note(`${state} ${transaction.name ?? ''}`);
  }
}
