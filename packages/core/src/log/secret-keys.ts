const SECRET_KEYS = [
  'password',
  'passwd',
  'passphrase',
  'pwd',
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

function wordsOf(key: string): string[] {
  const spaced = key.replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
