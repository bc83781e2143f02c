import { usageError } from '../../support/errors';
import { pack } from './codec';
import { lostClassOf, Shape, shapeOf, updateMembers } from './members';
import { liveKindOf, MAX_DEPTH } from './plain-copy';

/**
 * Stored as JSON: object number `id` now has `length` members, and these stand from index `start` on. Objects are
 * numbered as they are met, the root first. A member that is an object is written `[id]`, one that is left out `[]`, and
 * what JSON lacks as `['undefined']`, `['bigint', '2']` or `['number', 'NaN']`. An atom's one member is packed.
 */
export type Change = [id: number, shape: Shape, length: number, start: number, members: unknown[]];

function encodeScalar(value: unknown): unknown {
  if (value === undefined) return ['undefined'];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (Object.is(value, -0)) return ['number', '-0'];
  return typeof value === 'number' && !Number.isFinite(value) ? ['number', String(value)] : value;
}

const MIN_SWEEP = 128;

// A class is faster than an object literal here: V8 would allocate long-lived literals straight in its old space.
class Tracked {
  readonly shape: Shape;
  readonly depth: number;
  /** Functions and streams are left out of a class instance, where elsewhere they are an error. */
  isInInstance = false;
  /** Its members as they were last reported. */
  readonly members: unknown[] = [];
  isNew = true;

  constructor(
    readonly id: number,
    readonly live: object,
    /** Where it was first met. */
    readonly parent: Tracked | undefined,
    readonly key: unknown,
  ) {
    this.shape = shapeOf(live);
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** The keys that lead from the root to an object, each with the object that has it. */
export type Path = readonly (readonly [holder: object, key: unknown])[];

export interface Watchers {
  /** Gets a lower bound of each member's size, and may throw. */
  onBytes?(bytes: number): void;
  /** Called for a class instance that will be plain data when it is read back. */
  onInstance?(className: string, path: Path): void;
}

function pathOf({ parent, key }: Tracked): Path {
  return parent ? [...pathOf(parent), [parent.live, key]] : [];
}

/**
 * Finds what has changed in a graph of objects. A step may change any value that an earlier one left, so each object is
 * compared with what it held last time. Two references to one object still point to one object when they are read back.
 */
export class Tracker {
  readonly #tracked = new Map<object, Tracked>();
  readonly #watchers: Watchers;
  /** The objects that may still change. Frozen ones are not among them. */
  #watched: Tracked[] = [];
  #nextId = 0;
  #watchedAfterSweep = MIN_SWEEP;
  #sizeAfterSweep = MIN_SWEEP;

  constructor(root: object, watchers: Watchers = {}) {
    this.#watchers = watchers;
    this.#track(root, undefined, undefined);
  }

  /** What has changed since the last call. Throws for a value that cannot be stored, and cannot be used after that. */
  changes(): Change[] {
    const changes: Change[] = [];
    const watched = this.#watched;
    let kept = 0;
    let changed: number[] = [];
    // The list grows during the loop, by the objects that are new.
    for (const object of watched) {
      const { live, shape, members, isNew } = object;
      const { length } = members;
      updateMembers(live, shape, members, changed);
      const hasChanged = isNew || changed.length > 0 || members.length !== length;
      if (hasChanged) {
        this.#describe(object, changed, changes);
        object.isNew = false;
        changed = [];
      }
      const isFixed = hasChanged && (shape === Shape.fields || shape === Shape.array) && Object.isFrozen(live);
      if (!isFixed) watched[kept++] = object;
    }
    watched.length = kept;
    if (this.#tracked.size > 2 * this.#sizeAfterSweep || kept > 2 * this.#watchedAfterSweep) this.#sweep();
    return changes;
  }

  /** Forgets the objects that the root no longer leads to. One that comes back is stored again, under a new number. */
  #sweep(): void {
    const reached = new Set(this.#watched.slice(0, 1));
    // The set grows during the loop, by the objects that these refer to.
    for (const { members } of reached) {
      for (const member of members) {
        const object = typeof member === 'object' && this.#tracked.get(member as object);
        if (object) reached.add(object);
      }
    }
    for (const [live, object] of this.#tracked) if (!reached.has(object)) this.#tracked.delete(live);
    this.#watched = this.#watched.filter((object) => reached.has(object));
    this.#sizeAfterSweep = Math.max(reached.size, MIN_SWEEP);
    // A sweep visits every object, so it is worth it only once about as many visits have been wasted.
    this.#watchedAfterSweep = Math.max(this.#watched.length, Math.sqrt(reached.size) * 4, MIN_SWEEP);
  }

  /** Adds one change for each unbroken span of the members at these indexes. */
  #describe(object: Tracked, indexes: readonly number[], changes: Change[]): void {
    const { id, shape, members } = object;
    if (shape === Shape.atom) return void changes.push([id, shape, 1, 0, [this.#packAtom(members[0])]]);
    if (indexes.length === 0) changes.push([id, shape, members.length, 0, []]);

    let span: unknown[] = [];
    let next = -1;
    for (const index of indexes) {
      if (index !== next) changes.push([id, shape, members.length, index, (span = [])]);
      span.push(this.#encode(members[index], object, shape === Shape.fields ? members[index - 1] : index));
      next = index + 1;
    }
  }

  #packAtom(copy: unknown): string {
    const packed = pack(copy, Infinity);
    this.#watchers.onBytes?.(packed.length / 2);
    return packed;
  }

  #encode(value: unknown, parent: Tracked, key: unknown): unknown {
    this.#watchers.onBytes?.(typeof value === 'string' ? value.length + 1 : 1);
    const live = liveKindOf(value);
    if (live && parent.isInInstance) return [];
    if (live) throw usageError(`${String(key)} is ${live}, which cannot leave this process.`);
    if (typeof value !== 'object' || value === null) return encodeScalar(value);
    return [(this.#tracked.get(value) ?? this.#track(value, parent, key)).id];
  }

  #track(live: object, parent: Tracked | undefined, key: unknown): Tracked {
    const object = new Tracked(this.#nextId++, live, parent, key);
    if (object.depth > MAX_DEPTH) throw usageError(`${String(key)} is nested past the limit of ${MAX_DEPTH} levels.`);
    const className = parent?.isInInstance ? undefined : lostClassOf(live);
    object.isInInstance = className !== undefined || parent?.isInInstance === true;
    this.#tracked.set(live, object);
    this.#watched.push(object);
    if (className) this.#watchers.onInstance?.(className, pathOf(object));
    return object;
  }
}

/** Returns a function that says whether anything in the value has changed since this call. */
export function watch(value: unknown): () => boolean {
  const tracker = new Tracker([value]);
  const hasChanged = (): boolean => {
    try {
      return tracker.changes().length > 0;
    } catch {
      return true;
    }
  };
  hasChanged();
  return hasChanged;
}
