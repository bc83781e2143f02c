// Sequelize's includes and Mongoose's populated virtuals are plain lists, whose edits their owner never hears of. They
// have a snapshot apart from the owner's, so that a rollback restores them even if the owner itself was not changed.
import { snapshot, watchForEdits } from './snapshot';
import { UndoLog } from './undo-log';

interface Relations {
  readonly read: () => unknown[];
  /** Whether they have changed since a transaction first used them. */
  readonly isEdited: () => boolean;
}

const relationsOf = new WeakMap<object, Relations>();

const take = ({ read }: Relations): (() => void) => snapshot([read()]);

/** Call this before the application gets or replaces a relation of `owner`. Any such use may be an edit. */
export function noteRelationsUsed(log: UndoLog | undefined, owner: object, read: () => unknown[]): void {
  if (!log) return;
  const relations = relationsOf.get(owner) ?? { read, isEdited: watchForEdits(read) };
  relationsOf.set(owner, relations);
  UndoLog.noteChange(log, relations, take);
}

/** Relations that two transactions use at once are not restored, which matters only if one has edited them. */
export function refuseIfRelationsStale(owner: object): void {
  const relations = relationsOf.get(owner);
  if (relations?.isEdited()) UndoLog.refuseIfStale(relations, false, owner);
}

export function noteRelationsReloaded(owner: object): void {
  const relations = relationsOf.get(owner);
  if (relations) UndoLog.noteReloaded(relations);
}
