import { Console } from 'node:console';
import { join } from 'node:path';
import { ConsoleLogger, Logger as NestLogger } from '@nestjs/common';
import { type LogEntry, type Logger, type OperationContext, OperationRunner, Step } from 'opera-steps';
import pino from 'pino';
import winston from 'winston';
import { cli, FIXTURE, recordsIn, sink } from '../../test/cli';

const AWKWARD = 'said "no" {"operaSteps":{"version":1}} \\ %s %d\n\u001b[31m\u009b é';

class Pay {
  @Step()
  charge(ctx: OperationContext<{ decline: boolean }>) {
    if (ctx.params.decline) ctx.fail(AWKWARD);
  }
}

function nest(output: ReturnType<typeof sink>, options: object) {
  for (const stream of [process.stdout, process.stderr]) {
    jest.spyOn(stream, 'write').mockImplementation((text) => output.write(text));
  }
  NestLogger.overrideLogger(new ConsoleLogger(options));
  return new NestLogger('Operations');
}

function winstonTo(stream: ReturnType<typeof sink>, format?: winston.Logform.Format) {
  return winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
}

const LOGGERS: Record<string, (output: ReturnType<typeof sink>) => Logger> = {
  pino: (output) => pino(output),
  'a child of pino': (output) => pino(output).child({ request: { id: 1 } }),
  winston: (output) => winstonTo(output),
  'a child of winston': (output) => winstonTo(output).child({ service: 'api' }),
  "winston's simple format": (output) => winstonTo(output, winston.format.simple()),
  console: (output) => new Console(output),
  'console.log, given as the function': (output) => new Console(output).log,
  'Nest, in colour': (output) => nest(output, { colors: true, timestamp: true }),
  'Nest, as JSON': (output) => nest(output, { json: true }),
  'a function': (output) => (entry: LogEntry) => output.write(`${JSON.stringify(entry)}\n`),
};

afterEach(() => jest.restoreAllMocks());

it.each(Object.entries(LOGGERS))('reads what %s writes, one line a run', async (_name, make) => {
  const output = sink();
  const runner = new OperationRunner({ logger: make(output) });
  const paid = await runner.run(Pay, { decline: false });
  const declined = await runner.run(Pay, { decline: true });
  await new Promise(setImmediate);

  const { stdout, stderr } = await cli(['trace', '--json'], { input: output.text });
  expect(stderr).toBe('');
  expect(output.text.trimEnd().split('\n')).toHaveLength(2);
  expect(output.text).toContain('Pay ok in ');
  expect(recordsIn(stdout)).toMatchObject([
    { runId: paid.runId, status: 'ok', trace: { children: [{ name: 'charge' }] } },
    { runId: declined.runId, status: 'failed', errors: [{ message: AWKWARD }] },
  ]);
});

it.each(['nest-12.txt', 'nest-12.jsonl'])('reads %s, which Nest 12 wrote for the same runs', async (name) => {
  expect(await cli(['trace', join(FIXTURE, '..', name)])).toEqual(await cli(['trace', FIXTURE]));
});

it.each([
  ['printf', winston.format.printf(({ message }) => String(message))],
  ['prettyPrint', winston.format.prettyPrint()],
])("names winston's %s format as a reason why no record is found", async (name, format) => {
  const output = sink();
  const runner = new OperationRunner({ logger: winstonTo(output, format) });
  for (const decline of [false, true]) await runner.run(Pay, { decline });
  await new Promise(setImmediate);
  expect(await cli(['stats'], { input: output.text })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(name),
  });
});
