import { spawn } from 'node:child_process';
import { once } from 'node:events';
import manifest from '../../../package.json';
import { BIN, cli, FIXTURE, lineOf, linesOf, scratchFolder } from '../test/cli';

const file = scratchFolder();

it('prints its help and its version', async () => {
  expect(await cli(['trace', '--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('--slower-than') });
  expect(await cli(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

it.each([
  [['app.log'], '"app.log" is not a command'],
  [['--failed'], 'The command is missing'],
  [['trace', '--faild'], "Unknown option '--faild'"],
  [['trace', '--id'], '--id <value>'],
  [['trace', '--id', ''], 'empty value'],
  [['stats', '--mermaid'], 'stats has no --mermaid'],
  [['trace', '--slower-than', 'soon'], 'a time such as 250ms'],
  [['list', '--status', 'crased'], "Did you mean 'crashed'?"],
  [['list', '--where', 'release'], 'needs key=value'],
  [['list', '--where', 'release!=v1'], 'needs key=value'],
  [['list', '--since', '2026-02-30'], '--since needs a time'],
  [['list', '--until', '12'], '--until needs a time'],
  [['list', '--since', '1h', '--until', '2h'], 'is not before'],
  [['list', '--by', 'release'], 'list has no --by'],
  [['plan'], 'Name a module'],
])('refuses %j', async (args, message) => {
  expect(await cli(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: '1' }, true],
])('on a terminal: %s, with %j, uses colour: %s', async (isTTY, env, expected) => {
  expect((await cli(['trace', FIXTURE], { isTTY, env })).stdout.includes('\u001b[')).toBe(expected);
});

describe('as a process', () => {
  function start(...args: string[]) {
    const child = spawn(process.execPath, [BIN, ...args]);
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (text) => (output.stdout += text));
    child.stderr.on('data', (text) => (output.stderr += text));
    return { child, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
  }

  it('prints each run while the input is still open', async () => {
    const { child, ended } = start('trace');
    for (const runId of ['first', 'second']) {
      child.stdin.write(lineOf({ runId }));
      expect(String(await once(child.stdout, 'data'))).toContain(runId);
    }
    child.stdin.end();
    expect((await ended).code).toBe(0);
  });

  it('ends quietly when its reader has had enough', async () => {
    const { child, ended } = start('trace', file('long.log', linesOf(20_000)));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });

  it('prints the figures so far when it is interrupted', async () => {
    const { child, ended } = start('stats');
    child.stdin.write(`${lineOf()}{"operaSteps":{\n\n`);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 130, stdout: expect.stringContaining('1 run logged') });
  });
});
