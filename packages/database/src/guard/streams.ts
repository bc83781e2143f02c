import { AsyncResource } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { type Ambient, currentAmbient, ignore, type Scope } from '../../../core/src/internal/database';

type Stream = EventEmitter & { destroy?(): unknown; close?(done: () => void): unknown };

/** The streams and cursors of one transaction. While one is open, its connection answers nothing else. */
export class Streams {
  readonly #open = new Map<Stream, { opener: Ambient | undefined; scope: Scope | undefined }>();

  add(stream: unknown, scope: Scope | undefined): void {
    if (!(stream instanceof EventEmitter)) return;
    // Its events come from the socket, so a listener's queries would be outside the transaction.
    stream.emit = AsyncResource.bind(stream.emit.bind(stream));
    this.#open.set(stream, { opener: currentAmbient(), scope });
    for (const event of ['end', 'close']) stream.once(event, () => this.#open.delete(stream));
  }

  /** Closes those whose step was aborted or whose savepoint has ended. COMMIT or ROLLBACK would wait for ever. */
  closeLeftOver(hasEnded = false): void {
    for (const [stream, { opener, scope }] of this.#open) {
      if (!hasEnded && scope?.isOpen !== false && !opener?.cancellation?.aborted) continue;
      this.#open.delete(stream);
      if (stream.destroy) stream.destroy();
      else stream.close?.(ignore);
    }
  }
}
