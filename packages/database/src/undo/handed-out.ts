// Code that keeps a list, a JSON value or a Date of an object can edit it without the object's knowing. This file
// notices such an edit afterwards, by comparing the value with what it held when the object last knew of a change.
import { retryCount } from '../../../core/src/internal/database';
import { watchForEdits } from './snapshot';

interface HandedOut {
  readonly parts: Map<string, { readonly read: () => unknown[]; isEdited: () => boolean }>;
  /** The `retryCount` when the object was last known to have no unseen edit. */
  checkedAt: number;
  isChanging: boolean;
}

const handedOut = new WeakMap<object, HandedOut>();

/** Records that other code may edit the values that `read` gives, in place of those that were at this path. */
export function noteHandedOut(
  target: object,
  path: string,
  read: () => unknown[],
  checkedAt: number = retryCount(),
): void {
  const record: HandedOut = handedOut.get(target) ?? { parts: new Map(), checkedAt, isChanging: false };
  handedOut.set(target, record);
  record.parts.set(path, { read, isEdited: watchForEdits(read) });
}

export const isHandedOut = (target: object): boolean => handedOut.has(target);
export const handedOutAt = (target: object, path: string): unknown => handedOut.get(target)?.parts.get(path)?.read()[0];

/** If `target` has an edit that it does not know of, returns the `retryCount` since which that may have been made. */
export function unseenEditSince(target: object): number | undefined {
  const record = handedOut.get(target);
  if (!record) return undefined;
  if (!record.isChanging && [...record.parts.values()].some(({ isEdited }) => isEdited())) return record.checkedAt;
  return void (record.checkedAt = retryCount());
}

/** Accepts all edits so far, and those of the running code, since a library reports some before it makes them. */
export function acceptEdits(target: object): void {
  const record = handedOut.get(target);
  if (!record || record.isChanging) return;
  record.isChanging = true;
  void Promise.resolve().then(() => {
    for (const part of record.parts.values()) part.isEdited = watchForEdits(part.read);
    record.checkedAt = retryCount();
    record.isChanging = false;
  });
}
