// Times `stats`, `trace --failed` and `report` on a large log, against loops that only parse each line as JSON.
// node packages/benchmarks/src/logs.mjs [megabytes = 1000] [rounds = 3] [pino | nest | nest-json]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './figures.mjs';
import { writeLog } from './logs-sample.mjs';

const [megabytes = 1000, rounds = 3] = process.argv.slice(2, 4).map(Number);
const layout = process.argv[4] ?? 'pino';
const command = join(import.meta.dirname, '../../../dist/cli/src/main.js');
const baseline = join(import.meta.dirname, 'logs-baseline.mjs');
const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

function measure(args) {
  const start = performance.now();
  const stdio = ['ignore', 'ignore', 'inherit', 'pipe'];
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...args], { stdio });
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { wall: (performance.now() - start) / 1000, cpu: (userCPUTime + systemCPUTime) / 1e6, rss: maxRSS * 1024 };
}

const folder = mkdtempSync(join(tmpdir(), 'opera-steps-logs-'));
// With a listener, Ctrl-C ends only the child, and the folder is still removed.
process.on('SIGINT', () => {});
try {
  const log = join(folder, 'large.log');
  const { runs, failed } = await writeLog(log, megabytes * 1e6, layout);
  console.log(`${megabytes} MB of ${layout} lines: ${runs} runs, ${failed} failed. Median of ${rounds} rounds.`);

  const cases = {
    'split and parse': [baseline, 'split', log],
    'readline and parse': [baseline, 'readline', log],
    stats: [command, 'stats', log],
    'trace --failed': [command, 'trace', '--failed', log],
    report: [command, 'report', '-o', '-', log],
  };
  const samples = Array.from({ length: rounds }, () => Object.values(cases).map(measure));
  const rows = Object.keys(cases).map((name, index) => {
    const figure = (read) => Number(median(samples.map((round) => read(round[index], round[0]))).toFixed(2));
    const row = {
      'wall s': figure(({ wall }) => wall),
      'CPU s': figure(({ cpu }) => cpu),
      'wall ratio': figure(({ wall }, base) => wall / base.wall),
      'CPU ratio': figure(({ cpu }, base) => cpu / base.cpu),
      'peak MB': Math.round(Math.max(...samples.map((round) => round[index].rss)) / 1e6),
    };
    return [name, row];
  });
  console.table(Object.fromEntries(rows));
} finally {
  rmSync(folder, { recursive: true });
}
