import type { LogRecord } from '../../../core/src/index';
import { checkRecord, type Finding } from './check-record';
import { findRecords, MARKER, withoutColors } from './find-records';
import { parseJson } from './json-text';
import { type Line, MAX_LINE_LENGTH, TOO_LONG } from './lines';

export type Problem = 'damaged' | 'newer' | 'tooLong' | 'encoding';

/** A record that pino-pretty or jq has spread over indented lines. */
interface Spread {
  readonly column: number;
  readonly line: number;
  json: string;
}

const SPREAD_START = /"?operaSteps"?: \{\s*$/;
const HAS_KEY = /operaSteps\\*(?:"|u0022)/;
/** A record's summary, or the first letters of its key. */
const CUT_EARLY = /\w (?:ok|partial|invalid|failed|crashed|aborted) in [\d.]+ (?:ms|s|min)\b|"operaS\w*\\*$/;

/** Turns the lines of one file into records, and reports each that it cannot read. */
export class RecordScanner {
  readonly #report: (problem: Problem, line: number) => void;
  #line = 0;
  #spread: Spread | undefined;
  #records: LogRecord[] = [];

  constructor(report: (problem: Problem, line: number) => void) {
    this.#report = report;
  }

  scan(lines: readonly Line[]): LogRecord[] {
    this.#records = [];
    for (const line of lines) {
      this.#line++;
      if (line === TOO_LONG) this.#report('tooLong', this.#line);
      else if (this.#spread && this.#continues(this.#spread, line)) continue;
      else if (line.includes(MARKER)) this.#read(line);
    }
    return this.#records;
  }

  /** `rest` is what follows the last line break: it may have been cut before its record began. */
  end(rest: Line): LogRecord[] {
    const records = this.scan([rest]);
    if (rest !== TOO_LONG && !HAS_KEY.test(rest) && CUT_EARLY.test(rest)) {
      this.#report('damaged', this.#line);
    }
    this.#dropSpread();
    return records;
  }

  #dropSpread(): void {
    if (this.#spread) this.#report('damaged', this.#spread.line);
    this.#spread = undefined;
  }

  #read(line: string): void {
    const column = line.endsWith('}') ? -1 : withoutColors(line).search(SPREAD_START);
    if (column !== -1) {
      this.#spread = { column, line: this.#line, json: '{' };
      return;
    }
    for (const finding of findRecords(line)) this.#take(finding, this.#line);
    if (line.includes('\ufffd')) this.#report('encoding', this.#line);
  }

  #continues(spread: Spread, line: string): boolean {
    const text = withoutColors(line).slice(spread.column);
    if (text.startsWith('}')) {
      const json = `${spread.json}}`;
      this.#take(checkRecord(parseJson(json) ?? parseJson(withBackslashesRestored(json))), spread.line);
      this.#spread = undefined;
      return true;
    }
    const continues = /^\s/.test(text) && spread.json.length < MAX_LINE_LENGTH;
    if (continues) spread.json += text;
    else this.#dropSpread();
    return continues;
  }

  #take(finding: Finding, line: number): void {
    if (typeof finding === 'string') this.#report(finding, line);
    else this.#records.push(finding);
  }
}

/** pino-pretty prints a backslash unescaped. */
function withBackslashesRestored(json: string): string {
  return json.replace(/\\(["nrt]|u[\da-f]{4})?/g, (escape, known) => (known ? escape : '\\\\'));
}
