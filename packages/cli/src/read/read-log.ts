import type { LogRecord } from '../../../core/src/index';
import { propertyOf } from '../../../core/src/internal/cli';
import type { Invocation } from '../arguments';
import { CliError, EXIT, fileProblem } from '../exit';
import { counted, type Terminal } from '../terminal';
import { textOf } from './decode';
import { filterOf } from './filter';
import { LineSplitter } from './lines';
import { Problems } from './problems';
import { RecordScanner } from './record-scanner';
import { bytesOf, nameOf } from './source';

export interface Reading {
  readonly matched: number;
  /** Records that were there but could not be read. */
  readonly skipped: number;
  readonly exitCode: number;
}

const HOW_TO_LOG = [
  'To turn logging on, give the runner a logger: new OperationRunner({ logger: console })',
  'pino, winston and Nest loggers work too. Successes are logged at level info.',
  "winston's format must print metadata, as json() and simple() do; printf() alone leaves the record out.",
  'Some loggers write failures to standard error: capture it with 2>&1.',
];

const NONE_READABLE =
  "No record could be read. Each must be logged whole, as JSON: winston's prettyPrint() and util.inspect print none.";

/**
 * Streams the records that pass the filters to `consume`, a batch as soon as it is read.
 * A file that cannot be read is reported, and the others are read all the same.
 */
export async function readLog(
  { files, flags }: Invocation,
  terminal: Terminal,
  consume: (records: LogRecord[]) => unknown,
): Promise<Reading> {
  if (files.length === 0 && terminal.streams.stdin.isTTY) {
    throw new CliError('Name a log file, or pipe one in: opera-steps trace app.log');
  }
  const filter = filterOf(flags);
  const problems = new Problems(terminal);
  let [seen, matched, empty, unreadable] = [0, 0, 0, 0];

  for (const file of files.length > 0 ? files : ['-']) {
    const before = seen + problems.skippedRecords;
    const batches = recordsIn(file, terminal, problems, () => unreadable++);
    const unreadableBefore = unreadable;
    for await (const batch of batches) {
      const matches = batch.filter(filter);
      seen += batch.length;
      matched += matches.length;
      if (matches.length > 0) await consume(matches);
    }
    if (terminal.streams.signal?.aborted) break;
    if (seen + problems.skippedRecords === before && unreadable === unreadableBefore) {
      terminal.notice(`${nameOf(file)} holds no opera-steps record.`, ...(seen + empty++ === 0 ? HOW_TO_LOG : []));
    }
  }

  terminal.clearProgress();
  problems.printTotals();
  if (seen === 0 && problems.damagedRecords > 1) terminal.notice(NONE_READABLE);
  if (seen > 0 && matched === 0) terminal.notice(`Read ${counted(seen, 'record')}; none matches the filters.`);
  const exitCode = unreadable > 0 ? EXIT.trouble : matched > 0 ? EXIT.found : EXIT.nothing;
  return { matched, skipped: problems.skippedRecords, exitCode };
}

async function* recordsIn(file: string, terminal: Terminal, problems: Problems, onUnreadable: () => void) {
  const splitter = new LineSplitter();
  const scanner = new RecordScanner((problem, line) => problems.add(problem, nameOf(file), line));
  try {
    for await (const text of textOf(bytesOf(file, terminal))) yield scanner.scan(splitter.push(text));
  } catch (error) {
    if (propertyOf(error, 'code') === 'Z_BUF_ERROR') {
      terminal.notice(`${nameOf(file)}: the gzip data is cut short; read what there is.`);
    } else if (!terminal.streams.signal?.aborted) {
      terminal.notice(`Cannot read ${nameOf(file)}: ${fileProblem(error)}`);
      onUnreadable();
    }
  }
  yield scanner.end(splitter.rest);
}
