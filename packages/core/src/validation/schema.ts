import type { ErrorDetails } from '../result/failure';
import type { Dictionary } from '../support/objects';

/** The part of https://standardschema.dev that validation uses. zod, valibot and arktype schemas all have it. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => unknown };
}

/**
 * A class-validator DTO class, or a Standard Schema. A DTO's clean value is a new instance, which is not frozen, so an
 * ORM can write an id into it.
 *
 * - An absent field has no key, or has its default.
 * - Plain data is copied, without `__proto__`, `constructor` and the other names of `Object.prototype`.
 * - A Date, a Buffer or an entity passes by reference. Under `@ValidateNested()` an instance is copied, and with no
 *   `@Type` is checked as its own class. One that a `@Transform` returned is stripped in place.
 * - Input that is already an instance of the DTO is checked, but not transformed again. Its defaults are not unknown
 *   keys.
 * - `@IsArray({ each: true })` declares an array of arrays. With `each`, a Map counts as an object, and its values are
 *   checked.
 * - `plainToInstance` builds a `@Type(() => Map)`, and every DTO if class-transformer's private metadata cannot be
 *   read. Its own conversions then apply, and an object with over 2,000 keys is invalid (`maxKeys`).
 */
export type Schema = StandardSchema | (new (...args: never[]) => object);

/**
 * Options of `@Validate`, and of the runner's `validation` defaults. Only `translate` and the two limits apply to a
 * Standard Schema.
 *
 * @example
 * new OperationRunner({ validation: { unknown: 'reject', stopAtFirstError: true } });
 */
export interface ValidationOptions {
  /**
   * What to do with keys, at any depth, that none of the operation's DTOs declare. Default: `'strip'`. A Standard
   * Schema's keys cannot be seen, so do not combine one with a DTO under `'reject'`.
   */
  unknown?: 'strip' | 'reject' | 'keep';
  /**
   * Read form and query strings as the type that a field's rules declare, or else its emitted type. Default: `false`.
   *
   * - A number may be `" 42 "`, `"-1.5"` or `"1e3"`, but not `"1,5"`, `"0x10"`, `"12px"` or past 2^53 - 1.
   * - A boolean is `true`, `on`, `yes` or `1`, or `false`, `off`, `no` or `0`, in any case.
   * - A Date is a real date in ISO 8601. A date alone is midnight UTC; a time with no offset is in the server's zone.
   * - `@IsEnum()` and `@IsIn()` read `"1"` as the member `1`. A lone value becomes an array of one where one is
   *   declared.
   * - An empty field is absent, but a required string stays `""`. A number never becomes a string.
   * - A field's `@Transform` gets what was sent, and its result is coerced.
   */
  coerce?: boolean;
  /** The groups of class-validator and class-transformer. A field with no rule in them counts as unknown. */
  groups?: readonly string[];
  /** Apply the rules that name no group whatever `groups` is. Default: `false`. */
  always?: boolean;
  /** Run a field's rules from the bottom up until one fails, so put a database rule on top. Default: `false`. */
  stopAtFirstError?: boolean;
  /** Check a field that is absent or `null` only against `@IsDefined()`. Default: `false`. */
  skipMissingProperties?: boolean;
  /** Fill only the fields that have `@Expose()`. Default: `false`. */
  excludeExtraneousValues?: boolean;
  /**
   * Rewords each error; `undefined` leaves it as it is. For a DTO's rule, `args` holds `property`, `value`,
   * `constraints` and `target`. A nestjs-i18n message comes as its key, with its arguments in `args`.
   *
   * @example
   * translate: (message, { code, args }) => t(`errors.${code}`, { ...args, defaultValue: message })
   */
  translate?: (
    message: string,
    error: { key: string; code: string | undefined; args: Record<string, unknown> },
  ) => string | undefined;
  /** Input with more levels of objects and arrays, counting itself, is invalid. Default: 100. */
  maxDepth?: number;
  /** Input with more keys and items, at all levels together, is invalid. Default: 1,000,000. */
  maxValues?: number;
}

export interface Issue {
  /** A dotted path, or `base`. */
  readonly key: string;
  readonly message: string;
  readonly details?: ErrorDetails;
  /** Arguments for `translate`. They hold the input's values, so they are removed before a run sees the issue. */
  readonly args?: Dictionary;
}

export type Checked =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly Issue[]; readonly information?: Dictionary };

export function isStandardSchema(value: unknown): value is StandardSchema {
  // arktype's schemas are functions.
  if ((typeof value !== 'object' && typeof value !== 'function') || value === null) return false;
  return typeof (value as Partial<StandardSchema>)['~standard']?.validate === 'function';
}

/** True for a Standard Schema or a class. An arrow function or a method has no prototype, so it is neither. */
export function isSchema(value: unknown): value is Schema {
  return isStandardSchema(value) || (typeof value === 'function' && value.prototype !== undefined);
}
