import { setupError } from '../../support/errors';
import type { MaybePromise } from '../../support/maybe-async';
import { build } from './transform/build';
import { failed, issue } from '../issues';
import type { Class } from './libraries';
import { Budget } from '../limits';
import { noteOrigin } from '../merge-clean';
import { isRecord } from './metadata/nested-type';
import { isStandardSchema, type Checked, type Issue, type Schema, type ValidationOptions } from '../schema';
import type { Session } from './session';
import { noRules, shapesFor } from './metadata/shape';
import { applyWhitelist } from './transform/whitelist';
import { verify } from './verify/verify';

export function checkDto(
  type: Class,
  input: unknown,
  options: ValidationOptions,
  all: readonly Schema[],
): MaybePromise<Checked> {
  const { unknown = 'strip' } = options;
  const shapes = shapesFor(options);
  const shape = shapes(type);
  if (!shape.hasRules) throw setupError(noRules(type, options));
  if (!isRecord(input)) return failed([issue('base', 'must be an object', 'isObject')]);

  const session: Session = { options, shapes, budget: new Budget(options), built: new Map(), rejected: [] };
  const value = build(session, type, input, 1, unknown === 'keep' ? 'keep' : 'skip');
  applyWhitelist(session, value, unknown === 'strip' ? [] : otherDtos(all, type));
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
