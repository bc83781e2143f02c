import { typeError } from '../support/errors';
import { suggestion } from '../support/nearest';

/**
 * What goes into the log record, and which runs get one. A run in which anything failed is always logged.
 *
 * @example
 * new OperationRunner({ logger, log: { params: true, redact: ['iban'], sample: 0.1, slowerThan: 500 } });
 */
export interface LogOptions {
  /** Logs the run's input, as the caller passed it. Default: false. */
  params?: boolean;
  /** Logs the run's final `ctx.state`. Default: false. */
  state?: boolean;
  /** Logs the run's output. Default: false. */
  output?: boolean;
  /**
   * More secret keys. Case and separators are ignored. A name of five letters or more matches anywhere in a key, and a
   * shorter one as a whole word. These are always secret: password, passwd, passphrase, passcode, pass, pwd, pw,
   * secret, token, authorization, cookie, credential, apiKey, accessKey, accountKey, authKey, subscriptionKey,
   * privateKey, signingKey, encryptionKey, creditCard, cardNumber, cvv, cvc, pin, otp, jwt and ssn.
   *
   * - In data, a secret key's value is hidden at any depth, except for messages under `errors`. So are the value in
   *   `{ name: 'password', value }` or a header's `[name, value]`, a card's `number`, and `auth: 'user:password'`.
   * - In text, the values under secret keys in the run's input, state, output, information and failures are hidden,
   *   whether or not those are logged. Up to 20,000 values are searched, shallow ones first. A number or an ordinary
   *   word counts only under a key that surely names a secret, so `token: 'USDC'` erases nothing from a message.
   * - In text, so is the value after a secret name in a command, header list, form body, connection string, JSON or
   *   XML, and any bearer token, JWT or private key, through up to three layers of percent-encoding, JSON or
   *   `util.inspect`.
   * - A URL loses its user part, any long random path segment, and its query values except booleans and numbers of up
   *   to four digits.
   * - A database error loses Drizzle's parameters, the strings in a quoted statement, a refused row, and a secret
   *   column's duplicate value.
   */
  redact?: readonly (string | RegExp)[];
  /** Whole keys and query parameters that are no secrets: `['max_tokens']`. It overrules every secret name. */
  allow?: readonly (string | RegExp)[];
  /** The share of successful runs to log, from 0 to 1. Default: 1, or 0 with `slowerThan`. */
  sample?: number;
  /** Successful runs that take longer, in milliseconds, are logged whatever `sample` says. */
  slowerThan?: number;
  /**
   * The size to which a record's JSON is cut. At least 2,000. Default: 12,000, which fits Docker's 16 KiB line, but not
   * Heroku's 10,000 bytes.
   *
   * A trace keeps the path to the failing step first, then other failures and rollbacks, then upper levels and slow
   * nodes. Lists of failures keep their first entries, stacks get shorter, long strings lose their middle, and large
   * data ends in `[120 more]`. A string of over 50,000 characters keeps only its start.
   */
  maxBytes?: number;
  /** Called in the caller's async context, when the run's own options name no correlation id. */
  correlationId?: () => string | undefined;
  /**
   * Labels for the command's `--where` and `--by`: strings, numbers or booleans. A function is called for each record,
   * in the caller's async context. A value may have 100 characters, and all tags together 600 bytes. A tag is redacted
   * only if its own key is secret.
   *
   * @example
   * const log: LogOptions = { tags: ({ params }) => ({ release: process.env.RELEASE, tenant: params.tenantId }) };
   */
  tags?:
    | Readonly<Record<string, string | number | boolean | undefined>>
    | ((run: { operation: string; params: Readonly<Record<string, unknown>> }) => Record<string, unknown> | undefined);
}

export const DEFAULT_MAX_BYTES = 12_000;

const NAMES: readonly string[] = [
  'params',
  'state',
  'output',
  'redact',
  'allow',
  'sample',
  'slowerThan',
  'maxBytes',
  'correlationId',
  'tags',
] satisfies (keyof LogOptions)[];

/** Throws at start-up for a setting that would otherwise lose records in silence. */
export function checkLogOptions(options: LogOptions): void {
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw typeError(`log has no option '${unknown}'. ${suggestion(unknown, NAMES)}`);
  const { sample, slowerThan, maxBytes, correlationId, tags } = options;
  checkRange('sample', sample, 0, 1, 'a number from 0 to 1 (0.1 logs one success in ten)');
  checkRange('slowerThan', slowerThan, 0, Infinity, 'a number of milliseconds');
  checkRange('maxBytes', maxBytes, 2000, Infinity, 'a number of bytes, 2000 or more');
  checkKeys('redact', options.redact, 'iban');
  checkKeys('allow', options.allow, 'max_tokens');
  if (tags !== undefined && typeof tags !== 'function' && (typeof tags !== 'object' || Array.isArray(tags))) {
    throw typeError("log.tags must be an object such as { release: 'v42' }, or a function that returns one.");
  }
  if (correlationId !== undefined && typeof correlationId !== 'function') {
    throw typeError('log.correlationId must be a function. Pass a fixed id in the options of run() instead.');
  }
}

function checkKeys(name: string, keys: unknown, example: string): void {
  const isKey = (key: unknown) => (typeof key === 'string' ? key !== '' : typeof (key as RegExp)?.test === 'function');
  if (keys === undefined || (Array.isArray(keys) && keys.every(isKey))) return;
  throw typeError(`log.${name} must be an array of key names or regular expressions, such as ['${example}'].`);
}

function checkRange(name: string, value: unknown, min: number, max: number, expected: string): void {
  if (value === undefined || (typeof value === 'number' && value >= min && value <= max)) return;
  throw typeError(`log.${name} must be ${expected}, but is the ${typeof value} ${String(value)}.`);
}
