import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');

export const bin = (name) => join(root, 'node_modules/.bin', name);

/** Runs a command and gives its output. If it fails, shows the output and ends the check. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  } catch (error) {
    console.error(`${[command, ...args].join(' ')}\n${error.stdout ?? ''}${error.stderr ?? error.message}`);
    process.exit(1);
  }
}

export const npmInstall = (cwd, ...packages) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...packages);

/** An empty folder outside the repository, removed when the check ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'opera-steps-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function step(name, check) {
  const start = Date.now();
  check();
  console.log(`ok  ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
}
