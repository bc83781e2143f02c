import { type Fault, transactionError } from '../../../../core/src/internal/database';
import type { Session } from '../../guard/session';
import { UndoLog } from '../../undo/undo-log';
import { type FindLog, take, watch } from './entities';
import { hold } from './inner-edits';
import { rolledBack } from './new-entities';
import type { Entity, EntityManager, TransactionalOptions, UnitOfWork } from './types';

const PENDING = ['persistStack', 'removeStack', 'orphanRemoveStack', 'queuedActions'] as const;

/** The entity manager of one transaction or savepoint. */
export interface Fork {
  readonly em: EntityManager;
  /** The entity manager that it came from. */
  readonly parent: EntityManager;
  readonly log: UndoLog;
  readonly session: Session;
  /** The error of a flush that may have written only a part of its changes. */
  partialFlush?: Fault;
}

/** Each fork, by its log and by its entity manager. */
export const forks: WeakMap<object, Fork> = new WeakMap();

/** Takes what `persist` and `remove` have scheduled. Returns a function that hands it to a unit of work. */
function takePending(from: UnitOfWork): (to: UnitOfWork) => void {
  const lists = PENDING.map((name) => [name, from.working ? [] : [...from[name]]] as const);
  for (const [name, items] of lists) if (items.length > 0) from[name].clear();
  return (to) => lists.forEach(([name, items]) => items.forEach((item) => to[name].add(item)));
}

/** The flush at the end of a fork's work. */
export async function finish({ em, partialFlush }: Fork): Promise<void> {
  if (!partialFlush) return em.flush();
  const message =
    'A flush failed half way and its error was caught, so only a part of it would have been committed. Do not catch ' +
    'the error, or make the flush inside em.transactional().';
  throw transactionError(message, partialFlush);
}

/** Hands a fork's entities to the entity manager that outlives it, so that later changes and lazy loads work. */
function merge({ em, parent }: Fork, inherited: readonly Entity[]): void {
  const entities = [...em.unitOfWork.getIdentityMap()];
  // The global entity manager must stay empty, unless the application has allowed its use.
  const heir =
    parent.global && !parent.config.get('allowGlobalContext') ? em.fork({ disableContextResolution: true }) : parent;
  const { unitOfWork } = heir;
  const identities = unitOfWork.getIdentityMap();
  for (const entity of inherited) if (entity.__helper.__managed === false) unitOfWork.unsetIdentity(entity);
  for (const entity of entities) {
    // Code beside the transaction may have loaded the same row. The next flush must still look at its object.
    const twin = identities.getStore(Reflect.get(entity.__helper.__meta, 'root')).get(identities.getPkHash(entity));
    if (twin && twin !== entity) unitOfWork.persistStack.add(twin);
    identities.store(entity);
    entity.__helper.__em = heir;
  }
  takePending(em.unitOfWork)(unitOfWork);
  // A query that a method left running may yet load entities into the fork.
  em.unitOfWork = unitOfWork;
}

/**
 * Forks `parent` for the work that `log` stands for. The fork shares the parent's entities, and unless it is in
 * another transaction, takes over its pending work.
 */
export function forkFor(
  { parent, log, session }: Omit<Fork, 'em'>,
  transactionContext: unknown,
  findLog: FindLog,
  { clear, flushMode }: TransactionalOptions = {},
): Fork {
  const em = parent.fork({ disableContextResolution: true, flushMode });
  em.transactionContext = transactionContext;
  const fork = { em, parent, log, session };
  forks.set(log, fork).set(em, fork);

  const inherited = clear ? [] : [...parent.unitOfWork.getIdentityMap()];
  for (const entity of inherited) {
    em.unitOfWork.getIdentityMap().store(entity);
    watch(entity, em, findLog);
    hold(entity, log, false);
    // An entity that is being flushed is about to change, and that is not this fork's doing.
    if (!entity.__helper.__processing) log.remember(entity, take);
  }
  const isSeparate = clear || (parent.transactionContext && parent.transactionContext !== transactionContext);
  const givePending = isSeparate ? undefined : takePending(parent.unitOfWork);
  givePending?.(em.unitOfWork);
  // New entities are claimed, or the parent or another of its forks would insert them too.
  for (const entity of em.unitOfWork.persistStack as Set<Entity>) {
    rolledBack.delete(entity);
    if (!entity.__helper.__originalEntityData) UndoLog.noteChange(log, entity, take);
  }

  log.restoresAll = true;
  log.onEnd.push((isKept) => (isKept ? merge(fork, inherited) : givePending?.(parent.unitOfWork)));
  return fork;
}
