// Bundles programs that use the packed package, and runs each bundle where there is no node_modules:
// node packages/tooling/checks/check-bundles.mjs TARBALL
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { npmInstall, run, scratchFolder, step } from './shell.mjs';

const folder = scratchFolder();
const out = scratchFolder();
writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }');
cpSync(join(import.meta.dirname, 'plain-consumer'), folder, { recursive: true });
const packages = ['@nestjs/common@11', '@nestjs/core@11', 'rxjs@7', '@opentelemetry/api@1', 'esbuild@0', 'webpack@5'];
npmInstall(folder, resolve(process.argv[2]), ...packages);

/** What Nest itself requires without depending on it. Every bundle of a Nest application has to leave these out. */
const OPTIONAL_IN_NEST = ['@nestjs/microservices', '@nestjs/websockets', '@nestjs/platform-express'];

function esbuild(entry, format, ...flags) {
  const bundle = join(out, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  step(`${entry} by esbuild, as ${[format, ...flags.slice(0, 1)].join(' ')}`, () => {
    const target = ['--bundle', '--platform=node', `--format=${format}`, `--outfile=${bundle}`];
    run(folder, 'node_modules/.bin/esbuild', entry, ...target, ...flags);
    run(out, process.execPath, bundle);
  });
}

async function webpack(entry, format, settings = {}) {
  const module = format === 'esm';
  const filename = module ? 'bundle.mjs' : 'bundle.cjs';
  const config = {
    context: folder,
    entry: `./${entry}`,
    target: 'node20',
    mode: 'production',
    // Minifying takes most of a build's time. One of esbuild's bundles covers it.
    optimization: { minimize: false },
    output: { path: out, filename, module },
    experiments: { outputModule: module },
    ...settings,
  };
  const compile = createRequire(join(folder, 'package.json'))('webpack');
  const stats = await new Promise((done, fail) =>
    compile(config, (error, stats) => (error ? fail(error) : done(stats))),
  );
  const ourWarnings = stats.toJson('errors-warnings').warnings.filter((it) => it.moduleName?.includes('opera-steps'));
  if (stats.hasErrors() || ourWarnings.length > 0) throw new Error(stats.toString('errors-warnings'));
  step(`${entry} by webpack, as ${format}`, () => run(out, process.execPath, filename));
}

for (const format of ['cjs', 'esm']) {
  esbuild('core.mjs', format);
  esbuild('core.mjs', format, '--main-fields=module,main', '--minify');
  esbuild('otel.mjs', format);
  await webpack('core.mjs', format);
}
esbuild('nest.mjs', 'cjs', '--keep-names', ...OPTIONAL_IN_NEST.map((name) => `--external:${name}`));
await webpack('nest.mjs', 'cjs', {
  externalsType: 'commonjs',
  externals: new RegExp(`^(${OPTIONAL_IN_NEST.join('|')})`),
});
