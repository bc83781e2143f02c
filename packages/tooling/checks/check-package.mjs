// Uses the packed package as a newcomer would: node packages/tooling/checks/check-package.mjs TARBALL
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bin, npmInstall, root, run, scratchFolder, step } from './shell.mjs';

const tarball = resolve(process.argv[2]);
const NODES = ['22', '24'];
const TYPESCRIPTS = ['5.9', '6.0', '7'];
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

const writeJson = (folder, name, value) => writeFileSync(join(folder, name), JSON.stringify(value));

function project(...packages) {
  const folder = scratchFolder();
  writeJson(folder, 'package.json', { name: 'consumer', private: true });
  npmInstall(folder, ...packages);
  return folder;
}

function compile(folder, tsc, files, options) {
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], outDir: 'out' };
  writeJson(folder, 'tsconfig.json', { compilerOptions: { ...compilerOptions, ...options }, files });
  run(folder, process.execPath, tsc);
}

function runsGreet(folder, node = process.execPath) {
  cpSync(join(import.meta.dirname, 'consumer/load.mjs'), join(folder, 'load.mjs'));
  run(folder, node, 'load.mjs');
  run(folder, node, 'node_modules/.bin/opera-steps', '--version');
}

step('publint', () => run(root, bin('publint'), 'run', tarball, '--strict'));
step('are the types wrong', () => {
  run(root, bin('attw'), tarball, '--exclude-entrypoints', 'eslint');
  // The plugin's default export is its `module.exports`, so every way of importing it gives the same object.
  run(root, bin('attw'), tarball, '--entrypoints', 'eslint', '--ignore-rules', 'cjs-only-exports-default');
});

const app = project(tarball, 'zod', '@types/node@20');
cpSync(join(import.meta.dirname, 'consumer'), app, { recursive: true });
const typeTests = readFileSync(join(root, 'packages/core/src/context/inference.test-d.ts'), 'utf8');
writeFileSync(join(app, 'inference.ts'), typeTests.replace("'../index'", "'opera-steps'"));

for (const version of TYPESCRIPTS) {
  step(`types on TypeScript ${version}, with both kinds of decorators`, () => {
    const tsc = join(project(`typescript@${version}`), 'node_modules/typescript/bin/tsc');
    compile(app, tsc, ['inference.ts'], { noEmit: true, skipLibCheck: true });
    compile(app, tsc, ['inference.ts', 'entries.ts', 'greet.ts'], LEGACY);
  });
}

step(`require, import and the command on Node ${process.versions.node}`, () => runsGreet(app));
for (const version of NODES) {
  step(`the same on Node ${version}`, () => runsGreet(app, join(project(`node@${version}`), 'node_modules/.bin/node')));
}

step('a stock CommonJS ts-jest project', () => {
  const folder = project(tarball, 'jest@30', 'ts-jest@29', '@types/jest@30', '@types/node@20', 'typescript@5.9');
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true });
  const compilerOptions = { strict: true, target: 'es2021', module: 'commonjs', ...LEGACY };
  writeJson(folder, 'tsconfig.json', { compilerOptions });
  run(folder, 'npx', 'jest', '--preset', 'ts-jest');
});

step('an install from a git URL', () => {
  const folder = project(`git+file://${resolve(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`);
  cpSync(join(app, 'out'), join(folder, 'out'), { recursive: true });
  runsGreet(folder);
});
