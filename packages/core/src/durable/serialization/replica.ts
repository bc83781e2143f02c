import { withCode } from '../../support/errors';
import { type Dictionary, setOwn } from '../../support/objects';
import { unpack } from './codec';
import { Shape } from './members';
import type { Change } from './tracker';

function emptyOf(shape: Shape): object {
  if (shape === Shape.array) return [];
  if (shape === Shape.set) return new Set();
  return shape === Shape.map ? new Map() : {};
}

/** Follows a `Tracker`'s changes, and builds the objects that they describe. */
export class Replica {
  readonly #objects: { readonly shape: Shape; readonly members: unknown[] }[] = [];

  apply(changes: readonly Change[]): void {
    for (const [id, shape, length, start, members] of changes) {
      const object = (this.#objects[id] ??= { shape, members: [] });
      members.forEach((member, offset) => (object.members[start + offset] = member));
      object.members.length = length;
    }
  }

  /** A new copy of the root as it stands. */
  build(): unknown {
    const built = new Map<number, unknown>();
    const decode = (member: unknown): unknown => {
      if (!Array.isArray(member)) return member;
      const [id, text = ''] = member as [(number | string)?, string?];
      if (typeof id !== 'number') return id === 'bigint' ? BigInt(text) : id === 'number' ? Number(text) : undefined;
      const { shape, members } = this.#at(id);
      if (!built.has(id)) built.set(id, shape === Shape.atom ? unpack(members[0] as string) : emptyOf(shape));
      return built.get(id);
    };

    const root = decode([0]);
    // The map grows meanwhile, by the objects that these refer to.
    for (const [id, target] of built) {
      const { shape, members } = this.#at(id);
      if (shape === Shape.array) for (const member of members) (target as unknown[]).push(decode(member));
      else if (shape === Shape.set) for (const member of members) (target as Set<unknown>).add(decode(member));
      else if (shape !== Shape.atom) {
        for (let index = 0; index < members.length; index += 2) {
          const [key, value] = [members[index], members[index + 1]];
          if (shape === Shape.map) (target as Map<unknown, unknown>).set(decode(key), decode(value));
          else if (!Array.isArray(value) || value.length > 0)
            setOwn(target as Dictionary, key as string, decode(value));
        }
      }
    }
    return root;
  }

  #at(id: number): { readonly shape: Shape; readonly members: unknown[] } {
    const object = this.#objects[id];
    if (!object) throw withCode('cannot_resume', new Error('The saved progress is damaged.'));
    return object;
  }
}
