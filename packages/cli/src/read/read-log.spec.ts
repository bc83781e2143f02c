import { gzipSync } from 'node:zlib';
import { cli, FIXTURE, fixtureText, lineOf, recordsIn, scratchFolder } from '../../test/cli';

const file = scratchFolder();
const lines = fixtureText.trimEnd().split('\n');
const records = lines.map((line) => JSON.parse(line).operaSteps);
const each = (wrap: (line: string) => string) => `${lines.map(wrap).join('\n')}\n`;
const docker = (line: string) => JSON.stringify({ log: `${line}\n`, stream: 'stdout' });
const read = (input: string | Buffer | Iterable<Buffer>) => cli(['trace', '--json'], { input });

function* inPieces(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe('a messy log gives the records of the clean one', () => {
  const variants: Record<string, string | Buffer> = {
    'other lines between': each((line) => `GET /health 200\n{"msg":"about operaSteps"}\n\n${line}\n{"cut":`),
    'no final newline': fixtureText.trimEnd(),
    'docker compose': each((line) => `\u001b[36mapi-1  | \u001b[0m${line}`),
    kubectl: each((line) => `[pod/api-7d9/api] 2026-01-01T00:00:00.123456789Z ${line}`),
    syslog: each((line) => `<14>Jan  1 00:00:00 web {1} node[42]: #033[32m${line}#033[39m`),
    'colours inside the JSON': each((line) => line.replace(/"(\w+)":/g, '\u001b[34;1m"$1"\u001b[0m:')),
    "a collector's string": each(docker),
    'two collectors': each((line) => docker(docker(line))),
    "a collector's object, beside the raw line": each((line) => `{"log":${JSON.stringify(line)},"parsed":${line}}`),
    'quotes as \\u0022': each((line) => docker(line).replace(/\\(.)/g, (all, c) => (c === '"' ? '\\u0022' : all))),
    logfmt: each((line) => `level=info msg=${JSON.stringify(line)} pod="api"`),
    'a CSV export': each((line) => `2026-01-01,"${line.replaceAll('"', '""')}",api`),
    "a collector's JSON in a CSV cell": each((line) => `2026-01-01,"${docker(line).replaceAll('"', '""')}",api`),
    'a record kept as its JSON': records
      .map((record) => JSON.stringify({ operaSteps: JSON.stringify(record) }))
      .join('\n'),
    'what trace --json prints': records.map((record) => JSON.stringify(record)).join('\n'),
    "the journal's bytes": each((line) => JSON.stringify({ MESSAGE: [...Buffer.from(`\u001b[32m${line}\u001b[39m`)] })),
    'every line twice': fixtureText + each(docker),
    'one JSON array': `[${lines.join(',')}]`,
    'indented JSON': each((line) => JSON.stringify(JSON.parse(line), null, 2)),
    'spaces around colons': each((line) => JSON.stringify(JSON.parse(line), null, 2).replaceAll('": ', '" : ')),
    'those spaces, on one line': each((line) => line.replaceAll('":', '" : ')),
    'pino-pretty': records
      .map((record) => `INFO: x\n    operaSteps: ${JSON.stringify(record, null, 2).replaceAll('\n', '\n    ')}\n`)
      .join(''),
    'times in another zone': fixtureText.replace(/T04(:[\d:.]+)Z/g, ' 06$1+02:00'),
    CRLF: fixtureText.replaceAll('\n', '\r\n'),
    CR: fixtureText.replaceAll('\n', '\r'),
    'a byte-order mark': `\ufeff${fixtureText}`,
    'UTF-16': Buffer.from(`\ufeff${fixtureText}`, 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${fixtureText}`, 'utf16le').swap16(),
    'UTF-16 with no mark': Buffer.from(fixtureText, 'utf16le'),
    gzip: gzipSync(fixtureText),
    'gzip files joined': Buffer.concat(lines.map((line) => gzipSync(`${line}\n`))),
    'gzip of UTF-16 with CRLF': gzipSync(Buffer.from(`\ufeff${fixtureText.replaceAll('\n', '\r\n')}`, 'utf16le')),
  };

  it.each(Object.entries(variants))('%s', async (_name, content) => {
    for (const input of [content, inPieces(Buffer.from(content), 331)]) {
      const { stdout, stderr, code } = await read(input);
      expect({ records: recordsIn(stdout), stderr, code }).toEqual({ records, stderr: '', code: 0 });
    }
  });

  it('reads a Windows path as pino-pretty prints it', async () => {
    const json = JSON.stringify({ ...records[0], information: 'C:\\app' }, null, 2).replace('\\\\', '\\');
    expect(recordsIn((await read(`operaSteps: ${json}\n`)).stdout)[0]?.information).toBe('C:\\app');
  });

  it('keeps a character whose bytes arrive apart', async () => {
    const { stdout } = await read(inPieces(Buffer.from(lineOf({ operation: 'Zahlung€🧾' })), 1));
    expect(recordsIn(stdout)[0]?.operation).toBe('Zahlung€🧾');
  });
});

describe('a record that cannot be read', () => {
  it.each([
    ['as it was written', (line: string) => line],
    ['inside a string', docker],
  ])('is counted wherever it is cut, %s', async (_name, wrap) => {
    const line = wrap(lineOf({ errors: [{ operation: 'A', step: 'b', key: 'c', message: '"}\\' }] }).trimEnd());
    for (let length = line.indexOf('teps'); length < line.indexOf(']}') + 2; length++) {
      const { stdout, stderr } = await read(lineOf() + line.slice(0, length));
      expect([recordsIn(stdout).length, stderr]).toEqual([1, expect.stringContaining('input:2: skipped 1 damaged')]);
    }
  });

  it('is counted when the file ends within its summary', async () => {
    const { stderr } = await read(`${lineOf()}[Nest] 1 WARN Pay failed in 1.20 ms at charge: card was decl`);
    expect(stderr).toContain('input:2: skipped 1 damaged record');
  });

  it('does not hide the record that a restarted process wrote straight after it', async () => {
    const { stdout, stderr } = await read(lineOf().slice(0, 50) + lineOf({ runId: 'next' }));
    expect(recordsIn(stdout).map(({ runId }) => runId)).toEqual(['next']);
    expect(stderr).toContain('1 damaged record');
  });

  it('is counted when it is JSON of the wrong shape', async () => {
    const deep = `{"operaSteps":${JSON.stringify(records[0]).slice(0, -1)},"params":${'['.repeat(1e5)}${']'.repeat(1e5)}}}\n`;
    const wrong = [{ duration: '1' }, { errors: [null] }, { trace: { children: 1 } }, { cut: { fields: 1 } }];
    const { stderr, code } = await read(wrong.map((fields) => lineOf(fields as object)).join('') + deep);
    expect(stderr).toContain('in all, skipped 5 damaged records');
    expect(code).toBe(1);
  });

  it('asks for an upgrade when its format is newer', async () => {
    expect((await read(lineOf({ version: 2 }))).stderr).toContain('newer format (upgrade opera-steps)');
  });

  it('is counted in a gzip file that is cut short, and those before it are read', async () => {
    const { stdout, stderr } = await read(gzipSync(fixtureText, { level: 0 }).subarray(0, -100));
    expect(recordsIn(stdout)).toEqual(records.slice(0, -1));
    expect(stderr).toMatch(/gzip data is cut short[^]*1 damaged record/);
  });
});

it('skips a line past the limit, and reads on', async () => {
  const { stdout, stderr } = await read(inPieces(Buffer.from(`${'x'.repeat(4_000_001)}\n${lineOf()}`), 65_536));
  expect(stderr).toBe('opera-steps: standard input:1: skipped 1 line of more than 4,000,000 characters\n');
  expect(recordsIn(stdout)).toHaveLength(1);
});

it.each([0, 2])('warns of bytes that are not UTF-8, in JSON indented by %i', async (indent) => {
  const json = JSON.stringify(JSON.parse(lineOf({ operation: 'Café' })), null, indent);
  expect((await read(Buffer.from(json, 'latin1'))).stderr).toContain('not UTF-8');
});

it('names the command that opens an archive it cannot', async () => {
  const { stderr, code } = await read(Buffer.from('28b52ffd0000', 'hex'));
  expect([stderr, code]).toEqual([expect.stringContaining('zstdcat'), 2]);
});

it.each(['', 'listening on 3000\n'])('says how to turn logging on for the file %j', async (content) => {
  const { stderr, code } = await cli(['stats', file('quiet.log', content)]);
  expect(stderr).toMatch(/quiet\.log holds no opera-steps record[^]*new OperationRunner\(\{ logger/);
  expect(code).toBe(1);
});

it('reads the other files when one is missing', async () => {
  const { stdout, stderr, code } = await cli(['trace', '--json', file('gone.log'), FIXTURE, '-'], { input: lineOf() });
  expect(recordsIn(stdout)).toHaveLength(records.length + 1);
  expect([stderr, code]).toEqual([expect.stringMatching(/Cannot read .*gone\.log: no such file/), 2]);
});

it('shows progress through a large file on a terminal only', async () => {
  const large = file('large.log', `${'x'.repeat(999)}\n`.repeat(21_000) + lineOf());
  expect((await cli(['stats', large], { isTTY: true })).stderr).toContain('Read 0% of 21 MB');
  expect((await cli(['stats', large])).stderr).toBe('');
});

it('reads a folder and those below it, and minds no file that has no runs', async () => {
  file('logs/app.log', lines.slice(0, 3).join('\n'));
  file('logs/old/app.log.1.gz', gzipSync(lines.slice(2).join('\n')));
  file('logs/access.log', 'GET /health 200\n');
  await cli(['report', file('logs'), '-o', file('logs/report.html')]);
  const { stdout, stderr, code } = await cli(['trace', '--json', file('logs')]);
  expect([recordsIn(stdout).toSorted((a, b) => a.start.localeCompare(b.start)), stderr, code]).toEqual([
    records,
    '',
    0,
  ]);
});

it.each([
  ['an array', (all: string[]) => `[${all.join(',')}]`],
  ["an API's answer", (all: string[]) => `{"events":[${all.map(docker).join(',')}],"next":"]"}`],
  ['pairs of strings', (all: string[]) => JSON.stringify({ result: [{ values: all.map((line) => ['1', line]) }] })],
  ['objects with nothing between them', (all: string[]) => all.join('')],
])('reads a line of 5 MB that is %s, with the fields of each run', async (_name, join) => {
  const before = `{"list":[1,{"a":"\\\\"}],"pad":"${'],'.repeat(12_500)}",`;
  const all = Array.from({ length: 200 }, () => `${before}${lineOf().slice(1, -2)},"more":[1,2],"release":"v2"}`);
  const input = inPieces(Buffer.from(`${join(all)}\n{"operaSteps":1}\n`), 65_521);
  const { stdout, stderr } = await cli(['list', '--where', 'release=v2'], { input });
  expect(stdout.match(/\n/g)).toHaveLength(200);
  expect(stderr).toMatch(/^opera-steps: standard input:2: skipped 1 damaged[^\n]*\n$/);
});
