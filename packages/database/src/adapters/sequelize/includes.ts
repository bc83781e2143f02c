// Sequelize keeps included rows, such as `order.lines`, in plain properties, so none of its methods sees them being read
// or replaced. This file makes those properties accessors.
import { noteRelationsUsed } from '../../undo/relations';
import type { UndoLog } from '../../undo/undo-log';

interface Owner {
  readonly dataValues: Record<string, unknown>;
}

const includesOf = new WeakMap<Owner, Record<string, unknown>>();

/** What `owner` has under the names of its includes, both as properties and in `dataValues`. */
export function includedValues(owner: Owner): unknown[] {
  const values = includesOf.get(owner);
  return values ? [values, ...Object.keys(values).map((key) => owner.dataValues[key])] : [];
}

export function noteIncludesUsed(owner: Owner, log: UndoLog | undefined): void {
  if (includesOf.has(owner)) noteRelationsUsed(log, owner, () => includedValues(owner));
}

export function trackInclude(owner: Owner, key: string, findLog: () => UndoLog | undefined): void {
  const values = includesOf.get(owner) ?? {};
  if (Object.hasOwn(values, key) || !Object.hasOwn(owner, key)) return;
  includesOf.set(owner, values);
  values[key] = Reflect.get(owner, key);
  Object.defineProperty(owner, key, {
    get: () => (noteIncludesUsed(owner, findLog()), values[key]),
    set: (value: unknown) => (noteIncludesUsed(owner, findLog()), void (values[key] = value)),
  });
}
