import { propertyOf } from '../../support/thrown';
import { warn } from '../../support/warn';
import { type Path, Tracker } from './tracker';

const warned = new Set<string>();
const MAX_WARNINGS = 1000;

/**
 * Warns that a class instance in `steps` or `state` loses its methods when it is stored. The code would work until a
 * run is first resumed, so the warning comes as soon as the value is saved, once for each key.
 */
export function warnOfInstance(className: string, path: Path): void {
  const start = path.findIndex(([, key]) => key === 'run' || key === 'runs');
  const within = start < 0 ? [] : path.slice(start + (path[start]?.[1] === 'run' ? 1 : 2));
  const keys = within.map(([, key]) => String(key));
  if (keys[0] !== 'steps' && keys[0] !== 'state') return;

  const operation = String(propertyOf(within[0]?.[0], 'operation'));
  const subject = `${operation} ${keys[0]} ${keys[1]}`;
  if (warned.size >= MAX_WARNINGS || warned.size === warned.add(subject).size) return;
  const owner = keys[0] === 'steps' && !operation.endsWith(`.${keys[1]}`) ? `${operation}.${keys[1]}` : operation;
  warn(
    'unlisted_class',
    `${owner}: ${keys.join('.')} is an instance of ${className}. When the run is resumed it will be plain data, ` +
      "with no methods, or what its toJSON gives. Keep plain data or an id there, or add it to the runner's `classes`.",
  );
}

export function checkSteps(operation: string, steps: object): void {
  try {
    new Tracker({ run: { operation, steps } }, { onInstance: warnOfInstance }).changes();
  } catch {
    // This only gives warnings. A value that cannot be stored at all causes an error later, when it is saved.
  }
}
