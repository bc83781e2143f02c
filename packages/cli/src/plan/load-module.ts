import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../../core/src/internal/cli';
import { CliError } from '../exit';

/** All that a module exports. Loading it runs its top-level code. */
export async function exportsOf(file: string): Promise<unknown[]> {
  const path = resolve(file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new CliError(`Cannot load ${file}: no such file.`);

  const isTypeScript = /\.[cm]?ts$/.test(path);
  try {
    const loaded: unknown = isTypeScript ? requireTypeScript(path) : await import(pathToFileURL(path).href);
    // An imported CommonJS module has all its exports under `default`.
    return [loaded, ...valuesOf(loaded), ...valuesOf((loaded as { default?: unknown } | undefined)?.default)];
  } catch (error) {
    const advice = isTypeScript ? ' Build the project, and name the compiled .js file instead.' : '';
    throw new CliError(`Cannot load ${file}: ${messageOf(error).split('\n')[0]?.replace(/\.$/, '')}.${advice}`);
  }
}

/** Node cannot run decorators from source, so a TypeScript file needs a compiler that its project has. */
function requireTypeScript(path: string): unknown {
  const load = createRequire(path);
  if (isInstalled('ts-node', load)) {
    const tsNode = load('ts-node') as { register(options: object): unknown };
    tsNode.register({ transpileOnly: true, projectSearchDir: dirname(path) });
  } else if (isInstalled('tsx/cjs', load)) {
    load('tsx/cjs');
  } else {
    throw new Error('its project has neither ts-node nor tsx');
  }
  return load(path);
}

function isInstalled(name: string, load: NodeJS.Require): boolean {
  try {
    load.resolve(name);
    return true;
  } catch {
    return false;
  }
}

function valuesOf(holder: unknown): unknown[] {
  return Object.values(holder ?? {});
}
