// Sequelize keeps included rows, such as `order.lines`, in plain properties, so none of its methods sees them being read
// or replaced. This file makes those properties accessors. They have a snapshot apart from the instance's, because a
// rollback must restore a list that has grown even if the instance itself was never changed.
import { snapshot, watchForEdits } from '../../undo/snapshot';
import { UndoLog } from '../../undo/undo-log';

interface Owner {
  readonly dataValues: Record<string, unknown>;
}

interface Includes {
  readonly owner: Owner;
  readonly values: Record<string, unknown>;
  /** Whether they have changed since a transaction first used them. */
  isEdited?: () => boolean;
}

const includesOf = new WeakMap<Owner, Includes>();

/** What `owner` has under the names of its includes, both as properties and in `dataValues`. */
export function includedValues(owner: Owner): unknown[] {
  const values = includesOf.get(owner)?.values ?? {};
  return Object.keys(values).flatMap((key) => [values[key], owner.dataValues[key]]);
}

const take = ({ owner, values }: Includes): (() => void) => snapshot([values, includedValues(owner)]);

/** Call this before the application gets or replaces an include. Any such use may be an edit. */
export function noteIncludesUsed(owner: Owner, log: UndoLog | undefined): void {
  const includes = includesOf.get(owner);
  if (!includes || !log) return;
  includes.isEdited ??= watchForEdits(() => includedValues(owner));
  UndoLog.noteChange(log, includes, take);
}

export function trackInclude(owner: Owner, key: string, findLog: () => UndoLog | undefined): void {
  const includes = includesOf.get(owner) ?? { owner, values: {} };
  const { values } = includes;
  if (key in values || !Object.hasOwn(owner, key)) return;
  includesOf.set(owner, includes);
  values[key] = Reflect.get(owner, key);
  Object.defineProperty(owner, key, {
    get: () => (noteIncludesUsed(owner, findLog()), values[key]),
    set: (value: unknown) => (noteIncludesUsed(owner, findLog()), void (values[key] = value)),
  });
}

/** Includes that two transactions use at once are not restored, which matters only if one has edited them. */
export function refuseIfIncludesStale(owner: Owner): void {
  const includes = includesOf.get(owner);
  if (includes?.isEdited?.()) UndoLog.refuseIfStale(includes, false, owner);
}

export function noteIncludesReloaded(owner: Owner): void {
  const includes = includesOf.get(owner);
  if (includes) UndoLog.noteReloaded(includes);
}
