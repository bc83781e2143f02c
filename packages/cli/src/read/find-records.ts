import { checkRecord, type Finding } from './check-record';
import { endOfObject, parseJson, stringAround } from './json-text';

/** The key that every record stands under, whatever wrote the line and whatever has wrapped it since. */
export const MARKER = 'operaSteps';

/** After the marker: the record itself; the record inside a JSON string; inside a CSV cell; printed as no JSON. */
const PLAIN = /"\s*:\s*(?=\{)/y;
const IN_STRING = /\\+(?:"|u0022)\s*:/y;
const IN_CELL = /""\s*:/y;
const MANGLED = /\\*"[\s:]*$|"?:\s*(?:\{|"?\[Object)/y;

// Syslog daemons write the escape character as #033.
// eslint-disable-next-line no-control-regex
const COLOR_CODES = /(?:\u001b|#033)\[[\d;]*[mK]/g;

const MAX_WRAPPINGS = 5;
/** Each damaged record may cost a scan of the rest of its line. */
const MAX_DAMAGED = 10;

export function withoutColors(text: string): string {
  return text.includes('\u001b') || text.includes('#033[') ? text.replace(COLOR_CODES, '') : text;
}

/** The records in a line that holds the marker. */
export function findRecords(line: string, wrappings = 0): Finding[] {
  const whole = wholeLineRecord(line);
  if (whole !== undefined) return [checkRecord(whole)];

  const inner = wrappings < MAX_WRAPPINGS ? wrappedLine(line) : undefined;
  if (inner !== undefined) return findRecords(inner, wrappings + 1);

  const text = withoutColors(line);
  const findings: Finding[] = [];
  let damaged = 0;
  for (let at = text.indexOf(MARKER); at !== -1;) {
    const { found, end } = readAt(text, at + MARKER.length, wrappings, damaged >= MAX_DAMAGED);
    for (const finding of found) {
      if (finding === 'damaged') damaged++;
      if (!isCopy(finding, findings.at(-1))) findings.push(finding);
    }
    at = text.indexOf(MARKER, end);
  }
  return findings;
}

/** The common case, at the cost of one parse: after any prefix, one JSON object with the record at its top. */
function wholeLineRecord(line: string): unknown {
  const at = line.indexOf(`${MARKER}":`);
  if (at === -1) return undefined;
  const start = line[at - 2] === '{' ? at - 2 : line.indexOf('{');
  const parsed = parseJson(line.slice(start, line.lastIndexOf('}') + 1));
  const record = (parsed as Record<string, unknown> | undefined)?.[MARKER];
  return typeof record === 'object' ? record : undefined;
}

/** The next commonest: a JSON object that holds our line as a string, as Docker's and Nest's do. */
function wrappedLine(line: string): string | undefined {
  if (!line.startsWith('{') || line.includes(`${MARKER}":`)) return undefined;
  const holders = Object.values(parseJson(line) ?? {}).filter(
    (value): value is string => typeof value === 'string' && value.includes(`${MARKER}":`),
  );
  return holders.length === 1 ? holders[0] : undefined;
}

function readAt(text: string, after: number, wrappings: number, giveUp: boolean): { found: Finding[]; end: number } {
  const follows = (pattern: RegExp) => ((pattern.lastIndex = after), pattern.test(text));
  const damaged = { found: ['damaged' as const], end: after };

  if (follows(PLAIN)) {
    const start = PLAIN.lastIndex;
    const end = giveUp ? -1 : endOfObject(text, start);
    const value = end === -1 ? undefined : parseJson(text.slice(start, end));
    return value === undefined ? damaged : { found: [checkRecord(value)], end };
  }
  if (follows(IN_STRING)) {
    if (giveUp || wrappings >= MAX_WRAPPINGS) return damaged;
    const { value, end } = stringAround(text, after);
    return { found: typeof value === 'string' ? findRecords(value, wrappings + 1) : damaged.found, end };
  }
  if (follows(IN_CELL) && wrappings < MAX_WRAPPINGS) {
    return {
      found: findRecords(text.slice(after - MARKER.length).replaceAll('""', '"'), wrappings + 1),
      end: Infinity,
    };
  }
  return follows(MANGLED) ? damaged : { found: [], end: after };
}

/** Some collectors keep the raw line beside its parsed form. */
function isCopy(finding: Finding, previous: Finding | undefined): boolean {
  if (typeof finding !== 'object' || typeof previous !== 'object') return false;
  return finding.runId === previous.runId && finding.start === previous.start && finding.status === previous.status;
}
