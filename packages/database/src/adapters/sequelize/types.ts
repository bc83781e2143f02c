// The members of Sequelize 6 that the adapter uses.
import type { Connection } from '../../guard/connection';
import type { Session } from '../../guard/session';

export interface QueryOptions {
  readonly transaction?: object | null | undefined;
  readonly [option: string]: unknown;
}

export interface Query {
  readonly options: QueryOptions;
  run(sql: string, parameters?: unknown): Promise<unknown>;
}

export interface Sequelize {
  readonly Sequelize: {
    readonly Model: (new () => object) & { readonly prototype: object };
    readonly Transaction: { readonly prototype: object };
    /** The namespace that was given to `useCLS`. */
    readonly _cls?: { get(key: string): unknown };
  };
  readonly options: { readonly isolationLevel?: string | null; readonly pool?: { readonly max?: number } };
  readonly config: { readonly dialectOptions?: object };
  readonly dialect: { Query: new (...args: never[]) => Query };
  readonly connectionManager: {
    getConnection(options: { type: 'write' | 'SELECT' }): Promise<object>;
    releaseConnection(connection: object): unknown;
    destroyConnection(connection: object): Promise<unknown>;
  };
  addHook(name: string, hook: (this: { hasHook(name: string): boolean }, result: unknown) => void): unknown;
  getDialect(): string;
  query(sql: unknown, options?: QueryOptions): PromiseLike<unknown>;
  transaction(...args: unknown[]): PromiseLike<unknown>;
}

/** An open transaction. Its `client` is a Sequelize `Transaction`. */
export interface Open extends Connection<object> {
  readonly session: Session;
  /** Sends a query through the session. */
  query(sql: unknown, options?: QueryOptions): PromiseLike<unknown>;
}
