import { cli, fixtureText, lineOf, recordsIn, statsOf } from '../../test/cli';

const docker = (log: string, stream = 'stdout') => JSON.stringify({ log, stream, time: '2026-01-01T00:00:00Z' });
const piecesOf = (line: string, size: number) => line.match(new RegExp(`.{1,${size}}`, 'g')) ?? [];

describe('a line that a collector has split', () => {
  const noteOf = (letter: string) => `${letter} "{ \\ `.repeat(2700);
  const lineFor = (letter: string) => `${lineOf({ information: noteOf(letter) }).slice(0, -2)},"release":"${letter}"}`;
  const time = (index: number) => `2026-01-01T00:00:0${index % 10}.00000000${index % 10}Z`;

  type Collector = (piece: string, index: number, isLast: boolean, source: number) => string;
  const streams = ['stdout', 'stderr'];
  const COLLECTORS: Record<string, Collector> = {
    Docker: (piece, _, isLast, source) => docker(isLast ? `${piece}\n` : piece, streams[source]),
    containerd: (piece, index, isLast, source) => `${time(index)} ${streams[source]} ${isLast ? 'F' : 'P'} ${piece}`,
    Heroku: (piece, index, _, source) => `${time(index).replace('Z', '+00:00')} app[web.${source}]: ${piece}`,
    "Heroku's drain": (piece, index, _, source) =>
      `${piece.length} <190>1 ${time(index)} host app web.${source} - ${piece}`,
    syslog: (piece, index, _, source) => `Jan  1 00:00:0${index % 10} host node[4${source}]: ${piece}`,
    'the journal': (piece, _index, _isLast, source) => JSON.stringify({ MESSAGE: piece, _PID: `4${source}` }),
    'docker compose': (piece, _index, _isLast, source) => `api-${source}  | ${piece}`,
  };

  it.each(Object.entries(COLLECTORS))(
    "is whole again after %s, with another process's in between",
    async (_, collect) => {
      const { length } = lineFor('a');
      for (const size of [10_000, 16_384, length - 9]) {
        const [a = [], b = []] = ['a', 'b'].map((letter, source) =>
          piecesOf(lineFor(letter), size).map((piece, index, all) =>
            collect(piece, index, index === all.length - 1, source),
          ),
        );
        const input = `${a.flatMap((line, index) => [line, 'other output', b[index]]).join('\n')}\n`;
        const { stdout, stderr } = await cli(['trace', '--json', '--where', 'release=a', '--where', 'release=b'], {
          input,
        });
        expect([recordsIn(stdout).map(({ information }) => information), stderr]).toEqual([
          [noteOf('a'), noteOf('b')],
          '',
        ]);
      }
    },
  );

  it('is whole again when the cut falls within the key, or docker logs -t has put the time into it', async () => {
    const late = `{"pad":"${'x'.repeat(9985)}",${lineFor('a').slice(1)}`;
    const stamped = piecesOf(lineFor('b'), 16_384).map((piece, index) => `${time(index)} ${piece}`);
    const input = `${piecesOf(late, 10_000).join('\n')}\n${stamped.join('')}\n`;
    const { stdout } = await cli(['trace', '--json'], { input });
    expect(recordsIn(stdout).map(({ information }) => information)).toEqual([noteOf('a'), noteOf('b')]);
  });

  it('is counted as damaged when its end never comes, and hides nothing after it', async () => {
    const lines = [lineFor('a').slice(0, 10_000), 'restarted', lineOf({ runId: 'next' })];
    const { stdout, stderr } = await cli(['trace', '--json'], {
      input: lines.map((line) => `app[web.1]: ${line}`).join('\n'),
    });
    expect([recordsIn(stdout), stderr]).toMatchObject([
      [{ runId: 'next' }],
      expect.stringContaining('input:1: skipped 1 damaged'),
    ]);
  });
});

describe('the fields around a record', () => {
  const { operaSteps } = JSON.parse(lineOf());
  const fields = { service: { version: 'v2' }, operaSteps, zone: 'eu' };
  const line = JSON.stringify(fields);
  const indented = JSON.stringify(fields, null, 2);

  it.each([
    ['a line', line],
    ['a prefixed line', `{"not":"this"} api | ${line} {done}`],
    ["a collector's string", docker(line)],
    ["a collector's own", JSON.stringify({ 'service.version': 'v2', zone: 'eu', log: lineOf() })],
    ['a CSV cell', `1,"${docker(line).replaceAll('"', '""')}","x"`],
    ['an array', `[${line},${lineOf()}]`.replace('\n', '')],
    ['indented JSON', JSON.stringify([{ zone: 'us', jsonPayload: fields }], null, 2)],
    ['prefixed, indented JSON', indented.replace(/^/gm, 'api | ')],
    [
      'pino-pretty',
      `INFO: ok\n    zone: "eu"\n    service: {\n      "version": "v2"\n    }\n    operaSteps: ${JSON.stringify(operaSteps, null, 2).replaceAll('\n', '\n    ')}`,
    ],
  ])('are found in %s', async (_name, input) => {
    const { by } = await statsOf(`${input}\n`, '--where', 'zone=eu', '--by', 'service.version');
    expect(by.values).toMatchObject([{ value: 'v2', count: 1 }]);
  });
});

describe('a log that has runs, but is not read', () => {
  it.each([
    ['--format=json', '---\ninsertId: x\njsonPayload:\n  msg: Pay ok in 1.00 ms\n  operaSteps:\n    version: 1\n'],
    [
      '--format=json',
      `---\ntextPayload: '{"message":"Pay ok in 1.00\n  ms","operaSteps":{"version":1,"message":"was\n  declined"}}'\n`,
    ],
    [
      'the message column',
      'time,message\n2026-01-01,Pay ok in 1.00 ms\n2026-01-01,Pay failed in 2.00 ms at charge: no',
    ],
    ['taken apart', '@timestamp,operaSteps.runId,operaSteps.status\n2026-01-01,abc,ok\n'],
    ['--all', '{"_PID":"4","MESSAGE":null}\n'],
    ['--all', 'Jan 01 00:00:00 web node[4]: [1.2K blob data]\n'],
  ])('names %s, and does not advise turning logging on', async (advice, input) => {
    const { stderr, code } = await cli(['stats'], { input });
    expect([stderr, code]).toEqual([expect.stringContaining(advice), 1]);
    expect(stderr).not.toContain('turn logging on');
  });

  it('says in its figures that the journal has left lines out', async () => {
    const { runs, notes } = await statsOf(`${fixtureText}{"MESSAGE":null}\n{\n\t"MESSAGE" : null\n}\n`);
    expect([runs, notes]).toEqual([5, [expect.stringMatching(/2 lines.*--all/)]]);
  });
});
