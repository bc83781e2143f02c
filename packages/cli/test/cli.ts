import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import type { LogRecord } from 'opera-steps';
import { runCli } from '../src/cli';

export const BIN = join(__dirname, '../../../dist/cli/src/main.js');
export const FIXTURE = join(__dirname, 'fixtures/version-1.jsonl');
export const fixtureText = readFileSync(FIXTURE, 'utf8');

interface Setting {
  input?: string | Buffer | Iterable<Buffer>;
  env?: NodeJS.ProcessEnv;
  isTTY?: boolean;
}

/** Runs the command in this process. */
export async function cli(args: string[], { input = '', env = {}, isTTY = false }: Setting = {}) {
  const stdin = Readable.from(typeof input === 'string' || Buffer.isBuffer(input) ? [Buffer.from(input)] : input);
  const [stdout, stderr] = [sink(isTTY), sink(isTTY)];
  const code = await runCli(args, { stdin, stdout, stderr, env });
  return { code, stdout: stdout.text, stderr: stderr.text };
}

export function sink(isTTY = false) {
  const stream: Writable & { text: string } = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        stream.text += chunk;
        done();
      },
    }),
    { text: '', isTTY },
  );
  return stream;
}

let runs = 0;

/** A log line for a made-up run, with an id of its own. */
export function lineOf(fields: Partial<LogRecord> = {}): string {
  const start = '2026-01-01T00:00:00.000Z';
  const operaSteps = {
    version: 1,
    runId: `run-${String(++runs).padStart(6, '0')}`,
    operation: 'Pay',
    status: 'ok',
    start,
    duration: 1,
    ...fields,
  };
  return `${JSON.stringify({ operaSteps })}\n`;
}

export function linesOf(count: number, fields: Partial<LogRecord> = {}): string {
  return Array.from({ length: count }, () => lineOf(fields)).join('');
}

/** What `stats --json` makes of a log. */
export async function statsOf(input: string, ...flags: string[]) {
  return JSON.parse((await cli(['stats', '--json', ...flags], { input })).stdout);
}

export function recordsIn(jsonLines: string): LogRecord[] {
  return jsonLines.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
}

/** A folder that lasts as long as the test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'opera-steps-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, content?: string | Buffer) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
