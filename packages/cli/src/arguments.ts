import { parseArgs } from 'node:util';
import { messageOf } from '../../core/src/internal/cli';
import { CliError } from './exit';

export type CommandName = 'list' | 'trace' | 'stats' | 'report' | 'plan';

export interface Flags {
  failed?: boolean;
  operation?: string;
  id?: string;
  'slower-than'?: string;
  status?: string[];
  where?: string[];
  since?: string;
  until?: string;
  by?: string;
  output?: string;
  mermaid?: boolean;
  json?: boolean;
}

export interface Invocation {
  readonly files: readonly string[];
  readonly flags: Flags;
}

const OPTIONS = {
  failed: { type: 'boolean' },
  operation: { type: 'string' },
  id: { type: 'string' },
  'slower-than': { type: 'string' },
  status: { type: 'string', multiple: true },
  where: { type: 'string', multiple: true },
  since: { type: 'string' },
  until: { type: 'string' },
  by: { type: 'string' },
  output: { type: 'string', short: 'o' },
  mermaid: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export const FILTERS = ['failed', 'status', 'operation', 'id', 'where', 'since', 'until', 'slower-than'] as const;
const LOG_FLAGS = [...FILTERS, 'json'];
const ACCEPTED: Record<CommandName, string[]> = {
  list: LOG_FLAGS,
  trace: LOG_FLAGS,
  stats: [...LOG_FLAGS, 'by'],
  report: [...LOG_FLAGS, 'by', 'output'],
  plan: ['operation', 'mermaid', 'json'],
};

export function parseArguments(argv: string[]): Invocation & { command: CommandName | 'help' | 'version' } {
  const { values: flags, positionals } = parse(argv);
  const [command, ...files] = positionals;
  if (flags.version) return { command: 'version', files, flags };
  if (flags.help || command === 'help' || argv.length === 0) return { command: 'help', files, flags };

  if (!isCommand(command)) {
    const problem = command === undefined ? 'The command is missing.' : `"${command}" is not a command.`;
    throw new CliError(`${problem} Start with list, trace, stats, report or plan, as in: opera-steps trace app.log`);
  }
  for (const [flag, value] of Object.entries(flags)) {
    if (!ACCEPTED[command].includes(flag)) throw new CliError(`${command} has no --${flag}. See opera-steps --help.`);
    if (value === '') throw new CliError(`--${flag} was given an empty value.`);
  }
  return { command, files, flags };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new CliError(`${messageOf(error).split(/\.\s/)[0]}. See opera-steps --help.`);
  }
}

function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(ACCEPTED, name);
}
