import type { IQueueBackend } from 'bullmq';
import { propertyOf, typeError } from '../../../core/src/internal/bullmq';
import type { JobStore } from './job-store';
import { postgresStore } from './postgres-store';
import { redisStore } from './redis-store';

/** Picks the store for a backend. It avoids `instanceof`, because the backend may come from another copy of BullMQ. */
export function storeOf(backend: IQueueBackend, queue: string): JobStore {
  const pool = propertyOf(propertyOf(backend, 'connection'), 'pool');
  if (typeof propertyOf(pool, 'query') === 'function') return postgresStore(pool as never, queue);
  if ('client' in backend && 'toKey' in backend) return redisStore(backend as never);
  throw typeError(
    'This BullMQ backend is neither the Redis nor the PostgreSQL one that opera-steps knows, so it cannot keep a ' +
      "worker that has lost its job from overwriting its successor's progress.",
  );
}
