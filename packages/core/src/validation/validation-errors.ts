import { failed, issue, MAX_ISSUES, pathTo } from './issues';
import type { Issue } from './schema';

interface ValidationError {
  readonly property?: string;
  readonly constraints?: Record<string, string>;
  readonly contexts?: Record<string, unknown>;
  readonly children?: readonly ValidationError[];
}

/** The issues in a non-empty array of class-validator's errors; `undefined` for any other value. */
export function issuesOfReturned(value: unknown): readonly Issue[] | undefined {
  if (!Array.isArray(value) || value.length === 0 || !value.every(isValidationError)) return undefined;
  const issues: Issue[] = [];
  collect(value, '', issues);
  // An error with no message is a refusal all the same.
  return issues.length > 0 ? failed(issues).issues : [{ key: value[0]?.property ?? 'base', message: 'is invalid' }];
}

// By shape, because `instanceof` would need the library loaded.
function isValidationError(value: unknown): value is ValidationError {
  if (typeof value !== 'object' || value === null) return false;
  const { constraints, children } = value as ValidationError;
  const hasDetail = Array.isArray(children) || (typeof constraints === 'object' && constraints !== null);
  const isInstance = value.constructor?.name === 'ValidationError' && !('stack' in value);
  return isInstance || ('property' in value && hasDetail);
}

function collect(errors: readonly ValidationError[], parent: string, issues: Issue[]): void {
  for (const { property, constraints, contexts, children } of errors) {
    if (issues.length > MAX_ISSUES) return;
    const path = property === undefined ? parent : pathTo(parent, property);
    for (const [code, message] of Object.entries(constraints ?? {})) {
      issues.push(issue(path || 'base', message || `${property} is invalid`, code, contexts?.[code]));
    }
    collect(children ?? [], path, issues);
  }
}
