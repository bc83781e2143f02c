import type { UnloggedWork } from './unlogged-work';

/**
 * Describes the attempt that a frame is part of, where the frame's work may be done again: by a `retry`, or by another
 * worker. Frames of inner runs have their caller's. Work that can never be repeated has none.
 */
export interface Repeat {
  /** Differs from one attempt to the next. It is empty until something has been retried. */
  readonly id: string;
  /** When the first attempt began, in milliseconds since the epoch. */
  readonly since: number;
  /** This is the first try at this work, so no earlier attempt can have committed any of it. */
  readonly isFirst: boolean;
  /** If this attempt crashes, another will follow. */
  readonly hasAttemptsLeft: boolean;
  /** The identity of the enclosing transaction, if the commit log makes it commit once. */
  readonly block?: string;
  /** Set in an attempt of a `retry`. */
  readonly unlogged?: UnloggedWork;
}

interface AttemptTerms {
  readonly name: string;
  readonly number: number;
  readonly attempts: number;
  readonly since: number;
  readonly unlogged: UnloggedWork;
}

/**
 * The `Repeat` for attempt `number` out of `attempts` at a step or a block. `name` keeps its id apart from those of
 * other retried steps.
 */
export function repeatOfAttempt(
  outer: Repeat | undefined,
  { name, number, attempts, since, unlogged }: AttemptTerms,
): Repeat {
  const { id = '', isFirst = true, hasAttemptsLeft = false, block } = outer ?? {};
  return {
    id: number > 1 ? `${id}/${name}:${number}` : id,
    since: outer?.since ?? since,
    isFirst: isFirst && number === 1,
    hasAttemptsLeft: hasAttemptsLeft || number < attempts,
    block,
    unlogged,
  };
}
