import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CommandName, type Invocation, parseArguments } from './arguments';
import { CliError, EXIT } from './exit';
import { HELP } from './help';
import { listCommand } from './list/list-command';
import { planCommand } from './plan/plan-command';
import { reportCommand } from './report/report-command';
import { statsCommand } from './stats/stats-command';
import { type Streams, Terminal } from './terminal';
import { traceCommand } from './trace/trace-command';

type Command = (invocation: Invocation, terminal: Terminal) => Promise<number>;

const COMMANDS: Record<CommandName, Command> = {
  list: listCommand,
  trace: traceCommand,
  stats: statsCommand,
  report: reportCommand,
  plan: planCommand,
};

/** Runs the command line, and resolves to the exit code. */
export async function runCli(argv: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    const { command, ...invocation } = parseArguments(argv);
    if (command !== 'help' && command !== 'version') return await COMMANDS[command](invocation, terminal);
    await terminal.print(command === 'help' ? HELP : `${version()}\n`);
    return EXIT.found;
  } catch (error) {
    if (error instanceof CliError) terminal.notice(error.message);
    else terminal.notice('failed unexpectedly.', ...String((error as Error).stack ?? error).split('\n'));
    return EXIT.trouble;
  }
}

function version(): string {
  const manifest = readFileSync(join(__dirname, '../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
