import { shorten } from '../format/text';
import type { KeyTest } from './secret-keys';
import { secretValuesIn } from './secret-values';

export const REDACTED = '[redacted]';

/** A shorter secret is removed only where it stands alone, or it would riddle every word. */
const MIN_EMBEDDED_SECRET = 4;

const LISTED_PARAMETERS = /(\nparams: |\b(?:parameters|params|bindings)"?: ?(?=\[))[^]*/;
const SQL_STATEMENT = /\b(?:insert into|update|select|delete from) [`"*[(]/i;
const SQL_STRING = /'(?:[^'\\]|\\.|'')*(?:'|$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/@]{0,200}:)[^\s/]{1,500}@/g;
const BEARER_TOKEN = /\b(Bearer )[\w.~+/=-]{12,}/g;
const SECRET_HEADER = /\b(authorization: ?(?:Basic|Digest|Token) |cookie: ?(?=[\w.-]{1,100}=))[^\r\n]+/gi;
/** PostgreSQL and MySQL quote the value that broke a constraint, beside the name of its column or index. */
const POSTGRES_KEY = /\b(Key \((.{1,200}?)\)=\().*\)/g;
const MYSQL_KEY = /\bDuplicate entry '[^]{0,500}?' for key '([^']{1,200})'/g;
const ASSIGNMENT = /(?<![\w-])([\w-]{1,60})(["']?\s?[:=]\s?(?=["'`])|\\{0,7}":\s?(?=\d|\\{1,7}")|=)/g;
/** A quoted value; one in JSON that is itself in a JSON string; a bare one. */
const ASSIGNED_VALUE = /(["'`])(?:\\.|(?!\1)[^\\])*\1?|(\\{1,7}")[^]*?(?:(?<!\\)\2|$)|[^\s&;,]+/y;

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
    // Drizzle ends its message with the query's parameters. Any of them may hold a bracket, so all that follows goes.
    const unlisted = text.replace(LISTED_PARAMETERS, `$1${REDACTED}`);
    const cleared = this.secrets.reduce(withoutSecret, unlisted).slice(0, maxLength * 4);
    const plain = withoutSqlStrings(cleared)
      .replace(POSTGRES_KEY, (all, start: string, columns: string) =>
        this.isSecret(columns) ? `${start}${REDACTED})` : all,
      )
      .replace(MYSQL_KEY, (all, index: string) =>
        this.isSecret(index) ? `Duplicate entry '${REDACTED}' for key '${index}'` : all,
      )
      .replace(SECRET_HEADER, `$1${REDACTED}`)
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

/** Knex writes a failed query's parameters into the statement that it quotes. */
function withoutSqlStrings(text: string): string {
  const statement = text.search(SQL_STATEMENT);
  if (statement === -1) return text;
  return text.slice(0, statement) + text.slice(statement).replace(SQL_STRING, `'${REDACTED}'`);
}
