import { shorten } from '../trace/format-text';
import type { KeyTest } from './secret-keys';
import { secretValuesIn } from './secret-values';

export const REDACTED = '[redacted]';

/** A shorter secret is removed only where it stands alone, or it would riddle every word. */
const MIN_EMBEDDED_SECRET = 4;

const DRIZZLE_PARAMS = /(Failed query: [^]*?\nparams: )[^]*/;
const SQL_STATEMENT = /\b(?:insert into|update|select|delete from) [`"*[(]/i;
const SQL_STRING = /'(?:[^'\\]|\\.|'')*(?:'|$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/@]{0,200}:)[^\s/]{1,500}@/g;
const BEARER_TOKEN = /\b(Bearer )[\w.~+/=-]{12,}/g;
const ASSIGNMENT = /(?<![\w-])([\w-]{1,60})(["']?\s?[:=]\s?(?=["'`])|=)/g;
const ASSIGNED_VALUE = /(["'`])(?:\\.|(?!\1)[^\\])*\1?|[^\s&;,]+/y;

/** Keeps one run's secrets out of text: those found in its data, and whatever is written the way secrets are. */
export class Redactor {
  readonly isSecret: KeyTest;
  #sources: readonly unknown[];
  #secrets: string[] | undefined;

  constructor(isSecret: KeyTest, sources: readonly unknown[]) {
    this.isSecret = isSecret;
    this.#sources = sources;
  }

  /** Found on first use: most successful runs log no text at all. */
  get secrets(): string[] {
    this.#secrets ??= secretValuesIn(this.#sources, this.isSecret);
    this.#sources = [];
    return this.#secrets;
  }

  /** Secrets go before the text is shortened, so that no half of one is left at the cut. */
  text(text: string, maxLength: number): string {
    const cleared = this.secrets.reduce(withoutSecret, text).slice(0, maxLength * 4);
    const plain = withoutQueryValues(cleared)
      .replace(URL_PASSWORD, `$1${REDACTED}@`)
      .replace(BEARER_TOKEN, `$1${REDACTED}`);
    return shorten(this.#withoutAssignments(plain), maxLength);
  }

  /** `password=x`, `password: 'x'` and `"password":"x"`, but not the prose of `password: is too short`. */
  #withoutAssignments(text: string): string {
    let result = '';
    let copied = 0;
    for (const { 0: match, 1: key = '', index } of text.matchAll(ASSIGNMENT)) {
      if (index < copied || !this.isSecret(key)) continue;
      ASSIGNED_VALUE.lastIndex = index + match.length;
      if (!ASSIGNED_VALUE.test(text)) continue;
      result += text.slice(copied, index + match.length) + REDACTED;
      copied = ASSIGNED_VALUE.lastIndex;
    }
    return result + text.slice(copied);
  }
}

function withoutSecret(text: string, secret: string): string {
  if (secret.length >= MIN_EMBEDDED_SECRET) return text.replaceAll(secret, REDACTED);
  if (!text.includes(secret)) return text;
  return text.replace(new RegExp(`(?<!\\w)${secret.replace(/\W/g, '\\$&')}(?!\\w)`, 'g'), REDACTED);
}

/** Drizzle lists a failed query's parameters in its message; Knex writes them into the statement. */
function withoutQueryValues(text: string): string {
  const listed = text.replace(DRIZZLE_PARAMS, `$1${REDACTED}`);
  const statement = listed.search(SQL_STATEMENT);
  if (statement === -1) return listed;
  return listed.slice(0, statement) + listed.slice(statement).replace(SQL_STRING, `'${REDACTED}'`);
}
