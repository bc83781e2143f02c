export type { TraceNode } from './trace/trace-node';
