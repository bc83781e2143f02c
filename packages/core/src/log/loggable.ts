import { isAnyArrayBuffer, isMap, isNativeError, isSet } from 'node:util/types';
import { isDescriptive } from '../support/errors';
import { type Dictionary, isPlainObject, setOwn } from '../support/objects';
import { messageOf, propertyOf } from '../support/thrown';
import type { Failure } from '../result/failure';
import type { LoggedFailure, LoggedThrown } from './record';
import { REDACTED, type Redactor } from './redactor';
import { holdsFieldErrors } from './secret-keys';
import { entriesOf } from './secret-values';

/** How much of each thing is logged. */
export interface Detail {
  /** Characters of one string. */
  readonly text: number;
  /** Values in one piece of data. */
  readonly values: number;
  readonly stackFrames: number;
  readonly causes: number;
}

export const FULL_DETAIL: Detail = { text: 2000, values: 1000, stackFrames: 20, causes: 5 };

const MAX_DEPTH = 8;
const MAX_NAME = 200;

/** An error's other properties stay out: drivers and HTTP clients keep rows, parameters and headers there. */
const ERROR_PROPERTIES = ['errno', 'syscall', 'status', 'statusCode', 'table', 'column', 'constraint'];
const QUERY_VALUES = /^(?:params|parameters|bindings|values)$/;

/** Copies anything into plain, redacted JSON data of bounded size. Never throws. */
export class Loggable {
  readonly #redactor: Redactor;
  readonly #detail: Detail;
  #remaining = 0;
  #characters: number;

  /** The caller discards a copy with more text than `maxCharacters`, so text past that limit is not redacted or kept. */
  constructor(redactor: Redactor, detail: Detail, maxCharacters: number = Infinity) {
    this.#characters = maxCharacters;
    this.#redactor = redactor;
    this.#detail = detail;
  }

  text(text: string): string {
    const redacted = this.#characters < 0 ? '…' : this.#redactor.text(text, this.#detail.text);
    this.#characters -= redacted.length;
    return redacted;
  }

  data(value: unknown): unknown {
    this.#remaining = this.#detail.values;
    return this.#copy(value, []);
  }

  failure({ kind, operation, step, key, message, code, details, cause }: Failure): LoggedFailure {
    this.#remaining = this.#detail.values;
    const name = (text: string) => text.slice(0, Math.min(MAX_NAME, this.#detail.text));
    const thrown = kind === 'exception' ? this.#thrown(cause, []) : undefined;
    // A driver's code says more than one of ours that only describes the error.
    const hasCode = code !== undefined && !(thrown?.code && isDescriptive(code));
    return {
      operation: name(operation),
      step: name(step),
      key: name(key),
      ...thrown,
      message: this.text(message),
      ...(hasCode && { code: name(String(code)) }),
      ...(details !== undefined && { details: this.data(details) }),
    };
  }

  #thrown(thrown: unknown, parents: readonly unknown[]): LoggedThrown {
    const message = this.text(messageOf(thrown));
    if (typeof thrown !== 'object' || thrown === null) return { message };
    if (!isError(thrown)) return { message, details: this.#copy(thrown, parents) };

    const logged: LoggedThrown = { name: this.text(classNameOf(thrown)), message };
    const code = propertyOf(thrown, 'code');
    if (typeof code === 'string' || typeof code === 'number') logged.code = this.text(String(code));
    const frames = framesOf(thrown).slice(0, this.#detail.stackFrames);
    if (frames.length > 0) logged.stack = this.text(frames.join('\n'));

    const known = ERROR_PROPERTIES.map((key) => [key, propertyOf(thrown, key)] as const);
    const facts = known.filter(([, value]) => typeof value === 'string' || typeof value === 'number');
    const body = typeof propertyOf(thrown, 'getResponse') === 'function' && propertyOf(thrown, 'response');
    if (isOwnBody(body, messageOf(thrown))) facts.push(['httpContent', body]);
    if (facts.length > 0) logged.details = this.#copy(Object.fromEntries(facts), parents);

    const cause = propertyOf(thrown, 'cause') ?? propertyOf(propertyOf(thrown, 'errors'), '0');
    const chain = [...parents, thrown];
    if (cause !== undefined && chain.length <= this.#detail.causes && !chain.includes(cause)) {
      logged.cause = this.#thrown(cause, chain);
    }
    return logged;
  }

  #copy(value: unknown, parents: readonly unknown[], ownKey = ''): unknown {
    this.#remaining--;
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
    if (typeof value === 'bigint' || typeof value === 'symbol') return this.text(value.toString());
    if (typeof value === 'function') return '[function]';
    if (typeof value !== 'object' || value === null) return value;
    if (parents.includes(value)) return '[circular]';
    if (parents.length >= MAX_DEPTH) return '[too deep]';
    try {
      return this.#copyObject(value, parents, ownKey);
    } catch {
      return '[unreadable]';
    }
  }

  #copyObject(value: object, parents: readonly unknown[], ownKey: string): unknown {
    if (isError(value)) return this.#thrown(value, parents);
    if (ArrayBuffer.isView(value) || isAnyArrayBuffer(value)) return `[${value.byteLength} bytes]`;
    const chain = [...parents, value];
    if (isSet(value)) return this.#copy([...value], chain);
    const json: unknown = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
    if (json !== value) return this.#copy(json, chain);

    const isQuery = 'query' in value || 'sql' in value;
    const copy: Dictionary = {};
    let copied = 0;
    for (const [key, inner] of entriesOf(value, Math.max(this.#remaining, 0))) {
      if (this.#remaining-- <= 0) break;
      copied++;
      if (inner === undefined && !Array.isArray(value)) continue;
      const isFieldError = holdsFieldErrors(ownKey) && [inner].flat().every((item) => typeof item === 'string');
      const hidden =
        (!isFieldError && this.#redactor.keys.ofEntry(value, key, inner, ownKey) > 0) ||
        (isQuery && QUERY_VALUES.test(key) && Array.isArray(inner));
      const name = /[=@]/.test(key) ? this.#redactor.text(key, MAX_NAME) : key.slice(0, MAX_NAME);
      setOwn(copy, name, hidden ? REDACTED : (this.#copy(inner, chain, key) ?? null));
    }
    const left = sizeOf(value) - copied;
    if (left > 0) copy['…'] = `[${left} more]`;
    return Array.isArray(value) ? Object.values(copy) : copy;
  }
}

/** Whether an HttpException's body says more than the one that Nest makes from a message. */
function isOwnBody(body: unknown, message: string): boolean {
  if (!isPlainObject(body)) return Array.isArray(body);
  const standard = 'statusCode' in body ? /^(?:message|error|statusCode)$/ : /^message$/;
  return propertyOf(body, 'message') !== message || Object.keys(body).some((key) => !standard.test(key));
}

function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length;
  return isMap(value) ? value.size : Object.keys(value).length;
}

function isError(value: object): boolean {
  return isNativeError(value) || typeof propertyOf(value, 'stack') === 'string';
}

/** Many subclasses leave `name` at "Error". */
function classNameOf(error: object): string {
  const names = [propertyOf(error, 'name'), propertyOf(propertyOf(error, 'constructor'), 'name')];
  return names.find((name): name is string => typeof name === 'string' && !/^(Error|Object|)$/.test(name)) ?? 'Error';
}

/** A stack opens with the message, which is logged once, and redacted, on its own. */
function framesOf(error: object): string[] {
  const stack = propertyOf(error, 'stack');
  if (typeof stack !== 'string') return [];
  const lines = stack.replace(messageOf(error), '').split('\n');
  return lines.filter((line) => /^\s+at /.test(line)).map((line) => line.trim());
}
