import { statSync, writeFileSync } from 'node:fs';
import type { Invocation } from '../arguments';
import { CliError, fileProblem } from '../exit';
import { readLog } from '../read/read-log';
import { Statistics } from '../stats/statistics';
import { counted, formatCount, type Terminal } from '../terminal';
import { toJson } from '../to-json';
import { pageOf } from './page';
import { RunSelection, SELECTION_RULE } from './run-selection';

const DEFAULT_OUTPUT = 'opera-steps-report.html';

export async function reportCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { json, output = json ? '-' : DEFAULT_OUTPUT } = invocation.flags;
  if (output !== '-' && invocation.files.some((file) => isSameFile(file, output))) {
    throw new CliError(`The report would overwrite the log ${output}. Give --output another file.`);
  }

  const statistics = new Statistics();
  const selection = new RunSelection();
  const { matched, skipped, exitCode } = await readLog(invocation, terminal, (records) => {
    for (const record of records) {
      statistics.add(record);
      selection.add(record);
    }
  });
  if (matched === 0) return exitCode;

  const records = selection.records();
  const figures = statistics.summary();
  const summary = { ...figures, notes: [...figures.notes, ...notesOn(invocation, matched, records.length, skipped)] };
  const content = json ? toJson({ ...summary, records }) : pageOf(summary, records);
  if (output === '-') {
    await terminal.print(content);
  } else {
    write(output, content);
    terminal.notice(`Wrote ${output} (${counted(summary.runs, 'run')}).`);
  }
  return exitCode;
}

/** A report travels without the command line that made it, so it says itself what it leaves out. */
function notesOn({ flags }: Invocation, matched: number, listed: number, skipped: number): string[] {
  const { json, output, ...filters } = flags;
  const used = Object.entries(filters).map(([flag, value]) => (value === true ? `--${flag}` : `--${flag} ${value}`));
  return [
    used.length > 0 && `Only runs that match ${used.join(' ')}.`,
    skipped > 0 && `${counted(skipped, 'record')} could not be read.`,
    listed < matched && `The figures cover every run. The list has ${formatCount(listed)}: ${SELECTION_RULE}.`,
  ].filter((note) => note !== false);
}

function write(file: string, content: string): void {
  try {
    writeFileSync(file, content);
  } catch (error) {
    throw new CliError(`Cannot write ${file}: ${fileProblem(error)}`);
  }
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
