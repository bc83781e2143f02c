import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { cli, fixtureText, lineOf, linesOf, scratchFolder } from '../../test/cli';
import { incident } from '../../test/incident';

const file = scratchFolder();

it('keeps old failures and the slowest runs of a log too long to list, and says so', async () => {
  const recent = linesOf(3000, { start: '2026-06-01T00:00:00.000Z' });
  const input = lineOf({ runId: 'failure', status: 'failed' }) + lineOf({ runId: 'slow', duration: 900 }) + recent;
  const { runs, records, notes } = JSON.parse((await cli(['report', '--json'], { input })).stdout);

  expect(runs).toBe(3002);
  expect(records.length).toBeLessThanOrEqual(1201);
  expect(records.slice(-2)).toMatchObject([{ runId: 'failure' }, { runId: 'slow' }]);
  expect(notes).toEqual([expect.stringContaining('The figures cover every run')]);
});

it('keeps examples of an error from the hour in which it began, however many failures follow', async () => {
  const at = (hour: number) => ({ status: 'crashed' as const, start: `2026-06-01T0${hour}:00:00.000Z` });
  const { records } = JSON.parse(
    (await cli(['report', '--json'], { input: linesOf(2500, at(9)) + lineOf(at(1)) })).stdout,
  );
  expect(records.at(-1)).toMatchObject(at(1));
});

it("shows a stack without the runner's own frames", async () => {
  const stack = [
    'at query (/app/node_modules/pg/client.js:1:1)',
    'at Pay.charge (/app/pay.js:2:2)',
    'at async goOn (/app/node_modules/opera-steps/dist/core/src/runner/sequence.js:3:3)',
  ].join('\n');
  const exceptions = [{ operation: 'Pay', step: 'charge', key: 'Pay#charge', message: 'down', stack }];
  const { stdout } = await cli(['report', '-o', '-'], { input: lineOf({ status: 'crashed', exceptions }) });
  expect(stdout).toMatch(/pg\/client\.js[^]*pay\.js/);
  expect(stdout).not.toContain('sequence.js');
});

it('refuses to write over the log', async () => {
  const log = file('app.log', fixtureText);
  expect(await cli(['report', log, '-o', log])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('overwrite'),
  });
  expect(readFileSync(log, 'utf8')).toBe(fixtureText);
});

it('writes no file when there is no run', async () => {
  expect((await cli(['report', '-o', file('none.html')])).code).toBe(1);
  expect(existsSync(file('none.html'))).toBe(false);
});

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
const executablePath = [process.env.CHROME_BIN, ...onPath].find((path) => path && existsSync(path));

if (!executablePath) console.warn('Found no Chromium, so the report is not tested in a browser. Set CHROME_BIN.');
else {
  describe('in Chromium', () => {
    let browser: Browser;
    beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
    afterAll(() => browser.close());

    async function open(input: string) {
      await cli(['report', '-o', file('report.html')], { input });
      const page = await browser.newPage({ offline: true });
      const [requests, errors]: [string[], string[]] = [[], []];
      page.on('request', (request) => requests.push(request.url()));
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => errors.push(message.text()));
      await page.goto(pathToFileURL(file('report.html')).href);
      return { page, requests, errors };
    }

    it('shows figures, finds a run and draws its waterfall, in light and dark, loading nothing', async () => {
      const { page, requests, errors } = await open(fixtureText);
      const listed = page.locator('.run:visible');
      expect(await page.locator('.operation').first().innerText()).toMatch(/PlaceOrder\s+5\s+60\.0%/);
      expect(await listed.count()).toBe(5);

      await page.getByLabel('Failed only').check();
      expect(await listed.count()).toBe(4);
      await page.getByLabel('Slowest first').check();
      const durations = await listed.evaluateAll((runs) => runs.map((run) => Number(run.dataset.duration)));
      expect(durations).toEqual(durations.toSorted((a, b) => b - a));

      await page.getByLabel('Search runs').fill('DECLINED charge');
      expect(await listed.locator('.waterfall').innerText()).toMatch(/transaction \(rolled back\)[^]*✗ charge/);
      const bars = await Promise.all([0, -1].map((row) => listed.locator('.lane i').nth(row).boundingBox()));
      expect(bars[1]?.x).toBeGreaterThan(bars[0]?.x ?? Infinity);

      const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
      const light = await background();
      await page.emulateMedia({ colorScheme: 'dark' });
      expect(await background()).not.toBe(light);
      expect([requests.length, errors]).toEqual([1, []]);
    });

    it.each([360, 680])('fits a screen of %i pixels, with its waterfalls open', async (width) => {
      const { page } = await open(fixtureText);
      await page.setViewportSize({ width, height: 800 });
      await page.locator('details').evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
      const hidden = await page
        .locator('html, .panel')
        .evaluateAll((panels) => panels.map((panel) => panel.scrollWidth - panel.clientWidth));
      expect(hidden).toEqual([0, 0, 0, 0]);
    });

    it('filters the runs by an error, by a stretch of the chart, and by a status', async () => {
      const { log, orders } = await incident(240);
      const { page, errors } = await open(log);
      const listed = page.locator('.run:visible');
      const outages = orders.filter(({ fate }) => fate === 503);
      expect(await page.locator('#chart mark').innerText()).toBe('v42');

      await page.getByRole('button', { name: /Payment <n> failed with status code 503/ }).click();
      expect(await listed.count()).toBe(outages.length);

      const columnAt = (time: string) => page.getByRole('button', { name: `2026-03-01T${time}:00Z` });
      await columnAt('10:00').hover();
      await page.mouse.down();
      await columnAt('10:55').hover();
      await page.mouse.up();
      expect(await listed.count()).toBe(outages.filter(({ start }) => start.includes('T10:')).length);

      await page.locator('#chips button', { hasText: '503' }).click();
      expect(await listed.count()).toBe(40);
      await columnAt('06:00').press('Enter');
      expect(await listed.count()).toBe(4);

      await page.locator('#chips button').click();
      await page.getByRole('button', { name: /^\d+ invalid$/ }).click();
      expect(await listed.count()).toBe(orders.filter(({ fate }) => fate === 'empty').length);
      expect(errors).toEqual([]);
    });

    it("puts a waterfall's ticks where its bars reach those times", async () => {
      const step = { kind: 'step', name: 'charge', outcome: 'ok', start: 40, duration: 50 } as const;
      const trace = { ...step, kind: 'operation' as const, start: 0, duration: 90, children: [step] };
      const { page } = await open(lineOf({ trace }));
      const tick = await page.locator('.axis span', { hasText: '40 ms' }).boundingBox();
      expect(tick?.x).toBeCloseTo((await page.locator('.lane i').last().boundingBox())?.x ?? NaN, 0);
    });

    it('shows markup from a log as text', async () => {
      const text = '"></pre></script><img src=x><!--&amp;';
      const failure = { operation: text, step: text, key: text, message: text, stack: text };
      const trace = { kind: 'operation', name: text, outcome: text, message: text, start: 0, duration: 1 } as never;
      const fields = { runId: text, operation: text, start: text, status: text as never, information: text };
      const { page, errors } = await open(lineOf({ ...fields, exceptions: [failure], trace, tags: { release: text } }));
      await page.locator('.error').click();

      expect(await page.locator('img').count()).toBe(0);
      expect(await page.locator('.run b').innerText()).toBe(text);
      expect(await page.locator('.message span').innerText()).toBe(text);
      expect(errors).toEqual([]);
    });
  });
}
