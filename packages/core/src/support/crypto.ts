import type * as Crypto from 'node:crypto';

// Loaded on first use: it takes a tenth of the package's load time, and many runs need no id.
let loaded: typeof Crypto | undefined;
// eslint-disable-next-line @typescript-eslint/no-require-imports -- must be lazy and synchronous
const crypto = (): typeof Crypto => (loaded ??= require('node:crypto') as typeof Crypto);

export function randomUUID(): string {
  return crypto().randomUUID();
}

export function createHash(algorithm: 'sha256'): Crypto.Hash {
  return crypto().createHash(algorithm);
}
