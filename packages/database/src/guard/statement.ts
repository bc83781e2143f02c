import { setTimeout as sleep } from 'node:timers/promises';
import { type Ambient, currentAmbient, ignore, transactionError } from '../../../core/src/internal/database';

const CANCEL_AGAIN_MS = 100;

/** One query inside a transaction, and the step that made it. */
export class Statement {
  readonly sender: Ambient | undefined = currentAmbient();
  isRunning = false;
  /** The latest request to cancel it. Nothing else may be sent until that has settled. */
  cancelling: Promise<unknown> | undefined;
  /** Whether it might end the transaction. */
  mayEnd = false;

  constructor(
    readonly sql: string | undefined,
    readonly isStream: boolean = false,
  ) {}

  /** Throws if its step was aborted. The cause is the abort's reason, so that the runner does not report it twice. */
  throwIfAborted(): void {
    const cancellation = this.sender?.cancellation;
    if (cancellation?.aborted) throw transactionError('The query was cancelled.', { cause: cancellation.reason });
  }

  async cancelIfAborted(cancel: () => Promise<unknown>): Promise<void> {
    if (!this.sender?.cancellation?.aborted || this.cancelling) return;
    // A cancel request that reaches the server before its statement does nothing, so it is repeated.
    for (let wait = CANCEL_AGAIN_MS; this.isRunning; wait *= 2) {
      await (this.cancelling = cancel().catch(ignore));
      await sleep(wait, undefined, { ref: false });
    }
  }
}
