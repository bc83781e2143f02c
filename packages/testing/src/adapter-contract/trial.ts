import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { OperationRunner, type Result, type TransactionAdapter } from '../../../core/src/index';

export type ContractDatabase = 'postgres' | 'mysql' | 'sqlite';

/** An adapter under test, and two ways to its database. */
export interface AdapterSubject {
  readonly adapter: TransactionAdapter;
  /** Sends one statement through the adapter's `client`, so that it joins the current transaction if there is one. */
  execute(sql: string): PromiseLike<unknown>;
  /** Reads rows over a connection that the adapter does not use, or straight from a one-connection database. */
  select(sql: string): PromiseLike<readonly Record<string, unknown>[]>;
}

export interface Check {
  readonly name: string;
  /** The databases that it applies to. Default: all. */
  readonly only?: readonly ContractDatabase[];
  run(trial: Trial): Promise<void>;
}

/** One check's table of unique names, its runner, and a log for hooks to write to. */
export class Trial {
  readonly table: string = `contract_${randomBytes(6).toString('hex')}`;
  readonly log: string[] = [];
  /** What the reporter was told. */
  readonly reported: unknown[] = [];
  readonly runner: OperationRunner;

  constructor(
    readonly database: ContractDatabase,
    readonly subject: AdapterSubject,
  ) {
    const reporter = { error: (error: unknown) => void this.reported.push(error) };
    this.runner = new OperationRunner({ transaction: subject.adapter, reporter });
  }

  async insert(name: string): Promise<void> {
    await this.subject.execute(`INSERT INTO ${this.table} (name) VALUES ('${name}')`);
  }

  async names(): Promise<string[]> {
    const rows = await this.subject.select(`SELECT name FROM ${this.table}`);
    return rows.map(({ name }) => String(name)).sort();
  }

  /** Checks that exactly these rows are committed, and that the Result is a success or is not. */
  async expect(result: Result<unknown>, outcome: 'success' | 'failure', names: readonly string[]): Promise<void> {
    assert.ok(result[outcome], `Expected a ${outcome}, but the Result is ${JSON.stringify(result)}`);
    assert.deepEqual(await this.names(), [...names].sort());
  }
}

/** A promise, and the way to resolve it. */
export function gate(): { readonly opened: Promise<void>; open(): void } {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
