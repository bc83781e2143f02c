export { FULL_DETAIL, Loggable } from './log/loggable';
export { LOG_VERSION, type LoggedFailure, type LoggedNode, type LoggedThrown, MAX_TRACE_DEPTH } from './log/record';
export { Redactor } from './log/redactor';
export { secretKeyTest } from './log/secret-keys';
export { reasonOf } from './log/summary';
export { isTroubled } from './trace/format-failing-path';
export { type TraceRow, traceRows } from './trace/format-rows';
export * from './trace/format-text';
export { formatWaterfall } from './trace/format-waterfall';
