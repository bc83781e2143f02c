import { lineOf, statsOf } from '../../test/cli';

type Thrown = string | { message: string; [field: string]: unknown };

async function groupsOf(all: Thrown[]) {
  const lines = all.map((thrown) => {
    const fields = typeof thrown === 'string' ? { message: thrown } : thrown;
    return lineOf({
      status: 'crashed',
      exceptions: [{ operation: 'Pay', step: 'charge', key: 'Pay#charge', ...fields }],
    });
  });
  const { errors } = (await statsOf(lines.join(''))).operations[0];
  return errors.map(({ count, message }: { count: number; message: string }) => `${count} × ${message}`);
}

const times = (count: number, make: (index: number) => Thrown) =>
  Array.from({ length: count }, (_, index) => make(index));

it.each([
  ['Request failed with status code 401', 'Request failed with status code 503'],
  ['the gateway said 401', 'the gateway said 503'],
  ['connect ECONNREFUSED 10.0.0.1:5432', 'connect ECONNREFUSED 10.0.0.1:6379'],
  ['psql ended with exit code 1', 'psql ended with exit code 137'],
  ['s3 is away', 'ec2 is away'],
  ["Unknown column 'nme'", "Unknown column 'age'"],
  [`${'a long statement, '.repeat(20)}deadlock`, `${'a long statement, '.repeat(20)}timeout`],
])('tells %j from %j', async (rare, common) => {
  expect(await groupsOf([rare, common, common])).toEqual([`2 × ${common}`, `1 × ${rare}`]);
});

it('keeps an error in one group across the version that gave it a code', async () => {
  const logged = (code?: string) => ({ message: 'not sent', code, cause: { message: 'ended', code } });
  expect(await groupsOf([logged(), logged('transaction_ended')])).toEqual(['2 × not sent, caused by ended']);
});

it("tells causes apart that only an error's cause or status shows", async () => {
  const caused = (message: string) => ({ message: 'fetch failed', cause: { message } });
  const refused = { message: 'Unprocessable', details: { httpContent: { email: 'taken' } } };
  const answered = (status: number) => ({ message: 'Request failed', details: { status } });
  expect(await groupsOf([caused('ENOTFOUND'), caused('ECONNRESET'), answered(429), answered(500), refused])).toEqual([
    '1 × Request failed, status 429',
    '1 × Request failed, status 500',
    '1 × Unprocessable {"email":"taken"}',
    '1 × fetch failed, caused by ECONNRESET',
    '1 × fetch failed, caused by ENOTFOUND',
  ]);
});

it.each<[string, (index: number) => string]>([
  ['parcel <n> is lost', (index) => `parcel ${380 + index} is lost`],
  ['order <n> was declined', (index) => `order ${401 + (index % 2)} was declined`],
  ['no answer in <n> ms', (index) => `no answer in ${500 + (index % 2)} ms`],
  ['items.<n>.qty is wrong', (index) => `items.${index % 3}.qty is wrong`],
  [
    '<email> is taken since <time>',
    (index) => `u${index}@a.example is taken since 2026-01-0${(index % 9) + 1}T10:00:00Z`,
  ],
  ['no cart <id>', (index) => `no cart ${1e7 + index}-7d84-4b40-a802-962a2b5225a5`],
  ["no user '<text>'", (index) => `no user '${'x'.repeat(index + 1)}'`],
  ['timeout of 5000ms exceeded', () => 'timeout of 5000ms exceeded'],
])('counts sixty as %j', async (group, make) => {
  expect(await groupsOf(times(60, make))).toEqual([`60 × ${group}`]);
});

it('keeps a recurring number apart beside one that never recurs', async () => {
  const all = times(100, (index) => `parcel ${index}: carrier replied ${index < 70 ? 17 : 23}`);
  expect(await groupsOf(all)).toEqual(['70 × parcel <n>: carrier replied 17', '30 × parcel <n>: carrier replied 23']);
});

it('names a rare crash beside many kinds of refusal, and counts what it does not name', async () => {
  const failure = (message: string) => [{ operation: 'Pay', step: 'check', key: 'base', message }];
  const refusals = [...'abcdefgabcdefg'].map((field) => lineOf({ status: 'invalid', errors: failure(`no ${field}`) }));
  const { operations } = await statsOf(refusals.join('') + lineOf({ status: 'crashed', exceptions: failure('down') }));
  expect([operations[0].errors.at(-1).message, operations[0].otherErrors]).toEqual(['down', 4]);
});

it('keeps the commonest error right among thousands of different ones, and says what it forgot', async () => {
  const word = (index: number) => String(index).replace(/\d/g, (digit) => 'klmnopqrst'.charAt(Number(digit)));
  const failure = (message: string) => ({ operation: 'Pay', step: 'charge', key: 'base', message });
  const lines = times(50, (run) =>
    lineOf({
      errors: [
        failure('down'),
        ...times(100, (index) => word(run * 100 + index))
          .map(String)
          .map(failure),
      ],
    }),
  );
  const { operations, notes } = await statsOf(lines.join(''));
  expect([operations[0].errors[0], notes]).toMatchObject([
    { message: 'down', count: 50 },
    [expect.stringContaining('too low')],
  ]);
});
