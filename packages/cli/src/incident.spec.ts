import { cli, statsOf } from '../test/cli';
import { DEPLOY, incident } from '../test/incident';

let log: string;
let orders: Awaited<ReturnType<typeof incident>>['orders'];
beforeAll(async () => void ({ log, orders } = await incident(720)));

const withFate = (fate: unknown) => orders.filter((order) => order.fate === fate);
const run = async (command: string) => (await cli(command.split(' '), { input: log })).stdout;
const second = (order?: { start: string }) => order?.start.replace('.000', '');

it('names the error, and since when it happens', async () => {
  const outages = withFate(503);
  const [first, last] = [second(outages[0]), second(outages.at(-1))];
  expect(await run('stats')).toContain(
    [
      '  Commonest errors',
      `${String(outages.length).padStart(9)} × charge: Payment <n> failed with status code 503`,
      `            crashed, first ${first}, last ${last}, rose at ${first}`,
    ].join('\n'),
  );
});

it('finds no rise in an error that is as common as ever', async () => {
  const { errors } = (await statsOf(log)).operations[0];
  expect(errors.filter(({ roseAt }: { roseAt?: string }) => roseAt)).toMatchObject([{ status: 'crashed' }]);
  expect(errors).toHaveLength(4);
});

it('finds the rise of an error that was seen long before', async () => {
  const { errors } = (await statsOf(log.replaceAll('status code 401', 'status code 503'))).operations[0];
  expect(errors[0].firstSeen < DEPLOY).toBe(true);
  expect(errors[0].roseAt).toMatch(/T09:0/);
});

it('names the release', async () => {
  const stdout = await run('stats --by release');
  expect(stdout).toMatch(/^v41 +360 .* 2026-03-01T06:00:00Z\nv42 +360 .* 2026-03-01T09:00:00Z$/m);
  expect(stdout).toMatch(new RegExp(`^v41 +v42 .*\\n +0 +${withFate(503).length} +charge: Payment <n> .* 503 `, 'm'));
});

it('tells the outage from declined cards and refused input, over time', async () => {
  const [crashed, failed, invalid] = [
    withFate(503).length + withFate(401).length,
    withFate('declined').length,
    withFate('empty').length,
  ];
  const stdout = await run('stats');
  expect(stdout).toContain(
    `${720 - crashed - failed - invalid} ok, ${invalid} invalid, ${failed} failed, ${crashed} crashed`,
  );
  expect(stdout).toMatch(/^crashed [ ▁▂]{36}.*█.*\np95 /m);
});

it('shows the retries of a step, and what they failed on', async () => {
  const retries = withFate('slow tax').length;
  expect(await run('stats')).toMatch(
    new RegExp(`  tax +\\d+ +0% +${retries} [^]*Tried again after\\n +${retries} × tax: tax service timed out`),
  );
});

it("lists one tenant's crashes in one hour, a line each", async () => {
  const expected = orders.filter(
    ({ tenant, fate, start }) => tenant === 'acme' && typeof fate === 'number' && start.includes('T11:'),
  );
  const lines = (await run('list --status crashed --where tenant=acme --since 2026-03-01T11:00')).trimEnd().split('\n');
  expect(lines.map((line) => line.split(/ {2,}/))).toEqual(
    expected.map(({ start, id, fate }) => [
      start,
      expect.stringMatching(/^[\da-f]{8}$/),
      'crashed',
      expect.stringMatching(/ ms$/),
      'PlaceOrder',
      `charge: Payment ${7000 + id} failed with status code ${fate}`,
    ]),
  );
});

it('gives the same figures when error.log is read beside the whole log', async () => {
  const errorLog = log.replace(/^\{"level":[34]0.*\n/gm, '');
  expect(errorLog.length).toBeGreaterThan(1000);
  expect(await statsOf(errorLog + log)).toEqual(await statsOf(log));
});
