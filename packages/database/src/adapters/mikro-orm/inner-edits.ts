// No setter sees an edit inside an entity's JSON value, embeddable or Date. When several transactions share the entity,
// such an edit is found by comparison, and belongs to the one that has read such a value from the entity.
import { propertyOf } from '../../../../core/src/internal/database';
import { isMutable, watchForEdits } from '../../undo/snapshot';
import type { UndoLog } from '../../undo/undo-log';
import type { Entity } from './types';

/** An open transaction that has the entity. `log` is absent for code outside any. */
interface Holder {
  log: UndoLog | undefined;
  hasRead: boolean;
  isEdited: () => boolean;
}

/** By entity, and then by the log of the whole transaction. */
const holders = new WeakMap<Entity, Map<UndoLog | undefined, Holder>>();

export const isEmbeddable = (value: unknown): boolean => Boolean(propertyOf(propertyOf(value, '__meta'), 'embeddable'));
export const isEditable = (value: unknown): value is object => isMutable(value) || isEmbeddable(value);

/** Reads descriptors, because reading the properties would count as the application's read. */
function editableValues({ __helper }: Entity): object[] {
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(__helper.__data));
  return descriptors.map(({ value }): unknown => value).filter(isEditable);
}

function openHolders(entity: Entity): Map<UndoLog | undefined, Holder> | undefined {
  const all = holders.get(entity);
  for (const root of all?.keys() ?? []) if (root?.isOpen === false) all?.delete(root);
  if (all?.size === 1) all.delete(undefined);
  return all;
}

/** Records that a transaction has the entity, and perhaps that it is reading a value which it could edit. */
export function hold(entity: Entity, log: UndoLog | undefined, isReading: boolean): void {
  const root = log?.root;
  const all = openHolders(entity) ?? new Map<UndoLog | undefined, Holder>();
  if (!all.has(root) && (root || all.size > 0)) {
    const values = editableValues(entity);
    if (values.length === 0) return;
    holders.set(entity, all.set(root, { log, hasRead: false, isEdited: watchForEdits(() => values, isEditable) }));
  }
  if (isReading) Object.assign(all.get(root) ?? {}, { log, hasRead: true });
}

/** Those who may have made an edit that nobody has claimed. Empty if only the transaction of `log` has the entity. */
export function editorsOf(entity: Entity, log: UndoLog | undefined): Holder[] {
  const all = openHolders(entity);
  if (!all || (all.size === 1 && all.has(log?.root))) return [];
  const suspects = [...all.values()].filter(({ isEdited }) => isEdited());
  const readers = suspects.filter(({ hasRead }) => hasRead);
  return readers.length > 0 ? readers : suspects;
}

export function markClaimed(entity: Entity): void {
  const values = editableValues(entity);
  const isEdited = watchForEdits(() => values, isEditable);
  for (const holder of holders.get(entity)?.values() ?? []) holder.isEdited = isEdited;
}
