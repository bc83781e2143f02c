import { hasMembers, lostClassOf, membersOf, Shape, shapeOf } from './members';
import { liveKindOf, MAX_DEPTH } from './plain-copy';

/**
 * Stored: object number `id` now has `length` members, and these stand from index `start` on. A member that is an
 * object is written `[id]`, and one that is left out `[]`. Objects are numbered as they are met, the root first.
 */
export type Change = [id: number, shape: Shape, length: number, start: number, members: unknown[]];

interface Tracked {
  readonly id: number;
  readonly live: object;
  readonly shape: Shape;
  /** As last reported. */
  members: readonly unknown[] | undefined;
  /** Where it was first met. */
  readonly parent: Tracked | undefined;
  readonly key: unknown;
  readonly depth: number;
  /** A class instance holds helpers among its data, which are left out. */
  readonly isInInstance: boolean;
}

/** The keys that lead from the root to an object, each with the object that has it. */
export type Path = readonly (readonly [holder: object, key: unknown])[];

export interface Watchers {
  /** Gets a lower bound of each member's size, and may throw. */
  onBytes?(bytes: number): void;
  /** A class instance will come back as something else. */
  onInstance?(className: string, path: Path): void;
}

function pathOf({ parent, key }: Tracked): Path {
  return parent ? [...pathOf(parent), [parent.live, key]] : [];
}

/**
 * Tells what has changed in a graph of objects. A step may change any value that an earlier one left, so each object
 * is compared with what it held last time; and objects keep their identity, so two names for one stay that.
 */
export class Tracker {
  readonly #tracked = new Map<object, Tracked>();
  readonly #watchers: Watchers;
  readonly #watched: Tracked[] = [];

  constructor(root: object, watchers: Watchers = {}) {
    this.#watchers = watchers;
    this.#track(root, undefined, undefined);
  }

  /** What has changed since the last call. Throws for a value that cannot be stored, and is of no use after that. */
  changes(): Change[] {
    const changes: Change[] = [];
    const watched = this.#watched;
    let kept = 0;
    // The list grows meanwhile, by the objects that are new.
    for (const object of watched) {
      const { live, shape, members } = object;
      if (!members || !hasMembers(live, shape, members)) this.#describe(object, changes);
      const isFixed = !members && (shape === Shape.fields || shape === Shape.array) && Object.isFrozen(live);
      if (!isFixed) watched[kept++] = object;
    }
    watched.length = kept;
    return changes;
  }

  #describe(object: Tracked, changes: Change[]): void {
    const { id, live, shape, members: before = [] } = object;
    const members = (object.members = membersOf(live, shape));
    if (shape === Shape.atom) return void changes.push([id, shape, 1, 0, members]);

    const count = changes.length;
    let span: unknown[] | undefined;
    for (let index = 0; index < members.length; index++) {
      if (index < before.length && Object.is(members[index], before[index])) span = undefined;
      else {
        if (!span) changes.push([id, shape, members.length, index, (span = [])]);
        span.push(this.#encode(members[index], object, shape === Shape.fields ? members[index - 1] : index));
      }
    }
    if (changes.length === count) changes.push([id, shape, members.length, 0, []]);
  }

  #encode(value: unknown, parent: Tracked, key: unknown): unknown {
    this.#watchers.onBytes?.(typeof value === 'string' ? value.length + 1 : 1);
    const live = liveKindOf(value);
    if (live && parent.isInInstance) return [];
    if (live) throw new Error(`${String(key)} is ${live}, which cannot leave this process.`);
    if (typeof value !== 'object' || value === null) return value;
    return [(this.#tracked.get(value) ?? this.#track(value, parent, key)).id];
  }

  #track(live: object, parent: Tracked | undefined, key: unknown): Tracked {
    const depth = parent ? parent.depth + 1 : 0;
    if (depth > MAX_DEPTH) throw new Error(`${String(key)} is nested past the limit of ${MAX_DEPTH} levels.`);
    const className = parent?.isInInstance ? undefined : lostClassOf(live);
    const isInInstance = className !== undefined || parent?.isInInstance === true;
    const id = this.#tracked.size;
    const object = { id, live, shape: shapeOf(live), members: undefined, parent, key, depth, isInInstance };
    this.#tracked.set(live, object);
    this.#watched.push(object);
    if (className) this.#watchers.onInstance?.(className, pathOf(object));
    return object;
  }
}

/** Returns the way to ask whether anything in the value has changed since. */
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
