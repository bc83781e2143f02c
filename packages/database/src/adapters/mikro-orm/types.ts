// The members of MikroORM 6 that the adapter uses.

export interface Entity {
  readonly __helper: {
    readonly __meta: { readonly className: string };
    readonly __initialized: boolean;
    readonly __managed?: boolean;
    readonly __originalEntityData?: object;
    readonly hydrator: { isRunning(): boolean };
    getSerializedPrimaryKey(): string;
    __data: object;
    __em?: EntityManager;
    __processing: boolean;
  };
}

export interface IdentityMap extends Iterable<Entity> {
  store(entity: Entity): void;
  getStore(meta: unknown): Map<string, Entity>;
  getPkHash(entity: Entity): string;
}

export interface UnitOfWork {
  readonly em: EntityManager;
  readonly working: boolean;
  readonly persistStack: Set<unknown>;
  readonly removeStack: Set<unknown>;
  readonly orphanRemoveStack: Set<unknown>;
  readonly queuedActions: Set<unknown>;
  getIdentityMap(): IdentityMap;
  getChangeSets(): { readonly entity: Entity; readonly persisted: boolean }[];
  getCollectionUpdates(): unknown[];
  unsetIdentity(entity: Entity): void;
}

export interface SqlConnection {
  getKnex?(): { readonly client: unknown; transaction(): unknown };
  execute(query: unknown, params?: unknown, method?: unknown, ctx?: unknown, ...rest: unknown[]): Promise<unknown>;
}

export interface TransactionalOptions {
  readonly propagation?: string;
  readonly isolationLevel?: string;
  readonly readOnly?: boolean;
  readonly clear?: boolean;
  readonly flushMode?: unknown;
}

export interface EntityManager {
  readonly global: boolean;
  readonly useContext: boolean;
  readonly config: { get(key: string): unknown };
  unitOfWork: UnitOfWork;
  transactionContext?: unknown;
  getContext(validate?: boolean): EntityManager;
  getConnection(type?: 'write'): SqlConnection;
  getDriver(): { convertException(error: unknown): unknown };
  getEventManager(): { dispatchEvent(event: string, args: object): unknown };
  fork(options?: object): EntityManager;
  flush(): Promise<void>;
  transactional(callback: (em: EntityManager) => unknown, options?: TransactionalOptions): Promise<unknown>;
}
