// MikroORM first hears of an entity at its `persist`, so a rollback can restore only the state that it had then. If the
// next attempt brings the same entity in another state, a change that came before `persist` may have been made twice.
import { types } from 'node:util';
import { propertyOf, retryCount, usageError } from '../../../../core/src/internal/database';
import { watchForEdits } from '../../undo/snapshot';
import type { UndoLog } from '../../undo/undo-log';
import { isEditable } from './inner-edits';
import type { Entity } from './types';

export const rolledBack: WeakMap<Entity, { readonly at: number; isEdited: () => boolean }> = new WeakMap();

/** Each attempt may load a related entity anew, so that is compared by its key, and a collection by its size. */
function comparable(value: unknown): unknown {
  if (isEditable(value)) return value;
  const related = propertyOf(value, '__helper') as Entity['__helper'] | undefined;
  return related?.getSerializedPrimaryKey() ?? propertyOf(propertyOf(value, 'items'), 'size') ?? value;
}

/** Each attempt may also build an equal list or object anew. Its size keeps its contents apart from its neighbour's. */
const sizeOf = (value: object): unknown =>
  value instanceof Map || value instanceof Set ? value.size : Object.keys(value).length;

export function noteRolledBack(entity: Entity): void {
  const [before, since] = [Object.values(entity) as unknown[], Date.now()];
  // A time since the rollback comes from the clock, as in `paidAt = new Date()`, and so doubles nothing.
  const isCurrentTime = (value: unknown): boolean => types.isDate(value) && +value >= since && +value <= Date.now();
  const read = (): unknown[] =>
    Object.values(entity).map((value, index) => comparable(isCurrentTime(value) ? before[index] : value));
  const isEdited = watchForEdits(read, isEditable, sizeOf);
  rolledBack.set(entity, { at: retryCount(), isEdited });
}

export function refuseIfRepeated(entity: Entity, { scope }: UndoLog): void {
  const earlier = rolledBack.get(entity);
  if (!earlier || earlier.at >= scope.retriedAt || !earlier.isEdited()) return void rolledBack.delete(entity);
  throw usageError(
    `This new ${entity.__helper.__meta.className} outlived an attempt that was rolled back, and the retry has changed it ` +
      'again before persist(), perhaps doubling a change. Build it inside the transaction, or persist it first.',
  );
}
