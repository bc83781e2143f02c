// MikroORM's entity managers ask `getContext` which of them is to do the work. Inside a transaction, that is its fork.
import { outsideTransaction, type TransactionAdapter } from '../../../../core/src/index';
import { currentAmbient, OPENS, Scope, scopeToJoin, usageError } from '../../../../core/src/internal/database';
import { checkNestedOptions } from '../../guard/nested-options';
import { libraryTransactions } from '../../guard/transaction-manager';
import { UndoLog } from '../../undo/undo-log';
import { wrapMethod } from '../patch';
import { type FindLog, trackEntities, watch } from './entities';
import { finish, type Fork, forkFor, forks } from './fork';
import type { Entity, EntityManager, TransactionalOptions, UnitOfWork } from './types';

export interface Orm {
  readonly adapter: TransactionAdapter;
  readonly source: EntityManager;
  readonly client: EntityManager;
  isInPlace: boolean;
}

const ENDS_BY_ITSELF = 'A @Transaction begins, commits and rolls back by itself. To nest one, use em.transactional().';

/** By the configuration, which all entity managers of one ORM share. */
export const orms: WeakMap<object, Orm> = new WeakMap();
const wrapped = new WeakSet<object>();

export const findLog: FindLog = (em) => {
  const orm = orms.get(em.config);
  return orm && UndoLog.current(orm.adapter);
};

/** The fork of the transaction that the calling code is in, even if that has ended. Its queries are then refused. */
export function currentFork({ adapter }: Orm): Fork | undefined {
  const ambient = currentAmbient();
  const own = ambient?.scope?.innermostOn(adapter);
  if (!own) return undefined;
  const scope = scopeToJoin(own, ambient);
  // Work that a method left running past its end belongs to whatever is around that method.
  const around = scope instanceof Scope ? scope : scope && own.parent;
  const log = around === own && own.isOpen ? UndoLog.current(adapter) : around?.participant;
  return log && forks.get(log);
}

/** The fork that is to do the work of `em`, if there is one. */
function forkOf(em: EntityManager): Fork | undefined {
  const orm = orms.get(em.config);
  if (!orm) return undefined;
  const own = forks.get(em);
  const joins = own ?? (em === orm.client || (orm.isInPlace && (em.useContext || em === orm.source)));
  const current = joins ? currentFork(orm) : undefined;
  return own && own.session !== current?.session ? own : current;
}

/** `em.transactional` inside a transaction. MikroORM's own would leave a failed callback's changes to the next flush. */
function nest(
  around: Fork,
  parent: EntityManager,
  [callback, options = {}]: Parameters<EntityManager['transactional']>,
) {
  const { session } = around;
  checkNestedOptions(session, { isolationLevel: options.isolationLevel, readOnly: options.readOnly });
  const work = async (log: UndoLog): Promise<unknown> => {
    const fork = forkFor({ parent, log, session }, around.em.transactionContext, findLog, options);
    const value = await callback(fork.em);
    await finish(fork);
    return value;
  };
  return session.runNested(() => around.log.nest((log) => session.librarySavepoint(() => work(log))));
}

export function redirectEntityManagers(source: EntityManager): void {
  let prototype = source as object;
  while (!Object.hasOwn(prototype, 'getContext')) prototype = Object.getPrototypeOf(prototype) as object;
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const wrap = wrapMethod<EntityManager>;

  wrap(prototype, 'getContext', (em, call, [validate]) => {
    const orm = orms.get(em.config);
    return forkOf(em)?.em ?? (em === orm?.client ? orm.source.getContext(validate as boolean) : call());
  });

  /** Makes COMMIT wait for a call that takes several statements, and a call that comes too late wait for COMMIT. */
  function route(em: EntityManager, inside: (fork: Fork) => Promise<unknown>, outside: () => unknown): unknown {
    const orm = orms.get(em.config);
    const ambient = orm && currentAmbient()?.scope?.innermostOn(orm.adapter)?.participant;
    const session = (forks.get(em) ?? (ambient && forks.get(ambient)))?.session;
    const late = async (): Promise<unknown> => outside();
    const timely = async (): Promise<unknown> => {
      const fork = forkOf(em) ?? (orm?.isInPlace ? currentFork(orm) : undefined);
      if (!fork) return outside();
      // A flush that has nothing to write would otherwise succeed after a rollback.
      fork.session.assertCanQuery();
      return inside(fork);
    };
    return session ? session.route(timely, late) : outside();
  }

  for (const name of ['begin', 'commit', 'rollback']) {
    wrap(prototype, name, (em, call) => (forkOf(em) ? Promise.reject(usageError(ENDS_BY_ITSELF)) : call()));
  }
  wrap(prototype, 'flush', (em, call) => route(em, call as () => Promise<void>, call));
  wrap(prototype, 'transactional', (em, call, args) => {
    const [callback, options] = args as [() => unknown, TransactionalOptions?];
    const inside = (fork: Fork): Promise<unknown> => {
      const propagation = options?.propagation ?? 'nested';
      if (propagation === 'nested') return nest(fork, em.getContext(false), [callback, options]);
      if (!/^(requires_new|not_supported)$/.test(propagation)) return call() as Promise<unknown>;
      const separate = em.fork({ clear: options?.clear ?? false });
      return outsideTransaction(() => separate.transactional(callback, options));
    };
    const orm = orms.get(em.config);
    const marker = orm?.isInPlace && libraryTransactions.get(Reflect.get(orm.adapter, OPENS) as object);
    const opensNone = /^(never|not_supported|supports)$/.test(options?.propagation ?? '');
    return route(em, inside, marker && !opensNone ? () => marker.call(call) : call);
  });

  const unitOfWork = Object.getPrototypeOf(source.unitOfWork) as object;
  trackEntities(unitOfWork, findLog);
  // Outside a transaction each flush is atomic, and code that catches its error relies on that.
  wrapMethod<UnitOfWork>(unitOfWork, 'persistToDatabase', (self, call) =>
    (call() as Promise<unknown>).catch((cause: unknown) => {
      const [fork, changes] = [forks.get(self.em), self.getChangeSets()];
      const isPartial = changes.length + self.getCollectionUpdates().length > 1 || changes[0]?.persisted;
      if (fork && isPartial) fork.partialFlush ??= { cause };
      throw cause;
    }),
  );
  wrapMethod<UnitOfWork>(unitOfWork, 'register', ({ em }, call, [entity]) => {
    const [fork, loaded] = [forks.get(em), entity as Entity];
    const isFirstSeen = fork && watch(loaded, em, findLog);
    if (isFirstSeen && fork.session.mayHaveWritten && loaded.__helper.__initialized) fork.log.noteLoaded(loaded);
    return call();
  });
}
