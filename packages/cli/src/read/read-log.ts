import { propertyOf } from '../../../core/src/internal/cli';
import type { Invocation } from '../arguments';
import { CliError, EXIT, fileProblem } from '../exit';
import { type Batch, Selection } from '../select/selection';
import { counted, type Terminal } from '../terminal';
import { textOf } from './decode';
import type { Entry } from './entry';
import { LineSplitter } from './lines';
import { Problems } from './problems';
import { RecordScanner } from './record-scanner';
import { bytesOf, filesIn, nameOf } from './source';

export interface Reading {
  readonly matched: number;
  /** What was there but could not be read, or may have been chosen wrongly. */
  readonly notes: readonly string[];
  readonly exitCode: number;
}

const HOW_TO_LOG = [
  'To turn logging on, give the runner a logger: new OperationRunner({ logger: console })',
  'pino, winston and Nest loggers work too. Successes are logged at level info.',
  'Some loggers write failures to standard error: capture it with 2>&1.',
];

/**
 * Streams the log's runs to `consume`, a batch as soon as it is read.
 * A file that cannot be read is reported, and the others are read all the same.
 */
export async function readLog(
  { files, flags }: Invocation,
  terminal: Terminal,
  consume: (batch: Batch) => unknown,
): Promise<Reading> {
  if (files.length === 0 && terminal.streams.stdin.isTTY) {
    throw new CliError('Name a log file or a folder, or pipe a log in: opera-steps trace app.log');
  }
  const selection = new Selection(flags);
  const reader = new Reader(terminal, (entries) => consume(selection.choose(entries)));
  const empty: string[] = [];
  for (const path of files.length > 0 ? files : ['-']) {
    if (!(await reader.readPath(path))) empty.push(path);
  }

  terminal.clearProgress();
  const { seen, matched } = selection;
  if (!terminal.streams.signal?.aborted) {
    for (const path of empty) {
      const isOff = !reader.hasSignsOfRuns && path === empty.at(-1);
      terminal.notice(`${nameOf(path)} holds no opera-steps record.`, ...(isOff ? HOW_TO_LOG : []));
    }
  }
  reader.problems.printTotals();
  if (seen > 0 && matched === 0) terminal.notice(`Read ${counted(seen, 'record')}; none matches the filters.`);
  for (const note of selection.notes) terminal.notice(note);

  const exitCode = reader.hasFailed ? EXIT.trouble : matched > 0 ? EXIT.found : EXIT.nothing;
  const unread = reader.unread > 0 ? [`Not all was read: skipped ${counted(reader.unread, 'file')}.`] : [];
  return { matched, notes: [...unread, ...reader.problems.notes, ...selection.notes], exitCode };
}

class Reader {
  readonly problems: Problems;
  hasSignsOfRuns = false;
  hasFailed = false;
  /** Files that could not be opened, or whose layout is not read. */
  unread = 0;

  constructor(
    readonly terminal: Terminal,
    readonly consume: (entries: Entry[]) => unknown,
  ) {
    this.problems = new Problems(terminal);
  }

  /** Resolves to whether there was anything to show or to say. */
  async readPath(path: string): Promise<boolean> {
    let files: string[];
    try {
      files = filesIn(path);
    } catch (error) {
      this.#cannotRead(path, error);
      return true;
    }
    const unread = this.unread;
    let hasRuns = false;
    for (const file of files) {
      if (!this.terminal.streams.signal?.aborted && (await this.#readFile(file))) hasRuns = true;
    }
    this.hasSignsOfRuns ||= hasRuns;
    return hasRuns || this.unread > unread;
  }

  /** Resolves to whether the file has runs, be they readable or not. */
  async #readFile(file: string): Promise<boolean> {
    const { problems } = this;
    const problemsBefore = problems.total;
    const scanner = new RecordScanner((problem, line) => problems.add(problem, nameOf(file), line));
    let found = 0;
    for await (const entries of this.#entriesIn(file, scanner)) {
      found += entries.length;
      if (entries.length > 0) await this.consume(entries);
    }
    const { advice } = scanner;
    if (advice) {
      this.terminal.notice(`${nameOf(file)} has runs, but no record could be read.`, ...advice);
      this.unread++;
    }
    return found > 0 || advice !== undefined || problems.total > problemsBefore;
  }

  async *#entriesIn(file: string, scanner: RecordScanner): AsyncGenerator<Entry[]> {
    const { terminal } = this;
    const splitter = new LineSplitter();
    try {
      for await (const text of textOf(bytesOf(file, terminal))) yield scanner.scan(splitter.push(text));
    } catch (error) {
      if (propertyOf(error, 'code') === 'Z_BUF_ERROR') {
        terminal.notice(`${nameOf(file)}: the gzip data is cut short; read what there is.`);
      } else if (!terminal.streams.signal?.aborted) {
        this.#cannotRead(file, error);
      }
    }
    yield scanner.end(splitter.end());
  }

  #cannotRead(path: string, error: unknown): void {
    this.terminal.notice(`Cannot read ${nameOf(path)}: ${fileProblem(error)}`);
    this.hasFailed = true;
    this.unread++;
  }
}
