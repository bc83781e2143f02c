import { createHash } from '../support/crypto';

/** Where a call sits in its outermost run. It comes out the same on a retry, and on another worker. */
export interface Lineage {
  readonly path: string;
  /** The path, with the run's id, and how often each step on the way has been undone. */
  readonly seed: string;
}

/** How often the step at each path has been undone. */
export type Generations = Map<string, number>;

export function descend(from: Lineage, segment: string, generations: Generations | undefined): Lineage {
  const path = `${from.path}/${segment}`;
  return { path, seed: `${from.seed}/${segment}@${generations?.get(path) ?? 0}` };
}

/** Shaped as a version 8 UUID, which every payment API accepts. */
export function keyOf({ seed }: Pick<Lineage, 'seed'>): string {
  const hex = createHash('sha256').update(seed).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}
