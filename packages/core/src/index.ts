export type { TraceNode } from './trace/trace-node';
export type { LogOptions } from './log/log-options';
export type { Logger } from './log/logger';
export type { LogEntry, LogRecord } from './log/record';
export { formatTrace, type FormatTraceOptions } from './trace/format-trace';
