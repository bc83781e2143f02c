import { propertyOf } from '../../../../core/src/internal/database';
import { isHandedOut, noteHandedOut } from '../../undo/handed-out';
import { noteRelationsReloaded, refuseIfRelationsStale } from '../../undo/relations';
import { isMutable, snapshot } from '../../undo/snapshot';
import { UndoLog } from '../../undo/undo-log';
import { wrapMethod } from '../patch';
import { includedValues, noteIncludesUsed, trackInclude } from './includes';
import type { QueryOptions, Sequelize } from './types';

interface Instance {
  readonly sequelize: object;
  readonly rawAttributes: object;
  readonly dataValues: Record<string, unknown>;
  readonly _previousDataValues: Record<string, unknown>;
  readonly _changed: Set<string>;
  readonly isNewRecord: boolean;
}

/** Finds the log for a change in memory, or, given a query's options, for a write. */
type FindLog = (options?: QueryOptions) => UndoLog | undefined;

const finders = new WeakMap<object, FindLog>();
const wrapped = new WeakSet<object>();
let isUntracked = false;

function untracked(call: () => unknown): unknown {
  const was = isUntracked;
  isUntracked = true;
  try {
    return call();
  } finally {
    isUntracked = was;
  }
}

function take(instance: Instance): () => void {
  const { dataValues, _previousDataValues, _changed, isNewRecord } = instance;
  const included = includedValues(instance);
  const restore = snapshot([dataValues, _previousDataValues, _changed], (value) =>
    included.includes(value) ? [] : undefined,
  );
  return () => (restore(), Object.assign(instance, { dataValues, _previousDataValues, _changed, isNewRecord }));
}

/**
 * The application can change any column unseen, through `dataValues` or a value that it has kept. Sequelize and hooks
 * write to `dataValues` too, so call this again when they are done. `known` holds the values to compare with.
 */
function watchColumns(instance: Instance, known?: Instance['dataValues']): void {
  const columns = (): unknown[] =>
    Object.keys(instance.rawAttributes).map((key) => (known ?? instance.dataValues)[key]);
  if (finders.has(instance.sequelize)) noteHandedOut(instance, 'dataValues', columns, known ? 0 : undefined);
  known = undefined;
}

/** Watching doubles the cost of loading a row. It can wait if Sequelize's own shallow copy shows every edit. */
function canWatchLater({ dataValues, constructor }: Instance): boolean {
  const timestamps = propertyOf(constructor, '_readOnlyAttributes') as Set<string> | undefined;
  return Object.keys(dataValues).every((key) => timestamps?.has(key) || !isMutable(dataValues[key]));
}

/** Call this before the instance changes, or hands out a value that can be changed. */
function finderFor(instance: Instance): FindLog | undefined {
  const findLog = isUntracked ? undefined : finders.get(instance.sequelize);
  if (findLog && !isHandedOut(instance)) watchColumns(instance, instance._previousDataValues);
  return findLog;
}

function noteChange(instance: Instance, options?: QueryOptions): void {
  const findLog = finderFor(instance);
  if (findLog) UndoLog.noteChange(findLog(options), instance, take);
}

/** Makes the models of this instance tell the undo log before they change. */
export function trackInstances(sequelize: Sequelize, findLog: FindLog): void {
  finders.set(sequelize, findLog);
  const { Model } = sequelize.Sequelize;
  const { prototype } = Model;
  for (const hook of ['afterFind', 'afterBulkCreate', 'afterUpsert']) {
    sequelize.addHook(hook, function (result) {
      if (hook === 'afterFind' && !this.hasHook(hook)) return;
      for (const each of [result].flat()) if (each instanceof Model) watchColumns(each as Instance);
    });
  }
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const wrap = wrapMethod<Instance>;

  // The constructor calls `set`, which must not record a half-built instance.
  wrap(prototype, '_initValues', (self, call, [, options]) => {
    // `bulkCreate` and `upsert` build new instances, and then count them as saved.
    const log = finders.get(self.sequelize)?.();
    if (log && (log.scope.root.session?.mayHaveWritten || propertyOf(options, 'isNewRecord'))) log.noteLoaded(self);
    untracked(call);
    if (log || !propertyOf(options, 'raw') || !canWatchLater(self)) watchColumns(self);
  });
  wrap(prototype, '_setInclude', (self, call, [key]) => {
    call();
    if (finders.has(self.sequelize)) trackInclude(self, key as string, () => finderFor(self)?.());
  });
  // This reads every value, but returns copies.
  wrap(prototype, 'toJSON', (_, call) => untracked(call));
  for (const name of ['set', 'setDataValue']) wrap(prototype, name, (self, call) => (noteChange(self), call()));
  wrap(prototype, 'changed', (self, call, [, isChanged]) => (isChanged === true && noteChange(self), call()));
  wrap(prototype, 'get', (self, call) => {
    const value = call();
    // A list, a JSON value or a Date that the application has may be changed in place at any time.
    const log = isMutable(value) ? finderFor(self)?.() : undefined;
    log?.remember(self, take);
    noteIncludesUsed(self, log);
    return value;
  });
  // `update`, `destroy` and `restore` change the instance before they call `save`, or without it.
  for (const [name, position] of Object.entries({ save: 0, update: 1, increment: 1, destroy: 0, restore: 0 })) {
    wrap(prototype, name, async (self, call, args) => {
      const options = (args[position] ?? {}) as QueryOptions;
      if (name === 'save') refuseIfRelationsStale(self);
      if (name !== 'save') noteChange(self, options);
      else UndoLog.noteSave(finderFor(self)?.(options), self, take, self.isNewRecord);
      const result = await call();
      watchColumns(self);
      return result;
    });
  }
  wrap(prototype, 'reload', (self, call) =>
    (call() as Promise<unknown>).then(() => (UndoLog.noteReloaded(self), noteRelationsReloaded(self), self)),
  );
}
