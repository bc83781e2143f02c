/*
 * A block's values may hold an object that the run had before, as when a step saves an order and returns it. The row
 * holds a copy, so after a replay a change to one would not show in the other. The row therefore says where the run
 * has each such object, and a replay puts that object in the copy's place.
 */
import { isDeepStrictEqual, types } from 'node:util';
import { isLiveObject } from '../../run/identity/params-digest';
import type { Run } from '../../run/run';
import { type Dictionary, setOwn } from '../../support/objects';
import type { Changes, SharedObject, TransactionOutput } from '../checkpoint/format';
import { plainCopy } from '../serialization/plain-copy';

type Place = readonly [holder: object, key: string] | undefined;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function membersOf(value: object): Dictionary {
  if (types.isMap(value) || types.isSet(value)) return { ...[...value.values()] } as unknown as Dictionary;
  return ArrayBuffer.isView(value) ? {} : (value as Dictionary);
}

/** The objects that `root` leads to, each with where it was first met. Those in `ends` are not looked into. */
function placesIn(root: object, ends?: ReadonlyMap<object, unknown>): Map<object, Place> {
  const places = new Map<object, Place>([[root, undefined]]);
  // The map grows during the loop, by the objects that these refer to.
  for (const holder of places.keys()) {
    for (const [key, value] of ends?.has(holder) ? [] : Object.entries(membersOf(holder))) {
      if (isObject(value) && !places.has(value) && !isLiveObject(value)) places.set(value, [holder, key]);
    }
  }
  return places;
}

function unchanged(values: Dictionary, { set }: Changes): Dictionary {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !Object.hasOwn(set, key)));
}

/** Lists the objects in a block's changes that the rest of the run's values hold too. */
export function findSharedObjects(changes: TransactionOutput['changes'], run: Run): SharedObject[] {
  const values = Object.values(changes).flatMap(({ set }) => Object.values(set).filter(isObject));
  if (values.length === 0) return [];
  const others = placesIn({
    // A replay makes an inner run's changes to its input again, so that counts even if it has changed.
    input: run.caller && run.input,
    ...unchanged({ params: run.params, output: run.output }, changes.run),
    steps: unchanged(run.steps, changes.steps),
    state: unchanged(run.state, changes.state),
  });
  const pathOf = (place: Place): string[] => (place ? [...pathOf(others.get(place[0])), place[1]] : []);
  const shared = [...placesIn(values, others).keys()].filter((value) => others.has(value));
  return shared.map((value) => [value, pathOf(others.get(value))]);
}

function holdsSameData(one: object, other: object): boolean {
  try {
    return isDeepStrictEqual(plainCopy(one), plainCopy(other));
  } catch {
    return false;
  }
}

/** Replaces the copies in a stored block's changes. A copy stays if the run's object is not what it was. */
export function restoreSharedObjects(changes: object, shared: readonly SharedObject[], run: Run): void {
  const members = new Map<object, Dictionary>();
  const memberOf = (holder: unknown, key: string): unknown =>
    isObject(holder) && (members.get(holder) ?? members.set(holder, membersOf(holder)).get(holder))?.[key];
  const originals = new Map<object, object>();
  for (const [copy, path] of shared) {
    const original = path.reduce<unknown>(memberOf, run);
    if (isObject(original) && holdsSameData(original, copy)) originals.set(copy, original);
  }

  for (const holder of placesIn(changes, originals).keys()) {
    if (types.isSet(holder)) {
      const items = [...holder];
      holder.clear();
      for (const item of items) holder.add(originals.get(item as object) ?? item);
    } else if (types.isMap(holder)) {
      for (const [key, item] of holder) holder.set(key, originals.get(item as object) ?? item);
    } else {
      for (const [key, item] of Object.entries(membersOf(holder))) {
        if (originals.has(item as object)) setOwn(holder as Dictionary, key, originals.get(item as object));
      }
    }
  }
}
