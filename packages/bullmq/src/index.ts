import './peer';

export { BullMQDispatcher } from './dispatcher';
export type { QueuedRun } from './inspection';
export type { DispatcherOptions, QueueOptions, WorkerOptions, WorkerQueueOptions } from './options';
export { type OperationWorker, startWorker } from './worker';
