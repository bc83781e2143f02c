import { RedisQueueBackend } from 'bullmq';
import { checkPeer } from '../../core/src/internal/bullmq';

checkPeer('bullmq', 'bullmq', '6', RedisQueueBackend !== undefined);
