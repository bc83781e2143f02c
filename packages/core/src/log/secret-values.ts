import { isMap } from 'node:util/types';
import { propertyOf } from '../support/thrown';
import { isSecretEntry, type KeyTest } from './secret-keys';

const MAX_VISITED = 20_000;
const MAX_SECRETS = 500;

/**
 * The values held under secret keys, longest first, so that they can be removed from messages too.
 * The search is breadth first: in data too large to search whole, the shallow keys are the ones seen.
 */
export function secretValuesIn(sources: readonly unknown[], isSecret: KeyTest): string[] {
  const found = new Set<string>();
  const seen = [new Set<object>(), new Set<object>()] as const;
  const queue = sources.map((value) => ({ value, secret: false }));
  let remaining = MAX_VISITED;

  for (const { value, secret } of queue) {
    if (typeof value === 'object' && value !== null) {
      const visited = seen[secret ? 1 : 0];
      if (visited.has(value)) continue;
      visited.add(value);
      // No one array may use up the search.
      for (const [key, inner] of entriesOf(value, Math.ceil(remaining / 4))) {
        remaining--;
        const hidden = secret || isSecretEntry(value, key, inner, isSecret);
        if (hidden || typeof inner === 'object') queue.push({ value: inner, secret: hidden });
      }
    } else if (secret && found.size < MAX_SECRETS) {
      for (const spelling of spellingsOf(value)) found.add(spelling);
    }
  }
  return [...found].sort((a, b) => b.length - a.length);
}

/** Up to `limit` entries of an object, array or map. Getters and proxies that throw give nothing. */
export function entriesOf(value: object, limit: number): [string, unknown][] {
  try {
    if (limit === 0 || ArrayBuffer.isView(value)) return [];
    if (Array.isArray(value)) return Array.from(value.slice(0, limit), (item, index) => [String(index), item]);
    if (isMap(value)) return [...value].slice(0, limit).map(([key, item]) => [String(key), item]);
    return Object.keys(value)
      .slice(0, limit)
      .map((key) => [key, propertyOf(value, key)]);
  } catch {
    return [];
  }
}

/** A value as it stands in plain text, in JSON, in SQL and in a URL; and a header's value without its scheme. */
function spellingsOf(value: unknown): string[] {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value).length > 2 ? [String(value)] : [];
  if (typeof value !== 'string' || value.trim() === '') return [];
  return [
    value,
    value.trim().replace(/^(?:Bearer|Basic) +/i, ''),
    JSON.stringify(value).slice(1, -1),
    value.replaceAll("'", "''"),
    encodeURIComponent(Buffer.from(value).toString()),
  ];
}
