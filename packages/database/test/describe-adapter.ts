import { OperationRunner } from 'opera-steps';
import type { DatabaseAdapter } from 'opera-steps/database';
import { adapterContract } from '../../testing/src/adapter-contract';
import { commitCutter } from './commit-cutter';
import { describeGuards } from './describe-guards';
import { describeServerFaults } from './describe-server-faults';
import { type Database, mysqlServer, postgresServer, type Rows } from './servers';

/** A library, connected. The table `notes (name)` exists by the time it is used. */
export interface Library<Client> {
  adapter: DatabaseAdapter<Client, unknown>;
  execute(client: Client, sql: string): PromiseLike<unknown>;
  /** Builds an insert in the library's own way, and returns the way to run it later. */
  prepareInsert(client: Client, name: string): () => PromiseLike<unknown>;
  /** The library's own way to nest a transaction, if it has one. */
  nest?(client: Client, work: (nested: Client) => Promise<unknown>): PromiseLike<unknown>;
  /** For SQLite, which has no server to ask. */
  select?(sql: string): Promise<Rows>;
  close(): Promise<unknown>;
}

export interface Setting<Client = unknown> extends Library<Client> {
  client: Client;
  runner: OperationRunner;
  reported: unknown[];
  insert(name: string, client?: Client): Promise<unknown>;
  select(sql: string): Promise<Rows>;
  names(): Promise<unknown[]>;
  cutNextCommit(): void;
}

export interface Traits {
  /** It can cancel a running query. */
  cancels?: boolean;
  /** Its own nested transactions are savepoints. */
  nests?: boolean;
  /** It makes each of those wait for the one before, even one that was aborted. */
  queuesNested?: boolean;
  /** The `options` that make a transaction read only. */
  readOnly?: Record<string, unknown>;
}

/** Declares the tests that every bundled adapter passes, and returns the setting for more. */
export function describeAdapter<Client>(
  database: Database,
  connect: (url: string) => Promise<Library<Client>> | Library<Client>,
  traits: Traits = {},
): Setting<Client> {
  const setting = {} as Setting<Client>;

  beforeAll(async () => {
    const server = database === 'sqlite' ? undefined : await (database === 'mysql' ? mysqlServer() : postgresServer());
    const cutter = server && (await commitCutter(server.url));
    const library = await connect(cutter?.url ?? '');
    const { adapter } = library;
    const reporter = { error: (error: unknown) => setting.reported.push(error) };
    Object.assign(setting, library, server && { select: server.select }, {
      client: adapter.client,
      runner: new OperationRunner({ transaction: adapter, reporter }),
      insert: async (name: string, client = adapter.client) => library.prepareInsert(client, name)(),
      names: async () => (await setting.select('SELECT name FROM notes ORDER BY name')).map(({ name }) => name),
      cutNextCommit: cutter?.arm,
      async close() {
        await library.close();
        await cutter?.close();
        await server?.close();
      },
    });
    await setting.select('CREATE TABLE notes (name VARCHAR(40) PRIMARY KEY)');
  });
  beforeEach(async () => {
    setting.reported = [];
    await setting.select('DELETE FROM notes');
  });
  afterAll(() => setting.close());

  for (const check of adapterContract(database)) {
    it(check.name, () => {
      const { adapter, client, execute, select } = setting;
      return check.run({ adapter, select, execute: (sql) => execute(client, sql) });
    });
  }
  describeGuards(database, setting as Setting, traits);
  if (database !== 'sqlite') describeServerFaults(database, setting as Setting, traits);
  return setting;
}
