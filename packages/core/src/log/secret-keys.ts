import { propertyOf } from '../support/thrown';

const SECRET_KEYS = [
  'password',
  'passwd',
  'passphrase',
  'passcode',
  'pass',
  'pwd',
  'pw',
  'secret',
  'token',
  'authorization',
  'cookie',
  'credential',
  'apiKey',
  'accessKey',
  'privateKey',
  'creditCard',
  'cardNumber',
  'cvv',
  'cvc',
  'pin',
  'otp',
  'jwt',
  'ssn',
];

/** A shorter name must be a whole word of the key: `pin` is in `cardPin`, and not in `shipping`. */
const MIN_PARTIAL_MATCH = 5;
const MAX_REMEMBERED = 2000;

/** The keys that name the `value` beside them: in forms, in header lists and in class-validator's errors. */
const LABELS = ['name', 'key', 'field', 'property'];
const CARD_NUMBER = /^(?:\d[ -]?){13,19}$/;

export type KeyTest = (key: string) => boolean;

/** Tells secret keys, whatever their case and separators: `password`, `newPassword`, `X-API-Key`. */
export function secretKeyTest(extra: readonly (string | RegExp)[] = []): KeyTest {
  const patterns = extra.filter((key) => typeof key !== 'string');
  const names = [...SECRET_KEYS, ...extra.filter((key) => typeof key === 'string')].map((key) => wordsOf(key).join(''));
  const known = new Map<string, boolean>();

  function test(key: string): boolean {
    const words = wordsOf(key);
    const joined = words.join('');
    const matches = (name: string) =>
      name.length >= MIN_PARTIAL_MATCH ? joined.includes(name) : joined === name || words.includes(name);
    // Unlike `test`, `search` ignores the position that a global pattern remembers.
    return names.some(matches) || patterns.some((pattern) => key.search(pattern) !== -1);
  }

  return (key) => {
    const secret = known.get(key) ?? test(key);
    if (known.size < MAX_REMEMBERED && key.length < 100) known.set(key, secret);
    return secret;
  };
}

/** Whether an entry is secret: by its key, or by its place, as in `{ name: 'password', value }` or a card's `number`. */
export function isSecretEntry(holder: object, key: string, value: unknown, isSecret: KeyTest): boolean {
  if (isSecret(key)) return true;
  if (key === 'number') return typeof value === 'string' && CARD_NUMBER.test(value);
  if (key !== 'value') return false;
  return LABELS.map((label) => propertyOf(holder, label)).some((name) => typeof name === 'string' && isSecret(name));
}

function wordsOf(key: string): string[] {
  const spaced = key.replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
