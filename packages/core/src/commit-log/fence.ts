import { setTimeout as sleep } from 'node:timers/promises';
import type { LogDatabase } from './log-database';
import type { FoundRow } from './table';

/** How long the database is tried before an outcome is left unknown. */
const PATIENCE = 8000;

/**
 * A missing row does not prove that a transaction will not still commit. This waits for one that has written its row,
 * and shuts out any other. It gives the row that has the key, and rejects if the database stays out of reach.
 */
export async function fence(database: LogDatabase, key: string, writer: string): Promise<FoundRow> {
  const deadline = Date.now() + PATIENCE;
  for (let pause = 20; ; pause = Math.min(pause * 2, 1000)) {
    try {
      return await database.apart((table) => table.fence(key, writer));
    } catch (thrown) {
      if (Date.now() + pause > deadline) throw thrown;
    }
    await sleep(pause);
  }
}

/** For a caller that is waiting: a server that has not noticed a dead connection may hold its transaction for hours. */
export function fenceInTime(database: LogDatabase, key: string, writer: string): Promise<FoundRow> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The database did not answer.')), PATIENCE);
    void fence(database, key, writer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
