import 'reflect-metadata';
import { check } from '../../src/validation/check';
import type { Schema, ValidationOptions } from '../../src/validation/schema';

/** The issues of a check, or none if it passed. */
export async function issuesOf(schema: Schema, input: unknown, options: ValidationOptions = {}, all = [schema]) {
  return (await check(schema, input, options, all)).issues ?? [];
}

/** Each issue as `path: code`. */
export async function codesOf(...args: Parameters<typeof issuesOf>) {
  return (await issuesOf(...args)).map(({ key, details }) => `${key}: ${details?.code}`);
}

/** The clean value of a check that must pass. */
export async function cleanOf(schema: Schema, input: unknown, options: ValidationOptions = {}, all = [schema]) {
  const checked = await check(schema, input, options, all);
  if (checked.issues) throw new Error(`Expected valid input, but got ${JSON.stringify(checked.issues)}`);
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests reach into the value freely
  return checked.value as any;
}
