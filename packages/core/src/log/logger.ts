import { inspect } from 'node:util';
import { typeError } from '../support/errors';
import { propertyOf } from '../support/thrown';
import { escapeControls } from '../format/text';
import type { LogEntry } from './record';

type LogMethod = (message: string) => unknown;

/**
 * Where log records go: pino, winston, Nest's `Logger`, `console`, anything shaped like one of them, or a function.
 *
 * pino gets the record as the field `operaSteps`, and the summary as the message. winston and a function get a
 * `LogEntry`; winston needs a format that prints metadata, such as `json()`, `simple()` or `nestLike()`, and with
 * syslog's levels `warn` becomes `warning`. Nest's logger gets one string: the summary, then the record as JSON. Any
 * other logger gets the `LogEntry` as one line of JSON.
 *
 * @example
 * new OperationRunner({ logger: pino() });
 */
export type Logger =
  | ((entry: LogEntry) => unknown)
  | { info: LogMethod; warn: LogMethod; error: LogMethod }
  | { log: LogMethod; warn: LogMethod; error: LogMethod };

type Methods = Record<'info' | 'log' | 'warn' | 'warning' | 'error', (...args: unknown[]) => unknown>;

/** Loggers disagree on the order of message and fields, and some print only the top of an object. */
export function writerFor(logger: Logger): (entry: LogEntry) => unknown {
  const has = (method: string) => typeof propertyOf(logger, method) === 'function';
  const methods = logger as Methods;
  // With syslog's levels, winston and pino have `warning` in place of `warn`.
  const names = { info: has('info') ? 'info' : 'log', warn: has('warn') ? 'warn' : 'warning', error: 'error' } as const;

  if (!Object.values(names).every(has)) {
    if (typeof logger === 'function') return (entry) => logger(printable(entry));
    throw typeError('logger must be a function, or have the methods info (or log), warn and error.');
  }
  const isPino = has('bindings') || typeof propertyOf(propertyOf(logger, 'logger'), 'bindings') === 'function';
  if (isPino && has('info')) return ({ level, message, operaSteps }) => methods[names[level]]({ operaSteps }, message);

  const isWinston = Array.isArray(propertyOf(logger, 'transports'));
  if (isWinston) return (entry) => methods[names[entry.level]](entry);

  if (has('info')) return (entry) => methods[names[entry.level]](jsonLine(entry));

  // Nest's logger would spread an object over many lines and cut it at five levels.
  return ({ level, message, operaSteps }) => methods[names[level]](`${message} ${jsonLine({ operaSteps })}`);
}

/** `console.log(entry)` would otherwise print no JSON, and `[Array]` in place of the trace. */
function printable(entry: LogEntry): LogEntry {
  return Object.defineProperty(entry, inspect.custom, { value: () => jsonLine(entry) });
}

/** JSON leaves some control characters as they are. Their escapes mean the same to a parser. */
function jsonLine(value: object): string {
  return escapeControls(JSON.stringify(value));
}
