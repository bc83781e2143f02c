import type { IsolationLevel } from '../../../core/src/index';
import { checkIsolation, warn } from '../../../core/src/internal/database';
import type { TransactionLifecycle } from './lifecycle';

const warned = new Set<string>();

/** Turns each library's spelling, such as `READ COMMITTED`, `READ_COMMITTED` or `ReadCommitted`, into ours. */
function levelOf(level: unknown): IsolationLevel | undefined {
  if (typeof level !== 'string') return undefined;
  const words = level.replace(/(?<=[a-z])(?=[A-Z])|[_\s]+/g, ' ').toLowerCase();
  return words === 'snapshot' ? 'repeatable read' : (words as IsolationLevel);
}

/**
 * A nested transaction runs on the outer one's terms. This throws if it asks for stricter isolation, and warns once of
 * each other option that it would lose. `options` are in the library's own words, with the level as `isolationLevel`.
 */
export function checkNestedOptions(session: TransactionLifecycle, options: object | undefined): void {
  // A test's own transaction stands for no transaction at all, and SQLite is always serializable.
  const { purpose, options: outer = {} } = session.settings;
  if (purpose !== 'work') return;
  const { isolationLevel, ...others } = { ...options } as Record<string, unknown>;
  if (session.dialect !== 'sqlite') {
    const byDefault = levelOf(session.queue.connection.defaultIsolation);
    const actual = outer.isolation ?? levelOf(outer.options?.isolationLevel) ?? byDefault;
    checkIsolation(levelOf(isolationLevel) ?? byDefault, actual, 'wrap this one in outsideTransaction()');
  }
  for (const [name, value] of Object.entries(others)) {
    const isMet = !value || value === 'read write' || value === outer.options?.[name];
    if (isMet || warned.has(name)) continue;
    warned.add(name);
    warn(
      'ignored_option',
      `A nested transaction asks for '${name}', which is ignored, because it is a part of the @Transaction around it. ` +
        'Set it there, in `options`, or wrap the nested one in outsideTransaction().',
    );
  }
}
