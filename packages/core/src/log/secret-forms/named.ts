import { Secrecy, type SecretKeys } from '../secret-keys';
import { lastGroupOf, type Stretch } from './form';

/** A name and what joins it to a value: `a=`, `a: `, `"a":`, that with escaped quotes, `'a' => `, and `--a `. */
const NAME =
  /(?<![\w-])([\w-]{1,60})(\\{0,7}["']\s?(?::|=>)\s{0,4}|\s?[:=]\s?(?=["'`])|: |=|(?<=(?<![\w-])-[\w-]+) +)/g;
/** A quoted value; one in JSON that is itself in a JSON string; a bare one. */
const QUOTED = /(["'`])(?:\\.|(?!\1)[^\\])*\1?|(\\{1,7}")[^]*?(?:(?<!\\)\2|$)/y;
const BARE = /[^\s&;,]+/y;
const BARE_IN_JSON = /[\w.+-]+/y;
const ARGUMENT = /(?!-|(?:is|was|must|requires|needs|and|or|option|flag) )\S+/y;
const HEADER_VALUE = /(?:(?:Basic|Bearer|Digest|Token) )?[^\s"']+/y;
/** After `password: ` or `token: `, what starts a sentence about it. */
const PROSE = /^(?:[\p{L}'_-]{1,24}[.:)]?$|[^\p{L}\d]|.{1,2}$|\w+:\/\/)/u;
const QUOTE_OR_BRACKET = /\\*["']|[{}[\]]/g;

/** Secrets that are known by what stands before them, or by their own shape. Each ends with a group, which goes. */
const SHAPES = [
  /\bBearer ([\w.~+/=-]{12,})/g,
  /\b(?:authorization: ?(?:Basic|Digest|Token) |cookie: ?(?=[\w.-]{1,100}=))([^\r\n]+)/gi,
  /(?<![\w-])(eyJ[\w-]{10,}\.[\w.-]*)/g,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----([^]*?)(?=-----END|$)/g,
  /\bcurl\b[^\n]{0,1000}? (?:-u ?|--user[ =])('[^']*'?|"[^"]*"?|\S+)/g,
  /\b(?:mysql\w*|mariadb[\w-]*) (?:[^\n]{0,1000}? )?-p('[^']*'?|"[^"]*"?|\S+)/g,
  /\b(?:(?:sshpass|docker login|mongo(?:sh|dump|restore)) (?:[^\n]{0,1000}? )?-p|redis-cli (?:[^\n]{0,1000}? )?-a) ?('[^']*'?|"[^"]*"?|\S+)/g,
];

/** The value after a secret name: in an assignment, in JSON, in a header or in a command. */
export function* secretsByName(text: string, keys: SecretKeys): Iterable<Stretch> {
  for (const shape of SHAPES) for (const match of text.matchAll(shape)) yield lastGroupOf(match);

  let end = 0;
  for (const { 0: whole, 1: name = '', 2: joint = '', index } of text.matchAll(NAME)) {
    const secrecy = keys.of(name);
    if (!secrecy || index < end) continue;
    const start = index + whole.length;
    const value = valueAt(text, start, name, joint, secrecy);
    if (value === undefined || (secrecy === Secrecy.mentioned && /^\d+[.)]?$/.test(value))) continue;
    end = start + value.length;
    yield [start, end];
  }
}

function valueAt(text: string, start: number, name: string, joint: string, secrecy: Secrecy): string | undefined {
  const read = (pattern: RegExp) => ((pattern.lastIndex = start), pattern.exec(text)?.[0]);
  if (joint.trim() === '') return secrecy === Secrecy.mentioned ? undefined : (read(QUOTED) ?? read(ARGUMENT));
  const enclosed = read(QUOTED) ?? bracketedAt(text, start);
  if (enclosed !== undefined || joint === '=') return enclosed ?? read(BARE);
  if (joint !== ': ') return read(BARE_IN_JSON)?.replace(/^(?:null|true|false)$/, '');
  if (name.includes('-') || /^authorization$/i.test(name)) return read(HEADER_VALUE);

  const word = read(BARE) ?? '';
  const isStatus = secrecy !== Secrecy.certain && /^[45]\d\d\b/.test(word) && word.length <= 4;
  return isStatus || PROSE.test(word) ? undefined : word;
}

/** An object or an array, up to its own closing bracket, or else to the end. */
function bracketedAt(text: string, start: number): string | undefined {
  if (text[start] !== '{' && text[start] !== '[') return undefined;
  const rest = text.slice(start);
  let depth = 0;
  let quote: string | undefined;
  for (const { 0: sign, index } of rest.matchAll(QUOTE_OR_BRACKET)) {
    if (quote !== undefined) quote = sign === quote ? undefined : quote;
    else if (sign === '{' || sign === '[') depth++;
    else if (sign !== '}' && sign !== ']') quote = sign;
    else if (--depth === 0) return rest.slice(0, index + 1);
  }
  return rest;
}
