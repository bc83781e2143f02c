import type { MaybePromise } from '../support/maybe-async';
import { build } from './build';
import { failed, issue } from './issues';
import type { Class } from './libraries';
import { Budget } from './limits';
import { noteOrigin } from './merge-clean';
import { isRecord } from './nested-type';
import { isStandardSchema, type Checked, type Issue, type Schema, type ValidationOptions } from './schema';
import type { Session } from './session';
import { shapesFor } from './shape';
import { verify } from './verify';

export function checkDto(
  type: Class,
  input: unknown,
  options: ValidationOptions,
  all: readonly Schema[],
): MaybePromise<Checked> {
  const { unknown = 'strip', groups } = options;
  const shapes = shapesFor(groups);
  const shape = shapes(type);
  if (!shape.hasRules) throw noRules(type, groups);
  if (!isRecord(input)) return failed([issue('base', 'must be an object', 'isObject')]);

  const session: Session = { options, shapes, budget: new Budget(options), built: new Map(), rejected: [] };
  const siblings = unknown === 'strip' ? [] : otherDtos(all, type);
  const value = build(session, type, input, { path: '', depth: 1, unknown, siblings });
  if (all.length > 1) noteOrigin(value, input, session.built.keys());

  const conclude = (issues: Issue[]): Checked =>
    issues.length + session.rejected.length === 0 ? { value } : failed([...session.rejected, ...issues]);
  const issues = verify(session, shape, value);
  return Array.isArray(issues) ? conclude(issues) : issues.then(conclude);
}

// A class may be there twice, with different groups.
function otherDtos(all: readonly Schema[], type: Class): Class[] {
  const own = all.indexOf(type);
  return all.filter((schema, index): schema is Class => index !== own && !isStandardSchema(schema));
}

function noRules({ name }: Class, groups: readonly string[] = []): Error {
  return new Error(
    groups.length > 0
      ? `${name} has no class-validator rule in the groups ${groups.join(', ')}. Check their names, or mark rules { always: true }.`
      : `${name} has no class-validator rules, so it would check nothing. Add a decorator to each field (@Allow() accepts any value).`,
  );
}
