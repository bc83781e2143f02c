import type { Run } from '../run';

interface AtRisk {
  /** The path and the operation of the inner run whose commit stands. */
  readonly path: string;
  readonly operation: string;
  /** The path of a start or a callback that the step queued after that run, if that is what would be lost. */
  readonly hook?: string;
}

/**
 * Finds the work that a `retry` leaves half done when there is no commit log. An inner run's commit stands when its
 * attempt is dropped, but its rollbacks run and its hooks are lost. The next attempt may then not call it again.
 */
export class UnloggedWork {
  #earlier: AtRisk[] = [];
  #current: AtRisk[] = [];
  readonly #redone = new Set<string>();

  addRun({ lineage: { path }, operation }: Run, hook?: string): void {
    this.#current.push({ path, operation, hook });
  }

  /** The current attempt has called the inner run, or queued the hook, that has this path. */
  reached(path: string): void {
    if (this.#earlier.length > 0) this.#redone.add(path);
  }

  /** A hook is taken to belong to the last inner run that committed before it, if there is one. */
  addHook(hook: string, after: Run | undefined): void {
    if (after) this.addRun(after, hook);
    else this.reached(hook);
  }

  /** Returns the operation of an inner run that an earlier attempt left half done, and that this one has not redone. */
  endAttempt(): string | undefined {
    const left = this.#earlier.filter(({ path, hook = path }) => !this.#redone.has(path) && !this.#redone.has(hook));
    this.#earlier = left.concat(this.#current.splice(0));
    this.#redone.clear();
    return left[0]?.operation;
  }
}
