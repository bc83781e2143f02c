import type { Issue } from './schema';

interface ValidationError {
  readonly property?: string;
  readonly constraints?: Record<string, string>;
  readonly children?: readonly ValidationError[];
}

/** The issues in a non-empty array of class-validator's errors; `undefined` for any other value. */
export function issuesOfReturned(value: unknown): readonly Issue[] | undefined {
  if (!Array.isArray(value) || value.length === 0 || !value.every(isValidationError)) return undefined;
  return value.flatMap((error) => flatten(error, ''));
}

function isValidationError(value: unknown): value is ValidationError {
  return typeof value === 'object' && value !== null && 'property' in value && 'children' in value;
}

function flatten(error: ValidationError, prefix: string): Issue[] {
  const key = prefix + (error.property ?? 'base');
  const own = Object.entries(error.constraints ?? {}).map(([code, message]) => ({ key, message, details: { code } }));
  return [...own, ...(error.children ?? []).flatMap((child) => flatten(child, `${key}.`))];
}
