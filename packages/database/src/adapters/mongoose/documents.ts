import { currentAmbient, propertyOf, type Scope } from '../../../../core/src/internal/database';
import { handedOutAt, noteHandedOut } from '../../undo/handed-out';
import { noteRelationsUsed, refuseIfRelationsStale } from '../../undo/relations';
import { isMutable, snapshot } from '../../undo/snapshot';
import { UndoLog } from '../../undo/undo-log';
import { wrapMethod } from '../patch';
import { transactionFor } from './routing';
import { MongoTransaction } from './transaction';
import type { MongooseConnection } from './types';

interface Document {
  readonly $__: { readonly activePaths: object };
  readonly $__parent?: Document;
  readonly $isSubdocument?: boolean;
  readonly $$populatedVirtuals?: object;
  readonly db?: MongooseConnection;
  readonly $isNew: boolean;
  readonly schema: { path(path: string): unknown };
  $session(): unknown;
  $__fullPathWithIndexes?(path: string): string;
}

/** A Mongoose array is a proxy around `__array`, and keeps its pending `$push` and `$pull` apart. */
interface MongooseArray {
  readonly __array: object;
  $atomics(): object;
}

const wrapped = new WeakSet<object>();
/** Documents that are being built, with the scope that was current then. It records nothing before their first save. */
const building = new WeakMap<object, Scope>();
const isBuilding = (root: Document): boolean => building.has(root) && building.get(root) === currentAmbient()?.scope;

function rootOf(document: Document): Document {
  return document.$isSubdocument && document.$__parent ? rootOf(document.$__parent) : document;
}

function take(root: Document): () => void {
  const atomics = new Map<MongooseArray, object>();
  const restore = snapshot([root, root.$__, root.$__.activePaths], (value) => {
    if (Array.isArray(value) && propertyOf(value, 'isMongooseArrayProxy')) {
      const array = value as unknown as MongooseArray;
      // After a `splice` or a `pop`, what is pending refers to the array itself.
      if (atomics.has(array)) return [];
      const saved = { ...array.$atomics() };
      atomics.set(array, saved);
      return [array.__array, saved];
    }
    // A populated document is no part of this one, and has a snapshot of its own.
    const isPart = propertyOf(value, '$isSubdocument') || 'activePaths' in value || 'stateNames' in value;
    return isPart ? [value] : undefined;
  });
  return () => {
    restore();
    for (const [array, saved] of atomics) {
      const pending = array.$atomics();
      for (const key of Object.keys(pending)) Reflect.deleteProperty(pending, key);
      Object.assign(pending, saved);
    }
  };
}

function logOf(open: MongoTransaction | undefined): UndoLog | undefined {
  return open && UndoLog.current(open.database.transactions.adapter);
}

const logAround = ({ db }: Document): UndoLog | undefined => logOf(MongoTransaction.around(db?.client));

function noteChange(document: Document): void {
  const root = rootOf(document);
  // A subdocument has no `db` for as long as it has no parent.
  if (root.db && !isBuilding(root)) UndoLog.noteChange(logAround(root), root, take);
}

/** An array, a map, a Date or a mixed value that the application has may be changed in place at any time. */
function noteValue(document: Document, path: unknown, value: unknown): void {
  const root = isMutable(value) && typeof path === 'string' ? rootOf(document) : undefined;
  if (!root?.db || isBuilding(root)) return;
  logAround(root)?.remember(root, take);
  if (propertyOf(document.$$populatedVirtuals, path as string) === value)
    noteRelationsUsed(logAround(root), document, () => [document.$$populatedVirtuals]);
  // A nested path reports its changes in time. An array reports some, such as `sort`, only afterwards.
  if (!document.schema.path(path as string)) return;
  const part = propertyOf(value, 'isMongooseArrayProxy') ? (value as MongooseArray).__array : value;
  const fullPath = document.$__fullPathWithIndexes?.(path as string) ?? (path as string);
  if (handedOutAt(root, fullPath) !== part) noteHandedOut(root, fullPath, () => [part]);
}

function noteWrite(document: Document, options: unknown): void {
  if (document.$isSubdocument) return;
  const session = propertyOf(options, 'session') ?? document.$session();
  building.delete(document);
  refuseIfRelationsStale(document);
  UndoLog.noteSave(
    logOf(transactionFor(document.db?.client, session, document.db?.db)),
    document,
    take,
    document.$isNew,
  );
}

/** Makes Mongoose's documents tell the undo log before they change. */
export function trackDocuments({ Document, Model }: MongooseConnection['base']): void {
  const { prototype } = Document;
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const wrap = wrapMethod<Document>;

  wrap(prototype, '$__buildDoc', (self, call) => {
    const scope = currentAmbient()?.scope;
    if (scope && !self.$isSubdocument) building.set(self, scope);
    return call();
  });
  wrap(prototype, 'init', (self, call) => {
    const value = call();
    building.delete(self);
    const open = MongoTransaction.around(self.db?.client);
    if (open?.hasWritten) logOf(open)?.noteLoaded(self);
    return value;
  });
  for (const name of ['$set', '$inc', 'markModified'])
    wrap(prototype, name, (self, call, [path, value]) => (noteChange(self), noteValue(self, path, value), call()));
  wrap(prototype, 'get', (self, call, [path]) => {
    const value = call();
    noteValue(self, path, value);
    return value;
  });

  wrap(Model.prototype, 'save', async (self, call, [options]) => (noteWrite(self, options), call()));
  wrap(Model.prototype, 'deleteOne', (self, call, [options]) => (noteWrite(self, options), call()));
  for (const name of ['bulkSave', 'insertMany']) {
    wrapMethod(Model, name, async (_, call, [documents, options]) => {
      for (const each of [documents].flat()) if (propertyOf(each, '$__')) noteWrite(each as Document, options);
      return call();
    });
  }
}
