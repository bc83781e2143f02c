import { createPostgresBackend } from 'bullmq';
import type { QueueOptions } from 'opera-steps/bullmq';

/** The queue lives in the shop's own database. For Redis this would be `{ connection: { url } }`. */
export function queueIn(connectionString: string): QueueOptions {
  return { connection: { connectionString, migrate: true, max: 4 }, backend: createPostgresBackend };
}
