/** How long closing waits for a queue that may be down. A Redis client would wait for ever. */
export const CLOSING_PATIENCE = 5000;

/** Whether the work succeeded in time. It goes on if it did not, and its failure in time is passed on. */
export function endsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, false);
    void work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}
