// A fork shares entity objects with the entity manager that it came from, and so with that one's other forks. This file
// records which transaction changes each entity, so that only that one flushes the change, and undoes it.
import { propertyOf, usageError } from '../../../../core/src/internal/database';
import { snapshot } from '../../undo/snapshot';
import { UndoLog } from '../../undo/undo-log';
import { wrapMethod } from '../patch';
import { editorsOf, hold, isEditable, isEmbeddable, markClaimed } from './inner-edits';
import { noteRolledBack, refuseIfRepeated } from './new-entities';
import type { Entity, EntityManager, UnitOfWork } from './types';

export type FindLog = (em: EntityManager) => UndoLog | undefined;

/** By an entity's data: how to find the log that is current for its ORM. */
const watched = new WeakMap<object, () => UndoLog | undefined>();
const watchedClasses = new WeakSet<object>();
/** The latest time that data was loaded into an entity, and by which transaction. */
const loads = new WeakMap<Entity, { readonly log: UndoLog | undefined }>();
let isLoading = false;
let isComparing = false;
/** Entities that a transaction has flushed, although it was not seen to change them. */
const flushedOnly = new WeakSet<Entity>();

const isCollection = (value: unknown): value is object => typeof propertyOf(value, 'takeSnapshot') === 'function';

export function take(entity: Entity): (log: UndoLog) => boolean {
  const helper = entity.__helper;
  const [{ __em }, loaded] = [helper, loads.get(entity)];
  const restore = snapshot([entity, helper, helper.__data], (value) => {
    if (isCollection(value) || isEmbeddable(value)) return [value];
    // A collection refers to its property's metadata, which is a plain object but no part of the entity.
    return 'targetMeta' in value ? [] : undefined;
  });
  return (log) => {
    const editors = editorsOf(entity, log);
    // Another transaction's edit must stay. The entity is then sound only if it holds nothing of this one.
    if (editors.some((editor) => editor.log?.root !== log.root)) return editors.length === 1 && !log.hasChanged(entity);
    // Other code that has loaded the entity since, or one of its collections, is still using what it loaded.
    const load = loads.get(entity);
    if (load !== loaded && !log.contains(load?.log) && !log.hasChanged(entity)) return true;
    restore();
    Object.assign(helper, { __em, __processing: false });
    // This waits until the entities that it refers to are restored too.
    if (!helper.__originalEntityData) log.onEnd.push(() => noteRolledBack(entity));
    return true;
  };
}

function sharedError({ __helper }: Entity): Error {
  return usageError(
    `This ${__helper.__meta.className} is part of another transaction that is still open, so one could commit or undo ` +
      "the other's change. Let each transaction load and change its own entities, or run them one after the other.",
  );
}

function noteChange(entity: Entity): void {
  const helper = entity.__helper;
  const findLog = watched.get(helper.__data);
  if (!findLog) return;
  if (isLoading || helper.hydrator.isRunning()) return void loads.set(entity, { log: findLog() });
  const [log, owner] = [findLog(), UndoLog.ownerOf(entity)];
  if (owner && owner.root !== log?.root) throw sharedError(entity);
  flushedOnly.delete(entity);
  UndoLog.noteChange(log, entity, take);
}

/** Before a flush, gives an edit inside one of the entity's values to the transaction that made it. */
function claimInnerEdit(entity: Entity, log: UndoLog | undefined): void {
  const [editor, rival] = editorsOf(entity, log);
  if (!editor) return;
  const [owner, isOwn] = [UndoLog.ownerOf(entity), editor.log?.root === log?.root];
  if (rival || (owner && owner.root !== editor.log?.root) || !(isOwn || editor.hasRead)) throw sharedError(entity);
  if (!isOwn) UndoLog.noteChange(editor.log, entity, take);
  markClaimed(entity);
}

function trackCollections(prototype: object): void {
  watchedClasses.add(prototype);
  const wrap = wrapMethod<{ readonly owner: Entity; readonly items: Set<unknown> }>;
  wrap(prototype, 'modify', ({ owner }, call) => (noteChange(owner), call()));
  // These follow a change on the other side of the relation, as in `line.order = order`.
  for (const [name, isMember] of Object.entries({ addWithoutPropagation: false, removeWithoutPropagation: true })) {
    wrap(prototype, name, ({ owner, items }, call, [item]) => {
      if (items.has(item) === isMember) noteChange(owner);
      return call();
    });
  }
  wrap(prototype, 'hydrate', (_, call) => {
    const was = isLoading;
    isLoading = true;
    try {
      return call();
    } finally {
      isLoading = was;
    }
  });
}

/** Makes an entity's setters and collections tell the undo log before they change it. False if they did already. */
export function watch(entity: Entity, em: EntityManager, findLog: FindLog): boolean {
  const helper = entity.__helper;
  if (watched.has(helper.__data)) return false;
  const collection = Object.values(entity).find(isCollection);
  helper.__data = new Proxy(helper.__data, {
    get(data, key) {
      const value: unknown = Reflect.get(data, key);
      if (!isComparing && isEditable(value)) hold(entity, findLog(em), true);
      return value;
    },
    set: (data, key, value) => (noteChange(entity), Reflect.set(data, key, value)),
  });
  watched.set(helper.__data, () => findLog(em));
  const prototype = collection && (Object.getPrototypeOf(collection) as object);
  if (prototype && !watchedClasses.has(prototype)) trackCollections(prototype);
  return true;
}

export function trackEntities(unitOfWork: object, findLog: FindLog): void {
  const wrap = wrapMethod<UnitOfWork>;

  wrap(unitOfWork, 'persist', ({ em }, call, [target]) => {
    const entity = target as Entity;
    const log = entity.__helper.__originalEntityData || UndoLog.ownerOf(entity) ? undefined : findLog(em);
    if (log) refuseIfRepeated(entity, log);
    log?.remember(entity, take);
    return call();
  });

  // A flush finds its work by cascading from each entity of the identity map.
  wrap(unitOfWork, 'cascade', ({ em }, call, [target, type]) => {
    const entity = target as Entity;
    if (type !== 'persist') return call();
    const log = findLog(em);
    claimInnerEdit(entity, log);
    const owner = UndoLog.ownerOf(entity);
    if (owner && owner.root !== log?.root) {
      // The change may have been meant for this transaction, which would then succeed without having written it.
      if (log && flushedOnly.has(entity) && log.scope.outermost !== owner.scope.outermost) throw sharedError(entity);
      return undefined;
    }
    if (owner && log?.isChangedByOthers(entity)) return undefined;
    UndoLog.refuseIfStale(entity, !entity.__helper.__originalEntityData);
    if (log) refuseIfRepeated(entity, log);
    if (log) watch(entity, em, findLog);
    log?.remember(entity, take);
    return call();
  });

  wrap(unitOfWork, 'computeChangeSets', (self, call) => {
    const log = findLog(self.em);
    for (const entity of [...self.removeStack, ...self.orphanRemoveStack]) log?.remember(entity as Entity, take);
    isComparing = true;
    try {
      call();
    } finally {
      isComparing = false;
    }
    for (const { entity } of log ? self.getChangeSets() : []) {
      if (!UndoLog.ownerOf(entity)) flushedOnly.add(entity);
      UndoLog.noteChange(log, entity, take);
    }
  });
}
