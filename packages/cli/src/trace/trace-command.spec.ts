import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, FIXTURE, lineOf, recordsIn } from '../../test/cli';

it('draws a stored log of format version 1', async () => {
  const expected = readFileSync(join(FIXTURE, '../version-1.trace.txt'), 'utf8');
  expect(await cli(['trace', FIXTURE])).toEqual({ code: 0, stdout: expected, stderr: '' });
});

describe('filters', () => {
  const node = { kind: 'operation', outcome: 'ok', start: 0, duration: 1 } as const;
  const warnings = [{ operation: 'Pay', step: 'mail', key: 'Pay#mail', message: 'no route' }];
  const input = [
    lineOf({ runId: 'quick', correlationId: 'request-7', tags: { tenant: 'a=b' }, start: '2026-01-01T10:00:00.000Z' }),
    lineOf({
      runId: 'slow',
      duration: 1600,
      traceId: 'abc123',
      tags: { tenant: 'acme' },
      start: new Date().toISOString(),
    }),
    lineOf({ runId: 'declined', status: 'failed', duration: 300 }),
    lineOf({ runId: 'unmailed', warnings }),
    lineOf({
      runId: 'outer',
      operation: 'Buy',
      trace: { ...node, name: 'Buy', children: [{ ...node, name: 'Ship' }] },
    }),
  ].join('');

  it.each([
    ['--failed', 'declined unmailed'],
    ['--operation buy', 'outer'],
    ['--operation Ship', 'outer'],
    ['--id decl', 'declined'],
    ['--id request-7', 'quick'],
    ['--id abc', 'slow'],
    ['--slower-than 250', 'slow declined'],
    ['--slower-than 300ms', 'slow'],
    ['--slower-than 1.5s', 'slow'],
    ['--status failed', 'declined'],
    ['--status crashed,OK --status invalid', 'quick slow unmailed outer'],
    ['--where tenant=a=b', 'quick'],
    ['--where tenant=a=b --where tenant=acme', 'quick slow'],
    ['--where tenant=acme --where correlationId=request-7 --where correlationId=', ''],
    ['--since 10m', 'slow'],
    ['--since 2026-01-01T10:00 --until 2026-01-01T10:00:01Z', 'quick'],
    ['--since 2026-01-01 --until 2026-01-01T11:00+01:00', 'declined unmailed outer'],
    ['--failed --slower-than 2ms', 'declined'],
  ])('%s keeps %s', async (flags, runIds) => {
    const { stdout } = await cli(['trace', '--json', ...flags.split(' ')], { input });
    expect(recordsIn(stdout).map(({ runId }) => runId)).toEqual(runIds.match(/\S+/g) ?? []);
  });

  it('names the keys that there are, when no run has the one asked for', async () => {
    const { stderr } = await cli(['trace', '--where', 'tennant=acme'], { input });
    expect(stderr).toContain('No run has a tag or field "tennant". The first has: tenant.');
  });

  it('says so when nothing matches', async () => {
    const stderr = 'opera-steps: Read 5 records; none matches the filters.\n';
    expect(await cli(['trace', '--slower-than', '1m'], { input })).toEqual({ code: 1, stdout: '', stderr });
  });
});

it('names a method that is an operation once', async () => {
  const errors = [{ operation: 'Users.register', step: 'register', key: 'email', message: 'is taken' }];
  const input = lineOf({ operation: 'SignUp', status: 'failed', errors });
  for (const command of ['trace', 'stats']) {
    expect((await cli([command], { input })).stdout).toContain(' Users.register: email: is taken');
  }
});

it('says what was cut from a record', async () => {
  const line = { kind: 'step', name: 'line', outcome: 'ok', start: 0, duration: 1, omitted: 3 } as const;
  const trace = { ...line, kind: 'operation' as const, name: 'Pay', omitted: 1197, children: [line] };
  const { stdout } = await cli(['trace'], { input: lineOf({ trace, cut: { nodes: 1200, fields: ['params'] } }) });
  expect(stdout).toMatch(/├─ ✓ line \(3 more cut\).*\n└─ … 1197 more \(cut from the record\)/);
  expect(stdout).toContain('cut 1,200 trace nodes, params');
});

it.each(['trace', 'trace --json', 'stats', 'stats --json', 'stats --by tag', 'list', 'list --json'])(
  '%s prints no control code from the log',
  async (args) => {
    const text = 'a\u001b]0;title\u0007\u009b2J\u202e\r\nforged';
    const thrown = { name: text, message: text, code: text, stack: text.replace('\n', ''), details: { [text]: text } };
    const failure = { ...thrown, operation: text, step: text, key: text, cause: thrown };
    const node = { kind: text, name: text, outcome: text, message: text, operation: text, start: 0, duration: 1 };
    const fields = { runId: text, correlationId: text, operation: text, start: text, cut: { fields: [text] } };
    const trace = { ...node, kind: 'operation', children: [node] } as never;
    const input = lineOf({
      ...fields,
      exceptions: [failure],
      information: text,
      trace,
      tags: { tag: text },
      job: { id: text, attempt: 1, startedBy: text },
      status: text as never,
    });

    const { stdout } = await cli(args.split(' '), { input });
    expect(stdout).toContain('\\u001b]0;title');
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e|^forged/mu);
  },
);
