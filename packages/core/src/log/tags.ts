import { shorten } from '../format/text';
import { setOwn } from '../support/objects';
import { isThenable } from '../support/maybe-async';
import { guarded, warn } from '../support/warn';
import type { LogOptions } from './log-options';
import { REDACTED } from './redactor';
import type { SecretKeys } from './secret-keys';

type Tags = Record<string, string>;

/** Of JSON. Tags are never cut from a record, so they must leave room in the smallest. */
const MAX_TAG_BYTES = 600;
const MAX_VALUE = 100;

/** Gives each run's tags. Fixed ones are worked out once. */
export function tagSource(
  option: LogOptions['tags'],
  keys: SecretKeys,
): (operation: string, params: unknown) => Tags | undefined {
  let hasWarned = false;
  function warnOnce(problem: string): undefined {
    if (!hasWarned) warn('ignored_option', `log.tags ${problem}`);
    hasWarned = true;
  }

  function cleaned(given: object | undefined): Tags | undefined {
    if (isThenable(given)) return warnOnce('must not be async, so runs have no tags.');
    let tags: Tags | undefined;
    let bytes = 0;
    for (const [key, value] of Object.entries(given ?? {})) {
      if (value === undefined || value === null) continue;
      if (typeof value === 'object' || typeof value === 'function') {
        warnOnce(`left out '${key}': a tag is a string, a number or a boolean.`);
        continue;
      }
      const text = keys.of(key) ? REDACTED : shorten(String(value), MAX_VALUE);
      bytes += Buffer.byteLength(JSON.stringify([key, text]));
      if (bytes <= MAX_TAG_BYTES) setOwn((tags ??= {}), key, text);
      else warnOnce(`left out '${key}': a run's tags may take ${MAX_TAG_BYTES} bytes.`);
    }
    return tags;
  }

  if (typeof option !== 'function') {
    const fixed = cleaned(option);
    return () => fixed && { ...fixed };
  }
  return (operation, params) => {
    const given = guarded('log.tags', () => option({ operation, params: Object(params) as Record<string, unknown> }));
    return cleaned(given);
  };
}
